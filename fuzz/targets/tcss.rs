//! Stylesheets, inline styles and selectors: read, reported and applied.
#![no_main]

use std::rc::Rc;

use tuirun_css::{
    Declarations, Element, Faults, Name, PseudoClasses, SelectorList, Source, Stylesheet, Theme,
    Variables,
};

static NAMES: [Name; 3] = [Name::constant("Screen"), Name::constant("Static"), Name::constant("a")];

thread_local! {
    static VARIABLES: Rc<Variables> = Rc::new(Theme::default().variables());
}

/// A node that many selectors match, inside this many others like it.
#[derive(Clone, Copy)]
struct Nested(u8);

impl Element for Nested {
    fn types(&self) -> &[Name] {
        &NAMES
    }

    fn id(&self) -> Option<Name> {
        NAMES.last().copied()
    }

    fn classes(&self) -> &[Name] {
        &NAMES
    }

    fn has_pseudo_class(&self, _: PseudoClasses) -> bool {
        true
    }

    fn parent(&self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

fn assert_reports_safely(faults: &Faults) {
    assert!(!faults.0.is_empty());
    let report = faults.to_string();
    assert!(!report.replace(['\n', '\t'], "").contains(char::is_control), "{report:?}");
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = String::from_utf8_lossy(bytes);
    let variables = VARIABLES.with(Rc::clone);
    let mut sheet = Stylesheet::new();
    sheet.set_variables(variables.clone()).expect("there is no source yet");
    if let Err(faults) = sheet.add(Source::user("app", "app.tcss", &text)) {
        assert_reports_safely(&faults);
    }
    let inline = Declarations::parse(&text, &variables).inspect_err(assert_reports_safely);
    let styles = sheet.cascade(Nested(8), &inline.unwrap_or_default());
    std::hint::black_box((styles.gutter(), sheet.explain(Nested(8))));
    if let Ok(selectors) = SelectorList::parse(&text).inspect_err(assert_reports_safely) {
        std::hint::black_box((selectors.matches(Nested(8)), selectors.to_string()));
    }
});
