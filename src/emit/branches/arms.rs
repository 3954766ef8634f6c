//! Writes what an arm does once its byte has come.

use super::code::Code;
use super::exits::{finish, found};
use crate::branches::fork::{Arm, Step};
use crate::branches::nest::{Jump, Node};
use crate::emit::writer::Writer;
use crate::engine::machine::{State, DEAD};

impl<'b> Code<'b> {
    pub fn write_arm(&mut self, out: &mut Writer, node: &'b Node, arm: &'b Arm) {
        match &arm.step {
            Step::Stop => out.line(finish(self.tables, arm.verdict)),
            &Step::Byte(target) => self.write_step(out, node, arm, target, "1"),
            Step::Character { from, targets } => {
                self.write_character(out, node, arm, *from, targets)
            }
            Step::Word { table, targets } => self.write_word(out, node, *table, targets),
            Step::Behind { targets } => {
                out.line("let first = TABLES.start_point(condition, input, start).state;");
                self.write_table_step(out, node, "first", targets);
            }
        }
    }

    fn write_step(
        &mut self,
        out: &mut Writer,
        node: &'b Node,
        arm: &Arm,
        target: State,
        length: &str,
    ) {
        if let Some(verdict) = arm.verdict.filter(|_| !node.exits[&target].always_accepts) {
            out.line(format!("best = {};", found(self.tables, verdict)));
        }
        out.line(format!("position += {length};"));
        self.write_jump(out, node, target);
    }

    fn write_character(
        &mut self,
        out: &mut Writer,
        node: &'b Node,
        arm: &Arm,
        from: State,
        targets: &[State],
    ) {
        out.line(format!("let step = TABLES.machine.step_character({from}, input, position);"));
        out.block("let Some((state, length)) = step else {", "};", |out| {
            out.line(format!("break 'table {};", node.state));
        });
        for &target in targets {
            let open = format!("if state == {target} {{");
            out.block(open, "}", |out| self.write_step(out, node, arm, target, "length"));
        }
        out.block(format!("if state == {DEAD} {{"), "}", |out| {
            // An error covers the character, since the automaton has taken its first byte.
            if arm.verdict.is_none() {
                out.line("position += length;");
            }
            out.line(finish(self.tables, arm.verdict));
        });
        out.line("position += length;\nbreak 'table state;");
    }

    fn write_word(&mut self, out: &mut Writer, node: &'b Node, table: usize, targets: &[State]) {
        let (&name, after_exits) = targets.split_first().expect("a word may be a name");
        out.block(format!("let point = match WORDS[{table}].find(input, start) {{"), "};", |out| {
            out.line("Ok(found) => return found,\nErr(point) => point,");
        });
        // The matches within the word were not noted, so there is none to back up to.
        out.line("cold();\n(position, best.outcome) = (point.position, Outcome::RETRY);");
        out.block(format!("if point.state == {name} {{"), "}", |out| {
            self.write_jump(out, node, name)
        });
        if after_exits.is_empty() {
            return out.line("break 'table point.state;");
        }
        out.block("let Some(&byte) = input.get(position) else {", "};", |out| {
            out.line("break 'table point.state;");
        });
        self.write_table_step(out, node, "point.state", after_exits);
    }

    /// Takes the byte from a state that is not known until run time.
    fn write_table_step(
        &mut self,
        out: &mut Writer,
        node: &'b Node,
        from: &str,
        targets: &[State],
    ) {
        out.line(format!("let state = TABLES.machine.step({from}, byte);\nposition += 1;"));
        for &target in targets {
            let open = format!("if state == {target} {{");
            out.block(open, "}", |out| self.write_jump(out, node, target));
        }
        out.line("break 'table state;");
    }

    fn write_jump(&mut self, out: &mut Writer, node: &'b Node, target: State) {
        match node.exits[&target].jump {
            Jump::Forward(next) if self.nest.nodes[next].sources == 1 => self.write_node(out, next),
            Jump::Forward(next) => out.line(format!("break 'to_{next};")),
            Jump::Back => out.line(format!("continue 'state_{target};")),
            Jump::Finish(verdict) => out.line(finish(self.tables, verdict)),
            Jump::Table => out.line(format!("break 'table {target};")),
        }
    }
}
