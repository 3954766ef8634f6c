//! The lexers as lexgen's derive makes them.

include!(concat!(env!("OUT_DIR"), "/side.rs"));
