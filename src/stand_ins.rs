//! What stands in for the generated half of a spec's lexer, so that its templates can be linted.

pub mod condition {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub enum Condition {
        Initial,
    }

    pub const CONDITIONS: [Condition; 1] = [Condition::Initial];
}

pub mod markers {
    pub type First = [(); 0];
    pub use {First as EndColumn, First as SetLine, First as Source};
    pub use {First as Checkpoint, First as EndLine, First as Peek, First as Rewind};
}

pub mod automaton {
    use crate::buffer::bitmaps::Bitmaps;
    use crate::buffer::Swept;
    use crate::engine::automaton::Automaton;
    use crate::engine::lanes::Fused;
    use crate::engine::tables::Tables;
    use crate::runtime::ruler::{Ruled, Ruler};

    #[derive(Clone, Copy)]
    pub struct Dfa;

    impl Automaton for Dfa {
        fn tables(&self) -> &Tables<'_> {
            unreachable!("this front is never run")
        }
    }

    impl Swept for Dfa {
        fn bitmaps(&self) -> &Bitmaps<'_> {
            unreachable!("this front is never run")
        }

        fn fused(&self) -> Option<&Fused<'_>> {
            unreachable!("this front is never run")
        }
    }

    impl Ruled for Dfa {
        fn ruler(&self) -> Ruler {
            unreachable!("this front is never run")
        }
    }
}
