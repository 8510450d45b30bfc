//! Terms for the schemes whose versions lie on one line.

use super::{Terms, Todo};
use crate::constraint::written::Written;
use crate::version::{Cut, Lane, Scheme, Version};

/// No operand is padded to more numbers than this, unless its version has more.
const USUAL_NUMBERS: usize = 4;

pub(super) struct KeyedTerms<'a> {
    pub scheme: Scheme,
    pub written: &'a Written,
}

impl KeyedTerms<'_> {
    fn versions(&self, cut: &Cut, lane: Lane) -> Vec<Version> {
        self.written.places(self.scheme, cut, lane).into_iter().map(|place| place.version).collect()
    }

    /// Each `shape` with each of `operands` in place of its `{}`.
    fn filled(shapes: &[&str], operands: impl IntoIterator<Item = impl ToString>) -> Vec<String> {
        let fill = |operand: String| shapes.iter().map(move |shape| shape.replace("{}", &operand));
        operands.into_iter().map(|operand| operand.to_string()).flat_map(fill).collect()
    }
}

/// The version, and the same with other counts of zeros after its numbers. `~>` and `.*` tell them apart.
fn paddings(version: &Version) -> Vec<String> {
    let anatomy = version.0.anatomy();
    let mut core = anatomy.core.trim_end_matches(".0").to_owned();
    let mut texts = vec![version.to_string()];
    for _ in 0..USUAL_NUMBERS {
        texts.push([anatomy.prefix, &core, anatomy.tail].concat());
        core += ".0";
    }
    texts
}

impl Terms for KeyedTerms<'_> {
    fn first_lane(&self, todo: &Todo) -> Option<Lane> {
        Lane::BOTH.into_iter().find(|&lane| !todo[lane as usize].is_empty())
    }

    fn operands(&self, start: &Cut, lane: Lane) -> Vec<String> {
        let versions = self.versions(start, lane);
        let blocks = Self::filled(&["{}.*"], versions.iter().filter(|it| !it.is_suffixed()).flat_map(paddings));
        versions.iter().map(Version::to_string).chain(blocks).collect()
    }

    fn ranges(&self, start: &Cut, lane: Lane) -> Vec<String> {
        Self::filled(&["^{}", "~={}", "~>{}", "~{}"], self.versions(start, lane).iter().flat_map(paddings))
    }

    fn lower_bounds(&self, start: &Cut, lane: Lane) -> Vec<String> {
        Self::filled(&[">={}", ">>{}", ">{}", ">={},!={}"], self.versions(start, lane))
    }

    fn upper_bounds(&self, todo: &Todo, lane: Lane) -> Vec<String> {
        Self::filled(&["<<{}", "<={}", "<{}", "<={},!={}"], self.versions(&todo[lane as usize].end, lane))
    }

    fn is_clear(&self, reach: &Cut, next: &Cut) -> bool {
        reach != next
    }

    /// One term has one edge here, so what does not finish an interval at once never will.
    fn steps_left(&self, _: &Todo, _: &Todo, _: Lane) -> Option<u64> {
        Some(u64::MAX)
    }
}
