//! Maven's `ComparableVersion`: numbers and words in groups, with some words known.
//!
//! Maven's own comparison has cycles, such as `2.6.redhat-6 < 2.6-rc1 < 2.6 < 2.6.redhat-6`. This
//! order breaks them by first asking on which side of the version's end each token lies. It is dense,
//! and has no least version.

use super::keyed::{Key, KeyReader, Keyed, Scanner, repetitions};
use super::{Lane, Scheme, Side, Version, digits};
use crate::diagnostic::{Problem, quoted};

/// The words of a pre-release. Their marks ascend from [`ALPHA`].
const PRERELEASES: [&str; 5] = ["alpha", "beta", "milestone", "rc", "snapshot"];
const ALPHA: u8 = b'"';
// A filler is low when the next token that is none marks a pre-release.
const LOW_GA: u8 = b'\'';
const LOW_DASH: u8 = b'(';
const LOW_ZERO: u8 = b')';
const END: u8 = b'*';
const GA: u8 = b'+';
const SERVICE_PACK: u8 = b',';
const WORD: u8 = b'-';
const DASH: u8 = b'.';

pub(crate) struct Maven;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    // The fillers.
    Zero,
    Ga,
    /// Stands between two groups.
    Dash,

    Number(&'a str),
    /// An index into [`PRERELEASES`].
    Prerelease(u8),
    ServicePack,
    Word(&'a str),
}

impl Keyed for Maven {
    const SCHEME: Scheme = Scheme::Maven;
    const TAGS: &[char] = &['m'];
    const EXAMPLES: &str = "`1.2.3`, `1.2-rc1` or `1.2.3.Final`";
    const OWNS_PREFIX: bool = true;

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        let written = text.take_while(is_version_byte);
        if let Some(c) = text.rest().chars().next() {
            let span = text.at..text.at + c.len_utf8();
            return Err(text.problem(span, format!("a Maven version cannot hold `{}`", quoted(&c.to_string()))));
        } else if written.is_empty() {
            text.first_number()?;
        }
        let tokens = tokens(written);
        for run in tokens.split_inclusive(|token| !matches!(token, Token::Zero | Token::Ga | Token::Dash)) {
            let is_low = matches!(run.last(), Some(Token::Prerelease(_)));
            run.iter().for_each(|token| token.write(key, is_low));
        }
        key.push(END);
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let mut groups = vec![Vec::new()];
        loop {
            let token = match key.has_number() {
                true => key.number(),
                false => match key.byte() {
                    LOW_DASH | DASH => {
                        groups.push(Vec::new());
                        continue;
                    }
                    mark @ ALPHA..LOW_GA => PRERELEASES[usize::from(mark - ALPHA)].to_owned(),
                    LOW_GA | GA => "ga".to_owned(),
                    LOW_ZERO => "0".to_owned(),
                    SERVICE_PACK => "sp".to_owned(),
                    WORD => key.word().replace('"', "!"),
                    _ => break,
                },
            };
            groups.last_mut().into_iter().for_each(|group| group.push(token.clone()));
        }
        // A word at the very end would start a group of its own.
        if let Some(last) = groups.last_mut().filter(|it| it.len() > 1 && !digits::is_numeric(&it[it.len() - 1])) {
            last.push("0".to_owned());
        }
        let groups = groups.iter().map(|group| if group.is_empty() { "0".to_owned() } else { group.join(".") });
        (groups.collect::<Vec<_>>().join("-"), None)
    }

    fn is_prerelease(text: &str) -> bool {
        tokens(text).iter().any(|token| matches!(token, Token::Prerelease(_)))
    }

    fn squeezed(low: Option<&Version>, high: Option<&Version>) -> Vec<String> {
        let mut texts = Vec::new();
        if let Some(low) = low {
            // The zero that keeps a last word in its group must not come between the tokens.
            let tokens = low.as_str().strip_suffix(".0").unwrap_or(low.as_str());
            let tokens = if tokens == "0" { String::new() } else { format!("{tokens}.") };
            texts.extend([format!("{tokens}1"), format!("{low}-1"), format!("{low}-sp")]);
            texts.extend(repetitions(high).map(|count| format!("{tokens}{}sp.0", "ga.".repeat(count))));
        }
        texts.extend(high.map(|high| format!("{high}-alpha")));
        texts
    }
}

fn is_version_byte(byte: u8) -> bool {
    byte.is_ascii_graphic()
        && !matches!(
            byte,
            b'[' | b']' | b'(' | b')' | b',' | b'\\' | b'/' | b':' | b'"' | b'<' | b'>' | b'|' | b'?' | b'*'
        )
}

/// The tokens of a valid version. No group ends in `0` or `ga`, and the last one is not empty.
fn tokens(text: &str) -> Vec<Token<'_>> {
    let (mut text, mut tokens) = (Scanner::new(text, ""), Vec::with_capacity(8));
    let start_group = |tokens: &mut Vec<_>| {
        while tokens.pop_if(|last| matches!(last, Token::Zero | Token::Ga)).is_some() {}
        tokens.push(Token::Dash);
    };
    while let Some(first) = text.peek() {
        let token = match first {
            b'.' | b'-' => Token::Zero,
            b'0'..=b'9' => Some(text.digits()).filter(|it| !digits::is_zero(it)).map_or(Token::Zero, Token::Number),
            _ => {
                let word = text.take_while(|byte| !matches!(byte, b'0'..=b'9' | b'.' | b'-'));
                let before_digit = text.peek().is_some_and(|next| next.is_ascii_digit());
                let is_group_empty = matches!(tokens.last(), None | Some(Token::Dash));
                if (before_digit || text.peek().is_none()) && !is_group_empty {
                    start_group(&mut tokens);
                }
                Token::word(word, before_digit)
            }
        };
        tokens.push(token);
        // Without a separator, a word and a number touch.
        if !text.eat(b".") && (text.eat(b"-") || text.peek().is_some()) {
            start_group(&mut tokens);
        }
    }
    while tokens.pop_if(|last| matches!(last, Token::Zero | Token::Ga | Token::Dash)).is_some() {}
    tokens
}

impl<'a> Token<'a> {
    fn word(word: &'a str, before_digit: bool) -> Self {
        let is = |known: &str| word.eq_ignore_ascii_case(known);
        let abbreviations = if before_digit { ["a", "b", "m", "cr"] } else { ["", "", "", "cr"] };
        match PRERELEASES.into_iter().position(is).or_else(|| abbreviations.into_iter().position(is)) {
            Some(index) => Self::Prerelease(index as u8),
            None if is("ga") || is("final") || is("release") => Self::Ga,
            None if is("sp") => Self::ServicePack,
            None => Self::Word(word),
        }
    }

    fn write(self, key: &mut Key, is_low: bool) {
        match self {
            Self::Zero => key.push(if is_low { LOW_ZERO } else { b'0' }),
            Self::Ga => key.push(if is_low { LOW_GA } else { GA }),
            Self::Dash => key.push(if is_low { LOW_DASH } else { DASH }),
            Self::Number(number) => key.number(number),
            Self::Prerelease(index) => key.push(ALPHA + index),
            Self::ServicePack => key.push(SERVICE_PACK),
            // `!` ends a word in a key, and its neighbour `"` is in no version.
            Self::Word(word) => key.word(WORD, word.bytes().map(|byte| byte.max(b'"').to_ascii_lowercase())),
        }
    }
}
