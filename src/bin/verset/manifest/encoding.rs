//! How a file's bytes stand for its text. An edit leaves every other byte as it is.

use super::Edit;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    /// With a byte-order mark, as UTF-16 always is.
    Utf8Marked,
    Utf16Little,
    Utf16Big,
    /// What some tools take a file for that is not UTF-8.
    Latin1,
    /// UTF-8 but for some bytes, which read as U+FFFD. So does any code page that extends ASCII.
    StrayBytes,
}

/// The start of a text that is valid, and why it ends there.
pub type Undecodable = (String, &'static str);

impl Encoding {
    pub(super) const MARKED: &[Self] = &[Self::Utf8Marked, Self::Utf16Little, Self::Utf16Big];
    pub(super) const ANY: &[Self] = &[Self::Utf8Marked, Self::Utf16Little, Self::Utf16Big, Self::StrayBytes];

    /// The encoding that `bytes` mark, or else the first of `fallbacks` for what is not UTF-8.
    pub fn of(bytes: &[u8], fallbacks: &[Self]) -> Self {
        let fallback = fallbacks.iter().find(|it| matches!(it, Self::Latin1 | Self::StrayBytes));
        match (bytes, fallback) {
            ([0xff, 0xfe, ..], _) => Self::Utf16Little,
            ([0xfe, 0xff, ..], _) => Self::Utf16Big,
            (_, Some(&fallback)) if str::from_utf8(bytes).is_err() => fallback,
            ([0xef, 0xbb, 0xbf, ..], _) => Self::Utf8Marked,
            _ => Self::Utf8,
        }
    }

    pub fn is_utf16(self) -> bool {
        matches!(self, Self::Utf16Little | Self::Utf16Big)
    }

    fn mark_len(self, bytes: &[u8]) -> usize {
        match self {
            Self::Utf16Little | Self::Utf16Big => 2,
            _ if bytes.starts_with("\u{feff}".as_bytes()) => 3,
            _ => 0,
        }
    }

    /// The text, without its byte-order mark.
    pub fn decode(self, bytes: &[u8]) -> Result<String, Undecodable> {
        if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
            return Err((String::new(), "it is UTF-32"));
        }
        let bytes = &bytes[self.mark_len(bytes)..];
        match self {
            Self::Utf16Little => utf16(bytes, u16::from_le_bytes),
            Self::Utf16Big => utf16(bytes, u16::from_be_bytes),
            _ if bytes.iter().take(4).any(|&byte| byte == 0) => {
                Err((String::new(), "it holds NUL bytes, as UTF-16 without a byte-order mark does"))
            }
            Self::Latin1 => Ok(bytes.iter().copied().map(char::from).collect()),
            Self::StrayBytes => Ok(String::from_utf8_lossy(bytes).into_owned()),
            Self::Utf8 | Self::Utf8Marked => str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
                (String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned(), "it is not valid UTF-8")
            }),
        }
    }

    /// `bytes`, which decode to `text`, after edits that [`Edit::apply`] accepts.
    pub fn edit(self, bytes: &[u8], text: &str, edits: &[Edit]) -> Vec<u8> {
        let (mark, mut rest) = bytes.split_at(self.mark_len(bytes));
        let (mut edited, mut done) = (mark.to_vec(), 0);
        for Edit { span, text: new } in edits {
            let (kept, after) = rest.split_at(self.len_in(rest, &text[done..span.start]));
            edited.extend(kept);
            edited.extend(self.encode(new));
            rest = &after[self.len_in(after, &text[span.clone()])..];
            done = span.end;
        }
        edited.extend(rest);
        edited
    }

    /// How many of `bytes` stand for `text`, with which they start.
    fn len_in(self, bytes: &[u8], text: &str) -> usize {
        if self != Self::StrayBytes {
            return self.encode(text).len();
        }
        text.chars().fold(0, |len, c| {
            let next = &bytes[len..bytes.len().min(len + 4)];
            let stray = next.utf8_chunks().next().filter(|chunk| chunk.valid().is_empty());
            len + stray.map_or(c.len_utf8(), |chunk| chunk.invalid().len())
        })
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Self::Utf16Little => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Utf16Big => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Latin1 => text.chars().map(|c| u8::try_from(c).unwrap_or(b'?')).collect(),
            Self::Utf8 | Self::Utf8Marked | Self::StrayBytes => text.as_bytes().to_vec(),
        }
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Undecodable> {
    let (pairs, odd) = bytes.as_chunks();
    let valid: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    if odd.is_empty() && valid.encode_utf16().count() == pairs.len() {
        Ok(valid)
    } else {
        Err((valid, "it is not valid UTF-16"))
    }
}
