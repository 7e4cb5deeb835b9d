//! The words in which a type describes itself.

use std::marker::PhantomData;

use super::{Described, Method, ObjectType, Operator, Property, Shared};
use crate::{Args, FromValue, Result, Signature, Value};

/// Collects the description of `T`. See [`Signature`] for how signatures are written.
pub struct TypeBuilder<T> {
    described: ObjectType,
    subject: PhantomData<T>,
}

fn receiver<T: Described>(value: &Value) -> Result<Shared<T>> {
    value.to().map_err(|error| error.prefixed("call it with a colon: `self` "))
}

impl<T: Described> TypeBuilder<T> {
    /// Starts the description of the type that scripts know as `name`.
    pub fn new(name: &'static str, doc: &'static str) -> Self {
        Self { described: ObjectType { name, doc, ..ObjectType::default() }, subject: PhantomData }
    }

    /// What calling the class makes.
    pub fn constructor(mut self, signature: &'static str, make: fn(&Args) -> Result<T>) -> Self {
        let make = move |args: &Args| make(args).map(Value::object);
        self.described.constructor = Some(Method::function(signature, "", make));
        self
    }

    /// A function of the class, called with a dot.
    pub fn function<R: Into<Value> + 'static>(
        mut self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&Args) -> Result<R>,
    ) -> Self {
        self.described.functions.push(Method::function(signature, doc, call));
        self
    }

    /// A method. The object cannot be used by anything else while it runs.
    pub fn method<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&mut T, &Args) -> Result<R>,
    ) -> Self {
        self.shared_method(signature, doc, move |this, args| call(&mut *this.write()?, args))
    }

    /// A method that calls scripts or keeps its receiver, and so borrows it only for moments.
    pub fn shared_method<R: Into<Value>>(
        mut self,
        signature: &'static str,
        doc: &'static str,
        call: impl Fn(&Shared<T>, &Args) -> Result<R> + 'static,
    ) -> Self {
        let signature = Signature::parse(signature);
        let chains = signature.chains();
        let call = Box::new(move |this: &Value, args: &Args| {
            let result = call(&receiver(this)?, args)?;
            Ok(if chains { this.clone() } else { result.into() })
        });
        self.described.methods.push(Method { signature, doc, call });
        self
    }

    /// A field that scripts only read.
    pub fn getter<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        get: fn(&T) -> R,
    ) -> Self {
        self.try_getter(signature, doc, move |this| Ok(get(this)))
    }

    /// A field whose reading can fail.
    pub fn try_getter<R: Into<Value>>(
        mut self,
        signature: &'static str,
        doc: &'static str,
        get: impl Fn(&T) -> Result<R> + 'static,
    ) -> Self {
        let get = Box::new(move |this: &Value| Ok(get(&*receiver(this)?.read()?)?.into()));
        let signature = Signature::parse(signature);
        self.described.properties.push(Property { signature, doc, get, set: None });
        self
    }

    /// Lets scripts assign the field that was described last.
    pub fn setter<V: FromValue + 'static>(
        self,
        set: impl Fn(&mut T, V) -> Result + 'static,
    ) -> Self {
        self.shared_setter(move |this, value| set(&mut *this.write()?, value))
    }

    /// A setter that calls scripts, and so borrows its receiver only for moments.
    pub fn shared_setter<V: FromValue + 'static>(
        mut self,
        set: impl Fn(&Shared<T>, V) -> Result + 'static,
    ) -> Self {
        if let Some(property) = self.described.properties.last_mut() {
            property.set = Some(Box::new(move |this, value| set(&receiver(this)?, value.to()?)));
        }
        self
    }

    /// A field that scripts read and assign, stored as it is.
    pub fn field<V: FromValue + Into<Value> + Clone + 'static>(
        mut self,
        signature: &'static str,
        doc: &'static str,
        place: fn(&mut T) -> &mut V,
    ) -> Self {
        let get =
            Box::new(move |this: &Value| Ok(place(&mut *receiver(this)?.write()?).clone().into()));
        let signature = Signature::parse(signature);
        self.described.properties.push(Property { signature, doc, get, set: None });
        self.setter(move |this, value| {
            *place(this) = value;
            Ok(())
        })
    }

    /// Gives `operator` a meaning.
    pub fn operator(
        mut self,
        operator: Operator,
        apply: fn(&Value, &Value) -> Result<Value>,
    ) -> Self {
        self.described.operators.push((operator, Box::new(apply)));
        self
    }

    /// Attaches something that another crate looks for by its type, such as how to draw this one.
    pub fn facet(mut self, facet: impl std::any::Any) -> Self {
        self.described.facets.push(Box::new(facet));
        self
    }

    pub(super) fn finish(self) -> ObjectType {
        self.described
    }
}
