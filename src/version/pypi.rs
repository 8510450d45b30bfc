//! PEP 440: `[v][E!]N(.N)*[{a|b|rc}N][.postN][.devN][+local]`, in any of its spellings.
//!
//! The order is dense, because a local version can always be made longer.

use std::fmt;

use super::keyed::{Key, KeyReader, Keyed, Scanner, repetitions};
use super::{Lane, Scheme, Side, Version, digits};
use crate::diagnostic::Problem;

// After the release numbers, and below any further one.
const DEV: u8 = b'$';
const ALPHA: u8 = b'%';
const BETA: u8 = b'&';
const CANDIDATE: u8 = b'(';
const FINAL: u8 = b')';
/// Only in a cut: above all that has these release numbers.
const PAST: u8 = b'*';
// After a phase, and above `DEV`.
const END: u8 = b'+';
const LOCAL_WORD: u8 = b',';
const LOCAL_NUMBER: u8 = b'-';
/// `.post0.dev0`, where `==` ends. With a mark of its own, that cut fits in a head.
const FIRST_POST: u8 = b'.';
const POST: u8 = b'/';

const PHASES: [(&str, u8); 8] = [
    ("alpha", ALPHA),
    ("a", ALPHA),
    ("beta", BETA),
    ("b", BETA),
    ("rc", CANDIDATE),
    ("c", CANDIDATE),
    ("preview", CANDIDATE),
    ("pre", CANDIDATE),
];
const SEPARATORS: &[u8] = b".-_";

pub(crate) struct Pypi;

impl Keyed for Pypi {
    const SCHEME: Scheme = Scheme::Pypi;
    const TAGS: &[char] = &['p'];
    const EXAMPLES: &str = "`1.2`, `1.2rc1`, `1.2.post1` or `1.2.dev1+local`";
    /// That of `0.dev0`.
    const LOWEST: Option<&str> = Some("0$0+");
    const EPOCH: Option<char> = Some('!');
    const HAS_BUILDS: bool = true;

    #[inline]
    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        release(text, key)?;
        Tail::read(text)?.write(key);
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        let epoch = key.number();
        let numbers: Vec<_> = std::iter::from_fn(|| key.has_number().then(|| key.number())).collect();
        let mut text = numbers_in_normal_form(&epoch, numbers.iter().map(String::as_str));
        let mut local_sign = '+';
        loop {
            match key.byte() {
                PAST => return (text, Some(Side::AbovePostReleases)),
                FINAL => {}
                FIRST_POST => text += ".post0.dev0",
                mark @ (DEV | ALPHA | BETA | CANDIDATE | POST) => {
                    text += &format!("{}{}", spelling(mark), key.number())
                }
                mark @ (LOCAL_WORD | LOCAL_NUMBER) => {
                    text.push(std::mem::replace(&mut local_sign, '.'));
                    text += &if mark == LOCAL_WORD { key.word().to_owned() } else { key.number() };
                }
                _ => return (text, None),
            }
        }
    }

    fn is_prerelease(text: &str) -> bool {
        split(text).is_some_and(|(_, _, tail)| tail.pre.is_some() || tail.dev.is_some())
    }

    /// It keeps the zeros at the end of the release.
    fn normalized(text: &str) -> Option<String> {
        let (release, _, tail) = split(text)?;
        let (epoch, numbers) = release.split_once('!').unwrap_or(("0", release));
        Some(format!("{}{tail}", numbers_in_normal_form(epoch, numbers.split('.'))))
    }

    fn beside(text: &str, side: Side) -> Option<Key> {
        let (_, mut key, Tail { pre, post, dev, local }) = split(text)?;
        let next;
        let (pre, post, dev) = match (side, pre, post, dev) {
            (Side::BelowPrereleases, None, _, None) if local.is_empty() => (None, post, "0"),
            (Side::BelowPrereleases | Side::Below | Side::Above, ..) => return None,
            _ if !local.is_empty() => return None,
            (_, _, _, Some(dev)) => {
                next = digits::next(dev);
                (pre, post, next.as_str())
            }
            (_, _, Some(post), None) => {
                next = digits::next(post);
                (pre, Some(next.as_str()), "0")
            }
            (Side::AboveBuilds, ..) => (pre, Some("0"), "0"),
            (_, Some((phase, number)), ..) => {
                next = digits::next(number);
                (Some((phase, next.as_str())), None, "0")
            }
            (_, None, ..) => {
                key.push(PAST);
                return Some(key);
            }
        };
        Tail { pre, post, dev: Some(dev), local }.write(&mut key);
        Some(key)
    }

    fn predecessors(text: &str) -> Vec<String> {
        let Some((release, _, tail @ Tail { pre, post, dev: Some(dev), .. })) = split(text) else { return Vec::new() };
        let [pre_before, post_before, dev_before] =
            [pre.map(|(_, it)| it), post, Some(dev)].map(|it| digits::previous(it?));
        let tails = [
            Tail { dev: None, ..tail },
            Tail { dev: dev_before.as_deref(), ..tail },
            Tail { post: post_before.as_deref(), dev: None, ..tail },
            Tail { pre: pre.zip(pre_before.as_deref()).map(|((phase, _), number)| (phase, number)), dev: None, ..tail },
        ];
        tails.iter().map(|tail| format!("{release}{tail}")).collect()
    }

    fn squeezed(low: Option<&Version>, high: Option<&Version>) -> Vec<String> {
        let Some(low) = low else { return Vec::new() };
        let sign = if low.build().is_some() { '.' } else { '+' };
        let with_local = repetitions(high).map(|zeros| format!("{low}{sign}{}a", "0".repeat(zeros)));
        Self::predecessors(low.as_str()).into_iter().chain(with_local).collect()
    }
}

