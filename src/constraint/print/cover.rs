//! Covers a set with alternatives, from below. Each takes in the lowest stretch not yet covered, stays
//! inside the set, and reaches as far as the dialect allows.

use std::ops::{ControlFlow, Range};

use super::Target;
use super::terms::{Terms, Todo, terms_for};
use crate::dialect::evaluate::{absorbs_others, all_of, ungated};
use crate::dialect::{Gate, Language};
use crate::set::VersionSet;
use crate::syntax::Syntax;
use crate::syntax::ast::Expr;
use crate::version::{Cut, Lane};

/// How many alternatives in a row may each cover a mere piece of an interval.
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
pub(super) fn cover(set: &VersionSet, target: Target<'_>, may_be_bare: bool) -> Option<Vec<Alternative>> {
    let printer = Printer::new(set, target, may_be_bare);
    let (mut alternatives, mut in_a_row, mut crawled) = (Vec::new(), 0, 0);
    let mut todo = Lane::BOTH.map(|lane| printer.uncovered(lane, &Cut::START));
    while let Some(lane) = printer.terms.first_lane(&todo) {
        if !alternatives.is_empty() && !target.language.has(Syntax::OR) {
            return None;
        }
        let mut step = Step { printer: &printer, todo: &todo, lane, best: None };
        let _ = step.search();
        let (alternative, after) = step.best?;

        let steps_left =
            if finishes_interval(&todo, &after) { None } else { printer.terms.steps_left(&todo, &after, lane) };
        in_a_row = steps_left.map_or(0, |_| in_a_row + 1);
        if let Some(steps_left) = steps_left.filter(|_| in_a_row > RUN_UP) {
            crawled += 1;
            if steps_left > MAX_CRAWL || crawled > 4 * MAX_CRAWL {
                return None;
            }
        }
        alternatives.push(alternative);
        todo = after;
    }
    Some(alternatives)
}

fn finishes_interval(before: &Todo, after: &Todo) -> bool {
    before.iter().zip(after).any(|(before, after)| before.end != after.end || (!before.is_empty() && after.is_empty()))
}

/// Those of the texts that the dialect can write, each once.
pub(super) fn parsed(texts: &[impl AsRef<str> + PartialEq], language: Language) -> Vec<Expr> {
    let fresh = texts.iter().enumerate().filter(|&(index, text)| !texts[..index].contains(text));
    fresh.filter_map(|(_, text)| language.parse(text.as_ref()).ok()).collect()
}

struct Printer<'a> {
    set: &'a VersionSet,
    target: Target<'a>,
    terms: Box<dyn Terms + 'a>,
    may_be_bare: bool,
    /// The operator that pins one version.
    pin: &'static str,
    lane_filters: Vec<Expr>,
    opener: Option<Expr>,
}

impl<'a> Printer<'a> {
    fn new(set: &'a VersionSet, target: Target<'a>, may_be_bare: bool) -> Self {
        let language = target.language;
        let meaning = |text| language.parse(text).ok().map(|term| ungated(&term, language));
        let is_bare = meaning("1.0.0") == meaning("=1.0.0") && !language.has(Syntax::USUAL_SPACE);
        let pin = match language.has(Syntax::EQUAL) {
            true if is_bare => "",
            true => "=",
            false => "==",
        };
        let lane_filters =
            if language.has(Syntax::STABLE) { parsed(&["stable", "!stable"], language) } else { Vec::new() };
        let opener = if language.gate() == Gate::AnySuffix { language.parse(">=0.0.0-0").ok() } else { None };
        Self { set, target, terms: terms_for(set, target), may_be_bare, pin, lane_filters, opener }
    }

    fn uncovered(&self, lane: Lane, from: &Cut) -> Range<Cut> {
        self.set.lane(lane).first_from(from).unwrap_or(Cut::END..Cut::END)
    }
}

/// The search for one alternative.
struct Step<'a> {
    printer: &'a Printer<'a>,
    todo: &'a Todo,
    /// The lane of the lowest stretch not yet covered.
    lane: Lane,
    best: Option<(Alternative, Todo)>,
}

