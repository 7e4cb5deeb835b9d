//! Reaches running Lua where there are no signals: straight from the other thread, which is what
//! the `lua` program's own ctrl+c handler does on Windows.

use std::sync::atomic::AtomicPtr;
use std::sync::{Mutex, PoisonError};

use mlua::ffi::lua_State;

/// The thread that a Lua state runs on.
#[derive(Default)]
pub(super) struct LuaThread(Mutex<AtomicPtr<lua_State>>);

impl LuaThread {
    /// Does nothing: any thread can reach any other.
    pub(super) fn open(&self) {}

    /// Does nothing: a thread that ends has no coroutine noted.
    pub(super) fn close(&self) {}

    /// Notes the coroutine that runs on the calling thread, or null, and gives the one before.
    pub(super) fn note(&self, state: *mut lua_State) -> *mut lua_State {
        std::mem::replace(self.0.lock().unwrap_or_else(PoisonError::into_inner).get_mut(), state)
    }

    /// Sets the hook on the coroutine that runs, from any thread.
    pub(super) fn hook(&self) {
        let mut running = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: the coroutine is alive while this lock is held. Lua walks its call frames
        // without a lock, so this can still race with a collection that frees spare ones.
        unsafe { super::set_hook(*running.get_mut()) };
    }
}
