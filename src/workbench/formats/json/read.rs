//! Reads JSON, from a file of its own or from within a page or a picture.

use serde_json::Value;

use super::write::string;
use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::error::Error;
use crate::workbench::formats::draft::{no_symbol, Draft};
use crate::workbench::formats::gr::productions::{Item, Productions};
use crate::workbench::formats::label::{Footnotes, Label};
use crate::workbench::formats::reading::{self, retyped};
use crate::workbench::formats::regex;
use crate::workbench::model::automaton::Automaton;
use crate::workbench::model::form::Form;
use crate::workbench::model::grammar::Grammar;
use crate::workbench::model::symbols::Symbols;
use crate::workbench::notation::regex::Syntax;

/// The JSON that an HTML page or an SVG picture of lexgen's carries.
pub fn embedded(text: &str) -> Option<&str> {
    let (_, rest) = text.split_once(r#" id="lexgen-automaton">"#)?;
    Some(rest.split_once('<')?.0)
}

pub fn read(source: &Source) -> Result<Form, Error> {
    let value: Value = reading::read(source, |source| {
        serde_json::from_str(source.text()).map_err(|error| {
            let lines = source.text().split_inclusive('\n').take(error.line().saturating_sub(1));
            let at = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
            let at = at.min(source.text().len() - 1);
            Diagnostic::error(format!("this is not JSON: {error}")).at(at..at)
        })
    })?;
    let json = Json { value: &value, source };
    if let Some(text) = value["regex"].as_str() {
        let is_named = |syntax: &Syntax| value["syntax"] == syntax.name();
        let syntax = [Syntax::Lex, Syntax::Plus, Syntax::Slash].into_iter().find(is_named);
        return regex::read(&retyped(source, text), syntax, &mut Vec::new()).map(Form::Regex);
    }
    reading::read(source, |_| match value.get("productions") {
        Some(_) => json.grammar().map(Form::Grammar),
        None => json.automaton().map(Form::Automaton),
    })
}

/// A value, and the text in which to look for it when it is at fault.
#[derive(Clone, Copy)]
struct Json<'j> {
    value: &'j Value,
    source: &'j Source,
}

impl<'j> Json<'j> {
    fn automaton(self) -> Result<Automaton, Diagnostic> {
        let mut draft = Draft::default();
        for state in self.list("states")? {
            draft.state(&state.name()?);
        }
        let known = |draft: &Draft, state: Json| {
            let name = state.name()?;
            draft
                .find(&name)
                .ok_or_else(|| state.fault(format!("`states` has no {}", string(&name))))
        };
        draft.start(known(&draft, self.field("start")?)?, "");
        for state in self.list("accepting")? {
            draft.accept(known(&draft, state)?);
        }
        for transition in self.list("transitions")? {
            let (from, to) = (transition.field("from")?, transition.field("to")?);
            let (from, to) = (known(&draft, from)?, known(&draft, to)?);
            draft.connect(from, &transition.field("symbol")?.label()?, to, Span::default())?;
        }
        let alphabet = self.list("alphabet").into_iter().flatten().map(Json::label);
        let alphabet = alphabet.collect::<Result<Vec<_>, _>>()?;
        draft.declared = alphabet.iter().flat_map(|label| label.symbols.ranges()).collect();
        draft.finish("")
    }

    fn grammar(self) -> Result<Grammar, Diagnostic> {
        let mut productions = Productions::default();
        let declare = |productions: &mut Productions, name: Json| {
            let declared = productions.declare(&name.name()?, Span::default());
            declared.map_err(|_| name.fault("this is not the name of a nonterminal".to_owned()))
        };
        for name in [self.field("start")?].into_iter().chain(self.list("nonterminals")?) {
            declare(&mut productions, name)?;
        }
        for production in self.list("productions")? {
            let left = declare(&mut productions, production.field("left")?)?;
            let terminals = production.list("terminals")?.map(Json::label);
            let terminals =
                terminals.collect::<Result<Vec<_>, _>>()?.into_iter().filter(|on| !on.lambda);
            let mut items: Vec<_> = terminals.map(|on| Item::Terminal(on.symbols)).collect();
            if let Some(name) = production.field("nonterminal").ok().filter(|n| !n.value.is_null())
            {
                let place = if self.value["linearity"] == "left" { 0 } else { items.len() };
                items.insert(place, Item::Nonterminal(declare(&mut productions, name)?));
            }
            productions.add(left, items, Span::default())?;
        }
        productions.finish()
    }

    fn field(self, key: &str) -> Result<Json<'j>, Diagnostic> {
        let missing = || Diagnostic::error(format!("an object of this JSON lacks `{key}`"));
        let value = self.value.get(key).ok_or_else(|| missing().at(Span::default()))?;
        Ok(Json { value, ..self })
    }

    fn list(self, key: &str) -> Result<impl Iterator<Item = Json<'j>>, Diagnostic> {
        let field = self.field(key)?;
        let values =
            field.value.as_array().ok_or_else(|| field.fault(format!("`{key}` must be a list")))?;
        Ok(values.iter().map(move |value| Json { value, ..self }))
    }

    fn name(self) -> Result<String, Diagnostic> {
        match self.value {
            Value::String(name) if !name.trim().is_empty() => Ok(name.trim().to_owned()),
            Value::Number(number) => Ok(number.to_string()),
            _ => Err(self.fault("expected a name".to_owned())),
        }
    }

    fn label(self) -> Result<Label, Diagnostic> {
        let text = match self.value {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        match text.parse() {
            Ok(symbol) => Ok(Label { symbols: Symbols::one(symbol), lambda: false }),
            _ if text.is_empty() => Ok(Label { lambda: true, ..Label::default() }),
            _ => Footnotes::default().read(&text).ok_or_else(|| no_symbol(&text, self.span())),
        }
    }

    fn fault(self, message: String) -> Diagnostic {
        Diagnostic::error(message).at(self.span())
    }

    /// The first place where such a value is written.
    fn span(self) -> Span {
        let written = self.value.to_string();
        self.source
            .text()
            .find(&written)
            .map_or(Span::default(), |at| Span::new(at, at + written.len()))
    }
}
