//! Package URLs, SBOMs and what `audit` prints.

use serde_json::Value;

use super::{record, records, rows};
use crate::Project;

const RECORDS: &str = "
    N-1 ¦ npm                ¦ @s/a          ¦ introduced 0 fixed 2.0.0
    N-2 ¦ npm                ¦ JSONStream    ¦ introduced 0 last_affected 1.0.0
    P-1 ¦ PyPI               ¦ some-lib      ¦ introduced 0 fixed 2.0
    P-2 ¦ PyPI               ¦ dated         ¦ introduced 0 fixed 2019-09-12
    P-3 ¦ PyPI               ¦ inverted      ¦ introduced 2 fixed 1
    M-1 ¦ Maven              ¦ org.a:b       ¦ introduced 0 fixed 2.0
    G-1 ¦ Go                 ¦ a.org/B/c     ¦ introduced 0 fixed 1.2.0
    G-2 ¦ Go                 ¦ a.org/B/c/v2  ¦ introduced 0 fixed 2.2.0
    G-3 ¦ Go                 ¦ stdlib        ¦ introduced 0 fixed 1.21.6
    D-1 ¦ Debian:11          ¦ openssl       ¦ introduced 0 fixed 1.1-2
    D-2 ¦ Debian:12          ¦ openssl       ¦ introduced 0 fixed 3.0-2
    U-1 ¦ Ubuntu:22.04:LTS   ¦ openssl       ¦ introduced 0 fixed 3.0-2
    A-1 ¦ AlmaLinux:9        ¦ perl          ¦ introduced 0 fixed 4:5.32-2
    A-1 ¦ AlmaLinux:9        ¦ perl-Errno    ¦ introduced 0 fixed 1.30-2
    R-1 ¦ Rocky Linux:9      ¦ open-ssl      ¦ introduced 0 fixed 1:3.0-2
";

fn project() -> Project {
    Project::new().with("db.jsonl", records(RECORDS))
}

#[test]
fn urls_find_their_records() {
    let table = "
        pkg:npm/%40s/a@2.0.0-rc.1                                      ¦ N-1 2.0.0
        pkg:NPM/@s/a@1.0.0?x=y#lib                                     ¦ N-1 2.0.0
        pkg:npm/JSONStream@1.0.0                                       ¦ N-2 -
        pkg:pypi/Some_Lib@1%211.0                                      ¦
        pkg:pypi/Some.Lib@1.0%2Bcpu                                    ¦ P-1 2.0
        pkg:maven/org.a/b@1.0?type=jar                                 ¦ M-1 2.0
        pkg:golang/a.org/b/c@v1.1.0#inner/package                      ¦ G-1 1.2.0
        pkg:golang/a.org/b/c@v2.1.0#v2                                 ¦ G-2 2.2.0
        pkg:golang/stdlib@go1.21.5                                     ¦ G-3 1.21.6
        pkg:deb/debian/openssl@1.0-1                                   ¦ D-1 1.1-2 D-2 3.0-2
        pkg:deb/debian/openssl@1.0-1?distro=sid                        ¦ D-1 1.1-2 D-2 3.0-2
        pkg:deb/debian/openssl@1.1-2?distro=debian-11                  ¦
        pkg:deb/debian/openssl@1.0-1?distro=debian-12.5                ¦ D-2 3.0-2
        pkg:deb/debian/libssl@1.0-1?distro=bullseye&upstream=openssl   ¦ D-1 1.1-2
        pkg:deb/debian/libssl@9-1?distro=debian-12&upstream=openssl%403.0-1 ¦ D-2 3.0-2
        pkg:deb/ubuntu/libssl@3.0-1?distro=jammy&source=openssl        ¦ U-1 3.0-2
        pkg:rpm/almalinux/perl@5.32-1?epoch=4&distro=almalinux-9.3     ¦ A-1 4:5.32-2
        pkg:rpm/almalinux/perl@5.32-2?epoch=4                          ¦
        pkg:rpm/almalinux/perl-Errno@1.30-2?upstream=perl-5.32-2.src.rpm ¦
        pkg:rpm/rocky/libs@3.0-1?epoch=1&upstream=open-ssl-3.0-1.src.rpm ¦ R-1 1:3.0-2
        pkg:rpm/rocky/libs@3.0-2?epoch=1&upstream=open-ssl-3.0-2.src.rpm ¦
    ";
    let project = project();
    for [url, expected] in rows(table) {
        let run = project.run(&format!("verset audit --advisories db.jsonl '{url}'"));
        let found: Vec<_> =
            run.stdout.lines().map(|line| line.strip_prefix(url).unwrap()[1..].replace('\t', " ")).collect();
        assert_eq!((&*found.join(" "), run.status), (expected, i32::from(!expected.is_empty())), "{url}");
        assert!(!run.stderr.contains("not judged"), "{url}: {}", run.stderr);
    }
}

