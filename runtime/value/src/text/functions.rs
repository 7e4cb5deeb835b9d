//! `tui.text`, `tui.markup` and `tui.escape`.

use tuirun_text::{Dialect, Text, markup};

use crate::{Args, Method, Result, Table};

/// The functions of `tui` that make text.
pub fn text_functions() -> &'static [Method] {
    thread_local! {
        static FUNCTIONS: &'static [Method] = Vec::leak(vec![
            Method::function(
                "text(text: string|number, style?: string|Style): Text",
                "Text that is never read as markup.",
                plain,
            ),
            Method::function(
                "markup(markup: string, variables?: table<string, any>): Text",
                "Reads markup. Each `$name` is replaced by its variable, which stays plain text.",
                from_markup,
            ),
            Method::function(
                "escape(text: string): string",
                "Markup that shows `text` exactly.",
                |args| Ok(markup::escape(args.value("text").to_plain_text().as_str())),
            ),
        ]);
    }
    FUNCTIONS.with(|functions| *functions)
}

fn plain(args: &Args) -> Result<Text> {
    let mut text = args.value("text").to_plain_text();
    let style = args.value("style").to_style_spec(Dialect::Content);
    text.stylize_before(style.map_err(|error| error.prefixed("`style` "))?, ..);
    Ok(text)
}

fn from_markup(args: &Args) -> Result<Text> {
    let source: String = args.get("markup")?;
    Ok(match args.get::<Option<Table>>("variables")? {
        Some(variables) => markup::content_with(&source, &|name| {
            Some(variables.get(name)).filter(|value| !value.is_nil()).map(|it| it.to_string())
        }),
        None => markup::content(&source),
    })
}
