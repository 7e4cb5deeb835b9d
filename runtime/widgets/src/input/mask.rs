//! The template of a MaskedInput, and editing within it. Its text has one character for each slot
//! so far, with a space for a slot that is still blank.

use std::ops::Range;

use tuirun_value::{Result, bail};

use super::line::{Command, Line, Step, byte_offset};

const BLANK: char = ' ';

#[derive(Clone, Copy, Default)]
enum Case {
    #[default]
    AsTyped,
    Upper,
    Lower,
}

#[derive(Clone, Copy)]
enum Slot {
    Separator(char),
    Field { accepts: fn(&char) -> bool, is_required: bool, case: Case },
}

impl Slot {
    /// What `symbol` stands for in a template.
    fn of(symbol: char, case: Case) -> Self {
        let accepts: fn(&char) -> bool = match symbol {
            'A' | 'a' => char::is_ascii_alphabetic,
            'N' | 'n' => char::is_ascii_alphanumeric,
            'X' | 'x' => |it| *it != BLANK,
            '9' | '0' => char::is_ascii_digit,
            'D' | 'd' => |it| matches!(it, '1'..='9'),
            '#' => |it| matches!(it, '0'..='9' | '+' | '-'),
            'H' | 'h' => char::is_ascii_hexdigit,
            'B' | 'b' => |it| matches!(it, '0' | '1'),
            _ => return Self::Separator(symbol),
        };
        Self::Field { accepts, is_required: symbol.is_ascii_uppercase() || symbol == '9', case }
    }

    fn is_satisfied_by(self, character: char) -> bool {
        match self {
            Self::Field { accepts, is_required: true, .. } => accepts(&character),
            _ => true,
        }
    }
}

pub(super) struct Mask {
    pub template: String,
    slots: Vec<Slot>,
    /// What a blank slot shows.
    filler: char,
}

impl Mask {
    pub fn parse(template: &str) -> Result<Self> {
        let (mut slots, mut case) = (Vec::new(), Case::AsTyped);
        let mut symbols = template.chars();
        while let Some(symbol) = symbols.next() {
            match symbol {
                ';' => break,
                '>' => case = Case::Upper,
                '<' => case = Case::Lower,
                '!' => case = Case::AsTyped,
                '\\' => slots.extend(symbols.next().map(Slot::Separator)),
                _ => slots.push(Slot::of(symbol, case)),
            }
        }
        if slots.iter().all(|slot| matches!(slot, Slot::Separator(_))) {
            bail!("must have a place to type in, such as `9` or `A`; got {template:?}");
        }
        Ok(Self { template: template.to_owned(), slots, filler: symbols.next().unwrap_or(BLANK) })
    }

    fn separator(&self, index: usize) -> Option<char> {
        match self.slots.get(index) {
            Some(Slot::Separator(character)) => Some(*character),
            _ => None,
        }
    }

    fn is_field(&self, index: usize) -> bool {
        self.separator(index).is_none()
    }

    /// Whether every required slot is filled.
    pub fn is_complete(&self, text: &str) -> bool {
        let padded = text.chars().chain(std::iter::repeat(BLANK));
        self.slots.iter().zip(padded).all(|(slot, character)| slot.is_satisfied_by(character))
    }

    /// `text` cut to the template and with its leading separators, if it fits.
    pub fn fitted(&self, text: &str) -> Result<String> {
        let mut form = Form::new(self, text, 0);
        form.pass_separators();
        let mut pairs = self.slots.iter().zip(&form.characters);
        if !pairs.all(|(slot, character)| *character == BLANK || slot.is_satisfied_by(*character)) {
            bail!("must fit the template {:?}; got {text:?}", self.template);
        }
        Ok(form.characters.into_iter().collect())
    }

    /// What each slot shows, and whether that is a hint rather than a part of `text`.
    pub fn shown(&self, text: &str, placeholder: &str) -> Vec<(char, bool)> {
        let (mut typed, mut hints) = (text.chars(), placeholder.chars());
        (0..self.slots.len())
            .map(|index| match (typed.next(), hints.next()) {
                (Some(character), _) if character != BLANK => (character, false),
                (_, hint) => (self.separator(index).or(hint).unwrap_or(self.filler), true),
            })
            .collect()
    }

    /// The first place from `position` on where one can type.
    pub fn nearest_slot(&self, text: &str, position: usize) -> usize {
        byte_offset(text, self.field_from(text[..position].chars().count()))
    }

    fn field_from(&self, start: usize) -> usize {
        (start..self.slots.len()).find(|index| self.is_field(*index)).unwrap_or(self.slots.len())
    }

