//! `layout: flex`, which Textual lacks and so no recording covers.

use crate::stage::Stage;

fn lines(css: &str, width: i32, height: i32) -> Vec<String> {
    let mut stage = Stage::new(css);
    let container = stage.add(stage.screen, "");
    for text in ["one", "two", "three"] {
        let id = stage.add(container, text);
        stage.view.set_class(id, text, true);
    }
    stage.add(stage.screen, "end");
    stage.lines(width, height)
}

#[test]
fn spare_room_is_shared_as_justify_content_says() {
    let css = "Box { layout: flex; height: 1; justify-content: space-between; }";
    assert_eq!(lines(css, 17, 2), ["one   two   three", "end              "]);
}

#[test]
fn items_wrap_and_an_auto_container_grows_with_them() {
    let css = "Box { layout: flex; height: auto; flex-wrap: wrap; gap: 1; }";
    assert_eq!(lines(css, 8, 4), ["one two ", "        ", "three   ", "end     "]);
}

#[test]
fn flex_grow_and_fr_both_take_the_spare_room() {
    for rule in ["flex-grow: 1", "width: 1fr"] {
        let css = format!("Box {{ layout: flex; height: 1; }} .two {{ {rule}; }}");
        assert_eq!(lines(&css, 14, 2)[0], "onetwo   three");
    }
}

#[test]
fn items_shrink_and_their_text_wraps() {
    let css = "Box { layout: flex; height: auto; } .one, .two { flex-shrink: 0; }";
    assert_eq!(lines(css, 9, 3), ["onetwothr", "      ee ", "end      "]);
}

#[test]
fn a_column_aligns_its_items_across() {
    let css = "Box { layout: flex; height: 3; flex-direction: column-reverse; align-items: end; }";
    assert_eq!(lines(css, 6, 4), [" three", "   two", "   one", "end   "]);
}
