use super::{Definition, Draft, Severity, Subject};

pub(super) const RULE: Definition = Definition {
    name: "yaml-number",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a version without quotes that YAML turns into another one.

Helm gets `version: 1.20` as a number, and prints that as `1.2`. It prints `1.0` as `1`, which means any
1.x. `1.2` and `1.2.3` come through unchanged.

| dialect | found | fixed |
|---|---|---|
| helm | `1.20` | `\"1.20\"` |

The fix adds quotes. That changes what gets installed, and so is unsafe.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let text = subject.text;
    let constraint = subject.valid().filter(|_| subject.linter.unquoted)?;
    let handed_over = match text.split_once('.') {
        _ if !text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') => return None,
        Some(_) => text.parse::<f32>().ok()?.to_string(),
        None => u64::from_str_radix(text.strip_prefix('0')?, 8).ok()?.to_string(),
    };
    if constraint.reread(&handed_over).is_some_and(|seen| seen.set() == constraint.set()) {
        return None;
    }
    let draft =
        Draft::new(format!("YAML reads `{text}` as a number"), 0..text.len(), format!("Helm gets `{handed_over}`"));
    Some(draft.with_fix(Some(text.to_owned()), false).with_help(Some(format!("write `\"{text}\"`, with the quotes"))))
}
