//! `tuirun test`: finds test files, runs each in a fresh Lua state, and reports.

mod junit;

use std::path::PathBuf;
use std::time::Duration;

use tuirun_lua::{Options, Report, Runtime, TestOptions, TestResult, Verdict};

use crate::files::{cannot, is_test};
use crate::{Outcome, say};

#[derive(clap::Args)]
pub struct Arguments {
    /// Test files, or folders to search
    #[arg(default_value = ".")]
    paths: Vec<PathBuf>,
    /// Run only the tests whose name holds TEXT
    #[arg(long, value_name = "TEXT")]
    filter: Option<String>,
    /// Store snapshots instead of comparing with them
    #[arg(long)]
    update: bool,
    /// Write a JUnit report to FILE
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Fail a test that takes longer than this
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = parse_seconds)]
    timeout: Duration,
}

/// The tests of one file.
pub struct Suite {
    file: PathBuf,
    results: Vec<TestResult>,
}

impl Suite {
    fn count(&self, is_counted: fn(&Verdict) -> bool) -> usize {
        self.results.iter().filter(|result| is_counted(&result.verdict)).count()
    }
}

fn is_failure(verdict: &Verdict) -> bool {
    matches!(verdict, Verdict::Failed(..))
}

fn is_pending(verdict: &Verdict) -> bool {
    *verdict == Verdict::Pending
}

fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.filter(|time| !time.is_zero()).ok_or("must be a number of seconds above 0")
}

pub fn run(Arguments { paths, filter, update, junit, timeout }: Arguments) -> Outcome {
    let options = TestOptions { filter, update, timeout };
    let mut suites = Vec::new();
    for file in find_files(&paths)? {
        let suite = run_file(file, &options);
        say(&describe(&suite));
        suites.push(suite);
    }
    if let Some(path) = junit {
        std::fs::write(&path, junit::report(&suites)).map_err(cannot("write", &path))?;
    }
    let total = |is_counted| suites.iter().map(|suite| suite.count(is_counted)).sum::<usize>();
    let (all, failed, pending) = (total(|_| true), total(is_failure), total(is_pending));
    if all == 0 {
        return Err(Report::new(match options.filter {
            Some(filter) => format!("no test has `{filter}` in its name"),
            None => {
                "found no tests; they are `it(...)` calls in *_test.lua and *_spec.lua files".into()
            }
        }));
    }
    say(&format!("\n{} passed, {failed} failed, {pending} pending\n", all - failed - pending));
    Ok(u8::from(failed > 0))
}

fn find_files(paths: &[PathBuf]) -> Result<Vec<PathBuf>, Report> {
    let mut files = Vec::new();
    for path in paths {
        if path.is_dir() {
            files.extend(crate::files::under(path)?.into_iter().filter(|file| is_test(file)));
        } else {
            files.push(crate::script::find(path)?);
        }
    }
    Ok(files)
}

fn run_file(file: PathBuf, options: &TestOptions) -> Suite {
    let runtime = Runtime::new(&Options { virtual_clock: true, ..Options::default() });
    let results =
        runtime.and_then(|runtime| runtime.run_tests(&file, options)).unwrap_or_else(|report| {
            let verdict = Verdict::Failed(report, None);
            vec![TestResult { name: "(outside any test)".into(), verdict, time: Duration::ZERO }]
        });
    Suite { file, results }
}

/// A failure as it is printed: the error, and then the screen in a frame.
fn explain(report: &Report, screen: Option<&str>) -> String {
    let rows = screen.into_iter().flat_map(str::lines).map(|row| format!("\n  |{row}|"));
    let heading = if screen.is_some() { "\nThe screen:" } else { "" };
    format!("{report}{heading}{}", rows.collect::<String>())
}

fn describe(suite: &Suite) -> String {
    if suite.results.is_empty() {
        return String::new();
    }
    let mut text = format!("{}\n", suite.file.display());
    for TestResult { name, verdict, .. } in &suite.results {
        text += &match verdict {
            Verdict::Passed => format!("  ok       {name}\n"),
            Verdict::Pending => format!("  pending  {name}\n"),
            Verdict::Failed(report, screen) => {
                let details = explain(report, screen.as_deref()).replace('\n', "\n    ");
                format!("  FAILED   {name}\n    {details}\n")
            }
        };
    }
    text
}
