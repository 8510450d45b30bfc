//! NuGet's `VersionRange`, with floating versions. `grammar/nuget.abnf` is its syntax.

use super::bump::{Habit, Revision};
use super::meaning::by_order;
use super::pick::{Picking, Rank, Ranking, prerelease_extra};
use super::{Description, Op, Options, PLAIN};
use crate::diagnostic::{Mistake, Problem};
use crate::set::VersionSet;
use crate::syntax::ast::{Expr, ExprKind, Pattern, Range};
use crate::syntax::operand::{self, Scanned};
use crate::syntax::{Grammar, Notation, Syntax};
use crate::version::{Literal, Scheme, Version};

const TOOL: &str = "NuGet";

pub(super) const DESCRIPTION: Description = Description {
    name: "nuget",
    scheme: Scheme::Nuget,
    habit: Habit { keeps_count: true, revision: Revision::FourthNumber, ..Habit::SEMVER },
    grammar: Grammar {
        tool: TOOL,
        notation: Notation::Brackets,
        syntax: Syntax::of(&[Syntax::BARE, Syntax::BRACKETS, Syntax::SPACE_AFTER_OPERATOR, Syntax::ASCII_SPACES]),
        operand,
        vet: Some(vet),
        and: None,
        ..PLAIN.grammar
    },
    meaning,
    picking: Picking {
        ranking,
        extras,
        words: Some(
            "the lowest, or with a `*` the highest that fits it. It passes over pre-releases unless a bound has a suffix.",
        ),
    },
    ..PLAIN
};

/// A version whose last number is `*`, whose suffix ends in `*`, or both.
struct Float {
    /// The lowest version that fits, which is what it means as a bound.
    floor: Version,
    /// How many numbers a version must share with that.
    fixed: usize,
    /// What the suffix of a pre-release must start with; `None` if none fits.
    suffix: Option<String>,
}

impl Float {
    fn parse(text: &str) -> Option<Self> {
        let (numbers, suffix) = match text.split_once('-') {
            Some((numbers, suffix)) => (numbers, Some(suffix.strip_suffix('*')?)),
            None => (text, None),
        };
        let open = numbers.strip_suffix('*').filter(|fixed| fixed.is_empty() || fixed.ends_with('.'));
        // NuGet takes the last `-` for the start of a suffix that ends in `.*`.
        let is_misread = open.is_none() && suffix.is_some_and(|it| it.contains('-') && it.ends_with('.'));
        if (open.is_none() && suffix.is_none()) || is_misread || text.contains('+') {
            return None;
        }
        let mut floor = open.map_or(numbers.to_owned(), |fixed| format!("{fixed}0"));
        if let Some(suffix) = suffix {
            floor += &format!("-{suffix}{}", if suffix.is_empty() || suffix.ends_with('.') { "0" } else { "" });
        }
        let floor = Scheme::Nuget.rules().read(&floor, DESCRIPTION.grammar.patterns, TOOL).ok()?;
        let fixed = open.map_or(4, |fixed| fixed.matches('.').count());
        Some(Self { floor, fixed, suffix: suffix.map(str::to_ascii_lowercase) })
    }

    fn fits(&self, version: &Version) -> bool {
        let numbers = |it: &Version| [it.major(), it.minor(), it.patch(), it.revision().unwrap_or(0)];
        let suffix_fits =
            |own: &str| self.suffix.as_ref().is_some_and(|start| own.to_ascii_lowercase().starts_with(start));
        numbers(version)[..self.fixed] == numbers(&self.floor)[..self.fixed] && version.suffix().is_none_or(suffix_fits)
    }
}

fn operand(text: &str, grammar: &Grammar) -> Scanned {
    let word = operand::bound(text);
    if let Some(float) = word.contains('*').then(|| Float::parse(word)).flatten() {
        return Ok(float.floor.0.respelled(word).with_wildcard());
    }
    operand::version(word, Scheme::Nuget, grammar).map_err(|mut flawed| {
        if let Some(numbers) = flawed.literal.take().map(|wildcard| wildcard.anatomy().core.len()) {
            let mistake = Mistake::foreign(TOOL, "writes its wildcard as one `*` at the end");
            flawed.problem =
                Problem::new(mistake, numbers..word.len()).replace(if numbers == 0 { "*" } else { ".*" }).guessed();
        } else if let Some(star) = word.find('*').filter(|_| word.len() <= grammar.patterns.limit().0) {
            let rule =
                "takes a `*` as the last number, and at the end of a suffix, as in `1.*`, `1.2.3-rc*` or `1.*-*`";
            flawed.problem = Problem::new(Mistake::foreign(TOOL, rule), star..word.len());
        }
        flawed
    })
}

/// The version that a bound stands for.
fn floor(literal: &Literal) -> Version {
    Float::parse(literal.text()).map_or_else(|| Version(literal.clone()), |float| float.floor)
}

/// A bare version has no upper end, and neither has a floating one.
fn meaning(op: Op, literal: &Literal, options: Options) -> VersionSet {
    by_order(if op == Op::Bare { Op::GreaterEqual } else { op }, &floor(literal).0, options)
}

fn vet(node: &Expr, text: &str) -> Option<Problem> {
    let ExprKind::Range(range) = node.kind() else { return None };
    let foreign = |rule, span| Problem::new(Mistake::foreign(TOOL, rule), span);
    let [low, high] = range.ends();
    if let Some(float) = high.filter(|it| it.has_wildcard()) {
        return Some(foreign("takes a `*` only alone, or in a lower bound", float.span()));
    }
    if let Some(end) =
        low.filter(|it| it.has_wildcard()).map(|it| it.span().end).filter(|&end| !text[end..].starts_with(','))
    {
        let gap = text[end..].len() - text[end..].trim_start().len();
        return Some(foreign("allows no space after a `*`", end..end + gap).replace(""));
    }
    let Range::Between(lower, upper) = &**range else { return None };
    match [low, high].map(|end| end.map(|it| floor(&it.literal))) {
        [None, None] if node.span().len() == "(,)".len() => {
            Some(foreign("needs a bound, or a space", node.span()).replace("(, )"))
        }
        [Some(low), Some(high)] if low > high || (low == high && lower.is_included() != upper.is_included()) => {
            Some(Problem::new(Mistake::BadRange("no version lies between these bounds"), node.span()))
        }
        _ => None,
    }
}

fn has_suffix(tree: &Expr) -> bool {
    tree.patterns().any(|bound| floor(&bound.literal).is_prerelease())
}

fn ranking(tree: &Expr, _: &str) -> Ranking {
    let (float, takes_prereleases) = (tree.patterns().find_map(|it| Float::parse(it.as_str())), has_suffix(tree));
    Box::new(move |version| {
        let fits = float.as_ref().is_some_and(|float| float.fits(version));
        (takes_prereleases || !version.is_prerelease()).then_some(Rank { tier: fits.into(), is_lowest_best: !fits })
    })
}

fn extras(tree: &Expr) -> Vec<String> {
    let floats = tree.patterns().filter(|it| it.has_wildcard()).map(Pattern::to_string);
    floats.chain(prerelease_extra(has_suffix(tree))).collect()
}
