//! Characters that word processors and web pages put in place of the language's own.
//!
//! The grammar knows none of them. A refused text is retyped without them and parsed again, so that
//! each gets one message and the mistakes around it are still found.

use super::ast::Expr;
use super::context::MAX_PROBLEMS;
use super::{MAX_LEN, Refused, Syntax};
use crate::diagnostic::{Mistake, Problem, Remedy, splice};

pub(super) fn through_lookalikes(
    text: &str,
    syntax: Syntax,
    parse: impl Fn(&str) -> Result<Expr, Box<Refused>>,
) -> Result<Expr, Box<Refused>> {
    if text.len() > MAX_LEN {
        return parse(text);
    }
    let lookalikes = text.char_indices().filter_map(|(at, c)| lookalike(text, at, c, syntax));
    let wrapper = wrapper(text, syntax);
    let mut problems: Vec<_> = wrapper.clone().into_iter().chain(lookalikes).take(MAX_PROBLEMS).collect();
    if problems.is_empty() {
        return parse(text);
    }
    let edits: Vec<_> = problems
        .iter()
        .filter_map(|problem| match &problem.remedy {
            Remedy::Replace(span, new) => Some((span.clone(), new.clone())),
            _ => None,
        })
        .collect();
    let retyped = splice(text, edits.iter().map(|(span, new)| (span.clone(), new.as_str())));
    if let (Err(refused), false) = (parse(&retyped), wrapper.is_some()) {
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
        problems.extend(refused.problems.into_iter().map(|problem| problem.respell().relocated(original)));
    }
    problems.sort_by_key(|problem| problem.span.start);
    Err(Box::new(Refused { problems, tree: None }))
}

/// Brackets or quotes around the whole text. With a comma, brackets may be Maven's intervals.
fn wrapper(text: &str, syntax: Syntax) -> Option<Problem> {
    let trimmed = text.trim();
    let pairs = [('[', ']'), ('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’')];
    let (open, close, inner) = pairs
        .into_iter()
        .find_map(|(open, close)| Some((open, close, trimmed.strip_prefix(open)?.strip_suffix(close)?)))?;
    let start = text.len() - text.trim_start().len();
    let problem = Problem::new(Mistake::Wrapped(format!("{open}{close}")), start..start + open.len_utf8());
    let may_be_range = open == '[' && (inner.contains(',') || syntax.has(Syntax::BRACKETS));
    (!may_be_range).then(|| problem.edit(0..text.len(), inner.trim()).guessed())
}

fn lookalike(text: &str, at: usize, c: char, syntax: Syntax) -> Option<Problem> {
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
            return Some(Problem::new(Mistake::Invisible(c), span).replace(""));
        }
        _ if c.is_whitespace() && !syntax.is_space(c) => " ",
        _ => return None,
    };
    let name = if meant == " " { "a space".to_owned() } else { format!("`{meant}`") };
    let (before, after) = (&text[..at], &text[span.end..]);
    let problem = Problem::new(Mistake::Lookalike(c, name), span);
    // A dash that touches both sides starts a suffix, unless dotted numbers follow it.
    let joins_versions = after.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with('.');
    Some(match meant {
        "-" if !before.ends_with(' ') && joins_versions => problem.replace(" - ").guessed(),
        _ => problem.replace(meant),
    })
}
