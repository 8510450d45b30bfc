//! verset beside its peers: `cargo bench --bench peers -- [--corpus FOLDER] [ROW]`. `docs/performance.md` has the method.

mod corpus;
mod race;
mod schemes;

use std::fs::File;
use std::hint::black_box;
use std::ops::Bound;
use std::process::{Command, Stdio};

use corpus::{Corpus, Random};
use race::{Contestant, Race};
use verset::lint::Linter;
use verset::{Constraint, Dialect, Lane, Version};

fn main() {
    let mut arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
    let (mut folder, mut race) = (None, Race { filter: String::new() });
    while let Some(argument) = arguments.next() {
        if argument == "--corpus" { folder = arguments.next() } else { race.filter = argument }
    }
    let mut corpus = folder.map_or_else(Corpus::generate, |folder| Corpus::read(folder.as_ref()));

    // Only lines that all sides accept are measured.
    for versions in [&mut corpus.npm_versions, &mut corpus.cargo_versions] {
        versions.retain(|it| {
            it.parse::<Version>().is_ok()
                && semver::Version::parse(it).is_ok()
                && nodejs_semver::Version::parse(it).is_ok()
        });
    }
    corpus.npm_constraints.retain(|it| {
        Dialect::Npm.parse(it).is_ok() && nodejs_semver::Range::parse(it).is_ok() && js_semver::Range::parse(it).is_ok()
    });
    corpus.cargo_constraints.retain(|it| Dialect::Cargo.parse(it).is_ok() && semver::VersionReq::parse(it).is_ok());

    race.header();
    parsing(&race, &corpus);
    matching(&race, &corpus);
    highest(&race, &corpus);
    choosing(&race, &corpus);
    intersecting(&race, &corpus);
    sorting(&race, &corpus);
    schemes::run(&race, &corpus);
    scaling(&race);
}

fn parsed<T, E: std::fmt::Debug>(lines: &[String], parse: impl Fn(&str) -> Result<T, E>) -> Vec<T> {
    lines.iter().map(|line| parse(line).expect("a valid line")).collect()
}

/// A pass that works on each input, keeps all results, and then drops them.
fn keeping<'a, I, T: 'a>(name: &'a str, inputs: &'a [I], work: impl Fn(&'a I) -> T + 'a) -> Contestant<'a> {
    let mut results = Vec::with_capacity(inputs.len());
    let pass = move || {
        results.extend(inputs.iter().map(|input| work(black_box(input))));
        black_box(&mut results).clear();
    };
    (name, Box::new(pass))
}

/// A pass that counts the matches of each constraint among the versions.
fn counting<'a, C, V>(
    name: &'a str,
    constraints: &'a [C],
    versions: &'a [V],
    matches: impl Fn(&C, &V) -> bool + 'a,
) -> Contestant<'a> {
    let pass = move || {
        for constraint in constraints {
            black_box(versions.iter().filter(|version| matches(black_box(constraint), version)).count());
        }
    };
    (name, Box::new(pass))
}

fn parsing(race: &Race, corpus: &Corpus) {
    for (name, lines) in
        [("parse a version, npm's", &corpus.npm_versions), ("parse a version, Cargo's", &corpus.cargo_versions)]
    {
        let contestants = vec![
            keeping("verset", lines, |line| line.parse::<Version>()),
            keeping("semver", lines, |line| semver::Version::parse(line)),
            keeping("nodejs-semver", lines, nodejs_semver::Version::parse),
        ];
        race.row(name, 1.1, lines.len(), contestants);
    }
    let lines = &corpus.npm_constraints;
    let contestants = vec![
        keeping("verset", lines, |line| Dialect::Npm.parse(line)),
        keeping("js-semver", lines, |line| js_semver::Range::parse(line)),
        keeping("nodejs-semver", lines, nodejs_semver::Range::parse),
    ];
    race.row("parse an npm constraint", 1.25, lines.len(), contestants);
    let lines = &corpus.cargo_constraints;
    let contestants = vec![
        keeping("verset", lines, |line| Dialect::Cargo.parse(line)),
        keeping("semver", lines, |line| semver::VersionReq::parse(line)),
    ];
    race.row("parse a Cargo constraint", 1.45, lines.len(), contestants);
}

