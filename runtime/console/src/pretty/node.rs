//! A value read once into a tree of styled pieces.

use std::cmp::Ordering;

use tuirun_text::{StyleSpec, Text};
use tuirun_value::{Table, Value};

/// Deeper tables show as `{...}`, so that no value can overflow the stack.
const DEEPEST_LEVEL: usize = 100;
/// Tables after this many values show as `{...}`: a few tables that share parts can stand for
/// billions.
const MOST_VALUES: usize = 200_000;

const KEYWORDS: &str = "and break do else elseif end false for function goto if in local nil not \
                        or repeat return then true until while";

/// How much of a value to show.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub length: Option<usize>,
    pub string: Option<usize>,
    pub depth: Option<usize>,
}

/// One value with its key.
pub(super) struct Node {
    /// All of it, or for a table with entries, everything up to them: `name = {`.
    pub head: Text,
    pub entries: Vec<Node>,
    /// The cells that it takes on one line.
    pub width: usize,
}

impl Node {
    pub fn of(value: &Value, limits: Limits) -> Self {
        Reader { limits, ancestors: Vec::new(), count: 0 }.node(Text::default(), value)
    }

    fn new(head: Text, entries: Vec<Self>) -> Self {
        let inside: usize = entries.iter().map(|entry| entry.width + 2).sum();
        Self { width: head.width() + inside + usize::from(inside > 0), head, entries }
    }

    pub fn write_flat(&self, text: &mut Text) {
        text.append(&self.head);
        for (index, entry) in self.entries.iter().enumerate() {
            text.push_str(if index > 0 { ", " } else { " " });
            entry.write_flat(text);
        }
        if !self.entries.is_empty() {
            text.push_str(" ");
            Self::close(text);
        }
    }

    pub fn close(text: &mut Text) {
        push(text, "}", "repr.brace");
    }
}

fn push(text: &mut Text, piece: &str, style: &'static str) {
    text.push_styled(piece, StyleSpec::console(style));
}

struct Reader {
    limits: Limits,
    /// The identities of the tables that the reader is inside.
    ancestors: Vec<usize>,
    count: usize,
}

impl Reader {
    fn node(&mut self, mut head: Text, value: &Value) -> Node {
        self.count += 1;
        match value {
            Value::Table(table) if is_data(table) => return self.table(head, table),
            _ => self.scalar(&mut head, value),
        }
        Node::new(head, Vec::new())
    }

    fn scalar(&self, text: &mut Text, value: &Value) {
        match value {
            Value::Nil => push(text, "nil", "repr.none"),
            Value::Bool(true) => push(text, "true", "repr.bool_true"),
            Value::Bool(false) => push(text, "false", "repr.bool_false"),
            Value::Int(_) | Value::Float(_) => push(text, &value.to_string(), "repr.number"),
            Value::Str(string) => {
                let mut characters = string.chars();
                let shown = characters.by_ref().take(self.limits.string.unwrap_or(usize::MAX));
                push(text, &quoted(shown), "repr.str");
                if let hidden @ 1.. = characters.count() {
                    push(text, &format!("+{hidden}"), "repr.ellipsis");
                }
            }
            Value::Function(_) => push(text, "<function>", "repr.tag_name"),
            Value::Node(_) => push(text, "<widget>", "repr.tag_name"),
            Value::Object(_) | Value::Table(_) => {
                let described = match (value, value.to_string()) {
                    (Value::Object(object), said)
                        if !said.starts_with(object.object_type().name) =>
                    {
                        format!("{}({})", object.object_type().name, quoted(said.chars()))
                    }
                    (_, said) => said,
                };
                push(text, &described, "repr.call");
            }
        }
    }

    fn table(&mut self, mut head: Text, table: &Table) -> Node {
        let deepest = self.limits.depth.map_or(DEEPEST_LEVEL, |depth| depth.min(DEEPEST_LEVEL));
        let mut entries = Vec::new();
        if self.ancestors.contains(&table.identity()) {
            push(&mut head, "<cycle>", "repr.ellipsis");
        } else if self.ancestors.len() >= deepest || self.count > MOST_VALUES {
            push(&mut head, "{...}", "repr.ellipsis");
        } else {
            self.ancestors.push(table.identity());
            entries = self.entries(table);
            self.ancestors.pop();
            push(&mut head, if entries.is_empty() { "{}" } else { "{" }, "repr.brace");
        }
        Node::new(head, entries)
    }

    /// The items in their order, then the fields in the order of their keys.
    fn entries(&mut self, table: &Table) -> Vec<Node> {
        let (items, mut fields) = (table.items(), table.fields());
        fields.sort_by(|(a, _), (b, _)| key_order(a, b));
        let keyed = fields.iter().map(|(key, value)| (Some(key), value));
        let all = items.iter().map(|item| (None, item)).chain(keyed);
        let mut entries = Vec::new();
        for (key, value) in all.take(self.limits.length.unwrap_or(usize::MAX)) {
            let head = key.map(|key| self.key(key)).unwrap_or_default();
            entries.push(self.node(head, value));
        }
        if let hidden @ 1.. = items.len() + fields.len() - entries.len() {
            let note = Text::styled(&format!("... +{hidden}"), StyleSpec::console("repr.ellipsis"));
            entries.push(Node::new(note, Vec::new()));
        }
        entries
    }

    fn key(&mut self, key: &Value) -> Text {
        let mut text = Text::default();
        match key.as_str().filter(|name| is_name(name)) {
            Some(name) => push(&mut text, name, "repr.attrib_name"),
            None => {
                text.push_str("[");
                self.node(Text::default(), key).write_flat(&mut text);
                text.push_str("]");
            }
        }
        text.push_str(" = ");
        text
    }
}

/// Whether a table is shown by its entries, and not by what `tostring` says.
pub(crate) fn is_data(table: &Table) -> bool {
    table.is_plain()
        || table.metamethod("__tostring").is_none() && table.describe().starts_with("table")
}

/// Numbers by value, then strings, then the rest.
pub(crate) fn key_order(a: &Value, b: &Value) -> Ordering {
    let number = |key: &Value| key.as_number().unwrap_or(f64::INFINITY);
    let rank = |key: &Value| (key.as_number().is_none(), key.as_str().is_none());
    (rank(a).cmp(&rank(b)))
        .then(number(a).total_cmp(&number(b)))
        .then_with(|| a.as_str().cmp(&b.as_str()))
        .then_with(|| a.is_truthy().cmp(&b.is_truthy()))
}

fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !KEYWORDS.split(' ').any(|keyword| keyword == text)
}

fn quoted(characters: impl Iterator<Item = char>) -> String {
    let mut text = String::from('"');
    for character in characters {
        match character {
            '"' | '\\' | '\n' | '\t' | '\r' => text.extend(character.escape_default()),
            _ if character.is_control() => text.extend(character.escape_unicode()),
            _ => text.push(character),
        }
    }
    text + "\""
}
