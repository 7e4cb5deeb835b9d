//! The app model: widget classes, the life of a node, messages, focus, bindings and screens.
//!
//! A [`Ui`] holds the state of each part, and each part is a module of functions over it. Scripts
//! are reached only through hooks, during which the whole [`Ui`] is lent to them.

pub mod actions;
pub mod animation;
mod api;
pub mod app;
pub mod bindings;
pub mod classes;
mod content;
mod context;
pub mod create;
mod description;
pub mod dispatch;
pub mod events;
pub mod focus;
pub mod frame;
pub mod keyboard;
mod loading;
mod message;
mod node;
pub mod notifications;
pub mod observe;
pub mod pointer;
pub mod query;
pub mod reload;
pub mod screens;
pub mod scroll;
pub mod selection;
pub mod styles;
pub mod themes;
pub mod timers;
mod tooltips;
pub mod tree;
mod ui;
mod widget;
pub mod work;

pub use api::{App, BaseWidget, DomNode, ModalScreen, Screen};
pub use bindings::Binding;
pub use content::Content;
pub use context::Context;
pub use description::{ClassRef, Describe, Description, NodeMethod, NodeProperty};
pub use message::{Message, MessageType, MouseEvent};
pub use ui::{Ui, UiHandle};
pub use widget::{ActionState, Widget};

/// What a widget's module needs: `use tuirun_core::prelude::*`.
pub mod prelude {
    pub use tuirun_text::{Offset, Region, Segment, Size, Strip, Style, Text};
    pub use tuirun_value::{Args, Error, NodeId, Result, Value, bail};

    pub use crate::{Binding, Content, Context, Describe, Message, MessageType, Widget, events};
}
