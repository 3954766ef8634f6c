//! The lexers as logos makes them. This crate does not depend on lexgen, so it is compiled once.

include!(concat!(env!("OUT_DIR"), "/side.rs"));
