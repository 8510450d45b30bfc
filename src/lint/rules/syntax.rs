use miette::Diagnostic;

use super::{Definition, Draft, Field, Severity, Subject};
use crate::lint::{loose, tag};

pub(super) const RULE: Definition = Definition {
    name: "syntax",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Finds text that is not valid in the dialect.

Most tools stop at such a constraint. npm does worse with a dependency: it drops each word that it
cannot parse and installs by the rest, so that `>=16.8.0, <19` loses its lower bound. If
nothing is left, it takes the text for the name of a tag. That is a finding where the name looks like a
mistyped version, as `1.2.3.4` and `1.x.3` do, and `next` and `v16-lts` do not.

| dialect | found | fixed |
|---|---|---|
| npm | `=>1.2.0` | `>=1.2.0` |
| npm | `>=16.8.0, <19` | `>=16.8.0 <19` |
| relaxed | `>= 3.0.0` | `>=3.0.0` |

The fix is safe if the tool rejects the text and it can mean one thing only, or if npm already reads
it as the fix says. No fix of any rule rewrites digits that may be a commit hash, as in `0.2.0-0471922`.
",
    check,
};

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let (error, linter) = (subject.parsed.as_ref().err()?, subject.linter);
    let tool = linter.dialect.description().grammar.tool;
    let loosely = linter.options.with_loose(true);
    let reads_loosely = linter.dialect.supports(loosely) && linter.field != Field::Strict;
    let loose = reads_loosely.then(|| linter.dialect.parse_with(subject.text, loosely).ok()).flatten();
    let is_tag = reads_loosely && loose.is_none() && linter.field == Field::Dependency && tag::is_valid(subject.text);
    if is_tag && !tag::is_mistyped_version(subject.text) {
        return None;
    }

    let mut labels = error.annotations();
    let (span, label) = labels.next()?;
    let label = match (&loose, linter.field) {
        (Some(loose), _) => loose::effect(loose, tool),
        (None, _) if is_tag => format!("{tool} takes this for the name of a tag, and fails if there is none"),
        (None, Field::Unknown) => label,
        (None, Field::Dependency) => format!("{tool} rejects this dependency"),
        (None, Field::Strict | Field::RequiresPython) => format!("{tool} reads this strictly, and refuses it"),
        (None, Field::KubeVersion) => format!("{tool} calls every cluster incompatible"),
    };
    let safe = error.repair().is_some_and(|repair| match &loose {
        Some(constraint) => {
            let keeps_set = constraint.reread(&repair.text).is_some_and(|fixed| fixed.set() == constraint.set());
            // A dropped word may be what is left of a bound that the author meant to write.
            keeps_set && (repair.certain || loose::dropped(constraint).is_empty())
        }
        None => repair.certain && !is_tag,
    });
    let draft = Draft::new(error.to_string(), span, label).with_labels(labels);
    Some(
        draft
            .with_help(error.help().map(|help| help.to_string()))
            .with_fix(error.suggestion().map(str::to_owned), safe),
    )
}
