use super::{Definition, Draft, Severity, Subject};
use crate::dialect::Dialect;

pub(super) const RULE: Definition = Definition {
    name: "helm-limits",
    severity: Severity::Error,
    on_by_default: true,
    doc: "\
Finds a constraint that is too long for Helm.

Masterminds/semver 3.5, and with it Helm from 3.21.1 and 4.2 on, refuses a constraint of more than 512
bytes or 32 alternatives. Earlier releases have no limit.

| dialect | found | fixed |
|---|---|---|
| helm | `1\\|\\|2\\|\\|3\\|\\|4\\|\\|5\\|\\|6\\|\\|7\\|\\|8\\|\\|9\\|\\|10\\|\\|11\\|\\|12\\|\\|13\\|\\|14\\|\\|15\\|\\|16\\|\\|17\\|\\|18\\|\\|19\\|\\|20\\|\\|21\\|\\|22\\|\\|23\\|\\|24\\|\\|25\\|\\|26\\|\\|27\\|\\|28\\|\\|29\\|\\|30\\|\\|31\\|\\|32\\|\\|33` | `>=1 <34` |

The fix is the simplified constraint, if that fits. It keeps the set, but not the author's words, and so
is unsafe.
",
    check,
};

const MAX_BYTES: usize = 512;
const MAX_ALTERNATIVES: usize = 32;

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| it.dialect() == Dialect::Helm)?;
    let (message, span) = match subject.tree.alternatives().get(MAX_ALTERNATIVES) {
        Some(surplus) => (format!("Helm takes at most {MAX_ALTERNATIVES} alternatives"), surplus.span()),
        None if subject.text.len() > MAX_BYTES => {
            (format!("Helm takes at most {MAX_BYTES} bytes"), subject.tree.span())
        }
        None => return None,
    };
    let simple = constraint.simplify();
    let fits = simple.as_str().len() <= MAX_BYTES && simple.ast().alternatives().len() <= MAX_ALTERNATIVES;
    let draft = Draft::new(message, span, "from 3.21.1 and 4.2 on, Helm refuses the whole constraint");
    Some(
        draft.with_help(Some("join versions into ranges".to_owned())).with_fix(fits.then(|| simple.to_string()), false),
    )
}
