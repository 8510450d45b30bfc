//! What a tool that reads dependencies loosely makes of one that is no strict range.

use crate::constraint::Constraint;
use crate::diagnostic::quoted;

/// The words that the loose reading left out.
pub(super) fn dropped(loose: &Constraint) -> Vec<&str> {
    let (text, tree) = (loose.as_str(), loose.ast());
    let kept = tree.walk().filter(|node| node.children().is_empty()).map(|node| node.span());
    let (mut gaps, mut end) = (Vec::new(), 0);
    for span in kept {
        gaps.push(&text[end..span.start]);
        end = span.end;
    }
    gaps.push(&text[end..]);
    gaps.into_iter().flat_map(|gap| gap.split("||")).flat_map(str::split_whitespace).collect()
}

/// What `tool` will really install by, in words.
pub(super) fn effect(loose: &Constraint, tool: &str) -> String {
    let drops = match dropped(loose).join(" ") {
        words if words.is_empty() => String::new(),
        words => format!(" silently drops `{}` and", quoted(&words)),
    };
    let tree = loose.ast();
    let alternatives = tree.alternatives().iter().map(|it| if it.is_empty() { "*".to_owned() } else { it.to_string() });
    let outcome = if loose.set().is_empty() { ", which nothing matches" } else { "" };
    format!("{tool}{drops} reads this as `{}`{outcome}", quoted(&alternatives.collect::<Vec<_>>().join(" || ")))
}
