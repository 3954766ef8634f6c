//! `#[lexer(...)]` on the enum.

use lexgen::__private::{
    Choice, ConditionId, Diagnostic, InputKind, Level, Levels, LintGroup, Positions,
};
use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{token, Attribute, Ident, Lifetime, LitBool, LitInt, LitStr, Meta, Token, Type};

use super::arguments::{self, set_once, value};
use super::callback::Callback;
use super::literal::Literal;
use super::macros;
use super::pattern::Syntax;
use super::trigger::Trigger;
use crate::report::Report;

/// The mode that every lexer has, and starts in.
const INITIAL: &str = "Initial";

#[rustfmt::skip]
const NAMES: [&str; 27] = [
    "skip", "eof", "extras", "error", "utf8", "subpattern", "type", "lifetime", "modes", "module",
    "no_std", "forbid_unsafe", "max_states", "allow", "warn", "deny", "crate", "export_dir",
    "display", "columns", "tab", "newline", "skip_bom", "buffer", "tables_only", "omit",
    "first_match",
];

/// The methods that `omit` can leave out, so that the user's own may have their names.
pub const OPTIONAL_METHODS: [&str; 5] =
    ["end_line", "end_column", "set_line", "group", "group_span"];

#[derive(Default)]
pub struct Settings {
    pub extras: Option<Type>,
    pub error: Option<Type>,
    pub error_callback: Option<Callback>,
    pub subpatterns: Vec<(Ident, Literal)>,
    pub max_states: Option<usize>,
    pub levels: Levels,
    pub display: bool,
    pub tables_only: bool,
    pub choice: Choice,
    pub positions: Positions,
    pub omitted: Vec<String>,
    /// The names of the modes, by their ids.
    pub modes: Vec<Ident>,
    pub(super) types: Vec<(Ident, Type)>,
    pub(super) lifetime: Option<SourceLifetime>,
    pub(super) module: Option<Ident>,
    pub(super) unread_rules: Vec<UnreadRule>,
    utf8: Option<bool>,
    buffer: Option<Span>,
    no_std: bool,
    forbid_unsafe: bool,
}

/// A `skip` or an `eof`. It is read last, since it may name modes that are declared after it.
pub(super) struct UnreadRule {
    pub trigger: Trigger,
    pub span: Span,
    pub arguments: TokenStream,
}

/// The value of `lifetime =`.
pub enum SourceLifetime {
    Named(Lifetime),
    /// `none`: the enum borrows nothing from the input.
    Fresh,
}

