//! What a terminal sends. How the bytes are split between reads must not matter.
#![no_main]

// The decoder is private to its crate.
#[allow(dead_code)]
#[path = "../../runtime/terminal/src"]
mod terminal {
    pub mod decoder;
    pub mod inbox;
    pub mod keys;
}

use terminal::decoder::Decoder;
use terminal::inbox::Message;
use terminal::{inbox, keys};
use tuirun_text::input::Input;

fn decode(bytes: &[u8], read_size: usize) -> Vec<Message> {
    let mut decoder = Decoder::default();
    let mut messages: Vec<_> = bytes.chunks(read_size).flat_map(|it| decoder.feed(it)).collect();
    messages.extend(decoder.give_up());
    assert_eq!(decoder.patience(), None);
    messages
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let messages = decode(bytes, usize::MAX);
    assert_eq!(messages, decode(bytes, 1 + bytes.len() % 5));
    for message in messages {
        match message {
            Message::Input(Input::Key(key)) => {
                assert!(!key.name.is_empty() && !key.name.contains(char::is_control), "{key:?}");
            }
            Message::Input(Input::Paste(text)) => {
                assert!(!text.replace(['\n', '\t'], "").contains(char::is_control), "{text:?}");
            }
            _ => {}
        }
    }
});