#[test]
fn what_is_not_judged_is_named_and_counted() {
    assert_snapshot!(project().transcript(
        r"
        verset audit --advisories db.jsonl pkg:npm/@s/a pkg:npm/a@latest pkg:conan/a@1 pkg:rpm/fedora/a@1 pkg:maven/b@1
        verset audit --advisories db.jsonl pkg:cargo/a@1.0.0 'pkg:deb/debian/openssl@1?distro=debian-9'
        verset audit --advisories db.jsonl --deny-unjudged pkg:pypi/dated@1.0 pkg:pypi/dated@2.0
        verset audit --advisories db.jsonl pkg:pypi/inverted@1.5
        verset audit --advisories db.jsonl lodash@1.0.0
        printf 'pkg:pypi/some-lib@1\r\n\n  pkg:pypi/some-lib@1\npkg:pypi\n' | verset audit --advisories db.jsonl
        echo '{}' | verset audit --advisories db.jsonl
        true | verset audit --advisories db.jsonl
        verset audit -d cargo --advisories db.jsonl pkg:npm/a@1
        verset audit --advisories db.jsonl --format json pkg:pypi/Some_Lib@1 pkg:npm/JSONStream@1.0.0
        "
    ));
}

#[test]
fn sboms() {
    let cyclonedx = r#"{"bomFormat": "CycloneDX", "metadata": {"component": {"name": "app"}}, "components": [
        {"name": "outer", "components": [{"purl": "pkg:pypi/some-lib@1"}]}, {"type": "file", "name": "/etc/a"}]}"#;
    let spdx = r#"{"spdxVersion": "SPDX-2.3", "packages": [{"name": "bare"}, {"name": "a", "externalRefs": [
        {"referenceType": "cpe23Type", "referenceLocator": "cpe:2.3:a"},
        {"referenceType": "purl", "referenceLocator": "pkg:maven/org.a/b@1"}]}]}"#;
    let spdx3 = r#"{"@graph": [{"type": "Person"}, {"type": "software_Package", "software_packageUrl": "pkg:npm/%40s/a@1.0.0"}]}"#;
    let project =
        project().with("cdx.json", format!("\u{feff}{cyclonedx}")).with("spdx.json", spdx).with("3.json", spdx3);
    assert_snapshot!(project.with("deep.json", r#"{"components":["#.repeat(10_000)).transcript(
        r#"
        verset audit --advisories db.jsonl --sbom cdx.json --sbom spdx.json --sbom 3.json
        (printf '{"sbom":'; cat spdx.json; echo '}') | verset audit --advisories db.jsonl --sbom -
        echo '<bom/>' | verset audit --advisories db.jsonl --sbom -
        echo '{"name": "a"}' | verset audit --advisories db.jsonl --sbom -
        verset audit --advisories db.jsonl --sbom deep.json
        verset audit --advisories db.jsonl --sbom missing.json
        "#
    ));
}

/// util-linux's `script` provides the terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_a_table() {
    let long = record("P-10", "PyPI", "some-lib", "introduced 0").replace("breaks", &"breaks\\nbadly ".repeat(9));
    let project = Project::new().with("db.jsonl", records(RECORDS) + &long);
    let shown = |columns| {
        let command = "verset audit --advisories db.jsonl pkg:pypi/some-lib@1 pkg:maven/org.a/b@1";
        project.run(&format!("COLUMNS={columns} NO_COLOR=1 script -qc '{command}' /dev/null")).stdout.replace('\r', "")
    };
    assert_snapshot!(shown(70) + &shown(40));
}

#[cfg(target_os = "linux")]
#[test]
fn text_from_a_record_stays_text() {
    let hostile = r"\u001b[2J\t\n::error::x\u202e##[y]";
    let json =
        record("ID", "npm", "a", "introduced 0 fixed 2.0.0").replace("ID", hostile).replace("It breaks", hostile);
    let faulty = record("ID", "npm", "a", "introduced 0 fixed BAD")
        .replace("BAD", hostile)
        .replace("ID", &format!("2{hostile}"));
    let project = Project::of(&[("db.jsonl", &(json + &faulty)), ("package.json", r#"{"dependencies": {"a": "^1"}}"#)]);
    let audit = "verset audit --advisories db.jsonl pkg:npm/a@1.0.0";
    let lints =
        ["pretty", "json", "github", "sarif"].map(|it| format!("verset lint --advisories db.jsonl --format {it}"));
    let audits =
        [audit.to_owned(), format!("{audit} --format json"), format!("NO_COLOR=1 script -qec '{audit}' /dev/null")];
    for script in audits.iter().chain(&lints) {
        let run = project.run(script);
        let said = run.stdout + &run.stderr;
        assert!(run.status == 1 && said.contains("[2J"), "{script}: {said}");
        assert!(!["\x1b", "\u{202e}", "\n::error::", "##["].iter().any(|it| said.contains(it)), "{script}: {said}");
    }
    assert_eq!(project.run(audit).stdout.matches(['\t', '\n']).count(), 3);
    let object: Value = serde_json::from_str(&project.run(&audits[1]).stdout).unwrap();
    assert_eq!(object["summary"], "\x1b[2J\t\n::error::x\u{202e}##[y]");
}
