//! `tui.native.ui`: what the Lua half of the app model asks of the Rust half.

mod classes;
mod messages;
mod screens;

use std::sync::Arc;

use mlua::{Lua, Table};
use tuirun_core::{Ui, UiHandle, actions, create, reload, work};
use tuirun_value::{FromValue, Result, Value};

use crate::binding::{Registry, from_lua, guarded, script_error};
use crate::driver;
use crate::runtime::Host;

/// The positional arguments of a call from the standard library.
pub(super) struct Given(pub(super) Vec<Value>);

impl Given {
    /// The argument at `index`, from 0.
    pub(super) fn get<T: FromValue>(&self, index: usize) -> Result<T> {
        self.0.get(index).unwrap_or(&Value::Nil).to()
    }
}

/// A native module whose functions use the `Ui`.
pub(super) struct Module<'a> {
    lua: &'a Lua,
    pub(super) table: Table,
    ui: UiHandle,
}

impl<'a> Module<'a> {
    pub(super) fn new(lua: &'a Lua) -> mlua::Result<Self> {
        Ok(Self { lua, table: lua.create_table()?, ui: Host::of(lua)?.ui.clone() })
    }

    /// Adds a function.
    pub(super) fn add<R: Into<Value> + 'static>(
        &self,
        name: &'static str,
        body: fn(&mut Ui, &Given) -> Result<R>,
    ) -> mlua::Result<()> {
        let ui = self.ui.clone();
        let call = move |_: &Lua, values| ui.with(|ui| body(ui, &Given(values)).map(Into::into));
        self.table.raw_set(name, guarded(self.lua, call)?)
    }
}

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let host = Host::of(lua)?;
    let doorbell = host.doorbell.clone();
    let prepared = host.ui.with(|ui| {
        ui.classes.catalogue = tuirun_widgets::CLASSES.to_vec();
        work::set_wake(ui, Arc::new(move || doorbell.ring()));
        Ok(())
    });
    prepared.map_err(mlua::Error::runtime)?;
    let module = Module::new(lua)?;
    classes::register(&module)?;
    messages::register(&module)?;
    screens::register(&module)?;
    module.add("is_removed", |ui, given| Ok(ui.is_removed(given.get(0)?)))?;
    module.add("skip_action", |ui, _| {
        actions::skip(ui);
        Ok(())
    })?;
    module.add("set_composer", |ui, given| {
        let children = create::widgets_in(vec![given.get(1)?])?;
        reload::set_origin(ui, &children, reload::Origin::Composed(given.get(0)?));
        Ok(())
    })?;
    module.table.raw_set("set_hooks", lua.create_function(set_hooks)?)?;
    module.table.raw_set("run", guarded(lua, run)?)?;
    Ok(module.table)
}

fn set_hooks(lua: &Lua, hooks: Table) -> mlua::Result<()> {
    let instance_of = hooks.get("instance_of")?;
    if let Some(mut registry) = lua.app_data_mut::<Registry>() {
        registry.instance_of = Some(instance_of);
    }
    let stored = Host::of(lua)?.ui.with(|ui| {
        ui.set_hooks(from_lua(lua, mlua::Value::Table(hooks)).to()?);
        Ok(())
    });
    stored.map_err(mlua::Error::runtime)
}

fn run(lua: &Lua, values: Vec<Value>) -> Result<Value> {
    let given = Given(values);
    let host = Host::of(lua).map_err(script_error)?;
    driver::run(lua, &host, given.get(0)?, &given.get(1)?)
}
