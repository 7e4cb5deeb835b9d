//! Renderables in as many columns as fit.

use tuirun_text::Strip;
use tuirun_value::{Described, Result, TypeBuilder, Value};

use crate::fields::{configured, fields};
use crate::{
    Align, Column, Constrain, DescribeRenderable, HorizontalAlign, Options, Pad, Renderable, Table,
};

/// Renderables in as many columns as fit, as `ls` shows files.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Columns {
    pub renderables: Vec<Value>,
    pub padding: Pad,
    pub width: Option<u16>,
    pub expand: bool,
    pub equal: bool,
    pub column_first: bool,
    pub right_to_left: bool,
    pub align: Option<HorizontalAlign>,
    pub title: Value,
}

impl Columns {
    /// Which renderable goes in the `place`th cell, counted along rows of `count` cells.
    fn item_at(&self, place: usize, count: usize) -> usize {
        let (row, column, total) = (place / count, place % count, self.renderables.len());
        if self.column_first {
            column * (total / count) + column.min(total % count) + row
        } else {
            place
        }
    }

    /// How many columns fit in `room`, for renderables of `widths`.
    fn column_count(&self, widths: &[usize], room: usize) -> usize {
        let gap = self.padding.left.max(self.padding.right);
        if let Some(width) = self.width {
            return (room / (usize::from(width) + gap).max(1)).max(1);
        }
        let mut count = widths.len();
        while count > 1
            && let Some(begun) = self.columns_at_overflow(widths, count, gap, room)
        {
            count = begun - 1;
        }
        count.max(1)
    }

    /// How many of `count` columns were begun when they outgrew `room`, if they did.
    fn columns_at_overflow(
        &self,
        widths: &[usize],
        count: usize,
        gap: usize,
        room: usize,
    ) -> Option<usize> {
        let (mut widest, mut total) = (vec![0; count], 0);
        (0..widths.len()).find_map(|place| {
            let growth = widths[self.item_at(place, count)].saturating_sub(widest[place % count]);
            widest[place % count] += growth;
            total += growth;
            let begun = count.min(place + 1);
            (total + gap * (begun - 1) > room).then_some(begun)
        })
    }

    fn cell(&self, item: &Value, widest: usize) -> Value {
        let mut cell = item.clone();
        if self.equal {
            cell = Value::object(Constrain { renderable: cell, width: Some(widest) });
        }
        self.align.map_or(cell.clone(), |align| Value::object(Align::new(cell, align)))
    }
}

impl Renderable for Columns {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let reading = Options { highlight: options.environment.highlight, ..*options };
        let read = |item: &Value| match item.as_str() {
            Some(source) => reading.read(source).map(Value::from),
            None => Ok(item.clone()),
        };
        let items: Vec<Value> = self.renderables.iter().map(read).collect::<Result<_>>()?;
        let widths = items.iter().map(|item| Ok(item.measure(options)?.maximum));
        let mut widths: Vec<usize> = widths.collect::<Result<_>>()?;
        let Some(widest) = widths.iter().copied().max() else { return Ok(Vec::new()) };
        if self.equal {
            widths.fill(widest);
        }
        let count = self.column_count(&widths, options.width);

        let mut grid = Table::grid();
        (grid.padding, grid.expand, grid.title) = (self.padding, self.expand, self.title.clone());
        (0..count).for_each(|_| grid.add_column(Column { width: self.width, ..Column::default() }));
        for start in (0..items.len()).step_by(count) {
            let cell = |place| match place < items.len() {
                true => self.cell(&items[self.item_at(place, count)], widest),
                false => Value::Nil,
            };
            let mut row: Vec<Value> = (start..start + count).map(cell).collect();
            if self.right_to_left {
                row.reverse();
            }
            grid.add_row(row);
        }
        grid.render(options)
    }
}

impl Described for Columns {
    fn describe() -> TypeBuilder<Self> {
        let described =
            TypeBuilder::<Self>::new("Columns", "Renderables in as many columns as fit.")
                .renderable()
                .constructor(
                    "Columns(renderables?: Renderable[], padding?: integer|integer[], *, \
                 width?: integer, expand?: boolean, equal?: boolean, column_first?: boolean, \
                 right_to_left?: boolean, align?: string, title?: string|Text)",
                    |args| configured(Self { padding: Pad::new(0, 1), ..Self::default() }, args),
                )
                .method(
                    "add_renderable(renderable: Renderable)",
                    "Adds one more.",
                    |this, args| {
                        this.renderables.push(args.get("renderable")?);
                        Ok(())
                    },
                );
        fields! { described;
            renderables: "Renderable[]" = "What it shows.",
            padding: "integer|integer[]" = "Blank cells around each.",
            width: "integer?" = "A fixed width for every column.",
            expand: "boolean" = "Whether it fills the width.",
            equal: "boolean" = "Whether each counts as wide as the widest.",
            column_first: "boolean" = "Whether they run down, and then across.",
            right_to_left: "boolean" = "Whether the first column is at the right.",
            align: "string?" = "Where each goes in its column: `left`, `center` or `right`.",
            title: "string|Text?" = "Shown above.",
        }
    }
}
