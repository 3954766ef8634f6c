//! One rule: `#[token]`, `#[regex]`, `#[eof]`, or `skip` or `eof` on the enum.

use lexgen::__private::{ConditionId, Diagnostic};
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{token, Ident, Lit, LitStr, Token};

use super::arguments::{self, set_once, value};
use super::callback::Callback;
use super::fields::Field;
use super::literal::Literal;
use super::pattern::Pattern;
use super::settings::Settings;
use super::trigger::Trigger;
use crate::report::Report;

const ANY_RULE: [&str; 6] = ["callback", "name", "mode", "switch", "push", "pop"];

pub struct Rule {
    /// `None` stands for the end of the input.
    pub pattern: Option<Pattern>,
    pub target: Target,
    pub callback: Option<Callback>,
    /// The modes in which it is active, if it names any.
    pub modes: Option<Vec<ConditionId>>,
    pub change: Option<Change>,
    /// What `Display` shows for its variant.
    pub name: Option<LitStr>,
    /// Its literal, or else its attribute.
    pub span: Span,
}

/// What a match becomes.
#[derive(Clone)]
pub enum Target {
    /// It is skipped.
    Nothing,
    /// This variant, which has no field.
    Unit(Ident),
    /// This variant, which has one.
    Field(Ident),
    /// This variant, whose fields are filled from the groups.
    Fields(Ident, Vec<Field>),
    /// The rule or its variant was reported. It is checked further, but makes no token.
    Faulty,
}

/// What a match does to the mode, before any callback runs.
#[derive(Clone, Copy)]
pub enum Change {
    Switch(ConditionId),
    Push(ConditionId),
    Pop,
}

impl Rule {
    pub(super) fn read(
        trigger: Trigger,
        target: Target,
        span: Span,
        tokens: TokenStream,
        settings: &Settings,
        report: &mut Report,
    ) -> Option<Rule> {
        let mut rule = Rule {
            pattern: None,
            target,
            callback: None,
            modes: None,
            change: None,
            name: None,
            span,
        };
        let earlier_errors = report.error_count();
        arguments::for_each(tokens, report, |input, report| match trigger {
            Trigger::Text(syntax) if rule.pattern.is_none() => {
                let literal: Literal = input.parse()?;
                rule.span = literal.span;
                rule.pattern = Some(Pattern::new(literal, syntax));
                Ok(())
            }
            _ => rule.read_argument(input, settings, report),
        });
        let is_well_formed = report.error_count() == earlier_errors;
        if !is_well_formed {
            rule.target = Target::Faulty;
        }
        let lacks_pattern = trigger != Trigger::End && rule.pattern.is_none();
        if lacks_pattern && is_well_formed {
            report.error(span, "this rule needs a pattern: a string in parentheses");
        }
        (!lacks_pattern).then_some(rule)
    }

    /// Whether the rule only makes a token of its match, or only skips it, if it has these groups.
    pub fn is_constant(&self, groups: Option<&[String]>) -> bool {
        self.pattern.is_some()
            && self.callback.is_none()
            && self.change.is_none()
            && groups.is_none_or(<[_]>::is_empty)
            && !matches!(self.target, Target::Fields(..))
    }

    fn read_argument(
        &mut self,
        input: ParseStream,
        settings: &Settings,
        report: &mut Report,
    ) -> syn::Result<()> {
        let span = input.span();
        if !is_named(input, settings) {
            if input.peek(Lit) {
                let message = "expected a callback; each pattern needs an attribute of its own";
                report.error(span, message);
                return arguments::skip_rest(input);
            }
            set_once(&mut self.callback, input.parse()?, "the callback", span, report);
            return Ok(());
        }
        let name = Ident::parse_any(input)?.to_string();
        match name.as_str() {
            "callback" => set_once(&mut self.callback, value(input)?, "the callback", span, report),
            "name" => {
                set_once(&mut self.name, value(input)?, "`name`", span, report);
                if matches!(self.target, Target::Nothing) {
                    report.error(span, "this rule makes no token, so it has no use for a name");
                } else if !settings.display {
                    let error = Diagnostic::error(
                        "`name` is what `Display` shows, but that is not derived",
                    );
                    report.add(span, error.help("add `#[lexer(display)]` to the enum"));
                }
            }
            "mode" => {
                let modes = read_modes(input, settings, report)?;
                set_once(&mut self.modes, modes, "`mode`", span, report);
            }
            "switch" | "push" | "pop" => {
                let change = match name.as_str() {
                    "switch" => Change::Switch(settings.mode(&value(input)?, report)),
                    "push" => Change::Push(settings.mode(&value(input)?, report)),
                    _ => Change::Pop,
                };
                set_once(&mut self.change, change, "a change of mode", span, report);
            }
            _ => match &mut self.pattern {
                Some(pattern) if Pattern::ARGUMENTS.contains(&name.as_str()) => {
                    let is_skip = matches!(self.target, Target::Nothing);
                    pattern.read_argument((&name, span), is_skip, input, report)?;
                }
                pattern => {
                    let more = if pattern.is_some() { &Pattern::ARGUMENTS[..] } else { &[] };
                    report.unknown(span, "argument", &name, ANY_RULE.iter().chain(more));
                    arguments::skip_rest(input)?;
                }
            },
        }
        Ok(())
    }
}

/// Whether a named argument comes next, and not a callback. Without modes, `pop` is a function.
fn is_named(input: ParseStream, settings: &Settings) -> bool {
    let Some((name, rest)) = input.cursor().ident() else { return false };
    let is_alone = rest.eof() || rest.punct().is_some_and(|(punct, _)| punct.as_char() == ',');
    input.peek2(Token![=])
        || input.peek2(token::Paren)
        || name == "pop" && is_alone && settings.has_modes()
}

/// `= A`, `(A, B)` or `(*)`
fn read_modes(
    input: ParseStream,
    settings: &Settings,
    report: &mut Report,
) -> syn::Result<Vec<ConditionId>> {
    let mut modes = Vec::new();
    let mut read_one = |input: ParseStream, report: &mut Report| {
        match input.parse::<Option<Token![*]>>()? {
            Some(_) => modes.extend(settings.all_modes()),
            None => modes.push(settings.mode(&input.parse()?, report)),
        }
        Ok(())
    };
    if input.peek(token::Paren) {
        let (span, list) = (input.span(), arguments::list(input)?);
        if list.is_empty() {
            report.error(span, "expected the names of modes, or `*` for all");
        }
        arguments::for_each(list, report, read_one);
    } else {
        input.parse::<Token![=]>()?;
        read_one(input, report)?;
    }
    modes.sort_unstable();
    modes.dedup();
    Ok(modes)
}
