use super::{Definition, Draft, Severity, Subject};
use crate::diagnostic::quoted;
use crate::diagnostic::splice;
use crate::syntax::ast::{Comparator, Conjunction};
use crate::version::{Forms, semver};

pub(super) const RULE: Definition = Definition {
    name: "hyphen-spacing",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a hyphen range without its spaces.

`3.1.0-3.4.2` is one pre-release of 3.1.0, which almost surely does not exist. A suffix that does not
look like a somewhat higher version, as in `1.0.0-0.3.7`, is left alone.

| dialect | found | fixed |
|---|---|---|
| npm | `3.1.0-3.4.2` | `3.1.0 - 3.4.2` |
| cargo | `3.1.0-3.4.2` | `>=3.1.0, <=3.4.2` |

The fix changes what gets installed, and so is unsafe.
",
    check,
};

/// A suffix that starts this far above the major is a date or a build number.
const MAX_MAJOR_GAP: u64 = 100;

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid()?;
    let found: Vec<_> =
        subject.tree.walk().filter_map(|node| Some((node.span(), ends(node.as_comparator()?)?))).collect();
    let (span, (from, _)) = found.first()?;

    let and = constraint.language().grammar().and.map_or(" ", Conjunction::padded);
    let fixed = |hyphen: bool| {
        let spelled =
            |(from, to): &(_, _)| if hyphen { format!("{from} - {to}") } else { format!(">={from}{and}<={to}") };
        let ranges: Vec<_> = found.iter().map(|(span, ends)| (span.clone(), spelled(ends))).collect();
        let text = splice(subject.text, ranges.iter().map(|(span, range)| (span.clone(), range.as_str())));
        constraint.reread(&text).map(|_| text)
    };
    let message = format!("`{}` is one version, not a range", quoted(&subject.text[span.clone()]));
    let label = format!("this is {from} with a suffix");
    Some(Draft::new(message, span.clone(), label).with_fix(fixed(true).or_else(|| fixed(false)), false))
}

pub(in crate::lint) fn looks_like_range(comparator: &Comparator) -> bool {
    ends(comparator).is_some()
}

/// The two ends, if the comparator looks like a range.
fn ends(comparator: &Comparator) -> Option<(&str, &str)> {
    let from = &comparator.pattern.literal;
    let text = comparator
        .pattern
        .suffix()
        .filter(|_| comparator.operator.is_none() && from.scheme().has_interleaved_lanes())?;
    let to = semver::scan(text, Forms::NATIVE.tolerant().with(Forms::WILDCARDS), "", str::is_empty).ok()?;
    let (low, high) = (from.numbers(), to.numbers());
    let is_range = to.core().contains('.') && low < high && high.triple[0] - low.triple[0] < MAX_MAJOR_GAP;
    is_range.then(|| (&from.text()[..from.len() - from.tail().len()], text))
}
