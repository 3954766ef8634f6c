//! Derived lexers, as their users call them.

mod basics;
