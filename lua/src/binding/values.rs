//! Lua values as [`Value`]s, and back. Tables and functions cross by reference.

use std::cell::Cell;

use mlua::{Lua, MultiValue, WeakLua};
use tuirun_value::{
    Callable, Error, Function, ListVisitor, StringsVisitor, Table, TableSource, Value,
};

use super::objects::{self, Held};
use super::{Kept, functions, lists, node_number, numbered_node, registry};

/// The field of a widget's table that holds its node's number.
const NODE_FIELD: &str = "__node";

/// How far past a table's length its holes are followed; `{ 1, nil, 3 }` has three items.
const LONGEST_HOLE: i64 = 64;

/// A sparse table can claim any length, and each hole would cost memory.
const MOST_ITEMS: usize = 1 << 25;

thread_local! {
    /// Why a table was read only in part. Reading has no way to fail, so the call does.
    static FAILED_READ: Cell<Option<Box<mlua::Error>>> = const { Cell::new(None) };
}

/// Fails if a table could not be read since this was last asked.
pub(super) fn check_reads() -> tuirun_value::Result {
    let Some(error) = FAILED_READ.take() else { return Ok(()) };
    Err(Error::new(format_args!("a table could not be read: {}", script_error(*error))))
}

/// An error that Lua raised, as Rust passes it on.
pub(crate) fn script_error(error: mlua::Error) -> Error {
    let message = match error {
        mlua::Error::RuntimeError(message) | mlua::Error::SyntaxError { message, .. } => message,
        mlua::Error::CallbackError { cause, .. } => return script_error((*cause).clone()),
        other => return Error::new(other),
    };
    let cause = message.split("\nstack traceback:").next().unwrap_or_default();
    Error::from_script(cause.to_owned())
}

pub(crate) fn from_lua(lua: &Lua, value: mlua::Value) -> Value {
    match value {
        mlua::Value::Nil => Value::Nil,
        mlua::Value::Boolean(flag) => Value::Bool(flag),
        mlua::Value::Integer(number) => Value::Int(number),
        mlua::Value::Number(number) => Value::Float(number),
        mlua::Value::String(text) => {
            Value::Str(tuirun_text::CompactString::from_utf8_lossy(&text.as_bytes()))
        }
        mlua::Value::Function(function) => Function::from_callable(LuaFunction {
            lua: lua.weak(),
            function: Kept::new(lua, function),
        })
        .into(),
        mlua::Value::Table(table) => {
            let metatable = table.metatable();
            match metatable.as_ref().map(|_| table.raw_get::<Option<i64>>(NODE_FIELD)) {
                Some(Ok(Some(number))) => numbered_node(number).into(),
                _ => {
                    let is_plain = metatable.is_none_or(|it| lists::fill_if_lazy(&table, &it));
                    let table = Kept::new(lua, table);
                    Table::from_source(LuaTable { lua: lua.weak(), table, is_plain }).into()
                }
            }
        }
        other => match other.as_userdata().map(|data| data.borrow::<Held>()) {
            Some(Ok(held)) => Value::Object(held.0.clone()),
            _ => Table::from_source(Opaque(Kept::new(lua, other))).into(),
        },
    }
}

pub(crate) fn from_lua_multi(lua: &Lua, values: MultiValue) -> Vec<Value> {
    values.into_iter().map(|value| from_lua(lua, value)).collect()
}

pub(crate) fn to_lua(lua: &Lua, value: &Value) -> mlua::Result<mlua::Value> {
    Ok(match value {
        Value::Nil => mlua::Value::Nil,
        Value::Bool(flag) => mlua::Value::Boolean(*flag),
        Value::Int(number) => mlua::Value::Integer(*number),
        Value::Float(number) => mlua::Value::Number(*number),
        Value::Str(text) => mlua::Value::String(lua.create_string(text.as_str())?),
        Value::Table(table) => table_to_lua(lua, table)?,
        Value::Function(function) => {
            mlua::Value::Function(match function.source::<LuaFunction>() {
                Some(own) => own.function.get()?.into_owned(),
                None => {
                    let function = function.clone();
                    functions::guarded(lua, move |_, values| function.call(&values))?
                }
            })
        }
        Value::Object(object) => objects::to_userdata(lua, object)?,
        Value::Node(node) => match registry(lua, |registry| registry.instance_of.clone())? {
            Some(instance_of) => instance_of.call(node_number(*node))?,
            None => mlua::Value::Nil,
        },
    })
}

/// A call's result: one value, or each of [`Value::several`].
pub(crate) fn to_lua_multi(lua: &Lua, value: &Value) -> mlua::Result<MultiValue> {
    match value {
        Value::Table(table) if table.is_results() => {
            table.items().iter().map(|item| to_lua(lua, item)).collect()
        }
        _ => Ok(MultiValue::from_iter([to_lua(lua, value)?])),
    }
}

fn table_to_lua(lua: &Lua, table: &Table) -> mlua::Result<mlua::Value> {
    if let Some(own) = table.source::<LuaTable>() {
        return Ok(mlua::Value::Table(own.table.get()?.into_owned()));
    }
    if let Some(Opaque(value)) = table.source() {
        return Ok(value.get()?.into_owned());
    }
    if table.is_lazy() {
        return lists::lazy(lua, table.clone()).map(mlua::Value::Table);
    }
    let (items, fields) = (table.items(), table.fields());
    let made = lua.create_table_with_capacity(items.len(), fields.len())?;
    for (index, item) in items.iter().enumerate() {
        made.raw_set(index + 1, to_lua(lua, item)?)?;
    }
    for (key, value) in &fields {
        made.raw_set(to_lua(lua, key)?, to_lua(lua, value)?)?;
    }
    Ok(mlua::Value::Table(made))
}

