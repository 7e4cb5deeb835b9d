//! Test results as JUnit XML, for CI systems.

use tuirun_lua::{TestResult, Verdict};
use tuirun_text::cells::without_controls;

use super::{Suite, explain, is_failure, is_pending};

fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;")];
    let safe = without_controls(text).into_owned();
    entities.iter().fold(safe, |text, (character, entity)| text.replace(*character, entity))
}

fn case(file: &str, TestResult { name, verdict, time }: &TestResult) -> String {
    let inside = match verdict {
        Verdict::Passed => String::new(),
        Verdict::Pending => "<skipped/>".into(),
        Verdict::Failed(report, screen) => {
            let summary = escape(report.message.lines().next().unwrap_or_default());
            format!(
                r#"<failure message="{summary}">{}</failure>"#,
                escape(&explain(report, screen.as_deref()))
            )
        }
    };
    let (name, seconds) = (escape(name), time.as_secs_f64());
    format!(
        "    <testcase classname=\"{file}\" name=\"{name}\" time=\"{seconds:.3}\">{inside}</testcase>\n"
    )
}

pub fn report(suites: &[Suite]) -> String {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    for suite in suites {
        let file = escape(&suite.file.to_string_lossy());
        let (tests, failures, skipped) =
            (suite.results.len(), suite.count(is_failure), suite.count(is_pending));
        xml += &format!(
            "  <testsuite name=\"{file}\" tests=\"{tests}\" failures=\"{failures}\" skipped=\"{skipped}\">\n"
        );
        xml.extend(suite.results.iter().map(|result| case(&file, result)));
        xml += "  </testsuite>\n";
    }
    xml + "</testsuites>\n"
}
