//! The lines to measure on: those of a folder that the user names, or generated ones.

use std::path::Path;

pub struct Corpus {
    pub npm_versions: Vec<String>,
    pub npm_constraints: Vec<String>,
    pub cargo_versions: Vec<String>,
    pub cargo_constraints: Vec<String>,
    pub pypi_versions: Vec<String>,
    pub pypi_constraints: Vec<String>,
    pub maven_versions: Vec<String>,
    pub gem_versions: Vec<String>,
    pub deb_versions: Vec<String>,
    pub rpm_versions: Vec<String>,
}

impl Corpus {
    pub fn read(folder: &Path) -> Self {
        let lines = |name: &str| {
            let text = std::fs::read_to_string(folder.join(name))
                .unwrap_or_else(|error| panic!("cannot read {name}: {error}"));
            text.lines().map(str::to_owned).collect()
        };
        Self {
            npm_versions: lines("npm.versions"),
            npm_constraints: lines("npm.constraints"),
            cargo_versions: lines("cargo.versions"),
            cargo_constraints: lines("cargo.constraints"),
            pypi_versions: lines("pypi.versions"),
            pypi_constraints: lines("pypi.constraints"),
            maven_versions: lines("maven.versions"),
            gem_versions: lines("gem.versions"),
            deb_versions: lines("deb.versions"),
            rpm_versions: lines("rpm.versions"),
        }
    }

    /// Lines in about the proportions that public manifests and lock files have.
    pub fn generate() -> Self {
        let mut random = Random::new();
        let mut lines = |count, line: fn(&mut Random) -> String| (0..count).map(|_| line(&mut random)).collect();
        Self {
            npm_versions: lines(5000, Random::version),
            cargo_versions: lines(2500, Random::version),
            npm_constraints: lines(7000, |random| match random.below(100) {
                0..50 => format!("^{}", random.version()),
                50..80 => random.version(),
                80..86 => format!("~{}", random.release()),
                86..92 => format!(">={}.{}", random.below(20), random.below(20)),
                92..94 => format!(">={} <30", random.release()),
                _ => format!("^{} || ^{} || >=25", random.release(), random.release()),
            }),
            cargo_constraints: lines(2500, |random| match random.below(100) {
                0..45 => random.version(),
                45..55 => format!("{}.{}", random.below(3), random.below(30)),
                55..75 => format!("={}", random.release()),
                75..92 => format!(">= {}", random.version()),
                _ => format!(">= {}, < 30.0.0", random.release()),
            }),
            pypi_versions: lines(10_000, |random| random.suffixed(["rc", "b", ".post", ".dev"])),
            pypi_constraints: lines(7000, |random| match random.below(100) {
                0..40 => format!("=={}", random.release()),
                40..65 => format!(">={}", random.release()),
                65..70 => format!("~={}", random.release()),
                _ => format!(">={},<30.1", random.release()),
            }),
            maven_versions: lines(10_000, |random| random.suffixed(["-RC", "-M", "-", ".Final-"])),
            gem_versions: lines(3500, |random| random.suffixed([".rc", ".beta", ".pre.", "."])),
            deb_versions: lines(3000, |random| random.suffixed(["+dfsg", "~rc", "+git", "+ds"]) + "-1"),
            rpm_versions: lines(3000, |random| {
                format!("{}-{}.el9_{}", random.release(), random.below(40), random.below(6))
            }),
        }
    }
}

/// A seeded xorshift generator, so that each run has the same input.
pub struct Random(u64);

impl Random {
    pub fn new() -> Self {
        Self(0x9e37_79b9_7f4a_7c15)
    }

    pub fn below(&mut self, limit: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 16) as usize % limit
    }

    pub fn shuffled<T>(&mut self, mut items: Vec<T>) -> Vec<T> {
        (1..items.len()).rev().for_each(|index| items.swap(index, self.below(index + 1)));
        items
    }

    fn release(&mut self) -> String {
        let [major, minor, patch] = [24, 40, 30].map(|limit| self.below(limit).min(self.below(limit)));
        format!("{major}.{minor}.{patch}")
    }

    /// A release, and one time in five a numbered suffix.
    fn suffixed(&mut self, suffixes: [&str; 4]) -> String {
        match suffixes.get(self.below(20)) {
            Some(suffix) => format!("{}{suffix}{}", self.release(), self.below(9)),
            None => self.release(),
        }
    }

    fn version(&mut self) -> String {
        match self.below(100) {
            0..90 => self.release(),
            _ => format!("{}-{}.{}", self.release(), ["alpha", "beta", "rc", "next"][self.below(4)], self.below(20)),
        }
    }
}
