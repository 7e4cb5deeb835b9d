//! What a script gets when it reads a style.

use tuirun_css::values::{Edge, Keyword, Scalar, Transition};
use tuirun_css::{Property, StyleName, Styles, Typed};
use tuirun_text::Color;
use tuirun_value::{Table, Value};

use super::length::Length;

pub(super) const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];

/// The value of `style` in `styles`.
pub(super) fn read(styles: &Styles, style: StyleName) -> Value {
    let values: Vec<Value> = style.properties().iter().map(|&it| property(styles, it)).collect();
    match (style, &values[..]) {
        (StyleName::Property(_), [value]) => value.clone(),
        // One side of a spacing or offset, named by the end of the shorthand.
        (_, [Value::Table(whole)]) => {
            whole.get(style.field().rsplit('_').next().unwrap_or_default())
        }
        (_, [_, _, _, _]) => both_ways(SIDES, values),
        _ => Value::list(values),
    }
}

/// A table that has each of `values` by position and by name.
fn both_ways<const N: usize>(names: [&str; N], values: Vec<Value>) -> Value {
    let fields = names.into_iter().map(Value::from).zip(values.iter().cloned()).collect();
    Table::new(values, fields).into()
}

/// A number without the noise of its narrow storage: 0.3, not 0.30000001.
pub(super) fn fraction(number: f32) -> f64 {
    (f64::from(number) * 1e6).round() / 1e6
}

fn length(scalar: Scalar) -> Value {
    Value::object(Length(scalar))
}

fn pair(word: &str, color: Color) -> Value {
    Value::list([Value::from(word), color.into()])
}

fn edge(edge: Edge) -> Value {
    pair(if edge.is_none() { "" } else { edge.kind.name() }, edge.color)
}

fn transition(it: &Transition) -> (&'static str, Value) {
    let fields = [
        ("duration", it.duration.into()),
        ("easing", it.easing.name().into()),
        ("delay", it.delay.into()),
    ];
    (it.property.field(), Value::record(fields))
}

fn property(styles: &Styles, property: Property) -> Value {
    match styles.get(property).typed() {
        Typed::Word(word) => word.into(),
        Typed::Integer(number) => number.into(),
        Typed::Number(number) => fraction(number).into(),
        Typed::Color(color) => color.into(),
        Typed::Length(scalar) => scalar.map(length).into(),
        Typed::Lengths(list) if list.is_empty() => Value::Nil,
        Typed::Lengths(list) => Value::list(list.into_iter().map(length)),
        Typed::Offset(offset) => both_ways(["x", "y"], vec![length(offset.x), length(offset.y)]),
        Typed::Spacing(it) => {
            both_ways(SIDES, [it.top, it.right, it.bottom, it.left].map(Value::from).into())
        }
        Typed::Name(name) => name.as_ref().map_or("", |name| name.as_str()).into(),
        Typed::Names(names) => Value::list(names.iter().map(|name| name.as_str())),
        Typed::TextStyle(style) => style.to_style().into(),
        Typed::Edge(it) => edge(it),
        Typed::Keyline(it) => pair(it.kind.name(), it.color),
        Typed::Hatch(hatch) => hatch.map(|it| pair(&it.character.to_string(), it.color)).into(),
        Typed::Transitions(list) => Value::record(list.iter().map(transition)),
    }
}
