//! Stops running Lua from another thread: an app that is stuck in a loop, or a cancelled worker.
//! A live display gets its turn in a busy script in the same way.
//!
//! A hook that was always set would slow every script down. So the running coroutine is noted at
//! each resume, and a hook is set on it only once it is to be stopped.

#[cfg_attr(unix, path = "interrupt/unix.rs")]
#[cfg_attr(windows, path = "interrupt/windows.rs")]
mod platform;

use std::ffi::{CStr, c_int};
use std::io::Write;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU8, Ordering};

use mlua::ffi::{self, lua_Debug, lua_State};
use mlua::{Function, Lua, Table};

use crate::report::Report;
use crate::runtime::{Host, require};

const ACTION_KEY: &CStr = c"tuirun.interrupt";
const NUDGE_KEY: &CStr = c"tuirun.nudge";

/// What other threads want of one that runs Lua.
#[derive(Default)]
struct Requests {
    is_tripped: AtomicBool,
    is_nudged: AtomicBool,
    thread: platform::LuaThread,
}

/// A thread's own hold on its requests.
#[derive(Default)]
struct Own(Arc<Requests>);

impl Drop for Own {
    fn drop(&mut self) {
        self.0.thread.close();
    }
}

thread_local! {
    static REQUESTS: Own = Own::default();
}

/// Has `on_hook` called before the next instruction of `state`.
///
/// # Safety
/// `state` must be null, or a living coroutine of the calling thread.
unsafe fn set_hook(state: *mut lua_State) {
    if !state.is_null() {
        // SAFETY: Lua allows this at any moment, in a signal handler too.
        unsafe { ffi::lua_sethook(state, Some(on_hook), ffi::LUA_MASKCOUNT, 1) };
    }
}

/// Notes the running coroutine, and gives the one noted before.
///
/// # Safety
/// `state` must be null, or a coroutine of the calling thread that lives for as long as it is noted.
unsafe fn switch_to(state: *mut lua_State) -> *mut lua_State {
    REQUESTS.with(|Own(requests)| {
        let outer = requests.thread.note(state);
        // A request that came before the note has hooked the wrong coroutine.
        if requests.is_tripped.load(Ordering::SeqCst) || requests.is_nudged.load(Ordering::SeqCst) {
            // SAFETY: as the caller promises.
            unsafe { set_hook(state) };
        }
        outer
    })
}

/// `coroutine.resume`, with the original as its upvalue.
unsafe extern "C-unwind" fn resume(state: *mut lua_State) -> c_int {
    // SAFETY: Lua calls this with a valid state. The original uses no upvalue, so it can run in
    // this frame, and it raises only for a wrong argument, which is ruled out before the switch.
    unsafe {
        ffi::luaL_checktype(state, 1, ffi::LUA_TTHREAD);
        let Some(original) = ffi::lua_tocfunction(state, ffi::lua_upvalueindex(1)) else {
            return 0;
        };
        let outer = switch_to(ffi::lua_tothread(state, 1));
        let results = original(state);
        switch_to(outer);
        results
    }
}

unsafe extern "C-unwind" fn on_hook(state: *mut lua_State, _: *mut lua_Debug) {
    // SAFETY: this is the running coroutine, and a hook may take itself away. That comes first, so
    // that a request which arrives meanwhile is either seen below or sets the hook again.
    unsafe { ffi::lua_sethook(state, None, 0, 0) };
    let key = REQUESTS.with(|Own(requests)| {
        if requests.is_tripped.load(Ordering::SeqCst) {
            // SAFETY: as above.
            unsafe { set_hook(state) };
            return Some(ACTION_KEY);
        }
        requests.is_nudged.swap(false, Ordering::SeqCst).then_some(NUDGE_KEY)
    });
    let Some(key) = key else { return };
    // SAFETY: a hook has room on its stack, and Lua drops whatever it leaves there. A nudge may
    // have been meant for an earlier state on this thread, so the function may be missing.
    unsafe {
        if ffi::lua_getfield(state, ffi::LUA_REGISTRYINDEX, key.as_ptr()) == ffi::LUA_TFUNCTION {
            ffi::lua_call(state, 0, 0);
        }
    }
}

