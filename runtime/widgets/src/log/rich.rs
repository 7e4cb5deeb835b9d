//! RichLog: anything that the console can print, drawn once as it is written.

use std::ops::Range;

use tuirun_console::{Highlighter, Pretty};
use tuirun_core::prelude::*;
use tuirun_core::scroll::{self, Motion};
use tuirun_text::{Dialect, Overflow, RenderOptions, markup};
use tuirun_view::{Axis, Selection};

use super::History;
use crate::containers::ScrollView;

/// One call of `write`.
struct Entry {
    content: Content,
    width: Option<u16>,
    expand: bool,
    shrink: bool,
    scroll_end: Option<bool>,
    animate: bool,
}

pub(crate) struct RichLog {
    history: History<Strip>,
    /// What was written before it had a size; absent from then on.
    waiting: Option<Vec<Entry>>,
    /// Whether it will scroll to the end after the next layout.
    is_following: bool,
    min_width: u16,
    wrap: bool,
    auto_scroll: bool,
    highlight: bool,
    highlighter: Highlighter,
}

impl Default for RichLog {
    fn default() -> Self {
        Self {
            history: History::default(),
            waiting: Some(Vec::new()),
            is_following: false,
            min_width: 78,
            wrap: false,
            auto_scroll: true,
            highlight: false,
            highlighter: Highlighter::default(),
        }
    }
}

impl RichLog {
    fn read(&self, cx: &mut Context, value: &Value) -> Result<Content> {
        let Some(source) = value.as_str() else {
            return Ok(match value.cloned::<Text>() {
                Some(text) => text.into(),
                None if tuirun_console::is_renderable(value) => Content::Renderable(value.clone()),
                None => Content::Renderable(Value::object(Pretty::new(value.clone()))),
            });
        };
        let is_markup: bool = cx.setting(cx.id, "markup");
        let parsed = is_markup.then(|| markup::console(source, Some(Default::default())).ok());
        let mut text = parsed.flatten().unwrap_or_else(|| Text::plain(source));
        if self.highlight {
            cx.lend(|| self.highlighter.highlight(&mut text))?;
        }
        Ok(text.into())
    }

    fn write(&mut self, cx: &mut Context, args: &Args) -> Result {
        let entry = Entry {
            content: self.read(cx, args.value("content"))?,
            width: args.get("width")?,
            expand: args.get_or("expand", false)?,
            shrink: args.get_or("shrink", true)?,
            scroll_end: args.get("scroll_end")?,
            animate: args.get_or("animate", false)?,
        };
        match &mut self.waiting {
            Some(waiting) => waiting.push(entry),
            None => self.add(cx, &entry)?,
        }
        Ok(())
    }

    fn width_of(&self, cx: &mut Context, entry: &Entry) -> Result<usize> {
        if let Some(width) = entry.width {
            return Ok(width.into());
        }
        let (wanted, room) =
            (entry.content.natural_width(cx)?, cx.view.scrollable_size(cx.id).width);
        let fills = if wanted < room { entry.expand } else { entry.shrink };
        Ok(if fills { room } else { wanted }.max(self.min_width.into()) as usize)
    }

    fn text_lines(&self, cx: &Context, text: &Text, width: usize) -> Vec<Strip> {
        let overflow = if self.wrap { Overflow::Fold } else { Overflow::Ignore };
        text.render(&RenderOptions {
            justify: text.justify.unwrap_or_default(),
            overflow: text.overflow.unwrap_or(overflow),
            no_wrap: text.no_wrap.unwrap_or(!self.wrap),
            resolver: &cx.view.style_names(cx.id),
            dialect: Dialect::Console,
            ..RenderOptions::new(width)
        })
    }

