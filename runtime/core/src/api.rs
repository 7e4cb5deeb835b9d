//! The base classes as scripts see them: DOMNode, Widget, Screen and App.

mod app;
mod classes;
mod geometry;
mod inspection;
mod node;
mod queries;
mod screen;
mod structure;
mod widget;

pub use app::App;
pub use node::DomNode;
pub use screen::{ModalScreen, Screen};
use tuirun_value::Result;
pub use widget::BaseWidget;

pub(crate) use geometry::fresh;

use crate::{Context, Message, actions, events, focus, keyboard, pointer};

/// What every node does with a message, after the handlers of its own class.
pub(crate) fn handle_by_default(cx: &mut Context, message: &mut Message) -> Result {
    crate::scroll::mouse::turn_wheel(cx.ui, cx.id, message);
    let id = cx.id;
    if message.is(&events::KEY) {
        keyboard::handle(cx, message)?;
    } else if message.is(&events::HIDE) {
        focus::blur(cx, id);
    } else if message.is(&events::SCREEN_RESUME) {
        // A reactive that was set on mounting may be about to replace what would get the focus.
        crate::tree::recompose_pending(cx)?;
        focus::auto_focus(cx, id)?;
    } else if let Some(click) = message.mouse(&events::CLICK).filter(|click| click.widget == id) {
        let action = pointer::link_at(cx, click.screen).and_then(|link| link.click.clone());
        if let Some(action) = action {
            message.stop();
            actions::run(cx, id, &action)?;
        }
    }
    Ok(())
}
