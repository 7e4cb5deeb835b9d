//! What layout and painting ask of the widgets.

use std::ops::Range;

use tuirun_text::{Size, Strip};
use tuirun_value::NodeId;

use crate::View;

/// The owner of a [`View`] and of the widgets behind its nodes.
///
/// No borrow of the view is held across these calls, so they may read it and mark it dirty.
/// Answers are remembered until [`View::refresh`] or [`View::refresh_layout`].
pub trait Host {
    /// The tree.
    fn view(&mut self) -> &mut View;

    /// The width that the content of `id` would like. `None` leaves it to the node's children, or
    /// to the virtual size of a scroll view.
    fn content_width(&mut self, id: NodeId, container: Size, viewport: Size) -> Option<i32>;

    /// The height of the content of `id` at `width`. `None` is as for [`Host::content_width`].
    fn content_height(
        &mut self,
        id: NodeId,
        container: Size,
        viewport: Size,
        width: i32,
    ) -> Option<i32>;

    /// The content of `id` in a box of `size`, of which only `rows` are needed.
    fn draw(&mut self, id: NodeId, size: Size, rows: Range<i32>) -> Drawn;
}

/// A node's content. Lines are cropped or filled to the box, over the node's own style.
#[derive(Clone, Debug, Default)]
pub enum Drawn {
    /// Only its background, as for a container.
    #[default]
    Nothing,
    /// All of it from the top, to be placed by `content-align`.
    Whole(Vec<Strip>),
    /// Just the rows that were asked for.
    Rows(Vec<Strip>),
}
