//! Keeps `docs/reference/properties.md` in step with the property table.

use std::fmt::Write;

use tuirun_css::{Effects, Property, StyleName};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/reference/properties.md");

const INTRODUCTION: &str = "\
# TCSS properties

<!-- Generated from runtime/css/src/properties. To refresh: UPDATE_DOCS=1 cargo test -p tuirun-css -->

Any property also takes `initial`, and `!important` after its value. In Lua, write its name with
underscores: `widget.styles.min_width`. [TCSS](../tcss.md) explains units and colours.

| Property | Meaning | Value | Default | Animates |
|---|---|---|---|---|
";

fn page() -> String {
    let mut page = INTRODUCTION.to_owned();
    for &property in Property::ALL {
        let (name, doc, expects) = (property.name(), property.doc(), property.expects());
        let default = match property.initial().value_css() {
            value if value.is_empty() => "unset".to_owned(),
            value => format!("`{value}`"),
        };
        let animates = if property.effects().contains(Effects::ANIMATES) { "yes" } else { "" };
        writeln!(page, "| `{name}` | {doc} | {expects} | {default} | {animates} |").unwrap();
    }
    page += "\n## Shorthands\n\n| Shorthand | Sets | Value |\n|---|---|---|\n";
    for style in StyleName::all().filter(|style| matches!(style, StyleName::Shorthand(_))) {
        let sets: Vec<_> = style.properties().iter().map(|it| format!("`{}`", it.name())).collect();
        writeln!(page, "| `{}` | {} | {} |", style.name(), sets.join(", "), style.expects())
            .unwrap();
    }
    page
}

#[test]
fn the_property_reference_is_current() {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(PAGE, page()).unwrap();
    }
    let stored = std::fs::read_to_string(PAGE).unwrap();
    assert!(stored.lines().eq(page().lines()), "run: UPDATE_DOCS=1 cargo test -p tuirun-css");
}
