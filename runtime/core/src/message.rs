//! Messages, and their types.

use tuirun_text::input::{Key, Modifiers};
use tuirun_text::{CompactString, Offset};
use tuirun_value::{FromValue, NodeId, Result, Signature, Table, Value};

/// One kind of native message. Declare it as a `static`, since its address is its identity.
#[derive(Debug)]
pub struct MessageType {
    /// Such as `Button.Pressed`, whose handlers are called `on_button_pressed`.
    pub name: &'static str,
    /// Its fields and their types, as a parameter list: `(button: Button)`.
    pub fields: &'static str,
    /// When it is posted.
    pub doc: &'static str,
    /// Whether it goes on to the widgets above.
    pub bubbles: bool,
    /// A wider type, whose `on` handlers get this one too.
    pub base: Option<&'static Self>,
}

impl MessageType {
    /// A type of message that bubbles.
    pub const fn new(name: &'static str, fields: &'static str, doc: &'static str) -> Self {
        Self { name, fields, doc, bubbles: true, base: None }
    }

    /// The same type, as one kind of `base`.
    pub const fn extending(self, base: &'static Self) -> Self {
        Self { base: Some(base), ..self }
    }

    /// The same type, kept to the node that it is posted to.
    pub const fn local(self) -> Self {
        Self { bubbles: false, ..self }
    }

    /// The names of its fields, in order.
    pub fn field_names(&self) -> Vec<&'static str> {
        Signature::parse(self.fields).parameters().iter().map(|field| field.name).collect()
    }
}

/// What the mouse did, as one widget is told of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MouseEvent {
    /// The widget under the pointer, or the one that has captured it.
    pub widget: NodeId,
    /// Where, from the top left of that widget's box.
    pub offset: Offset,
    /// Where, from the top left of the screen.
    pub screen: Offset,
    /// How far it moved since the last event.
    pub delta: Offset,
    /// 1 is left, 2 middle, 3 right and 0 none.
    pub button: u8,
    /// The keys held meanwhile.
    pub modifiers: Modifiers,
    /// For a click, how many came in quick succession.
    pub chain: u32,
}

#[derive(Clone, Debug)]
enum Payload {
    /// A value for each field of the type.
    Values(Vec<Value>),
    Key(Key),
    Mouse(MouseEvent),
}

/// One message on its way.
#[derive(Clone, Debug)]
pub struct Message {
    /// Absent for a class that a script declared.
    kind: Option<&'static MessageType>,
    payload: Payload,
    /// The message as scripts see it, once one has.
    pub(crate) table: Option<Table>,
    /// The widget that posted it.
    pub control: Option<NodeId>,
    pub(crate) bubbles: bool,
    pub(crate) is_prevented: bool,
}

impl Message {
    fn with(kind: &'static MessageType, payload: Payload) -> Self {
        let bubbles = kind.bubbles;
        Self { kind: Some(kind), payload, table: None, control: None, bubbles, is_prevented: false }
    }

    /// A message with a value for each field of its type, in order.
    pub fn new(kind: &'static MessageType, values: Vec<Value>) -> Self {
        Self::with(kind, Payload::Values(values))
    }

    /// A Key event.
    pub fn for_key(key: Key) -> Self {
        Self::with(&crate::events::KEY, Payload::Key(key))
    }

    /// One of the mouse events.
    pub fn for_mouse(kind: &'static MessageType, event: MouseEvent) -> Self {
        Self::with(kind, Payload::Mouse(event)).from(event.widget)
    }

    /// A message that a script made, of a native `kind` or of a class of its own.
    pub fn from_script(kind: Option<&'static MessageType>, table: Table) -> Result<Self> {
        if kind.is_some_and(|kind| std::ptr::eq(kind, &crate::events::KEY)) {
            return Ok(Self::for_key(Key::from_name(&table.field::<String>("key")?)));
        }
        Ok(Self {
            kind,
            payload: Payload::Values(Vec::new()),
            control: table.get("control").to().ok(),
            bubbles: table.get("bubble").is_truthy(),
            is_prevented: false,
            table: Some(table),
        })
    }

