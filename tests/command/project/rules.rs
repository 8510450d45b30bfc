//! The rules between constraints.

use crate::Project;

/// Each finding as `path severity rule`, and its fix after `=>`.
fn found(files: &[(&str, &str)], arguments: &str) -> String {
    let stdout = Project::of(files).run(&format!("verset lint --format json {arguments}")).stdout;
    let findings = stdout.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap()).map(|it| {
        let words = ["path", "severity", "rule"].map(|key| it[key].as_str().unwrap()).join(" ");
        it["fix"]["constraint"].as_str().map_or(words.clone(), |fix| format!("{words} => {fix}"))
    });
    findings.collect::<Vec<_>>().join("; ")
}

fn npm_lock(packages: &str) -> String {
    format!(r#"{{"lockfileVersion": 3, "packages": {{{packages}}}}}"#)
}

#[test]
fn dev_outside_peer() {
    for (dev, peer, outcome) in [
        ("^7.2.4", "^4.0.0", Some(" => ^4.0.0 || ^7.2.4")),
        ("^17 || ^18", "^17", Some(" => ^17 || ^18")),
        (">=16 <19", "^16", Some(" => ^16 || ^18")),
        ("~18.1", "^18.2", Some("")),
        ("^18", "^17 || ^18.2", None),
        ("^18", "~18.2", None),
        ("*", "^1", None),
        ("19.0.0-rc.1", ">=18", None),
        ("npm:other@^10", "^18", None),
    ] {
        let manifest = format!(r#"{{"peerDependencies": {{"a": "{peer}"}}, "devDependencies": {{"a": "{dev}"}}}}"#);
        let expected = outcome.map(|fix| format!("package.json warning dev-outside-peer{fix}")).unwrap_or_default();
        assert_eq!(found(&[("package.json", &manifest)], ""), expected, "{dev} against {peer}");
    }
}

#[test]
fn dev_outside_peer_takes_the_locked_version_and_the_catalog() {
    let manifest = r#"{"peerDependencies": {"a": "~1.2"}, "devDependencies": {"a": "^1"}}"#;
    for (version, count) in [("1.2.5", 0), ("1.3.0", 1)] {
        let lock = npm_lock(&format!(r#""node_modules/a": {{"version": "{version}"}}"#));
        let findings = found(&[("package.json", manifest), ("package-lock.json", &lock)], "");
        assert_eq!(findings.matches("dev-outside-peer").count(), count);
    }
    let files = [
        ("pnpm-workspace.yaml", "packages: [a]\ncatalogs: {new: {b: ^2}}"),
        ("a/package.json", r#"{"peerDependencies": {"b": "^1"}, "devDependencies": {"b": "catalog:new"}}"#),
    ];
    assert_eq!(found(&files, "a/package.json"), "a/package.json warning dev-outside-peer => ^1 || ^2");
}

#[test]
fn engines_too_wide() {
    for (claimed, needs, fix) in [
        (">=18", &[">=20"][..], Some(">=20")),
        (">=18", &[">=18.17", "^18 || >=20.5"], Some("^18.17.0 || >=20.5")),
        ("^20 || ^22", &["^20.19 || >=22.12"], Some("^20.19.0 || ^22.12.0")),
        (">=19", &[">=20.1"], Some(">=20.1")),
        (">=22.12.0", &["^22.12 || >=24"], None),
        (">=20", &[">=18", "not a range"], None),
        (">=20", &["<=20.3.0 || >=20.3.1"], None),
    ] {
        let names = needs.iter().enumerate().map(|(n, _)| format!(r#""b{n}": "^1""#)).collect::<Vec<_>>().join(",");
        let locked = needs.iter().enumerate().map(|(n, need)| {
            format!(r#""node_modules/b{n}": {{"version": "1.0.0", "engines": {{"node": "{need}"}}}}"#)
        });
        let lock = npm_lock(&locked.collect::<Vec<_>>().join(","));
        for (section, counts) in [("dependencies", true), ("devDependencies", false), ("optionalDependencies", false)] {
            let manifest = format!(r#"{{"engines": {{"node": "{claimed}"}}, "{section}": {{{names}}}}}"#);
            let expected = fix.filter(|_| counts).map(|fix| format!("package.json warning engines-too-wide => {fix}"));
            let files = [("package.json", &*manifest), ("package-lock.json", &lock)];
            assert_eq!(found(&files, ""), expected.unwrap_or_default(), "{claimed} against {needs:?}");
        }
    }
}

#[test]
fn a_member_sees_its_own_part_of_each_lock_file() {
    let nested = r#""node_modules/b": {"version": "1.0.0"},
        "a/node_modules/b": {"name": "real", "version": "1.1.0", "engines": {"node": ">=20"}}"#;
    let importer = "importers:\n  a:\n    dependencies:\n      b: {specifier: ^1, version: ID(peer@2.0.0)}\n";
    let pnpm = |version, id: &str| {
        let packages = format!("packages:\n  {id}:\n    engines: {{node: '>=20'}}\n");
        format!("lockfileVersion: '{version}'\n{}{packages}", importer.replace("ID", id))
    };
    let finding = "a/package.json warning engines-too-wide => >=20";
    for (name, lock, expected) in [
        ("package-lock.json", npm_lock(nested), finding),
        ("pnpm-lock.yaml", pnpm("9.0", "real@1.1.0"), finding),
        ("pnpm-lock.yaml", pnpm("6.0", "/real@1.1.0"), finding),
        ("pnpm-lock.yaml", format!("lockfileVersion: '9.0'\n---\n{}", pnpm("9.0", "real@1.1.0")), finding),
        ("pnpm-lock.yaml", pnpm("9.0", "real@2.0.0"), ""),
        ("pnpm-lock.yaml", pnpm("99.0", "real@1.1.0"), ""),
        ("package-lock.json", "<<<<<<< ours".to_owned(), ""),
        ("yarn.lock", String::new(), ""),
    ] {
        let member = r#"{"engines": {"node": ">=18"}, "dependencies": {"b": "npm:real@^1"}}"#;
        let files = [("package.json", r#"{"workspaces": ["*"]}"#), ("a/package.json", member), (name, &lock)];
        assert_eq!(found(&files, "a/package.json"), expected, "{lock}");
        assert_eq!(Project::of(&files).run("verset lint").status, 0);
    }
}

#[test]
fn a_sibling_in_an_npm_workspace() {
    for (version, section, spec, expected) in [
        ("3.0.0", "dependencies", "^2.1.0", "warning sibling-outside-range => ^3.0.0"),
        ("3.0.0", "peerDependencies", "^2.1.0", "warning sibling-outside-range => ^2.1.0 || ^3.0.0"),
        ("3.0.0", "dependencies", "workspace:~2.1.0", "error sibling-outside-range => ~3.0.0"),
        ("3.0.0", "dependencies", "catalog:", "warning sibling-outside-range => ^3.0.0"),
        ("3.0.0", "dependencies", "workspace:^", ""),
        ("3.0.0", "dependencies", "npm:other@^2", ""),
        ("3.0.0-rc.1", "dependencies", "*", ""),
        ("0.0.0-development", "dependencies", "^2", ""),
    ] {
        let asker = format!(r#"{{"{section}": {{"core": "{spec}"}}}}"#);
        let files = [
            ("pnpm-workspace.yaml", "packages: ['./packages/**', '!**/test/**']\ncatalog: {core: ^2.0.0}"),
            ("packages/x/core/package.json", &format!(r#"{{"name": "core", "version": "{version}"}}"#)),
            ("packages/ui/package.json", &asker),
            ("packages/ui/test/package.json", &asker),
            ("other/package.json", &asker),
        ];
        assert_eq!(found(&files, "packages other").trim_start_matches("packages/ui/package.json "), expected, "{spec}");
    }
}

#[test]
fn a_project_may_build_itself_with_its_own_release() {
    let lock = npm_lock(r#""node_modules/tool": {"version": "1.4.0"}"#);
    for (section, count) in [("devDependencies", 0), ("dependencies", 1)] {
        let root = format!(r#"{{"workspaces": ["*"], "{section}": {{"tool": "^1"}}}}"#);
        let member = r#"{"name": "tool", "version": "2.0.0"}"#;
        let files = [("package.json", &*root), ("a/package.json", member), ("package-lock.json", &lock)];
        assert_eq!(found(&files, "").matches("sibling-outside-range").count(), count);
    }
}

#[test]
fn an_override_settles_what_a_range_for_a_sibling_installs() {
    let files = [
        ("package.json", r#"{"workspaces": ["*"], "resolutions": {"a": "workspace:*"}}"#),
        ("a/package.json", r#"{"name": "a", "version": "2.0.0"}"#),
        ("b/package.json", r#"{"dependencies": {"a": "^1"}}"#),
    ];
    assert_eq!(found(&files, ""), "");
}

#[test]
fn a_sibling_by_its_path() {
    let crates = [
        (
            "Cargo.toml",
            "[workspace]\nmembers = ['b', 'c']\npackage.version = '0.3.0'\ndependencies.a = {path = 'a', version = '0.2.0'}",
        ),
        ("a/Cargo.toml", "package = {name = 'a', version.workspace = true}"),
        ("b/Cargo.toml", "dependencies.a.workspace = true"),
        ("c/Cargo.toml", "dependencies.a.workspace = true\ndependencies.old = {package = 'a', version = '0.1'}"),
    ];
    assert_eq!(found(&crates, ""), "Cargo.toml error sibling-outside-range => 0.3.0");
    assert_eq!(found(&crates, "b"), "b/Cargo.toml error sibling-outside-range => 0.3.0");
    assert_eq!(found(&crates, "--fix --unsafe-fixes"), "");

    for (repository, count) in [("file://../a", 1), ("https://example.com", 0)] {
        let chart = format!("dependencies: [{{name: a, version: 1.x, repository: '{repository}'}}]");
        let findings = found(&[("a/Chart.yaml", "name: a\nversion: 2.0.0"), ("b/Chart.yaml", &chart)], "");
        assert_eq!(findings.matches("b/Chart.yaml error sibling-outside-range").count(), count);
    }
}

#[test]
fn a_bundled_chart_is_a_sibling() {
    let files =
        [("Chart.yaml", "dependencies: [{name: a, version: 1.0.0}]"), ("charts/a/Chart.yaml", "version: 2.0.0")];
    assert_eq!(found(&files, ""), "Chart.yaml warning sibling-outside-range => 2.0.0");
}

#[test]
fn one_dependency_can_be_allowed_its_engines() {
    let lock = npm_lock(r#""node_modules/b": {"version": "1.0.0", "engines": {"node": ">=20"}}"#);
    for (package, count) in [("b", 0), ("node", 0), ("c", 1)] {
        let config = format!("[[allow]]\nrule = 'engines-too-wide'\npackage = '{package}'\nreason = 'why'");
        let manifest = r#"{"engines": {"node": ">=18"}, "dependencies": {"b": "^1"}}"#;
        let files = [("package.json", manifest), ("package-lock.json", &lock), ("verset.toml", &config)];
        assert_eq!(found(&files, "").matches("engines-too-wide").count(), count, "{package}");
    }
}

#[test]
fn one_cause_gives_one_finding() {
    let files = [
        ("package.json", r#"{"workspaces": ["*"]}"#),
        ("a/package.json", r#"{"name": "a", "version": "3.0.0"}"#),
        ("b/package.json", r#"{"peerDependencies": {"a": "^2"}, "devDependencies": {"a": "^3"}}"#),
        ("c/package.json", r#"{"peerDependencies": {"a": "^2"}, "devDependencies": {"a": "workspace:*"}}"#),
        ("d/package.json", r#"{"peerDependencies": {"z": "^1 ^2"}, "devDependencies": {"z": "^3"}}"#),
    ];
    let rules: Vec<_> = found(&files, "").split("; ").map(|it| it.split(' ').nth(2).unwrap().to_owned()).collect();
    assert_eq!(rules, ["dev-outside-peer", "sibling-outside-range", "unsatisfiable"]);
}

#[test]
fn drifting_ranges_are_found_on_request() {
    let files = [
        ("package.json", r#"{"workspaces": {"packages": ["p/*"]}}"#),
        ("p/a/package.json", r#"{"dependencies": {"x": "^17"}}"#),
        ("p/b/package.json", r#"{"dependencies": {"x": "^18"}}"#),
        ("p/c/package.json", r#"{"devDependencies": {"x": "^18"}, "peerDependencies": {"x": "^16 || ^18"}}"#),
        ("fixture/package.json", r#"{"dependencies": {"x": "^1"}}"#),
    ];
    assert_eq!(found(&files, ""), "");
    assert_eq!(found(&files, "--extend-select drifting-ranges"), "p/a/package.json warning drifting-ranges");
}

#[test]
fn own_version() {
    for (name, text, is_valid) in [
        ("package.json", r#"{"version": "1.0"}"#, false),
        ("package.json", r#"{"version": "1.0.0.0"}"#, false),
        ("package.json", r#"{"version": "1.0", "private": true}"#, true),
        ("package.json", r#"{"version": "v01.0.0beta"}"#, true),
        ("Cargo.toml", "package.version = 'v1.0.0'", false),
        ("Cargo.toml", "workspace.package.version = '1.0'", false),
        ("Chart.yaml", "version: 0.2.0-0471922", false),
        ("Chart.yaml", "version: v1.2", true),
        ("library.properties", "version=1.0 beta", false),
    ] {
        assert_eq!(found(&[(name, text)], "").contains("error own-version"), !is_valid, "{text}");
    }
}

#[test]
fn both_places_are_shown() {
    let files = [
        (
            "package.json",
            "{\n  \"engines\": { \"node\": \">=18\" },\n  \"dependencies\": { \"b\": \"^1\", \"c\": \"^2\" },\n  \"devDependencies\": { \"c\": \"^1\" }\n}",
        ),
        (
            "package-lock.json",
            &npm_lock("\n\"node_modules/b\": {\"version\": \"1.0.0\", \"engines\": {\"node\": \">=20\"}}\n"),
        ),
    ];
    assert_snapshot!(Project::of(&files).transcript("verset lint\nverset lint --format json"));
}
