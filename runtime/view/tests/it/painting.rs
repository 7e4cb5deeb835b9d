//! What lies over what, and which rows a widget is asked for.

use std::ops::Range;

use tuirun_css::Name;
use tuirun_text::{Color, Offset, Region, Size, Strip, Style};
use tuirun_value::NodeId;
use tuirun_view::{Drawn, Host, Pair, Role, View};

use crate::stage::Stage;

#[test]
fn an_overlay_blanks_the_wide_characters_that_it_cuts() {
    let mut stage = Stage::new("");
    stage.add(stage.screen, "日本語です");
    let overlay = stage.add(stage.screen, "x");
    stage.set_inline(overlay, "position: absolute; offset: 3 0; width: 4; border-left: solid red;");
    assert_eq!(stage.lines(10, 1), ["日 │x   す"]);
    stage.view.free(overlay);
    assert_eq!(stage.lines(10, 1), ["日本語です"]);
}

#[test]
fn a_cover_stands_in_for_a_widget_and_its_children() {
    let mut stage = Stage::new("Box { height: 3; border: ascii white; }");
    let container = stage.add(stage.screen, "");
    stage.add(container, "text");
    let cover = stage.add(stage.screen, "wait");
    stage.view.set_cover(container, Some(cover)).unwrap();
    assert_eq!(stage.lines(6, 3), ["wait  ", "      ", "      "]);
    assert_eq!(stage.view.region(cover), stage.view.region(container));
    stage.view.set_cover(container, None).unwrap();
    assert_eq!(stage.lines(6, 3), ["+----+", "|text|", "+----+"]);
}

#[test]
fn a_screen_position_is_kept_on_the_screen() {
    let mut stage = Stage::new("Text { width: auto; constrain: inside inflect; }");
    let tip = stage.add(stage.screen, "a\ntip");
    stage.view.set_screen_position(tip, Some(Offset::new(4, 2)));
    assert_eq!(stage.lines(5, 3), ["  a  ", "  tip", "     "]);
}

#[test]
fn a_translucent_screen_shows_changes_to_the_one_below() {
    let mut stage = Stage::new("Modal { background: blue 50%; }");
    let text = stage.add(stage.screen, "old");
    let modal = stage.view.create([Name::new("Modal")].into());
    stage.view.append(stage.view.root().unwrap(), modal).unwrap();
    let screens = [stage.screen, modal];
    for shown in ["old", "new"] {
        stage.set_text(text, shown);
        tuirun_view::update(&mut stage, &screens, Size::new(3, 1));
        assert_eq!(stage.view.frame().lines(), [shown]);
        assert_eq!(stage.view.frame().row(0)[0].style().fg, Some(Color::rgb(127, 127, 255)));
    }
}

/// A stage whose scroll view shows its line numbers.
struct Numbers {
    stage: Stage,
    asked: Vec<Range<i32>>,
}

impl Host for Numbers {
    fn view(&mut self) -> &mut View {
        &mut self.stage.view
    }

    fn content_width(&mut self, _: NodeId, _: Size, _: Size) -> Option<i32> {
        None
    }

    fn content_height(&mut self, _: NodeId, _: Size, _: Size, _: i32) -> Option<i32> {
        None
    }

    fn draw(&mut self, id: NodeId, _: Size, rows: Range<i32>) -> Drawn {
        if id == self.stage.screen {
            return Drawn::Nothing;
        }
        self.asked.push(rows.clone());
        Drawn::Rows(rows.map(|y| Strip::styled(y.to_string(), Style::NONE)).collect())
    }
}

#[test]
fn a_tall_widget_is_asked_only_for_rows_that_are_new_or_refreshed() {
    let mut stage = Stage::new("Box { height: auto; }");
    let (screen, tall) = (stage.screen, stage.add(stage.screen, ""));
    stage.view.set_role(tall, Role::SCROLL_VIEW, true);
    stage.view.set_virtual_size(tall, Size::new(4, 1_000_000));
    let mut host = Numbers { stage, asked: Vec::new() };
    let update = |host: &mut Numbers| tuirun_view::update(host, &[screen], Size::new(8, 4));
    update(&mut host);
    host.view().set_scroll(screen, Pair { x: 0.0, y: 2.0 });
    update(&mut host);
    host.view().refresh_region(tall, Region::new(0, 3, 4, 1));
    assert_eq!(update(&mut host), [1]);
    assert_eq!(host.asked, [0..4, 4..6, 3..4]);
}
