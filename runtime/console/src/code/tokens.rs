//! The few kinds of token that themes tell apart, and which of the grammars' scopes are which.

use std::ops::Range;
use std::sync::LazyLock;

use syntect::parsing::{Scope, ScopeStack};
use tuirun_value::string_enum;

string_enum! {
    /// What a piece of code is, as far as its colour goes.
    pub enum TokenKind {
        Text = "text",
        Comment = "comment",
        Docstring = "docstring",
        Keyword = "keyword",
        Import = "import",
        Type = "type",
        Boolean = "boolean",
        Operator = "operator",
        OperatorWord = "operator_word",
        Punctuation = "punctuation",
        String = "string",
        Escape = "escape",
        Number = "number",
        Constant = "constant",
        Function = "function",
        Call = "call",
        Class = "class",
        Builtin = "builtin",
        Variable = "variable",
        Parameter = "parameter",
        Tag = "tag",
        Key = "key",
        Attribute = "attribute",
        Decorator = "decorator",
        Heading = "heading",
        Bold = "bold",
        Italic = "italic",
        Link = "link",
        Raw = "raw",
        Inserted = "inserted",
        Deleted = "deleted",
        Error = "error",
    }
}

/// Some bytes of a line, and what they are.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Token {
    pub range: Range<usize>,
    pub kind: TokenKind,
}

/// The starts of scopes, by kind. The longest start that fits a scope decides it.
const SCOPES: [(TokenKind, &str); 31] = [
    (TokenKind::Text, "source meta.interpolation meta.template.expression"),
    (TokenKind::Comment, "comment"),
    (TokenKind::Docstring, "comment.block.documentation.python string.quoted.docstring"),
    (TokenKind::Keyword, "keyword storage markup.list.numbered.bullet"),
    (TokenKind::Import, "keyword.control.import keyword.other.import keyword.import"),
    (TokenKind::Type, "support.type support.class storage.type.primitive storage.type.numeric"),
    (TokenKind::Boolean, "constant.language"),
    (TokenKind::Operator, "keyword.operator"),
    (TokenKind::Punctuation, "punctuation"),
    (TokenKind::String, "string"),
    (TokenKind::Escape, "constant.character.escape constant.other.placeholder"),
    (TokenKind::Number, "constant.numeric"),
    (TokenKind::Constant, "constant support.constant entity.name.constant"),
    (TokenKind::Function, "entity.name.function entity.name.macro"),
    (TokenKind::Call, "variable.function"),
    (TokenKind::Class, "entity.name entity.other.inherited-class"),
    (TokenKind::Builtin, "support.function support.macro variable.language"),
    (TokenKind::Variable, "variable.other.readwrite.shell variable.other.php variable.other.scss"),
    (TokenKind::Parameter, "variable.parameter"),
    (TokenKind::Tag, "entity.name.tag entity.name.table"),
    (
        TokenKind::Key,
        "meta.mapping.key.json meta.mapping.key.yaml entity.name.tag.yaml entity.name.tag.toml \
         support.type.property-name",
    ),
    (TokenKind::Attribute, "entity.other.attribute-name"),
    (TokenKind::Decorator, "variable.annotation punctuation.definition.annotation"),
    (TokenKind::Heading, "markup.heading entity.name.section meta.diff.header meta.diff.range"),
    (TokenKind::Bold, "markup.bold"),
    (TokenKind::Italic, "markup.italic"),
    (TokenKind::Link, "markup.underline.link"),
    (TokenKind::Raw, "markup.raw"),
    (TokenKind::Inserted, "markup.inserted"),
    (TokenKind::Deleted, "markup.deleted"),
    (TokenKind::Error, "invalid.illegal"),
];

static RULES: LazyLock<Vec<(Scope, TokenKind)>> = LazyLock::new(|| {
    let scopes = |(kind, names): (TokenKind, &'static str)| {
        names.split_whitespace().filter_map(move |name| Some((Scope::new(name).ok()?, kind)))
    };
    let mut rules: Vec<_> = SCOPES.into_iter().flat_map(scopes).collect();
    rules.sort_by_key(|(scope, _)| std::cmp::Reverse(scope.len()));
    rules
});

impl TokenKind {
    /// The kind of `text`, which lies in `scopes`.
    pub(super) fn of(scopes: &ScopeStack, text: &str) -> Self {
        let kind_of = |scope: &Scope| RULES.iter().find(|(start, _)| start.is_prefix_of(*scope));
        let mut kinds = scopes.as_slice().iter().rev().filter_map(kind_of).map(|(_, kind)| *kind);
        let mut kind = kinds.next().unwrap_or_default();
        // Quotes and comment marks look like what they enclose, and a quoted key is a key.
        if kind == Self::Punctuation {
            kind = kinds.next().filter(|outer| *outer != Self::Text).unwrap_or(kind);
        }
        match kind {
            Self::String if kinds.next() == Some(Self::Key) => Self::Key,
            Self::Operator if text.starts_with(char::is_alphabetic) => Self::OperatorWord,
            _ => kind,
        }
    }
}