impl Step<'_> {
    fn start(&self) -> &Cut {
        &self.todo[self.lane as usize].start
    }

    /// Whether a set has what lies just above the start.
    fn takes_start(&self, set: &VersionSet) -> bool {
        set.lane(self.lane).first_from(self.start()).is_some_and(|part| part.start == *self.start())
    }

    /// Tries shapes from the most idiomatic on, and breaks at one that nothing can beat.
    fn search(&mut self) -> ControlFlow<()> {
        let (printer, start, lane) = (self.printer, self.start().clone(), self.lane);
        let (terms, language) = (&printer.terms, printer.target.language);
        self.try_texts(terms.operands(&start, lane).iter().map(|operand| [printer.pin, operand].concat()))?;
        if start == Cut::START {
            self.try_shape(&[])?;
            self.try_texts(["*".to_owned()])?;
        }
        self.try_texts(terms.ranges(&start, lane))?;

        let [lowers, uppers] = [terms.lower_bounds(&start, lane), terms.upper_bounds(self.todo, lane)].map(|texts| {
            let mut bounds = parsed(&texts, language);
            bounds.retain(|bound| self.takes_start(&printer.target.part_of(&ungated(bound, language))));
            bounds
        });
        let singles = uppers.iter().chain(&lowers).map(|bound| vec![bound]);
        let pairs = lowers.iter().flat_map(|lower| uppers.iter().map(move |upper| vec![lower, upper]));
        let shapes = singles.chain(pairs.filter(|_| language.grammar().and.is_some()));
        shapes.clone().try_for_each(|shape| self.try_shape(&shape))?;
        if let Some(opener) = &printer.opener {
            shapes.clone().try_for_each(|shape| self.attempt(&shape, Some(opener)))?;
        }
        ControlFlow::Continue(())
    }

    fn try_texts(&mut self, texts: impl IntoIterator<Item = String>) -> ControlFlow<()> {
        let language = self.printer.target.language;
        texts.into_iter().filter_map(|text| language.parse(&text).ok()).try_for_each(|term| self.try_shape(&[&term]))
    }

    fn try_shape(&mut self, bounds: &[&Expr]) -> ControlFlow<()> {
        if !bounds.is_empty() || self.printer.may_be_bare {
            self.attempt(bounds, None)?;
        }
        self.printer.lane_filters.iter().try_for_each(|filter| self.attempt(bounds, Some(filter)))
    }

    /// Keeps the alternative with these clauses, if it fits and covers more than the best so far.
    fn attempt(&mut self, bounds: &[&Expr], filter: Option<&Expr>) -> ControlFlow<()> {
        let Printer { set: whole, target, ref terms, .. } = *self.printer;
        let clauses = bounds.iter().copied().chain(filter);
        let set = target.part_of(&all_of(clauses.clone(), target.language));
        let robs_others = || !whole.suffixed().is_empty() && absorbs_others(clauses.clone(), target.language);
        if !self.takes_start(&set) || !set.is_subset(whole) || robs_others() {
            return ControlFlow::Continue(());
        }

        let (after, reach) = self.covered_by(&set);
        let (own, other) = (self.lane as usize, 1 - self.lane as usize);
        let progress = |todo: &Todo| (todo[own].start.clone(), todo[other].start.clone());
        if self.best.as_ref().is_some_and(|(_, best)| progress(best) >= progress(&after)) {
            return ControlFlow::Continue(());
        }
        // Nothing can do better if all that is left lies clear of this alternative.
        let unbeatable = after.iter().all(|todo| todo.start == Cut::END || terms.is_clear(&reach, &todo.start));
        let bounds = bounds.iter().copied().cloned().collect();
        self.best = Some((Alternative { bounds, filter: filter.cloned(), set }, after));
        if unbeatable { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    /// What is left to do once `set` is covered, and where the last stretch that it covers ends.
    fn covered_by(&self, set: &VersionSet) -> (Todo, Cut) {
        let (mut after, mut reach) = (self.todo.clone(), Cut::END);
        for lane in [Lane::Suffixed, Lane::Plain] {
            let todo = &mut after[lane as usize];
            while let Some(part) = set.lane(lane).first_from(&todo.start).filter(|part| part.start == todo.start) {
                *todo = self.printer.uncovered(lane, &part.end);
                reach = part.end;
            }
        }
        (after, reach)
    }
}
