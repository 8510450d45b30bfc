//! The rules. Each is one file with its doc and its check, and one line below.

use std::fmt;
use std::str::FromStr;

use super::finding::Draft;
use super::{Field, Finding, Severity, Subject};
use crate::diagnostic::Error;
pub(super) use always_true::admits_all_by_accident;
pub(super) use hyphen_spacing::looks_like_range;

struct Definition {
    name: &'static str,
    severity: Severity,
    on_by_default: bool,
    /// Markdown. Its first line is the summary.
    doc: &'static str,
    check: fn(&Subject<'_>) -> Option<Draft>,
}

macro_rules! rules {
    ($($variant:ident $file:ident,)*) => {
        $(mod $file;)*

        /// A lint rule. It prints as its name, such as `always-true`, and parses from it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = concat!("The rule `", stringify!($file), "`; see its [`doc`](Self::doc).")] $variant,)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            fn definition(self) -> &'static Definition {
                match self {
                    $(Self::$variant => &$file::RULE,)*
                }
            }
        }
    };
}

rules! {
    Syntax syntax,
    Unsatisfiable unsatisfiable,
    YamlNumber yaml_number,
    Redundant redundant,
    AlwaysTrue always_true,
    HyphenSpacing hyphen_spacing,
    KubeVendorSuffix kube_vendor_suffix,
    Unbounded unbounded,
    PrereleaseLeak prerelease_leak,
    HelmLimits helm_limits,
    ExactMinor exact_minor,
    LiteralWildcard literal_wildcard,
    ObsoleteOperator obsolete_operator,
    NotCanonical not_canonical,
}

impl Rule {
    /// Its name.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// The severity of its findings.
    pub fn severity(self) -> Severity {
        self.definition().severity
    }

    /// Whether it runs unless others are chosen.
    pub fn is_default(self) -> bool {
        self.definition().on_by_default
    }

    /// What it finds, why that is bad, and an example, in Markdown. The first line is a summary.
    pub fn doc(self) -> &'static str {
        self.definition().doc
    }

    pub(super) fn check(self, subject: &Subject<'_>) -> Option<Finding> {
        let draft = (self.definition().check)(subject)?;
        // A redundant part goes whole, which rewrites nothing.
        let draft = if self == Self::Redundant { draft } else { draft.sparing_hashes(subject.text) };
        Some(draft.by(self))
    }
}

impl FromStr for Rule {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let all = Self::ALL.iter().copied();
        all.clone()
            .find(|rule| rule.name() == name)
            .ok_or_else(|| Error::unknown_name("rule", name, all.map(Self::name)))
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
