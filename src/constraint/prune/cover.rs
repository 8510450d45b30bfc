//! Picks, from many sets, some that cover as much as all of them.

use std::ops::Range;

use crate::set::VersionSet;
use crate::version::Cut;

/// Which sets to keep so that they cover each stretch of a lane that `matters` and that all of them
/// cover. A set marked `true` is kept anyway, and so is one at least. No other that is kept is
/// covered by the rest.
pub(super) fn essential(
    sets: impl Iterator<Item = (bool, VersionSet)>,
    matters: impl Fn(usize, &Range<Cut>) -> bool,
) -> Vec<bool> {
    // Each interval is a span of stretches, which lie between neighbouring cuts.
    let (mut keep, mut spans, mut cuts) = (Vec::new(), Vec::new(), [Vec::new(), Vec::new()]);
    for (owner, (pinned, set)) in sets.enumerate() {
        keep.push(pinned);
        for (lane, cuts) in set.lanes().iter().zip(&mut cuts) {
            for interval in lane.intervals().iter() {
                cuts.extend([(interval.start.clone(), 2 * spans.len()), (interval.end.clone(), 2 * spans.len() + 1)]);
                spans.push((owner, [0; 2]));
            }
        }
    }
    let mut wanted = Vec::new();
    for (lane, mut cuts) in cuts.into_iter().enumerate() {
        cuts.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        for (index, (cut, end)) in cuts.iter().enumerate() {
            spans[end / 2].1[end % 2] = wanted.len();
            if let Some((next, _)) = cuts.get(index + 1).filter(|next| next.0 != *cut) {
                wanted.push(matters(lane, &(cut.clone()..next.clone())));
            }
        }
    }

    // A set is needed if it is the first to hold a stretch that no later set that is kept holds.
    let mut earlier = Canvas::new(&wanted);
    spans.iter().filter(|(owner, _)| keep[*owner]).for_each(|&(_, span)| earlier.paint(span, |_| ()));
    let (mut later, mut first_holder, mut owed) = (earlier.clone(), vec![0; wanted.len()], vec![0_usize; keep.len()]);
    for &(owner, span) in &spans {
        earlier.paint(span, |stretch| {
            first_holder[stretch] = owner;
            owed[owner] += 1;
        });
    }
    for &(owner, span) in spans.iter().rev() {
        keep[owner] |= owed[owner] > 0;
        if keep[owner] {
            later.paint(span, |stretch| owed[first_holder[stretch]] -= 1);
        }
    }
    keep[0] |= !keep.contains(&true);
    keep
}

/// Stretches that can each be painted once. Each points at, or towards, the next blank one.
#[derive(Clone)]
struct Canvas(Vec<usize>);

impl Canvas {
    fn new(blank: &[bool]) -> Self {
        Self(blank.iter().chain([&true]).enumerate().map(|(index, &blank)| index + usize::from(!blank)).collect())
    }

    fn paint(&mut self, [mut at, end]: [usize; 2], mut newly_painted: impl FnMut(usize)) {
        while at < end {
            let next = self.0[at];
            if next == at {
                newly_painted(at);
                self.0[at] = at + 1;
            } else {
                self.0[at] = self.0[next];
                at = self.0[at];
            }
        }
    }
}
