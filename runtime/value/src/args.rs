//! A call's values, bound to the names of a signature.

use tuirun_text::spelling;

use crate::{FromValue, Parameter, Result, Signature, Table, Value, bail};

/// The arguments of one call, by name.
#[derive(Clone, Debug, Default)]
pub struct Args {
    named: Vec<(&'static str, Value)>,
    rest: Vec<Value>,
}

impl Args {
    /// Binds a function or method call: `f(a, b, { key = c })`, or `f { a, b, key = c }` when the
    /// function takes any number of values or cannot take a table first.
    pub fn for_call(signature: &Signature, mut values: Vec<Value>) -> Result<Self> {
        if signature.parameters().iter().any(|parameter| parameter.verbatim) {
            return Self::bind(signature, values, Vec::new(), None);
        }
        while values.last().is_some_and(Value::is_nil) && !is_variadic(signature) {
            values.pop();
        }
        let Some(last) = values.last().and_then(Value::as_plain_table).cloned() else {
            return Self::bind(signature, values, Vec::new(), None);
        };
        let position = values.len() - 1;
        let slot = positional(signature)
            .take(position + 1)
            .enumerate()
            .find(|(index, parameter)| parameter.variadic || *index == position);
        let slot = slot.map(|(_, parameter)| parameter);
        // A table that can only be an argument is not read here, since it may be long.
        if slot.is_some_and(|slot| slot.takes_table() && !slot.optional) {
            return Self::bind(signature, values, Vec::new(), None);
        }
        let fields = last.fields();
        let is_whole_call = position == 0
            && slot.is_some_and(|slot| slot.variadic || !slot.takes_table())
            && (fields.is_empty() || names_keywords(signature, &fields) || !takes_table(slot));
        if is_whole_call {
            return Self::bind(signature, last.items(), fields, None);
        }
        let is_keywords = last.items().is_empty()
            && (!takes_table(slot)
                || slot.is_some_and(|slot| slot.optional) && names_keywords(signature, &fields));
        if !is_keywords {
            return Self::bind(signature, values, Vec::new(), None);
        }
        values.pop();
        // `f({ a, b }, { key = c })` gives a list to a function of any number of values.
        if let [Value::Table(list)] = values.as_slice()
            && positional(signature).next().is_some_and(|first| first.variadic)
            && list.is_plain()
            && list.fields().is_empty()
        {
            values = list.items();
        }
        Self::bind(signature, values, fields, None)
    }

    /// Binds a constructor call: `Class { a, b, key = c }`, `Class(a, b)` or `Class(a, { key = c })`.
    /// Keywords that the signature lacks go to `others` if it is given, and are errors if not.
    pub fn for_constructor(
        signature: &Signature,
        mut values: Vec<Value>,
        others: Option<&mut Vec<(Value, Value)>>,
    ) -> Result<Self> {
        let last = values.last().and_then(Value::as_plain_table).cloned();
        let takes_keywords = |table: &Table| {
            let slot = positional(signature).nth(values.len() - 1).filter(|slot| !slot.variadic);
            table.items().is_empty()
                && (!takes_table(slot) || names_keywords(signature, &table.fields()))
        };
        match last {
            Some(table) if values.len() == 1 => {
                Self::bind(signature, table.items(), table.fields(), others)
            }
            Some(table) if takes_keywords(&table) => {
                values.pop();
                Self::bind(signature, values, table.fields(), others)
            }
            _ => Self::bind(signature, values, Vec::new(), others),
        }
    }

    /// Binds values by position and keywords by name, with no guessing at tables.
    pub fn bind(
        signature: &Signature,
        values: Vec<Value>,
        keywords: Vec<(Value, Value)>,
        mut others: Option<&mut Vec<(Value, Value)>>,
    ) -> Result<Self> {
        let mut args = Self::default();
        let mut values = values.into_iter();
        for parameter in positional(signature) {
            if parameter.variadic {
                args.rest = values.by_ref().collect();
            } else if let Some(value) = values.next().filter(|value| !value.is_nil()) {
                args.named.push((parameter.name, value));
            }
        }
        if values.any(|extra| !extra.is_nil()) {
            let names: Vec<&str> = positional(signature).map(|parameter| parameter.name).collect();
            match names.len() {
                0 => bail!("takes no positional arguments"),
                _ => bail!("too many arguments; it takes ({})", names.join(", ")),
            }
        }
        for (key, value) in keywords {
            match (keyword(signature, &key), others.as_deref_mut()) {
                (Some(parameter), _) if args.has(parameter.name) => {
                    bail!("`{key}` is given twice, by position and by name")
                }
                (Some(parameter), _) if parameter.variadic => args.rest = value.to()?,
                (Some(parameter), _) => args.named.push((parameter.name, value)),
                (None, Some(others)) => others.push((key, value)),
                (None, None) => {
                    let names = signature.parameters().iter().map(|parameter| parameter.name);
                    bail!("unknown option `{key}`{}", spelling::hint(&key.to_string(), names))
                }
            }
        }
        Ok(args)
    }

