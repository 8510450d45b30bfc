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
        npm     ¦ ^5 || ^5.1 || ^6 ^7        ¦ redundant unsafe ^5
        npm     ¦ >=5 <6 || >=6              ¦ redundant safe >=5
        native  ¦ (1 || 3) && <2             ¦ redundant safe (1)
        helm    ¦ >=5.0.0-0,  <9,  <8        ¦ redundant unsafe >=5.0.0-0,  <8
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
fn a_slip_is_named_and_no_safe_fix_hides_it() {
    for [name, text, message, fixed] in rows(
        "
        npm     ¦ ^5 ||                  ¦ an empty alternative          ¦ ^5
        npm     ¦ || ^5                  ¦ an empty alternative          ¦ ^5
        npm     ¦ ^5 || || ^6            ¦ an empty alternative          ¦ ^5 || ^6
        bitnami ¦ >=5 ||                 ¦ an empty alternative          ¦ >=5
        npm     ¦ ^3 ^4 || ^5            ¦ `^3 ^4` matches nothing       ¦ ^5
        helm    ¦ ^5 || >=7, <6          ¦ `>=7, <6` matches nothing     ¦ ^5
        npm     ¦ >=18.17 >=20.5         ¦ are both lower bounds         ¦ >=20.5
        npm     ¦ >=18.17 || >=20.5      ¦ are both lower bounds         ¦ >=18.17
        cargo   ¦ >=1, <3, <=4           ¦ are both upper bounds         ¦ >=1, <3
        npm     ¦ >=5.0.0 6.0.0          ¦ `6.0.0` has no operator       ¦ 6.0.0
        npm     ¦ * || ^6.0.0-beta       ¦ is ignored                    ¦ *
        native  ¦ ^5 || 5.1.0-6.4.2      ¦ is one version                ¦ ^5 || 5.1.0 - 6.4.2
        npm     ¦ >=5 || <=7 || 6        ¦ admit every release           ¦ 6
    ",
    ) {
        let linter = Linter::new(reading(name).0);
        let finding = linter.lint(text).into_iter().find(|it| it.rule() == Rule::Redundant).expect(text);
        assert!(finding.message().contains(message), "{text}: {}", finding.message());
        assert_eq!((linter.fix(text, false), linter.fix(text, true).as_deref()), (None, Some(fixed)), "{text}");
    }
}

#[test]
fn a_release_beside_its_prerelease_is_an_idiom() {
    assert_findings(
        |linter| linter,
        "
        npm ¦ ^7 || ^8.0.0-beta.1 || ^8.0.0          ¦
        npm ¦ ^8 || ^8.0.0-alpha || ^8.0.0-beta      ¦
        npm ¦ ^7 || ^7.5 || ^8.0.0-0 || ^8.0.0       ¦ redundant safe ^7 || ^8.0.0-0 || ^8.0.0
        npm ¦ ^8.0.0-beta.1 || ^8.1.0                ¦ redundant safe ^8.0.0-beta.1
        npm ¦ ^8.0.0-beta.1 || ^8.0.0-beta.1         ¦ redundant safe ^8.0.0-beta.1
    ",
    );
}

#[test]
fn no_fix_rewrites_a_commit_hash() {
    assert_findings(
        |linter| linter.with_rules(Rule::ALL.iter().copied()),
        "
        helm   ¦ 0.2.0-0471922         ¦ syntax
        npm    ¦ ^0.2.0-dev.00471922   ¦ syntax
        cargo  ¦ =>0.2.0-0471922       ¦ syntax
        npm    ¦ 0471922               ¦ syntax
        native ¦ 4719e2b               ¦ syntax
        native ¦ <2.0.0+4719e2b        ¦ prerelease-leak
        cargo  ¦ =>0.2.0-4719e2b       ¦ syntax safe >=0.2.0-4719e2b
        helm   ¦ 0.2.0-rc.01           ¦ syntax safe 0.2.0-rc.1
    ",
    );
}

#[test]
fn a_mistyped_version_is_no_tag() {
    let linter = Linter::new(Dialect::Npm).with_field(Field::Dependency);
    for typo in ["1.2.3.4", "1.2.", "1..2", "1.x.3", "1-2", "~", "~1.2.", "v1.2.", "1.2-beta", "1.2.3.beta", "1.O.0"] {
        assert_eq!(linter.lint(typo).len(), 1, "{typo}");
        assert_eq!(linter.fix(typo, false), None, "{typo}");
    }
    for tag in ["next", "next-11", "v16-lts", "v2.1-lts", "2.x-next", "4.2.x-lts", "ts5.0", "3-alpha"] {
        assert_eq!(linter.lint(tag), [], "{tag}");
    }
}

