//! Footer: the keys that can be pressed now.

mod parts;

pub(crate) use parts::{FooterKey, FooterLabel, KeyGroup};
use tuirun_core::bindings::{self, ActiveBinding};
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};
use tuirun_core::{dispatch, screens, tree};
use tuirun_text::input::Key;
use tuirun_view::Axis;

use crate::containers::ScrollableContainer;

/// A binding as the footer shows it. Which node has it makes no difference.
#[derive(Clone, PartialEq)]
struct Entry {
    binding: Binding,
    is_enabled: bool,
}

impl From<&ActiveBinding> for Entry {
    fn from(active: &ActiveBinding) -> Self {
        Self { binding: active.binding.clone(), is_enabled: active.is_enabled }
    }
}

/// All that its children depend on.
#[derive(Clone, PartialEq)]
struct Listing {
    /// The first key of each action.
    entries: Vec<Entry>,
    palette: Option<Entry>,
    is_compact: bool,
    combines_groups: bool,
}

#[derive(Default)]
pub(crate) struct Footer {
    listing: Option<Listing>,
}

impl Widget for Footer {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Footer", "A bar at the bottom with the keys that work now.")
            .example("ui.Footer()")
            .base::<ScrollableContainer>()
            .css(include_str!("footer/footer.tcss"))
            .preset("can_focus", false)
            .preset("can_focus_children", false)
            .preset("allow_select", false)
            .constructor("Footer(*children: Widget)", |_, _| Ok(Self::default()))
            .class_flag("compact: boolean", "Whether its keys stand closer together.", "-compact")
            .then(update)
            .setting("show_command_palette: boolean", "Whether it shows the palette's key.", true)
            .then(update)
            .setting("combine_groups: boolean", "Whether a group's keys share one label.", true)
            .then(update)
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let Some(listing) = &self.listing else { return Ok(Vec::new()) };
        let mut children = Vec::new();
        let is_one_group = |left: &Entry, right: &Entry| {
            let group = &left.binding.group;
            listing.combines_groups && group.is_some() && *group == right.binding.group
        };
        for run in listing.entries.chunk_by(is_one_group) {
            match run {
                [entry] => children.push(lone_key(cx, entry, listing.is_compact)?),
                _ => children.extend(group(cx, run, listing.is_compact)?),
            }
        }
        if let Some(entry) = &listing.palette {
            let key = make_key(cx, entry, &entry.binding.description, hint(entry), true)?;
            cx.view.set_class(key, "-command-palette", true);
            children.push(key);
        }
        Ok(children)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            dispatch::subscribe(cx.ui, cx.id, &events::BINDINGS_CHANGED);
            cx.later(update);
        } else if message.is(&events::BINDINGS_CHANGED) {
            if screens::is_in_use(cx, cx.id) {
                cx.defer(update);
            }
        } else if message.is(&events::MOUSE_SCROLL_DOWN) {
            scroll_sideways(cx, message, 1.0);
        } else if message.is(&events::MOUSE_SCROLL_UP) {
            scroll_sideways(cx, message, -1.0);
        }
        Ok(())
    }
}

fn scroll_sideways(cx: &mut Context, message: &mut Message, sign: f64) {
    let cells = sign * cx.app_setting::<f64>("scroll_sensitivity_x");
    if scroll::step(cx.ui, cx.id, Axis::Horizontal, cells, Motion::default()) {
        message.stop();
        message.prevent_default();
    }
}

fn listing(cx: &mut Context, screen: NodeId) -> Listing {
    let has_palette =
        cx.setting(cx.id, "show_command_palette") && cx.app_setting("enable_command_palette");
    let palette_key = Key::normalize(&cx.app_setting::<String>("command_palette_binding"));
    let active =
        bindings::contested(cx, screen, |binding| binding.show || binding.key == palette_key);
    let mut entries: Vec<Entry> = Vec::new();
    for shown in active.iter().filter(|active| active.binding.show) {
        if entries.iter().all(|entry| entry.binding.action != shown.binding.action) {
            entries.push(shown.into());
        }
    }
    let palette = active.iter().find(|active| has_palette && active.binding.key == palette_key);
    Listing {
        entries,
        palette: palette.map(Entry::from),
        is_compact: cx.has_class("-compact"),
        combines_groups: cx.setting(cx.id, "combine_groups"),
    }
}

/// Builds the keys again, unless they would be the same.
fn update(cx: &mut Context) -> Result {
    let Some(screen) = cx.view.screen_of(cx.id).filter(|_| cx.is_mounted(cx.id)) else {
        return Ok(());
    };
    let new = Some(listing(cx, screen));
    let has_changed = cx.this(|this: &mut Footer, _| {
        let old = std::mem::replace(&mut this.listing, new);
        Ok(old != this.listing)
    })?;
    if has_changed {
        tree::recompose_soon(cx.ui, cx.id);
    }
    Ok(())
}

fn hint(entry: &Entry) -> &str {
    let Binding { tooltip, description, .. } = &entry.binding;
    if tooltip.is_empty() { description } else { tooltip }
}

fn lone_key(cx: &mut Context, entry: &Entry, is_compact: bool) -> Result<NodeId> {
    make_key(cx, entry, &entry.binding.description, &entry.binding.tooltip, is_compact)
}

/// Bare keys side by side, and then their one label.
fn group(cx: &mut Context, entries: &[Entry], is_compact: bool) -> Result<[NodeId; 2]> {
    let mut keys = Vec::new();
    for entry in entries {
        let key = make_key(cx, entry, "", hint(entry), is_compact)?;
        cx.view.set_class(key, "-grouped", true);
        keys.push(key.into());
    }
    let group = entries.first().and_then(|entry| entry.binding.group.clone());
    let (heading, is_tight) = group.unwrap_or_default();
    let holder = cx.make::<KeyGroup>(&keys, &[])?;
    cx.view.set_class(holder, "-compact", is_tight);
    Ok([holder, cx.make::<FooterLabel>(&[heading.into()], &[])?])
}

fn make_key(
    cx: &mut Context,
    Entry { binding, is_enabled }: &Entry,
    description: &str,
    tooltip: &str,
    is_compact: bool,
) -> Result<NodeId> {
    let display = bindings::key_display(cx, binding);
    let values = [
        binding.key.clone().into(),
        display.into(),
        description.into(),
        binding.action.clone().into(),
    ];
    let tooltip = Some(tooltip).filter(|text| !text.is_empty());
    let keywords = [
        ("disabled", (!is_enabled).into()),
        ("tooltip", tooltip.into()),
        ("compact", is_compact.into()),
    ];
    cx.make::<FooterKey>(&values, &keywords)
}
