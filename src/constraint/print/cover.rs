//! Covers a set with alternatives, from below. Each takes in the least member not yet covered, stays
//! inside the set, and reaches as far as the dialect allows.

use std::ops::{ControlFlow, Range};

use super::Scope;
use super::terms::{bounds, pin, ranges_from, term, written};
use crate::dialect::evaluate::{all_of, is_winning_star, ungated};
use crate::dialect::{Gate, Language};
use crate::pieces::Syntax;
use crate::set::{Cut, VersionSet};
use crate::syntax::ast::Expr;
use crate::version::{Numbers, Version};

/// How many alternatives in a row may each cover a mere piece of an interval. npm, for one, needs an
/// alternative for the pre-releases of each patch.
const MAX_CRAWL: u64 = 1000;
/// This many may only lead up to a place from which the rest is easy.
const RUN_UP: u64 = 3;

pub(super) struct Alternative {
    pub bounds: Vec<Expr>,
    /// `stable`, `!stable`, or a term that only opens the gate.
    filter: Option<Expr>,
    pub set: VersionSet,
}

impl Alternative {
    pub fn clauses(&self) -> impl Iterator<Item = &Expr> {
        self.bounds.iter().chain(&self.filter)
    }
}

/// The alternatives, if the dialect has them. With `may_be_bare`, one may have no clause.
pub(super) fn cover(set: &VersionSet, language: Language, scope: Scope, may_be_bare: bool) -> Option<Vec<Alternative>> {
    let terms = |texts: &[&str]| texts.iter().filter_map(|text| term(text, language)).collect();
    let printer = Printer {
        set,
        language,
        scope,
        may_be_bare,
        pin: pin(language),
        lane_filters: if language.has(Syntax::STABLE) { terms(&["stable", "!stable"]) } else { Vec::new() },
        opener: if language.gate() == Gate::AnySuffix { term(">=0.0.0-0", language) } else { None },
    };
    let (mut alternatives, mut in_a_row, mut crawled) = (Vec::new(), 0, 0);
    let mut todo = [0, 1].map(|lane| printer.uncovered(lane, &Cut::START));
    while let Some(mut step) = Step::new(&printer, &todo) {
        if !alternatives.is_empty() && !language.has(Syntax::OR) {
            return None;
        }
        let _ = step.search();
        let (alternative, after) = step.best.take()?;
        let crawl = step.crawl(&after);
        in_a_row = crawl.map_or(0, |_| in_a_row + 1);
        if let Some(remaining) = crawl.filter(|_| in_a_row > RUN_UP) {
            crawled += 1;
            if remaining > MAX_CRAWL || crawled > 4 * MAX_CRAWL {
                return None;
            }
        }
        alternatives.push(alternative);
        todo = after;
    }
    Some(alternatives)
}

/// For each lane, the first stretch that is not yet covered; `END..END` if all is.
type Todo = [Range<Cut>; 2];

struct Printer<'a> {
    set: &'a VersionSet,
    language: Language,
    scope: Scope,
    may_be_bare: bool,
    pin: &'static str,
    lane_filters: Vec<Expr>,
    opener: Option<Expr>,
}

impl Printer<'_> {
    fn uncovered(&self, lane: usize, from: &Cut) -> Range<Cut> {
        self.set.lanes[lane].from(from).unwrap_or(Cut::END..Cut::END)
    }

    /// The set's cuts at revisions of `near`'s X.Y.Z. Kong's terms on those also affect X.Y.Z itself.
    fn revisions(&self, near: &Cut) -> Vec<Cut> {
        let Some(numbers) = near.numbers().filter(|_| self.language.has(Syntax::FOUR_PARTS)) else { return Vec::new() };
        let mut cuts = Vec::new();
        for lane in &self.set.lanes {
            let all = lane.intervals();
            let nearby = all[all.partition_point(|one| one.end < *near)..].iter().take(2);
            let revision =
                |cut: &&Cut| cut.numbers().is_some_and(|it| it.triple == numbers.triple && it.revision.is_some());
            cuts.extend(nearby.flat_map(|one| [&one.start, &one.end]).filter(revision).cloned());
        }
        cuts
    }
}

/// The search for one alternative.
struct Step<'a> {
    printer: &'a Printer<'a>,
    todo: &'a Todo,
    /// The least member not yet covered, and its lane.
    first: Version,
    lane: usize,
    best: Option<(Alternative, Todo)>,
}

impl<'a> Step<'a> {
    fn new(printer: &'a Printer<'a>, todo: &'a Todo) -> Option<Self> {
        let firsts = [0, 1].into_iter().filter_map(|lane| Some((todo[lane].start.version(lane == 1)?, lane)));
        let (first, lane) = firsts.min_by(|(a, _), (b, _)| printer.language.description.order.total(a, b))?;
        Some(Self { printer, todo, first, lane, best: None })
    }

