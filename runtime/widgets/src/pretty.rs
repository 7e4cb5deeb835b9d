//! Pretty: any value, laid out as Lua source.

use tuirun_core::prelude::*;

#[derive(Default)]
pub(crate) struct Pretty(Value);

impl Widget for Pretty {
    fn describe() -> Describe<Self> {
        let doc =
            "Shows any value as coloured Lua source. A table goes inside the constructor's own.";
        Describe::<Self>::new("Pretty", doc)
            .example(r#"ui.Pretty { { name = "Ada", scores = { 9, 7 } } }"#)
            .css("Pretty { height: auto; }")
            .preset("shrink", false)
            .default_constructor("Pretty(object?: any)")
            .field("object: any", "The value that it shows.", |this| &mut this.0)
            .node_method("update(**object: any)", "Shows another value.", |cx, args| {
                cx.ui.set(cx.id, "object", args.rest().first().cloned())
            })
    }

    fn render(&mut self, _: &mut Context) -> Result<Option<Content>> {
        let pretty = tuirun_console::Pretty::new(self.0.clone());
        Ok(Some(Content::Renderable(Value::object(pretty))))
    }
}
