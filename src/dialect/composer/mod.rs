//! composer/semver's constraints. `grammar/composer.abnf` is their syntax.

mod meaning;
mod pick;
mod term;
mod vet;

use super::bump::Habit;
use super::{Description, PLAIN};
use crate::syntax::operand::Scanned;
use crate::syntax::{Grammar, Syntax};
use crate::version::{Order, Scheme};
use term::{Body, Term};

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
            Syntax::NAMES_NOTATIONS,
        ]),
        operand,
        vet: Some(vet::vet),
        ..PLAIN.grammar
    },
    meaning: meaning::meaning,
    picking: pick::PICKING,
    ..PLAIN
};

/// The literal has the text of the whole term. Only its scheme and its wildcard count beside that.
fn operand(text: &str, grammar: &Grammar) -> Scanned {
    let text = Term::scan(text);
    let read = |text| SCHEME.rules().read(text, grammar.patterns, TOOL).map(|version| version.0);
    if text.len() > grammar.patterns.limit().0 {
        return read(text);
    }
    let term = Term::new(text);
    match term.meaning() {
        Some(Body::Anything | Body::Wildcard(_)) => Ok(read("0")?.respelled(text).with_wildcard()),
        Some(Body::Version(_) | Body::Branch(_)) => Ok(read("0")?.respelled(text)),
        None => Err(vet::unknown_body(term.body, read(term.body).err()).into()),
    }
}