fn sample(lines: &[String], count: usize) -> Vec<String> {
    Random::new().shuffled(lines.to_vec()).into_iter().take(count).collect()
}

fn matching(race: &Race, corpus: &Corpus) {
    let lines = sample(&corpus.npm_versions, 500);
    let (versions, their_versions) =
        (parsed(&lines, str::parse::<Version>), parsed(&lines, |it| nodejs_semver::Version::parse(it)));
    let alternatives: Vec<_> = (0..1000).map(|index| format!("~{}.{}.1", index / 40, index % 40)).collect();
    let long = vec![Random::new().shuffled(alternatives).join(" || ")];
    for (name, goal, lines) in
        [("match, npm", 0.7, &corpus.npm_constraints), ("match against 1,000 alternatives", 0.05, &long)]
    {
        let (ours, theirs) =
            (parsed(lines, |it| Dialect::Npm.parse(it)), parsed(lines, |it| nodejs_semver::Range::parse(it)));
        let contestants = vec![
            counting("verset", &ours, &versions, Constraint::matches),
            counting("nodejs-semver", &theirs, &their_versions, nodejs_semver::Range::satisfies),
        ];
        race.row(name, goal, lines.len() * versions.len(), contestants);
    }

    let (lines, constraints) = (sample(&corpus.cargo_versions, 500), &corpus.cargo_constraints);
    let (versions, their_versions) = (parsed(&lines, str::parse::<Version>), parsed(&lines, semver::Version::parse));
    let (ours, theirs) =
        (parsed(constraints, |it| Dialect::Cargo.parse(it)), parsed(constraints, semver::VersionReq::parse));
    let contestants = vec![
        counting("verset", &ours, &versions, Constraint::matches),
        counting("semver", &theirs, &their_versions, semver::VersionReq::matches),
    ];
    race.row("match, Cargo", 0.7, constraints.len() * versions.len(), contestants);
}

/// No peer searches a sorted list, so their fastest way is to scan it from the top.
fn highest(race: &Race, corpus: &Corpus) {
    let mut lines = sample(&corpus.npm_versions, 4000);
    lines.sort_by_cached_key(|line| line.parse::<Version>().ok());
    let constraints = sample(&corpus.npm_constraints, 1000);
    let ours = (parsed(&constraints, |it| Dialect::Npm.parse(it)), parsed(&lines, str::parse::<Version>));
    let node = (
        parsed(&constraints, |it| nodejs_semver::Range::parse(it)),
        parsed(&lines, |it| nodejs_semver::Version::parse(it)),
    );
    let js = (parsed(&constraints, js_semver::Range::parse), parsed(&lines, js_semver::Version::parse));
    let contestants = vec![
        keeping("verset", &ours.0, |it| it.set().highest_in_sorted(&ours.1)),
        keeping("nodejs-semver", &node.0, |it| node.1.iter().rfind(|version| it.satisfies(version))),
        keeping("js-semver", &js.0, |it| js.1.iter().rfind(|version| it.satisfies(version))),
    ];
    race.row("highest match in 4,000 sorted versions", 0.05, constraints.len(), contestants);
}

/// The job of an installer: one range, and the versions that a package has.
fn choosing(race: &Race, corpus: &Corpus) {
    let (lines, ranges) = (sample(&corpus.npm_versions, 100), sample(&corpus.npm_constraints, 1000));
    let (ours, theirs) =
        (parsed(&lines, str::parse::<Version>), parsed(&lines, |it| nodejs_semver::Version::parse(it)));
    let contestants = vec![
        keeping("verset", &ranges, |range| Dialect::Npm.parse(range).map(|range| range.highest(&ours))),
        keeping("nodejs-semver", &ranges, |range| {
            nodejs_semver::Range::parse(range).map(|range| theirs.iter().filter(|it| range.satisfies(it)).max())
        }),
    ];
    race.row("parse a range, and pick the highest of 100", 0.65, ranges.len(), contestants);
}

