//! The ways to make one set of two.

/// An operation on two languages, or on two classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// What is in either.
    Union,
    /// What is in both.
    Intersection,
    /// What is in the first and not in the second.
    Difference,
}

impl Operation {
    /// Whether something is in the result, given whether it is in each operand.
    pub fn holds(self, [first, second]: [bool; 2]) -> bool {
        match self {
            Operation::Union => first || second,
            Operation::Intersection => first && second,
            Operation::Difference => first && !second,
        }
    }
}