struct LuaFunction {
    lua: WeakLua,
    function: Kept<mlua::Function>,
}

impl Callable for LuaFunction {
    fn call_multi(&self, arguments: &[Value]) -> tuirun_value::Result<Vec<Value>> {
        let lua = self.lua.try_upgrade().ok_or_else(|| Error::new("the script has ended"))?;
        let arguments: mlua::Result<MultiValue> =
            arguments.iter().map(|argument| to_lua(&lua, argument)).collect();
        let results = arguments.and_then(|arguments| self.function.get()?.call(arguments));
        results.map(|results| from_lua_multi(&lua, results)).map_err(script_error)
    }

    fn identity(&self) -> usize {
        self.function.get().map_or(0, |function| function.to_pointer().addr())
    }
}

/// A table's items, and its other fields.
type Parts = (Vec<Value>, Vec<(Value, Value)>);

struct LuaTable {
    lua: WeakLua,
    table: Kept<mlua::Table>,
    is_plain: bool,
}

impl LuaTable {
    /// Reads the whole table in one pass, as its items and its other fields.
    fn read(&self, wants_items: bool, wants_fields: bool) -> Parts {
        let Some(lua) = self.lua.try_upgrade() else { return Parts::default() };
        self.try_read(&lua, wants_items, wants_fields).unwrap_or_else(|error| {
            FAILED_READ.set(Some(Box::new(error)));
            Parts::default()
        })
    }

    fn try_read(&self, lua: &Lua, wants_items: bool, wants_fields: bool) -> mlua::Result<Parts> {
        let (table, (mut items, mut fields)) = (self.table.get()?, Parts::default());
        let last_item = table.raw_len().min(MOST_ITEMS) as i64 + LONGEST_HOLE;
        table.for_each(|key: mlua::Value, value: mlua::Value| {
            match key {
                mlua::Value::Integer(index) if (1..=last_item).contains(&index) => {
                    if wants_items {
                        let index = index as usize;
                        items.resize(items.len().max(index), Value::Nil);
                        items[index - 1] = from_lua(lua, value);
                    }
                }
                _ if !wants_fields => {}
                key => fields.push((from_lua(lua, key), from_lua(lua, value))),
            }
            Ok(())
        })?;
        // By name, since Lua's own order changes from run to run.
        fields.sort_by(|(left, _), (right, _)| left.as_str().cmp(&right.as_str()));
        Ok((items, fields))
    }
}

impl TableSource for LuaTable {
    fn items(&self) -> Vec<Value> {
        self.read(true, false).0
    }

    fn fields(&self) -> Vec<(Value, Value)> {
        self.read(false, true).1
    }

    fn parts(&self) -> (Vec<Value>, Vec<(Value, Value)>) {
        self.read(true, true)
    }

    fn get(&self, key: &str) -> Value {
        let lua = self.lua.try_upgrade();
        lua.and_then(|lua| Some(from_lua(&lua, self.table.get().ok()?.get(key).ok()?)))
            .unwrap_or_default()
    }

    fn identity(&self) -> usize {
        self.table.get().map_or(0, |table| table.to_pointer().addr())
    }

    fn for_each_list(&self, visit: ListVisitor) -> tuirun_value::Result {
        let lua = self.lua.try_upgrade().ok_or_else(|| Error::new("the script has ended"))?;
        let table = self.table.get().map_err(script_error)?;
        lists::for_each(&lua, &table, table.raw_len(), visit)
    }

    fn lend_strings(&self, visit: StringsVisitor) -> bool {
        let both = self.lua.try_upgrade().zip(self.table.get().ok());
        both.is_some_and(|(lua, table)| lists::lend_strings(&lua, &table, visit))
    }

    fn is_plain(&self) -> bool {
        self.is_plain
    }

    fn metamethod(&self, name: &str) -> Option<Function> {
        let lua = self.lua.try_upgrade().filter(|_| !self.is_plain)?;
        from_lua(&lua, self.table.get().ok()?.metatable()?.get(name).ok()?).to().ok()
    }

    fn describe(&self) -> String {
        let table = self.table.get().map(|table| mlua::Value::Table(table.into_owned()));
        table.and_then(|table| table.to_string()).unwrap_or_else(|_| "table".to_owned())
    }
}

/// A file, a coroutine or another library's userdata.
struct Opaque(Kept<mlua::Value>);

impl TableSource for Opaque {
    fn items(&self) -> Vec<Value> {
        Vec::new()
    }

    fn fields(&self) -> Vec<(Value, Value)> {
        Vec::new()
    }

    fn get(&self, _key: &str) -> Value {
        Value::Nil
    }

    fn identity(&self) -> usize {
        self.0.get().map_or(0, |value| value.to_pointer().addr())
    }

    fn is_plain(&self) -> bool {
        false
    }

    fn describe(&self) -> String {
        let Ok(value) = self.0.get() else { return "userdata".to_owned() };
        value.to_string().unwrap_or_else(|_| value.type_name().to_owned())
    }
}
