//! RadioSet: RadioButtons of which one is on.

use tuirun_core::create;
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};

use crate::containers::VerticalScroll;
use crate::navigation::Direction;
use crate::toggle_button::{RADIO_BUTTON_CHANGED, RadioButton, ToggleButton};

static CHANGED: MessageType = MessageType::new(
    "RadioSet.Changed",
    "(radio_set: RadioSet, pressed: RadioButton, index: integer)",
    "Another button was turned on.",
);

#[derive(Default)]
pub(crate) struct RadioSet {
    /// The button that the keys act on.
    highlighted: Option<NodeId>,
    pressed: Option<NodeId>,
}

/// Its buttons in order, however deep in containers they are.
fn buttons(cx: &Context) -> Vec<NodeId> {
    cx.view.subtree(cx.id).filter(|id| cx.is::<RadioButton>(*id)).collect()
}

fn number_of(cx: &Context, button: Option<NodeId>) -> Option<usize> {
    buttons(cx).into_iter().position(|id| Some(id) == button).map(|index| index + 1)
}

/// Turns a button on or off without a message.
fn turn(cx: &mut Context, button: NodeId, on: bool) -> Result {
    cx.prevent(&RADIO_BUTTON_CHANGED, |cx| {
        cx.ui.with(button, |button: &mut ToggleButton, cx| button.set_value(cx, on))
    })
}

impl RadioSet {
    fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        for value in create::flatten(args.rest().to_vec())? {
            let button = match value {
                Value::Node(button) => button,
                label => cx.make::<RadioButton>(&[label], &[])?,
            };
            cx.mount(&[button])?;
        }
        Ok(Self::default())
    }

    /// Leaves only the first button that is on so, and the focus to the set.
    fn on_mount(&mut self, cx: &mut Context) -> Result {
        for button in buttons(cx) {
            cx.ui.set(button, "can_focus", false)?;
            if cx.ui.get(button, "value")?.is_truthy()
                && *self.pressed.get_or_insert(button) != button
            {
                turn(cx, button, false)?;
            }
        }
        self.step(cx, Direction::Forward)
    }

    fn on_button_changed(&mut self, cx: &mut Context, button: NodeId, is_on: bool) -> Result {
        if !is_on {
            // The button that is on stays so until another is chosen.
            return turn(cx, button, self.pressed == Some(button));
        }
        turn(cx, button, true)?;
        if let Some(old) =
            self.pressed.replace(button).filter(|old| *old != button && !cx.is_removed(*old))
        {
            turn(cx, old, false)?;
        }
        self.highlight(cx, button);
        cx.post(&CHANGED, [cx.id.into(), button.into(), number_of(cx, Some(button)).into()]);
        Ok(())
    }

    fn highlight(&mut self, cx: &mut Context, button: NodeId) {
        if let Some(old) = self.highlighted.replace(button) {
            cx.ui.view.set_class(old, "-selected", false);
        }
        cx.ui.view.set_class(button, "-selected", true);
        cx.after_refresh(move |cx| {
            scroll::to_widget(cx.ui, cx.id, button, Reveal::default(), Motion::INSTANT);
            Ok(())
        });
    }

    /// Highlights the next button that is enabled, going round at the ends.
    fn step(&mut self, cx: &mut Context, direction: Direction) -> Result {
        let buttons = buttons(cx);
        let from = buttons.iter().position(|id| Some(*id) == self.highlighted);
        for button in direction.around(from, buttons.len()).map(|index| buttons[index]) {
            if !cx.ui.get(button, "disabled")?.is_truthy() {
                self.highlight(cx, button);
                break;
            }
        }
        Ok(())
    }

    fn toggle_highlighted(&mut self, cx: &mut Context, _: &Args) -> Result {
        match self.highlighted.filter(|id| !cx.is_removed(*id) && !cx.view.is_disabled(*id)) {
            Some(button) => cx.ui.with(button, ToggleButton::toggle),
            None => Ok(()),
        }
    }
}

impl Widget for RadioSet {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("RadioSet", "A column of RadioButtons, of which one is on.")
            .example(
                r#"ui.RadioSet { "Small", ui.RadioButton { "Medium", value = true }, "Large" }"#,
            )
            .base::<VerticalScroll>()
            .css(include_str!("radio_set.tcss"))
            .preset("can_focus_children", false)
            .preset("allow_select", false)
            .bindings([
                Binding::new("down,right", "next_button", "Next option"),
                Binding::new("enter,space", "toggle_button", "Toggle"),
                Binding::new("up,left", "previous_button", "Previous option"),
            ])
            .messages(&[&CHANGED])
            .constructor("RadioSet(*buttons: string|RadioButton)", Self::new)
            .getter("pressed_button: RadioButton?", "The button that is on.", |this, cx| {
                this.pressed.filter(|id| !cx.is_removed(*id))
            })
            .getter("pressed_index: integer?", "The position of that button.", |this, cx| {
                number_of(cx, this.pressed)
            })
            .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
            .method("action_next_button()", "Highlights the next button.", |this, cx, _| {
                this.step(cx, Direction::Forward)
            })
            .method("action_previous_button()", "Highlights the one before.", |this, cx, _| {
                this.step(cx, Direction::Back)
            })
            .method(
                "action_toggle_button()",
                "Turns the highlighted button on.",
                Self::toggle_highlighted,
            )
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&RADIO_BUTTON_CHANGED) {
            message.stop();
            self.on_button_changed(cx, message.get("radio_button")?, message.get("value")?)?;
        } else if message.is(&events::CLICK) {
            tuirun_core::focus::focus(cx.ui, cx.id, true);
        } else if message.is(&events::MOUNT) {
            self.on_mount(cx)?;
        }
        Ok(())
    }
}
