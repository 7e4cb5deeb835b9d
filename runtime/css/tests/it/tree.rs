//! A line of nodes from the root down, written like a selector: `App Label/Static#a.b:hover`.

use std::rc::Rc;

use tuirun_css::{
    Declarations, Element, Name, PseudoClasses, Source, StyleName, Stylesheet, Theme,
};

#[derive(Clone, Debug, Default)]
pub struct Node {
    types: Vec<Name>,
    id: Option<Name>,
    pub classes: Vec<Name>,
    pub states: PseudoClasses,
}

pub fn path(text: &str) -> Vec<Node> {
    let node = |text: &str| {
        let mut node = Node::default();
        for word in text.replace('#', "/#").replace('.', "/.").replace(':', "/:").split('/') {
            match word.split_at(1) {
                ("#", id) => node.id = Some(id.into()),
                (".", class) => node.classes.push(class.into()),
                (":", state) => node.states |= PseudoClasses::from_css(state).unwrap(),
                _ => node.types.push(word.into()),
            }
        }
        node
    };
    text.split(' ').map(node).collect()
}

/// The last node of a path.
#[derive(Clone, Copy)]
pub struct Last<'a>(pub &'a [Node]);

impl Last<'_> {
    fn node(&self) -> &Node {
        self.0.last().unwrap()
    }
}

impl Element for Last<'_> {
    fn types(&self) -> &[Name] {
        &self.node().types
    }

    fn id(&self) -> Option<Name> {
        self.node().id
    }

    fn classes(&self) -> &[Name] {
        &self.node().classes
    }

    fn has_pseudo_class(&self, state: PseudoClasses) -> bool {
        self.node().states.contains(state)
    }

    fn parent(&self) -> Option<Self> {
        (self.0.len() > 1).then(|| Self(&self.0[..self.0.len() - 1]))
    }
}

pub fn user(css: &str) -> Source {
    Source::user("app", "app.tcss", css)
}

pub fn sheet(sources: impl IntoIterator<Item = Source>) -> Stylesheet {
    let mut sheet = Stylesheet::new();
    sheet.set_variables(Rc::new(Theme::default().variables())).unwrap();
    for source in sources {
        sheet.add(source).unwrap_or_else(|faults| panic!("{faults}"));
    }
    sheet
}

/// The value of `property` for the last of `nodes`, as TCSS.
pub fn value(sheet: &Stylesheet, nodes: &str, property: &str) -> String {
    let styles = sheet.cascade(Last(&path(nodes)), &Declarations::new());
    StyleName::from_name(property).unwrap().value_css(&styles)
}
