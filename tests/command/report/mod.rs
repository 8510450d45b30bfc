//! What all commands print, and the output formats of `lint`.

mod streams;
