//! An app's themes, and switching between them.

mod object;

use std::rc::Rc;

pub use object::ThemeObject;
use object::{variables_from, variables_table};
use tuirun_css::{Stylesheet, Theme, Variables};
use tuirun_text::{Palette, spelling};
use tuirun_value::{Described, Error, NodeId, Result, Shared, Table, Value, bail};
use tuirun_view::Appearance;

use crate::classes::Overrides;
use crate::{App, Context, Describe, Ui};

/// The app's setting that holds, by name, the themes that scripts have registered or been given,
/// and `false` for built-in ones that they have taken away.
const REGISTRY: &str = "registered_themes";

fn registry(cx: &Context) -> Vec<(Value, Value)> {
    cx.setting::<Option<Table>>(cx.id, REGISTRY).map(|table| table.fields()).unwrap_or_default()
}

fn register(cx: &mut Context, name: &str, theme: Value) {
    let mut themes = registry(cx);
    themes.retain(|(known, _)| known.as_str() != Some(name));
    themes.push((name.into(), theme));
    cx.ui.store_setting(cx.id, REGISTRY, Value::record(themes));
}

/// The theme called `name`. A built-in one is made on first use and then kept, so that a script's
/// changes to it last.
fn find(cx: &mut Context, name: &str) -> Option<Shared<ThemeObject>> {
    if let Some((_, theme)) = registry(cx).iter().find(|(known, _)| known.as_str() == Some(name)) {
        return theme.downcast();
    }
    let theme = Shared::new(ThemeObject(Theme::builtin(name)?));
    register(cx, name, theme.clone().into());
    Some(theme)
}

/// The names of the themes that the app of `cx` can switch to, in alphabetical order.
pub fn names(cx: &Context) -> Vec<String> {
    let mut names: std::collections::BTreeSet<String> =
        Theme::builtin_names().map(String::from).collect();
    for (name, theme) in registry(cx) {
        match theme.is_truthy() {
            true => names.insert(name.to_string()),
            false => names.remove(&name.to_string()),
        };
    }
    names.into_iter().collect()
}

fn expect_known(cx: &mut Context, name: &str) -> Result {
    if find(cx, name).is_none() {
        let hint = spelling::hint(name, names(cx));
        let way_out = if hint.is_empty() { "; add it with `register_theme` first" } else { &hint };
        bail!("`theme` cannot be \"{name}\": there is no such theme{way_out}");
    }
    Ok(())
}

/// The theme in use. If it has been unregistered, that is the default.
fn chosen(cx: &mut Context) -> Shared<ThemeObject> {
    let name: String = cx.setting(cx.id, "theme");
    find(cx, &name).unwrap_or_else(|| Shared::new(ThemeObject(Theme::default())))
}

/// The running app's theme.
pub fn current(ui: &mut Ui) -> Theme {
    let theme = ui.view.root().map(|app| chosen(&mut ui.at(app)));
    theme.and_then(|theme| Some(theme.read().ok()?.0.clone())).unwrap_or_default()
}

/// The theme's variables, over the app's defaults for its own.
fn derive_variables(cx: &mut Context) -> Result<Variables> {
    let mut variables = script_variables(cx, "get_theme_variable_defaults")?;
    variables.extend(&chosen(cx).read()?.0.variables());
    Ok(variables)
}

fn script_variables(cx: &mut Context, method: &str) -> Result<Variables> {
    let given = cx.ui.call_script(cx.id, method, &[]).to().and_then(variables_from);
    given.map_err(|error| error.prefixed(format_args!("{method}: the result: ")))
}

/// Gives a starting app an empty stylesheet, and its theme.
pub(crate) fn start(ui: &mut Ui, app: NodeId) -> Result {
    *ui.view.stylesheet_mut() = Stylesheet::new();
    let name: String = ui.setting(app, "theme");
    expect_known(&mut ui.at(app), &name)?;
    apply(&mut ui.at(app))
}

/// Restyles the app with its theme as it is now.
pub(crate) fn apply(cx: &mut Context) -> Result {
    if cx.view.root() != Some(cx.id) {
        return Ok(());
    }
    let variables = match cx.class_of(cx.id)?.own.overrides.contains(Overrides::GET_CSS_VARIABLES) {
        true => script_variables(cx, "get_css_variables")?,
        false => derive_variables(cx)?,
    };
    let theme = current(cx);
    set_classes(cx, &theme);
    let appearance = Appearance {
        dark: theme.dark,
        ansi: cx.setting::<Option<bool>>(cx.id, "ansi_color").unwrap_or(theme.ansi),
        no_color: std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()),
        inline: cx.app.is_inline,
        palette: palette(cx, theme.dark)?,
    };
    cx.view.set_appearance(appearance);
    let outcome = cx.view.stylesheet_mut().set_variables(Rc::new(variables));
    // A new theme shows at once.
    cx.view.take_transitions();
    outcome.map_err(|faults| Error::from_script(faults.to_string()))
}

