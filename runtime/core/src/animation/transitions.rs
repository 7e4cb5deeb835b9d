//! `transition`: moves a property to the new value that the stylesheet gives it.

use std::rc::Rc;

use tuirun_css::values::Transition;
use tuirun_css::{Declaration, Effects, Property};
use tuirun_value::NodeId;

use super::{Animation, Key, Path, Timing};
use crate::styles::Move;
use crate::{Context, Ui};

/// Starts the transitions that restyling has called for.
pub(crate) fn start_transitions(ui: &mut Ui) {
    for (id, shown) in ui.view.take_transitions() {
        let styles = Rc::clone(ui.view.sheet_styles(id));
        for &transition in &styles.transition {
            let property = transition.property;
            if property.effects().contains(Effects::ANIMATES)
                && styles.transition_of(property) == Some(transition)
                && ui.view.inline_styles(id).get(property).is_none()
            {
                start(ui, id, transition, shown.get(property), styles.get(property));
            }
        }
    }
}

fn start(ui: &mut Ui, id: NodeId, transition: Transition, from: Declaration, to: Declaration) {
    let property = transition.property;
    let key = (id, format!("transition.{}", property.field()));
    if *ui.animator.transition_targets.get(&key).unwrap_or(&from) == to {
        return;
    }
    super::stop(ui, id, &key.1, false);
    ui.animator.transition_targets.insert(key.clone(), to.clone());
    let way = Move::new(ui, id, from.clone(), to.clone());
    ui.view.edit_animated_styles(id, |layer| _ = layer.set(from));

    let (own_key, distance) = (key.clone(), way.distance());
    let show = move |cx: &mut Context, progress: Option<f64>| {
        // A rule with no transition may have taken over meanwhile.
        match progress.filter(|_| cx.ui.view.sheet_styles(id).get(property) == to) {
            Some(at) => cx.ui.view.edit_animated_styles(id, |layer| _ = layer.set(way.at(at))),
            None => release(cx, &own_key, property),
        }
        Ok(())
    };
    let plan = Box::new(move |_: &mut Context| Ok(Path { distance, show: Rc::new(show) }));
    let timing = Timing::of_transition(transition);
    let started = super::start(ui, Animation { key, timing, plan, on_complete: None });
    ui.report(started);
}

/// Lets the stylesheet's own value show.
fn release(ui: &mut Ui, key: &Key, property: Property) {
    ui.animator.transition_targets.remove(key);
    ui.view.edit_animated_styles(key.0, |layer| _ = layer.remove(property));
}
