//! RPM: an epoch, and two lists of tokens.

use super::{Model, Number, Run, by_order, pieces};

pub const MODEL: Model = Model {
    compare: |a, b| parts(a).cmp(&parts(b)),
    holds,
    endings: &["~", "~rc1", "^", "^~", "-~", "-0", "-9.el9", "a", "_", ".0", "^-1"],
};

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Token {
    Tilde,
    End,
    Caret,
    Run(Run),
}

fn tokens(part: &str) -> Vec<Token> {
    let token = |piece| match piece {
        "." | "_" | "+" => None,
        "~" => Some(Token::Tilde),
        "^" => Some(Token::Caret),
        run => Some(Token::Run(Run::new(run))),
    };
    pieces(part).filter_map(token).chain([Token::End]).collect()
}

fn parts(text: &str) -> (Number, Vec<Token>, Option<Vec<Token>>) {
    let (epoch, rest) = text.split_once(':').unwrap_or(("0", text));
    let (version, release) = rest.split_once('-').map_or((rest, None), |(version, release)| (version, Some(release)));
    (Number::new(epoch), tokens(version), release.map(tokens))
}

/// A release counts only if the operand has one.
fn holds(version: &str, op: &str, operand: &str) -> bool {
    let ((epoch, version, release), bound) = (parts(version), parts(operand));
    by_order(op, (epoch, version, release.filter(|_| bound.2.is_some())).cmp(&bound))
}
