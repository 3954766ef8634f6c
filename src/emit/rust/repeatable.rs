//! Whether code means the same if a copy of it, which never runs, stands beside it.

use syn::spanned::Spanned;
use syn::visit::{self, Visit};

pub struct Search {
    has_obstacle: bool,
}

/// `visit` shows the code to the search.
pub fn is_repeatable(visit: impl FnOnce(&mut Search)) -> bool {
    let mut search = Search { has_obstacle: false };
    visit(&mut search);
    !search.has_obstacle
}

/// Whether it is an expression that starts with an attribute.
pub fn has_attribute(statement: &syn::Stmt) -> bool {
    let text = || statement.span().source_text().unwrap_or_default();
    matches!(statement, syn::Stmt::Expr(_, None)) && text().starts_with('#')
}

impl Visit<'_> for Search {
    fn visit_attribute(&mut self, _: &syn::Attribute) {
        self.has_obstacle = true;
    }

    fn visit_item(&mut self, _: &syn::Item) {
        self.has_obstacle = true;
    }

    fn visit_stmt_macro(&mut self, call: &syn::StmtMacro) {
        // With braces, it is likely to write an item.
        self.has_obstacle |= matches!(call.mac.delimiter, syn::MacroDelimiter::Brace(_));
        visit::visit_stmt_macro(self, call);
    }
}
