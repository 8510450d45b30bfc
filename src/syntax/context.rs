//! What the rules share during one parse: the dialect, the depth and the mistakes so far.

use std::cell::{Cell, RefCell, RefMut};
use std::ops::Range;

use super::{MAX_LEN, Refused};
use crate::diagnostic::{Mistake, Problem};
use crate::dialect::{Description, Dialect};
use crate::pieces::Syntax;
use crate::syntax::ast::Expr;
use crate::version::scan::expected_version;

const MAX_DEPTH: u8 = 128;
/// The parser gives up after this many mistakes. Fewer are shown, but a repair needs them all.
pub(super) const MAX_PROBLEMS: usize = 64;

pub(super) struct Context<'a> {
    pub text: &'a str,
    pub description: &'static Description,
    /// The node that the last rule has read.
    node: RefCell<&'a mut Expr>,
    problems: RefCell<Vec<Problem>>,
    groups: Cell<u8>,
    negations: Cell<u8>,
}

impl<'a> Context<'a> {
    #[inline]
    pub fn new(text: &'a str, description: &'static Description, node: &'a mut Expr) -> Self {
        Self {
            text,
            description,
            node: RefCell::new(node),
            problems: RefCell::default(),
            groups: Cell::new(0),
            negations: Cell::new(0),
        }
    }

    #[inline]
    pub fn has(&self, piece: Syntax) -> bool {
        self.description.constraints.has(piece)
    }

    /// How many `(` are open.
    pub fn groups(&self) -> &Cell<u8> {
        &self.groups
    }

    /// How many `!` apply.
    pub fn negations(&self) -> &Cell<u8> {
        &self.negations
    }

    /// Where the white space at `at` ends.
    #[inline(always)]
    pub fn past_spaces(&self, at: usize) -> usize {
        match self.text.as_bytes().get(at..) {
            None | Some([] | [b'!'..=b'~', ..]) => at,
            Some([b' ', b'!'..=b'~', ..]) => at + 1,
            _ => self.past_many_spaces(at),
        }
    }

    #[inline(never)]
    fn past_many_spaces(&self, at: usize) -> usize {
        self.text.len() - self.text[at..].trim_start_matches(|c| self.description.constraints.is_space(c)).len()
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
    #[inline(always)]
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
    fn foreign(&self, piece: Syntax, rule: &'static str, span: Range<usize>) -> Problem {
        let speakers = Dialect::ALL.iter().filter(|dialect| dialect.description().constraints.has(piece));
        let valid_in = match speakers.map(|dialect| dialect.name()).collect::<Vec<_>>()[..] {
            [] => String::new(),
            [only] => only.to_owned(),
            [ref others @ .., last] => format!("{} or {last}", others.join(", ")),
        };
        Problem::new(Mistake::Foreign { tool: self.description.tool, rule, valid_in }, span)
    }

    pub fn put(&self, node: Expr) {
        self.put_with(|| node);
    }

    /// Builds the node in its place. The last one has been taken, so there is nothing to drop.
    #[inline(always)]
    pub fn put_with(&self, build: impl FnOnce() -> Expr) {
        let old = std::mem::replace(&mut *self.node(), build());
        debug_assert!(old.is_empty());
        std::mem::forget(old);
    }

    #[inline(always)]
    pub fn node(&self) -> RefMut<'_, Expr> {
        RefMut::map(self.node.borrow_mut(), |node| &mut **node)
    }

    #[inline(always)]
    pub fn take(&self) -> Expr {
        std::mem::replace(&mut self.node(), Expr::EMPTY)
    }

    /// Takes the node, and reports it if it is empty.
    pub fn take_something(&self) -> Box<Expr> {
        let node = self.take();
        if node.is_empty() {
            self.report(expected_version("").relocated(|_| node.span().start));
        }
        node.into()
    }

    /// Runs `rule` one level deeper, counted in `levels`.
    pub fn nested<T>(
        &self,
        at: usize,
        levels: &Cell<u8>,
        rule: impl FnOnce() -> Result<T, nom::Err<()>>,
    ) -> Result<T, nom::Err<()>> {
        if self.groups.get() + self.negations.get() == MAX_DEPTH {
            return self.give_up(Problem::new(Mistake::TooDeep, at..at + 1));
        }
        levels.set(levels.get() + 1);
        let result = rule();
        levels.set(levels.get() - 1);
        result
    }

    #[inline]
    pub fn check_length(&self) -> Result<(), nom::Err<()>> {
        if self.text.len() <= MAX_LEN {
            return Ok(());
        }
        let at = (0..=MAX_LEN).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        self.give_up(Problem::new(Mistake::TooLong("constraint", "1 MiB"), at..at))
    }

    #[inline]
    pub fn check_patience(&self) -> Result<(), nom::Err<()>> {
        if self.problems.borrow().len() < MAX_PROBLEMS { Ok(()) } else { Err(nom::Err::Failure(())) }
    }

    /// Ends the parse at a limit, which is then the one thing to say.
    #[cold]
    fn give_up<T>(&self, problem: Problem) -> Result<T, nom::Err<()>> {
        self.problems.replace(vec![problem]);
        Err(nom::Err::Failure(()))
    }

    #[inline]
    pub fn is_clean(&self) -> bool {
        self.problems.borrow().is_empty()
    }

    #[cold]
    pub fn refusal(&self, finished: bool) -> Box<Refused> {
        let mut problems = self.problems.take();
        problems.sort_by_key(|problem| problem.span.start);
        Box::new(Refused { problems, tree: finished.then(|| self.take()) })
    }
}
