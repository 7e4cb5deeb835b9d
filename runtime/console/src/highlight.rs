//! Picking out patterns in printed text.

mod repr;

use std::rc::Rc;

use regex::Regex;
use tuirun_text::{Dialect, StyleSpec, Text};
use tuirun_value::{
    Described, FromValue, Function, Method, Pattern, Result, Shared, TypeBuilder, Value,
};

/// Styles the parts of a text that match its patterns.
#[derive(Clone, Default)]
pub enum Highlighter {
    /// Numbers, strings, paths, addresses and the like.
    #[default]
    Repr,
    /// Nothing.
    Null,
    /// Each named group, in the style of its name after the prefix.
    Patterns(Rc<[Regex]>, String),
    /// A script's function, which styles the Text that it is given.
    Script(Function),
}

impl Highlighter {
    /// Highlights `text`, above the styles that it has.
    pub fn highlight(&self, text: &mut Text) -> Result {
        match self {
            Self::Repr => {
                for (range, style) in repr::marks(text.as_str()) {
                    text.stylize(StyleSpec::console(style), range);
                }
            }
            Self::Null => {}
            Self::Patterns(patterns, prefix) => {
                for pattern in patterns.iter() {
                    text.highlight_regex(pattern, &StyleSpec::NONE, prefix);
                }
            }
            Self::Script(function) => {
                let shared = Shared::new(text.clone().in_dialect(Dialect::Console));
                let result = function.call(&[shared.clone().into()])?;
                *text = result.cloned().unwrap_or(shared.read()?.clone());
            }
        }
        Ok(())
    }

    /// Highlights `text`, below the styles that it has.
    pub fn highlight_below(&self, text: &mut Text) -> Result {
        let own = text.spans().to_vec();
        text.clear_spans();
        self.highlight(text)?;
        own.into_iter().for_each(|span| text.stylize(span.style, span.start..span.end));
        Ok(())
    }

    /// `rich.ReprHighlighter`.
    pub(crate) fn repr_function() -> Method {
        let doc = "The default highlighter: numbers, strings, paths, addresses and the like.";
        Method::function("ReprHighlighter(): Highlighter", doc, |_| Ok(Value::object(Self::Repr)))
    }

    /// `rich.NullHighlighter`.
    pub(crate) fn null_function() -> Method {
        let doc = "A highlighter that styles nothing.";
        Method::function("NullHighlighter(): Highlighter", doc, |_| Ok(Value::object(Self::Null)))
    }
}

/// A highlighter, a function, or `false` for none.
impl FromValue for Highlighter {
    fn from_value(value: &Value) -> Result<Self> {
        match value {
            Value::Bool(false) => Ok(Self::Null),
            Value::Function(function) => Ok(Self::Script(function.clone())),
            _ => value.cloned().ok_or_else(|| value.mismatch("a highlighter or a function")),
        }
    }
}

impl From<Highlighter> for Value {
    fn from(highlighter: Highlighter) -> Self {
        Self::object(highlighter)
    }
}

impl Described for Highlighter {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new(
            "RegexHighlighter",
            "Gives each named group of its patterns the style `base_style .. name`.",
        )
        .constructor("RegexHighlighter(*highlights: string, base_style?: string)", |args| {
            let patterns = args.rest_as::<Pattern>()?.into_iter().map(|pattern| pattern.0);
            Ok(Self::Patterns(patterns.collect(), args.get_or("base_style", String::new())?))
        })
        .shared_method(
            "highlight(text: string|Text): Text",
            "Highlights a Text in place, or a new one of a string, and gives it.",
            |this, args| {
                let given = args.value("text");
                let new = || Shared::new(given.to_plain_text().in_dialect(Dialect::Console));
                let text = given.downcast().unwrap_or_else(new);
                this.read()?.highlight(&mut *text.write()?)?;
                Ok(text)
            },
        )
    }
}
