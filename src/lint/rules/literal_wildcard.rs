use super::{Definition, Draft, Severity, Subject};
use crate::diagnostic::{quoted, splice};
use crate::dialect::{Dialect, Op};
use crate::syntax::ast::{Expr, ExprKind, Pattern, Range};

pub(super) const RULE: Definition = Definition {
    name: "literal-wildcard",
    severity: Severity::Warning,
    on_by_default: true,
    doc: "\
Finds a wildcard or another tool's range where the tool sees one version.

To Maven and RubyGems a version may hold almost any word. Maven looks for a release that is really called
`1.x` or `^1.2`. RubyGems takes the `x` for a pre-release, so that `< 5.1.x` refuses 5.1.0.

| dialect | found | fixed |
|---|---|---|
| maven | `1.x` | `[1.0.0,2.0.0)` |
| maven | `^1.2` | `[1.2.0,2.0.0)` |
| maven | `[1.0-2.0]` | `[1.0,2.0]` |
| gem | `~> 2.x` | `~> 2.0` |
| gem | `< 5.1.x` | |

The fix is a guess, and so unsafe.
",
    check,
};

/// The dialects in which `1.x` is a valid version that no one releases.
const LITERAL: [Dialect; 2] = [Dialect::Maven, Dialect::Gem];

fn check(subject: &Subject<'_>) -> Option<Draft> {
    let constraint = subject.valid().filter(|it| LITERAL.contains(&it.dialect()))?;
    let tool = constraint.dialect().description().grammar.tool;
    let slip = |node| Expr::patterns(node).find(|it| is_foreign(node, it)).map(|pattern| (node, pattern));
    let slips: Vec<_> = subject.tree.walk().filter_map(slip).collect();
    let (_, first) = slips.first()?;

    let mended = |&(node, pattern): &(&Expr, &Pattern)| {
        let valid = respellings(node, pattern).into_iter().find(|text| constraint.reread(text).is_some());
        valid.map(|text| (node.span(), text))
    };
    let edits: Option<Vec<_>> = slips.iter().map(mended).collect();
    let fix = edits.map(|edits| splice(subject.text, edits.iter().map(|(span, text)| (span.clone(), text.as_str()))));
    let message = format!("`{}` is one version to {tool}, and no range", quoted(first.as_str()));
    let draft = Draft::new(message, first.span(), format!("{tool} takes this literally"));
    let help = Some("write the bounds as plain numbers".to_owned());
    Some(draft.with_help(help).with_fix(fix.filter(|text| constraint.reread(text).is_some()), false))
}

fn is_foreign(node: &Expr, pattern: &Pattern) -> bool {
    let text = pattern.as_str();
    let has_operator = text.starts_with(['^', '~', '=']) && text.contains(|c: char| c.is_ascii_digit());
    has_operator || before_wildcard(text).is_some() || hyphenated(node).is_some()
}

fn numbers(text: &str) -> Option<Vec<u64>> {
    text.split('.').map(|part| part.parse().ok()).collect()
}

/// The numbers of `1.2.x` or of Gradle's `1.2.+`.
fn before_wildcard(text: &str) -> Option<&str> {
    let (start, _) = text.split_once(".x").or(text.split_once(".X")).or(text.split_once(".+"))?;
    let is_all_wild = text[start.len() + 1..].split('.').all(|part| ["x", "X", "+"].contains(&part));
    numbers(start).filter(|_| is_all_wild).map(|_| start)
}

/// The two ends of `[1.0-2.0]`. A suffix that is not a somewhat higher version of the same length is a real one.
fn hyphenated(node: &Expr) -> Option<(&str, &str)> {
    let ExprKind::Range(range) = node.kind() else { return None };
    let Range::Exactly(pattern) = &**range else { return None };
    let (from, to) = pattern.as_str().split_once('-')?;
    let (low, high) = numbers(from).zip(numbers(to))?;
    (low.len() > 1 && low.len() == high.len() && low < high && high[0] - low[0] <= 2).then_some((from, to))
}

/// What the node may have meant, in each notation that a dialect may have.
fn respellings(node: &Expr, pattern: &Pattern) -> Vec<String> {
    if let Some((from, to)) = hyphenated(node) {
        return vec![format!("[{from},{to}]")];
    }
    let Some(comparator) = node.as_comparator() else { return Vec::new() };
    let floor = before_wildcard(pattern.as_str()).map(|numbers| format!("{numbers}.0"));
    match Op::from(comparator.operator()) {
        Op::Bare | Op::Equal => {
            let pessimistic = floor.map(|floor| format!("~> {floor}"));
            pessimistic.into_iter().chain(as_npm_reads(&pattern.as_str().replace(".+", ".x"))).collect()
        }
        Op::Tilde => floor.map(|floor| format!("~> {floor}")).into_iter().collect(),
        Op::GreaterEqual => floor.map(|floor| format!(">= {floor}")).into_iter().collect(),
        _ => Vec::new(),
    }
}

/// The releases of an npm range, in brackets.
fn as_npm_reads(text: &str) -> Option<String> {
    let interval = Dialect::Npm.parse(text).ok().filter(|_| !text.starts_with('='))?.set().intervals().next()?;
    Some(format!("[{},{})", interval.start(), interval.end()?))
}
