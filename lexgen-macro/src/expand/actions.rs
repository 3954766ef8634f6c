//! What each rule does with its match: the only part of the expansion that holds the user's code.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident};

use crate::model::{Callback, Change, Model, Rule, Target};

/// A variable that the user's code cannot see. Hygiene does not keep it apart from the user's
/// constants, but the underscores do.
pub fn local(name: &str) -> Ident {
    Ident::new(&format!("__{name}"), Span::mixed_site())
}

pub fn lexer() -> Ident {
    local("lexer")
}

pub fn slice() -> Ident {
    local("slice")
}

pub fn rule() -> Ident {
    local("rule")
}

pub struct Actions<'m> {
    model: &'m Model,
    module: &'m Ident,
}

impl<'m> Actions<'m> {
    pub fn new(model: &'m Model) -> Self {
        Actions { model, module: &model.module }
    }

    /// The body of `plain_token`.
    ///
    /// A table tells these rules from the others, so that their `match` stays apart from that of
    /// `run_rule`. It then has no arm that branches, and becomes a lookup and not a jump.
    pub fn plain(&self, rules: &[&Rule]) -> TokenStream {
        let (rule, slice) = (rule(), slice());
        let mut tokens = Vec::new();
        let (mut is_plain, mut has_others) = (vec![0; rules.len()], false);
        for (index, each) in rules.iter().enumerate().filter(|(_, each)| each.pattern.is_some()) {
            match token(each, quote!(#slice)).filter(|_| each.is_plain()) {
                Some(token) => {
                    tokens.push((Literal::usize_unsuffixed(index), token));
                    is_plain[index] = 1;
                }
                None => has_others |= !each.is_plain(),
            }
        }
        let Some((_, last)) = tokens.pop() else { return quote!(::core::option::Option::None) };
        let (numbers, tokens): (Vec<_>, Vec<_>) = tokens.into_iter().unzip();
        let is_plain = Literal::byte_string(&is_plain);
        let filter = has_others
            .then(|| quote!(if #is_plain[#rule] == 0 { return ::core::option::Option::None; }));
        quote! {
            #filter
            ::core::option::Option::Some(match #rule {
                #(#numbers => #tokens,)*
                _ => #last,
            })
        }
    }

    /// The body of `run_rule`.
    pub fn others(&self, rules: &[&Rule]) -> TokenStream {
        let (module, rule) = (self.module, rule());
        let others = rules.iter().enumerate().filter(|(_, r)| !r.is_plain() || r.pattern.is_none());
        let arms = others.map(|(index, each)| {
            let number = Literal::usize_unsuffixed(index);
            let change = each.change.and_then(|change| self.change(change));
            let outcome = self.outcome(each);
            quote!(#number => { #change #outcome })
        });
        let import =
            self.model.has_closures().then(|| quote!(use #module::__private::Settled as _;));
        quote! {
            #import
            match #rule {
                #(#arms)*
                _ => #module::__private::Outcome::Skipped,
            }
        }
    }

    /// The body of `default_error`.
    pub fn default_error(&self) -> TokenStream {
        let Some(callback) = &self.model.settings.error_callback else {
            let span = self.model.settings.error.as_ref().map_or(Span::call_site(), |ty| ty.span());
            return quote_spanned!(generated(span)=> ::core::default::Default::default());
        };
        let call = self.call(callback);
        quote_spanned!(generated(callback.span)=> ::core::convert::Into::into(#call))
    }

    fn change(&self, change: Change) -> Option<TokenStream> {
        let (module, lexer, settings) = (self.module, lexer(), &self.model.settings);
        let name = |mode: lexgen::__private::ConditionId| &settings.modes[mode.index()];
        settings.has_modes().then(|| match change {
            Change::Switch(mode) => {
                let mode = name(mode);
                quote!(#lexer.switch_mode(#module::Mode::#mode);)
            }
            Change::Push(mode) => {
                let mode = name(mode);
                quote!(#lexer.push_mode(#module::Mode::#mode);)
            }
            Change::Pop => quote!(#lexer.pop_mode();),
        })
    }

    fn outcome(&self, rule: &Rule) -> TokenStream {
        let (module, lexer) = (self.module, lexer());
        let Some(callback) = &rule.callback else {
            return match token(rule, quote!(#lexer.slice())) {
                Some(token) => quote!(#module::__private::Outcome::Token(#token)),
                None => quote!(#module::__private::Outcome::Skipped),
            };
        };
        let (span, call) = (generated(callback.span), self.call(callback));
        let variant = match &rule.target {
            Target::Faulty => return quote!(let _ = #call; #module::__private::Outcome::Skipped),
            Target::Nothing => None,
            Target::Unit(name) => Some(quote!(|()| Self::#name)),
            Target::Field(name) => Some(quote!(Self::#name)),
        };
        let private = quote!(#module::__private);
        match (callback.is_closure(), variant) {
            (true, Some(variant)) => {
                quote_spanned!(span=> #private::returned(#call, #variant).or_field().or_error().0)
            }
            (true, None) => {
                quote_spanned!(span=> #private::skipped::<Self, _>(#call).or_field().or_error().0)
            }
            (false, Some(variant)) => {
                quote_spanned!(span=> #private::Returned::outcome(#call, #variant))
            }
            (false, None) => quote_spanned!(span=> #private::Skipped::<Self>::outcome(#call)),
        }
    }

    fn call(&self, callback: &Callback) -> TokenStream {
        let (module, span) = (self.module, generated(callback.span));
        let mut lexer = lexer();
        lexer.set_span(span);
        match &callback.expression {
            closure @ Expr::Closure(_) => {
                quote_spanned!(span=> #module::__private::call(#lexer, #closure))
            }
            Expr::Path(path) => quote_spanned!(span=> #path(#lexer)),
            other => quote_spanned!(span=> (#other)(#lexer)),
        }
    }
}

/// The token of a rule that has no callback, unless it skips.
fn token(rule: &Rule, slice: TokenStream) -> Option<TokenStream> {
    match &rule.target {
        Target::Nothing | Target::Faulty => None,
        Target::Unit(name) => Some(quote!(Self::#name)),
        Target::Field(name) => Some(quote_spanned!(generated(name.span())=> Self::#name(#slice))),
    }
}

/// A span at which type errors point to the user's code, though lints know that we wrote it.
fn generated(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}
