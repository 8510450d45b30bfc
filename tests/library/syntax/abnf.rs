//! An ABNF grammar as a generator of texts, and as a recognizer.

use std::collections::{BTreeSet, HashMap};

use abnf::types::{Node, TerminalValues};

pub type Rules = HashMap<String, Node>;

/// The rules of these files in `grammar/`. No two may have the same name.
pub fn read(files: &[&str]) -> Rules {
    let mut rules = Rules::new();
    for file in files {
        let text = std::fs::read_to_string(format!("{}/grammar/{file}.abnf", env!("CARGO_MANIFEST_DIR"))).unwrap();
        for rule in abnf::rulelist(&text).unwrap() {
            assert!(rules.insert(rule.name().to_owned(), rule.node().clone()).is_none(), "{}", rule.name());
        }
    }
    rules
}

/// The text that these choices derive from a rule.
pub fn sentence(rules: &Rules, name: &str, choices: &[usize]) -> String {
    let mut text = String::new();
    generate(rules, &rules[name], &mut choices.iter().copied(), &mut text);
    text
}

pub fn accepts(rules: &'static Rules, name: &'static str, text: &str) -> bool {
    let lower_case = text.to_ascii_lowercase().chars().collect();
    let mut recognizer = Recognizer { rules, text: text.chars().collect(), lower_case, known: HashMap::new() };
    recognizer.rule(name, 0).contains(&text.chars().count())
}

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
fn generate(rules: &Rules, node: &Node, choices: &mut impl Iterator<Item = usize>, text: &mut String) {
    let choice = choices.next().unwrap_or(0);
    match node {
        Node::Alternatives(nodes) => generate(rules, &nodes[choice % nodes.len()], choices, text),
        Node::Concatenation(nodes) => nodes.iter().for_each(|node| generate(rules, node, choices, text)),
        Node::Rulename(name) => generate(rules, &rules[name], choices, text),
        Node::String(literal) if literal.is_case_sensitive() || choice % 4 < 3 => *text += literal.as_str(),
        Node::String(literal) => *text += &literal.as_str().to_uppercase(),
        Node::TerminalValues(TerminalValues::Range(low, high)) => {
            text.extend(char::from_u32(low + choice as u32 % (high - low + 1)))
        }
        Node::TerminalValues(TerminalValues::Concatenation(codes)) => {
            text.extend(codes.iter().filter_map(|&code| char::from_u32(code)))
        }
        _ => {
            let (least, most, node) = repetition(node).unwrap();
            (0..(least + [0, 0, 0, 1, 1, 2][choice % 6]).min(most)).for_each(|_| generate(rules, node, choices, text));
        }
    }
}

struct Recognizer {
    rules: &'static Rules,
    text: Vec<char>,
    lower_case: Vec<char>,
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
            Node::String(string) if string.is_case_sensitive() => {
                literal(&self.text, string.as_str().chars().collect())
            }
            Node::String(string) => literal(&self.lower_case, string.as_str().to_lowercase().chars().collect()),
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
            let ends = self.ends(&self.rules[name], [at].into());
            self.known.insert((name, at), ends);
        }
        self.known[&(name, at)].clone()
    }
}
