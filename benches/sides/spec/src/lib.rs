//! The lexers as lexgen makes them from specs.

include!(concat!(env!("OUT_DIR"), "/side.rs"));
