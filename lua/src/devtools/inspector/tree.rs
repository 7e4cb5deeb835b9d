//! The widget tree, one row for each node.

use tuirun_core::{Ui, screens};
use tuirun_text::{Attributes, Strip, Text};
use tuirun_value::NodeId;

use crate::devtools::look::{self, AMBER, BLUE, GREEN, bold, ink, line};

/// The app, and all of each screen on its stack.
pub(super) fn nodes(ui: &Ui) -> Vec<NodeId> {
    let stacked = screens::stack(ui).iter().flat_map(|screen| ui.view.subtree(*screen));
    ui.view.root().into_iter().chain(stacked).collect()
}

/// `id` as a selector would name it: `Button#ok.wide`.
pub(super) fn selector(ui: &Ui, id: NodeId) -> Text {
    let class = ui.class_of(id).map_or("", |class| class.name.as_str());
    let css_id = ui.view.css_id(id).map(|name| format!("#{name}")).unwrap_or_default();
    let classes: String = ui.view.classes(id).iter().map(|name| format!(".{name}")).collect();
    line([(class, bold(BLUE)), (&css_id, ink(AMBER)), (&classes, ink(GREEN))])
}

pub(super) fn row(ui: &Ui, id: NodeId, is_selected: bool) -> Strip {
    let mut name = selector(ui, id);
    if is_selected {
        name.stylize(tuirun_text::Style::NONE.with(Attributes::REVERSE), ..);
    }
    let depth = ui.view.lineage(id).count() - 1;
    look::row(&name).pad(depth, 0, &Default::default())
}
