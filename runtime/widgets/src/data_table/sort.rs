//! Sorting rows, in the total order of [`Value::total_cmp`]. Ties stay as they were added.

use std::borrow::Cow;
use std::cmp::Ordering;

use tuirun_core::prelude::*;
use tuirun_value::{DecimalMark, Function};

use super::DataTable;
use super::column::Column;
use super::rows::Rows;
use super::store::Store;
use super::values::Values;

/// What to compare for each slot.
type Keys<'a> = Cow<'a, [Value]>;

/// `values` with styled text as strings, so that no comparison has to make one.
fn comparable(mut values: Keys) -> Keys {
    let is_styled = |value: &Value| matches!(value, Value::Object(_));
    if values.iter().any(is_styled) {
        let styled = values.to_mut().iter_mut().filter(|value| is_styled(value));
        styled.for_each(|value| *value = value.to_string().into());
    }
    values
}

/// What `key` gives for each slot. Lists are spread over as many keys as they have items.
fn computed(
    cx: &mut Context,
    store: &Store,
    columns: &[usize],
    key: &Function,
) -> Result<Vec<Keys<'static>>> {
    let mut keys: Vec<Vec<Value>> = Vec::new();
    for slot in store.slots() {
        let result = cx.call(key, &[store.argument(slot, columns)])?;
        let items = result.as_plain_table().map_or_else(|| vec![result.clone()], |it| it.items());
        if keys.len() < items.len() {
            keys.resize(items.len(), vec![Value::Nil; store.slot_count()]);
        }
        keys.iter_mut().zip(items).for_each(|(values, item)| values[slot] = item);
    }
    Ok(keys.into_iter().map(Cow::Owned).collect())
}

/// A number whose order agrees with that of the values, as far as 64 bits can tell them apart.
fn abbreviation(value: &Value) -> (u8, u64) {
    let of_text = |text: &str| {
        let mut start = [0; 8];
        start.iter_mut().zip(text.bytes()).for_each(|(place, byte)| *place = byte);
        (4, u64::from_be_bytes(start))
    };
    match (value, value.as_number()) {
        (_, Some(number)) => {
            let bits = (number + 0.0).to_bits();
            (2, if bits >> 63 == 1 { !bits } else { bits | 1 << 63 })
        }
        (Value::Nil, _) => (0, 0),
        (Value::Bool(flag), _) => (1, u64::from(*flag)),
        (Value::Str(text), _) => of_text(text),
        _ if value.as_plain_table().is_some() => (3, 0),
        _ => of_text(&value.to_string()),
    }
}

/// The `count` slots in order. Most are placed by abbreviations, which lie side by side in memory.
fn sorted_slots(keys: &[Keys], count: usize, reverse: bool) -> Vec<u32> {
    let entry = |slot: usize| {
        let (rank, bits) = keys.first().map_or((0, 0), |values| abbreviation(&values[slot]));
        let key = u128::from(rank) << 64 | u128::from(bits);
        (if reverse { !key } else { key }) << 32 | slot as u128
    };
    let mut entries: Vec<u128> = (0..count).map(entry).collect();
    entries.sort_unstable();
    let compare = |a: &u128, b: &u128| {
        let (a, b) = (*a as u32 as usize, *b as u32 as usize);
        let mut orders = keys.iter().map(|values| values[a].total_cmp(&values[b]));
        let order = orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal);
        if reverse { order.reverse() } else { order }
    };
    entries.chunk_by_mut(|a, b| a >> 32 == b >> 32).for_each(|alike| alike.sort_by(compare));
    entries.iter().map(|entry| *entry as u32).collect()
}

/// The slots of one column of integers in order. Each fits in its entry, so none is looked up again.
fn sorted_integers(integers: &[i64], reverse: bool) -> Vec<u32> {
    let key = |integer: i64| if reverse { !integer } else { integer };
    let mut entries: Vec<i128> = integers
        .iter()
        .enumerate()
        .map(|(slot, it)| i128::from(key(*it)) << 32 | slot as i128)
        .collect();
    entries.sort_unstable();
    entries.iter().map(|entry| *entry as u32).collect()
}

/// `cells`, with the number that each spells in place of its text.
fn as_numbers(cells: &[Value]) -> Keys<'static> {
    let mark = DecimalMark::of(cells.iter().filter_map(Value::as_str));
    let number = |cell: &Value| mark.unwrap_or(DecimalMark::Point).read(cell.as_str()?);
    cells.iter().map(|cell| number(cell).unwrap_or_else(|| cell.clone())).collect()
}

/// The cells of the `chosen` columns, or of all.
fn stored<'a>(store: &'a Store, columns: &[Column], chosen: &[usize]) -> Vec<Keys<'a>> {
    let keys = |index: usize| match columns[index].is_numeric {
        true => as_numbers(&store.cells[index].all()),
        false => store.cells[index].all(),
    };
    match chosen {
        [] => (0..columns.len()).map(keys).collect(),
        _ => chosen.iter().copied().map(keys).collect(),
    }
}

impl DataTable {
    pub(super) fn sort(
        &mut self,
        cx: &mut Context,
        columns: &[usize],
        key: Option<&Function>,
        reverse: bool,
    ) -> Result {
        let first = columns.first().map(|&index| self.columns[index].key.clone());
        match (&mut self.rows, &first) {
            (Rows::Stored(store), _) => {
                store.compact();
                let slots = if let ([column], None) = (columns, key)
                    && let Values::Integers(integers) = &store.cells[*column]
                {
                    sorted_integers(integers, reverse)
                } else {
                    let keys = match key {
                        Some(key) => computed(cx, store, columns, key)?,
                        None => stored(store, &self.columns, columns),
                    };
                    let keys: Vec<Keys> = keys.into_iter().map(comparable).collect();
                    sorted_slots(&keys, store.slot_count(), reverse)
                };
                store.arrange(slots);
            }
            (Rows::Lazy(source), Some(first)) if columns.len() == 1 && key.is_none() => {
                source.sort(cx, first, reverse)?;
            }
            (Rows::Lazy(_), _) => bail!("a source is sorted by one column, and with no `key`"),
        }
        self.sorted_by = first.map(|key| (key, reverse));
        cx.refresh();
        Ok(())
    }
}

pub(super) fn describe(class: Describe<DataTable>) -> Describe<DataTable> {
    class
        .method(
            "sort(*columns: string, key?: fun(value: any): any, reverse?: boolean): self",
            "Sorts by some columns, or by all. `key` gets one value for one column, else a list.",
            |this, cx, args| {
                let (columns, key) = (this.column_arguments(args)?, args.get::<Option<_>>("key")?);
                this.sort(cx, &columns, key.as_ref(), args.get_or("reverse", false)?)
            },
        )
        .getter("sort_column: string?", "The column that it was last sorted by.", |this, _| {
            this.sorted_by.as_ref().map(|(key, _)| key.clone())
        })
        .getter("sort_reverse: boolean", "Whether that was in reverse.", |this, _| {
            this.sorted_by.as_ref().is_some_and(|(_, reverse)| *reverse)
        })
}
