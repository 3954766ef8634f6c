//! As much of XML as JFLAP's files need: elements, their attributes and their text.

use std::collections::HashMap;
use std::error::Error;

use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::workbench::notation::labels;

/// All elements in one list, so that no depth of nesting makes anything recurse.
pub struct Document(Vec<Element>);

#[derive(Default)]
pub struct Element {
    pub name: String,
    pub attributes: HashMap<String, String>,
    /// The text directly inside it.
    pub text: String,
    /// Its opening tag.
    pub span: Span,
    children: Vec<usize>,
}

type Fault = Box<dyn Error>;

impl Document {
    pub fn parse(source: &Source) -> Result<Document, Diagnostic> {
        let mut reader = Reader::from_str(source.text());
        reader.config_mut().expand_empty_elements = true;
        let mut document = Document(vec![Element::default()]);
        let mut open = vec![0];
        loop {
            let start = reader.buffer_position() as usize;
            let event = reader.read_event();
            let span = Span::new(start, reader.buffer_position() as usize);
            let added = match event {
                Ok(Event::Eof) => break,
                Ok(event) => document.add(event, span, &mut open),
                Err(error) => Err(error.into()),
            };
            added.map_err(|why| Diagnostic::error(format!("this is not XML: {why}")).at(span))?;
        }
        match open[1..].last().map(|&index| &document.0[index]) {
            Some(Element { name, span, .. }) => {
                Err(Diagnostic::error(format!("`<{name}>` is never closed")).at(*span))
            }
            None => Ok(document),
        }
    }

    /// What stands outside all tags. Its child is the root element.
    pub fn top(&self) -> &Element {
        &self.0[0]
    }

    pub fn children<'d>(
        &'d self,
        parent: &'d Element,
        name: &'d str,
    ) -> impl Iterator<Item = &'d Element> {
        parent.children.iter().map(|&index| &self.0[index]).filter(move |child| child.name == name)
    }

    pub fn child<'d>(&'d self, parent: &'d Element, name: &'d str) -> Option<&'d Element> {
        self.children(parent, name).next()
    }

    pub fn required<'d>(
        &'d self,
        parent: &'d Element,
        name: &'d str,
    ) -> Result<&'d Element, Diagnostic> {
        let missing = || Diagnostic::error(format!("this {} has no `<{name}>`", parent.name));
        self.child(parent, name).ok_or_else(|| missing().at(parent.span))
    }

    /// `open` lists the elements whose end has not come yet, from the top down.
    fn add(&mut self, event: Event, span: Span, open: &mut Vec<usize>) -> Result<(), Fault> {
        let next = self.0.len();
        let current = &mut self.0[*open.last().ok_or("an end tag has no start")?];
        match event {
            Event::Start(tag) => {
                current.children.push(next);
                open.push(next);
                self.0.push(element(&tag, span)?);
            }
            Event::End(_) => drop(open.pop()),
            Event::Text(text) => current.text += &text.decode()?,
            Event::CData(text) => current.text += &text.decode()?,
            Event::GeneralRef(reference) => current.text += &resolve(&reference)?,
            _ => {}
        }
        Ok(())
    }
}

fn element(tag: &BytesStart, span: Span) -> Result<Element, Fault> {
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let mut attributes = HashMap::new();
    for attribute in tag.attributes() {
        let attribute = attribute?;
        let value = attribute.normalized_value(XmlVersion::Implicit1_0)?;
        attributes.insert(text(attribute.key.as_ref()), value.into_owned());
    }
    Ok(Element { name: text(tag.name().as_ref()), attributes, span, ..Element::default() })
}

fn resolve(reference: &BytesRef) -> Result<String, Fault> {
    if let Some(character) = reference.resolve_char_ref()? {
        return Ok(character.into());
    }
    let name = reference.decode()?;
    Ok(resolve_predefined_entity(&name).ok_or_else(|| format!("`&{name};` is unknown"))?.to_owned())
}

/// The character of the entity that starts a text, such as `&lt;`, `&#955;` or HTML's `&rarr;`, and
/// the entity's length.
pub fn entity(text: &str) -> Option<(char, usize)> {
    const MAX_LENGTH: usize = 12;
    let rest = text.strip_prefix('&')?;
    let name = &rest[..rest.bytes().take(MAX_LENGTH).position(|byte| byte == b';')?];
    let character = match name {
        "rarr" => '→',
        "lambda" => 'λ',
        "epsilon" => 'ε',
        "delta" => 'δ',
        "empty" => '∅',
        "nbsp" => ' ',
        _ => resolve(&BytesRef::new(name)).ok()?.chars().next()?,
    };
    Some((character, name.len() + 2))
}

/// The text with each [`entity`] replaced by its character.
pub fn unescape(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some(next) = text.chars().next() {
        let (character, length) = entity(text).unwrap_or((next, next.len_utf8()));
        plain.push(character);
        text = &text[length..];
    }
    plain
}

/// Whether XML has any way to write the character.
pub fn can_hold(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// Text for an element or an attribute, of characters that XML [can hold](can_hold).
pub fn escape(text: &str) -> String {
    let escaped = quick_xml::escape::escape(text);
    let characters = escaped.chars().map(|character| match character {
        _ if character == ' ' || labels::is_visible(character) => character.to_string(),
        _ => format!("&#{};", u32::from(character)),
    });
    characters.collect()
}
