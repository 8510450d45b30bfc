//! `verset.toml`, the flags that win over it, and comments that silence a line.

use crate::Project;

const MANIFEST: &str = "[dependencies]\na = '>2, <1'\nb = '>=1'\nc = '>2, <1'\n";

fn lines(project: &Project, arguments: &str) -> String {
    let findings = project.findings(arguments);
    findings.iter().map(|it| it.split(':').nth(1).unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn rules_are_chosen_by_the_file_and_then_by_the_flags() {
    for (config, arguments, expected) in [
        ("", "", "2 4"),
        ("", "--extend-select unbounded", "2 3 4"),
        ("select = ['unbounded']", "", "3"),
        ("select = ['all']\nignore = ['unsatisfiable']", "", "3"),
        ("extend-select = ['unbounded']", "--ignore unsatisfiable", "3"),
        ("extend-select = ['unbounded']", "--select unsatisfiable", "2 4"),
        ("ignore = ['unsatisfiable']", "--extend-select unsatisfiable", "2 4"),
        ("[[allow]]\npackage = 'a'\nreason = 'why'", "", "4"),
        ("[[allow]]\nrule = 'unsatisfiable'\npath = 'x/**'\nreason = 'why'", "", ""),
        ("[[allow]]\nrule = 'unsatisfiable'\npath = 'y'\nreason = 'why'", "", "2 4"),
        ("[[allow]]\nrule = 'syntax'\npackage = 'a'\nreason = 'why'", "", "2 4"),
        ("[[allow]]\nadvisory = 'X-1'\nreason = 'why'", "", "2 4"),
    ] {
        let project = Project::of(&[("verset.toml", config), ("x/Cargo.toml", MANIFEST)]);
        assert_eq!(lines(&project, arguments), expected, "{config} {arguments}");
        assert_eq!(lines(&project, &format!("{arguments} x/Cargo.toml")), expected, "{config} {arguments}");
    }
}

#[test]
fn the_nearest_file_counts() {
    let project = Project::of(&[
        ("verset.toml", "ignore = ['unsatisfiable']"),
        ("Cargo.toml", MANIFEST),
        ("x/verset.toml", "select = ['unbounded']"),
        ("x/y/Cargo.toml", MANIFEST),
    ]);
    assert_eq!(project.findings(""), ["x/y/Cargo.toml:3:6 unbounded >=1"]);
}

#[test]
fn a_broken_fixture_can_be_passed_over() {
    let (excluded, allowed) = ("exclude = ['fixtures/**']", "[[allow]]\npath = 'fixtures'\nreason = 'why'");
    for (config, command, status) in [
        ("", "verset lint", 2),
        ("", "verset lint --exclude fixtures", 0),
        ("", "verset lint --exclude ./fixtures/x/package.json", 0),
        ("", "verset lint --ignore unreadable", 0),
        ("", "verset lint --ignore all", 2),
        (excluded, "verset lint", 0),
        (excluded, "verset lint fixtures", 2),
        (excluded, "verset lint fixtures/x/package.json", 2),
        (excluded, "verset lint --force-exclude fixtures/x/package.json", 0),
        (allowed, "verset lint fixtures/x/package.json", 0),
    ] {
        let project = Project::of(&[("verset.toml", config), ("fixtures/x/package.json", "{")]);
        assert_eq!(project.run(command).status, status, "{config}: {command}");
    }
}

#[test]
fn a_mistake_in_it_is_pointed_at() {
    for (config, words) in [
        ("ignor = []", "verset.toml:1:1: there is no key `ignor`; did you mean `ignore`?"),
        ("select = ['redundnt']", "verset.toml:1:11: there is no rule `redundnt`; did you mean `redundant`?"),
        ("exclude = 'a'", "verset.toml:1:11: this is a string, and must be a list"),
        ("exclude = ['a', '{b']", "verset.toml:1:17: "),
        ("[[allow]]\nrule = 'syntax'", "needs a `reason`"),
        ("[[allow]]\nreason = 'why'", "needs a `rule`"),
        ("[[allow]]\npakage = 'a'", "verset.toml:2:1: there is no key `pakage`"),
    ] {
        let project = Project::of(&[("verset.toml", config), ("Cargo.toml", "dependencies.a = 'v1'")]);
        let run = project.run("verset lint --fix Cargo.toml .");
        assert!(run.status == 2 && run.stderr.matches(words).count() == 1 && run.stderr.contains("0 fixed"), "{run:?}");
    }
}

#[test]
fn a_comment_silences_its_line_and_the_fix_there() {
    let manifest = "[dependencies]
a = 'v1' # pinned; verset: ignore[redundant, syntax]
b = 'v1' # verset: ignore[redundant]
c = 'v1' # verset: ignore[sintax]
";
    let project = Project::of(&[("Cargo.toml", manifest)]);
    assert_eq!(lines(&project, ""), "3 4");
    assert!(project.run("verset lint --fix").stderr.contains("Cargo.toml:4:26: there is no rule `sintax`"));
    assert_eq!(project.run("grep -c v1 Cargo.toml").stdout, "1\n");

    let project = Project::of(&[("library.properties", "# verset: ignore[syntax]\ndepends=A (>= 1)")]);
    assert_eq!(lines(&project, ""), "");
}
