//! The text of the next version.

use super::{Counter, Finishing, Habit, Part, Prerelease, Revision};
use crate::dialect::Description;
use crate::version::{Version, digits};

/// A version's text, as its dialect's habit divides it.
pub(super) struct Parts<'a> {
    habit: Habit,
    tool: &'static str,
    version: &'a Version,
    /// A `v`, and an epoch.
    prefix: &'a str,
    numbers: Vec<String>,
    /// What follows the numbers, with its sign, up to the packager's revision or the build metadata.
    pub suffix: String,
    /// The packager's revision, without its `-`.
    packaging: Option<String>,
    pub is_prerelease: bool,
}

/// A text, or why there is none.
type Next = Result<String, String>;

impl<'a> Parts<'a> {
    pub fn of(version: &'a Version, description: &Description) -> Self {
        let (anatomy, habit) = (version.0.anatomy(), description.habit);
        let tail = &anatomy.tail[..anatomy.tail.len() - anatomy.build.map_or(0, |build| build.len() + 1)];
        let packaged = tail.rsplit_once('-').filter(|_| matches!(habit.revision, Revision::Packaging(_)));
        let (suffix, packaging) = packaged.map_or((tail, None), |(suffix, packaging)| (suffix, Some(packaging)));
        Self {
            habit,
            tool: description.grammar.tool,
            version,
            prefix: anatomy.prefix.trim_start_matches(['=', ' ']),
            numbers: anatomy.numbers().map(str::to_owned).collect(),
            suffix: suffix.to_owned(),
            packaging: packaging.map(str::to_owned),
            is_prerelease: habit.prerelease.is_some() && version.is_prerelease(),
        }
    }

    pub fn epoch(&self) -> &str {
        digits::without_zeros(self.prefix.trim_matches(|c: char| !c.is_ascii_digit())).trim_start_matches('0')
    }

    /// The number at `index`, or 0.
    pub fn number(&self, index: usize) -> &str {
        self.numbers.get(index).map_or("0", |number| digits::without_zeros(number))
    }

    pub fn count(&self) -> usize {
        self.numbers.len()
    }

    pub fn next(mut self, part: Part, pre: Option<&str>) -> Next {
        if self.numbers.is_empty() && !self.version.as_str().is_empty() {
            return Err("it does not start with a number".to_owned());
        }
        match (part, self.habit.revision) {
            (Part::Major, _) => self.raise_number(0, pre)?,
            (Part::Minor, _) => self.raise_number(1, pre)?,
            (Part::Patch, _) => self.raise_number(2, pre)?,
            (Part::Revision, Revision::FourthNumber) => self.raise_number(3, pre)?,
            (Part::Revision, Revision::None) => return Err(format!("{} has no revisions", self.tool)),
            (Part::Revision | Part::Release, _) if pre.is_some() => {
                return Err("it takes no pre-release's name".to_owned());
            }
            (Part::Revision, Revision::Suffix) => {
                let first = if self.suffix.is_empty() { "-1" } else { ".1" };
                self.suffix = counted_on(&self.suffix, Counter::Last).unwrap_or(self.suffix + first);
            }
            (Part::Revision, Revision::Packaging(counter)) => {
                let packaging = self.packaging.take().unwrap_or_else(|| "0".to_owned());
                self.packaging = Some(counted_on(&packaging, counter).unwrap_or(packaging + "1"));
            }
            (Part::Prerelease, _) => self.raise_prerelease(pre)?,
            (Part::Release, _) => self.finish()?,
        }
        self.numbers.resize(self.numbers.len().max(self.habit.fewest_numbers), "0".to_owned());
        let packaging = self.packaging.map(|it| format!("-{it}")).unwrap_or_default();
        Ok([self.prefix, &self.numbers.join("."), &self.suffix, &packaging].concat())
    }

    fn raise_number(&mut self, index: usize, pre: Option<&str>) -> Result<(), String> {
        let finishes = match self.habit.finishing {
            _ if !self.is_prerelease || pre.is_some() => false,
            Finishing::Never => false,
            Finishing::Patch => index == 2,
            Finishing::Any => (index + 1..self.count()).all(|later| self.number(later) == "0"),
        };
        // Where a missing revision sorts below revision 0, that is the next one.
        let is_first_revision = index == 3 && self.version.next_revision().is_ok_and(|it| it.revision() == Some(0));
        let count = if self.habit.keeps_count { self.count() } else { 0 };
        self.numbers.resize(index + 1, "0".to_owned());
        if !finishes && !is_first_revision {
            // A month or a day keeps its two digits.
            let width = self.numbers[index].len();
            self.numbers[index] = format!("{:0>width$}", digits::next(&self.numbers[index]));
        }
        self.numbers.resize(count.max(index + 1), "0".to_owned());

        let is_variant = self.habit.keeps_variant && !self.is_prerelease && !self.suffix.contains(char::is_numeric);
        match pre {
            Some(name) => self.suffix = self.style()?.named(name),
            None if is_variant => {}
            None => self.suffix.clear(),
        }
        self.restart_packaging();
        Ok(())
    }

