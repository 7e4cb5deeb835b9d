//! DirectoryTree: a Tree of files and folders, each folder read as it is opened.

mod listing;
mod loading;

use std::path::PathBuf;

use tuirun_core::prelude::*;
use tuirun_value::{Described, Shared};

use crate::tree::node::{TreeNode, own_key};
use crate::tree::outline::Shape;
use crate::tree::{self, NODE_EXPANDED, NODE_SELECTED, Tree, model};
use loading::DirEntry;

const CHOICE: &str = "(node: TreeNode, path: string)";
static FILE_SELECTED: MessageType =
    MessageType::new("DirectoryTree.FileSelected", CHOICE, "A file was chosen.");
static DIRECTORY_SELECTED: MessageType =
    MessageType::new("DirectoryTree.DirectorySelected", CHOICE, "A folder was chosen.");

const COMPONENTS: &[(&str, &str)] = &[
    ("directory-tree--folder", "The names of folders."),
    ("directory-tree--file", "The names of files."),
    ("directory-tree--extension", "A file's name from its first dot."),
    ("directory-tree--hidden", "Names that start with a dot."),
];

pub(crate) struct DirectoryTree(Tree);

impl Widget for DirectoryTree {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new(
            "DirectoryTree",
            "Files and folders, read in the background as they are opened.",
        )
        .example(r#"ui.DirectoryTree(".")"#)
        .base::<Tree>()
        .css(include_str!("directory_tree.tcss"))
        .components(COMPONENTS)
        .messages(&[&FILE_SELECTED, &DIRECTORY_SELECTED])
        .object_types(&[DirEntry::object_type])
        .preset("icon_node", "📁 ")
        .preset("icon_node_expanded", "📂 ")
        .constructor("DirectoryTree(path: string)", |cx, args| {
            let path: String = args.get("path")?;
            cx.ui.store_setting(cx.id, "path", path.as_str());
            let (label, data) = root_of(path.into());
            Tree::new(cx, &label, data, decorate).map(Self)
        })
        .setting("path: string", "The folder at its root.", String::from("."))
        .then(change_root)
        .setting("icon_file: string", "What comes before a file.", String::from("📄 "))
        .then(model::apply_settings)
        .node_method(
            "filter_paths(paths: string[]): string[]",
            "Override it to choose which paths of a folder are listed.",
            |_, args| Ok(args.value("paths").clone()),
        )
        .and(describe_reloading)
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            return open_root(cx);
        } else if !message.is(&NODE_EXPANDED) && !message.is(&NODE_SELECTED) {
            return Ok(());
        }
        message.stop();
        let node: Shared<TreeNode> = message.get("node")?;
        let key = own_key(cx, &node)?;
        let (path, shape) =
            model::with(cx, |model| (loading::path_of(model, key), model.outline.shape(key)))?;
        match path {
            Some(path) if message.is(&NODE_SELECTED) => {
                let kind = if shape.allow_expand { &DIRECTORY_SELECTED } else { &FILE_SELECTED };
                cx.post(kind, [node.into(), loading::text(&path).into()]);
            }
            Some(_) if shape.allow_expand => loading::load_once(cx, key)?,
            _ => {}
        }
        Ok(())
    }
}

/// The label and data of the root.
fn root_of(path: PathBuf) -> (Value, Value) {
    (listing::name(&path).into(), DirEntry::data(path))
}

fn open_root(cx: &mut Context) -> Result {
    let root = tree::root(cx)?.read()?.key;
    model::set_expanded(cx, root, true, false)?;
    loading::load_once(cx, root)
}

fn change_root(cx: &mut Context) -> Result {
    let (label, data) = root_of(cx.setting::<String>(cx.id, "path").into());
    model::reset(cx, &tree::root(cx)?, &label, data)?;
    if !cx.is_mounted(cx.id) {
        return Ok(());
    }
    tree::cursor::move_to(cx, None, false)?;
    tree::cursor::reveal(cx, 0, false)?;
    open_root(cx)
}

fn decorate(cx: &mut Context, label: &mut Text, shape: Shape) {
    let kind = if shape.allow_expand { "directory-tree--folder" } else { "directory-tree--file" };
    label.stylize_before(cx.partial_style(&[kind]), ..);
    let dot = label.as_str().find('.');
    if let Some(dot) = dot.filter(|dot| !shape.allow_expand && dot + 1 < label.as_str().len()) {
        label.stylize(cx.partial_style(&["directory-tree--extension"]), dot..);
    }
    if dot == Some(0) {
        label.stylize_before(cx.partial_style(&["directory-tree--hidden"]), ..);
    }
}

fn reload(cx: &mut Context, node: &Shared<TreeNode>, args: &Args) -> Result {
    let key = own_key(cx, node)?;
    loading::load(cx, key, args.value("on_done").clone())?;
    model::set_expanded(cx, key, true, false)
}

fn describe_reloading(class: Describe<DirectoryTree>) -> Describe<DirectoryTree> {
    class
        .node_method(
            "reload(on_done?: fun())",
            "Reads its folders again, keeping open what is open. It waits for that unless given `on_done`.",
            |cx, args| reload(cx, &tree::root(cx)?, args),
        )
        .node_method("reload_node(node: TreeNode, on_done?: fun())", "Likewise for one folder.", |cx, args| {
            reload(cx, &args.get("node")?, args)
        })
        .node_method("clear_node(node: TreeNode): self", "Removes all that is below a node.", |cx, args| {
            model::remove_children(cx, own_key(cx, &args.get("node")?)?)
        })
        .node_method(
            "reset_node(node: TreeNode, label: string|Text, data?: DirEntry): self",
            "Clears a node, and gives it another label and data.",
            |cx, args| {
                let node = args.get("node")?;
                own_key(cx, &node)?;
                model::reset(cx, &node, args.value("label"), args.value("data").clone())
            },
        )
}
