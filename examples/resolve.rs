//! Resolves a small dependency graph with pubgrub, under npm's rules for pre-releases.

use pubgrub::OfflineDependencyProvider;
use verset::{Dialect, ResolverSet, Version};

/// Names with their ranges.
type Dependencies = &'static [(&'static str, &'static str)];

const REGISTRY: [(&str, &str, Dependencies); 7] = [
    ("app", "1.0.0", &[("router", "^2.0.0"), ("log", "^1.1.0")]),
    ("router", "2.0.0", &[("log", "^1.0.0")]),
    ("router", "2.1.0", &[("log", "^2.0.0")]),
    ("log", "1.1.0", &[]),
    ("log", "1.2.0", &[]),
    ("log", "1.3.0-beta.1", &[]),
    ("log", "2.0.0", &[]),
];

fn resolution() -> Result<Vec<String>, Box<dyn std::error::Error>> {
    let mut provider = OfflineDependencyProvider::<&str, ResolverSet>::new();
    for (package, version, ranges) in REGISTRY {
        let mut dependencies = Vec::new();
        for &(name, range) in ranges {
            dependencies.push((name, Dialect::Npm.parse(range)?.into()));
        }
        provider.add_dependencies(package, Dialect::Npm.parse_version(version)?, dependencies);
    }
    let chosen = pubgrub::resolve(&provider, "app", Version::new(1, 0, 0))?;
    let mut lines: Vec<_> = chosen.iter().map(|(package, version)| format!("{package} {version}")).collect();
    lines.sort();
    Ok(lines)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", resolution()?.join("\n"));
    Ok(())
}

#[test]
fn backtracks_and_passes_over_the_prerelease() {
    assert_eq!(resolution().unwrap(), ["app 1.0.0", "log 1.2.0", "router 2.0.0"]);
}
