//! Finds the few selectors that could match a node, and the nodes that a change could restyle.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::selector::{Part, Test};
use crate::syntax::Rule;
use crate::{Element, Name, PseudoClasses};

/// Where a selector is. These sort in the order of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct SelectorId {
    pub sheet: usize,
    pub rule: usize,
    pub selector: usize,
}

/// Something that a node has gained or lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Change {
    /// A class.
    Class(Name),
    /// An id.
    Id(Name),
    /// One or more pseudo-classes.
    State(PseudoClasses),
}

/// Whose styles a change may alter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Reach {
    /// Those of the node itself, or of its component classes.
    pub node: bool,
    /// Those of anything below it.
    pub descendants: bool,
}

/// A part of a selector that asks for something which can change.
#[derive(PartialEq, Eq, Hash)]
struct Dependent {
    /// A test that any node which the part concerns passes, before the change and after it.
    guard: Option<Test>,
    is_last: bool,
}

#[derive(Default)]
pub(super) struct Index {
    /// Each selector, under the rarest name in its last part.
    by_name: FxHashMap<Test, Vec<SelectorId>>,
    dependents: FxHashMap<Change, FxHashSet<Dependent>>,
    states: PseudoClasses,
}

impl Index {
    pub fn add(&mut self, sheet: usize, rules: &[Rule]) {
        for (rule, Rule { selectors, .. }) in rules.iter().enumerate() {
            for (selector, written) in selectors.iter().enumerate() {
                let Some((last, before)) = written.parts.split_last() else { continue };
                let id = SelectorId { sheet, rule, selector };
                self.by_name.entry(rarest(last).unwrap_or(Test::Any)).or_default().push(id);
                self.add_dependents(last, true);
                before.iter().for_each(|part| self.add_dependents(part, false));
            }
        }
    }

    fn add_dependents(&mut self, part: &Part, is_last: bool) {
        let mut depend = |change, guard| {
            self.dependents.entry(change).or_default().insert(Dependent { guard, is_last });
        };
        // Several classes can change at once, so only a type can guard a change of class.
        let own_type = part.tests.iter().copied().find(|test| matches!(test, Test::Type(_)));
        for &test in &part.tests {
            match test {
                Test::Class(name) => depend(Change::Class(name), own_type),
                Test::Id(name) => depend(Change::Id(name), own_type),
                Test::Any => depend(Change::Class(crate::selector::SYSTEM_CLASS), own_type),
                Test::Type(_) => {}
            }
        }
        part.states.iter().for_each(|state| depend(Change::State(state), rarest(part)));
        self.states |= part.states;
    }

    pub fn states(&self) -> PseudoClasses {
        self.states
    }

    /// The selectors whose last part could match `element`.
    pub fn candidates(&self, element: &impl Element) -> impl Iterator<Item = SelectorId> {
        let types = element.types().iter().copied().map(Test::Type);
        let classes = element.classes().iter().copied().map(Test::Class);
        let names = types.chain(classes).chain(element.id().map(Test::Id)).chain([Test::Any]);
        names.filter_map(|name| self.by_name.get(&name)).flatten().copied()
    }

    pub fn reach(&self, change: Change, element: impl Element) -> Reach {
        let mut reach = Reach::default();
        let mut consider = |change| {
            for dependent in self.dependents.get(&change).into_iter().flatten() {
                if dependent.guard.is_none_or(|guard| guard.passes(element)) {
                    reach =
                        Reach { node: true, descendants: reach.descendants || !dependent.is_last };
                }
            }
        };
        match change {
            Change::State(states) => states.iter().map(Change::State).for_each(consider),
            _ => consider(change),
        }
        reach
    }
}

/// The name in `part` that the fewest nodes are likely to have.
fn rarest(part: &Part) -> Option<Test> {
    let rarity = |test: &Test| match test {
        Test::Any => 0,
        Test::Type(_) => 1,
        Test::Class(_) => 2,
        Test::Id(_) => 3,
    };
    part.tests.iter().copied().max_by_key(rarity)
}
