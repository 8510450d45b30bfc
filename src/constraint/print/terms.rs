//! The terms that might bound a set at a given place, the most idiomatic first.

use crate::dialect::Language;
use crate::dialect::evaluate::ungated;
use crate::pieces::Syntax;
use crate::set::Cut;
use crate::syntax;
use crate::syntax::ast::Expr;
use crate::version::scan::MAX_LEN;
use crate::version::{Numbers, Version};

/// The term, if the dialect can write it.
pub(super) fn term(text: &str, language: Language) -> Option<Expr> {
    syntax::parse(text, language.description).ok()
}

/// The version with these numbers and identifiers, as the dialect writes it.
pub(crate) fn written(numbers: Numbers, suffix: &str, language: Language) -> String {
    if suffix.is_empty() {
        return numbers.to_string();
    }
    let suffix = if language.has(Syntax::LEVELS) { &suffix.replace('.', "-") } else { suffix };
    // The longest suffixes only fit after the fewest numbers.
    let texts = truncations(numbers).into_iter().map(|numbers| format!("{numbers}-{suffix}"));
    texts.reduce(|shorter, longer| if longer.len() > MAX_LEN { shorter } else { longer }).unwrap_or_default()
}

/// `1`, `1.0` and `1.0.0`: the numbers with and without their trailing zeros.
fn truncations(numbers: Numbers) -> Vec<String> {
    match (numbers.triple, numbers.revision) {
        ([major, 0, 0], None) => vec![format!("{major}"), format!("{major}.0"), numbers.to_string()],
        ([major, minor, 0], None) => vec![format!("{major}.{minor}"), numbers.to_string()],
        _ => vec![numbers.to_string()],
    }
}

/// The operator that pins one version: none, unless the dialect wants `=` for that.
pub(super) fn pin(language: Language) -> &'static str {
    let meaning = |text| term(text, language).map(|term| ungated(&term, language));
    if meaning("1.0.0") == meaning("=1.0.0") { "" } else { "=" }
}

/// Terms that bound both ends, and start at `first`.
pub(super) fn ranges_from(first: &Version, language: Language) -> Vec<String> {
    let numbers = first.0.numbers();
    let mut short = truncations(numbers);
    let full = short.pop().unwrap_or_default();
    let suffixed = first.suffix().map(|suffix| written(numbers, suffix, language));
    let mut texts = vec![format!("^{full}"), format!("~{full}")];
    texts.extend(short.iter().flat_map(|short| [format!("^{short}"), format!("{short}.x")]));
    texts.extend(suffixed.iter().flat_map(|text| [format!("^{text}"), format!("~{text}")]));
    texts.extend(suffixed.is_none().then(|| format!("{full}.x")));
    texts
}

/// Comparisons that may put an edge at one of `cuts`. The operator `below` puts its edge below its
/// operand, and `above` above it.
pub(super) fn bounds(cuts: &[Cut], [below, above]: [&str; 2], language: Language) -> Vec<Expr> {
    let places = cuts.iter().filter_map(|cut| Some((cut.numbers()?, cut.suffix())));
    let before = places.clone().filter_map(|(numbers, _)| Some(numbers.previous()?.to_string()));
    let releases = places.clone().flat_map(|(numbers, _)| truncations(numbers)).chain(before);
    let mut texts: Vec<_> = releases.flat_map(|it| [below, above].map(|operator| [operator, &it].concat())).collect();
    for (numbers, suffix) in places {
        let sides = suffix.strip_suffix(".0").map(|before| (above, before)).into_iter().chain([(below, suffix)]);
        texts.extend(sides.map(|(operator, suffix)| [operator, &written(numbers, suffix, language)].concat()));
    }
    let fresh = texts.iter().enumerate().filter(|&(index, text)| !texts[..index].contains(text));
    fresh.filter_map(|(_, text)| term(text, language)).collect()
}
