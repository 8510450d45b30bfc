//! What the rules share during one parse: the dialect's grammar, the depth and the problems so far.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use super::ast::Expr;
use super::{Grammar, MAX_LEN, Parsed, Refused, Syntax};
use crate::diagnostic::{Mistake, Problem};

const MAX_DEPTH: u8 = 128;
/// The parser gives up after this many problems. Fewer are shown, but a repair needs them all.
pub(super) const MAX_PROBLEMS: usize = 64;

type GivenUp = nom::Err<()>;

pub(super) struct Context<'a> {
    pub text: &'a str,
    pub grammar: &'a Grammar,
    problems: RefCell<Vec<Problem>>,
    /// How many `(` are open, and how many `!` apply.
    groups: Cell<u8>,
    negations: Cell<u8>,
}

impl<'a> Context<'a> {
    #[inline]
    pub fn new(text: &'a str, grammar: &'a Grammar) -> Self {
        Self { text, grammar, problems: RefCell::default(), groups: Cell::new(0), negations: Cell::new(0) }
    }

    #[inline]
    pub fn has(&self, piece: Syntax) -> bool {
        self.grammar.syntax.has(piece)
    }

    #[cold]
    pub fn report(&self, problem: Problem) {
        let mut problems = self.problems.borrow_mut();
        // A stretch between two terms is read once for each kind of sign.
        if problems.len() < MAX_PROBLEMS && !problems.contains(&problem) {
            problems.push(problem);
        }
    }

    /// Reports the piece of syntax at `span` unless the dialect has it. `rule` says what it lacks.
    #[inline]
    pub fn require(
        &self,
        piece: Syntax,
        rule: &'static str,
        span: Range<usize>,
        remedy: impl FnOnce(Problem) -> Problem,
    ) {
        if !self.has(piece) {
            self.report(remedy(self.foreign(piece, rule, span)));
        }
    }

    #[cold]
    pub fn foreign(&self, piece: Syntax, rule: &'static str, span: Range<usize>) -> Problem {
        Problem::new(Mistake::Foreign { tool: self.grammar.tool, rule, valid_in: self.grammar.valid_in(piece) }, span)
    }

    pub fn is_grouped(&self) -> bool {
        self.groups.get() > 0
    }

    pub fn is_negated(&self) -> bool {
        self.negations.get() > 0
    }

    /// Runs `rule` inside the `(` at `at`.
    pub fn grouped(&self, at: usize, rule: impl FnOnce() -> Parsed<'a, Expr>) -> Parsed<'a, Expr> {
        self.nested(at, &self.groups, rule)
    }

    /// Runs `rule` under the `!` at `at`.
    pub fn negated(&self, at: usize, rule: impl FnOnce() -> Parsed<'a, Expr>) -> Parsed<'a, Expr> {
        self.nested(at, &self.negations, rule)
    }

    fn nested(&self, at: usize, levels: &Cell<u8>, rule: impl FnOnce() -> Parsed<'a, Expr>) -> Parsed<'a, Expr> {
        if self.groups.get() + self.negations.get() == MAX_DEPTH {
            return Err(self.give_up(Problem::new(Mistake::TooDeep, at..at + 1)));
        }
        levels.set(levels.get() + 1);
        let parsed = rule();
        levels.set(levels.get() - 1);
        parsed
    }

    #[inline]
    pub fn check_length(&self) -> Result<(), GivenUp> {
        if self.text.len() <= MAX_LEN {
            return Ok(());
        }
        let at = (0..=MAX_LEN).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        Err(self.give_up(Problem::new(Mistake::TooLong("constraint", "1 MiB"), at..at)))
    }

    #[inline]
    pub fn check_patience(&self) -> Result<(), GivenUp> {
        if self.problems.borrow().len() < MAX_PROBLEMS { Ok(()) } else { Err(nom::Err::Failure(())) }
    }

    /// Ends the parse at a limit, which is then the one thing to say.
    #[cold]
    fn give_up(&self, problem: Problem) -> GivenUp {
        self.problems.replace(vec![problem]);
        nom::Err::Failure(())
    }

    pub fn problem_count(&self) -> usize {
        self.problems.borrow().len()
    }

    #[inline]
    pub fn is_clean(&self) -> bool {
        self.problems.borrow().is_empty()
    }

    #[cold]
    pub fn refusal(&self, tree: Option<Expr>) -> Box<Refused> {
        let mut problems = self.problems.take();
        problems.sort_by_key(|problem| problem.span.start);
        Box::new(Refused { problems, tree })
    }
}
