//! The arms of the `match` that leads from an event to its action.

use super::conditions;
use super::program::Program;
use crate::emit::rust::{comment, Action, Constant, Ending, Form, Listing, Places};
use crate::emit::writer::Writer;
use crate::spec::model::Rule;
use crate::tables::LexerTables;

/// The most characters of a pattern that are repeated in a comment.
const MAX_QUOTED: usize = 72;

/// An action, with the events that lead to it.
pub struct Arm<'p> {
    /// Each rule, after its place in the spec.
    rules: Vec<(usize, &'p Rule)>,
    /// The variants of the conditions whose `<<EOF>>` rule it is.
    ends: Vec<String>,
    action: &'p Action,
    /// The token, if the action does nothing but give one.
    pub constant: Option<&'p Constant>,
    can_terminate: bool,
}

/// The arms in the order of the spec. Rules that the engine skips have none.
pub fn arms<'p>(program: &'p Program<'_>, tables: &LexerTables) -> Vec<Arm<'p>> {
    let spec = program.spec;
    let mut arms: Vec<_> = (program.actions.iter().zip(&spec.actions))
        .map(|(action, written)| Arm {
            rules: Vec::new(),
            ends: Vec::new(),
            action,
            constant: action.constant.as_ref(),
            can_terminate: spec.handles.call(&written.code.text, "terminate"),
        })
        .collect();
    for (index, rule) in spec.rules.iter().enumerate().filter(|&(index, _)| !tables.skips(index)) {
        if let Some(action) = rule.action {
            arms[action.index()].rules.push((index, rule));
        }
    }
    for condition in &spec.conditions {
        if let Some(arm) = condition.at_end.map(|action| &mut arms[action.index()]) {
            arm.ends.push(conditions::variant(condition));
            arm.constant = None;
        }
    }
    arms.retain(|arm| !arm.rules.is_empty() || !arm.ends.is_empty());
    arms
}

impl Arm<'_> {
    pub fn has_value(&self) -> bool {
        self.action.ending == Ending::Value
    }

    fn write_patterns(&self, out: &mut Writer) {
        for (_, rule) in &self.rules {
            let mut text = rule.text.chars();
            let quoted = comment(&text.by_ref().take(MAX_QUOTED).collect::<String>());
            out.line(format!("// {quoted}{}", if text.next().is_some() { "…" } else { "" }));
        }
    }

    pub fn rule_numbers(&self) -> impl Iterator<Item = usize> + '_ {
        self.rules.iter().map(|&(index, _)| index)
    }

    fn events(&self) -> String {
        let rules = self.rule_numbers().map(|rule| rule.to_string()).collect();
        let ends: Vec<_> = self.ends.iter().map(|name| format!("yy::Condition::{name}")).collect();
        let events = [("Match", rules), ("End", ends)].into_iter().filter(|(_, of)| !of.is_empty());
        let events = events.map(|(event, of)| format!("yy::Event::{event}({})", of.join(" | ")));
        events.collect::<Vec<_>>().join(" | ")
    }

    /// Writes an entry of the list of constant actions, if it is one.
    pub fn write_constant(&self, out: &mut Writer, places: &Places<'_>) {
        let Some(Constant { code, .. }) = self.constant else { return };
        self.write_patterns(out);
        let events = Vec::from_iter(self.rule_numbers().map(|rule| rule.to_string())).join(" | ");
        let (token, line) = (places.code(code, Form::Expression), places.line(code));
        out.line(format!("{events} => {token}, {}", places.comment(line)));
    }

    /// Writes an arm that leaves the function, scans on, or has a `yy::Exit` as its value.
    pub fn write(&self, out: &mut Writer, places: &Places<'_>) {
        self.write_patterns(out);
        let (events, ending) = (self.events(), self.action.ending);
        let code = places.code(&self.action.code, Form::Block);
        let listing = Listing::new(&code, places.line(&self.action.code));
        let repeats = self.can_terminate && !self.ends.is_empty();
        let one_line = listing.single_line().filter(|_| !repeats).and_then(|(code, line)| {
            let body = match ending {
                Ending::Value | Ending::Leaves => format!("{{ {code} }}"),
                Ending::Statement if code == ";" => "continue,".to_owned(),
                Ending::Statement => return None,
            };
            Some(format!("{events} => {body} {}", places.comment(line)))
        });
        if let Some(line) = one_line {
            return out.line(line);
        }
        out.block(format!("{events} => {{"), "}", |out| {
            if repeats {
                out.line(places.variable("yy") + ".repeat_at_end(yy_event);");
            }
            listing.write(out, places);
            if ending == Ending::Statement {
                out.line("continue;");
            }
        });
    }
}
