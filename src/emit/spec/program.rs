//! A spec whose Rust has been parsed.

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, Span};
use crate::emit::rust::{Action, Definitions, Items, Place, SyntaxError, UserType};
use crate::spec::code::tokens::significant;
use crate::spec::model::{Code, Language, Spec};

pub struct Program<'s> {
    pub spec: &'s Spec,
    pub top: Option<Items>,
    pub declarations: Option<Items>,
    pub epilogue: Option<Items>,
    pub token: Option<UserType>,
    pub error: Option<UserType>,
    pub extra: Option<UserType>,
    pub entry: Option<Action>,
    pub before: Option<Action>,
    /// As in [`Spec::actions`].
    pub actions: Vec<Action>,
    /// Those of all its items.
    pub definitions: Definitions,
}

impl<'s> Program<'s> {
    /// Each piece of code that is parsed.
    pub fn pieces(spec: &Spec) -> Vec<Code> {
        let options = &spec.options;
        let types = [&options.token_type, &options.error_type, &options.extra_type];
        let blocks = [&spec.top, &spec.declarations, &spec.entry, &spec.before];
        let actions = spec.actions.iter().map(|action| &action.code);
        let single = types.into_iter().flatten().chain(actions).chain(&spec.epilogue).cloned();
        single.chain(blocks.into_iter().filter_map(|blocks| joined(blocks))).collect()
    }

    /// Parses everything. The program lacks each piece for which there is an error.
    pub fn parse(spec: &'s Spec) -> (Program<'s>, Vec<Diagnostic>) {
        let mut errors = Errors(Vec::new());
        let options = &spec.options;
        let locals = local_names(spec);
        let is_local =
            &|name: &str| name.starts_with("yy") || locals.contains(name.trim_start_matches("r#"));
        let action = |place| move |code: &Code| Action::parse(code, place, is_local);
        let mut program = Program {
            spec,
            top: errors.parse(joined(&spec.top).as_ref(), Items::parse),
            declarations: errors.parse(joined(&spec.declarations).as_ref(), Items::parse),
            epilogue: errors.parse(spec.epilogue.as_ref(), Items::parse),
            token: errors.parse(options.token_type.as_ref(), UserType::parse),
            error: errors.parse(options.error_type.as_ref(), UserType::parse),
            extra: errors.parse(options.extra_type.as_ref(), UserType::parse),
            entry: errors.parse(joined(&spec.entry).as_ref(), action(Place::Entry)),
            before: errors.parse(joined(&spec.before).as_ref(), action(Place::Before)),
            actions: (spec.actions.iter())
                .filter_map(|written| errors.parse(Some(&written.code), action(Place::Arm)))
                .collect(),
            definitions: Definitions::default(),
        };
        program.definitions =
            program.items().fold(Definitions::default(), |all, items| all.join(&items.definitions));
        (program, errors.0)
    }

    pub fn items(&self) -> impl Iterator<Item = &Items> {
        [&self.top, &self.declarations, &self.epilogue].into_iter().flatten()
    }

    /// Whether a `main` is to be written. The user's own wins.
    pub fn needs_main(&self) -> bool {
        self.spec.options.main && !self.definitions.has_main
    }

    /// Whether text of the input can outlive an action, so that the input cannot be a stream.
    pub fn borrows_input(&self) -> bool {
        self.items_borrow() || self.extra.as_ref().is_some_and(|extra| extra.names_input)
    }

    /// Whether tokens or errors borrow from the input.
    pub fn items_borrow(&self) -> bool {
        [&self.token, &self.error].into_iter().flatten().any(|user| user.has_lifetime)
    }
}

/// All that may name a variable in an action: the words of the code before the first rule, and the
/// start conditions. Hygiene keeps a macro from declaring one whose name it is not given.
fn local_names(spec: &Spec) -> HashSet<String> {
    let words = spec.entry.iter().flat_map(|code| significant(&code.text, Language::Rust));
    let conditions = spec.conditions.iter().map(|it| it.name_in_code(Language::Rust));
    words.map(|word| word.text.to_owned()).chain(conditions).collect()
}

struct Errors(Vec<Diagnostic>);

impl Errors {
    fn parse<T>(
        &mut self,
        code: Option<&Code>,
        parser: impl FnOnce(&Code) -> Result<T, SyntaxError>,
    ) -> Option<T> {
        let start = code?.span.start;
        let report = |SyntaxError { span, message }| {
            let error = Diagnostic::error(format!("invalid Rust: {message}"));
            self.0.push(error.at(start + span.start..start + span.end));
        };
        parser(code?).map_err(report).ok()
    }
}

/// The pieces as one, since an item or a statement may go on in the next. What lies between them is
/// blanked, so that offsets and lines stay as they are in the spec.
fn joined(pieces: &[Code]) -> Option<Code> {
    let (mut all, mut line) =
        (Code { text: String::new(), ..pieces.first()?.clone() }, pieces[0].line);
    for piece in pieces {
        let gap = (piece.span.start - all.span.start).saturating_sub(all.text.len());
        let breaks = piece.line.saturating_sub(line);
        all.text.extend(
            [&" ".repeat(gap.saturating_sub(breaks)), &"\n".repeat(breaks), &piece.text]
                .map(String::as_str),
        );
        all.span = Span::new(all.span.start, piece.span.end);
        line = piece.line + piece.text.matches('\n').count();
    }
    Some(all)
}
