//! A naive model of each scheme but SemVer. It works on text, part by part as the ecosystem's own
//! tool does, and knows neither keys nor cuts.

mod composer;
mod deb;
mod gem;
mod maven;
mod nuget;
mod pypi;
mod rpm;

use std::cmp::Ordering;

use verset::ast::{Bound, Expr, ExprKind, Operator, Range};
use verset::{Scheme, Version};

use super::oracle::patterns;

#[derive(Clone, Copy)]
pub struct Model {
    pub compare: fn(&str, &str) -> Ordering,
    /// Whether a version satisfies an operator and its operand. The ends of a hyphen range have `from` and `to`.
    holds: fn(version: &str, op: &str, operand: &str) -> bool,
    /// What may follow a version to give one close to it.
    endings: &'static [&'static str],
}

/// Only `vers` asks this one, and SemVer's order has laws of its own.
const SEMVER: Model = Model {
    compare: |a, b| a.parse::<Version>().ok().cmp(&b.parse().ok()),
    holds: |_, _, _| unreachable!("the oracle has SemVer's dialects"),
    endings: &["-0", "-rc", ".0", "-rc.0"],
};

impl Model {
    pub fn of(scheme: Scheme) -> Self {
        match scheme {
            Scheme::SemVer => SEMVER,
            Scheme::Pypi => pypi::MODEL,
            Scheme::Maven => maven::MODEL,
            Scheme::Composer => composer::MODEL,
            Scheme::Gem => gem::MODEL,
            Scheme::Nuget => nuget::MODEL,
            Scheme::Deb => deb::MODEL,
            Scheme::Rpm => rpm::MODEL,
            _ => panic!("{scheme} needs a model"),
        }
    }

    pub fn admits(self, node: &Expr, version: &str) -> bool {
        let within = |bound: &Bound, op: &str| {
            let op = if bound.is_included() { format!("{op}=") } else { op.to_owned() };
            bound.pattern().is_none_or(|it| (self.holds)(version, &op, it.as_str()))
        };
        match node.kind() {
            ExprKind::Or(terms) => terms.iter().any(|term| self.admits(term, version)),
            ExprKind::And(terms) => terms.iter().all(|term| self.admits(term, version)),
            ExprKind::Comparator(it) => (self.holds)(version, operator(it.operator()), it.pattern().as_str()),
            ExprKind::Hyphen(ends) => {
                (self.holds)(version, "from", ends[0].as_str()) && (self.holds)(version, "to", ends[1].as_str())
            }
            ExprKind::Range(range) => match &**range {
                Range::Exactly(only) => (self.holds)(version, "=", only.as_str()),
                Range::Between(lower, upper) => within(lower, ">") && within(upper, "<"),
            },
            ExprKind::Vers(_) => self.lies_between_marks(node.children(), version),
            _ => true,
        }
    }

    /// An item with this very version decides, and otherwise the nearest bound.
    fn lies_between_marks(self, items: &[Expr], version: &str) -> bool {
        let mark = |item: &Expr| match item.kind() {
            ExprKind::Comparator(it) => (operator(it.operator()), decoded(it.pattern().as_str())),
            _ => unreachable!("an item is a comparator"),
        };
        let mut marks: Vec<_> = items.iter().map(mark).collect();
        marks.sort_by(|a, b| (self.compare)(&a.1, &b.1));
        if let Some((op, _)) = marks.iter().find(|(_, at)| (self.compare)(at, version).is_eq()) {
            return by_order(op, Ordering::Equal);
        }
        let mut bounds = marks.iter().filter(|(op, _)| op.starts_with(['<', '>']));
        match (bounds.clone().rfind(|(_, at)| (self.compare)(at, version).is_lt()), bounds.next()) {
            (Some((below, _)), _) => below.starts_with('>'),
            (None, Some((first, _))) => first.starts_with('<'),
            (None, None) => marks.iter().all(|(op, _)| *op == "!="),
        }
    }

