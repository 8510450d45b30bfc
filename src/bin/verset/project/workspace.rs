//! The packages that are installed together, and what they ask of each other.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use verset::Constraint;

use super::members::Patterns;
use super::{Document, Project, paths};
use crate::manifest::{Entry, Format, Kind, Link, Origin, Request};
use crate::report::Place;

pub struct Workspace {
    /// The manifest that declares it.
    pub root: Rc<Document>,
    /// With the package in the root's folder, if there is one.
    members: Vec<Rc<Document>>,
    folders: HashSet<PathBuf>,
    by_name: HashMap<String, Vec<Rc<Document>>>,
    /// The index of the root's entry, by its catalog and its name.
    catalogs: HashMap<(String, String), usize>,
    demands: OnceCell<HashMap<String, Vec<Demand>>>,
}

/// What a package asks for, with any reference to a catalog followed.
#[derive(Clone, Copy)]
pub struct Dependency<'a> {
    /// As the package itself puts it.
    pub request: &'a Request,
    pub entry: &'a Entry,
    /// The manifest in which the entry stands.
    pub holder: &'a Document,
    pub link: Option<&'a Link>,
}

/// One range that members ask for, and the first place where one does.
pub struct Demand {
    pub constraint: Constraint,
    pub count: usize,
    pub place: Place,
}

impl Workspace {
    /// The workspace that a file in `folder` declares.
    pub fn read(project: &Project<'_>, folder: &Path, format: &Format) -> Option<Self> {
        let mut candidates = format.workspace_files.iter().filter_map(|name| project.neighbour(&folder.join(name)));
        let root = candidates.find(|document| document.manifest.members.is_some())?;
        let (declared, file) = root.manifest.members.as_ref().zip(format.package_file)?;
        let patterns = Patterns::new(folder, &declared.globs);
        let is_implied = |member: &PathBuf| member.starts_with(folder) && patterns.verdict(member) != Some(false);

        let mut pending: Vec<_> = patterns.folders().into_iter().rev().chain([folder.to_owned()]).collect();
        let (mut members, mut folders) = (Vec::new(), HashSet::new());
        while let Some(member) = pending.pop() {
            let path = member.join(file);
            let Some(document) = folders.insert(member).then(|| project.neighbour(&path)).flatten() else { continue };
            if declared.follows_paths {
                pending.extend(path_dependencies(&document).filter(is_implied));
            }
            members.push(document);
        }

        let mut by_name = HashMap::<_, Vec<_>>::new();
        for (member, name) in members.iter().filter_map(|member| Some((member, member.manifest.name.clone()?))) {
            by_name.entry(name).or_default().push(Rc::clone(member));
        }
        let catalogued = root.manifest.entries.iter().zip(0..).filter(|(entry, _)| entry.request.kind == Kind::Catalog);
        let key = |request: &Request| (request.group.clone().unwrap_or_default(), request.name().to_owned());
        let catalogs = catalogued.map(|(entry, index)| (key(&entry.request), index)).collect();
        Some(Self { root, members, folders, by_name, catalogs, demands: OnceCell::new() })
    }

    pub fn has(&self, folder: &Path) -> bool {
        self.folders.contains(folder)
    }

    /// The member of this name, unless there are several.
    pub fn member(&self, name: &str) -> Option<&Rc<Document>> {
        if let [only] = &self.by_name.get(name)?[..] { Some(only) } else { None }
    }

    /// The ranges by which members install a package from its registry, the most common first.
    pub fn demands(&self, package: &str) -> &[Demand] {
        self.demands
            .get_or_init(|| self.all_demands())
            .get(&(self.root.format.normalize)(package))
            .map_or(&[], Vec::as_slice)
    }

    fn all_demands(&self) -> HashMap<String, Vec<Demand>> {
        let (mut demands, mut known) = (HashMap::<String, Vec<Demand>>::new(), HashMap::new());
        let all = self.members.iter().flat_map(|member| dependencies(member, Some(self)));
        for Dependency { entry, holder, .. } in all.filter(Dependency::is_from_registry) {
            let package = (holder.format.normalize)(&entry.request.package);
            let list = demands.entry(package.clone()).or_default();
            let index = *known.entry((package, entry.value.text())).or_insert_with(|| {
                let constraint = entry.constraint(holder.format.dialect)?;
                list.push(Demand { constraint, count: 0, place: holder.place(entry.value.whole(), "") });
                Some(list.len() - 1)
            });
            index.into_iter().for_each(|index| list[index].count += 1);
        }
        demands.values_mut().for_each(|list| list.sort_by_key(|demand| Reverse(demand.count)));
        demands
    }
}

/// The document's own entries, and then those that it refers to in its workspace's catalogs.
pub fn dependencies<'a>(
    document: &'a Document,
    workspace: Option<&'a Workspace>,
) -> impl Iterator<Item = Dependency<'a>> {
    let own = |entry: &'a Entry| Dependency { request: &entry.request, entry, holder: document, link: None };
    let linked = move |link: &'a Link| {
        let (workspace, catalog) = workspace.zip(link.catalog.clone())?;
        let index = workspace.catalogs.get(&(catalog, link.request.name().to_owned()))?;
        let entry = &workspace.root.manifest.entries[*index];
        Some(Dependency { request: &link.request, entry, holder: &workspace.root, link: Some(link) })
    };
    document.manifest.entries.iter().map(own).chain(document.manifest.links.iter().filter_map(linked))
}

impl Dependency<'_> {
    /// Whether the package is always installed from its registry, and under its own name.
    pub fn is_from_registry(&self) -> bool {
        let is_installed = matches!(self.request.kind, Kind::Runtime | Kind::Optional | Kind::Dev | Kind::Build);
        let Request { origin, alias, .. } = &self.entry.request;
        is_installed && self.request.marker.is_none() && *origin == Origin::Registry && alias.is_none()
    }
}

fn path_dependencies(document: &Document) -> impl Iterator<Item = PathBuf> {
    let entries = document.manifest.entries.iter().map(|entry| &entry.request);
    let requests = entries.chain(document.manifest.links.iter().map(|link| &link.request));
    requests.filter_map(|request| match &request.origin {
        Origin::Path(path) if request.kind != Kind::Override => Some(paths::joined(document.folder(), path)),
        _ => None,
    })
}
