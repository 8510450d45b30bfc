//! Errors: their codes, their spans and their repairs. The command's tests show them rendered.

use crate::{reading, rows};

#[test]
fn a_slip_is_named_and_repaired() {
    for [name, text, code, at, repaired] in rows(
        "
        native    ¦ >=1.2.3 | <2     ¦ unknown_operator      ¦ |        ¦ >=1.2.3 || <2
        native    ¦ >1 & <3          ¦ unknown_operator      ¦ &        ¦ >1 && <3
        native    ¦ 1 or 2           ¦ unknown_operator      ¦ or       ¦ 1 || 2
        native    ¦ >1 AND <3        ¦ unknown_operator      ¦ AND      ¦ >1 && <3
        native    ¦ >1; <3           ¦ unknown_operator      ¦ ;        ¦ >1, <3
        native    ¦ > =1             ¦ unknown_operator      ¦ > =      ¦ >=1
        native    ¦ <>1              ¦ unknown_operator      ¦ <>       ¦ !=1
        native    ¦ >=^1             ¦ unknown_operator      ¦ >=^      ¦ >=1
        native    ¦ =>1 =<2          ¦ not_in_dialect        ¦ =>       ¦ >=1 <=2
        native    ¦ ≥1 ≤2            ¦ lookalike             ¦ ≥        ¦ >=1 <=2
        native    ¦ ˆ1               ¦ lookalike             ¦ ˆ        ¦ ^1
        native    ¦ 1.2 — 2          ¦ lookalike             ¦ —        ¦ 1.2 - 2
        native    ¦ 1.2–2.0          ¦ lookalike             ¦ –        ¦ 1.2 - 2.0
        native    ¦ 1.2.3–rc.1       ¦ lookalike             ¦ –        ¦ 1.2.3-rc.1
        native    ¦ >1，<3           ¦ lookalike             ¦ ，       ¦ >1,<3
        native    ¦ ^\u{200b}1       ¦ invisible             ¦ \u{200b} ¦ ^1
        native    ¦ “^1”             ¦ wrapped               ¦ “        ¦ ^1
        native    ¦ [1.0,2.0]        ¦ expected_version      ¦ [1.0     ¦
        native    ¦ (1 || 2          ¦ unclosed_parenthesis  ¦ (        ¦ (1 || 2)
        native    ¦ 1) || 2          ¦ stray_parenthesis     ¦ )        ¦ 1 || 2
        native    ¦ 1 ) )            ¦ stray_parenthesis     ¦ )        ¦ 1
        native    ¦ 1 ||             ¦ dangling_operator     ¦ ||       ¦ 1
        native    ¦ && 1             ¦ dangling_operator     ¦ &&       ¦ 1
        native    ¦ >1 && && <3      ¦ dangling_operator     ¦ &&       ¦ >1 && <3
        native    ¦ >=               ¦ expected_version      ¦          ¦
        native    ¦ ()               ¦ expected_version      ¦          ¦
        native    ¦ >1<3             ¦ missing_separator     ¦          ¦ >1 <3
        native    ¦ 1.x.3            ¦ number_after_wildcard ¦ 3        ¦ 1.x
        native    ¦ x.22.x || 3      ¦ number_after_wildcard ¦ 22       ¦ x || 3
        native    ¦ 1.2.3.4. || 5    ¦ too_many_numbers      ¦ .        ¦
        native    ¦ 1.beta           ¦ expected_number       ¦ .        ¦
        native    ¦ 1.*beta          ¦ unexpected_text       ¦ beta     ¦
        native    ¦ 1.x-rc           ¦ not_in_dialect        ¦ -rc      ¦ 1.x
        native    ¦ 1 -2             ¦ hyphen_spacing        ¦ -        ¦ 1 - 2
        native    ¦ 1- 2             ¦ hyphen_spacing        ¦ -        ¦ 1 - 2
        native    ¦ >=1 - 2          ¦ hyphen_operand        ¦ >=       ¦ 1 - 2
        native    ¦ <99999999999999999999 ¦ number_too_large ¦ 99999999999999999999 ¦ <18446744073709551615
        native    ¦ !(1 || @a)       ¦ negated_ref           ¦ @a       ¦
        native    ¦ @                ¦ expected_ref          ¦ @        ¦
        native    ¦                  ¦ empty                 ¦          ¦
    ",
    ) {
        let error = reading(name).0.parse(text).unwrap_err();
        assert_eq!(
            (error.code(), &text[error.span()], error.suggestion().unwrap_or_default()),
            (format!("verset::{code}"), at, repaired),
            "`{text}`"
        );
    }
}

