//! Hostile input gets a short diagnostic, within 512 MB.

use std::fs::File;

use crate::Project;

#[track_caller]
fn assert_refused(name: &str, content: &str, command: &str, words: &str) {
    let run = Project::new().with(name, content).run(&format!("ulimit -v 524288 2> /dev/null; verset {command}"));
    let output = run.stdout + &run.stderr;
    assert!(matches!(run.status, 1 | 2) && output.contains(words) && output.len() < 4000, "{words}: {output}");
}

#[test]
fn constraints_and_versions() {
    let (digits, identifiers) = ("9".repeat(500_000), format!("1.0.0-{}a", "a.".repeat(400_000)));
    for (text, words) in [
        (&"(".repeat(500_000), "128 levels"),
        (&"!".repeat(500_000), "128 levels"),
        (&"1 || ".repeat(1_200_000), "1 MiB"),
        (&"1|".repeat(400_000), "not an operator"),
        (&digits, "too large"),
        (&identifiers, "1 KiB"),
    ] {
        assert_refused("list", text, "lint --list list", words);
    }
    for (text, words) in [(&digits, "too large"), (&identifiers, "1 KiB"), (&"1".repeat(3 << 20), "too long")] {
        assert_refused("list", text, "sort < list", words);
    }
}

#[test]
fn manifests() {
    let laughs: String = (1..40).map(|n| format!("a{n}: &a{n} [*a{0}, *a{0}, *a{0}]\n", n - 1)).collect();
    let pom = |properties: String| {
        let dependency = "<dependency><version>${a0}</version></dependency>";
        format!("<project><properties>{properties}</properties><dependencies>{dependency}</dependencies></project>")
    };
    let doubling =
        (0..40).map(|n| format!("<a{n}>${{a{0}}}${{a{0}}}</a{n}>", n + 1)).collect::<String>() + "<a40>1</a40>";
    let attributes: String = (0..200_000).map(|n| format!(" a{n}='>'")).collect();
    for (name, text, words) in [
        ("pom.xml", pom(doubling), "16 MiB"),
        ("pom.xml", pom("<a0>${a1}</a0><a1>${a0}</a1>".to_owned()), "circle"),
        ("pom.xml", "<!DOCTYPE a [<!ENTITY b SYSTEM 'secret'>]><project>&b;</project>".to_owned(), "entity"),
        ("a.csproj", "<a>".repeat(100_000) + &"</a>".repeat(100_000), "64 levels"),
        ("a.csproj", format!("<a>{}</a>", "<b/>".repeat(1_100_000)), "items"),
        ("a.csproj", format!("<a{attributes}/>"), "attributes"),
        ("Gemfile", "a do\n".repeat(1000), "64 levels"),
        ("Gemfile", "(".repeat(1_100_000), "items"),
        ("requirements.txt", "a\n".repeat(1_100_000), "items"),
        ("package.json", " ".repeat((16 << 20) + 1), "16 MiB"),
        ("package.json", "[".repeat(1_000_000), "64 levels"),
        ("Cargo.toml", format!("a = {}", "[".repeat(1_000_000)), "64 levels"),
        ("Cargo.toml", format!("{}a = 1", "a.".repeat(100_000)), "TOML"),
        ("Chart.yaml", "- ".repeat(1_000_000), "64 levels"),
        ("Chart.yaml", "[".repeat(1_000_000), "limit"),
        ("Chart.yaml", format!("[[{}]]", "1,".repeat(8_000_000)), "items"),
        ("package.json", format!("{{\"a\":[{}]}}", "1,".repeat(8_000_000)), "items"),
        ("Chart.yaml", format!("a: &a {}\nb:\n{}", "x".repeat(1 << 20), "- *a\n".repeat(100)), "aliases"),
        ("Chart.yaml", format!("a0: &a0 x\n{laughs}"), "aliases"),
        ("Chart.yaml", format!("a: &a x\nb:\n{}", "- *a\n".repeat(100_000)), "aliases"),
    ] {
        assert_refused(name, &text, "lint", words);
    }
}

#[test]
fn records_and_sboms() {
    let objects = |count| format!(r#"{{"id": "X", "affected": [{}{{}}]}}"#, "{},".repeat(count));
    assert_refused("db.json", &objects(1 << 20), "audit --advisories db.json pkg:npm/a@1", "objects");
    assert_refused("sbom", &objects(1 << 22), "audit --advisories none --sbom sbom", "objects");
}

#[test]
fn a_huge_file_is_refused_unread() {
    let project = Project::new().with("package.json", r#"{"engines": {"node": "20"}, "dependencies": {"a": "1"}}"#);
    File::create(project.path("package-lock.json")).unwrap().set_len(1 << 30).unwrap();
    let run = project.run("ulimit -v 524288 2> /dev/null; verset lint");
    assert!(run.status == 0 && run.stderr.contains("256 MiB"), "{}", run.stderr);
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let (escape, manifest) = ("\x1b[2J\u{9b}\u{202e}\x07", r#"{"dependencies": {"a": "=>1 \u001b[2J\u009b"}}"#);
    let project =
        Project::new().with(&format!("{escape}/package.json"), manifest).with("list", format!("{escape}\n≥1"));
    for command in [
        "simplify 'E'",
        "check 1 'E'",
        "check -d relaxed =1 'E'",
        "sort < list",
        "sort -d 'E'",
        "'E'",
        "lint 'E.json'",
        "lint --diff --list list",
        "lint",
        "lint --format json",
        "lint --format github",
        "lint --format sarif",
    ] {
        let run = project.run(&format!("verset {}", command.replace('E', escape)));
        let output = run.stdout + &run.stderr;
        assert!(run.status != 0 && !output.contains(['\x1b', '\u{9b}', '\u{202e}', '\x07']), "{command}: {output:?}");
    }
}
