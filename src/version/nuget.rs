//! NuGet: one to four numbers of 31 bits and a SemVer suffix, in any case. A missing number is 0.
//!
//! Every version has a next one, so every cut lies just below a version.

use super::keyed::{Key, KeyReader, Keyed, Scanner};
use super::{Lane, Scheme, Side, digits};
use crate::diagnostic::{Mistake, Problem};

const SUFFIX_END: u8 = b'$';
const NUMBER: u8 = b'%';
const TEXT: u8 = b'&';
const RELEASE: u8 = b'+';
const MAX_NUMBER: u64 = i32::MAX as u64;

pub(crate) struct Nuget;

impl Keyed for Nuget {
    const SCHEME: Scheme = Scheme::Nuget;
    const TAGS: &[char] = &['n'];
    const EXAMPLES: &str = "`1.2.3`, `1.2.3.4` or `1.2.3-rc.1`";
    /// That of `0.0.0-0`.
    const LOWEST: Option<&str> = Some("0000%0$");
    const HAS_BUILDS: bool = true;
    const FEWEST_NUMBERS: usize = 3;

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        let (numbers, suffix) = read(text)?;
        write(numbers, suffix, key);
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let numbers = [(); 4].map(|()| digits::value(&key.number()));
        let mut identifiers = Vec::new();
        loop {
            identifiers.push(match key.byte() {
                NUMBER => key.number(),
                TEXT => key.word().to_owned(),
                _ => return (written(numbers, &identifiers.join(".")), None),
            });
        }
    }

    fn is_prerelease(text: &str) -> bool {
        split(text).is_some_and(|(_, suffix)| !suffix.is_empty())
    }

    /// It keeps the case of the suffix.
    fn normalized(text: &str) -> Option<String> {
        split(text).map(|(numbers, suffix)| written(numbers, suffix))
    }

    fn beside(text: &str, side: Side) -> Option<Key> {
        let (mut numbers, suffix) = split(text).filter(|_| side >= Side::Above)?;
        let mut key = Key::default();
        if !suffix.is_empty() {
            write(numbers, &format!("{suffix}.0"), &mut key);
        } else if let Some(last) = numbers.iter().rposition(|&number| number < MAX_NUMBER) {
            numbers[last] += 1;
            numbers[last + 1..].fill(0);
            write(numbers, "0", &mut key);
        } else {
            key = Key::END;
        }
        Some(key)
    }

    fn predecessors(text: &str) -> Vec<String> {
        let Some((mut numbers, suffix)) = split(text) else { return Vec::new() };
        if let Some(before) = suffix.strip_suffix(".0") {
            return vec![written(numbers, before)];
        }
        let Some(last) = numbers.iter().rposition(|&number| number > 0) else { return Vec::new() };
        numbers[last] -= 1;
        numbers[last + 1..].fill(MAX_NUMBER);
        vec![written(numbers, "")]
    }
}

/// The numbers and the suffix, which may be empty. Build metadata does not count.
fn read<'a>(text: &mut Scanner<'a>) -> Result<([u64; 4], &'a str), Problem> {
    let (mut numbers, mut next) = ([0; 4], Some(text.first_number()?));
    for (index, number) in numbers.iter_mut().enumerate() {
        let Some(written) = next else { break };
        *number = digits::value(written);
        if *number > MAX_NUMBER {
            return Err(text.problem(text.at - written.len()..text.at, "a number is at most 2147483647"));
        }
        next = text.number_after(b".");
        if let (3, Some(fifth)) = (index, next) {
            return Err(Problem::new(Mistake::TooManyNumbers, text.at - fifth.len() - 1..text.at));
        }
    }
    let suffix = if text.eat(b"-") { identifiers(text, true)? } else { "" };
    if text.eat(b"+") {
        identifiers(text, false)?;
    }
    Ok((numbers, suffix))
}

fn identifiers<'a>(text: &mut Scanner<'a>, in_suffix: bool) -> Result<&'a str, Problem> {
    let start = text.at;
    loop {
        let identifier = text.take_while(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
        let shortest = digits::without_zeros(identifier);
        if identifier.is_empty() {
            return Err(text.missing("letters or digits"));
        } else if in_suffix && digits::is_numeric(identifier) && shortest != identifier {
            return Err(Problem::zero_in_suffix(identifier, text.at - identifier.len()..text.at));
        } else if !text.eat(b".") {
            return Ok(&text.text[start..text.at]);
        }
    }
}

fn split(text: &str) -> Option<([u64; 4], &str)> {
    read(&mut Scanner::new(text, "")).ok()
}

fn write(numbers: [u64; 4], suffix: &str, key: &mut Key) {
    numbers.into_iter().for_each(|number| key.value(number));
    for identifier in suffix.split_terminator('.') {
        // Digits that are too many for a number compare as text.
        if digits::is_numeric(identifier) && digits::value(identifier) <= MAX_NUMBER {
            key.numbered(NUMBER, identifier);
        } else {
            key.word(TEXT, identifier.bytes().map(|byte| byte.to_ascii_lowercase()));
        }
    }
    key.push(if suffix.is_empty() { RELEASE } else { SUFFIX_END });
}

fn written([major, minor, patch, revision]: [u64; 4], suffix: &str) -> String {
    let revision = if revision == 0 { String::new() } else { format!(".{revision}") };
    format!("{major}.{minor}.{patch}{revision}{}{suffix}", if suffix.is_empty() { "" } else { "-" })
}
