//! How npm reads a dependency that is not a strict range: it drops each word that it cannot parse.

use crate::constraint::Constraint;
use crate::dialect::{Dialect, Language, Options};
use crate::version::digits::without_zeros;

/// No real dependency is longer, and the reading of one that is would not fit in a message.
const MAX_LEN: usize = 4096;

/// What is left of a text.
pub(super) struct Loose {
    pub constraint: Constraint,
    pub dropped: Vec<String>,
}

/// `None` if nothing is left, so that the tool fails.
pub(super) fn read(text: &str, dialect: Dialect, options: Options) -> Option<Loose> {
    let (language, mut dropped) = (Language::new(dialect, options), Vec::new());
    let mut alternatives = Vec::new();
    for alternative in text.split("||").filter(|_| text.len() <= MAX_LEN) {
        let words = words(alternative);
        let bare = |word| strict(word, language).filter(|it| !it.starts_with(['<', '>', '^', '~']));
        let kept: Vec<_> = match &words[..] {
            [] => vec!["*".to_owned()],
            [from, dash, to] if dash == "-" && bare(from).is_some() && bare(to).is_some() => {
                [bare(from), Some(dash.clone()), bare(to)].into_iter().flatten().collect()
            }
            _ => words.iter().filter_map(|word| strict(word, language).or_else(|| note(&mut dropped, word))).collect(),
        };
        alternatives.extend((!kept.is_empty()).then(|| kept.join(" ")));
    }
    let constraint = dialect.parse_with(&alternatives.join(" || "), options).ok()?;
    (!alternatives.is_empty()).then_some(Loose { constraint, dropped })
}

fn note(dropped: &mut Vec<String>, word: &str) -> Option<String> {
    dropped.push(word.to_owned());
    None
}

/// The words, each operator joined to the version after it.
fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || c == '\u{feff}').filter(|word| !word.is_empty()) {
        let starts_version =
            word.trim_start_matches(['v', '=']).starts_with(|c: char| c.is_ascii_digit() || "xX*".contains(c));
        match words.last_mut() {
            Some(last) if last.ends_with(['~', '^']) || last.ends_with("~>") => *last += word,
            Some(last) if last.ends_with(['<', '>', '=']) && starts_version => *last += word,
            _ => words.push(word.to_owned()),
        }
    }
    words
}

/// The strict comparator that a word is in loose mode, which also allows any `v` and `=` in front,
/// leading zeros, and a suffix without its `-`.
fn strict(word: &str, language: Language) -> Option<String> {
    let operator = ["~>", "~", "^", ">=", "<=", ">", "<"].into_iter().find(|it| word.starts_with(it)).unwrap_or("");
    let rest = word[operator.len()..].trim_start_matches(['v', '=']);
    let rest = rest.split_once('+').filter(|(_, build)| is_identifiers(build)).map_or(rest, |(rest, _)| rest);

    let (mut parts, whole, mut rest) = (Vec::new(), rest, rest);
    loop {
        let len =
            if rest.starts_with(['x', 'X', '*']) { 1 } else { rest.bytes().take_while(u8::is_ascii_digit).count() };
        parts.push(&rest[..len]);
        rest = &rest[len..];
        match rest.strip_prefix('.') {
            Some(more) if parts.len() < 3 => rest = more,
            _ => break,
        }
    }
    // A suffix needs no `-`, so a patch gives up its last digit to one that would start with a dot.
    if let ([_, _, patch], true) = (&mut parts[..], rest.starts_with('.'))
        && patch.len() > 1
    {
        *patch = &patch[..patch.len() - 1];
        rest = &whole[whole.len() - rest.len() - 1..];
    }
    // Under `^`, only a single `0` counts as zero.
    let false_zero = parts.iter().take(2).take_while(|it| without_zeros(it) == "0").position(|it| it.len() > 1);
    let false_zero = false_zero.filter(|&index| operator == "^" && index + 1 < parts.len());
    parts.iter_mut().for_each(|part| *part = without_zeros(part));
    // `^1.x.3` is `^1.x`, while `1.x.3` is nothing.
    if let Some(wildcard) =
        parts.iter().position(|part| part.starts_with(['x', 'X', '*'])).filter(|_| operator.contains(['^', '~']))
    {
        parts[wildcard..].iter_mut().filter(|part| !part.is_empty()).for_each(|part| *part = "x");
    }
    let mut text = [operator, &parts.join(".")].concat();
    if !rest.is_empty() {
        let suffix = rest.strip_prefix('-').filter(|it| !it.is_empty()).unwrap_or(rest);
        let number = |it| if crate::version::digits::is_numeric(it) { without_zeros(it) } else { it };
        text += &format!("-{}", suffix.split('.').map(number).collect::<Vec<_>>().join("."));
    }
    let is_comparator = language.parse(&text).is_ok_and(|tree| tree.as_comparator().is_some());
    match false_zero {
        Some(index) => is_comparator.then(|| format!(">={} <{}-0", &text[1..], ["1.0.0", "0.1.0"][index])),
        None => is_comparator.then_some(text),
    }
}

fn is_identifiers(text: &str) -> bool {
    text.split('.').all(|it| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-'))
}
