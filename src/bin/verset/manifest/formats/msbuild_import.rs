//! What MSBuild's projects import, such as `Directory.Packages.props`.

use super::{Fault, Format, Reader, msbuild_project};

pub(super) const FORMAT: Format = Format { file_names: &["*.props", "*.targets"], find, ..msbuild_project::FORMAT };

/// Other tools have files with these endings too, and theirs are not XML.
fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    if reader.text.trim_start().starts_with('<') { msbuild_project::find(reader) } else { Ok(()) }
}