    /// Tries shapes from the most idiomatic on, and breaks at one that nothing can beat.
    fn search(&mut self) -> ControlFlow<()> {
        let (printer, language) = (self.printer, self.printer.language);
        let start = &self.todo[self.lane].start;
        let exact = written(self.first.0.numbers(), self.first.0.suffix(), language);
        self.try_texts([printer.pin.to_owned() + &exact])?;
        if *start == Cut::START {
            self.try_shape(&[])?;
            self.try_texts(["*".to_owned()])?;
        }
        self.try_texts(ranges_from(&self.first, language))?;
        let mut starts = printer.revisions(start);
        self.try_texts(starts.iter().filter_map(|cut| Some(written(cut.numbers()?, "", language))))?;
        self.try_texts(starts.iter().filter_map(|cut| Some(written(cut.numbers()?, cut.suffix(), language))))?;

        starts.insert(0, start.clone());
        let [mut lowers, mut uppers] =
            [bounds(&starts, [">=", ">"], language), bounds(&self.ends(), ["<", "<="], language)];
        for bounds in [&mut lowers, &mut uppers] {
            bounds.retain(|bound| ungated(bound, language).contains(&self.first));
        }
        let singles = uppers.iter().chain(&lowers).map(|bound| vec![bound]);
        let pairs = lowers.iter().flat_map(|lower| uppers.iter().map(move |upper| vec![lower, upper]));
        let shapes = singles.chain(pairs.filter(|_| language.description.and.is_some()));
        shapes.clone().try_for_each(|shape| self.try_shape(&shape))?;
        if let Some(opener) = &printer.opener {
            shapes.clone().try_for_each(|shape| self.attempt(&shape, Some(opener)))?;
        }
        ControlFlow::Continue(())
    }

    /// The cuts at which the alternative might end.
    fn ends(&self) -> Vec<Cut> {
        let [plain, suffixed] = self.todo;
        let mut ends = vec![plain.end.clone(), suffixed.end.clone()];
        // A gated dialect can take in pre-releases at the upper end while it skips those between.
        ends.push(self.printer.uncovered(1, &plain.end).end);
        ends.push(Cut::past(&self.first.0, 3));
        ends.extend([&plain.end, &suffixed.end].into_iter().flat_map(|end| self.printer.revisions(end)));
        ends
    }

    fn try_texts(&mut self, texts: impl IntoIterator<Item = String>) -> ControlFlow<()> {
        let language = self.printer.language;
        texts.into_iter().filter_map(|text| term(&text, language)).try_for_each(|term| self.try_shape(&[&term]))
    }

    fn try_shape(&mut self, bounds: &[&Expr]) -> ControlFlow<()> {
        if !bounds.is_empty() || self.printer.may_be_bare {
            self.attempt(bounds, None)?;
        }
        self.printer.lane_filters.iter().try_for_each(|filter| self.attempt(bounds, Some(filter)))
    }

    fn attempt(&mut self, bounds: &[&Expr], filter: Option<&Expr>) -> ControlFlow<()> {
        let Printer { language, set: whole, scope, .. } = *self.printer;
        let clauses = bounds.iter().copied().chain(filter);
        let set = scope.of(&all_of(clauses.clone(), language));
        let robs_others = || !whole.suffixed().is_empty() && is_winning_star(clauses.clone(), language);
        if !set.contains(&self.first) || !set.is_subset(whole) || robs_others() {
            return ControlFlow::Continue(());
        }

        let (mut after, mut reach) = (self.todo.clone(), None);
        for lane in [1, 0] {
            while let Some(part) =
                set.lanes[lane].from(&after[lane].start).filter(|part| part.start == after[lane].start)
            {
                after[lane] = self.printer.uncovered(lane, &part.end);
                reach = Some(part.end);
            }
        }
        let progress = |todo: &Todo| [self.lane, 1 - self.lane].map(|lane| todo[lane].start.clone());
        if self.best.as_ref().is_some_and(|(_, best)| progress(best) >= progress(&after)) {
            return ControlFlow::Continue(());
        }
        // Nothing can do better if all that is left lies clear of this alternative.
        let reach = reach.and_then(|cut| cut.numbers());
        let is_clear = |next: Numbers| reach.is_some_and(|reach| next.triple > reach.triple);
        let unbeatable = after.iter().all(|todo| todo.start.numbers().is_none_or(is_clear));
        let bounds = bounds.iter().copied().cloned().collect();
        self.best = Some((Alternative { bounds, filter: filter.cloned(), set }, after));
        if unbeatable { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// If the step finished no interval: how many steps of its size, be that a revision or a major
    /// version, are left until something changes.
    fn crawl(&self, after: &Todo) -> Option<u64> {
        let is_finished = |(before, after): (&Range<Cut>, &Range<Cut>)| {
            before.end != after.end || !before.is_empty() && after.is_empty()
        };
        if self.todo.iter().zip(after).any(is_finished) {
            return None;
        }
        let places = |Numbers { triple: [a, b, c], revision }| [a, b, c, revision.map_or(0, |it| it.saturating_add(1))];
        let (own, other) = (&after[self.lane], &after[1 - self.lane]);
        let (here, next) = (places(self.first.0.numbers()), places(own.start.numbers()?));
        let steps_to = |cut: &Cut| {
            let (size, there) = ((0..4).find(|&index| here[index] != next[index])?, places(cut.numbers()?));
            (there[..size] == here[..size]).then(|| there[size].saturating_sub(here[size]))
        };
        let crawls_along = other.start != self.todo[1 - self.lane].start;
        let changes = [&own.end, if crawls_along { &other.end } else { &other.start }];
        Some(changes.into_iter().filter_map(steps_to).min().unwrap_or(u64::MAX))
    }
}
