//! A naive evaluator. It walks the tree for one version, as the manual describes each dialect, and
//! shares no code with the sets.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use verset::ast::{Expr, ExprKind, Operator, Pattern, Range};
use verset::{Constraint, Dialect, Options, Scheme, Version};

use super::model::Model;

pub struct Oracle {
    tree: Expr,
    dialect: Dialect,
    options: Options,
    /// The scheme whose model answers instead, for every dialect but SemVer's own.
    modelled: Option<Scheme>,
}

#[derive(Clone)]
struct Point {
    numbers: Vec<u64>,
    suffix: Option<String>,
}

impl Point {
    fn triple(&self) -> [u64; 3] {
        [0, 1, 2].map(|index| self.numbers.get(index).copied().unwrap_or(0))
    }

    /// The release that starts the block after this one's.
    fn next_block(&self) -> Option<Self> {
        let last = self.numbers.iter().rposition(|&number| number < u64::MAX)?;
        let mut numbers = self.numbers[..=last].to_vec();
        numbers[last] += 1;
        Some(Self { numbers, suffix: None })
    }
}

fn compare_suffixes(a: &str, b: &str) -> Ordering {
    let ranks = |suffix: &str| -> Vec<_> {
        let rank = |id: &str| if id.bytes().all(|byte| byte.is_ascii_digit()) { id.len() } else { usize::MAX };
        suffix.split('.').map(|id| (rank(id), id.to_owned())).collect()
    };
    ranks(a).cmp(&ranks(b))
}

/// `op` for a version that stands so to the operand; `within` is for `^` and `~`.
fn holds(op: &str, order: Ordering, within: bool) -> bool {
    match op {
        "=" => order == Equal,
        "!=" => order != Equal,
        "<" => order == Less,
        "<=" => order != Greater,
        ">" => order == Greater,
        ">=" | "from" => order != Less,
        _ => order != Less && within,
    }
}

impl Oracle {
    pub fn new(constraint: &Constraint) -> Self {
        let modelled = constraint.scheme().filter(|_| constraint.dialect().scheme() != Some(Scheme::SemVer));
        Self { tree: constraint.ast(), dialect: constraint.dialect(), options: constraint.options(), modelled }
    }

