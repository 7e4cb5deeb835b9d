//! Styled output as the eye sees it, and how two screens differ.

use std::collections::BTreeSet;
use std::iter::repeat_n;
use std::sync::LazyLock;

use regex::Regex;
use serde_json::Value;

/// How far each channel of a colour may be off: blends may round differently.
const TOLERANCE: u8 = 2;
const SEEN_ON_A_SPACE: [&str; 4] = ["underline", "underline2", "strike", "overline"];
/// Each flag, with the codes that turn it on and off.
const FLAGS: [(&str, u8, u8); 11] = [
    ("bold", 1, 22),
    ("dim", 2, 22),
    ("italic", 3, 23),
    ("underline", 4, 24),
    ("blink", 5, 25),
    ("blink2", 6, 25),
    ("reverse", 7, 27),
    ("conceal", 8, 28),
    ("strike", 9, 29),
    ("underline2", 21, 24),
    ("overline", 53, 55),
];

static ESCAPE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?s)^\x1b(?:\[([0-9;:?]*)([A-Za-z])|\].*?(?:\x07|\x1b\\))").unwrap()
});

#[derive(Clone, Copy, Debug, PartialEq)]
enum Ink {
    Foreground,
    Background,
    Palette(u8),
    Rgb([u8; 3]),
}

impl Ink {
    fn from_recording(word: &str) -> Self {
        match (word, word.strip_prefix('#')) {
            ("fg", _) => Self::Foreground,
            ("bg", _) => Self::Background,
            (_, None) => Self::Palette(word.parse().unwrap()),
            (_, Some(hex)) => {
                Self::Rgb([0, 2, 4].map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()))
            }
        }
    }

    fn is_near(self, other: Self) -> bool {
        match (self, other) {
            (Self::Rgb(a), Self::Rgb(b)) => {
                a.iter().zip(b).all(|(a, b)| a.abs_diff(b) <= TOLERANCE)
            }
            _ => self == other,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Look {
    fg: Ink,
    bg: Ink,
    flags: BTreeSet<&'static str>,
}

impl Look {
    const PLAIN: Self = Self { fg: Ink::Foreground, bg: Ink::Background, flags: BTreeSet::new() };

    fn from_recording(text: &str) -> Self {
        let mut words = text.split(' ');
        let [fg, bg] = [(); 2].map(|()| Ink::from_recording(words.next().unwrap()));
        let flags = words.map(|word| FLAGS.iter().find(|flag| flag.0 == word).unwrap().0).collect();
        Self { fg, bg, flags }
    }

    fn apply(&mut self, parameters: &str) {
        let mut codes = parameters.split([';', ':']).map(|code| code.parse().unwrap_or(0));
        while let Some(code) = codes.next() {
            let mut next = || codes.next().unwrap();
            let ink = match code {
                38 | 48 if next() == 5 => Ink::Palette(next()),
                38 | 48 => Ink::Rgb([next(), next(), next()]),
                39 => Ink::Foreground,
                49 => Ink::Background,
                30..=49 => Ink::Palette(code % 10),
                90..=109 => Ink::Palette(code % 10 + 8),
                _ => {
                    self.apply_flag(code);
                    continue;
                }
            };
            *(if matches!(code / 10, 4 | 10) { &mut self.bg } else { &mut self.fg }) = ink;
        }
    }

    fn apply_flag(&mut self, code: u8) {
        if code == 0 {
            *self = Self::PLAIN;
        }
        for (flag, on, off) in FLAGS {
            if code == on {
                self.flags.insert(flag);
            } else if code == off {
                self.flags.remove(flag);
            }
        }
    }

    /// The part of it that shows on `character`.
    fn seen_on(mut self, character: char) -> Self {
        if self.flags.remove("reverse") {
            (self.fg, self.bg) = (self.bg, self.fg);
        }
        if character == ' ' {
            self.fg = Ink::Foreground;
            self.flags.retain(|flag| SEEN_ON_A_SPACE.contains(flag));
        }
        self
    }

    fn is_near(&self, other: &Self) -> bool {
        self.flags == other.flags && self.fg.is_near(other.fg) && self.bg.is_near(other.bg)
    }
}

pub struct Screen(Vec<Vec<(char, Look)>>);

impl Screen {
    pub fn from_recording(record: &Value) -> Self {
        let field = |name: &str| record[name].clone();
        let text: Vec<String> = serde_json::from_value(field("text")).unwrap();
        let styles: Vec<String> = serde_json::from_value(field("styles")).unwrap();
        let runs: Vec<Vec<usize>> = serde_json::from_value(field("runs")).unwrap();
        let run = |run: &[usize]| repeat_n(Look::from_recording(&styles[run[1]]), run[0]);
        let rows = text.iter().zip(&runs);
        Self(
            rows.map(|(line, runs)| line.chars().zip(runs.chunks(2).flat_map(run)).collect())
                .collect(),
        )
    }

    pub fn from_output(output: &str) -> Self {
        let (mut rows, mut look) = (vec![Vec::new()], Look::PLAIN);
        let mut rest = output.strip_suffix('\n').unwrap_or(output);
        while let Some(character) = rest.chars().next() {
            let escape = (character == '\x1b').then(|| ESCAPE.captures(rest)).flatten();
            match &escape {
                Some(it) if it.get(2).is_some_and(|end| end.as_str() == "m") => look.apply(&it[1]),
                Some(_) => {}
                None if character == '\n' => rows.push(Vec::new()),
                None => rows.last_mut().unwrap().push((character, look.clone().seen_on(character))),
            }
            rest = &rest[escape.map_or(character.len_utf8(), |it| it[0].len())..];
        }
        Self(rows)
    }

    /// Fails with how `got` differs from this screen.
    pub fn compare(&self, got: &Self, is_styled: bool) -> Result<(), String> {
        let (wanted_lines, got_lines) = (self.lines(), got.lines());
        if wanted_lines != got_lines {
            let [wanted, got] = [wanted_lines, got_lines].map(|lines| lines.join("\n|"));
            return Err(format!("text differs\nwanted:\n|{wanted}\ngot:\n|{got}"));
        }
        let plain = Look::PLAIN;
        for (y, (wanted, got)) in self.0.iter().zip(&got.0).enumerate().filter(|_| is_styled) {
            for x in 0..wanted.len().max(got.len()) {
                let [wanted, got] = [wanted, got].map(|row| row.get(x).map_or(&plain, |it| &it.1));
                if !wanted.is_near(got) {
                    return Err(format!("row {y}, character {x}: wanted {wanted:?}, got {got:?}"));
                }
            }
        }
        Ok(())
    }

    fn lines(&self) -> Vec<String> {
        let text = |row: &Vec<(char, Look)>| String::from_iter(row.iter().map(|cell| cell.0));
        self.0.iter().map(|row| text(row).trim_end().to_owned()).collect()
    }
}

#[test]
fn the_comparison_sees_what_the_eye_sees() {
    let differs = |a, b| Screen::from_output(a).compare(&Screen::from_output(b), true).is_err();
    assert!(differs("a", "b"));
    assert!(differs("a", "a\n\n"));
    assert!(differs("a", "\x1b[1ma"));
    assert!(differs("a", "a\x1b[41m "));
    assert!(differs("\x1b[38;2;10;10;10ma", "\x1b[38;2;10;13;10ma"));
    assert!(!differs("\x1b[38;2;10;10;10ma", "\x1b[38;2;10;12;10ma"));
    assert!(!differs("\x1b[31;42;7ma", "\x1b[32;41ma\x1b[0;1;35m "));
}
