//! Fits an action into the function that holds them all.
//!
//! That function returns a `Result`, so that `?` works in actions as it is. It is `return`, `break`
//! and `yy.reject()` that must be given their meaning. A value gets braces, which keeps rustc's error for a
//! wrong type short.

use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Expr, Stmt};

use super::constant::Constant;
use super::edits::{Edits, Snippet};
use super::error::SyntaxError;
use super::parse::parse;
use super::repeatable::{has_attribute, is_repeatable};
use super::shapes::{as_result, is_name, is_open_call, is_token, is_yy_call, may_be_result, tails};
use crate::spec::model::Code;

pub struct Action {
    pub code: Snippet,
    pub ending: Ending,
    /// The token, if the action does nothing but give one, on one line.
    pub constant: Option<Constant>,
    /// Whether the type of some value in it must tell what that is.
    pub takes_values: bool,
}

/// What happens when an action reaches its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// It never does.
    Leaves,
    /// It has no value.
    Statement,
    /// It has a value, which may be a token.
    Value,
}

/// Where code stands in the function.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    /// Before the loop.
    Entry,
    /// In the loop `'yy_scan`, before the actions.
    Before,
    /// In an arm of its `match`.
    Arm,
}

impl Action {
    /// `is_local` tells the names that may be variables of the function.
    pub fn parse(
        Code { text, span, .. }: &Code,
        place: Place,
        is_local: &dyn Fn(&str) -> bool,
    ) -> Result<Action, SyntaxError> {
        let statements = parse(text, syn::Block::parse_within)?;
        let (statements, part) = match &statements[..] {
            // The braces are dropped, since the action gets a pair in any case.
            [Stmt::Expr(Expr::Block(outer), None)]
                if outer.label.is_none() && outer.attrs.is_empty() && place != Place::Entry =>
            {
                let braces = outer.block.brace_token.span;
                (
                    &outer.block.stmts,
                    braces.open().byte_range().end..braces.close().byte_range().start,
                )
            }
            _ => (&statements, 0..text.len()),
        };
        let mut rewriter =
            Rewriter { edits: Edits::default(), place, loops: 0, takes_values: false };
        let ending = rewriter.statements(statements);
        let token = match &statements[..] {
            [Stmt::Expr(Expr::Return(exit), _)] => exit.expr.as_deref(),
            [Stmt::Expr(value, None)] if is_token(value) => Some(value),
            _ => None,
        };
        Ok(Action {
            code: Snippet::new(text, span.start, part, rewriter.edits),
            ending,
            constant: token.and_then(|token| Constant::of(token, text, span.start, is_local)),
            takes_values: rewriter.takes_values,
        })
    }
}

struct Rewriter {
    edits: Edits,
    place: Place,
    /// How many of the user's own loops are open.
    loops: usize,
    takes_values: bool,
}

impl Rewriter {
    fn statements(&mut self, statements: &[Stmt]) -> Ending {
        let Some((last, others)) = statements.split_last() else { return Ending::Statement };
        let ending = match last {
            Stmt::Expr(tail, None) if is_token(tail) => {
                others.iter().for_each(|statement| self.visit_stmt(statement));
                self.wrap(tail, "return yy::emit({ ", " })");
                return Ending::Leaves;
            }
            Stmt::Expr(Expr::Return(_) | Expr::Break(_) | Expr::Continue(_), _) => Ending::Leaves,
            Stmt::Expr(call, _) if is_yy_call(call, "reject") => Ending::Leaves,
            Stmt::Expr(tail, None) if as_result(tail).is_some() => Ending::Leaves,
            Stmt::Expr(Expr::ForLoop(_) | Expr::While(_), _) => Ending::Statement,
            Stmt::Expr(Expr::If(choice), _) if choice.else_branch.is_none() => Ending::Statement,
            Stmt::Expr(_, None) => Ending::Value,
            Stmt::Macro(call) if call.semi_token.is_none() => Ending::Value,
            _ => Ending::Statement,
        };
        let is_taken = ending == Ending::Value && self.place == Place::Arm;
        // Of several last statements with `cfg`, any may be the value.
        let rivals = statements.iter().rev().take_while(|it| has_attribute(it)).count();
        let (others, last_ones) = statements.split_at(statements.len() - rivals.max(1));
        let value =
            is_taken.then(|| last_ones[0].span().byte_range().start..last.span().byte_range().end);
        others.iter().for_each(|statement| self.visit_stmt(statement));
        if let Some(value) = &value {
            self.takes_values = true;
            self.edits.insert(
                value.start,
                match is_repeatable(|it| last_ones.iter().for_each(|one| it.visit_stmt(one))) {
                    true => "yy::take!(yy_types.yy_ended({ ",
                    false => "yy::take!(once yy_types.yy_ended({ ",
                },
            );
        }
        last_ones[..last_ones.len() - 1].iter().for_each(|statement| self.visit_stmt(statement));
        if let Stmt::Expr(tail, None) = last {
            // As a value, these would have no type for their other half.
            for call in tails(tail).into_iter().filter_map(as_result) {
                self.edits.insert(call.span().byte_range().start, "return ");
                self.rewrite_result(call);
            }
        }
        self.visit_stmt(last);
        if let Some(value) = value {
            self.edits.insert(value.end, " }))");
        }
        ending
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
                let is_taken = may_be_result(token);
                self.takes_values |= is_taken;
                let open = match (is_taken, is_repeatable(|it| it.visit_expr(token))) {
                    (false, _) => "yy::emit({ ",
                    (true, true) => "yy::take!(yy_types.yy_returned({ ",
                    (true, false) => "yy::take!(once yy_types.yy_returned({ ",
                };
                self.edits.insert(span.start, open);
                self.visit_expr(token);
                self.edits.insert(span.end, if is_taken { " }))" } else { " })" });
            }
        }
    }
}

impl Visit<'_> for Rewriter {
    fn visit_expr(&mut self, expr: &Expr) {
        let is_in_scan = self.place != Place::Entry;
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