#[test]
fn another_dialects_syntax_gets_the_local_spelling() {
    for [name, text, message, repaired] in rows(
        "
        cargo     ¦ 1 || 2        ¦ Cargo has no `||`                                            ¦ >=1, <3
        cargo     ¦ 1 || 3        ¦ Cargo has no `||`                                            ¦
        cargo     ¦ >1 <3         ¦ Cargo does not read a space as AND                           ¦ >1, <3
        cargo     ¦ 1.2 - 2       ¦ Cargo has no hyphen ranges                                   ¦ >=1.2, <3
        cargo     ¦ *, <2         ¦ Cargo takes a bare wildcard only as the whole constraint     ¦ <2
        cargo     ¦ >=1.2+b       ¦ Cargo takes build metadata only after three numbers          ¦ >=1.2
        cargo     ¦ >=1.2-a+b     ¦ Cargo takes a suffix only after three numbers                ¦ >=1.2.0-a+b
        npm       ¦ >=1, <3       ¦ npm does not use commas                                      ¦ >=1 <3
        npm       ¦ ^4, ^6        ¦ npm does not use commas                                      ¦ ^4 || ^6
        npm       ¦ !=1.2.3       ¦ npm has no `!=`                                              ¦ <1.2.3 || >=1.2.4
        npm       ¦ ^1.0.0-a !=1.0.0-b ¦ npm has no `!=`                                         ¦ >=1.0.0-a <1.0.0-b || ^1.0.0-b.0
        npm       ¦ ==1.2.3       ¦ npm has no `==`                                              ¦ =1.2.3
        npm       ¦ 1 - 3 <2      ¦ npm takes a hyphen range only as a whole alternative         ¦ ^1.0.0
        npm       ¦ (^1)          ¦ npm has no parentheses                                       ¦ ^1.0.0
        npm       ¦ (^1.0.0-a)    ¦ npm has no parentheses                                       ¦
        helm      ¦ !1.2.3-a      ¦ Helm has no `!`                                              ¦
        helm      ¦ >1 && <3      ¦ Helm has no `&&`                                             ¦ >1 <3
        helm      ¦ !1.2.3        ¦ Helm has no `!`                                              ¦ !=1.2.3
        relaxed   ¦ 1.0.0         ¦ Arduino needs an operator before a version                   ¦ =1.0.0
        relaxed   ¦ >= 3.0.0      ¦ Arduino allows no space after an operator                    ¦ >=3.0.0
        relaxed   ¦ ~1.2.3        ¦ Arduino has no `~`                                           ¦ >=1.2.3 && <1.3.0-0
        relaxed   ¦ =1.*          ¦ Arduino has no wildcard here                                 ¦ ^1.0.0
        bitnami   ¦ >1 && <3      ¦ Bitnami has no `&&`                                          ¦ >1, <3
        kong      ¦ 1.0.0||2.0.0  ¦ Kong needs a space on each side of `||`                      ¦ 1.0.0 || 2.0.0
        kong      ¦ ! 1.0.0       ¦ Kong allows no space after `!`                               ¦ !1.0.0
        kong      ¦ 1.*.X         ¦ Kong writes its wildcard as `x`                              ¦ 1.x.x
        kong      ¦ *             ¦ Kong needs a number before a wildcard                        ¦ >=0.0.0
        kong      ¦ ^1.x          ¦ Kong has no `^`                                              ¦ >=1.0.0 <2.0.0-0
        stability ¦ >1.2          ¦ the stability dialect has no `<` or `>`                      ¦ >=1.2.1
        stability ¦ =1.x          ¦ the stability dialect has no wildcard here                   ¦ ~1.0.0
        stability ¦ >=1 <=2       ¦ the stability dialect takes one comparator only              ¦
    ",
    ) {
        let error = reading(name).0.parse(text).unwrap_err();
        assert_eq!((&*error.to_string(), error.suggestion().unwrap_or_default()), (message, repaired), "`{text}`");
    }
}

#[test]
fn one_run_finds_several_mistakes_up_to_a_cap() {
    let text = "≥1 | <2 and (1.x.3 || =>4 || foo";
    let error = text.parse::<verset::Constraint>().unwrap_err();
    assert_eq!(error.mistakes().map(|(span, _)| &text[span]).collect::<Vec<_>>(), ["≥", "|", "and", "(", "3"]);

    let text = (1..20).map(|major| major.to_string()).collect::<Vec<_>>().join(" | ");
    assert_eq!(text.parse::<verset::Constraint>().unwrap_err().suggestion(), Some(&*text.replace('|', "||")));
}
