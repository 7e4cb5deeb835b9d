//! A terminal's palette, as scripts name or spell one.

use tuirun_text::{Color, Palette};

use crate::{Result, Table, Value};

impl Value {
    /// The palette that this string names, or that this list of colours (with `foreground` and
    /// `background`) makes of `default`. `nil` is `default` itself.
    pub fn to_palette(&self, default: Palette) -> Result<Palette> {
        let named = [
            ("default", &Palette::DEFAULT),
            ("svg_export", &Palette::SVG_EXPORT),
            ("monokai", &Palette::MONOKAI),
            ("dimmed_monokai", &Palette::DIMMED_MONOKAI),
            ("night_owlish", &Palette::NIGHT_OWLISH),
            ("alabaster", &Palette::ALABASTER),
        ];
        match self {
            Self::Nil => Ok(default),
            Self::Table(table) => own_palette(table, default),
            _ => self.one_of(&named).cloned(),
        }
    }
}

fn own_palette(table: &Table, mut palette: Palette) -> Result<Palette> {
    let hex = |color: Color| u32::from_be_bytes([0, color.r, color.g, color.b]);
    palette.background = table.field::<Option<_>>("background")?.map_or(palette.background, hex);
    palette.foreground = table.field::<Option<_>>("foreground")?.map_or(palette.foreground, hex);
    let colors: Vec<Color> = Value::from(table.clone()).to()?;
    palette.ansi.iter_mut().zip(colors.into_iter().cycle()).for_each(|(slot, it)| *slot = hex(it));
    Ok(palette)
}
