//! Names the way in which a literal departs from a dialect's syntax.

use crate::diagnostic::{Mistake, Problem};
use crate::version::digits::without_zeros;
use crate::version::{Forms, Literal};

/// The problem for a literal that `uses` more than `forms` has. Spans count from its start.
#[cold]
pub(super) fn foreign(literal: &Literal, uses: Forms, forms: Forms, tool: &'static str) -> Problem {
    let lacks = |form| uses.has(form) && !forms.has(form);
    let problem = |rule, span| Problem::new(Mistake::foreign(tool, rule), span);
    let prefix = 0..literal.prefix().len();
    let core = prefix.end..prefix.end + literal.core().len();
    let tail = core.end..literal.len();
    let build = literal.len() - literal.build().map_or(0, |build| build.len() + 1)..literal.len();

    if lacks(Forms::V) {
        problem("writes no `v` before a version", prefix).replace("")
    } else if lacks(Forms::LOOSE_PREFIX) {
        problem("writes no `V` before a version", prefix).replace("")
    } else if lacks(Forms::LEADING_ZEROS) {
        let numbers: Vec<_> = literal.core().split('.').map(without_zeros).collect();
        problem("allows no leading zero in a number", core).replace(&numbers.join("."))
    } else if lacks(Forms::FOUR_PARTS) {
        problem("has no fourth number", core.start + literal.core().rfind('.').unwrap_or(0)..core.end)
    } else if lacks(Forms::WILDCARD_STAR) && forms.has(Forms::WILDCARD_X) && literal.count() > 0 {
        problem("writes its wildcard as `x`", core).replace(&literal.core().replace(['*', 'X'], "x"))
    } else if lacks(Forms::WILDCARD_STAR) && !forms.has(Forms::WILDCARD_X) || lacks(Forms::WILDCARD_X) {
        problem("has no wildcard here", core).respell().guessed()
    } else if lacks(Forms::WILDCARD_MAJOR) && forms.has(Forms::WILDCARD_ALONE) {
        problem("takes a bare wildcard only as the whole constraint", core).respell()
    } else if lacks(Forms::WILDCARD_MAJOR) {
        problem("needs a number before a wildcard", core).respell().guessed()
    } else if lacks(Forms::WILDCARD_SUFFIX) {
        problem("allows nothing after a wildcard", tail).replace("").guessed()
    } else if lacks(Forms::BUILD) {
        problem("has no build metadata", build).replace("")
    } else if lacks(Forms::SHORT_BUILD) && !literal.is_suffixed() {
        problem("takes build metadata only after three numbers", build).replace("")
    } else {
        let zeros = ".0".repeat(3 - literal.shape.parts().min(3));
        let rule = if forms.has(Forms::SHORT) {
            "takes a suffix only after three numbers"
        } else if forms.has(Forms::TWO_NUMBERS) {
            "needs two numbers at least"
        } else {
            "needs all three numbers"
        };
        problem(rule, core).edit(tail.start..tail.start, &zeros).guessed()
    }
}
