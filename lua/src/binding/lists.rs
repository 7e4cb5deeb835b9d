//! Long lists on their way to and from Lua, at less than the cost of converting each value.

use std::ffi::c_int;
use std::ops::Range;

use mlua::ffi::{self, lua_State};
use mlua::{Function, Lua, Table};
use tuirun_value::{ListVisitor, Result, StringsVisitor, Value, visit_list};

use super::{from_lua, script_error};

/// How many lists are read in one visit to Lua's stack.
const BATCH: usize = 256;

/// A list with a higher index is left to the general conversion, which knows about holes.
const HIGHEST_INDEX: i64 = 4096;

/// The metamethod that fills a lazy list and takes its metatable away.
const FILL: &str = "__fill";

/// Makes an empty table that `fill` fills as soon as anything is asked of it.
const LAZY_LIST: &str = "
local fill = ...
local function filled(list) fill(setmetatable(list, nil)) return list end
return setmetatable({}, {
  __fill = filled,
  __index = function(list, key) return filled(list)[key] end,
  __newindex = function(list, key, value) filled(list)[key] = value end,
  __len = function(list) return #filled(list) end,
  __pairs = function(list) return pairs(filled(list)) end,
})";

/// A table that gets the items of `source` when it is first used, if it ever is.
pub(super) fn lazy(lua: &Lua, source: tuirun_value::Table) -> mlua::Result<Table> {
    let fill = lua.create_function(move |lua, list: Table| {
        let mut items = source.items().into_iter();
        items.try_for_each(|item| list.raw_push(super::to_lua(lua, &item)?))
    })?;
    lua.load(LAZY_LIST).set_name("=lazy list").call(fill)
}

/// Fills `table` if it is a lazy list, and says whether it was.
pub(super) fn fill_if_lazy(table: &Table, metatable: &Table) -> bool {
    let fill = metatable.raw_get::<Option<Function>>(FILL).ok().flatten();
    fill.is_some_and(|fill| fill.call::<()>(table).is_ok())
}

/// Visits the first `count` items of `table`, each of which must be a list.
pub(super) fn for_each(lua: &Lua, table: &Table, count: usize, visit: ListVisitor) -> Result {
    let (mut values, mut spans) = (Vec::new(), Vec::new());
    let mut done = 0;
    while done < count {
        let wanted = done..count.min(done + BATCH);
        values.clear();
        read_simple_lists(lua, table, wanted.clone(), &mut values, &mut spans)?;
        for span in spans.drain(..) {
            done += 1;
            visit(&mut values[span], Vec::new())
                .map_err(|error| error.prefixed(format_args!("item {done}: ")))?;
        }
        if done < wanted.end {
            done += 1;
            visit_list(&from_lua(lua, table.raw_get(done).map_err(script_error)?), done, visit)?;
        }
    }
    Ok(())
}

/// Reads the `wanted` items of `table` into `values`, with a span for each, up to the first that
/// is not a list of just strings, numbers and flags.
#[allow(unsafe_code)]
fn read_simple_lists(
    lua: &Lua,
    table: &Table,
    wanted: Range<usize>,
    values: &mut Vec<Value>,
    spans: &mut Vec<Range<usize>>,
) -> Result {
    // mlua's safe interface takes a lock and a registry slot for each value, which is most of
    // the cost of loading a large table.
    // SAFETY: `table` is at index 1 of a fresh frame, which has room for the three values that
    // are pushed. None of these calls runs Lua code, allocates in Lua or raises an error, and
    // nothing here panics, as the closure must not unwind.
    let result = unsafe {
        lua.exec_raw(table, |state| {
            for index in wanted {
                let start = values.len();
                let is_table = ffi::lua_rawgeti(state, 1, index as i64 + 1) == ffi::LUA_TTABLE;
                if !is_table || !read_simple_list(state, values) {
                    break;
                }
                spans.push(start..values.len());
                ffi::lua_settop(state, 1);
            }
            ffi::lua_settop(state, 0);
        })
    };
    result.map_err(script_error)
}

/// Adds the items of the table at index 2 to `values`, and says whether they were all simple.
///
/// # Safety
/// That table must be the top of the stack, which must have room for two more values.
#[allow(unsafe_code)]
unsafe fn read_simple_list(state: *mut lua_State, values: &mut Vec<Value>) -> bool {
    let start = values.len();
    // SAFETY: each key goes back to `lua_next` unchanged, and the table is not written meanwhile.
    unsafe {
        ffi::lua_pushnil(state);
        while ffi::lua_next(state, 2) != 0 {
            let index =
                if ffi::lua_isinteger(state, 3) != 0 { ffi::lua_tointeger(state, 3) } else { 0 };
            let Some(value) =
                simple_value(state, 4).filter(|_| (1..=HIGHEST_INDEX).contains(&index))
            else {
                return false;
            };
            let place = start + index as usize - 1;
            if place < values.len() {
                values[place] = value;
            } else {
                (values.len()..place).for_each(|_| values.push(Value::Nil));
                values.push(value);
            }
            ffi::lua_settop(state, 3);
        }
    }
    true
}

