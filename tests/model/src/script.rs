//! The user state of every lexer here. It decides what the next callback or action calls.

use crate::dice::Dice;

/// Scripts are empty after this many, so that lexing ends.
const MOST_SCRIPTS: u32 = 200;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Scripts {
    seed: u32,
    /// A bit for each call that this case makes. With few, each is made often.
    kinds: u32,
    /// How many scripts have run.
    pub count: u32,
}

/// Calls, each with a small number for its argument.
pub type Script<C> = Vec<(C, usize)>;

impl Scripts {
    pub fn random(dice: &mut Dice) -> Scripts {
        let odds = dice.pick(&[2, 3, 6]);
        let kinds = (0..32).map(|bit| u32::from(!dice.one_in(odds)) << bit).sum();
        Scripts { seed: dice.below(1 << 30) as u32, kinds, count: 0 }
    }

    /// The next script, and a number for how its rule ends.
    pub fn next<C: Copy>(&mut self, calls: &[C]) -> (Script<C>, usize) {
        self.count += 1;
        let choices = [self.seed.to_le_bytes(), self.count.to_le_bytes()].concat();
        let dice = &mut Dice::new(&choices);
        choices.iter().for_each(|_| _ = dice.below(2));
        let script = if self.count < MOST_SCRIPTS { self.draw(dice, calls) } else { Vec::new() };
        (script, dice.below(8))
    }

    pub fn draw<C: Copy>(&self, dice: &mut Dice, calls: &[C]) -> Script<C> {
        let draws = (0..dice.below(6)).map(|_| (dice.below(calls.len()), dice.below(7)));
        let draws = draws.filter(|(index, _)| self.kinds >> index & 1 == 1);
        draws.map(|(index, number)| (calls[index], number)).collect()
    }

    /// Leaves out the call at this place of the list.
    pub fn forbid(&mut self, index: usize) {
        self.kinds &= !(1 << index);
    }
}
