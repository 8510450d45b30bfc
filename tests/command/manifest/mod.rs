//! What is read from each kind of manifest.

mod ecosystems;
mod encodings;
mod formats;
mod shapes;
