//! Bundler's `Gemfile`, and a gem's `*.gemspec`. Both are Ruby, of which only calls with plain strings are read.

use verset::Dialect;
use verset::lint::{Field, Severity};

use super::{Comments, Encoding, Fault, Format, Kind, Reader, Request, Value};
use crate::manifest::syntax::ruby::Token::{self, End, Key, Sign, Symbol, Text, Word};
use crate::manifest::syntax::ruby::tokens;
use crate::manifest::{MAX_DEPTH, Origin, Style};

pub(super) const FORMAT: Format = Format {
    file_names: &["Gemfile", "gems.rb", "*.gemspec"],
    tool: "RubyGems",
    ecosystem: "RubyGems",
    dialect: Dialect::Gem,
    encodings: &[Encoding::Utf8Marked, Encoding::StrayBytes],
    comments: Comments::Trailing("#"),
    lock_files: &["Gemfile.lock", "gems.locked"],
    conflict: Some(Severity::Error),
    find,
    ..Format::LIST
};

/// The words that open a block when they start an expression.
const BLOCKS: [&str; 9] = ["if", "unless", "case", "while", "until", "begin", "def", "class", "module"];
/// No call with a constraint has more tokens.
const MAX_CALL: usize = 256;

/// What holds inside a block.
#[derive(Clone, Copy, Default)]
struct Block {
    /// Whether it may not run.
    is_conditional: bool,
    is_dev: bool,
}

/// A plain string, with its quotes.
type Literal<'a> = (&'a str, char, char);

fn find(reader: &mut Reader<'_>) -> Result<(), Fault> {
    Fault::unless_lines_end_well(reader.text)?;
    let tokens = without_noise(&tokens(reader.text)?);
    let (mut blocks, mut start) = (Vec::<Block>::new(), 0);
    for (at, &token) in tokens.iter().enumerate() {
        let (before, outer) =
            (&tokens[start.max(at.saturating_sub(MAX_CALL))..at], blocks.last().copied().unwrap_or_default());
        let is_method = before.last() == Some(&Sign('.'));
        match token {
            End => start = at + 1,
            Word("end") | Sign('}') if !is_method => drop(blocks.pop()),
            Word("do") | Sign('{') => {
                let always_runs =
                    matches!(before.first(), Some(Word("group" | "source"))) || before.contains(&Word("Specification"));
                blocks.push(Block {
                    is_conditional: outer.is_conditional || !always_runs,
                    is_dev: outer.is_dev || names_dev(before),
                });
            }
            Word(word) if BLOCKS.contains(&word) && matches!(before.last(), None | Some(Sign('=' | '('))) => {
                blocks.push(Block { is_conditional: true, ..outer });
            }
            Word(name) => {
                let after = tokens[at + 1..].iter().take(MAX_CALL).take_while(|&&token| token != End).count();
                let is_first = matches!(before, [] | [Word(_), Sign('.')]);
                let block = Block { is_conditional: outer.is_conditional || !is_first, ..outer };
                call(reader, (name, is_method), &tokens[at + 1..][..after], block);
            }
            _ => {}
        }
        if blocks.len() > MAX_DEPTH {
            return Err(Fault::too_deep(0));
        }
    }
    Ok(())
}

/// Without `.freeze`, and without the ends of lines that end no statement.
fn without_noise<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    let mut kept = Vec::new();
    for &token in tokens {
        match (&kept[..], token) {
            ([.., Sign('.')], Word("freeze")) | ([.., End], Sign(')' | ']')) => drop(kept.pop()),
            ([.., Sign(',' | '(' | '[' | '=') | End], End) => continue,
            _ => {}
        }
        kept.extend((token != Word("freeze")).then_some(token));
    }
    kept
}

