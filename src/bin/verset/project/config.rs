//! `verset.toml`.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::document::{decode, read_bytes, unreadable};
use super::globs::Globs;
use super::settings::{Selection, did_you_mean};
use super::{Here, Memo, paths, rules};
use crate::manifest::syntax::{Member, Node, Shape, toml};
use crate::manifest::{self, Encoding, Fault};
use crate::report::{Rule, Unreadable};

pub const FILE_NAME: &str = "verset.toml";
const KEYS: [&str; 6] = ["select", "extend-select", "ignore", "exclude", "advisories", "allow"];
const ALLOW_KEYS: [&str; 5] = ["rule", "path", "package", "advisory", "reason"];

#[derive(Default)]
pub struct Config {
    pub(super) selection: Selection,
    pub(super) excluded: Option<Rc<Globs>>,
    /// Where the OSV records are.
    pub(super) advisories: Option<PathBuf>,
    pub(super) allowances: Vec<Allowance>,
}

/// An `[[allow]]` table. It silences the findings that fit all that it names.
#[derive(Default)]
pub struct Allowance {
    pub rules: Option<Vec<Rule>>,
    pub paths: Option<Globs>,
    pub package: Option<String>,
    pub advisory: Option<String>,
}

/// The configuration of each folder, or the path of a broken one and its fault.
pub struct Configs<'a> {
    here: &'a Here,
    by_folder: Memo<PathBuf, Result<Rc<Config>, (PathBuf, Unreadable)>>,
}

impl<'a> Configs<'a> {
    pub fn new(here: &'a Here) -> Self {
        Self { here, by_folder: Memo::default() }
    }

    /// That of the folder itself, or else the nearest above it.
    pub fn nearest(&self, folder: &Path) -> Result<Rc<Config>, (PathBuf, Unreadable)> {
        self.by_folder.get(folder.to_owned(), || match (folder.join(FILE_NAME), folder.parent()) {
            (path, _) if path.is_file() => self.read(&path, folder).map(Rc::new).map_err(|trouble| (path, trouble)),
            (_, Some(parent)) => self.nearest(parent),
            (_, None) => Ok(Rc::default()),
        })
    }

    fn read(&self, path: &Path, folder: &Path) -> Result<Config, Unreadable> {
        let name = self.here.relative(path).display().to_string();
        let bytes = read_bytes(path, &name, manifest::MAX_LEN)?;
        let source = decode(&bytes, name, Encoding::of(&bytes, &[]))?;
        toml::parse(&source.text).and_then(|root| config(&root, folder)).map_err(|fault| unreadable(&source, &fault))
    }
}

fn config(root: &Node, folder: &Path) -> Result<Config, Fault> {
    let mut config = Config::default();
    for member @ Member { key, node } in root.members() {
        match key.text() {
            "select" => config.selection.select = Some(rules_in(list(node)?)?),
            "extend-select" => config.selection.extend = rules_in(list(node)?)?,
            "ignore" => config.selection.ignore = rules_in(list(node)?)?,
            "exclude" => config.excluded = Some(Rc::new(globs(list(node)?, folder)?)),
            "advisories" => config.advisories = Some(paths::joined(folder, string(node)?)),
            "allow" => {
                config.allowances = list(node)?.iter().map(|it| allowance(it, folder)).collect::<Result<_, _>>()?
            }
            _ => return Err(unknown_key(member, &KEYS)),
        }
    }
    Ok(config)
}

fn allowance(table: &Node, folder: &Path) -> Result<Allowance, Fault> {
    let (mut allowance, mut has_reason) = (Allowance::default(), false);
    for member @ Member { key, node } in table.members() {
        match key.text() {
            "rule" => allowance.rules = Some(rules_in(std::slice::from_ref(node))?),
            "path" => allowance.paths = Some(globs(std::slice::from_ref(node), folder)?),
            "package" => allowance.package = Some(string(node)?.to_owned()),
            "advisory" => allowance.advisory = Some(string(node)?.to_owned()),
            "reason" => has_reason = !string(node)?.trim().is_empty(),
            _ => return Err(unknown_key(member, &ALLOW_KEYS)),
        }
    }
    if !has_reason {
        Err(Fault::new(table.span.clone(), "an `[[allow]]` table needs a `reason`"))
    } else if table.members().len() == 1 {
        Err(Fault::new(table.span.clone(), "an `[[allow]]` table needs a `rule`, `path`, `package` or `advisory`"))
    } else {
        Ok(allowance)
    }
}

fn rules_in(names: &[Rc<Node>]) -> Result<Vec<Rule>, Fault> {
    let named = |node: &Rc<Node>| rules::named(string(node)?).map_err(|cause| Fault::new(node.span.clone(), cause));
    Ok(names.iter().map(named).collect::<Result<Vec<_>, _>>()?.concat())
}

fn globs(patterns: &[Rc<Node>], folder: &Path) -> Result<Globs, Fault> {
    let texts = patterns.iter().map(|node| string(node)).collect::<Result<Vec<_>, _>>()?;
    let span = |index: usize| patterns.get(index).map(|node| node.span.clone()).unwrap_or_default();
    Globs::new(folder, texts).map_err(|(index, cause)| Fault::new(span(index), cause))
}

fn list(node: &Node) -> Result<&[Rc<Node>], Fault> {
    if let Shape::List(items) = &node.shape { Ok(items) } else { Err(misshapen(node, "a list")) }
}

fn string(node: &Node) -> Result<&str, Fault> {
    node.text().ok_or_else(|| misshapen(node, "a string"))
}

fn misshapen(node: &Node, wanted: &str) -> Fault {
    Fault::new(node.span.clone(), format!("this is {}, and must be {wanted}", node.shape.name()))
}

fn unknown_key(Member { key, .. }: &Member, known: &[&str]) -> Fault {
    let hint = did_you_mean(key.text(), known).unwrap_or_else(|| format!("the keys are {}", known.join(", ")));
    Fault::new(key.whole(), format!("there is no key `{}`; {hint}", key.text()))
}
