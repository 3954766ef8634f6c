//! The words of steps, traces and answers, in each language that they can be given in.
//!
//! Each language has one file with one `match` over every [`Phrase`], so a phrase that a language
//! lacks does not compile. Errors and warnings are not phrases: they are always in English.

mod english;
mod phrase;
mod spanish;

pub use phrase::Phrase;

/// The human language of steps, traces and answers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English.
    #[default]
    English,
    /// Spanish, in the terms of its courses: AFD, AFND-λ, clausura, conjunto cociente.
    Spanish,
}

/// The sign with which the empty word is written. Either is read, whichever is chosen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EmptySign {
    /// `λ`
    #[default]
    Lambda,
    /// `ε`
    Epsilon,
}

/// All that decides how a phrase comes out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wording {
    pub lang: Lang,
    pub sign: EmptySign,
}

impl Wording {
    /// The sign of the empty word.
    pub fn empty(self) -> &'static str {
        match self.sign {
            EmptySign::Lambda => "λ",
            EmptySign::Epsilon => "ε",
        }
    }

    /// The headings of a phrase that is a row of them.
    pub fn headings(self, phrase: Phrase) -> Vec<String> {
        self.say(phrase).split('\t').map(String::from).collect()
    }

    pub fn say(self, phrase: Phrase) -> String {
        match self.lang {
            Lang::English => english::say(phrase, self.empty()),
            Lang::Spanish => spanish::say(phrase, self.empty()),
        }
    }
}
