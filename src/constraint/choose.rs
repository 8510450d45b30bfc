//! Choosing one version from a list.

use std::borrow::{Borrow, Cow};

use super::Constraint;
use crate::dialect::pick::Rank;
use crate::version::{Comparability, Incomparable, IncomparableKind, Version};

/// Choosing among the versions that match. Of equal ones, the first is taken.
impl Constraint {
    /// The highest version that matches, in the dialect's order.
    ///
    /// For a sorted list, [`VersionSet::highest_in_sorted`](crate::VersionSet::highest_in_sorted) is faster.
    ///
    /// # Errors
    /// If two matching versions do not [compare](crate::Dialect::compare).
    ///
    /// ```
    /// use verset::{Dialect, Version};
    ///
    /// let versions: [Version; 3] = ["1.2.3-1".parse()?, "1.2.3".parse()?, "2.0.0".parse()?];
    /// let highest = Dialect::Bitnami.parse("^1")?.highest(&versions)?;
    /// assert_eq!(highest, Some(&versions[0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn highest<V: Borrow<Version>>(
        &self,
        versions: impl IntoIterator<Item = V>,
    ) -> Result<Option<V>, Incomparable> {
        self.best(versions, |_| Some(Rank { tier: 0, is_lowest_best: false }))
    }

    /// The lowest version that matches, in the dialect's order.
    ///
    /// # Errors
    /// As [`highest`](Self::highest).
    pub fn lowest<V: Borrow<Version>>(&self, versions: impl IntoIterator<Item = V>) -> Result<Option<V>, Incomparable> {
        self.best(versions, |_| Some(Rank { tier: 0, is_lowest_best: true }))
    }

    /// The version that the dialect's tool would choose. That is the highest match, except that pip,
    /// RubyGems, Composer and NuGet pass over pre-releases that were not asked for, NuGet takes the
    /// lowest, and Helm prefers the constraint's very text.
    ///
    /// # Errors
    /// As [`highest`](Self::highest).
    ///
    /// ```
    /// use verset::Dialect;
    ///
    /// let versions = [Dialect::Pypi.parse_version("1.1")?, Dialect::Pypi.parse_version("2.0rc1")?];
    /// assert_eq!(Dialect::Pypi.parse(">=1.0")?.pick(&versions)?, Some(&versions[0]));
    /// assert_eq!(Dialect::Pypi.parse(">=1.5")?.pick(&versions)?, Some(&versions[1]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pick<V: Borrow<Version>>(&self, versions: impl IntoIterator<Item = V>) -> Result<Option<V>, Incomparable> {
        self.best(versions, (self.language().description.picking.ranking)(&self.ast(), self.as_str()))
    }

    fn best<V: Borrow<Version>>(
        &self,
        versions: impl IntoIterator<Item = V>,
        ranking: impl Fn(&Version) -> Option<Rank>,
    ) -> Result<Option<V>, Incomparable> {
        let dialect = self.version_dialect();
        let order = dialect.description().order;
        // Versions that do not compare are no fault if one of a higher tier comes later.
        let (mut rivals, mut fault) = (Comparability::new(order), None);
        let mut best = None::<Leader<V>>;
        for item in versions.into_iter().filter(|item| self.matches(item.borrow())) {
            let reread =
                if self.is_direct(item.borrow()) { None } else { dialect.adopt(item.borrow()).map(Cow::into_owned) };
            let version = reread.as_ref().unwrap_or(item.borrow());
            let Some(rank) = ranking(version) else { continue };
            let wins = match &best {
                // Only `vers:all/*` admits the versions of several schemes as they are.
                Some(leader) if leader.version().scheme() != version.scheme() => {
                    return Err(Incomparable::new(leader.version(), version, IncomparableKind::OtherScheme));
                }
                Some(leader) if leader.tier > rank.tier => continue,
                Some(leader) if leader.tier == rank.tier => {
                    let standing = order.total(version, leader.version());
                    if rank.is_lowest_best { standing.is_lt() } else { standing.is_gt() }
                }
                _ => {
                    (rivals, fault) = (Comparability::new(order), None);
                    true
                }
            };
            if let Err(incomparable) = rivals.admit(version) {
                fault.get_or_insert(incomparable);
            }
            if wins {
                best = Some(Leader { item, reread, tier: rank.tier });
            }
        }
        fault.map_or(Ok(best.map(|leader| leader.item)), Err)
    }
}

/// The best version so far.
struct Leader<V> {
    item: V,
    /// The version as the dialect reads it, where that may differ.
    reread: Option<Version>,
    tier: u8,
}

impl<V: Borrow<Version>> Leader<V> {
    fn version(&self) -> &Version {
        self.reread.as_ref().unwrap_or(self.item.borrow())
    }
}
