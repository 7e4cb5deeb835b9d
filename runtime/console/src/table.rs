//! Rows and columns of renderables.

mod draw;
mod grid;
pub(crate) mod remembered;
mod script;
mod widths;

use tuirun_text::{Justify, Overflow, Strip, StyleSpec};
use tuirun_value::{Result, Shared, Value};

use self::grid::Grid;
use crate::{BoxGlyphs, Measurement, Options, Pad, Renderable, VerticalAlign};

/// How one column of a table looks. Its widths leave the padding out.
#[derive(Clone)]
#[allow(missing_docs)]
pub struct Column {
    pub header: Value,
    pub footer: Value,
    pub header_style: StyleSpec,
    pub footer_style: StyleSpec,
    pub style: StyleSpec,
    pub justify: Justify,
    pub vertical: VerticalAlign,
    pub overflow: Overflow,
    pub width: Option<u16>,
    pub min_width: Option<u16>,
    pub max_width: Option<u16>,
    /// Its share of the spare width in a table that expands.
    pub ratio: Option<u16>,
    pub no_wrap: bool,
    pub highlight: bool,
}

impl Default for Column {
    fn default() -> Self {
        Self {
            header: Value::Nil,
            footer: Value::Nil,
            header_style: StyleSpec::NONE,
            footer_style: StyleSpec::NONE,
            style: StyleSpec::NONE,
            justify: Justify::Left,
            vertical: VerticalAlign::Top,
            overflow: Overflow::Ellipsis,
            width: None,
            min_width: None,
            max_width: None,
            ratio: None,
            no_wrap: false,
            highlight: false,
        }
    }
}

/// One row of a table. Cells that it lacks are empty.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Row {
    pub cells: Vec<Value>,
    pub style: StyleSpec,
    /// Whether a line is drawn below it.
    pub end_section: bool,
}

/// Rows and columns of renderables. The default is bare; see [`Table::new`] and [`Table::grid`].
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Table {
    pub columns: Vec<Shared<Column>>,
    pub rows: Vec<Row>,
    pub title: Value,
    pub caption: Value,
    pub width: Option<u16>,
    pub min_width: Option<u16>,
    pub glyphs: Option<BoxGlyphs>,
    pub padding: Pad,
    pub collapse_padding: bool,
    pub pad_edge: bool,
    pub expand: bool,
    pub show_header: bool,
    pub show_footer: bool,
    pub show_edge: bool,
    pub show_lines: bool,
    pub leading: u8,
    pub style: StyleSpec,
    pub row_styles: Vec<StyleSpec>,
    pub header_style: StyleSpec,
    pub footer_style: StyleSpec,
    pub border_style: StyleSpec,
    pub title_style: Option<StyleSpec>,
    pub caption_style: Option<StyleSpec>,
    pub title_justify: Justify,
    pub caption_justify: Justify,
    pub highlight: bool,
}

impl Table {
    /// A table with a header and borders.
    pub fn new() -> Self {
        Self {
            glyphs: BoxGlyphs::named("heavy_head"),
            padding: Pad::new(0, 1),
            collapse_padding: false,
            pad_edge: true,
            show_header: true,
            show_edge: true,
            ..Self::grid()
        }
    }

    /// A table with no header, borders or padding, for laying things out.
    pub fn grid() -> Self {
        Self {
            collapse_padding: true,
            header_style: StyleSpec::console("table.header"),
            footer_style: StyleSpec::console("table.footer"),
            title_justify: Justify::Center,
            caption_justify: Justify::Center,
            ..Self::default()
        }
    }

    /// Adds a column at the right.
    pub fn add_column(&mut self, column: Column) {
        self.columns.push(Shared::new(column));
    }

    /// Adds a row, and columns for any cells that have none.
    pub fn add_row(&mut self, cells: Vec<Value>) {
        self.push_row(Row { cells, ..Row::default() });
    }

    /// [`Table::add_row`] for a row with options.
    pub fn push_row(&mut self, row: Row) {
        while self.columns.len() < row.cells.len() {
            self.add_column(self.plain_column());
        }
        self.rows.push(row);
    }

    fn plain_column(&self) -> Column {
        Column { highlight: self.highlight, ..Column::default() }
    }
}

impl Renderable for Table {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        if self.columns.is_empty() {
            return Ok(vec![Strip::default()]);
        }
        let grid = Grid::new(self, options)?;
        grid.draw(&grid.column_widths()?)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        let grid = Grid::new(self, options)?;
        let room = grid.column_widths()?.iter().sum();
        let columns = grid.measure_columns(|_| room)?;
        let minimum = columns.iter().map(|it| it.minimum).sum::<usize>() + grid.border_width();
        let natural = columns.iter().map(|it| it.maximum).sum::<usize>() + grid.border_width();
        let measurement = Measurement::new(minimum, self.width.map_or(natural, usize::from));
        Ok(measurement.at_least(self.min_width.unwrap_or(0).into()))
    }
}
