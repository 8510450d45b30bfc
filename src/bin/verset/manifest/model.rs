//! What a manifest says, in terms that all formats share.

use std::ops::Range;

use verset::lint::{Field, Linter, Rule, Severity};
use verset::{Constraint, Dialect, Options};

use super::{Style, Value};

#[derive(Default)]
pub struct Manifest {
    /// The name by which others ask for this package.
    pub name: Option<String>,
    pub version: Option<Value>,
    /// Whether its version is that of [`Members::version`].
    pub inherits_version: bool,
    /// Whether it says that it is never published.
    pub is_private: bool,
    /// In the order of the text, as are the flaws.
    pub entries: Vec<Entry>,
    pub links: Vec<Link>,
    pub flaws: Vec<Flaw>,
    /// Present if it is the root of a workspace.
    pub members: Option<Members>,
}

/// One constraint.
pub struct Entry {
    pub value: Value,
    pub request: Request,
    pub field: Field,
    pub options: Options,
    /// Whether an earlier entry has the same bytes, through an alias or a property.
    pub is_repeat: bool,
    /// False if the bytes also serve as something else, which a fix would change.
    pub is_fixable: bool,
}

/// A dependency whose constraint stands elsewhere.
pub struct Link {
    pub span: Range<usize>,
    pub request: Request,
    /// The workspace's catalog that holds it. Without one, it takes a member at whatever version that has.
    pub catalog: Option<String>,
}

/// What is asked for, and when.
#[derive(Clone)]
pub struct Request {
    /// As its registry knows it. For an engine that is its name, such as `node`.
    pub package: String,
    /// The name under which it is installed, if that is another.
    pub alias: Option<String>,
    pub kind: Kind,
    /// The extra, the group or the catalog that it belongs to.
    pub group: Option<String>,
    /// The condition under which it applies. Only its text is compared.
    pub marker: Option<String>,
    pub origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Runtime,
    /// Needed at run time, but the install goes on without it.
    Optional,
    Dev,
    /// Needed to build the package, and installed apart from the rest.
    Build,
    Peer,
    /// The platform: Node, Python, Kubernetes and the like.
    Engine,
    /// Declared in one place for others to refer to.
    Catalog,
    /// Takes the place of what others ask for.
    Override,
    /// Speaks of versions without asking for one, as the key of an override does.
    Mention,
}

/// Where the tool looks for a package.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The ecosystem's registry. Some tools take a workspace member that fits instead.
    Registry,
    /// A workspace member, and nowhere else.
    Workspace,
    /// This folder, from that of the manifest.
    Path(String),
    /// A copy in this folder, which the tool installs whatever its version is.
    Bundled(String),
    /// A repository or another registry.
    Elsewhere,
}

/// A place where a constraint belongs, and something is wrong around it.
pub struct Flaw {
    pub rule: Rule,
    pub severity: Severity,
    pub span: Range<usize>,
    pub message: String,
    pub package: Option<String>,
    /// What to write in place of the span, and whether that is safe.
    pub fix: Option<(String, bool)>,
}

/// The packages of a workspace.
#[derive(Default)]
pub struct Members {
    /// Globs of folders. One that starts with `!` takes folders out.
    pub globs: Vec<String>,
    /// Whether a folder below the root is a member as soon as a member depends on it by its path.
    pub follows_paths: bool,
    pub version: Option<Value>,
}

impl Entry {
    /// `linter`, told what the manifest says about this constraint.
    pub fn linter(&self, linter: &Linter) -> Linter {
        let linter = linter.clone().with_field(self.field).with_unquoted_yaml(self.value.style() == Style::YamlPlain);
        if self.options == Options::new() { linter } else { linter.with_options(self.options) }
    }

    /// The constraint, unless it is invalid or empty, which is a finding of its own.
    pub fn constraint(&self, dialect: Dialect) -> Option<Constraint> {
        dialect.parse_with(self.value.text(), self.options).ok().filter(|it| !it.set().is_empty())
    }

    #[must_use]
    pub(super) fn new(value: Value, request: Request, field: Field) -> Self {
        let is_fixable = value.style() != Style::Derived;
        Self { value, request, field, options: Options::new(), is_repeat: false, is_fixable }
    }
}

impl Request {
    pub(super) fn new(package: &str, kind: Kind) -> Self {
        Self { package: package.to_owned(), alias: None, kind, group: None, marker: None, origin: Origin::Registry }
    }

    /// The name under which the package is installed.
    pub fn name(&self) -> &str {
        self.alias.as_deref().unwrap_or(&self.package)
    }

    /// This request for `package`, which keeps the name that it had as an alias.
    pub(super) fn renamed(self, package: &str) -> Self {
        let alias = (package != self.package).then_some(self.package);
        Self { package: package.to_owned(), alias, ..self }
    }
}

impl Flaw {
    pub(super) fn of(&mut self, package: &str) -> &mut Self {
        self.package = Some(package.to_owned());
        self
    }

    pub(super) fn fix(&mut self, text: String, is_safe: bool) {
        self.fix = Some((text, is_safe));
    }
}
