//! The runs of a paragraph as a widget's text.

use linkify::{LinkFinder, LinkKind};
use tuirun_console::markdown::{Inline, Mark, Run};
use tuirun_core::prelude::*;
use tuirun_text::{Dialect, Link, StyleSpec};

/// `inline`, styled by the component classes of MarkdownBlock, with links that run `link`.
pub(super) fn text_of(Inline(runs): &Inline) -> Text {
    let mut text = Text::default();
    for run in runs {
        let start = text.as_str().len();
        push_words(&mut text, run);
        for style in run.marks.iter().filter_map(style_of) {
            text.stylize(style, start..);
        }
        if !run.marks.iter().any(|mark| matches!(mark, Mark::Code | Mark::Link(_) | Mark::Image(_)))
        {
            link_bare_addresses(&mut text, start);
        }
    }
    text
}

/// Adds the text of `run`. Outside code, each stretch of blanks is one space.
fn push_words(text: &mut Text, run: &Run) {
    match run.marks.last() {
        Some(Mark::Code) => return text.push_str(&run.text),
        Some(Mark::Image(_)) => text.push_str("🖼  "),
        _ => {}
    }
    let mut words = run.text.replace('\t', " ");
    while words.contains("  ") {
        words = words.replace("  ", " ");
    }
    text.push_str(&words);
}

fn style_of(mark: &Mark) -> Option<StyleSpec> {
    let class = match mark {
        Mark::Emphasis => ".em",
        Mark::Strong => ".strong",
        Mark::Strike => ".s",
        Mark::Code => ".code_inline",
        Mark::Key => return None,
        Mark::Link(address) | Mark::Image(address) => return Some(link_to(address)),
    };
    Some(StyleSpec::new(class, Dialect::Content))
}

fn link_to(address: &str) -> StyleSpec {
    let quoted = address.replace('\\', r"\\").replace('\'', r"\'");
    Style::NONE.with_link(Link::for_action(format!("link('{quoted}')"))).into()
}

/// Makes links of the web and mail addresses in `text` from byte `start` on.
fn link_bare_addresses(text: &mut Text, start: usize) {
    let words = &text.as_str()[start..];
    if !["://", "www.", "@"].iter().any(|sign| words.contains(sign)) {
        return;
    }
    let link = |found: linkify::Link| {
        let scheme = match (found.kind(), found.as_str()) {
            (LinkKind::Email, _) => "mailto:",
            (_, address) if address.starts_with("www.") => "http://",
            (_, address) if address.contains("://") => "",
            _ => return None,
        };
        Some((
            link_to(&format!("{scheme}{}", found.as_str())),
            start + found.start()..start + found.end(),
        ))
    };
    let links: Vec<_> =
        LinkFinder::new().url_must_have_scheme(false).links(words).filter_map(link).collect();
    for (style, range) in links {
        text.stylize(style, range);
    }
}
