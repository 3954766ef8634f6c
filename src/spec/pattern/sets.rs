//! The sets of characters that have names, and case folding.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, HirKind};

use crate::diagnostic::{nearest, Diagnostic};

/// A set of characters. One of bytes is held as the characters with their values.
pub type Set = ClassUnicode;

const POSIX_NAMES: [&str; 12] = [
    "alnum", "alpha", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space",
    "upper", "xdigit",
];

/// The properties that a misspelt one is compared with.
const COMMON_PROPERTIES: &str = "Alphabetic Letter Lowercase Uppercase Mark Number Punctuation \
    Symbol Separator White_Space XID_Start XID_Continue ID_Start ID_Continue Emoji Latin Greek \
    Cyrillic Arabic Hebrew Han Hiragana Katakana Hangul Thai Devanagari";

pub fn range(first: char, last: char) -> Set {
    Set::new([ClassUnicodeRange::new(first, last)])
}

/// The ASCII characters of `[:name:]`.
pub fn posix(name: &str) -> Result<Set, Diagnostic> {
    let lowered = name.to_ascii_lowercase();
    let known = POSIX_NAMES.contains(&lowered.as_str());
    known.then(|| from_regex(&format!("[[:{lowered}:]]"))).flatten().ok_or_else(|| {
        Diagnostic::error(format!("unknown class `[:{name}:]`"))
            .help(format!("the classes are {}", POSIX_NAMES.join(", ")))
            .suggest(nearest(name, POSIX_NAMES).map(|meant| format!("[:{meant}:]")))
    })
}

/// The characters of `\p{name}`.
pub fn property(name: &str) -> Result<Set, Diagnostic> {
    from_regex(&format!("\\p{{{name}}}")).ok_or_else(|| {
        Diagnostic::error(format!("unknown Unicode property `{name}`"))
            .help("name a category such as `L`, a script such as `Greek`, or a property such as `XID_Start`")
            .suggest(nearest(name, COMMON_PROPERTIES.split(' ')))
    })
}

/// The characters of `\d`, `\s` or `\w`.
pub fn shorthand(letter: char, is_ascii: bool) -> Set {
    let mut set = from_regex(&format!("\\{letter}")).unwrap_or_else(Set::empty);
    if is_ascii {
        set.intersect(&range('\0', '\x7f'));
    }
    set
}

fn from_regex(pattern: &str) -> Option<Set> {
    match regex_syntax::parse(pattern).ok()?.into_kind() {
        HirKind::Class(Class::Unicode(set)) => Some(set),
        HirKind::Class(Class::Bytes(set)) => set.to_unicode_class(),
        HirKind::Literal(literal) => {
            let only = std::str::from_utf8(&literal.0).ok()?.chars().next()?;
            Some(range(only, only))
        }
        _ => None,
    }
}

/// Adds the other case of each ASCII letter, and with `is_unicode` that of every other letter.
///
/// The two kinds stay apart, or a caseless `k` would match the Kelvin sign.
pub fn fold_case(set: &mut Set, is_unicode: bool) {
    // No character past this one has a case, and folding visits each.
    const LAST_CASED: char = '\u{1ffff}';
    let parts = [Some(range('\0', '\x7f')), is_unicode.then(|| range('\u{80}', LAST_CASED))];
    for part in parts.iter().flatten() {
        let mut folded = Set::new(set.iter().copied());
        folded.intersect(part);
        folded.case_fold_simple();
        folded.intersect(part);
        set.union(&folded);
    }
}
