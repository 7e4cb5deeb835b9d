//! The marks on the text of a paragraph, heading or cell.

use pulldown_cmark::{Event, LinkType, Tag, TagEnd};

use super::{Mark, Run};

/// Gathers inline events into runs.
#[derive(Default)]
pub(super) struct Runs {
    pub finished: Vec<Run>,
    /// At most one of each kind, however deep they nest.
    marks: Vec<Mark>,
    /// For each open tag, whether it added to `marks`.
    open: Vec<bool>,
    /// How many tags were open outside the image whose description is being read.
    image_depth: Option<usize>,
    is_key: bool,
}

impl Runs {
    pub fn take(&mut self, event: Event, source: &str) {
        // One tilde on each side is text, as in "~5 to 6~".
        let is_lone_tilde = !source.starts_with("~~");
        match event {
            Event::Start(Tag::Strikethrough) | Event::End(TagEnd::Strikethrough)
                if is_lone_tilde =>
            {
                self.push("~", None)
            }
            Event::Start(tag) => self.start(tag),
            Event::End(_) => {
                if self.open.pop() == Some(true) {
                    self.marks.pop();
                }
                self.image_depth.take_if(|depth| *depth == self.open.len());
            }
            Event::Text(text) => self.push(&text, self.is_key.then_some(Mark::Key)),
            Event::Code(code) => self.push(&code, Some(Mark::Code)),
            Event::SoftBreak => self.push(" ", None),
            Event::HardBreak => self.push("\n", None),
            Event::InlineHtml(tag) => match tag
                .to_ascii_lowercase()
                .trim_matches(['<', '>', ' '])
                .trim_end_matches(['/', ' '])
            {
                "kbd" => self.is_key = true,
                "/kbd" => self.is_key = false,
                "br" => self.push("\n", None),
                _ => {}
            },
            _ => {}
        }
    }

    fn start(&mut self, tag: Tag) {
        let mark = match tag {
            Tag::Strong => Mark::Strong,
            Tag::Strikethrough => Mark::Strike,
            Tag::Link { link_type: LinkType::Email, dest_url, .. } => {
                Mark::Link(format!("mailto:{dest_url}").into())
            }
            Tag::Link { dest_url, .. } => Mark::Link(dest_url.as_ref().into()),
            Tag::Image { dest_url, .. } => Mark::Image(dest_url.as_ref().into()),
            _ => Mark::Emphasis,
        };
        let is_known =
            |known: &Mark| std::mem::discriminant(known) == std::mem::discriminant(&mark);
        let is_new = self.image_depth.is_none() && !self.marks.iter().any(is_known);
        if is_new {
            let is_image = matches!(mark, Mark::Image(_));
            self.marks.push(mark);
            if is_image {
                self.image_depth = Some(self.open.len());
                self.finished.push(Run { text: "".into(), marks: self.marks.clone() });
            }
        }
        self.open.push(is_new);
    }

    fn push(&mut self, text: &str, innermost: Option<Mark>) {
        let marks = || self.marks.iter().chain(&innermost);
        match self.finished.last_mut() {
            Some(last) if self.image_depth.is_some() || last.marks.iter().eq(marks()) => {
                last.text.push_str(text)
            }
            _ => self.finished.push(Run { text: text.into(), marks: marks().cloned().collect() }),
        }
    }
}
