//! The operand of a Composer constraint: a version or a wildcard, and what may follow it.

use crate::dialect::Op;
use crate::version::composer::{Numbered, Stage, branch_name};
use crate::version::digits;

/// How finished a version is, from the least to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stability {
    Dev,
    Alpha,
    Beta,
    Candidate,
    Stable,
}

const FLAGS: [(&str, Stability); 5] = [
    ("dev", Stability::Dev),
    ("alpha", Stability::Alpha),
    ("beta", Stability::Beta),
    ("rc", Stability::Candidate),
    ("stable", Stability::Stable),
];

impl Stability {
    pub fn of(version: &Numbered) -> Self {
        match version.stage {
            Some(Stage::Stable) => Self::Stable,
            _ if version.is_dev => Self::Dev,
            Some(Stage::Alpha) => Self::Alpha,
            Some(Stage::Beta) => Self::Beta,
            Some(Stage::Candidate) => Self::Candidate,
            _ => Self::Stable,
        }
    }

    /// `version` with this stability as its suffix.
    pub fn appended_to(self, version: Numbered) -> Numbered {
        let stage = match self {
            Self::Dev => return version.dev(),
            Self::Alpha => Stage::Alpha,
            Self::Beta => Stage::Beta,
            Self::Candidate => Stage::Candidate,
            Self::Stable => return version,
        };
        Numbered { stage: Some(stage), ..version.plain() }
    }
}

/// `BODY[#commit][@flag][ as ALIAS]`
pub(super) struct Term<'a> {
    pub body: &'a str,
    pub commit: Option<&'a str>,
    pub flag: Option<Stability>,
    pub alias: Option<&'a str>,
}

/// What a term's body stands for.
pub(super) enum Body<'a> {
    /// `*`, or a flag alone
    Anything,
    /// `1.2.*` with its numbers, or `*.*` with none
    Wildcard(Option<Numbered>),
    Version(Numbered),
    Branch(&'a str),
}

impl<'a> Term<'a> {
    /// The text of the term with which `text` starts.
    pub fn scan(text: &str) -> &str {
        let word_len = |text: &str| text.find(|c: char| c.is_whitespace() || ",|".contains(c)).unwrap_or(text.len());
        let len = word_len(text);
        let alias = text[len..].strip_prefix(' ').and_then(|it| it.trim_start_matches(' ').strip_prefix("as "));
        match alias.map(|alias| alias.trim_start_matches(' ')).filter(|alias| word_len(alias) > 0) {
            Some(alias) => &text[..text.len() - alias.len() + word_len(alias)],
            None => &text[..len],
        }
    }

    pub fn new(text: &'a str) -> Self {
        let (word, alias) = match text.split_once(' ') {
            Some((word, rest)) => (word, rest.split(' ').next_back()),
            None => (text, None),
        };
        let (word, flag) = without_flag(word);
        let (body, commit) = without_commit(word);
        Self { body, commit, flag, alias }
    }

    /// `None` if the body is none of Composer's.
    pub fn meaning(&self) -> Option<Body<'a>> {
        if is_wildcard(self.body) || (self.body.is_empty() && self.flag.is_some()) {
            return Some(Body::Anything);
        }
        wildcard(self.body)
            .or_else(|| branch_name(self.body).map(Body::Branch))
            .or_else(|| Numbered::parse(self.body).map(Body::Version))
            .or_else(|| branch_before_dev(self.body).map(Body::Branch))
    }

    /// Whether it is a version with dots between its numbers, and an `x` only as the last of them.
    pub fn is_dotted(&self) -> bool {
        matches!(self.meaning(), Some(Body::Version(_))) && Written::of(self.body).is_some()
    }

    /// The flag that becomes the suffix of its `version` after this operator.
    pub fn appended_flag(&self, op: Op, version: &Numbered) -> Option<Stability> {
        let compares = matches!(op, Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual | Op::NotEqual);
        self.flag.filter(|&flag| compares && flag != Stability::Stable && Stability::of(version) == Stability::Stable)
    }
}

fn without_flag(word: &str) -> (&str, Option<Stability>) {
    let Some((body, name)) = word.rsplit_once('@') else { return (word, None) };
    match FLAGS.into_iter().find(|(known, _)| name.eq_ignore_ascii_case(known)) {
        Some((_, flag)) => (body, Some(flag)),
        None => (word, None),
    }
}

/// Only a branch can have a commit.
fn without_commit(word: &str) -> (&str, Option<&str>) {
    let Some((body, commit)) = word.split_once('#') else { return (word, None) };
    let name = body.to_ascii_lowercase();
    let is_branch = (name.starts_with("dev-") || name.ends_with(".x-dev")) && !name.contains('@');
    if is_branch && !commit.is_empty() { (body, Some(commit)) } else { (word, None) }
}

fn is_wildcard(part: &str) -> bool {
    ["x", "X", "*"].contains(&part)
}

/// Up to three numbers, and then wildcards alone.
fn wildcard(body: &str) -> Option<Body<'_>> {
    let parts: Vec<_> = body.strip_prefix(['v', 'V']).unwrap_or(body).split('.').collect();
    let (numbers, wildcards) = parts.split_at(parts.iter().position(|part| is_wildcard(part))?);
    let fits = numbers.len() <= 3
        && numbers.iter().all(|part| digits::is_numeric(part))
        && wildcards.iter().all(|part| is_wildcard(part));
    fits.then(|| Body::Wildcard((!numbers.is_empty()).then(|| Numbered::release(numbers))))
}

/// `NAME-dev`, which names a branch where it is no version.
fn branch_before_dev(body: &str) -> Option<&str> {
    let is_name = |name: &&str| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-./".contains(&byte));
    body.strip_suffix("-dev").filter(|name| !name.is_empty() && !name.starts_with('-')).filter(is_name)
}

/// What `^`, `~` and `-` see in a version.
pub(super) struct Written {
    /// How many numbers it has, before any `x`.
    pub count: usize,
    pub has_x: bool,
}

impl Written {
    /// `None` if more numbers follow an `x`, or another sign than a dot.
    pub fn of(body: &str) -> Option<Self> {
        let body = body.trim_start_matches(['v', 'V']);
        let after_numbers = body.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let count = body[..body.len() - after_numbers.len()].split_terminator('.').count();
        let after_x = after_numbers.strip_prefix(['x', 'X', '*']);
        let next_part = after_x.unwrap_or(after_numbers).trim_start_matches(['.', '-', ':']);
        let goes_on = next_part.starts_with(|c: char| c.is_ascii_digit() || "xX*".contains(c));
        (!goes_on).then_some(Self { count, has_x: after_x.is_some() })
    }
}
