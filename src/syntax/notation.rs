//! Mistakes in a text as a whole: it is in another notation, or has lost a sign of its own.
//!
//! The rules would read such a text word by word, and complain of the words.

use super::ast::{Bound, Expr, ExprKind, Range};
use super::{Grammar, Notation, Syntax, operand, parse};
use crate::diagnostic::{Mistake, Problem};
use crate::version::{Forms, Scheme};

/// The one thing to say about a refused text, if it is of this kind.
pub(super) fn mistake(text: &str, grammar: &Grammar) -> Option<Problem> {
    let (start, trimmed) = (text.len() - text.trim_start().len(), text.trim());
    let problem = match grammar.notation {
        Notation::Brackets => in_vers(trimmed, grammar).or_else(|| without_brackets(trimmed)),
        Notation::Operators if grammar.syntax.has(Syntax::NAMES_NOTATIONS) => {
            in_vers(trimmed, grammar).or_else(|| in_brackets(trimmed, grammar)).or_else(|| arrow(trimmed, grammar))
        }
        _ => None,
    };
    problem.map(|problem| problem.relocated(|at| start + at))
}

fn in_vers(text: &str, grammar: &Grammar) -> Option<Problem> {
    let mistake = || Mistake::Foreign { tool: grammar.tool, rule: "has no `vers:`", valid_in: "vers".to_owned() };
    text.starts_with("vers:").then(|| Problem::new(mistake(), 0.."vers:".len()))
}

/// `[1.0,2.0)` where operators belong.
fn in_brackets(text: &str, grammar: &Grammar) -> Option<Problem> {
    if !text.starts_with(['[', '(']) {
        return None;
    }
    let brackets = Grammar {
        notation: Notation::Brackets,
        syntax: Syntax::of(&[Syntax::BRACKETS, Syntax::UNION]),
        patterns: Forms::NONE,
        // Nearly any word is a version of Maven's.
        operand: |text, grammar| operand::version(operand::bound(text), Scheme::Maven, grammar),
        vet: None,
        ..*grammar
    };
    let tree = parse(text, &brackets).ok()?;
    let alternatives: Option<Vec<_>> = tree.alternatives().iter().map(|it| with_operators(it, grammar)).collect();
    let rule = "writes bounds with operators, not with brackets";
    let mistake = Mistake::Foreign { tool: grammar.tool, rule, valid_in: grammar.valid_in(Syntax::BRACKETS) };
    Some(Problem::new(mistake, 0..text.len()).replace(&alternatives?.join(" || ")).guessed())
}

/// A range in brackets, as the grammar says it.
fn with_operators(node: &Expr, grammar: &Grammar) -> Option<String> {
    let ExprKind::Range(range) = node.kind() else { return None };
    let has = |piece| grammar.syntax.has(piece);
    let gap = if has(Syntax::USUAL_SPACE) { " " } else { "" };
    let comparison = |bound: &Bound, sign: char| {
        let operator = match bound.is_included() {
            true => format!("{sign}="),
            false if has(Syntax::DOUBLED) => format!("{sign}{sign}"),
            false => sign.to_string(),
        };
        bound.pattern().map(|version| format!("{operator}{gap}{version}"))
    };
    Some(match &**range {
        Range::Exactly(version) => format!("{}{gap}{version}", if has(Syntax::EQUAL) { "=" } else { "==" }),
        Range::Between(lower, upper) => {
            let comparisons: Vec<_> = comparison(lower, '>').into_iter().chain(comparison(upper, '<')).collect();
            comparisons.join(grammar.and.map_or(" ", |and| and.padded()))
        }
    })
}

/// `1.0,2.0` and `]1.0,2.0[` where brackets belong.
fn without_brackets(text: &str) -> Option<Problem> {
    let inner = text.strip_prefix(']').unwrap_or(text);
    let inner = inner.strip_suffix([']', ')', '[']).unwrap_or(inner);
    let is_bound = |bound: &str| operand::bound(bound) == bound && !bound.starts_with(['=', '!', '^', '~']);
    let bounds: Vec<_> = inner.split(',').map(str::trim).collect();
    let open = if text.starts_with(']') { '(' } else { '[' };
    let repaired = match bounds[..] {
        _ if !bounds.iter().all(|bound| is_bound(bound)) => return None,
        [only] if !only.is_empty() && only != text => format!("[{only}]"),
        [_, _] => format!("{open}{inner}{}", if text.ends_with(']') { ']' } else { ')' }),
        _ => return None,
    };
    let mistake = Mistake::BadRange("a range starts with `[` or `(`, and ends with `]` or `)`");
    Some(Problem::new(mistake, 0..text.len()).replace(&repaired).guessed())
}

/// What is typed for `~>`.
fn arrow(text: &str, grammar: &Grammar) -> Option<Problem> {
    let starts_term = |&(at, _): &(usize, &str)| text[..at].trim_end().chars().next_back().is_none_or(|it| it == ',');
    let slips = ["->", "~>="].into_iter().filter(|_| grammar.syntax.has(Syntax::TILDE_GREATER));
    let (at, slip) = slips.flat_map(|slip| text.match_indices(slip)).find(starts_term)?;
    let mistake = Mistake::UnknownOperator(slip.to_owned(), String::new());
    Some(Problem::new(mistake, at..at + slip.len()).replace("~>").guessed())
}
