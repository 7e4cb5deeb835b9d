//! Key bindings, and which of them are active.

use rustc_hash::FxHashSet;
use tuirun_text::input::Key;
use tuirun_text::{CompactString, spelling};
use tuirun_value::{FromValue, NodeId, Result, Table, Value, bail};

use crate::classes::Overrides;
use crate::{ActionState, Ui, actions, dispatch, events, focus, screens};

/// A key, and the action that it runs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Binding {
    /// One key, or several with commas between.
    pub key: CompactString,
    /// The action string.
    pub action: CompactString,
    /// A few words for the footer.
    pub description: CompactString,
    /// Whether the footer shows it.
    pub show: bool,
    /// What the footer shows in place of the key.
    pub key_display: Option<CompactString>,
    /// Whether it is tried before the focused widget sees the key.
    pub priority: bool,
    /// A longer description.
    pub tooltip: CompactString,
    /// The name by which a keymap gives it other keys.
    pub id: Option<CompactString>,
    /// Whether the keys panel leaves it out.
    pub system: bool,
    /// The footer's heading for it and its neighbours, and whether they stand close together.
    pub group: Option<(CompactString, bool)>,
}

const FIELDS: [&str; 10] = [
    "key",
    "action",
    "description",
    "show",
    "key_display",
    "priority",
    "tooltip",
    "id",
    "system",
    "group",
];

impl Binding {
    /// A binding that the footer does not show.
    pub fn new(keys: &str, action: &str, description: &str) -> Self {
        Self {
            key: keys.into(),
            action: action.into(),
            description: description.into(),
            ..Self::default()
        }
    }

    /// The same binding, shown in the footer.
    pub fn shown(self) -> Self {
        Self { show: true, ..self }
    }

    /// The same binding, tried before the focused widget sees the key.
    pub fn priority(self) -> Self {
        Self { priority: true, ..self }
    }

    /// The same binding, with a longer description.
    pub fn tooltip(self, tooltip: &str) -> Self {
        Self { tooltip: tooltip.into(), ..self }
    }

    /// One binding for each of its keys.
    pub fn per_key(self) -> Vec<Self> {
        let keys = if self.key.trim() == "," { vec![","] } else { self.key.split(',').collect() };
        keys.into_iter()
            .map(|key| Self { key: Key::normalize(key.trim()), ..self.clone() })
            .collect()
    }

    /// How its key is shown.
    pub fn key_label(&self) -> String {
        self.key_display.as_ref().map_or_else(|| Key::display(&self.key), ToString::to_string)
    }
}

/// `{ keys, action, description, show = false, ... }`
impl FromValue for Binding {
    fn from_value(value: &Value) -> Result<Self> {
        let table: Table =
            value.to().map_err(|_| value.mismatch("a table of keys, action and description"))?;
        let mut fields = table.fields();
        fields.extend(FIELDS.into_iter().map(Value::from).zip(table.items()));
        if let Some((key, _)) =
            fields.iter().find(|(key, _)| !FIELDS.contains(&key.as_str().unwrap_or_default()))
        {
            bail!("has the unknown option `{key}`{}", spelling::hint(&key.to_string(), FIELDS));
        }
        let named = Table::new(Vec::new(), fields);
        let text = |name| named.field::<Option<CompactString>>(name);
        let flag = |name, default| {
            Ok::<_, tuirun_value::Error>(named.field::<Option<bool>>(name)?.unwrap_or(default))
        };
        let description = text("description")?.unwrap_or_default();
        let binding = Self {
            key: named.field("key")?,
            action: named.field("action")?,
            show: flag("show", true)? && !description.is_empty(),
            description,
            key_display: text("key_display")?,
            priority: flag("priority", false)?,
            tooltip: text("tooltip")?.unwrap_or_default(),
            id: text("id")?,
            system: flag("system", false)?,
            group: match named.get("group") {
                Value::Table(group) => {
                    let heading = group
                        .items()
                        .into_iter()
                        .next()
                        .unwrap_or_else(|| group.get("description"));
                    Some((
                        heading.to::<Option<_>>()?.unwrap_or_default(),
                        group.get("compact").is_truthy(),
                    ))
                }
                _ => text("group")?.map(|heading| (heading, false)),
            },
        };
        if binding.clone().per_key().iter().any(|each| each.key.is_empty()) {
            bail!("has an empty key in {:?}; write a comma as `comma`", binding.key.as_str());
        }
        if !binding.action.is_empty() {
            actions::Action::parse(&binding.action)?;
        }
        Ok(binding)
    }
}

impl From<&Binding> for Value {
    fn from(binding: &Binding) -> Self {
        let values = [
            binding.key.clone().into(),
            binding.action.clone().into(),
            binding.description.clone().into(),
            binding.show.into(),
            binding.key_display.clone().into(),
            binding.priority.into(),
            binding.tooltip.clone().into(),
            binding.id.clone().into(),
            binding.system.into(),
            binding.group.as_ref().map(|(heading, _)| heading.clone()).into(),
        ];
        Self::record(FIELDS.into_iter().zip(values))
    }
}

/// `base` with `own` in place of its bindings of the same keys, and after the rest.
pub(crate) fn merge(base: &[Binding], own: &[Binding]) -> Vec<Binding> {
    let mut merged: Vec<Binding> = Vec::with_capacity(base.len() + own.len());
    for binding in base.iter().chain(own) {
        if merged.iter().all(|done| done.key != binding.key) {
            let source = if own.iter().any(|other| other.key == binding.key) { own } else { base };
            merged.extend(source.iter().filter(|other| other.key == binding.key).cloned());
        }
    }
    merged
}

