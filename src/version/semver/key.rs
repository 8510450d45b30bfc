//! SemVer's keys as text: the sort key that `docs/storage.md` specifies, and the tail of a cut.
//!
//! A tail is the sort key's suffix, and for a wide head the numbers before it.

use std::cmp::Ordering;

use compact_str::{CompactString, ToCompactString};

use super::{FLOOR, Numbers};
use crate::version::digits::is_numeric;
use crate::version::{Literal, Order};

/// A colon for each digit after the first makes longer numbers sort later.
fn write_number(digits: &str, write: &mut impl FnMut(&str)) {
    (1..digits.len()).for_each(|_| write(":"));
    write(digits);
}

fn write_numbers(numbers: Numbers, write: &mut impl FnMut(&str)) {
    for (lead, number) in [";", ".", ".", ";"].into_iter().zip(numbers.triple.into_iter().chain(numbers.revision)) {
        write(lead);
        write_number(&number.to_compact_string(), write);
    }
}

fn write_suffix(suffix: &str, write: &mut impl FnMut(&str)) {
    for (index, identifier) in suffix.split_terminator('.').enumerate() {
        write(if index == 0 { "-" } else { "," });
        if is_numeric(identifier) {
            write(":");
            write_number(identifier, write);
        } else {
            write(";");
            write(identifier);
        }
    }
}

/// It ends in `;` exactly when there is no suffix.
pub(super) fn sort_key(version: &Literal, order: Order) -> String {
    let mut key = String::new();
    let mut write = |part: &str| key.push_str(part);
    write_numbers(version.numbers(), &mut write);
    if !version.is_suffixed() || order == Order::Revisions {
        write(";");
    }
    write_suffix(version.suffix(), &mut write);
    key
}

fn write_tail(wide: Option<Numbers>, suffix: &str, mut write: impl FnMut(&str)) {
    if let Some(numbers) = wide {
        write_numbers(numbers, &mut write);
    }
    write_suffix(suffix, &mut write);
}

pub(super) fn tail(wide: Option<Numbers>, suffix: &str) -> CompactString {
    let mut tail = CompactString::default();
    write_tail(wide, suffix, |part| tail.push_str(part));
    tail
}

/// The wide numbers and the suffix that [`tail`] wrote.
pub(super) fn read_tail(tail: &str) -> (Option<Numbers>, String) {
    let (numbers, suffix) = tail.split_once('-').unwrap_or(("", FLOOR));
    let mut numbers = numbers.split([';', '.']).filter_map(|number| number.trim_start_matches(':').parse().ok());
    let wide = match [(); 4].map(|()| numbers.next()) {
        [Some(major), Some(minor), Some(patch), revision] => Some(Numbers { triple: [major, minor, patch], revision }),
        _ => None,
    };
    (wide, suffix.replace([':', ';'], "").replace(',', "."))
}

/// Compares the version's tail with `tail` piece by piece, as it would be written.
pub(super) fn compare_tail(version: &Literal, tail: &str) -> Ordering {
    let (mut rest, mut order) = (tail.as_bytes(), Ordering::Equal);
    let suffix = if version.is_suffixed() { version.suffix() } else { FLOOR };
    write_tail(version.is_wide().then(|| version.numbers()), suffix, |part| {
        let theirs;
        (theirs, rest) = rest.split_at(part.len().min(rest.len()));
        order = order.then_with(|| part.as_bytes().cmp(theirs));
    });
    order.then(0.cmp(&rest.len()))
}
