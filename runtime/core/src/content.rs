//! What a widget shows: text, or anything that the console can print.

use std::rc::Rc;

use tuirun_text::{Size, Strip, Style, Text};
use tuirun_value::{FromValue, Result, Value};
use tuirun_view::Drawn;

use crate::Context;

/// A renderable in a larger widget keeps its own height. One that fills its room, as a Panel does,
/// is drawn whole.
const MOST_FILLED_CELLS: usize = 1 << 24;

/// What a widget shows. Cloning it is cheap.
#[derive(Clone, Debug)]
pub enum Content {
    /// Text, which follows the widget's text styles.
    Text(Rc<Text>),
    /// A table, a panel or the like, which lays itself out.
    Renderable(Value),
}

impl Default for Content {
    fn default() -> Self {
        Text::default().into()
    }
}

impl From<Text> for Content {
    fn from(text: Text) -> Self {
        Self::Text(Rc::new(text))
    }
}

/// A string is markup.
impl FromValue for Content {
    fn from_value(value: &Value) -> Result<Self> {
        Ok(Self::new(value, true))
    }
}

fn cells(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

impl Content {
    /// `value` as content. A string is markup if `markup`, and else stays as it is.
    pub fn new(value: &Value, markup: bool) -> Self {
        if tuirun_console::is_renderable(value) {
            Self::Renderable(value.clone())
        } else if markup {
            value.to_markup_text().into()
        } else {
            value.to_plain_text().into()
        }
    }

    /// The width that it would like in the widget of `cx`, given `available` cells.
    pub fn width(&self, cx: &mut Context, available: i32) -> Result<i32> {
        match self {
            Self::Text(text) => Ok(cx.ui.view.text_width(cx.id, text)),
            Self::Renderable(value) => {
                let measured =
                    cx.lend(|| tuirun_console::measure(value, available.max(0) as usize))?;
                Ok(cells(measured.maximum))
            }
        }
    }

    /// The width that it would like where it can be scrolled sideways: at most that of the
    /// terminal, or of a usual one if that is wider.
    pub fn natural_width(&self, cx: &mut Context) -> Result<i32> {
        const USUAL_TERMINAL: i32 = 80;
        let available = cx.view.viewport().width.max(USUAL_TERMINAL);
        Ok(self.width(cx, available)?.min(available))
    }

    /// Its height at `width` in the widget of `cx`.
    pub fn height(&self, cx: &mut Context, width: i32) -> Result<i32> {
        match self {
            Self::Text(text) => Ok(cx.ui.view.text_height(cx.id, text, width)),
            Self::Renderable(_) => Ok(cells(self.lines(cx, width, &Style::NONE)?.len())),
        }
    }

    /// Its lines at `width` over `base`, wrapped and aligned by the styles of the widget of `cx`.
    pub fn lines(&self, cx: &mut Context, width: i32, base: &Style) -> Result<Vec<Strip>> {
        match self {
            Self::Text(text) => Ok(cx.ui.view.render_text(cx.id, text, width, base)),
            Self::Renderable(value) => {
                cx.lend(|| tuirun_console::render(value, width.max(0) as usize, None, base))
            }
        }
    }

    /// It as the whole content of the widget of `cx`.
    pub(crate) fn draw(&self, cx: &mut Context, size: Size) -> Result<Drawn> {
        match self {
            Self::Text(text) => Ok(cx.ui.view.draw_text(cx.id, text, size.width)),
            Self::Renderable(value) => {
                let (width, height) = (size.width.max(0) as usize, size.height.max(0) as usize);
                let height = (width.saturating_mul(height) <= MOST_FILLED_CELLS).then_some(height);
                let base = cx.style();
                cx.lend(|| tuirun_console::render(value, width, height, &base)).map(Drawn::Whole)
            }
        }
    }
}

impl From<Content> for Value {
    fn from(content: Content) -> Self {
        match content {
            Content::Text(text) => Rc::unwrap_or_clone(text).into(),
            Content::Renderable(value) => value,
        }
    }
}
