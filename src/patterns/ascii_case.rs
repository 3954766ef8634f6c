//! `ignore(ascii_case)`. Letters get their other case before any class is negated or subtracted.

use regex_syntax::ast::{
    Ast, ClassAsciiKind, ClassBracketed, ClassSet, ClassSetItem, ClassSetRange, ClassSetUnion,
    Flag, Flags, GroupKind, Literal, LiteralKind, Span,
};

/// Folds all of a regex but the parts under `(?-i)`.
pub fn fold(ast: &mut Ast, is_on: &mut bool) {
    let obey = |flags: &Flags, is_on| flags.flag_state(Flag::CaseInsensitive).unwrap_or(is_on);
    match ast {
        Ast::Flags(set) => *is_on = obey(&set.flags, *is_on),
        Ast::Group(group) => {
            let mut is_on = match &group.kind {
                GroupKind::NonCapturing(flags) => obey(flags, *is_on),
                _ => *is_on,
            };
            fold(&mut group.ast, &mut is_on);
        }
        Ast::Repetition(repeat) => fold(&mut repeat.ast, is_on),
        Ast::Concat(series) => series.asts.iter_mut().for_each(|part| fold(part, is_on)),
        Ast::Alternation(choice) => choice.asts.iter_mut().for_each(|part| fold(part, is_on)),
        Ast::ClassBracketed(class) if *is_on => fold_set(&mut class.kind),
        Ast::Literal(letter) if *is_on && letter.c.is_ascii_alphabetic() => {
            let mut kind = ClassSet::Item(ClassSetItem::Literal((**letter).clone()));
            fold_set(&mut kind);
            *ast = Ast::class_bracketed(ClassBracketed { span: letter.span, negated: false, kind });
        }
        _ => {}
    }
}

fn fold_set(set: &mut ClassSet) {
    match set {
        ClassSet::Item(item) => fold_item(item),
        ClassSet::BinaryOp(operation) => {
            fold_set(&mut operation.lhs);
            fold_set(&mut operation.rhs);
        }
    }
}

fn fold_item(item: &mut ClassSetItem) {
    let (first, last) = match item {
        ClassSetItem::Literal(only) => (only.c, only.c),
        ClassSetItem::Range(range) => (range.start.c, range.end.c),
        ClassSetItem::Bracketed(inner) => return fold_set(&mut inner.kind),
        ClassSetItem::Union(union) => return union.items.iter_mut().for_each(fold_item),
        ClassSetItem::Ascii(named) => {
            if matches!(named.kind, ClassAsciiKind::Lower | ClassAsciiKind::Upper) {
                named.kind = ClassAsciiKind::Alpha;
            }
            return;
        }
        ClassSetItem::Empty(_) | ClassSetItem::Unicode(_) | ClassSetItem::Perl(_) => return,
    };
    let span = *item.span();
    let letters = [('a', 'z'), ('A', 'Z')].map(|(a, z)| (first.max(a), last.min(z)));
    let twins = letters.into_iter().filter(|(first, last)| first <= last).map(|(first, last)| {
        ClassSetItem::Range(ClassSetRange { span, start: twin(first, span), end: twin(last, span) })
    });
    *item =
        ClassSetItem::Union(ClassSetUnion { span, items: twins.chain([item.clone()]).collect() });
}

fn twin(letter: char, span: Span) -> Literal {
    Literal { span, kind: LiteralKind::Verbatim, c: char::from(letter as u8 ^ b'a' ^ b'A') }
}
