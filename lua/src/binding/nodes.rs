//! Widget classes in Lua. One binding serves every description.

use mlua::{Function, Lua, Table};
use slotmap::{Key, KeyData};
use tuirun_core::{Context, Description, NodeMethod, UiHandle, dispatch, observe};
use tuirun_value::{Args, Error, NodeId, Result, Value, bail};

use super::functions::{guarded_members, take_receiver};
use super::to_lua;

/// What a widget's table holds to name its node.
pub(crate) fn node_number(id: NodeId) -> i64 {
    id.data().as_ffi() as i64
}

/// The node with a [`node_number`].
pub(crate) fn numbered_node(number: i64) -> NodeId {
    KeyData::from_ffi(number as u64).into()
}

/// Runs `body` on the node that `receiver` is, and then tells that node's watchers.
fn on_node(
    ui: &UiHandle,
    class: &'static Description,
    receiver: &Value,
    member: &str,
    body: impl FnOnce(&mut Context) -> Result<Value>,
) -> Result<Value> {
    let Value::Node(id) = *receiver else {
        bail!("{}:{member} must be called on a widget, with a colon", class.name);
    };
    ui.with(|ui| {
        match ui.class_of(id) {
            Ok(own) if own.native.extends(class) => {}
            Ok(_) => bail!("{}:{member} cannot be called on {}", class.name, ui.label(id)),
            Err(_) => return of_removed(ui, member),
        }
        let result = body(&mut ui.at(id));
        observe::note_use(ui, id);
        observe::check_used(ui);
        result
    })
}

/// What little can be asked of a widget that has been freed.
fn of_removed(ui: &tuirun_core::Ui, member: &str) -> Result<Value> {
    match member {
        "app" => Ok(ui.view.root().into()),
        "is_mounted" | "is_attached" | "is_running" => Ok(false.into()),
        "id" | "name" | "parent" | "remove" => Ok(Value::Nil),
        _ => Err(Error::new(format_args!(
            "this widget has been removed, so `{member}` cannot be used; check `is_mounted` first"
        ))),
    }
}

fn call(method: &NodeMethod, owner: &str, cx: &mut Context, values: Vec<Value>) -> Result<Value> {
    let name = method.signature.name;
    Args::for_call(&method.signature, values).and_then(|args| (method.call)(cx, &args)).map_err(
        |error| {
            let owner = cx.class_of(cx.id).map_or(owner, |class| class.name.as_str());
            error.prefixed(format_args!("{owner}:{name}: "))
        },
    )
}

/// The member with `number`, counted from 1. The debug library lets a script give any number.
fn numbered<T>(mut members: impl Iterator<Item = T>, number: usize) -> Result<T> {
    members.nth(number.wrapping_sub(1)).ok_or_else(|| Error::new("no such member"))
}

/// Numbers the methods, and after them the functions that have no receiver.
fn bind_methods(lua: &Lua, ui: UiHandle, class: &'static Description) -> mlua::Result<Function> {
    guarded_members(lua, move |number, mut values| {
        let method = numbered(class.methods.iter().chain(&class.functions), number)?;
        if number > class.methods.len() {
            return ui.with(|ui| call(method, class.name, &mut ui.at(NodeId::null()), values));
        }
        let receiver = take_receiver(&mut values);
        on_node(&ui, class, &receiver, method.signature.name, |cx| {
            call(method, class.name, cx, values)
        })
    })
}

fn bind_getters(lua: &Lua, ui: UiHandle, class: &'static Description) -> mlua::Result<Function> {
    guarded_members(lua, move |number, mut values| {
        let property = numbered(class.properties.iter(), number)?;
        on_node(&ui, class, &take_receiver(&mut values), property.signature.name, &property.get)
    })
}

fn bind_setters(lua: &Lua, ui: UiHandle, class: &'static Description) -> mlua::Result<Function> {
    guarded_members(lua, move |number, mut values| {
        let property = numbered(class.properties.iter(), number)?;
        on_node(&ui, class, &take_receiver(&mut values), property.signature.name, |cx| {
            let assigned = property.assign(cx, &take_receiver(&mut values));
            assigned
                .map(Value::from)
                .map_err(|error| error.prefixed(format_args!("{}: ", cx.label(cx.id))))
        })
    })
}

/// All that the Lua class of `class` is made from.
pub(crate) fn describe_class(
    lua: &Lua,
    ui: &UiHandle,
    class: &'static Description,
) -> mlua::Result<Table> {
    let facts = ui.with(|ui| {
        let messages: Vec<Value> =
            class.messages.iter().map(|kind| dispatch::describe_type(ui, kind)).collect();
        Ok((ui.classes.native(class).number(), Value::list(messages)))
    });
    let (id, messages) = facts.map_err(mlua::Error::runtime)?;
    let described = lua.create_table_from([
        ("method", bind_methods(lua, ui.clone(), class)?),
        ("getter", bind_getters(lua, ui.clone(), class)?),
        ("setter", bind_setters(lua, ui.clone(), class)?),
    ])?;
    let methods = class.methods.iter().chain(&class.functions).map(|it| it.signature.name);
    described.raw_set("methods", lua.create_sequence_from(methods)?)?;
    let properties = class.properties.iter().map(|it| it.signature.name);
    described.raw_set("properties", lua.create_sequence_from(properties)?)?;
    let assignable = class.properties.iter().map(|it| it.set.is_some());
    described.raw_set("assignable", lua.create_sequence_from(assignable)?)?;
    described.raw_set("messages", to_lua(lua, &messages)?)?;
    described.raw_set("base", class.base.map(|base| base.name))?;
    described.raw_set("id", id)?;
    Ok(described)
}
