//! Chooses the character that a stream puts in the place of a byte that is not UTF-8.

use super::byte_dfa::ByteDfa;

/// Characters to which few languages give a meaning of their own.
const CANDIDATES: &[u8] = b"\x7F\x1A\x01`~@$?";

/// The candidate on which the fewest states move otherwise than on U+FFFD. A comment or a string that
/// would take any strange character then takes it too, and the error covers the whole of it.
pub fn choose(dfa: &ByteDfa) -> u8 {
    let after = |state| "\u{FFFD}".bytes().fold(state, |state, byte| dfa.step(state, byte));
    let wanted: Vec<_> = (0..dfa.state_count()).map(after).collect();
    let misses =
        |byte| wanted.iter().enumerate().filter(|&(from, &to)| dfa.step(from, byte) != to).count();
    let perfect = CANDIDATES.iter().find(|&&byte| misses(byte) == 0);
    *perfect.or_else(|| CANDIDATES.iter().min_by_key(|&&byte| misses(byte))).unwrap_or(&b'?')
}
