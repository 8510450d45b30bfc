//! The rules, on single constraints.

use verset::Dialect;
use verset::lint::{Field, Linter, Rule};

use crate::{reading, rows};

/// The findings as `rule`, `rule safe FIX` or `rule unsafe FIX`.
fn findings(linter: &Linter, text: &str) -> String {
    let findings = linter.lint(text).into_iter().map(|finding| match finding.fix() {
        Some(fix) => {
            format!("{} {} {}", finding.rule(), if fix.is_safe() { "safe" } else { "unsafe" }, fix.constraint())
        }
        None => finding.rule().to_string(),
    });
    findings.collect::<Vec<_>>().join("; ")
}

#[track_caller]
fn assert_findings(configure: impl Fn(Linter) -> Linter, table: &str) {
    for [name, text, expected] in rows(table) {
        assert_eq!(findings(&configure(Linter::new(reading(name).0)), text), expected, "{name} `{text}`");
    }
}

#[test]
fn the_default_rules() {
    assert_findings(
        |linter| linter,
        "
        npm     ¦ =>5.1.0                    ¦ syntax safe >=5.1.0
        npm     ¦ >=5 && <7                  ¦ syntax safe >=5 <7
        npm     ¦ >=5, <7                    ¦ syntax unsafe >=5 <7
        npm     ¦ >=5,<7                     ¦ syntax safe >=5 <7
        npm     ¦ ≥ 5.1.0                    ¦ syntax unsafe >= 5.1.0
        npm     ¦ latest                     ¦ syntax
        cargo   ¦ ~>5.1                      ¦ syntax unsafe ~5.1
        cargo   ¦ ^5 ^7                      ¦ syntax unsafe ^5, ^7
        npm     ¦ >=1 <2 >=5 <6              ¦ unsatisfiable unsafe >=1 <2 || >=5 <6
        cargo   ¦ ^5, ^6                     ¦ unsatisfiable unsafe >=5, <7
        npm     ¦ >5.1.0 <5.1.1              ¦ unsatisfiable
        native  ¦ >5.1.0 <5.1.1              ¦
        npm     ¦ ^5 || ^5.1 || ^6 ^7        ¦ redundant safe ^5
        npm     ¦ >=5 <6 || >=6              ¦ redundant safe >=5
        native  ¦ (1 || 3) && <2             ¦ redundant safe (1)
        helm    ¦ >=5.0.0-0,  <9,  <8        ¦ redundant safe >=5.0.0-0,  <8
        helm    ¦ >=5.0.0, >=4.0.0-0         ¦
        npm     ¦ >=5 || ^5.0.0-rc.1         ¦
        npm     ¦ >5 || <7                   ¦ always-true unsafe >5 <7
        helm    ¦ !=5.0.0 || !=6.0.0         ¦ always-true unsafe !=5.0.0 !=6.0.0
        npm     ¦ <5 || >=5                  ¦ always-true
        npm     ¦ >=0                        ¦
        npm     ¦                            ¦
        native  ¦ stable || @tip             ¦
        helm    ¦ 1.19-1.21                  ¦ hyphen-spacing unsafe 1.19 - 1.21
        npm     ¦ 5.1.0-5.4.2 || 6.0.0-6.1   ¦ hyphen-spacing unsafe 5.1.0 - 5.4.2 || 6.0.0 - 6.1
        npm     ¦ 5.0.0-4.1.0                ¦
        npm     ¦ 5.0.0-6                    ¦
        npm     ¦ 5.0.0-2024.1.5             ¦
        npm     ¦ >=5.0.0-6.0.0              ¦
    ",
    );
}

#[test]
fn the_rules_that_are_off_by_default() {
    assert_findings(
        |linter| linter.with_rules([Rule::Unbounded, Rule::PrereleaseLeak]),
        "
        npm     ¦ ^5 || >=7           ¦ unbounded
        npm     ¦ <7.0.0              ¦
        helm    ¦ >=5-0 <7            ¦ prerelease-leak unsafe >=5-0 <7.0.0-0
        native  ¦ <7                  ¦
        native  ¦ >=7.0.0-a <7.0.0    ¦
        bitnami ¦ <7.0.0              ¦
    ",
    );
}

