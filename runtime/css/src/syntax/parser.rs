//! Reads the rules of a source, going on past each fault to find the rest.

use super::{Kind, Scope, Token, span_of, tokenize};
use crate::fault::{Problem, Span};
use crate::limits::{MAX_FAULTS, MAX_NESTING, MAX_SELECTORS};
use crate::properties::Block;
use crate::selector::{Selector, parse_selectors};
use crate::{Name, StyleName, Variables};

/// Selectors and what they declare. A nested rule is a rule of its own, after its parent.
pub(crate) struct Rule {
    pub selectors: Vec<Selector>,
    pub block: Block,
    /// The byte of the source where it starts.
    pub start: usize,
}

/// What a source says.
#[derive(Default)]
pub(crate) struct Parsed {
    pub rules: Vec<Rule>,
    /// The theme's variables that it gives other values.
    pub overrides: Variables,
}

/// Reads a stylesheet. With a `scope`, its rules apply only within widgets of that type.
pub(crate) fn parse_sheet(
    text: &str,
    variables: &Variables,
    scope: Option<Name>,
) -> Result<Parsed, Vec<Problem>> {
    let mut problems = Vec::new();
    let tokens = tokenize(text, &mut problems);
    let mut parser = Parser::new(&tokens, variables, problems);
    parser.sheet(scope);
    let Parser { mut rules, scope, problems, .. } = parser;
    rules.retain(|rule| !rule.block.is_empty());
    if problems.is_empty() {
        Ok(Parsed { rules, overrides: scope.overrides() })
    } else {
        Err(problems)
    }
}

/// Reads declarations that have no selector or braces, on top of `block`.
pub(crate) fn parse_block(
    text: &str,
    variables: &Variables,
    block: &mut Block,
) -> Result<(), Vec<Problem>> {
    let mut problems = Vec::new();
    let tokens = tokenize(text, &mut problems);
    let mut parser = Parser::new(&tokens, variables, problems);
    while !parser.is_done() {
        let (statement, end) = parser.statement();
        match end.filter(|end| !end.is(';')) {
            Some(brace) => {
                parser.report(brace.span, "inline styles cannot have rules", "write `name: value;`")
            }
            None => parser.declarations(statement, block),
        }
    }
    if parser.problems.is_empty() { Ok(()) } else { Err(parser.problems) }
}

struct Parser<'t, 'a> {
    rest: &'t [Token<'a>],
    scope: Scope<'a>,
    rules: Vec<Rule>,
    selector_count: usize,
    problems: Vec<Problem>,
}

