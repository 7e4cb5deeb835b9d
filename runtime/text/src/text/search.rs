//! Styling the parts of a text that match a pattern, and marking its indentation.

use regex::Regex;

use super::Text;
use crate::StyleSpec;

impl Text {
    /// Lays `style` over each match of `pattern`, and over each named group the style called
    /// `prefix` and then the group's name. Gives the number of matches.
    pub fn highlight_regex(&mut self, pattern: &Regex, style: &StyleSpec, prefix: &str) -> usize {
        let plain = self.plain.clone();
        let mut count = 0;
        for found in pattern.captures_iter(&plain) {
            count += 1;
            self.stylize(style.clone(), found.get_match().range());
            for name in pattern.capture_names().flatten() {
                if let Some(group) = found.name(name) {
                    self.stylize(
                        StyleSpec::new(&[prefix, name].concat(), self.dialect),
                        group.range(),
                    );
                }
            }
        }
        count
    }

    /// The size of one level of indentation: what divides every even indent. At least 1.
    pub fn detect_indentation(&self) -> usize {
        fn divisor(a: usize, b: usize) -> usize {
            if b == 0 { a } else { divisor(b, a % b) }
        }
        let indents = self.plain.split('\n').map(indent_of);
        indents.filter(|indent| indent % 2 == 0).fold(0, divisor).max(1)
    }

    /// The text with `guide` at the start of each level of `size` spaces. A blank line takes the
    /// guides of the next that is not.
    pub fn with_indent_guides(&self, size: usize, guide: char, style: &StyleSpec) -> Self {
        let mut lines = self.with_tabs_expanded(self.tab_size.map_or(8, usize::from)).split("\n");
        let size = size.max(1);
        let mut indent = 0;
        for line in lines.iter_mut().rev() {
            let own = indent_of(line.as_str());
            indent = if own < line.plain.len() { own } else { indent };
            let starts_level = |x: usize| x.is_multiple_of(size) && x + size <= indent;
            let guides: String =
                (0..indent).map(|x| if starts_level(x) { guide } else { ' ' }).collect();
            let mut guided = Self::default();
            guided.push_styled(&guides, style.clone());
            guided.append(&Self { style: StyleSpec::NONE, ..line.slice(own..) });
            *line = guided;
        }
        let joined = Self::plain("\n").join(&lines);
        Self { plain: joined.plain, spans: joined.spans, ..self.blank_copy() }
    }
}

fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}
