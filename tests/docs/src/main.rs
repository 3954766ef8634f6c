//! Runs the program of a page that the variable `PROGRAM` names, or else `lexgen`.

#![deny(warnings)]

use std::process::ExitCode;

macro_rules! programs {
    ($($name:ident),*) => {
        $(mod $name {
            include!(concat!(env!("OUT_DIR"), "/", stringify!($name), "/mod.rs"));
        })*

        fn main() -> ExitCode {
            match std::env::var("PROGRAM").as_deref() {
                $(Ok(stringify!($name)) => $name::run(),)*
                _ => return lexgen::cli::main(),
            }
            ExitCode::SUCCESS
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/programs.rs"));
