use serde_json::Value;
use tuirun_css::Theme;
use tuirun_text::Color;

const RECORDED: &str = include_str!("../../../../tests/conformance/themes.json");

#[test]
fn built_in_themes_derive_the_variables_that_textual_does() {
    let recorded: Value = serde_json::from_str(RECORDED).unwrap();
    let recorded = recorded.as_object().unwrap();
    assert!(Theme::builtin_names().eq(recorded.keys()));
    let mut differences = Vec::new();
    for (name, record) in recorded {
        let theme = Theme::builtin(name).unwrap();
        assert_eq!(record["theme"]["dark"], theme.dark);
        assert_eq!(record["theme"]["ansi"], theme.ansi);
        let variables = theme.variables();
        for (variable, expected) in record["derived"].as_object().unwrap() {
            // Textual misspells this one in its ANSI themes.
            let found = variables.get(&variable.replace("surface-actrive", "surface-active"));
            if found != expected.as_str() {
                differences.push(format!("{name} ${variable}: {found:?}, not {expected}"));
            }
        }
    }
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

#[test]
fn one_colour_makes_a_whole_theme() {
    let dark = Theme::new("mine", Color::from_hex(0x102030));
    let light = Theme { dark: false, ..dark.clone() };
    let values = |theme: &Theme| {
        ["foreground", "panel", "error"].map(|name| theme.variables().get(name).unwrap().to_owned())
    };
    assert_eq!(values(&dark), ["#EDEDED", "#252727", "#102030"]);
    assert_eq!(values(&light), ["#101010", "#DEDFE1", "#102030"]);
}

#[test]
fn what_derives_from_a_replaced_variable_follows_it() {
    let mut theme = Theme::default();
    theme.variables.set("text", "red");
    assert_eq!(theme.variables().get("link-color"), Some("red"));
}

#[test]
fn every_theme_has_the_same_variables() {
    let names = |theme: Theme| {
        let mut names: Vec<String> =
            theme.variables().iter().map(|(name, _)| name.into()).collect();
        names.sort();
        names
    };
    for name in Theme::builtin_names() {
        assert_eq!(names(Theme::builtin(name).unwrap()), names(Theme::default()), "{name}");
    }
}
