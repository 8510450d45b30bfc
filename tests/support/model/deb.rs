//! Debian, as its policy manual compares.

use std::cmp::Ordering;

use super::{Model, Number, bare, by_order};

pub const MODEL: Model =
    Model { compare, holds, endings: &["~", "~~", "~rc1", "-0", "-0~", "-1", "A", "A~", "+", ".", ".0"] };

fn compare_parts(a: &str, b: &str) -> Ordering {
    fn first_pair(text: &str) -> ((Vec<i32>, Number), &str) {
        let rest = text.trim_start_matches(|c: char| !c.is_ascii_digit());
        let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let weight = |byte: u8| match byte {
            b'~' => -1,
            _ if byte.is_ascii_alphabetic() => i32::from(byte),
            _ => i32::from(byte) + 256,
        };
        let run = text[..text.len() - rest.len()].bytes().map(weight).chain([0]).collect();
        ((run, Number::new(&rest[..rest.len() - after.len()])), after)
    }
    if a.is_empty() && b.is_empty() {
        return Ordering::Equal;
    }
    let (a, b) = (first_pair(a), first_pair(b));
    a.0.cmp(&b.0).then_with(|| compare_parts(a.1, b.1))
}

fn compare(a: &str, b: &str) -> Ordering {
    let [a, b] = [a, b].map(|text| {
        let (epoch, rest) = bare(text).split_once(':').unwrap_or(("", bare(text)));
        let (upstream, revision) = rest.rsplit_once('-').unwrap_or((rest, ""));
        [epoch, upstream, revision]
    });
    (0..3).fold(Ordering::Equal, |order, index| order.then(compare_parts(a[index], b[index])))
}

fn holds(version: &str, op: &str, operand: &str) -> bool {
    let op = if ["<", ">"].contains(&op) { format!("{op}=") } else { op.to_owned() };
    by_order(&op, compare(version, operand))
}
