//! A spec's front of the run time: its errors, its input, and the handle that actions use.

mod ahead;
#[cfg(not(without = "constants"))]
mod constants;
mod drive;
mod error;
#[cfg(not(without = "main"))]
mod filter;
#[cfg(not(without = "groups"))]
mod groups;
mod handle;
#[cfg(not(without = "includes"))]
mod includes;
mod input;
mod lexer;
mod orders;
mod outcome;
#[cfg(not(without = "console"))]
mod patience;
mod precedence;
mod source;
#[cfg(not(without = "streams"))]
mod stream;
#[cfg(not(without = "supply"))]
mod supply;
#[cfg(not(without = "buffer"))]
mod tokenize;
#[cfg(not(without = "values"))]
mod values;
#[cfg(not(without = "yielding"))]
mod yielding;

pub use self::ahead::Checkpoint;
pub(super) use self::ahead::Copies;
#[cfg(not(without = "buffer"))]
pub use self::buffer::{Buffer, Change, Iter, State};
#[cfg(not(without = "buffer"))]
pub(super) use self::buffer::{Keeper, KeeperOf};
#[cfg(not(without = "constants"))]
pub(super) use self::constants::yy_constant as constant;
#[cfg(not(without = "lookup"))]
pub(super) use self::engine::lookup;
pub use self::error::{Error, ErrorKind};
#[cfg(not(without = "main"))]
pub(super) use self::filter::*;
pub(super) use self::handle::Event;
pub use self::handle::Handle;
pub use self::input::{Input, Symbol};
pub use self::lexer::{Lexer, Slice};
pub(super) use self::orders::Waiting;
pub(super) use self::outcome::{emit, fail, stop, Failure, Outcome};
pub use self::runtime::adaptors::{Spanned, Triples};
pub(super) use self::runtime::copies;
#[cfg(not(without = "streams"))]
pub use self::runtime::stream::Chunks;
pub use self::source::Source;
#[cfg(not(without = "streams"))]
pub use self::stream::Stream;
#[cfg(not(without = "buffer"))]
pub(super) use self::tokenize::{is_same_error, relocate, Actions, Relocate};
#[cfg(not(without = "values"))]
pub(super) use self::values::{yy_take as take, Types};
#[cfg(not(without = "stand-ins"))]
use crate::stand_ins::{automaton, condition, markers};
#[cfg(not(without = "stand-ins"))]
use crate::{buffer, engine, runtime};
