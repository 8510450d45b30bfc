//! What the property tests and the fuzz targets share.

pub mod laws;
pub mod model;
pub mod oracle;
pub mod scheme_laws;
