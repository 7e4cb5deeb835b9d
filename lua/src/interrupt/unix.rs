//! Reaches running Lua through a signal. Lua lets a hook be set from a signal handler on its own
//! thread; from another thread, that would walk call frames that may be being freed.

use std::sync::atomic::{AtomicPtr, Ordering};
use std::sync::{Mutex, Once, PoisonError};

use libc::c_int;
use mlua::ffi::lua_State;

/// Unless it is handled it is ignored, and hardly any program has a use for it.
const SIGNAL: c_int = libc::SIGURG;

thread_local! {
    /// With no initialiser or destructor to run, it is safe to read in a handler.
    static RUNNING: AtomicPtr<lua_State> = const { AtomicPtr::new(std::ptr::null_mut()) };
}

/// The thread that a Lua state runs on.
#[derive(Default)]
pub(super) struct LuaThread(Mutex<Option<ThreadName>>);

struct ThreadName(libc::pthread_t);

// SAFETY: it is a pointer on some systems, but only ever names the thread to `pthread_kill`.
unsafe impl Send for ThreadName {}

impl LuaThread {
    /// Lets other threads reach the calling one, until [`LuaThread::close`].
    pub(super) fn open(&self) {
        static HANDLED: Once = Once::new();
        // SAFETY: all zeros is a valid `sigaction`, and `on_signal` is safe in a handler.
        HANDLED.call_once(|| unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            action.sa_sigaction = on_signal as extern "C" fn(c_int) as libc::sighandler_t;
            action.sa_flags = libc::SA_RESTART;
            libc::sigaction(SIGNAL, &action, std::ptr::null_mut());
        });
        // SAFETY: the set is emptied before use, and outlives the calls that read it.
        let name = unsafe {
            let mut signals = std::mem::zeroed();
            libc::sigemptyset(&mut signals);
            libc::sigaddset(&mut signals, SIGNAL);
            libc::pthread_sigmask(libc::SIG_UNBLOCK, &signals, std::ptr::null_mut());
            libc::pthread_self()
        };
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(ThreadName(name));
    }

    /// It must be called before the thread ends.
    pub(super) fn close(&self) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }

    /// Notes the coroutine that runs on the calling thread, or null, and gives the one before.
    pub(super) fn note(&self, state: *mut lua_State) -> *mut lua_State {
        RUNNING.with(|running| running.swap(state, Ordering::SeqCst))
    }

    /// Has the hook set on the coroutine that runs, from any thread.
    pub(super) fn hook(&self) {
        if let Some(ThreadName(name)) = &*self.0.lock().unwrap_or_else(PoisonError::into_inner) {
            // SAFETY: the thread cannot end while this lock is held; see `close`.
            unsafe { libc::pthread_kill(*name, SIGNAL) };
        }
    }
}

extern "C" fn on_signal(_: c_int) {
    // SAFETY: a coroutine is noted only while it is alive, and this is its own thread.
    unsafe { super::set_hook(RUNNING.with(|running| running.load(Ordering::SeqCst))) };
}
