//! A change costs what it touches, and no more.

use tuirun_css::{Name, PseudoClasses};
use tuirun_text::{Offset, Region};
use tuirun_value::NodeId;
use tuirun_view::{Axis, MAX_DEPTH, Pair, ScrollbarPart, TreeError, View};

use crate::stage::Stage;

fn long_list(css: &str) -> (Stage, Vec<NodeId>) {
    let mut stage = Stage::new(css);
    let rows = (0..2000).map(|index| stage.add(stage.screen, &format!("row {index}"))).collect();
    stage.update(12, 4);
    (stage, rows)
}

#[test]
fn only_what_is_in_view_is_drawn() {
    let (stage, rows) = long_list("");
    assert!(stage.drawn.iter().all(|id| rows[..4].contains(id) || *id == stage.screen));
}

#[test]
fn scrolling_measures_nothing_and_draws_what_it_reveals() {
    let (mut stage, rows) = long_list("");
    stage.view.set_scroll(stage.screen, Pair { x: 0.0, y: 1.0 });
    assert!(stage.lines(12, 4)[3].starts_with("row 4"));
    assert_eq!((stage.measured, stage.drawn), (vec![], vec![rows[4]]));
    assert_eq!(stage.view.region(rows[1999]), Region::new(0, 1998, 10, 1));
}

#[test]
fn new_text_of_the_same_size_disturbs_nothing_else() {
    let (mut stage, rows) = long_list("");
    stage.view.take_changes();
    stage.set_text(rows[2], "changed");
    assert_eq!(stage.update(12, 4), [2]);
    assert!(stage.measured.iter().chain(&stage.drawn).all(|&id| id == rows[2]));
    assert_eq!(stage.view.take_changes(), Default::default());
    assert_eq!(stage.update(12, 4), []);
}

#[test]
fn hovering_repaints_one_row() {
    let (mut stage, rows) = long_list("Text:hover { background: red; }");
    stage.view.set_state(rows[1], PseudoClasses::HOVER, true);
    assert_eq!(stage.update(12, 4), [1]);
    assert_eq!(stage.measured, []);
}

#[test]
fn hiding_a_container_reports_all_that_was_in_it() {
    let mut stage = Stage::new("");
    let container = stage.add(stage.screen, "");
    let text = stage.add(container, "text");
    stage.update(8, 2);
    assert_eq!(stage.view.take_changes().shown, [stage.screen, container, text]);
    stage.set_inline(container, "display: none;");
    stage.update(8, 2);
    assert_eq!(stage.view.take_changes().hidden, [container, text]);
}

#[test]
fn a_point_finds_a_widget_or_a_part_of_a_scrollbar() {
    let (stage, rows) = long_list("");
    let hit =
        |x, y| stage.view.hit(stage.screen, Offset::new(x, y)).map(|it| (it.node, it.scrollbar));
    assert_eq!(hit(3, 2), Some((rows[2], None)));
    assert_eq!(hit(11, 0), Some((stage.screen, Some(ScrollbarPart::Thumb(Axis::Vertical)))));
    assert_eq!(hit(11, 3), Some((stage.screen, Some(ScrollbarPart::After(Axis::Vertical)))));
    assert_eq!(hit(12, 0), None);
}

#[test]
fn the_deepest_tree_lays_out_and_a_deeper_one_is_refused() {
    let mut stage = Stage::new("Box { width: auto; height: auto; overflow: auto auto; }");
    let deepest = (2..MAX_DEPTH).fold(stage.screen, |parent, _| stage.add(parent, ""));
    let text = stage.add(deepest, "deep");
    stage.set_inline(text, "width: auto;");
    assert_eq!(stage.lines(6, 1), ["deep  "]);
    let extra = stage.view.create([Name::new("Box")].into());
    assert_eq!(stage.view.append(text, extra), Err(TreeError::TooDeep));
    assert_eq!(stage.view.append(deepest, stage.screen), Err(TreeError::Cycle));
}

#[test]
fn an_empty_view_is_small() {
    assert!(size_of::<View>() <= 1024, "{} bytes", size_of::<View>());
}
