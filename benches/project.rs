//! `verset lint` on a generated workspace, and on one ten times its size: `cargo bench --bench project`.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const MEMBERS: usize = 2000;
const DEPENDENCIES: usize = 15;
const ROUNDS: usize = 5;

/// Writes the workspace's declaration and its lock file, and gives the size of that.
type Tool = fn(&Path, usize) -> usize;

fn main() {
    println!("| lock file | its size | {MEMBERS} manifests | goal | ten times as many | ratio | goal |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    for (name, tool) in [("package-lock.json", npm as Tool), ("pnpm-lock.yaml", pnpm)] {
        let [(size, small), (_, large)] = [MEMBERS, 10 * MEMBERS].map(|members| measure(tool, members));
        let megabytes = size as f64 / 1e6;
        println!("| `{name}` | {megabytes:.1} MB | {small:.2} s | 1 s | {large:.2} s | {:.1} | 12 |", large / small);
    }
}

/// The size of the lock file, and the median time of a whole process.
fn measure(tool: Tool, members: usize) -> (usize, f64) {
    let root = tempfile::tempdir().expect("a temporary folder");
    (0..members)
        .for_each(|member| write(root.path(), &format!("packages/m{member}/package.json"), &manifest(member, members)));
    let size = tool(root.path(), members);
    let mut times = [(); ROUNDS].map(|()| {
        let start = Instant::now();
        let output =
            Command::new(env!("CARGO_BIN_EXE_verset")).arg("lint").current_dir(&root).output().expect("verset");
        let elapsed = start.elapsed().as_secs_f64();
        let summary = String::from_utf8_lossy(&output.stderr);
        assert!(summary.contains(&format!(" {} findings", members / 100)), "{summary}");
        elapsed
    });
    times.sort_by(f64::total_cmp);
    (size, times[ROUNDS / 2])
}

fn write(root: &Path, name: &str, text: &str) {
    let path = root.join(name);
    path.parent().map(fs::create_dir_all).transpose().and_then(|_| fs::write(path, text)).expect("a temporary file");
}

/// The packages that a member needs, of five for each member in all.
fn needs(member: usize, members: usize) -> impl Iterator<Item = usize> {
    (0..DEPENDENCIES).map(move |n| (member * 5 + n * 7) % (5 * members))
}

/// Every default rule has work in it, and one manifest in a hundred promises too old a Node.
fn manifest(member: usize, members: usize) -> String {
    let dependencies: String = needs(member, members).map(|it| format!(r#""p{it}": "^1.{}.0", "#, it % 10)).collect();
    let (node, sibling) =
        (if member.is_multiple_of(100) { ">=16" } else { "^20.19 || >=22.12" }, (member + 1) % members);
    format!(
        r#"{{"name": "m{member}", "version": "1.2.3", "scripts": {{"build": "tsc", "test": "node --test"}},
  "engines": {{"node": "{node}"}}, "dependencies": {{{dependencies}"m{sibling}": "^1.0.0"}},
  "peerDependencies": {{"host": "^17 || ^18.2"}}, "devDependencies": {{"host": "^18"}}}}"#
    )
}

fn hash(package: usize) -> String {
    format!("sha512-{package:088}")
}

fn npm(root: &Path, members: usize) -> usize {
    let mut lock = String::from("{\n  \"lockfileVersion\": 3,\n  \"packages\": {\n");
    for package in 0..5 * members {
        let (hash, indent) = (hash(package), "\n      ");
        let others: Vec<_> = (1..6).map(|n| format!("{indent}  \"p{}\": \"^1.0.0\"", package + n)).collect();
        let _ = writeln!(
            lock,
            "    \"node_modules/p{package}\": {{{indent}\"version\": \"1.9.4\",{indent}\"integrity\": \"{hash}\",\
             {indent}\"resolved\": \"https://example.com/p{package}/-/p{package}-1.9.4.tgz\",{indent}\"license\": \"MIT\",\
             {indent}\"dependencies\": {{{}{indent}}},{indent}\"engines\": {{{indent}  \"node\": \">=18\"{indent}}}\n    }},",
            others.join(",")
        );
    }
    lock += "    \"\": {}\n  }\n}\n";
    write(root, "package.json", r#"{"workspaces": ["packages/*"]}"#);
    write(root, "package-lock.json", &lock);
    lock.len()
}

fn pnpm(root: &Path, members: usize) -> usize {
    let (mut importers, mut packages, mut snapshots) = (String::new(), String::new(), String::new());
    for member in 0..members {
        let _ = writeln!(importers, "\n  packages/m{member}:\n    dependencies:");
        for package in needs(member, members) {
            let _ = writeln!(
                importers,
                "      p{package}:\n        specifier: ^1.{}.0\n        version: 1.9.4",
                package % 10
            );
        }
    }
    for package in 0..5 * members {
        let (id, hash) = (format!("\n  p{package}@1.9.4:\n"), hash(package));
        let _ = writeln!(packages, "{id}    resolution: {{integrity: {hash}}}\n    engines: {{node: '>=18'}}");
        snapshots.extend([id, "    dependencies:\n".to_owned()]);
        snapshots.extend((1..6).map(|n| format!("      p{}: 1.9.4\n", package + n)));
    }
    let lock =
        format!("lockfileVersion: '9.0'\n\nimporters:\n{importers}\npackages:\n{packages}\nsnapshots:\n{snapshots}");
    write(root, "pnpm-workspace.yaml", "packages:\n  - packages/*\n");
    write(root, "pnpm-lock.yaml", &lock);
    lock.len()
}
