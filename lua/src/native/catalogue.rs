//! `tui.native.catalogue`: every description as plain data, to make editor types and the reference
//! from.

use std::collections::BTreeMap;

use mlua::{Lua, Table};
use tuirun_console::{Export, exports};
use tuirun_core::{Binding, Description, MessageType, NodeMethod, events};
use tuirun_text::{Color, Gradient, Segment, Strip, Style, Text};
use tuirun_value::{
    Described, Method, ObjectType, Operator, Parameter, Signature, TypeRef, Value, text_functions,
};
use tuirun_widgets::{CLASSES, OBJECT_TYPES};

use crate::binding::to_lua;

const TEXT_TYPES: [TypeRef; 6] = [
    Color::object_type,
    Gradient::object_type,
    Segment::object_type,
    Strip::object_type,
    Style::object_type,
    Text::object_type,
];

pub(super) fn open(lua: &Lua) -> mlua::Result<Table> {
    let parts = [
        ("classes", Value::list(classes().into_values().map(class))),
        ("public_names", Value::record(CLASSES.iter().map(|(name, _)| (*name, true.into())))),
        ("events", Value::list(events::ALL.iter().map(|kind| message(kind)))),
        ("text_types", Value::list(TEXT_TYPES.map(|described| object(described())))),
        ("text_functions", Value::list(text_functions().iter().map(method))),
        (
            "widget_types",
            Value::record(OBJECT_TYPES.iter().map(|(name, it)| (*name, object(it())))),
        ),
        ("rich", Value::record(exports().iter().map(|(name, it)| (*name, export(*it))))),
        ("sources", texts(tuirun_stdlib::MODULES)),
        ("definitions", texts(tuirun_stdlib::DEFINITIONS)),
    ];
    let module = lua.create_table()?;
    for (name, part) in parts {
        module.set(name, to_lua(lua, &part)?)?;
    }
    Ok(module)
}

/// The classes that scripts can name, and their bases.
fn classes() -> BTreeMap<&'static str, &'static Description> {
    CLASSES.iter().flat_map(|(_, class)| class().lineage()).map(|it| (it.name, it)).collect()
}

fn texts(files: &[(&'static str, &'static str)]) -> Value {
    Value::record(files.iter().map(|&(name, text)| (name, text.into())))
}

fn export(export: Export) -> Value {
    match export {
        Export::Type(described) => object(described()),
        Export::Function(describe) => method(&describe()),
    }
}

fn parameter(parameter: &Parameter) -> Value {
    Value::record([
        ("name", parameter.name.into()),
        ("type", parameter.type_name.into()),
        ("optional", parameter.optional.into()),
        ("variadic", parameter.variadic.into()),
        ("keyword_only", parameter.keyword_only.into()),
    ])
}

fn function(signature: &Signature, doc: &str) -> Value {
    Value::record([
        ("name", signature.name.into()),
        ("doc", doc.into()),
        ("parameters", Value::list(signature.parameters().iter().map(parameter))),
        ("result", signature.result().into()),
    ])
}

fn method(method: &Method) -> Value {
    function(&method.signature, method.doc)
}

fn node_method(method: &NodeMethod) -> Value {
    function(&method.signature, method.doc)
}

fn field(signature: &Signature, doc: &str, is_assignable: bool) -> Value {
    Value::record([
        ("name", signature.name.into()),
        ("type", signature.result().into()),
        ("doc", doc.into()),
        ("assignable", is_assignable.into()),
    ])
}

fn message(kind: &MessageType) -> Value {
    Value::record([
        ("name", kind.name.into()),
        ("doc", kind.doc.into()),
        ("fields", Value::list(Signature::parse(kind.fields).parameters().iter().map(parameter))),
        ("base", kind.base.map(message).into()),
        ("bubbles", kind.bubbles.into()),
    ])
}

fn binding(binding: &Binding) -> Value {
    Value::record([
        ("key", binding.key.as_str().into()),
        ("action", binding.action.as_str().into()),
        ("description", binding.description.as_str().into()),
    ])
}

fn object(described: &ObjectType) -> Value {
    let fields = described.properties.iter();
    let operators = [
        ("add", Operator::Add),
        ("concat", Operator::Concat),
        ("index", Operator::Index),
        ("len", Operator::Length),
    ];
    let has = |(name, operator)| (name, Value::from(described.operator(operator).is_some()));
    Value::record([
        // Two types may share a name, as the themes of apps and of consoles do.
        ("identity", format!("{described:p}").into()),
        ("name", described.name.into()),
        ("doc", described.doc.into()),
        ("constructor", described.constructor.as_ref().map(method).into()),
        ("fields", Value::list(fields.map(|it| field(&it.signature, it.doc, it.set.is_some())))),
        ("methods", Value::list(described.methods.iter().map(method))),
        ("functions", Value::list(described.functions.iter().map(method))),
        ("operators", Value::record(operators.map(has))),
    ])
}

fn class(described: &Description) -> Value {
    let fields = described.properties.iter();
    let component =
        |&(name, doc): &(&str, &str)| Value::record([("name", name.into()), ("doc", doc.into())]);
    Value::record([
        ("name", described.name.into()),
        ("doc", described.doc.into()),
        ("example", described.example.into()),
        ("base", described.base.map(|base| base.name).into()),
        ("constructor", described.constructor.as_ref().map(|it| function(it, "")).into()),
        ("fields", Value::list(fields.map(|it| field(&it.signature, it.doc, it.set.is_some())))),
        ("methods", Value::list(described.methods.iter().map(node_method))),
        ("functions", Value::list(described.functions.iter().map(node_method))),
        ("messages", Value::list(described.messages.iter().map(|kind| message(kind)))),
        ("bindings", Value::list(described.bindings.iter().map(binding))),
        ("components", Value::list(described.components.iter().map(component))),
        ("object_types", Value::list(described.object_types.iter().map(|it| object(it())))),
    ])
}
