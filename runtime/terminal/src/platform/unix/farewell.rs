//! Tidying up after a console script, however its process ends.

use std::io::{self, PipeReader, PipeWriter, Read};
use std::os::fd::AsRawFd;
use std::sync::OnceLock;

use libc::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, c_int, sighandler_t};

static TIDY: OnceLock<fn()> = OnceLock::new();
/// Takes a signal's number from its handler, where nothing may be locked, to a thread.
static PIPE: OnceLock<PipeWriter> = OnceLock::new();

/// Has `tidy` called, and raw mode ended, before the process exits or a signal ends it. Only the
/// first call counts. A second signal ends the process at once.
pub fn before_exit(tidy: fn()) {
    if TIDY.set(tidy).is_err() {
        return;
    }
    // SAFETY: the function lives as long as the program, and does not unwind.
    unsafe { libc::atexit(tidy_up) };
    let Ok((reader, writer)) = io::pipe() else { return };
    if std::thread::Builder::new().name("farewell".into()).spawn(|| await_signal(reader)).is_ok() {
        PIPE.get_or_init(|| writer);
        [SIGHUP, SIGINT, SIGQUIT, SIGTERM].into_iter().for_each(catch_once);
    }
}

extern "C" fn tidy_up() {
    let _ = crossterm::terminal::disable_raw_mode();
    TIDY.get().inspect(|tidy| tidy());
}

fn await_signal(mut pipe: PipeReader) {
    let mut signal = [0];
    if pipe.read_exact(&mut signal).is_ok() {
        tidy_up();
        // SAFETY: `raise` takes no pointer. The handler has gone, so this ends the process.
        unsafe { libc::raise(signal[0].into()) };
    }
}

extern "C" fn forward(signal: c_int) {
    if let Some(pipe) = PIPE.get() {
        let byte = signal as u8;
        // SAFETY: `write` may be called in a signal handler, and reads the one byte given.
        unsafe { libc::write(pipe.as_raw_fd(), (&raw const byte).cast(), 1) };
    }
}

/// Leaves a signal alone if it is ignored, as under `nohup`, or has a handler already.
fn catch_once(signal: c_int) {
    // SAFETY: all zeros is a valid `sigaction`, the pointers are null or to a live value, and
    // `forward` is safe in a handler.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        if action.sa_sigaction == libc::SIG_DFL {
            action.sa_sigaction = forward as extern "C" fn(c_int) as sighandler_t;
            action.sa_flags = libc::SA_RESTART | libc::SA_RESETHAND;
            libc::sigaction(signal, &action, std::ptr::null_mut());
        }
    }
}
