//! Closed pipes, CI runners and narrow terminals.

use crate::Project;

/// Runs `command` once the reader of its output has gone, and gives its exit status.
fn status_unread(project: &Project, command: &str) -> String {
    let script = format!("rm -f gone; mkfifo gone; (cat gone; {command}; echo $? > status) | (exec <&-; : > gone)");
    project.run(&script);
    String::from_utf8(project.read("status")).unwrap().trim().to_owned()
}

#[test]
fn a_closed_pipe_changes_no_answer() {
    let project = Project::new().with("list", "1.0.0\n".repeat(20_000) + "2.0.0\n");
    for (command, status) in [
        ("verset check '^1' 2.0.0", "1"),
        ("verset check '^1' 1.0.0", "0"),
        ("verset check '^1' < list", "1"),
        ("verset check '*' < list", "0"),
        ("yes 2.0.0 | verset check '^1'", "1"),
        ("yes 1.0.0 | verset check '^1'", "2"),
        ("verset relate --expect equal 1 2", "1"),
        ("verset lint -e '^1 ^2'", "1"),
        ("verset sort < list", "0"),
        ("verset --help", "0"),
    ] {
        assert_eq!(status_unread(&project, command), status, "{command}");
    }
}

#[test]
fn a_closed_pipe_does_not_stop_a_fix() {
    let noisy: String = (0..400).map(|n| format!("a{n} = '>2, <1'\n")).collect();
    let project = Project::new()
        .with("a/Cargo.toml", format!("[dependencies]\n{noisy}"))
        .with("b/Cargo.toml", "dependencies.a = 'v1'");
    assert_eq!(status_unread(&project, "verset lint --fix"), "1");
    assert_eq!(project.read("b/Cargo.toml"), b"dependencies.a = '1'");
}

#[test]
fn no_output_commands_a_runner() {
    let text = "\n\u{a0} ::warning::a ##[error]b ##vso[task.c]";
    let project = Project::new().with("list", text);
    for command in ["lint '--xT'", "'T'", "sort -d 'T'", "sort -d relaxed < list", "simplify 'T'", "lint 'T'"] {
        let run = project.run(&format!("verset {}", command.replace('T', text)));
        let output = run.stdout + &run.stderr;
        let is_command =
            |line: &str| line.trim_start().starts_with("::") || line.contains("##[") || line.contains("vso[");
        assert!(output.contains("warning") && !output.lines().any(is_command), "{command}: {output}");
    }
}

#[test]
fn lines_break_between_words() {
    assert_snapshot!(Project::new().transcript(
        "
        COLUMNS=40 verset lint -d npm -e '>=16.8.0, <19'
        COLUMNS=40 verset simplify -d cargo '^1 || ^3'
        "
    ));
}
