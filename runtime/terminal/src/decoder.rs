//! Turns a terminal's bytes into events. It takes one byte at a time, so how the bytes are split
//! between reads cannot matter.

mod mouse;
mod paste;
mod sequence;
#[cfg(test)]
mod tests;

use std::mem::take;
use std::time::Duration;

use tuirun_text::input::{Input, Key};

use self::paste::Paste;
use crate::inbox::Message;
use crate::keys::{self, Held};

const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;

/// How long a lone ESC waits to see whether it starts a sequence.
const ESCAPE_PATIENCE: Duration = Duration::from_millis(50);
/// How long a sequence that has clearly begun may pause.
const SEQUENCE_PATIENCE: Duration = Duration::from_millis(500);
/// A control sequence with more parameter bytes than this is dropped.
const MAX_PARAMETER_BYTES: usize = 128;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum State {
    #[default]
    Ground,
    Character,
    Escape,
    /// After `ESC [`.
    Control,
    /// After `ESC O`.
    Keypad,
    /// After `ESC [ [`, the Linux console's F1 to F5.
    ConsoleFunction,
    /// After `ESC [ M`, a mouse report of three raw bytes.
    LegacyMouse,
    /// After ESC and this byte, which open a reply but are also a key with alt.
    MaybeReply(u8),
    Reply,
    ReplyEscape,
    Paste,
}

/// The state of decoding between reads.
#[derive(Debug, Default)]
pub struct Decoder {
    state: State,
    pending: Vec<u8>,
    /// Whether an ESC of its own came before what is being read.
    alt: bool,
    paste: Paste,
    decoded: Vec<Message>,
}

