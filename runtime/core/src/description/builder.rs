//! The words in which a widget describes itself.

use std::marker::PhantomData;

use tuirun_value::{Args, FromValue, Result, Signature, TypeRef, Value};

use super::{Description, NodeMethod, NodeProperty};
use crate::{BaseWidget, Binding, Context, MessageType, Widget};

/// Collects the description of `T`. See [`Signature`] for how signatures are written.
pub struct Describe<T> {
    described: Description,
    subject: PhantomData<T>,
}

fn method<R: Into<Value> + 'static>(
    signature: &'static str,
    doc: &'static str,
    call: impl Fn(&mut Context, &Args) -> Result<R> + 'static,
) -> NodeMethod {
    let signature = Signature::parse(signature);
    let chains = signature.chains();
    let call = Box::new(move |cx: &mut Context, args: &Args| {
        let result = call(cx, args)?;
        Ok(if chains { cx.id.into() } else { result.into() })
    });
    NodeMethod { signature, doc, call }
}

impl<T: Widget> Describe<T> {
    /// Starts the description of a class that extends `Widget`.
    pub fn new(name: &'static str, doc: &'static str) -> Self {
        Self::root(name, doc).base::<BaseWidget>()
    }

    pub(crate) fn root(name: &'static str, doc: &'static str) -> Self {
        Self {
            described: Description { name, doc, ..Description::default() },
            subject: PhantomData,
        }
    }

    fn change(mut self, change: impl FnOnce(&mut Description)) -> Self {
        change(&mut self.described);
        self
    }

    /// The class that it extends. If that has state, [`Widget::base`] must give it.
    pub fn base<B: Widget>(self) -> Self {
        self.change(|class| class.base = Some(B::class()))
    }

    /// A Lua expression that makes one, for the reference.
    pub fn example(self, lua: &'static str) -> Self {
        self.change(|class| class.example = lua)
    }

    /// Its default stylesheet, whose rules reach only the widget and what it holds.
    pub fn css(self, css: &'static str) -> Self {
        self.change(|class| class.css = css)
    }

    /// A default stylesheet whose rules may reach anything.
    pub fn global_css(self, css: &'static str) -> Self {
        self.css(css).change(|class| class.is_css_global = true)
    }

    /// Its key bindings.
    pub fn bindings(self, bindings: impl IntoIterator<Item = Binding>) -> Self {
        self.change(|class| class.bindings.extend(bindings.into_iter().flat_map(Binding::per_key)))
    }

    /// Its component classes, each with what it styles.
    pub fn components(self, components: &[(&'static str, &'static str)]) -> Self {
        self.change(|class| class.components.extend(components))
    }

    /// The messages that it posts.
    pub fn messages(self, messages: &[&'static MessageType]) -> Self {
        self.change(|class| class.messages.extend(messages))
    }

    /// The types of the objects that it hands out or takes.
    pub fn object_types(self, types: &[TypeRef]) -> Self {
        self.change(|class| class.object_types.extend(types))
    }

    /// Another default for an inherited setting, such as `can_focus`.
    pub fn preset(self, name: &'static str, value: impl Into<Value>) -> Self {
        self.change(|class| _ = class.default_settings.entry(name).or_insert(value.into()))
    }

    /// Lets it take the focus.
    pub fn focusable(self) -> Self {
        self.preset("can_focus", true)
    }

    /// How it is made. Widgets among the values of a `*children` parameter become its children
    /// first. Keywords that the signature lacks are then assigned to the properties of their names.
    pub fn constructor(
        self,
        signature: &'static str,
        make: fn(&mut Context, &Args) -> Result<T>,
    ) -> Self {
        self.change(|class| {
            class.constructor = Some(Signature::parse(signature));
            class.make = Some(Box::new(move |cx, args| Ok(Box::new(make(cx, args)?))));
        })
    }

    /// It is made as its default, and each argument is assigned to the property of its name, in the
    /// signature's order.
    pub fn default_constructor(self, signature: &'static str) -> Self
    where
        T: Default,
    {
        self.constructor(signature, |_, _| Ok(T::default()))
            .change(|class| class.assigns_arguments = true)
    }

    /// A method that works on the widget's state.
    pub fn method<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&mut T, &mut Context, &Args) -> Result<R>,
    ) -> Self {
        let call = move |cx: &mut Context, args: &Args| cx.this(|this, cx| call(this, cx, args));
        self.change(|class| class.methods.push(method(signature, doc, call)))
    }

