//! What each rule does with its match: the only part of the expansion that holds the user's code.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::Expr;

use super::spans::{generated, local};
use crate::model::{Callback, Change, Model, Rule, Target};

/// The body of `plain_token`.
///
/// A table tells these rules from the others, so that their `match` stays apart from that of
/// `run_rule`. It then has no arm that branches, and becomes a lookup and not a jump.
pub fn plain_token(rules: &[&Rule]) -> TokenStream {
    let (mut numbers, mut tokens) = (Vec::new(), Vec::new());
    let (mut is_plain, mut has_others) = (vec![0; rules.len()], false);
    for (index, rule) in rules.iter().enumerate().filter(|(_, rule)| rule.pattern.is_some()) {
        has_others |= !rule.is_plain();
        let slice = local("slice", rule.span);
        if let Some(token) = token(rule, quote!(#slice)).filter(|_| rule.is_plain()) {
            numbers.push(Literal::usize_unsuffixed(index));
            tokens.push(token);
            is_plain[index] = 1;
        }
    }
    let Some(last) = tokens.pop() else { return quote!(::core::option::Option::None) };
    numbers.pop();
    let (number, is_plain) = (local("rule", Span::call_site()), Literal::byte_string(&is_plain));
    let filter = quote!(if #is_plain[#number] == 0 { return ::core::option::Option::None; });
    let filter = has_others.then_some(filter);
    quote! {
        #filter
        ::core::option::Option::Some(match #number {
            #(#numbers => #tokens,)*
            _ => #last,
        })
    }
}

/// The body of `run_rule`.
pub fn run_rule(rules: &[&Rule], model: &Model) -> TokenStream {
    let (module, number) = (&model.module, local("rule", Span::call_site()));
    let others = rules.iter().enumerate().filter(|(_, r)| !r.is_plain() || r.pattern.is_none());
    let arms = others.map(|(index, rule)| {
        let number = Literal::usize_unsuffixed(index);
        // A change in an enum that has no modes was reported.
        let change = rule.change.filter(|_| model.settings.has_modes());
        let (change, outcome) = (change.map(|c| change_mode(c, model)), outcome(rule, model));
        quote!(#number => { #change #outcome })
    });
    quote! {
        use #module::__private::Settled as _;
        match #number {
            #(#arms)*
            _ => #module::__private::Outcome::Skipped,
        }
    }
}

/// The body of `default_error`.
pub fn default_error(model: &Model) -> TokenStream {
    let Some(callback) = &model.settings.error_callback else {
        let span = model.settings.error.as_ref().map_or(Span::call_site(), Spanned::span);
        return quote_spanned!(generated(span)=> ::core::default::Default::default());
    };
    let call = call(callback, model);
    quote_spanned!(generated(callback.span)=> ::core::convert::Into::into(#call))
}

fn change_mode(change: Change, model: &Model) -> TokenStream {
    let (module, lexer) = (&model.module, local("lexer", Span::call_site()));
    let (method, mode) = match change {
        Change::Switch(mode) => (quote!(switch_mode), mode),
        Change::Push(mode) => (quote!(push_mode), mode),
        Change::Pop => return quote!(#lexer.pop_mode();),
    };
    let mode = &model.settings.modes[mode.index()];
    quote!(#lexer.#method(#module::Mode::#mode);)
}

fn outcome(rule: &Rule, model: &Model) -> TokenStream {
    let Some(callback) = &rule.callback else {
        let (private, lexer) = (private(model, Span::call_site()), local("lexer", rule.span));
        return match token(rule, quote_spanned!(generated(rule.span)=> #lexer.slice())) {
            Some(token) => quote!(#private::Outcome::Token(#token)),
            None => quote!(#private::Outcome::Skipped),
        };
    };
    let span = generated(callback.span);
    let (private, call) = (private(model, span), call(callback, model));
    let open = match &rule.target {
        Target::Nothing => quote_spanned!(span=> #private::for_skip::<Self, _>(#call)),
        Target::Unit(name) => quote_spanned!(span=> #private::for_unit(Self::#name, #call)),
        Target::Field(name) => quote_spanned!(span=> #private::for_field(Self::#name, #call)),
        Target::Faulty => return quote!(let _ = #call; #private::Outcome::Skipped),
    };
    match callback.expression {
        Expr::Closure(_) => quote_spanned!(span=> #open.or_field().or_error().0),
        _ => quote_spanned!(span=> #open.0),
    }
}

fn call(callback: &Callback, model: &Model) -> TokenStream {
    let span = generated(callback.span);
    let (private, lexer) = (private(model, span), local("lexer", span));
    match &callback.expression {
        Expr::Closure(closure) => quote_spanned!(span=> #private::call(#lexer, #closure)),
        Expr::Path(path) => quote_spanned!(span=> #path(#lexer)),
        other => quote_spanned!(span=> (#other)(#lexer)),
    }
}

/// The token of a rule that has no callback, unless it skips.
fn token(rule: &Rule, slice: TokenStream) -> Option<TokenStream> {
    match &rule.target {
        Target::Nothing | Target::Faulty => None,
        Target::Unit(name) => Some(quote!(Self::#name)),
        Target::Field(name) => Some(quote_spanned!(generated(rule.span)=> Self::#name(#slice))),
    }
}

/// `token::__private`, such that an error in what follows it is shown at `span`.
fn private(model: &Model, span: Span) -> TokenStream {
    let mut module = model.module.clone();
    module.set_span(generated(span));
    quote_spanned!(generated(span)=> #module::__private)
}
