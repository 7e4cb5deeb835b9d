//! Syntax as scripts see it.

use std::path::Path;

use tuirun_text::{Color, Dialect, StyleSpec, Text};
use tuirun_value::{Args, Described, Error, Result, Table, TypeBuilder, Value, bail};

use super::{StyledRange, Syntax};
use crate::DescribeRenderable;
use crate::code::{CodeTheme, Language};
use crate::fields::{configured, fields};

/// The options that the constructor and `from_path` share.
macro_rules! signature {
    ($start:literal, $result:literal) => {
        concat!(
            $start,
            "theme?: string|table<string, string|Style>, dedent?: boolean, line_numbers?: boolean, ",
            "start_line?: integer, line_range?: (integer|false)[], highlight_lines?: integer[], ",
            "code_width?: integer, tab_size?: integer, word_wrap?: boolean, ",
            "background_color?: string|Color, indent_guides?: boolean, padding?: integer|integer[])",
            $result
        )
    };
}

fn guess_lexer(path: &str, code: &str) -> String {
    Language::of_file(Path::new(path), code).map_or_else(|| "default".into(), Language::name)
}

fn from_path(args: &Args) -> Result<Value> {
    let path: String = args.get("path")?;
    let bytes = std::fs::read(&path).map_err(|why| Error::new(format_args!("{path}: {why}")))?;
    let code = match args.get::<Option<String>>("encoding")? {
        None => tuirun_text::decode(&bytes),
        Some(label) => match encoding_rs::Encoding::for_label(label.as_bytes()) {
            Some(encoding) => encoding.decode(&bytes).0.into_owned(),
            None => bail!("`encoding` is unknown: \"{label}\"; leave it out to have it detected"),
        },
    };
    let lexer = guess_lexer(&path, &code);
    configured(Syntax::new(code, lexer), args).map(Value::object)
}

/// `{ line, column }`, by position or by name, from 1.
fn place(args: &Args, name: &str) -> Result<(usize, usize)> {
    let table: Table = args.get(name)?;
    let (line, column): (usize, usize) = match table.items().as_slice() {
        [line, column] => (line.to()?, column.to()?),
        _ => (table.field("row")?, table.field("column")?),
    };
    Ok((line.saturating_sub(1), column.saturating_sub(1)))
}

fn stylize_range(syntax: &mut Syntax, args: &Args) -> Result {
    syntax.styled_ranges.push(StyledRange {
        style: args.get::<StyleSpec>("style")?,
        start: place(args, "start")?,
        end: place(args, "end")?,
        is_below: args.get_or("style_before", false)?,
    });
    Ok(())
}

impl Syntax {
    /// `code` in this one's language and theme.
    pub(crate) fn text_of(&self, code: &str) -> Text {
        let mut text = Text::plain("\n").join(&self.highlight(code, 0..usize::MAX));
        text.style = self.base_style().into();
        text.in_dialect(Dialect::Console)
    }
}

impl Described for Syntax {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Syntax", "Source code in colour.")
            .renderable()
            .constructor(signature!("Syntax(code: string, lexer?: string, *, ", ""), |args| {
                configured(Self::new("", ""), args)
            })
            .function(
                signature!("from_path(path: string, encoding?: string, lexer?: string, *, ", ": Syntax"),
                "The code in a file, in the language that its name or first line tells.",
                from_path,
            )
            .function(
                "guess_lexer(path: string, code?: string): string",
                "The name of a file's language, or `default`.",
                |args| Ok(guess_lexer(&args.get::<String>("path")?, &args.get_or("code", String::new())?)),
            )
            .function("lexers(): string[]", "The name of every language.", |_| {
                let names: std::collections::BTreeSet<_> = Language::all().map(Language::name).collect();
                Ok(Value::list(names))
            })
            .function("themes(): string[]", "The name of every theme.", |_| {
                Ok(Value::list(CodeTheme::names()))
            })
            .method("highlight(code: string): Text", "Other code in its language and theme.", |this, args| {
                Ok(this.text_of(&args.get::<String>("code")?))
            })
            .method(
                "stylize_range(style: string|Style, start: integer[], end: integer[], style_before?: boolean)",
                "Styles the code from one `{ line, column }` up to another, which is left out.",
                stylize_range,
            )
            .getter("background_color: string|Color?", "In place of the theme's.", |this| this.background_color)
            .setter(|this, color: Value| {
                this.background_color = match color.as_str() {
                    Some(name) => Some(Color::parse_console(name).map_err(Error::new)?),
                    None => color.to()?,
                };
                Ok(())
            });
        fields! { described;
            code: "string" = "The source code.",
            lexer: "string" = "Its language, by name or file extension. An unknown one is plain text.",
            theme: "string|table<string, string|Style>" = "A theme's name, or styles by kind of token.",
            dedent: "boolean" = "Whether the indent that all lines share is removed.",
            line_numbers: "boolean" = "Whether lines are numbered.",
            start_line: "integer" = "The number of the first line.",
            line_range: "(integer|false)[]?" = "The first and last line to show; `false` leaves one open.",
            highlight_lines: "integer[]" = "The line numbers that get a pointer.",
            code_width: "integer?" = "The width of the code, without its numbers.",
            tab_size: "integer" = "The cells between tab stops, and between indent guides.",
            word_wrap: "boolean" = "Whether long lines wrap, or are cut.",
            indent_guides: "boolean" = "Whether a line marks each level of indent.",
            padding: "integer|integer[]" = "Blank cells around it.",
        }
    }
}
