//! Gives a file one kind of line end, since the parser counts only `\n` as a line.

use std::io::{self, Read};

/// Reads `\r\n` and `\r` as `\n`.
pub(super) struct UnixLineEnds<R> {
    source: R,
    follows_cr: bool,
}

impl<R> UnixLineEnds<R> {
    pub(super) fn new(source: R) -> Self {
        Self { source, follows_cr: false }
    }
}

impl<R: Read> Read for UnixLineEnds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (count, mut kept) = (self.source.read(buffer)?, 0);
            if count == 0 || !(self.follows_cr || buffer[..count].contains(&b'\r')) {
                return Ok(count);
            }
            for index in 0..count {
                let byte = buffer[index];
                buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                kept += usize::from(!(self.follows_cr && byte == b'\n'));
                self.follows_cr = byte == b'\r';
            }
            if kept > 0 {
                return Ok(kept);
            }
        }
    }
}
