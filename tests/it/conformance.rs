//! Compares the binary's screens with those recorded from Textual and Rich.
//! `tests/conformance/README.md` describes the files.

mod case;
mod screen;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use case::Case;
use screen::Screen;

/// How many failures of a suite are shown in full.
const SHOWN_IN_FULL: usize = 3;

fn read(name: &str) -> String {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/conformance");
    fs::read_to_string(folder.join(name)).unwrap()
}

/// The listed cases of `suite`.
fn known_differences(suite: &str) -> Vec<String> {
    let list = read("known-differences");
    let entries = list.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let names = entries.map(|line| match line.split_once(": ") {
        Some((name, reason)) if !reason.trim().is_empty() => name,
        _ => panic!("known-differences gives no reason for {line}"),
    });
    names.filter_map(|name| Some(name.strip_prefix(suite)?.strip_prefix('/')?.into())).collect()
}

fn recordings(suite: &str) -> BTreeMap<String, Screen> {
    let entry = |line| {
        let record: serde_json::Value = serde_json::from_str(line).unwrap();
        (record["name"].as_str().unwrap().to_owned(), Screen::from_recording(&record))
    };
    read(&format!("{suite}.jsonl")).lines().map(entry).collect()
}

/// What `work` gives for each case, worked out on every core.
fn in_parallel(cases: &[Case], work: impl Fn(&Case) -> Option<String> + Sync) -> Vec<String> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    std::thread::scope(|scope| {
        let shares = cases.chunks(cases.len().div_ceil(cores).max(1));
        let threads: Vec<_> = shares
            .map(|share| scope.spawn(|| Vec::from_iter(share.iter().filter_map(&work))))
            .collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    })
}

fn check(suite: &str) {
    let (recordings, known) = (recordings(suite), known_differences(suite));
    let mut cases = Case::read_all(&read(&format!("{suite}.cases")));
    assert_eq!(cases.len(), recordings.len(), "each case needs one recording");
    for name in &known {
        assert!(recordings.contains_key(name), "known-differences lists no such case: {name}");
    }
    cases.retain(|case| case.name.contains(&std::env::var("CASES").unwrap_or_default()));
    let faults = in_parallel(&cases, |case| {
        let outcome = case.run().and_then(|output| {
            recordings[&case.name].compare(&Screen::from_output(&output), case.is_styled)
        });
        let fault = match (outcome, known.contains(&case.name)) {
            (Ok(()), true) => "passes; take it off known-differences".into(),
            (Err(fault), false) => fault,
            _ => return None,
        };
        Some(format!("{suite}/{}: {fault}", case.name))
    });
    let shown = faults.iter().enumerate().map(|(index, fault)| {
        if index < SHOWN_IN_FULL { fault } else { fault.lines().next().unwrap() }
    });
    let report = shown.collect::<Vec<_>>().join("\n");
    assert!(faults.is_empty(), "{} of {} cases fail\n{report}", faults.len(), cases.len());
}

macro_rules! suites {
    ($($name:ident)*) => {
        $(#[test]
        fn $name() {
            check(&stringify!($name).replace('_', "-"));
        })*
    };
}

suites!(app console console_tables core css layout text widgets_data widgets_forms widgets_walks);
