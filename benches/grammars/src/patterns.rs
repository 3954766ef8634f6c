//! Spells a pattern with nothing but classes and brackets, which lexgen, flex and re2c read alike.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

/// For lexgen, whose classes hold characters.
pub fn as_chars(pattern: &str) -> String {
    spell(&parse(pattern), &|class| {
        let ranges = class.iter().map(|range| (u32::from(range.start()), u32::from(range.end())));
        let ranges = ranges.map(|(first, last)| format!("\\u{{{first:x}}}-\\u{{{last:x}}}"));
        format!("[{}]", ranges.collect::<String>())
    })
}

/// For flex and re2c, which are given UTF-8 byte by byte.
pub fn as_bytes(pattern: &str) -> String {
    spell(&parse(pattern), &|class| {
        let sequences = class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end()));
        let choices = sequences.map(|sequence| {
            let bytes = sequence.as_slice().iter();
            bytes.map(|range| format!("[\\x{:02x}-\\x{:02x}]", range.start, range.end)).collect()
        });
        format!("({})", choices.collect::<Vec<String>>().join("|"))
    })
}

fn parse(pattern: &str) -> Hir {
    regex_syntax::parse(pattern).expect("the grammars have valid patterns")
}

fn spell(hir: &Hir, class: &dyn Fn(&ClassUnicode) -> String) -> String {
    let all = |parts: &[Hir]| parts.iter().map(|part| spell(part, class)).collect::<Vec<_>>();
    match hir.kind() {
        HirKind::Literal(text) => {
            let single = |c| class(&ClassUnicode::new([ClassUnicodeRange::new(c, c)]));
            String::from_utf8_lossy(&text.0).chars().map(single).collect()
        }
        HirKind::Class(Class::Unicode(set)) => class(set),
        HirKind::Capture(group) => spell(&group.sub, class),
        HirKind::Concat(parts) => all(parts).concat(),
        HirKind::Alternation(parts) => format!("({})", all(parts).join("|")),
        HirKind::Repetition(repeat) => {
            let operator = match (repeat.min, repeat.max) {
                (0, None) => "*".to_owned(),
                (1, None) => "+".to_owned(),
                (min, None) => format!("{{{min},}}"),
                (min, Some(max)) => format!("{{{min},{max}}}"),
            };
            format!("({}){operator}", spell(&repeat.sub, class))
        }
        other => panic!("no grammar uses {other:?}"),
    }
}
