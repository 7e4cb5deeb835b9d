//! What a console does besides `print`: other kinds of output, measuring, and terminal control.

use tuirun_text::{Overflow, Segment, Strip, Style, Text, cells};
use tuirun_value::{Args, Result, Table, TypeBuilder, Value};

use super::script::DescribeAction;
use super::{Console, PrintOptions};
use crate::json::json_signature;
use crate::output::Mode;
use crate::{Json, Lines, Options, Renderable, Rule};

fn out(console: &Console, args: &Args) -> Result {
    let chosen = console.print_options.clone();
    let parts: Vec<String> = args.rest().iter().map(Value::to_string).collect();
    let text = parts.join(chosen.sep.as_deref().unwrap_or(" "));
    let (off, overflow) = (Some(false), Some(Overflow::Ignore));
    let raw = PrintOptions { markup: off, emoji: off, crop: off, overflow, ..chosen };
    console.with(raw).print(&[text.into()])
}

/// Runs `work` with the console's options, changed by the argument `options`.
fn with_options<R>(
    console: &Console,
    args: &Args,
    work: impl FnOnce(&Options) -> Result<R>,
) -> Result<R> {
    let environment = console.environment();
    let mut options = console.options(&environment);
    if let Some(given) = args.get::<Option<Table>>("options")? {
        let size = |name| Ok(given.field::<Option<u16>>(name)?.map(usize::from));
        options.width = size("width")?.or(size("max_width")?).unwrap_or(options.width);
        options.height = size("height")?;
        options.justify = given.field::<Option<_>>("justify")?.unwrap_or(options.justify);
        options.overflow = given.field::<Option<_>>("overflow")?.unwrap_or(options.overflow);
        options.no_wrap = given.field::<Option<_>>("no_wrap")?.unwrap_or(options.no_wrap);
        options.highlight = given.field::<Option<_>>("highlight")?.unwrap_or(options.highlight);
        options.markup = given.field::<Option<_>>("markup")?.unwrap_or(options.markup);
    }
    work(&options)
}

fn render_lines(console: &Console, args: &Args) -> Result<Vec<Strip>> {
    with_options(console, args, |options| {
        let (renderable, style) = (args.value("renderable"), options.style(&args.get("style")?)?);
        if args.get_or("pad", true)? {
            return renderable.render_block(options, &style);
        }
        let lines = renderable.render(options)?.into_iter();
        Ok(lines.map(|line| line.crop(0, options.width).on_style(&style)).collect())
    })
}

fn render(console: &Console, args: &Args) -> Result<Vec<Segment>> {
    let mut lines = Lines::default();
    with_options(console, args, |options| args.value("renderable").write(options, &mut lines))?;
    let ended =
        |line: Strip| line.into_segments().into_iter().chain([Segment::new("\n", Style::NONE)]);
    Ok(lines.finished.into_iter().flat_map(ended).chain(lines.open.into_segments()).collect())
}

fn render_str(console: &Console, args: &Args) -> Result<Text> {
    let chosen = PrintOptions::default().updated(args)?;
    let environment = chosen.apply(console.environment());
    let mut text = console.options(&environment).read(&args.get::<String>("text")?)?;
    (text.justify, text.overflow) = (chosen.justify, chosen.overflow);
    text.style = chosen.style.unwrap_or_default();
    Ok(text)
}

fn update_screen(console: &Console, args: &Args) -> Result {
    let environment = console.environment();
    let options = console.options(&environment).with_height(Some(environment.height));
    let lines =
        args.value("renderable").render_block(&options, &options.style(&args.get("style")?)?)?;
    let screen = console.encoder().encode(&lines);
    console.control(&format!("\x1b[H{}", screen.trim_end_matches('\n')))
}

pub(super) fn describe(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    describe_control(describe_rendering(described))
        .action("out(**objects: any)", "Prints values without markup or wrapping.", out)
        .action("line(count?: integer)", "Prints blank lines.", |this, args| {
            this.emit(vec![Strip::default(); args.get_or::<u16>("count", 1)?.into()].into())
        })
        .action(
            "rule(title?: string|Text, *, characters?: string, style?: string|Style, align?: string)",
            "Prints a line across the width.",
            |this, args| this.print(&[Value::object(Rule::from_args(args)?)]),
        )
        .action(
            json_signature!("print_json(json?: string, *, data?: any,", ""),
            "Prints JSON, or `data` as JSON, indented and coloured.",
            |this, args| {
                let whole = PrintOptions { soft_wrap: Some(true), ..this.print_options.clone() };
                this.with(whole).print(&[Json::from_args(args)?.text.into()])
            },
        )
}

fn describe_rendering(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    described
        .action(
            "measure(renderable: any, *, options?: table): { minimum: integer, maximum: integer }",
            "The least and the most width that a renderable wants.",
            |this, args| {
                let size = with_options(this, args, |it| args.value("renderable").measure(it))?;
                Ok(Value::record([("minimum", size.minimum.into()), ("maximum", size.maximum.into())]))
            },
        )
        .action("render(renderable: any, options?: table): Segment[]", "What it would print.", render)
        .action(
            "render_lines(renderable: any, options?: table, *, style?: string|Style, pad?: boolean): Strip[]",
            "The lines that it would print, filled to the width unless `pad` is false.",
            render_lines,
        )
        .action(
            "render_str(text: string, *, style?: string|Style, justify?: string, overflow?: string, \
             emoji?: boolean, markup?: boolean, highlight?: boolean): Text",
            "A string as `print` reads it.",
            render_str,
        )
}

fn describe_control(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    described
        .action("bell()", "Rings the terminal's bell.", |this, _| this.control("\x07"))
        .action("clear(home?: boolean)", "Empties the screen.", |this, args| {
            this.control(if args.get_or("home", true)? { "\x1b[2J\x1b[H" } else { "\x1b[2J" })
        })
        .action("show_cursor(show?: boolean)", "Shows or hides the cursor.", |this, args| {
            this.set_mode(Mode::HiddenCursor, !args.get_or("show", true)?)
        })
        .action(
            "set_alt_screen(enable?: boolean)",
            "Enters or leaves the other screen.",
            |this, args| this.set_mode(Mode::AlternateScreen, args.get_or("enable", true)?),
        )
        .action("set_window_title(title: string)", "Names the terminal's window.", |this, args| {
            let title: String = args.get("title")?;
            let title = cells::without_controls(&title).replace(['\n', '\t'], " ");
            this.control(&format!("\x1b]0;{title}\x07"))
        })
        .action(
            "update_screen(renderable: any, *, style?: string|Style)",
            "Draws a renderable over the whole screen.",
            update_screen,
        )
}
