//! One node of the tree.

use std::rc::Rc;
use std::sync::Arc;

use tuirun_css::{Declarations, Name, Property, PseudoClasses, Styles};
use tuirun_text::{Link, Offset, Size, Text};
use tuirun_value::NodeId;

use crate::element::Matching;
use crate::layout::{Geometry, GridTuning, LayoutCache};
use crate::look::Look;
use crate::paint::PaintCache;
use crate::scrollbar::ScrollbarState;
use crate::{Pair, Selection};

bitflags::bitflags! {
    /// Ways in which a widget departs from the usual layout and painting.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Role: u8 {
        /// It sets its own virtual size and draws its content already scrolled.
        const SCROLL_VIEW = 1;
        /// Its content's height depends on the container's size, and not only on its own width.
        const READS_CONTAINER = 1 << 1;
        /// Its children are measured in its container's width, as for Textual's `shrink=False`.
        const NO_SHRINK = 1 << 2;
        /// It stays scrolled to the bottom as it grows.
        const ANCHORED = 1 << 3;
        /// Its links keep the look of the text around them, as for `auto_links=False`.
        const PLAIN_LINKS = 1 << 4;
    }
}

/// A widget that has a screen to itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Maximized {
    /// The widget, from any depth.
    pub node: NodeId,
    /// Children of the screen that stay in view, such as the footer.
    pub companions: Vec<NodeId>,
}

/// How much must be restyled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stale {
    #[default]
    Nothing,
    Itself,
    Subtree,
}

/// What few nodes have, kept apart so that the rest stay small.
#[derive(Default)]
pub(crate) struct Extras {
    pub title: Option<Text>,
    pub subtitle: Option<Text>,
    pub cover: Option<NodeId>,
    pub screen_position: Option<Offset>,
    pub maximized: Option<Maximized>,
    pub tuning: GridTuning,
    pub scrollbars: Pair<ScrollbarState>,
    pub selection: Option<Selection>,
    pub hovered_link: Option<Arc<Link>>,
}

pub(crate) struct Node {
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    pub depth: usize,
    /// Whether its ancestors lead to the root.
    pub attached: bool,

    pub types: Rc<[Name]>,
    pub id: Option<Name>,
    pub classes: Vec<Name>,
    pub states: PseudoClasses,
    pub matching: Matching,

    pub stale: Stale,
    /// What the stylesheet gives it, once it has been styled.
    pub sheet_styles: Option<Rc<Styles>>,
    pub animated: Declarations,
    pub inline: Declarations,
    pub styles: Rc<Styles>,
    pub components: Vec<(Name, Rc<Styles>)>,
    pub look: Look,
    pub look_epoch: u64,

    pub role: Role,
    pub declared_size: Size,
    pub scroll: Pair<f64>,
    pub geometry: Option<Geometry>,
    pub layout: LayoutCache,
    pub paint: PaintCache,
    pub extras: Option<Box<Extras>>,
}

impl Node {
    pub fn new(types: Rc<[Name]>, styles: Rc<Styles>) -> Self {
        Self {
            parent: None,
            children: Vec::new(),
            depth: 0,
            attached: false,
            types,
            id: None,
            classes: Vec::new(),
            states: PseudoClasses::empty(),
            matching: Matching::default(),
            stale: Stale::Nothing,
            sheet_styles: None,
            animated: Declarations::new(),
            inline: Declarations::new(),
            styles,
            components: Vec::new(),
            look: Look::default(),
            look_epoch: 0,
            role: Role::empty(),
            declared_size: Size::default(),
            scroll: Pair::default(),
            geometry: None,
            layout: LayoutCache::default(),
            paint: PaintCache::default(),
            extras: None,
        }
    }

    pub fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    pub fn cover(&self) -> Option<NodeId> {
        self.extras.as_ref()?.cover
    }

    pub fn screen_position(&self) -> Option<Offset> {
        self.extras.as_ref()?.screen_position
    }

    pub fn is_scroll_view(&self) -> bool {
        self.role.contains(Role::SCROLL_VIEW)
    }

    pub fn is_container(&self) -> bool {
        let lays_out = !self.children.is_empty() || self.styles.is_set(Property::Layout);
        lays_out && !self.is_scroll_view()
    }

    pub fn is_scrollable(&self) -> bool {
        self.is_scroll_view() || self.is_container()
    }

    /// The scroll position in whole cells.
    pub fn scroll_offset(&self) -> Offset {
        Offset::new(self.scroll.x.round_ties_even() as i32, self.scroll.y.round_ties_even() as i32)
    }

    /// The node whose layout places it.
    pub fn container(&self) -> Option<NodeId> {
        self.geometry.as_ref().map_or(self.parent, |geometry| geometry.container)
    }
}
