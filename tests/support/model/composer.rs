//! Composer: four numbers, a stage with its steps, and `dev`; or a named branch.

use std::cmp::Ordering;

use super::{Model, Number, Run, bare, by_first, by_order, runs};

pub const MODEL: Model = Model {
    compare: |a, b| match (branch(a), branch(b)) {
        (None, None) => Parts::of(a).compare(&Parts::of(b)),
        (a, b) => a.cmp(&b),
    },
    holds,
    endings: &["-dev", "-alpha-dev", "-alpha", "-beta", "-RC1", "-patch-dev", "-p1", ".0-dev", ".1", ".x-dev"],
};

#[derive(Clone, Default)]
struct Parts {
    /// Those before any `x`.
    written: usize,
    has_x: bool,
    numbers: Vec<Number>,
    /// The first letter of a stage.
    stage: Option<char>,
    steps: Vec<Number>,
    is_dev: bool,
}

impl Parts {
    fn of(text: &str) -> Self {
        let text = bare(text).split('+').next().unwrap_or_default().to_lowercase().replace('*', "x");
        let runs = runs(&text.replace("dev", ""));
        let x = || Number::new("9999999");
        let is_x = |run: &Run| *run == Run::new("x");
        let mut numbers: Vec<_> = runs.iter().map_while(|run| run.number().or(is_x(run).then(x))).collect();
        let (suffix, has_x) = (&runs[numbers.len()..], runs.iter().any(is_x));
        if has_x {
            numbers.resize(4, x());
        }
        Self {
            written: runs.iter().map_while(Run::number).count(),
            has_x,
            numbers,
            stage: if let [Run::Word(word), ..] = suffix { word.chars().next() } else { None },
            steps: suffix.iter().filter_map(Run::number).collect(),
            is_dev: text.ends_with("dev"),
        }
    }

    fn has_suffix(&self) -> bool {
        self.stage.is_some() || self.is_dev
    }

    /// `stable` cancels the suffix.
    fn plain(self) -> Self {
        if self.stage == Some('s') { Self { stage: None, steps: Vec::new(), is_dev: false, ..self } } else { self }
    }

    fn dev(self) -> Self {
        Self { is_dev: true, ..self.plain() }
    }

    fn compare(&self, other: &Self) -> Ordering {
        let suffix = |it: Self| {
            let rank = |sign: char| ("dabr$#p".find(sign), Number::default());
            let steps = it.steps.into_iter().map(move |step| (rank('#').0, step));
            it.stage.map(rank).into_iter().chain(steps).chain([rank(if it.is_dev { 'd' } else { '$' })])
        };
        by_first(4, &self.numbers, &other.numbers).then(suffix(self.clone().plain()).cmp(suffix(other.clone().plain())))
    }
}

fn branch(text: &str) -> Option<&str> {
    match text.split_at_checked(4) {
        Some((prefix, name)) if prefix.eq_ignore_ascii_case("dev-") => Some(name),
        _ => Some(text).filter(|text| ["master", "trunk", "default"].contains(text)),
    }
}

fn holds(version: &str, op: &str, operand: &str) -> bool {
    let term = operand.split(' ').next().unwrap_or_default();
    let is_flag = |word: &str| ["dev", "alpha", "beta", "rc", "stable"].contains(&&*word.to_ascii_lowercase());
    let flagged = term.rsplit_once('@').filter(|(_, word)| is_flag(word));
    let (body, flag) = flagged.map_or((term, None), |(body, flag)| (body, flag.chars().next()));
    let body = body.split('#').next().filter(|name| !name.contains('@')).unwrap_or(body);
    let is_version = verset::Dialect::Composer.parse_version(body).is_ok();
    let named = branch(body).or(body.strip_suffix("-dev").filter(|_| !is_version));
    match op {
        _ if ["", "*", "x", "X"].contains(&body) => true,
        "" | "=" | "==" if named.is_some() => branch(version) == named,
        "!=" | "<>" if named.is_some() || branch(version).is_some() => branch(version) != named,
        _ if named.is_some() || branch(version).is_some() => false,
        _ if !is_version => {
            by_first(Parts::of(body).written, &Parts::of(version).numbers, &Parts::of(body).numbers).is_eq()
        }
        _ => holds_numbered(&Parts::of(version), op, body, flag.map(|it| it.to_ascii_lowercase())),
    }
}

fn holds_numbered(version: &Parts, op: &str, body: &str, flag: Option<char>) -> bool {
    let bound = Parts::of(body);
    let start = if bound.has_suffix() { bound.clone() } else { bound.clone().dev() };
    let block = |depth: usize| by_first(depth, &version.numbers, &bound.numbers);
    let is_stable = Some(bound.clone().plain()).is_some_and(|it| !it.is_dev && it.stage.is_none_or(|it| it == 'p'));
    let first_word = body.find(|c: char| c.is_alphabetic() && !"vV".contains(c)).unwrap_or(0);
    let names_stage =
        bound.stage.is_some_and(|it| it != 'r') && body[..first_word].ends_with('-') && !body.contains('+');
    match (op, flag.filter(|&flag| is_stable && flag != 's')) {
        ("^", _) => {
            let zeros = bound.numbers.iter().take_while(|number| number.is_zero()).count();
            version.compare(&start).is_ge() && block((zeros + 1).min(bound.written).min(3)).is_eq()
        }
        ("~", _) => {
            version.compare(&start).is_ge() && block((bound.written + usize::from(bound.has_x) - 1).max(1)).is_eq()
        }
        ("from", _) => version.compare(&start).is_ge(),
        ("to", _) if bound.written < 3 && !bound.has_suffix() => block(bound.written).is_le(),
        ("to", _) => version.compare(&bound).is_le(),
        ("" | "=" | "==", _) => version.compare(&bound).is_eq(),
        (_, Some('d')) => by_order(op, version.compare(&bound.dev())),
        (_, Some(stage)) => by_order(op, version.compare(&Parts { stage: Some(stage), ..bound.plain() })),
        ("<" | ">=", None) if !names_stage => by_order(op, version.compare(&bound.dev())),
        _ => by_order(op, version.compare(&bound)),
    }
}
