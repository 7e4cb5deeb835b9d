//! The `Ui` as one widget sees it.

use std::ops::{Deref, DerefMut};
use std::time::Duration;

use tuirun_css::PseudoClasses;
use tuirun_text::{Offset, Size, Style};
use tuirun_value::{Function, NodeId, Result, Value};

use crate::timers::{self, TimerId};
use crate::{Message, MessageType, Ui, Widget, create, dispatch, tree};

/// A node, and the whole [`Ui`] around it.
pub struct Context<'a> {
    /// The `Ui`, which the context also dereferences to.
    pub ui: &'a mut Ui,
    /// The node.
    pub id: NodeId,
}

impl Deref for Context<'_> {
    type Target = Ui;

    fn deref(&self) -> &Ui {
        self.ui
    }
}

impl DerefMut for Context<'_> {
    fn deref_mut(&mut self) -> &mut Ui {
        self.ui
    }
}

impl Context<'_> {
    /// Draws this widget again.
    pub fn refresh(&mut self) {
        self.ui.view.refresh(self.id);
    }

    /// Measures and draws this widget again.
    pub fn refresh_layout(&mut self) {
        self.ui.view.refresh_layout(self.id);
    }

    /// Adds or removes one of its CSS classes.
    pub fn set_class(&mut self, name: &str, on: bool) {
        self.ui.view.set_class(self.id, name, on);
    }

    /// Whether it has a CSS class.
    pub fn has_class(&self, name: &str) -> bool {
        self.view.has_class(self.id, name)
    }

    /// Whether it has the focus.
    pub fn has_focus(&self) -> bool {
        self.view.has_state(self.id, PseudoClasses::FOCUS)
    }

    /// Whether it or an ancestor is disabled.
    pub fn is_disabled(&self) -> bool {
        self.view.is_disabled(self.id)
    }

    /// The size of its content box, as of the last layout.
    pub fn size(&self) -> Size {
        self.view.size(self.id)
    }

    /// How far it is scrolled.
    pub fn scroll_offset(&self) -> Offset {
        self.view.scroll_offset(self.id)
    }

    /// Its children.
    pub fn children(&self) -> Vec<NodeId> {
        self.view.children(self.id).to_vec()
    }

    /// The style of its text, with opaque colours.
    pub fn style(&mut self) -> Style {
        self.ui.view.flat_style(self.id)
    }

    /// The whole style of some of its component classes.
    pub fn component_style(&mut self, names: &[&str]) -> Style {
        self.ui.view.component_style(self.id, names)
    }

    /// Only what those component classes themselves set.
    pub fn partial_style(&mut self, names: &[&str]) -> Style {
        self.ui.view.partial_component_style(self.id, names)
    }

    /// Posts a message from this widget, with a value for each of its type's fields, in order.
    pub fn post<const N: usize>(&mut self, kind: &'static MessageType, values: [Value; N]) {
        dispatch::post(self.ui, self.id, Message::new(kind, values.into()).from(self.id));
    }

    /// Runs `body` while messages of `kind` are dropped.
    pub fn prevent<T>(&mut self, kind: &MessageType, body: impl FnOnce(&mut Context) -> T) -> T {
        dispatch::prevent(self.ui, kind.name, true);
        let result = body(self);
        dispatch::prevent(self.ui, kind.name, false);
        result
    }

    /// Makes a widget as a script would, from positional arguments and keywords.
    pub fn make<T: Widget>(
        &mut self,
        values: &[Value],
        keywords: &[(&str, Value)],
    ) -> Result<NodeId> {
        create::make(self.ui, T::class(), values, keywords)
    }

    /// Adds children at the end. They are composed and mounted once no widget's code is running.
    pub fn mount(&mut self, children: &[NodeId]) -> Result {
        tree::mount(self.ui, self.id, children, usize::MAX)
    }

    /// The first `T` below this widget.
    pub fn descendant<T: Widget>(&self) -> Option<NodeId> {
        self.view.subtree(self.id).skip(1).find(|id| self.is::<T>(*id))
    }

    /// The nearest `T` above this widget.
    pub fn ancestor<T: Widget>(&self) -> Option<NodeId> {
        self.view.lineage(self.id).skip(1).find(|id| self.is::<T>(*id))
    }

    /// Calls a script's function, such as a sort key. It may not wait, nor use this widget.
    pub fn call(&mut self, function: &Function, arguments: &[Value]) -> Result<Value> {
        self.lend(|| function.call(arguments))
    }

    /// Runs `body` as soon as no widget's code is running, and before the script that asked goes on.
    pub fn defer(&mut self, body: impl FnOnce(&mut Context) -> Result + 'static) {
        tree::defer(self.ui, self.id, Box::new(body));
    }

    /// Runs `body` after the messages that are queued now.
    pub fn later(&mut self, body: impl FnOnce(&mut Context) -> Result + 'static) {
        dispatch::call(self.ui, self.id, dispatch::When::Later, Box::new(body));
    }

    /// Runs `body` after the next layout.
    pub fn after_refresh(&mut self, body: impl FnOnce(&mut Context) -> Result + 'static) {
        dispatch::call(self.ui, self.id, dispatch::When::AfterRefresh, Box::new(body));
    }

    /// Runs `use_widget` on this node's widget, from code that does not hold it.
    pub fn this<T: Widget, R>(
        &mut self,
        use_widget: impl FnOnce(&mut T, &mut Context) -> Result<R>,
    ) -> Result<R> {
        self.ui.with(self.id, use_widget)
    }

    /// Runs `body` with `widget`, whose code is running, back in its node, so that the methods of
    /// a script that `body` calls can use it.
    pub fn put_back<T: Widget + Default, R>(
        &mut self,
        widget: &mut T,
        body: impl FnOnce(&mut Context) -> R,
    ) -> R {
        if let Ok(node) = self.ui.node_mut(self.id) {
            node.widget = Some(Box::new(std::mem::take(widget)));
        }
        let result = body(self);
        let lent = self.ui.node_mut(self.id).ok().and_then(|node| node.widget.take());
        if let Some(Ok(lent)) = lent.map(|lent| (lent as Box<dyn std::any::Any>).downcast()) {
            *widget = *lent;
        }
        result
    }

    /// Calls `tick` on this widget once, after `delay`.
    pub fn set_timer<T: Widget>(
        &mut self,
        delay: Duration,
        tick: fn(&mut T, &mut Context) -> Result,
    ) -> TimerId {
        timers::once(self.ui, self.id, delay, move |cx| cx.this(tick))
    }

    /// Says that the running action does not apply, so that its key goes on to the next binding.
    pub fn skip_action(&mut self) {
        self.action_skipped = true;
    }
}