impl<'t, 'a> Parser<'t, 'a> {
    fn new(rest: &'t [Token<'a>], variables: &'a Variables, problems: Vec<Problem>) -> Self {
        Self { rest, scope: Scope::new(variables), rules: Vec::new(), selector_count: 0, problems }
    }

    fn is_done(&self) -> bool {
        self.rest.is_empty() || self.problems.len() > MAX_FAULTS
    }

    fn report(&mut self, span: Span, message: &str, hint: &str) {
        self.problems.push(Problem::new(span, message).hint(hint.to_owned()));
    }

    /// Takes the tokens before the first for which `ends` holds.
    fn take_until(&mut self, ends: impl Fn(&Token) -> bool) -> &'t [Token<'a>] {
        let length = self.rest.iter().position(ends).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// Takes the tokens up to the next `;`, `{` or `}`, and that mark.
    fn statement(&mut self) -> (&'t [Token<'a>], Option<&'t Token<'a>>) {
        let statement = self.take_until(|token| matches!(token.kind, Kind::Mark(';' | '{' | '}')));
        (statement, self.rest.split_off_first())
    }

    fn sheet(&mut self, scope: Option<Name>) {
        while !self.is_done() {
            if let [name, colon, rest @ ..] = self.rest
                && name.kind == Kind::Variable
                && colon.is(':')
            {
                self.rest = rest;
                self.variable(name);
                continue;
            }
            let (statement, end) = self.statement();
            match (end, span_of(statement)) {
                (Some(open), _) if open.is('{') => {
                    let mut selectors = self.selectors(statement, open, &[]);
                    // As in Textual, the last selector of a list is the only one that is scoped.
                    if let (Some(scope), Some(last)) = (scope, selectors.last_mut()) {
                        last.confine_to(scope);
                    }
                    self.rule(selectors, statement.first().unwrap_or(open).span, open, 1);
                }
                (_, Some(span)) => self.report(
                    span,
                    "this is outside any rule",
                    "write `Selector { name: value; }` or `$name: value;`",
                ),
                (Some(close), None) if close.is('}') => {
                    self.report(close.span, "this `}` closes nothing", "remove it")
                }
                _ => {}
            }
        }
    }

    /// Reads the value of a variable, which ends at `;` or with its line.
    fn variable(&mut self, name: &Token<'a>) {
        let first = self.rest.first().map(|token| token.span);
        let value = self
            .take_until(|token| token.is(';') || token.starts_line && Some(token.span) != first);
        let value = self.scope.expand(value).map_err(|problem| self.problems.extend(problem));
        self.scope.define(name.name(), value.ok());
    }

    /// Reads selectors. After a fault there are none, and the block is still checked.
    fn selectors(&mut self, tokens: &[Token], open: &Token, parents: &[Selector]) -> Vec<Selector> {
        let room = MAX_SELECTORS.saturating_sub(self.selector_count);
        let selectors =
            parse_selectors(tokens, open.span, parents, room).unwrap_or_else(|problem| {
                self.problems.push(problem);
                vec![Selector::universal()]
            });
        self.selector_count += selectors.len();
        selectors
    }

    /// Reads a block whose `open` brace has been taken.
    fn rule(&mut self, selectors: Vec<Selector>, start: Span, open: &Token, depth: usize) {
        let index = self.rules.len();
        self.rules.push(Rule {
            selectors: Vec::new(),
            block: Block::default(),
            start: start.start,
        });
        let mut block = Block::default();
        loop {
            let (statement, end) = self.statement();
            match end {
                _ if self.problems.len() > MAX_FAULTS => break,
                Some(inner) if inner.is('{') => {
                    self.nested_rule(statement, inner, &selectors, depth + 1)
                }
                _ => self.declarations(statement, &mut block),
            }
            if end.is_none() {
                self.report(open.span, "this `{` is never closed", "add a `}` where the rule ends");
            }
            if end.is_none_or(|end| end.is('}')) {
                break;
            }
        }
        self.rules[index] = Rule { selectors, block, start: start.start };
    }

    fn nested_rule(&mut self, head: &[Token], open: &Token, parents: &[Selector], depth: usize) {
        if depth <= MAX_NESTING {
            let selectors = self.selectors(head, open, parents);
            return self.rule(selectors, head.first().unwrap_or(open).span, open, depth);
        }
        let message = format!("rules are nested more than {MAX_NESTING} deep");
        self.report(open.span, &message, "move this rule further out");
        let mut unclosed = 1_usize;
        while unclosed > 0
            && let Some(token) = self.rest.split_off_first()
        {
            unclosed = unclosed + usize::from(token.is('{')) - usize::from(token.is('}'));
        }
    }

    /// Reads one declaration, or several whose semicolons are missing.
    fn declarations(&mut self, mut tokens: &[Token<'a>], block: &mut Block) {
        let starts_another = |pair: &[Token]| pair[0].kind == Kind::Word && pair[1].is(':');
        while self.problems.len() <= MAX_FAULTS
            && let Some(found) = tokens.windows(2).skip(3).position(starts_another)
        {
            let (first, rest) = tokens.split_at(found + 3);
            let end = span_of(first).unwrap_or_default().end;
            self.report(Span { start: end, end }, "a `;` is missing", "end the declaration here");
            self.declaration(first, block);
            tokens = rest;
        }
        self.declaration(tokens, block);
    }

    fn declaration(&mut self, tokens: &[Token<'a>], block: &mut Block) {
        match tokens {
            [] => {}
            [name, colon, value @ ..] if name.kind == Kind::Word && colon.is(':') => {
                let style = StyleName::find(name.text, name.span);
                let value = self.scope.expand(value);
                match (style, value) {
                    (Ok(style), Ok(value)) => {
                        self.problems.extend(block.declare(style, name.span, &value).err())
                    }
                    (style, value) => {
                        self.problems.extend(style.err().into_iter().chain(value.err().flatten()))
                    }
                }
            }
            [name, colon, ..] if name.kind == Kind::Variable && colon.is(':') => {
                self.report(
                    name.span,
                    "a variable cannot be defined inside a rule",
                    "move it above the rule",
                );
                self.scope.define(name.name(), None);
            }
            [name, ..] if name.kind == Kind::Word && StyleName::from_name(name.text).is_some() => {
                let hint = format!("write `{}: value;`", name.text);
                self.report(name.span, "a `:` is missing after this property", &hint);
            }
            _ => self.report(
                span_of(tokens).unwrap_or_default(),
                "this is neither a declaration nor a rule",
                "write `name: value;` or `Selector { }`",
            ),
        }
    }
}
