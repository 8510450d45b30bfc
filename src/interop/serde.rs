//! The serde forms; `docs/storage.md` specifies them.

use std::fmt;

use serde::de::{self, Deserialize, Deserializer, MapAccess, Visitor};
use serde::ser::{self, Serialize, SerializeMap, Serializer};

use super::{invalid, stored_version};
use crate::syntax::MAX_LEN;
use crate::{Constraint, Dialect, Options, RelaxedVersion, Scheme, Version, VersionSet};

/// Takes a string and nothing else, so that a number such as `1.10` is never read through a float.
struct Text<T>(&'static str, fn(&str) -> Result<T, String>);

impl<T> Visitor<'_> for Text<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} as a string", self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.1(text).map_err(E::custom)
    }
}

macro_rules! as_string {
    ($type:ty, $expecting:literal, $read:expr) => {
        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_str(Text($expecting, $read))
            }
        }
    };
    ($type:ty, $expecting:literal, $read:expr, $write:expr) => {
        as_string!($type, $expecting, $read);

        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.serialize_str(&$write(self))
            }
        }
    };
}

as_string!(Version, "a version", stored_version, |it| Version::stored_text(it));
as_string!(RelaxedVersion, "a version", |text| Ok(RelaxedVersion::new(text)), RelaxedVersion::as_str);
as_string!(Dialect, "a dialect", |name| name.parse().map_err(|error| format!("{error}")), |it: &Dialect| it.name());
as_string!(VersionSet, "a set", |text| text.parse().map_err(|error| invalid("set", text, &error)));

impl Serialize for VersionSet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = match self.scheme().filter(|&scheme| scheme != Scheme::SemVer) {
            Some(scheme) => format!("{scheme}:{}", self.interval_text()),
            None => self.to_string(),
        };
        if text.len() > MAX_LEN {
            return Err(ser::Error::custom(
                "the set's text is longer than the limit of 1 MiB, so it could not be read back",
            ));
        }
        serializer.serialize_str(&text)
    }
}

const FIELDS: &[&str] = &["constraint", "dialect", "include_prerelease", "zero_padding", "loose"];

/// A map, so that options can be added later. Formats for people get a plain string for a native
/// constraint without options.
impl Serialize for Constraint {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if serializer.is_human_readable() && (self.dialect(), self.options()) == Default::default() {
            return serializer.serialize_str(self.as_str());
        }
        let options = self.options();
        let options = [
            (FIELDS[2], options.include_prerelease()),
            (FIELDS[3], options.zero_padding()),
            (FIELDS[4], options.loose()),
        ];
        let switched_on = options.iter().filter(|(_, on)| *on);
        let mut map = serializer.serialize_map(Some(2 + switched_on.clone().count()))?;
        map.serialize_entry(FIELDS[0], self.as_str())?;
        map.serialize_entry(FIELDS[1], &self.dialect())?;
        switched_on.clone().try_for_each(|(name, on)| map.serialize_entry(name, on))?;
        map.end()
    }
}

impl<'de> Deserialize<'de> for Constraint {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(ConstraintVisitor)
        } else {
            deserializer.deserialize_map(ConstraintVisitor)
        }
    }
}

struct ConstraintVisitor;

fn constraint<E: de::Error>(text: &str, dialect: Dialect, options: Options) -> Result<Constraint, E> {
    dialect.parse_with(text, options).map_err(|error| E::custom(invalid("constraint", text, &error)))
}

impl<'de> Visitor<'de> for ConstraintVisitor {
    type Value = Constraint;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a constraint as a string, or a map with `constraint` and `dialect`")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Constraint, E> {
        constraint(text, Dialect::default(), Options::new())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Constraint, A::Error> {
        let (mut text, mut dialect, mut options) = (None::<String>, Dialect::default(), Options::new());
        while let Some(key) = map.next_key::<String>()? {
            match FIELDS.iter().position(|&field| field == key) {
                Some(0) => text = Some(map.next_value()?),
                Some(1) => dialect = map.next_value()?,
                Some(2) => options = options.with_include_prerelease(map.next_value()?),
                Some(3) => options = options.with_zero_padding(map.next_value()?),
                Some(4) => options = options.with_loose(map.next_value()?),
                _ => return Err(de::Error::unknown_field(&key, FIELDS)),
            }
        }
        constraint(&text.ok_or_else(|| de::Error::missing_field(FIELDS[0]))?, dialect, options)
    }
}
