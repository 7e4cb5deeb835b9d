//! JSON, indented and coloured.

use serde_json::Value as Data;
use tuirun_text::{Dialect, Strip, StyleSpec, Text};
use tuirun_value::{
    Args, Described, Error, Result, TypeBuilder, VISITS_BEFORE_CHECK, Value, bail, check_repeats,
};

use crate::pretty::key_order;
use crate::{DescribeRenderable, Measurement, Options, Renderable};

/// As deep as the parser goes. A table inside itself also ends here.
const DEEPEST_LEVEL: usize = 128;
const MOST_VALUES: usize = 5_000_000;

/// JSON, indented and coloured.
pub struct Json {
    /// What it shows.
    pub text: Text,
}

impl Json {
    /// From the argument `json`, or without one from `data`.
    pub(crate) fn from_args(args: &Args) -> Result<Self> {
        let mut data = match args.get::<Option<String>>("json")? {
            Some(source) => serde_json::from_str(source.trim_start_matches('\u{feff}'))
                .map_err(|why| Error::new(format_args!("not JSON: {why}")))?,
            None => to_data(args.value("data"), args.value("data"), 0, &mut 0)?,
        };
        if args.get_or("sort_keys", false)? {
            data.sort_all_objects();
        }
        let indent = match args.value("indent") {
            Value::Str(unit) => Some(unit.to_string()),
            _ => args.get_or("indent", Some(2_u8))?.map(|size| " ".repeat(size.into())),
        };
        let ensure_ascii = args.get_or("ensure_ascii", false)?;
        let mut writer = Writer { text: Text::default(), indent, ensure_ascii };
        writer.value(&data, 0);
        let mut text = writer.text.in_dialect(Dialect::Console);
        if !args.get_or("highlight", true)? {
            text.clear_spans();
        }
        text.no_wrap = Some(true);
        Ok(Self { text })
    }
}

/// A table with only items is an array; any other is an object, with its keys in order.
fn to_data(root: &Value, value: &Value, level: usize, count: &mut usize) -> Result<Data> {
    *count += 1;
    if *count == VISITS_BEFORE_CHECK {
        check_repeats(std::slice::from_ref(root), tuirun_value::Table::values)?;
    }
    if level > DEEPEST_LEVEL || *count > MOST_VALUES {
        bail!("the data is too deep or too large for JSON; is a table inside itself?");
    }
    let Value::Table(table) = value else {
        return match value {
            Value::Nil => Ok(Data::Null),
            Value::Bool(flag) => Ok((*flag).into()),
            Value::Int(number) => Ok((*number).into()),
            Value::Float(number) => Ok((*number).into()),
            Value::Str(text) => Ok(text.as_str().into()),
            _ => Err(value.mismatch("something that JSON can hold").prefixed("a value ")),
        };
    };
    let (items, mut fields) = (table.items(), table.fields());
    let mut convert = |value: &Value| to_data(root, value, level + 1, count);
    if fields.is_empty() {
        let is_null = !crate::pretty::is_data(table) && items.is_empty();
        return if is_null { Ok(Data::Null) } else { items.iter().map(convert).collect() };
    }
    fields.extend((1_usize..).map(Value::from).zip(items));
    fields.sort_by(|(a, _), (b, _)| key_order(a, b));
    fields.iter().map(|(key, value)| Ok((key.to_string(), convert(value)?))).collect()
}

struct Writer {
    text: Text,
    /// One level's indent; `None` keeps everything on one line.
    indent: Option<String>,
    ensure_ascii: bool,
}

impl Writer {
    fn push(&mut self, piece: &str, style: &'static str) {
        self.text.push_styled(piece, StyleSpec::console(style));
    }

    fn value(&mut self, data: &Data, level: usize) {
        match data {
            Data::Null => self.push("null", "json.null"),
            Data::Bool(true) => self.push("true", "json.bool_true"),
            Data::Bool(false) => self.push("false", "json.bool_false"),
            Data::Number(number) => self.push(&number.to_string(), "json.number"),
            Data::String(string) => self.push(&self.quoted(string), "json.str"),
            Data::Array(items) => self.list(["[", "]"], items.iter().map(|it| (None, it)), level),
            Data::Object(map) => {
                self.list(["{", "}"], map.iter().map(|(key, it)| (Some(key), it)), level);
            }
        }
    }

    fn list<'a>(
        &mut self,
        [open, close]: [&str; 2],
        entries: impl ExactSizeIterator<Item = (Option<&'a String>, &'a Data)>,
        level: usize,
    ) {
        self.push(open, "json.brace");
        let count = entries.len();
        for (index, (key, value)) in entries.enumerate() {
            if index > 0 {
                self.text.push_str(if self.indent.is_some() { "," } else { ", " });
            }
            self.start_line(level + 1);
            if let Some(key) = key {
                self.push(&self.quoted(key), "json.key");
                self.text.push_str(": ");
            }
            self.value(value, level + 1);
        }
        if count > 0 {
            self.start_line(level);
        }
        self.push(close, "json.brace");
    }

    fn start_line(&mut self, level: usize) {
        if let Some(indent) = &self.indent {
            self.text.push_str(&format!("\n{}", indent.repeat(level)));
        }
    }

    fn quoted(&self, string: &str) -> String {
        let mut quoted = String::new();
        for character in Data::from(string).to_string().chars() {
            if character.is_control() || self.ensure_ascii && !character.is_ascii() {
                let escape = |unit: &u16| format!("\\u{unit:04x}");
                quoted.extend(character.encode_utf16(&mut [0; 2]).iter().map(escape));
            } else {
                quoted.push(character);
            }
        }
        quoted
    }
}

impl Renderable for Json {
    fn render(&self, options: &Options) -> Result<Vec<Strip>> {
        Renderable::render(&self.text, options)
    }

    fn measure(&self, options: &Options) -> Result<Measurement> {
        self.text.measure(options)
    }
}

/// A signature that starts with `$head` and takes the options of JSON.
macro_rules! json_signature {
    ($head:literal, $result:literal) => {
        concat!(
            $head,
            " indent?: integer|string|false, highlight?: boolean, ensure_ascii?: boolean, ",
            "sort_keys?: boolean)",
            $result
        )
    };
}

pub(crate) use json_signature;

impl Described for Json {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new("JSON", "JSON, indented and coloured.")
            .renderable()
            .constructor(json_signature!("JSON(json: string,", ""), |args| {
                args.get::<String>("json").and_then(|_| Self::from_args(args))
            })
            .function(
                json_signature!("from_data(data: any,", ": JSON"),
                "The JSON of a Lua value, with its keys in order.",
                |args| Self::from_args(args).map(Value::object),
            )
            .getter("text: Text", "A copy of what it shows.", |json| json.text.clone())
    }
}
