//! Tables: a script's own, read where they lie, or new ones made by Rust.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use crate::{FromValue, Function, Result, Value};

/// Is given the items of a list, which it may take, and that list's other fields.
pub type ListVisitor<'a> = &'a mut dyn FnMut(&mut [Value], Vec<(Value, Value)>) -> Result;

/// Is given some strings end to end, and where each of them ends.
pub type StringsVisitor<'a> = &'a mut dyn FnMut(&str, &[usize]);

/// Visits `item`, which must be a list. An error names it by its `number`.
pub fn visit_list(item: &Value, number: usize, visit: ListVisitor) -> Result {
    let Value::Table(list) = item else {
        return Err(item.mismatch("a list").prefixed(format_args!("item {number} ")));
    };
    visit(&mut list.items(), list.fields())
        .map_err(|error| error.prefixed(format_args!("item {number}: ")))
}

/// What a script's table can be asked. Opaque script values, such as files, are empty tables that
/// are not plain.
pub trait TableSource: Any {
    /// The values at 1, 2, 3 and on. A hole before the last of them is `nil`.
    fn items(&self) -> Vec<Value>;
    /// Every key and value that is not among the items.
    fn fields(&self) -> Vec<(Value, Value)>;
    /// Its items and its fields, where reading both at once is cheaper.
    fn parts(&self) -> (Vec<Value>, Vec<(Value, Value)>) {
        (self.items(), self.fields())
    }
    /// The value under `key`.
    fn get(&self, key: &str) -> Value;
    /// A number that no other living table has.
    fn identity(&self) -> usize;
    /// Visits each item of a list of lists, without holding them all at once.
    fn for_each_list(&self, visit: ListVisitor) -> Result {
        self.items().iter().zip(1..).try_for_each(|(item, number)| visit_list(item, number, visit))
    }
    /// Lends its items to `visit`, many at a time, if they are all strings and it can. It says
    /// whether it did; if not, [`TableSource::items`] has them. `visit` must not use the script.
    fn lend_strings(&self, _visit: StringsVisitor) -> bool {
        false
    }
    /// Whether it has no class, and so is just data.
    fn is_plain(&self) -> bool {
        true
    }
    /// A hook of its class, such as `__rich`.
    fn metamethod(&self, _name: &str) -> Option<Function> {
        None
    }
    /// What a script's `tostring` says.
    fn describe(&self) -> String {
        format!("table: {:#x}", self.identity())
    }
}

/// A table that keeps its identity on its way through Rust.
#[derive(Clone)]
pub struct Table(Rc<dyn TableSource>);

struct Built {
    items: Vec<Value>,
    fields: Vec<(Value, Value)>,
    is_results: bool,
}

impl TableSource for Built {
    fn items(&self) -> Vec<Value> {
        self.items.clone()
    }

    fn fields(&self) -> Vec<(Value, Value)> {
        self.fields.clone()
    }

    fn get(&self, key: &str) -> Value {
        let field = self.fields.iter().find(|(name, _)| name.as_str() == Some(key));
        field.map(|(_, value)| value.clone()).unwrap_or_default()
    }

    fn identity(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

/// A size, a region or the like. Layout makes many that no script looks at.
struct Numbers<const N: usize> {
    names: &'static [&'static str; N],
    numbers: [i32; N],
}

impl<const N: usize> TableSource for Numbers<N> {
    fn items(&self) -> Vec<Value> {
        Vec::new()
    }

    fn fields(&self) -> Vec<(Value, Value)> {
        let pairs = self.names.iter().zip(self.numbers);
        pairs.map(|(name, number)| ((*name).into(), number.into())).collect()
    }

    fn get(&self, key: &str) -> Value {
        self.names.iter().position(|name| *name == key).map(|index| self.numbers[index]).into()
    }

    fn identity(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

/// A list whose items are made only when they are read.
struct Lazy {
    count: usize,
    item: Box<dyn Fn(usize) -> Value>,
}

impl TableSource for Lazy {
    fn items(&self) -> Vec<Value> {
        (0..self.count).map(&self.item).collect()
    }

    fn fields(&self) -> Vec<(Value, Value)> {
        Vec::new()
    }

    fn get(&self, _key: &str) -> Value {
        Value::Nil
    }

    fn identity(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

impl Value {
    /// A list of `count` items, from 0. A long one is made only if a script looks into it.
    pub fn lazy_list(count: usize, item: impl Fn(usize) -> Self + 'static) -> Self {
        const LONGEST_MADE_AT_ONCE: usize = 256;
        match count <= LONGEST_MADE_AT_ONCE {
            true => Self::list((0..count).map(item)),
            false => Table::from_source(Lazy { count, item: Box::new(item) }).into(),
        }
    }
}

impl Table {
    /// A new table of `items` and `fields`.
    pub fn new(items: Vec<Value>, fields: Vec<(Value, Value)>) -> Self {
        Self(Rc::new(Built { items, fields, is_results: false }))
    }

    pub(crate) fn of_numbers<const N: usize>(names: &'static [&str; N], numbers: [i32; N]) -> Self {
        Self(Rc::new(Numbers { names, numbers }))
    }

    pub(crate) fn results(items: Vec<Value>) -> Self {
        Self(Rc::new(Built { items, fields: Vec::new(), is_results: true }))
    }

    /// Wraps a script's table.
    pub fn from_source(source: impl TableSource) -> Self {
        Self(Rc::new(source))
    }

    /// The script's table inside, if it is a `T`.
    pub fn source<T: TableSource>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// Whether it stands for several results of one call; see [`Value::several`].
    pub fn is_results(&self) -> bool {
        self.source::<Built>().is_some_and(|built| built.is_results)
    }

    /// Whether its items have yet to be made; see [`Value::lazy_list`].
    pub fn is_lazy(&self) -> bool {
        self.source::<Lazy>().is_some()
    }

    /// The field `key` as a `T`, with its name in any error.
    pub fn field<T: FromValue>(&self, key: &str) -> Result<T> {
        self.get(key).to().map_err(|error| error.prefixed(format_args!("`{key}` ")))
    }
}

impl std::ops::Deref for Table {
    type Target = dyn TableSource;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Table({:#x})", self.identity())
    }
}
