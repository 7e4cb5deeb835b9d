//! Widget classes in Lua. One binding serves every description.

use mlua::{Function, Lua, Table};
use slotmap::{Key, KeyData};
use tuirun_core::{Context, Description, NodeMethod, UiHandle, dispatch, observe};
use tuirun_value::{Args, Error, NodeId, Result, Value, bail};

use super::functions::{guarded, take_receiver};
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

fn bind_methods(lua: &Lua, ui: &UiHandle, class: &'static Description) -> mlua::Result<Table> {
    let methods = lua.create_table_with_capacity(0, class.methods.len())?;
    for method in &class.methods {
        let ui = ui.clone();
        let bound = guarded(lua, move |_, mut values| {
            let receiver = take_receiver(&mut values);
            on_node(&ui, class, &receiver, method.signature.name, |cx| {
                call(method, class.name, cx, values)
            })
        })?;
        methods.raw_set(method.signature.name, bound)?;
    }
    for function in &class.functions {
        let ui = ui.clone();
        let bound = guarded(lua, move |_, values| {
            ui.with(|ui| call(function, class.name, &mut ui.at(NodeId::null()), values))
        })?;
        methods.raw_set(function.signature.name, bound)?;
    }
    Ok(methods)
}

fn bind_properties(
    lua: &Lua,
    ui: &UiHandle,
    class: &'static Description,
) -> mlua::Result<[Table; 2]> {
    let (getters, setters) = (lua.create_table()?, lua.create_table()?);
    for property in &class.properties {
        let (name, reader, writer) = (property.signature.name, ui.clone(), ui.clone());
        let get = guarded(lua, move |_, mut values| {
            on_node(&reader, class, &take_receiver(&mut values), name, |cx| (property.get)(cx))
        })?;
        getters.raw_set(name, get)?;
        let set = move |_: &Lua, mut values: Vec<Value>| {
            on_node(&writer, class, &take_receiver(&mut values), name, |cx| {
                let assigned = property.assign(cx, &take_receiver(&mut values));
                assigned
                    .map(Value::from)
                    .map_err(|error| error.prefixed(format_args!("{}: ", cx.label(cx.id))))
            })
        };
        let set: Option<Function> =
            property.set.is_some().then(|| guarded(lua, set)).transpose()?;
        setters.raw_set(name, set)?;
    }
    Ok([getters, setters])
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
    let [getters, setters] = bind_properties(lua, ui, class)?;
    let described = lua.create_table_from([("getters", getters), ("setters", setters)])?;
    described.raw_set("methods", bind_methods(lua, ui, class)?)?;
    described.raw_set("messages", to_lua(lua, &messages)?)?;
    described.raw_set("base", class.base.map(|base| base.name))?;
    described.raw_set("id", id)?;
    Ok(described)
}
