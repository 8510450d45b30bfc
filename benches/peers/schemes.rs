//! The rows of the schemes other than SemVer.

use std::hint::black_box;

use verset::{Constraint, Dialect};

use crate::corpus::Corpus;
use crate::race::{Contestant, Race};
use crate::{counting, keeping, parsed, sample};

pub fn run(race: &Race, corpus: &Corpus) {
    let lines = readable(&corpus.pypi_versions, Dialect::Pypi, |line| line.parse::<uv_pep440::Version>().is_ok());
    let contestants = vec![
        ours(&lines, Dialect::Pypi),
        sorting("pep440_rs", &lines, |line| line.parse::<pep440_rs::Version>().ok()),
        sorting("uv-pep440", &lines, |line| line.parse::<uv_pep440::Version>().ok()),
    ];
    race.row("read and sort PEP 440 versions", 1.0, lines.len(), contestants);
    specifiers(race, corpus, &sample(&lines, 500));

    // Maven's own order has cycles among versions with words, and Rust's sort may panic on those.
    let lines = readable(&corpus.maven_versions, Dialect::Maven, |line| !line.contains(char::is_alphabetic));
    let peer = sorting("mvn_version", &lines, |line| Some(mvn_version::ComparableVersion::new(line)));
    race.row("read and sort Maven versions", 0.5, lines.len(), vec![ours(&lines, Dialect::Maven), peer]);

    let read = |line: &str| line.parse::<gem_version::GemVersion>().ok();
    let lines = readable(&corpus.gem_versions, Dialect::Gem, |line| read(line).is_some());
    let peer = sorting("gem_version", &lines, read);
    race.row("read and sort RubyGems versions", 0.5, lines.len(), vec![ours(&lines, Dialect::Gem), peer]);

    let read = |line: &str| line.parse::<debversion::Version>().ok();
    let lines = readable(&corpus.deb_versions, Dialect::Deb, |line| read(line).is_some());
    let peer = sorting("debversion", &lines, read);
    race.row("read and sort Debian versions", 0.5, lines.len(), vec![ours(&lines, Dialect::Deb), peer]);

    let lines = readable(&corpus.rpm_versions, Dialect::Rpm, |_| true);
    let peer = sorting("rpm-version", &lines, |line| Some(rpm_version::Evr::parse(line)));
    race.row("read and sort RPM versions", 1.0, lines.len(), vec![ours(&lines, Dialect::Rpm), peer]);
}

fn specifiers(race: &Race, corpus: &Corpus, versions: &[String]) {
    let mut lines = corpus.pypi_constraints.clone();
    lines.retain(|line| Dialect::Pypi.parse(line).is_ok() && line.parse::<uv_pep440::VersionSpecifiers>().is_ok());
    let contestants = vec![
        keeping("verset", &lines, |line| Dialect::Pypi.parse(line)),
        keeping("pep440_rs", &lines, |line| line.parse::<pep440_rs::VersionSpecifiers>()),
        keeping("uv-pep440", &lines, |line| line.parse::<uv_pep440::VersionSpecifiers>()),
    ];
    race.row("parse a PEP 440 specifier", 1.3, lines.len(), contestants);

    let lines = sample(&lines, 1000);
    let ours = (parsed(&lines, |it| Dialect::Pypi.parse(it)), parsed(versions, |it| Dialect::Pypi.parse_version(it)));
    let (pep, uv) = (
        (parsed(&lines, str::parse), parsed(versions, str::parse)),
        (parsed(&lines, str::parse), parsed(versions, str::parse)),
    );
    let contestants = vec![
        counting("verset", &ours.0, &ours.1, Constraint::matches),
        counting("pep440_rs", &pep.0, &pep.1, pep440_rs::VersionSpecifiers::contains),
        counting("uv-pep440", &uv.0, &uv.1, uv_pep440::VersionSpecifiers::contains),
    ];
    race.row("match, PEP 440", 0.25, lines.len() * versions.len(), contestants);
}

/// The lines that both sides read, shuffled.
fn readable(lines: &[String], dialect: Dialect, peer_reads: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines = sample(lines, usize::MAX);
    lines.retain(|line| dialect.parse_version(line).is_ok() && peer_reads(line));
    lines
}

fn ours(lines: &[String], dialect: Dialect) -> Contestant<'_> {
    let pass = move || {
        let mut versions: Vec<_> = lines.iter().filter_map(|line| dialect.parse_version(line).ok()).collect();
        dialect.sort(&mut versions).expect("a total order");
        black_box(versions);
    };
    ("verset", Box::new(pass))
}

fn sorting<'a, V: Ord>(name: &'a str, lines: &'a [String], read: impl Fn(&'a str) -> Option<V> + 'a) -> Contestant<'a> {
    let pass = move || {
        let mut versions: Vec<_> = lines.iter().filter_map(|line| read(line)).collect();
        versions.sort();
        black_box(versions);
    };
    (name, Box::new(pass))
}
