//! composer/semver's constraints. `grammar/composer.abnf` is their syntax.

mod term;

use super::bump::Habit;
use super::meaning::between;
use super::pick::{Picking, Rank, Ranking};
use super::{Description, Op, Options, PLAIN};
use crate::diagnostic::{Mistake, Problem};
use crate::set::VersionSet;
use crate::syntax::ast::{Comparator, Expr, ExprKind, Pattern};
use crate::syntax::operand::Scanned;
use crate::syntax::{Grammar, Syntax};
use crate::version::composer::{Numbered, Stage};
use crate::version::{Cut, Lane, Literal, Order, Scheme};
use term::{Body, Stability, Term};

const TOOL: &str = "Composer";
const SCHEME: Scheme = Scheme::Composer;

pub(super) const DESCRIPTION: Description = Description {
    name: "composer",
    scheme: SCHEME,
    order: Order::Branches,
    habit: Habit::dotted("-", "-alpha1"),
    grammar: Grammar {
        tool: TOOL,
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::WORDS,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::NOT_EQUAL,
            Syntax::LESS_GREATER,
            Syntax::CARET,
            Syntax::TILDE,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_SPACE,
            Syntax::AND_COMMA,
            Syntax::OR,
            Syntax::TIGHT_OR,
            Syntax::SINGLE_BAR,
            Syntax::HYPHEN,
            Syntax::HYPHEN_AS_CLAUSE,
            Syntax::ASCII_SPACES,
        ]),
        operand,
        vet: Some(vet),
        ..PLAIN.grammar
    },
    meaning,
    picking: Picking {
        ranking,
        extras,
        words: Some("the highest that is stable, or as unstable as a flag or a bound of the constraint allows."),
    },
    ..PLAIN
};

/// The literal has the text of the whole term. Only its scheme and its wildcard count beside that.
fn operand(text: &str, grammar: &Grammar) -> Scanned {
    let text = Term::scan(text);
    let (term, (limit, _)) = (Term::new(text), grammar.patterns.limit());
    let read = |text| SCHEME.rules().read(text, grammar.patterns, TOOL).map(|version| version.0);
    match term.meaning().filter(|_| text.len() <= limit) {
        Some(Body::Anything | Body::Wildcard(_)) => Ok(read("0")?.respelled(text).with_wildcard()),
        Some(_) => Ok(read("0")?.respelled(text)),
        None if text.is_empty() => Err(Problem::expected_version(text).into()),
        None => Err(read(if text.len() > limit { text } else { term.body })
            .err()
            .unwrap_or_else(|| Problem::expected_version(text).into())),
    }
}

fn vet(node: &Expr, text: &str) -> Option<Problem> {
    match &node.kind {
        ExprKind::Comparator(comparator) => vet_comparator(comparator, node.span().start),
        ExprKind::Hyphen(ends) => {
            let is_plain = |end: &Pattern| is_dotted(&Term::new(end.as_str())) && !end.as_str().contains(['@', '#']);
            let dash = ends[0].span().end..ends[1].span().start;
            match ends.iter().find(|end| !is_plain(end)) {
                Some(end) => Some(foreign("takes only versions as the ends of a hyphen range", end.span())),
                None => (text[dash.clone()] != *" - ")
                    .then(|| foreign("needs one space on each side of `-`", dash).replace(" - ")),
            }
        }
        _ => None,
    }
}

fn vet_comparator(Comparator { operator, pattern, .. }: &Comparator, start: usize) -> Option<Problem> {
    let (op, term, span) = (Op::from(*operator), Term::new(pattern.as_str()), pattern.span());
    let is_range = matches!(op, Op::Caret | Op::Tilde);
    match term.meaning()? {
        _ if is_range && span.start > start + 1 => {
            Some(foreign("allows no space after `^` and `~`", start + 1..span.start).replace(""))
        }
        Body::Anything | Body::Wildcard(_) if op != Op::Bare => {
            Some(foreign("takes no operator before a wildcard", start..span.start).respell().guessed())
        }
        _ if is_range && !is_dotted(&term) => {
            Some(foreign("takes only dotted numbers and a suffix after `^` and `~`", span))
        }
        Body::Version(version)
            if version.stage == Some(Stage::Patch) && appended_flag(op, &term, &version) > Some(Stability::Dev) =>
        {
            Some(foreign("cannot put this flag on a patch", span))
        }
        _ => None,
    }
}

fn foreign(rule: &'static str, span: std::ops::Range<usize>) -> Problem {
    Problem::new(Mistake::foreign(TOOL, rule), span)
}

/// Whether a term is a version with dots between its numbers, and an `x` only as the last of them.
fn is_dotted(term: &Term<'_>) -> bool {
    let is_version = matches!(term.meaning(), Some(Body::Version(_)));
    is_version && Written::of(term.body).is_some()
}

/// What `^`, `~` and `-` see in a version.
struct Written {
    /// How many numbers it has, before any `x`.
    count: usize,
    has_x: bool,
}

impl Written {
    fn of(body: &str) -> Option<Self> {
        let body = body.trim_start_matches(['v', 'V']);
        let rest = body.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let count = body[..body.len() - rest.len()].split_terminator('.').count();
        let after_x = rest.strip_prefix(['x', 'X', '*']);
        let goes_on = after_x
            .unwrap_or(rest)
            .trim_start_matches(['.', '-', ':'])
            .starts_with(|c: char| c.is_ascii_digit() || "xX*".contains(c));
        (!goes_on).then_some(Self { count, has_x: after_x.is_some() })
    }
}

