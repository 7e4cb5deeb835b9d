//! `animate`: moves any field of a node that holds numbers or a colour.

use std::rc::Rc;

use tuirun_text::Color;
use tuirun_value::{Args, Result, Table, Value, bail};

use super::timing::Level;
use super::{Animation, Path, Timing};
use crate::{Context, Describe, DomNode};

pub(crate) fn describe(class: Describe<DomNode>) -> Describe<DomNode> {
    class
        .node_method(
            "animate(attribute: string, value: any, *, final_value?: any, duration?: number, \
             speed?: number, delay?: number, easing?: string|function, on_complete?: function, \
             level?: string)",
            "Moves a field to `value`, over `duration` seconds or at `speed` units a second.",
            animate,
        )
        .node_method(
            "stop_animation(attribute: string, complete?: boolean)",
            "Stops the animation of a field or style: at its target, or with `complete = false` \
             where it is.",
            |cx, args| {
                let (name, complete) =
                    (args.get::<String>("attribute")?, args.get_or("complete", true)?);
                super::stop(cx.ui, cx.id, &name, complete);
                super::stop(cx.ui, cx.id, &crate::styles::animation_key(&name), complete);
                Ok(())
            },
        )
}

/// Adds the app's `animation_level`.
pub(crate) fn describe_level(class: Describe<crate::App>) -> Describe<crate::App> {
    class.setting(
        "animation_level: string",
        "Which animations play: `full`, `basic` or `none`.",
        Level::from_environment(),
    )
}

fn animate(cx: &mut Context, args: &Args) -> Result {
    let name: String = args.get("attribute")?;
    let target = args.value("value").clone();
    let last = args.get_or("final_value", target.clone())?;
    let (timing, on_complete) = Timing::of_animate(args)?;
    let key = (cx.id, name.clone());
    route(cx, &name, &target)?;
    let plan = Box::new(move |cx: &mut Context| {
        let (from, distance) = route(cx, &name, &target)?;
        let property = cx.class_of(cx.id)?.native.property(&name);
        let is_whole = property.is_some_and(|it| it.signature.result().starts_with("integer"));
        let show = move |cx: &mut Context, progress: Option<f64>| {
            let value = progress.map_or(last.clone(), |at| between(&from, &target, at, is_whole));
            cx.ui.hook("assign", &[cx.id.into(), name.as_str().into(), value]);
            Ok(())
        };
        Ok(Path { distance, show: Rc::new(show) })
    });
    super::start(cx, Animation { key, timing, plan, on_complete })
}

/// The value of the field `name`, and its distance from `target`.
fn route(cx: &mut Context, name: &str, target: &Value) -> Result<(Value, f64)> {
    let from = cx.ui.hook("field", &[cx.id.into(), name.into()]);
    let distance = match (numbers(&from), numbers(target)) {
        (Some(from), Some(to)) if from.len() == to.len() => {
            from.iter().zip(to).map(|(from, to)| (to - from).powi(2)).sum::<f64>().sqrt()
        }
        (None, _) if from.is_nil() && tuirun_css::StyleName::from_name(name).is_some() => {
            bail!("`{name}` is a style; use `styles:animate`")
        }
        _ => bail!(
            "cannot move `{name}` from {from} to {target}; both must be numbers, colours, or like \
             tables of numbers"
        ),
    };
    Ok((from, distance))
}

/// The numbers that a value consists of. A table's named ones come in the order of their names.
fn numbers(value: &Value) -> Option<Vec<f64>> {
    if let Some(table) = value.as_plain_table() {
        let (items, fields) = parts(table);
        let values =
            if items.is_empty() { fields.into_iter().map(|(_, it)| it).collect() } else { items };
        return values.iter().map(|it| it.to().ok()).collect();
    }
    match value.to::<Color>() {
        Ok(Color { r, g, b, a, .. }) => Some(vec![r.into(), g.into(), b.into(), a.into()]),
        Err(_) => Some(vec![value.to().ok()?]),
    }
}

fn parts(table: &Table) -> (Vec<Value>, Vec<(Value, Value)>) {
    let mut fields = table.fields();
    fields.sort_by_cached_key(|(name, _)| name.to_string());
    (table.items(), fields)
}

/// The value at `progress`, in the shape of `from`. Whole numbers in a table stay whole.
fn between(from: &Value, to: &Value, progress: f64, is_whole: bool) -> Value {
    if let (Ok(from), Ok(to)) = (from.to::<Color>(), to.to()) {
        return from.blend(to, progress as f32).into();
    }
    let mix = |from: &Value, to: &f64, is_whole: bool| {
        let start = from.as_number().unwrap_or_default();
        let number = start + (to - start) * progress;
        if is_whole && matches!(from, Value::Int(_)) {
            Value::Int(number as i64)
        } else {
            number.into()
        }
    };
    let targets = numbers(to).unwrap_or_default();
    let Some((items, fields)) = from.as_plain_table().map(parts) else {
        return targets.first().map(|to| mix(from, to, is_whole)).into();
    };
    let items = items.iter().zip(&targets).map(|(from, to)| mix(from, to, true));
    let fields =
        fields.iter().zip(&targets).map(|((name, from), to)| (name.clone(), mix(from, to, true)));
    Table::new(items.collect(), fields.collect()).into()
}
