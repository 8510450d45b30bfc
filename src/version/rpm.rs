//! RPM: `[EPOCH:]VERSION[-RELEASE]`, where `~` sorts below the end and `^` just above it.
//!
//! The order is dense, and has no least version. The releases of a version are its builds.

use super::keyed::{Key, KeyReader, Keyed, Scanner, repetitions};
use super::{Lane, Scheme, Side, Version};
use crate::diagnostic::Problem;

// The tokens of a part, which all sort below a number.
const TILDE: u8 = b'$';
const END: u8 = b'+';
const CARET: u8 = b',';
const LETTERS: u8 = b'-';
// After the version.
const NO_RELEASE: u8 = b'$';
const RELEASE: u8 = b'-';
/// Only in a cut: above all releases.
const PAST: u8 = b'.';

pub(crate) struct Rpm;

impl Keyed for Rpm {
    const SCHEME: Scheme = Scheme::Rpm;
    const TAGS: &[char] = &['r'];
    const EXAMPLES: &str = "`1.2-3.el9` or `1:1.2~rc1-3`";
    const EPOCH: Option<char> = Some(':');
    const OWNS_PREFIX: bool = true;

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        epoch_and_version(text, key)?;
        if text.eat(b"-") {
            key.push(RELEASE);
            part(text, key)?;
        } else {
            key.push(NO_RELEASE);
        }
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let (epoch, version) = (key.number(), decode_part(key));
        let text = if epoch == "0" { version } else { format!("{epoch}:{version}") };
        match key.byte() {
            RELEASE => (format!("{text}-{}", decode_part(key)), None),
            mark => (text, (mark == PAST).then_some(Side::AboveBuilds)),
        }
    }

    fn is_prerelease(text: &str) -> bool {
        text.split_once('-').map_or(text, |(version, _)| version).contains('~')
    }

    fn beside(text: &str, side: Side) -> Option<Key> {
        if side < Side::AboveBuilds || text.contains('-') {
            return None;
        }
        let mut key = Key::default();
        epoch_and_version(&mut Scanner::new(text, ""), &mut key).ok()?;
        key.push(PAST);
        Some(key)
    }

    fn squeezed(low: Option<&Version>, high: Option<&Version>) -> Vec<String> {
        let mut texts = Vec::new();
        if let Some(low) = low {
            let tildes = repetitions(high).map(|count| "~".repeat(count));
            texts.extend([format!("{low}-1"), format!("{low}.1")]);
            texts.extend(tildes.iter().flat_map(|tildes| [format!("{low}-{tildes}"), format!("{low}^{tildes}")]));
        }
        texts.extend(high.map(|high| format!("{high}~")));
        texts
    }
}

fn epoch_and_version(text: &mut Scanner<'_>, key: &mut Key) -> Result<(), Problem> {
    let epoch = text.attempt(|text| Some(text.digits()).filter(|digits| !digits.is_empty() && text.eat(b":")));
    key.number(epoch.unwrap_or("0"));
    part(text, key)
}

fn part(text: &mut Scanner<'_>, key: &mut Key) -> Result<(), Problem> {
    let start = text.at;
    while let Some(byte) = text.peek() {
        match byte {
            b'0'..=b'9' => key.number(text.digits()),
            b'a'..=b'z' | b'A'..=b'Z' => key.word(LETTERS, text.take_while(|byte| byte.is_ascii_alphabetic()).bytes()),
            b'.' if text.rest().starts_with("..") => {
                return Err(text.problem(text.at..text.at + 2, "an RPM version cannot hold `..`").replace("."));
            }
            _ if text.eat(b"._+") => {}
            _ if text.eat(b"~") => key.push(TILDE),
            _ if text.eat(b"^") => key.push(CARET),
            _ => break,
        }
    }
    if text.at == start {
        text.first_number()?;
    }
    key.push(END);
    Ok(())
}

fn decode_part(key: &mut KeyReader<'_>) -> String {
    let mut part = String::new();
    loop {
        let token = match key.has_number() {
            true => key.number(),
            false => match key.byte() {
                TILDE => "~".to_owned(),
                CARET => "^".to_owned(),
                LETTERS => key.word().to_owned(),
                // A part without tokens still needs a character.
                _ => return if part.is_empty() { "_".to_owned() } else { part },
            },
        };
        let follows_number = part.ends_with(|c: char| c.is_ascii_digit()) && token.starts_with(char::is_alphanumeric);
        let follows_letters = part.ends_with(char::is_alphabetic) && token.starts_with(char::is_alphabetic);
        if follows_number || follows_letters {
            part.push('.');
        }
        part += &token;
    }
}
