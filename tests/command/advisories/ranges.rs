//! The rule `vulnerable-range`.

use serde_json::Value;

use super::{record, records, rows};
use crate::Project;

/// For each ecosystem, a manifest that asks for one package, and that package's name in records.
const MANIFESTS: [[&str; 4]; 7] = [
    ["npm", "package.json", r#"{"dependencies": {"a": "RANGE"}}"#, "a"],
    ["crates.io", "Cargo.toml", "[dependencies]\nb = { package = 'a', version = 'RANGE' }", "a"],
    ["PyPI", "requirements.txt", "Some_Lib RANGE", "some.lib"],
    ["Packagist", "composer.json", r#"{"require": {"v/a": "RANGE"}}"#, "v/a"],
    ["RubyGems", "Gemfile", "gem 'a', 'RANGE'", "a"],
    [
        "NuGet",
        "a.csproj",
        r#"<Project><ItemGroup><PackageReference Include="A" Version="RANGE"/></ItemGroup></Project>"#,
        "a",
    ],
    [
        "Maven",
        "pom.xml",
        "<project><dependencies><dependency><groupId>g</groupId><artifactId>a</artifactId>\
         <version>RANGE</version></dependency></dependencies></project>",
        "g:a",
    ],
];

const LINT: &str = "verset lint --advisories db.jsonl --select vulnerable-range";

fn findings(project: &Project) -> Vec<Value> {
    project.run(&format!("{LINT} --format json")).stdout.lines().map(|it| serde_json::from_str(it).unwrap()).collect()
}

/// Each finding as its severity, and then its fix.
fn verdicts(project: &Project) -> String {
    let shown =
        |it: &Value| format!("{} {}", it["severity"].as_str().unwrap(), it["fix"]["constraint"].as_str().unwrap_or(""));
    findings(project).iter().map(shown).collect::<Vec<_>>().join("; ").trim_end().to_owned()
}

/// `;` separates records.
#[test]
fn the_floor_rises_to_the_lowest_safe_release() {
    let table = "
        npm       ¦ ^1.2.0           ¦ introduced 1.0.0 fixed 1.4.2                ¦ warning ^1.4.2
        npm       ¦ ^1.4.2           ¦ introduced 1.0.0 fixed 1.4.2                ¦
        npm       ¦ ^1.0.0           ¦ introduced 1.2.0 fixed 1.4.2                ¦
        npm       ¦ ^1.0.0           ¦ introduced 0 fixed 1.2.0; introduced 1.1.0 fixed 1.3.1 ¦ warning ^1.3.1
        npm       ¦ ^1.0.0           ¦ introduced 0 fixed 1.2.0-rc.1               ¦ warning ^1.2.0
        npm       ¦ ^1.0.0           ¦ introduced 0 last_affected 1.2.3            ¦ warning ^1.2.4
        npm       ¦ ^1.0.0 || ^2.0.0 ¦ introduced 0 fixed 2.1.0                    ¦ warning ^2.1.0
        npm       ¦ ^1.0.0 || ^2.0.0 ¦ introduced 0 fixed 1.1.0                    ¦ warning ^1.1.0 || ^2.0.0
        npm       ¦ *                ¦ introduced 0 fixed 1.4.2                    ¦ warning >=1.4.2
        npm       ¦ 1.x              ¦ introduced 0 fixed 1.4.2                    ¦ warning ^1.4.2
        npm       ¦ <2               ¦ introduced 0 fixed 1.4.2                    ¦ warning >=1.4.2 <2
        npm       ¦ ^1.2.0           ¦ introduced 0 fixed 2.0.0                    ¦ error
        npm       ¦ ^1.2.0           ¦ introduced 0 fixed 1.5.0; introduced 1.5.0  ¦ error
        npm       ¦ 1.2.3            ¦ introduced 0 last_affected 1.2.3            ¦ error
        npm       ¦ 1.0.0-rc.1       ¦ introduced 0 fixed 1.0.0                    ¦ error
        npm       ¦ ^1.0.0-rc.1      ¦ introduced 0 fixed 1.0.0                    ¦
        crates.io ¦ 1.2              ¦ introduced 0.0.0-0 fixed 1.4.2              ¦ warning 1.4.2
        PyPI      ¦ >=1.0,<3         ¦ introduced 0 fixed 2.1                      ¦ warning >=2.1,<3
        PyPI      ¦ >1.0             ¦ introduced 1.0 fixed 2.1                    ¦ warning >=2.1
        PyPI      ¦ >1.0             ¦ introduced 0 last_affected 1.0              ¦
        PyPI      ¦ <3               ¦ introduced 0 fixed 2.1                      ¦ warning >=2.1,<3
        PyPI      ¦ ==1.4.*          ¦ introduced 0 fixed 1.4                      ¦
        PyPI      ¦ ==1.0            ¦ introduced 0 last_affected 1.0              ¦ error
        PyPI      ¦ ~=1.4            ¦ introduced 0 fixed 2.0rc1                   ¦ error
        Packagist ¦ ^1.2             ¦ introduced 1.2.0 fixed 1.4.2                ¦ warning ^1.4.2
        Packagist ¦ ^1.4.2           ¦ introduced 0 fixed 1.4.2                    ¦
        Packagist ¦ ^6.4 || ^7.1     ¦ introduced 0 fixed 7.1.8                    ¦ warning ^7.1.8
        Packagist ¦ ^1.2             ¦ introduced 1.2.0 fixed 2.0.0                ¦ error
        RubyGems  ¦ ~> 4.9.0         ¦ introduced 0 fixed 4.9.4                    ¦ warning ~> 4.9.4
        RubyGems  ¦ ~> 4.9           ¦ introduced 0 fixed 5.0.0.rc1                ¦ error
        Packagist ¦ ~1.2             ¦ introduced 0 fixed 1.4.2                    ¦ warning ^1.4.2
        PyPI      ¦ ~=1.4            ¦ introduced 0 fixed 1.4.2                    ¦ warning ~=1.4,>=1.4.2
        NuGet     ¦ 1.2.0            ¦ introduced 0 fixed 2.0.1                    ¦ warning 2.0.1
        NuGet     ¦ [1.2.0]          ¦ introduced 0 fixed 2.0.1                    ¦ error
        Maven     ¦ [1.0,2.0)        ¦ introduced 0 fixed 1.5.0.Final              ¦ warning [1.5.0.Final,2.0)
        Maven     ¦ [1.0,2.0)        ¦ introduced 0 fixed 2.0-alpha                ¦ error
        Maven     ¦ 1.2              ¦ introduced 0 fixed 1.5                      ¦ error
    ";
    let mut wrong = Vec::new();
    for [ecosystem, range, events, expected] in rows(table) {
        let [_, file, text, name] = MANIFESTS.into_iter().find(|it| it[0] == ecosystem).unwrap();
        let all = events.split(';').enumerate().map(|(id, events)| record(&format!("X-{id}"), ecosystem, name, events));
        let project = Project::of(&[("db.jsonl", &all.collect::<String>()), (file, &text.replace("RANGE", range))]);
        let found = verdicts(&project);
        if found != expected {
            wrong.push(format!("{ecosystem} {range}: {found}"));
        } else if let Some(fix) = expected.strip_prefix("warning ") {
            assert_eq!(project.run(&format!("{LINT} --fix --unsafe-fixes --deny-warnings")).status, 0, "{range}");
            assert_eq!(project.read(file), text.replace("RANGE", fix).as_bytes());
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn a_floor_that_reaches_no_one_is_no_finding() {
    let table = r#"
        "devDependencies": {"a": "^1.0.0"}                           ¦       ¦
        "devDependencies": {"a": "^1.0.0"}                           ¦ 1.1.0 ¦ warning ^1.4.2
        "devDependencies": {"a": "~1.0.0"}                           ¦       ¦ error
        "dependencies": {"a": "^1.0.0"}                              ¦ 1.5.0 ¦ warning ^1.4.2
        "private": true, "dependencies": {"a": "^1.0.0"}             ¦       ¦ warning ^1.4.2
        "private": true, "dependencies": {"a": "^1.0.0"}             ¦ 1.5.0 ¦
        "private": true, "dependencies": {"a": "^1.0.0"}             ¦ 1.1.0 ¦ warning ^1.4.2
        "peerDependencies": {"a": "^1.0.0"}                          ¦       ¦ warning ^1.4.2
        "dependencies": {"b": "npm:a@^1.0.0"}                        ¦       ¦ warning ^1.4.2
        "dependencies": {"a": "workspace:^1.0.0"}, "engines": {"a": "1.0.0"} ¦ ¦
        "peerDependencies": {"a": "^1"}, "devDependencies": {"a": "1.0.0"}   ¦ ¦ error
    "#;
    for [fields, locked, expected] in rows(table) {
        let database = record("X-1", "npm", "a", "introduced 0 fixed 1.4.2");
        let mut project = Project::of(&[("db.jsonl", &database), ("package.json", &format!("{{{fields}}}"))]);
        if !locked.is_empty() {
            let lock = r#"{"lockfileVersion": 3, "packages": {"node_modules/a": {"version": "LOCKED"}}}"#;
            project = project.with("package-lock.json", lock.replace("LOCKED", locked));
        }
        assert_eq!(verdicts(&project), expected, "{fields} {locked}");
    }
}

#[test]
fn a_range_without_a_floor_gets_one() {
    let database = record("X-1", "RubyGems", "a", "introduced 0 fixed 6.1.7");
    let project = Project::of(&[("db.jsonl", &database), ("Gemfile", "gem 'a', '< 7'")]);
    assert!(project.run(LINT).stdout.contains("the oldest releases are affected by X-1"));
    project.run(&format!("{LINT} --fix --unsafe-fixes"));
    assert_eq!(project.read("Gemfile"), b"gem 'a', '>= 6.1.7', '< 7'");
}

#[test]
fn lines_that_hold_together_are_judged_together() {
    let database = record("X-1", "PyPI", "a", "introduced 0 fixed 2.0");
    let judged = |lines| verdicts(&Project::of(&[("db.jsonl", &database), ("requirements.txt", lines)]));
    assert_eq!(["a<3\nA>=2", "a<3\nA>=1", "a<2\nA>=1"].map(judged), ["", "warning >=2", "error"]);
}

#[test]
fn findings_faults_and_configuration() {
    let database = records(
        "
        X-1 ¦ npm ¦ a ¦ introduced 0 fixed 1.2.0
        X-2 ¦ npm ¦ a ¦ introduced 1.1.0 fixed 1.3.0
        X-3 ¦ npm ¦ b ¦ introduced 0 fixed 2.0.0
        X-4 ¦ npm ¦ c ¦ introduced 0 fixed soon
        X-5 ¦ npm ¦ d ¦ introduced 0 last_affected 1.2.3
        ",
    );
    let manifest = "{\"dependencies\": {\n\"a\": \"^1.0.0\",\n\"b\": \"^1.0.0\",\n\"c\": \"^1.0.0\",\n\"d\": \"1\"\n}}";
    let config = "advisories = '../db.jsonl'\n[[allow]]\nadvisory = 'CVE-X-2'\nreason = 'why'\n\
                  [[allow]]\nadvisory = 'X-3'\npackage = 'b'\nreason = 'why'";
    let files = [("p/package.json", manifest), ("q/package.json", manifest), ("q/verset.toml", config)];
    assert_snapshot!(Project::of(&files).with("db.jsonl", database).with("p/requirements.txt", "a>=1").transcript(
        r"
        verset lint p --advisories db.jsonl
        verset lint q --diff --unsafe-fixes
        verset lint p --select vulnerable-range
        verset lint q --advisories missing
        "
    ));
}
