//! Turns what the parser refused into an error, with the repaired text where there is one.

use crate::ast::{Expr, ExprKind};
use crate::diagnostic::{Error, Remedy, Repair, splice};
use crate::dialect::{Gate, Reading};
use crate::parser::{self, Refused};
use crate::print::{Scope, spell};
use crate::set::VersionSet;
use crate::simplify::{set_of, ungated};
use crate::syntax::Syntax;

/// One edit can uncover another mistake, so a repair takes rounds.
const MAX_ROUNDS: usize = 6;
/// Nobody reads a repair that is longer.
const MAX_LEN: usize = 16 << 10;

#[cold]
#[inline(never)]
pub(crate) fn error(text: &str, refused: Box<Refused>, reading: Reading) -> Error {
    let refused = parser::diagnose(text, reading.description).err().unwrap_or(refused);
    let mut slips = refused.slips.into_iter();
    let first = slips.next().unwrap_or_else(|| crate::version::scan::expected_version(text));
    Error::new(text, first).with_others(slips).with_repair(repair(text, reading))
}

fn repair(text: &str, reading: Reading) -> Option<Repair> {
    let mut repair = Repair { text: text.to_owned(), certain: true };
    for _ in 0..MAX_ROUNDS {
        if repair.text.len() > MAX_LEN {
            break;
        }
        let Refused { slips, tree } = match parser::diagnose(&repair.text, reading.description) {
            Ok(tree) if tree.is_empty() => break,
            Ok(tree) if !set_of(&tree, reading).is_empty() => return Some(repair),
            // `^4, ^6` cannot have meant AND.
            Ok(tree) => {
                return Some(
                    as_alternatives(&repair.text, &tree, reading).unwrap_or(Repair { certain: false, ..repair }),
                );
            }
            Err(refused) => *refused,
        };
        let mut edits = Vec::new();
        for slip in &slips {
            repair.certain &= slip.certain;
            match &slip.remedy {
                Remedy::Unknown => return None,
                Remedy::Replace(span, new) => edits.push((span.clone(), new.as_str())),
                Remedy::Respell => {}
            }
        }
        if edits.is_empty() {
            return respelled(&tree?, reading, repair.certain);
        }
        edits.sort_by_key(|(span, _)| span.start);
        repair.text = splice(&repair.text, edits);
        if text.trim() == text {
            repair.text = repair.text.trim().to_owned();
        }
    }
    None
}

fn respelled(tree: &Expr, reading: Reading, certain: bool) -> Option<Repair> {
    // No dialect with a gate has `(` or `!`, so nothing says what a suffix inside them would open.
    let mut nested = tree.walk().filter(|node| matches!(node.kind, ExprKind::Group(_) | ExprKind::Not(_)));
    let has_suffix = |node: &Expr| node.walk().flat_map(Expr::patterns).any(|it| it.suffix().is_some());
    let set = set_of(tree, reading);
    if set.is_empty() || reading.gate() != Gate::Open && nested.any(has_suffix) {
        return None;
    }
    let attempt = |scope, certain| Some(Repair { text: spell(&set, reading, scope)?.text, certain });
    attempt(Scope::Everything, certain).or_else(|| attempt(Scope::Releases, false))
}

/// For clauses that nothing satisfies together: the same with `||` wherever the next clause rules
/// out all that those before it admit.
pub(crate) fn as_alternatives(text: &str, tree: &Expr, reading: Reading) -> Option<Repair> {
    let ExprKind::And(clauses) = &tree.kind else { return None };
    if text.len() > MAX_LEN {
        return None;
    }
    let (mut common, mut edits, mut either) = (ungated(clauses.first()?, reading), Vec::new(), VersionSet::empty());
    for pair in clauses.windows(2) {
        let next = ungated(&pair[1], reading);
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
    } else if reading.has(Syntax::OR) {
        let text = splice(text, edits);
        let tree = parser::parse(&text, reading.description).ok()?;
        let set = set_of(&tree, reading);
        (!set.is_empty() && !set.plain().is_full()).then_some(Repair { text, certain: false })
    } else {
        Some(Repair { text: spell(&either, reading, Scope::Releases)?.text, certain: false })
    }
}
