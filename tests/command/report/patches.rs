//! `--diff`, through the tools that apply it.

use crate::Project;

const TOOLS: [&str; 3] = ["git apply", "patch -p1", "patch -p0"];

fn manifest(context: &[u8], range: &str) -> Vec<u8> {
    [context, b"depends=A (", range.as_bytes(), b")\r\nlast=line"].concat()
}

#[test]
fn a_patch_applies_to_its_own_file_and_changes_no_other_byte() {
    let contexts = [&b""[..], b"a=caf\xe9\r\n", "a=\u{200d}\t\x0c\u{ad}\n".as_bytes(), b"::warning::a ##[error]\n"];
    for (folder, context) in ["a", "my app", "é \"b\"", "c"].into_iter().zip(contexts) {
        for tool in TOOLS {
            let (inner, outer) = (format!("{folder}/library.properties"), "library.properties");
            let project = Project::new().with(&inner, manifest(context, ">= 1")).with(outer, manifest(context, ">= 1"));
            let run = project.run(&format!("verset lint --diff \"$PWD\"/'{folder}' | {tool}"));
            assert_eq!(project.read(&inner), manifest(context, ">=1"), "{folder}, {tool}: {run:?}");
            assert_eq!(project.read(outer), manifest(context, ">= 1"));
        }
    }
}

#[test]
fn a_byte_order_mark_and_a_link_are_no_obstacle() {
    for tool in TOOLS {
        let project = Project::new().with("a/Cargo.toml", "\u{feff}dependencies.a = 'v1'\n");
        let run = project.run(&format!("ln -s a/Cargo.toml . && verset lint --diff | {tool}"));
        assert_eq!((run.status, project.read("a/Cargo.toml")), (0, "\u{feff}dependencies.a = '1'\n".into()), "{run:?}");
    }
}

#[test]
fn a_runner_is_told_to_obey_nothing_in_a_patch() {
    let project = Project::new().with("library.properties", manifest(b"::warning::a\n", ">= 1"));
    let patch = project.run("verset lint --diff").stdout;
    let token = patch.lines().next().unwrap().strip_prefix("::stop-commands::").unwrap();
    assert!(patch.contains("\n ::warning::a\n") && patch.ends_with(&format!("\n::{token}::\n")), "{patch}");
}

#[test]
fn where_no_patch_can_apply_it_says_so() {
    let utf16 = "\u{feff}kubeVersion: ≥1-0".encode_utf16().flat_map(u16::to_le_bytes).collect();
    for (name, bytes, words) in
        [("Chart.yaml", utf16, "UTF-16"), ("library.properties", manifest(b"\x1b[2J\n", ">= 1"), "terminal")]
    {
        let run = Project::new().with(name, bytes).run("verset lint --diff");
        assert!(run.status == 2 && run.stdout.is_empty() && run.stderr.contains(words), "{run:?}");
    }
}
