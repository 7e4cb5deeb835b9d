//! An app of one screen whose widgets show text.

use std::collections::HashMap;
use std::ops::Range;

use tuirun_css::{Declarations, Name, Source, Variables};
use tuirun_text::{Size, Text};
use tuirun_value::NodeId;
use tuirun_view::{Drawn, Host, View};

const BASE_CSS: &str = "
    App { background: black; color: white; }
    Screen { background: black; overflow-y: auto; }
    Text { height: auto; }";

pub struct Stage {
    pub view: View,
    pub screen: NodeId,
    texts: HashMap<NodeId, Text>,
    /// The nodes that the last update asked about.
    pub measured: Vec<NodeId>,
    pub drawn: Vec<NodeId>,
}

impl Stage {
    pub fn new(css: &str) -> Self {
        let mut view = View::default();
        view.stylesheet_mut().add(Source::default_css("base", "base", BASE_CSS, 0)).unwrap();
        view.stylesheet_mut().add(Source::user("test", "test", css)).unwrap();
        let [app, screen] = ["App", "Screen"].map(|name| view.create([Name::new(name)].into()));
        view.set_root(app);
        view.append(app, screen).unwrap();
        Self { view, screen, texts: HashMap::new(), measured: Vec::new(), drawn: Vec::new() }
    }

    /// Adds a `Text`, or a `Box` if there is no text.
    pub fn add(&mut self, parent: NodeId, text: &str) -> NodeId {
        let id = self.view.create([Name::new(if text.is_empty() { "Box" } else { "Text" })].into());
        self.view.append(parent, id).unwrap();
        if !text.is_empty() {
            self.set_text(id, text);
        }
        id
    }

    pub fn set_text(&mut self, id: NodeId, text: &str) {
        self.texts.insert(id, Text::plain(text));
        self.view.refresh_layout(id);
    }

    pub fn set_inline(&mut self, id: NodeId, css: &str) {
        let parsed = Declarations::parse(css, &Variables::default()).unwrap();
        self.view.edit_inline_styles(id, |inline| *inline = parsed);
    }

    /// Gives the rows that were painted.
    pub fn update(&mut self, width: i32, height: i32) -> Vec<i32> {
        (self.measured, self.drawn) = (Vec::new(), Vec::new());
        let screens = [self.screen];
        tuirun_view::update(self, &screens, Size::new(width, height))
    }

    pub fn lines(&mut self, width: i32, height: i32) -> Vec<String> {
        self.update(width, height);
        self.view.frame().lines()
    }
}

impl Host for Stage {
    fn view(&mut self) -> &mut View {
        &mut self.view
    }

    fn content_width(&mut self, id: NodeId, _: Size, _: Size) -> Option<i32> {
        self.measured.push(id);
        let text = self.texts.get(&id).filter(|_| !self.view.is_container(id))?;
        Some(self.view.text_width(id, text))
    }

    fn content_height(&mut self, id: NodeId, _: Size, _: Size, width: i32) -> Option<i32> {
        self.measured.push(id);
        let text = self.texts.get(&id).filter(|_| !self.view.is_container(id))?;
        Some(self.view.text_height(id, text, width))
    }

    fn draw(&mut self, id: NodeId, size: Size, _: Range<i32>) -> Drawn {
        self.drawn.push(id);
        self.texts.get(&id).map_or(Drawn::Nothing, |text| self.view.draw_text(id, text, size.width))
    }
}
