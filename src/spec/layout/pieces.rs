//! What a spec is cut into.

use crate::diagnostic::Span;
use crate::spec::code::Code;
use crate::spec::options::Options;
use crate::spec::pattern::Definition;
use crate::spec::report::Report;

pub const INCLUDE: &str = "%include";

/// The pieces of a spec, in file order.
#[derive(Default)]
pub struct Layout {
    pub options: Options,
    pub top: Vec<Code>,
    pub declarations: Vec<Code>,
    pub before: Vec<Code>,
    pub entry: Vec<Code>,
    pub epilogue: Option<Code>,
    pub conditions: Vec<Declaration>,
    pub definitions: Vec<Definition>,
    /// Section 2.
    pub items: Vec<Item>,
    /// The path of each `%include` whose file has not been put in.
    pub includes: Vec<Span>,
    pub report: Report,
}

/// A name on a `%s` or `%x` line.
pub struct Declaration {
    pub name: Span,
    pub exclusive: bool,
}

/// What stands in the rules section.
pub enum Item {
    /// The `{` of a scope, with the names before it.
    Open(Vec<Span>),
    /// The `}` of a scope.
    Close,
    /// `prefix` holds the names between `<` and `>`, which may be `*`.
    Rule { prefix: Vec<Span>, pattern: Span, action: Option<Code> },
}

impl Layout {
    /// All the code in it.
    pub(super) fn code(&self) -> impl Iterator<Item = &Code> {
        let actions = self.items.iter().filter_map(|item| match item {
            Item::Rule { action, .. } => action.as_ref(),
            Item::Open(_) | Item::Close => None,
        });
        let blocks = [&self.top, &self.declarations, &self.before, &self.entry];
        blocks.into_iter().flatten().chain(actions).chain(&self.epilogue)
    }
}
