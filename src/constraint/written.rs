//! The versions that a constraint names. A set forgets their spelling, and output gets it back from here.

use std::collections::BTreeSet;

use crate::syntax::ast::{Expr, ExprKind, Pattern};
use crate::syntax::vers;
use crate::version::{Cut, Lane, Place, Scheme, Version};

#[derive(Default)]
pub(crate) struct Written {
    versions: BTreeSet<Version>,
    /// The `vers` type that is nearest to its dialect.
    pub vers_type: Option<String>,
}

impl Written {
    /// What `tree` names. `dialect` is the name of its dialect.
    pub fn of(tree: &Expr, dialect: &str) -> Self {
        let patterns = tree.walk().flat_map(Expr::patterns);
        let (named, vers_type): (Vec<_>, _) = match tree.kind() {
            ExprKind::Vers(range) => {
                (patterns.filter_map(|it| vers::version(it.as_str(), it.literal.scheme()).ok()).collect(), range.kind())
            }
            _ => (patterns.filter_map(version_in).collect(), dialect),
        };
        // Unlike `collect`, this keeps the first of equal versions.
        let mut versions = BTreeSet::new();
        versions.extend(named);
        Self { versions, vers_type: vers::scheme_of(vers_type).map(|_| vers_type.to_owned()) }
    }

    /// Also what another constraint names.
    pub fn with(mut self, other: Self) -> Self {
        self.versions.extend(other.versions);
        self
    }

    /// Also this version.
    pub fn with_version(mut self, version: &Version) -> Self {
        self.versions.extend((!version.scheme().has_interleaved_lanes()).then(|| version.clone()));
        self
    }

    /// `version` as the constraint spells it, if it does.
    pub fn spelling(&self, version: Version) -> Version {
        self.versions.get(&version).cloned().unwrap_or(version)
    }

    /// Every way to tell where a cut lies, with those first that the constraint names.
    pub fn places(&self, scheme: Scheme, cut: &Cut, lane: Lane) -> Vec<Place> {
        let mut places = scheme.rules().places(cut, lane);
        places.sort_by_key(|place| !self.versions.contains(&place.version));
        places.into_iter().map(|place| Place { version: self.spelling(place.version), ..place }).collect()
    }
}

/// The version that a pattern is, or else the one that its numbers are. SemVer has one usual
/// spelling, which output keeps to.
fn version_in(pattern: &Pattern) -> Option<Version> {
    let (scheme, anatomy) = (pattern.literal.scheme(), pattern.literal.anatomy());
    let numbers = || scheme.version(&[anatomy.prefix, anatomy.core].concat()).filter(|_| !anatomy.core.is_empty());
    scheme.version(pattern.as_str()).or_else(numbers).filter(|_| !scheme.has_interleaved_lanes())
}
