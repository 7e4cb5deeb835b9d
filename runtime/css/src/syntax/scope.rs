//! Replaces variables with their values.

use rustc_hash::FxHashMap;

use super::{Kind, Token, tokenize};
use crate::Variables;
use crate::fault::{Problem, suggest};
use crate::limits::{MAX_NESTING, MAX_VALUE_WORDS};

/// The variables in force at one point of a source: the theme's, under those defined so far.
pub(crate) struct Scope<'a> {
    theme: &'a Variables,
    /// `None` stands for a definition with a fault, whose uses add no faults of their own.
    defined: FxHashMap<&'a str, Option<Vec<Token<'a>>>>,
}

/// Why a value has no expansion: `None` if the cause has been reported already.
pub(crate) type Unexpanded = Option<Problem>;

impl<'a> Scope<'a> {
    pub fn new(theme: &'a Variables) -> Self {
        Self { theme, defined: FxHashMap::default() }
    }

    pub fn define(&mut self, name: &'a str, value: Option<Vec<Token<'a>>>) {
        self.defined.insert(name, value);
    }

    /// The theme's variables that the source has given other values.
    pub fn overrides(&self) -> Variables {
        let mut overrides = Variables::default();
        for (&name, value) in &self.defined {
            if let (Some(value), Some(_)) = (value, self.theme.get(name)) {
                let words: Vec<&str> = value.iter().map(|token| token.text).collect();
                overrides.set(name, words.join(" "));
            }
        }
        overrides
    }

    /// `value` without variables. What comes from a variable has the place of that variable.
    pub fn expand(&self, value: &[Token<'a>]) -> Result<Vec<Token<'a>>, Unexpanded> {
        let mut expanded = Vec::with_capacity(value.len());
        for token in value {
            self.push(*token, &mut expanded, 0)?;
        }
        Ok(expanded)
    }

    fn push(
        &self,
        token: Token<'a>,
        out: &mut Vec<Token<'a>>,
        depth: usize,
    ) -> Result<(), Unexpanded> {
        if out.len() >= MAX_VALUE_WORDS {
            let message = format!("this value has more than {MAX_VALUE_WORDS} words");
            return Err(Some(Problem::new(token.span, message)));
        }
        if token.kind != Kind::Variable {
            out.push(token);
            return Ok(());
        }
        if depth > MAX_NESTING {
            let message = format!("the theme defines `{}` in terms of itself", token.text);
            return Err(Some(Problem::new(token.span, message)));
        }
        let from_theme;
        let words = match (self.defined.get(token.name()), self.theme.get(token.name())) {
            (Some(defined), _) => defined.as_ref().ok_or(None)?,
            (None, Some(text)) => {
                from_theme = tokenize(text, &mut Vec::new());
                &from_theme
            }
            (None, None) => return Err(Some(self.undefined(token))),
        };
        words
            .iter()
            .try_for_each(|word| self.push(Token { span: token.span, ..*word }, out, depth + 1))
    }

    fn undefined(&self, variable: Token) -> Problem {
        let names = self.defined.keys().copied().chain(self.theme.iter().map(|(name, _)| name));
        let hint = suggest(variable.text, names.map(|name| format!("${name}")))
            .unwrap_or_else(|| format!("define it above, as `{}: value;`", variable.text));
        Problem::new(variable.span, format!("unknown variable `{}`", variable.text)).hint(hint)
    }
}
