//! What the user's items define that lexgen would define too.

use std::collections::HashSet;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};

use super::shapes::is_name;
use crate::spec::options::OPTIONAL_METHODS;

#[derive(Clone, Default)]
pub struct Definitions {
    pub has_main: bool,
    /// The structs and enums.
    types: HashSet<String>,
    /// Each method, and the name of its type unless that cannot be seen.
    methods: HashSet<(String, Option<String>)>,
    /// The macros that implement `Default` for a type that they are given.
    default_macros: HashSet<String>,
    /// The macros that are given `Condition`.
    condition_macros: HashSet<String>,
}

impl Definitions {
    pub fn of(file: &syn::File) -> Definitions {
        let is_main = |item: &syn::Item| matches!(item, syn::Item::Fn(f) if f.sig.ident == "main");
        let mut found = Definitions { has_main: file.items.iter().any(is_main), ..Self::default() };
        found.visit_file(file);
        found
    }

    pub fn join(mut self, other: &Definitions) -> Definitions {
        let other = other.clone();
        self.has_main |= other.has_main;
        self.types.extend(other.types);
        self.methods.extend(other.methods);
        self.default_macros.extend(other.default_macros);
        self.condition_macros.extend(other.condition_macros);
        self
    }

    /// Whether the lexer or `yy` may have a method of this name from the user. Only rustc can tell for sure.
    pub fn may_have_method(&self, name: &str) -> bool {
        let mut owners = self.methods.iter().filter(|(method, _)| method == name);
        owners.any(|(_, owner)| owner.as_ref().is_none_or(|owner| !self.types.contains(owner)))
    }

    /// Whether a macro of theirs gives `Condition` a `Default`.
    pub fn has_default_by_macro(&self) -> bool {
        !self.default_macros.is_disjoint(&self.condition_macros)
    }
}

impl Visit<'_> for Definitions {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Struct(syn::ItemStruct { ident, .. })
            | syn::Item::Enum(syn::ItemEnum { ident, .. }) => {
                _ = self.types.insert(ident.to_string())
            }
            syn::Item::Macro(syn::ItemMacro { ident: Some(name), mac, .. })
                if has_run(&words(&mac.tokens), &["Default", "for", "$"]) =>
            {
                self.default_macros.insert(name.to_string());
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        let owner = match &*block.self_ty {
            syn::Type::Path(named) => last_name(&named.path),
            _ => None,
        };
        for item in &block.items {
            let syn::ImplItem::Fn(method) = item else { continue };
            let mut forwarding = Forwarding { name: &method.sig.ident, is_found: false };
            forwarding.visit_block(&method.block);
            if !(block.trait_.is_some() && forwarding.is_found) {
                self.methods.insert((method.sig.ident.to_string(), owner.clone()));
            }
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_trait_item_fn(&mut self, method: &syn::TraitItemFn) {
        self.methods.extend(method.default.as_ref().map(|_| (method.sig.ident.to_string(), None)));
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let words = words(&call.tokens);
        for (at, word) in words.iter().enumerate() {
            // Any name that is no method of a value or of a type may become that of a method.
            let is_used = at > 0 && [".", ":"].contains(&words[at - 1].as_str());
            if !is_used
                && OPTIONAL_METHODS.contains(&word.as_str())
                && !has_run(&words, &["self", ".", word])
            {
                self.methods.insert((word.clone(), None));
            }
        }
        if words.iter().any(|word| word == "Condition") {
            self.condition_macros.extend(last_name(&call.path));
        }
    }

    // The macros in functions are mostly expressions.
    fn visit_expr_macro(&mut self, _: &syn::ExprMacro) {}

    fn visit_stmt_macro(&mut self, _: &syn::StmtMacro) {}
}

/// Finds whether a trait's method calls one of its own name, which must then be the inherent one.
struct Forwarding<'n> {
    name: &'n syn::Ident,
    is_found: bool,
}

impl Visit<'_> for Forwarding<'_> {
    fn visit_expr(&mut self, expr: &syn::Expr) {
        self.is_found |= match expr {
            syn::Expr::MethodCall(call) => call.method == *self.name && is_self(&call.receiver),
            syn::Expr::Call(call) => {
                matches!(&*call.func, syn::Expr::Path(it) if last_name(&it.path).is_some_and(|name| *self.name == name))
                    && call.args.first().is_some_and(is_self)
            }
            _ => false,
        };
        visit::visit_expr(self, expr);
    }
}

fn is_self(expr: &syn::Expr) -> bool {
    match expr {
        syn::Expr::Paren(syn::ExprParen { expr, .. })
        | syn::Expr::Unary(syn::ExprUnary { expr, .. })
        | syn::Expr::Reference(syn::ExprReference { expr, .. }) => is_self(expr),
        _ => is_name(expr, "self"),
    }
}

fn last_name(path: &syn::Path) -> Option<String> {
    Some(path.segments.last()?.ident.to_string())
}

fn has_run(words: &[String], run: &[&str]) -> bool {
    words.windows(run.len()).any(|window| window == run)
}

/// The tokens within all brackets, in order.
fn words(tokens: &TokenStream) -> Vec<String> {
    let flat = |token| match token {
        TokenTree::Group(group) => words(&group.stream()),
        other => vec![other.to_string()],
    };
    tokens.clone().into_iter().flat_map(flat).collect()
}
