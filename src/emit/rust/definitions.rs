//! What the user's items define that lexgen would define too.

use std::collections::HashSet;

use proc_macro2::{TokenStream, TokenTree};
use syn::visit::{self, Visit};

use super::shapes::is_name;
use crate::spec::options::OPTIONAL_METHODS;

/// The generated types that have optional methods.
const OWNERS: [&str; 4] = ["ChunkLexer", "Lexer", "ReaderLexer", "Yy"];

#[derive(Clone, Default)]
pub struct Definitions {
    pub has_main: bool,
    /// The names of `type` and `use … as`.
    aliases: HashSet<String>,
    /// Each method, and the name of its type unless that cannot be seen.
    methods: HashSet<(String, Option<String>)>,
    /// The methods of traits that call an inherent one of their own name.
    forwarded: HashSet<String>,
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
        self.aliases.extend(other.aliases);
        self.forwarded.extend(other.forwarded);
        self.methods.extend(other.methods);
        self.default_macros.extend(other.default_macros);
        self.condition_macros.extend(other.condition_macros);
        self
    }

    /// Whether the lexer or `yy` may have a method of this name from the user. Only rustc can tell for sure.
    pub fn may_have_method(&self, name: &str) -> bool {
        let mut owners = self.methods.iter().filter(|(method, _)| method == name);
        let may_be_ours =
            |owner: &String| OWNERS.contains(&owner.as_str()) || self.aliases.contains(owner);
        !self.forwarded.contains(name)
            && owners.any(|(_, owner)| owner.as_ref().is_none_or(may_be_ours))
    }

    /// Whether a macro of theirs gives `Condition` a `Default`.
    pub fn has_default_by_macro(&self) -> bool {
        !self.default_macros.is_disjoint(&self.condition_macros)
    }
}

impl Visit<'_> for Definitions {
    fn visit_item(&mut self, item: &syn::Item) {
        match item {
            syn::Item::Type(alias) => _ = self.aliases.insert(alias.ident.to_string()),
            syn::Item::Macro(syn::ItemMacro { ident: Some(name), mac, .. })
                if has_run(&words(&mac.tokens), &["Default", "for", "$"]) =>
            {
                self.default_macros.insert(name.to_string());
            }
            _ => {}
        }
        visit::visit_item(self, item);
    }

    fn visit_use_rename(&mut self, import: &syn::UseRename) {
        self.aliases.insert(import.rename.to_string());
    }

    fn visit_item_impl(&mut self, block: &syn::ItemImpl) {
        let owner = match &*block.self_ty {
            syn::Type::Path(named) => last_name(&named.path),
            _ => None,
        };
        let owner = owner.filter(|name| block.generics.type_params().all(|it| it.ident != name));
        for item in &block.items {
            let syn::ImplItem::Fn(method) = item else { continue };
            let mut forwarding = Forwarding { name: &method.sig.ident, is_found: false };
            forwarding.visit_block(&method.block);
            match block.trait_.is_some() && forwarding.is_found {
                true => self.forwarded.insert(method.sig.ident.to_string()),
                false => self.methods.insert((method.sig.ident.to_string(), owner.clone())),
            };
        }
        visit::visit_item_impl(self, block);
    }

    fn visit_trait_item_fn(&mut self, method: &syn::TraitItemFn) {
        self.methods.extend(method.default.as_ref().map(|_| (method.sig.ident.to_string(), None)));
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let words = words(&call.tokens);
        // A name after `fn` is that of a method, and one that is a whole argument may become one.
        let arguments = arguments(&call.tokens);
        for name in OPTIONAL_METHODS {
            if has_run(&words, &["self", ".", name]) {
                self.forwarded.insert(name.to_owned());
            } else if has_run(&words, &["fn", name]) || arguments.iter().any(|it| it == name) {
                self.methods.insert((name.to_owned(), None));
            }
        }
        if arguments.iter().any(|argument| argument == "Condition") {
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

/// The names that stand outside all brackets, and are not the start of a path or the name of a method.
fn arguments(tokens: &TokenStream) -> Vec<String> {
    let words = Vec::from_iter(tokens.clone().into_iter().map(|token| token.to_string()));
    let is_whole = |&at: &usize| {
        words[..at].last().is_none_or(|word| word != ".")
            && !words[at + 1..].starts_with(&[":".into(), ":".into()])
    };
    (0..words.len()).filter(is_whole).map(|at| words[at].clone()).collect()
}
