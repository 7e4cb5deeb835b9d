//! Tree: nodes that open and close, of which only the lines in view cost anything.

pub(crate) mod cursor;
mod draw;
mod label;
pub(crate) mod model;
pub(crate) mod node;
pub(crate) mod outline;

use std::ops::Range;

use tuirun_core::prelude::*;
use tuirun_value::{Described, Shared};

use crate::containers::ScrollView;
use label::{Decorate, Label};
use node::{TreeNode, own_key};

const NODE: &str = "(node: TreeNode)";
static NODE_COLLAPSED: MessageType =
    MessageType::new("Tree.NodeCollapsed", NODE, "A node was closed.");
pub(crate) static NODE_EXPANDED: MessageType =
    MessageType::new("Tree.NodeExpanded", NODE, "A node was opened.");
static NODE_HIGHLIGHTED: MessageType =
    MessageType::new("Tree.NodeHighlighted", NODE, "The cursor came to a node.");
pub(crate) static NODE_SELECTED: MessageType =
    MessageType::new("Tree.NodeSelected", NODE, "A node was chosen.");

const COMPONENTS: &[(&str, &str)] = &[
    ("tree--label", "Every label."),
    ("tree--cursor", "The label at the cursor."),
    ("tree--highlight", "The label under the pointer."),
    ("tree--highlight-line", "The lines of the node under the pointer and of those below it."),
    ("tree--guides", "The guide lines: heavy if bold, and hidden if transparent."),
    ("tree--guides-hover", "The guide lines below the node under the pointer."),
    ("tree--guides-selected", "The guide lines below the node at the cursor."),
];

/// Its nodes are in its [`model`].
pub(crate) struct Tree;

impl Tree {
    pub(crate) fn new(
        cx: &mut Context,
        label: &Value,
        data: Value,
        decorate: Decorate,
    ) -> Result<Self> {
        model::create(cx, label, data, decorate).map(|()| Self)
    }
}

pub(crate) fn root(cx: &Context) -> Result<Shared<TreeNode>> {
    let root = model::with(cx, |model| model.node(model.outline.root()))?;
    root.ok_or_else(|| Error::new("the tree has no root"))
}

impl Widget for Tree {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Tree", "Nodes that open and close. Fill it through `root`.")
            .example(r#"ui.Tree("Pantry").root:expand():add_leaf("Salt").tree"#)
            .base::<ScrollView>()
            .css(include_str!("tree.tcss"))
            .components(COMPONENTS)
            .messages(&[&NODE_COLLAPSED, &NODE_EXPANDED, &NODE_HIGHLIGHTED, &NODE_SELECTED])
            .object_types(&[TreeNode::object_type])
            .preset("allow_select", false)
            .constructor("Tree(label: string|Text, data?: any)", |cx, args| {
                Self::new(cx, args.value("label"), args.value("data").clone(), |_, _, _| ())
            })
            .and(describe_settings)
            .and(describe_nodes)
            .and(describe_labels)
            .and(cursor::describe)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            cx.defer(start);
        } else if let Some(mouse) = message.mouse(&events::CLICK) {
            cx.defer(move |cx| cursor::click(cx, mouse));
        } else if message.is(&events::MOUSE_MOVE) || message.is(&events::LEAVE) {
            cursor::hover(cx, message.any_mouse())?;
        } else if message.is(&NODE_SELECTED) && cx.setting(cx.id, "auto_expand") {
            let key = own_key(cx, &message.get("node")?)?;
            model::toggle(cx, key)?;
        } else if message.is(&events::FOCUS) || message.is(&events::BLUR) {
            cx.refresh();
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        draw::rows(cx, size, rows).map(Some)
    }
}

fn start(cx: &mut Context) -> Result {
    model::apply_settings(cx)?;
    if cursor::current(cx)?.is_none() {
        cursor::set_line(cx, 0)?;
    }
    Ok(())
}

fn describe_settings(class: Describe<Tree>) -> Describe<Tree> {
    class
        .setting("show_root: boolean", "Whether the root has a line of its own.", true)
        .then(|cx| {
            model::apply_settings(cx)?;
            if cx.is_mounted(cx.id) { cursor::set_line(cx, 0) } else { Ok(()) }
        })
        .setting("show_guides: boolean", "Whether guide lines are drawn.", true)
        .then(model::apply_settings)
        .setting(
            "guide_depth: integer",
            "The cells that each level is indented by, from 2 to 10.",
            4_i64,
        )
        .then(|cx| {
            let depth = cx.setting::<i64>(cx.id, "guide_depth").clamp(2, 10);
            cx.ui.store_setting(cx.id, "guide_depth", depth);
            model::apply_settings(cx)
        })
        .setting("auto_expand: boolean", "Whether selecting a node opens or closes it.", true)
        .setting("center_scroll: boolean", "Whether the cursor is kept in the middle.", false)
        .setting("icon_node: string", "What comes before a closed node.", String::from("▶ "))
        .then(model::apply_settings)
        .setting(
            "icon_node_expanded: string",
            "What comes before an open node.",
            String::from("▼ "),
        )
        .then(model::apply_settings)
}

fn describe_nodes(class: Describe<Tree>) -> Describe<Tree> {
    class
        .node_getter("root: TreeNode", "The node that all others are below.", |cx| root(cx).ok())
        .node_getter("last_line: integer", "The number of its last line.", |cx| {
            model::with_lines(cx, |model| model.outline.line_count()).ok()
        })
        .node_method(
            "get_node_at_line(line_no: integer): TreeNode?",
            "The node on a line.",
            |cx, args| {
                let line = usize::try_from(args.get::<i64>("line_no")?.saturating_sub(1)).ok();
                model::with_lines(cx, |model| model.node(model.outline.at_line(line?)?))
            },
        )
        .node_method(
            "get_node_by_id(node_id: integer): TreeNode",
            "The node with an `id`.",
            |cx, args| {
                let id = args.get("node_id")?;
                let node = model::with(cx, |model| model.find(id))?;
                node.ok_or_else(|| {
                    Error::new(format_args!("the tree has no node with the id {id}"))
                })
            },
        )
        .node_method("clear(): self", "Removes every node but the root.", |cx, _| model::clear(cx))
        .node_method(
            "reset(label: string|Text, data?: any): self",
            "Clears it, and gives the root another label and data.",
            |cx, args| {
                model::clear(cx)?;
                model::reset(cx, &root(cx)?, args.value("label"), args.value("data").clone())
            },
        )
}

fn describe_labels(class: Describe<Tree>) -> Describe<Tree> {
    class
        .node_method(
            "render_label(node: TreeNode, base_style: Style, style: Style): Text",
            "A node's icon and label. Override it to draw them otherwise; it is asked only about lines near the view.",
            |cx, args| {
                let key = own_key(cx, &args.get("node")?)?;
                label::native(cx, key, &args.get("base_style")?, &args.get("style")?)
            },
        )
        .node_method(
            "process_label(label: string|Text): Text",
            "The first line of a label, as Text. Override it to change labels as they are given.",
            |_, args| Ok(Label::new(args.value("label")).text()),
        )
        .node_method("get_label_width(node: TreeNode): integer", "The cells that `render_label` gives for a node.", |cx, args| {
            label::width(cx, own_key(cx, &args.get("node")?)?)
        })
}