/// # Safety
/// `index` must be on the stack.
#[allow(unsafe_code)]
unsafe fn simple_value(state: *mut lua_State, index: c_int) -> Option<Value> {
    // SAFETY: a value is read only as the type that it has.
    unsafe {
        Some(match ffi::lua_type(state, index) {
            ffi::LUA_TBOOLEAN => Value::Bool(ffi::lua_toboolean(state, index) != 0),
            ffi::LUA_TNUMBER if ffi::lua_isinteger(state, index) != 0 => {
                Value::Int(ffi::lua_tointeger(state, index))
            }
            ffi::LUA_TNUMBER => Value::Float(ffi::lua_tonumber(state, index)),
            ffi::LUA_TSTRING => match bytes_at(state, index) {
                // ASCII is UTF-8.
                bytes if bytes.is_ascii() => str::from_utf8_unchecked(bytes).into(),
                bytes => String::from_utf8_lossy(bytes).as_ref().into(),
            },
            _ => return None,
        })
    }
}

/// # Safety
/// There must be a string at `index` of the stack, which stays there while the result is used.
#[allow(unsafe_code)]
unsafe fn bytes_at<'a>(state: *mut lua_State, index: c_int) -> &'a [u8] {
    let mut length = 0;
    // SAFETY: Lua keeps the bytes of a string in place for as long as it is on the stack.
    unsafe {
        let start = ffi::lua_tolstring(state, index, &raw mut length);
        std::slice::from_raw_parts(start.cast(), length)
    }
}

/// Visits the items of `table` if they are all strings, and says whether they were.
pub(super) fn lend_strings(lua: &Lua, table: &Table, visit: StringsVisitor) -> bool {
    let count = table.raw_len() as i64;
    if !are_strings(lua, table, count) {
        return false;
    }
    let (mut bytes, mut ends, mut done) = (Vec::new(), Vec::new(), 0);
    while done < count && join_strings(lua, table, done + 1..count + 1, &mut bytes, &mut ends) {
        let is_whole = |text: &&str| ends.iter().all(|end| text.is_char_boundary(*end));
        match str::from_utf8(&bytes).ok().filter(is_whole) {
            Some(text) => visit(text, &ends),
            None => {
                for (start, end) in [0].iter().chain(&ends).zip(&ends) {
                    let text = String::from_utf8_lossy(&bytes[*start..*end]);
                    visit(&text, &[text.len()]);
                }
            }
        }
        done += ends.len() as i64;
    }
    done == count
}

#[allow(unsafe_code)]
fn are_strings(lua: &Lua, table: &Table, count: i64) -> bool {
    let mut answer = false;
    // SAFETY: `table` is at index 1 of a fresh frame, which has room for 20 values. None of these
    // calls raises an error, and nothing here panics, as the closure must not unwind.
    let result = unsafe {
        lua.exec_raw::<()>(table, |state| {
            answer = (1..=count).all(|index| {
                if index % 16 == 0 {
                    ffi::lua_settop(state, 1);
                }
                ffi::lua_rawgeti(state, 1, index) == ffi::LUA_TSTRING
            });
            ffi::lua_settop(state, 0);
        })
    };
    result.is_ok() && answer
}

/// Puts the first strings at `indexes` end to end, as many as stay in the processor's cache, and
/// notes where each ends. Says whether there was one.
#[allow(unsafe_code)]
fn join_strings(
    lua: &Lua,
    table: &Table,
    indexes: Range<i64>,
    bytes: &mut Vec<u8>,
    ends: &mut Vec<usize>,
) -> bool {
    const BATCH_BYTES: usize = 16 << 10;
    bytes.clear();
    ends.clear();
    // SAFETY: as in `are_strings`. An item is read only if it is a string, and while it is on the
    // stack.
    let result = unsafe {
        lua.exec_raw::<()>(table, |state| {
            for index in indexes {
                if index % 16 == 0 {
                    ffi::lua_settop(state, 1);
                }
                if bytes.len() >= BATCH_BYTES
                    || ffi::lua_rawgeti(state, 1, index) != ffi::LUA_TSTRING
                {
                    break;
                }
                bytes.extend_from_slice(bytes_at(state, -1));
                ends.push(bytes.len());
            }
            ffi::lua_settop(state, 0);
        })
    };
    result.is_ok() && !ends.is_empty()
}
