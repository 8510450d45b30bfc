//! Composer: four numbers with a stage and `-dev`, or a named branch.
//!
//! Every numbered version has a next one. Branches have no order, but a lane of their own, because
//! `*` and `!=1.0` hold all of them.

use std::fmt;

use super::keyed::{Key, KeyReader, Keyed, Scanner};
use super::{Cut, Lane, Scheme, Side, Version, digits};
use crate::diagnostic::Problem;

const DEV: u8 = b'$';
const END: u8 = b'+';
const STEP: u8 = b',';
/// Starts the key of a branch, which sorts above every number.
const BRANCH: u8 = b'~';
/// What the `x` of `1.x-dev` stands for.
const X: &str = "9999999";

/// The word of a suffix. Its value is its mark in a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub(crate) enum Stage {
    Alpha = b'%',
    Beta = b'&',
    Candidate = b'(',
    /// Cancels the whole suffix.
    Stable = END,
    Patch = b'-',
}

/// The first spelling of each is the normal one.
const STAGES: [(&str, Stage); 9] = [
    ("alpha", Stage::Alpha),
    ("a", Stage::Alpha),
    ("beta", Stage::Beta),
    ("b", Stage::Beta),
    ("RC", Stage::Candidate),
    ("stable", Stage::Stable),
    ("patch", Stage::Patch),
    ("pl", Stage::Patch),
    ("p", Stage::Patch),
];

pub(crate) struct Composer;

impl Keyed for Composer {
    const SCHEME: Scheme = Scheme::Composer;
    const TAGS: &[char] = &['c', 'x'];
    const EXAMPLES: &str = "`1.2.3`, `1.2.3-beta1`, `1.2.x-dev` or `dev-main`";
    /// That of `0-dev`.
    const LOWEST: Option<&str> = Some("0000$");
    const HAS_BUILDS: bool = true;
    const FEWEST_NUMBERS: usize = 3;

    fn encode(text: &mut Scanner<'_>, key: &mut Key) -> Result<Lane, Problem> {
        if let Some(name) = branch_name(text.rest()) {
            text.at = text.text.len();
            key.word(BRANCH, name.bytes().flat_map(|byte| [b'a' + byte / 16, b'a' + byte % 16]));
            return Ok(Lane::Suffixed);
        }
        Numbered::read(text)?.write(key);
        Ok(Lane::Plain)
    }

    fn decode(key: &mut KeyReader<'_>, _: Lane) -> (String, Option<Side>) {
        if key.eat(BRANCH) {
            let name: Vec<_> =
                key.word().as_bytes().chunks_exact(2).map(|it| (it[0] - b'a') * 16 + (it[1] - b'a')).collect();
            return (format!("dev-{}", String::from_utf8_lossy(&name)), None);
        }
        let numbers = [(); 4].map(|()| key.number()).into();
        let stage = STAGES.into_iter().map(|(_, stage)| stage).find(|&it| it != Stage::Stable && key.eat(it as u8));
        let steps = std::iter::from_fn(|| key.eat(STEP).then(|| key.number())).collect();
        (Numbered { numbers, stage, steps, is_dev: key.byte() == DEV }.to_string(), None)
    }

    fn is_prerelease(text: &str) -> bool {
        Numbered::parse(text).is_none_or(|it| it.is_dev || it.stage.is_some_and(|stage| stage < Stage::Stable))
    }

    fn normalized(text: &str) -> Option<String> {
        Numbered::parse(text).map(|version| format!("{:#}", version.plain()))
    }

    fn beside(text: &str, side: Side) -> Option<Key> {
        let version = Numbered::parse(text)?;
        Some(if side < Side::Below { version.dev() } else { version.next() }.key())
    }

    fn predecessors(text: &str) -> Vec<String> {
        let Some(version) = Numbered::parse(text) else { return Vec::new() };
        let shorter = version.steps.split_last().map_or(&[][..], |(_, others)| others).to_vec();
        let candidates = [
            Numbered { is_dev: !version.is_dev, ..version.clone() },
            Numbered { steps: shorter, is_dev: false, ..version.clone() },
            Numbered { stage: None, steps: Vec::new(), ..version },
        ];
        candidates.iter().map(Numbered::to_string).collect()
    }

