use std::rc::Rc;

use tuirun_css::{Change, Declarations, Property, PseudoClasses, Reach, Source, Theme};

use crate::tree::{Last, path, sheet, user, value};

fn default_css(class: &str, css: &str, depth: usize) -> Source {
    Source::default_css(class, class, css, depth).scoped(class.into())
}

#[test]
fn the_strongest_declaration_wins() {
    let cases = [
        "A { width: 2 } A { width: 1 }",
        ".b { width: 1 } App A { width: 2 }",
        "A:hover { width: 1 } A { width: 2 }",
        "#a { width: 1 } A.b:hover { width: 2 }",
        "* { width: 1 !important } #a { width: 2 }",
        "*, #a { width: 1 } .b { width: 2 }",
        "A { & { width: 1 } width: 2 }",
    ];
    for css in cases {
        assert_eq!(value(&sheet([user(css)]), "App A#a.b:hover", "width"), "1", "{css}");
    }
}

#[test]
fn user_css_beats_even_important_default_css() {
    let sheet = sheet([user("* { width: 1 }"), default_css("A", "A { width: 2 !important }", 0)]);
    assert_eq!(value(&sheet, "A", "width"), "1");
}

#[test]
fn a_class_beats_its_base_whichever_was_added_first() {
    let base = |depth| default_css("Base", "Base { width: 2 }", depth);
    let mut sheet = sheet([default_css("A", "A { width: 1 }", 0), base(0)]);
    assert_eq!(value(&sheet, "A/Base", "width"), "2");
    sheet.add(base(1)).unwrap();
    sheet.add(base(0)).unwrap();
    assert_eq!(value(&sheet, "A/Base", "width"), "1");
}

#[test]
fn scoped_css_stays_inside_its_widget() {
    let sheet = sheet([default_css("Card", "Label { width: 1 } Card { width: 2 }", 0)]);
    let widths = ["App Card Label", "App Card", "App Label"].map(|n| value(&sheet, n, "width"));
    assert_eq!(widths, ["1", "2", ""]);
}

#[test]
fn initial_goes_back_one_level() {
    let sheet = sheet([
        default_css("A", "A { width: 3; height: 3; &.x { height: initial } }", 0),
        user("A { width: 1; dock: top } .x { width: initial; dock: initial }"),
    ]);
    let values = ["width", "height", "dock"].map(|name| value(&sheet, "A.x", name));
    assert_eq!(values, ["3", "", "none"]);
    assert!(!sheet.cascade(Last(&path("A.x")), &Declarations::new()).is_set(Property::Dock));
}

#[test]
fn one_side_in_a_stronger_rule_resets_the_other_sides() {
    let sheet = sheet([user("A { margin: 1; margin-top: 2 } .x { margin-left: 3 }")]);
    assert_eq!(value(&sheet, "A", "margin"), "2 1 1 1");
    assert_eq!(value(&sheet, "A.x", "margin"), "0 0 0 3");
}

#[test]
fn variables_hold_any_words_and_end_with_their_line() {
    let sheet = sheet([user("$a: 1 2\n$b: $a $a; $a: 5; A { margin: $b; width: $a }")]);
    assert_eq!([value(&sheet, "A", "margin"), value(&sheet, "A", "width")], ["1 2", "5"]);
}

#[test]
fn a_theme_variable_that_user_css_redefines_changes_default_css_too() {
    let mut sheet = sheet([default_css("A", "A { color: $primary }", 0), user("$primary: red;")]);
    assert_eq!(value(&sheet, "A", "color"), "#FF0000");
    sheet.remove("app");
    assert_eq!(value(&sheet, "A", "color"), "#0178D4");
}

#[test]
fn the_last_good_rules_outlive_a_fault_and_follow_the_theme() {
    let mut sheet = sheet([user("A { color: $primary }")]);
    assert!(sheet.add(user("A { color: $brand }")).is_err());
    let mut theme = Theme::builtin("nord").unwrap();
    assert!(sheet.set_variables(Rc::new(theme.variables())).is_err());
    assert_eq!(value(&sheet, "A", "color"), "#88C0D0");

    theme.variables.set("brand", "red");
    sheet.set_variables(Rc::new(theme.variables())).unwrap();
    assert!(sheet.set_variables(Rc::new(Theme::default().variables())).is_err());
    assert_eq!(value(&sheet, "A", "color"), "#FF0000");
}

#[test]
fn nodes_that_match_the_same_rules_share_their_styles_until_one_has_its_own() {
    let sheet = sheet([user("A { width: 1 !important }")]);
    let styles = |nodes, inline: &Declarations| sheet.cascade(Last(&path(nodes)), inline);
    let none = Declarations::new();
    assert!(Rc::ptr_eq(&styles("A#x", &none), &styles("B A.y", &none)));
    let inline = Declarations::parse("width: 2", sheet.variables()).unwrap();
    let changes = styles("A", &inline).changes(&styles("A", &none));
    assert!(changes.iter().eq([Property::Width]));
}

#[test]
fn a_component_class_is_styled_as_a_child() {
    let sheet = sheet([user("A { width: 1; &:focus > .a--cursor { height: 2 } }")]);
    let cursor = |nodes| sheet.cascade_component(Last(&path(nodes)), "a--cursor".into());
    assert!(cursor("A:focus").set_properties().iter().eq([Property::Height]));
    assert!(cursor("A").set_properties().is_empty());
}

#[test]
fn a_change_reaches_only_what_a_rule_ties_it_to() {
    let sheet = sheet([user("A:hover, .open B, C:odd { width: 1 }")]);
    let reach = |change, nodes| sheet.reach(change, Last(&path(nodes)));
    let hover = Change::State(PseudoClasses::HOVER);
    assert_eq!(reach(hover, "A"), Reach { node: true, descendants: false });
    assert_eq!(reach(hover, "B"), Reach::default());
    assert!(reach(Change::Class("open".into()), "X").descendants);
    assert_eq!(sheet.pseudo_classes_in_use(), PseudoClasses::HOVER | PseudoClasses::ODD);
}

#[test]
fn explain_lists_rules_strongest_first_and_marks_what_lost() {
    let sheet = sheet([user("#a { width: 1 }\n\nA { width: 2; height: 3 }").starting_at(10)]);
    let mut lines = Vec::new();
    for rule in sheet.explain(Last(&path("A#a"))) {
        for it in rule.declarations {
            lines.push(format!("{}:{} {} {}", rule.file, rule.line, it.value, it.overridden));
        }
    }
    assert_eq!(lines, ["app.tcss:10 1 false", "app.tcss:12 2 true", "app.tcss:12 3 false"]);
}
