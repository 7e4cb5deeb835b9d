//! Making a widget from its constructor's arguments.

use tuirun_css::PseudoClasses;
use tuirun_text::spelling;
use tuirun_value::{
    Args, Error, NodeId, Result, Signature, Table, VISITS_BEFORE_CHECK, Value, bail, check_repeats,
};

use tuirun_view::Role;

use crate::classes::{ClassId, Overrides};
use crate::node::{Life, Node, Origin};
use crate::timers::TimerId;
use crate::{Description, Ui, tree};

/// How deep lists of children may nest.
const MOST_NESTED_LISTS: usize = 100;

/// The arguments of one constructor call.
#[derive(Default)]
pub struct Request {
    /// The positional ones.
    pub values: Vec<Value>,
    /// The named ones.
    pub keywords: Vec<(Value, Value)>,
    /// Keywords that the class gives, where the call does not.
    pub presets: Vec<(Value, Value)>,
    /// The keys that a script's class declares, and deals with itself.
    pub declared: Option<Table>,
    /// Whether the class has an `init`, which may want any argument.
    pub takes_anything: bool,
}

/// Makes a native widget as a script would.
pub fn make(
    ui: &mut Ui,
    class: &'static Description,
    values: &[Value],
    keywords: &[(&str, Value)],
) -> Result<NodeId> {
    let keywords = keywords.iter().map(|(key, value)| ((*key).into(), value.clone())).collect();
    let class = ui.classes.native(class);
    create(ui, class, Request { values: values.to_vec(), keywords, ..Request::default() })
}

/// Makes the native widget called `name`, for parts of this crate that show one.
pub fn make_named(
    ui: &mut Ui,
    name: &str,
    values: &[Value],
    keywords: &[(&str, Value)],
) -> Result<NodeId> {
    let class =
        ui.classes.find(name).ok_or_else(|| Error::new(format_args!("there is no {name}")))?;
    make(ui, class, values, keywords)
}

/// Makes a widget of `class`. It is a draft until it is mounted.
pub fn create(ui: &mut Ui, class: ClassId, request: Request) -> Result<NodeId> {
    let id = ui.view.create(ui.classes[class].types.clone());
    let node = Node {
        class,
        widget: None,
        life: Life::Building,
        origin: Origin::Mounted,
        serial: ui.tree.nodes_made,
        has_instance: false,
        settings: Vec::new(),
        refresh_timer: TimerId::default(),
        bindings: Vec::new(),
        muted: Vec::new(),
    };
    ui.nodes.insert(id, node);
    ui.tree.nodes_made += 1;
    ui.view.set_state(id, PseudoClasses::CAN_FOCUS, ui.setting(id, "can_focus"));
    ui.view.set_role(id, Role::SCROLL_VIEW, ui.setting(id, "is_scroll_view"));
    ui.view.set_role(id, Role::NO_SHRINK, !ui.setting::<bool>(id, "shrink"));
    let overrides = ui.classes[class].own.overrides;
    ui.view.set_role(id, Role::READS_CONTAINER, overrides.contains(Overrides::GET_CONTENT_HEIGHT));
    if let Err(error) = build(ui, id, ui.classes[class].native, request) {
        ui.view.children(id).to_vec().into_iter().for_each(|child| ui.view.detach(child));
        tree::free_draft(ui, id);
        return Err(error.prefixed(format_args!("{}: ", ui.classes[class].name)));
    }
    ui.set_life(id, Life::Draft);
    Ok(id)
}

fn build(ui: &mut Ui, id: NodeId, native: &'static Description, mut request: Request) -> Result {
    let (Some(signature), Some(make)) = (&native.constructor, &native.make) else {
        bail!("cannot be made directly");
    };
    take_children(ui, id, signature, &mut request)?;
    let (args, others) = bind(signature, &mut request)?;
    let widget = make(&mut ui.at(id), &args)?;
    ui.node_mut(id)?.widget = Some(widget);
    if native.assigns_arguments {
        for parameter in signature.parameters().iter().filter(|parameter| args.has(parameter.name))
        {
            ui.set(id, parameter.name, args.value(parameter.name).clone())?;
        }
    }
    for (key, value) in others {
        let name = key.to_string();
        match native.property(&name).filter(|property| property.set.is_some()) {
            Some(property) => property.assign(&mut ui.at(id), &value)?,
            None if request.takes_anything => {}
            None => return Err(unknown_key(native, signature, &name, &request)),
        }
    }
    Ok(())
}

