//! The column of line numbers.

use tuirun_text::{Attributes, Color, ColorSystem, Strip, Style};

use super::Syntax;
use crate::Options;

const POINTER: &str = "❱ ";

pub(super) struct Gutter<'a> {
    /// Nothing without line numbers.
    width: usize,
    marked_lines: &'a [usize],
    background: Style,
    number: Style,
    marked_number: Style,
}

impl<'a> Gutter<'a> {
    pub fn new(syntax: &'a Syntax, options: &Options) -> Self {
        let base = if syntax.is_transparent() { Style::NONE } else { syntax.base_style() };
        let can_blend = matches!(
            options.environment.color_system,
            Some(ColorSystem::EightBit | ColorSystem::TrueColor)
        );
        let (number, marked_number) = match (base.bg, base.fg) {
            (Some(bg), Some(fg)) if can_blend && !bg.is_ansi() && !fg.is_ansi() => (
                base.clone().with_fg(bg.blend(fg, 0.3)),
                base.clone().with_fg(bg.blend(fg, 0.9)).with(Attributes::BOLD),
            ),
            (Some(_), _) if can_blend => {
                (base.background_only(), base.background_only().with(Attributes::BOLD))
            }
            _ => (base.clone().with(Attributes::DIM), base.clone()),
        };
        let marked_lines = &syntax.highlight_lines;
        Self { width: Self::width(syntax), marked_lines, background: base, number, marked_number }
    }

    /// The cells for the pointer, the highest number and a space.
    pub fn width(syntax: &Syntax) -> usize {
        let last = || syntax.start_line as usize + syntax.code.matches('\n').count();
        if syntax.line_numbers { last().to_string().len() + 3 } else { 0 }
    }

    /// What stands before the row that starts line `number`, or before one that carries a line on.
    pub fn beside(&self, number: Option<usize>) -> Strip {
        let Some(number) = number.filter(|_| self.width > 0) else {
            return Strip::blank(self.width, self.background.clone());
        };
        let (mut strip, style) = match self.marked_lines.contains(&number) {
            true => (
                Strip::styled(POINTER, Style::NONE.with_fg(Color::indexed(1))),
                &self.marked_number,
            ),
            false => (Strip::blank(2, self.marked_number.clone()), &self.number),
        };
        strip.push_str(&format!("{number:>digits$} ", digits = self.width - 3), style);
        strip
    }
}