    /// The same message, from `control`.
    pub fn from(self, control: NodeId) -> Self {
        Self { control: Some(control), ..self }
    }

    /// Its type, if it is native.
    pub fn kind(&self) -> Option<&'static MessageType> {
        self.kind
    }

    /// The name of its class.
    pub fn name(&self) -> CompactString {
        match (self.kind, &self.table) {
            (Some(kind), _) => CompactString::const_new(kind.name),
            (None, table) => {
                table.iter().find_map(|it| it.field("__name").ok()).unwrap_or_default()
            }
        }
    }

    /// Whether it is of `kind`.
    pub fn is(&self, kind: &MessageType) -> bool {
        self.kind.is_some_and(|own| std::ptr::eq(own, kind))
    }

    /// The key, if it is a Key event.
    pub fn key(&self) -> Option<&Key> {
        if let Payload::Key(key) = &self.payload { Some(key) } else { None }
    }

    /// What the mouse did, if it is a mouse event of `kind`.
    pub fn mouse(&self, kind: &MessageType) -> Option<MouseEvent> {
        self.any_mouse().filter(|_| self.is(kind))
    }

    /// What the mouse did, if it is any mouse event.
    pub fn any_mouse(&self) -> Option<MouseEvent> {
        if let Payload::Mouse(event) = self.payload { Some(event) } else { None }
    }

    /// Its field `name`.
    pub fn get<T: FromValue>(&self, name: &str) -> Result<T> {
        self.table.clone().unwrap_or_else(|| self.fields()).field(name)
    }

    /// Keeps it from the widgets above.
    pub fn stop(&mut self) {
        self.bubbles = false;
    }

    /// Keeps it from the handlers of base classes.
    pub fn prevent_default(&mut self) {
        self.is_prevented = true;
    }

    /// All its fields by name.
    pub fn fields(&self) -> Table {
        let mut fields: Vec<(&str, Value)> = match &self.payload {
            Payload::Values(values) => {
                let names = self.kind.map(MessageType::field_names).unwrap_or_default();
                names.into_iter().zip(values.iter().cloned()).collect()
            }
            Payload::Key(key) => key_fields(key),
            Payload::Mouse(event) => mouse_fields(event),
        };
        if fields.iter().all(|(name, _)| *name != "control") {
            fields.push(("control", self.control.into()));
        }
        Table::new(
            Vec::new(),
            fields.into_iter().map(|(name, value)| (name.into(), value)).collect(),
        )
    }
}

fn key_fields(key: &Key) -> Vec<(&'static str, Value)> {
    vec![
        ("key", key.name.clone().into()),
        ("character", key.character.map(String::from).into()),
        ("name", key.identifier().into()),
        ("is_printable", key.is_printable().into()),
        ("aliases", Value::list(key.aliases())),
        ("name_aliases", Value::list(key.aliases().map(Key::identifier_of))),
    ]
}

fn mouse_fields(event: &MouseEvent) -> Vec<(&'static str, Value)> {
    let held = |modifier| event.modifiers.contains(modifier).into();
    vec![
        ("widget", event.widget.into()),
        ("x", event.offset.x.into()),
        ("y", event.offset.y.into()),
        ("offset", event.offset.into()),
        ("screen_x", event.screen.x.into()),
        ("screen_y", event.screen.y.into()),
        ("screen_offset", event.screen.into()),
        ("delta_x", event.delta.x.into()),
        ("delta_y", event.delta.y.into()),
        ("delta", event.delta.into()),
        ("button", event.button.into()),
        ("shift", held(Modifiers::SHIFT)),
        ("meta", held(Modifiers::META)),
        ("ctrl", held(Modifiers::CTRL)),
        ("chain", event.chain.into()),
    ]
}