/// A binding that would answer its key now.
#[derive(Clone, Debug, PartialEq)]
pub struct ActiveBinding {
    /// The node that has it.
    pub node: NodeId,
    /// The binding.
    pub binding: Binding,
    /// Whether its action may run, or is only shown greyed.
    pub is_enabled: bool,
}

/// Adds a binding to one node.
pub fn bind(ui: &mut Ui, id: NodeId, binding: Binding) -> Result {
    ui.node_mut(id)?.bindings.extend(binding.per_key());
    refresh(ui);
    Ok(())
}

/// How the key of `binding` is shown, as the app's `get_key_display` says.
pub fn key_display(ui: &mut Ui, binding: &Binding) -> String {
    let said = ui.view.root().map(|app| ui.call_script(app, "get_key_display", &[binding.into()]));
    said.and_then(|display| display.to().ok()).unwrap_or_else(|| binding.key_label())
}

/// Tells the widgets that show bindings to look again.
pub fn refresh(ui: &mut Ui) {
    dispatch::publish(ui, &events::BINDINGS_CHANGED);
}

/// The bindings of one node, with the app's keymap applied.
pub fn of_node(ui: &Ui, id: NodeId) -> Vec<Binding> {
    let Ok(node) = ui.node(id) else { return Vec::new() };
    let mut bindings = Vec::new();
    let mut remapped: Vec<Binding> = Vec::new();
    for binding in ui.classes[node.class].bindings.iter().chain(&node.bindings) {
        match binding.id.as_ref().and_then(|id| ui.app.keymap.get(id.as_str())) {
            Some(_) if remapped.iter().any(|done| done.id == binding.id) => {}
            Some(keys) => remapped.extend(
                Binding { key: keys.into(), key_display: None, ..binding.clone() }.per_key(),
            ),
            None => bindings.push(binding.clone()),
        }
    }
    if remapped.is_empty() { bindings } else { merge(&bindings, &remapped) }
}

/// The bindings of one node for `key`.
pub(crate) fn for_key(ui: &Ui, id: NodeId, key: &Key) -> Vec<Binding> {
    let Ok(node) = ui.node(id) else { return Vec::new() };
    let is_for_key = |binding: &&Binding| binding.key == key.name;
    if ui.app.keymap.is_empty() {
        ui.classes[node.class]
            .bindings
            .iter()
            .chain(&node.bindings)
            .filter(is_for_key)
            .cloned()
            .collect()
    } else {
        of_node(ui, id).iter().filter(is_for_key).cloned().collect()
    }
}

/// The nodes whose bindings apply on `screen`, from the focused widget up to the app. A modal screen
/// ends the chain, unless `past_modal`.
pub(crate) fn chain(ui: &Ui, screen: NodeId, past_modal: bool) -> Vec<NodeId> {
    let focused = focus::focused_on(ui, screen).filter(|id| ui.view.cover(*id).is_none());
    let mut nodes: Vec<NodeId> = ui.view.lineage(focused.unwrap_or(screen)).collect();
    if !past_modal && screens::is_modal(ui, screen) {
        nodes.pop();
    }
    nodes
}

/// Whether one of `nodes` takes `key` as typing.
pub(crate) fn is_consumed(ui: &mut Ui, nodes: &[NodeId], key: &Key) -> bool {
    nodes.iter().any(|&id| {
        if ui
            .class_of(id)
            .is_ok_and(|class| class.own.overrides.contains(Overrides::CHECK_CONSUME_KEY))
        {
            let arguments = [key.name.clone().into(), key.character.map(String::from).into()];
            return ui.call_script(id, "check_consume_key", &arguments).is_truthy();
        }
        ui.with_widget(id, |widget, cx| Ok(widget.consumes_key(cx, key))).unwrap_or(false)
    })
}

/// The binding that answers each key on `screen`, nearest node first.
pub fn active(ui: &mut Ui, screen: NodeId) -> Vec<ActiveBinding> {
    contested(ui, screen, |_| true)
}

/// The same, but only for the keys that have a `wanted` binding, whether or not that one answers.
pub fn contested(
    ui: &mut Ui,
    screen: NodeId,
    wanted: impl Fn(&Binding) -> bool,
) -> Vec<ActiveBinding> {
    let nodes = chain(ui, screen, false);
    let lists: Vec<Vec<Binding>> = nodes.iter().map(|&node| of_node(ui, node)).collect();
    let keys: FxHashSet<CompactString> =
        lists.iter().flatten().filter(|binding| wanted(binding)).map(|it| it.key.clone()).collect();
    let mut active: Vec<ActiveBinding> = Vec::new();
    for (index, (&node, list)) in nodes.iter().zip(lists).enumerate() {
        for binding in list.into_iter().filter(|binding| keys.contains(&binding.key)) {
            if is_consumed(ui, &nodes[..index], &Key::from_name(&binding.key)) {
                continue;
            }
            let is_enabled = match actions::state(ui, node, &binding.action) {
                ActionState::Hidden => continue,
                state => state == ActionState::Enabled,
            };
            let found = ActiveBinding { node, binding, is_enabled };
            match active.iter_mut().find(|known| known.binding.key == found.binding.key) {
                Some(known) if found.binding.priority && !known.binding.priority => *known = found,
                Some(_) => {}
                None => active.push(found),
            }
        }
    }
    active
}
