//! Debian: `[EPOCH:]UPSTREAM[-REVISION]`, where `~` sorts below the end.
//!
//! The order is dense, and has no least version.

use std::ops::Range;

use super::keyed::{Key, KeyReader, Keyed, Scanner, repetitions};
use super::{Lane, Scheme, Side, Version, digits};
use crate::diagnostic::{Problem, quoted};

/// Ends a run of characters, and a part.
const END: u8 = b'+';
/// Each sign of a run, and its byte in a key: `~` sorts below the end, and the others above the letters.
const SIGNS: [(u8, u8); 5] = [(b'~', b'$'), (b'+', b'{'), (b'-', b'|'), (b'.', b'}'), (b':', b'~')];

pub(crate) struct Deb;

impl Keyed for Deb {
    const SCHEME: Scheme = Scheme::Deb;
    const TAGS: &[char] = &['d'];
    const EXAMPLES: &str = "`1.2-3`, `1:1.2~rc1-3` or `1.2+dfsg-3+deb12u1`";
    const EPOCH: Option<char> = Some(':');

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        let start = text.at;
        let first = text.first_number()?;
        let has_epoch = text.eat(b":");
        if has_epoch && digits::value(first) > i32::MAX as u64 {
            return Err(text.problem(start..text.at - 1, "an epoch is at most 2147483647"));
        }
        key.number(if has_epoch { first } else { "0" });
        let upstream = if has_epoch { text.at } else { start };
        text.at = upstream;
        text.first_number()?;

        let end = text.text.len();
        let dash = text.text.rfind('-');
        part(text, upstream..dash.unwrap_or(end), if has_epoch { b".+~-:" } else { b".+~-" }, key)?;
        if text.eat(b"-") && text.peek().is_none() {
            return Err(text.missing("a revision"));
        }
        part(text, text.at..end, b".+~", key)?;
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let (epoch, upstream, revision) = (key.number(), decode_part(key), decode_part(key));
        let epoch = if epoch == "0" && !upstream.contains(':') { String::new() } else { epoch + ":" };
        let revision = if revision == "0" && !upstream.contains('-') { String::new() } else { format!("-{revision}") };
        (epoch + &upstream + &revision, None)
    }

    fn is_prerelease(text: &str) -> bool {
        text.rsplit_once('-').map_or(text, |(upstream, _)| upstream).contains('~')
    }

    fn squeezed(low: Option<&Version>, high: Option<&Version>) -> Vec<String> {
        let mut texts = Vec::new();
        if let Some(low) = low.map(Version::as_str) {
            let revised = if low.contains('-') { low.to_owned() } else { format!("{low}-0") };
            let zero = if revised.ends_with(|c: char| c.is_ascii_digit()) { "" } else { "0" };
            texts.extend([format!("{low}-1"), format!("{revised}{zero}+1")]);
            texts.extend(repetitions(high).map(|count| format!("{revised}{zero}A{}", "~".repeat(count))));
        }
        texts.extend(high.map(|high| format!("{high}~")));
        texts
    }
}

/// Reads the part at `span`: pairs of a run without digits and a number, and one pair at least.
fn part(text: &mut Scanner<'_>, span: Range<usize>, signs: &[u8], key: &mut Key) -> Result<(), Problem> {
    text.at = span.start;
    loop {
        while let Some(byte) = text.peek().filter(|byte| !byte.is_ascii_digit() && text.at < span.end) {
            key.push(match SIGNS.iter().find(|(sign, _)| *sign == byte) {
                Some((sign, coded)) if signs.contains(sign) => *coded,
                _ if byte.is_ascii_alphabetic() => byte,
                _ => return Err(stray(text)),
            });
            text.at += 1;
        }
        key.numbered(END, text.digits());
        if text.at == span.end {
            key.push(END);
            return Ok(());
        }
    }
}

fn stray(text: &Scanner<'_>) -> Problem {
    let c = text.rest().chars().take(1).collect::<String>();
    text.problem(text.at..text.at + c.len(), format!("`{}` cannot stand here in a Debian version", quoted(&c)))
}

fn decode_part(key: &mut KeyReader<'_>) -> String {
    let mut part = String::new();
    loop {
        while key.peek().is_some_and(|byte| byte != END) {
            let coded = key.byte();
            part.push(SIGNS.iter().find(|(_, it)| *it == coded).map_or(coded, |(sign, _)| *sign).into());
        }
        key.eat(END);
        let number = key.number();
        let is_last = key.eat(END) || key.peek().is_none();
        // `1a` and `1~` are written without the 0 that they end in.
        if !(is_last && number == "0" && part.ends_with(|c: char| c != '.')) {
            part += &number;
        }
        if is_last {
            return part;
        }
    }
}
