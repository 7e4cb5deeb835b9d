use tuirun_css::{Faults, Theme};

use crate::tree::user;

fn faults(css: &str) -> Faults {
    user(css).check(&Theme::default().variables()).unwrap_err()
}

fn lines(css: &str) -> Vec<String> {
    faults(css).0.iter().map(|it| format!("{}:{} {}", it.line, it.column, it.summary())).collect()
}

#[test]
fn a_fault_shows_its_place_its_line_and_the_way_out() {
    let expected = [
        "app.tcss:2:3: unknown property `bakground`",
        "   |   bakground: $panel;",
        "   |   ^^^^^^^^^ did you mean `background`?",
    ];
    assert_eq!(faults("A {\r\n  bakground: $panel;\r\n}").to_string(), expected.join("\n"));
}

#[test]
fn carets_line_up_under_wide_characters_and_tabs() {
    let text = faults("\t.日本 { dock: tpo }").to_string();
    assert!(
        text.ends_with("|  .日本 { dock: tpo }\n   |                ^^^ did you mean `top`?"),
        "{text}"
    );
}

#[test]
fn every_fault_is_found_in_one_run() {
    let css = "\
A:hovr { color: $primry; }
B {
  width: 1
  height: 2px;
  color red;
  background: gren !importnt;
  tint: gren;
}
}
C { width: 1; /* open";
    let expected = [
        "1:2 unknown pseudo-class `:hovr`; did you mean `:hover`?",
        "1:17 unknown variable `$primry`; did you mean `$primary`?",
        "3:11 a `;` is missing; end the declaration here",
        "4:11 `height` must be auto or a length such as 10, 50%, 1fr, 25w, 25h, 50vw or 50vh; \
         got `2px`; the unit `px` is not known here",
        "5:3 a `:` is missing after this property; write `color: value;`",
        "6:20 unknown flag `!importnt`; did you mean `!important`?",
        "7:9 `tint` must be a colour, with a percentage if it is translucent; got `gren`; \
         did you mean `green`?",
        "9:1 this `}` closes nothing; remove it",
        "10:3 this `{` is never closed; add a `}` where the rule ends",
        "10:15 this comment is never closed; end it with `*/`",
    ];
    assert_eq!(lines(css), expected);
}

#[test]
fn a_faulty_variable_is_reported_once() {
    assert_eq!(faults("$a: $nope; A { width: $a; height: $a }").0.len(), 1);
}

#[test]
fn each_limit_is_named() {
    let doubling: String = (0..40).map(|n| format!("$v{}: $v{n} $v{n};\n", n + 1)).collect();
    let cases = [
        ("A {".repeat(10_000) + &"}".repeat(10_000), "nested more than 32 deep"),
        (format!("$v0: 1;\n{doubling}"), "more than 1000 words"),
        ("A { width: 1e30 }".to_owned(), "larger than 1000000"),
        ("A ".repeat(100) + "{}", "more than 64 parts"),
        ("A, B, C, D {".repeat(20) + &"}".repeat(20), "more than 100000 selectors"),
        ("}".repeat(10_000), "more than 500 faults"),
    ];
    for (css, limit) in cases {
        assert!(faults(&css).summary().contains(limit), "{limit}");
    }
}
