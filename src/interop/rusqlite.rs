//! Both version types as SQLite text.

use rusqlite::types::{Assign, FromSql, FromSqlError, FromSqlResult, ToSql, ValueRef};

use super::stored_version;
use crate::{RelaxedVersion, Version};

impl ToSql for Version {
    fn to_sql(&self, target: Assign<'_>) -> rusqlite::Result<()> {
        self.stored_text().as_ref().to_sql(target)
    }
}

impl FromSql for Version {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        stored_version(value.as_str()?).map_err(|message| FromSqlError::Other(message.into()))
    }
}

impl ToSql for RelaxedVersion {
    fn to_sql(&self, target: Assign<'_>) -> rusqlite::Result<()> {
        self.as_str().to_sql(target)
    }
}

impl FromSql for RelaxedVersion {
    fn column_result(value: ValueRef<'_>) -> FromSqlResult<Self> {
        value.as_str().map(Self::new)
    }
}
