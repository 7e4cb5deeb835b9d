//! Button: does something when it is clicked, or when Enter is pressed on it.

use std::time::Duration;

use tuirun_core::prelude::*;
use tuirun_core::timers::{self, TimerId};
use tuirun_core::{actions, create};

pub(crate) static PRESSED: MessageType = MessageType::new(
    "Button.Pressed",
    "(button: Button)",
    "A button with no `action` was pressed.",
);

/// The class that it has while it looks pushed in.
const ACTIVE: &str = "-active";

tuirun_value::string_enum! {
    enum Variant {
        Default = "default",
        Primary = "primary",
        Success = "success",
        Warning = "warning",
        Error = "error",
    }
}

#[derive(Default)]
pub(crate) struct Button {
    /// Without one, it shows its selector.
    label: Option<Text>,
    variant: Variant,
    action: Option<String>,
    active_effect_duration: Duration,
    release: TimerId,
}

impl Button {
    fn new(cx: &mut Context, args: &Args) -> Result<Self> {
        let mut button = Self {
            label: args.get("label")?,
            active_effect_duration: Duration::from_millis(200),
            ..Self::default()
        };
        button.set_variant(cx, args.get_or("variant", Variant::Default)?)?;
        set_flat(cx, false)?;
        Ok(button)
    }

    fn label(&mut self, cx: &mut Context) -> Text {
        self.label.clone().unwrap_or_else(|| Text::plain(&cx.label(cx.id)))
    }

    fn set_variant(&mut self, cx: &mut Context, variant: Variant) -> Result {
        cx.set_class(&format!("-{}", self.variant.name()), false);
        cx.set_class(&format!("-{}", variant.name()), true);
        self.variant = variant;
        Ok(())
    }

    fn press(&mut self, cx: &mut Context) -> Result {
        if cx.is_disabled() || cx.ui.get(cx.id, "display")? == Value::Bool(false) {
            return Ok(());
        }
        self.push_in(cx);
        match self.action.clone() {
            None => cx.post(&PRESSED, [cx.id.into()]),
            Some(action) => cx.later(move |cx| {
                let owner = cx.view.lineage(cx.id).nth(1).unwrap_or(cx.id);
                actions::run(cx.ui, owner, &action).map(drop)
            }),
        }
        Ok(())
    }

    fn push_in(&mut self, cx: &mut Context) {
        if self.active_effect_duration.is_zero() {
            return;
        }
        cx.set_class(ACTIVE, true);
        timers::stop(cx.ui, self.release);
        self.release = cx.set_timer::<Self>(self.active_effect_duration, |_, cx| {
            cx.set_class(ACTIVE, false);
            Ok(())
        });
    }
}

fn set_flat(cx: &mut Context, flat: bool) -> Result {
    cx.set_class("-style-flat", flat);
    cx.set_class("-style-default", !flat);
    Ok(())
}

fn make_variant(cx: &mut Context, args: &Args, variant: Variant) -> Result<NodeId> {
    let mut keywords = args.named().to_vec();
    keywords.retain(|(_, value)| !value.is_nil());
    keywords.push(("variant", variant.into()));
    create::make(cx.ui, Button::class(), &[], &keywords)
}

/// The signature of the class function that makes a button of one variant.
macro_rules! shortcut {
    ($name:literal) => {
        concat!(
            $name,
            "(label?: string|Text, *, name?: string, id?: string, classes?: string, \
             disabled?: boolean, flat?: boolean): Button"
        )
    };
}

impl Widget for Button {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Button", "Does something when clicked, or when Enter is pressed.")
            .example(r#"ui.Button { "Save", variant = "primary" }"#)
            .css(include_str!("button.tcss"))
            .focusable()
            .preset("allow_select", false)
            .bindings([Binding::new("enter", "press", "Press button")])
            .messages(&[&PRESSED])
            .constructor(
                "Button(label?: string|Text, variant?: 'default'|'primary'|'success'|'warning'|'error')",
                Self::new,
            )
            .function(shortcut!("success"), "Makes a `success` button.", |cx, args| {
                make_variant(cx, args, Variant::Success)
            })
            .function(shortcut!("warning"), "Makes a `warning` button.", |cx, args| {
                make_variant(cx, args, Variant::Warning)
            })
            .function(shortcut!("error"), "Makes an `error` button.", |cx, args| {
                make_variant(cx, args, Variant::Error)
            })
            .getter("label: string|Text", "What it says. A string is markup.", Self::label)
            .setter(|this, cx, label: Text| {
                this.label = Some(label);
                cx.refresh_layout();
                Ok(())
            })
            .getter(
                "variant: 'default'|'primary'|'success'|'warning'|'error'",
                "Its colours.",
                |this, _| this.variant,
            )
            .setter(Self::set_variant)
            .node_getter("flat: boolean", "Whether it has no raised edges.", |cx| {
                cx.has_class("-style-flat")
            })
            .node_setter(set_flat)
            .class_flag("compact: boolean", "Whether it has no border.", "-textual-compact")
            .field(
                "action: string?",
                "An action that its parent runs, in place of `Button.Pressed`.",
                |this| &mut this.action,
            )
            .field(
                "active_effect_duration: number",
                "The seconds for which it looks pushed in, and ignores a double click.",
                |this| &mut this.active_effect_duration,
            )
            .method("press(): self", "Presses it, unless it is disabled or hidden.", |this, cx, _| {
                this.press(cx)
            })
            .method("action_press()", "Presses it.", |this, cx, _| this.press(cx))
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        let Some(click) = message.mouse(&events::CLICK) else { return Ok(()) };
        message.stop();
        if click.chain >= 2 && cx.has_class(ACTIVE) { Ok(()) } else { self.press(cx) }
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        Ok(Some(self.label(cx).into()))
    }

    fn content_width(&mut self, cx: &mut Context, _: Size) -> Option<i32> {
        i32::try_from(self.label(cx).width() + 2).ok()
    }
}
