//! The `explain` command.

use std::io::Write;

use clap::Args;
use serde_json::{Value, json};
use verset::ast::{Bound, Expr, ExprKind, Pattern, Range};
use verset::{Constraint, Interval, Lane, Scheme};

use super::{Format, Language, Outcome, Status};
use crate::report::{Out, is_dumb, json_line};

#[derive(Args)]
pub struct Explain {
    /// The constraint to explain
    constraint: String,
    /// For people, or for programs
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Draw with ASCII alone, as in a locale without UTF-8
    #[arg(long)]
    ascii: bool,
    /// Fit this many columns instead of the terminal's
    #[arg(long, value_name = "COLUMNS")]
    width: Option<usize>,
}

impl Explain {
    pub(super) fn run(self, language: Language, out: &mut Out) -> Outcome {
        let constraint = language.parse(&self.constraint)?;
        if self.format == Format::Json {
            json_line(out, &document(&constraint))?;
        } else {
            let terminal = || terminal_size::terminal_size_of(std::io::stdout()).map(|(width, _)| width.0.into());
            let width =
                self.width.or_else(|| std::env::var("COLUMNS").ok()?.parse().ok()).or_else(terminal).unwrap_or(80);
            writeln!(out, "{}", constraint.explain().with_width(width).with_ascii(self.ascii || !has_unicode()))?;
        }
        Ok(Status::Yes)
    }
}

fn has_unicode() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .into_iter()
        .find_map(|name| std::env::var(name).ok().filter(|it| !it.is_empty()));
    !is_dumb() && locale.is_none_or(|locale| locale.to_lowercase().contains("utf"))
}

fn document(constraint: &Constraint) -> Value {
    let intervals = constraint.set().intervals().map(|it| interval(&it));
    json!({
        "constraint": constraint.as_str(),
        "dialect": constraint.dialect().name(),
        "scheme": constraint.scheme().map(Scheme::name),
        "ast": node(&constraint.ast()),
        "intervals": intervals.collect::<Value>(),
        "refs": constraint.set().refs().collect::<Value>(),
    })
}

fn interval(interval: &Interval) -> Value {
    json!({
        "lane": if interval.lane() == Lane::Plain { "plain" } else { "suffixed" },
        "start": interval.has_start().then(|| interval.start().as_str()),
        "end": interval.end().map(|end| end.as_str()),
        "includes_start": interval.includes_start(),
        "includes_end": interval.includes_end(),
        "exact": interval.is_exact(),
    })
}

fn node(expr: &Expr) -> Value {
    let mut object = match expr.kind() {
        ExprKind::Comparator(it) => {
            json!({ "kind": "comparator", "operator": it.operator().map(|it| it.as_str()), "version": pattern(it.pattern()) })
        }
        ExprKind::Hyphen(ends) => json!({ "kind": "hyphen", "from": pattern(&ends[0]), "to": pattern(&ends[1]) }),
        ExprKind::Ref(name) => json!({ "kind": "ref", "name": name }),
        ExprKind::Range(range) => match &**range {
            Range::Exactly(version) => json!({ "kind": "exactly", "version": pattern(version) }),
            Range::Between(lower, upper) => json!({ "kind": "between", "from": bound(lower), "to": bound(upper) }),
        },
        ExprKind::Vers(range) => json!({ "kind": "vers", "type": range.kind() }),
        ExprKind::Stable => json!({ "kind": "stable" }),
        ExprKind::Not(_) => json!({ "kind": "not" }),
        ExprKind::Group(_) => json!({ "kind": "group" }),
        ExprKind::And(_) => json!({ "kind": "and" }),
        ExprKind::Or(_) => json!({ "kind": "or" }),
        _ => json!({ "kind": "empty" }),
    };
    object["span"] = json!([expr.span().start, expr.span().end]);
    if !expr.children().is_empty() {
        object["children"] = expr.children().iter().map(node).collect();
    }
    object
}

fn bound(bound: &Bound) -> Value {
    json!({ "version": bound.pattern().map(pattern), "included": bound.is_included() })
}

fn pattern(pattern: &Pattern) -> Value {
    json!({ "text": pattern.as_str(), "span": [pattern.span().start, pattern.span().end] })
}
