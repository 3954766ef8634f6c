//! Keeps `syn`, which recurses, within its stack.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

use super::error::SyntaxError;

/// The greatest [`depth`] that is parsed.
const MAX_DEPTH: usize = 8000;

/// Room for one level of `syn` in a debug build, twice over.
const STACK_PER_LEVEL: usize = 64 << 10;

/// Runs `work`, which may parse any of these pieces of code.
pub fn with_stack_for<'c, T: Send>(
    pieces: impl Iterator<Item = &'c str>,
    work: impl Fn() -> T + Sync,
) -> T {
    let depths = pieces.filter_map(|code| depth(&code.parse().ok()?).ok());
    let thread = std::thread::Builder::new();
    let thread = thread.stack_size((depths.max().unwrap_or(0) + 32) * STACK_PER_LEVEL);
    std::thread::scope(|scope| match thread.spawn_scoped(scope, &work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => work(),
    })
}

pub fn check(tokens: &TokenStream) -> Result<(), SyntaxError> {
    depth(tokens).map(drop).map_err(|span| SyntaxError {
        span: span.byte_range().start..span.byte_range().start + 1,
        message: format!("code may nest or chain at most {MAX_DEPTH} tokens deep"),
    })
}

/// A bound on the depth of the syntax tree: the most tokens that lie between the start of a statement,
/// item or list element and any point within it. Fails at the token that passes the limit.
fn depth(tokens: &TokenStream) -> Result<usize, Span> {
    let (mut pending, mut deepest) = (vec![(tokens.clone(), 0)], 0);
    while let Some((tokens, base)) = pending.pop() {
        // Commas between `<` and `>`, or between bars, do not end an element.
        let (mut run, mut may_be_open, mut previous) = (0, false, ' ');
        for token in tokens {
            let symbol = match &token {
                TokenTree::Punct(punct) => punct.as_char(),
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => '}',
                TokenTree::Ident(word) if !["else", "as", "in"].iter().any(|w| word == w) => 'a',
                _ => ' ',
            };
            may_be_open |= matches!(symbol, '<' | '|');
            match (std::mem::replace(&mut previous, symbol), symbol) {
                (_, ',') if may_be_open => {}
                (_, ';' | ',') | ('=', '>') | ('}', 'a' | '#') => (run, may_be_open) = (0, false),
                _ => {}
            }
            run += 1;
            deepest = deepest.max(base + run);
            if deepest > MAX_DEPTH {
                return Err(token.span());
            }
            if let TokenTree::Group(group) = token {
                pending.push((group.stream(), base + run));
            }
        }
    }
    Ok(deepest)
}
