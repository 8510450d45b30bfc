//! Characters that word processors and web pages put in place of the language's own.
//!
//! The grammar knows none of them. A refused text is retyped without them and parsed again, so that
//! each gets one message and the mistakes around it are still found.

use super::context::MAX_SLIPS;
use super::{MAX_LEN, Refused};
use crate::ast::Expr;
use crate::diagnostic::{Mistake, Remedy, Slip, splice};
use crate::syntax::Syntax;

pub(super) fn through_lookalikes(
    text: &str,
    syntax: Syntax,
    parse: impl Fn(&str) -> Result<Expr, Box<Refused>>,
) -> Result<Expr, Box<Refused>> {
    if text.len() > MAX_LEN {
        return parse(text);
    }
    let lookalikes = text.char_indices().filter_map(|(at, c)| lookalike(text, at, c, syntax));
    let mut slips: Vec<_> = wrapper(text).into_iter().chain(lookalikes).take(MAX_SLIPS).collect();
    if slips.is_empty() {
        return parse(text);
    }
    let edits: Vec<_> = slips
        .iter()
        .filter_map(|slip| match &slip.remedy {
            Remedy::Replace(span, new) => Some((span.clone(), new.clone())),
            _ => None,
        })
        .collect();
    let retyped = splice(text, edits.iter().map(|(span, new)| (span.clone(), new.as_str())));
    if let (Err(refused), false) = (parse(&retyped), wrapper(text).is_some()) {
        let original = |offset: usize| {
            let (mut here, mut there) = (0, 0);
            for (span, new) in &edits {
                let start = here + (span.start - there);
                if offset < start + new.len() {
                    return there + (offset.min(start) - here);
                }
                (here, there) = (start + new.len(), span.end);
            }
            there + (offset - here)
        };
        // Their remedies wait for the next round of a repair, which starts from the retyped text.
        slips.extend(refused.slips.into_iter().map(|slip| slip.respell().relocated(original)));
    }
    slips.sort_by_key(|slip| slip.span.start);
    Err(Box::new(Refused { slips, tree: None }))
}

/// Brackets or quotes around the whole text. With a comma, brackets may be Maven's intervals.
fn wrapper(text: &str) -> Option<Slip> {
    let trimmed = text.trim();
    let pairs = [('[', ']'), ('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’')];
    let (open, close, inner) = pairs
        .into_iter()
        .find_map(|(open, close)| Some((open, close, trimmed.strip_prefix(open)?.strip_suffix(close)?)))?;
    let start = text.len() - text.trim_start().len();
    let slip = Slip::new(Mistake::Wrapped(format!("{open}{close}")), start..start + open.len_utf8());
    (open != '[' || !inner.contains(',')).then(|| slip.edit(0..text.len(), inner.trim()).guessed())
}

fn lookalike(text: &str, at: usize, c: char, syntax: Syntax) -> Option<Slip> {
    let span = at..at + c.len_utf8();
    let mut buffer = [0; 4];
    let meant = match c {
        '≥' | '⩾' | '≧' => ">=",
        '≤' | '⩽' | '≦' => "<=",
        '≠' => "!=",
        'ˆ' | '‸' | '⌃' | '∧' | '\u{302}' => "^",
        '˜' | '∼' | '⁓' | '〜' => "~",
        '‐'..='―' | '−' => "-",
        '∗' | '×' => "*",
        '。' => ".",
        // The full-width forms of ASCII.
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0)?.encode_utf8(&mut buffer),
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {
            return Some(Slip::new(Mistake::Invisible(c), span).replace(""));
        }
        _ if c.is_whitespace() && !syntax.is_space(c) => " ",
        _ => return None,
    };
    let name = if meant == " " { "a space".to_owned() } else { format!("`{meant}`") };
    let (before, after) = (&text[..at], &text[span.end..]);
    let slip = Slip::new(Mistake::Lookalike(c, name), span);
    // A dash that touches both sides starts a suffix, unless dotted numbers follow it.
    let joins_versions = after.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('.');
    Some(match meant {
        "-" if !before.ends_with(' ') && joins_versions => slip.replace(" - ").guessed(),
        _ => slip.replace(meant),
    })
}
