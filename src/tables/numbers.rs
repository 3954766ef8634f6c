//! Lists of numbers, stored no wider than they need.

use crate::engine::machine::Cells;

/// Little-endian numbers of one, two or four bytes each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    width: usize,
    bytes: Vec<u8>,
}

impl Numbers {
    /// Stores `values`. The loops are spelt out, since the derive runs them unoptimized.
    pub fn new(values: &[u32]) -> Numbers {
        let mut bits = 0;
        for value in values {
            bits |= *value;
        }
        let width = match bits {
            0..=0xFF => 1,
            0x100..=0xFFFF => 2,
            _ => 4,
        };
        let mut bytes = vec![0; values.len() * width];
        let (cells, mut index) = (bytes.as_mut_slice(), 0);
        while index < cells.len() {
            cells[index] = (values[index / width] >> (index % width * 8)) as u8;
            index += 1;
        }
        Numbers { width, bytes }
    }

    /// Stores 0 for `None` and otherwise the number plus one.
    pub fn optional(values: impl Iterator<Item = Option<usize>>) -> Numbers {
        values.map(|value| value.map_or(0, |number| number + 1)).collect()
    }

    /// The bytes of each number.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The stored form.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// How many numbers there are.
    pub fn count(&self) -> usize {
        self.cells().count()
    }

    /// The numbers.
    pub fn values(&self) -> impl Iterator<Item = usize> + '_ {
        (0..self.count()).map(|index| self.cells().get(index))
    }

    /// The engine's view of them.
    pub fn cells(&self) -> Cells<'_> {
        Cells { width: self.width, bytes: &self.bytes }
    }
}

impl FromIterator<usize> for Numbers {
    fn from_iter<I: IntoIterator<Item = usize>>(values: I) -> Numbers {
        let narrow = |value| u32::try_from(value).expect("the state limit keeps tables below 2³²");
        Numbers::new(&values.into_iter().map(narrow).collect::<Vec<_>>())
    }
}