/// What the app has ANSI colours turned into, if it says.
fn palette(cx: &Context, dark: bool) -> Result<Option<Box<Palette>>> {
    let (name, default) = match dark {
        true => ("ansi_theme_dark", Palette::MONOKAI),
        false => ("ansi_theme_light", Palette::ALABASTER),
    };
    let given: Value = cx.setting(cx.id, name);
    let palette = given.is_truthy().then(|| given.to_palette(default).map(Box::new));
    palette.transpose().map_err(|error| error.prefixed(format_args!("`{name}` ")))
}

fn set_classes(cx: &mut Context, theme: &Theme) {
    let mut classes = cx.view.classes(cx.id).to_vec();
    classes.retain(|class| !class.as_str().starts_with("-theme-"));
    classes.push(format!("-theme-{}", theme.name).as_str().into());
    cx.ui.view.set_classes(cx.id, &classes);
    cx.set_class("-dark-mode", theme.dark);
    cx.set_class("-light-mode", !theme.dark);
}

/// Before the app runs, the theme may be one that its `init` has yet to register.
fn switch(cx: &mut Context, name: String) -> Result {
    if cx.view.root() == Some(cx.id) {
        expect_known(cx, &name)?;
    }
    cx.ui.store_setting(cx.id, "theme", name);
    crate::observe::note_use(cx.ui, cx.id);
    apply(cx)
}

fn first_theme() -> String {
    let asked = std::env::var("TEXTUAL_THEME").ok();
    asked
        .filter(|name| Theme::builtin_names().any(|known| known == name))
        .unwrap_or_else(|| Theme::DEFAULT.to_owned())
}

pub(crate) fn describe(class: Describe<App>) -> Describe<App> {
    class
        .object_types(&[ThemeObject::object_type])
        .setting("theme: string", "The name of its theme.", first_theme())
        .node_setter(switch)
        .setting::<Option<bool>>(
            "ansi_color: boolean?",
            "Whether ANSI colours are left to the terminal; unset, the theme decides.",
            None,
        )
        .then(apply)
        .setting(
            "ansi_theme_dark: string|table|nil",
            "What ANSI colours look like in a dark theme.",
            Value::Nil,
        )
        .then(apply)
        .setting("ansi_theme_light: string|table|nil", "The same for a light theme.", Value::Nil)
        .then(apply)
        .node_getter(
            "native_ansi_color: boolean",
            "Whether ANSI colours are left to the terminal.",
            |cx| cx.view.appearance().ansi,
        )
        .node_getter("current_theme: Theme", "Its theme.", chosen)
        .node_getter("available_themes: table<string, Theme>", "Every theme, by name.", |cx| {
            Value::record(names(cx).into_iter().map(|name| (name.clone(), find(cx, &name).into())))
        })
        .node_getter("theme_variables: table<string, string>", "The variables in force.", |cx| {
            variables_table(cx.view.stylesheet().variables())
        })
        .and(methods)
}

fn methods(class: Describe<App>) -> Describe<App> {
    class
        .node_method(
            "register_theme(theme: Theme)",
            "Adds a theme, or replaces the one with its name.",
            |cx, args| {
                let name = args.get::<Shared<ThemeObject>>("theme")?.read()?.0.name.clone();
                register(cx, &name, args.value("theme").clone());
                if name == cx.setting::<String>(cx.id, "theme") { apply(cx) } else { Ok(()) }
            },
        )
        .node_method("unregister_theme(theme_name: string)", "Takes a theme away.", |cx, args| {
            register(cx, &args.get::<String>("theme_name")?, false.into());
            Ok(())
        })
        .node_method(
            "get_theme(theme_name: string): Theme?",
            "The theme with this name.",
            |cx, args| Ok(find(cx, &args.get::<String>("theme_name")?)),
        )
        .node_method(
            "get_theme_variable_defaults(): table<string, string>",
            "Define it to give values to the app's own variables, for themes that lack them.",
            |_, _| Ok(variables_table(&Variables::default())),
        )
        .node_method(
            "get_css_variables(): table<string, string>",
            "Every variable for the stylesheet. Define it to add more.",
            |cx, _| Ok(variables_table(&derive_variables(cx)?)),
        )
        .node_method(
            "refresh_css(animate?: boolean)",
            "Derives the variables again, and restyles.",
            |cx, _| apply(cx),
        )
        .node_method(
            "action_toggle_dark()",
            "Switches between textual-dark and textual-light.",
            |cx, _| {
                let other =
                    if chosen(cx).read()?.0.dark { "textual-light" } else { Theme::DEFAULT };
                switch(cx, other.to_owned())
            },
        )
}