/// Has `coroutine.resume` note which coroutine runs. It must come before any script.
pub(crate) fn install(lua: &Lua) -> mlua::Result<()> {
    let library: Table = lua.globals().get("coroutine")?;
    let original: Function = library.get("resume")?;
    // SAFETY: the stack holds one value, which becomes the upvalue of the one result.
    let noting: Function =
        unsafe { lua.exec_raw(original, |state| ffi::lua_pushcclosure(state, resume, 1)) }?;
    library.set("resume", noting)
}

/// Interrupts the Lua of the thread that it was made on, from any thread.
pub(crate) struct Tripwire(Arc<Requests>);

impl Tripwire {
    pub(crate) fn new() -> Self {
        let requests = REQUESTS.with(|Own(requests)| Arc::clone(requests));
        requests.thread.open();
        Self(requests)
    }

    pub(crate) fn trip(&self) {
        self.0.is_tripped.store(true, Ordering::SeqCst);
        self.0.thread.hook();
    }

    /// Has the function given to [`on_nudge`] called once, before the next instruction.
    pub(crate) fn nudge(&self) {
        if !self.0.is_nudged.swap(true, Ordering::SeqCst) {
            self.0.thread.hook();
        }
    }
}

/// Sets what a nudge calls. It must neither raise nor wait.
pub(crate) fn on_nudge(lua: &Lua, action: Function) -> mlua::Result<()> {
    lua.set_named_registry_value(&NUDGE_KEY.to_string_lossy(), action)
}

/// Notes the running coroutine, for as long as the result lives.
pub(crate) fn note(lua: &Lua) -> Noted {
    // SAFETY: the coroutine is running the caller, which drops the result before it returns.
    Noted(unsafe { switch_to(lua.current_thread().state()) })
}

/// Runs `body`. Once this thread's tripwire is tripped, `action` is called before each instruction.
pub(crate) fn guard<T>(lua: &Lua, action: Function, body: impl FnOnce() -> T) -> mlua::Result<T> {
    lua.set_named_registry_value(&ACTION_KEY.to_string_lossy(), action)?;
    let _noted = note(lua);
    Ok(body())
}

/// Takes the note back, in a panic too.
pub(crate) struct Noted(*mut lua_State);

impl Drop for Noted {
    fn drop(&mut self) {
        // SAFETY: the coroutine that was noted before is waiting for this one.
        unsafe { switch_to(self.0) };
    }
}

/// Runs `body`, during which an unanswered ctrl+c or signal ends the process.
pub(crate) fn exit_when_stuck<T>(lua: &Lua, body: impl FnOnce() -> T) -> mlua::Result<T> {
    static STATUS: AtomicU8 = AtomicU8::new(1);
    let tripwire = Tripwire::new();
    tuirun_terminal::on_interrupt(move |status| {
        STATUS.store(status, Ordering::SeqCst);
        tripwire.trip();
    });
    guard(lua, lua.create_function(|lua, ()| leave(lua, STATUS.load(Ordering::SeqCst)))?, body)
}

/// Says which line was running, and exits. An error would only be caught or shown by the app.
fn leave(lua: &Lua, status: u8) -> mlua::Result<()> {
    let describe: Function = require(lua, "tui.errors")?.get("report")?;
    let mut report: Report = describe.call("interrupted; the app was not answering")?;
    if let Some(frame) = report.frames.first() {
        report.message = format!("{}:{}: {}", frame.file, frame.line, report.message);
    }
    tuirun_terminal::restore();
    let _ = writeln!(std::io::stderr(), "{report}");
    Host::of(lua)?.finish();
    std::process::exit(status.into())
}
