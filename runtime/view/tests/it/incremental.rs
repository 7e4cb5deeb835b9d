//! After any changes, the screen is the one that a fresh start would draw.

use fastrand::Rng;
use tuirun_css::PseudoClasses;
use tuirun_value::NodeId;
use tuirun_view::{Maximized, Pair, View};

use crate::stage::Stage;

const CSS: &str = "
    Box { height: auto; }
    .a { background: red 50%; padding: 0 1; }
    .a > Text { color: yellow; width: auto; }
    .b { height: 1fr; overflow: auto auto; border: tall blue; }
    .b Text:odd { text-style: bold; margin: 1 0; }
    .c { layout: horizontal; }
    .c > :last-child { width: 1fr; }
    .c > :first-of-type { width: 6; }
    Box:empty { height: 1; background: green; }
    Box:focus-within { background-tint: white 20%; }
    Text:hover { border-left: thick red; }
    Box:hover > Text { text-align: right; }
    Text:disabled { opacity: 0.5; }";

const DECLARATIONS: &str = "
    width: auto; width: 9; width: 50%; width: 2fr; height: auto; height: 3; height: 1fr;
    height: 60vh; min-width: 8; max-width: 70%; max-height: 4; min-height: 2; margin: 1 2;
    max-height: 50%; min-height: 25%;
    padding: 1; border: round white; outline: heavy red; dock: top; dock: right; split: left;
    layout: grid; grid-size: 2; layout: horizontal; layout: stream; layout: flex; flex-wrap: wrap;
    keyline: thin white; column-span: 2; align: center middle; content-align: right bottom;
    offset: 2 -1; position: absolute; overlay: screen; constrain: inflect; layer: up;
    layers: up default; display: none; visibility: hidden; visibility: visible; opacity: 0.6;
    tint: blue 30%; hatch: right gray; overflow: auto auto; overflow: scroll scroll;
    scrollbar-gutter: stable; text-wrap: nowrap; line-pad: 1; color: auto; background: white;
    width: 100000; margin: 9999; offset: -99999 99999; grid-size: 9999 9999; padding: 9999";

const TEXTS: [&str; 5] =
    ["one", "two words", "漢字と仮名", "a line long enough to wrap", "1\n2\n3\n4"];

struct Run {
    stage: Stage,
    nodes: Vec<NodeId>,
    size: (i32, i32),
}

impl Run {
    fn new() -> Self {
        let stage = Stage::new(CSS);
        Self { nodes: vec![stage.screen], stage, size: (30, 12) }
    }

    fn change(&mut self, rng: &mut Rng) {
        let [id, other] = [(); 2].map(|()| self.nodes[rng.usize(..self.nodes.len())]);
        let (stage, text) = (&mut self.stage, TEXTS[rng.usize(..TEXTS.len())]);
        let is_widget = id != stage.screen;
        match rng.u8(..17) {
            0..3 => self.nodes.push(stage.add(id, text)),
            3..5 => self.nodes.push(stage.add(id, "")),
            5 if is_widget => stage.set_text(id, text),
            6 => _ = stage.view.set_class(id, ["a", "b", "c"][rng.usize(..3)], rng.bool()),
            7 => {
                let states = [PseudoClasses::HOVER, PseudoClasses::FOCUS, PseudoClasses::DISABLED];
                stage.view.set_state(id, states[rng.usize(..3)], rng.bool());
            }
            8 if is_widget => _ = stage.view.insert(other, rng.usize(..3), id),
            9 if is_widget && rng.bool() => stage.view.free(id),
            10 => self.size = (rng.i32(0..40), rng.i32(0..14)),
            11 if rng.u8(..4) == 0 => {
                let maximized = rng.bool().then(|| Maximized { node: id, companions: vec![other] });
                stage.view.set_maximized(stage.screen, maximized);
            }
            12 => _ = stage.view.set_scroll(id, Pair { x: rng.f64() * 9.0, y: rng.f64() * 9.0 }),
            _ => {
                let all: Vec<&str> = DECLARATIONS.split(';').collect();
                let chosen = [(); 3].map(|()| all[rng.usize(..all.len())]);
                stage.set_inline(id, &chosen.join(";"));
            }
        }
        self.nodes.retain(|&id| stage.view.contains(id));
    }

    /// The tree with its regions, and those that `fresh` has, for a failure to show.
    fn outline(&self, fresh: &View) -> String {
        let view = &self.stage.view;
        let line = |id| {
            let indent = "  ".repeat(view.lineage(id).count());
            let corners = |view: &View| (view.region(id).offset(), view.outer_size(id));
            let regions = format!("{:?} {:?}", corners(view), corners(fresh));
            let regions = regions.replace(|it: char| it.is_alphabetic() || "{}:".contains(it), "");
            let (types, classes) = (view.types(id), view.classes(id));
            format!("{indent}{types:?} {classes:?} {regions} {:?}\n", view.inline_styles(id))
        };
        view.subtree(self.stage.screen).map(line).collect()
    }

    fn update(&mut self) {
        self.stage.update(self.size.0, self.size.1);
    }
}

/// The same changes with nothing drawn on the way, scrolled as `live` is.
fn from_scratch(seed: u64, steps: usize, live: &Run) -> Run {
    let (mut fresh, mut rng) = (Run::new(), Rng::with_seed(seed));
    (0..steps).for_each(|_| fresh.change(&mut rng));
    let (screens, size) =
        ([fresh.stage.screen], tuirun_text::Size::new(fresh.size.0, fresh.size.1));
    tuirun_view::layout(&mut fresh.stage, &screens, size);
    for &id in &fresh.nodes {
        fresh.stage.view.set_scroll(id, live.stage.view.scroll(id));
    }
    fresh.update();
    fresh
}

#[test]
fn the_incremental_screen_equals_one_drawn_from_scratch() {
    let seeds = std::env::var("TUIRUN_SEEDS").map_or(60, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let (mut live, mut rng) = (Run::new(), Rng::with_seed(seed));
        for step in 1..=60 {
            live.change(&mut rng);
            if (step + seed as usize).is_multiple_of(3) {
                continue;
            }
            live.update();
            if step.is_multiple_of(4) {
                let fresh = from_scratch(seed, step, &live);
                let (seen, wanted) = (&live.stage.view, &fresh.stage.view);
                let place = || format!("seed {seed}, step {step}:\n{}", live.outline(wanted));
                assert!(
                    live.nodes.iter().all(|&id| seen.region(id) == wanted.region(id)),
                    "{}",
                    place()
                );
                assert_eq!(seen.frame().lines(), wanted.frame().lines(), "{}", place());
                assert!(seen.frame() == wanted.frame(), "styles differ at {}", place());
            }
        }
    }
}
