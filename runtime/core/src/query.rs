//! Finding nodes by selector or by class.

use tuirun_css::{Name, SelectorList};
use tuirun_value::{Error, FromValue, NodeId, Result, Value, bail};

use crate::{App, Ui, screens};

/// What a query looks for.
pub enum Selector {
    /// Whatever matches TCSS selectors, kept with their text.
    Css(SelectorList, String),
    /// The instances of a class and its subclasses.
    Class(Name),
}

impl Selector {
    /// Reads TCSS selectors.
    pub fn parse(text: &str) -> Result<Self> {
        let list = SelectorList::parse(text)
            .map_err(|faults| Error::new(format_args!("is not a valid selector: {faults}")))?;
        Ok(Self::Css(list, text.to_owned()))
    }

    /// Whether `id` is what it looks for.
    pub fn matches(&self, ui: &Ui, id: NodeId) -> bool {
        match self {
            Self::Css(list, _) => ui.view.element(id).is_some_and(|element| list.matches(element)),
            Self::Class(name) => ui
                .node(id)
                .is_ok_and(|node| ui.classes.lineage(node.class).any(|it| it.name == *name)),
        }
    }
}

impl std::fmt::Display for Selector {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Css(_, text) => formatter.write_str(text),
            Self::Class(name) => name.fmt(formatter),
        }
    }
}

impl FromValue for Selector {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Str(text) => Self::parse(text),
            Value::Table(class) if !class.get("__meta").is_nil() => {
                Ok(Self::Class(Name::new(&class.field::<String>("__name")?)))
            }
            _ => Err(value.mismatch("a selector or a widget class")),
        }
    }
}

/// The node that queries from `id` search: the app's are of the screen that it composed into.
pub fn base(ui: &Ui, id: NodeId) -> NodeId {
    if ui.is::<App>(id) { screens::default(ui).unwrap_or(id) } else { id }
}

/// The nodes below `id`, in document order.
pub fn descendants(ui: &Ui, id: NodeId) -> impl Iterator<Item = NodeId> {
    ui.view.subtree(base(ui, id)).skip(1)
}

/// The nodes below `id`, level by level.
pub fn breadth_first(ui: &Ui, id: NodeId) -> impl Iterator<Item = NodeId> {
    let mut queue: std::collections::VecDeque<&[NodeId]> = [ui.view.children(base(ui, id))].into();
    std::iter::from_fn(move || {
        let (first, rest) =
            std::iter::from_fn(|| queue.pop_front()).find_map(<[_]>::split_first)?;
        queue.push_front(rest);
        queue.push_back(ui.view.children(*first));
        Some(*first)
    })
}

/// Every match below `id`, in document order.
pub fn all(ui: &Ui, id: NodeId, selector: &Selector) -> Vec<NodeId> {
    descendants(ui, id).filter(|each| selector.matches(ui, *each)).collect()
}

/// The shallowest match below `id`.
pub fn first(ui: &Ui, id: NodeId, selector: &Selector) -> Option<NodeId> {
    breadth_first(ui, id).find(|each| selector.matches(ui, *each))
}

/// The error for a query that found nothing, with the nearest id if it asked for one.
pub fn no_match(ui: &Ui, id: NodeId, selector: &Selector) -> Error {
    let wanted = selector.to_string();
    let ids = descendants(ui, id).filter_map(|each| Some(format!("#{}", ui.view.css_id(each)?)));
    let hint = if wanted.starts_with('#') {
        tuirun_text::spelling::hint(&wanted, ids)
    } else {
        String::new()
    };
    Error::new(format_args!("nothing in {} matches `{wanted}`{hint}", ui.label(base(ui, id))))
}

/// The only match below `id`.
pub fn exactly_one(ui: &Ui, id: NodeId, selector: &Selector) -> Result<NodeId> {
    match all(ui, id, selector).as_slice() {
        [] => Err(no_match(ui, id, selector)),
        [only] => Ok(*only),
        several => bail!("{} widgets match `{selector}`, and not just one", several.len()),
    }
}
