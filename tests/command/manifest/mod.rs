//! What is read from each kind of manifest.

mod encodings;
mod formats;
mod shapes;
