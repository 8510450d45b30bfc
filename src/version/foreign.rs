//! Names the way in which a literal departs from a dialect's syntax.

use super::literal::Literal;
use super::scan::without_zeros;
use crate::diagnostic::{Mistake, Problem};
use crate::pieces::Syntax;

/// The problem for a literal that `uses` more than `syntax` has. Spans count from its start.
#[cold]
pub(crate) fn foreign(literal: &Literal, uses: Syntax, syntax: Syntax, tool: &'static str) -> Problem {
    let lacks = |piece| uses.without(syntax).has(piece);
    let problem = |rule, span| Problem::new(Mistake::foreign(tool, rule), span);
    let prefix = 0..literal.prefix().len();
    let core = prefix.end..prefix.end + literal.core().len();
    let tail = core.end..literal.len();
    let build = literal.len() - literal.build().map_or(0, |build| build.len() + 1)..literal.len();

    if lacks(Syntax::V) {
        problem("writes no `v` before a version", prefix).replace("")
    } else if lacks(Syntax::LOOSE_PREFIX) {
        problem("writes no `V` before a version", prefix).replace("")
    } else if lacks(Syntax::LEADING_ZEROS) {
        let numbers: Vec<_> = literal.core().split('.').map(without_zeros).collect();
        problem("allows no leading zero in a number", core).replace(&numbers.join("."))
    } else if lacks(Syntax::FOUR_PARTS) {
        problem("has no fourth number", core.start + literal.core().rfind('.').unwrap_or(0)..core.end)
    } else if lacks(Syntax::WILDCARD_STAR) && syntax.has(Syntax::WILDCARD_X) && literal.count() > 0 {
        problem("writes its wildcard as `x`", core).replace(&literal.core().replace(['*', 'X'], "x"))
    } else if lacks(Syntax::WILDCARD_STAR) && !syntax.has(Syntax::WILDCARD_X) || lacks(Syntax::WILDCARD_X) {
        problem("has no wildcard here", core).respell().guessed()
    } else if lacks(Syntax::WILDCARD_MAJOR) && syntax.has(Syntax::WILDCARD_ALONE) {
        problem("takes a bare wildcard only as the whole constraint", core).respell()
    } else if lacks(Syntax::WILDCARD_MAJOR) {
        problem("needs a number before a wildcard", core).respell().guessed()
    } else if lacks(Syntax::WILDCARD_SUFFIX) {
        problem("allows nothing after a wildcard", tail).replace("").guessed()
    } else if lacks(Syntax::BUILD) {
        problem("has no build metadata", build).replace("")
    } else if lacks(Syntax::SHORT_BUILD) && !literal.is_suffixed() {
        problem("takes build metadata only after three numbers", build).replace("")
    } else {
        let zeros = ".0".repeat(3 - usize::from(literal.marks.parts).min(3));
        let rule = if syntax.has(Syntax::SHORT) {
            "takes a suffix only after three numbers"
        } else if syntax.has(Syntax::TWO_NUMBERS) {
            "needs two numbers at least"
        } else {
            "needs all three numbers"
        };
        problem(rule, core).edit(tail.start..tail.start, &zeros).guessed()
    }
}