/// The flag that becomes the suffix of a comparison's version.
fn appended_flag(op: Op, term: &Term<'_>, version: &Numbered) -> Option<Stability> {
    let compares = matches!(op, Op::Less | Op::LessEqual | Op::Greater | Op::GreaterEqual | Op::NotEqual);
    term.flag.filter(|&flag| compares && flag != Stability::Stable && Stability::of(version) == Stability::Stable)
}

fn meaning(op: Op, literal: &Literal, _: Options) -> VersionSet {
    let term = Term::new(literal.text());
    let is_equal = matches!(op, Op::Bare | Op::Equal | Op::NotEqual);
    let set = match term.meaning() {
        Some(Body::Anything) => VersionSet::all(SCHEME),
        Some(Body::Wildcard(None)) => between(SCHEME, Cut::START, Cut::END),
        Some(Body::Wildcard(Some(numbers))) => wildcard(op, &numbers),
        Some(Body::Version(version)) => numbered(op, &term, version),
        Some(Body::Branch(name)) if is_equal => {
            SCHEME.version(&format!("dev-{name}")).map_or_else(VersionSet::empty, |it| VersionSet::singleton(&it))
        }
        _ => between(SCHEME, Cut::START, Cut::START),
    };
    if op == Op::NotEqual { set.complement() } else { set }
}

/// No operator is valid before a wildcard, but a repair needs to know what was meant.
fn wildcard(op: Op, numbers: &Numbered) -> VersionSet {
    let (start, end) = (numbers.clone().dev().cut(), numbers.past(numbers.numbers.len()).cut());
    match op {
        Op::Less => between(SCHEME, Cut::START, start),
        Op::LessEqual => between(SCHEME, Cut::START, end),
        Op::Greater => between(SCHEME, end, Cut::END),
        Op::GreaterEqual => between(SCHEME, start, Cut::END),
        Op::Caret => between(SCHEME, start, numbers.past(caret_depth(numbers, numbers.numbers.len())).cut()),
        _ => between(SCHEME, start, end),
    }
}

fn numbered(op: Op, term: &Term<'_>, version: Numbered) -> VersionSet {
    let Written { count, has_x } = Written::of(term.body).unwrap_or(Written { count: 4, has_x: false });
    let has_suffix = version.stage.is_some() || version.is_dev;
    let flag = appended_flag(op, term, &version);
    let bound = flag.map_or(version.clone(), |flag| flag.appended_to(version.clone()));
    // A bound takes in the unstable versions of its numbers, unless it names its own stability.
    let is_exact = match op {
        Op::Less | Op::GreaterEqual => flag.is_some() || names_stage(term.body),
        Op::Caret | Op::Tilde | Op::Compatible | Op::From => has_suffix,
        _ => true,
    };
    let start = if is_exact { bound.clone() } else { bound.clone().dev() }.cut();
    let (from, to) = match op {
        Op::Bare | Op::Equal | Op::Identical | Op::NotEqual => (start, bound.next().cut()),
        Op::Less | Op::Earlier => (Cut::START, start),
        Op::To if count < 3 && !has_suffix => (Cut::START, version.past(count).cut()),
        Op::LessEqual | Op::To => (Cut::START, bound.next().cut()),
        Op::Greater | Op::Later => (bound.next().cut(), Cut::END),
        Op::GreaterEqual | Op::From => (start, Cut::END),
        Op::Caret => (start, version.past(caret_depth(&version, count)).cut()),
        Op::Tilde | Op::Compatible => (start, version.past((count + usize::from(has_x) - 1).max(1)).cut()),
    };
    between(SCHEME, from, to)
}

/// Up to the first of `count` numbers that is not zero, and three at most.
fn caret_depth(version: &Numbered, count: usize) -> usize {
    let zeros = version.numbers.iter().take_while(|number| crate::version::digits::is_zero(number)).count();
    (zeros + 1).min(count).min(3)
}

/// Whether the text ends in `-`, a stage and its steps. Composer overlooks `RC` here.
fn names_stage(body: &str) -> bool {
    let is_stage = |rest: &str| {
        Numbered::parse(&format!("0-{rest}")).is_some_and(|it| it.stage.is_some_and(|it| it != Stage::Candidate))
    };
    !body.contains('+') && body.match_indices('-').any(|(at, _)| is_stage(&body[at + 1..]))
}

fn terms(tree: &Expr) -> impl Iterator<Item = Term<'_>> {
    tree.walk().flat_map(Expr::patterns).map(|pattern| Term::new(pattern.as_str()))
}

/// The least stability that the flags allow, or without any the bounds.
fn stability(tree: &Expr) -> Stability {
    let of_bound = |term: Term<'_>| match term.meaning()? {
        Body::Version(version) => Some(Stability::of(&version)),
        Body::Branch(_) => Some(Stability::Dev),
        _ => None,
    };
    let flagged = terms(tree).filter_map(|term| term.flag).min();
    flagged.or_else(|| terms(tree).filter_map(of_bound).min()).unwrap_or(Stability::Stable)
}

fn ranking(tree: &Expr, _: &str) -> Ranking {
    let least = stability(tree);
    Box::new(move |version| {
        let own = Numbered::parse(version.as_str().trim_start_matches(['=', ' ']))
            .map_or(Stability::Dev, |it| Stability::of(&it));
        (own >= least).then(|| Rank::highest(version.0.lane() == Lane::Plain))
    })
}

fn extras(tree: &Expr) -> Vec<String> {
    let is_flagged = terms(tree).any(|term| term.flag.is_some());
    let pinned = terms(tree).filter(|term| term.commit.is_some() || term.alias.is_some());
    let pinned = pinned.map(|term| format!("{} {:?} {:?}", term.body, term.commit, term.alias));
    pinned.chain([format!("{:?} {is_flagged}", stability(tree))]).collect()
}
