//! Measuring and drawing a [`Text`] as a node's content, by the node's styles.

use tuirun_css::values::{TextAlign, TextOverflow, TextWrap};
use tuirun_css::{Name, Property, Styles};
use tuirun_text::{Color, Justify, Overflow, RenderOptions, Strip, Style, StyleResolver, Text};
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
        let cascade =
            |id| Some(self.view.stylesheet().cascade_component(self.view.element(id)?, class));
        let says = [Property::Color, Property::Background, Property::TextStyle];
        let mut nearest = self.view.lineage(self.id).filter_map(cascade);
        let Some(styles) = nearest.find(|styles| says.iter().any(|it| styles.is_set(*it))) else {
            return Some(Style::NONE);
        };
        let color = styles.color.multiply_alpha(styles.text_opacity);
        // As in Textual, a translucent background is fainter within text than on a widget.
        let bg = match styles.background.tint(styles.background_tint) {
            solid if solid.a >= 1.0 => solid,
            wash => Color::TRANSPARENT.blend(wash, 1.0 - wash.a),
        };
        Some(Style {
            fg: styles.is_set(Property::Color).then_some(color),
            bg: Some(bg).filter(|bg| !bg.is_transparent()),
            ..styles.text_style.to_style()
        })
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
