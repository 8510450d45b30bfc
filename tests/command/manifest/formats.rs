//! Where each format keeps its constraints.

use crate::Project;

#[test]
fn package_json() {
    let project = Project::new().with(
        "package.json",
        r#"{
  "version": "1.2.3", "packageManager": "a@1 2", "volta": { "node": "1 2" },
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
  "engines": { "node": ">=18, <21", "npm": "please-use-yarn", "other": {} },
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
version = "0.1.0"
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
        "version=1.2\n# depends=A (1)\ndepends = Foo 2.0, Any (), B (>= 1), C(=1), D (>1 && (<2 || =3)), E >1, F (=1";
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
fn the_ranges_of_yarn_pnpm_and_bun() {
    let manifest = r#"{
  "engines": { "pnpm": "^1 ^2", "vscode": "^2 ^3", "yarn": "use-npm-7" },
  "dependencies": { "a": "workspace:^3 ^4", "b": "workspace:c@^4 ^5", "d": "workspace:../d", "e": "^1.2.3$" },
  "resolutions": { "@s/a@^5 ^6/b@npm:^6 ^7": "1", "c@patch:c@npm%3A1#./c.patch": "1" },
  "pnpm": { "overrides": { "a@>=8 <7>@s/b@>9 <8": "1" }, "peerDependencyRules": { "allowedVersions": { "a": "^9 ^10" } } },
  "workspaces": { "catalog": { "a": "^10 ^11" }, "catalogs": { "old": { "a": "^11 ^12" } } },
  "devEngines": { "runtime": { "name": "node", "version": ">=18, <23" } }
}"#;
    let settings = "\
catalog: {a: ^1 ^2, b: 1.20}
catalogs: {old: {a: ^2 ^3}}
overrides: {a@^3 ^4: ^4 ^5, b: '-', c: 'catalog:', d: $d}
packageExtensions: {a@^5 ^6: {peerDependencies: {b: ^6 ^7}}}
";
    let project = Project::new().with("package.json", manifest).with("pnpm-workspace.yaml", settings);
    let constraints = |file| {
        let findings = project.findings(file).into_iter().map(|it| it.splitn(3, ' ').last().unwrap().to_owned());
        findings.collect::<Vec<_>>().join("; ")
    };
    assert_eq!(
        constraints("package.json"),
        "^1 ^2; ^2 ^3; ^3 ^4; ^4 ^5; ^1.2.3$; ^5 ^6; ^6 ^7; >=8 <7; >9 <8; ^9 ^10; ^10 ^11; ^11 ^12; >=18, <23"
    );
    assert_eq!(constraints("pnpm-workspace.yaml"), "^1 ^2; 1.20; ^2 ^3; ^3 ^4; ^4 ^5; ^5 ^6; ^6 ^7");
}

#[test]
fn yaml_is_read_as_laxly_as_helm_does() {
    for head in
        ["keywords: [\n  a,\n  b\n]\n", "description: \"a\nb\nc\nd\"\n", "a: \"b\"#c\n\n\n\n", "＃: |\n\n\n é\n"]
    {
        let project = Project::new().with("Chart.yaml", format!("{head}kubeVersion: '>2-0 <1-0'\nlast: |\n a"));
        assert_eq!(project.findings(""), ["Chart.yaml:5:20 unsatisfiable >2-0 <1-0"], "{head}");
    }
}

#[test]
fn a_file_of_the_same_name_for_another_tool_is_left_alone() {
    for text in ["- src: a.role\n  version: main\n", "channels: [a]\ndependencies: [python=3.12]\n"] {
        assert_eq!(Project::new().with("requirements.yaml", text).run("verset lint").status, 0, "{text}");
    }
}
