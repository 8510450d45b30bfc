//! Helm's `Chart.yaml` and `requirements.yaml`.

use std::rc::Rc;

use verset::lint::Field;
use verset::{Dialect, Options};

use super::{Encoding, Fault, Format, Found, Style, yaml};

pub(super) const FORMAT: Format = Format {
    file_names: &["Chart.yaml", "requirements.yaml"],
    tool: "Helm",
    dialect: Dialect::Helm,
    encodings: Encoding::MARKED,
    find,
};

fn find(text: &str, found: &mut Found) -> Result<(), Fault> {
    let Some(root) = yaml::parse(text)? else { return Ok(()) };
    let dependencies = root.get("dependencies").map_or(&[][..], |list| list.items());
    let versions = dependencies.iter().filter_map(|it| Some((it.get("version")?, Field::Dependency)));
    let mut fields: Vec<_> =
        root.get("kubeVersion").map(|it| (it, Field::KubeVersion)).into_iter().chain(versions).collect();

    // Through aliases, one scalar can be several fields.
    fields.sort_by_key(|(node, _)| Rc::as_ptr(node));
    for shared in fields.chunk_by(|a, b| Rc::ptr_eq(a.0, b.0)) {
        let (node, field) = shared[0];
        let Some(value) = node.scalar(text) else { continue };
        let is_null = value.style() == Style::YamlPlain && ["", "~", "null", "Null", "NULL"].contains(&value.text());
        if is_null || value.text().is_empty() {
            let span = value.span(&(0..value.text().len()));
            found.flaws.extend(
                (field == Field::Dependency).then(|| Fault::new(span, "Helm wants a version for this dependency")),
            );
            continue;
        }
        let known = found.entries.len();
        found.add(value.filter_map(as_helm_reads), field, Options::new());
        if let Some(entry) = found.entries.get_mut(known) {
            entry.fixable = node.uses.get() <= shared.len() && shared.iter().all(|(_, other)| *other == field);
        }
    }
    Ok(())
}

/// Helm turns white space into a plain space, and drops what does not print.
fn as_helm_reads(c: char) -> Option<char> {
    match c {
        _ if c.is_whitespace() => Some(' '),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{feff}' => None,
        _ => Some(c).filter(|c| !c.is_control()),
    }
}
