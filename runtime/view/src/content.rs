//! Measuring and drawing a [`Text`] as a node's content, by the node's styles.

use tuirun_css::values::{TextAlign, TextOverflow, TextWrap};
use tuirun_css::{Name, Styles};
use tuirun_text::{Justify, Overflow, RenderOptions, Strip, Style, StyleResolver, Text};
use tuirun_value::NodeId;

use crate::{Drawn, View};

/// What `$variable` and `.component-class` mean in the markup of one node.
pub struct StyleNames<'a> {
    view: &'a View,
    id: NodeId,
}

impl StyleResolver for StyleNames<'_> {
    fn variable(&self, name: &str) -> Option<String> {
        self.view.stylesheet().variables().get(name).map(str::to_owned)
    }

    fn named(&self, name: &str) -> Option<Style> {
        let class = Name::new(name.strip_prefix('.')?);
        let styles = self.view.stylesheet().cascade_component(self.view.element(self.id)?, class);
        let own = self.view.nodes.get(self.id)?.look;
        let inherited = crate::Look { background: own.background, ..crate::Look::default() };
        let style = inherited.child(&styles).style();
        Some(Style { bg: style.bg.filter(|_| !styles.background.is_transparent()), ..style })
    }
}

pub(crate) fn options(styles: &Styles, width: i32) -> RenderOptions<'static> {
    RenderOptions {
        justify: match styles.text_align {
            TextAlign::Start | TextAlign::Left => Justify::Left,
            TextAlign::Center => Justify::Center,
            TextAlign::End | TextAlign::Right => Justify::Right,
            TextAlign::Justify => Justify::Full,
        },
        overflow: match styles.text_overflow {
            TextOverflow::Fold => Overflow::Fold,
            TextOverflow::Clip => Overflow::Crop,
            TextOverflow::Ellipsis => Overflow::Ellipsis,
        },
        no_wrap: styles.text_wrap == TextWrap::NoWrap,
        line_pad: styles.line_pad.max(0) as usize,
        ..RenderOptions::new(width.max(0) as usize)
    }
}

fn saturated(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

impl View {
    /// Gives meaning to the names in markup that `id` draws.
    pub fn style_names(&self, id: NodeId) -> StyleNames<'_> {
        StyleNames { view: self, id }
    }

    /// The width that `text` would like as the content of `id`.
    pub fn text_width(&mut self, id: NodeId, text: &Text) -> i32 {
        saturated(text.width()).saturating_add(self.styles(id).line_pad.saturating_mul(2))
    }

    /// The height of `text` as the content of `id`, at `width`.
    pub fn text_height(&mut self, id: NodeId, text: &Text, width: i32) -> i32 {
        if width <= 0 { 0 } else { saturated(text.height(&options(self.styles(id), width))) }
    }

    /// `text` as the whole content of `id`, at `width`, with its selection.
    pub fn draw_text(&mut self, id: NodeId, text: &Text, width: i32) -> Drawn {
        let base = self.visual_style(id);
        let Some(selection) = self.selection(id) else {
            return Drawn::Whole(self.render_text(id, text, width, &base));
        };
        let mut text = text.clone();
        text.stylize(self.selection_style(id), selection.bytes_in(text.as_str()));
        Drawn::Whole(self.render_text(id, &text, width, &base))
    }

    /// The lines of `text` over `base`, wrapped and aligned by the styles of `id`.
    pub fn render_text(&mut self, id: NodeId, text: &Text, width: i32, base: &Style) -> Vec<Strip> {
        let options = options(self.styles(id), width);
        text.render(&RenderOptions { base, resolver: &self.style_names(id), ..options })
    }
}