#[test]
fn the_field_changes_what_is_found() {
    assert_findings(
        |linter| linter.with_field(Field::KubeVersion),
        "
        helm ¦ >= 1.25.0                ¦ kube-vendor-suffix unsafe >= 1.25.0-0
        helm ¦ >1.24.9 <1.30.0          ¦ kube-vendor-suffix unsafe >1.24.9 <1.30.0-0
        helm ¦ 1.24 - 1.28              ¦ kube-vendor-suffix unsafe 1.24-0 - 1.28
        helm ¦ ~1.24.0-0 || ~1.26.0     ¦ kube-vendor-suffix unsafe ~1.24.0-0 || ~1.26.0-0
        helm ¦ *                        ¦ kube-vendor-suffix unsafe >=0.0.0-0
        helm ¦ 1.29.4                   ¦ kube-vendor-suffix
        helm ¦ >=1.25.0-0 <1.30.0       ¦
        helm ¦ >=1.25.0-0 !=1.25.1      ¦
    ",
    );
    assert_findings(
        |linter| linter.with_field(Field::Dependency),
        "
        npm  ¦ latest     ¦
        npm  ¦ 1.2.3.4    ¦
        npm  ¦ 1.2-beta   ¦
        npm  ¦ 01.2.3     ¦ syntax safe 1.2.3
        helm ¦ >=1.25.0   ¦
    ",
    );
    assert_findings(|linter| linter.with_field(Field::Strict), "npm ¦ >=5, <7 ¦ syntax safe >=5 <7");
    assert_findings(
        |linter| linter.with_unquoted_yaml(true),
        "
        helm ¦ 1.20     ¦ yaml-number unsafe 1.20
        helm ¦ 1.0      ¦ yaml-number unsafe 1.0
        helm ¦ 010      ¦ yaml-number unsafe 010
        helm ¦ 1.2      ¦
        helm ¦ 10       ¦
        helm ¦ 1.20.0   ¦
    ",
    );
}

#[test]
fn a_finding_says_what_npm_will_install() {
    for [text, effect] in rows(
        "
        >=5.1.0, <7         ¦ npm silently drops `>=5.1.0,` and reads this as `<7`
        ^5 or ^6            ¦ npm silently drops `or` and reads this as `^5 ^6`, which nothing matches
        >= 5.1.0 || canary  ¦ npm silently drops `canary` and reads this as `>=5.1.0`
        5.1.0 -6.0.0        ¦ npm silently drops `-6.0.0` and reads this as `5.1.0`
        ==5.1.0             ¦ npm reads this as `5.1.0`
        ^05.1.0beta.01      ¦ npm reads this as `^5.1.0-beta.1`
        05.1 - =6           ¦ npm reads this as `5.1 - 6`
        >=5.1.0<7.0.0       ¦ npm rejects this dependency
    ",
    ) {
        let findings = Linter::new(Dialect::Npm).with_field(Field::Dependency).lint(text);
        assert_eq!(findings[0].labels().next().unwrap().1, effect);
    }
}

#[test]
fn fixes_go_on_until_none_is_left() {
    let linter = Linter::new(Dialect::Npm);
    assert_eq!(linter.fix(">=5&&>=6", false).as_deref(), Some(">=6"));
    assert_eq!((linter.fix("^5 ^6", false), linter.fix("^5 ^6", true).as_deref()), (None, Some("^5 || ^6")));
}

#[test]
fn each_rule_does_what_its_doc_shows() {
    for &rule in Rule::ALL {
        let table: Vec<_> = rule.doc().lines().filter(|line| line.starts_with("| ")).skip(1).collect();
        assert!(!table.is_empty() && rule.name().parse() == Ok(rule));
        for row in table {
            let cells: Vec<_> =
                row.replace("\\|", "¦").split('|').map(|it| it.trim().trim_matches('`').replace('¦', "|")).collect();
            let linter = Linter::new(cells[1].parse().unwrap())
                .with_rules([rule])
                .with_field(Field::KubeVersion)
                .with_unquoted_yaml(true);
            let fixes: Vec<_> = linter
                .lint(&cells[2])
                .iter()
                .map(|it| it.fix().map_or("", |fix| fix.constraint()).to_owned())
                .collect();
            assert_eq!(fixes, [cells[3].clone()], "{row}");
        }
    }
}
