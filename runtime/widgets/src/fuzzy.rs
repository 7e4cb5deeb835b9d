//! Fuzzy matching, as the command palette does it.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use tuirun_text::{Attributes, Style, Text};
use tuirun_value::{Described, TypeBuilder, Value};

/// The longest query whose letters may be scattered. A longer one must occur whole.
const LONGEST_SCATTERED_QUERY: usize = 48;

/// Scores texts against a query. Letters that start words, and letters in a row, score higher.
pub struct Matcher {
    query: String,
    style: Style,
    case_sensitive: bool,
}

/// Where some of the query's letters are in a text.
#[derive(Clone, Default)]
struct Placement {
    positions: Vec<usize>,
    /// How many of them start a word.
    initials: usize,
    /// How many runs of neighbours they form.
    runs: usize,
}

impl Placement {
    fn then(mut self, position: usize, text: &[char]) -> Self {
        let is_word = |at: usize| text.get(at).is_some_and(|c| c.is_alphanumeric() || *c == '_');
        let before = position.checked_sub(1);
        self.initials += usize::from(is_word(position) && !before.is_some_and(is_word));
        self.runs += usize::from(before.is_none() || self.positions.last().copied() != before);
        self.positions.push(position);
        self
    }

    fn score(&self) -> f64 {
        let letters = self.positions.len() as f64;
        let togetherness = (letters + 1.0 - self.runs as f64) / letters;
        (letters + self.initials as f64) * (1.0 + togetherness * togetherness)
    }

    /// Orders placements with as many letters and runs: more initials, then further left.
    fn merit(&self) -> (usize, Reverse<&[usize]>) {
        (self.initials, Reverse(&self.positions))
    }
}

/// The best placement so far for each number of letters and of runs.
type Placements = BTreeMap<(usize, usize), Placement>;

fn keep_better(placements: &mut Placements, new: Placement) {
    let key = (new.positions.len(), new.runs);
    if placements.get(&key).is_none_or(|old| new.merit() > old.merit()) {
        placements.insert(key, new);
    }
}

/// The best way to find the letters of `query` in `text`, in order.
fn scatter(query: &[char], text: &[char]) -> Option<Placement> {
    let mut unread = text.iter();
    if query.len() > LONGEST_SCATTERED_QUERY
        || !query.iter().all(|letter| unread.any(|c| c == letter))
    {
        return None;
    }
    // Those that end at the last letter read are kept apart, since only they can extend a run.
    let (mut earlier, mut latest) =
        (Placements::from([((0, 0), Placement::default())]), Placements::new());
    for (position, letter) in text.iter().enumerate() {
        let mut extended = Placements::new();
        for placement in earlier.values().chain(latest.values()) {
            if query.get(placement.positions.len()) == Some(letter) {
                keep_better(&mut extended, placement.clone().then(position, text));
            }
        }
        std::mem::replace(&mut latest, extended)
            .into_values()
            .for_each(|it| keep_better(&mut earlier, it));
    }
    let whole = earlier
        .into_values()
        .chain(latest.into_values())
        .filter(|it| it.positions.len() == query.len());
    whole.max_by(|a, b| a.score().total_cmp(&b.score()).then_with(|| b.positions.cmp(&a.positions)))
}

impl Matcher {
    fn letters(&self, text: &str) -> Vec<char> {
        let fold =
            |c: char| if self.case_sensitive { c } else { c.to_lowercase().next().unwrap_or(c) };
        text.chars().map(fold).collect()
    }

    /// The score of `candidate`, and which of its characters match.
    fn find(&self, candidate: &str) -> Option<(f64, Vec<usize>)> {
        let (query, text) = (self.letters(&self.query), self.letters(candidate));
        if query.is_empty() {
            return None;
        }
        let Some(start) = text.windows(query.len()).position(|window| window == query) else {
            return scatter(&query, &text).map(|found| (found.score(), found.positions));
        };
        let run =
            (start..start + query.len()).fold(Placement::default(), |it, at| it.then(at, &text));
        Some((run.score() * if query == text { 2.0 } else { 1.5 }, run.positions))
    }

    fn highlight(&self, candidate: &str) -> Text {
        let mut text = Text::plain(candidate);
        let shown = text.as_str().to_owned();
        let positions = self.find(&shown).map(|(_, positions)| positions).unwrap_or_default();
        for (position, (byte, letter)) in shown.char_indices().enumerate() {
            if !letter.is_whitespace() && positions.binary_search(&position).is_ok() {
                text.stylize(self.style.clone(), byte..byte + letter.len_utf8());
            }
        }
        text
    }
}

impl Described for Matcher {
    fn describe() -> TypeBuilder<Self> {
        TypeBuilder::<Self>::new(
            "Matcher",
            "Scores texts against a query, as the command palette does.",
        )
        .constructor(
            "Matcher(query: string, *, match_style?: Style|string, case_sensitive?: boolean)",
            |args| {
                Ok(Self {
                    query: args.get("query")?,
                    style: args.get_or("match_style", Style::NONE.with(Attributes::REVERSE))?,
                    case_sensitive: args.get_or("case_sensitive", false)?,
                })
            },
        )
        .getter("query: string", "What is looked for.", |it| it.query.clone())
        .getter("match_style: Style", "The style of matching letters.", |it| it.style.clone())
        .getter("case_sensitive: boolean", "Whether capitals matter.", |it| it.case_sensitive)
        .method(
            "match(candidate: string): number",
            "How well a text matches; 0 if it does not.",
            |it, args| {
                Ok(it.find(&args.get::<String>("candidate")?).map_or(0.0, |(score, _)| score))
            },
        )
        .method(
            "highlight(candidate: string): Text",
            "A text with its matching letters styled.",
            |it, args| Ok(Value::from(it.highlight(&args.get::<String>("candidate")?))),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn find(query: &str, candidate: &str) -> Option<(f64, Vec<usize>)> {
        Matcher { query: query.into(), style: Style::NONE, case_sensitive: false }.find(candidate)
    }

    #[test]
    fn scores_and_positions_are_those_of_textual() {
        assert_eq!(find("th", "Theme"), Some((9.0, vec![0, 1])));
        assert_eq!(find("theme", "Theme"), Some((24.0, vec![0, 1, 2, 3, 4])));
        assert_eq!(find("qt", "Quit"), Some((3.75, vec![0, 3])));
        assert_eq!(find("dz", "Draw a zigzag"), Some((5.0, vec![0, 7])));
        assert_eq!(find("aa", "Draw a zigzag"), Some((3.75, vec![2, 5])));
        assert_eq!(find("sac", "Save a copy").unwrap().1, [0, 1, 7]);
        assert_eq!(find("ee", "Theme there"), Some((2.5, vec![2, 4])));
        assert_eq!(find("tq", "Quit"), None);
    }

    #[test]
    fn repeated_letters_do_not_try_every_combination() {
        assert_eq!(find(&"a".repeat(20), &"ab".repeat(50)).unwrap().1.len(), 20);
    }
}
