//! node-semver's loose mode, in which npm reads a dependency. It changes only how text is read: each
//! word is written strictly, for the parser to read, or dropped.

use std::ops::Range;

use crate::syntax::ast::{Conjunction, Expr, ExprKind};
use crate::syntax::{self, Grammar};
use crate::version::digits::{is_numeric, without_zeros};

/// A word without its build metadata, and its bytes in the source.
struct Word {
    text: String,
    span: Range<usize>,
}

/// One to three numbers or wildcards, as written, and the identifiers of a suffix.
struct Partial<'a> {
    parts: Vec<&'a str>,
    suffix: Option<&'a str>,
}

/// The tree of what is left of `text`; `None` if nothing is, or if a number is past the limit.
pub(super) fn read(text: &str, grammar: &Grammar) -> Option<Expr> {
    let reader = Reader { text, grammar };
    let (mut alternatives, mut start) = (Vec::new(), 0);
    for written in text.split("||") {
        let words = words(written, start);
        if words.is_empty() {
            alternatives.push(Expr::new(ExprKind::Empty, start..start));
        } else {
            alternatives.extend(list(reader.clauses(words)?, ExprKind::And));
        }
        start += written.len() + "||".len();
    }
    list(alternatives, ExprKind::Or)
}

/// The strict text of a loose version.
pub(super) fn version(text: &str) -> Option<String> {
    let (text, build) = text.split_at(text.find('+').unwrap_or(text.len()));
    let partial = Partial::read(text.trim_start_matches(|c| "v=".contains(c) || is_space(c)))?;
    (partial.parts.len() == 3).then(|| partial.strict() + build)
}

fn list(mut items: Vec<Expr>, kind: fn(Vec<Expr>) -> ExprKind) -> Option<Expr> {
    let span = items.first()?.span().start..items.last()?.span().end;
    if items.len() == 1 { items.pop() } else { Some(Expr::new(kind(items), span)) }
}

struct Reader<'a> {
    text: &'a str,
    grammar: &'a Grammar,
}

impl Reader<'_> {
    /// The clauses of one alternative: none if it loses all its words.
    fn clauses(&self, words: Vec<Word>) -> Option<Vec<Expr>> {
        if let [from, dash, to] = &words[..]
            && dash.text == "-"
            && let (Some(lower), Some(upper)) = (Partial::read(&from.text), Partial::read(&to.text))
        {
            let strict = format!("{} - {}", lower.strict(), upper.strict());
            return Some(vec![self.node(&strict, &[from.span.clone(), to.span.clone()])?]);
        }
        let mut clauses = Vec::new();
        for word in joined(words) {
            // A second comparator of the same word has no text of its own.
            let spans = [word.span.clone(), word.span.end..word.span.end];
            for (strict, span) in comparators(&word.text).iter().zip(spans) {
                let conjunction = (!clauses.is_empty()).then_some(Conjunction::Space);
                clauses.push(self.node(strict, &[span])?.joined_by(conjunction));
            }
        }
        Some(clauses)
    }

    /// The node for a strict text, placed at the words that its versions came from.
    fn node(&self, strict: &str, words: &[Range<usize>]) -> Option<Expr> {
        let mut node = syntax::parse(strict, self.grammar).ok()?;
        for (pattern, word) in node.patterns_mut().iter_mut().zip(words) {
            let signs = self.text[word.clone()].find(starts_part).unwrap_or(0);
            pattern.place_at(word.start + signs..word.end);
        }
        Some(Expr::new(node.kind().clone(), words.first()?.start..words.last()?.end))
    }
}

fn is_space(c: char) -> bool {
    (c.is_whitespace() && c != '\u{85}') || c == '\u{feff}'
}

fn starts_part(c: char) -> bool {
    c.is_ascii_digit() || is_wildcard(c)
}

fn is_wildcard(c: char) -> bool {
    matches!(c, 'x' | 'X' | '*')
}

/// How many bytes at the start of `text` are dotted identifiers.
fn identifiers_len(text: &str) -> usize {
    let run = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '.').unwrap_or(text.len());
    let identifiers = text[..run].split('.').take_while(|identifier| !identifier.is_empty());
    identifiers.map(|identifier| identifier.len() + 1).sum::<usize>().saturating_sub(1)
}

/// The words of an alternative that starts at `offset`.
fn words(alternative: &str, offset: usize) -> Vec<Word> {
    let (mut words, mut start) = (Vec::new(), offset);
    for piece in alternative.split_inclusive(is_space) {
        let written = piece.trim_end_matches(is_space);
        let mut parts = written.split('+');
        let mut text = parts.next().unwrap_or_default().to_owned();
        for part in parts {
            let build_len = identifiers_len(part);
            text.extend([if build_len == 0 { "+" } else { "" }, &part[build_len..]]);
        }
        if !text.is_empty() {
            words.push(Word { text, span: start..start + written.len() });
        }
        start += piece.len();
    }
    words
}

