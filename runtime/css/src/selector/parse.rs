//! Reads selectors, and joins nested ones to those of their parents.

use super::{Part, Selector, Test};
use crate::fault::{Problem, Span, suggest};
use crate::limits::{MAX_SELECTOR_PARTS, MAX_SELECTORS};
use crate::syntax::{Kind, Token, span_of};
use crate::{Name, PseudoClasses};

/// Reads a list of selectors that ends at `end`: one selector for each of them under each of
/// `parents`, and no more than `room` in all.
pub(crate) fn parse_selectors(
    tokens: &[Token],
    end: Span,
    parents: &[Selector],
    room: usize,
) -> Result<Vec<Selector>, Problem> {
    let whole = span_of(tokens).unwrap_or(end);
    let tokens = match tokens {
        [list @ .., comma] if comma.is(',') => list,
        list => list,
    };
    let top_level = [Selector::default()];
    let parents = if parents.is_empty() { &top_level } else { parents };
    let written = tokens.split(|token| token.is(','));
    if written.clone().count().saturating_mul(parents.len()) > room {
        return Err(Problem::new(whole, format!("there are more than {MAX_SELECTORS} selectors")));
    }
    let mut selectors = Vec::new();
    for parent in parents {
        for tokens in written.clone() {
            if tokens.is_empty() {
                let hint = "name a type, `.class` or `#id`".to_owned();
                return Err(Problem::new(whole, "a selector is missing").hint(hint));
            }
            selectors.push(extend(parent.clone(), tokens)?);
        }
    }
    Ok(selectors)
}

/// `selector` followed by what `tokens` say.
fn extend(mut selector: Selector, tokens: &[Token]) -> Result<Selector, Problem> {
    let mut rest = tokens;
    let mut continues_part = false;
    if !selector.parts.is_empty() && rest.first().is_some_and(|token| token.is('&')) {
        rest.split_off_first();
        continues_part = true;
    }
    let mut arrow: Option<&Token> = None;
    while let Some(token) = rest.split_off_first() {
        if token.is('>') && arrow.is_none() && !selector.parts.is_empty() {
            arrow = Some(token);
            continue;
        }
        // A pseudo-class belongs to the part before it, even after a space.
        let is_state = token.is(':');
        let joins = is_state || continues_part && !token.spaced;
        if !joins || arrow.is_some() || selector.parts.is_empty() {
            selector.parts.push(Part { is_child: arrow.take().is_some(), ..Part::default() });
        }
        continues_part = true;
        if is_state {
            selector.add_state(state(token, rest.split_off_first())?);
        } else {
            selector.add_test(test(token)?);
        }
        if selector.name_count() > MAX_SELECTOR_PARTS {
            let message = format!("this selector has more than {MAX_SELECTOR_PARTS} parts");
            return Err(Problem::new(token.span, message));
        }
    }
    match arrow {
        Some(arrow) => Err(Problem::new(arrow.span, "`>` needs a selector after it")),
        None => Ok(selector),
    }
}

impl Selector {
    fn add_test(&mut self, test: Test) {
        match test {
            Test::Any => {}
            Test::Type(_) => self.specificity.types += 1,
            Test::Class(_) => self.specificity.classes += 1,
            Test::Id(_) => self.specificity.ids += 1,
        }
        if let Some(part) = self.parts.last_mut() {
            part.tests.push(test);
        }
    }

    fn add_state(&mut self, state: PseudoClasses) {
        self.specificity.classes = self.specificity.classes.saturating_add(1);
        if let Some(part) = self.parts.last_mut() {
            part.states |= state;
        }
    }

    fn name_count(&self) -> usize {
        self.parts.iter().map(|part| part.tests.len().max(1)).sum()
    }
}

fn test(token: &Token) -> Result<Test, Problem> {
    let starts_with_digit = token.name().starts_with(|c: char| c.is_ascii_digit());
    let hint = match token.kind {
        Kind::Mark('*') => return Ok(Test::Any),
        Kind::Word => return Ok(Test::Type(Name::new(token.text))),
        Kind::Class => return Ok(Test::Class(Name::new(token.name()))),
        Kind::Hash if !starts_with_digit => return Ok(Test::Id(Name::new(token.name()))),
        Kind::Hash | Kind::Number => "a name cannot start with a digit",
        Kind::Mark('&') => "`&` can only start the selector of a nested rule",
        Kind::Mark('>') => "`>` needs a selector on each side",
        Kind::Mark('+' | '~') => "the only combinators are a space and `>`",
        Kind::Mark('/') => "a comment is `/* text */` or `# text`",
        Kind::Mark('@') => "TCSS has no at-rules",
        _ => "use a type, `.class`, `#id`, `*` or `:pseudo-class`",
    };
    let message = format!("`{}` cannot be part of a selector", token.text);
    Err(Problem::new(token.span, message).hint(hint.to_owned()))
}

fn state(colon: &Token, name: Option<&Token>) -> Result<PseudoClasses, Problem> {
    let Some(name) = name.filter(|name| !name.spaced) else {
        let hint = "write a pseudo-class such as `:hover`, or end the declaration above with `;`";
        return Err(Problem::new(colon.span, "`:` needs a name after it").hint(hint.to_owned()));
    };
    PseudoClasses::from_css(name.text).ok_or_else(|| {
        let names: Vec<String> = PseudoClasses::all()
            .iter()
            .flat_map(PseudoClasses::css_names)
            .map(|name| format!(":{name}"))
            .collect();
        let written = format!(":{}", name.text);
        let hint = suggest(&written, &names)
            .unwrap_or_else(|| format!("use {}", tuirun_text::spelling::either(&names)));
        Problem::new(colon.span.to(name.span), format!("unknown pseudo-class `{written}`"))
            .hint(hint)
    })
}
