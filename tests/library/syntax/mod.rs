//! The parser: its grammars, its errors and its limits.

mod abnf;
mod diagnostics;
mod grammar;
mod limits;
mod mistakes;
