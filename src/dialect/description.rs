//! What there is to say about a dialect.

use super::{Op, Options};
use crate::pieces::Syntax;
use crate::set::VersionSet;
use crate::syntax::ast::Conjunction;
use crate::version::{Literal, Order};

/// A dialect, as the parser, the simplifier and the printer consult it.
#[derive(Clone, Copy)]
pub(crate) struct Description {
    pub name: &'static str,
    pub alias: Option<&'static str>,
    /// The subject of a sentence about it.
    pub tool: &'static str,
    /// The strict syntax of a version.
    pub versions: Syntax,
    /// Whether text that is no version may stand for one.
    pub custom_versions: bool,
    pub order: Order,
    /// The syntax of a constraint, and of the patterns in it.
    pub constraints: Syntax,
    /// How AND is usually written.
    pub and: Option<Conjunction>,
    /// The options that it has.
    pub options: Options,
    /// The versions that one comparator admits, before the gate.
    pub meaning: fn(Op, &Literal, Options) -> VersionSet,
    pub gate: Gate,
    /// Whether an alternative without bounds replaces the whole constraint, and so shuts its gates.
    pub star_wins: bool,
    /// Whether the tool drops the words it cannot parse when it reads a dependency.
    pub loose_dependencies: bool,
}

/// Which suffixed versions an alternative lets through to its comparators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gate {
    /// All of them.
    Open,
    /// Those with the X.Y.Z of a comparator that has a suffix.
    SameRelease,
    /// All of them if some comparator has a suffix, else none.
    AnySuffix,
}

impl Description {
    /// A dialect with three-part SemVer versions and nothing peculiar, for others to start from.
    pub(super) const PLAIN: Self = Self {
        name: "",
        alias: None,
        tool: "",
        versions: Syntax::BUILD,
        custom_versions: false,
        order: Order::SemVer,
        constraints: Syntax::NONE,
        and: Some(Conjunction::Space),
        options: Options::new(),
        meaning: super::meaning::by_blocks,
        gate: Gate::Open,
        star_wins: false,
        loose_dependencies: false,
    };
}
