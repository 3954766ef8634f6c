//! The arguments that change what a rule matches, and the ways to write its pattern.

use lexgen_macro::Lexer;

use crate::support::assert_items;

#[test]
fn except_takes_words_out() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ", subpattern key = "if|else")]
    enum Token {
        #[regex(r"\p{L}+", except = "(?&key)|é.*", ignore(case), priority = 9)]
        Name,
        #[regex(r"\p{L}+")]
        Reserved,
        #[regex(r"[0-9]+(?-u:\b)", except = "0[0-9]+")]
        Number,
    }

    assert_items!(Token, "IF iffy Él lé", "Reserved(IF) Name(iffy) Reserved(Él) Name(lé)");
    assert_items!(Token, "0 10 01", "Number(0) Number(10) ERR(0) Number(1)");
}

#[test]
fn not_followed_by_adds_nothing_to_the_length() {
    #[derive(Lexer, Debug)]
    #[lexer(skip " ")]
    enum Token {
        #[regex("[0-9]+")]
        Integer,
        #[regex(r"[0-9]+\.", not_followed_by = "[.a-z]")]
        Real,
        #[regex(r"\.\.?")]
        Dots,
        #[token("-", followed_by = "[0-9]+", not_followed_by = "0")]
        Sign,
        #[token("-")]
        Minus,
        #[regex("'.*?'", not_followed_by = r"\w")]
        Quoted,
    }

    assert_items!(Token, "'l'été' '€'", "Quoted('l'été') Quoted('€')");
    assert_items!(Token, "1. 1..2 3.", "Real(1.) Integer(1) Dots(..) Integer(2) Real(3.)");
    assert_items!(Token, "-10 -01", "Sign(-) Integer(10) Minus(-) Integer(01)");
}

#[test]
fn ascii_case_folds_only_ascii() {
    #[derive(Lexer, Debug)]
    #[lexer(skip(" |x", ignore(ascii_case)))]
    enum Token {
        #[token("ask", ignore(ascii_case), priority = 9)]
        Ascii,
        #[token("ask", ignore(case))]
        Unicode,
        #[regex("1[^k-m[:upper:]]|2é|3(?-i:a)b|4[\u{80}-\u{ffff}]", ignore(ascii_case))]
        Other,
        #[regex(".", priority = 0)]
        Any,
    }

    assert_items!(Token, "AsK X aſ\u{212a}", "Ascii(AsK) Unicode(aſ\u{212a})");
    assert_items!(Token, "1\u{212a} 1a 2É", "Other(1\u{212a}) Any(1) Any(a) Any(2) Any(É)");
    assert_items!(Token, "3aB 3Ab 4k", "Other(3aB) Any(3) Any(A) Any(b) Any(4) Any(k)");
}

#[test]
fn a_subpattern_that_is_a_class_may_stand_in_one() {
    #[derive(Lexer, Debug)]
    #[lexer(subpattern stop = "[,;]", subpattern wide = "é|€", subpattern both = "[(?&stop)(?&wide)]")]
    enum Token {
        #[regex("[^(?&both)]+")]
        Field,
        #[regex("(?&both)")]
        Stop,
    }

    assert_items!(Token, "(?u:a);b€", "Field((?u:a)) Stop(;) Field(b) Stop(€)");
}

#[test]
fn a_pattern_may_be_concatenated_or_stringified() {
    macro_rules! lexer {
        ($digit:expr, $($variant:ident $text:tt)*) => {
            #[derive(Lexer, Debug)]
            #[lexer(skip concat!(' ', "+"))]
            enum Token {
                $(#[token(stringify!($text))] $variant,)*
                #[regex(core::concat!($digit, "{", 2, "}", stringify!(px)), except = concat!(0, ".*"))]
                Size,
            }
        };
    }
    lexer!(concat!("[0-9]"), Let let Add += Arrow =>);

    assert_items!(Token, "let += 12px =>", "Let(let) Add(+=) Size(12px) Arrow(=>)");
}

#[test]
fn a_lexer_with_only_tables_gives_the_same_items() {
    macro_rules! lexer {
        ($name:ident $(, $setting:ident)?) => {
            #[derive(lexgen_macro::Lexer, Debug)]
            #[lexer(skip " +" $(, $setting)?)]
            enum $name {
                #[token("if")]
                If,
                #[regex(r"\p{L}+")]
                Name,
                #[regex(r"[0-9]+(\.[0-9]+)?")]
                Number,
            }
        };
    }
    lexer!(Usual);
    lexer!(Plain, tables_only);

    let text = "if iffy año 1.5 2. ¿ if";
    let usual = format!("{:?}", Vec::from_iter(Usual::lexer(text).spanned()));
    assert_eq!(format!("{:?}", Vec::from_iter(Plain::lexer(text).spanned())), usual);
    assert_eq!(usual.matches("Err").count(), 2);
}
