//! Generators. Numbers are few and small, so that bounds often touch, with some at each limit.

pub mod schemes;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use verset::{Constraint, Dialect, Options, Version};

use crate::support::laws::readings;

/// The same cases in each run, unless `PROPTEST_CASES` or `PROPTEST_RNG_SEED` say otherwise.
pub fn seeded(cases: u32) -> Config {
    proptest::test_runner::contextualize_config(Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_local_rejects: u32::MAX,
        ..Config::default()
    })
}

fn number() -> impl Strategy<Value = u64> {
    prop_oneof![20 => 0..3_u64, 1 => select(vec![9, 10, 32_766, 32_767, 32_768, 32_769, u64::MAX - 1, u64::MAX])]
}

fn pattern(dialect: Dialect) -> impl Strategy<Value = String> {
    let suffixes = match dialect {
        Dialect::Stability => vec!["-rc-1", "-RC-2", "-rc-10", "-a-0", "-pre_x-1"],
        _ => vec!["-0", "-1", "-rc", "-rc.0", "-rc.1", "-rc.10", "-a-b", "+b"],
    };
    let suffix = prop_oneof![3 => Just(""), 1 => select(suffixes)];
    let count = select(vec![0, 1, 2, 2, 3, 3, 3, 3, 4]);
    ([number(), number(), number(), number()], count, 0..6, suffix).prop_map(|(numbers, count, wild, suffix)| {
        let mut parts: Vec<_> = numbers[..count].iter().map(u64::to_string).collect();
        parts.extend((count == 0 || wild == 0).then(|| "x".to_owned()));
        parts.join(".") + suffix
    })
}

/// Text in a dialect. Each piece is drawn from all dialects' syntax, and kept if this one has it.
fn text(dialect: Dialect) -> impl Strategy<Value = String> {
    let valid = move |text: &String| dialect.parse(text).is_ok();
    let those = |pieces: &[&'static str], sample: fn(&str) -> String| -> Vec<_> {
        pieces.iter().copied().filter(|piece| valid(&sample(piece))).collect()
    };
    let operators = those(&["", "=", "==", "!=", "!", "<", "<=", "=<", ">", ">=", ">= ", "^", "~", "~>"], |it| {
        format!("{it}1.0.0")
    });
    let signs = those(&[" ", ", ", "&&", " || ", " || "], |it| format!("=1.0.0{it}=2.0.0"));
    let comparator =
        (select(operators), pattern(dialect)).prop_map(|(operator, pattern)| operator.to_owned() + &pattern);
    let hyphen = (pattern(dialect), pattern(dialect)).prop_map(|(from, to)| format!("{from} - {to}"));
    let words = select(vec!["stable", "@main", "@tip", ""]).prop_map(str::to_owned);
    let term = prop_oneof![12 => comparator, 1 => hyphen, 1 => words].prop_filter("not in the dialect", valid);
    if signs.is_empty() {
        return term.boxed();
    }
    let nests = valid(&"!(=1.0.0)".to_owned());
    let nested = term.prop_recursive(3, 10, 2, move |inner| {
        (inner.clone(), select(signs.clone()), inner, 0..5).prop_map(move |(a, sign, b, shape)| match shape {
            0 if nests => format!("!({a}{sign}{b})"),
            1 if nests => format!("({a}){sign}{b}"),
            _ => format!("{a}{sign}{b}"),
        })
    });
    nested.prop_filter("not in the dialect", valid).boxed()
}

pub fn constraint_in((dialect, options): (Dialect, Options)) -> impl Strategy<Value = Constraint> {
    text(dialect).prop_map(move |text| dialect.parse_with(&text, options).unwrap())
}

pub fn native() -> impl Strategy<Value = Constraint> {
    constraint_in((Dialect::Native, Options::new()))
}

pub fn constraint() -> impl Strategy<Value = Constraint> {
    prop::strategy::Union::new(readings().into_iter().map(|reading| constraint_in(reading).boxed()))
}

/// Some constraints of one dialect.
pub fn constraints(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Constraint>> {
    prop::strategy::Union::new(
        readings().into_iter().map(|reading| prop::collection::vec(constraint_in(reading), count.clone()).boxed()),
    )
}

pub fn version_in(dialect: Dialect) -> impl Strategy<Value = Version> {
    pattern(dialect).prop_filter_map("no version", move |text| dialect.parse_version_tolerant(&text).ok())
}

/// `text` with some of its characters replaced, dropped, or joined by others.
pub fn mutated(text: impl Strategy<Value = String>, alphabet: &'static str) -> impl Strategy<Value = String> {
    let change = (any::<prop::sample::Index>(), 0..3_usize, select(alphabet.chars().collect::<Vec<_>>()));
    (text, prop::collection::vec(change, 1..3)).prop_map(|(text, changes)| {
        let mut chars: Vec<_> = text.chars().collect();
        for (index, kind, new) in changes {
            let at = index.index(chars.len() + 1);
            chars.splice(at..(at + kind.min(1)).min(chars.len()), (kind < 2).then_some(new));
        }
        chars.into_iter().collect()
    })
}