    /// Texts at and beside each bound of a tree. Some are no versions.
    pub fn probes(self, tree: &Expr) -> Vec<String> {
        let mut stems = vec!["0".to_owned(), "999".to_owned(), "dev-main".to_owned(), "dev-other".to_owned()];
        for operand in patterns(tree).take(6).map(|it| decoded(it.as_str())) {
            let operand = operand.split(['@', '#', ' ']).next().unwrap_or_default();
            stems.push(operand.to_owned());
            // Each start of it that ends in a number, and the same with the numbers next to that.
            let is_digit = |c: char| c.is_ascii_digit();
            let ends = operand.match_indices(is_digit).map(|(at, _)| at + 1);
            for end in ends.filter(|&end| !operand[end..].starts_with(is_digit)).take(8) {
                let before = operand[..end].trim_end_matches(is_digit);
                let number: u128 = operand[before.len()..end].parse().unwrap_or(1);
                let numbers = [number.saturating_sub(1), number, number.saturating_add(1)];
                stems.extend(numbers.map(|number| format!("{before}{number}")));
            }
        }
        stems.sort();
        stems.dedup();
        stems.iter().flat_map(|stem| [""].iter().chain(self.endings).map(move |it| format!("{stem}{it}"))).collect()
    }
}

fn operator(operator: Option<Operator>) -> &'static str {
    operator.map_or("", Operator::as_str)
}

/// Without the `%XX` of `vers`.
pub fn decoded(text: &str) -> String {
    let mut parts = text.split('%');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |text, part| match part.get(..2).and_then(|code| u8::from_str_radix(code, 16).ok()) {
        Some(byte) => format!("{text}{}{}", char::from(byte), &part[2..]),
        None => format!("{text}%{part}"),
    })
}

/// The usual meaning of an operator, for a version that stands so to the operand.
fn by_order(op: &str, order: Ordering) -> bool {
    match op {
        "" | "=" | "==" | "===" => order.is_eq(),
        "!=" | "<>" => order.is_ne(),
        "<" | "<<" => order.is_lt(),
        "<=" | "=<" => order.is_le(),
        ">" | ">>" => order.is_gt(),
        ">=" | "=>" => order.is_ge(),
        _ => panic!("`{op}` is no comparison"),
    }
}

/// A number of any length: the count of its digits, and those. The default is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Number(usize, String);

impl Number {
    fn new(digits: &str) -> Self {
        let digits = digits.trim_start_matches('0');
        Self(digits.len(), digits.to_owned())
    }

    fn is_zero(&self) -> bool {
        self.0 == 0
    }
}

/// Any word is below any number.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Run {
    Word(String),
    Number(Number),
}

impl Run {
    const ZERO: Self = Self::Number(Number(0, String::new()));

    fn new(text: &str) -> Self {
        let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
        if is_number { Self::Number(Number::new(text)) } else { Self::Word(text.to_owned()) }
    }

    fn number(&self) -> Option<Number> {
        if let Self::Number(number) = self { Some(number.clone()) } else { None }
    }
}

/// The runs of digits and of letters, and each other character alone.
fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let alike = |a: &u8, b: &u8| {
        (a.is_ascii_digit() && b.is_ascii_digit()) || (a.is_ascii_alphabetic() && b.is_ascii_alphabetic())
    };
    text.as_bytes().chunk_by(alike).filter_map(|piece| str::from_utf8(piece).ok())
}

/// The runs of digits and of letters alone.
fn runs(text: &str) -> Vec<Run> {
    pieces(text).filter(|piece| piece.starts_with(char::is_alphanumeric)).map(Run::new).collect()
}

/// Compares two lists, of which the shorter goes on with `filler`.
fn padded<T: Ord>(a: &[T], b: &[T], filler: &T) -> Ordering {
    let order = |index| a.get(index).unwrap_or(filler).cmp(b.get(index).unwrap_or(filler));
    (0..a.len().max(b.len())).map(order).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}

/// How the first `depth` numbers of two lists compare.
fn by_first(depth: usize, a: &[Number], b: &[Number]) -> Ordering {
    padded(&a[..depth.min(a.len())], &b[..depth.min(b.len())], &Number::default())
}

/// Without what the tolerant reading passes over.
fn bare(text: &str) -> &str {
    text.trim_start_matches(['=', ' ', 'v', 'V'])
}
