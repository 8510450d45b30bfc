//! Which files are linted.

use crate::Project;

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

const BROKEN: &str = "dependencies.a = 'v1'";

fn linted(project: &Project, script: &str) -> String {
    let stdout = project.run(&format!("{script} --format github")).stdout;
    let paths = stdout.lines().map(|line| line.split(['=', ',']).nth(1).unwrap().trim_end_matches("/Cargo.toml"));
    paths.collect::<Vec<_>>().join(" ")
}

#[test]
fn ignore_files_act_as_in_git() {
    let mut project = Project::new()
        .with(".gitignore", "*\n")
        .with("repo/.git/info/exclude", "local\n")
        .with("repo/.gitignore", b"\xef\xbb\xbfdist/\n# caf\xe9\nvendor/*\n{a,b}\nout\n")
        .with("repo/a/.gitignore", "!out\n")
        .with("repo/cache/.gitignore", "*\n")
        .with("repo/inner/.git", "gitdir: elsewhere");
    for folder in ["a", "a/dist", "a/out", "cache", "inner/dist", "local", "out", "vendor/c"] {
        project = project.with(&format!("repo/{folder}/Cargo.toml"), BROKEN);
    }
    assert_eq!(linted(&project, "cd repo && verset lint"), "a a/out inner/dist");
    assert_eq!(linted(&project, "verset lint repo/a"), "repo/a repo/a/out");
    assert_eq!(linted(&project, "cd repo && verset lint vendor cache out"), "vendor/c cache out");
}

#[test]
fn what_git_tracks_is_not_ignored() {
    let mut project = Project::of(&[(".gitignore", "out\n"), (".ignore", "fixture\n")]);
    for folder in ["out/tracked", "out/other", "a/target", "b/target", "fixture"] {
        project = project.with(&format!("{folder}/Cargo.toml"), BROKEN);
    }
    let script = "git init -q . && git add -f out/tracked a fixture && verset lint";
    assert_eq!(linted(&project, script), "a/target out/tracked");
}

#[test]
fn a_file_is_linted_once() {
    let project = Project::new().with("a/Cargo.toml", BROKEN);
    assert_eq!(linted(&project, "verset lint a . a/../a/Cargo.toml"), "a");
}