    fn squeezed(low: Option<&Version>, _: Option<&Version>) -> Vec<String> {
        let branches = ["dev-main".to_owned(), "dev-feature".to_owned()].into_iter();
        branches.chain(low.map(|low| format!("{low}-2"))).collect()
    }
}

/// The name of a named branch.
pub(crate) fn branch_name(text: &str) -> Option<&str> {
    let name = match text.split_at_checked(4) {
        Some((prefix, name)) if prefix.eq_ignore_ascii_case("dev-") => name,
        _ => Some(text).filter(|text| ["master", "trunk", "default"].contains(text))?,
    };
    Some(name).filter(|name| !name.is_empty() && !name.contains(|c: char| c.is_whitespace() || c.is_control()))
}

/// A version that is no named branch.
#[derive(Clone)]
pub(crate) struct Numbered {
    /// As many as were written. The `x` of a numbered branch makes it four.
    pub numbers: Vec<String>,
    pub stage: Option<Stage>,
    pub steps: Vec<String>,
    pub is_dev: bool,
}

impl Numbered {
    pub fn release(numbers: &[&str]) -> Self {
        Self {
            numbers: numbers.iter().map(|&number| number.to_owned()).collect(),
            stage: None,
            steps: Vec::new(),
            is_dev: false,
        }
    }

    pub fn parse(text: &str) -> Option<Self> {
        let mut scanner = Scanner::new(text, "");
        Self::read(&mut scanner).ok().filter(|_| scanner.finish().is_ok())
    }

