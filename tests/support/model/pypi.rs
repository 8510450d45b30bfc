//! PEP 440, in the words of its specification.

use std::cmp::Ordering;

use super::{Model, Number, Run, bare, by_first, by_order, runs};

pub const MODEL: Model = Model {
    compare: |a, b| Parts::of(a).compare(&Parts::of(b)),
    holds,
    endings: &[".dev0", "a0", "rc1", ".post0.dev0", ".post0", "+0a", "+1", ".0", ".0.0.1", ".a"],
};

#[derive(Clone, Default)]
struct Parts {
    epoch: Number,
    release: Vec<Number>,
    pre: Option<(char, Number)>,
    post: Option<Number>,
    dev: Option<Number>,
    local: Vec<Run>,
}

impl Parts {
    fn of(text: &str) -> Self {
        let text = bare(text).to_lowercase();
        let (public, local) = text.split_once('+').unwrap_or((&text, ""));
        let (epoch, public) = public.split_once('!').unwrap_or(("0", public));
        let (release, rest) =
            public.split_at(public.find(|c: char| c != '.' && !c.is_numeric()).unwrap_or(public.len()));
        let mut parts = Self {
            epoch: Number::new(epoch),
            release: release.split_terminator('.').map(Number::new).collect(),
            local: local.split_terminator(['.', '-', '_']).map(Run::new).collect(),
            ..Self::default()
        };
        // Words may touch, as in `1apostdev`.
        let rest = rest.replace("preview", "c").replace("rev", "post").replace("post", ".post.").replace("dev", ".dev");
        let rest = rest.strip_suffix('r').map_or(rest.clone(), |rest| format!("{rest}.post"));
        let mut runs = runs(&rest).into_iter().peekable();
        while let Some(run) = runs.next() {
            let word = match run {
                Run::Word(word) => word,
                Run::Number(number) => {
                    parts.post = Some(number);
                    continue;
                }
            };
            let number = runs.next_if(|it| it.number().is_some()).and_then(|it| it.number()).unwrap_or_default();
            let phase = word.chars().next().filter(|first| "ab".contains(*first)).unwrap_or('c');
            match &*word {
                "dev" => parts.dev = Some(number),
                "post" | "r" => parts.post = Some(number),
                _ if word.ends_with('r') => (parts.pre, parts.post) = (Some((phase, Number::default())), Some(number)),
                _ => parts.pre = Some((phase, number)),
            }
        }
        parts
    }

    fn compare(&self, other: &Self) -> Ordering {
        let tail = |it: &Self| {
            let is_early = it.post.is_none() && it.dev.is_some();
            let phase = it.pre.clone().unwrap_or((if is_early { '0' } else { 'z' }, Number::default()));
            (phase, it.post.clone(), it.dev.is_none(), it.dev.clone(), it.local.clone())
        };
        let releases = by_first(usize::MAX, &self.release, &other.release);
        self.epoch.cmp(&other.epoch).then(releases).then_with(|| tail(self).cmp(&tail(other)))
    }
}

fn holds(version: &str, op: &str, operand: &str) -> bool {
    let (whole, bound) = (Parts::of(version), Parts::of(operand.trim_end_matches(".*")));
    let public = Parts { local: Vec::new(), ..whole.clone() };
    let order = public.compare(&bound);
    let shares = |depth| public.epoch == bound.epoch && by_first(depth, &public.release, &bound.release).is_eq();
    match op {
        _ if operand.ends_with(".*") => shares(bound.release.len()) == (op == "=="),
        _ if op == "===" || !bound.local.is_empty() => by_order(op, whole.compare(&bound)),
        "~=" => order.is_ge() && shares(bound.release.len() - 1),
        "<" if bound.pre.is_none() && bound.dev.is_none() => {
            public.compare(&Parts { dev: Some(Number::default()), ..bound }).is_lt()
        }
        ">" if bound.post.is_none() && bound.dev.is_none() => {
            order.is_gt() && !(shares(usize::MAX) && public.pre == bound.pre)
        }
        _ => by_order(op, order),
    }
}
