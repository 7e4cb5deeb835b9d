//! `rich.Console`.

use tuirun_text::ColorSystem;
use tuirun_text::markup::emoji::Variant;
use tuirun_value::{Args, Described, FromValue, Result, Shared, TypeBuilder, Value, bail};

use super::detect::Wishes;
use super::{Console, Target, actions, log, record};
use crate::{Lines, Output, Theme};

const COLOR_SYSTEMS: [(&str, ColorSystem); 4] = [
    ("standard", ColorSystem::Standard),
    ("256", ColorSystem::EightBit),
    ("truecolor", ColorSystem::TrueColor),
    ("windows", ColorSystem::Standard),
];

/// A Console; `nil` is the console of `rich.print`.
impl FromValue for Console {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Nil => Ok(Self::global()),
            _ => value.cloned().ok_or_else(|| value.mismatch("a Console")),
        }
    }
}

fn wishes(args: &Args) -> Result<Wishes> {
    let color_system = match args.value("color_system") {
        Value::Bool(false) => Some(None),
        name if name.is_nil() || name.as_str() == Some("auto") => None,
        name => {
            Some(Some(name.one_of(&COLOR_SYSTEMS).map_err(|it| it.prefixed("`color_system` "))?))
        }
    };
    let stream = if args.get_or("stderr", false)? { Output::Stderr } else { Output::Stdout };
    Ok(Wishes {
        target: Some(args.get::<Option<_>>("file")?.map_or(Target::Stream(stream), Target::Script)),
        color_system,
        is_terminal: args.get("force_terminal")?,
        is_interactive: args.get("force_interactive")?,
        no_color: args.get("no_color")?,
        width: args.get("width")?,
        height: args.get("height")?,
    })
}

fn construct(args: &Args) -> Result<Console> {
    let mut state = wishes(args)?.into_state();
    state.quiet = args.get_or("quiet", false)?;
    state.soft_wrap = args.get_or("soft_wrap", false)?;
    state.log = log::LogSettings::from_args(args)?;
    state.style = args.get("style")?;
    state.record = args.get_or("record", false)?.then(Lines::default);
    let environment = &mut state.environment;
    environment.markup = args.get_or("markup", true)?;
    environment.emoji = args.get_or("emoji", true)?;
    environment.highlight = args.get_or("highlight", true)?;
    if args.has("emoji_variant") {
        let looks = [("emoji", Variant::Emoji), ("text", Variant::Text)];
        let look = args.value("emoji_variant").one_of(&looks);
        environment.emoji_variant = look.map_err(|error| error.prefixed("`emoji_variant` "))?;
    }
    environment.tab_size = args.get_or("tab_size", 8)?;
    environment.highlighter = args.get_or("highlighter", Default::default())?;
    if let Some(theme) = args.get::<Option<Shared<Theme>>>("theme")? {
        environment.theme = theme.read()?.clone();
    }
    Ok(Console::from_state(state))
}

/// Adds methods that run on a copy of the handle, so that scripts may call back in meanwhile.
pub(super) trait DescribeAction {
    fn action<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&Console, &Args) -> Result<R>,
    ) -> Self;
}

impl DescribeAction for TypeBuilder<Console> {
    fn action<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&Console, &Args) -> Result<R>,
    ) -> Self {
        self.shared_method(signature, doc, move |this, args| {
            let console = this.read()?.clone();
            call(&console, args)
        })
    }
}

