//! Messages, queued calls and watches.

use tuirun_core::dispatch::{self, When};
use tuirun_core::query::Selector;
use tuirun_core::{Message, Ui, bindings, events, observe, tree};
use tuirun_value::{Function, NodeId, Result, Table, Value};

use super::{Given, Module};

pub(super) fn register(module: &Module) -> mlua::Result<()> {
    module.add("events", |ui, _| {
        Ok(events::ALL.iter().map(|kind| dispatch::describe_type(ui, kind)).collect::<Vec<_>>())
    })?;
    module.add("post", |ui, given| {
        let table: Table = given.get(1)?;
        let kind = table
            .field::<Option<usize>>("__kind")?
            .and_then(|number| ui.classes.message_type(number));
        Ok(dispatch::post(ui, given.get(0)?, Message::from_script(kind, table)?))
    })?;
    module.add("prevent", |ui, given| {
        let on = given.get(1)?;
        given.get::<Vec<String>>(0)?.iter().for_each(|name| dispatch::prevent(ui, name, on));
        Ok(())
    })?;
    module.add("mute", |ui, given| {
        let (id, on) = (given.get(0)?, given.get(2)?);
        given.get::<Vec<String>>(1)?.iter().try_for_each(|name| dispatch::mute(ui, id, name, on))
    })?;
    module.add("check_selector", |_, given| {
        given.get::<Selector>(0).map(drop).map_err(|error| error.prefixed("on: the selector "))
    })?;
    module.add("matches", |ui, given| {
        let selector: Selector = given.get(1)?;
        Ok(given.get(0).is_ok_and(|id| selector.matches(ui, id)))
    })?;
    module.add("call_later", call_later)?;
    module.add("observe", watch)?;
    module.add("set_quietly", |ui, given| {
        let (id, name, value): (NodeId, String, Value) =
            (given.get(0)?, given.get(1)?, given.get(2)?);
        observe::quietly(ui, id, |ui| ui.set(id, &name, value))
    })?;
    module.add("reactive_changed", reactive_changed)
}

fn call_later(ui: &mut Ui, given: &Given) -> Result {
    let whens =
        [("next", When::Next), ("later", When::Later), ("after_refresh", When::AfterRefresh)];
    let (when, callback) = (given.get::<Value>(1)?.one_of(&whens)?, given.get::<Function>(2)?);
    let call: dispatch::Call = Box::new(|cx| {
        cx.ui.spawn(cx.id, callback.into(), &[]);
        Ok(())
    });
    dispatch::call(ui, given.get(0)?, when, call);
    Ok(())
}

fn watch(ui: &mut Ui, given: &Given) -> Result {
    let callback: Function = given.get(3)?;
    observe::watch(
        ui,
        given.get(0)?,
        given.get(1)?,
        &given.get::<String>(2)?,
        move |cx, new, old| {
            cx.ui.spawn(cx.id, callback.clone().into(), &[new.clone(), old.clone()]);
            Ok(())
        },
    )
}

/// Takes a node, and whether to repaint, lay out, recompose and refresh the bindings.
fn reactive_changed(ui: &mut Ui, given: &Given) -> Result {
    let id = given.get(0)?;
    let wants = |index| given.get::<Value>(index).is_ok_and(|flag| flag.is_truthy());
    if wants(2) {
        ui.view.refresh_layout(id);
    } else if wants(1) {
        ui.view.refresh(id);
    }
    if wants(3) {
        tree::recompose_soon(ui, id);
    }
    if wants(4) {
        bindings::refresh(ui);
    }
    Ok(())
}
