//! The JSON of a record. Its parts stay text until a package needs them.

use std::borrow::Cow;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use super::fault::Flaw;
use super::{Affected, Event};
use crate::diagnostic::quoted;

/// How much of `details` stands in for a missing summary, in characters.
const MAX_SUMMARY: usize = 200;

/// Text that is no OSV record.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, miette::Diagnostic)]
#[error("{cause}")]
#[diagnostic(code(verset::no_record))]
pub struct RecordError {
    cause: String,
}

/// A string, borrowed unless it has an escape.
#[derive(Deserialize)]
pub(super) struct Text<'a>(#[serde(borrow)] pub Cow<'a, str>);

#[derive(Deserialize)]
pub(super) struct Record<'a> {
    #[serde(borrow)]
    pub id: Text<'a>,
    modified: Option<IgnoredAny>,
    withdrawn: Option<Text<'a>>,
    summary: Option<&'a RawValue>,
    details: Option<&'a RawValue>,
    aliases: Option<&'a RawValue>,
    affected: Option<Vec<Entry<'a>>>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object")]
pub(super) struct Entry<'a> {
    #[serde(borrow)]
    package: Option<Name<'a>>,
    pub ranges: Option<&'a RawValue>,
    pub versions: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct Name<'a> {
    #[serde(borrow)]
    ecosystem: Option<Text<'a>>,
    name: Option<Text<'a>>,
}

#[derive(Deserialize)]
#[serde(expecting = "an object")]
struct Range<'a> {
    #[serde(borrow, rename = "type")]
    kind: Text<'a>,
    #[serde(default)]
    events: Vec<Step<'a>>,
}

/// An event. The schema gives each one key, but some writers put a start and its end together.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object")]
struct Step<'a> {
    #[serde(borrow)]
    introduced: Option<Text<'a>>,
    fixed: Option<Text<'a>>,
    last_affected: Option<Text<'a>>,
    limit: Option<Text<'a>>,
}

impl<'a> Record<'a> {
    pub fn read(json: &'a str) -> Result<Self, RecordError> {
        let error = |cause| Err(RecordError { cause });
        let json = json.trim_start_matches('\u{feff}');
        // serde would also take a list, for the fields in their order.
        if !json.trim_start().starts_with('{') {
            return error("it is no JSON object".to_owned());
        }
        match serde_json::from_str::<Self>(json) {
            Ok(record) if record.id.0.is_empty() => error("its `id` is empty".to_owned()),
            Ok(Self { modified: None, withdrawn: None, affected: None, .. }) => {
                error("it has neither `affected` nor `modified`".to_owned())
            }
            Ok(record) if record.entries().iter().any(Entry::is_half_named) => {
                error(format!("in {}: a package needs both `ecosystem` and `name`", quoted(&record.id.0)))
            }
            Ok(record) => Ok(record),
            Err(cause) => match serde_json::from_str::<Identified<'_>>(json) {
                Ok(Identified { id }) => error(format!("in {}: {}", quoted(&id.0), quoted(&cause.to_string()))),
                Err(_) => error(quoted(&cause.to_string())),
            },
        }
    }

    /// Its entries, unless it is withdrawn.
    pub fn entries(&self) -> &[Entry<'a>] {
        let is_withdrawn = self.withdrawn.as_ref().is_some_and(|time| !time.0.is_empty());
        self.affected.as_deref().filter(|_| !is_withdrawn).unwrap_or_default()
    }

    pub fn summary(&self) -> String {
        let summary = optional::<String>(self.summary);
        if !summary.trim().is_empty() {
            return summary;
        }
        let details = optional::<String>(self.details);
        let mut lines = details.lines().map(str::trim);
        let mut first = lines.find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or_default().chars();
        let start: String = first.by_ref().take(MAX_SUMMARY).collect();
        if first.next().is_some() { start + "…" } else { start }
    }

    pub fn aliases(&self) -> Vec<String> {
        optional(self.aliases)
    }
}

impl Entry<'_> {
    /// Its ecosystem and name. An entry about a repository has no package, or in osv.dev's exports an empty one.
    pub fn package(&self) -> Option<(&str, &str)> {
        match &self.package {
            Some(Name { ecosystem: Some(ecosystem), name: Some(name) }) => Some((&ecosystem.0, &name.0)),
            _ => None,
        }
    }

    fn is_half_named(&self) -> bool {
        self.package.as_ref().is_some_and(|package| package.ecosystem.is_some() != package.name.is_some())
    }
}

/// Enough of a broken record to name it.
#[derive(Deserialize)]
struct Identified<'a> {
    #[serde(borrow)]
    id: Text<'a>,
}

/// A field on which no verdict depends. One of the wrong type must not cost the record.
fn optional<'a, T: Deserialize<'a> + Default>(field: Option<&'a RawValue>) -> T {
    field.and_then(|json| serde_json::from_str(json.get()).ok()).unwrap_or_default()
}

impl Step<'_> {
    fn events<'a>(&'a self) -> impl Iterator<Item = Event<'a>> {
        let text = |key: &'a Option<Text<'_>>| key.as_ref().map(|text| &*text.0);
        let events = [
            text(&self.introduced).map(Event::Introduced),
            text(&self.fixed).map(Event::Fixed),
            text(&self.last_affected).map(Event::LastAffected),
            text(&self.limit).map(Event::Limit),
        ];
        events.into_iter().flatten()
    }
}

/// Adds the `ranges` of an entry, and says whether it passed over one of commits.
pub(super) fn add_ranges(affected: &mut Affected, json: &str) -> bool {
    let mut has_commits = false;
    for range in list::<Range<'_>>(affected, "ranges", json) {
        let events: Vec<_> = range.events.iter().flat_map(Step::events).collect();
        match &*range.kind.0 {
            "ECOSYSTEM" => affected.add_range(&events, false),
            "SEMVER" => affected.add_range(&events, true),
            "GIT" => has_commits = true,
            other => affected.add_flaw(Flaw::UnknownType(other.to_owned())),
        }
    }
    has_commits
}

pub(super) fn add_versions(affected: &mut Affected, json: &str) {
    let texts = list::<Text<'_>>(affected, "versions", json);
    affected.add_versions(texts.iter().map(|text| &*text.0));
}

/// The items of a list. One that cannot be read is a fault, and the others still count.
fn list<'a, T: Deserialize<'a>>(affected: &mut Affected, key: &'static str, json: &'a str) -> Vec<T> {
    serde_json::from_str(json).unwrap_or_else(|error| {
        // Its position counts in this part alone.
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause).to_owned();
        affected.add_flaw(Flaw::Malformed { key, cause });
        let items: Vec<&RawValue> = serde_json::from_str(json).unwrap_or_default();
        items.into_iter().filter_map(|item| serde_json::from_str(item.get()).ok()).collect()
    })
}
