//! Writes the blocks and loops of the branches, and the tests that choose an arm.

use super::data::Data;
use crate::branches::fork::{Arm, Step};
use crate::branches::nest::{Nest, Node};
use crate::branches::runs::Length;
use crate::emit::values::byte_text;
use crate::emit::writer::Writer;
use crate::engine::machine::DEAD;
use crate::tables::LexerTables;

/// More arms than this are chosen by a jump through a table, and not by one test after another.
const MAX_TESTED_ARMS: usize = 5;

pub struct Code<'b> {
    pub nest: &'b Nest,
    pub tables: &'b LexerTables,
    pub data: Data<'b>,
}

impl<'b> Code<'b> {
    /// Writes one round of the loop, which returns a token or skips one.
    pub fn write_token(&mut self, out: &mut Writer) {
        out.line("let mut position = start;");
        out.block("let state = 'table: {", "};", |out| {
            out.block("let Some(&byte) = input.get(position) else {", "};", |out| {
                out.line(format!("break 'table {DEAD};"));
            });
            out.line("let mut best = Found { start, end: start, outcome: Outcome::UNMATCHED };");
            let followers = &self.nest.followers;
            if !self.nest.can_get_stuck() {
                return self.write_followed(out, followers, &Code::write_roots);
            }
            out.block("'stuck: {", "}", |out| {
                self.write_followed(out, followers, &Code::write_roots)
            });
            out.line("cold();\nreturn back_up(TABLES, input, best, position);");
        });
        out.line("cold();");
        out.line("return hand_over(TABLES, input, start, Point { state, position }, is_complete);");
    }

    fn write_roots(&mut self, out: &mut Writer) {
        let mut left = self.tables.condition_count;
        for (conditions, root) in &self.nest.roots {
            left -= conditions.len();
            if left == 0 {
                return self.write_node(out, *root);
            }
            let tests: Vec<_> = conditions.iter().map(|it| format!("condition == {it}")).collect();
            let open = format!("if {} {{", tests.join(" || "));
            out.block(open, "}", |out| self.write_node(out, *root));
        }
        out.line(format!("break 'table {DEAD};"));
    }

    /// Writes `first`, and each follower after a block around all that comes before it.
    fn write_followed(
        &mut self,
        out: &mut Writer,
        followers: &[usize],
        first: &dyn Fn(&mut Self, &mut Writer),
    ) {
        let Some((&last, earlier)) = followers.split_last() else { return first(self, out) };
        out.block(format!("'to_{last}: {{"), "}", |out| self.write_followed(out, earlier, first));
        self.write_node(out, last);
    }

    pub fn write_node(&mut self, out: &mut Writer, index: usize) {
        let node = &self.nest.nodes[index];
        let state = node.state;
        if state != DEAD {
            out.line(format!("// State {state}, as after `{}`", node.example));
        }
        let skip = node.fork.run.as_ref().map(|(set, length)| {
            let run = self.data.run(set);
            match length {
                Length::OftenEmpty => format!("{run}.skip_any(input, position)"),
                Length::Long if node.is_loop => {
                    out.line(format!("let mut seen_{state} = Seen::default();"));
                    format!("{run}.skip_again(input, position, &mut seen_{state})")
                }
                _ => format!("{run}.skip(input, position)"),
            }
        });
        let mut write = |out: &mut Writer| {
            skip.iter().for_each(|skip| out.line(format!("position = {skip};")));
            self.write_followed(out, &node.followers, &|code, out| code.write_fork(out, node));
        };
        match node.is_loop {
            true => out.block(format!("'state_{state}: loop {{"), "}", write),
            false => write(out),
        }
    }

    fn write_fork(&mut self, out: &mut Writer, node: &'b Node) {
        if node.state != DEAD {
            out.block("let Some(&byte) = input.get(position) else {", "};", |out| {
                out.line(format!("break 'table {};", node.state));
            });
        }
        let mut arms = &node.fork.arms[..];
        let mut tests = match arms.len() {
            ..=MAX_TESTED_ARMS => MAX_TESTED_ARMS,
            _ => usize::from(node.fork.has_likely_arm),
        };
        loop {
            match arms {
                [] => return out.line(format!("break 'table {};", node.state)),
                [last] => return self.write_arm(out, node, last),
                _ if tests == 0 => return self.write_jump_table(out, node, arms),
                // A chain of states stays flat if the way out comes first.
                [arm, stop @ Arm { step: Step::Stop, .. }] => {
                    let open = format!("if {} {{", self.test(arm, &arms[1..], false));
                    out.block(open, "}", |out| self.write_arm(out, node, stop));
                    return self.write_arm(out, node, arm);
                }
                [arm, rest @ ..] => {
                    let open = format!("if {} {{", self.test(arm, rest, true));
                    out.block(open, "}", |out| self.write_arm(out, node, arm));
                    (arms, tests) = (rest, tests - 1);
                }
            }
        }
    }

    fn write_jump_table(&mut self, out: &mut Writer, node: &'b Node, arms: &'b [Arm]) {
        let open = format!("match {} {{", self.data.arm_of_byte(arms));
        out.block(open, "}", |out| {
            for (index, arm) in arms.iter().enumerate() {
                let pattern = if index + 1 < arms.len() { index.to_string() } else { "_".into() };
                out.block(format!("{pattern} => {{"), "}", |out| self.write_arm(out, node, arm));
            }
        });
    }

    /// An expression that is `wanted` for the bytes of `arm`, and not for those of `others`.
    fn test(&mut self, arm: &'b Arm, others: &[Arm], wanted: bool) -> String {
        let range = arm.bytes[0]..=arm.bytes[arm.bytes.len() - 1];
        let [first, last] = [*range.start(), *range.end()].map(byte_text);
        let either = |yes, no| if wanted { yes } else { no };
        if first == last {
            format!("byte {} {first}", either("==", "!="))
        } else if others.iter().flat_map(|other| &other.bytes).any(|byte| range.contains(byte)) {
            format!("{} {} 0", self.data.bit_of_byte(&arm.bytes), either("!=", "=="))
        } else {
            format!("byte.wrapping_sub({first}) {} {last} - {first}", either("<=", ">"))
        }
    }
}
