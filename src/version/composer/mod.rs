//! Composer: four numbers with a stage and `-dev`, or a named branch.
//!
//! Every numbered version has a next one. Branches have no order, but a lane of their own, because
//! `*` and `!=1.0` hold all of them.

mod numbered;
mod read;

use super::keyed::{Key, KeyReader, Keyed, Scanner};
use super::{Lane, Scheme, Side, Version};
use crate::diagnostic::Problem;
pub(crate) use numbered::Numbered;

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
        let numbers = [(); 4].map(|()| key.number().into()).into();
        let stage = STAGES.into_iter().map(|(_, stage)| stage).find(|&it| it != Stage::Stable && key.eat(it as u8));
        let steps = std::iter::from_fn(|| key.eat(STEP).then(|| key.number())).collect();
        (Numbered { numbers, stage, steps, is_dev: key.byte() == DEV }.to_string(), None)
    }

    fn is_prerelease(text: &str) -> bool {
        let Some(version) = Numbered::parse(text).map(Numbered::plain) else { return true };
        version.is_dev || version.stage.is_some_and(|stage| stage < Stage::Stable)
    }

    /// What is a date only thanks to its leading zeros stays as it is.
    fn normalized(text: &str) -> Option<String> {
        let normal = Numbered::parse(text)?.plain().normal_form();
        Some(if Numbered::parse(&normal).is_some() { normal } else { text.to_owned() })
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
