//! Watching native properties. Each watched one is compared with its last value, so a widget needs
//! no code of its own to be watchable.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use tuirun_value::{Error, NodeId, Result, Value};

use crate::{Context, NodeProperty, Ui};

/// How often watchers may change watched properties in answer to one change.
const MOST_ROUNDS: usize = 100;

type Callback = Rc<dyn Fn(&mut Context, &Value, &Value) -> Result>;

struct Observation {
    owner: NodeId,
    property: &'static NodeProperty,
    last: Value,
    callback: Callback,
}

#[derive(Default)]
pub(crate) struct Observations {
    by_subject: FxHashMap<NodeId, Vec<Observation>>,
    /// Watched nodes whose code has run since they were checked.
    used: Vec<NodeId>,
    /// Set while values are read, which counts as no use.
    is_reading: bool,
    depth: usize,
}

/// Calls `callback` in the context of `owner`, with the new and the old value, after each change of
/// the property `name` of `subject`.
pub fn watch(
    ui: &mut Ui,
    owner: NodeId,
    subject: NodeId,
    name: &str,
    callback: impl Fn(&mut Context, &Value, &Value) -> Result + 'static,
) -> Result {
    let property = ui.class_of(subject)?.native.expect_property(name)?;
    let last = read(ui, subject, property)?;
    let observation = Observation { owner, property, last, callback: Rc::new(callback) };
    ui.observations.by_subject.entry(subject).or_default().push(observation);
    Ok(())
}

/// Takes the present values of `subject` as seen, so that no watcher hears of them.
pub fn overlook(ui: &mut Ui, subject: NodeId) {
    changes_of(ui, subject);
}

/// Runs `change` without telling the watchers of `subject`.
pub fn quietly<T>(ui: &mut Ui, subject: NodeId, change: impl FnOnce(&mut Ui) -> T) -> T {
    let was_reading = std::mem::replace(&mut ui.observations.is_reading, true);
    let result = change(ui);
    ui.observations.is_reading = was_reading;
    overlook(ui, subject);
    result
}

fn read(ui: &mut Ui, subject: NodeId, property: &NodeProperty) -> Result<Value> {
    let was_reading = std::mem::replace(&mut ui.observations.is_reading, true);
    let value = (property.get)(&mut ui.at(subject));
    ui.observations.is_reading = was_reading;
    value
}

/// Equal, or tables with equal contents, since a getter makes a new table each time.
fn is_same(left: &Value, right: &Value, depth: usize) -> bool {
    let (Value::Table(a), Value::Table(b), false) = (left, right, left == right || depth == 0)
    else {
        return left == right || left.as_number().is_some_and(f64::is_nan);
    };
    let (items, fields) = ((a.items(), b.items()), (a.fields(), b.fields()));
    items.0.len() == items.1.len()
        && fields.0.len() == fields.1.len()
        && items.0.iter().zip(&items.1).all(|(a, b)| is_same(a, b, depth - 1))
        && fields.0.iter().zip(&fields.1).all(|(a, b)| a.0 == b.0 && is_same(&a.1, &b.1, depth - 1))
}

fn changes_of(ui: &mut Ui, subject: NodeId) -> Vec<(NodeId, Callback, Value, Value)> {
    let Some(mut observations) = ui.observations.by_subject.remove(&subject) else {
        return Vec::new();
    };
    let mut changes = Vec::new();
    for observation in &mut observations {
        if let Ok(value) = read(ui, subject, observation.property)
            && !is_same(&value, &observation.last, 4)
        {
            let old = std::mem::replace(&mut observation.last, value.clone());
            changes.push((observation.owner, Rc::clone(&observation.callback), value, old));
        }
    }
    ui.observations.by_subject.insert(subject, observations);
    changes
}

fn check(ui: &mut Ui, subject: NodeId) {
    for (owner, callback, new, old) in changes_of(ui, subject) {
        if ui.observations.depth >= MOST_ROUNDS {
            let label = ui.label(subject);
            let cause = format!("watchers of {label} keep setting each other; make one stop");
            ui.report::<()>(Err(Error::new(cause)));
        } else if !ui.is_removed(owner) {
            ui.observations.depth += 1;
            let result = callback(&mut ui.at(owner), &new, &old);
            ui.observations.depth -= 1;
            ui.report(result);
        }
    }
}

/// Notes that a property of `id` may have changed.
pub fn note_use(ui: &mut Ui, id: NodeId) {
    let state = &mut ui.observations;
    if !state.is_reading && state.by_subject.contains_key(&id) && !state.used.contains(&id) {
        state.used.push(id);
    }
}

/// Tells the watchers of the nodes that were used.
pub fn check_used(ui: &mut Ui) {
    if !ui.observations.is_reading && ui.borrowed_widgets == 0 && !ui.tree.is_frozen {
        std::mem::take(&mut ui.observations.used).into_iter().for_each(|id| check(ui, id));
    }
}

/// Tells every watcher, for the properties that layout, focus or another widget changes.
pub(crate) fn check_all(ui: &mut Ui) {
    let subjects: Vec<NodeId> = ui.observations.by_subject.keys().copied().collect();
    subjects.into_iter().for_each(|id| check(ui, id));
}

/// Ends all the watching that `owner` does.
pub(crate) fn drop_owned(ui: &mut Ui, owner: NodeId) {
    for observations in ui.observations.by_subject.values_mut() {
        observations.retain(|observation| observation.owner != owner);
    }
}

pub(crate) fn drop_orphans(ui: &mut Ui) {
    ui.observations.by_subject.retain(|subject, observations| {
        observations.retain(|observation| ui.nodes.contains_key(observation.owner));
        ui.nodes.contains_key(*subject) && !observations.is_empty()
    });
}
