//! All of an app's TCSS.

mod cascade;
mod explain;
mod index;
mod source;

use std::cell::RefCell;
use std::rc::Rc;

pub use explain::{MatchedDeclaration, MatchedRule};
pub use index::{Change, Reach};
use index::{Index, SelectorId};
use rustc_hash::FxHashMap;
pub use source::Source;

use crate::syntax::Parsed;
use crate::{Element, Faults, PseudoClasses, Styles, Variables};

/// All of an app's TCSS: its sources in order, the theme's variables, and the rules they make.
///
/// A source with faults changes nothing: its last good rules stay in force.
#[derive(Default)]
pub struct Stylesheet {
    sheets: Vec<Sheet>,
    theme: Rc<Variables>,
    /// The theme's variables, with the values that user CSS gives some of them.
    variables: Rc<Variables>,
    index: Index,
    /// The styles that each set of matching selectors comes to.
    computed: RefCell<FxHashMap<Vec<SelectorId>, Rc<Styles>>>,
    generation: u64,
}

/// A source and its rules.
struct Sheet {
    /// The last version without faults, or an empty one.
    source: Source,
    parsed: Parsed,
    /// A newer version with faults, which other variables may mend.
    faulty: Option<Source>,
}

impl Sheet {
    /// Reads the newest version that has no faults.
    fn read(&mut self, variables: &Variables) -> Result<(), Faults> {
        match self.faulty.as_ref().unwrap_or(&self.source).parse(variables) {
            Ok(parsed) => {
                self.parsed = parsed;
                if let Some(mended) = self.faulty.take() {
                    self.source = mended;
                }
                Ok(())
            }
            Err(faults) => {
                if let Ok(parsed) = self.source.parse(variables) {
                    self.parsed = parsed;
                }
                Err(faults)
            }
        }
    }
}

impl Stylesheet {
    /// A stylesheet with no sources and no variables.
    pub fn new() -> Self {
        Self::default()
    }

    /// The variables in force: the theme's, with the values that user CSS gives some of them.
    pub fn variables(&self) -> &Rc<Variables> {
        &self.variables
    }

    /// Reads every source again with a theme's variables.
    pub fn set_variables(&mut self, variables: Rc<Variables>) -> Result<(), Faults> {
        self.theme = variables;
        self.read_all()
    }

    /// Whether a source with this key has been added.
    pub fn contains(&self, key: &str) -> bool {
        self.position(key).is_some()
    }

    /// Adds a source after the others, or replaces the one with its key. Adding the same text again
    /// is cheap; default CSS then keeps the greater of its depths.
    pub fn add(&mut self, mut source: Source) -> Result<(), Faults> {
        let Some(position) = self.position(&source.key) else { return self.append(source) };
        let sheet = &mut self.sheets[position];
        source.depth = source.depth.map(|depth| sheet.source.depth.unwrap_or(0).max(depth));
        if sheet.faulty.is_none()
            && (&source.text, source.scope) == (&sheet.source.text, sheet.source.scope)
        {
            if std::mem::replace(&mut sheet.source, source).depth != sheet.source.depth {
                self.forget_styles();
            }
            return Ok(());
        }
        sheet.faulty = Some(source);
        self.read_all()
    }

    /// Starts again from `sources`, under the same theme. If any has a fault, nothing changes.
    pub fn replace_all(&mut self, sources: Vec<Source>) -> Result<(), Faults> {
        let mut fresh = Self { generation: self.generation, ..Self::default() };
        fresh.set_variables(Rc::clone(&self.theme))?;
        sources.into_iter().try_for_each(|source| fresh.add(source))?;
        *self = fresh;
        Ok(())
    }

    /// Takes out the source with this key, if there is one.
    pub fn remove(&mut self, key: &str) {
        if let Some(position) = self.position(key) {
            self.sheets.remove(position);
            // Any faults are those that were reported when their sources were added.
            self.read_all().ok();
        }
    }

    /// A number that changes whenever the rules do.
    pub fn generation(&self) -> u64 {
        self.generation
    }

    /// Every pseudo-class that some rule asks for.
    pub fn pseudo_classes_in_use(&self) -> PseudoClasses {
        self.index.states()
    }

    /// Whose styles may differ now that `change` has happened to `element`.
    pub fn reach(&self, change: Change, element: impl Element) -> Reach {
        self.index.reach(change, element)
    }

    fn position(&self, key: &str) -> Option<usize> {
        self.sheets.iter().position(|sheet| sheet.source.key == key)
    }

    fn append(&mut self, source: Source) -> Result<(), Faults> {
        let empty = Source { text: "".into(), ..source.clone() };
        let mut sheet = Sheet { source: empty, parsed: Parsed::default(), faulty: Some(source) };
        let outcome = sheet.read(&self.variables);
        let changes_variables =
            sheet.source.is_user() && sheet.parsed.overrides != Variables::default();
        self.index.add(self.sheets.len(), &sheet.parsed.rules);
        self.sheets.push(sheet);
        self.generation += 1;
        if changes_variables { self.read_all() } else { outcome }
    }

    /// Reads user CSS first, since a theme variable that it redefines changes for later user CSS
    /// and for all default CSS.
    fn read_all(&mut self) -> Result<(), Faults> {
        self.variables = Rc::clone(&self.theme);
        let mut faults = Vec::new();
        let (user, default): (Vec<_>, Vec<_>) =
            self.sheets.iter_mut().partition(|sheet| sheet.source.is_user());
        for sheet in user.into_iter().chain(default) {
            faults.extend(sheet.read(&self.variables).err().into_iter().flat_map(|found| found.0));
            if sheet.source.is_user() && sheet.parsed.overrides != Variables::default() {
                Rc::make_mut(&mut self.variables).extend(&sheet.parsed.overrides);
            }
        }
        self.index = Index::default();
        for (position, sheet) in self.sheets.iter().enumerate() {
            self.index.add(position, &sheet.parsed.rules);
        }
        self.forget_styles();
        if faults.is_empty() { Ok(()) } else { Err(Faults(faults)) }
    }

    fn forget_styles(&mut self) {
        self.computed.get_mut().clear();
        self.generation += 1;
    }
}
