//! Adding, changing and removing rows.

use tuirun_core::prelude::*;
use tuirun_core::scroll;
use tuirun_text::CompactString;
use tuirun_value::{Signature, Table};
use tuirun_view::Axis;

use super::DataTable;
use super::coordinate::{Coordinate, Key};
use super::rows::{Rows, no_such_row};
use super::sizing::FORMATTED_SAMPLE;
use super::store::{RowOptions, Store, generated_key};

const ADD_ROW: &str =
    "add_row(*cells: any, height?: integer|false, key?: string, label?: string|Text): string";

fn row_options(args: &Args) -> Result<RowOptions> {
    let label = args.value("label");
    Ok(RowOptions {
        height: args.get_or("height", Some(1))?,
        key: args.get::<Option<Key>>("key")?.map(|key| key.0),
        label: label.is_truthy().then(|| Box::new(label.to_plain_text())),
    })
}

impl DataTable {
    fn push_row(&mut self, cx: &mut Context, cells: &mut [Value], options: RowOptions) -> Result {
        if cells.len() > self.columns.len() {
            let (cells, columns) = (cells.len(), self.columns.len());
            bail!(
                "has more cells ({cells}) than the table has columns ({columns}); add those first"
            );
        }
        let store = self.rows.store()?;
        let (height, is_sampled) = (options.height, store.row_count() < FORMATTED_SAMPLE);
        for (column, value) in self.columns.iter_mut().zip(&*cells) {
            if is_sampled || column.format.is_none() {
                column.fit(cx, value, height)?;
            }
        }
        self.label_width = self.label_width.max(options.label.as_deref().map(Text::width));
        let slot = store.push(cells, options)?;
        self.review_row(cx, slot)
    }

    /// Brings the height of a row, and whether it shows, in line with its cells.
    fn review_row(&mut self, cx: &mut Context, slot: usize) -> Result {
        let store = self.rows.store()?;
        if let Some(filter) = &self.filter {
            store.set_shown(slot, filter.admits(cx, store, slot)?);
        }
        if store.row(slot).has_auto_height {
            let edges = self.geometry(cx).edges;
            self.fit_height(cx, slot, &edges)?;
        }
        Ok(())
    }

    /// Runs `push`, and gives the first slot that it filled. If it fails, no row is added.
    fn append(
        &mut self,
        cx: &mut Context,
        push: impl FnOnce(&mut Self, &mut Context) -> Result,
    ) -> Result<usize> {
        let (first, was_empty) = (self.rows.store()?.slot_count(), self.rows.count() == 0);
        let label_width = self.label_width;
        let widths: Vec<usize> = self.columns.iter().map(|column| column.content_width).collect();
        if let Err(error) = push(self, cx) {
            self.rows.store()?.truncate(first);
            self.label_width = label_width;
            self.columns.iter_mut().zip(widths).for_each(|(it, width)| it.content_width = width);
            return Err(error);
        }
        self.resized(cx);
        if was_empty {
            self.announce_first_row(cx)?;
        }
        Ok(first)
    }

    fn add_row(&mut self, cx: &mut Context, args: &Args) -> Result<CompactString> {
        let (mut cells, options) = (args.rest().to_vec(), row_options(args)?);
        let slot = self.append(cx, |this, cx| this.push_row(cx, &mut cells, options))?;
        Ok(self.rows.store()?.key(slot))
    }

    fn add_rows(&mut self, cx: &mut Context, args: &Args) -> Result<Value> {
        let (rows, signature) = (args.get::<Table>("rows")?, Signature::parse(ADD_ROW));
        let mut has_own_keys = false;
        let first = self.append(cx, |this, cx| {
            rows.for_each_list(&mut |cells, keywords| {
                let options = match keywords.is_empty() {
                    true => RowOptions::PLAIN,
                    false => row_options(&Args::bind(&signature, Vec::new(), keywords, None)?)?,
                };
                has_own_keys |= options.key.is_some();
                this.push_row(cx, cells, options)
            })
        })?;
        let store = self.rows.store()?;
        let slots = first..store.slot_count();
        if has_own_keys {
            return Ok(Value::list(slots.map(|slot| store.key(slot))));
        }
        let serials: Vec<u64> = slots.map(|slot| store.row(slot).serial).collect();
        Ok(Value::lazy_list(serials.len(), move |index| generated_key(serials[index]).into()))
    }

