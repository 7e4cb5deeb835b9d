//! Signals, turned into bytes on a pipe. The signal crates cannot put the earlier handlers back,
//! which a script needs once its app has ended, so this goes to the C library.

use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::os::fd::AsRawFd;
use std::sync::OnceLock;

use libc::{
    SIGCONT, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, c_int, sighandler_t,
};

use crate::inbox::Message;

const CAUGHT: [c_int; 8] = [SIGCONT, SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH];
/// No signal has these numbers.
const END: u8 = 0;
const NEW_DEADLINE: u8 = u8::MAX;

/// What the reader thread is told through the pipe.
#[derive(Clone, Copy)]
pub enum Word {
    Signal(u8),
    NewDeadline,
    End,
}

/// It is never closed, so a late handler cannot write to a descriptor that has been reused.
static PIPE: OnceLock<(PipeReader, PipeWriter)> = OnceLock::new();

/// The pipe on which caught signals arrive.
pub fn pipe() -> io::Result<&'static PipeReader> {
    if let Some((reader, _)) = PIPE.get() {
        return Ok(reader);
    }
    let ends = io::pipe()?;
    Ok(&PIPE.get_or_init(|| ends).0)
}

pub fn send(word: Word) -> io::Result<()> {
    let mut writer = &PIPE.get().ok_or(io::ErrorKind::NotConnected)?.1;
    writer.write_all(&[match word {
        Word::Signal(signal) => signal,
        Word::NewDeadline => NEW_DEADLINE,
        Word::End => END,
    }])
}

pub fn receive(mut pipe: &PipeReader) -> Word {
    let mut byte = [END];
    match pipe.read_exact(&mut byte).map_or(END, |()| byte[0]) {
        END => Word::End,
        NEW_DEADLINE => Word::NewDeadline,
        signal => Word::Signal(signal),
    }
}

/// What a caught signal means.
pub fn message(signal: u8) -> Message {
    match c_int::from(signal) {
        SIGWINCH => Message::Resized,
        SIGCONT => Message::Continued,
        SIGTSTP => Message::StopRequested,
        SIGHUP => Message::HangUp,
        _ => Message::Terminate(signal.saturating_add(128)),
    }
}

extern "C" fn forward(signal: c_int) {
    if let Some((_, writer)) = PIPE.get() {
        let byte = signal as u8;
        // SAFETY: `write` may be called in a signal handler, and reads the one byte given.
        unsafe { libc::write(writer.as_raw_fd(), (&raw const byte).cast(), 1) };
    }
}

/// A signal's handler, replaced until this is dropped.
pub struct Replaced {
    signal: c_int,
    earlier: libc::sigaction,
}

impl Replaced {
    fn new(signal: c_int, handler: sighandler_t) -> Self {
        // SAFETY: all zeros is a valid `sigaction`, both pointers are to live values, and the
        // only function ever given as `handler` is `forward`, which is safe in a handler.
        unsafe {
            let (mut action, mut earlier): (libc::sigaction, libc::sigaction) = std::mem::zeroed();
            action.sa_sigaction = handler;
            action.sa_flags = libc::SA_RESTART;
            libc::sigaction(signal, &action, &mut earlier);
            Self { signal, earlier }
        }
    }
}

impl Drop for Replaced {
    fn drop(&mut self) {
        // SAFETY: `earlier` is what the system itself gave for this signal.
        unsafe { libc::sigaction(self.signal, &self.earlier, std::ptr::null_mut()) };
    }
}

/// Sends signals to the pipe for as long as the result lives.
pub fn catch() -> Vec<Replaced> {
    let handler = forward as extern "C" fn(c_int) as sighandler_t;
    CAUGHT.into_iter().map(|signal| Replaced::new(signal, handler)).collect()
}

/// Stops this process, and the rest of its pipeline if `whole_job`.
pub fn stop(whole_job: bool) {
    if whole_job {
        let _not_yet = Replaced::new(SIGTSTP, libc::SIG_IGN);
        let _ = rustix::process::kill_current_process_group(rustix::process::Signal::TSTP);
    }
    // SAFETY: `raise` takes no pointer. Unlike `kill`, it stops this thread before it returns.
    unsafe { libc::raise(SIGTSTP) };
}

/// Restores the terminal when C's `exit` ends the process, as Lua's `os.exit` does.
pub fn restore_at_exit() {
    extern "C" fn restore() {
        crate::restore();
    }
    // SAFETY: the function lives as long as the program, and does not unwind.
    unsafe { libc::atexit(restore) };
}

/// Lets the process end quietly once nobody reads its output, as in `tuirun report.lua | head`.
pub fn exit_on_closed_pipe() {
    // SAFETY: no handler is involved; this undoes the Rust runtime's choice to ignore the signal.
    unsafe { libc::signal(SIGPIPE, libc::SIG_DFL) };
}

/// Makes a write to a closed pipe an ordinary error again, on the calling thread.
pub fn survive_closed_pipes() {
    // SAFETY: the set is emptied before use, and outlives the calls that read it.
    unsafe {
        let mut blocked = std::mem::zeroed();
        libc::sigemptyset(&mut blocked);
        libc::sigaddset(&mut blocked, SIGPIPE);
        libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, std::ptr::null_mut());
    }
}

/// Makes a write past `ulimit -f` fail, where it would kill the process with the terminal in use.
pub fn survive_size_limits() {
    // Unlike ignoring the signal, a handler is not passed on to child programs.
    extern "C" fn carry_on(_: c_int) {}
    // SAFETY: the handler does nothing.
    unsafe { libc::signal(libc::SIGXFSZ, carry_on as extern "C" fn(c_int) as sighandler_t) };
}

/// Leaves ctrl+c and ctrl+\ to a child that has the terminal, for as long as the result lives.
pub fn ignore_interrupts() -> impl Send {
    [SIGINT, SIGQUIT].map(|signal| Replaced::new(signal, libc::SIG_IGN))
}
