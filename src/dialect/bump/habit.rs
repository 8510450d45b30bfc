//! How a dialect's users count on from a version.

/// What dialects differ in when they name the next version.
#[derive(Clone, Copy)]
pub(crate) struct Habit {
    pub finishing: Finishing,
    /// How many numbers it writes at least, and whether a fourth stays when an earlier one rises.
    pub fewest_numbers: usize,
    pub keeps_count: bool,
    /// `None` where no suffix marks a pre-release.
    pub prerelease: Option<Prerelease>,
    pub revision: Revision,
    /// Whether a word that marks no pre-release stays, as the `-jre` of Maven's `31.1-jre`.
    pub keeps_variant: bool,
}

/// Which steps from a pre-release end at its own release.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Finishing {
    Never,
    /// `1.2.3-rc` to `1.2.3`.
    Patch,
    /// Also `1.3.0-rc` to `1.3.0` for the minor, and so for the major.
    Any,
}

/// How a first pre-release is written: `sign`, its name, `joint` and `first`.
#[derive(Clone, Copy)]
pub(crate) struct Prerelease {
    pub sign: &'static str,
    pub joint: &'static str,
    pub first: &'static str,
    /// The whole suffix where no name is given.
    pub unnamed: &'static str,
}

/// What `revision` means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Revision {
    None,
    FourthNumber,
    /// The suffix, which a new version starts without.
    Suffix,
    /// A packager's count after the last `-`. It is the first or the last number there.
    Packaging(Counter),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Counter {
    First,
    Last,
}

impl Habit {
    /// Three numbers, and pre-releases such as `-rc.0`.
    pub const SEMVER: Self = Self {
        finishing: Finishing::Never,
        fewest_numbers: 3,
        keeps_count: false,
        prerelease: Some(Prerelease { sign: "-", joint: ".", first: "0", unnamed: "-0" }),
        revision: Revision::None,
        keeps_variant: false,
    };

    /// As many numbers as there were, and pre-releases that count from 1.
    pub const fn dotted(sign: &'static str, unnamed: &'static str) -> Self {
        Self {
            fewest_numbers: 1,
            keeps_count: true,
            prerelease: Some(Prerelease { sign, joint: "", first: "1", unnamed }),
            revision: Revision::FourthNumber,
            ..Self::SEMVER
        }
    }
}
