//! Decides which declaration of each property wins for a node.

use std::cmp::Reverse;
use std::rc::Rc;

use super::{SelectorId, Source, Stylesheet};
use crate::properties::Entry;
use crate::selector::Selector;
use crate::syntax::Rule;
use crate::{Declarations, Element, Name, PropertySet, PseudoClasses, Specificity, Styles};

/// How many computed styles are remembered before all are forgotten.
const REMEMBERED_STYLES: usize = 4_096;

/// How strong a declaration is. The fields count in order, and the greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Priority {
    is_user: bool,
    important: bool,
    specificity: Specificity,
    depth: Reverse<Option<usize>>,
    pub place: SelectorId,
}

impl Stylesheet {
    /// The styles of `element`, with `inline` on top. Nodes that match the same rules and have no
    /// inline styles share one value.
    pub fn cascade(&self, element: impl Element, inline: &Declarations) -> Rc<Styles> {
        let matched = self.matching(element);
        let mut computed = self.computed.borrow_mut();
        if let Some(styles) = computed.get(&matched) {
            return inline.over(styles);
        }
        if computed.len() >= REMEMBERED_STYLES {
            computed.clear();
        }
        let styles = Rc::new(self.compute(&matched));
        inline.over(computed.entry(matched).or_insert(styles))
    }

    /// The styles of one of `element`'s component classes: those of a child with just that class.
    pub fn cascade_component(&self, element: impl Element, class: Name) -> Rc<Styles> {
        self.cascade(WithComponent { node: element, component: Some(class) }, &Declarations::new())
    }

    /// The selectors that match `element`, in the order of the text.
    pub(super) fn matching(&self, element: impl Element) -> Vec<SelectorId> {
        let matches = |&id: &SelectorId| self.locate(id).2.matches(element);
        let mut matched: Vec<SelectorId> =
            self.index.candidates(&element).filter(matches).collect();
        matched.sort_unstable();
        matched
    }

    pub(super) fn locate(&self, id: SelectorId) -> (&Source, &Rule, &Selector) {
        let sheet = &self.sheets[id.sheet];
        let rule = &sheet.parsed.rules[id.rule];
        (&sheet.source, rule, &rule.selectors[id.selector])
    }

    /// The declarations of the `matched` selectors, strongest first.
    pub(super) fn ranked(&self, matched: &[SelectorId]) -> Vec<(Priority, &Entry)> {
        let mut ranked = Vec::new();
        for &place in matched {
            let (source, rule, selector) = self.locate(place);
            ranked.extend(rule.block.0.iter().map(|entry| {
                let priority = Priority {
                    is_user: source.is_user(),
                    important: entry.important,
                    specificity: selector.specificity,
                    depth: Reverse(source.depth),
                    place,
                };
                (priority, entry)
            }));
        }
        ranked.sort_by_key(|&(priority, _)| Reverse(priority));
        ranked
    }

    fn compute(&self, matched: &[SelectorId]) -> Styles {
        let mut styles = Styles::default();
        let mut decided = PropertySet::EMPTY;
        // `initial` in user CSS hands a property back to default CSS.
        let mut handed_back = PropertySet::EMPTY;
        for (priority, Entry { property, value, .. }) in self.ranked(matched) {
            if decided.contains(*property) || priority.is_user && handed_back.contains(*property) {
                continue;
            }
            match value {
                Some(value) => styles.set(value.clone()),
                None if priority.is_user => {
                    handed_back.insert(*property);
                    continue;
                }
                // In default CSS it sets the property's own default, unless that is "not set".
                None if handed_back.contains(*property) => {}
                None if property.initial().value_css().is_empty() => {}
                None => styles.set(property.initial()),
            }
            decided.insert(*property);
        }
        styles
    }
}

/// A node, or with `component` a child of it that has only that class.
#[derive(Clone, Copy)]
struct WithComponent<E> {
    node: E,
    component: Option<Name>,
}

impl<E: Element> Element for WithComponent<E> {
    fn types(&self) -> &[Name] {
        if self.component.is_some() { &[] } else { self.node.types() }
    }

    fn id(&self) -> Option<Name> {
        self.node.id().filter(|_| self.component.is_none())
    }

    fn classes(&self) -> &[Name] {
        if self.component.is_some() { self.component.as_slice() } else { self.node.classes() }
    }

    fn has_pseudo_class(&self, state: PseudoClasses) -> bool {
        self.component.is_none() && self.node.has_pseudo_class(state)
    }

    fn parent(&self) -> Option<Self> {
        let node = if self.component.is_some() { self.node } else { self.node.parent()? };
        Some(Self { node, component: None })
    }
}
