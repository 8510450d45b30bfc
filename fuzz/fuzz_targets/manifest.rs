//! Any text as a manifest, through lint and fix. The first byte chooses the format.
#![no_main]

use verset::lint::Linter;
use verset_fuzz::manifest::{Edit, Entry, FORMATS, Manifest};

/// The new text of each entry that has a fix.
fn rewrites<'a>(manifest: &'a Manifest, linter: &Linter) -> Vec<(&'a Entry, String)> {
    let fixable = manifest.entries.iter().filter(|entry| entry.is_fixable && !entry.is_repeat);
    fixable.filter_map(|entry| Some((entry, entry.linter(linter).fix(entry.value.text(), true)?))).collect()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((&choice, Ok(text))) = data.split_first().map(|(choice, rest)| (choice, str::from_utf8(rest))) else {
        return;
    };
    let format = FORMATS[usize::from(choice) % FORMATS.len()];
    let (linter, Ok(manifest)) = (Linter::new(format.dialect), format.read(text)) else { return };
    assert!(manifest.flaws.iter().all(|flaw| text.get(flaw.span.clone()).is_some()));
    for entry in &manifest.entries {
        for finding in entry.linter(&linter).lint(entry.value.text()) {
            assert!(finding.labels().all(|(span, _)| text.get(entry.value.span(&span)).is_some()));
        }
    }

    let intended = rewrites(&manifest, &linter);
    let edits: Vec<_> = intended.iter().map(|(entry, new)| entry.value.edit(new)).collect();
    for ((entry, _), edit) in intended.iter().zip(&edits) {
        let own = entry.value.whole();
        assert!(own.start <= edit.span.start && edit.span.end <= own.end, "a fix changes only its own bytes");
    }
    let Ok(after) = Edit::apply(&edits, text).and_then(|fixed| format.read(&fixed)) else { return };
    if manifest.confirm(&intended, &after).is_ok() {
        assert!(rewrites(&after, &linter).is_empty(), "a second fix changes nothing");
    }
});
