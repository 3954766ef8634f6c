//! What each rule does with its match: the only part of the expansion that holds the user's code.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Ident};

use super::spans::{generated, local};
use crate::model::{Callback, Change, Field, Model, Rule, Target};
use crate::validate::Plan;

/// A rule, and what the plan knows of its groups.
struct Planned<'p> {
    number: Literal,
    rule: &'p Rule,
    groups: Option<&'p [String]>,
}

impl Planned<'_> {
    fn is_plain(&self) -> bool {
        self.rule.is_constant(self.groups)
    }
}

fn planned<'p>(plan: &'p Plan) -> impl Iterator<Item = Planned<'p>> {
    (plan.rules.iter().zip(&plan.groups).enumerate()).map(|(index, (rule, groups))| Planned {
        number: Literal::usize_unsuffixed(index),
        rule,
        groups: groups.as_deref(),
    })
}

/// The body of `constant`.
pub fn constant(plan: &Plan, model: &Model) -> TokenStream {
    let plain_rules: Vec<_> = planned(plan).map(|it| it.is_plain().then_some(it.rule)).collect();
    let arms =
        planned(plan).filter(Planned::is_plain).filter_map(|Planned { number, rule, .. }| {
            let slice = local("slice", rule.span);
            Some((number, token(rule, quote!(#slice))?))
        });
    let (mut numbers, mut tokens): (Vec<_>, Vec<_>) = arms.unzip();
    let Some(last) = tokens.pop() else { return quote!(::core::option::Option::None) };
    numbers.pop();
    let by_table =
        model.settings.uses_unsafe().then(|| super::lookup::by_table(&plain_rules, model));
    let number = local("rule", Span::call_site());
    quote! {
        #by_table
        ::core::option::Option::Some(::core::result::Result::Ok(match #number {
            #(#numbers => #tokens,)*
            _ => #last,
        }))
    }
}

/// The body of `run_rule`.
pub fn run_rule(plan: &Plan, model: &Model) -> TokenStream {
    let (module, number) = (&model.module, local("rule", Span::call_site()));
    let lexer = local("lexer", Span::call_site());
    let arms = planned(plan).filter(|it| !it.is_plain()).map(|Planned { number, rule, groups }| {
        let has_groups = groups.is_some_and(|names| !names.is_empty());
        let capture = has_groups.then(|| quote!(#module::__private::capture(#lexer, #number);));
        // A change in an enum that has no modes was reported.
        let change = rule.change.filter(|_| model.settings.has_modes());
        let change = change.map(|change| change_mode(change, model));
        let outcome = match (&rule.target, groups) {
            (Target::Fields(name, fields), Some(groups)) => filled(name, fields, groups, model),
            _ => outcome(rule, model),
        };
        quote!(#number => { #capture #change #module::__private::item({ #outcome }, #lexer) })
    });
    quote! {
        match #number {
            #(#arms)*
            _ => ::core::option::Option::None,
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
        Target::Fields(..) | Target::Faulty => {
            return quote!(let _ = #call; #private::Outcome::Skipped)
        }
    };
    match callback.expression {
        Expr::Closure(_) => {
            let value = local("open", span);
            quote_spanned!(span=> let #value = #open; #value.or_field(); #value.or_error(); #value.0)
        }
        _ => quote_spanned!(span=> #open.0),
    }
}

/// The variant with each field from its group, or else the error of the first that cannot be read.
fn filled(variant: &Ident, fields: &[Field], groups: &[String], model: &Model) -> TokenStream {
    let values = fields.iter().map(|field| {
        let (name, span, group) = (&field.name, generated(field.type_span), field.group());
        let Some(number) = groups.iter().position(|name| *name == group) else {
            return quote!(#name: ::core::option::Option::None);
        };
        let [lexer, value] = ["lexer", "value"].map(|name| local(name, field.type_span));
        let (private, number) = (private(model, span), Literal::usize_unsuffixed(number));
        let mut read = match &field.parser {
            Some(parser) => quote_spanned!(span=> #private::parsed_field(#lexer, #number, #parser)),
            None => quote_spanned!(span=> #private::field(#lexer, #number)),
        };
        if !field.is_optional {
            read = quote_spanned!(span=> #private::required(#read));
        }
        quote_spanned! {span=>
            #name: match #read {
                ::core::result::Result::Ok(#value) => #value,
                ::core::result::Result::Err(#value) => return #private::item(#value.outcome(), #lexer),
            }
        }
    });
    let private = private(model, Span::call_site());
    quote!(#private::Outcome::Token(Self::#variant { #(#values),* }))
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
        Target::Nothing | Target::Fields(..) | Target::Faulty => None,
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