    pub fn matches(&self, version: &Version) -> bool {
        if let Some(scheme) = self.modelled {
            return Model::of(scheme).admits(&self.tree, version.as_str());
        }
        let numbers = [version.major(), version.minor(), version.patch()].into_iter().chain(version.revision());
        let version = Point { numbers: numbers.collect(), suffix: version.suffix().map(str::to_owned) };
        let alternatives =
            if let ExprKind::Or(all) = self.tree.kind() { all } else { std::slice::from_ref(&self.tree) };
        if version.suffix.is_none() || self.options.include_prerelease() {
            return self.admits(&self.tree, &version);
        }
        let lowest = Point { numbers: vec![0; 3], suffix: Some("0".to_owned()) };
        let highest = Point { numbers: vec![u64::MAX; 3], suffix: None };
        let openers = |node: &'_ Expr| -> Vec<[u64; 3]> {
            let opens = |it: &&Pattern| it.suffix().is_some() && (self.dialect == Dialect::Helm || !it.has_wildcard());
            patterns(node).filter(opens).map(|it| point(it).triple()).collect()
        };
        let is_star = |node| openers(node).is_empty() && self.admits(node, &lowest) && self.admits(node, &highest);
        alternatives.iter().filter(|alternative| self.admits(alternative, &version)).any(|alternative| {
            match self.dialect {
                Dialect::Npm if alternatives.iter().any(is_star) => false,
                Dialect::Npm | Dialect::Cargo => openers(alternative).contains(&version.triple()),
                Dialect::Helm => !openers(alternative).is_empty(),
                _ => true,
            }
        })
    }

    fn admits(&self, node: &Expr, version: &Point) -> bool {
        match node.kind() {
            ExprKind::Or(terms) => terms.iter().any(|term| self.admits(term, version)),
            ExprKind::And(terms) => terms.iter().all(|term| self.admits(term, version)),
            ExprKind::Group(inner) => self.admits(inner, version),
            ExprKind::Not(inner) => !self.admits(inner, version),
            ExprKind::Stable => version.suffix.is_none(),
            ExprKind::Empty => true,
            ExprKind::Vers(range) => range.kind() == "all",
            ExprKind::Hyphen(ends) => {
                self.compares("from", &ends[0], version) && self.compares("<=", &ends[1], version)
            }
            ExprKind::Comparator(it) => {
                let op = match it.operator().map(Operator::as_str) {
                    None if self.dialect == Dialect::Cargo && !it.pattern().has_wildcard() => "^",
                    None | Some("==") => "=",
                    Some("!") => "!=",
                    Some("=>") => ">=",
                    Some("=<") => "<=",
                    Some("~>") => "~",
                    Some(op) => op,
                };
                self.compares(op, it.pattern(), version)
            }
            _ => false,
        }
    }

    /// How a version stands to a padded literal.
    fn order(&self, version: &Point, literal: &Point) -> Ordering {
        let revisions = match (version.numbers.get(3), literal.numbers.get(3)) {
            (None, Some(_)) if self.dialect == Dialect::Kong => Equal,
            (_, None) if literal.suffix.is_none() => Equal,
            (ours, theirs) => ours.cmp(&theirs),
        };
        let suffixes = match (&version.suffix, &literal.suffix) {
            (Some(a), Some(b)) => compare_suffixes(a, b),
            (a, b) if self.dialect == Dialect::Bitnami => a.is_some().cmp(&b.is_some()),
            (a, b) => b.is_some().cmp(&a.is_some()),
        };
        version.triple().cmp(&literal.triple()).then(revisions).then(suffixes)
    }

    fn compares(&self, op: &str, pattern: &Pattern, version: &Point) -> bool {
        let (literal, wild) = (point(pattern), pattern.has_wildcard());
        let (count, suffixed) = (literal.numbers.len(), literal.suffix.is_some());
        let (is_partial, release) = (wild || count < 3, Point { suffix: None, ..literal.clone() });
        let prefix = |depth: usize| version.triple()[..depth].cmp(&literal.triple()[..depth]);
        let caret = |count: usize| literal.triple()[..count].iter().position(|&it| it != 0).map_or(count, |at| at + 1);
        let within = prefix(if op == "^" { caret(count.min(3)) } else { count.min(2) }) == Equal;
        let (exact, block) = (self.order(version, &literal), prefix(count.min(3)));
        let pads = self.options.zero_padding() && !wild;
        let reaches = |start: Option<Point>| start.is_some_and(|start| self.order(version, &start) != Less);

        match self.dialect {
            Dialect::Native => holds(op, if !is_partial || suffixed || pads { exact } else { block }, within),
            Dialect::Bitnami => holds(op, if !is_partial || op == "<" || pads { exact } else { block }, within),
            Dialect::Relaxed => holds(op, exact, prefix(caret(3)) == Equal),
            Dialect::Npm if self.options.include_prerelease() => {
                holds(op, if is_partial || (op == "from" && !suffixed) { block } else { exact }, within)
            }
            Dialect::Npm => {
                let is_written_out = matches!(op, ">=" | "from") && !is_partial && pattern.as_str().starts_with('v');
                let is_zero = literal.triple() == [0; 3] && (is_partial || !suffixed);
                let is_dropped = is_zero && !is_written_out && (is_partial || op != "=");
                match op {
                    ">" if is_partial => reaches(literal.next_block()),
                    "<" | "<=" | ">" => holds(op, if is_partial { block } else { exact }, within),
                    _ if is_dropped => holds(op, block, within),
                    _ if is_partial => holds(op, block, within) && reaches(Some(release)),
                    _ => holds(op, exact, within),
                }
            }
            Dialect::Cargo if is_partial => {
                holds(op, block, within) && (op == "^" || block != Equal || version.suffix.is_none())
            }
            Dialect::Helm if is_partial && op != "!=" => holds(op, if exact == Less { Less } else { block }, within),
            Dialect::Helm if is_partial && (count != 2 || !suffixed) => block != Equal,
            Dialect::Terraform => {
                let passes_gate = version.suffix.is_none() || (suffixed && version.triple() == literal.triple());
                let is_alike = prefix(count - 1) == Equal && version.suffix.is_some() == suffixed;
                holds(op, exact, is_alike) && (passes_gate || op == "!=")
            }
            Dialect::Helm => holds(op, exact, within || (op == "~" && literal.triple() == [0; 3])),
            Dialect::Kong if wild => {
                let zero = |start: Point| Point {
                    numbers: start.triple().into_iter().chain((count == 3).then_some(0)).collect(),
                    ..start
                };
                let order = if reaches(literal.next_block().map(zero)) {
                    Greater
                } else if reaches(Some(zero(release))) {
                    Equal
                } else {
                    Less
                };
                holds(op, order, within)
            }
            Dialect::Stability => {
                let level = |point: &Point| point.suffix.as_ref().and_then(|it| Some(it.split_once('.')?.0.to_owned()));
                let is_alike = level(version) == level(&literal) && (!suffixed || version.triple() == literal.triple());
                holds(op, exact, prefix(1) == Equal) && (is_alike || op == "!=")
            }
            _ => holds(op, exact, within),
        }
    }

    /// Versions of the dialect at and beside each bound.
    pub fn probes(&self) -> Vec<Version> {
        if let Some(scheme) = self.modelled {
            let mut texts = Model::of(scheme).probes(&self.tree);
            // `vers` has no place for a named branch, and no fourth number in SemVer.
            texts.retain(|text| self.dialect != Dialect::Vers || !text.starts_with("dev-"));
            let versions = texts.iter().filter_map(|text| scheme.dialect().parse_version(text).ok());
            return versions.filter(|it| scheme != Scheme::SemVer || it.revision().is_none()).collect();
        }
        let mut texts = vec!["0.0.0".to_owned(), "0.0.0-0".to_owned(), "99999.0.0".to_owned()];
        for literal in patterns(&self.tree).map(point).take(12) {
            let [a, b, c] = literal.triple();
            let (up, down) = (|it: u64| it.saturating_add(1), |it: u64| it.saturating_sub(1));
            let triples = [
                [a, b, c],
                [a, b, up(c)],
                [a, b, down(c)],
                [a, up(b), 0],
                [a, down(b), 9],
                [up(a), 0, 0],
                [down(a), 9, 9],
            ];
            let revision = literal.numbers.get(3).copied().unwrap_or(1);
            let own = literal.suffix.unwrap_or("rc.2".to_owned());
            let level = own.split('.').next().unwrap_or_default();
            let suffixes = [
                String::new(),
                "-0".into(),
                format!("-{own}"),
                format!("-{own}.0"),
                format!("-{level}.1"),
                format!("-{level}.11"),
                "-z.1".into(),
            ];
            for (index, [a, b, c]) in triples.into_iter().enumerate() {
                let revisions = [None, Some(0), Some(revision), Some(up(revision)), Some(down(revision))];
                for revision in revisions.into_iter().take(if index == 0 { 5 } else { 2 }) {
                    let revision = revision.map(|it| format!(".{it}")).unwrap_or_default();
                    let spelled = |suffix: &String| {
                        if self.dialect == Dialect::Stability { suffix.replace('.', "-") } else { suffix.clone() }
                    };
                    texts.extend(suffixes.iter().map(|suffix| format!("{a}.{b}.{c}{revision}{}", spelled(suffix))));
                }
            }
        }
        let has_revisions = self.dialect.parse_version("1.0.0.0").is_ok();
        texts.retain(|text| has_revisions || text.split('-').next().is_some_and(|core| core.split('.').count() == 3));
        texts.iter().filter_map(|text| self.dialect.parse_version(text).ok()).collect()
    }
}

fn point(pattern: &Pattern) -> Point {
    Point { numbers: pattern.numbers().collect(), suffix: pattern.suffix().map(str::to_owned) }
}

pub fn patterns(tree: &Expr) -> impl Iterator<Item = &Pattern> {
    tree.walk().flat_map(|node| match node.kind() {
        ExprKind::Comparator(it) => vec![it.pattern()],
        ExprKind::Hyphen(ends) => ends.iter().collect(),
        ExprKind::Range(range) => match &**range {
            Range::Exactly(only) => vec![only],
            Range::Between(lower, upper) => lower.pattern().into_iter().chain(upper.pattern()).collect(),
        },
        _ => Vec::new(),
    })
}
