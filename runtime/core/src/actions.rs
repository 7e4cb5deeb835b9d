//! Running action strings.

mod parse;

pub use parse::Action;
use tuirun_value::{Args, NodeId, Result, Value, bail};

use crate::classes::Overrides;
use crate::{ActionState, Ui, focus, screens};

fn target(ui: &Ui, action: &Action, default: NodeId) -> Result<Option<NodeId>> {
    Ok(match action.namespace.as_str() {
        "" => Some(default),
        "app" => ui.view.root(),
        "screen" => screens::top(ui),
        "focused" => focus::focused(ui),
        other => bail!("unknown action namespace `{other}`; use app, screen or focused"),
    })
}

fn check(ui: &mut Ui, id: NodeId, action: &Action) -> ActionState {
    if !ui.class_of(id).is_ok_and(|class| class.own.overrides.contains(Overrides::CHECK_ACTION)) {
        let state = ui.with_widget(id, |widget, cx| {
            Ok(widget.check_action(cx, &action.name, &action.arguments))
        });
        return state.unwrap_or_default();
    }
    match ui.call_script(
        id,
        "check_action",
        &[action.name.as_str().into(), action.arguments.clone().into()],
    ) {
        Value::Nil => ActionState::Greyed,
        Value::Bool(false) => ActionState::Hidden,
        _ => ActionState::Enabled,
    }
}

/// Whether the action string `text` of the node `id` may run now.
pub fn state(ui: &mut Ui, id: NodeId, text: &str) -> ActionState {
    let Ok(action) = Action::parse(text) else { return ActionState::Enabled };
    match target(ui, &action, id) {
        Ok(Some(target)) => check(ui, target, &action),
        _ => ActionState::Greyed,
    }
}

/// Runs the action string `text` for the node `id`, and says whether something handled it.
/// It reaches that node's widget, so a widget's own code calls it through `Context::defer`.
pub fn run(ui: &mut Ui, id: NodeId, text: &str) -> Result<bool> {
    if text.is_empty() {
        return Ok(false);
    }
    let action = Action::parse(text)?;
    let Some(target) = target(ui, &action, id)? else { return Ok(false) };
    if check(ui, target, &action) != ActionState::Enabled {
        return Ok(false);
    }
    let name = format!("action_{}", action.name);
    ui.action_skipped = false;
    let class = ui.class_of(target)?;
    let is_known = match class.native.method(&name).filter(|_| !class.is_scripted) {
        Some(method) => {
            let args = Args::bind(&method.signature, action.arguments, Vec::new(), None);
            let result = args.and_then(|args| (method.call)(&mut ui.at(target), &args));
            result.map_err(|error| error.prefixed(format_args!("the action `{text}`: ")))?;
            true
        }
        None => ui
            .hook("action", &[vec![target.into(), name.into()], action.arguments].concat())
            .is_truthy(),
    };
    Ok(is_known && !std::mem::take(&mut ui.action_skipped))
}

/// Says that the running action does not apply, so that its key goes on to the next binding.
pub fn skip(ui: &mut Ui) {
    ui.action_skipped = true;
}
