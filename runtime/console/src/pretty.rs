//! Script values laid out as Lua source.

mod node;

use tuirun_text::{Justify, Overflow, Strip, StyleSpec, Text};
use tuirun_value::{Described, Result, TypeBuilder, Value};

use self::node::{Limits, Node};
pub(crate) use self::node::{is_data, key_order};
use crate::fields::{configured, fields};
use crate::{DescribeRenderable, Measurement, Options, Renderable};

/// A value in Lua's syntax. A table stays on one line if it fits, and has a line for each entry
/// if not.
#[derive(Clone, Default)]
#[allow(missing_docs)]
pub struct Pretty {
    pub value: Value,
    pub indent_size: u8,
    pub justify: Option<Justify>,
    pub overflow: Option<Overflow>,
    pub no_wrap: bool,
    pub indent_guides: bool,
    pub max_length: Option<usize>,
    pub max_string: Option<usize>,
    pub max_depth: Option<usize>,
    pub expand_all: bool,
    /// Cells to leave free at the right.
    pub margin: usize,
    /// Whether output of several lines starts with a blank one.
    pub insert_line: bool,
}

impl Pretty {
    /// All of `value`, indented by four.
    pub fn new(value: Value) -> Self {
        Self { value, indent_size: 4, ..Self::default() }
    }

    /// The value as styled text whose lines fit `width`, as far as they can.
    pub fn text(&self, width: usize) -> Text {
        let limits =
            Limits { length: self.max_length, string: self.max_string, depth: self.max_depth };
        let mut text = Text::default();
        let room = width.saturating_sub(self.margin);
        self.write(&Node::of(&self.value, limits), 0, room, &mut text);
        text
    }

    /// Adds `node`, `level` levels in, where whole lines have `room` cells.
    fn write(&self, node: &Node, level: usize, room: usize, text: &mut Text) {
        let indent = level * usize::from(self.indent_size);
        let comma = usize::from(level > 0);
        if node.entries.is_empty() || !self.expand_all && indent + node.width + comma <= room {
            return node.write_flat(text);
        }
        text.append(&node.head);
        for entry in &node.entries {
            self.start_line(level + 1, text);
            self.write(entry, level + 1, room, text);
            text.push_str(",");
        }
        self.start_line(level, text);
        Node::close(text);
    }

    fn start_line(&self, level: usize, text: &mut Text) {
        let size = usize::from(self.indent_size);
        text.push_str("\n");
        if self.indent_guides && size > 0 {
            text.push_styled(
                &format!("{:size$}", "│").repeat(level),
                StyleSpec::console("repr.indent"),
            );
        } else {
            text.push_str(&" ".repeat(level * size));
        }
    }
}

impl Renderable for Pretty {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        let mut text = self.text(options.width);
        (text.justify, text.overflow) = (self.justify, self.overflow);
        text.no_wrap = self.no_wrap.then_some(true);
        if !options.environment.highlight && !options.environment.is_lenient {
            text.clear_spans();
        }
        let mut lines = Renderable::render(&text, options)?;
        if self.insert_line && lines.len() > 1 {
            lines.insert(0, Strip::default());
        }
        Ok(lines)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        Ok(Measurement::exactly(self.text(options.width).width()))
    }
}

impl Described for Pretty {
    fn describe() -> TypeBuilder<Self> {
        let described = TypeBuilder::<Self>::new("Pretty", "Any value, laid out as Lua source.")
            .renderable()
            .constructor(
                "Pretty(value: any, *, indent_size?: integer, justify?: string, overflow?: string, \
                 no_wrap?: boolean, indent_guides?: boolean, max_length?: integer, \
                 max_string?: integer, max_depth?: integer, expand_all?: boolean, \
                 margin?: integer, insert_line?: boolean)",
                |args| configured(Self::new(Value::Nil), args),
            );
        fields! { described;
            value: "any" = "What it shows.",
            indent_size: "integer" = "The cells of each level.",
            justify: "string?" = "Where its lines go.",
            overflow: "string?" = "What happens to a line that does not fit.",
            no_wrap: "boolean" = "Whether long lines are cut, and not wrapped.",
            indent_guides: "boolean" = "Whether a line marks each level.",
            max_length: "integer?" = "The most entries shown of each table.",
            max_string: "integer?" = "The most characters shown of each string.",
            max_depth: "integer?" = "The most levels shown.",
            expand_all: "boolean" = "Whether even tables that fit have a line for each entry.",
            margin: "integer" = "Cells to leave free at the right.",
            insert_line: "boolean" = "Whether output of several lines starts with a blank one.",
        }
    }
}
