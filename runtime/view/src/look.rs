//! The colours and text style that a node inherits, and those of its component classes.

use tuirun_css::values::TextStyle;
use tuirun_css::{Property, Styles};
use tuirun_text::{Color, ColorKind, Style};
use tuirun_value::NodeId;

use crate::View;

/// What a node's own styles and its ancestors' add up to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    /// The background of its parent.
    pub behind: Color,
    /// Its own background, mixed with those behind it.
    pub background: Color,
    /// The colour of its text, which may be translucent.
    pub color: Color,
    /// Its text attributes.
    pub text_style: TextStyle,
    /// Its opacity times that of every ancestor.
    pub opacity: f32,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            behind: Color::TRANSPARENT,
            background: Color::TRANSPARENT,
            color: Color::WHITE.with_alpha(0.0),
            text_style: TextStyle::NONE,
            opacity: 1.0,
        }
    }
}

impl Look {
    /// The look of a child that has `styles`.
    pub fn child(&self, styles: &Styles) -> Self {
        let opacity = self.opacity * styles.opacity;
        let own = styles.background.tint(styles.background_tint);
        let color = match styles.color {
            _ if !styles.is_set(Property::Color) => self.color,
            auto if auto.kind == ColorKind::Auto => {
                self.background.under(own).contrast_text(auto.a)
            }
            color => color,
        };
        let (below, above) = (self.text_style, styles.text_style);
        Self {
            behind: self.background,
            background: self.background.under(own.multiply_alpha(opacity)),
            color,
            text_style: TextStyle {
                on: (below.on - above.off) | above.on,
                off: (below.off - above.on) | above.off,
            },
            opacity,
        }
    }

    /// As a style whose text colour keeps its alpha, to mix with whatever it ends up on.
    pub fn style(&self) -> Style {
        let seen = |color: Color| (!color.is_transparent()).then_some(color);
        let bg = seen(self.background);
        // Transparent text is hidden; with no colour at all the terminal would show it in its own.
        Style { fg: seen(self.color).or(bg), bg, ..self.text_style.to_style() }
    }

    /// As a style whose text colour is already mixed with the background.
    pub fn flat_style(&self) -> Style {
        let style = self.style();
        Style { fg: style.fg.map(|_| self.background.under(self.color)), ..style }
    }
}

impl View {
    /// The inherited colours and text style of `id`.
    pub fn look(&mut self, id: NodeId) -> Look {
        self.restyle();
        self.current_look(id)
    }

    /// Looks are worked out only when wanted, so a change high up costs what is in view.
    pub(crate) fn current_look(&mut self, id: NodeId) -> Look {
        let epoch = self.style.look_epoch + 1;
        let parent = match self.nodes.get(id) {
            Some(node) if node.look_epoch == epoch => return node.look,
            Some(node) => node.parent,
            None => return Look::default(),
        };
        let inherited = parent.map(|parent| self.current_look(parent)).unwrap_or_default();
        let node = &mut self.nodes[id];
        let look = inherited.child(&node.styles);
        node.look_epoch = epoch;
        if std::mem::replace(&mut node.look, look) != look {
            node.paint.forget();
        }
        look
    }

    /// The style that the text of `id` is drawn in: Textual's `visual_style`.
    pub fn visual_style(&mut self, id: NodeId) -> Style {
        self.look(id).style()
    }

    /// The same with opaque colours: Textual's `rich_style`.
    pub fn flat_style(&mut self, id: NodeId) -> Style {
        self.look(id).flat_style()
    }

    /// The look of `id` with the component classes `names` laid over it in turn.
    pub fn component_look(&mut self, id: NodeId, names: &[&str]) -> Look {
        let own = self.look(id);
        names.iter().fold(own, |look, name| look.child(&self.component_styles(id, name)))
    }

    /// The whole style of component classes, with opaque colours: `get_component_rich_style`.
    /// Where two of `names` set a property, the later one wins.
    pub fn component_style(&mut self, id: NodeId, names: &[&str]) -> Style {
        let styles = self.merged_components(id, names);
        let mut look = self.look(id).child(&styles);
        look.color = look.color.multiply_alpha(styles.text_opacity);
        look.flat_style()
    }

    /// Only what component classes themselves set, with opaque colours: `partial=True`.
    pub fn partial_component_style(&mut self, id: NodeId, names: &[&str]) -> Style {
        let styles = self.merged_components(id, names);
        let own = |property, color: Color| {
            (styles.is_set(property) && !color.is_transparent()).then(|| color.with_alpha(1.0))
        };
        let color = match styles.color.kind {
            ColorKind::Auto => self.look(id).child(&styles).color,
            _ => styles.color,
        };
        let (fg, bg) = (own(Property::Color, color), own(Property::Background, styles.background));
        Style { fg, bg, ..styles.text_style.to_style() }
    }
}
