//! TextAreaTheme: the colours of a TextArea and of the code in it.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use tuirun_console::code::TokenKind;
use tuirun_core::prelude::*;
use tuirun_value::{Described, FromValue, Signature, Table, TypeBuilder};

const CONSTRUCTOR: &str = "TextAreaTheme(name: string, base_style?: Style|string, \
    gutter_style?: Style|string, cursor_style?: Style|string, cursor_line_style?: Style|string, \
    cursor_line_gutter_style?: Style|string, bracket_matching_style?: Style|string, \
    selection_style?: Style|string, syntax_styles?: table<string, Style|string>)";

/// A part that a theme leaves out is styled by its component class.
#[derive(Clone, Default)]
pub(crate) struct Theme {
    pub(super) name: String,
    /// By their keywords, such as `gutter_style`.
    parts: BTreeMap<&'static str, Style>,
    syntax: BTreeMap<String, Style>,
}

pub(super) static BUILT_IN: LazyLock<Vec<Theme>> = LazyLock::new(|| {
    let mut themes: Vec<Theme> = Vec::new();
    for line in include_str!("themes.txt").lines() {
        if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            themes.push(Theme { name: name.into(), ..Theme::default() });
        } else if let Some(((style, names), theme)) = line.split_once(" = ").zip(themes.last_mut())
        {
            let style = Style::parse_console(style).unwrap_or_default();
            for name in names.split(' ') {
                match name.ends_with("_style") {
                    true => theme.parts.insert(name, style.clone()),
                    false => theme.syntax.insert(name.into(), style.clone()),
                };
            }
        }
    }
    themes
});

/// The keys of `syntax_styles` that a kind of token is looked up by, in order.
fn keys(kind: TokenKind) -> &'static [&'static str] {
    match kind {
        TokenKind::Docstring => &["string.documentation", "string"],
        TokenKind::Import => &["include", "keyword"],
        TokenKind::OperatorWord => &["keyword.operator", "keyword"],
        TokenKind::Type => &["type.builtin", "type"],
        TokenKind::Boolean => &["boolean", "constant.builtin"],
        TokenKind::Constant => &["constant", "constant.builtin"],
        TokenKind::Punctuation => &["punctuation", "punctuation.delimiter"],
        TokenKind::Escape => &["escape", "string"],
        TokenKind::Call | TokenKind::Builtin | TokenKind::Decorator => {
            &["function.call", "function"]
        }
        TokenKind::Key => &["json.label", "yaml.field", "css.property"],
        TokenKind::Attribute => &["attribute", "css.property"],
        TokenKind::Link => &["link.uri"],
        TokenKind::Raw => &["inline_code"],
        TokenKind::Inserted => &["inserted", "string"],
        TokenKind::Deleted => &["deleted", "keyword"],
        TokenKind::Error => &["error", "html.end_tag_error"],
        _ => &[],
    }
}

impl Theme {
    pub(super) fn part(&self, keyword: &str) -> Option<Style> {
        self.parts.get(keyword).cloned()
    }

    pub(super) fn token_style(&self, kind: TokenKind) -> Option<&Style> {
        keys(kind).iter().copied().chain([kind.name()]).find_map(|key| self.syntax.get(key))
    }

    fn from_args(args: &Args) -> Result<Self> {
        let mut theme = Self { name: args.get("name")?, ..Self::default() };
        for (keyword, _) in args.named().iter().filter(|(keyword, _)| keyword.ends_with("_style")) {
            theme.parts.extend(args.get::<Option<Style>>(keyword)?.map(|style| (*keyword, style)));
        }
        if let Some(styles) = args.get::<Option<Table>>("syntax_styles")? {
            for key in styles.fields().into_iter().map(|(key, _)| key.to_string()) {
                let style =
                    styles.field(&key).map_err(|error| error.prefixed("`syntax_styles`: "))?;
                theme.syntax.insert(key, style);
            }
        }
        Ok(theme)
    }
}

/// A TextAreaTheme, or a table of its constructor's keys.
impl FromValue for Theme {
    fn from_value(value: &Value) -> Result<Self> {
        if value.as_plain_table().is_none() {
            return value.cloned().ok_or_else(|| value.mismatch("a TextAreaTheme"));
        }
        Self::from_args(&Args::for_constructor(
            &Signature::parse(CONSTRUCTOR),
            vec![value.clone()],
            None,
        )?)
    }
}

impl Described for Theme {
    fn describe() -> TypeBuilder<Self> {
        let doc = "The colours of a TextArea. A part that it leaves out is styled by its component class.";
        TypeBuilder::<Self>::new("TextAreaTheme", doc)
            .constructor(CONSTRUCTOR, Self::from_args)
            .function(
                "builtin_themes(): TextAreaTheme[]",
                "The themes that every TextArea has.",
                |_| Ok(Value::list(BUILT_IN.iter().cloned().map(Value::object))),
            )
            .function(
                "get_builtin_theme(theme_name: string): TextAreaTheme?",
                "A copy of one of those.",
                |args| {
                    let name: String = args.get("theme_name")?;
                    Ok(BUILT_IN.iter().find(|theme| theme.name == name).cloned().map(Value::object))
                },
            )
            .field("name: string", "What `theme` is set to, to use it.", |theme| &mut theme.name)
            .getter("base_style: Style?", "Its text and background.", |it| it.part("base_style"))
            .getter("gutter_style: Style?", "Its line numbers.", |it| it.part("gutter_style"))
            .getter("cursor_style: Style?", "Its cursor.", |it| it.part("cursor_style"))
            .getter("cursor_line_style: Style?", "The cursor's line.", |it| {
                it.part("cursor_line_style")
            })
            .getter("cursor_line_gutter_style: Style?", "That line's number.", |it| {
                it.part("cursor_line_gutter_style")
            })
            .getter("bracket_matching_style: Style?", "A pair of brackets.", |it| {
                it.part("bracket_matching_style")
            })
            .getter("selection_style: Style?", "Selected text.", |it| it.part("selection_style"))
            .getter("syntax_styles: table<string, Style>", "A copy of its styles for code.", |it| {
                Value::record(
                    it.syntax.iter().map(|(key, style)| (key.as_str(), style.clone().into())),
                )
            })
            .method(
                "get_highlight(name: string): Style?",
                "One of its styles for code.",
                |it, args| Ok(it.syntax.get(&args.get::<String>("name")?).cloned()),
            )
    }
}
