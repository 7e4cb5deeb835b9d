//! Lists the rules behind a node's styles, for an inspector.

use std::cmp::Reverse;

use super::Stylesheet;
use crate::{Element, Property, Specificity};

/// A rule that matches a node.
#[derive(Clone, Debug, PartialEq)]
pub struct MatchedRule {
    /// The selector that matches, with nesting and scope spelt out.
    pub selector: String,
    /// That selector's specificity.
    pub specificity: Specificity,
    /// The file that the rule is in.
    pub file: String,
    /// The line that it starts on.
    pub line: usize,
    /// Whether it is a widget's default CSS.
    pub is_default: bool,
    /// What it declares, with shorthands spelt out.
    pub declarations: Vec<MatchedDeclaration>,
}

/// One declaration of a [`MatchedRule`].
#[derive(Clone, Debug, PartialEq)]
pub struct MatchedDeclaration {
    /// What it sets.
    pub property: Property,
    /// Its value as TCSS, with variables replaced.
    pub value: String,
    /// Whether it is `!important`.
    pub important: bool,
    /// Whether another rule's declaration beats it.
    pub overridden: bool,
}

impl Stylesheet {
    /// The rules that match `element`, strongest first.
    pub fn explain(&self, element: impl Element) -> Vec<MatchedRule> {
        let mut matched = self.matching(element);
        let ranked = self.ranked(&matched);
        let winner = |property| {
            let (priority, _) = ranked.iter().find(|(_, entry)| entry.property == property)?;
            Some((priority.place.sheet, priority.place.rule))
        };
        matched.sort_by_key(|&id| {
            let (source, _, selector) = self.locate(id);
            Reverse((source.is_user(), selector.specificity, Reverse(source.depth), id))
        });
        let mut listed = rustc_hash::FxHashSet::default();
        matched.retain(|id| listed.insert((id.sheet, id.rule)));
        let describe = |id: super::SelectorId| {
            let (source, rule, selector) = self.locate(id);
            let declarations = rule.block.0.iter().map(|entry| MatchedDeclaration {
                property: entry.property,
                value: entry.value.as_ref().map_or("initial".to_owned(), |value| value.value_css()),
                important: entry.important,
                overridden: winner(entry.property) != Some((id.sheet, id.rule)),
            });
            MatchedRule {
                selector: selector.to_string(),
                specificity: selector.specificity,
                file: source.file.clone(),
                line: source.line_of(rule.start),
                is_default: !source.is_user(),
                declarations: declarations.collect(),
            }
        };
        matched.into_iter().map(describe).collect()
    }
}
