//! Maven's `VersionRange`. `grammar/maven.abnf` is its syntax.

use super::bump::Habit;
use super::meaning::by_order;
use super::pick::Picking;
use super::{Description, PLAIN};
use crate::diagnostic::{Mistake, Problem};
use crate::syntax::ast::{Expr, ExprKind, Pattern, Range};
use crate::syntax::{Grammar, Notation, Syntax, operand};
use crate::version::{Scheme, Version};

pub(super) const DESCRIPTION: Description = Description {
    name: "maven",
    scheme: Scheme::Maven,
    habit: Habit { keeps_variant: true, ..Habit::dotted("-", "-SNAPSHOT") },
    grammar: Grammar {
        tool: "Maven",
        notation: Notation::Brackets,
        syntax: Syntax::of(&[
            Syntax::BARE,
            Syntax::BRACKETS,
            Syntax::UNION,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::ASCII_SPACES,
        ]),
        operand: |text, grammar| operand::version(operand::bound(text), Scheme::Maven, grammar),
        vet: Some(vet),
        and: None,
        ..PLAIN.grammar
    },
    meaning: by_order,
    picking: Picking { extras, ..Picking::HIGHEST },
    ..PLAIN
};

/// A bare version is *soft*: Maven takes another if a nearer declaration asks for that.
fn extras(tree: &Expr) -> Vec<String> {
    tree.as_comparator().map(|_| "soft".to_owned()).into_iter().collect()
}

/// Maven refuses a range with nothing in it, and ranges that do not ascend.
fn vet(node: &Expr, _: &str) -> Option<Problem> {
    let problem = |words, node: &Expr| Problem::new(Mistake::BadRange(words), node.span());
    if let ExprKind::Range(range) = node.kind() {
        let Range::Between(lower, upper) = &**range else { return None };
        let [Some(low), Some(high)] = ends(node) else { return None };
        let is_point = low == high && lower.is_included() && upper.is_included();
        return (low >= high && !is_point).then(|| problem("no version lies between these bounds", node));
    }
    let overlaps = |pair: &&[Expr]| {
        let ([_, end], [start, _]) = (ends(&pair[0]), ends(&pair[1]));
        end.is_some() && start < end
    };
    let pair = node.children().windows(2).find(overlaps)?;
    Some(problem("this range starts before the last one has ended", &pair[1]).respell())
}

fn ends(node: &Expr) -> [Option<Version>; 2] {
    let patterns = match node.kind() {
        ExprKind::Range(range) => range.ends(),
        _ => [None, None],
    };
    patterns.map(|end| end.map(Pattern::version))
}
