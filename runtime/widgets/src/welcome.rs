//! Welcome: a page of greeting with a button, for a first app.

use tuirun_core::prelude::*;

use crate::button::Button;
use crate::containers::Container;
use crate::markdown::Markdown;
use crate::static_content::Static;

const GREETING: &str = "# Welcome!

This app is a *Lua* script, and **tuirun** is running it.

## What to try

- Change the script or its stylesheet and save it: the running app follows.
- Press `ctrl+p` for the command palette, and `ctrl+q` to quit.
- Run `tuirun demo` to see every widget.
";

#[derive(Default)]
pub(crate) struct Welcome(Static);

impl Widget for Welcome {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Welcome", "A page of greeting, with the Button `#close` below it.")
            .example("ui.Welcome()")
            .base::<Static>()
            .css(include_str!("welcome.tcss"))
            .default_constructor("Welcome()")
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let text = cx.make::<Markdown>(&[GREETING.into()], &[("id", "text".into())])?;
        let page = cx.make::<Container>(&[text.into()], &[("id", "md".into())])?;
        let keywords = [("id", "close".into()), ("variant", "success".into())];
        Ok(vec![page, cx.make::<Button>(&["OK".into()], &keywords)?])
    }
}
