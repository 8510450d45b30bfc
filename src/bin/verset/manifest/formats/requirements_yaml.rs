//! `requirements.yaml`, in which older Helm charts keep their dependencies.

use super::{Fault, Format, Reader, chart_yaml};
use crate::manifest::syntax::{Node, yaml};

pub(super) const FORMAT: Format = Format { file_names: &["requirements.yaml"], find, ..chart_yaml::FORMAT };

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    match yaml::parse(reader.text)? {
        Some(root) if !is_of_another_tool(&root) => chart_yaml::chart(reader, &root),
        _ => Ok(()),
    }
}

/// Ansible has a file of this name with a list of roles, and conda one with `channels`.
fn is_of_another_tool(root: &Node) -> bool {
    let lists_roles = !root.items().is_empty() && root.items().iter().all(|item| item.get("repository").is_none());
    lists_roles || root.get("channels").is_some()
}