    fn add(&mut self, cx: &mut Context, entry: &Entry) -> Result {
        let width = self.width_of(cx, entry)?;
        let mut lines = match &entry.content {
            Content::Text(text) => self.text_lines(cx, text, width),
            renderable => renderable.lines(cx, width as i32, &Style::NONE)?,
        };
        if lines.is_empty() {
            lines.push(Strip::blank(width, Style::NONE));
        }
        for line in lines {
            let width = line.width();
            self.history.push(line, width);
        }
        self.history.show(cx, self.history.lines.len());
        if entry.scroll_end.unwrap_or(self.auto_scroll) {
            self.follow(cx, entry.animate);
        }
        Ok(())
    }

    /// Scrolls after layout, since a wide line may bring a scrollbar that moves the end.
    fn follow(&mut self, cx: &mut Context, animate: bool) {
        if std::mem::replace(&mut self.is_following, true) {
            return;
        }
        cx.after_refresh(move |cx| {
            if !scroll::is_grabbed(cx, cx.id, Axis::Vertical) {
                let motion = Motion { animate, ..Motion::INSTANT };
                scroll::to(cx.ui, cx.id, None, Some(f64::MAX), motion);
            }
            cx.this(|this: &mut Self, _| {
                this.is_following = false;
                Ok(())
            })
        });
    }
}

impl Widget for RichLog {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("RichLog", "Shows text, data and renderables as they are written.")
            .base::<ScrollView>()
            .example(r#"ui.RichLog { markup = true }:write("[bold green]passed[/] 12 tests")"#)
            .css(include_str!("rich.tcss"))
            .preset("markup", false)
            .default_constructor(
                "RichLog(*, max_lines?: integer, min_width?: integer, wrap?: boolean, \
                 highlight?: boolean, markup?: boolean, auto_scroll?: boolean)",
            )
            .field("auto_scroll: boolean", "Whether it follows what is written.", |this| {
                &mut this.auto_scroll
            })
            .field("max_lines: integer?", "How many of the latest lines it keeps.", |this| {
                &mut this.history.max_lines
            })
            .field("min_width: integer", "The least width that content is drawn in.", |this| {
                &mut this.min_width
            })
            .field("wrap: boolean", "Whether long text is wrapped.", |this| &mut this.wrap)
            .field("highlight: boolean", "Whether its `highlighter` styles strings.", |this| {
                &mut this.highlight
            })
            .field(
                "highlighter: RegexHighlighter|fun(text: Text)",
                "What picks out numbers, strings and the like.",
                |this| &mut this.highlighter,
            )
            .getter("lines: Strip[]", "A copy of its lines.", |this, _| {
                Value::list(this.history.lines.iter().cloned())
            })
            .method(
                "write(content: any, width?: integer, expand?: boolean, shrink?: boolean, \
                 scroll_end?: boolean, animate?: boolean): self",
                "Adds a string, a renderable, or other data pretty-printed. Without a `width`, \
                 `expand` and `shrink` let it take the log's own.",
                Self::write,
            )
            .method("clear(): self", "Removes every line.", |this, cx, _| {
                this.waiting.iter_mut().for_each(Vec::clear);
                this.history.clear(cx);
                Ok(())
            })
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::RESIZE) && cx.size().width > 0 {
            let waiting = self.waiting.take().unwrap_or_default();
            waiting.iter().try_for_each(|entry| self.add(cx, entry))?;
        }
        Ok(())
    }

    fn draw(
        &mut self,
        cx: &mut Context,
        size: Size,
        rows: Range<i32>,
    ) -> Result<Option<Vec<Strip>>> {
        let paint = |_: &mut Context, index: usize, base: &Style| {
            Ok(self.history.lines[index].clone().restyle(|own| (base + own).flattened()))
        };
        self.history.draw(cx, size, rows, paint).map(Some)
    }

    fn content_width(&mut self, _: &mut Context, container: Size) -> Option<i32> {
        self.waiting.is_some().then_some(container.width)
    }

    fn selected_text(&mut self, _: &mut Context, selection: Selection) -> Option<String> {
        Some(self.history.selected_text(selection, |index| self.history.lines[index].text()))
    }
}
