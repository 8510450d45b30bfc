//! Names the way in which a literal departs from a dialect's syntax.

use super::literal::Literal;
use super::scan::without_zeros;
use crate::diagnostic::{Mistake, Slip};
use crate::syntax::Syntax;

/// The slip for a literal that `uses` more than `syntax` has. Spans count from its start.
#[cold]
pub(crate) fn foreign(literal: &Literal, uses: Syntax, syntax: Syntax, tool: &'static str) -> Slip {
    let lacks = |piece| uses.without(syntax).has(piece);
    let slip = |rule, span| Slip::new(Mistake::foreign(tool, rule), span);
    let prefix = 0..literal.prefix().len();
    let core = prefix.end..prefix.end + literal.core().len();
    let tail = core.end..literal.len();
    let build = literal.len() - literal.build().map_or(0, |build| build.len() + 1)..literal.len();

    if lacks(Syntax::V) {
        slip("writes no `v` before a version", prefix).replace("")
    } else if lacks(Syntax::LOOSE_PREFIX) {
        slip("writes no `V` before a version", prefix).replace("")
    } else if lacks(Syntax::LEADING_ZEROS) {
        let numbers: Vec<_> = literal.core().split('.').map(without_zeros).collect();
        slip("allows no leading zero in a number", core).replace(&numbers.join("."))
    } else if lacks(Syntax::FOUR_PARTS) {
        slip("has no fourth number", core.start + literal.core().rfind('.').unwrap_or(0)..core.end)
    } else if lacks(Syntax::WILDCARD_STAR) && syntax.has(Syntax::WILDCARD_X) && literal.count() > 0 {
        slip("writes its wildcard as `x`", core).replace(&literal.core().replace(['*', 'X'], "x"))
    } else if lacks(Syntax::WILDCARD_STAR) && !syntax.has(Syntax::WILDCARD_X) || lacks(Syntax::WILDCARD_X) {
        slip("has no wildcard here", core).respell().guessed()
    } else if lacks(Syntax::WILDCARD_MAJOR) && syntax.has(Syntax::WILDCARD_ALONE) {
        slip("takes a bare wildcard only as the whole constraint", core).respell()
    } else if lacks(Syntax::WILDCARD_MAJOR) {
        slip("needs a number before a wildcard", core).respell().guessed()
    } else if lacks(Syntax::WILDCARD_SUFFIX) {
        slip("allows nothing after a wildcard", tail).replace("").guessed()
    } else if lacks(Syntax::BUILD) {
        slip("has no build metadata", build).replace("")
    } else if lacks(Syntax::SHORT_BUILD) && !literal.is_suffixed() {
        slip("takes build metadata only after three numbers", build).replace("")
    } else {
        let zeros = ".0".repeat(3 - usize::from(literal.marks.parts).min(3));
        let rule = if syntax.has(Syntax::SHORT) {
            "takes a suffix only after three numbers"
        } else if syntax.has(Syntax::TWO_NUMBERS) {
            "needs two numbers at least"
        } else {
            "needs all three numbers"
        };
        slip(rule, core).edit(tail.start..tail.start, &zeros).guessed()
    }
}
