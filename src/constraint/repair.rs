//! Turns what the parser refused into an error, with the repaired text where there is one.

use crate::constraint::print::{Scope, Target};
use crate::constraint::written::Written;
use crate::diagnostic::{Error, Problem, Remedy, Repair, splice};
use crate::dialect::evaluate::{set_of, ungated};
use crate::dialect::{Gate, Language};
use crate::set::VersionSet;
use crate::syntax::Syntax;
use crate::syntax::ast::{Expr, ExprKind};
use crate::syntax::{self, Refused};

/// One edit can uncover another mistake, so a repair takes rounds.
const MAX_ROUNDS: usize = 6;
/// Nobody reads a repair that is longer.
const MAX_LEN: usize = 16 << 10;

#[cold]
pub(crate) fn error(text: &str, refused: Box<Refused>, language: Language) -> Error {
    let refused = syntax::diagnose(text, language.grammar()).err().unwrap_or(refused);
    let mut problems = refused.problems.into_iter();
    let first = problems.next().unwrap_or_else(|| Problem::expected_version(text));
    Error::new(text, first).with_others(problems).with_repair(repair(text, language))
}

fn repair(text: &str, language: Language) -> Option<Repair> {
    let mut repair = Repair { text: text.to_owned(), certain: true };
    for _ in 0..MAX_ROUNDS {
        if repair.text.len() > MAX_LEN {
            break;
        }
        let Refused { problems, tree } = match syntax::diagnose(&repair.text, language.grammar()) {
            Ok(tree) if tree.is_empty() => break,
            Ok(tree) if !set_of(&tree, language).is_empty() => return Some(repair),
            // `^4, ^6` cannot have meant AND.
            Ok(tree) => {
                return Some(
                    as_alternatives(&repair.text, &tree, language).unwrap_or(Repair { certain: false, ..repair }),
                );
            }
            Err(refused) => *refused,
        };
        let mut edits = Vec::new();
        for problem in &problems {
            repair.certain &= problem.certain;
            match &problem.remedy {
                Remedy::Unknown => return None,
                Remedy::Replace(span, new) => edits.push((span.clone(), new.as_str())),
                Remedy::Respell => {}
            }
        }
        if edits.is_empty() {
            return respelled(&tree?, language, repair.certain);
        }
        edits.sort_by_key(|(span, _)| span.start);
        repair.text = splice(&repair.text, edits);
        if text.trim() == text {
            repair.text = repair.text.trim().to_owned();
        }
    }
    None
}

fn respelled(tree: &Expr, language: Language, certain: bool) -> Option<Repair> {
    // No dialect with a gate has `(` or `!`, so nothing says what a suffix inside them would open.
    let mut nested = tree.walk().filter(|node| matches!(node.kind(), ExprKind::Group(_) | ExprKind::Not(_)));
    let has_suffix = |node: &Expr| node.walk().flat_map(Expr::patterns).any(|it| it.suffix().is_some());
    let set = set_of(tree, language);
    if set.is_empty() || language.gate() != Gate::Open && nested.any(has_suffix) {
        return None;
    }
    let attempt = |scope, certain| Some(Repair { text: spell(&set, tree, language, scope)?, certain });
    attempt(Scope::Everything, certain).or_else(|| attempt(Scope::Releases, false))
}

fn spell(set: &VersionSet, tree: &Expr, language: Language, scope: Scope) -> Option<String> {
    let written = &Written::of(tree, language.description.name);
    Target { language, scope, written }.spell(set).map(|spelling| spelling.text)
}

/// For clauses that nothing satisfies together: the same with `||` wherever the next clause rules
/// out all that those before it admit.
pub(crate) fn as_alternatives(text: &str, tree: &Expr, language: Language) -> Option<Repair> {
    let ExprKind::And(clauses) = tree.kind() else { return None };
    if text.len() > MAX_LEN {
        return None;
    }
    let (mut common, mut edits, mut either) = (ungated(clauses.first()?, language), Vec::new(), VersionSet::empty());
    for pair in clauses.windows(2) {
        let next = ungated(&pair[1], language);
        let both = common.intersection(&next);
        common = if both.plain().is_empty() {
            either = either.union(&common);
            edits.push((pair[0].span().end..pair[1].span().start, " || "));
            next
        } else {
            both
        };
    }
    let either = either.union(&common);
    if edits.is_empty() || either.is_empty() {
        None
    } else if language.has(Syntax::OR) {
        let text = splice(text, edits);
        let tree = language.parse(&text).ok()?;
        let set = set_of(&tree, language);
        (!set.is_empty() && !set.plain().is_full()).then_some(Repair { text, certain: false })
    } else {
        Some(Repair { text: spell(&either, tree, language, Scope::Releases)?, certain: false })
    }
}
