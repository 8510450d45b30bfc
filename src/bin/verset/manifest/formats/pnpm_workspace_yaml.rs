//! pnpm's `pnpm-workspace.yaml`.

use super::{Comments, Fault, Format, Reader, package_json};
use crate::manifest::Members;
use crate::manifest::syntax::{npm, yaml};

pub(super) const FORMAT: Format = Format {
    file_names: &["pnpm-workspace.yaml"],
    tool: "pnpm",
    comments: Comments::Trailing("#"),
    lock_files: &["pnpm-lock.yaml"],
    find,
    ..package_json::FORMAT
};

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    let mut members = Members::default();
    if let Some(root) = yaml::parse(reader.text)? {
        reader.map(Some(&root));
        members.globs.extend(root.get("packages").into_iter().flat_map(|it| it.texts()).map(str::to_owned));
        npm::catalogs(reader, &root);
        npm::pnpm_settings(reader, &root);
    }
    reader.manifest.members = Some(members);
    Ok(())
}
