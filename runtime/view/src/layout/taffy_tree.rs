//! One container and its items, as taffy's algorithms see a tree.

use taffy::{
    AvailableSpace, Display, Layout, LayoutFlexboxContainer, LayoutGridContainer, LayoutInput,
    LayoutOutput, LayoutPartialTree, NodeId, RunMode, Size, SizingMode, Style, TraversePartialTree,
};

/// Gives the size of the item at an index, from those of its lengths that are known.
pub(super) type Measure<'a> = &'a mut dyn FnMut(usize, Size<Option<f32>>) -> Size<f32>;

/// Lays out `items` in a grid or flex `container`, unrounded. An unknown length fits the items.
pub(super) fn solve(
    container: Style,
    mut items: Vec<Style>,
    size: Size<Option<f32>>,
    measure: Measure,
) -> Vec<Layout> {
    let (root, display) = (NodeId::from(items.len()), container.display);
    let layouts = vec![Layout::new(); items.len()];
    items.push(container);
    let mut tree = Tree { styles: items, layouts, measure };
    let inputs = LayoutInput {
        run_mode: RunMode::PerformLayout,
        sizing_mode: SizingMode::InherentSize,
        known_dimensions: size,
        parent_size: size,
        available_space: size
            .map(|it| it.map_or(AvailableSpace::MaxContent, AvailableSpace::Definite)),
        ..LayoutInput::HIDDEN
    };
    if display == Display::Grid {
        taffy::compute_grid_layout(&mut tree, root, inputs);
    } else {
        taffy::compute_flexbox_layout(&mut tree, root, inputs);
    }
    tree.layouts
}

/// The cell that an edge from taffy falls in. Taffy's own rounding is not Textual's.
pub(super) fn floor(edge: f64) -> i32 {
    (edge + 1e-3).floor() as i32
}

/// Nodes are indices: the items, and then the container.
struct Tree<'a> {
    styles: Vec<Style>,
    layouts: Vec<Layout>,
    measure: Measure<'a>,
}

impl Tree<'_> {
    fn style(&self, node: NodeId) -> &Style {
        &self.styles[usize::from(node)]
    }
}

impl TraversePartialTree for Tree<'_> {
    type ChildIter<'a>
        = std::iter::Map<std::ops::Range<usize>, fn(usize) -> NodeId>
    where
        Self: 'a;

    fn child_ids(&self, parent: NodeId) -> Self::ChildIter<'_> {
        (0..self.child_count(parent)).map(NodeId::from)
    }

    fn child_count(&self, parent: NodeId) -> usize {
        if usize::from(parent) == self.layouts.len() { self.layouts.len() } else { 0 }
    }

    fn get_child_id(&self, _: NodeId, index: usize) -> NodeId {
        NodeId::from(index)
    }
}

impl LayoutPartialTree for Tree<'_> {
    type CoreContainerStyle<'a>
        = &'a Style
    where
        Self: 'a;
    type CustomIdent = String;

    fn get_core_container_style(&self, node: NodeId) -> &Style {
        self.style(node)
    }

    fn set_unrounded_layout(&mut self, node: NodeId, layout: &Layout) {
        if let Some(slot) = self.layouts.get_mut(usize::from(node)) {
            *slot = *layout;
        }
    }

    fn compute_child_layout(&mut self, node: NodeId, inputs: LayoutInput) -> LayoutOutput {
        let index = usize::from(node);
        let measure = |_, _| (self.measure)(index, inputs.known_dimensions);
        taffy::compute_leaf_layout(inputs, &self.styles[index], |_, _| 0.0, measure)
    }
}

/// Both algorithms ask for the same styles, each through a trait of its own.
macro_rules! container {
    ($trait:ident, $container:ident, $item:ident, $get_container:ident, $get_item:ident) => {
        impl $trait for Tree<'_> {
            type $container<'a>
                = &'a Style
            where
                Self: 'a;
            type $item<'a>
                = &'a Style
            where
                Self: 'a;

            fn $get_container(&self, node: NodeId) -> &Style {
                self.style(node)
            }

            fn $get_item(&self, node: NodeId) -> &Style {
                self.style(node)
            }
        }
    };
}

container!(
    LayoutFlexboxContainer,
    FlexboxContainerStyle,
    FlexboxItemStyle,
    get_flexbox_container_style,
    get_flexbox_child_style
);
container!(
    LayoutGridContainer,
    GridContainerStyle,
    GridItemStyle,
    get_grid_container_style,
    get_grid_child_style
);
