//! Turns what a script assigns to a style into declarations.

use tuirun_css::values::TextStyle;
use tuirun_css::{Declaration, Declarations, Property, StyleName, Variables};
use tuirun_text::{Color, Style, spelling};
use tuirun_value::{Error, Result, Table, Value};

use super::length::Length;
use super::reading::SIDES;

/// The style called `name`, or an error with the nearest spelling.
pub(crate) fn style_named(name: &str) -> Result<StyleName> {
    let name = if name == "transitions" { "transition" } else { name };
    StyleName::from_name(name).ok_or_else(|| {
        let hint = spelling::hint(name, StyleName::all().map(StyleName::field));
        Error::new(format_args!("unknown style `{name}`{hint}"))
    })
}

/// Sets `style` in `block`. `nil`, `false` and an empty string or list clear it.
pub(crate) fn write(
    block: &mut Declarations,
    style: StyleName,
    value: &Value,
    variables: &Variables,
) -> Result {
    if let (Some(edges), [_, _, _, _]) = (separate_edges(value), style.properties()) {
        let mut sides = style.properties().iter().zip(edges);
        return sides.try_for_each(|(&side, edge)| {
            write(block, StyleName::Property(side), &edge, variables)
        });
    }
    let css = match value {
        Value::Nil | Value::Bool(false) => String::new(),
        Value::Table(table) => table_css(style, table)?,
        _ => word(style, value)?,
    };
    let css = if css.is_empty() { "initial" } else { &css };
    block.set_css(style, css, variables).map_err(|faults| Error::new(faults.summary()))
}

/// The four sides of a border that is given side by side, or as vertical and horizontal.
fn separate_edges(value: &Value) -> Option<[Value; 4]> {
    let table = value.as_plain_table()?;
    let items = table.items();
    let is_edge = |item: &Value| item.as_plain_table().is_some();
    match &items[..] {
        [] if !table.fields().is_empty() => Some(SIDES.map(|side| table.get(side))),
        [_] | [_, _] | [_, _, _, _] if items.iter().any(is_edge) => {
            Some(std::array::from_fn(|side| items[side % items.len()].clone()))
        }
        _ => None,
    }
}

fn table_css(style: StyleName, table: &Table) -> Result<String> {
    let mut items = table.items();
    let named = |names: &[&str]| {
        let zero_if_missing = |value: Value| if value.is_nil() { Value::Int(0) } else { value };
        names.iter().map(|name| zero_if_missing(table.get(name))).collect()
    };
    if items.is_empty() && !table.fields().is_empty() {
        items = match style {
            StyleName::Property(Property::Margin | Property::Padding) => named(&SIDES),
            StyleName::Property(Property::Offset) => named(&["x", "y"]),
            StyleName::Property(Property::Transition) => return transitions_css(table),
            _ => return Err(mismatch(style, &table.clone().into())),
        };
    }
    let words = items.iter().map(|item| match item.as_str() {
        Some("") => Ok("none".to_owned()),
        Some(pattern) if style.field() == "hatch" && pattern.chars().count() == 1 => {
            Ok(if pattern == "\"" { format!("'{pattern}'") } else { format!("\"{pattern}\"") })
        }
        _ => word(style, item),
    });
    Ok(words.collect::<Result<Vec<_>>>()?.join(" "))
}

/// `{ color = { duration = 1, easing = "linear", delay = 0 } }`
fn transitions_css(table: &Table) -> Result<String> {
    let transition = |(name, timing): (Value, Value)| {
        let timing: Table = timing.to()?;
        let duration = timing.field::<Option<f64>>("duration")?.unwrap_or(1.0);
        let easing = timing.field::<Option<String>>("easing")?.unwrap_or_else(|| "linear".into());
        let delay = timing.field::<Option<f64>>("delay")?.unwrap_or(0.0);
        Ok(format!("{name} {duration} {easing} {delay}"))
    };
    Ok(table.fields().into_iter().map(transition).collect::<Result<Vec<_>>>()?.join(", "))
}

fn word(style: StyleName, value: &Value) -> Result<String> {
    if matches!(value, Value::Str(_) | Value::Int(_) | Value::Float(_)) {
        Ok(value.to_string())
    } else if let Some(length) = value.downcast::<Length>() {
        Ok(length.read()?.css())
    } else if let Ok(color) = value.to::<Color>() {
        Ok(Declaration::Color(color).value_css())
    } else if let Ok(Style { on, off, .. }) = value.to() {
        Ok(Declaration::TextStyle(TextStyle { on, off }).value_css())
    } else {
        Err(mismatch(style, value))
    }
}

fn mismatch(style: StyleName, value: &Value) -> Error {
    value.mismatch(&style.expects()).prefixed(format_args!("`{}` ", style.name()))
}