fn intersecting(race: &Race, corpus: &Corpus) {
    fn pairs<T>(items: &[T]) -> Vec<(&T, &T)> {
        items.iter().zip(&items[1..]).collect()
    }
    let lines = sample(&corpus.npm_constraints, usize::MAX);
    let (ours, node) =
        (parsed(&lines, |it| Dialect::Npm.parse(it)), parsed(&lines, |it| nodejs_semver::Range::parse(it)));
    // version-ranges has one lane, and gets the releases as triples of numbers.
    let triple = |version: &Version| (version.major(), version.minor(), version.patch());
    let one_lane = ours.iter().map(|constraint| {
        let releases = constraint.set().intervals().filter(|interval| interval.lane() == Lane::Plain);
        releases
            .map(|it| {
                (Bound::Included(triple(it.start())), it.end().map(triple).map_or(Bound::Unbounded, Bound::Excluded))
            })
            .collect()
    });
    let one_lane: Vec<version_ranges::Ranges<_>> = one_lane.collect();
    let (ours, node, one_lane) = (pairs(&ours), pairs(&node), pairs(&one_lane));
    let verset = || keeping("verset", &ours, |(a, b)| a.set().intersection(b.set()));
    race.row(
        "intersect two npm ranges",
        0.5,
        ours.len(),
        vec![verset(), keeping("nodejs-semver", &node, |(a, b)| a.intersect(b))],
    );
    race.row(
        "intersect two npm ranges",
        1.2,
        ours.len(),
        vec![verset(), keeping("version-ranges", &one_lane, |(a, b)| a.intersection(b))],
    );
}

fn sorting(race: &Race, corpus: &Corpus) {
    let (mut random, file) = (Random::new(), tempfile::NamedTempFile::new().expect("a temporary file"));
    let lines = (0..1_000_000).map(|_| format!("{}\n", corpus.npm_versions[random.below(corpus.npm_versions.len())]));
    std::fs::write(&file, lines.collect::<String>()).expect("a temporary file");
    let process = |name, program: &'static str, argument: &'static str| -> Contestant<'_> {
        let path = file.path();
        let pass = move || {
            let input = File::open(path).expect("a temporary file");
            let status =
                Command::new(program).arg(argument).env("LC_ALL", "C").stdin(input).stdout(Stdio::null()).status();
            assert!(status.is_ok_and(|status| status.success()), "{program} failed");
        };
        (name, Box::new(pass))
    };
    let contestants = vec![process("verset", env!("CARGO_BIN_EXE_verset"), "sort"), process("`sort -V`", "sort", "-V")];
    race.row("`verset sort`, a million lines", 0.33, 1, contestants);
}

fn scaling(race: &Race) {
    let linter = Linter::new(Dialect::Native);
    let parse = |text: &str| text.parse::<Constraint>().expect("a valid list");
    let works = [
        ("parse", &(|text: &str| drop(black_box(parse(text)))) as &dyn Fn(&str)),
        ("simplify", &|text| drop(black_box(parse(text).simplify()))),
        ("lint", &|text| drop(black_box(linter.lint(text)))),
    ];
    for (list, operator, sign) in [("`\\|\\|`", "", " || "), ("`!=`", "!=", " ")] {
        let [long, short] = [60_000, 6_000].map(|count| {
            let terms =
                (0..count).map(|index| format!("{operator}{}.{}.{}", index / 1000, index / 20 % 50, index % 20 * 2));
            Random::new().shuffled(terms.collect()).join(sign)
        });
        for (name, work) in works {
            let contestants: Vec<Contestant<'_>> =
                vec![("verset", Box::new(|| work(&long))), ("at 6,000", Box::new(|| work(&short)))];
            race.row(&format!("{name} a {list} list of 60,000"), 15.0, 1, contestants);
        }
    }
}
