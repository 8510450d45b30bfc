//! Everything that can be wrong with an input, with its code and its words.

use super::nearest::nearest;
use super::quoted;

/// One kind of mistake. Quoted input is already printable and short.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, miette::Diagnostic)]
pub(crate) enum Mistake {
    #[error("the constraint is empty")]
    #[diagnostic(code(verset::empty), help("{instead}"))]
    Empty { instead: &'static str },

    #[error("expected a version, found {0}")]
    #[diagnostic(code(verset::expected_version), help("a version looks like `1.2.3` or `1.2.3-rc.1`"))]
    ExpectedVersion(String),

    #[error("expected a number after `.`")]
    #[diagnostic(code(verset::expected_number), help("one dot stands between two numbers, as in `1.2.3`"))]
    ExpectedNumber,

    #[error("unexpected `{0}` after the version")]
    #[diagnostic(
        code(verset::unexpected_text),
        help("a suffix starts with `-` and holds letters, digits, `-` and `.`")
    )]
    Unexpected(String),

    #[error("a version has at most four numbers")]
    #[diagnostic(code(verset::too_many_numbers), help("put the rest in a suffix or after `+`"))]
    TooManyNumbers,

    #[error("the number is too large")]
    #[diagnostic(code(verset::number_too_large), help("the limit is 18446744073709551615"))]
    NumberTooLarge,

    #[error("the number has no successor")]
    #[diagnostic(code(verset::overflow), help("the limit is 18446744073709551615"))]
    Overflow,

    #[error("there is no next {0}: {1}")]
    #[diagnostic(code(verset::no_next_version))]
    NoNextVersion(String, String),

    #[error("a number cannot follow a wildcard")]
    #[diagnostic(code(verset::number_after_wildcard), help("a wildcard covers all that comes after it"))]
    NumberAfterWildcard,

    #[error("an identifier is empty")]
    #[diagnostic(code(verset::empty_identifier), help("`-`, `+` and `.` each need letters or digits after them"))]
    EmptyIdentifier,

    #[error("a number in a suffix cannot start with 0")]
    #[diagnostic(code(verset::leading_zero), help("drop the zero, or add a letter"))]
    ZeroInSuffix,

    #[error("a number in a suffix cannot start with 0")]
    #[diagnostic(
        code(verset::leading_zero),
        help("a commit hash needs its zero, so put a letter such as `g` before it where the version is made")
    )]
    ZeroInHash,

    #[error("an identifier holds letters, digits and `-` only")]
    #[diagnostic(code(verset::bad_identifier))]
    BadIdentifier,

    #[error("there is no identifier at index {0}")]
    #[diagnostic(code(verset::no_such_identifier), help("indexes start at 0"))]
    NoSuchIdentifier(usize),

    #[error("the suffix is not a stability level and a release number")]
    #[diagnostic(code(verset::bad_level), help("an unstable version looks like `1.2.3-beta-1`"))]
    BadLevel,

    #[error("`{0}` is not an operator")]
    #[diagnostic(code(verset::unknown_operator))]
    /// The text, and the dialects in which it is one.
    UnknownOperator(String, String),

    #[error("`{0}` needs a constraint on each side")]
    #[diagnostic(code(verset::dangling_operator), help("remove it, or add what is missing"))]
    Dangling(String),

    #[error("nothing joins these two comparators")]
    #[diagnostic(code(verset::missing_separator))]
    MissingSeparator,

    #[error("a hyphen range needs a space on each side of `-`")]
    #[diagnostic(code(verset::hyphen_spacing))]
    HyphenSpacing,

    #[error("a hyphen range joins two versions without operators")]
    #[diagnostic(code(verset::hyphen_operand), help("write `1.2.3 - 2.0.0`"))]
    HyphenOperand,

    #[error("this parenthesis is never closed")]
    #[diagnostic(code(verset::unclosed_parenthesis), help("add a `)`"))]
    Unclosed,

    #[error("this parenthesis closes nothing")]
    #[diagnostic(code(verset::stray_parenthesis), help("remove it, or add a `(`"))]
    Stray,

    #[error("expected a name after `@`")]
    #[diagnostic(code(verset::expected_ref), help("a ref looks like `@main` or `@3f2c1ab`"))]
    ExpectedRef,

    #[error("a ref cannot be negated")]
    #[diagnostic(code(verset::negated_ref), help("a ref matches only where it is named, so leave it out"))]
    NegatedRef,

    #[error("U+{code:04X} looks like {1}, but is another character", code = u32::from(*.0))]
    #[diagnostic(code(verset::lookalike), help("retype it; word processors replace such characters"))]
    Lookalike(char, String),

    #[error("U+{:04X} is an invisible character", u32::from(*.0))]
    #[diagnostic(code(verset::invisible), help("delete it"))]
    Invisible(char),

    #[error("a constraint is written without `{0}` around it")]
    #[diagnostic(code(verset::wrapped))]
    Wrapped(String),

    #[error("{cause}")]
    #[diagnostic(code(verset::bad_version), help("a version looks like {examples}"))]
    BadVersion { cause: String, examples: &'static str },

    #[error("this version cannot be edited so: {0}")]
    #[diagnostic(code(verset::bad_edit))]
    BadEdit(&'static str),

    #[error("this bracket is never closed")]
    #[diagnostic(code(verset::unclosed_bracket), help("`]` takes the bound in, and `)` leaves it out"))]
    UnclosedRange,

    #[error("a single version needs a square bracket on each side")]
    #[diagnostic(code(verset::open_point))]
    OpenPoint,

    #[error("unexpected `{0}` in the range")]
    #[diagnostic(
        code(verset::unexpected_text),
        help("a range has one bound on each side of one comma, as in `[1.0,2.0)`")
    )]
    InRange(String),

    #[error("unexpected `{0}` after the range")]
    #[diagnostic(code(verset::unexpected_text), help("a range ends with its bracket"))]
    AfterRange(String),

    #[error("{0}")]
    #[diagnostic(code(verset::bad_range))]
    BadRange(&'static str),

    #[error("expected `vers:`, a type and `/`")]
    #[diagnostic(code(verset::expected_vers), help("a range looks like `vers:npm/>=1.2.3|<2.0.0`"))]
    ExpectedVers,

    #[error("this is not a stored set: {0}")]
    #[diagnostic(code(verset::bad_encoding))]
    BadSet(&'static str),

    #[error("{tool} {rule}")]
    #[diagnostic(code(verset::not_in_dialect))]
    Foreign { tool: &'static str, rule: &'static str, valid_in: String },

    #[error("the {0} is longer than the limit of {1}")]
    #[diagnostic(code(verset::too_long))]
    TooLong(&'static str, &'static str),

    #[error("the constraint is nested deeper than the limit of 128 levels")]
    #[diagnostic(code(verset::too_deep), help("each `(` and each `!` opens a level"))]
    TooDeep,

    #[error("the {dialect} dialect has no option `{option}`")]
    #[diagnostic(code(verset::unsupported_option))]
    UnsupportedOption { dialect: &'static str, option: &'static str },

    #[error("there is no {kind} named `{name}`")]
    #[diagnostic(code(verset::unknown_name), help("{help}"))]
    UnknownName { kind: &'static str, name: Box<str>, help: Box<str> },

    #[error("a pattern needs exactly one `{{}}`")]
    #[diagnostic(code(verset::bad_pattern), help("it stands for the version, as in `tokio-{{}}`"))]
    BadPattern,

    #[error("these bytes are not an encoded version: {0}")]
    #[diagnostic(code(verset::bad_encoding))]
    BadEncoding(&'static str),

    #[error("the set cannot be an SQL predicate: {0}")]
    #[diagnostic(code(verset::bad_query))]
    BadQuery(String),
}

impl Mistake {
    pub fn foreign(tool: &'static str, rule: &'static str) -> Self {
        Self::Foreign { tool, rule, valid_in: String::new() }
    }

    pub fn unknown_name(kind: &'static str, name: &str, known: &[&str]) -> Self {
        let (name, names) = (quoted(name), known.join(", "));
        let help = match nearest(&name, known) {
            Some(nearest) => format!("did you mean `{nearest}`? The names are {names}"),
            None => format!("the names are {names}"),
        };
        Self::UnknownName { kind, name: name.into(), help: help.into() }
    }

    /// A few words to stand under the span, where the message is the headline.
    pub fn label(&self) -> String {
        let words = match self {
            Self::Foreign { valid_in, .. } | Self::UnknownOperator(_, valid_in) if !valid_in.is_empty() => {
                return format!("this is {valid_in} syntax");
            }
            Self::ExpectedVersion(_) | Self::Empty { .. } => "a version belongs here",
            Self::ExpectedNumber => "a number belongs after this",
            Self::NumberTooLarge => "does not fit in 64 bits",
            Self::NumberAfterWildcard => "follows a wildcard",
            Self::UnknownOperator(..) => "an operator belongs here",
            Self::Unexpected(_) => "the version ends before this",
            Self::Dangling(_) => "one side is empty",
            Self::NoNextVersion(..) => "after this version",
            Self::MissingSeparator => "the second starts here",
            Self::Unclosed | Self::UnclosedRange => "opened here",
            Self::Stray => "never opened",
            Self::NegatedRef => "stands under `!`",
            Self::Lookalike(..) => "not ASCII",
            Self::Invisible(_) => "it hides here",
            Self::Foreign { .. } => "not in this dialect",
            Self::TooLong(..) | Self::TooDeep => "the limit is reached here",
            _ => "here",
        };
        words.to_owned()
    }
}
