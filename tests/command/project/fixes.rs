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
        ("Chart.yaml", "dependencies:\n- version: != 1.2.3\n", "dependencies:\n- version: \"!= 1.2.3\"\n"),
        ("pnpm-workspace.yaml", "catalog:\n  a: 1.20\n  b: npm:c@≥1\n", "catalog:\n  a: \"1.20\"\n  b: npm:c@>=1\n"),
        (
            "Cargo.toml",
            "package.version = 'v1.2'\ndependencies.a = 1.2",
            "package.version = '1.2.0'\ndependencies.a = \"1.2\"",
        ),
        ("library.properties", "depends=A B@0.6.8, C(>= 1)", "depends=A B (=0.6.8), C (>=1)"),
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
    for chart in [
        "appVersion: &v 1.20\ndependencies:\n- version: *v\n",
        "a: &b {version: 1.20}\ndependencies: [*b]\n",
        "dependencies:\n- &b {version: &v 1.20}\n- {<<: *b}\nappVersion: *v\n",
    ] {
        let project = Project::new().with("Chart.yaml", chart);
        assert_eq!(project.findings("--fix --unsafe-fixes").len(), 1, "{chart}");
        assert_eq!(project.read("Chart.yaml"), chart.as_bytes());
    }
}

#[test]
fn a_lock_file_that_a_fix_outdates_is_named() {
    let member = r#"{"dependencies": {"a": "=>1"}}"#;
    for (files, lock) in [
        (
            [("package.json", r#"{"workspaces": ["a"]}"#), ("a/package.json", member), ("yarn.lock", "")],
            Some("yarn.lock"),
        ),
        ([("package.json", "{}"), ("a/package.json", member), ("yarn.lock", "")], None),
        ([("a/Chart.yaml", "dependencies: [{version: ≥1}]"), ("a/Chart.lock", ""), ("b", "")], Some("a/Chart.lock")),
        (
            [
                ("pyproject.toml", "tool.uv.workspace.members = ['*']"),
                ("a/pyproject.toml", "project.dependencies = ['b=>1']"),
                ("uv.lock", ""),
            ],
            Some("uv.lock"),
        ),
        ([("a/Chart.yaml", "kubeVersion: ≥1-0"), ("a/Chart.lock", ""), ("b", "")], None),
    ] {
        let run = Project::of(&files).run("verset lint --fix a");
        let named = run.stderr.split_once(" needs refreshing").map(|(lock, _)| lock);
        assert!(named == lock && run.stderr.ends_with("1 fixed\n"), "{run:?}");
    }
}

#[test]
fn extended_attributes_survive() {
    let project = Project::new().with("Cargo.toml", BROKEN);
    // Not every file system has them.
    let is_marked = xattr::set(project.path("Cargo.toml"), "user.note", b"kept").is_ok();
    assert_eq!(project.run("verset lint --fix").status, 0);
    let mark = xattr::get(project.path("Cargo.toml"), "user.note").ok().flatten();
    assert_eq!((project.read("Cargo.toml"), mark), (FIXED.into(), is_marked.then(|| b"kept".to_vec())));
}

/// Only root can set up a file of another user. util-linux's `setpriv` then acts as a third.
#[cfg(target_os = "linux")]
#[test]
fn the_file_of_another_user_keeps_its_owner_or_is_left_alone() {
    for (mode, user, text, words) in [
        ("644", "0", FIXED, "1 fixed"),
        ("644", "4002", BROKEN, "you may not write it"),
        ("666", "4002", BROKEN, "its owner and group cannot be kept"),
    ] {
        let project = Project::new().with("Cargo.toml", BROKEN);
        if project.run(&format!("chmod 777 . && chmod {mode} Cargo.toml && chown 4001:4001 Cargo.toml")).status != 0 {
            return;
        }
        let lint = format!("setpriv --reuid {user} --regid {user} --clear-groups ./verset lint --fix");
        let run = project.run(&format!("cp \"$(command -v verset)\" . && {lint}; stat -c %u:%g Cargo.toml"));
        assert!(run.stderr.contains(words) && run.stdout.ends_with("4001:4001\n"), "{run:?}");
        assert_eq!(project.read("Cargo.toml"), text.as_bytes());
    }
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
