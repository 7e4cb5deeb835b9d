//! Label: a Static that is as wide as its text.

use tuirun_core::prelude::*;

use crate::static_content::Static;

tuirun_value::string_enum! {
    enum Variant {
        Primary = "primary",
        Secondary = "secondary",
        Accent = "accent",
        Success = "success",
        Warning = "warning",
        Error = "error",
    }
}

pub(crate) struct Label(pub(crate) Static);

impl Widget for Label {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Label", "Text that takes just the room it needs.")
            .example(r#"ui.Label { "Saved", variant = "success" }"#)
            .base::<Static>()
            .css(include_str!("label.tcss"))
            .constructor(
                "Label(content?: any, *, variant?: 'primary'|'secondary'|'accent'|'success'|'warning'|'error')",
                |cx, args| {
                    if let Some(variant) = args.get::<Option<Variant>>("variant")? {
                        cx.set_class(variant.name(), true);
                    }
                    Ok(Self(Static::new(args.value("content").clone())))
                },
            )
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}
