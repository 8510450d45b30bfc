//! A set as an SQL predicate over a column of [sort keys](crate::Dialect::sort_key).
//!
//! The column must compare bytewise: SQLite's default does, and PostgreSQL's `COLLATE "C"`. An
//! ordinary index on it then serves the predicate.
//!
//! ```
//! use verset::Dialect;
//! use verset::sql::{Column, Database};
//!
//! let column = Column::new(Database::Postgres, "key", Dialect::Npm);
//! let predicate = column.predicate(Dialect::Npm.parse("^1.2.3")?.set())?;
//! assert_eq!(predicate.sql(), r#"("key" >= $2 AND "key" < $3 AND "key" LIKE $1)"#);
//! assert_eq!(predicate.parameters(), ["%;", ";1.2.3;", ";2.0.0;"]);
//! # Ok::<(), verset::Error>(())
//! ```

use crate::diagnostic::{Error, Mistake};
use crate::dialect::Dialect;
use crate::set::VersionSet;
use crate::version::{KeyRange, Scheme};

/// Twice as many parameters stay well below the 32,766 that both databases and their drivers take.
const MAX_INTERVALS: usize = 10_000;
/// From this many alternatives on, SQLite without statistics reads the whole index, unless one range
/// around them all stands in front.
const NEEDS_HULL: usize = 3;

/// The database that a predicate is written for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Database {
    /// Placeholders are `?1`, `?2` and so on.
    Sqlite,
    /// Placeholders are `$1`, `$2` and so on.
    Postgres,
}

/// A column of sort keys.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Column {
    database: Database,
    path: Vec<String>,
    dialect: Dialect,
    first_parameter: usize,
}

/// An expression for a `WHERE` clause, with the text parameters to bind to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Predicate {
    sql: String,
    parameters: Vec<String>,
}

impl Column {
    /// The column `name`, whose keys `dialect` made. Any name is safe: it is quoted as an identifier.
    pub fn new(database: Database, name: &str, dialect: Dialect) -> Self {
        Self { database, path: vec![name.to_owned()], dialect, first_parameter: 1 }
    }

    /// Qualifies the column with a table's name or alias, as a join may need.
    #[must_use]
    pub fn with_table(mut self, table: &str) -> Self {
        self.path.splice(..self.path.len() - 1, [table.to_owned()]);
        self
    }

    /// Numbers the placeholders from `first` instead of 1, for a query with parameters of its own.
    #[must_use]
    pub fn with_first_parameter(self, first: usize) -> Self {
        Self { first_parameter: first, ..self }
    }

    /// The predicate that selects exactly the rows whose version `set` contains. Refs and the keys
    /// of custom text are never selected.
    ///
    /// # Errors
    /// If the set is of another scheme than the column's dialect or has more than 10,000 intervals,
    /// a name is empty or holds a NUL, or the first parameter is not between 1 and 10,000.
    pub fn predicate(&self, set: &VersionSet) -> Result<Predicate, Error> {
        let bad = |cause: String| Err(Error::unplaced(Mistake::BadQuery(cause)));
        let count: usize = set.lanes().iter().map(|lane| lane.len()).sum();
        if count > MAX_INTERVALS {
            return bad(format!("it has {count} intervals, and the limit is {MAX_INTERVALS}"));
        } else if self.path.iter().any(|name| name.is_empty() || name.contains('\0')) {
            return bad("a name is empty or holds a NUL".to_owned());
        } else if !(1..=MAX_INTERVALS).contains(&self.first_parameter) {
            return bad(format!("the first parameter's number must be between 1 and {MAX_INTERVALS}"));
        } else if self.dialect.scheme().zip(set.scheme()).is_some_and(|(own, other)| own != other && count > 0) {
            return bad(format!(
                "its versions are {}'s, and the column has the keys of {}",
                set.scheme().unwrap_or_default(),
                self.dialect
            ));
        } else if count == 0 {
            return Ok(Predicate { sql: "(1 = 0)".to_owned(), parameters: Vec::new() });
        }

        let mut predicate = Predicate { sql: String::new(), parameters: Vec::new() };
        let mut bind = |value: String| {
            predicate.parameters.push(value);
            let sigil = if self.database == Database::Sqlite { '?' } else { '$' };
            format!("{sigil}{}", self.first_parameter + predicate.parameters.len() - 1)
        };
        let (column, ranges) = (self.quoted(), self.key_ranges(set));
        let pattern = ranges.iter().find_map(|range| range.last).map(|(last, _)| bind(format!("%{last}")));
        let bounds: Vec<_> =
            ranges.iter().map(|range| [&range.start, &range.end].map(|key| bind(key.clone()))).collect();
        let between = |start: &str, end: &str| format!("{column} >= {start} AND {column} < {end}");
        let mut terms = Vec::new();
        for (range, [start, end]) in ranges.iter().zip(&bounds) {
            terms.push(match range.last.zip(pattern.as_ref()) {
                Some(((_, true), pattern)) => format!("({} AND {column} LIKE {pattern})", between(start, end)),
                Some(((_, false), pattern)) => format!("({} AND {column} NOT LIKE {pattern})", between(start, end)),
                None => format!("({})", between(start, end)),
            });
        }
        let mut sql = any_of(&terms);
        if ranges.len() >= NEEDS_HULL {
            let lowest = (0..ranges.len()).min_by_key(|&index| &ranges[index].start).unwrap_or(0);
            let highest = (0..ranges.len()).max_by_key(|&index| &ranges[index].end).unwrap_or(0);
            sql = format!("({} AND {sql})", between(&bounds[lowest][0], &bounds[highest][1]));
        }
        Ok(Predicate { sql, ..predicate })
    }

    fn quoted(&self) -> String {
        // SQLite would take an unknown name in double quotes for a string, and say nothing.
        let quote = if self.database == Database::Sqlite { "`" } else { "\"" };
        let names = self.path.iter().map(|name| [quote, &name.replace(quote, &quote.repeat(2)), quote].concat());
        names.collect::<Vec<_>>().join(".")
    }

    fn key_ranges(&self, set: &VersionSet) -> Vec<KeyRange> {
        // The full set on a column of `vers` keys is of every scheme.
        let only = set.scheme().or(self.dialect.scheme());
        let mut ranges = Vec::new();
        for rules in Scheme::ALL.iter().filter(|&&it| only.is_none_or(|only| it == only)).map(|it| it.rules()) {
            for &lane in rules.lanes() {
                let keys = |interval| rules.sort_keys(interval, lane, self.dialect.description().order);
                ranges.extend(set.lane(lane).intervals().iter().map(keys));
            }
        }
        ranges
    }
}

/// The terms in a balanced tree of `OR`, because SQLite limits an expression's depth.
fn any_of(terms: &[String]) -> String {
    match terms {
        [one] => one.clone(),
        _ => {
            let (left, right) = terms.split_at(terms.len() / 2);
            format!("({} OR {})", any_of(left), any_of(right))
        }
    }
}

impl Predicate {
    /// The expression, in parentheses.
    pub fn sql(&self) -> &str {
        &self.sql
    }

    /// The values for its placeholders, in the order of their numbers.
    pub fn parameters(&self) -> &[String] {
        &self.parameters
    }
}