/// The words with each operator joined to what follows it.
fn joined(words: Vec<Word>) -> Vec<Word> {
    let mut joined: Vec<Word> = Vec::new();
    for word in words {
        let starts_version = word.text.trim_start_matches(['v', '=']).starts_with(starts_part);
        let takes_it = |last: &&mut Word| {
            last.text.ends_with(['~', '^'])
                || last.text.ends_with("~>")
                || last.text.ends_with(['<', '>', '=']) && starts_version
        };
        match joined.last_mut().filter(takes_it) {
            Some(last) => {
                last.text += &word.text;
                last.span.end = word.span.end;
            }
            None => joined.push(word),
        }
    }
    joined
}

/// The strict comparators that a word stands for: none if it is dropped.
fn comparators(word: &str) -> Vec<String> {
    let Some((operator, partial)) = comparator(word) else { return without_star(word).into_iter().collect() };
    // Under `^`, only a single `0` counts as zero.
    let zeros = partial.parts.iter().take_while(|part| without_zeros(part) == "0");
    match zeros.take(2).position(|zero| zero.len() > 1) {
        Some(place) if operator == "^" => {
            vec![format!(">={}", partial.strict()), format!("<{}-0", ["1.0.0", "0.1.0"][place])]
        }
        _ => vec![format!("{operator}{}", partial.strict())],
    }
}

fn comparator(word: &str) -> Option<(&str, Partial<'_>)> {
    let operator = ["~>", "~", "^", ">=", "<=", ">", "<"].into_iter().find(|it| word.starts_with(it)).unwrap_or("");
    let partial = Partial::read(&word[operator.len()..])?;
    (operator.starts_with(['~', '^']) || !partial.has_number_after_wildcard()).then_some((operator, partial))
}

/// A word gets a second chance without its first `*`, as a plain comparison of three numbers.
fn without_star(word: &str) -> Option<String> {
    let (before, after) = word.split_once('*')?;
    let before = before.strip_suffix('=').unwrap_or(before);
    let word = [before.strip_suffix(['<', '>']).unwrap_or(before), after].concat();
    let (operator, partial) = comparator(&word)?;
    let is_whole = partial.parts.len() == 3 && partial.parts.iter().all(|part| is_numeric(part));
    (is_whole && !operator.starts_with(['~', '^'])).then(|| format!("{operator}{}", partial.strict()))
}

impl<'a> Partial<'a> {
    fn read(word: &'a str) -> Option<Self> {
        let text = word.trim_start_matches(['v', '=']);
        let mut parts: Vec<_> = text.splitn(3, '.').collect();
        let mut suffix = None;
        if let [_, _, third] = &mut parts[..] {
            let mut len =
                if third.starts_with(is_wildcard) { 1 } else { third.bytes().take_while(u8::is_ascii_digit).count() };
            // A suffix needs no `-`, so a patch gives up its last digit to one that would start with a dot.
            if len > 1 && third[len..].starts_with('.') {
                len -= 1;
            }
            let rest;
            (*third, rest) = third.split_at(len);
            let is_identifiers = |it: &&str| !it.is_empty() && identifiers_len(it) == it.len();
            if !rest.is_empty() {
                suffix = Some(rest.strip_prefix('-').filter(is_identifiers).or(Some(rest).filter(is_identifiers))?);
            }
        }
        let is_part = |part: &&str| is_numeric(part) || part.len() == 1 && part.starts_with(is_wildcard);
        parts.iter().all(is_part).then_some(Self { parts, suffix })
    }

    fn has_number_after_wildcard(&self) -> bool {
        self.parts.iter().skip_while(|part| is_numeric(part)).any(|part| is_numeric(part))
    }

    /// Without leading zeros, and without numbers after a wildcard.
    fn strict(&self) -> String {
        let plain = |part: &'a str| if is_numeric(part) { without_zeros(part) } else { part };
        let numbers = self.parts.iter().take_while(|part| is_numeric(part)).count();
        let parts = self
            .parts
            .iter()
            .enumerate()
            .map(|(index, part)| if index > numbers && is_numeric(part) { "x" } else { plain(part) });
        let core = parts.collect::<Vec<_>>().join(".");
        match self.suffix {
            Some(suffix) => format!("{core}-{}", suffix.split('.').map(plain).collect::<Vec<_>>().join(".")),
            None => core,
        }
    }
}
