//! A type for each kind of index, so that one cannot be taken for another.

/// Defines an index type that is four bytes wide.
macro_rules! id_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub struct $name(u32);

        impl $name {
            /// The id of the item at this index. The limits keep every index far below 2³².
            #[inline(always)]
            pub const fn new(index: usize) -> Self {
                assert!(index <= u32::MAX as usize);
                Self(index as u32)
            }

            /// The item's index, counted from 0.
            #[inline(always)]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl std::hash::Hash for $name {
            fn hash<H: std::hash::Hasher>(&self, hasher: &mut H) {
                hasher.write_u32(self.0);
            }

            /// Subsets are long lists of ids. Folding one first spares the hasher a call for each.
            fn hash_slice<H: std::hash::Hasher>(ids: &[Self], hasher: &mut H) {
                let mut digest = 0_u64;
                for id in ids {
                    digest = (digest ^ digest >> 29 ^ id.0 as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
                }
                hasher.write_u64(digest);
            }
        }
    };
}

pub(crate) use id_type;

/// The place of an item in a list, to which it is added if it is new.
pub fn place_in<T: PartialEq>(list: &mut Vec<T>, item: T) -> usize {
    list.iter().position(|known| *known == item).unwrap_or_else(|| {
        list.push(item);
        list.len() - 1
    })
}
