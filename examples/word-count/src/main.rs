//! The whole program is in `main.l`.

include!(concat!(env!("OUT_DIR"), "/main.rs"));