impl Decoder {
    /// Takes more bytes, and gives what they complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Message> {
        bytes.iter().for_each(|byte| self.advance(*byte));
        take(&mut self.decoded)
    }

    /// How long to wait for more bytes before [`Decoder::give_up`]; `None` if it has nothing to do.
    pub fn patience(&self) -> Option<Duration> {
        match self.state {
            State::Ground => None,
            State::Escape => Some(ESCAPE_PATIENCE),
            State::Paste => self.paste.patience(),
            _ => Some(SEQUENCE_PATIENCE),
        }
    }

    /// Makes the best of an unfinished sequence.
    pub fn give_up(&mut self) -> Vec<Message> {
        self.abandon();
        take(&mut self.decoded)
    }

    fn advance(&mut self, byte: u8) {
        match (self.state, byte) {
            (State::Ground, ESC) => self.state = State::Escape,
            (State::Ground, 0..=0x7f) => self.finish_key(Some(keys::typed(char::from(byte)))),
            (State::Ground, _) | (State::Character, 0x80..=0xbf) => self.continue_character(byte),
            (State::Escape, _) => self.follow_escape(byte),
            (State::Control, b'[') if self.pending.is_empty() => {
                self.state = State::ConsoleFunction
            }
            (State::Control, b'M') if self.pending.is_empty() => self.state = State::LegacyMouse,
            (State::Control, b'$') if sequence::is_number(&self.pending) => {
                self.finish_control(byte)
            }
            (State::Control | State::Keypad, 0x20..=0x3f) => self.push_parameter(byte),
            (State::Control, 0x40..=0x7e) => self.finish_control(byte),
            (State::Keypad, 0x40..=0x7e) => self.finish_key(sequence::keypad(&self.pending, byte)),
            (State::ConsoleFunction, b'A'..=b'E') => {
                self.finish_key(Some(keys::function(u32::from(byte - b'A') + 1)));
            }
            (State::LegacyMouse, _) => self.continue_legacy_mouse(byte),
            (State::MaybeReply(opener), _) if continues_reply(opener, byte) => {
                self.state = State::Reply;
            }
            (State::Reply, BELL) | (State::ReplyEscape, b'\\') => self.finish(None),
            (State::Reply, ESC) => self.state = State::ReplyEscape,
            (State::Reply, 0x20..) => {}
            (State::ReplyEscape, _) => self.follow_escape(byte),
            (State::Paste, _) => self.continue_paste(byte),
            _ => {
                self.abandon();
                self.advance(byte);
            }
        }
    }

    fn follow_escape(&mut self, byte: u8) {
        if !matches!(byte, b'[' | b'O') {
            self.release_escape();
        }
        self.state = match byte {
            b'[' => State::Control,
            b'O' => State::Keypad,
            b']' | b'P' | b'_' => State::MaybeReply(byte),
            ESC => {
                self.alt = true;
                State::Escape
            }
            0..=0x7f => return self.finish_key(Some(keys::typed_after_escape(char::from(byte)))),
            _ => {
                self.alt = true;
                return self.continue_character(byte);
            }
        };
    }

    fn push_parameter(&mut self, byte: u8) {
        if self.pending.len() <= MAX_PARAMETER_BYTES {
            self.pending.push(byte);
        }
    }

    fn continue_character(&mut self, byte: u8) {
        self.state = State::Character;
        self.pending.push(byte);
        match std::str::from_utf8(&self.pending) {
            Err(error) if error.error_len().is_none() => {}
            text => {
                let character = text.ok().and_then(|text| text.chars().next());
                self.finish_key(character.filter(|it| !it.is_control()).map(Key::from_char));
            }
        }
    }

    fn continue_legacy_mouse(&mut self, byte: u8) {
        self.pending.push(byte);
        if let [code, x, y] = self.pending[..] {
            self.finish(mouse::legacy(code, x, y).map(|it| Input::Mouse(it).into()));
        }
    }

    fn finish_control(&mut self, last: u8) {
        if last == b'~' && self.pending == b"200" {
            self.finish(None);
            (self.state, self.paste) = (State::Paste, Paste::default());
            return;
        }
        let parameters = Some(&self.pending).filter(|it| it.len() <= MAX_PARAMETER_BYTES);
        match parameters.and_then(|parameters| sequence::control(parameters, last)) {
            Some(Message::Input(Input::Key(key))) => self.finish_key(Some(key)),
            other => self.finish(other),
        }
    }

    fn continue_paste(&mut self, byte: u8) {
        if self.paste.push(byte, &mut self.decoded) {
            self.finish(None);
        }
    }

    fn abandon(&mut self) {
        let opener = match self.state {
            State::Paste if !self.paste.pause(&mut self.decoded) => return,
            State::Escape => return self.finish(Some(Input::Key(keys::typed('\x1b')).into())),
            State::Control if self.pending.is_empty() => Some(b'['),
            State::Keypad if self.pending.is_empty() => Some(b'O'),
            State::MaybeReply(opener) => Some(opener),
            _ => None,
        };
        let key = opener.map(|opener| keys::typed_after_escape(char::from(opener)));
        self.finish(key.map(|key| Input::Key(key).into()));
    }

    fn finish_key(&mut self, key: Option<Key>) {
        let held = Held { alt: take(&mut self.alt), ..Held::default() };
        self.finish(key.map(|key| Input::Key(held.apply(key)).into()));
    }

    fn finish(&mut self, message: Option<Message>) {
        self.release_escape();
        self.decoded.extend(message);
        self.pending.clear();
        self.state = State::Ground;
    }

    /// An ESC that turns out to modify no key was the escape key.
    fn release_escape(&mut self) {
        if take(&mut self.alt) {
            self.decoded.push(Input::Key(keys::typed('\x1b')).into());
        }
    }
}

/// Whether terminals send replies that start with ESC, `opener` and `byte`.
fn continues_reply(opener: u8, byte: u8) -> bool {
    match opener {
        b']' => byte.is_ascii_digit() || matches!(byte, b'l' | b'L'),
        b'P' => byte.is_ascii_digit() || b">!+$=@".contains(&byte),
        _ => byte == b'G',
    }
}
