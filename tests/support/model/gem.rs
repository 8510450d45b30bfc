//! RubyGems: segments, of which the shorter list is padded with zeros.

use std::cmp::Ordering;

use super::{Model, Number, Run, bare, by_first, by_order, padded, runs};

pub const MODEL: Model = Model { compare, holds, endings: &[".A", ".a", ".a.0.a", "-1", ".0", ".0.0.1", ".1", ".0.z"] };

/// The release as written, and the tail.
fn segments(text: &str) -> (Vec<Number>, Vec<Run>) {
    let all = runs(&bare(text).replace('-', ".pre."));
    let release: Vec<_> = all.iter().map_while(Run::number).collect();
    let tail = all[release.len()..].to_vec();
    (release, tail)
}

fn compare(a: &str, b: &str) -> Ordering {
    let canonical = |text| {
        let (mut release, tail) = segments(text);
        while release.pop_if(|last| last.is_zero()).is_some() {}
        release.into_iter().map(Run::Number).chain(tail).collect::<Vec<_>>()
    };
    padded(&canonical(a), &canonical(b), &Run::ZERO)
}

fn holds(version: &str, op: &str, operand: &str) -> bool {
    let (order, written) = (compare(version, operand), segments(operand).0);
    match op {
        "~>" => order.is_ge() && by_first((written.len() - 1).max(1), &segments(version).0, &written).is_eq(),
        _ => by_order(op, order),
    }
}
