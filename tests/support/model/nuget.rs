//! NuGet: four numbers, and a suffix in any case.

use std::cmp::Ordering;

use super::{Model, Number, bare, by_first, by_order};

pub const MODEL: Model =
    Model { compare, holds, endings: &["-0", "-RC", "-rc.0", ".0", ".0.0.1-0", ".0.1-0", ".1-0", ".1", "+b"] };

fn compare(a: &str, b: &str) -> Ordering {
    let parts = |text: &str| {
        let text = bare(text).split('+').next().unwrap_or_default().to_lowercase();
        let (numbers, suffix) = text.split_once('-').unwrap_or((&text, ""));
        // A number is `Ok`, and so below all text.
        let identifier = |it: &str| it.parse::<u32>().ok().filter(|&it| it < 1 << 31).ok_or(it.to_owned());
        let identifiers: Vec<_> = suffix.split_terminator('.').map(identifier).collect();
        (numbers.split('.').map(Number::new).collect::<Vec<_>>(), (identifiers.is_empty(), identifiers))
    };
    let (a, b) = (parts(a), parts(b));
    by_first(4, &a.0, &b.0).then(a.1.cmp(&b.1))
}

fn holds(version: &str, op: &str, operand: &str) -> bool {
    let (numbers, suffix) = operand.split_at(operand.find('-').unwrap_or(operand.len()));
    let star = if suffix == "-*" || suffix.ends_with(".*") { "0" } else { "" };
    let floor = numbers.replace('*', "0") + &suffix.replace('*', star);
    by_order(if op.is_empty() { ">=" } else { op }, compare(version, &floor))
}
