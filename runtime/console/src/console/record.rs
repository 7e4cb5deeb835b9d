//! Holding printed lines back, and exporting those that were recorded.

use tuirun_text::{ColorSystem, Palette, Strip};
use tuirun_value::{Args, Error, Result, TypeBuilder, Value, bail};

use super::Console;
use super::script::DescribeAction;
use crate::export::{self, HtmlOptions, SvgOptions};
use crate::{Encoder, Lines};

/// A palette's name, or a table of `background`, `foreground` and 8 or 16 colours.
fn palette(value: &Value, default: Palette) -> Result<Palette> {
    value.to_palette(default).map_err(|error| error.prefixed("`theme` "))
}

type Format = fn(&Console, Lines, &Args) -> Result<String>;

fn as_text(_: &Console, lines: Lines, args: &Args) -> Result<String> {
    Ok(Encoder(args.get_or("styles", false)?.then_some(ColorSystem::TrueColor))
        .encode_lines(&lines))
}

fn as_html(_: &Console, lines: Lines, args: &Args) -> Result<String> {
    let defaults = HtmlOptions::default();
    let options = HtmlOptions {
        inline_styles: args.get_or("inline_styles", false)?,
        template: &args.get_or("code_format", defaults.template.to_owned())?,
        palette: palette(args.value("theme"), defaults.palette)?,
    };
    Ok(export::html(&lines.into_strips(), &options))
}

fn as_svg(console: &Console, lines: Lines, args: &Args) -> Result<String> {
    let lines = lines.into_strips();
    let widest = lines.iter().map(Strip::width).max().unwrap_or(0);
    let defaults = SvgOptions::new(console.environment().width.max(widest));
    let options = SvgOptions {
        title: &args.get_or("title", "Rich".to_owned())?,
        font_aspect_ratio: args
            .get_or("font_aspect_ratio", defaults.font_aspect_ratio)?
            .clamp(0.1, 10.0),
        palette: palette(args.value("theme"), defaults.palette)?,
        columns: defaults.columns,
    };
    Ok(export::svg(&lines, &options))
}

impl Console {
    /// Gives the record in `format`, or with a `path` writes it there. It is forgotten only once
    /// that has worked.
    fn export(&self, format: Format, args: &Args) -> Result<Option<String>> {
        let Some(record) = self.state.borrow().record.clone() else {
            bail!("nothing was recorded; make the console with `record = true`");
        };
        let clears = args.get_or("clear", true)?;
        let exported = format(self, record, args)?;
        let path: Option<String> = args.get("path")?;
        if let Some(path) = &path {
            std::fs::write(path, &exported)
                .map_err(|why| Error::new(format_args!("{path}: {why}")))?;
        }
        if clears {
            self.state.borrow_mut().record = Some(Lines::default());
        }
        Ok(path.is_none().then_some(exported))
    }
}

/// Describes `export_NAME` and `save_NAME`, which take the same options.
macro_rules! describe_format {
    ($described:expr, $name:literal, $format:expr, $options:literal) => {
        $described
            .action(
                concat!("export_", $name, "(*, clear?: boolean, ", $options, "): string"),
                concat!(
                    "What was recorded, as ",
                    $name,
                    ". It is then forgotten, unless `clear` is false."
                ),
                |this, args| this.export($format, args),
            )
            .action(
                concat!("save_", $name, "(path: string, *, clear?: boolean, ", $options, ")"),
                concat!("Writes what `export_", $name, "` gives to a file."),
                |this, args| args.get::<String>("path").and_then(|_| this.export($format, args)),
            )
    };
}

pub(super) fn describe(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    let described = describe_format!(described, "text", as_text, "styles?: boolean");
    let described = describe_format!(
        described,
        "html",
        as_html,
        "theme?: string|table, code_format?: string, inline_styles?: boolean"
    );
    describe_format!(
        described,
        "svg",
        as_svg,
        "title?: string, theme?: string|table, font_aspect_ratio?: number"
    )
    .getter("record: boolean", "Whether it keeps what it prints, for export.", |this| {
        this.state.borrow().record.is_some()
    })
    .setter(|this, records: bool| {
        let record = &mut this.state.borrow_mut().record;
        *record = records.then(|| record.take().unwrap_or_default());
        Ok(())
    })
    .action("begin_capture()", "Holds back what is printed, until `end_capture`.", |this, _| {
        this.state.borrow_mut().captures.push(Lines::default());
        Ok(())
    })
    .action(
        "end_capture(*, styles?: boolean): string",
        "What was held back, as it would have been printed, or without `styles`.",
        |this, args| {
            let encoder = if args.get_or("styles", true)? { this.encoder() } else { Encoder(None) };
            let Some(lines) = this.state.borrow_mut().captures.pop() else {
                bail!("no capture was begun");
            };
            Ok(encoder.encode_lines(&lines))
        },
    )
}
