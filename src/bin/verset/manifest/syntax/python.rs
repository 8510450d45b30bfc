//! A Python requirement: `name[extras] constraint ; marker`.

use verset::lint::Field;

use crate::manifest::reader::{Reader, is_placeholder};
use crate::manifest::{Kind, Request, Value};

const ARCHIVES: [&str; 5] = [".whl", ".zip", ".tar.gz", ".tar.bz2", ".tgz"];

pub fn requirement(reader: &mut Reader<'_>, value: &Value, kind: Kind, group: Option<&str>) {
    let (text, marker) = value.text().split_once(';').unwrap_or((value.text(), ""));
    let text = text.trim();
    let is_location =
        text.starts_with('.') || text.contains(['/', '\\']) || ARCHIVES.iter().any(|it| text.ends_with(it));
    let (name, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_alphanumeric() && !"._-".contains(c)).unwrap_or(text.len()));
    let rest = rest.trim_start();
    let after_extras =
        if rest.starts_with('[') { rest.split_once(']').map(|(_, rest)| rest.trim_start()) } else { Some(rest) };
    // After `@` comes a URL. A version there is npm's habit.
    let is_url = |rest: &str| rest.strip_prefix('@').is_some_and(|url| url.contains(':'));
    let wanted = match after_extras {
        _ if is_location || is_placeholder(rest) => return,
        _ if name.is_empty() => "a package's name at the start of a requirement",
        None => "`]` after the extras",
        Some(rest) if rest.is_empty() || is_url(rest) => return,
        Some(rest) if rest.starts_with('@') => "a URL after `@`, and `==` before a version",
        Some(rest) => {
            let constraint = rest.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(rest);
            let request =
                Request { group: group.map(str::to_owned), marker: normal_marker(marker), ..Request::new(name, kind) };
            reader.add(value.part(constraint.trim()), request, Field::Dependency);
            return;
        }
    };
    let message = format!("{} wants {wanted}", reader.tool);
    reader.flaw(value.part(text).whole(), message).package = Some(name.to_owned()).filter(|name| !name.is_empty());
}

/// Without the differences that mean nothing: spaces, and the kind of quotes.
fn normal_marker(marker: &str) -> Option<String> {
    Some(marker.split_whitespace().collect::<String>().replace('"', "'")).filter(|marker| !marker.is_empty())
}

/// In lower case, with one `-` for each run of `-`, `_` and `.`.
pub fn normal_name(name: &str) -> String {
    name.split(['-', '_', '.']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_ascii_lowercase()
}
