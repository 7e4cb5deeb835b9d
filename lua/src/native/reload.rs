//! `tui.native.reload`: what `tui.reload` asks of Rust.

use std::path::PathBuf;

use mlua::{Function, Lua, MultiValue, Table};
use tuirun_core::reload::{self, Origin};
use tuirun_core::{Ui, app, create, frame, screens, tree};
use tuirun_value::{NodeId, Result, Value};

use super::ui::{Given, Module};
use crate::binding::script_error;
use crate::driver::with_ui;
use crate::modules;
use crate::reload::Chunks;
use crate::report::Report;
use crate::runtime::Host;

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let module = Module::new(lua)?;
    add_tree(&module)?;
    module.add("app", |ui, _| Ok(ui.view.root()))?;
    module.add("first_screen", |ui, _| Ok(screens::first(ui)))?;
    module.add("follow_classes", |ui, _| reload::follow_classes(ui))?;
    module.add("focus_if_none", |ui, _| reload::focus_if_none(ui))?;
    module.add("parameters", parameters)?;
    let table = module.table;
    table.raw_set("compile", lua.create_function(compile)?)?;
    table.raw_set("holding_app", lua.create_function(holding_app)?)?;
    table.raw_set("settle", lua.create_function(settle)?)?;
    table.raw_set("is_watching", Host::of(lua)?.options.watch)?;
    table.raw_set("restart", lua.create_function(restart)?)?;
    table.raw_set("toggle_inspector", lua.create_function(toggle_inspector)?)?;
    Ok(table)
}

fn add_tree(module: &Module) -> mlua::Result<()> {
    module.add("flatten", |_, given| create::widgets_in(vec![given.get(0)?]))?;
    module.add("declared", |ui, given| {
        let owner = given.get(0)?;
        Ok(reload::with_origin(ui, owner, origin(owner, given.get(1)?)))
    })?;
    module.add("declare", |ui, given| {
        let origin = origin(given.get(0)?, given.get(1)?);
        reload::set_origin(ui, &given.get::<Vec<NodeId>>(2)?, origin);
        Ok(())
    })?;
    module.add("declarer", |ui, given| {
        Ok(match reload::origin(ui, given.get(0)?)? {
            Origin::Mounted => Value::Nil,
            Origin::Given(owner) => Value::several(vec![owner.into(), false.into()]),
            Origin::Composed(owner) => Value::several(vec![owner.into(), true.into()]),
        })
    })?;
    module.add("mounted_children", |ui, given| Ok(reload::mounted_children(ui, given.get(0)?)))?;
    module.add("arrange", |ui, given| {
        reload::arrange(ui, given.get(0)?, &given.get::<Vec<NodeId>>(1)?)
    })?;
    module.add("bring_up", |ui, given| reload::bring_up(ui, &given.get::<Vec<NodeId>>(0)?))?;
    module.add("remove", |ui, given| tree::remove(ui, &given.get::<Vec<NodeId>>(0)?))?;
    module.add("mount_again", |ui, given| reload::mount_again(ui, given.get(0)?))
}

fn origin(owner: NodeId, is_composed: bool) -> Origin {
    if is_composed { Origin::Composed(owner) } else { Origin::Given(owner) }
}

/// The names of a constructor's positional parameters, up to one that takes any number of values.
fn parameters(ui: &mut Ui, given: &Given) -> Result<Vec<&'static str>> {
    let constructor = ui.class_of(given.get(0)?)?.native.constructor.as_ref();
    let all = constructor.into_iter().flat_map(|signature| signature.parameters());
    Ok(all.take_while(|it| !it.variadic && !it.keyword_only).map(|it| it.name).collect())
}

/// Gives a function, or else nil and the syntax error.
fn compile(
    lua: &Lua,
    (path, text): (PathBuf, String),
) -> mlua::Result<std::result::Result<Function, String>> {
    Ok(modules::compile(lua, &path, text).map_err(|error| script_error(error).to_string()))
}

fn holding_app(lua: &Lua, (chunks, body): (Chunks, Function)) -> mlua::Result<MultiValue> {
    crate::reload::with_app_held(&*Host::of(lua)?, chunks, || body.call(()))
}

/// Handles what is queued and draws the result. Gives the first failure since the last call.
fn settle(lua: &Lua, (): ()) -> mlua::Result<Option<Report>> {
    let host = Host::of(lua)?;
    let settled = with_ui(&host, |ui| {
        app::turn(ui);
        frame::paint_early(ui);
        Ok(())
    });
    settled.map_err(mlua::Error::runtime)?;
    let first = host.take_failure();
    while host.take_failure().is_some() {}
    Ok(first)
}

fn restart(lua: &Lua, (): ()) -> mlua::Result<()> {
    let host = Host::of(lua)?;
    host.wants_restart.set(host.options.watch);
    Ok(())
}

fn toggle_inspector(lua: &Lua, (): ()) -> mlua::Result<()> {
    let host = Host::of(lua)?;
    let Some(size) = host.terminal.borrow().as_ref().map(|terminal| terminal.size()) else {
        return Ok(());
    };
    let toggled = host.ui.with(|ui| {
        let room = host.devtools.borrow_mut().toggle_inspector(size);
        app::resize(ui, room);
        Ok(())
    });
    toggled.map_err(mlua::Error::runtime)
}
