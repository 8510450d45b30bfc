//! Any text as a manifest, through lint and fix. The first byte chooses the format.
#![no_main]

use verset::lint::Linter;
use verset_fuzz::manifest::{Entry, FORMATS};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, Ok(text))) = data.split_first().map(|(choice, rest)| (choice, str::from_utf8(rest))) else {
        return;
    };
    let format = FORMATS[usize::from(choice) % FORMATS.len()];
    let (linter, Ok(found)) = (Linter::new(format.dialect), format.read(text)) else { return };
    assert!(found.flaws.iter().all(|flaw| text.get(flaw.span.clone()).is_some()));
    for entry in &found.entries {
        for finding in entry.linter(&linter).lint(entry.value.text()) {
            assert!(finding.labels().all(|(span, _)| text.get(entry.value.span(&span)).is_some()));
        }
    }

    let Ok((fixed, _)) = format.fix(text, &found.entries, &linter, true) else { return };
    let after = format.read(&fixed).expect("the fixed file parses").entries;
    assert_eq!(format.fix(&fixed, &after, &linter, true).expect("a second fix").1, 0);

    // Each stretch between two constraints is still there, between the same two.
    let between = |entries: &[Entry], len: usize| {
        let spans = entries.iter().map(|entry| entry.value.span(&(0..entry.value.text().len())));
        let edges: Vec<_> = [0].into_iter().chain(spans.flat_map(|span| [span.start, span.end])).chain([len]).collect();
        edges.chunks(2).map(|pair| pair[0]..pair[1]).collect::<Vec<_>>()
    };
    for (old, new) in between(&found.entries, text.len()).into_iter().zip(between(&after, fixed.len())) {
        let (old, new) = (&text[old], &fixed[new]);
        // Quotes that YAML needs may join it, and so may characters that the tool passes over.
        let gained = new.replacen(old, "", 1);
        assert!(
            new.contains(old) && gained.chars().all(|c| c == '"' || !c.is_ascii_graphic()),
            "{old:?} became {new:?}"
        );
    }
});
