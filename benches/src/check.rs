//! Compares every lexer's kinds and spans with those of logos.

use common::tokens::List;
use common::{Language, Task};

use crate::entrant::{Entrant, Side};
use crate::error::Result;
use crate::inputs::Input;

/// The number of tokens, if all agree on them.
pub fn equal_tokens(language: Language, input: &Input) -> Result<usize> {
    let expected =
        Entrant::tokens(Side::Logos, language, Task::Fill, input)?.ok_or("logos has no lexer")?;
    if expected.is_empty() {
        return Err("the input has no tokens".into());
    }
    let others = Side::ALL.into_iter().filter(|&side| side != Side::Logos);
    let buffers = [Side::Derive, Side::Spec].map(|side| (side, Task::FillFromBuffer));
    for (side, task) in others.map(|side| (side, Task::Fill)).chain(buffers) {
        let Some(tokens) = Entrant::tokens(side, language, task, input)? else { continue };
        if let Some(at) = first_difference(&tokens, &expected) {
            let (name, found, wanted) = (side.name(), tokens.get(at), expected.get(at));
            return Err(
                format!("token {at} is {found:?} with {name}, but {wanted:?} with logos").into()
            );
        }
    }
    Ok(expected.len())
}

fn first_difference(one: &List, other: &List) -> Option<usize> {
    (0..=one.len()).find(|&at| one.get(at) != other.get(at))
}
