//! A bracketed paste. After a pause, either its end mark is lost and the user is typing, or a slow
//! line brings the rest, which must not run as keys. The rest is long or has the mark; typing is short.

use std::mem::take;
use std::time::Duration;

use tuirun_text::cells::without_controls;
use tuirun_text::input::Input;

use super::{Decoder, ESC};
use crate::inbox::Message;

const START: &[u8] = b"\x1b[200~";
const END: &[u8] = b"\x1b[201~";
/// As most terminals send it, and as the kitty protocol does.
const CTRL_C: [&[u8]; 2] = [b"\x03", b"\x1b[99;5u"];

/// How long a paste may pause before what has come is handed on.
const FIRST_PATIENCE: Duration = Duration::from_secs(1);
/// The same once it has paused, when what comes may be the user's typing.
const LATER_PATIENCE: Duration = Duration::from_millis(50);
/// A longer paste arrives in pieces of about this size.
const MAX_BYTES: usize = 16 << 20;
/// More bytes at once than this are not a user's typing.
const MAX_TYPED_BYTES: usize = 64;
/// The same for bytes that hold no text, such as the reports of a moving mouse.
const MAX_COMMAND_BYTES: usize = 4096;

#[derive(Debug, Default)]
pub struct Paste {
    /// What has not been handed on.
    bytes: Vec<u8>,
    /// Where those since the last pause start, if there has been one.
    resumed_at: Option<usize>,
    /// Whether the last piece ended in a CR, whose LF may be still to come.
    follows_cr: bool,
}

impl Paste {
    /// Takes one more byte, and says whether the paste has ended.
    pub fn push(&mut self, byte: u8, decoded: &mut Vec<Message>) -> bool {
        if self.bytes.len() >= MAX_BYTES {
            self.hand_on(self.settled_length(), decoded);
        }
        self.bytes.push(byte);
        if self.bytes.ends_with(END) {
            self.hand_on(self.bytes.len() - END.len(), decoded);
            return true;
        }
        if self.resumed_at.is_some() && self.bytes.ends_with(START) {
            self.hand_on(self.bytes.len() - START.len(), decoded);
            *self = Self::default();
        }
        false
    }

    /// How long to wait for more before [`Paste::pause`].
    pub fn patience(&self) -> Option<Duration> {
        match self.resumed_at {
            Some(start) => (self.bytes.len() > start).then_some(LATER_PATIENCE),
            None if self.ends_in_ctrl_c_twice().is_some() => Some(LATER_PATIENCE),
            None => Some(FIRST_PATIENCE),
        }
    }

    /// Hands on what has come, and says whether that shows that the paste is over.
    pub fn pause(&mut self, decoded: &mut Vec<Message>) -> bool {
        let mut starts = self.resumed_at.into_iter().chain(self.ends_in_ctrl_c_twice());
        let typed = starts.find_map(|start| Some((start, user_input(&self.bytes[start..])?)));
        if let Some((start, input)) = typed {
            self.hand_on(start, decoded);
            decoded.extend(input);
            return true;
        }
        self.hand_on(self.settled_length(), decoded);
        self.resumed_at = Some(self.bytes.len());
        false
    }

    /// Where those presses start. A user who keeps pressing it never leaves a long pause.
    fn ends_in_ctrl_c_twice(&self) -> Option<usize> {
        let rest = CTRL_C.iter().find_map(|key| self.bytes.strip_suffix(*key)?.strip_suffix(*key));
        rest.map(<[u8]>::len)
    }

    /// How many bytes come before an unfinished character or end mark.
    fn settled_length(&self) -> usize {
        let length = self.bytes.len();
        let is_unfinished = |tail: &[u8]| match str::from_utf8(tail) {
            Ok(_) => tail[0] == ESC && END.starts_with(tail),
            Err(error) => error.valid_up_to() == 0 && error.error_len().is_none(),
        };
        let mut starts = length.saturating_sub(END.len())..length;
        starts.find(|start| is_unfinished(&self.bytes[*start..])).unwrap_or(length)
    }

    /// Makes a message of the first `length` bytes.
    fn hand_on(&mut self, length: usize, decoded: &mut Vec<Message>) {
        let rest = self.bytes.split_off(length);
        let bytes = std::mem::replace(&mut self.bytes, rest);
        self.resumed_at = self.resumed_at.map(|_| 0);
        let is_split_line_end = length > 0 && take(&mut self.follows_cr) && bytes[0] == b'\n';
        self.follows_cr |= bytes.ends_with(b"\r");
        let text = String::from_utf8_lossy(&bytes[usize::from(is_split_line_end)..]);
        let text = without_controls(&text.replace("\r\n", "\n").replace('\r', "\n")).into_owned();
        if !text.is_empty() || self.resumed_at.is_none() {
            decoded.push(Input::Paste(text).into());
        }
    }
}

/// What `bytes` are as input, unless they look like more of a paste.
fn user_input(bytes: &[u8]) -> Option<Vec<Message>> {
    let is_text = |message: &Message| match message {
        Message::Input(Input::Key(key)) => {
            let is_printable = key.character.is_some_and(|character| !character.is_control());
            is_printable || ["enter", "tab", "ctrl+j"].contains(&key.name.as_str())
        }
        other => matches!(other, Message::Input(Input::Paste(_))),
    };
    let mut decoder = Decoder::default();
    let mut messages = decoder.feed(Some(bytes).filter(|it| it.len() <= MAX_COMMAND_BYTES)?);
    if bytes == [ESC] {
        messages = decoder.give_up();
    }
    let is_whole = decoder.patience().is_none() && !messages.is_empty();
    let is_typed = bytes.len() <= MAX_TYPED_BYTES || !messages.iter().any(is_text);
    (is_whole && is_typed).then_some(messages)
}
