//! Holds the parser to `grammar/native.abnf`, in both directions.

use std::collections::{BTreeSet, HashMap};
use std::sync::LazyLock;

use abnf::types::{Node, TerminalValues};
use proptest::prelude::*;
use verset::Constraint;

use crate::strategies::{mutated, seeded};

static RULES: LazyLock<HashMap<String, Node>> = LazyLock::new(|| {
    let rules = abnf::rulelist(include_str!("../../../grammar/native.abnf")).unwrap();
    rules.iter().map(|rule| (rule.name().to_owned(), rule.node().clone())).collect()
});

/// The least and the most repetitions of a node, and the node.
fn repetition(node: &Node) -> Option<(usize, usize, &Node)> {
    match node {
        Node::Repetition { repeat, node } => {
            Some((repeat.min().unwrap_or(0), repeat.max().unwrap_or(usize::MAX), node))
        }
        Node::Optional(node) => Some((0, 1, node)),
        Node::Group(node) => Some((1, 1, node)),
        _ => None,
    }
}

/// Derives a text from `node`. Once the choices run out, it takes the first and shortest way.
fn generate(node: &Node, choices: &mut impl Iterator<Item = usize>, text: &mut String) {
    let choice = choices.next().unwrap_or(0);
    match node {
        Node::Alternatives(nodes) => generate(&nodes[choice % nodes.len()], choices, text),
        Node::Concatenation(nodes) => nodes.iter().for_each(|node| generate(node, choices, text)),
        Node::Rulename(name) => generate(&RULES[name], choices, text),
        Node::String(literal) => *text += literal.as_str(),
        Node::TerminalValues(TerminalValues::Range(low, high)) => {
            text.extend(char::from_u32(low + choice as u32 % (high - low + 1)))
        }
        Node::TerminalValues(TerminalValues::Concatenation(codes)) => {
            text.extend(codes.iter().filter_map(|&code| char::from_u32(code)))
        }
        _ => {
            let (least, most, node) = repetition(node).unwrap();
            (0..(least + [0, 0, 0, 1, 1, 2][choice % 6]).min(most)).for_each(|_| generate(node, choices, text));
        }
    }
}

struct Recognizer {
    text: Vec<char>,
    known: HashMap<(&'static str, usize), BTreeSet<usize>>,
}

impl Recognizer {
    /// Every place at which `node` can end if it starts at one of `starts`.
    fn ends(&mut self, node: &'static Node, starts: BTreeSet<usize>) -> BTreeSet<usize> {
        let literal = |text: &[char], wanted: Vec<char>| {
            starts.iter().filter(|&&at| text[at..].starts_with(&wanted)).map(|at| at + wanted.len()).collect()
        };
        match node {
            _ if starts.is_empty() => starts,
            Node::Alternatives(nodes) => nodes.iter().flat_map(|node| self.ends(node, starts.clone())).collect(),
            Node::Concatenation(nodes) => nodes.iter().fold(starts, |starts, node| self.ends(node, starts)),
            Node::Rulename(name) => starts.into_iter().flat_map(|at| self.rule(name, at)).collect(),
            Node::String(string) => {
                assert!(string.is_case_sensitive() || !string.as_str().contains(char::is_alphabetic));
                literal(&self.text, string.as_str().chars().collect())
            }
            Node::TerminalValues(TerminalValues::Concatenation(codes)) => {
                literal(&self.text, codes.iter().filter_map(|&it| char::from_u32(it)).collect())
            }
            Node::TerminalValues(TerminalValues::Range(low, high)) => starts
                .into_iter()
                .filter(|&at| self.text.get(at).is_some_and(|&c| (*low..=*high).contains(&c.into())))
                .map(|at| at + 1)
                .collect(),
            _ => {
                let (least, most, node) = repetition(node).unwrap();
                let mut reached = (0..least).fold(starts, |starts, _| self.ends(node, starts));
                let mut all = reached.clone();
                for _ in least..most {
                    reached = &self.ends(node, reached) - &all;
                    if reached.is_empty() {
                        break;
                    }
                    all.extend(&reached);
                }
                all
            }
        }
    }

    fn rule(&mut self, name: &'static str, at: usize) -> BTreeSet<usize> {
        if !self.known.contains_key(&(name, at)) {
            let ends = self.ends(&RULES[name], [at].into());
            self.known.insert((name, at), ends);
        }
        self.known[&(name, at)].clone()
    }
}

fn grammar_accepts(text: &str) -> bool {
    Recognizer { text: text.chars().collect(), known: HashMap::new() }
        .rule("constraint", 0)
        .contains(&text.chars().count())
}

fn sentence() -> impl Strategy<Value = String> {
    prop::collection::vec(0..660_usize, 10..150).prop_map(|choices| {
        let mut text = String::new();
        generate(&RULES["constraint"], &mut choices.into_iter(), &mut text);
        text
    })
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn what_the_grammar_generates_parses(text in sentence()) {
        prop_assert!(text.parse::<Constraint>().is_ok());
    }

    #[test]
    fn both_agree_on_mutated_text(text in mutated(sentence(), "019.xX*-+ ,|&!()<>=^~@vVa_/;é\t")) {
        prop_assert_eq!(text.parse::<Constraint>().is_ok(), grammar_accepts(&text));
    }
}

#[test]
fn both_agree_on_the_corners() {
    for text in [
        "!==1",
        "! = 1",
        "!1 - 2",
        "!!stable",
        "vx",
        "x.x.x.x",
        "1-0a.-",
        "@a-b/c",
        "( 1 )",
        "1 ,2",
        "1\u{3000}2",
        "@or",
    ] {
        assert!(grammar_accepts(text) && text.parse::<Constraint>().is_ok(), "{text}");
    }
    for text in [
        "",
        "!=1 - 2",
        "1 - 2 - 3",
        "(1)(2)",
        "1!2",
        "!(1 || @a)",
        "1.x+b",
        "V1",
        "stables",
        "1-01",
        "x.x.x.x.x",
        "> =1",
    ] {
        assert!(!grammar_accepts(text) && text.parse::<Constraint>().is_err(), "{text}");
    }
}
