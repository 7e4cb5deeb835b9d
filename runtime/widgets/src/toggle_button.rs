//! Checkbox and RadioButton, and the ToggleButton that they share.

use tuirun_core::prelude::*;

use crate::static_content::Static;

static CHECKBOX_CHANGED: MessageType = MessageType::new(
    "Checkbox.Changed",
    "(checkbox: Checkbox, value: boolean)",
    "It was turned on or off.",
);
pub(crate) static RADIO_BUTTON_CHANGED: MessageType = MessageType::new(
    "RadioButton.Changed",
    "(radio_button: RadioButton, value: boolean)",
    "It was turned on or off. A RadioSet keeps this to itself.",
);

pub(crate) struct ToggleButton {
    base: Static,
    label: Text,
    pub(crate) value: bool,
    is_button_first: bool,
    mark: &'static str,
    changed: &'static MessageType,
}

fn one_line(label: &Text) -> Text {
    let mut line = label.first_line();
    line.trim_end();
    line
}

impl ToggleButton {
    fn new(
        cx: &mut Context,
        args: &Args,
        mark: &'static str,
        changed: &'static MessageType,
    ) -> Result<Self> {
        let value = args.get_or("value", false)?;
        cx.set_class("-on", value);
        Ok(Self {
            base: Static::default(),
            label: one_line(&args.get_or("label", Text::default())?),
            value,
            is_button_first: args.get_or("button_first", true)?,
            mark,
            changed,
        })
    }

    pub(crate) fn set_value(&mut self, cx: &mut Context, value: bool) -> Result {
        if std::mem::replace(&mut self.value, value) != value {
            cx.set_class("-on", value);
            cx.refresh();
            cx.post(self.changed, [cx.id.into(), value.into()]);
        }
        Ok(())
    }

    pub(crate) fn toggle(&mut self, cx: &mut Context) -> Result {
        self.set_value(cx, !self.value)
    }

    /// The mark, between half blocks that widen its background.
    fn button(&self, cx: &mut Context) -> Text {
        let inside = cx.component_style(&["toggle--button"]);
        let edge = Style { fg: inside.bg, ..cx.style().background_only() };
        let mut button = Text::default();
        button.push_styled("▐", edge.clone());
        button.push_styled(self.mark, inside);
        button.push_styled("▌", edge);
        button
    }
}

impl Widget for ToggleButton {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("ToggleButton", "What Checkbox and RadioButton have in common.")
            .base::<Static>()
            .css(include_str!("toggle_button.tcss"))
            .focusable()
            .preset("allow_select", false)
            .bindings([Binding::new("enter,space", "toggle_button", "Toggle")])
            .components(&[("toggle--button", "The mark."), ("toggle--label", "The label.")])
            .getter("value: boolean", "Whether it is on.", |this, _| this.value)
            .setter(Self::set_value)
            .getter("label: string|Text", "One line beside it. A string is markup.", |this, _| {
                this.label.clone()
            })
            .setter(|this, cx, label: Text| {
                this.label = one_line(&label);
                cx.refresh_layout();
                Ok(())
            })
            .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
            .method("toggle(): self", "Turns it on or off.", |this, cx, _| this.toggle(cx))
            .method("action_toggle_button()", "Turns it on or off.", |this, cx, _| this.toggle(cx))
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::CLICK) { self.toggle(cx) } else { Ok(()) }
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let mut label = self.label.clone();
        label.pad(1, 1, ' ');
        label.stylize_before(cx.component_style(&["toggle--label"]), ..);
        let button = self.button(cx);
        let parts = if self.is_button_first { [&button, &label] } else { [&label, &button] };
        Ok(Some(Text::default().join(parts).into()))
    }

    fn content_width(&mut self, _: &mut Context, _: Size) -> Option<i32> {
        let label = if self.label.is_empty() { 0 } else { self.label.width() + 2 };
        i32::try_from(label + 3).ok()
    }

    fn content_height(&mut self, _: &mut Context, _: Size, _: i32) -> Option<i32> {
        Some(1)
    }
}

/// Declares a ToggleButton with a mark and a message of its own.
macro_rules! toggle_button {
    ($name:ident, $doc:literal, $example:literal, $mark:literal, $changed:ident) => {
        pub(crate) struct $name(ToggleButton);

        impl Widget for $name {
            fn describe() -> Describe<Self> {
                let signature = concat!(
                    stringify!($name),
                    "(label?: string|Text, value?: boolean, button_first?: boolean)"
                );
                Describe::<Self>::new(stringify!($name), $doc)
                    .example($example)
                    .base::<ToggleButton>()
                    .messages(&[&$changed])
                    .constructor(signature, |cx, args| {
                        ToggleButton::new(cx, args, $mark, &$changed).map(Self)
                    })
            }

            fn base(&mut self) -> Option<&mut dyn Widget> {
                Some(&mut self.0)
            }
        }
    };
}

toggle_button!(
    Checkbox,
    "A box that is ticked or not.",
    r#"ui.Checkbox { "Remember me", value = true }"#,
    "X",
    CHECKBOX_CHANGED
);
toggle_button!(
    RadioButton,
    "One of the choices of a RadioSet.",
    r#"ui.RadioButton { "Medium", value = true }"#,
    "●",
    RADIO_BUTTON_CHANGED
);