    fn update_cell(&mut self, cx: &mut Context, key: &str, column: usize, args: &Args) -> Result {
        let (update_width, cursor) = (args.get_or("update_width", false)?, self.cursor_slot());
        let store = self.rows.store()?;
        let slot = store.slot_of(key).ok_or_else(|| no_such_row(key))?;
        store.cells[column].set(slot, args.value("value").clone());
        let (index, extent) = (store.index_of(slot), self.rows.extent());
        self.redraw_row(cx, index as i64);
        self.review_row(cx, slot)?;
        if update_width {
            self.columns[column].is_stale = true;
            self.resized(cx);
        }
        if self.rows.extent() == extent { Ok(()) } else { self.keep_cursor_on(cx, cursor) }
    }

    fn remove_rows(&mut self, cx: &mut Context, keys: &[Key]) -> Result {
        let cursor = self.cursor_slot();
        let store = self.rows.store()?;
        let slot = |Key(key): &Key| store.slot_of(key).ok_or_else(|| no_such_row(key));
        let slots = keys.iter().map(slot).collect::<Result<Vec<_>>>()?;
        slots.into_iter().for_each(|slot| store.remove(slot));
        self.keep_cursor_on(cx, cursor)?;
        self.rows.store().map(Store::sweep)
    }

    fn clear(&mut self, cx: &mut Context, args: &Args) -> Result {
        if args.get_or("columns", false)? {
            self.columns.clear();
            self.filter.take_if(|filter| filter.names_columns());
        }
        self.rows = Rows::Stored(Store::with_columns(self.columns.len()));
        (self.label_width, self.sorted_by, self.pending.reveal) = (None, None, None);
        self.cursor.hover = Coordinate::default();
        self.resized(cx);
        for axis in Axis::BOTH {
            scroll::jump(cx.ui, cx.id, axis, 0.0);
        }
        self.place_cursor(cx, Coordinate::default()).map(drop)
    }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method(
            ADD_ROW,
            "Adds a row at the bottom, and gives its key. `height = false` fits it to its cells.",
            DataTable::add_row,
        )
        .method(
            "add_rows(rows: any[][]): string[]",
            "Adds rows, each as `add_row` takes it, and gives their keys. It adds all or none.",
            DataTable::add_rows,
        )
        .method(
            "update_cell(row_key: string, column_key: string, value: any, *, update_width?: boolean)",
            "Changes a value. Its column is fitted to it only with `update_width`.",
            |this, cx, args| {
                let (Key(row), column) = (args.get("row_key")?, this.column_argument(args)?);
                this.update_cell(cx, &row, column, args)
            },
        )
        .method(
            "update_cell_at(coordinate: Coordinate, value: any, *, update_width?: boolean)",
            "Changes the value at a position.",
            |this, cx, args| {
                let (row, column) = this.coordinate_argument(args)?;
                this.update_cell(cx, &this.rows.key_at(row).unwrap_or_default(), column, args)
            },
        )
        .method(
            "remove_row(row_key: string)",
            "Removes a row. The cursor stays on its own row, if that is another.",
            |this, cx, args| this.remove_rows(cx, &[args.get("row_key")?]),
        )
        .method(
            "remove_rows(*row_keys: string)",
            "Removes several rows: all of them, or none if a key is unknown.",
            |this, cx, args| this.remove_rows(cx, &args.rest_as()?),
        )
        .method(
            "clear(columns?: boolean): self",
            "Removes every row, and with `columns` every column too.",
            DataTable::clear,
        )
}
