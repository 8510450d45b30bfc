//! What follows from a scheme's keys.

use std::cmp::Ordering;
use std::hash::Hasher;
use std::ops::Range;

use super::key::joined;
use super::{Key, KeyReader, Keyed, Scanner, WORD_END};
use crate::diagnostic::{Mistake, Problem};
use crate::version::literal::Shape;
use crate::version::{
    Anatomy, Cut, Flawed, Forms, KeyRange, Lane, Literal, Order, Place, Rules, Side, Version, digits,
};

impl<K: Keyed> Rules for K {
    fn lanes(&self) -> &'static [Lane] {
        &Lane::BOTH[..K::TAGS.len()]
    }

    fn read(&self, text: &str, forms: Forms, _: &'static str) -> Result<Version, Box<Flawed>> {
        let (limit, in_words) = forms.limit();
        if text.len() > limit {
            let at = (0..=limit).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
            return Err(Problem::new(Mistake::TooLong("version", in_words), at..at).into());
        }
        let (mut scanner, mut key) = (Scanner::new(text, K::EXAMPLES), Key::after(text));
        scanner.is_own_text = forms.has(Forms::LONG);
        if forms.has(Forms::LOOSE_PREFIX) {
            scanner.at = loose_prefix::<K>(text);
        }
        let lane = K::encode(&mut scanner, &mut key)?;
        scanner.finish()?;
        let ((head, store), len) = (key.finish(), text.len() as u16);
        let suffix = if lane == Lane::Plain { [0; 2] } else { [0, len] };
        Ok(Version(Literal { head, store, len, suffix, shape: Shape::default(), scheme: K::SCHEME }))
    }

    fn anatomy<'a>(&self, version: &'a Literal) -> Anatomy<'a> {
        let mut scanner = Scanner::new(version.text(), "");
        scanner.at = loose_prefix::<K>(scanner.text);
        if let Some(sign) = K::EPOCH {
            scanner.attempt(|text| (!text.digits().is_empty() && text.eat(&[sign as u8])).then_some(()));
        }
        let start = scanner.at;
        if !scanner.digits().is_empty() {
            while scanner.number_after(b".").is_some() {}
        }
        let (prefix, core, tail) = (&scanner.text[..start], &scanner.text[start..scanner.at], scanner.rest());
        let (suffix, build) = match tail.split_once('+').filter(|_| K::HAS_BUILDS) {
            Some((suffix, build)) => (suffix, Some(build)),
            None => (tail, None),
        };
        let suffix = Some(suffix.strip_prefix(['.', '-', '_']).unwrap_or(suffix)).filter(|it| !it.is_empty());
        Anatomy { prefix, core, tail, suffix, build }
    }

    fn number(&self, version: &Literal, index: usize) -> Option<u64> {
        self.anatomy(version).numbers().nth(index).map(digits::value)
    }

    fn fewest_numbers(&self) -> usize {
        K::FEWEST_NUMBERS
    }

    fn is_prerelease(&self, version: &Literal) -> bool {
        K::is_prerelease(body::<K>(version))
    }

    fn normalized(&self, version: &Version) -> Version {
        let decoded = || K::decode(&mut KeyReader(&key_of(&version.0)), version.0.lane()).0;
        K::SCHEME
            .version(&K::normalized(body::<K>(&version.0)).unwrap_or_else(decoded))
            .unwrap_or_else(|| version.clone())
    }

    fn untie(&self, a: &Literal, b: &Literal) -> Ordering {
        tail(a).cmp(tail(b))
    }

    fn compare_tail(&self, version: &Literal, other: &str) -> Ordering {
        tail(version).cmp(other)
    }

    fn hash_tail(&self, version: &Literal, state: &mut dyn Hasher) {
        state.write(tail(version).as_bytes());
    }

    fn cut(&self, version: &Literal, side: Side) -> Cut {
        let special = if side == Side::Below { None } else { K::beside(body::<K>(version), side) };
        let key = special.unwrap_or_else(|| {
            let mut key = Key::resumed(version.head(), tail(version));
            key.extend((side > Side::Below).then_some(WORD_END));
            key
        });
        key.into_cut::<K>()
    }

    fn place(&self, cut: &Cut, lane: Lane) -> Option<Place> {
        let key = match cut {
            _ if *cut == Cut::END => return None,
            _ if *cut == Cut::START => K::LOWEST.filter(|_| lane == Lane::Plain)?.to_owned(),
            _ => joined(cut.head(), cut.tail()),
        };
        let mut reader = KeyReader(&key);
        let (text, side) = K::decode(&mut reader, lane);
        let side = side.unwrap_or(if reader.eat(WORD_END) { Side::Above } else { Side::Below });
        Some(Place { version: K::SCHEME.version(&text)?, side })
    }

    fn places(&self, cut: &Cut, lane: Lane) -> Vec<Place> {
        let Some(exact) = self.place(cut, lane) else { return Vec::new() };
        let predecessors = K::predecessors(exact.version.as_str());
        let nearby =
            [exact.version.release()].into_iter().chain(predecessors.iter().filter_map(|it| K::SCHEME.version(it)));
        let mut places = Vec::new();
        for version in nearby.filter(|version| *version != exact.version && version.0.lane() == lane) {
            let side = Side::PLAINEST_FIRST.into_iter().find(|&side| version.cut(side) == *cut);
            places.extend(side.map(|side| Place { version, side }));
        }
        places.push(exact);
        places
    }

    fn witnesses(&self, interval: &Range<Cut>, lane: Lane, _: Order) -> Vec<Version> {
        let [low, high] = [&interval.start, &interval.end].map(|cut| self.place(cut, lane).map(|place| place.version));
        let mut versions: Vec<_> = low.iter().flat_map(|low| [low.release(), low.clone()]).collect();
        let count = |end: &Option<Version>| end.as_ref().map_or(0, |it| it.0.anatomy().numbers().count());
        let deepest = count(&low).max(count(&high));
        for index in (0..deepest.min(4)).chain([deepest.saturating_sub(1), deepest]) {
            versions.extend(low.as_ref().and_then(|low| low.raised(index)));
        }
        versions.extend(self.places(&interval.end, lane).into_iter().map(|place| place.version));
        let texts = ["1".to_owned(), "0".to_owned()].into_iter().chain(K::squeezed(low.as_ref(), high.as_ref()));
        versions.extend(texts.filter_map(|text| K::SCHEME.version(&text)));
        versions
    }

    fn is_ordinary(&self, version: &Literal) -> bool {
        !self.is_prerelease(version)
    }

    fn sort_key(&self, version: &Literal, _: Order) -> String {
        format!("{}{}", K::TAGS[version.lane() as usize], key_of(version))
    }

    fn sort_keys(&self, interval: &Range<Cut>, lane: Lane, _: Order) -> KeyRange {
        let tag = K::TAGS[lane as usize];
        let key = |cut: &Cut| match *cut == Cut::END {
            true => char::from(tag as u8 + 1).to_string(),
            false => format!("{tag}{}", joined(cut.head(), cut.tail())),
        };
        KeyRange { start: key(&interval.start), end: key(&interval.end), last: None }
    }
}

/// How many bytes the `=` and the `v` take that may stand before a version.
fn loose_prefix<K: Keyed>(text: &str) -> usize {
    let rest = text.strip_prefix('=').map_or(text, |rest| rest.trim_start_matches(' '));
    let rest = rest.strip_prefix(['v', 'V']).unwrap_or(rest);
    if K::OWNS_PREFIX || !rest.starts_with(|c: char| c.is_ascii_digit()) { 0 } else { text.len() - rest.len() }
}

/// The text that the scheme read.
fn body<K: Keyed>(version: &Literal) -> &str {
    &version.text()[loose_prefix::<K>(version.text())..]
}

fn tail(version: &Literal) -> &str {
    &version.store[version.len()..]
}

fn key_of(version: &Literal) -> String {
    joined(version.head(), tail(version))
}
