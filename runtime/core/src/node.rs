//! What the app model keeps for each node of the view.

use std::any::Any;

use tuirun_value::{Error, FromValue, NodeId, Result, Value};

use crate::classes::{Class, ClassId, Definition};
use crate::timers::TimerId;
use crate::{Binding, Context, Ui, Widget, observe, tree};

/// How far along its life a node is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Life {
    /// Its constructor is running, and what it posts is dropped.
    Building,
    Draft,
    /// It is in the tree with its children, and waits for its Mount event.
    Composed,
    Mounted,
    /// It is having its Unmount event.
    Leaving,
    /// It is out of the tree, and is freed when the turn ends.
    Removed,
}

/// How a widget came to be in the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// It was mounted while the app ran, or has no place yet.
    Mounted,
    /// It was given to this widget before that was mounted.
    Given(NodeId),
    /// The `compose` of this node gave it.
    Composed(NodeId),
}

pub(crate) struct Node {
    pub(crate) class: ClassId,
    /// Absent while the widget's own code runs.
    pub(crate) widget: Option<Box<dyn Widget>>,
    pub(crate) life: Life,
    pub(crate) origin: Origin,
    /// How many nodes were made before it.
    pub(crate) serial: u64,
    /// Whether a script holds a table for it.
    pub(crate) has_instance: bool,
    /// The settings that differ from their defaults.
    pub(crate) settings: Vec<(&'static str, Value)>,
    /// The timer of `auto_refresh`.
    pub(crate) refresh_timer: TimerId,
    /// Bindings added at run time.
    pub(crate) bindings: Vec<Binding>,
    /// Messages that are dropped when posted here.
    pub(crate) muted: Vec<String>,
}

/// The `T` that `widget` is, or wraps.
fn find<T: Widget>(widget: &mut dyn Widget) -> Option<&mut T> {
    if (widget as &dyn Any).is::<T>() {
        (widget as &mut dyn Any).downcast_mut()
    } else {
        find(widget.base()?)
    }
}

impl Ui {
    pub(crate) fn node(&self, id: NodeId) -> Result<&Node> {
        self.nodes.get(id).ok_or_else(|| Error::new("the widget has been removed"))
    }

    pub(crate) fn node_mut(&mut self, id: NodeId) -> Result<&mut Node> {
        self.nodes.get_mut(id).ok_or_else(|| Error::new("the widget has been removed"))
    }

    pub(crate) fn life(&self, id: NodeId) -> Life {
        self.nodes.get(id).map_or(Life::Removed, |node| node.life)
    }

    pub(crate) fn set_life(&mut self, id: NodeId, life: Life) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.life = life;
        }
    }

    /// Whether `id` is in a running app's tree. That is so from just before its `compose`.
    pub fn is_mounted(&self, id: NodeId) -> bool {
        matches!(self.life(id), Life::Composed | Life::Mounted)
    }

    /// Whether `id` has been removed.
    pub fn is_removed(&self, id: NodeId) -> bool {
        self.life(id) == Life::Removed
    }

    /// The class of `id`.
    pub fn class_of(&self, id: NodeId) -> Result<&Class> {
        Ok(&self.classes[self.node(id)?.class])
    }

    /// A text that the class of `id` has or inherits, unless it is empty: `scripted` finds a
    /// script's, and a native class presets `name`.
    pub fn class_text(
        &self,
        id: NodeId,
        name: &str,
        scripted: fn(&Definition) -> &Option<String>,
    ) -> Option<String> {
        let mut lineage = self.classes.lineage(self.node(id).ok()?.class);
        let text = lineage.find_map(|class| scripted(&class.own).clone());
        text.or_else(|| self.setting(id, name)).filter(|text| !text.is_empty())
    }

    /// Notes that a script now holds a table for `id`, and so must hear of its end.
    pub fn mark_instance(&mut self, id: NodeId) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.has_instance = true;
        }
    }

    /// Whether `id` is a `T`, or of a class that extends it.
    pub fn is<T: Widget>(&self, id: NodeId) -> bool {
        self.class_of(id).is_ok_and(|class| class.native.extends(T::class()))
    }

    /// `id` as messages name it: `Button#ok`.
    pub fn label(&self, id: NodeId) -> String {
        let name = self.class_of(id).map_or("a removed widget", |class| class.name.as_str());
        self.view.css_id(id).map_or_else(|| name.to_owned(), |css_id| format!("{name}#{css_id}"))
    }

    /// The context of `id`.
    pub fn at(&mut self, id: NodeId) -> Context<'_> {
        Context { ui: self, id }
    }

    /// Runs `use_widget` on the `T` behind `id`.
    pub fn with<T: Widget, R>(
        &mut self,
        id: NodeId,
        use_widget: impl FnOnce(&mut T, &mut Context) -> Result<R>,
    ) -> Result<R> {
        self.with_widget(id, |widget, cx| match find(widget) {
            Some(found) => use_widget(found, cx),
            None => Err(Error::new(format_args!("{} is not a {}", cx.label(id), T::class().name))),
        })
    }

    /// Runs `use_widget` with the widget taken out of its node. Scripts would find it missing, so
    /// mounting, removing and watchers wait until it is back.
    pub(crate) fn with_widget<R>(
        &mut self,
        id: NodeId,
        use_widget: impl FnOnce(&mut dyn Widget, &mut Context) -> Result<R>,
    ) -> Result<R> {
        let Some(mut widget) = self.node_mut(id)?.widget.take() else {
            let label = self.label(id);
            return Err(Error::new(format_args!(
                "{label} cannot be used from a function that it calls"
            )));
        };
        self.borrowed_widgets += 1;
        let result = use_widget(&mut *widget, &mut self.at(id));
        self.borrowed_widgets -= 1;
        if let Some(node) = self.nodes.get_mut(id) {
            node.widget = Some(widget);
        }
        observe::note_use(self, id);
        tree::run_deferred(self);
        result
    }

    /// The setting `name` of `id`; see [`Describe::setting`](crate::Describe::setting).
    pub fn setting<T: FromValue + Default>(&self, id: NodeId, name: &str) -> T {
        let Ok(node) = self.node(id) else { return T::default() };
        let own = node.settings.iter().find(|(known, _)| *known == name).map(|(_, value)| value);
        let value = own.or_else(|| self.classes[node.class].native.default_setting(name));
        value.and_then(|value| value.to().ok()).unwrap_or_default()
    }

    /// Stores a setting, without the effects that assigning it has.
    pub fn store_setting(&mut self, id: NodeId, name: &'static str, value: impl Into<Value>) {
        if let Some(node) = self.nodes.get_mut(id) {
            node.settings.retain(|(known, _)| *known != name);
            node.settings.push((name, value.into()));
        }
    }

    /// Reads the property `name` of `id`, as a script would.
    pub fn get(&mut self, id: NodeId, name: &str) -> Result<Value> {
        let property = self.class_of(id)?.native.expect_property(name)?;
        (property.get)(&mut self.at(id))
    }

    /// Assigns the property `name` of `id`, as a script would.
    pub fn set(&mut self, id: NodeId, name: &str, value: impl Into<Value>) -> Result {
        self.class_of(id)?.native.expect_property(name)?.assign(&mut self.at(id), &value.into())
    }
}
