//! A Tree's cursor, and the keys and clicks that use it.

use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion, Reveal};
use tuirun_core::{MouseEvent, frame};
use tuirun_text::cells;
use tuirun_value::Shared;
use tuirun_view::Pair;

use super::model::{self, Model};
use super::node::{TreeNode, own_key};
use super::outline::{Key, Outline};
use super::{NODE_HIGHLIGHTED, NODE_SELECTED, Tree, label};

/// The cursor, once it has caught up with any change of the nodes.
pub(super) fn current(cx: &mut Context) -> Result<Option<(usize, Key)>> {
    model::catch_up(cx)?;
    model::with(cx, |model| model.cursor)
}

/// Puts the cursor on the line nearest to `line`.
pub(super) fn set_line(cx: &mut Context, line: usize) -> Result {
    let reached = model::with_lines(cx, |model| {
        let line = line.min(model.outline.line_count().saturating_sub(1));
        let before = model.cursor.map(|(line, _)| line);
        model.cursor = model.outline.at_line(line).map(|key| (line, key));
        model.node(model.cursor_key().filter(|_| before != Some(line))?)
    })?;
    if let Some(node) = reached {
        cx.post(&NODE_HIGHLIGHTED, [node.into()]);
    }
    cx.refresh();
    Ok(())
}

/// Keeps the cursor on its node, or on its line if the node no longer shows.
pub(super) fn follow_node(cx: &mut Context) -> Result {
    let line = model::with_lines(cx, |model| {
        model.cursor.map(|(line, key)| model.outline.line_of(key).unwrap_or(line))
    })?;
    line.map_or(Ok(()), |line| set_line(cx, line))
}

fn line_of(cx: &mut Context, key: Option<Key>) -> Result<Option<usize>> {
    model::catch_up(cx)?;
    model::with_lines(cx, |model| model.outline.line_of(key?))
}

/// Moves the cursor to a node and shows it. Without one that shows, it goes to the first line.
pub(crate) fn move_to(cx: &mut Context, key: Option<Key>, animate: bool) -> Result {
    let line = line_of(cx, key)?;
    set_line(cx, line.unwrap_or(0))?;
    line.map_or(Ok(()), |line| reveal(cx, line, animate))
}

/// Puts the cursor on a node that shows, without scrolling.
pub(crate) fn place(cx: &mut Context, key: Key) -> Result {
    let line = model::with_lines(cx, |model| model.outline.line_of(key))?;
    line.map_or(Ok(()), |line| set_line(cx, line))
}

pub(crate) fn reveal(cx: &mut Context, line: usize, animate: bool) -> Result {
    let scroll = move |cx: &mut Context| {
        let reveal = Reveal {
            center: cx.setting(cx.id, "center_scroll"),
            origin_may_hide: true,
            frozen: Pair { x: true, y: false },
            ..Reveal::default()
        };
        let region = Region::new(0, i32::try_from(line).unwrap_or(i32::MAX), 1, 1);
        let motion = Motion { animate, force: true, ..Motion::default() };
        scroll::to_region(cx.ui, cx.id, region, reveal, motion);
        Ok(())
    };
    model::catch_up(cx)?;
    frame::layout(cx);
    if cx.view.is_laid_out(cx.id) {
        return scroll(cx);
    }
    cx.after_refresh(scroll);
    Ok(())
}

/// Moves the cursor by `lines`. With no cursor, going down starts at the top and going up at the end.
fn step(cx: &mut Context, lines: isize, animate: bool) -> Result {
    let last = model::with_lines(cx, |model| model.outline.line_count().saturating_sub(1))?;
    let line = match current(cx)? {
        Some((line, _)) => line.saturating_add_signed(lines),
        None if lines.unsigned_abs() == 1 => [0, last][usize::from(lines < 0)],
        None => [0, last][usize::from(lines < 0)].saturating_add_signed(lines),
    };
    set_line(cx, line)?;
    reveal(cx, line.min(last), animate)
}

fn page(cx: &Context) -> isize {
    (cx.view.scrollable_size(cx.id).height as isize - 1).max(1)
}

/// Moves the cursor to the relative of its node that `find` gives.
fn go_to_relative(
    cx: &mut Context,
    find: fn(&Outline<Shared<TreeNode>>, Key) -> Option<Key>,
) -> Result {
    let Some((_, key)) = current(cx)? else { return Ok(()) };
    let relative = model::with(cx, |model| find(&model.outline, key))?;
    move_to(cx, relative, true)
}

