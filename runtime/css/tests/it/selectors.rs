use tuirun_css::SelectorList;

use crate::tree::{Last, path, sheet, user};

fn matches(selector: &str, nodes: &str) -> bool {
    SelectorList::parse(selector).unwrap().matches(Last(&path(nodes)))
}

#[test]
fn each_kind_of_part_matches() {
    let nodes = "App Screen#main Label/Static#title.big.red:hover";
    let matching = ["*", "Static", "#title", ".big.red", "Label:hover", ":hover", "X, #main > *"];
    for selector in matching {
        assert!(matches(selector, nodes), "{selector}");
    }
    for selector in ["label", "#main", ".big.blue", "Label:focus", "App > Label", "Label Label"] {
        assert!(!matches(selector, nodes), "{selector}");
    }
}

#[test]
fn a_descendant_selector_tries_every_ancestor() {
    assert!(matches("A > B C", "A B X B C"));
    assert!(!matches("A > B > C", "A B X B C"));
}

#[test]
fn a_selector_that_cannot_match_gives_up_without_trying_every_route() {
    assert!(!matches(&format!("Missing {}", "A ".repeat(40)), ["A"; 200].join(" ").as_str()));
}

#[test]
fn the_universal_selector_leaves_system_widgets_alone() {
    assert!(!matches("*", "App Tooltip.-textual-system"));
}

#[test]
fn nested_selectors_join_those_around_them() {
    let cases = [
        ("A { &:hover { width: 1 } }", "A:hover", "A:hover"),
        ("A { &.x { &.y { width: 1 } } }", "A.x.y", "A.x.y"),
        ("A { & > B { width: 1 } }", "A B", "A > B"),
        ("A { > B { width: 1 } }", "A B", "A > B"),
        ("A { & .b { width: 1 } }", "A B.b", "A .b"),
        ("A, B { C, D:focus { width: 1 } }", "B D:focus", "B D:focus"),
        ("A :hover { width: 1 }", "A:hover", "A:hover"),
    ];
    for (css, nodes, selector) in cases {
        assert_eq!(sheet([user(css)]).explain(Last(&path(nodes)))[0].selector, selector);
    }
}

#[test]
fn a_bad_query_says_why() {
    let fault = |selector| SelectorList::parse(selector).unwrap_err().summary();
    assert_eq!(fault(""), "a selector is missing; name a type, `.class` or `#id`");
    assert_eq!(fault("A:hovr"), "unknown pseudo-class `:hovr`; did you mean `:hover`?");
    assert_eq!(fault("A >"), "`>` needs a selector after it");
    assert_eq!(fault("#1"), "`#1` cannot be part of a selector; a name cannot start with a digit");
}
