//! An order for build metadata, which SemVer leaves without one.

use std::cmp::Ordering;

use crate::version::Version;

/// A run of digits, or of anything else. Numbers sort first, as in a suffix.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Run<'a> {
    /// Without leading zeros, the longer number is the larger.
    Number {
        len: usize,
        digits: &'a [u8],
    },
    Text(&'a [u8]),
}

/// Breaking ties.
impl Version {
    /// Compares build metadata alone, with digits as numbers. A version without any comes first.
    ///
    /// ```
    /// use verset::Version;
    ///
    /// let (second, tenth): (Version, Version) = ("1.24.10+rke2r2".parse()?, "1.24.10+rke2r10".parse()?);
    /// assert_eq!(second, tenth);
    /// assert!(second.cmp(&tenth).then_with(|| second.cmp_build(&tenth)).is_lt());
    /// # Ok::<(), verset::Error>(())
    /// ```
    pub fn cmp_build(&self, other: &Self) -> Ordering {
        runs(self).cmp(runs(other))
    }
}

fn runs(version: &Version) -> impl Iterator<Item = Run<'_>> {
    let build = version.build().unwrap_or_default().as_bytes();
    build.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(|run| {
        if !run.iter().all(u8::is_ascii_digit) {
            return Run::Text(run);
        }
        let digits = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
        Run::Number { len: digits.len(), digits }
    })
}
