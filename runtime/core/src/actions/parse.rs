//! Reading an action string. It holds literals only, and is never evaluated.

use tuirun_value::{Error, Result, Value};

/// How deep lists may nest among the arguments.
const MOST_NESTED: usize = 32;

/// `app.add(1, 'two')`, taken apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    /// What is before the last dot, or nothing.
    pub namespace: String,
    /// The name, without `action_`.
    pub name: String,
    /// The literals in the brackets.
    pub arguments: Vec<Value>,
}

struct Reader<'a>(&'a str);

type Parsed<T> = std::result::Result<T, String>;

impl Action {
    /// Reads `text`.
    pub fn parse(text: &str) -> Result<Self> {
        Reader(text)
            .action()
            .map_err(|cause| Error::new(format_args!("bad action `{text}`: {cause}")))
    }
}

impl<'a> Reader<'a> {
    fn eat(&mut self, wanted: char) -> bool {
        self.0 = self.0.trim_start();
        self.0.strip_prefix(wanted).map(|rest| self.0 = rest).is_some()
    }

    fn word(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let rest = self.0.trim_start();
        let (word, rest) =
            rest.split_at(rest.find(|character| !belongs(character)).unwrap_or(rest.len()));
        self.0 = rest;
        word
    }

    fn action(mut self) -> Parsed<Action> {
        let path = self.word(|character| character.is_alphanumeric() || "_.-".contains(character));
        let (namespace, name) = path.rsplit_once('.').unwrap_or(("", path));
        if name.is_empty() {
            return Err("it must start with a name".into());
        }
        let arguments = if self.eat('(') { self.items(')', 0)? } else { Vec::new() };
        if !self.0.trim().is_empty() {
            return Err(format!("`{}` is left over", self.0.trim()));
        }
        Ok(Action { namespace: namespace.into(), name: name.into(), arguments })
    }

    fn items(&mut self, close: char, depth: usize) -> Parsed<Vec<Value>> {
        if depth > MOST_NESTED {
            return Err(format!("lists nest more than {MOST_NESTED} deep"));
        }
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(self.literal(depth)?);
            if !self.eat(',') && !self.0.starts_with(close) {
                return Err(format!("expected `,` or `{close}`"));
            }
        }
        Ok(items)
    }

    fn literal(&mut self, depth: usize) -> Parsed<Value> {
        for (open, close) in [('[', ']'), ('(', ')'), ('{', '}')] {
            if self.eat(open) {
                return self.items(close, depth + 1).map(Value::list);
            }
        }
        if let Some(quote) = ['\'', '"'].into_iter().find(|quote| self.eat(*quote)) {
            return self.quoted(quote);
        }
        let word = self.word(|character| character.is_alphanumeric() || "_.+-".contains(character));
        let number =
            || word.parse::<f64>().ok().filter(|number| number.is_finite()).map(Value::Float);
        match word {
            "true" | "True" => Ok(true.into()),
            "false" | "False" => Ok(false.into()),
            "nil" | "None" => Ok(Value::Nil),
            "" => Err("expected a number, a quoted string, a list, true, false or nil".into()),
            _ => (word.parse().ok().map(Value::Int).or_else(number))
                .ok_or_else(|| format!("`{word}` is not a literal; put text in quotes")),
        }
    }

    fn quoted(&mut self, quote: char) -> Parsed<Value> {
        let mut text = String::new();
        let mut characters = self.0.chars();
        while let Some(character) = characters.next() {
            match character {
                _ if character == quote => {
                    self.0 = characters.as_str();
                    return Ok(text.into());
                }
                '\\' => match characters.next() {
                    Some('n') => text.push('\n'),
                    Some('t') => text.push('\t'),
                    Some(plain @ ('\\' | '\'' | '"')) => text.push(plain),
                    other => text.extend(['\\'].into_iter().chain(other)),
                },
                _ => text.push(character),
            }
        }
        Err(format!("a string lacks its closing {quote}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn literals_of_both_languages_are_read() {
        let action = Action::parse(r#"app.go(-7, 1.5, 'a, b', "it's", True, nil, ['x'])"#).unwrap();
        assert_eq!((action.namespace.as_str(), action.name.as_str()), ("app", "go"));
        let plain =
            [(-7).into(), 1.5.into(), "a, b".into(), "it's".into(), true.into(), Value::Nil];
        assert_eq!(action.arguments[..6], plain);
        assert_eq!(action.arguments[6].to(), Ok(vec!["x".to_owned()]));
    }

    #[test]
    fn code_is_refused() {
        for text in
            ["go(os.exit())", "go(1); quit()", "go('a", "(1)", &format!("go({}", "[".repeat(9999))]
        {
            assert!(Action::parse(text).is_err(), "{text}");
        }
    }
}