#[test]
fn an_unknown_name_gets_the_nearest() {
    let help = |error: verset::Error| miette::Diagnostic::help(&error).unwrap().to_string();
    assert!(help("redundnt".parse::<Rule>().unwrap_err()).starts_with("did you mean `redundant`?"));
    assert!(help("kube".parse::<Rule>().unwrap_err()).starts_with("did you mean `kube-vendor-suffix`?"));
    assert!(help("nmp".parse::<Dialect>().unwrap_err()).starts_with("did you mean `npm`?"));
    assert!(help("Subset".parse::<verset::Relation>().unwrap_err()).starts_with("did you mean `subset`?"));
    assert!(help("anything".parse::<Dialect>().unwrap_err()).starts_with("the names are"));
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
        ^5.7.12.1           ¦ npm reads this as `^5.7.1-2.1`
        ^00.1.2             ¦ npm reads this as `>=0.1.2 <1.0.0-0`
        5.1.0.4             ¦ npm takes this for the name of a tag, and fails if there is none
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
    assert_eq!(linter.fix(">=5&&^6", false).as_deref(), Some("^6"));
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
                .with_field(if cells[1] == "pypi" { Field::RequiresPython } else { Field::KubeVersion })
                .with_unquoted_yaml(true);
            let fixes: Vec<_> = linter
                .lint(&cells[2])
                .iter()
                .map(|it| it.fix().map_or("", |fix| fix.constraint()).to_owned())
                .collect();
            // The quotes are for whoever writes the fix into YAML to add.
            assert_eq!(fixes, [cells[3].trim_matches('"')], "{row}");
        }
    }
}

#[test]
fn a_python_series_is_told_from_its_first_release() {
    assert_findings(
        |linter| linter.with_field(Field::RequiresPython),
        "
        pypi ¦ <=3            ¦ exact-minor unsafe <4
        pypi ¦ >=3.8, <= 3.9  ¦ exact-minor unsafe >=3.8, <3.10
        pypi ¦ ==3.12.*       ¦
        pypi ¦ <=3.11.9       ¦
        pypi ¦ >=3.9,<=4.0    ¦
    ",
    );
    assert_findings(|linter| linter, "pypi ¦ <=3.11 ¦");
}

#[test]
fn a_wildcard_is_told_from_a_real_version() {
    assert_findings(
        |linter| linter,
        "
        maven ¦ 1.2.+            ¦ literal-wildcard unsafe [1.2.0,1.3.0)
        maven ¦ ~1.2             ¦ literal-wildcard unsafe [1.2.0,1.3.0)
        maven ¦ [1.0,2.x)        ¦ literal-wildcard
        maven ¦ 2.x-SNAPSHOT     ¦
        maven ¦ 1.0.xyz          ¦
        maven ¦ [1.20.1-47.1.0]  ¦
        gem   ¦ 1.2.x            ¦ literal-wildcard unsafe ~> 1.2.0
        gem   ¦ >= 1.x, < 3      ¦ literal-wildcard unsafe >= 1.0, < 3
        gem   ¦ < 11.a           ¦
        npm   ¦ 1.x              ¦
    ",
    );
}

#[test]
fn the_habits_of_further_ecosystems() {
    assert_findings(
        |linter| linter,
        "
        gem  ¦ ~> 4.0, < 5          ¦
        gem  ¦ ~> 4.1.2, >= 4.1.2   ¦
        gem  ¦ ~> 4.0, < 9          ¦ redundant safe ~> 4.0
        pypi ¦ >=9,<9               ¦ unsatisfiable
        pypi ¦ >=2.4.0rc0,<2.4.0    ¦ unsatisfiable
        deb  ¦ >> 1.0, <= 2.0       ¦
        rpm  ¦ < 2.0                ¦
        vers ¦ vers:pypi/=1.0       ¦ not-canonical safe vers:pypi/1.0
        vers ¦ vers:pypi/>=1|<2     ¦
    ",
    );
}

#[test]
fn helm_has_limits_and_the_others_have_none() {
    let odd = |count: usize| (0..count).map(|it| (2 * it + 1).to_string()).collect::<Vec<_>>().join("||");
    let padded = |len: usize| format!(">=1{}<2", " ".repeat(len - 5));
    let texts = [odd(32), odd(33), padded(512), padded(513)];
    let found = |dialect| texts.each_ref().map(|text| findings(&Linter::new(dialect), text));
    assert_eq!(found(Dialect::Helm), ["", "helm-limits", "", "helm-limits unsafe >=1 <2"]);
    assert_eq!(found(Dialect::Npm), [""; 4]);
}
