//! A constraint, explained to someone whom it puzzles.

mod line;
mod wording;

use std::fmt;

use crate::constraint::Constraint;
use crate::diagnostic::quoted;
use crate::dialect::evaluate::ungated;
use crate::syntax::ast::{Expr, ExprKind};
use crate::version::Order;
use wording::{Wording, list, wording_for};

/// Beyond this many nodes of the tree, or intervals of a lane, the rest is only counted.
const MAX_NODES: usize = 60;
const MAX_INTERVALS: usize = 64;

/// The answer of [`Constraint::explain`]. It prints the tree with each clause's meaning, the set in
/// words, and a number line. The wording is for people, and may change.
#[derive(Clone, Copy, Debug)]
pub struct Explanation<'a> {
    constraint: &'a Constraint,
    width: usize,
    ascii: bool,
}

/// Explaining a constraint.
impl Constraint {
    /// An explanation to print, by default 80 columns wide and drawn in Unicode.
    ///
    /// ```
    /// let constraint = verset::Dialect::Npm.parse("^0.2.3")?;
    /// let text = constraint.explain().with_width(60).with_ascii(true).to_string();
    /// assert!(text.contains("at least 0.2.3 and below 0.3.0"));
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn explain(&self) -> Explanation<'_> {
        Explanation { constraint: self, width: 80, ascii: false }
    }
}

impl Explanation<'_> {
    /// Fits it into this many columns; 30 at least.
    #[must_use]
    pub fn with_width(self, width: usize) -> Self {
        Self { width: width.clamp(30, 1000), ..self }
    }

    /// Draws with ASCII alone.
    #[must_use]
    pub fn with_ascii(self, ascii: bool) -> Self {
        Self { ascii, ..self }
    }

    fn order(&self) -> Order {
        self.constraint.language().description.order
    }

    /// Adds a row for `node` and for each node below it: its branch of the tree, and its meaning.
    fn tree(&self, node: &Expr, wording: &dyn Wording, [lead, indent]: [&str; 2], rows: &mut Vec<(String, String)>) {
        let (name, meaning) = match node.kind() {
            ExprKind::Group(inner) => return self.tree(inner, wording, [lead, indent], rows),
            ExprKind::Or(_) => ("any of".to_owned(), String::new()),
            ExprKind::And(_) => ("all of".to_owned(), String::new()),
            ExprKind::Not(_) => ("not".to_owned(), String::new()),
            ExprKind::Vers(range) if !range.items.is_empty() => ("along the line".to_owned(), String::new()),
            ExprKind::Stable => (node.to_string(), "any version without a suffix".to_owned()),
            ExprKind::Ref(_) => (node.to_string(), "this ref, by its name".to_owned()),
            ExprKind::Empty => ("(empty)".to_owned(), "no bound".to_owned()),
            _ => (node.to_string(), wording.clause(node, &ungated(node, self.constraint.language()))),
        };
        rows.push((format!("{lead}{name}"), meaning));
        for (index, child) in node.children().iter().enumerate() {
            let left = node.children().len() - index;
            if rows.len() >= MAX_NODES {
                return rows.push((format!("{indent}└─ {left} more"), String::new()));
            }
            let [branch, stem] = if left == 1 { ["└─ ", "   "] } else { ["├─ ", "│  "] };
            self.tree(child, wording, [&[indent, branch].concat(), &[indent, stem].concat()], rows);
        }
    }

    fn tree_lines(&self, wording: &dyn Wording) -> Vec<String> {
        let mut rows = Vec::new();
        self.tree(&self.constraint.ast(), wording, ["", ""], &mut rows);
        rows.truncate(MAX_NODES + 4);
        let column = rows.iter().map(|(name, _)| name.chars().count()).max().unwrap_or(0).min(self.width / 2);
        let lines =
            rows.iter().flat_map(|(name, meaning)| self.hanging(&format!("{:column$}  ", clip(name, column)), meaning));
        lines.collect()
    }

    fn summary(&self, wording: &dyn Wording) -> Vec<String> {
        let (set, language) = (self.constraint.set(), self.constraint.language());
        let fact = |(lane, name)| (name, format!("{}. {}", wording.lane(set, lane), wording.remark(set, lane)));
        let mut facts: Vec<_> = wording.lanes().into_iter().map(fact).collect();
        if let Some(rule) = language.description.picking.words {
            facts.push(("picked", format!("{} takes {rule}", language.grammar().tool)));
        }
        if set.refs().next().is_some() {
            facts.push(("refs", list(set.refs().map(|name| format!("@{name}"))) + "."));
        }
        facts.iter().flat_map(|(name, text)| self.hanging(&format!("{:14}", format!("{name}:")), text)).collect()
    }

    /// `text`, wrapped, with `head` before its first line and as much space before the others.
    fn hanging(&self, head: &str, text: &str) -> Vec<String> {
        let indent = head.chars().count();
        let mut lines = vec![head.to_owned()];
        for (index, paragraph) in text.lines().enumerate() {
            lines.extend((index > 0).then(|| " ".repeat(indent)));
            for word in paragraph.split_whitespace().map(|word| clip(word, self.width - indent)) {
                match lines.last_mut() {
                    Some(line) if line.chars().count() + word.chars().count() <= self.width => *line += &(word + " "),
                    _ => lines.push(format!("{:indent$}{word} ", "")),
                }
            }
        }
        lines
    }
}

/// `text`, cut down to `width` characters.
fn clip(text: &str, width: usize) -> String {
    if text.chars().count() <= width { text.to_owned() } else { text.chars().take(width - 1).chain(['…']).collect() }
}

impl fmt::Display for Explanation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let title = format!("{} ({})", quoted(&self.constraint.ast().to_string()), self.constraint.dialect());
        let wording = &*wording_for(self.constraint);
        let line = line::draw(self.constraint.set(), wording, self.order(), self.width);
        let parts = [self.hanging("", &title), self.tree_lines(wording), self.summary(wording), line];
        let parts = parts.iter().filter(|part| !part.is_empty());
        let lines: Vec<_> =
            parts.flat_map(|part| [""].into_iter().chain(part.iter().map(|line| line.trim_end()))).collect();
        let text = lines[1..].join("\n");
        f.write_str(&if self.ascii { text.chars().map(to_ascii).collect() } else { text })
    }
}

fn to_ascii(c: char) -> char {
    match c {
        '├' | '│' => '|',
        '└' => '`',
        '─' => '-',
        '━' => '=',
        '●' => '*',
        '○' => 'o',
        '▶' => '>',
        '…' => '.',
        _ if c.is_ascii() => c,
        // The name of a branch may have any letter.
        _ => '?',
    }
}
