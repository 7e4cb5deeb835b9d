//! A node's CSS classes and pseudo-classes.

use tuirun_css::{Name, PseudoClasses};
use tuirun_value::{Args, Result, Value, bail};

use super::DomNode;
use crate::node::Life;
use crate::{Context, Describe};

/// `name`, if a selector could name it.
pub(super) fn checked_name(name: &str) -> Result<Name> {
    let is_allowed = |character: char| character.is_alphanumeric() || "_-".contains(character);
    if name.starts_with(|first: char| !first.is_ascii_digit()) && name.chars().all(is_allowed) {
        return Ok(Name::new(name));
    }
    bail!("must be letters, digits, `_` and `-`, and not start with a digit; got {name:?}")
}

/// The names in a string with spaces between them, or in a list.
fn names_in(value: &Value) -> Result<Vec<Name>> {
    let texts: Vec<String> = match value {
        Value::Str(text) => vec![text.to_string()],
        _ => value.to::<Option<_>>()?.unwrap_or_default(),
    };
    texts.iter().flat_map(|text| text.split_whitespace()).map(checked_name).collect()
}

fn named(args: &Args) -> Result<Vec<Name>> {
    names_in(&Value::list(args.rest().to_vec())).map_err(|error| error.prefixed("a class name "))
}

fn set_each(cx: &mut Context, args: &Args, on: impl Fn(bool) -> bool) -> Result {
    for name in named(args)? {
        cx.ui.view.set_class(cx.id, name, on(cx.view.has_class(cx.id, name)));
    }
    Ok(())
}

fn replace(cx: &mut Context, classes: Value) -> Result {
    let mut names = names_in(&classes)?;
    if cx.life(cx.id) == Life::Building {
        // The `classes` argument adds to those that the widget has given itself.
        names.extend(cx.view.classes(cx.id));
    }
    cx.ui.view.set_classes(cx.id, &names);
    Ok(())
}

fn has_state(cx: &Context, name: &str) -> bool {
    PseudoClasses::from_css(name).is_some_and(|state| cx.view.has_state(cx.id, state))
}

pub(super) fn describe(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_getter(
            "classes: string[]|string",
            "Its CSS classes. Assign a list, or names with spaces between.",
            |cx| Value::list(cx.view.classes(cx.id).iter().map(Name::as_str)),
        )
        .node_setter(replace)
        .node_getter("pseudo_classes: string[]", "The pseudo-classes that it matches.", |cx| {
            Value::list(PseudoClasses::all().css_names().filter(|name| has_state(cx, name)))
        })
        .node_method(
            "add_class(*names: string, update?: boolean): self",
            "Adds CSS classes.",
            |cx, args| set_each(cx, args, |_| true),
        )
        .node_method(
            "remove_class(*names: string, update?: boolean): self",
            "Removes CSS classes.",
            |cx, args| set_each(cx, args, |_| false),
        )
        .node_method(
            "toggle_class(*names: string): self",
            "Adds the classes that it lacks, and removes those that it has.",
            |cx, args| set_each(cx, args, |has| !has),
        )
        .node_method(
            "set_class(add: any, *names: string, update?: boolean): self",
            "Adds classes if `add`, and else removes them.",
            |cx, args| set_each(cx, args, |_| args.value("add").is_truthy()),
        )
        .node_method(
            "set_classes(classes: string|string[]): self",
            "Replaces all its classes.",
            |cx, args| {
                replace(cx, args.value("classes").clone())
                    .map_err(|error| error.prefixed("`classes` "))
            },
        )
        .node_method(
            "update_classes(classes: table<string, boolean>): self",
            "Adds or removes each class named.",
            |cx, args| {
                for (name, on) in args.get::<tuirun_value::Table>("classes")?.fields() {
                    cx.ui.view.set_class(cx.id, checked_name(&name.to_string())?, on.is_truthy());
                }
                Ok(())
            },
        )
        .node_method(
            "has_class(*names: string): boolean",
            "Whether it has all of these classes.",
            |cx, args| Ok(args.rest_as::<String>()?.iter().all(|name| cx.has_class(name))),
        )
        .node_method(
            "has_pseudo_class(name: string): boolean",
            "Whether it matches a pseudo-class, such as `hover`.",
            |cx, args| Ok(has_state(cx, &args.get::<String>("name")?)),
        )
        .node_method(
            "has_pseudo_classes(names: string[]): boolean",
            "Whether it matches all of these.",
            |cx, args| Ok(args.get::<Vec<String>>("names")?.iter().all(|name| has_state(cx, name))),
        )
}