    fn separator_after(&self, cursor: usize) -> Option<usize> {
        (cursor + 1..self.slots.len()).find(|index| !self.is_field(*index))
    }

    /// Where `step` leads from `cursor`. A word is a run of slots between separators.
    fn target(&self, cursor: usize, step: Step) -> usize {
        let behind = (0..cursor).rev().skip_while(|index| !self.is_field(*index));
        match step {
            Step::Home => self.field_from(0),
            Step::End => self.slots.len(),
            Step::Left => behind.take(1).last().unwrap_or(cursor),
            Step::Right => self.field_from(cursor + 1),
            Step::WordLeft => behind.take_while(|it| self.is_field(*it)).last().unwrap_or(cursor),
            Step::WordRight => {
                self.field_from(self.separator_after(cursor).unwrap_or(self.slots.len()))
            }
        }
    }

    /// The line that `command` makes of `line`, unless it types what does not fit.
    pub fn after(&self, line: &Line, command: &Command) -> Option<Line> {
        let indexes = |bytes: Range<usize>| line.index_of(bytes.start)..line.index_of(bytes.end);
        let cursor = line.index_of(line.cursor());
        let mut form = Form::new(self, line.text(), cursor);
        match *command {
            Command::Move(step) | Command::Select(step) => form.cursor = self.target(cursor, step),
            Command::Erase(Step::End) if !line.selection().is_empty() => {
                form.erase(indexes(line.selection()));
            }
            Command::Erase(step) => {
                let target = self.target(cursor, step);
                form.erase(target.min(cursor)..target.max(cursor));
            }
            Command::Type(text) => form.replace(indexes(line.selection()), text)?,
            Command::Replace(ref range, text) => form.replace(indexes(range.clone()), text)?,
        }
        let text: String = form.characters.into_iter().collect();
        let cursor = byte_offset(&text, form.cursor);
        Some(Line::new(text, cursor, cursor))
    }
}

/// A text while it is edited, slot by slot.
struct Form<'a> {
    mask: &'a Mask,
    characters: Vec<char>,
    cursor: usize,
}

impl<'a> Form<'a> {
    fn new(mask: &'a Mask, text: &str, cursor: usize) -> Self {
        let characters: Vec<char> = text.chars().take(mask.slots.len()).collect();
        Self { mask, cursor: cursor.min(characters.len()), characters }
    }

    /// Overwrites the slot at the cursor, and moves on.
    fn put(&mut self, character: char) {
        match self.characters.get_mut(self.cursor) {
            Some(place) => *place = character,
            None => self.characters.push(character),
        }
        self.cursor += 1;
    }

    fn pass_separators(&mut self) {
        while let Some(separator) = self.mask.separator(self.cursor) {
            self.put(separator);
        }
    }

    /// Blanks some slots. Nothing moves up, but what is then blank at the end goes.
    fn erase(&mut self, range: Range<usize>) {
        let mut length = 0;
        for (index, character) in self.characters.iter_mut().enumerate() {
            if self.mask.is_field(index) && range.contains(&index) {
                *character = BLANK;
            } else if self.mask.is_field(index) && *character != BLANK {
                length = index + 1;
            }
        }
        self.characters.truncate(length);
        self.cursor = range.start.min(length);
        self.pass_separators();
    }

    fn replace(&mut self, range: Range<usize>, text: &str) -> Option<()> {
        self.cursor = range.start.min(self.characters.len());
        if !range.is_empty() {
            self.erase(range);
        }
        self.pass_separators();
        text.chars().try_for_each(|character| self.type_character(character))
    }

    fn type_character(&mut self, character: char) -> Option<()> {
        if (0..self.mask.slots.len()).any(|index| self.mask.separator(index) == Some(character)) {
            self.end_group(character);
        } else if let Some(Slot::Field { accepts, case, .. }) = self.mask.slots.get(self.cursor) {
            accepts(&character).then_some(())?;
            self.put(match case {
                Case::AsTyped => character,
                Case::Upper => character.to_uppercase().next()?,
                Case::Lower => character.to_lowercase().next()?,
            });
        }
        self.pass_separators();
        Some(())
    }

    /// Typing the next separator leaves the rest of a group blank, once the group is begun.
    fn end_group(&mut self, typed: char) {
        let is_begun = self.cursor.checked_sub(1).is_some_and(|last| self.mask.is_field(last));
        if let Some(end) = self.mask.separator_after(self.cursor)
            && is_begun
            && self.mask.separator(end) == Some(typed)
        {
            (self.cursor..end).for_each(|_| self.put(BLANK));
        }
    }
}
