//! `verset audit` beside parsing its records into `serde_json::Value`. `cargo bench --bench audit` prints the table.

use std::fs::{self, File};
use std::hint::black_box;
use std::io::{BufRead, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

const PACKAGES: usize = 10_000;
const RECORDS: usize = 40_000;
const ROUNDS: usize = 5;

/// An ecosystem, the type of its URLs, what its names start with in a record and in a URL, and whether
/// osv.dev lists each affected version.
const ECOSYSTEMS: [(&str, &str, [&str; 2], bool); 8] = [
    ("npm", "npm", ["", ""], false),
    ("Go", "golang", ["example.org/", "example.org/"], false),
    ("crates.io", "cargo", ["", ""], false),
    ("PyPI", "pypi", ["", ""], true),
    ("Maven", "maven", ["org.example:", "org.example/"], true),
    ("Packagist", "composer", ["vendor/", "vendor/"], true),
    ("RubyGems", "gem", ["", ""], true),
    ("NuGet", "nuget", ["", ""], true),
];

/// A number below `bound` that looks random, and is the same in each run.
fn scattered(seed: usize, bound: usize) -> usize {
    (seed.wrapping_mul(2_654_435_761) >> 7) % bound
}

/// Every record is about a package that is asked for, which is the worst case.
fn record(index: usize) -> Value {
    let package = index % PACKAGES;
    let (ecosystem, _, [prefix, _], is_listed) = ECOSYSTEMS[package % ECOSYSTEMS.len()];
    let entry = |major: usize| {
        let minors = 1 + scattered(index + major, 12);
        let events = json!([{ "introduced": format!("{major}.0.0") }, { "fixed": format!("{major}.{minors}.0") }]);
        let count = if is_listed { minors * 3 } else { 0 };
        json!({
            "package": { "ecosystem": ecosystem, "name": format!("{prefix}lib{package}") },
            "ranges": [{ "type": if is_listed { "ECOSYSTEM" } else { "SEMVER" }, "events": events }],
            "versions": (0..count).map(|it| format!("{major}.{}.{}", it / 3, it % 3)).collect::<Vec<_>>(),
        })
    };
    let reference = |it| json!({ "type": "WEB", "url": format!("https://example.org/advisories/{index}/{it}") });
    let first = scattered(index, 5);
    json!({
        "id": format!("X-{index}"),
        "modified": "2025-01-01T00:00:00Z",
        "aliases": [format!("CVE-2025-{index}")],
        "summary": "A crafted archive can write outside its folder",
        "details": "The path of an entry is not checked before it is joined.\n".repeat(8),
        "affected": (first..=first + index % 2).map(entry).collect::<Vec<_>>(),
        "references": (0..4).map(reference).collect::<Vec<_>>(),
    })
}

fn url(package: usize) -> String {
    let (_, kind, [_, prefix], _) = ECOSYSTEMS[package % ECOSYSTEMS.len()];
    format!("pkg:{kind}/{prefix}lib{package}@{}.{}.1", scattered(package, 7), scattered(package + 1, 12))
}

fn write(path: PathBuf, lines: impl Iterator<Item = impl ToString>) -> PathBuf {
    let mut file = BufWriter::new(File::create(&path).unwrap());
    lines.for_each(|line| writeln!(file, "{}", line.to_string()).unwrap());
    path
}

/// Each value is dropped at once, which is faster than keeping them all.
fn parse(records: &Path) -> Duration {
    let start = Instant::now();
    for line in BufReader::new(File::open(records).unwrap()).lines() {
        black_box(serde_json::from_str::<Value>(&line.unwrap()).unwrap());
    }
    start.elapsed()
}

/// The time of the whole process, and on Linux the peak of its memory in kB.
fn audit(records: &Path, urls: &Path) -> (Duration, Option<u64>) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_verset"));
    command.args(["audit", "--advisories"]).arg(records).stdin(File::open(urls).unwrap());
    let start = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let mut peak = None;
    loop {
        if let Some(status) = child.try_wait().unwrap() {
            assert_eq!(status.code(), Some(1), "the audit finds something");
            return (start.elapsed(), peak);
        }
        peak = peak.max(peak_of(child.id()));
        std::thread::sleep(Duration::from_millis(2));
    }
}

fn peak_of(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

fn median(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64()
}

fn row(name: &str, measured: &str, figure: f64, goal: f64) {
    println!("| {name} | {measured} | {figure:.2} | {goal} | {} |", if figure <= goal { "met" } else { "**lost**" });
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let urls = write(folder.path().join("urls"), (0..PACKAGES).map(url));
    let few = write(folder.path().join("few.jsonl"), (0..RECORDS).map(record));
    let many = write(folder.path().join("many.jsonl"), (0..10 * RECORDS).map(record));

    let (mut times, mut peak) = ([const { Vec::new() }; 3], None);
    for _ in 0..ROUNDS {
        let (time, memory) = audit(&few, &urls);
        peak = peak.max(memory);
        for (list, time) in times.iter_mut().zip([time, parse(&few), audit(&many, &urls).0]) {
            list.push(time);
        }
    }
    let [ours, parsing, tenfold] = times.map(median);
    println!("| workload | measured | figure | goal | |\n|---|---|--:|--:|---|");
    row("audit over parsing", &format!("{ours:.3} s, {parsing:.3} s"), ours / parsing, 1.5);
    row("ten times the records", &format!("{tenfold:.3} s"), tenfold / ours, 12.0);
    match peak {
        Some(peak) => row("peak memory, in MB", "", peak as f64 * 1.024e-3, 200.0),
        None => println!("| peak memory | measured only on Linux | | | |"),
    }
}
