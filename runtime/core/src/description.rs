//! A widget class as it describes itself. The script binding, editor types and reference are all
//! made from this.

mod builder;

use std::any::TypeId;
use std::cell::RefCell;

pub use builder::Describe;
use rustc_hash::FxHashMap;
use tuirun_text::spelling;
use tuirun_value::{Args, Error, Result, Signature, TypeRef, Value, bail};

use crate::{Binding, Context, MessageType, Widget};

/// Names a class without building its description: `Button::class`.
pub type ClassRef = fn() -> &'static Description;

type Call = dyn Fn(&mut Context, &Args) -> Result<Value>;
type Get = dyn Fn(&mut Context) -> Result<Value>;
type Set = dyn Fn(&mut Context, &Value) -> Result;
type Make = dyn Fn(&mut Context, &Args) -> Result<Box<dyn Widget>>;

/// A method of a node. One named `action_x` is also the action `x`.
pub struct NodeMethod {
    /// Its name and parameters. A result of `self` makes it return its receiver.
    pub signature: Signature,
    /// What it does.
    pub doc: &'static str,
    /// Runs it.
    pub call: Box<Call>,
}

/// A field of a node.
pub struct NodeProperty {
    /// Its name, and its type as the result.
    pub signature: Signature,
    /// What it holds.
    pub doc: &'static str,
    /// Reads it.
    pub get: Box<Get>,
    /// Assigns it. A property that has this is also a key of the constructor.
    pub set: Option<Box<Set>>,
}

impl NodeProperty {
    /// Assigns it, with its name in any error.
    pub fn assign(&self, cx: &mut Context, value: &Value) -> Result {
        let name = self.signature.name;
        let Some(set) = &self.set else { bail!("`{name}` cannot be assigned") };
        set(cx, value).map_err(|error| match error.to_string().starts_with('`') {
            true => error,
            false => error.prefixed(format_args!("`{name}` ")),
        })
    }
}

/// Everything about one native class.
#[derive(Default)]
pub struct Description {
    /// Its name in scripts and stylesheets.
    pub name: &'static str,
    /// What it is for.
    pub doc: &'static str,
    /// A Lua expression that makes one, for the reference.
    pub example: &'static str,
    /// The class that it extends.
    pub base: Option<&'static Description>,
    /// Its default stylesheet.
    pub css: &'static str,
    /// Whether that stylesheet's rules may reach outside the widget.
    pub is_css_global: bool,
    /// Its own key bindings.
    pub bindings: Vec<Binding>,
    /// Its component classes, each with what it styles.
    pub components: Vec<(&'static str, &'static str)>,
    /// The messages that it posts.
    pub messages: Vec<&'static MessageType>,
    /// The types of the objects that it hands out or takes.
    pub object_types: Vec<TypeRef>,
    /// Its constructor's parameters.
    pub constructor: Option<Signature>,
    /// Its own fields.
    pub properties: Vec<NodeProperty>,
    /// Its own methods.
    pub methods: Vec<NodeMethod>,
    /// Functions of the class, called with a dot. Their context names no node.
    pub functions: Vec<NodeMethod>,
    pub(crate) make: Option<Box<Make>>,
    /// Whether the constructor's arguments are simply assigned to the properties of their names.
    pub(crate) assigns_arguments: bool,
    /// Those of its bases too, once it is finished.
    pub(crate) default_settings: FxHashMap<&'static str, Value>,
}

impl Description {
    /// This class, its base, and so on.
    pub fn lineage(&'static self) -> impl Iterator<Item = &'static Self> {
        std::iter::successors(Some(self), |class| class.base)
    }

    /// Whether it is `other`, or extends it.
    pub fn extends(&'static self, other: &Self) -> bool {
        self.lineage().any(|class| std::ptr::eq(class, other))
    }

    /// Its own and its inherited fields, nearest first.
    pub fn all_properties(&'static self) -> impl Iterator<Item = &'static NodeProperty> {
        self.lineage().flat_map(|class| &class.properties)
    }

    /// The field `name`, inherited or not.
    pub fn property(&'static self, name: &str) -> Option<&'static NodeProperty> {
        self.all_properties().find(|property| property.signature.name == name)
    }

    pub(crate) fn expect_property(&'static self, name: &str) -> Result<&'static NodeProperty> {
        self.property(name).ok_or_else(|| {
            let hint = spelling::hint(name, self.all_properties().map(|it| it.signature.name));
            Error::new(format_args!("{} has no property `{name}`{hint}", self.name))
        })
    }

    /// The method `name`, inherited or not.
    pub fn method(&'static self, name: &str) -> Option<&'static NodeMethod> {
        self.lineage().flat_map(|class| &class.methods).find(|method| method.signature.name == name)
    }

    pub(crate) fn default_setting(&'static self, name: &str) -> Option<&'static Value> {
        self.default_settings.get(name)
    }
}

/// The description of `T`, built on first use and kept for the life of the program.
pub(crate) fn registered<T: Widget>() -> &'static Description {
    thread_local! {
        static CLASSES: RefCell<FxHashMap<TypeId, &'static Description>> = RefCell::default();
    }
    let id = TypeId::of::<T>();
    CLASSES.with_borrow(|classes| classes.get(&id).copied()).unwrap_or_else(|| {
        let built = &*Box::leak(Box::new(T::describe().finish()));
        CLASSES.with_borrow_mut(|classes| classes.insert(id, built));
        built
    })
}