    /// A method that leaves the widget in its node, so that mounting and scripts run within it.
    pub fn node_method<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&mut Context, &Args) -> Result<R>,
    ) -> Self {
        self.change(|class| class.methods.push(method(signature, doc, call)))
    }

    /// A function of the class, called with a dot.
    pub fn function<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        call: fn(&mut Context, &Args) -> Result<R>,
    ) -> Self {
        self.change(|class| class.functions.push(method(signature, doc, call)))
    }

    fn push_property(
        self,
        signature: &'static str,
        doc: &'static str,
        get: impl Fn(&mut Context) -> Result<Value> + 'static,
    ) -> Self {
        let (signature, get) = (Signature::parse(signature), Box::new(get));
        self.change(|class| class.properties.push(NodeProperty { signature, doc, get, set: None }))
    }

    fn push_setter(self, set: impl Fn(&mut Context, &Value) -> Result + 'static) -> Self {
        self.change(|class| {
            if let Some(property) = class.properties.last_mut() {
                property.set = Some(Box::new(set));
            }
        })
    }

    /// A field that is read from the widget's state.
    pub fn getter<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        get: fn(&mut T, &mut Context) -> R,
    ) -> Self {
        self.push_property(signature, doc, move |cx| cx.this(|this, cx| Ok(get(this, cx).into())))
    }

    /// Lets scripts assign the field that was described last.
    pub fn setter<V: FromValue + 'static>(
        self,
        set: fn(&mut T, &mut Context, V) -> Result,
    ) -> Self {
        self.push_setter(move |cx, value| cx.this(|this, cx| set(this, cx, value.to()?)))
    }

    /// A field that is stored as it is. Assigning it measures and draws the widget again.
    pub fn field<V: FromValue + Into<Value> + Clone + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        place: fn(&mut T) -> &mut V,
    ) -> Self {
        self.push_property(signature, doc, move |cx| {
            cx.this(|this, _| Ok(place(this).clone().into()))
        })
        .push_setter(move |cx, value| {
            cx.this(|this, cx| {
                *place(this) = value.to()?;
                cx.refresh_layout();
                Ok(())
            })
        })
    }

    /// A field that needs none of the widget's state.
    pub fn node_getter<R: Into<Value> + 'static>(
        self,
        signature: &'static str,
        doc: &'static str,
        get: fn(&mut Context) -> R,
    ) -> Self {
        self.push_property(signature, doc, move |cx| Ok(get(cx).into()))
    }

    /// Lets scripts assign the field that was described last, without the widget's state.
    pub fn node_setter<V: FromValue + 'static>(self, set: fn(&mut Context, V) -> Result) -> Self {
        self.push_setter(move |cx, value| set(cx, value.to()?))
    }

    /// A flag that is one of the widget's CSS classes, as `compact` is.
    pub fn class_flag(
        self,
        signature: &'static str,
        doc: &'static str,
        class: &'static str,
    ) -> Self {
        self.push_property(signature, doc, move |cx| Ok(cx.has_class(class).into())).push_setter(
            move |cx, value| {
                cx.set_class(class, value.to()?);
                Ok(())
            },
        )
    }

    /// A field of type `V` that the node keeps, and any part reads with [`Ui::setting`](crate::Ui::setting).
    pub fn setting<V: FromValue + Into<Value>>(
        self,
        signature: &'static str,
        doc: &'static str,
        default: V,
    ) -> Self {
        let name = Signature::parse(signature).name;
        self.preset(name, default)
            .push_property(signature, doc, move |cx| Ok(cx.setting(cx.id, name)))
            .push_setter(move |cx, value| {
                cx.ui.store_setting(cx.id, name, value.to::<V>()?);
                Ok(())
            })
    }

    /// Runs `effect` after each assignment of the field that was described last.
    pub fn then(self, effect: fn(&mut Context) -> Result) -> Self {
        self.change(|class| {
            if let Some(property) = class.properties.last_mut()
                && let Some(set) = property.set.take()
            {
                property.set =
                    Some(Box::new(move |cx, value| set(cx, value).and_then(|()| effect(cx))));
            }
        })
    }

    /// Goes on with a part of the description that is written elsewhere.
    pub fn and(self, part: impl FnOnce(Self) -> Self) -> Self {
        part(self)
    }

    pub(super) fn finish(mut self) -> Description {
        for (name, value) in self.described.base.iter().flat_map(|base| &base.default_settings) {
            self.described.default_settings.entry(name).or_insert_with(|| value.clone());
        }
        self.described
    }
}
