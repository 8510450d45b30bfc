//! `--fix`, `--unsafe-fixes` and `--diff`.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::Project;

const BROKEN: &str = "[dependencies]\na = 'v1'\n";
const FIXED: &str = "[dependencies]\na = '1'\n";

#[test]
fn a_fix_changes_only_its_own_bytes_and_only_once() {
    for (name, before, after) in [
        (
            "package.json",
            "\u{feff}{\r\n\t\"dependencies\" : {\"z\":\"=>1.2\\u002e0\", \"a\": \"npm:b@^2 ^3\"}}",
            "\u{feff}{\r\n\t\"dependencies\" : {\"z\":\">=1.2\\u002e0\", \"a\": \"npm:b@^2 || ^3\"}}",
        ),
        (
            "package.json",
            r#"{"dependencies": {"a": "user/repo#semver:^2%20^3"}}"#,
            r#"{"dependencies": {"a": "user/repo#semver:^2%20||%20^3"}}"#,
        ),
        ("Cargo.toml", "dependencies.a = '''>=1 <3''' # why\n", "dependencies.a = '''>=1, <3''' # why\n"),
        ("Chart.yaml", "dependencies:\n- version: 1.20 # why\n", "dependencies:\n- version: \"1.20\" # why\n"),
        ("Chart.yaml", "dependencies:\n- version: ≥1\n", "dependencies:\n- version: \">=1\"\n"),
        ("Chart.yaml", "dependencies:\n- version: !!str ≥1\n", "dependencies:\n- version: !!str \">=1\"\n"),
        ("Chart.yaml", "kubeVersion: &k '>=1.25'\n", "kubeVersion: &k '>=1.25-0'\n"),
        ("Chart.yaml", "kubeVersion: >- # >\n  ≥1-0\n", "kubeVersion: >- # >\n  >=1-0\n"),
        ("Chart.yaml", "kubeVersion: |\r\n  >=1-0 ||\r\n\r\na: b", "kubeVersion: |\r\n  >=1-0\r\n\r\na: b"),
        ("library.properties", "depends=A (>= 3.0.0), B (>1, <3)\r\n", "depends=A (>=3.0.0), B (>1 && <3)\r\n"),
    ] {
        let project = Project::new().with(name, before);
        for count in ["fixed\n", " 0 fixed\n"] {
            let run = project.run("verset lint --fix --unsafe-fixes --deny-warnings");
            assert!(run.status == 0 && run.stderr.ends_with(count), "{before:?}: {run:?}");
            assert_eq!(String::from_utf8(project.read(name)).unwrap(), after);
        }
    }
}

#[test]
fn unsafe_fixes_are_asked_for_and_a_diff_writes_nothing() {
    let manifest = "{\n  \"dependencies\": {\n    \"a\": \"=>1.2.0\",\n    \"b\": \"^2 ^3\"\n  }\n}\n";
    assert_snapshot!(Project::new().with("package.json", manifest).with("list", "=>1\n").transcript(
        "
        verset lint --diff --unsafe-fixes
        verset lint --fix
        cat package.json
        verset lint --fix --list - < list
        verset lint --fix --list list && cat list
        "
    ));
}

#[test]
fn a_scalar_that_also_serves_elsewhere_is_left_alone() {
    let chart = "appVersion: &v 1.20\ndependencies:\n- version: *v\n";
    let project = Project::new().with("Chart.yaml", chart);
    assert_eq!(project.findings("--fix --unsafe-fixes"), ["Chart.yaml:1:16 yaml-number 1.20"]);
    assert_eq!(project.read("Chart.yaml"), chart.as_bytes());
}

#[test]
fn a_link_and_the_mode_survive() {
    let project = Project::new().with("real/manifest", BROKEN);
    fs::set_permissions(project.path("real/manifest"), Permissions::from_mode(0o640)).unwrap();
    symlink("real/manifest", project.path("Cargo.toml")).unwrap();
    assert_eq!(project.run("verset lint --fix").status, 0);
    assert!(project.path("Cargo.toml").is_symlink());
    assert_eq!(project.read("real/manifest"), FIXED.as_bytes());
    assert_eq!(project.path("real/manifest").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(project.run("ls -A real").stdout, "manifest\n");
}

#[test]
fn a_read_only_file_is_left_as_it_was() {
    let project = Project::new().with("Cargo.toml", BROKEN);
    let run = project.run("chmod 444 Cargo.toml && verset lint --fix");
    assert!(run.status == 2 && run.stderr.contains("not fixed: it is read-only"), "{run:?}");
    assert_eq!(project.read("Cargo.toml"), BROKEN.as_bytes());
}

#[test]
fn an_interrupted_fix_loses_nothing() {
    let manifest = BROKEN.to_owned() + &"# padding\n".repeat(10_000);
    let project = Project::new().with("Cargo.toml", &manifest);
    // The limit on file sizes kills the program in the middle of its write.
    assert!(project.run("ulimit -c 0; ulimit -f 8; verset lint --fix; exit $?").status > 128);
    assert_eq!(project.read("Cargo.toml"), manifest.as_bytes());
}
