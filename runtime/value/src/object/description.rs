//! A finished description of a type, as the binding and the reference read it.

use std::any::{Any, TypeId};
use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::{Args, Described, Result, Signature, Value};

/// Names a described type without building its description: `Text::object_type`.
pub type TypeRef = fn() -> &'static ObjectType;

type Call = dyn Fn(&Value, &Args) -> Result<Value>;
type Get = dyn Fn(&Value) -> Result<Value>;
type Binary<T> = dyn Fn(&Value, &Value) -> Result<T>;

/// A method, a class function or a constructor.
pub struct Method {
    /// Its name and parameters. A result of `self` makes it return its receiver.
    pub signature: Signature,
    /// What it does, in a sentence or two.
    pub doc: &'static str,
    /// Runs it on a receiver, which is `nil` for a class function.
    pub call: Box<Call>,
}

impl Method {
    /// A function that belongs to no object.
    pub fn function<R: Into<Value>>(
        signature: &'static str,
        doc: &'static str,
        call: impl Fn(&Args) -> Result<R> + 'static,
    ) -> Self {
        let call = Box::new(move |_: &Value, args: &Args| call(args).map(Into::into));
        Self { signature: Signature::parse(signature), doc, call }
    }
}

/// A field that scripts read, and perhaps assign.
pub struct Property {
    /// Its name, and its type as the result.
    pub signature: Signature,
    /// What it holds.
    pub doc: &'static str,
    /// Reads it from a receiver.
    pub get: Box<Get>,
    /// Assigns it on a receiver.
    pub set: Option<Box<Binary<()>>>,
}

/// An operator that a type can give a meaning to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `tostring(a)`
    ToString,
    /// `#a`
    Length,
    /// `a + b`
    Add,
    /// `a .. b`; either side may be the object.
    Concat,
    /// `a == b`
    Equal,
    /// `a[key]`, for a key that is no method or property.
    Index,
}

/// Everything that scripts can do with one Rust type.
#[derive(Default)]
pub struct ObjectType {
    /// Its name in scripts.
    pub name: &'static str,
    /// What it is for.
    pub doc: &'static str,
    /// What calling the class does.
    pub constructor: Option<Method>,
    /// Functions of the class, called with a dot.
    pub functions: Vec<Method>,
    /// Methods of an instance.
    pub methods: Vec<Method>,
    /// Fields of an instance.
    pub properties: Vec<Property>,
    pub(super) operators: Vec<(Operator, Box<Binary<Value>>)>,
    pub(super) facets: Vec<Box<dyn Any>>,
}

impl ObjectType {
    /// What `operator` does to two operands, the second `nil` if it takes one.
    pub fn operator(&self, operator: Operator) -> Option<&Binary<Value>> {
        self.operators.iter().find(|(known, _)| *known == operator).map(|(_, apply)| &**apply)
    }

    /// Its facet of type `F`; see [`TypeBuilder::facet`](crate::TypeBuilder::facet).
    pub fn facet<F: 'static>(&self) -> Option<&F> {
        self.facets.iter().find_map(|facet| facet.downcast_ref())
    }
}

/// The description of `T`, built on first use and kept for the life of the program.
pub(super) fn registered<T: Described>() -> &'static ObjectType {
    thread_local! {
        static TYPES: RefCell<FxHashMap<TypeId, &'static ObjectType>> = RefCell::default();
    }
    let id = TypeId::of::<T>();
    TYPES.with_borrow(|types| types.get(&id).copied()).unwrap_or_else(|| {
        let built = &*Box::leak(Box::new(T::describe().finish()));
        TYPES.with_borrow_mut(|types| types.insert(id, built));
        built
    })
}
