//! Maven: groups of numbers and words, compared token by token.

use std::cmp::Ordering;

use super::{Model, Run, by_order};

pub const MODEL: Model = Model {
    compare,
    holds: |version, op, operand| by_order(op, compare(version, operand)),
    endings: &["-alpha", "-SNAPSHOT", ".0", ".Final", "-sp", "-jre", "-1", ".0.1", ".ga.sp.0", ".rc.1"],
};

const PRERELEASES: [&str; 5] = ["alpha", "beta", "milestone", "rc", "snapshot"];

fn groups(text: &str) -> Vec<Vec<String>> {
    let text = text.to_lowercase();
    let is_sign = |byte: &u8| b".-".contains(byte);
    let alike = |a: &u8, b: &u8| !is_sign(a) && !is_sign(b) && a.is_ascii_digit() == b.is_ascii_digit();
    let pieces: Vec<_> = text.as_bytes().chunk_by(alike).collect();
    let mut groups = vec![Vec::new()];
    for (index, piece) in pieces.iter().enumerate() {
        let touches_last = index > 0 && !is_sign(&pieces[index - 1][0]);
        let before_digit = pieces.get(index + 1).is_some_and(|next| next[0].is_ascii_digit());
        let is_word = !is_sign(&piece[0]) && !piece[0].is_ascii_digit();
        let stands_apart = is_word && (before_digit || index + 1 == pieces.len());
        if !is_sign(&piece[0]) && (touches_last || (stands_apart && !groups.last().unwrap().is_empty())) {
            groups.push(Vec::new());
        }
        let token = match str::from_utf8(piece).unwrap() {
            "." | "-" => (!touches_last).then_some("0"),
            "a" if before_digit => Some("alpha"),
            "b" if before_digit => Some("beta"),
            "m" if before_digit => Some("milestone"),
            "cr" => Some("rc"),
            "final" | "release" => Some("ga"),
            token => Some(token),
        };
        groups.last_mut().unwrap().extend(token.map(str::to_owned));
        groups.extend((*piece == b"-").then(Vec::new));
    }
    for group in &mut groups {
        while group.pop_if(|last| last == "ga" || Run::new(last) == Run::ZERO).is_some() {}
    }
    while groups.pop_if(|last| last.is_empty()).is_some() {}
    groups
}

/// Each token with its rank, and then the end.
fn ranked(text: &str) -> Vec<(usize, Run)> {
    let tokens = groups(text).join(&"-".to_owned());
    let is_filler = |token: &&String| ["ga", "-"].contains(&token.as_str()) || Run::new(token) == Run::ZERO;
    let rank = |(index, token): (usize, &String)| {
        let is_low = tokens[index..].iter().find(|it| !is_filler(it)).is_some_and(|it| PRERELEASES.contains(&&**it));
        let rank = match (token.as_str(), Run::new(token)) {
            ("ga", _) if is_low => 6,
            ("-", _) if is_low => 7,
            (_, Run::Number(_)) if is_low => 8,
            ("ga", _) => 10,
            ("sp", _) => 11,
            ("-", _) => 13,
            (_, Run::Number(_)) => 14,
            (word, _) => PRERELEASES.iter().position(|it| *it == word).unwrap_or(12),
        };
        (rank, Run::new(token))
    };
    tokens.iter().enumerate().map(rank).chain([(9, Run::ZERO)]).collect()
}

fn compare(a: &str, b: &str) -> Ordering {
    ranked(a).cmp(&ranked(b))
}
