//! The token loop, which serves slices and streams, specs and the derive.

use super::super::engine::automaton::Automaton;
use super::super::engine::cold;
use super::super::engine::machine::{Point, DEAD};
use super::super::engine::outcome::{Found, Outcome};
use super::cursor::Cursor;
use super::scan::Scan;

/// A lexer of any kind, as the token loop sees it.
pub trait Front {
    /// What may wait in its cursor.
    type Item;
    /// What only this kind of lexer keeps there.
    type Own;
    /// What a read may give in the place of a match.
    type Fault;

    /// The cursor, and the text in view.
    fn parts(&mut self) -> (&mut Cursor<Self::Item, Self::Own>, &[u8]);

    /// Whether the input ends with that text.
    fn is_complete(&self) -> bool;

    /// All that is rare, as one call out of line: whatever hinders the cursor, or else the rest of a
    /// match that got as far as `from`. `None` means that the loop is to go on.
    fn detour(&mut self, from: Point) -> Result<Option<Scan>, Self::Fault>;

    /// The next match that is not skipped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_match(&mut self, automaton: impl Automaton) -> Result<Scan, Self::Fault> {
        let numbering = automaton.tables().numbering();
        loop {
            let is_complete = self.is_complete();
            let (cursor, input) = self.parts();
            let place = &mut cursor.place;
            let mut from = Point { state: DEAD, position: place.end };
            while !place.is_hindered() {
                #[cfg(not(without = "groups"))]
                place.groups.clear();
                let Found { start, end, outcome } =
                    automaton.find(place.condition(), input, from.position, is_complete);
                if let Some(number) = numbering.number(outcome) {
                    place.seek(start..end);
                    return Ok(Scan::Token(number));
                }
                if outcome.0 == Outcome::SKIP.0 {
                    from.position = end;
                    continue;
                }
                cold();
                if outcome.0 == Outcome::UNMATCHED.0 {
                    place.seek(start..end);
                    return Ok(Scan::Unmatched);
                }
                place.seek(start..start);
                if outcome.0 == Outcome::END.0 && is_complete {
                    return Ok(Scan::End);
                }
                from = Point { state: numbering.state(outcome), position: end };
                break;
            }
            cold();
            match self.detour(from) {
                Ok(None) => {}
                Ok(Some(scan)) => return Ok(scan),
                Err(fault) => return Err(fault),
            }
        }
    }
}
