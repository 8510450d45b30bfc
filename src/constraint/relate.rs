//! How two sets stand to each other, with proof.

use std::fmt;
use std::str::FromStr;

use crate::constraint::Constraint;
use crate::constraint::member::{Member, witness};
use crate::diagnostic::Error;
use crate::set::VersionSet;

/// How a set A stands to a set B: the first of these that holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    /// They have the same members.
    Equal,
    /// Every member of A is in B.
    Subset,
    /// Every member of B is in A.
    Superset,
    /// They share no member.
    Disjoint,
    /// They share some members, and each has others.
    Overlap,
}

impl Relation {
    const NAMES: [(Self, &str); 5] = [
        (Self::Equal, "equal"),
        (Self::Subset, "subset"),
        (Self::Superset, "superset"),
        (Self::Disjoint, "disjoint"),
        (Self::Overlap, "overlap"),
    ];
}

impl fmt::Display for Relation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize].1)
    }
}

impl FromStr for Relation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Error::look_up("relation", text, &Self::NAMES)
    }
}

/// The answer of [`Constraint::relate`]: a witness for each region that is not empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Comparison {
    only_a: Option<Member>,
    only_b: Option<Member>,
    both: Option<Member>,
}

impl Comparison {
    /// The first relation that holds.
    pub fn relation(&self) -> Relation {
        Relation::NAMES
            .into_iter()
            .map(|(relation, _)| relation)
            .find(|&it| self.holds(it))
            .unwrap_or(Relation::Overlap)
    }

    /// Whether `relation` holds, be it the first or not: equal sets are also subsets of each other,
    /// and the empty set is disjoint from every set. `Overlap` holds only when no other does.
    pub fn holds(&self, relation: Relation) -> bool {
        let [a, b, both] = [&self.only_a, &self.only_b, &self.both].map(Option::is_some);
        match relation {
            Relation::Equal => !a && !b,
            Relation::Subset => !a,
            Relation::Superset => !b,
            Relation::Disjoint => !both,
            Relation::Overlap => a && b && both,
        }
    }

    /// A member of A that is not in B.
    pub fn only_a(&self) -> Option<&Member> {
        self.only_a.as_ref()
    }

    /// A member of B that is not in A.
    pub fn only_b(&self) -> Option<&Member> {
        self.only_b.as_ref()
    }

    /// A member of both.
    pub fn both(&self) -> Option<&Member> {
        self.both.as_ref()
    }
}

/// Comparing constraints.
impl Constraint {
    /// How this constraint, A, stands to `other`, B. They may be of different dialects; of different
    /// [schemes](Self::scheme) they share no member.
    ///
    /// ```
    /// use verset::{Dialect, Relation};
    ///
    /// let comparison = Dialect::Npm.parse("~1.2")?.relate(&Dialect::Cargo.parse("1.2")?);
    /// assert_eq!(comparison.relation(), Relation::Subset);
    /// assert_eq!(comparison.only_b().unwrap().to_string(), "1.3.0");
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn relate(&self, other: &Self) -> Comparison {
        let (a, b): (&VersionSet, _) = (self.set(), other.set());
        let written = self.written().with(other.written());
        Comparison {
            only_a: witness(&a.difference(b), self.dialect(), &written),
            only_b: witness(&b.difference(a), other.dialect(), &written),
            both: witness(&a.intersection(b), self.dialect(), &written),
        }
    }
}
