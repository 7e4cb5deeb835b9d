//! The classes in use, native and scripted, with what each inherits worked out.

use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use tuirun_css::{Name, Source};
use tuirun_text::spelling;
use tuirun_value::{Args, Error, NodeId, Result, bail};

use crate::{App, Binding, ClassRef, Context, Description, MessageType, Ui};

/// Names a class among [`Classes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ClassId(usize);

bitflags::bitflags! {
    /// The methods that a script's class has, and that are called in place of the native ones.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Overrides: u16 {
        /// `allow_focus`
        const ALLOW_FOCUS = 1;
        /// `allow_focus_children`
        const ALLOW_FOCUS_CHILDREN = 1 << 1;
        /// `check_action`
        const CHECK_ACTION = 1 << 2;
        /// `check_consume_key`
        const CHECK_CONSUME_KEY = 1 << 3;
        /// `compose`
        const COMPOSE = 1 << 4;
        /// `get_content_height`
        const GET_CONTENT_HEIGHT = 1 << 5;
        /// `get_content_width`
        const GET_CONTENT_WIDTH = 1 << 6;
        /// `render`
        const RENDER = 1 << 7;
        /// `render_line`
        const RENDER_LINE = 1 << 8;
        /// `get_selection`
        const GET_SELECTION = 1 << 14;
        /// `get_css_variables`
        const GET_CSS_VARIABLES = 1 << 15;
    }
}

/// TCSS that is written in a source file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Snippet {
    /// The TCSS.
    pub text: String,
    /// The file that it is in.
    pub file: String,
    /// The line that it starts on.
    pub line: usize,
}

/// What one class says for itself, apart from its bases.
#[derive(Clone, Debug, Default)]
pub struct Definition {
    /// Its default CSS.
    pub default_css: Option<Snippet>,
    /// An app's or a screen's own CSS.
    pub css: Option<Snippet>,
    /// An app's or a screen's stylesheet files.
    pub css_paths: Option<Vec<PathBuf>>,
    /// The folder of the script that defines it.
    pub folder: PathBuf,
    /// Its component classes.
    pub components: Vec<String>,
    /// Whether its CSS may reach outside the widget.
    pub is_css_global: bool,
    /// Whether its bases' stylesheets and type names are left out.
    pub drops_base_css: bool,
    /// Whether its bases' bindings are left out.
    pub drops_base_bindings: bool,
    /// Its bindings, one for each key.
    pub bindings: Vec<Binding>,
    /// The heading of its bindings in the keys panel.
    pub binding_group_title: Option<String>,
    /// Markdown for the help panel.
    pub help: Option<String>,
    /// The methods that it or a scripted base has.
    pub overrides: Overrides,
}

/// A class, with what it inherits.
pub struct Class {
    /// Its number.
    pub id: ClassId,
    /// Its name.
    pub name: Name,
    /// The class that it extends.
    pub base: Option<ClassId>,
    /// Itself if it is native, or else its nearest native base.
    pub native: &'static Description,
    /// Whether a script made it.
    pub is_scripted: bool,
    /// What it says for itself.
    pub own: Definition,
    /// The names that type selectors match it by.
    pub types: Rc<[Name]>,
    /// Its own and its inherited bindings.
    pub bindings: Rc<[Binding]>,
}

/// Every class met so far, and the native ones that can be asked for by name.
#[derive(Default)]
pub struct Classes {
    all: Vec<Class>,
    /// The native classes.
    pub catalogue: Vec<(&'static str, ClassRef)>,
    message_types: Vec<&'static MessageType>,
    /// The classes whose CSS is in the running app's stylesheet, in the order that it came.
    pub(crate) styled: Vec<ClassId>,
    /// The class of the running app, if it was given stylesheet files in place of that class's.
    given_css_paths: Option<(ClassId, Vec<PathBuf>)>,
    /// The text in force for each stylesheet file; none for one that could not be read.
    pub(crate) stylesheet_files: FxHashMap<PathBuf, Option<String>>,
}

impl std::ops::Index<ClassId> for Classes {
    type Output = Class;

    fn index(&self, id: ClassId) -> &Class {
        &self.all[id.0]
    }
}

impl ClassId {
    /// The number that scripts know it by.
    pub fn number(self) -> usize {
        self.0
    }
}

impl Classes {
    /// The class with a [`ClassId::number`].
    pub fn numbered(&self, number: usize) -> Result<ClassId> {
        self.all.get(number).map(|class| class.id).ok_or_else(|| Error::new("no such class"))
    }

    /// The native class called `name`.
    pub fn find(&self, name: &str) -> Option<&'static Description> {
        self.catalogue.iter().find(|(known, _)| *known == name).map(|(_, class)| class())
    }

    /// The id of a native class.
    pub fn native(&mut self, native: &'static Description) -> ClassId {
        let is_it = |class: &&Class| !class.is_scripted && std::ptr::eq(class.native, native);
        if let Some(class) = self.all.iter().find(is_it) {
            return class.id;
        }
        let snippet =
            |text: &str| Snippet { text: text.into(), file: format!("[{}]", native.name), line: 1 };
        let own = Definition {
            default_css: (!native.css.is_empty()).then(|| snippet(native.css)),
            is_css_global: native.is_css_global,
            components: native.components.iter().map(|(name, _)| (*name).to_owned()).collect(),
            bindings: native.bindings.clone(),
            ..Definition::default()
        };
        let base = native.base.map(|base| self.native(base));
        self.store(ClassId(self.all.len()), native.name, base, native, own, false)
    }