fn select(cx: &mut Context, key: Option<Key>) -> Result {
    if let Some(node) = model::with(cx, |model| model.node(key?))? {
        cx.post(&NODE_SELECTED, [node.into()]);
    }
    Ok(())
}

fn toggle_siblings(cx: &mut Context) -> Result {
    let Some((_, key)) = current(cx)? else { return Ok(()) };
    let (branches, expand) = model::with(cx, |Model { outline, .. }| {
        let siblings = outline.parent(key).map_or(&[][..], |parent| outline.children(parent));
        let branches = siblings.iter().copied().filter(|it| outline.shape(*it).allow_expand);
        (branches.collect::<Vec<_>>(), siblings.iter().all(|it| !outline.shape(*it).is_expanded))
    })?;
    for branch in branches {
        model::set_expanded(cx, branch, expand, false)?;
    }
    move_to(cx, Some(key), false)
}

/// The line under the pointer, and how far along it the pointer is.
fn pointed_at(cx: &Context, mouse: MouseEvent) -> Option<(usize, usize)> {
    let window = cx.view.scrollable_content_region(cx.id);
    let at = mouse.screen - window.offset() + cx.scroll_offset();
    let line = usize::try_from(at.y).ok().filter(|_| window.contains(mouse.screen))?;
    let count = model::with_lines(cx, |model| model.outline.line_count()).ok()?;
    (line < count).then_some((line, at.x.max(0) as usize))
}

fn set_hover_line(cx: &mut Context, line: Option<usize>) -> Result {
    if model::with(cx, |model| model.hover_line)? != line {
        model::with_lines(cx, |model| {
            (model.hover_line, model.hovered) =
                (line, line.and_then(|line| model.outline.at_line(line)));
        })?;
        cx.refresh();
    }
    Ok(())
}

pub(super) fn hover(cx: &mut Context, mouse: Option<MouseEvent>) -> Result {
    let line = mouse.and_then(|mouse| pointed_at(cx, mouse)).map(|(line, _)| line);
    set_hover_line(cx, line)
}

/// A click on a branch's icon toggles it; anywhere else on a line it selects.
pub(super) fn click(cx: &mut Context, mouse: MouseEvent) -> Result {
    let Some((line, x)) = pointed_at(cx, mouse) else { return Ok(()) };
    let (path, indent) = model::with_lines(cx, |model| {
        (model.outline.path_to(line), model.outline.metrics().indent)
    })?;
    let Some(&key) = path.last() else { return Ok(()) };
    let shape = model::with(cx, |model| model.outline.shape(key))?;
    let (icon, shown) =
        (label::icon(cx, shape), label::shown(cx, key, &Style::NONE, &Style::NONE)?);
    let is_on_icon = shown.as_str().split_once(icon.as_str()).is_some_and(|(before, _)| {
        let start = (path.len() - 1) * indent + cells::width(before);
        (start..start + cells::width(&icon)).contains(&x)
    });
    if is_on_icon && shape.allow_expand {
        return model::toggle(cx, key);
    }
    set_line(cx, line)?;
    tuirun_core::actions::run(cx.ui, cx.id, "select_cursor").map(drop)
}

/// A script's line number, from 0. Less than the first is the first.
fn from_number(number: i64) -> usize {
    usize::try_from(number.saturating_sub(1)).unwrap_or(0)
}

fn given_node(cx: &Context, args: &Args) -> Result<Option<Key>> {
    let node = args.get::<Option<Shared<TreeNode>>>("node")?;
    node.map(|node| own_key(cx, &node)).transpose()
}

