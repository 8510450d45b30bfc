//! npm takes a dependency that is no range for the name of a tag, such as `next`.

/// Whether it can name a tag: URL-encoding must leave it as it is.
pub(super) fn is_valid(text: &str) -> bool {
    text.trim().bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.!~*'()".contains(&byte))
}

/// Whether the name is likelier a slip in a version than a tag that someone published. Real tags
/// have digits too, but beside a word: `v16-lts`, `2.x-next`, `ts5.0`.
pub(super) fn is_mistyped_version(text: &str) -> bool {
    let text = text.trim();
    // pnpm's word for "remove this dependency".
    if text == "-" {
        return false;
    }
    let unprefixed = text.strip_prefix(['v', 'V']).unwrap_or(text);
    let has_word = unprefixed.contains(|c: char| c.is_ascii_alphabetic() && !matches!(c, 'x' | 'X'));
    let starts_with_digit = |it: &str| it.starts_with(|c: char| c.is_ascii_digit());

    let core = unprefixed.split('-').next().unwrap_or_default();
    let parts: Vec<_> = core.split('.').collect();
    let has_three_parts = parts.len() >= 3 && starts_with_digit(core) && !core.contains(['x', 'X']);
    let has_two_numbers = starts_with_digit(text) && parts.get(1).is_some_and(|it| starts_with_digit(it));
    let has_sign = !text.starts_with(|c: char| c.is_ascii_alphanumeric());

    (!has_word && !unprefixed.is_empty()) || has_three_parts || (has_two_numbers && !core.contains(".x")) || has_sign
}
