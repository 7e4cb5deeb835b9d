//! The bytes of a user's file as text, however it was saved.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// How much of a file is searched for the zero bytes that betray UTF-16.
const SAMPLE_BYTES: usize = 1024;

/// The text in `bytes`, with `\n` for every line end. See [`detect_encoding`].
pub fn decode(bytes: &[u8]) -> String {
    let (text, _) = detect_encoding(bytes).decode_with_bom_removal(bytes);
    with_unix_line_ends(text).into_owned()
}

/// The encoding of a file that starts with `bytes`: what a byte-order mark says, else UTF-16 or
/// UTF-8 if it looks so, else Windows-1252.
pub fn detect_encoding(bytes: &[u8]) -> &'static Encoding {
    Encoding::for_bom(bytes)
        .map(|(encoding, _)| encoding)
        .or_else(|| unmarked_utf16(bytes))
        .unwrap_or_else(|| if is_mostly_utf8(bytes) { UTF_8 } else { WINDOWS_1252 })
}

fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let zeros = |start| sample.iter().skip(start).step_by(2).filter(|byte| **byte == 0).count();
    let dominates = |many: usize, few: usize| many * 5 > sample.len() && many > few * 4;
    let (even, odd) = (zeros(0), zeros(1));
    if dominates(odd, even) { Some(UTF_16LE) } else { dominates(even, odd).then_some(UTF_16BE) }
}

/// One damaged byte must not turn every accent of a UTF-8 file into nonsense.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        return true;
    }
    let (mut sound, mut damaged) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        damaged += chunk.invalid().len().min(1);
    }
    sound >= damaged
}

/// Where `bytes` first shows that it is in some other code page, if it does. Western languages
/// never have four accented letters in a row, and other scripts have little else.
pub fn find_foreign_text(bytes: &[u8]) -> Option<usize> {
    if detect_encoding(bytes) != WINDOWS_1252 {
        return None;
    }
    let is_foreign = |run: &[u8]| {
        run.iter().all(|byte| !byte.is_ascii()) && run[0] != run[1] && run[1..3] != run[2..]
    };
    bytes.windows(4).position(is_foreign)
}

fn with_unix_line_ends(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let files = [
            "café €\nb\n".as_bytes().to_vec(),
            "\u{feff}café €\r\nb\r\n".as_bytes().to_vec(),
            b"caf\xe9 \x80\rb\r".to_vec(),
            utf16("\u{feff}café €\r\nb\r\n", u16::to_le_bytes),
            utf16("café €\nb\n", u16::to_le_bytes),
            utf16("café €\nb\n", u16::to_be_bytes),
        ];
        for file in files {
            assert_eq!(decode(&file), "café €\nb\n", "{file:?}");
        }
    }

    #[test]
    fn one_damaged_byte_spoils_only_itself() {
        assert_eq!(decode(b"\xc3\xa9\xc3\xa8 \xff"), "éè \u{fffd}");
    }
}
