//! Seeded property tests.

use fastrand::Rng;
use tuirun_css::{Change, Declarations, Name, PseudoClasses, SelectorList, StyleName};

use crate::tree::{Last, path, sheet, user};

const WORDS: &str = "A .b #c * & > , : :hover { { } } ; ; $v $v: $primary ! important initial \
    /* */ # \" ' \"x\" ( ) rgb( url( \\ - . 0 1 -1 2.5 1e9 50% 1fr 3s auto none not bold red #f00 \
    round linear color 日本 \u{301} \u{feff} \0 \n \r\n";

fn pick<'a>(rng: &mut Rng, words: &'a str) -> &'a str {
    rng.choice(words.split(' ').collect::<Vec<_>>()).unwrap()
}

fn soup(rng: &mut Rng, most: usize) -> String {
    (0..rng.usize(1..=most)).flat_map(|_| [pick(rng, WORDS), ["", " "][rng.usize(..2)]]).collect()
}

#[test]
fn any_text_gives_rules_or_faults_that_are_safe_to_print() {
    let mut rng = Rng::with_seed(1);
    let mut sheet = sheet([]);
    for _ in 0..1_500 {
        let css = soup(&mut rng, 16);
        let outcomes = [sheet.add(user(&css)).err(), SelectorList::parse(&css).err()];
        for fault in outcomes.into_iter().flatten().flat_map(|faults| faults.0) {
            assert!(fault.line <= css.split('\n').count(), "{css:?}");
            assert!(!fault.to_string().contains(|c: char| c.is_control() && c != '\n'), "{css:?}");
        }
    }
}

#[test]
fn any_value_that_reads_prints_as_text_that_reads_the_same() {
    let mut rng = Rng::with_seed(2);
    let variables = sheet([]).variables().clone();
    let mut accepted = 0;
    for style in (0..50).flat_map(|_| StyleName::all()) {
        let mut read = Declarations::new();
        if read.set_css(style, &soup(&mut rng, 2), &variables).is_ok() {
            let print = |block: &Declarations| block.iter().map(|it| it.to_string()).collect();
            let printed: String = print(&read);
            let again = Declarations::parse(&printed, &variables).unwrap_or_else(|f| panic!("{f}"));
            assert!(print(&again) == printed || printed.contains("initial"), "{printed}");
            accepted += 1;
        }
    }
    assert!(accepted > 200, "{accepted}");
}

#[test]
fn a_change_restyles_nothing_beyond_its_reach() {
    const PARTS: &str = "A B * .x .y A.x .x.y B:hover .y:hover >A >.x";
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let mut rule = |width| {
            let parts: Vec<_> = (0..rng.usize(1..4)).map(|_| pick(&mut rng, PARTS)).collect();
            format!("{} {{ width: {width} }}", parts.join(" ").trim_start_matches('>'))
        };
        let sheet = sheet([user(&(0..4).map(&mut rule).collect::<String>())]);
        let names: Vec<_> = (0..4).map(|_| pick(&mut rng, "A B A.y B.y A:hover")).collect();
        let before = path(&names.join(" "));
        let mut after = before.clone();
        let change = if rng.bool() {
            after[1].classes.push(Name::new("x"));
            Change::Class(Name::new("x"))
        } else {
            after[1].states.toggle(PseudoClasses::HOVER);
            Change::State(PseudoClasses::HOVER)
        };
        let reach = sheet.reach(change, Last(&after[..2]));
        let styles = |nodes| sheet.cascade(Last(nodes), &Declarations::new());
        for (depth, reached) in [(2, reach.node), (3, reach.descendants), (4, reach.descendants)] {
            assert!(reached || styles(&before[..depth]) == styles(&after[..depth]));
        }
    }
}
