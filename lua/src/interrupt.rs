//! Stops running Lua from another thread: an app that is stuck in a loop, or a cancelled worker.
//! A live display gets its turn in a busy script in the same way.
//!
//! A hook that was always set would slow every script down. So the running coroutine is noted at
//! each resume, and a hook is set on it only once it is to be stopped.

use std::ffi::{CStr, c_int};
use std::io::Write;
use std::sync::atomic::{AtomicU8, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mlua::ffi::{self, lua_Debug, lua_State};
use mlua::{Function, Lua, Table};

use crate::report::Report;
use crate::runtime::{Host, require};

const ACTION_KEY: &CStr = c"tuirun.interrupt";
const NUDGE_KEY: &CStr = c"tuirun.nudge";

#[derive(Default)]
struct Running {
    /// The coroutine that runs now. It cannot end before this has been changed.
    state: Option<StatePointer>,
    is_tripped: bool,
    is_nudged: bool,
}

struct StatePointer(*mut lua_State);

// SAFETY: the other thread only gives it to `lua_sethook`; see `Running::hook`.
unsafe impl Send for StatePointer {}

thread_local! {
    static RUNNING: Arc<Mutex<Running>> = Arc::default();
}

fn lock(running: &Mutex<Running>) -> MutexGuard<'_, Running> {
    running.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Running {
    fn hook(&self) {
        if let (Some(StatePointer(state)), true) = (&self.state, self.is_tripped || self.is_nudged)
        {
            // SAFETY: the coroutine is alive while this lock is held, and `lua_sethook` is made to
            // be called while it runs, as the `lua` program does on ctrl+c.
            unsafe { ffi::lua_sethook(*state, Some(on_hook), ffi::LUA_MASKCOUNT, 1) };
        }
    }
}

/// Notes the running coroutine, and gives the one noted before.
fn switch_to(state: Option<StatePointer>) -> Option<StatePointer> {
    RUNNING.with(|running| {
        let mut running = lock(running);
        let outer = std::mem::replace(&mut running.state, state);
        running.hook();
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
        let outer = switch_to(Some(StatePointer(ffi::lua_tothread(state, 1))));
        let results = original(state);
        switch_to(outer);
        results
    }
}

unsafe extern "C-unwind" fn on_hook(state: *mut lua_State, _: *mut lua_Debug) {
    let key = RUNNING.with(|running| {
        let mut running = lock(running);
        if running.is_tripped {
            return Some(ACTION_KEY);
        }
        // SAFETY: this is the running coroutine, and a hook may take itself away.
        unsafe { ffi::lua_sethook(state, None, 0, 0) };
        std::mem::take(&mut running.is_nudged).then_some(NUDGE_KEY)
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
pub(crate) struct Tripwire(Arc<Mutex<Running>>);

impl Tripwire {
    pub(crate) fn new() -> Self {
        Self(RUNNING.with(Arc::clone))
    }

    pub(crate) fn trip(&self) {
        let mut running = lock(&self.0);
        running.is_tripped = true;
        running.hook();
    }

    /// Has the function given to [`on_nudge`] called once, before the next instruction.
    pub(crate) fn nudge(&self) {
        let mut running = lock(&self.0);
        running.is_nudged = true;
        running.hook();
    }
}

/// Sets what a nudge calls. It must neither raise nor wait.
pub(crate) fn on_nudge(lua: &Lua, action: Function) -> mlua::Result<()> {
    lua.set_named_registry_value(&NUDGE_KEY.to_string_lossy(), action)
}

/// Notes the running coroutine, for as long as the result lives.
pub(crate) fn note(lua: &Lua) -> Noted {
    Noted(switch_to(Some(StatePointer(lua.current_thread().state()))))
}

/// Runs `body`. Once this thread's tripwire is tripped, `action` is called before each instruction.
pub(crate) fn guard<T>(lua: &Lua, action: Function, body: impl FnOnce() -> T) -> mlua::Result<T> {
    lua.set_named_registry_value(&ACTION_KEY.to_string_lossy(), action)?;
    let _noted = note(lua);
    Ok(body())
}

/// Takes the note back, in a panic too.
pub(crate) struct Noted(Option<StatePointer>);

impl Drop for Noted {
    fn drop(&mut self) {
        switch_to(self.0.take());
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
