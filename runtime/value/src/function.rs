//! Functions: a script's own, or Rust closures handed to a script.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use crate::{Result, Value};

/// Something that can be called with values.
pub trait Callable: Any {
    /// Runs it to its end, and gives all its results. It may not wait.
    fn call_multi(&self, arguments: &[Value]) -> Result<Vec<Value>>;

    /// A number that no other living function has.
    fn identity(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

struct Closure<F>(F);

impl<F: Fn(&[Value]) -> Result<Value> + 'static> Callable for Closure<F> {
    fn call_multi(&self, arguments: &[Value]) -> Result<Vec<Value>> {
        Ok(vec![self.0(arguments)?])
    }
}

/// A function that keeps its identity on its way through Rust.
#[derive(Clone)]
pub struct Function(Rc<dyn Callable>);

impl Function {
    /// Wraps a Rust closure.
    pub fn new(closure: impl Fn(&[Value]) -> Result<Value> + 'static) -> Self {
        Self::from_callable(Closure(closure))
    }

    /// Wraps a script's function.
    pub fn from_callable(callable: impl Callable) -> Self {
        Self(Rc::new(callable))
    }

    /// The script's function inside, if it is a `T`.
    pub fn source<T: Callable>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// Runs it, and gives its first result.
    pub fn call(&self, arguments: &[Value]) -> Result<Value> {
        Ok(self.call_multi(arguments)?.into_iter().next().unwrap_or_default())
    }
}

impl std::ops::Deref for Function {
    type Target = dyn Callable;

    fn deref(&self) -> &Self::Target {
        &*self.0
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Function({:#x})", self.identity())
    }
}