fn bind(signature: &Signature, request: &mut Request) -> Result<(Args, Vec<(Value, Value)>)> {
    let mut keywords = std::mem::take(&mut request.keywords);
    if let Some(declared) = &request.declared {
        keywords.retain(|(key, _)| key.as_str().is_none_or(|key| declared.get(key).is_nil()));
    }
    if request.takes_anything && signature.parameters().iter().all(|it| !it.variadic) {
        // The surplus is for `init`.
        request
            .values
            .truncate(signature.parameters().iter().filter(|it| !it.keyword_only).count());
    }
    let by_position =
        &signature.parameters()[..request.values.len().min(signature.parameters().len())];
    let mut presets = std::mem::take(&mut request.presets);
    presets.retain(|(key, _)| {
        keywords.iter().all(|(given, _)| given != key)
            && by_position.iter().all(|parameter| key.as_str() != Some(parameter.name))
    });
    presets.append(&mut keywords);
    let mut others = Vec::new();
    let args =
        Args::bind(signature, std::mem::take(&mut request.values), presets, Some(&mut others))?;
    Ok((args, others))
}

fn unknown_key(
    native: &'static Description,
    signature: &Signature,
    key: &str,
    request: &Request,
) -> Error {
    let assignable = native.all_properties().filter(|property| property.set.is_some());
    let declared = request.declared.iter().flat_map(|declared| declared.fields());
    let known = (signature.parameters().iter().map(|parameter| parameter.name.to_owned()))
        .chain(assignable.map(|property| property.signature.name.to_owned()))
        .chain(declared.map(|(name, _)| name.to_string()));
    Error::new(format_args!("unknown option `{key}`{}", spelling::hint(key, known)))
}

/// Moves the widgets among the positional arguments into the tree, if the class takes children.
fn take_children(ui: &mut Ui, id: NodeId, signature: &Signature, request: &mut Request) -> Result {
    let mut parameters = signature.parameters().iter().enumerate();
    let Some((position, parameter)) =
        parameters.find(|(_, it)| it.variadic && it.name == "children")
    else {
        return Ok(());
    };
    let mut children = Vec::new();
    let mut others = Vec::new();
    for value in flatten(std::mem::take(&mut request.values))? {
        match value {
            Value::Node(child) => children.push(child),
            _ if others.len() < position || parameter.type_name != "Widget" => others.push(value),
            _ if request.takes_anything => {}
            _ => return Err(value.mismatch("a widget").prefixed("each child ")),
        }
    }
    request.values = others;
    tree::mount(ui, id, &children, usize::MAX)
}

/// The values with nested lists opened, and without `nil` and `false`.
pub fn flatten(values: Vec<Value>) -> Result<Vec<Value>> {
    let mut walk = Flattening { roots: &values, flat: Vec::with_capacity(values.len()), visits: 0 };
    walk.add(&values, 0)?;
    Ok(walk.flat)
}

struct Flattening<'a> {
    roots: &'a [Value],
    flat: Vec<Value>,
    /// How many values have been passed.
    visits: usize,
}

impl Flattening<'_> {
    fn add(&mut self, values: &[Value], depth: usize) -> Result {
        if depth > MOST_NESTED_LISTS {
            bail!(
                "lists of children nest more than {MOST_NESTED_LISTS} deep; does one hold itself?"
            );
        }
        for value in values {
            self.visits += 1;
            if self.visits == VISITS_BEFORE_CHECK {
                check_repeats(
                    self.roots,
                    |it| if it.is_plain() { it.items() } else { Vec::new() },
                )?;
            }
            match value.as_plain_table() {
                Some(list) => self.add(&list.items(), depth + 1)?,
                None if value.is_truthy() => self.flat.push(value.clone()),
                None => {}
            }
        }
        Ok(())
    }
}

/// The widgets in `values`, which may be in nested lists.
pub fn widgets_in(values: Vec<Value>) -> Result<Vec<NodeId>> {
    let widget = |value: &Value| match value {
        Value::Table(class) if !class.get("__meta").is_nil() => {
            bail!("got the class {value} in place of a widget; call it: `{value}()`")
        }
        _ => value.to().map_err(|error| error.prefixed("each child ")),
    };
    flatten(values)?.iter().map(widget).collect()
}