    fn raise_prerelease(&mut self, pre: Option<&str>) -> Result<(), String> {
        let style = self.style()?;
        if !self.is_prerelease {
            self.raise_number(2, None)?;
            self.suffix = pre.map_or(style.unnamed.to_owned(), |name| style.named(name));
            return Ok(());
        }
        self.suffix = match (pre.filter(|name| !self.is_named(name, style)), self.counted_suffix(style)) {
            (Some(name), _) => style.named(name),
            (None, Some(counted)) => counted,
            _ if self.suffix.eq_ignore_ascii_case(style.unnamed) => return Err("it has no count to raise".to_owned()),
            _ => [&self.suffix, style.joint, style.first].concat(),
        };
        self.restart_packaging();
        Ok(())
    }

    /// Whether the suffix starts with `name` as a whole word. Outside SemVer, `RC` is `rc` and `a` is `alpha`.
    fn is_named(&self, name: &str, style: Prerelease) -> bool {
        let suffix = self.suffix.trim_start_matches(|c: char| !c.is_alphanumeric());
        if !style.joint.is_empty() {
            return suffix.strip_prefix(name).is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
        }
        let in_full = |word: &str| match &*word.to_ascii_lowercase() {
            "a" => "alpha".to_owned(),
            "b" => "beta".to_owned(),
            other => other.to_owned(),
        };
        suffix.split(|c: char| !c.is_alphabetic()).next().map(in_full) == Some(in_full(name))
    }

    /// The suffix with its count raised, if it has one.
    fn counted_suffix(&self, style: Prerelease) -> Option<String> {
        if style.joint != "." {
            return counted_on(&self.suffix, Counter::Last);
        }
        // In SemVer `rc10` is below `rc9`, so only an identifier that is a number counts.
        let mut identifiers: Vec<_> = self.suffix.strip_prefix('-')?.split('.').map(str::to_owned).collect();
        let count = identifiers.iter_mut().rfind(|it| digits::is_numeric(it))?;
        *count = digits::next(count);
        Some(format!("-{}", identifiers.join(".")))
    }

    fn finish(&mut self) -> Result<(), String> {
        self.style()?;
        if !self.is_prerelease {
            return Err("it is no pre-release".to_owned());
        }
        // The release of `1.0.post1.dev2` is `1.0.post1`: the longest start that is no pre-release.
        let start = [self.prefix, &self.numbers.join(".")].concat();
        let is_release = |&end: &usize| {
            let shorter = self.version.scheme().version(&[&start, &self.suffix[..end]].concat());
            shorter.is_some_and(|it| !it.is_prerelease() && it > *self.version && it.0.anatomy().suffix.is_some())
        };
        let ends = self.suffix.rmatch_indices(['.', '-', '~']).map(|(end, _)| end);
        let kept = ends.filter(|&end| end > 0).find(is_release).unwrap_or(0);
        self.suffix.truncate(kept);
        self.restart_packaging();
        Ok(())
    }

    fn style(&self) -> Result<Prerelease, String> {
        self.habit.prerelease.ok_or_else(|| format!("{} has no pre-releases", self.tool))
    }

    /// A new upstream version is packaged for the first time. RPM's `.el9` stays.
    fn restart_packaging(&mut self) {
        if let Some(packaging) = &mut self.packaging {
            let keeps_rest = self.habit.revision == Revision::Packaging(Counter::First);
            let rest = packaging.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
            *packaging = if keeps_rest && !rest.is_empty() { format!("1.{rest}") } else { "1".to_owned() };
        }
    }
}

impl Prerelease {
    fn named(self, name: &str) -> String {
        let unnamed = self.unnamed.trim_start_matches(|c: char| !c.is_alphanumeric());
        // Maven's `SNAPSHOT` has no count.
        let is_whole = unnamed.bytes().all(|byte| byte.is_ascii_alphabetic()) && unnamed.eq_ignore_ascii_case(name);
        // PEP 440 writes `1.0rc1`, but `1.0.dev1`.
        let sign = if self.sign.is_empty() && name == "dev" { "." } else { self.sign };
        if is_whole { self.unnamed.to_owned() } else { [sign, name, self.joint, self.first].concat() }
    }
}

/// `text` with one of its numbers raised, if it has any.
fn counted_on(text: &str, counter: Counter) -> Option<String> {
    let is_digit = |c: char| c.is_ascii_digit();
    let within = if counter == Counter::First { text.find(is_digit) } else { text.rfind(is_digit) }?;
    let before = text[..within].trim_end_matches(is_digit);
    let after = text[within..].trim_start_matches(is_digit);
    Some([before, &digits::next(&text[before.len()..text.len() - after.len()]), after].concat())
}
