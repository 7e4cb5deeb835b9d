//! A function's name, parameters and types, written once as text.

use std::sync::OnceLock;

/// One parameter of a [`Signature`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    /// Its name, which is also its keyword.
    pub name: &'static str,
    /// Its LuaCATS type.
    pub type_name: &'static str,
    /// Whether it may be left out.
    pub optional: bool,
    /// Whether it takes any number of values.
    pub variadic: bool,
    /// Whether it takes its values just as they come, so that no table is a list or keywords.
    pub verbatim: bool,
    /// Whether it can be given only by name.
    pub keyword_only: bool,
}

impl Parameter {
    /// Whether a plain table could be meant as its value, and not as the call's keywords.
    pub(crate) fn takes_table(&self) -> bool {
        split(self.type_name, '|').any(|choice| {
            matches!(choice, "any" | "Offset" | "Size" | "Region" | "Coordinate" | "Location")
                || choice.starts_with("table")
                || choice.starts_with('{')
                || choice.ends_with(']')
        })
    }
}

/// What a function takes and gives: `add_row(*cells: any, key?: string): string`.
///
/// `name?` is optional. `*name` takes any number of values, and every parameter after it, or after
/// a lone `*`, is given only by name. `**name` also takes tables as mere values, as `print` must.
/// A field is a signature without brackets: `value: string`.
#[derive(Clone, Debug)]
pub struct Signature {
    /// The function's name.
    pub name: &'static str,
    text: &'static str,
    /// Read at the first call, since an app describes hundreds of functions and calls a few.
    parameters: OnceLock<Box<[Parameter]>>,
}

/// Splits at each `separator` that is outside brackets.
fn split(text: &'static str, separator: char) -> impl Iterator<Item = &'static str> {
    let mut depth = 0;
    text.split(move |character| {
        match character {
            '(' | '[' | '{' | '<' => depth += 1,
            ')' | ']' | '}' | '>' => depth -= 1,
            _ => {}
        }
        character == separator && depth == 0
    })
    .map(str::trim)
    .filter(|part| !part.is_empty())
}

impl Signature {
    /// The signature that `text` spells.
    pub fn parse(text: &'static str) -> Self {
        let end = text.bytes().position(|byte| matches!(byte, b'(' | b':' | b'?'));
        Self { name: &text[..end.unwrap_or(text.len())], text, parameters: OnceLock::new() }
    }

    /// The text before the result.
    fn head(&self) -> &'static str {
        split(self.text, ':').next().unwrap_or(self.text)
    }

    /// The LuaCATS type of its result; empty when it has none.
    pub fn result(&self) -> &'static str {
        self.text[self.head().len()..].trim_start_matches([':', ' '])
    }

    /// Whether a method gives back its receiver.
    pub fn chains(&self) -> bool {
        self.text.ends_with("): self")
    }

    /// Its parameters, in order.
    pub fn parameters(&self) -> &[Parameter] {
        self.parameters.get_or_init(|| self.read_parameters().into())
    }

    fn read_parameters(&self) -> Vec<Parameter> {
        let list = self.head().split_once('(').and_then(|(_, list)| list.strip_suffix(')'));
        let mut parameters = Vec::new();
        let mut keyword_only = false;
        for part in split(list.unwrap_or_default(), ',') {
            let (name, type_name) = part.split_once(':').unwrap_or((part, "any"));
            let variadic = name.starts_with('*');
            if name != "*" {
                parameters.push(Parameter {
                    name: name.trim_matches(['*', '?']),
                    type_name: type_name.trim(),
                    optional: variadic || name.ends_with('?'),
                    variadic,
                    verbatim: name.starts_with("**"),
                    keyword_only,
                });
            }
            keyword_only |= variadic;
        }
        parameters
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_types_stay_whole() {
        let signature =
            Signature::parse("sort(*columns: string, key?: fun(a: any, b: any): any): self");
        assert_eq!((signature.name, signature.result()), ("sort", "self"));
        let [columns, key] = signature.parameters() else { panic!("two parameters") };
        assert!(signature.chains() && !Signature::parse("f(g: fun(): self)").chains());
        assert!(columns.variadic && key.keyword_only && key.optional);
        assert_eq!(key.type_name, "fun(a: any, b: any): any");
        assert_eq!(Signature::parse("value: string?").result(), "string?");
    }
}
