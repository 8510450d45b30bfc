//! The parser: its grammars, its errors and its limits.

mod diagnostics;
mod grammar;
mod limits;
