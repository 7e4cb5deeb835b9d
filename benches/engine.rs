//! Styling, layout, painting and wrapping, each on its own: `cargo bench`.

use std::hint::black_box;
use std::ops::Range;

use criterion::Criterion;
use tuirun_css::{Name, Source};
use tuirun_text::{RenderOptions, Size, Text};
use tuirun_value::NodeId;
use tuirun_view::{Drawn, Host, View};

const SCREEN: Size = Size::new(120, 40);
const SENTENCE: &str = "The quick brown fox jumps over the lazy dog, 素早い茶色の狐. ";

/// A screen of 500 rows with four labels each, under 500 rules.
struct Scene {
    view: View,
    screen: NodeId,
    labels: Vec<NodeId>,
    text: Text,
}

impl Scene {
    fn new() -> Self {
        let mut css = "Screen { background: black; overflow-y: auto; }
            Row { layout: horizontal; height: auto; }
            Label { width: 1fr; height: auto; border: round blue; }
            .dark Label { color: gray; }"
            .to_owned();
        css.extend((0..496).map(|kind| format!("Row > .kind-{kind} {{ color: #{kind:06}; }}")));
        let mut view = View::default();
        view.stylesheet_mut().add(Source::user("scene", "scene", css)).expect("the CSS is valid");
        let app = view.create([Name::new("App")].into());
        view.set_root(app);
        let mut add = |parent, name| {
            let id = view.create([Name::new(name)].into());
            view.append(parent, id).expect("the tree is shallow");
            id
        };
        let screen = add(app, "Screen");
        let rows: Vec<NodeId> = (0..500).map(|_| add(screen, "Row")).collect();
        let labels: Vec<NodeId> =
            rows.iter().flat_map(|row| [*row; 4]).map(|row| add(row, "Label")).collect();
        for (index, label) in labels.iter().enumerate() {
            view.set_class(*label, format!("kind-{}", index % 496).as_str(), true);
        }
        let mut scene = Self { view, screen, labels, text: Text::plain(SENTENCE) };
        tuirun_view::update(&mut scene, &[screen], SCREEN);
        scene
    }
}

impl Host for Scene {
    fn view(&mut self) -> &mut View {
        &mut self.view
    }

    fn content_width(&mut self, id: NodeId, _: Size, _: Size) -> Option<i32> {
        (!self.view.is_container(id)).then(|| self.view.text_width(id, &self.text))
    }

    fn content_height(&mut self, id: NodeId, _: Size, _: Size, width: i32) -> Option<i32> {
        (!self.view.is_container(id)).then(|| self.view.text_height(id, &self.text, width))
    }

    fn draw(&mut self, id: NodeId, size: Size, _: Range<i32>) -> Drawn {
        match self.view.is_container(id) {
            true => Drawn::Nothing,
            false => self.view.draw_text(id, &self.text, size.width),
        }
    }
}

fn styling(criterion: &mut Criterion) {
    let mut scene = Scene::new();
    criterion.bench_function("style 2,000 widgets", |bencher| {
        bencher.iter(|| {
            let is_dark = scene.view.has_class(scene.screen, "dark");
            scene.view.set_class(scene.screen, "dark", !is_dark);
            scene.view.restyle();
        });
    });
}

fn layout(criterion: &mut Criterion) {
    let mut scene = Scene::new();
    let screens = [scene.screen];
    criterion.bench_function("lay out 2,000 widgets", |bencher| {
        bencher.iter(|| {
            scene.labels.iter().for_each(|label| scene.view.refresh_layout(*label));
            tuirun_view::layout(&mut scene, &screens, SCREEN);
        });
    });
}

fn painting(criterion: &mut Criterion) {
    let mut scene = Scene::new();
    let screens = [scene.screen];
    criterion.bench_function("paint 120x40 cells", |bencher| {
        bencher.iter(|| {
            scene.labels[..40].iter().for_each(|label| scene.view.refresh(*label));
            tuirun_view::update(&mut scene, &screens, SCREEN)
        });
    });
}

fn wrapping(criterion: &mut Criterion) {
    let text = Text::plain(&SENTENCE.repeat(1000));
    criterion.bench_function("wrap 1,000 sentences", |bencher| {
        bencher.iter(|| black_box(&text).render(&RenderOptions::new(80)));
    });
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    [styling, layout, painting, wrapping].iter().for_each(|bench| bench(&mut criterion));
    criterion.final_summary();
}
