//! verset's own language. `grammar/native.abnf` is its syntax.

use super::{Description, Options};
use crate::pieces::Syntax;
use crate::version::Version;

pub(super) const DESCRIPTION: Description = Description {
    name: "native",
    tool: Version::NATIVE_TOOL,
    versions: Version::NATIVE,
    constraints: Syntax::of(&[
        Version::NATIVE,
        Syntax::WILDCARDS,
        Syntax::WILDCARD_MAJOR,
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
    options: Options::new().with_zero_padding(true),
    ..Description::PLAIN
};
