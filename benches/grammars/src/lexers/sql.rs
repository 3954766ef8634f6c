//! SQL, with about 300 keywords in any case.

use common::{words, Language};

use super::c::{BLOCK_COMMENT, NAME};
use crate::grammar::Grammar;
use crate::rule::{caseless, skip, token};

pub fn plain() -> Grammar {
    let others = [
        token(NAME),
        token(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?"),
        token(r"'([^']|'')*'"),
        token(r#""[^"]*""#),
        token(r"\$[0-9]+"),
        skip(r"[ \t\r\n]+"),
        skip(r"--[^\n]*"),
        skip(BLOCK_COMMENT),
    ];
    Grammar::new(
        Language::Sql,
        words::SQL_OPERATORS,
        words::sql_keywords().map(caseless).chain(others),
    )
}
