//! Both version types as PostgreSQL text.

use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, ToSql, Type, to_sql_checked};

use super::stored_version;
use crate::{RelaxedVersion, Version};

type Outcome<T> = Result<T, Box<dyn std::error::Error + Sync + Send>>;

macro_rules! as_text {
    ($type:ty, $write:ident, $read:expr) => {
        impl ToSql for $type {
            fn to_sql(&self, column: &Type, out: &mut BytesMut) -> Outcome<IsNull> {
                <&str>::to_sql(&self.$write().as_ref(), column, out)
            }

            fn accepts(column: &Type) -> bool {
                <&str as ToSql>::accepts(column)
            }

            to_sql_checked!();
        }

        impl FromSql<'_> for $type {
            fn from_sql(column: &Type, raw: &[u8]) -> Outcome<Self> {
                $read(<&str>::from_sql(column, raw)?)
            }

            fn accepts(column: &Type) -> bool {
                <&str as FromSql>::accepts(column)
            }
        }
    };
}

as_text!(Version, stored_text, |text| Ok(stored_version(text)?));
as_text!(RelaxedVersion, as_str, |text| Ok(RelaxedVersion::new(text)));
