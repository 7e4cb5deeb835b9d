//! A snapshot's steps, which count in the order that they are written.

use std::time::Duration;

use clap::{Arg, ArgAction, ArgMatches, Command};
use tuirun_text::input::{Key, Step, Target};
use tuirun_text::{Offset, Size};

/// The most columns or rows that a snapshot may have.
const MAX_SIDE: u16 = 2000;
/// The longest wait: a year.
const MAX_WAIT: Duration = Duration::from_secs(365 * 24 * 60 * 60);

type Parsed<T> = Result<T, String>;
type Parse = fn(&str) -> Parsed<Vec<Step>>;

/// Each option's name, value, help and meaning.
const OPTIONS: [(&str, &str, &str, Parse); 11] = [
    ("press", "KEYS", "Press each key in turn: a,ctrl+s,enter", parse_presses),
    ("type", "TEXT", "Type each character", |text| {
        Ok(vec![Step::Keys(text.chars().map(Key::from_char).collect())])
    }),
    ("paste", "TEXT", "Paste", |text| Ok(vec![Step::Paste(text.into())])),
    ("click", "TARGET", "Click the cell x,y, or the middle of what a selector matches", |text| {
        at(text, Step::Click)
    }),
    ("double-click", "TARGET", "Click twice", |text| at(text, Step::DoubleClick)),
    ("hover", "TARGET", "Move the pointer", |text| at(text, Step::Hover)),
    ("drag", "FROM:TO", "Press at one target, and release at another", parse_drag),
    ("scroll-down", "TARGET", "Turn the wheel one notch down", |text| at(text, Step::ScrollDown)),
    ("scroll-up", "TARGET", "Turn the wheel one notch up", |text| at(text, Step::ScrollUp)),
    ("resize", "WxH", "Resize the screen", |text| Ok(vec![Step::Resize(parse_size(text)?)])),
    ("wait", "SECONDS", "Move the virtual clock on", parse_wait),
];

/// Every step on the command line.
pub struct Steps(pub Vec<Step>);

impl clap::Args for Steps {
    fn augment_args(command: Command) -> Command {
        command.args(OPTIONS.map(|(name, value, help, parse)| {
            Arg::new(name)
                .long(name)
                .value_name(value)
                .help(help)
                .help_heading("Steps, played in the order given")
                .action(ArgAction::Append)
                .allow_hyphen_values(true)
                .value_parser(parse)
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Steps {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let occurrences = |name| Some(matches.indices_of(name)?.zip(matches.get_many(name)?));
        let mut placed: Vec<(usize, &Vec<Step>)> =
            OPTIONS.iter().filter_map(|(name, ..)| occurrences(name)).flatten().collect();
        placed.sort_by_key(|(place, _)| *place);
        Ok(Self(placed.into_iter().flat_map(|(_, steps)| steps).cloned().collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

pub fn parse_size(text: &str) -> Parsed<Size> {
    let side = |text: &str| text.parse().ok().filter(|side: &u16| *side <= MAX_SIDE).map(i32::from);
    let size = text.split_once(['x', 'X']).and_then(|(w, h)| Some(Size::new(side(w)?, side(h)?)));
    size.ok_or_else(|| format!("expected a size such as 80x24, at most {MAX_SIDE} each way"))
}

fn parse_presses(text: &str) -> Parsed<Vec<Step>> {
    let press = |name: &str| match Key::normalize(name) {
        name if name.is_empty() => Err("a key is missing; the comma key is called `comma`".into()),
        name => Ok(Step::Keys(vec![Key::from_name(&name)])),
    };
    text.split(',').map(press).collect()
}

fn parse_wait(text: &str) -> Parsed<Vec<Step>> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    let time = time.filter(|time| *time <= MAX_WAIT);
    Ok(vec![Step::Wait(time.ok_or("expected seconds, such as 0.5, up to a year")?)])
}

fn at(text: &str, step: fn(Target) -> Step) -> Parsed<Vec<Step>> {
    Ok(vec![step(parse_target(text)?)])
}

fn parse_target(text: &str) -> Parsed<Target> {
    if text.starts_with(|first: char| !first.is_ascii_digit() && first != '-') {
        return Ok(Target::Selector(text.into()));
    }
    let number = |text: &str| text.trim().parse::<u16>().ok().map(i32::from);
    let cell = text.split_once(',').and_then(|(x, y)| Some(Offset::new(number(x)?, number(y)?)));
    cell.map(Target::Cell).ok_or_else(|| "expected a cell such as 4,2, or a selector".into())
}

fn parse_drag(text: &str) -> Parsed<Vec<Step>> {
    // Any other colon starts a pseudo-class, and those are in lower case.
    let starts_target = |rest: &str| !rest.starts_with(|first: char| first.is_ascii_lowercase());
    let mut splits = text.match_indices(':').map(|(at, _)| (&text[..at], &text[at + 1..]));
    let split = splits.find(|(_, rest)| starts_target(rest));
    let (from, to) = split.ok_or("expected two targets, such as 2,1:#bin")?;
    Ok(vec![Step::Drag(parse_target(from)?, parse_target(to)?)])
}

#[cfg(test)]
mod tests {
    use clap::{Args, FromArgMatches};

    use super::*;

    fn parse(line: &str) -> Result<Vec<Step>, clap::Error> {
        let command = Steps::augment_args(Command::new("snapshot").no_binary_name(true));
        Ok(Steps::from_arg_matches(&command.try_get_matches_from(line.split(' '))?)?.0)
    }

    #[test]
    fn steps_keep_their_order() {
        let key = |name| Step::Keys(vec![Key::from_name(name)]);
        let selector = |text: &str| Target::Selector(text.into());
        assert_eq!(
            parse("--press a,? --click 4,2 --type - --drag Row:focus:#bin --press up").unwrap(),
            [
                key("a"),
                key("question_mark"),
                Step::Click(Target::Cell(Offset::new(4, 2))),
                key("minus"),
                Step::Drag(selector("Row:focus"), selector("#bin")),
                key("up"),
            ]
        );
    }

    #[test]
    fn a_malformed_step_is_refused() {
        for line in ["--press a,,b", "--click 4", "--drag 1,1", "--resize 9999x1", "--wait -1"] {
            assert!(parse(line).is_err(), "{line}");
        }
    }
}
