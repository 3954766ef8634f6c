//! The lexers as lexgen makes them from specs.

include!(concat!(env!("OUT_DIR"), "/side.rs"));

/// The length of the file that `four_rules.l` becomes.
pub fn lines_of_four_rules() -> usize {
    include_str!(concat!(env!("OUT_DIR"), "/four_rules.rs")).lines().count()
}
