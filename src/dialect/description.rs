//! What there is to say about a dialect.

use super::bump::Habit;
use super::pick::Picking;
use super::{Dialect, Language, Op, Options};
use crate::set::VersionSet;
use crate::syntax::ast::{Conjunction, Expr};
use crate::syntax::{Grammar, Notation, Syntax, operand};
use crate::version::{Forms, Literal, Order, Scheme};

/// A dialect, as the parser, the evaluator and the printer consult it.
#[derive(Clone, Copy)]
pub(crate) struct Description {
    pub name: &'static str,
    pub alias: Option<&'static str>,
    /// That of its versions. A `vers` constraint names its own.
    pub scheme: Scheme,
    /// The forms of a strict version.
    pub versions: Forms,
    /// Whether text that is no version may stand for one.
    pub custom_versions: bool,
    /// The plain text of a version that only this tool's habits make one, for the tolerant reading.
    pub respell_version: fn(&str, Options) -> Option<String>,
    pub order: Order,
    /// How its users name the next version.
    pub habit: Habit,
    pub grammar: Grammar,
    /// The options that it has.
    pub options: Options,
    /// Under the option `loose`: the tree of a text that the grammar refuses.
    pub read_loosely: fn(&str, &Grammar) -> Option<Expr>,
    /// The versions that one comparator admits, before the gate.
    pub meaning: fn(Op, &Literal, Options) -> VersionSet,
    pub gate: Gate,
    /// Whether an alternative with these clauses replaces all the others.
    pub absorbs_others: fn(&[&Expr], Language) -> bool,
    pub picking: Picking,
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

/// A dialect with three-part SemVer versions and nothing peculiar, for others to start from.
pub(super) const PLAIN: Description = Description {
    name: "",
    alias: None,
    scheme: Scheme::SemVer,
    versions: Forms::BUILD,
    custom_versions: false,
    respell_version: |_, _| None,
    order: Order::Natural,
    habit: Habit::SEMVER,
    grammar: Grammar {
        tool: "",
        notation: Notation::Operators,
        operand: operand::semver,
        vet: None,
        syntax: Syntax::NONE,
        patterns: Forms::NONE,
        and: Some(Conjunction::Space),
        instead_of_empty: "to accept every release, write `>=0.0.0`",
        speakers,
    },
    options: Options::new(),
    read_loosely: |_, _| None,
    meaning: super::meaning::by_blocks,
    gate: Gate::Open,
    absorbs_others: |_, _| false,
    picking: Picking::HIGHEST,
};

fn speakers(piece: Syntax) -> Vec<&'static str> {
    let dialects = Dialect::ALL.iter().filter(|dialect| dialect.description().grammar.syntax.has(piece));
    dialects.map(|dialect| dialect.name()).collect()
}
