//! Any text as a lock file of each kind.
#![no_main]

use serde_json::Value;
use verset_fuzz::manifest::lock::{Installed, Locked, READERS};

/// Each package of a `package-lock.json` is what a plain reading of its JSON finds.
fn assert_agrees(installed: &Installed, json: &Value) {
    let packages = json["packages"].as_object().cloned().unwrap_or_default();
    assert_eq!(installed.len(), packages.len());
    for (location, package) in &packages {
        match &*installed[location] {
            Locked::Link => assert_eq!(package["link"], true),
            Locked::Package { version, node } => {
                assert_ne!(package["link"], true);
                assert_eq!(version, package["version"].as_str().unwrap_or_default());
                assert_eq!(node.as_ref().map(|it| it.text()), package["engines"]["node"].as_str());
            }
        }
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for (name, read) in READERS {
        let installed = match read(text) {
            Ok(installed) => installed,
            Err(fault) => {
                assert!(text.get(fault.span).is_some());
                continue;
            }
        };
        for locked in installed.values() {
            let Locked::Package { node: Some(node), .. } = &**locked else { continue };
            let written = text.get(node.whole()).expect("a range lies in its file");
            let is_plain = !written.contains(['\\', '\'', '\n', '\r', '\u{85}', '\u{2028}', '\u{2029}']);
            assert!(!is_plain || written == node.text(), "{written:?} reads as {:?}", node.text());
        }
        if let (true, Ok(json)) = (name.ends_with(".json"), serde_json::from_str(text)) {
            assert_agrees(&installed, &json);
        }
    }
});
