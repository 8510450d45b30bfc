//! verset's own language. `grammar/native.abnf` is its syntax.

use super::bump::{Habit, Revision};
use super::{Description, Options, PLAIN};
use crate::syntax::{Grammar, Syntax};
use crate::version::{Forms, NATIVE};

pub(super) const DESCRIPTION: Description = Description {
    name: "native",
    versions: Forms::NATIVE,
    habit: Habit { revision: Revision::FourthNumber, ..Habit::SEMVER },
    grammar: Grammar {
        tool: NATIVE,
        patterns: Forms::of(&[Forms::NATIVE, Forms::WILDCARDS, Forms::WILDCARD_MAJOR]),
        syntax: Syntax::of(&[
            Syntax::BASIC,
            Syntax::BARE,
            Syntax::STRICT,
            Syntax::DOUBLE_EQUAL,
            Syntax::NOT_EQUAL,
            Syntax::CARET,
            Syntax::TILDE,
            Syntax::SPACE_AFTER_OPERATOR,
            Syntax::AND_SPACE,
            Syntax::AND_COMMA,
            Syntax::AND_AMPERSANDS,
            Syntax::OR,
            Syntax::TIGHT_OR,
            Syntax::NOT,
            Syntax::GROUPS,
            Syntax::HYPHEN,
            Syntax::HYPHEN_AS_CLAUSE,
            Syntax::STABLE,
            Syntax::REFS,
            Syntax::UNICODE_SPACES,
        ]),
        ..PLAIN.grammar
    },
    options: Options::new().with_zero_padding(true),
    ..PLAIN
};
