//! A spec whose Rust has been parsed.

use crate::diagnostic::{Diagnostic, Span};
use crate::emit::rust::{Action, Items, Place, SyntaxError, UserType};
use crate::spec::model::{Code, Spec};

pub struct Program<'s> {
    pub spec: &'s Spec,
    pub top: Option<Located<Items>>,
    pub declarations: Option<Located<Items>>,
    pub epilogue: Option<Located<Items>>,
    pub token: Option<UserType>,
    pub error: Option<UserType>,
    pub extra: Option<UserType>,
    pub entry: Option<Located<Action>>,
    pub before: Option<Located<Action>>,
    /// As in [`Spec::actions`].
    pub actions: Vec<Located<Action>>,
}

/// Code, and the line of the spec on which it starts.
pub struct Located<T> {
    pub parsed: T,
    pub line: usize,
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
        let program = Program {
            spec,
            top: errors.items(joined(&spec.top).as_ref()),
            declarations: errors.items(joined(&spec.declarations).as_ref()),
            epilogue: errors.items(spec.epilogue.as_ref()),
            token: errors.parse(options.token_type.as_ref(), UserType::parse),
            error: errors.parse(options.error_type.as_ref(), UserType::parse),
            extra: errors.parse(options.extra_type.as_ref(), UserType::parse),
            entry: errors.action(joined(&spec.entry).as_ref(), Place::Entry),
            before: errors.action(joined(&spec.before).as_ref(), Place::Loop),
            actions: (spec.actions.iter())
                .filter_map(|action| errors.action(Some(&action.code), Place::Loop))
                .collect(),
        };
        (program, errors.0)
    }

    /// Whether a `main` is to be written. The user's own wins.
    pub fn needs_main(&self) -> bool {
        let mut items = [&self.top, &self.declarations, &self.epilogue].into_iter().flatten();
        self.spec.options.main && !items.any(|items| items.parsed.has_main)
    }

    /// Whether text of the input can outlive an action, so that the input cannot be a stream.
    pub fn borrows_input(&self) -> bool {
        [&self.token, &self.error].into_iter().flatten().any(|user| user.has_lifetime)
            || self.extra.as_ref().is_some_and(|extra| extra.names_input)
    }
}

struct Errors(Vec<Diagnostic>);

impl Errors {
    fn parse<T>(
        &mut self,
        code: Option<&Code>,
        parser: impl FnOnce(&str) -> Result<T, SyntaxError>,
    ) -> Option<T> {
        let start = code?.span.start;
        let report = |SyntaxError { span, message }| {
            let error = Diagnostic::error(format!("invalid Rust: {message}"));
            self.0.push(error.at(start + span.start..start + span.end));
        };
        parser(&code?.text).map_err(report).ok()
    }

    fn action(&mut self, code: Option<&Code>, place: Place) -> Option<Located<Action>> {
        let parsed = self.parse(code, |text| Action::parse(text, place))?;
        Some(Located { parsed, line: code?.line })
    }

    fn items(&mut self, code: Option<&Code>) -> Option<Located<Items>> {
        Some(Located { parsed: self.parse(code, Items::parse)?, line: code?.line })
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
