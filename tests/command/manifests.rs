//! Where each format keeps its constraints, and which files are walked.

use crate::Project;

#[test]
fn package_json() {
    let project = Project::new().with(
        "package.json",
        r#"{
  "version": "1 2", "packageManager": "a@1 2", "volta": { "node": "1 2" },
  "dependencies": { "replaced": "^0 ^1" },
  "dependencies": {
    "é\u00e9": "\u003e=1, <2", "twice": "^0 ^1", "twice": "^1",
    "tag": "latest", "path": "../a", "file": "file:a", "git": "user/repo#v1", "url": "https://example.com/a.tgz",
    "workspace": "workspace:^", "catalog": "catalog:", "template": "{{ version }}", "empty": "",
    "alias": "npm:@scope/name@^1 ^2", "semver": "github:user/repo#semver:%5E2%20^3", "number": 1
  },
  "devDependencies": { "a": "^3 ^4" }, "peerDependencies": { "a": "^4 ^5" }, "optionalDependencies": { "a": "^5 ^6" },
  "overrides": { "a@>=1 && <2": { ".": "^6 ^7", "b": "$b" } },
  "resolutions": { "**/a": "^7 ^8" }, "pnpm": { "overrides": { "a@1>b": "^8 ^9", "c": "-" } },
  "engines": { "node": ">=18, <21", "npm": "please-use-yarn", "vscode": "1 2" },
  "devEngines": { "runtime": [{ "version": "^10 ^11" }, { "version": "any text" }] }
}"#,
    );
    assert_eq!(
        project.findings(""),
        [
            "package.json:5:25 syntax >=1, <2",
            "package.json:8:34 unsatisfiable ^1 ^2",
            "package.json:8:81 unsatisfiable ^2 ^3",
            "package.json:8:96 syntax 1",
            "package.json:10:33 unsatisfiable ^3 ^4",
            "package.json:10:71 unsatisfiable ^4 ^5",
            "package.json:10:113 unsatisfiable ^5 ^6",
            "package.json:11:25 syntax >=1 && <2",
            "package.json:11:44 unsatisfiable ^6 ^7",
            "package.json:12:32 unsatisfiable ^7 ^8",
            "package.json:12:77 unsatisfiable ^8 ^9",
            "package.json:13:29 syntax >=18, <21",
            "package.json:14:49 unsatisfiable ^10 ^11",
        ]
    );
}

#[test]
fn cargo_toml() {
    let project = Project::new().with(
        "Cargo.toml",
        r#"[package]
version = "v0"
metadata.dependencies.a = "v0"
[dependencies]
version = "v1"
b = { features = ["é"],
      version = 'v2', }
c.version = """
v3"""
d = { workspace = true, version = "v0" }
e = { path = "e" }
f = 1.2
[dev-dependencies.a]
version = "\u00764"
[target.'cfg(unix)'.build_dependencies]
a = "v5"
[workspace.dependencies]
a = "v6"
[patch.crates-io]
a = { version = "v7" }
"#,
    );
    assert_eq!(
        project.findings(""),
        [
            "Cargo.toml:5:12 syntax v1",
            "Cargo.toml:7:18 syntax v2",
            "Cargo.toml:9:1 syntax v3",
            "Cargo.toml:12:5 syntax 1.2",
            "Cargo.toml:14:12 syntax v4",
            "Cargo.toml:16:6 syntax v5",
            "Cargo.toml:18:6 syntax v6",
            "Cargo.toml:20:18 syntax v7",
        ]
    );
}

#[test]
fn chart_yaml() {
    let chart = "\
version: 1.20
description: é
KubeVersion: '>=1.25.0'
dependencies:
  - version: 1.20
  - version: \"1.20\"
  - version: &shared ^1 ^2
  - version: *shared
  - version: \"^\u{200b}1\u{a0}<1.5\"
  - version: ${VERSION}
  - version: ~
  - version: >-
      >=3
      && <4
";
    let project = Project::new().with("Chart.yaml", chart).with("requirements.yaml", "dependencies: [{version: 1.0}]");
    assert_eq!(
        project.findings(""),
        [
            "Chart.yaml:3:15 kube-vendor-suffix >=1.25.0",
            "Chart.yaml:5:14 yaml-number 1.20",
            "Chart.yaml:7:25 unsatisfiable ^1 ^2",
            "Chart.yaml:11:14 syntax ~",
            "Chart.yaml:14:7 syntax >=3 && <4",
            "requirements.yaml:1:26 yaml-number 1.0",
        ]
    );
}

#[test]
fn library_properties() {
    let text =
        "version=1 2\n# depends=A (1)\ndepends = Foo 2.0, Any (), B (>= 1), C(=1), D (>1 && (<2 || =3)), E >1, F (=1";
    assert_eq!(
        Project::new().with("library.properties", text).findings(""),
        [
            "library.properties:3:33 syntax >= 1",
            "library.properties:3:38 syntax C(=1)",
            "library.properties:3:67 syntax E >1",
            "library.properties:3:73 syntax F (=1",
        ]
    );
}

#[test]
fn the_walk_honours_gitignore_but_a_named_path_is_always_linted() {
    let mut project = Project::new().with(".gitignore", "ignored\n");
    for directory in ["a/b", ".hidden", "ignored", "node_modules/c", "a/target"] {
        project = project.with(&format!("{directory}/Cargo.toml"), "dependencies.a = 'v1'");
    }
    let paths = |arguments| project.findings(arguments).join(" ").replace("/Cargo.toml:1:19 syntax v1", "");
    assert_eq!(paths(""), ".hidden a/b");
    assert_eq!(paths("ignored node_modules a/target/Cargo.toml"), "ignored node_modules/c a/target");
}

#[test]
fn the_walk_goes_on_after_a_file_that_cannot_be_read() {
    let project = Project::new()
        .with("a/package.json", "{\n  \"a\": 1,\n}")
        .with("b/Cargo.toml", "[dependencies]\na = \"1\"\na = \"2\"")
        .with("c/Chart.yaml", "kubeVersion: >=1.25.0-0\n")
        .with("d/Cargo.toml", b"# caf\xe9")
        .with("e/package.json", r#"{ "dependencies": { "react": ">=16.8.0, <19" } }"#)
        .with("notes.txt", "");
    assert_snapshot!(project.transcript("verset lint\nverset lint notes.txt missing"));
}