pub(super) fn describe(class: Describe<Tree>) -> Describe<Tree> {
    class
        .node_getter("cursor_line: integer?", "The line that the cursor is on.", |cx| {
            Some(current(cx).ok()??.0 + 1)
        })
        .node_setter(|cx, line: Option<i64>| set_line(cx, from_number(line.unwrap_or(1))))
        .node_getter("cursor_node: TreeNode?", "The node that the cursor is on.", |cx| {
            let (_, key) = current(cx).ok()??;
            model::with(cx, |model| model.node(key)).ok()?
        })
        .node_getter("hover_line: integer?", "The line under the pointer.", |cx| {
            Some(model::with(cx, |model| model.hover_line).ok()?? + 1)
        })
        .node_setter(|cx, line: Option<i64>| set_hover_line(cx, line.map(from_number)))
        .node_method(
            "move_cursor(node?: TreeNode, animate?: boolean)",
            "Moves the cursor to a node, or else to the first line.",
            |cx, args| move_to(cx, given_node(cx, args)?, args.get_or("animate", false)?),
        )
        .node_method(
            "move_cursor_to_line(line: integer, animate?: boolean)",
            "Moves the cursor to a line.",
            |cx, args| {
                let number: i64 = args.get("line")?;
                let key =
                    model::with_lines(cx, |model| model.outline.at_line(from_number(number)))?;
                if key.is_none() || number < 1 {
                    bail!("the tree has no line {number}");
                }
                move_to(cx, key, args.get_or("animate", false)?)
            },
        )
        .node_method(
            "select_node(node?: TreeNode)",
            "Moves the cursor to a node and selects it.",
            |cx, args| {
                let key = given_node(cx, args)?;
                move_to(cx, key, false)?;
                select(cx, key)
            },
        )
        .node_method("unselect()", "Hides the cursor.", |cx, _| {
            model::change(cx, |model| model.cursor = None)
        })
        .node_method(
            "scroll_to_line(line: integer, animate?: boolean)",
            "Brings a line into view.",
            |cx, args| reveal(cx, from_number(args.get("line")?), args.get_or("animate", true)?),
        )
        .node_method(
            "scroll_to_node(node: TreeNode, animate?: boolean)",
            "Brings a node into view.",
            |cx, args| match line_of(cx, given_node(cx, args)?)? {
                Some(line) => reveal(cx, line, args.get_or("animate", true)?),
                None => Ok(()),
            },
        )
        .and(describe_actions)
}

fn describe_actions(class: Describe<Tree>) -> Describe<Tree> {
    class
        .bindings([
            Binding::new("shift+left", "cursor_parent", "Cursor to parent"),
            Binding::new("shift+right", "cursor_parent_next_sibling", "Cursor to next ancestor"),
            Binding::new("shift+up", "cursor_previous_sibling", "Cursor to previous sibling"),
            Binding::new("shift+down", "cursor_next_sibling", "Cursor to next sibling"),
            Binding::new("enter", "select_cursor", "Select"),
            Binding::new("space", "toggle_node", "Toggle"),
            Binding::new("shift+space", "toggle_expand_all", "Expand or collapse all"),
            Binding::new("up", "cursor_up", "Cursor Up"),
            Binding::new("down", "cursor_down", "Cursor Down"),
        ])
        .node_method("action_cursor_up()", "Moves up a line.", |cx, _| step(cx, -1, false))
        .node_method("action_cursor_down()", "Moves down a line.", |cx, _| step(cx, 1, false))
        .node_method("action_page_up()", "Moves up a page.", |cx, _| step(cx, -page(cx), true))
        .node_method("action_page_down()", "Moves down a page.", |cx, _| step(cx, page(cx), true))
        .node_method("action_scroll_home()", "Moves to the first line.", |cx, _| step(cx, isize::MIN, true))
        .node_method("action_scroll_end()", "Moves to the last line.", |cx, _| step(cx, isize::MAX, true))
        .node_method("action_cursor_parent()", "Moves to the parent.", |cx, _| {
            go_to_relative(cx, Outline::parent)
        })
        .node_method("action_cursor_parent_next_sibling()", "Moves to the parent's next sibling.", |cx, _| {
            go_to_relative(cx, |outline, key| outline.sibling(outline.parent(key)?, 1))
        })
        .node_method("action_cursor_previous_sibling()", "Moves to the previous sibling, or else the parent.", |cx, _| {
            go_to_relative(cx, |outline, key| outline.sibling(key, -1).or(outline.parent(key)))
        })
        .node_method("action_cursor_next_sibling()", "Moves to the next sibling, or else the parent's.", |cx, _| {
            go_to_relative(cx, |outline, key| {
                outline.sibling(key, 1).or_else(|| outline.sibling(outline.parent(key)?, 1))
            })
        })
        .node_method("action_toggle_node()", "Opens or closes the node at the cursor.", |cx, _| {
            current(cx)?.map_or(Ok(()), |(_, key)| model::toggle(cx, key))
        })
        .node_method(
            "action_toggle_expand_all()",
            "Opens the node at the cursor and its siblings if all are closed, and else closes them.",
            |cx, _| toggle_siblings(cx),
        )
        .node_method("action_select_cursor()", "Selects the node at the cursor.", |cx, _| {
            let key = current(cx)?.map(|(_, key)| key);
            select(cx, key)
        })
}
