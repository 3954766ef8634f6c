//! Collects errors and warnings, and turns them into tokens that make rustc show them.

use lexgen::__private::{nearest, Diagnostic, Levels};
use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

#[derive(Default)]
pub struct Report(Vec<(Span, Diagnostic)>);

impl Report {
    pub fn add(&mut self, span: Span, diagnostic: Diagnostic) {
        self.0.push((span, diagnostic));
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.add(span, Diagnostic::error(message));
    }

    pub fn syntax_error(&mut self, error: syn::Error) {
        error.into_iter().for_each(|error| self.error(error.span(), error.to_string()));
    }

    /// Reports a name that is not among the `known` ones of its kind.
    pub fn unknown(
        &mut self,
        span: Span,
        kind: &str,
        name: &str,
        known: impl IntoIterator<Item: ToString>,
    ) {
        let known: Vec<_> = known.into_iter().map(|name| name.to_string()).collect();
        let error = Diagnostic::error(format!("unknown {kind} `{name}`"));
        let error = match known.is_empty() {
            true => error,
            false => error.help(format!("expected one of `{}`", known.join("`, `"))),
        };
        self.add(span, error.suggest(nearest(name, known.iter().map(String::as_str))));
    }

    pub fn error_count(&self) -> usize {
        self.0.iter().filter(|(_, diagnostic)| diagnostic.is_error()).count()
    }

    pub fn into_tokens(self, levels: &Levels) -> TokenStream {
        let shown = self.0.into_iter().filter_map(|(span, d)| Some((span, levels.apply(d)?)));
        shown.map(|(span, diagnostic)| tokens(span, &diagnostic)).collect()
    }
}

fn tokens(span: Span, diagnostic: &Diagnostic) -> TokenStream {
    let text = diagnostic.text();
    match diagnostic.lint.filter(|_| !diagnostic.is_error()) {
        None => syn::Error::new(span, text).into_compile_error(),
        // On stable Rust a macro has no other way to warn.
        Some(lint) => {
            let name = syn::Ident::new(&lint.name().replace('-', "_"), span);
            let text = format!("{text}\nhelp: `#[lexer(allow({name}))]` silences this");
            quote_spanned! {span=>
                const _: () = {
                    #[deprecated(note = #text)]
                    const fn #name() {}
                    #name()
                };
            }
        }
    }
}
