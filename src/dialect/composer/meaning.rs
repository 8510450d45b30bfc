//! What each operator makes of each kind of term.

use super::SCHEME;
use super::term::{Body, Term, Written};
use crate::dialect::meaning::between;
use crate::dialect::{Op, Options};
use crate::set::VersionSet;
use crate::version::composer::{Numbered, Stage};
use crate::version::{Cut, Literal, digits};

pub(super) fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let term = Term::new(literal.text());
    let is_equal = matches!(op, Op::Bare | Op::Equal | Op::NotEqual);
    let set = match term.meaning() {
        Some(Body::Anything) => VersionSet::all(SCHEME),
        Some(Body::Wildcard(None)) => between(SCHEME, Cut::START, Cut::END),
        Some(Body::Wildcard(Some(numbers))) => wildcard(op, &numbers),
        Some(Body::Version(version)) => numbered(op, &term, version),
        Some(Body::Branch(name)) if is_equal => {
            SCHEME.version(&format!("dev-{name}")).map_or_else(VersionSet::empty, |it| VersionSet::singleton(&it))
        }
        _ => between(SCHEME, Cut::START, Cut::START),
    };
    if op == Op::NotEqual { set.complement() } else { set }
}

/// No operator is valid before a wildcard, but a repair needs to know what was meant.
fn wildcard(op: Op, numbers: &Numbered) -> VersionSet {
    let (start, end) = (numbers.clone().dev().cut(), numbers.past(numbers.numbers.len()).cut());
    match op {
        Op::Less => between(SCHEME, Cut::START, start),
        Op::LessEqual => between(SCHEME, Cut::START, end),
        Op::Greater => between(SCHEME, end, Cut::END),
        Op::GreaterEqual => between(SCHEME, start, Cut::END),
        Op::Caret => between(SCHEME, start, numbers.past(caret_depth(numbers, numbers.numbers.len())).cut()),
        _ => between(SCHEME, start, end),
    }
}

fn numbered(op: Op, term: &Term<'_>, version: Numbered) -> VersionSet {
    let Written { count, has_x } = Written::of(term.body).unwrap_or(Written { count: 4, has_x: false });
    let has_suffix = version.stage.is_some() || version.is_dev;
    let flag = term.appended_flag(op, &version);
    let bound = flag.map_or(version.clone(), |flag| flag.appended_to(version.clone()));
    // A bound takes in the unstable versions of its numbers, unless it names its own stability.
    let is_exact = match op {
        Op::Less | Op::GreaterEqual => flag.is_some() || names_stage(term.body),
        Op::Caret | Op::Tilde | Op::Compatible | Op::From => has_suffix,
        _ => true,
    };
    let start = if is_exact { bound.clone() } else { bound.clone().dev() }.cut();
    let (from, to) = match op {
        Op::Bare | Op::Equal | Op::Identical | Op::NotEqual => (start, bound.next().cut()),
        Op::Less | Op::Earlier => (Cut::START, start),
        Op::To if count < 3 && !has_suffix => (Cut::START, version.past(count).cut()),
        Op::LessEqual | Op::To => (Cut::START, bound.next().cut()),
        Op::Greater | Op::Later => (bound.next().cut(), Cut::END),
        Op::GreaterEqual | Op::From => (start, Cut::END),
        Op::Caret => (start, version.past(caret_depth(&version, count)).cut()),
        Op::Tilde | Op::Compatible => (start, version.past((count + usize::from(has_x) - 1).max(1)).cut()),
    };
    between(SCHEME, from, to)
}

/// Up to the first of `count` numbers that is not zero, and three at most.
fn caret_depth(version: &Numbered, count: usize) -> usize {
    let zeros = version.numbers.iter().take_while(|number| digits::is_zero(number)).count();
    (zeros + 1).min(count).min(3)
}

/// Whether the text ends in `-`, a stage and its steps. Composer overlooks `RC` here.
fn names_stage(body: &str) -> bool {
    let is_stage = |rest: &str| {
        Numbered::parse(&format!("0-{rest}")).is_some_and(|it| it.stage.is_some_and(|it| it != Stage::Candidate))
    };
    !body.contains('+') && body.match_indices('-').any(|(at, _)| is_stage(&body[at + 1..]))
}
