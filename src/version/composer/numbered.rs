//! A numbered version in its parts, with its neighbours, its key and its text.

use std::fmt;

use compact_str::CompactString;

use super::{Composer, DEV, END, STAGES, STEP, Stage, X};
use crate::version::keyed::Key;
use crate::version::{Cut, digits};

/// A version that is no named branch.
#[derive(Clone)]
pub(crate) struct Numbered {
    /// As many as were written. The `x` of a numbered branch makes it four.
    pub numbers: Vec<CompactString>,
    pub stage: Option<Stage>,
    pub steps: Vec<String>,
    pub is_dev: bool,
}

impl Numbered {
    pub fn release(numbers: &[&str]) -> Self {
        let mut own = Vec::with_capacity(4);
        own.extend(numbers.iter().map(CompactString::new));
        Self { numbers: own, stage: None, steps: Vec::new(), is_dev: false }
    }

    /// The same without a `stable`, and with all four numbers.
    pub fn plain(mut self) -> Self {
        self.numbers.resize(4, "0".into());
        if self.stage == Some(Stage::Stable) {
            Self { stage: None, steps: Vec::new(), is_dev: false, ..self }
        } else {
            self
        }
    }

    /// The same with `-dev`, which is the lowest of its stage.
    pub fn dev(self) -> Self {
        Self { is_dev: true, ..self.plain() }
    }

    /// The version that follows it.
    pub fn next(self) -> Self {
        let mut next = self.plain();
        match (next.stage, next.is_dev) {
            (None, true) => next.stage = Some(Stage::Alpha),
            (None, false) => (next.stage, next.is_dev) = (Some(Stage::Patch), true),
            (Some(_), true) => next.is_dev = false,
            (Some(_), false) => {
                next.steps.push("0".to_owned());
                next.is_dev = true;
            }
        }
        next
    }

    /// The lowest version above all that share its first `depth` numbers.
    pub fn past(&self, depth: usize) -> Self {
        let mut numbers = self.clone().plain().numbers;
        numbers.truncate(depth);
        numbers.last_mut().into_iter().for_each(|last| *last = digits::next(last).into());
        Self { numbers, stage: None, steps: Vec::new(), is_dev: true }
    }

    pub(super) fn write(self, key: &mut Key) {
        let version = self.plain();
        version.numbers.iter().for_each(|number| key.number(number));
        key.extend(version.stage.map(|stage| stage as u8));
        for step in &version.steps {
            key.numbered(STEP, step);
        }
        key.push(if version.is_dev { DEV } else { END });
    }

    pub(super) fn key(self) -> Key {
        let mut key = Key::default();
        self.write(&mut key);
        key
    }

    /// The cut just below it.
    pub fn cut(self) -> Cut {
        self.key().into_cut::<Composer>()
    }

    /// With all four numbers, unless it is a date.
    pub(super) fn normal_form(&self) -> String {
        self.written(self.short_numbers())
    }

    fn short_numbers(&self) -> Vec<&str> {
        self.numbers.iter().map(|number| digits::without_zeros(number)).collect()
    }

    fn written(&self, mut numbers: Vec<&str>) -> String {
        let is_date = numbers[0].len() > 5;
        while is_date && numbers.pop_if(|last| *last == "0").is_some() {}
        let mut text = numbers[0].to_owned();
        for number in &numbers[1..] {
            // What follows the first number of a date starts with a pair of digits.
            let is_padded = is_date && number.len() == 1 && *number != "x";
            text.extend([".", if is_padded { "0" } else { "" }, number]);
        }
        if let Some((name, _)) = STAGES.into_iter().find(|&(_, stage)| Some(stage) == self.stage) {
            let steps: Vec<_> = self.steps.iter().map(|step| digits::without_zeros(step)).collect();
            text.extend(["-", name, &steps.join(".")]);
        }
        text + if self.is_dev { "-dev" } else { "" }
    }
}

/// As people write it: without a fourth 0, and a numbered branch with its `x`.
impl fmt::Display for Numbered {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut numbers = self.short_numbers();
        let is_branch = self.is_dev && self.stage.is_none() && numbers[1..].ends_with(&[X]);
        if is_branch {
            while numbers.len() > 1 && numbers.pop_if(|last| *last == X).is_some() {}
            numbers.push("x");
        } else if numbers.get(3) == Some(&"0") {
            numbers.pop();
        }
        f.write_str(&self.written(numbers))
    }
}
