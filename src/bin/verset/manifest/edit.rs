//! Changes to a manifest's text, and the proof that they did what was meant.

use std::ops::Range;

use super::{Entry, Fault, Manifest};

/// What to write in place of a span.
pub struct Edit {
    pub span: Range<usize>,
    pub text: String,
}

impl Edit {
    /// `text` after the edits, which must ascend and not overlap.
    pub fn apply(edits: &[Self], text: &str) -> Result<String, Fault> {
        let (mut edited, mut done) = (String::new(), 0);
        for Self { span, text: new } in edits {
            let kept = text.get(done..span.start).filter(|_| text.get(span.clone()).is_some());
            edited.extend([kept.ok_or_else(|| Fault::unfit(span.start))?, new]);
            done = span.end;
        }
        Ok(edited + &text[done..])
    }
}

impl Manifest {
    /// Fails unless `after` holds the constraints of this manifest, but for those that were rewritten.
    pub fn confirm(&self, rewrites: &[(&Entry, String)], after: &Self) -> Result<(), Fault> {
        let mut reread = after.entries.iter().map(|entry| entry.value.text().trim());
        for Entry { value, .. } in &self.entries {
            let rewrite = rewrites.binary_search_by_key(&value.offset(0), |(entry, _)| entry.value.offset(0));
            let intended = rewrite.map_or_else(|_| value.text().to_owned(), |at| value.read_back(&rewrites[at].1));
            if reread.next() != Some(intended.trim()) {
                return Err(Fault::unfit(value.offset(0)));
            }
        }
        if reread.next().is_some() || after.flaws.len() > self.flaws.len() { Err(Fault::unfit(0)) } else { Ok(()) }
    }
}

impl Fault {
    pub fn unfit(at: usize) -> Self {
        Self::new(at..at, "a fix would not read back as intended, so the file is left as it was")
    }
}
