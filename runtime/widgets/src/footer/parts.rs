//! What a Footer is made of.

use tuirun_core::app::Request;
use tuirun_core::keyboard;
use tuirun_core::prelude::*;
use tuirun_text::input::Key;

use crate::containers::HorizontalGroup;
use crate::label::Label;
use crate::static_content::Static;

const KEY: &str = "footer-key--key";
const DESCRIPTION: &str = "footer-key--description";

pub(crate) struct FooterKey {
    key: String,
    key_display: String,
    description: String,
    action: String,
}

impl Widget for FooterKey {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("FooterKey", "One key of a Footer. A click presses it.")
            .css(include_str!("footer_key.tcss"))
            .components(&[(KEY, "The key."), (DESCRIPTION, "The words after the key.")])
            .preset("allow_select", false)
            .preset("shrink", false)
            .constructor(
                "FooterKey(key: string, key_display: string, description: string, action: string, disabled?: boolean)",
                |cx, args| {
                    cx.set_class("-compact", true);
                    cx.set_class("-disabled", args.get_or("disabled", false)?);
                    Ok(Self {
                        key: args.get("key")?,
                        key_display: args.get("key_display")?,
                        description: args.get("description")?,
                        action: args.get("action")?,
                    })
                },
            )
            .field("key: string", "The key that it presses.", |this| &mut this.key)
            .field("key_display: string", "How it shows the key.", |this| &mut this.key_display)
            .field("description: string", "The words after the key.", |this| &mut this.description)
            .field("action: string", "The action of its binding.", |this| &mut this.action)
            .class_flag("compact: boolean", "Whether it has less padding.", "-compact")
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if !message.is(&events::MOUSE_DOWN) {
            return Ok(());
        }
        if cx.has_class("-disabled") {
            cx.app.requests.push(Request::Bell);
        } else {
            let key = Key::from_name(&self.key);
            cx.later(move |cx| keyboard::press(cx, key));
        }
        Ok(())
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        if self.description.is_empty() {
            return Ok(Some(Text::styled(&self.key_display, cx.component_style(&[KEY])).into()));
        }
        let mut text = Text::default();
        for (words, component) in [(&self.key_display, KEY), (&self.description, DESCRIPTION)] {
            let padding = cx.ui.view.component_styles(cx.id, component).padding;
            let room = |cells: i32| " ".repeat(cells.clamp(0, tuirun_view::MAX_WIDTH) as usize);
            let padded = format!("{}{words}{}", room(padding.left), room(padding.right));
            text.push_styled(&padded, cx.component_style(&[component]));
        }
        Ok(Some(text.into()))
    }
}

pub(crate) struct KeyGroup;

impl Widget for KeyGroup {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("KeyGroup", "The keys of a Footer that share a label.")
            .base::<HorizontalGroup>()
            .css("KeyGroup { width: auto; }")
            .constructor("KeyGroup(*children: Widget)", |_, _| Ok(Self))
    }
}

pub(crate) struct FooterLabel(Label);

impl Widget for FooterLabel {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("FooterLabel", "The label after a group of a Footer's keys.")
            .base::<Label>()
            .constructor("FooterLabel(content?: any)", |_, args| {
                Ok(Self(Label(Static::new(args.value("content").clone()))))
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
