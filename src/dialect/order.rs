//! Comparing and sorting versions as a dialect does.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::Dialect;
use crate::version::{Comparability, Incomparable, IncomparableKind, Order, Version};

/// Ordering versions. One that another scheme has read is read again from its text.
/// [`Vers`](Self::Vers) leaves each version in its own scheme, and compares only those of one.
impl Dialect {
    /// The version in this dialect's scheme; `None` if its text is no version there.
    #[inline]
    fn in_scheme(self, version: &Version) -> Option<Cow<'_, Version>> {
        version.in_scheme(self.scheme().unwrap_or(version.scheme()))
    }

    /// The version as this dialect's constraints read it. Comparisons leave a stability level as it
    /// was read, because they must agree with the sort keys that users have stored.
    #[inline]
    pub(crate) fn adopt(self, version: &Version) -> Option<Cow<'_, Version>> {
        match self.in_scheme(version)? {
            Cow::Borrowed(version) if self.reads_levels() => Some(version.with_level()),
            Cow::Owned(version) if self.reads_levels() => Some(Cow::Owned(version.with_level().into_owned())),
            version => Some(version),
        }
    }

    /// Whether it reads a suffix otherwise than its scheme does.
    #[inline]
    pub(crate) fn reads_levels(self) -> bool {
        self.description().order == Order::Levels
    }

    /// Compares in the dialect's order.
    ///
    /// # Errors
    /// In [`Stability`](Self::Stability), whose order is partial; for a named branch in
    /// [`Composer`](Self::Composer); and for a text that is no version of the dialect's scheme.
    #[inline]
    pub fn compare(self, a: &Version, b: &Version) -> Result<Ordering, Incomparable> {
        let order = self.description().order;
        match (self.in_scheme(a), self.in_scheme(b)) {
            (Some(a), Some(b)) if a.scheme() == b.scheme() => order.check(&a, &b).map(|()| order.total(&a, &b)),
            _ => Err(Incomparable::new(a, b, IncomparableKind::OtherScheme)),
        }
    }

    /// Sorts in the dialect's order, ascending. Equal versions keep their order.
    ///
    /// # Errors
    /// If any two versions do not [compare](Self::compare). The list is then left as it was.
    pub fn sort(self, versions: &mut [Version]) -> Result<(), Incomparable> {
        let order = self.description().order;
        let scheme = self.scheme();
        if order == Order::Natural && versions.iter().all(|version| Some(version.scheme()) == scheme) {
            versions.sort_by(|a, b| Order::Natural.total(a, b));
            return Ok(());
        }
        let (mut comparability, mut are_own) = (Comparability::new(order), true);
        for (index, version) in versions.iter().enumerate() {
            let other = || versions.get(usize::from(index == 0)).unwrap_or(version);
            let adopted = self
                .in_scheme(version)
                .filter(|_| self.scheme().is_some() || version.scheme() == other().scheme())
                .ok_or_else(|| Incomparable::new(other(), version, IncomparableKind::OtherScheme))?;
            comparability.admit(&adopted)?;
            are_own &= matches!(adopted, Cow::Borrowed(_));
        }
        if are_own {
            versions.sort_by(|a, b| order.total(a, b));
        } else {
            versions.sort_by_cached_key(|version| self.sort_key(version));
        }
        Ok(())
    }

    /// Printable ASCII whose bytewise order is the dialect's, and equal exactly when the versions are.
    ///
    /// In [`Stability`](Self::Stability) the keys of the versions that it has read agree with every
    /// comparison that succeeds, and order the other pairs as SemVer would. Text that is no version
    /// of the dialect's scheme has a key below all others, which no predicate selects.
    ///
    /// ```
    /// let key = verset::Dialect::Relaxed.sort_key(&"1.3.0-rc.20".parse()?);
    /// assert_eq!(key, ";1.3.0-;rc,::20");
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn sort_key(self, version: &Version) -> String {
        match self.in_scheme(version) {
            Some(own) => own.0.rules().sort_key(&own.0, self.description().order),
            None => format!(":{version}"),
        }
    }
}
