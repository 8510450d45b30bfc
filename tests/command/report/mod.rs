//! What all commands print, and the output formats of `lint`.

mod formats;
mod patches;
mod streams;
