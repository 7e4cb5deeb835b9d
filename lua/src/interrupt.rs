//! Ends a script that is stuck in a loop, and says which line it was on.
//!
//! A hook that was always set would slow every script down. So the running coroutine is noted at
//! each resume, and a hook is set on it only once the user has asked to get out.

use std::ffi::{CStr, c_int};
use std::io::Write;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use mlua::ffi::{self, lua_Debug, lua_State};
use mlua::{Function, Lua, Table};

use crate::report::Report;
use crate::runtime::{Host, require};

const LEAVE_KEY: &CStr = c"tuirun.interrupt";

#[derive(Default)]
struct Running {
    /// The coroutine that runs now. It cannot end before this has been changed.
    state: Option<StatePointer>,
    /// The exit status, once the user has asked to get out.
    status: Option<u8>,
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
        if let (Some(StatePointer(state)), Some(_)) = (&self.state, self.status) {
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
    // SAFETY: a hook has room on its stack, and `watch` stored the function before any was set.
    unsafe {
        ffi::lua_sethook(state, None, 0, 0);
        ffi::lua_getfield(state, ffi::LUA_REGISTRYINDEX, LEAVE_KEY.as_ptr());
        ffi::lua_call(state, 0, 0);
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

/// Runs `body`, during which an unanswered ctrl+c or signal ends the process.
pub(crate) fn watch<T>(lua: &Lua, body: impl FnOnce() -> T) -> mlua::Result<T> {
    lua.set_named_registry_value(&LEAVE_KEY.to_string_lossy(), lua.create_function(leave)?)?;
    let running = RUNNING.with(Arc::clone);
    tuirun_terminal::on_interrupt(move |status| {
        let mut running = lock(&running);
        running.status = Some(status);
        running.hook();
    });
    let outer = switch_to(Some(StatePointer(lua.current_thread().state())));
    let result = body();
    switch_to(outer);
    Ok(result)
}

/// An error could be caught by the loop's own `pcall`, so this ends the process instead.
fn leave(lua: &Lua, (): ()) -> mlua::Result<()> {
    let describe: Function = require(lua, "tui.errors")?.get("report")?;
    let mut report: Report = describe.call("interrupted; the app was not answering")?;
    if let Some(frame) = report.frames.first() {
        report.message = format!("{}:{}: {}", frame.file, frame.line, report.message);
    }
    tuirun_terminal::restore();
    let _ = writeln!(std::io::stderr(), "{report}");
    Host::of(lua)?.finish();
    let status = RUNNING.with(|running| lock(running).status);
    std::process::exit(status.unwrap_or(1).into())
}
