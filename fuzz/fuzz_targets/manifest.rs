//! Any text as a manifest, through lint and fix. The first byte chooses the format.
#![no_main]

use verset::lint::Linter;
use verset_fuzz::manifest::FORMATS;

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
    // What stands between the constraints is the same, but for quotes that YAML may need.
    let around = |text: &str, entries: &[verset_fuzz::manifest::Entry]| {
        let spans = entries.iter().map(|entry| entry.value.span(&(0..entry.value.text().len())));
        let spans: Vec<_> = spans.collect();
        let outside = text.char_indices().filter(|&(at, c)| c != '"' && !spans.iter().any(|span| span.contains(&at)));
        outside.map(|(_, c)| c).collect::<String>()
    };
    assert_eq!(around(text, &found.entries), around(&fixed, &after));
});