    /// Adds a script's class, or replaces the class `existing` with it.
    pub fn define(
        &mut self,
        existing: Option<ClassId>,
        name: &str,
        base: ClassId,
        own: Definition,
    ) -> ClassId {
        let id = existing.unwrap_or(ClassId(self.all.len()));
        self.store(id, name, Some(base), self[base].native, own, true)
    }

    fn store(
        &mut self,
        id: ClassId,
        name: &str,
        base: Option<ClassId>,
        native: &'static Description,
        own: Definition,
        is_scripted: bool,
    ) -> ClassId {
        let name = Name::new(name);
        let inherited = |drops: bool| base.filter(|_| !drops).map(|base| &self[base]);
        let base_types = inherited(own.drops_base_css).map_or(&[][..], |base| &base.types);
        let types = std::iter::once(name).chain(base_types.iter().copied()).collect();
        let base_bindings =
            inherited(own.drops_base_bindings).map_or(&[][..], |base| &base.bindings);
        let bindings = crate::bindings::merge(base_bindings, &own.bindings).into();
        let class = Class { id, name, base, native, is_scripted, own, types, bindings };
        match self.all.get_mut(id.0) {
            Some(place) => *place = class,
            None => self.all.push(class),
        }
        id
    }

    /// The class `id`, its base, and so on.
    pub fn lineage(&self, id: ClassId) -> impl Iterator<Item = &Class> {
        std::iter::successors(Some(&self[id]), |class| class.base.map(|base| &self[base]))
    }

    /// The number that scripts know a native message by.
    pub fn message_number(&mut self, kind: &'static MessageType) -> usize {
        let known = self.message_types.iter().position(|known| std::ptr::eq(*known, kind));
        known.unwrap_or_else(|| {
            self.message_types.push(kind);
            self.message_types.len() - 1
        })
    }

    /// The native message with that number.
    pub fn message_type(&self, number: usize) -> Option<&'static MessageType> {
        self.message_types.get(number).copied()
    }

    /// Notes that the stylesheet is empty again.
    pub(crate) fn forget_styles(&mut self) {
        self.styled.clear();
        self.given_css_paths = None;
        self.stylesheet_files.clear();
    }

    /// Has the running app, of class `id`, use these stylesheet files, from that class's folder.
    pub(crate) fn give_css_paths(&mut self, id: ClassId, paths: &[String]) {
        let paths: Vec<_> = paths.iter().map(|path| self[id].own.folder.join(path)).collect();
        self.given_css_paths = (!paths.is_empty()).then_some((id, paths));
    }

    fn read_stylesheet(&mut self, path: PathBuf) -> Result<Source> {
        let file = path.display().to_string();
        let text = self.stylesheet_files.entry(path.clone()).or_default();
        if text.is_none() {
            let bytes = std::fs::read(path).map_err(|error| {
                Error::new(format_args!("cannot read the stylesheet {file}: {error}"))
            })?;
            *text = Some(tuirun_text::decode(&bytes));
        }
        Ok(Source::user(file.clone(), file, text.as_deref().unwrap_or_default()))
    }

    /// The stylesheets that a widget of class `id` needs, weakest first.
    pub(crate) fn sources(&mut self, id: ClassId) -> Result<Vec<Source>> {
        let scoped = |source: Source, owner: &Class, snippet: &Snippet| {
            let is_global =
                owner.own.is_css_global || owner.native.extends(<App as crate::Widget>::class());
            let source = source.starting_at(snippet.line);
            if is_global { source } else { source.scoped(owner.name) }
        };
        let mut sources = Vec::new();
        for (depth, class) in self.lineage(id).take(self[id].types.len()).enumerate() {
            if let Some(snippet) = &class.own.default_css {
                let key = format!("default_css {}", class.id.0);
                let source = Source::default_css(key, &snippet.file, &snippet.text, depth);
                sources.push(scoped(source, class, snippet));
            }
        }
        let paths = match &self.given_css_paths {
            Some((app, given)) if *app == id => Some(given.clone()),
            _ => self.lineage(id).find_map(|class| class.own.css_paths.clone()),
        };
        for path in paths.into_iter().flatten() {
            sources.push(self.read_stylesheet(path)?);
        }
        if let Some(snippet) = self.lineage(id).find_map(|class| class.own.css.as_ref()) {
            let source = Source::user(format!("css {}", id.0), &snippet.file, &snippet.text);
            sources.push(scoped(source, &self[id], snippet));
        }
        Ok(sources)
    }
}

/// The arguments of a call as component classes, if its widget has them all.
pub(crate) fn component_names(cx: &Context, args: &Args) -> Result<Vec<String>> {
    let (names, class): (Vec<String>, _) = (args.rest_as()?, cx.class_of(cx.id)?);
    let styling = || cx.classes.lineage(class.id).take(class.types.len());
    let known = || styling().flat_map(|class| &class.own.components);
    let Some(unknown) = names.iter().find(|name| known().all(|it| it != *name)) else {
        return Ok(names);
    };
    let way_out = match spelling::hint(unknown, known()) {
        hint if hint.is_empty() => "; add it to `component_classes`".to_owned(),
        hint => hint,
    };
    bail!("{} has no component class `{unknown}`{way_out}", class.name)
}

/// Adds the CSS of the class of `id` to the stylesheet, unless it is there.
pub(crate) fn install_css(ui: &mut Ui, id: NodeId) -> Result {
    let class = ui.node(id)?.class;
    if !ui.classes.styled.contains(&class) {
        ui.classes.styled.push(class);
        for source in ui.classes.sources(class)? {
            ui.view
                .stylesheet_mut()
                .add(source)
                .map_err(|faults| Error::from_script(faults.to_string()))?;
        }
    }
    Ok(())
}
