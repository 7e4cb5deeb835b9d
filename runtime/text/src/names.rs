//! Look-up in tables of `name value` lines, which cost nothing until they are asked.

use std::cmp::Ordering;

/// Lines of `name value`, sorted by the bytes of their names.
#[derive(Clone, Copy)]
pub(crate) struct Names(pub &'static str);

impl Names {
    /// The value of `name`, found by halving the text.
    pub fn get(self, name: &str) -> Option<&'static str> {
        let mut lines = self.0;
        while !lines.is_empty() {
            let before = &lines.as_bytes()[..lines.len() / 2];
            let start = before.iter().rposition(|byte| *byte == b'\n').map_or(0, |at| at + 1);
            let (line, after) = lines[start..].split_once('\n')?;
            let (found, value) = line.split_once(' ')?;
            lines = match name.cmp(found) {
                Ordering::Equal => return Some(value.trim_end_matches('\r')),
                Ordering::Less => &lines[..start],
                Ordering::Greater => after,
            };
        }
        None
    }

    /// Every name, in order.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.lines().filter_map(|line| line.split(' ').next())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_of_every_table_is_found() {
        let tables = [
            include_str!("color/css_names.txt"),
            include_str!("color/console_names.txt"),
            include_str!("markup/emoji.txt"),
            include_str!("style/named.txt"),
        ];
        for table in tables.map(Names) {
            assert!(table.names().all(|name| table.get(name).is_some()));
            assert_eq!(table.get("no such name"), None);
        }
    }
}
