//! Finds the closures that call `remainder`, so that a stream can wait before it runs them.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::parse::ParseStream;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Ident};

use super::spans::local;
use crate::model::{Callback, Model};
use crate::validate::Plan;

/// `Rules::reads_ahead`, if any closure does.
pub fn reads_ahead(plan: &Plan, model: &Model) -> Option<TokenStream> {
    let private = &model.module;
    let private = quote!(#private::__private);
    let of_rules = plan.rules.iter().map(|rule| rule.callback.as_ref());
    let callbacks = [model.settings.error_callback.as_ref()].into_iter().chain(of_rules);
    let arms = callbacks.enumerate().filter_map(|(index, callback)| {
        let when = if always_calls(callback?)? { quote!(Always) } else { quote!(Sometimes) };
        let index = Literal::usize_unsuffixed(index);
        Some(quote!(#index => #private::ReadsAhead::#when))
    });
    let (arms, index) = (Vec::from_iter(arms), local("index", Span::call_site()));
    (!arms.is_empty()).then(|| {
        quote! {
            fn reads_ahead(#index: ::core::primitive::usize) -> #private::ReadsAhead {
                match #index {
                    #(#arms,)*
                    _ => #private::ReadsAhead::Unknown,
                }
            }
        }
    })
}

/// Whether every run of the callback calls `remainder`, if it is seen to call it at all.
fn always_calls(callback: &Callback) -> Option<bool> {
    let (lexer, body) = callback.closure()?;
    let mut search = Search {
        lexer,
        is_in_branch: false,
        may_have_left: false,
        is_shadowed: false,
        found: None,
    };
    search.visit_expr(body);
    search.found
}

struct Search<'c> {
    lexer: &'c Ident,
    is_in_branch: bool,
    may_have_left: bool,
    /// Whether the lexer's name may stand for something else by now.
    is_shadowed: bool,
    found: Option<bool>,
}

impl Search<'_> {
    /// Searches code of which only the part `first` is sure to run.
    fn branching(&mut self, first: Option<&Expr>, rest: impl FnOnce(&mut Self)) {
        first.into_iter().for_each(|first| self.visit_expr(first));
        let outer = std::mem::replace(&mut self.is_in_branch, true);
        rest(self);
        self.is_in_branch = outer;
    }
}

/// The standard macros that never leave their function but by a panic.
const PLAIN_MACROS: [&str; 14] = [
    "assert",
    "assert_eq",
    "assert_ne",
    "dbg",
    "debug_assert",
    "debug_assert_eq",
    "eprint",
    "eprintln",
    "format",
    "matches",
    "print",
    "println",
    "vec",
    "write",
];

impl Visit<'_> for Search<'_> {
    fn visit_local_init(&mut self, init: &syn::LocalInit) {
        self.branching(Some(&init.expr), |search| {
            init.diverge.iter().for_each(|(_, other)| search.visit_expr(other));
        });
    }

    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|init| self.visit_local_init(init));
        self.visit_pat(&local.pat);
    }

    fn visit_pat_ident(&mut self, binding: &syn::PatIdent) {
        self.is_shadowed |= binding.ident == *self.lexer;
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let leading_expressions = |input: ParseStream<'_>| {
            let mut found = Vec::new();
            while let Ok(argument) = input.parse::<Expr>() {
                found.push(argument);
                if input.parse::<Option<syn::Token![,]>>()?.is_none() {
                    break;
                }
            }
            input.parse::<TokenStream>().map(|_| found)
        };
        let arguments = call.parse_body_with(leading_expressions).unwrap_or_default();
        let is_plain = PLAIN_MACROS.iter().any(|name| call.path.is_ident(name));
        let (first, others) = arguments.split_at(usize::from(is_plain).min(arguments.len()));
        self.branching(first.first(), |search| others.iter().for_each(|it| search.visit_expr(it)));
        self.may_have_left |= !is_plain;
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::If(choice) => self.branching(Some(&choice.cond), |search| {
                search.visit_block(&choice.then_branch);
                choice.else_branch.iter().for_each(|(_, other)| search.visit_expr(other));
            }),
            Expr::Match(choice) => self.branching(Some(&choice.expr), |search| {
                choice.arms.iter().for_each(|arm| search.visit_arm(arm));
            }),
            Expr::While(syn::ExprWhile { cond: first, body, .. })
            | Expr::ForLoop(syn::ExprForLoop { expr: first, body, .. }) => {
                self.branching(Some(first), |search| search.visit_block(body));
            }
            Expr::Binary(both) if matches!(both.op, BinOp::And(_) | BinOp::Or(_)) => {
                self.branching(Some(&both.left), |search| search.visit_expr(&both.right));
            }
            Expr::Closure(inner) => self.branching(None, |search| search.visit_expr(&inner.body)),
            _ => visit::visit_expr(self, expr),
        }
        match expr {
            Expr::Return(_) | Expr::Try(_) | Expr::Break(_) | Expr::Continue(_) => {
                self.may_have_left = true;
            }
            Expr::MethodCall(call) if call.method == "remainder" && !self.is_shadowed => {
                if matches!(&*call.receiver, Expr::Path(name) if name.path.is_ident(self.lexer)) {
                    self.found = self.found.max(Some(!self.is_in_branch && !self.may_have_left));
                }
            }
            _ => {}
        }
    }
}