impl Settings {
    pub(super) fn read(attributes: &[Attribute], report: &mut Report) -> Settings {
        let modes = vec![Ident::new(INITIAL, Span::call_site())];
        let mut settings = Settings { modes, ..Settings::default() };
        for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("lexer")) {
            let Meta::List(list) = &attribute.meta else {
                report.error(attribute.path().span(), "expected `#[lexer(…)]`");
                continue;
            };
            let tokens = list.tokens.clone();
            arguments::for_each(tokens, report, |input, report| settings.read_one(input, report));
        }
        if let Some(span) = settings.buffer.filter(|_| !settings.uses_std()) {
            report.error(span, "the token buffer allocates, so it needs the standard library");
        }
        settings
    }

    pub fn has_buffer(&self) -> bool {
        self.buffer.is_some() && self.uses_std()
    }

    pub fn is_text(&self) -> bool {
        self.utf8.unwrap_or(true)
    }

    pub fn input(&self) -> InputKind {
        if self.is_text() {
            InputKind::Text
        } else {
            InputKind::Bytes
        }
    }

    pub fn uses_std(&self) -> bool {
        cfg!(feature = "std") && !self.no_std
    }

    pub fn uses_unsafe(&self) -> bool {
        !cfg!(feature = "forbid_unsafe") && !self.forbid_unsafe
    }

    pub fn has_modes(&self) -> bool {
        self.modes.len() > 1
    }

    pub fn all_modes(&self) -> impl Iterator<Item = ConditionId> {
        (0..self.modes.len()).map(ConditionId::new)
    }

    /// The mode of this name. If there is none, it is reported and the initial one stands in.
    pub(super) fn mode(&self, name: &Ident, report: &mut Report) -> ConditionId {
        if !self.has_modes() {
            let error = Diagnostic::error("this enum declares no modes");
            report.add(name.span(), error.help(format!("add `#[lexer(modes({name}))]`")));
        } else if let Some(index) = self.modes.iter().position(|mode| mode == name) {
            return ConditionId::new(index);
        } else {
            report.unknown(name.span(), "mode", &name.to_string(), &self.modes);
        }
        ConditionId::INITIAL
    }

    fn read_one(&mut self, input: ParseStream, report: &mut Report) -> syn::Result<()> {
        let span = input.span();
        let name =
            Ident::parse_any(input).map_err(|_| input.error("expected a setting"))?.to_string();
        let what = &format!("`{name}`");
        match name.as_str() {
            "skip" => {
                let arguments = match input.peek(token::Paren) {
                    true => arguments::list(input)?,
                    false => {
                        input.parse::<Option<Token![=]>>().and(macros::literal_tokens(input))?
                    }
                };
                let trigger = Trigger::Text(Syntax::Regex);
                self.unread_rules.push(UnreadRule { trigger, span, arguments });
            }
            "eof" => {
                let arguments = arguments::list(input)?;
                self.unread_rules.push(UnreadRule { trigger: Trigger::End, span, arguments });
            }
            "extras" => set_once(&mut self.extras, value(input)?, what, span, report),
            "error" if input.peek(token::Paren) => self.read_error(span, input, report)?,
            "error" => set_once(&mut self.error, value(input)?, what, span, report),
            "utf8" => set_once(&mut self.utf8, value::<LitBool>(input)?.value, what, span, report),
            "subpattern" => self.subpatterns.push((Ident::parse_any(input)?, value(input)?)),
            "type" => self.types.push((input.parse()?, value(input)?)),
            "lifetime" => set_once(&mut self.lifetime, value(input)?, what, span, report),
            "modes" => self.read_modes(input, report)?,
            "module" => set_once(&mut self.module, value(input)?, what, span, report),
            "display" => self.display = true,
            "buffer" => self.buffer = Some(span),
            "first_match" => self.choice = Choice::First,
            "tables_only" => self.tables_only = true,
            "omit" => self.read_omitted(input, report)?,
            "no_std" => self.no_std = true,
            "forbid_unsafe" => self.forbid_unsafe = true,
            "columns" => self.read_position(Positions::set_columns, input, report)?,
            "tab" => self.read_position(Positions::set_tab, input, report)?,
            "newline" => self.read_position(Positions::set_newline, input, report)?,
            "skip_bom" => self.positions.skips_bom = true,
            "max_states" => {
                let limit = value::<LitInt>(input)?.base10_parse()?;
                set_once(&mut self.max_states, limit, what, span, report);
            }
            "allow" => self.read_levels(Level::Allow, input, report)?,
            "warn" => self.read_levels(Level::Warn, input, report)?,
            "deny" => self.read_levels(Level::Deny, input, report)?,
            // Only logos has a use for these two.
            "crate" => drop(value::<syn::Path>(input)?),
            "export_dir" => drop(value::<LitStr>(input)?),
            "source" => {
                let error =
                    Diagnostic::error("the input is `str` or `[u8]`, and has no setting `source`");
                let note = "a class in a string then still matches whole characters; one in `b\"…\"` matches bytes";
                report.add(span, error.help("for `[u8]`, use `utf8 = false`").note(note));
                arguments::skip_rest(input)?;
            }
            _ => {
                report.unknown(span, "setting", &name, &NAMES);
                arguments::skip_rest(input)?;
            }
        }
        Ok(())
    }

    /// `(Type)`, `(Type, callback)` or `(Type, callback = callback)`
    fn read_error(
        &mut self,
        span: Span,
        input: ParseStream,
        report: &mut Report,
    ) -> syn::Result<()> {
        let (list, mut has_type) = (arguments::list(input)?, false);
        if list.is_empty() {
            report.error(span, "expected the type of errors in these parentheses");
        }
        arguments::for_each(list, report, |input, report| {
            if !std::mem::replace(&mut has_type, true) {
                set_once(&mut self.error, input.parse()?, "`error`", span, report);
                return Ok(());
            }
            let span = input.span();
            if input.peek(Ident) && input.peek2(Token![=]) {
                let name: Ident = input.parse()?;
                if name != "callback" {
                    report.unknown(span, "argument", &name.to_string(), &["callback"]);
                }
                input.parse::<Token![=]>()?;
            }
            set_once(&mut self.error_callback, input.parse()?, "the callback", span, report);
            Ok(())
        });
        Ok(())
    }

    /// A word or a number, which may stand in quotes as it does in a spec.
    fn read_position(
        &mut self,
        set: fn(&mut Positions, &str) -> Result<(), String>,
        input: ParseStream,
        report: &mut Report,
    ) -> syn::Result<()> {
        let word: TokenStream = value::<syn::Expr>(input)?.into_token_stream();
        if let Err(message) = set(&mut self.positions, word.to_string().trim_matches('"')) {
            report.error(word.span(), message);
        }
        Ok(())
    }

    fn read_modes(&mut self, input: ParseStream, report: &mut Report) -> syn::Result<()> {
        arguments::for_each(arguments::list(input)?, report, |input, report| {
            let name: Ident = input.parse()?;
            if !self.modes.contains(&name) {
                self.modes.push(name);
            } else if name != INITIAL {
                report.error(name.span(), format!("the mode `{name}` is declared twice"));
            }
            Ok(())
        });
        Ok(())
    }

    fn read_omitted(&mut self, input: ParseStream, report: &mut Report) -> syn::Result<()> {
        arguments::for_each(arguments::list(input)?, report, |input, report| {
            let name: Ident = input.parse()?;
            if !OPTIONAL_METHODS.iter().any(|method| name == method) {
                report.unknown(name.span(), "optional method", &name.to_string(), OPTIONAL_METHODS);
            }
            self.omitted.push(name.to_string());
            Ok(())
        });
        Ok(())
    }

    fn read_levels(
        &mut self,
        level: Level,
        input: ParseStream,
        report: &mut Report,
    ) -> syn::Result<()> {
        arguments::for_each(arguments::list(input)?, report, |input, report| {
            let name: Ident = input.parse()?;
            match name.to_string().parse::<LintGroup>() {
                Ok(group) => self.levels.set(group, level),
                Err(message) => report.error(name.span(), message.replace('-', "_")),
            }
            Ok(())
        });
        Ok(())
    }
}

impl Parse for SourceLifetime {
    fn parse(input: ParseStream) -> syn::Result<SourceLifetime> {
        if input.peek(Lifetime) {
            return input.parse().map(SourceLifetime::Named);
        }
        let error = input.error("expected a lifetime or `none`");
        input.parse::<Ident>().ok().filter(|word| word == "none").map(|_| Self::Fresh).ok_or(error)
    }
}