    fn read(text: &mut Scanner<'_>) -> Result<Self, Problem> {
        text.eat(b"vV");
        let (start, first) = (text.at, text.first_number()?);
        let shapes: [fn(&mut Scanner<'_>) -> Option<Self>; 3] = [Self::classical, Self::dated, Self::numbered_branch];
        let mut furthest = start;
        for shape in shapes {
            text.at = start;
            let version = shape(text);
            furthest = furthest.max(text.at);
            let has_build =
                text.rest().len() > 1 && text.rest().starts_with('+') && !text.rest().contains(char::is_whitespace);
            if let Some(version) = version.filter(|_| has_build || text.peek().is_none()) {
                text.at = text.text.len();
                return Ok(version);
            }
        }
        text.at = furthest;
        text.finish()?;
        Err(text.problem(
            start..text.at,
            match first.len() {
                ..=5 => "this is neither four numbers at most, nor a numbered branch that ends in `-dev`",
                _ => "the first number has more than five digits, and is no date",
            },
        ))
    }

    fn classical(text: &mut Scanner<'_>) -> Option<Self> {
        let mut numbers = vec![Some(text.digits()).filter(|first| first.len() <= 5 || text.is_own_text)?];
        numbers.extend((1..4).map_while(|_| text.number_after(b".")));
        Some(Self::with_suffix(&numbers, text))
    }

    /// Four digits, one to six pairs of them and up to two short runs, which signs may split into numbers.
    fn dated(text: &mut Scanner<'_>) -> Option<Self> {
        fn fits(lengths: &[usize], pairs: usize, runs: usize) -> bool {
            let take = |len: usize, pairs, runs| match lengths {
                [first, rest @ ..] if *first == len => fits(rest, pairs, runs),
                [first, rest @ ..] if *first > len => fits(&[&[first - len], rest].concat(), pairs, runs),
                _ => false,
            };
            match (pairs, runs) {
                _ if lengths.is_empty() => pairs > 0,
                (..6, 0) if take(2, pairs + 1, 0) => true,
                (1.., ..2) => (1..=3).any(|len| take(len, pairs, runs + 1)),
                _ => false,
            }
        }
        let mut numbers = vec![text.digits()];
        numbers.extend((1..4).map_while(|_| text.number_after(b".:-")));
        let mut lengths: Vec<_> = numbers.iter().map(|number| number.len()).collect();
        lengths[0] = lengths[0].checked_sub(4)?;
        lengths.retain(|&len| len > 0);
        fits(&lengths, 0, 0).then(|| Self::with_suffix(&numbers, text))
    }

    /// `1.2.x-dev`
    fn numbered_branch(text: &mut Scanner<'_>) -> Option<Self> {
        let mut numbers = vec![text.digits().to_owned()];
        let x = |text: &mut Scanner<'_>| text.attempt(|text| (text.eat(b".") && text.eat(b"xX*")).then_some(X));
        numbers.extend((1..4).map_while(|_| text.number_after(b".").or_else(|| x(text)).map(str::to_owned)));
        numbers.resize(4, X.to_owned());
        dev(text).then_some(Self { numbers, stage: None, steps: Vec::new(), is_dev: true })
    }

    fn with_suffix(numbers: &[&str], text: &mut Scanner<'_>) -> Self {
        let suffix = text.attempt(|text| {
            text.eat(b".-_");
            let (stage, mut steps) = (text.word(&STAGES), Vec::new());
            while let Some(step) = text.number_after(b".-").or_else(|| Some(text.digits()).filter(|it| !it.is_empty()))
            {
                steps.push(step.to_owned());
            }
            let is_dev = dev(text);
            (stage.is_some() || (is_dev && steps.is_empty())).then_some((stage, steps, is_dev))
        });
        let (stage, steps, is_dev) = suffix.unwrap_or_default();
        Self { stage, steps, is_dev, ..Self::release(numbers) }
    }

    /// The same without a `stable`, and with all four numbers.
    pub fn plain(mut self) -> Self {
        self.numbers.resize(4, "0".to_owned());
        if self.stage == Some(Stage::Stable) {
            Self { stage: None, steps: Vec::new(), is_dev: false, ..self }
        } else {
            self
        }
    }

    /// The same with `-dev`, which is the lowest of its stage.
    pub fn dev(self) -> Self {
        Self { is_dev: true, ..self.plain() }
    }

    /// The version that follows it.
    pub fn next(self) -> Self {
        let mut next = self.plain();
        match (next.stage, next.is_dev) {
            (None, true) => next.stage = Some(Stage::Alpha),
            (None, false) => (next.stage, next.is_dev) = (Some(Stage::Patch), true),
            (Some(_), true) => next.is_dev = false,
            (Some(_), false) => {
                next.steps.push("0".to_owned());
                next.is_dev = true;
            }
        }
        next
    }

    /// The lowest version above all that share its first `depth` numbers.
    pub fn past(&self, depth: usize) -> Self {
        let mut numbers = self.clone().plain().numbers;
        numbers.truncate(depth);
        numbers.last_mut().into_iter().for_each(|last| *last = digits::next(last));
        Self { numbers, stage: None, steps: Vec::new(), is_dev: true }
    }

    fn write(self, key: &mut Key) {
        let version = self.plain();
        version.numbers.iter().for_each(|number| key.number(number));
        key.extend(version.stage.map(|stage| stage as u8));
        for step in &version.steps {
            key.push(STEP);
            key.number(step);
        }
        key.push(if version.is_dev { DEV } else { END });
    }

    fn key(self) -> Key {
        let mut key = Key::default();
        self.write(&mut key);
        key
    }

    /// The cut just below it.
    pub fn cut(self) -> Cut {
        self.key().into_cut::<Composer>()
    }
}

fn dev(text: &mut Scanner<'_>) -> bool {
    let found = text.attempt(|text| {
        text.eat(b".-");
        text.word(&[("dev", ())])
    });
    found.is_some()
}

/// With `#`, the normal form. Otherwise a fourth 0 is left out, and a numbered branch has its `x`.
impl fmt::Display for Numbered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut numbers: Vec<_> = self.numbers.iter().map(|number| digits::without_zeros(number)).collect();
        let is_date = numbers[0].len() > 5;
        if !f.alternate() && self.is_dev && self.stage.is_none() && numbers[1..].ends_with(&[X]) {
            while numbers.len() > 1 && numbers.pop_if(|last| *last == X).is_some() {}
            numbers.push("x");
        }
        while (is_date || (!f.alternate() && numbers.len() > 3)) && numbers.pop_if(|last| *last == "0").is_some() {}
        // What follows the first number of a date starts with a pair of digits.
        let padded = |(index, number): (usize, &&str)| {
            format!("{number:0>width$}", width = 2 * usize::from(is_date && index > 0 && *number != "x"))
        };
        f.write_str(&numbers.iter().enumerate().map(padded).collect::<Vec<_>>().join("."))?;
        if let Some((name, _)) = STAGES.into_iter().find(|&(_, stage)| Some(stage) == self.stage) {
            write!(
                f,
                "-{name}{}",
                self.steps.iter().map(|step| digits::without_zeros(step)).collect::<Vec<_>>().join(".")
            )?;
        }
        f.write_str(if self.is_dev { "-dev" } else { "" })
    }
}
