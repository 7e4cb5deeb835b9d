//! Writing to a terminal or pipe that another program has made non-blocking.

use std::io::{self, ErrorKind, Write};
use std::os::fd::{AsFd, AsRawFd};

use filedescriptor::{POLLOUT, poll, pollfd};

/// A stream that waits for room, whatever its mode. The mode is shared with every program that has
/// the same terminal, so it is not ours to change.
pub struct Patient<W>(pub W);

impl<W: AsFd> Patient<W> {
    fn retry<T>(&mut self, attempt: impl Fn(&mut W) -> io::Result<T>) -> io::Result<T> {
        loop {
            match attempt(&mut self.0) {
                Err(error) if error.kind() == ErrorKind::WouldBlock => {
                    let fd = self.0.as_fd().as_raw_fd();
                    // Whatever ends the wait, the next attempt tells what is wrong.
                    let _ = poll(&mut [pollfd { fd, events: POLLOUT, revents: 0 }], None);
                }
                result => return result,
            }
        }
    }
}

impl<W: Write + AsFd> Write for Patient<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.retry(|stream| stream.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.retry(W::flush)
    }
}
