//! As much of Ruby's tokens as it takes to tell plain strings from code, comments and other literals.

use std::ops::Range;

use crate::manifest::{Fault, MAX_NODES, span_in};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// A name, a keyword or a number.
    Word(&'a str),
    /// `:name`, without its colon.
    Symbol(&'a str),
    /// `name:`, without its colon.
    Key(&'a str),
    /// A string without escapes or interpolation: its content, and the quotes around that.
    Text(&'a str, char, char),
    /// Any other literal.
    Opaque,
    /// `::` counts as a dot.
    Sign(char),
    /// The end of a line, or `;`.
    End,
}

pub fn tokens(file: &str) -> Result<Vec<Token<'_>>, Fault> {
    let mut lexer = Lexer { file, rest: file, tokens: Vec::new(), heredocs: Vec::new() };
    lexer.line_start();
    while let Some(first) = lexer.rest.chars().next() {
        if lexer.tokens.len() == MAX_NODES {
            return Err(Fault::too_many_nodes(lexer.at().start));
        }
        let token = lexer.token(first)?;
        lexer.tokens.extend(token);
    }
    Ok(lexer.tokens)
}

struct Lexer<'a> {
    file: &'a str,
    rest: &'a str,
    tokens: Vec<Token<'a>>,
    /// The words that end the documents which start after this line.
    heredocs: Vec<&'a str>,
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

impl<'a> Lexer<'a> {
    fn at(&self) -> Range<usize> {
        span_in(self.file, &self.rest[..0])
    }

    fn take(&mut self, len: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, fits: impl Fn(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !fits(c)).unwrap_or(self.rest.len()))
    }

    fn take_line(&mut self) -> &'a str {
        self.take(self.rest.find('\n').map_or(self.rest.len(), |end| end + 1))
    }

    /// Reads on from `first`, the next character. Space and comments give no token.
    fn token(&mut self, first: char) -> Result<Option<Token<'a>>, Fault> {
        if is_in_word(first) {
            return Ok(Some(self.word()));
        }
        let wants_value = self.wants_value();
        self.take(first.len_utf8());
        let next = self.rest.chars().next().unwrap_or('\n');
        Ok(Some(match first {
            '\n' => {
                self.line_start();
                Token::End
            }
            ';' => Token::End,
            '#' => {
                self.take_while(|c| c != '\n');
                return Ok(None);
            }
            '\\' if "\r\n".contains(next) => {
                self.take_line();
                return Ok(None);
            }
            _ if first.is_whitespace() => return Ok(None),
            '\'' | '"' => self.string(first, first == '"')?,
            '`' => self.string(first, true).map(|_| Token::Opaque)?,
            '/' if wants_value => self.string(first, true).map(|_| Token::Opaque)?,
            '%' if wants_value => self.percent()?,
            '<' if next == '<' => self.heredoc(),
            // A global such as `$'`, or a character such as `?"`.
            '$' | '?' if next.is_ascii_punctuation() && (first == '$' || wants_value) => {
                self.take(1);
                Token::Opaque
            }
            ':' if next == ':' => {
                self.take(1);
                Token::Sign('.')
            }
            ':' if is_in_word(next) => Token::Symbol(self.take_while(is_in_word)),
            _ => Token::Sign(first),
        }))
    }

    /// Whether a `/` or a `%` here starts a literal. After a name it does if only its left side has a space.
    fn wants_value(&self) -> bool {
        match self.tokens.last() {
            Some(Token::Word(_)) => {
                self.file[..self.at().start].ends_with(' ')
                    && !self.rest.chars().nth(1).is_some_and(|c| c == ' ' || c == '=')
            }
            Some(Token::Symbol(_) | Token::Text(..) | Token::Opaque | Token::Sign(')' | ']' | '}')) => false,
            _ => true,
        }
    }

    fn word(&mut self) -> Token<'a> {
        let word = self.take_while(is_in_word);
        if self.rest.starts_with(':') && !self.rest.starts_with("::") {
            self.take(1);
            return Token::Key(word);
        }
        self.take(usize::from(self.rest.starts_with(['?', '!']) && !self.rest[1..].starts_with('=')));
        Token::Word(word)
    }

    /// Passes over what is no code: here documents, block comments, and all after `__END__`.
    fn line_start(&mut self) {
        for end in std::mem::take(&mut self.heredocs) {
            while !self.rest.is_empty() && self.take_line().trim() != end {}
        }
        while self.rest.starts_with("=begin") {
            while !self.rest.is_empty() && !self.take_line().starts_with("=end") {}
        }
        if self.rest.strip_prefix("__END__").is_some_and(|rest| rest.is_empty() || rest.starts_with(['\r', '\n'])) {
            self.take(self.rest.len());
        }
    }

    /// After the first `<` of `<<~TEXT`, or of the operator.
    fn heredoc(&mut self) -> Token<'a> {
        self.take(1);
        let marked = self.rest.strip_prefix(['~', '-']).unwrap_or(self.rest);
        let bare = marked.strip_prefix(['\'', '"']).unwrap_or(marked);
        let (name, after) = bare.split_at(bare.find(|c| !is_in_word(c)).unwrap_or(bare.len()));
        let is_marked = marked.len() < self.rest.len();
        if name.is_empty() || !is_marked && name.contains(|c: char| c.is_lowercase() || c.is_numeric()) {
            return Token::Sign('<');
        }
        self.heredocs.push(name);
        self.rest = if bare.len() < marked.len() { after.strip_prefix(['\'', '"']).unwrap_or(after) } else { after };
        Token::Opaque
    }

    /// After the `%` of `%q<…>` and its kin.
    fn percent(&mut self) -> Result<Token<'a>, Fault> {
        let (kind, rest) = self.rest.split_at(usize::from(self.rest.starts_with(|c| "qQwWiIrsx".contains(c))));
        let Some(open) = rest.chars().next().filter(char::is_ascii_punctuation) else { return Ok(Token::Sign('%')) };
        self.take(kind.len() + 1);
        let token = self.string(open, !["q", "w", "i", "s"].contains(&kind))?;
        Ok(if ["", "q", "Q"].contains(&kind) { token } else { Token::Opaque })
    }

    /// After the quote that opens it.
    fn string(&mut self, open: char, interpolates: bool) -> Result<Token<'a>, Fault> {
        let close = [('(', ')'), ('[', ']'), ('{', '}'), ('<', '>')]
            .into_iter()
            .find(|pair| pair.0 == open)
            .map_or(open, |pair| pair.1);
        // How deep it is in its own brackets, and in those of code.
        let (mut nested, mut code, mut is_plain) = (0_usize, 0_usize, true);
        let mut chars = self.rest.char_indices().peekable();
        while let Some((at, c)) = chars.next() {
            match c {
                '\\' => is_plain = chars.next().is_none(),
                '#' if interpolates && chars.next_if(|&(_, c)| c == '{').is_some() => {
                    (code, is_plain) = (code + 1, false)
                }
                '{' if code > 0 => code += 1,
                '}' if code > 0 => code -= 1,
                _ if code > 0 => {}
                _ if c == close && nested == 0 => {
                    let content = &self.take(at + 1)[..at];
                    return Ok(if is_plain { Token::Text(content, open, close) } else { Token::Opaque });
                }
                _ if c == close => nested -= 1,
                _ if c == open => nested += 1,
                _ => {}
            }
        }
        let start = self.at().start;
        Err(Fault::new(start - 1..start, "a string starts here and never ends"))
    }
}
