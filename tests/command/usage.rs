//! Flags, help, colour and pipes.

use crate::{Project, transcript};

const COMMANDS: [&str; 13] = [
    "",
    "check",
    "filter",
    "sort",
    "bump",
    "update",
    "simplify",
    "convert",
    "relate",
    "explain",
    "lint",
    "audit",
    "completions",
];

/// A flag that leaves this snapshot breaks users.
#[test]
fn every_flag() {
    assert_snapshot!(transcript(&COMMANDS.map(|command| format!("verset {command} -h")).join("\n")));
}

#[test]
fn each_help_has_an_example_that_works() {
    let project = Project::of(&[("osv/X-1.json", r#"{"id": "X-1", "affected": []}"#)]);
    for command in COMMANDS {
        let help = project.run(&format!("verset {command} --help")).stdout;
        let example = help.split_once("Example:\n").unwrap().1.trim();
        assert!(example.starts_with(&format!("verset {command}")), "{example}");
        assert_eq!(project.run(example).status, 0, "{example}");
    }
}

#[test]
fn bad_usage() {
    assert_snapshot!(transcript(
        r"
        verset sort -d pip 1
        verset sort -d kong --include-prerelease 1
        verset filter --max --min 1 1
        verset relate --expect inside 1 2
        verset lint --select typo
        verset lint --unsafe-fixes
        verset lint --fix -e 1
        "
    ));
}

#[test]
fn completions_name_the_flags() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(Project::new().run(&format!("verset completions {shell}")).stdout.contains("releases-only"), "{shell}");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let run = Project::new().run("yes 1.0.0 | (verset filter 1; echo $? >&2) | head -n 1");
    assert_eq!((&*run.stdout, &*run.stderr), ("1.0.0\n", "0\n"));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let run = Project::new().run("verset sort 1 > /dev/full");
    assert!(run.status == 2 && run.stderr.contains("cannot write the output"), "{run:?}");
}

/// util-linux's `script` provides the terminal.
#[cfg(target_os = "linux")]
#[test]
fn colour_needs_a_terminal_and_no_no_color() {
    for command in ["verset simplify =", "verset lint -e ="] {
        let is_coloured = |script: String| Project::new().run(&script).stdout.contains("\x1b[");
        assert!(is_coloured(format!("script -qc '{command}' /dev/null")));
        assert!(!is_coloured(format!("NO_COLOR=1 script -qc '{command}' /dev/null")));
        assert!(!is_coloured(format!("{command} 2>&1")));
    }
}
