//! Static: shows text, or anything that the console can print.

use tuirun_core::prelude::*;

#[derive(Default)]
pub(crate) struct Static {
    source: Value,
    /// Read from `source` on first use, when `markup` is known.
    content: Option<Content>,
}

impl Static {
    pub(crate) fn new(source: impl Into<Value>) -> Self {
        Self { source: source.into(), content: None }
    }

    /// Shows something else, and measures the widget again.
    pub(crate) fn update(&mut self, cx: &mut Context, source: Value) -> Result {
        *self = Self::new(source);
        cx.refresh_layout();
        Ok(())
    }
}

impl Widget for Static {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Static", "Shows markup, Text, or a renderable such as a table.")
            .example(r#"ui.Static("Hello, [b]world[/]!")"#)
            .css(include_str!("static_content.tcss"))
            .preset("shrink", false)
            .constructor("Static(content?: any, *children: Widget)", |_, args| {
                Ok(Self::new(args.value("content").clone()))
            })
            .getter("content: any", "What it shows.", |this, _| match &this.source {
                Value::Nil => "".into(),
                source => source.clone(),
            })
            .setter(Self::update)
            .method(
                "update(content?: any, *, layout?: boolean)",
                "Shows something else. `layout = false` promises that its size is unchanged.",
                |this, cx, args| {
                    *this = Self::new(args.value("content").clone());
                    if args.get_or("layout", true)? {
                        cx.refresh_layout()
                    } else {
                        cx.refresh()
                    }
                    Ok(())
                },
            )
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let read = || Content::new(&self.source, cx.setting(cx.id, "markup"));
        Ok(Some(self.content.get_or_insert_with(read).clone()))
    }
}
