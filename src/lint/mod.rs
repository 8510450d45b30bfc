//! Finds broken and misleading constraints, and repairs them.
//!
//! ```
//! use verset::Dialect;
//! use verset::lint::{Linter, Rule};
//!
//! let findings = Linter::new(Dialect::Npm).lint("^3 ^4");
//! assert_eq!(findings[0].rule(), Rule::Unsatisfiable);
//! let fix = findings[0].fix().unwrap();
//! assert_eq!((fix.constraint(), fix.is_safe()), ("^3 || ^4", false));
//! ```

mod cause;
mod finding;
mod loose;
mod rules;
mod tag;

use crate::constraint::Constraint;
use crate::diagnostic::Error;
use crate::dialect::{Dialect, Options};
use crate::syntax::ast::Expr;
use finding::Merit;
pub use finding::{Finding, Fix, Severity};
pub use rules::Rule;

/// One fix can uncover the next finding, but this many in a row are enough.
const MAX_FIXES: usize = 16;

/// Lints constraints of one dialect. The same linter serves any number of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Linter {
    dialect: Dialect,
    options: Options,
    field: Field,
    unquoted: bool,
    rules: Vec<Rule>,
}

/// Where a constraint stands, as far as that changes how its tool reads it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// Nothing is known. It is judged as a dependency that is meant to be a range.
    #[default]
    Unknown,
    /// A dependency. npm reads one loosely, and takes a word such as `latest` for a tag.
    Dependency,
    /// A place that is always read strictly, such as npm's `engines`.
    Strict,
    /// Helm's `kubeVersion`, which the version of a cluster must match.
    KubeVersion,
    /// Python's `requires-python`, which the version of an interpreter must match.
    RequiresPython,
}

/// What a rule looks at.
struct Subject<'a> {
    linter: &'a Linter,
    text: &'a str,
    parsed: Result<Constraint, Error>,
    /// Empty unless the text is valid.
    tree: Expr,
}

impl Subject<'_> {
    fn valid(&self) -> Option<&Constraint> {
        self.parsed.as_ref().ok()
    }

    /// The text of each alternative that is not empty.
    fn written_alternatives(&self) -> Vec<&str> {
        self.tree.alternatives().iter().filter(|it| !it.is_empty()).map(|it| &self.text[it.span()]).collect()
    }
}

impl Linter {
    /// A linter with the rules that are [on by default](Rule::is_default).
    pub fn new(dialect: Dialect) -> Self {
        let rules = Rule::ALL.iter().copied().filter(|rule| rule.is_default()).collect();
        Self { dialect, options: Options::new(), field: Field::Unknown, unquoted: false, rules }
    }

    /// Reads constraints with these options. One that the dialect lacks is a `syntax` finding.
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Says where the constraints stand.
    #[must_use]
    pub fn with_field(self, field: Field) -> Self {
        Self { field, ..self }
    }

    /// Says that the constraints are YAML scalars without quotes, which YAML may take for numbers.
    #[must_use]
    pub fn with_unquoted_yaml(self, unquoted: bool) -> Self {
        Self { unquoted, ..self }
    }

    /// Runs these rules and no others.
    #[must_use]
    pub fn with_rules(self, rules: impl IntoIterator<Item = Rule>) -> Self {
        let chosen: Vec<_> = rules.into_iter().collect();
        Self { rules: Rule::ALL.iter().copied().filter(|rule| chosen.contains(rule)).collect(), ..self }
    }

    /// The findings in one constraint: one for each rule at most, in the order of [`Rule::ALL`].
    pub fn lint(&self, text: &str) -> Vec<Finding> {
        let parsed = self.dialect.parse_with(text, self.options);
        let subject = Subject {
            linter: self,
            text,
            tree: parsed.as_ref().map_or_else(|_| Expr::empty(), Constraint::ast),
            parsed,
        };
        self.rules.iter().filter_map(|rule| rule.check(&subject)).collect()
    }

    /// The constraint after all safe fixes, and with `also_unsafe` the others too, until none is
    /// left. `None` if there was none. The text may be the same, where the fix is to quote it.
    pub fn fix(&self, text: &str, also_unsafe: bool) -> Option<String> {
        let (mut linter, mut fixed) = (self.clone(), None::<String>);
        for _ in 0..MAX_FIXES {
            let findings = linter.lint(fixed.as_deref().unwrap_or(text));
            let allowed = findings.iter().filter_map(Finding::fix).filter(|fix| fix.is_safe() || also_unsafe);
            let Some(fix) = allowed.min_by_key(|fix| fix.merit == Merit::LastResort) else { break };
            fixed = Some(fix.constraint().to_owned());
            // Whoever writes a fix into YAML has to quote it as needed.
            linter.unquoted = false;
        }
        fixed
    }
}
