//! The command's specification, through the real binary and a POSIX shell.
#![cfg(unix)]

/// A transcript shows its own script, so the snapshot need not repeat it.
macro_rules! assert_snapshot {
    ($transcript:expr) => {
        insta::with_settings!({ omit_expression => true }, { insta::assert_snapshot!($transcript) })
    };
}

mod advisories;
mod bump;
mod check;
mod convert;
mod diagnostics;
mod docs;
mod explain;
mod filter;
mod input;
mod limits;
mod manifest;
mod project;
mod relate;
mod report;
mod simplify;
mod sort;
mod update;
mod usage;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// An empty directory, in which scripts run with `verset` on their path.
struct Project(tempfile::TempDir);

#[derive(Debug, PartialEq)]
struct Run {
    stdout: String,
    stderr: String,
    status: i32,
}

impl Project {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn of(files: &[(&str, &str)]) -> Self {
        files.iter().fold(Self::new(), |project, (name, text)| project.with(name, text))
    }

    fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
        self
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn run(&self, script: &str) -> Run {
        let directory = Path::new(env!("CARGO_BIN_EXE_verset")).parent().unwrap();
        let path = format!("{}:{}", directory.display(), std::env::var("PATH").unwrap());
        let mut shell = Command::new("sh");
        shell.args(["-c", script]).current_dir(&self.0).env_clear().env("PATH", path).stdin(Stdio::null());
        let output = shell.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { stdout: text(output.stdout), stderr: text(output.stderr), status: output.status.code().unwrap() }
    }

    /// Each line of `script` with what it prints: stderr after `!`, and an exit status after `?`.
    fn transcript(&self, script: &str) -> String {
        let steps = script.lines().map(str::trim).filter(|line| !line.is_empty()).map(|line| {
            let Run { stdout, stderr, status } = self.run(line);
            let stderr: String = stderr.lines().map(|line| format!("! {line}").trim_end().to_owned() + "\n").collect();
            let status = if status == 0 { String::new() } else { format!("? {status}\n") };
            format!("$ {line}\n{stdout}{stderr}{status}")
        });
        steps.collect::<Vec<_>>().join("\n")
    }

    /// The findings of `verset lint`, each as `path:line:column rule constraint`.
    fn findings(&self, arguments: &str) -> Vec<String> {
        let stdout = self.run(&format!("verset lint --format json {arguments}")).stdout;
        let findings = stdout.lines().map(|line| serde_json::from_str::<serde_json::Value>(line).unwrap());
        let shown = findings.map(|it| {
            let [path, rule, constraint] = ["path", "rule", "constraint"].map(|key| it[key].as_str().unwrap());
            format!("{path}:{}:{} {rule} {constraint}", it["line"], it["column"])
        });
        shown.collect()
    }
}

fn transcript(script: &str) -> String {
    Project::new().transcript(script)
}
