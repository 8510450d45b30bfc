//! The docs say what the command does. Their Rust examples are doctests.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use verset::VersionSet;

use crate::Project;

fn page(name: impl AsRef<Path>) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(name)).unwrap()
}

fn pages() -> impl Iterator<Item = PathBuf> {
    let docs = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs")).unwrap().map(|it| it.unwrap().path());
    docs.chain(["README.md".into()])
}

/// rustdoc hides a line that starts with `#`, but Markdown shows it.
#[test]
fn rust_examples_hide_no_line() {
    for name in pages() {
        let text = page(&name);
        let blocks = text.split("```rust").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
        assert_eq!(blocks.flat_map(str::lines).find(|line| line.trim().starts_with("# ")), None, "{}", name.display());
    }
}

/// A page's `console` blocks run in one directory. `cat` of a file that is not there yet creates it.
#[test]
fn console_examples_print_what_they_show() {
    let mut count = 0;
    for name in pages() {
        let (text, mut project) = (page(&name), Project::new());
        let blocks = text.split("```console").skip(1).map(|rest| rest.split_once("\n```").unwrap().0);
        for step in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
            match command.strip_prefix("cat ").filter(|file| !project.path(file).exists()) {
                Some(file) => project = project.with(file, format!("{}\n", shown.trim_end())),
                None => {
                    let run = project.run(&format!("exec 2>&1; {}", command.replace("cargo run -q --", "verset")));
                    assert_eq!(run.stdout.trim_end(), shown.trim_end(), "{}: {command}", name.display());
                    count += 1;
                }
            }
        }
    }
    assert!(count > 0);
}

#[test]
fn the_rules_page_holds_the_doc_of_each_rule() {
    let log: Value = serde_json::from_str(&Project::new().run("verset lint --format sarif").stdout).unwrap();
    let rules = log["runs"][0]["tool"]["driver"]["rules"].as_array().unwrap();
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    let sections =
        rules.iter().map(|rule| format!("\n## {}\n\n{}", text(&rule["id"]), text(&rule["help"]["markdown"])));
    let expected: String = sections.collect();
    assert!(page("docs/rules.md").ends_with(&expected), "docs/rules.md should end with:\n{expected}");
}

#[test]
fn the_terms_of_the_language_mean_what_its_table_says() {
    let text = page("docs/language.md").replace("\\|", "¦");
    let rows = text.split_once("| is the same as |").unwrap().1.lines().skip(2).take_while(|line| !line.is_empty());
    let sets = rows
        .map(|row| [1, 3].map(|at| row.split('`').nth(at).unwrap().replace('¦', "|").parse::<VersionSet>().unwrap()));
    assert!(sets.inspect(|[term, meaning]| assert_eq!(term, meaning)).count() > 0);
}

#[test]
fn the_hook_takes_every_kind_of_manifest() {
    let hook = page(".pre-commit-hooks.yaml");
    let pattern =
        hook.split_once("(?x)").unwrap().1.split_once("exclude:").unwrap().0.split_whitespace().collect::<String>();
    let project = Project::new().with("pattern", pattern).with("unknown", "");
    let help = project.run("verset lint unknown").stderr;
    let names =
        help.split_once("verset reads ").unwrap().1.split_once(';').unwrap().0.replace(", ", "\n").replace('*', "x");
    assert_eq!(project.with("names", &names).run("grep -E -f pattern names").stdout.trim_end(), names);
}