/// Reads the epoch and the release numbers, and writes them without the zeros at their end.
#[inline]
fn release(text: &mut Scanner<'_>, key: &mut Key) -> Result<(), Problem> {
    text.eat(b"vV");
    let mut number = text.first_number()?;
    if text.eat(b"!") {
        key.number(number);
        number = text.first_number()?;
    } else {
        key.number("0");
    }
    let mut zeros = 0;
    loop {
        if digits::is_zero(number) {
            zeros += 1;
        } else {
            (0..std::mem::take(&mut zeros)).for_each(|_| key.number("0"));
            key.number(number);
        }
        let Some(next) = text.number_after(b".") else { return Ok(()) };
        number = next;
    }
}

/// A valid version's epoch and release, as text and as the start of its key, and all that follows.
fn split(text: &str) -> Option<(&str, Key, Tail<'_>)> {
    let (mut scanner, mut key) = (Scanner::new(text, ""), Key::default());
    release(&mut scanner, &mut key).ok()?;
    Some((&text[..scanner.at], key, Tail::read(&mut scanner).ok()?))
}

fn numbers_in_normal_form<'a>(epoch: &str, numbers: impl Iterator<Item = &'a str>) -> String {
    let release = numbers.map(digits::without_zeros).collect::<Vec<_>>().join(".");
    let epoch = if digits::is_zero(epoch) { String::new() } else { format!("{}!", digits::without_zeros(epoch)) };
    epoch + if release.is_empty() { "0" } else { &release }
}

fn spelling(mark: u8) -> &'static str {
    match mark {
        ALPHA => "a",
        BETA => "b",
        CANDIDATE => "rc",
        POST => ".post",
        _ => ".dev",
    }
}

/// What follows the release numbers.
#[derive(Clone, Copy, Default)]
struct Tail<'a> {
    /// A phase and its number.
    pre: Option<(u8, &'a str)>,
    post: Option<&'a str>,
    dev: Option<&'a str>,
    local: &'a str,
}

impl<'a> Tail<'a> {
    #[inline]
    fn read(text: &mut Scanner<'a>) -> Result<Self, Problem> {
        if text.peek().is_none() {
            return Ok(Self::default());
        }
        let pre = segment(text, &PHASES);
        let named_post = |text: &mut Scanner<'a>| segment(text, &[("post", POST), ("rev", POST), ("r", POST)]);
        let post = text.number_after(b"-").or_else(|| named_post(text).map(|(_, number)| number));
        let dev = segment(text, &[("dev", DEV)]).map(|(_, number)| number);
        let start = text.at + 1;
        if !text.eat(b"+") {
            return Ok(Self { pre, post, dev, local: "" });
        }
        while !text.take_while(|byte| byte.is_ascii_alphanumeric()).is_empty() {
            if !text.eat(SEPARATORS) {
                return Ok(Self { pre, post, dev, local: &text.text[start..text.at] });
            }
        }
        Err(text.missing("letters or digits"))
    }

    fn local_runs(self) -> impl Iterator<Item = &'a str> {
        self.local.split_terminator(['.', '-', '_'])
    }

    fn segments(self) -> impl Iterator<Item = (u8, &'a str)> {
        [self.pre, self.post.map(|it| (POST, it)), self.dev.map(|it| (DEV, it))].into_iter().flatten()
    }

    #[inline]
    fn write(self, key: &mut Key) {
        // Only a development release of the release itself sorts below the phases.
        if self.pre.is_none() && (self.post.is_some() || self.dev.is_none()) {
            key.push(FINAL);
        }
        let is_first_post = self.post.is_some_and(digits::is_zero) && self.dev.is_some_and(digits::is_zero);
        if let Some((phase, number)) = self.pre {
            key.numbered(phase, number);
        }
        if is_first_post {
            key.push(FIRST_POST);
        } else {
            self.post.into_iter().for_each(|number| key.numbered(POST, number));
            self.dev.into_iter().for_each(|number| key.numbered(DEV, number));
        }
        if !self.local.is_empty() {
            self.write_local(key);
        }
        key.push(END);
    }

    fn write_local(self, key: &mut Key) {
        for run in self.local_runs() {
            if digits::is_numeric(run) {
                key.numbered(LOCAL_NUMBER, run);
            } else {
                key.word(LOCAL_WORD, run.bytes().map(|byte| byte.to_ascii_lowercase()));
            }
        }
    }
}

/// `[ separator ] word [ separator ] [ number ]`
fn segment<'a>(text: &mut Scanner<'a>, words: &[(&str, u8)]) -> Option<(u8, &'a str)> {
    text.attempt(|text| {
        text.eat(SEPARATORS);
        let mark = text.word(words)?;
        text.eat(SEPARATORS);
        Some((mark, Some(text.digits()).filter(|number| !number.is_empty()).unwrap_or("0")))
    })
}

/// The normal form.
impl fmt::Display for Tail<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (mark, number) in self.segments() {
            write!(f, "{}{}", spelling(mark), digits::without_zeros(number))?;
        }
        for (index, run) in self.local_runs().enumerate() {
            let run = if digits::is_numeric(run) { digits::without_zeros(run) } else { run };
            write!(f, "{}{}", if index == 0 { '+' } else { '.' }, run.to_ascii_lowercase())?;
        }
        Ok(())
    }
}
