//! A dialect with its options.

use super::{Description, Dialect, Gate, Options};
use crate::syntax::ast::Expr;
use crate::syntax::{self, Grammar, Refused, Syntax};
use crate::version::Forms;

/// All that is needed to read a constraint.
#[derive(Clone, Copy)]
pub(crate) struct Language {
    pub description: &'static Description,
    pub options: Options,
}

impl Language {
    /// The text of a set: native, but with the `_` that a stability level can have, and with longer bounds.
    pub const SET_TEXT: Self = {
        const NATIVE: Description = *Dialect::Native.description();
        const PATTERNS: Forms = NATIVE.grammar.patterns.with(Forms::UNDERSCORE).with(Forms::LONG);
        let description = &Description { grammar: Grammar { patterns: PATTERNS, ..NATIVE.grammar }, ..NATIVE };
        Self { description, options: Options::new() }
    };

    #[inline]
    pub fn new(dialect: Dialect, options: Options) -> Self {
        Self { description: dialect.description(), options }
    }

    #[inline]
    pub fn grammar(self) -> &'static Grammar {
        &self.description.grammar
    }

    #[inline]
    pub fn parse(self, text: &str) -> Result<Expr, Box<Refused>> {
        syntax::parse(text, self.grammar()).or_else(|refused| self.parse_loosely(text).ok_or(refused))
    }

    #[cold]
    fn parse_loosely(self, text: &str) -> Option<Expr> {
        let is_allowed = self.options.loose() && text.len() <= syntax::MAX_LEN;
        is_allowed.then(|| (self.description.read_loosely)(text, self.grammar())).flatten()
    }

    #[inline]
    pub fn gate(self) -> Gate {
        if self.options.include_prerelease() { Gate::Open } else { self.description.gate }
    }

    /// What a tree says beside its set.
    pub fn extras(self, tree: &Expr) -> Vec<String> {
        (self.description.picking.extras)(tree)
    }

    pub fn has(self, piece: Syntax) -> bool {
        self.grammar().syntax.has(piece)
    }
}
