use std::rc::Rc;

use tuirun_css::{Declarations, Property, StyleName, Theme, Variables};

use crate::tree::{sheet, user, value};

fn declare(css: &str) -> Declarations {
    Declarations::parse(css, &Theme::default().variables()).unwrap_or_else(|f| panic!("{f}"))
}

#[test]
fn values_read_as_they_do_in_textual() {
    let cases = [
        ("width", "50%", "50w"),
        ("max-height", "12.5%", "12.5h"),
        ("offset", "-2 50%", "-2 50h"),
        ("grid-rows", "1 auto 25% 1fr", "1 auto 25h 1fr"),
        ("grid-size", "3", "3 0"),
        ("grid-gutter", "2", "2 2"),
        ("padding", "1 2 1 2", "1 2"),
        ("color", "50% rgb(255, 0, 0)", "#FF0000 50%"),
        ("color", "$text", "auto 87%"),
        ("color", "$text 50%", "auto 50%"),
        ("color", "ansi_red 50%", "ansi_red"),
        ("opacity", "150%", "1"),
        ("border", "red", "solid #FF0000"),
        ("border", "blue round 20%", "round #0000FF 20%"),
        ("border", "hidden", "none"),
        ("keyline", "thin", "thin #008000"),
        ("hatch", "cross red 50%", "\"╳\" #FF0000 50%"),
        ("text-style", "b not u", "bold not underline"),
        ("transition", "color 300ms, offset", "color 0.3s linear 0s, offset 1s linear 0s"),
    ];
    for (name, written, printed) in cases {
        let style = StyleName::from_name(name).unwrap();
        let css =
            |value| style.value_css(&declare(&format!("{name}: {value}")).over(&Rc::default()));
        assert_eq!(css(written), printed);
        assert_eq!(css(printed), printed);
    }
}

#[test]
fn every_default_prints_as_text_that_reads_back() {
    for &property in Property::ALL {
        let initial = property.initial();
        let read = declare(&initial.to_string());
        assert_eq!(read.get(property).unwrap_or(&initial).value_css(), initial.value_css());
    }
}

#[test]
fn capitals_a_bom_and_crlf_change_nothing() {
    let css =
        "\u{feff}$W: 2FR\r\n# note\r\nA:HOVER {\r\n WIDTH: $W !IMPORTANT;\r\n Border: TALL Red }";
    let sheet = sheet([user(css)]);
    assert_eq!(value(&sheet, "A:hover", "width"), "2fr");
    assert_eq!(value(&sheet, "A:hover", "border"), "tall #FF0000");
}

#[test]
fn an_edit_of_inline_styles_happens_whole_or_not_at_all() {
    let mut inline = declare("margin: 1; width: 2");
    let before = inline.clone();
    assert!(inline.merge_css("height: 1; width: wide", &Variables::default()).is_err());
    assert_eq!(inline, before);
    inline.merge_css("margin-top: 0; width: initial", &Variables::default()).unwrap();
    assert_eq!(inline, declare("margin: 0 1 1 1"));
}

#[test]
fn values_in_between_are_found_where_there_are_any() {
    let cases = [
        ("width: 10", "width: 20", "width: 15;"),
        ("width: 0", "width: 50%", "width: 25w;"),
        ("width: auto", "width: 8", "width: 8;"),
        ("offset: -4 0", "offset: 0 2", "offset: -2 1;"),
        ("padding: 0", "padding: 2 4", "padding: 1 2;"),
        ("color: black", "color: #c86400", "color: #643200;"),
        ("opacity: 0", "opacity: 1", "opacity: 0.5;"),
        ("text-wrap: wrap", "text-wrap: nowrap", "text-wrap: nowrap;"),
    ];
    let only = |css| declare(css).iter().next().unwrap().clone();
    for (from, to, halfway) in cases {
        assert_eq!(only(from).interpolate(&only(to), 0.5).to_string(), halfway);
    }
}
