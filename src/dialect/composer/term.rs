//! The operand of a Composer constraint: a version or a wildcard, and what may follow it.

use crate::version::composer::{Numbered, Stage, branch_name};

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
        let (word, alias) =
            text.split_once(' ').map_or((text, None), |(word, rest)| (word, rest.split(' ').next_back()));
        let flagged = word.rsplit_once('@').and_then(|(body, name)| {
            FLAGS.into_iter().find(|(known, _)| name.eq_ignore_ascii_case(known)).map(|(_, flag)| (body, Some(flag)))
        });
        let (word, flag) = flagged.unwrap_or((word, None));
        let is_branch = |body: &str| {
            let body = body.to_ascii_lowercase();
            (body.starts_with("dev-") || body.ends_with(".x-dev")) && !body.contains('@')
        };
        match word.split_once('#').filter(|(body, commit)| is_branch(body) && !commit.is_empty()) {
            Some((body, commit)) => Self { body, commit: Some(commit), flag, alias },
            None => Self { body: word, commit: None, flag, alias },
        }
    }

    /// `None` if the body is none of Composer's.
    pub fn meaning(&self) -> Option<Body<'a>> {
        let is_wildcard = |part: &&str| ["x", "X", "*"].contains(part);
        if is_wildcard(&self.body) || (self.body.is_empty() && self.flag.is_some()) {
            return Some(Body::Anything);
        }
        let parts: Vec<_> = self.body.strip_prefix(['v', 'V']).unwrap_or(self.body).split('.').collect();
        let (numbers, wildcards) = parts.split_at(parts.iter().position(is_wildcard).unwrap_or(parts.len()));
        let are_numbers = numbers.len() <= 3 && numbers.iter().all(|it| crate::version::digits::is_numeric(it));
        if are_numbers && !wildcards.is_empty() && wildcards.iter().all(is_wildcard) {
            return Some(Body::Wildcard((!numbers.is_empty()).then(|| Numbered::release(numbers))));
        }
        // Whatever else ends in `-dev` names a branch.
        let is_name =
            |name: &&str| !name.is_empty() && name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-./".contains(&it));
        let branch = || self.body.strip_suffix("-dev").filter(is_name).map(Body::Branch);
        branch_name(self.body)
            .map(Body::Branch)
            .or_else(|| Numbered::parse(self.body).map(Body::Version))
            .or_else(branch)
    }
}
