//! `tui.Theme`.

use tuirun_css::{Declaration, Theme, Variables};
use tuirun_text::Color;
use tuirun_value::{Args, Described, Operator, Result, Table, TypeBuilder, Value};

/// A theme that scripts hold. A change to it shows when the theme is next applied.
#[derive(Clone, Debug, PartialEq)]
pub struct ThemeObject(pub Theme);

type Place = fn(&mut Theme) -> &mut Option<Color>;

const OPTIONAL_COLORS: [(&str, &str, Place); 10] = [
    ("secondary: string?", "An alternative to `primary`.", |it| &mut it.secondary),
    ("warning: string?", "The colour of warnings.", |it| &mut it.warning),
    ("error: string?", "The colour of errors.", |it| &mut it.error),
    ("success: string?", "The colour of success.", |it| &mut it.success),
    ("accent: string?", "A contrasting colour that draws the eye.", |it| &mut it.accent),
    ("foreground: string?", "The colour of text.", |it| &mut it.foreground),
    ("background: string?", "The colour of the screen.", |it| &mut it.background),
    ("surface: string?", "The background of widgets.", |it| &mut it.surface),
    ("panel: string?", "A background that sets one part apart.", |it| &mut it.panel),
    ("boost: string?", "A translucent colour that lifts a layer.", |it| &mut it.boost),
];

/// Reads a script's table of variables.
pub(super) fn variables_from(table: Option<Table>) -> Result<Variables> {
    let mut variables = Variables::default();
    for (name, value) in table.iter().flat_map(|table| table.fields()) {
        let text = match value {
            Value::Str(_) | Value::Int(_) | Value::Float(_) => value.to_string(),
            _ => {
                let color =
                    value.to().map_err(|it| it.prefixed(format_args!("variable `{name}` ")))?;
                Declaration::Color(color).value_css()
            }
        };
        variables.set(name.to_string().trim_start_matches('$'), text);
    }
    Ok(variables)
}

/// Variables as a script's table.
pub(super) fn variables_table(variables: &Variables) -> Value {
    Value::record(variables.iter().map(|(name, value)| (name, value.into())))
}

fn construct(args: &Args) -> Result<ThemeObject> {
    let mut theme = Theme::new(args.get::<String>("name")?, args.get("primary")?);
    for (signature, _, place) in OPTIONAL_COLORS {
        *place(&mut theme) = args.get(tuirun_value::Signature::parse(signature).name)?;
    }
    theme.dark = args.get_or("dark", theme.dark)?;
    theme.ansi = args.get_or("ansi", theme.ansi)?;
    theme.luminosity_spread = args.get_or("luminosity_spread", theme.luminosity_spread)?;
    theme.text_alpha = args.get_or("text_alpha", theme.text_alpha)?;
    theme.variables = variables_from(args.get("variables")?)?;
    Ok(ThemeObject(theme))
}

impl Described for ThemeObject {
    fn describe() -> TypeBuilder<Self> {
        let doc = "Base colours, from which every `$variable` is derived.";
        let mut described = TypeBuilder::<Self>::new("Theme", doc)
            .constructor(
                "Theme(name: string, primary: string|Color, secondary?: string|Color, \
                 warning?: string|Color, error?: string|Color, success?: string|Color, \
                 accent?: string|Color, foreground?: string|Color, background?: string|Color, \
                 surface?: string|Color, panel?: string|Color, boost?: string|Color, \
                 dark?: boolean, luminosity_spread?: number, text_alpha?: number, \
                 variables?: table<string, string>, ansi?: boolean)",
                construct,
            )
            .field("name: string", "What `app.theme` is set to.", |it| &mut it.0.name)
            .getter("primary: string", "The main colour.", |it| it.0.primary.hex())
            .setter(|it, color| {
                it.0.primary = color;
                Ok(())
            });
        for (signature, doc, place) in OPTIONAL_COLORS {
            described = described
                .try_getter(signature, doc, move |it| Ok(place(&mut it.0.clone()).map(Color::hex)))
                .setter(move |it, color| {
                    *place(&mut it.0) = color;
                    Ok(())
                });
        }
        described
            .field("dark: boolean", "Whether its background is dark.", |it| &mut it.0.dark)
            .field("ansi: boolean", "Whether it uses the terminal's palette.", |it| &mut it.0.ansi)
            .field("luminosity_spread: number", "How far apart its shades are.", |it| {
                &mut it.0.luminosity_spread
            })
            .field("text_alpha: number", "The opacity of text.", |it| &mut it.0.text_alpha)
            .getter("variables: table<string, string>", "A copy of its own variables.", |it| {
                variables_table(&it.0.variables)
            })
            .setter(|it, table| variables_from(table).map(|variables| it.0.variables = variables))
            .operator(Operator::ToString, |this, _| {
                Ok(format!("Theme({})", this.to::<tuirun_value::Shared<Self>>()?.read()?.0.name)
                    .into())
            })
    }
}