fn names_dev(tokens: &[Token<'_>]) -> bool {
    let is_dev = |token: &Token<'_>| matches!(token, Symbol("development" | "test") | Text("development" | "test", ..));
    tokens.iter().any(is_dev) && !tokens.contains(&Symbol("production"))
}

fn call(reader: &mut Reader<'_>, name: (&str, bool), rest: &[Token<'_>], block: Block) {
    let arguments = rest.strip_prefix(&[Sign('(')]).unwrap_or(rest);
    let (package, kind, list) = match (name, arguments) {
        (("gem", false), [Text(package, ..), Sign(','), list @ ..]) => {
            (*package, if block.is_dev || names_dev(list) { Kind::Dev } else { Kind::Runtime }, list)
        }
        (("add_dependency" | "add_runtime_dependency", _), [Text(package, ..), Sign(','), list @ ..]) => {
            (*package, Kind::Runtime, list)
        }
        (("add_development_dependency", _), [Text(package, ..), Sign(','), list @ ..]) => (*package, Kind::Dev, list),
        (("ruby", false), list) => ("ruby", Kind::Engine, list),
        (("required_ruby_version", true), [Sign('='), list @ ..]) => ("ruby", Kind::Engine, list),
        (("required_rubygems_version", true), [Sign('='), list @ ..]) => ("rubygems", Kind::Engine, list),
        (("version", true), [Sign('='), Text(version, ..)]) => {
            return reader.own_version(Some(&Value::bare(reader.text, version)));
        }
        _ => return,
    };
    let Some(literals) = literals(list) else { return };
    let is_source =
        |token: &Token<'_>| matches!(token, Key(name) | Symbol(name) if ["git", "github", "path"].contains(name));
    let origin = if list.iter().any(is_source) { Origin::Elsewhere } else { Origin::Registry };
    // What a condition means is not known, so no two calls share one.
    let is_conditional = block.is_conditional || list.iter().any(|token| matches!(token, Word("if" | "unless")));
    let marker =
        is_conditional.then(|| format!("the condition at byte {}", Value::bare(reader.text, literals[0].0).offset(0)));
    constraint(reader, &literals, Request { origin, marker, ..Request::new(package, kind) });
}

/// The strings at the start of a list of arguments. `None` if there is none, or if code computes one.
fn literals<'a>(list: &[Token<'a>]) -> Option<Vec<Literal<'a>>> {
    let list =
        list.strip_prefix(&[Word("Gem"), Sign('.'), Word("Requirement"), Sign('.'), Word("new")]).unwrap_or(list);
    let mut literals = Vec::new();
    for (at, token) in list.iter().enumerate() {
        match (*token, list.get(at + 1)) {
            // The options start, or the call ends.
            (Key(_) | Symbol(_) | Word("if" | "unless" | "else" | "end") | Sign('{' | '}'), _)
            | (Text(..), Some(Sign('='))) => break,
            (Text(..), Some(Text(..))) => return None,
            (Text(text, open, close), _) => literals.push((text, open, close)),
            (Sign('[' | ']' | '(' | ')' | ','), _) => {}
            _ => return None,
        }
    }
    (!literals.is_empty()).then_some(literals)
}

fn constraint(reader: &mut Reader<'_>, literals: &[Literal<'_>], request: Request) {
    let (text, (_, open, close)) = (reader.text, literals[0]);
    let has_plain_quotes = |&(_, quote, _): &Literal<'_>| quote == open && "'\"".contains(quote);
    let parts: Vec<_> = literals.iter().map(|(content, ..)| Value::bare(text, content.trim())).collect();
    for (part, &(_, open, close)) in parts.iter().zip(literals).filter(|(part, _)| part.text().contains(',')) {
        let clauses: Vec<_> = part.text().split(',').map(str::trim).collect();
        let flaw =
            reader.flaw(part.whole(), "RubyGems wants each comparator in a string of its own").of(&request.package);
        if open == close && !clauses.contains(&"") {
            flaw.fix(clauses.join(&format!("{close}, {open}")), true);
        }
    }
    if parts.iter().all(|part| !part.text().contains(',')) {
        let value = Value::joined(&parts, ", ", Style::Literals(open, close));
        // A fix may join or split strings, which takes quotes that are all alike.
        if let Some(entry) = reader.add(value, request, Field::Dependency) {
            entry.is_fixable = literals.iter().all(has_plain_quotes);
        }
    }
}
