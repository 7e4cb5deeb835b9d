//! Rust values that scripts hold, and the descriptions through which they use them.

mod builder;
mod description;
mod freeing;

use std::any::Any;
use std::cell::{Ref, RefCell, RefMut};
use std::fmt;
use std::rc::Rc;

pub use builder::TypeBuilder;
pub use description::{Method, ObjectType, Operator, Property, TypeRef};

use crate::{Error, FromValue, Result, Value};

/// A Rust type that scripts can use.
///
/// ```
/// use tuirun_value::{Described, TypeBuilder};
///
/// struct Counter(i64);
///
/// impl Described for Counter {
///     fn describe() -> TypeBuilder<Self> {
///         TypeBuilder::<Self>::new("Counter", "Counts.")
///             .constructor("Counter(start?: integer)", |args| Ok(Self(args.get_or("start", 0)?)))
///             .getter("count: integer", "The total so far.", |counter| counter.0)
///             .method("add(amount: integer)", "Raises the total.", |counter, args| {
///                 counter.0 = counter.0.saturating_add(args.get("amount")?);
///                 Ok(())
///             })
///     }
/// }
///
/// assert_eq!(Counter::object_type().name, "Counter");
/// ```
pub trait Described: Sized + 'static {
    /// Everything that scripts can do with it. Called once.
    fn describe() -> TypeBuilder<Self>;

    /// Its finished description.
    fn object_type() -> &'static ObjectType {
        description::registered::<Self>()
    }
}

/// A `T` that Rust and scripts both hold.
pub struct Shared<T>(Rc<RefCell<T>>);

impl<T: Described> Shared<T> {
    /// Shares `inner`.
    pub fn new(inner: T) -> Self {
        Self(Rc::new(RefCell::new(inner)))
    }

    /// Reads it. That fails while one of its own methods is changing it.
    pub fn read(&self) -> Result<Ref<'_, T>> {
        self.0.try_borrow().map_err(|_| Self::busy())
    }

    /// Changes it. That fails while it is being drawn or changed.
    pub fn write(&self) -> Result<RefMut<'_, T>> {
        self.0.try_borrow_mut().map_err(|_| Self::busy())
    }

    fn busy() -> Error {
        let name = T::object_type().name;
        Error::new(format_args!(
            "this {name} is in use; it cannot be changed or put inside itself here"
        ))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: Described> FromValue for Shared<T> {
    fn from_value(value: &Value) -> Result<Self> {
        value.downcast().ok_or_else(|| value.mismatch(&format!("a {}", T::object_type().name)))
    }
}

impl<T: Described> From<Shared<T>> for Value {
    fn from(shared: Shared<T>) -> Self {
        Self::Object(Object(shared.0, freeing::Freer))
    }
}

trait Erased: Any {
    fn object_type(&self) -> &'static ObjectType;
}

impl<T: Described> Erased for RefCell<T> {
    fn object_type(&self) -> &'static ObjectType {
        T::object_type()
    }
}

/// A [`Shared`] of any type.
#[derive(Clone)]
pub struct Object(Rc<dyn Erased>, freeing::Freer);

impl Object {
    /// Its description.
    pub fn object_type(&self) -> &'static ObjectType {
        self.0.object_type()
    }

    /// A number that no other living object has.
    pub fn identity(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// The `T` that it is, if it is one.
    pub fn downcast<T: Described>(&self) -> Option<Shared<T>> {
        (Rc::clone(&self.0) as Rc<dyn Any>).downcast().ok().map(Shared)
    }

    fn apply(&self, operator: Operator, other: Value) -> Option<Value> {
        self.object_type().operator(operator)?(&Value::Object(self.clone()), &other).ok()
    }
}

impl PartialEq for Object {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
            || self.apply(Operator::Equal, Value::Object(other.clone())) == Some(Value::Bool(true))
    }
}

impl fmt::Display for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.apply(Operator::ToString, Value::Nil) {
            Some(text) => text.fmt(formatter),
            None => formatter.write_str(self.object_type().name),
        }
    }
}

impl fmt::Debug for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}({:#x})", self.object_type().name, self.identity())
    }
}
