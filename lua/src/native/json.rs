//! `tui.native.json`: JSON text straight into Lua tables.

use jiter::{Jiter, JiterError, Peek};
use mlua::{BString, Function, Lua, Table, Value};
use rustc_hash::FxHashMap;
use tuirun_value::{VISITS_BEFORE_CHECK, check_repeats};

use super::fs::Outcome;
use crate::binding::guarded;

const MAX_DEPTH: usize = 200;
/// Objects with the same keys share a metatable, for up to this many lists of keys.
const MAX_SHARED_SHAPES: usize = 1000;
/// Follows each key in such a list. UTF-8 never holds it.
const KEY_END: u8 = 0xff;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = lua.create_table_from([("decode", lua.create_function(decode)?)])?;
    module.set("MAX_DEPTH", MAX_DEPTH)?;
    module.set("VISITS_BEFORE_CHECK", VISITS_BEFORE_CHECK)?;
    module.set("check_repeats", guarded(lua, |_, values| refuse_repeats(&values))?)?;
    Ok(module)
}

fn refuse_repeats(values: &[tuirun_value::Value]) -> tuirun_value::Result<tuirun_value::Value> {
    let checked = check_repeats(values, tuirun_value::Table::values);
    checked.map(Into::into).map_err(|error| error.prefixed("json.encode: "))
}

enum Fault {
    /// The byte at which the text is wrong, and how.
    Syntax(usize, String),
    Lua(mlua::Error),
}

impl From<JiterError> for Fault {
    fn from(error: JiterError) -> Self {
        Self::Syntax(error.index, error.error_type.to_string().replace("EOF", "the text ends"))
    }
}

impl From<mlua::Error> for Fault {
    fn from(error: mlua::Error) -> Self {
        Self::Lua(error)
    }
}

struct Decoder<'a> {
    lua: &'a Lua,
    tokens: Jiter<'a>,
    null: Value,
    /// Makes the metatable of objects with a given list of keys.
    shape: Function,
    /// Wraps the digits of a number that Lua cannot hold.
    big_number: Function,
    shapes: FxHashMap<Vec<u8>, Table>,
}

fn decode(
    lua: &Lua,
    (bytes, null, shape, big_number): (BString, Value, Function, Function),
) -> mlua::Result<Outcome<Value>> {
    if let Some(index) = tuirun_text::find_foreign_text(&bytes) {
        let line = tuirun_text::decode(&bytes[..index]).split('\n').count();
        return Ok(Err(format!("line {line}: {}", super::stream::FOREIGN_TEXT)));
    }
    let text = tuirun_text::decode(&bytes);
    let tokens = Jiter::new(text.as_bytes());
    match (Decoder { lua, tokens, null, shape, big_number, shapes: FxHashMap::default() })
        .document()
    {
        Ok(value) => Ok(Ok(value)),
        Err(Fault::Lua(error)) => Err(error),
        Err(Fault::Syntax(index, cause)) => {
            let before = &text[..text.floor_char_boundary(index)];
            let column = before.chars().rev().take_while(|it| *it != '\n').count() + 1;
            Ok(Err(format!("line {}, column {column}: {cause}", before.split('\n').count())))
        }
    }
}

impl Decoder<'_> {
    fn document(&mut self) -> Result<Value, Fault> {
        let first = self.tokens.peek()?;
        let value = self.value(first, 0)?;
        self.tokens.finish()?;
        Ok(value)
    }

    fn value(&mut self, first: Peek, depth: usize) -> Result<Value, Fault> {
        let start = self.tokens.current_index();
        Ok(match first {
            Peek::Array | Peek::Object if depth == MAX_DEPTH => {
                return Err(Fault::Syntax(start, format!("nested more than {MAX_DEPTH} deep")));
            }
            Peek::Array => Value::Table(self.array(depth + 1)?),
            Peek::Object => Value::Table(self.object(depth + 1)?),
            Peek::String => Value::String(self.lua.create_string(self.tokens.known_str()?)?),
            Peek::True | Peek::False => Value::Boolean(self.tokens.known_bool(first)?),
            Peek::Null => self.tokens.known_null().map(|()| self.null.clone())?,
            _ if first.is_num() => self.number(first)?,
            _ => return Err(Fault::Syntax(start, "expected a value".into())),
        })
    }

    fn number(&mut self, first: Peek) -> Result<Value, Fault> {
        let digits = String::from_utf8_lossy(self.tokens.known_number_bytes(first)?);
        let number = if digits.contains(['.', 'e', 'E']) {
            digits.parse().ok().filter(|number: &f64| number.is_finite()).map(Value::Number)
        } else {
            digits.parse().ok().map(Value::Integer)
        };
        Ok(number.map_or_else(|| self.big_number.call(digits.as_ref()), Ok)?)
    }

    fn array(&mut self, depth: usize) -> Result<Table, Fault> {
        let array = self.lua.create_table()?;
        let mut next = self.tokens.known_array()?;
        while let Some(first) = next {
            array.raw_push(self.value(first, depth)?)?;
            next = self.tokens.array_step()?;
        }
        Ok(array)
    }

    fn object(&mut self, depth: usize) -> Result<Table, Fault> {
        let (lua, object) = (self.lua, self.lua.create_table()?);
        let mut keys = Vec::new();
        let mut next = self.tokens.known_object()?;
        while let Some(name) = next {
            keys.extend(name.bytes().chain([KEY_END]));
            let (key, first) = (lua.create_string(name)?, self.tokens.peek()?);
            object.raw_set(key, self.value(first, depth)?)?;
            next = self.tokens.next_key()?;
        }
        object.set_metatable(Some(self.shape_of(keys)?))?;
        Ok(object)
    }

    fn shape_of(&mut self, keys: Vec<u8>) -> mlua::Result<Table> {
        if let Some(shape) = self.shapes.get(&keys) {
            return Ok(shape.clone());
        }
        let names = keys.split_inclusive(|byte| *byte == KEY_END).filter_map(<[u8]>::split_last);
        let names = self.lua.create_sequence_from(names.map(|(_, name)| BString::from(name)))?;
        let shape: Table = self.shape.call(names)?;
        if self.shapes.len() < MAX_SHARED_SHAPES {
            self.shapes.insert(keys, shape.clone());
        }
        Ok(shape)
    }
}
