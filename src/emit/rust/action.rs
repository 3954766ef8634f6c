//! Fits an action into the function that holds them all.
//!
//! That function returns a `Result`, so that `?` works in actions as it is. It is `return`, `break`
//! and `yy.reject()` that must be given their meaning.

use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Stmt};

use super::edits::Edits;
use super::error::SyntaxError;
use super::parse::parse;
use super::shapes::{
    as_result, is_constant, is_name, is_open_call, is_token, is_yy_call, may_be_result, tails,
};

/// Code that is ready to be written out, with as many lines as it had.
pub struct Action {
    pub code: String,
    pub ending: Ending,
    /// The token, if the action does nothing but name one, on one line.
    pub constant: Option<String>,
}

/// What happens when an action reaches its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It never does.
    Leaves,
    /// It has no value.
    Statement,
    /// It has a value, which may be a token.
    Value {
        /// Whether the value is all that there is to it.
        is_alone: bool,
    },
}

/// Where code stands in the function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Before the loop.
    Entry,
    /// In the loop `'yy_scan`.
    Loop,
}

impl Action {
    pub fn parse(code: &str, place: Place) -> Result<Action, SyntaxError> {
        let statements = parse(code, syn::Block::parse_within)?;
        let mut rewriter = Rewriter { edits: Edits::default(), place, loops: 0 };
        let statements = match &statements[..] {
            // The braces are dropped, since the action gets a pair in any case.
            [Stmt::Expr(Expr::Block(outer), None)]
                if outer.label.is_none() && place == Place::Loop =>
            {
                let braces = outer.block.brace_token.span;
                rewriter.edits.replace(braces.open().byte_range(), " ");
                rewriter.edits.replace(braces.close().byte_range(), "");
                &outer.block.stmts
            }
            _ => &statements,
        };
        let ending = rewriter.statements(statements);
        let constant = match &statements[..] {
            [Stmt::Expr(Expr::Return(exit), _)] => exit.expr.as_deref(),
            [Stmt::Expr(value, None)] if is_token(value) => Some(value),
            _ => None,
        };
        let constant = constant.filter(|value| is_constant(value));
        let constant = constant.map(|value| code[value.span().byte_range()].to_owned());
        let constant = constant.filter(|text| !text.contains('\n'));
        Ok(Action { code: rewriter.edits.apply(code), ending, constant })
    }
}

struct Rewriter {
    edits: Edits,
    place: Place,
    /// How many of the user's own loops are open.
    loops: usize,
}

impl Rewriter {
    fn statements(&mut self, statements: &[Stmt]) -> Ending {
        let Some((last, others)) = statements.split_last() else { return Ending::Statement };
        others.iter().for_each(|statement| self.visit_stmt(statement));
        let value = Ending::Value { is_alone: others.is_empty() };
        if let Stmt::Expr(tail, None) = last {
            if is_token(tail) {
                self.wrap(tail, "return yy::emit(", ")");
                return Ending::Leaves;
            }
            // As a value, these would have no type for their other half.
            for call in tails(tail).into_iter().filter_map(as_result) {
                self.edits.insert(call.span().byte_range().start, "return ");
                self.rewrite_result(call);
            }
        }
        self.visit_stmt(last);
        match last {
            Stmt::Expr(Expr::Return(_) | Expr::Break(_) | Expr::Continue(_), _) => Ending::Leaves,
            Stmt::Expr(call, _) if is_yy_call(call, "reject") => Ending::Leaves,
            Stmt::Expr(tail, None) if as_result(tail).is_some() => Ending::Leaves,
            Stmt::Expr(Expr::ForLoop(_) | Expr::While(_), _) => Ending::Statement,
            Stmt::Expr(Expr::If(choice), _) if choice.else_branch.is_none() => Ending::Statement,
            Stmt::Expr(_, None) => value,
            Stmt::Macro(call) if call.semi_token.is_none() => value,
            _ => Ending::Statement,
        }
    }

    fn wrap(&mut self, expr: &Expr, before: &'static str, after: &'static str) {
        let span = expr.span().byte_range();
        self.edits.insert(span.start, before);
        visit::visit_expr(self, expr);
        self.edits.insert(span.end, after);
    }

    fn rewrite_result(&mut self, call: &syn::ExprCall) {
        if is_name(&call.func, "Ok") {
            self.edits.replace(call.func.span().byte_range(), "yy::emit");
        } else if !call.args.iter().all(|error| is_open_call(error, &["into"])) {
            self.edits.replace(call.func.span().byte_range(), "yy::fail");
        }
    }

    fn rewrite_return(&mut self, exit: &syn::ExprReturn) {
        let keyword = exit.return_token.span.byte_range();
        match exit.expr.as_deref() {
            None if self.place == Place::Entry => self.edits.insert(keyword.end, " yy::stop()"),
            None => self.edits.replace(keyword, "continue 'yy_scan"),
            Some(call) if is_yy_call(call, "terminate") => self.wrap(call, "{ ", "; yy::stop() }"),
            Some(call) if is_yy_call(call, "reject") => self.visit_expr(call),
            Some(result @ Expr::Call(call)) if as_result(result).is_some() => {
                self.rewrite_result(call);
                self.visit_expr_call(call);
            }
            Some(token) => {
                let span = token.span().byte_range();
                self.edits.insert(keyword.end, if span.start > keyword.end { "" } else { " " });
                let open = if may_be_result(token) { "yy_ends.result(" } else { "yy::emit(" };
                self.edits.insert(span.start, open);
                self.visit_expr(token);
                self.edits.insert(span.end, ")");
            }
        }
    }
}

impl Visit<'_> for Rewriter {
    fn visit_expr(&mut self, expr: &Expr) {
        let is_in_scan = self.place == Place::Loop;
        match expr {
            // These have a `return` of their own.
            Expr::Closure(_) | Expr::Async(_) | Expr::Const(_) => {}
            Expr::Return(exit) => self.rewrite_return(exit),
            Expr::Break(exit) if is_in_scan && self.loops == 0 && exit.label.is_none() => {
                self.edits.replace(exit.break_token.span.byte_range(), "continue 'yy_scan");
            }
            Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) => {
                self.loops += 1;
                visit::visit_expr(self, expr);
                self.loops -= 1;
            }
            _ if is_in_scan && is_yy_call(expr, "reject") => {
                self.wrap(expr, "{ ", "; continue 'yy_scan }");
            }
            _ => visit::visit_expr(self, expr),
        }
    }

    fn visit_item(&mut self, _: &syn::Item) {}

    fn visit_macro(&mut self, call: &syn::Macro) {
        if call.path.is_ident("stringify") {
            return;
        }
        let arguments = call.parse_body_with(Punctuated::<Expr, syn::Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }
}
