//! Files as people save them.

use crate::Project;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// The same lines in each encoding and with each line end. The last two are UTF-16.
fn saved(text: &str) -> [Vec<u8>; 6] {
    let (windows, marked) = (text.replace('\n', "\r\n"), format!("\u{feff}{text}"));
    let (little, big) = (utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes), utf16(&marked, u16::to_be_bytes));
    [text.into(), text.trim_end().into(), windows.into(), marked.into(), little, big]
}

#[test]
fn lists_read_the_same() {
    for bytes in saved("1.10.0\n\n  1.9.0\t\n \n2.0.0\n") {
        assert_eq!(Project::new().with("list", bytes).run("verset sort < list").stdout, "1.9.0\n1.10.0\n2.0.0\n");
    }
    for bytes in saved("≥1\n\n  ^1 ^2 \n") {
        let project = Project::new().with("list", bytes);
        assert_eq!(project.findings("--list list"), ["list:1:1 syntax ≥1", "list:3:6 unsatisfiable ^1 ^2"]);
        assert_eq!(project.findings("--list - < list"), ["-:1:1 syntax ≥1", "-:3:6 unsatisfiable ^1 ^2"]);
    }
}

#[test]
fn manifests_read_the_same_and_keep_their_encoding() {
    for (name, text, place) in [
        ("package.json", "{\n\"dependencies\": {\"é\": \"≥1\"}}\n", "2:24"),
        ("Cargo.toml", "[dependencies]\n'é' = '≥1'\n", "2:8"),
        ("Chart.yaml", "name: é\ndependencies: [{version: '≥1'}]\n", "2:27"),
        ("library.properties", "name=é\ndepends=A (≥1)\n", "2:12"),
        ("requirements.txt", "# é\na≥1\n", "2:2"),
        ("pyproject.toml", "# é\nproject.dependencies = ['a≥1']\n", "2:27"),
        ("composer.json", "{\n\"require\": {\"é/a\": \"≥1\"}}\n", "2:21"),
        ("Gemfile", "# é\ngem 'a', '≥1'\n", "2:11"),
    ] {
        for (before, after) in saved(text).into_iter().zip(saved(&text.replace('≥', ">="))) {
            let project = Project::new().with(name, before);
            assert_eq!(project.findings("--ignore unreadable"), [format!("{name}:{place} syntax ≥1")]);
            project.run("verset lint --fix");
            assert_eq!(project.read(name), after);
        }
    }
}

#[test]
fn an_encoding_that_the_tool_refuses_is_named() {
    for (name, bytes, status, cause) in [
        ("package.json", utf16("\u{feff}{}", u16::to_le_bytes), 2, "it is UTF-16, which npm cannot read"),
        ("Cargo.toml", utf16("\u{feff}", u16::to_be_bytes), 2, "it is UTF-16, which Cargo cannot read"),
        ("library.properties", "\u{feff}name=A".into(), 0, "byte-order mark (BOM), which Arduino takes for"),
        ("Chart.yaml", utf16("a: b", u16::to_le_bytes), 2, "as UTF-16 without a byte-order mark does"),
        ("Chart.yaml", b"\xff\xfea".into(), 2, "not valid UTF-16"),
    ] {
        let run = Project::new().with(name, bytes).run("verset lint");
        assert!(run.status == status && run.stderr.contains(cause), "{run:?}");
    }
    let run = Project::new().with("list", utf16("1.0\n", u16::to_le_bytes)).run("verset sort -d relaxed < list");
    assert!(run.status == 2 && run.stderr.contains("without a byte-order mark"), "{run:?}");
}

#[test]
fn a_lone_carriage_return_is_named() {
    for command in ["verset sort -d relaxed < list", "verset lint --list list"] {
        let run = Project::new().with("list", "1.0\r2.0\r").run(command);
        assert!(run.status == 2 && run.stderr.contains("lone CR"), "{run:?}");
    }
}

#[test]
fn arduino_also_reads_latin_1() {
    let project = Project::new().with("library.properties", b"name=caf\xe9\ndepends=A (>= 1)");
    assert_eq!(project.run("verset lint --fix").status, 0);
    assert_eq!(project.read("library.properties"), b"name=caf\xe9\ndepends=A (>=1)");
}

#[test]
fn a_stray_byte_in_package_json_is_read_past_and_kept() {
    let manifest = |range: &str| {
        [b"{\"author\":\"Andr\xe9 \xef\xbf\xbd \xe2\x82\",\"engines\":{\"node\":\"", range.as_bytes(), b"\"}}"].concat()
    };
    let project = Project::new().with("package.json", manifest("≥18"));
    assert_eq!(project.run("verset lint --fix").status, 0);
    assert_eq!(project.read("package.json"), manifest(">=18"));
}

#[test]
fn xml_reads_the_same_and_keeps_its_encoding() {
    let text = "<Project><!-- é -->\n<ItemGroup><PackageReference Version='v1'/></ItemGroup></Project>\n";
    let forms =
        |text: &str| saved(text).into_iter().chain([text.chars().map(|c| c as u8).collect()]).collect::<Vec<_>>();
    for (before, after) in forms(text).into_iter().zip(forms(&text.replace("v1", "1"))) {
        let project = Project::new().with("a.csproj", before);
        assert_eq!(project.findings(""), ["a.csproj:2:39 syntax v1"]);
        project.run("verset lint --fix");
        assert_eq!(project.read("a.csproj"), after);
    }
}

#[test]
fn a_directory_loop_or_a_pipe_does_not_hang_the_walk() {
    let run = Project::new().with("a/package.json", "{}").run("ln -s .. a/loop && mkfifo Cargo.toml && verset lint");
    assert_eq!((run.status, &*run.stderr), (0, "1 file, 0 constraints, 0 findings\n"));
}
