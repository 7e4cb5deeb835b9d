//! Link: text that opens an address in the browser.

use tuirun_core::prelude::*;

use crate::static_content::Static;

pub(crate) struct Link {
    base: Static,
    text: String,
}

impl Widget for Link {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Link", "Text that opens its `url` when it is clicked, or on Enter.")
            .example(r#"ui.Link { "Lua", url = "https://www.lua.org" }"#)
            .base::<Static>()
            .css(include_str!("link.tcss"))
            .focusable()
            .preset("markup", false)
            .bindings([Binding::new("enter", "open_link", "Open link").shown()])
            .constructor("Link(text: string)", |cx, args| {
                let text: String = args.get("text")?;
                cx.ui.store_setting(cx.id, "url", text.as_str());
                Ok(Self { base: Static::new(text.as_str()), text })
            })
            .getter("text: string", "What it shows, as plain text.", |this, _| this.text.clone())
            .setter(|this, cx, text: String| {
                this.text.clone_from(&text);
                this.base.update(cx, text.into())
            })
            .setting("url: string", "What it opens; by default, its first text.", String::new())
            .node_method("action_open_link()", "Gives `url` to the app's `open_url`.", |cx, _| {
                open(cx)
            })
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::CLICK) {
            cx.defer(|cx| tuirun_core::actions::run(cx.ui, cx.id, "open_link").map(drop));
        }
        Ok(())
    }
}

fn open(cx: &mut Context) -> Result {
    let url: String = cx.setting(cx.id, "url");
    if let Some(app) = cx.view.root().filter(|_| !url.is_empty()) {
        cx.hook("action", &[app.into(), "open_url".into(), url.into()]);
    }
    Ok(())
}