    /// Whether `name` was given, and not as `nil`.
    pub fn has(&self, name: &str) -> bool {
        !self.value(name).is_nil()
    }

    /// The value given for `name`, or `nil`.
    pub fn value(&self, name: &str) -> &Value {
        let found = self.named.iter().find(|(given, _)| *given == name);
        found.map_or(const { &Value::Nil }, |(_, value)| value)
    }

    /// The argument `name` as a `T`. Ask for an `Option` when it may be left out.
    pub fn get<T: FromValue>(&self, name: &str) -> Result<T> {
        self.value(name).to().map_err(|error| error.prefixed(format_args!("`{name}` ")))
    }

    /// The argument `name` as a `T`, or `default` when it was left out.
    pub fn get_or<T: FromValue>(&self, name: &str, default: T) -> Result<T> {
        if self.has(name) { self.get(name) } else { Ok(default) }
    }

    /// The values of the `*` parameter.
    pub fn rest(&self) -> &[Value] {
        &self.rest
    }

    /// The values of the `*` parameter, each as a `T`.
    pub fn rest_as<T: FromValue>(&self) -> Result<Vec<T>> {
        let convert = |(index, item): (usize, &Value)| {
            item.to().map_err(|error| error.prefixed(format_args!("argument {} ", index + 1)))
        };
        self.rest.iter().enumerate().map(convert).collect()
    }

    /// Every argument that has a name.
    pub fn named(&self) -> &[(&'static str, Value)] {
        &self.named
    }
}

fn positional(signature: &Signature) -> impl Iterator<Item = &Parameter> {
    signature.parameters().iter().filter(|parameter| !parameter.keyword_only)
}

fn is_variadic(signature: &Signature) -> bool {
    signature.parameters().iter().any(|parameter| parameter.variadic)
}

fn takes_table(slot: Option<&Parameter>) -> bool {
    slot.is_some_and(Parameter::takes_table)
}

fn keyword<'a>(signature: &'a Signature, key: &Value) -> Option<&'a Parameter> {
    signature.parameters().iter().find(|parameter| key.as_str() == Some(parameter.name))
}

fn names_keywords(signature: &Signature, fields: &[(Value, Value)]) -> bool {
    let is_near = |key: &Value| {
        let names = signature.parameters().iter().filter(|parameter| parameter.keyword_only);
        key.as_str().is_some_and(|key| spelling::nearest(key, names.map(|it| it.name)).is_some())
    };
    !fields.is_empty()
        && fields.iter().all(|(key, _)| keyword(signature, key).is_some() || is_near(key))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn call(signature: &'static str, values: Vec<Value>) -> Result<Args> {
        Args::for_call(&Signature::parse(signature), values)
    }

    #[test]
    fn a_last_table_holds_keywords() {
        let keywords = Value::record([("title", "T".into())]);
        let args = call("notify(message: string, title?: string)", vec!["Hi".into(), keywords]);
        assert_eq!(args.unwrap().get("title"), Ok("T".to_owned()));
    }

    #[test]
    fn one_table_holds_items_and_keywords() {
        let table = Table::new(vec![1.into(), 2.into()], vec![("key".into(), "k".into())]);
        let args = call("add_row(*cells: any, key?: string)", vec![table.into()]).unwrap();
        assert_eq!((args.rest().len(), args.has("key")), (2, true));
    }

    #[test]
    fn a_table_that_is_wanted_stays_a_table() {
        let data = Value::record([("expand", true.into())]);
        let args = call("show(data: any, expand?: boolean)", vec![data]).unwrap();
        assert!(args.has("data") && !args.has("expand"));
    }

    #[test]
    fn an_unknown_keyword_gets_the_nearest_spelling() {
        let keywords = Value::record([("titel", "T".into())]);
        let error = call("notify(message: string, title?: string)", vec!["Hi".into(), keywords]);
        assert_eq!(error.unwrap_err().to_string(), "unknown option `titel`; did you mean `title`?");
    }
}
