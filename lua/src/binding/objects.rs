//! Described Rust objects as Lua userdata. One binding serves every type.

use mlua::{Lua, MetaMethod, Table, UserDataFields};
use tuirun_text::spelling;
use tuirun_value::{Args, Error, Object, ObjectType, Operator, Result, Value, bail};

use super::functions::{bind_function, guarded, take_receiver};
use super::{from_lua, registry, script_error};

/// An object inside a userdata.
pub(super) struct Held(pub(super) Object);

/// Gives all objects their one metatable.
pub(super) fn register(lua: &Lua) -> mlua::Result<()> {
    let binary = |operator| guarded(lua, move |_, values| apply(operator, &values));
    let metamethods = [
        (MetaMethod::Index, guarded(lua, |lua, values| index(lua, &values))?),
        (MetaMethod::NewIndex, guarded(lua, |_, values| assign(&values))?),
        (
            MetaMethod::ToString,
            guarded(lua, |_, mut values| Ok(take_receiver(&mut values).to_string().into()))?,
        ),
        (MetaMethod::Eq, guarded(lua, |_, values| Ok((values.first() == values.get(1)).into()))?),
        (MetaMethod::Len, binary(Operator::Length)?),
        (MetaMethod::Add, binary(Operator::Add)?),
        (MetaMethod::Concat, binary(Operator::Concat)?),
    ];
    lua.register_userdata_type::<Held>(|registry| {
        for (name, function) in metamethods {
            registry.add_meta_field(name, function);
        }
    })
}

pub(super) fn to_userdata(lua: &Lua, object: &Object) -> mlua::Result<mlua::Value> {
    let known = registry(lua, |registry| registry.objects.clone())?;
    let mut userdata: mlua::Value = known.raw_get(object.identity())?;
    if userdata.is_nil() {
        userdata = mlua::Value::UserData(lua.create_any_userdata(Held(object.clone()))?);
        known.raw_set(object.identity(), &userdata)?;
    }
    Ok(userdata)
}

/// The Lua class of a described type: its methods and functions, and its constructor when called.
/// Methods that Lua code adds to it work on every instance.
pub(crate) fn class_table(lua: &Lua, described: &'static ObjectType) -> mlua::Result<Table> {
    let classes = registry(lua, |registry| registry.classes.clone())?;
    let key = std::ptr::from_ref(described).addr();
    if let Some(class) = classes.raw_get(key)? {
        return Ok(class);
    }
    let class = lua.create_table()?;
    for function in &described.functions {
        class.raw_set(function.signature.name, bind_function(lua, function)?)?;
    }
    for method in &described.methods {
        let name = method.signature.name;
        let bound = guarded(lua, move |_, mut values| {
            let receiver = take_receiver(&mut values);
            Args::for_call(&method.signature, values)
                .and_then(|args| (method.call)(&receiver, &args))
                .map_err(|error| error.prefixed(format_args!("{}:{name}: ", described.name)))
        })?;
        class.raw_set(name, bound)?;
    }
    let construct = guarded(lua, move |_, mut values| {
        take_receiver(&mut values);
        construct(described, values)
            .map_err(|error| error.prefixed(format_args!("{}: ", described.name)))
    })?;
    class.set_metatable(Some(lua.create_table_from([("__call", construct)])?))?;
    classes.raw_set(key, &class)?;
    Ok(class)
}

fn construct(described: &ObjectType, values: Vec<Value>) -> Result<Value> {
    let Some(constructor) = &described.constructor else { bail!("cannot be made directly") };
    (constructor.call)(&Value::Nil, &Args::for_constructor(&constructor.signature, values, None)?)
}

fn index(lua: &Lua, values: &[Value]) -> Result<Value> {
    let [this @ Value::Object(object), key] = values else { return Ok(Value::Nil) };
    let described = object.object_type();
    if let Some(name) = key.as_str() {
        if let Some(property) = described.properties.iter().find(|it| it.signature.name == name) {
            return (property.get)(this);
        }
        let member: mlua::Value = class_table(lua, described)
            .and_then(|class| class.raw_get(name))
            .map_err(script_error)?;
        if !member.is_nil() {
            return Ok(from_lua(lua, member));
        }
    }
    described.operator(Operator::Index).map_or(Ok(Value::Nil), |index| index(this, key))
}

fn assign(values: &[Value]) -> Result<Value> {
    let [this @ Value::Object(object), key, value] = values else { return Ok(Value::Nil) };
    let ObjectType { name, properties, .. } = object.object_type();
    let Some(property) = properties.iter().find(|it| Some(it.signature.name) == key.as_str())
    else {
        let names = properties.iter().map(|property| property.signature.name);
        bail!("{name} has no field `{key}`{}", spelling::hint(&key.to_string(), names));
    };
    let Some(set) = &property.set else { bail!("{name}: `{key}` cannot be assigned") };
    set(this, value).map_err(|error| error.prefixed(format_args!("{name}: `{key}` ")))?;
    Ok(Value::Nil)
}

fn apply(operator: Operator, operands: &[Value]) -> Result<Value> {
    let meaning = operands.iter().find_map(|operand| match operand {
        Value::Object(object) => object.object_type().operator(operator),
        _ => None,
    });
    match (meaning, operands) {
        (Some(apply), [left, right]) => apply(left, right),
        _ => {
            let symbol = match operator {
                Operator::Length => "#",
                Operator::Add => "+",
                _ => "..",
            };
            Err(Error::new(format_args!("`{symbol}` does not work on these values")))
        }
    }
}