impl Described for Console {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Console", "Prints styled text and renderables.")
            .constructor(
                "Console(*, color_system?: string|false, force_terminal?: boolean, \
                 force_interactive?: boolean, soft_wrap?: boolean, theme?: Theme, \
                 stderr?: boolean, file?: file*|fun(text: string), quiet?: boolean, \
                 width?: integer, height?: integer, style?: string|Style, no_color?: boolean, \
                 tab_size?: integer, record?: boolean, markup?: boolean, emoji?: boolean, \
                 highlight?: boolean, highlighter?: Highlighter|function|false, \
                 log_time?: boolean, log_path?: boolean, log_time_format?: string, \
                 emoji_variant?: string, safe_box?: boolean, legacy_windows?: boolean)",
                construct,
            )
            .function("global(): Console", "The console of `rich.print`.", |_| {
                Ok(Value::object(Self::global()))
            })
            .action("print(**objects: any)", "Prints values, with spaces between.", |this, args| {
                this.print(args.rest())
            })
            .action(
                "with(*, sep?: string, end?: string, style?: string|Style, justify?: string, \
                 overflow?: string, no_wrap?: boolean, emoji?: boolean, markup?: boolean, \
                 highlight?: boolean, width?: integer, height?: integer, crop?: boolean, \
                 soft_wrap?: boolean, new_line_start?: boolean, log_locals?: boolean): Console",
                "The same console, with options for its `print`, `log` and `out`.",
                |this, args| {
                    Ok(Value::object(this.with(this.print_options.clone().updated(args)?)))
                },
            );
        let parts =
            [describe_fields, describe_themes, actions::describe, log::describe, record::describe];
        parts.into_iter().fold(described, |described, part| part(described))
    }
}

fn describe_fields(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    described
        .getter("width: integer", "Its columns.", |this| this.environment().width)
        .setter(|this, width| {
            this.state.borrow_mut().fixed_size.0 = width;
            Ok(())
        })
        .getter("height: integer", "Its rows.", |this| this.environment().height)
        .setter(|this, height| {
            this.state.borrow_mut().fixed_size.1 = height;
            Ok(())
        })
        .getter("quiet: boolean", "Whether it prints nothing.", |this| this.state.borrow().quiet)
        .setter(|this, quiet| {
            this.state.borrow_mut().quiet = quiet;
            Ok(())
        })
        .getter("size: Size", "Its `width` and `height`.", |this| {
            let size = this.environment();
            Value::record([("width", size.width.into()), ("height", size.height.into())])
        })
        .getter("options: table", "What a renderable's `__render` is given.", |this| {
            this.options(&this.environment()).to_value()
        })
        .getter("encoding: string", "Always `utf-8`.", |_| "utf-8")
        .getter("is_terminal: boolean", "Whether it prints to a terminal.", |this| {
            this.state.borrow().environment.is_terminal
        })
        .getter("is_dumb_terminal: boolean", "Whether that takes no control codes.", |this| {
            this.state.borrow().environment.is_terminal && super::detect::is_dumb()
        })
        .getter("is_interactive: boolean", "Whether it shows animations.", |this| {
            this.state.borrow().is_interactive
        })
        .getter("can_redraw: boolean", "Whether a live display would move on it now.", |this| {
            this.interactive_output().is_some()
        })
        .getter("no_color: boolean", "Whether colour is turned off.", |this| {
            this.encoder().0 == Some(ColorSystem::Monochrome)
        })
        .getter("color_system: string?", "`standard`, `256` or `truecolor`.", |this| {
            COLOR_SYSTEMS
                .iter()
                .find(|it| Some(it.1) == this.state.borrow().abilities)
                .map(|it| it.0)
        })
}

fn describe_themes(described: TypeBuilder<Console>) -> TypeBuilder<Console> {
    described
        .action(
            "push_theme(theme: Theme, inherit?: boolean)",
            "Uses `theme` until `pop_theme`, over the current one unless `inherit` is false.",
            |this, args| {
                let theme = args.get::<Shared<Theme>>("theme")?.read()?.clone();
                let inherits = args.get_or("inherit", true)?;
                let mut state = this.state.borrow_mut();
                let theme = if inherits { state.environment.theme.overlaid(&theme) } else { theme };
                let earlier = std::mem::replace(&mut state.environment.theme, theme);
                state.earlier_themes.push(earlier);
                Ok(())
            },
        )
        .action("pop_theme()", "Undoes the last `push_theme`.", |this, _| {
            let mut state = this.state.borrow_mut();
            let Some(theme) = state.earlier_themes.pop() else { bail!("no theme was pushed") };
            state.environment.theme = theme;
            Ok(())
        })
        .action(
            "get_style(name: string|Style, default?: string|Style): Style",
            "The style that a theme's name or a style's words mean.",
            |this, args| {
                let environment = this.environment();
                let style = |name| this.options(&environment).style(&args.get(name)?);
                style("name")
                    .or_else(|why| if args.has("default") { style("default") } else { Err(why) })
            },
        )
}
