//! Placeholder: a coloured box that stands in for a widget while a layout is sketched.

use tuirun_core::prelude::*;
use tuirun_core::styles;
use tuirun_css::Declaration;
use tuirun_text::{Attributes, Color};

/// Each new placeholder takes the next of these.
const COLORS: [u32; 12] = [
    0x881177, 0xaa3355, 0xcc6666, 0xee9944, 0xeedd00, 0x99dd55, 0x44dd88, 0x22ccbb, 0x00bbcc,
    0x0099cc, 0x3366bb, 0x663399,
];

/// The setting in which the app counts its placeholders.
const NEXT_COLOR: &str = "next_placeholder_color";

const FILLER: &str = "Lorem ipsum dolor sit amet, consectetur adipiscing elit. Etiam feugiat ac \
    elit sit amet accumsan. Suspendisse bibendum nec libero quis gravida. Phasellus id eleifend \
    ligula. Nullam imperdiet sem tellus, sed vehicula nisl faucibus sit amet. Praesent iaculis \
    tempor ultricies. Sed lacinia, tellus id rutrum lacinia, sapien sapien congue mauris, sit amet \
    pellentesque quam quam vel nisl. Curabitur vulputate erat pellentesque mauris posuere, non \
    dictum risus mattis.";

tuirun_value::string_enum! {
    enum Variant { Default = "default", Size = "size", Text = "text" }
}

pub(crate) struct Placeholder {
    label: Option<String>,
    variant: Variant,
}

impl Placeholder {
    fn set_variant(&mut self, cx: &mut Context, variant: Variant) -> Result {
        let old = std::mem::replace(&mut self.variant, variant);
        cx.set_class(&format!("-{}", old.name()), false);
        cx.set_class(&format!("-{}", variant.name()), true);
        cx.refresh_layout();
        Ok(())
    }

    fn cycle(&mut self, cx: &mut Context) -> Result {
        let next = match self.variant {
            Variant::Default => Variant::Size,
            Variant::Size => Variant::Text,
            Variant::Text => Variant::Default,
        };
        self.set_variant(cx, next)
    }
}

fn take_color(cx: &mut Context) {
    let index = cx.app_setting::<usize>(NEXT_COLOR) % COLORS.len();
    if let Some(app) = cx.view.root() {
        cx.store_setting(app, NEXT_COLOR, index + 1);
    }
    let [_, red, green, blue] = COLORS[index].to_be_bytes();
    styles::set(cx.ui, cx.id, Declaration::Background(Color::rgba(red, green, blue, 0.5)));
}

impl Widget for Placeholder {
    fn describe() -> Describe<Self> {
        let doc = "A coloured box for sketching a layout. A click changes what it shows.";
        Describe::<Self>::new("Placeholder", doc)
            .example(r#"ui.Placeholder("Sidebar")"#)
            .css(include_str!("placeholder.tcss"))
            .constructor(
                "Placeholder(label?: string, variant?: 'default'|'size'|'text')",
                |cx, args| {
                    let label =
                        args.get::<Option<String>>("label")?.filter(|label| !label.is_empty());
                    let mut placeholder = Self { label, variant: Variant::Default };
                    placeholder.set_variant(cx, args.get_or("variant", Variant::Default)?)?;
                    take_color(cx);
                    Ok(placeholder)
                },
            )
            .getter(
                "variant: 'default'|'size'|'text'",
                "Whether it shows its label or id, its size, or filler text.",
                |this, _| this.variant,
            )
            .setter(Self::set_variant)
            .method("cycle_variant(): self", "Goes on to the next variant.", |this, cx, _| {
                this.cycle(cx)
            })
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::CLICK) { self.cycle(cx) } else { Ok(()) }
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let text = match (self.variant, &self.label, cx.view.css_id(cx.id)) {
            (Variant::Default, Some(label), _) => tuirun_text::markup::content(label),
            (Variant::Default, None, Some(id)) => Text::plain(&format!("#{id}")),
            (Variant::Default, None, None) => Text::plain("Placeholder"),
            (Variant::Size, ..) => {
                let Size { width, height } = cx.view.outer_size(cx.id);
                let mut text = Text::default();
                text.push_styled(
                    &format!("{width} x {height}"),
                    Style::NONE.with(Attributes::BOLD),
                );
                text
            }
            (Variant::Text, ..) => Text::plain(&[FILLER; 5].join("\n\n")),
        };
        Ok(Some(text.into()))
    }
}
