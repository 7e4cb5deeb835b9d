//! What a native widget is.

use std::any::Any;
use std::ops::Range;

use tuirun_text::input::Key;
use tuirun_text::{Offset, Size, Strip};
use tuirun_value::{NodeId, Result, Value};

use tuirun_view::Selection;

use crate::{Content, Context, Describe, Description, Message, description};

/// Whether an action may run now.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ActionState {
    /// It may.
    #[default]
    Enabled,
    /// It may not, and its key is shown greyed.
    Greyed,
    /// It may not, and its key is not shown.
    Hidden,
}

/// The state and behaviour of one kind of widget.
///
/// A widget that extends another holds it and gives it from [`Widget::base`]. Every other method
/// then falls back to the base's.
pub trait Widget: Any {
    /// Its name, stylesheet, bindings, properties, methods and messages. Called once.
    fn describe() -> Describe<Self>
    where
        Self: Sized;

    /// Its finished description.
    fn class() -> &'static Description
    where
        Self: Sized,
    {
        description::registered::<Self>()
    }

    /// The widget that it extends.
    fn base(&mut self) -> Option<&mut dyn Widget> {
        None
    }

    /// Makes its children, which come after those given to its constructor.
    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        self.base().map_or(Ok(Vec::new()), |base| base.compose(cx))
    }

    /// Handles a message that was posted to it or has bubbled up. The base's handler runs next,
    /// unless the default is prevented.
    fn handle(&mut self, _cx: &mut Context, _message: &mut Message) -> Result {
        Ok(())
    }

    /// What it shows, to be wrapped, aligned and measured for it.
    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        self.base().map_or(Ok(None), |base| base.render(cx))
    }

    /// Draws `rows` of a content box of `size` by itself, in place of [`Widget::render`].
    /// A scroll view adds its own scroll offset.
    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        self.base().map_or(Ok(None), |base| base.draw(cx, size, rows))
    }

    /// What `width: auto` comes to, if not the width of what it renders or holds.
    fn content_width(&mut self, cx: &mut Context, container: Size) -> Option<i32> {
        self.base()?.content_width(cx, container)
    }

    /// What `height: auto` comes to at `width`, if not the height of what it renders or holds.
    fn content_height(&mut self, cx: &mut Context, container: Size, width: i32) -> Option<i32> {
        self.base()?.content_height(cx, container, width)
    }

    /// Whether one of its actions may run now.
    fn check_action(&mut self, cx: &mut Context, action: &str, arguments: &[Value]) -> ActionState {
        self.base().map(|base| base.check_action(cx, action, arguments)).unwrap_or_default()
    }

    /// Whether it takes `key` as typing while focused, which hides the bindings above it.
    fn consumes_key(&mut self, cx: &mut Context, key: &Key) -> bool {
        self.base().is_some_and(|base| base.consumes_key(cx, key))
    }

    /// The text of a `selection` made with the mouse, if it draws by rows. A scroll view's selection
    /// is in the lines and cells of its virtual size, and [`View::selection`](tuirun_view::View::selection) gives it.
    fn selected_text(&mut self, cx: &mut Context, selection: Selection) -> Option<String> {
        self.base()?.selected_text(cx, selection)
    }

    /// Where its caret is in its content box, for the terminal's own cursor.
    fn caret(&mut self, cx: &mut Context) -> Option<Offset> {
        self.base()?.caret(cx)
    }
}
