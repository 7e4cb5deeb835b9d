//! Keys for a prompt, read a byte at a time, so that what is typed ahead stays for the next reader.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::AsRawFd;

use filedescriptor::{POLLIN, poll, pollfd};
use tuirun_text::input::Input;

use super::Device;
use crate::decoder::Decoder;
use crate::inbox::Message;

pub struct Keyboard {
    input: File,
    decoder: Decoder,
    decoded: VecDeque<Message>,
}

impl Keyboard {
    pub fn new(device: &Device) -> io::Result<Self> {
        let input = device.input.try_clone()?;
        Ok(Self { input, decoder: Decoder::default(), decoded: VecDeque::new() })
    }

    /// Waits for the next input; `None` once the terminal has gone.
    pub fn read(&mut self) -> Option<Input> {
        loop {
            match self.decoded.pop_front() {
                Some(Message::Input(input)) => return Some(input),
                Some(_) => {}
                None => self.decoded = self.decode_more()?.into(),
            }
        }
    }

    fn decode_more(&mut self) -> Option<Vec<Message>> {
        let mut source = [pollfd { fd: self.input.as_raw_fd(), events: POLLIN, revents: 0 }];
        if matches!(poll(&mut source, self.decoder.patience()), Ok(0)) {
            return Some(self.decoder.give_up());
        }
        let mut byte = [0];
        match self.input.read_exact(&mut byte) {
            // A signal has cut the wait short, on a terminal that is non-blocking.
            Err(error) if error.kind() == ErrorKind::WouldBlock => Some(Vec::new()),
            read => read.ok().map(|()| self.decoder.feed(&byte)),
        }
    }
}
