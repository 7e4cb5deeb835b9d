//! `tuirun test`.

use crate::support::Project;

const COUNTER: &str = r#"
local tui = require("tui")
local Counter = tui.App:extend("Counter", { bindings = { { "up", "add" }, { "x", "fail" } }, count = 0 })
function Counter:compose() return { tui.widgets.Label("count 0") } end
function Counter:action_add()
  self.count = self.count + 1
  self:query_one("Label"):update("count " .. self.count)
end
function Counter:action_fail() error("out of paper") end
return Counter
"#;

/// A project with the counter, and one test that has a `pilot` for it.
fn project_with_test(body: &str) -> Project {
    let project = Project::with_script(COUNTER);
    let start = "local pilot = require('app')():run_test { size = { 12, 2 } }";
    project.write("app_test.lua", format!("it('counts', function() {start}\n{body}\nend)"));
    project
}

fn failing_output(project: &Project, arguments: &[&str]) -> String {
    let finished = project.run(arguments);
    assert_eq!(finished.status, Some(1), "{}", finished.stdout);
    finished.stdout
}

#[test]
fn a_failure_shows_its_line_both_values_and_the_screen() {
    let project = project_with_test("pilot:press('up')\nassert.equal(2, pilot.app.count)");
    let output = failing_output(&project, &["test"]);
    for part in ["app_test.lua:3: assert.equal failed", "wanted: 2", "got:    1", "|count 1     |"]
    {
        assert!(output.contains(part), "no {part} in {output}");
    }
}

#[test]
fn an_error_in_a_handler_fails_the_test() {
    let output = failing_output(&project_with_test("pilot:press('x')"), &["test"]);
    assert!(output.contains("app.lua:9: out of paper"), "{output}");
}

#[test]
fn a_snapshot_must_be_stored_and_then_must_match() {
    let project = project_with_test("pilot:snapshot('start')");
    assert!(failing_output(&project, &["test"]).contains("--update"));
    project.run(&["test", "--update"]).success();
    project.run(&["test"]).success();
    project.write("app.lua", COUNTER.replace("\"count 0\"", "\"[b]count 0\""));
    assert!(failing_output(&project, &["test"]).contains("row 0: 0 bold"));
}

#[test]
fn a_snapshot_of_format_1_is_read() {
    let stored = "tuirun snapshot 1\n\n|count 0     |\n|            |\n\n\
        row 0: 0 #e0e0e0 on #121212\nrow 1: 0 on #121212\n";
    let project = project_with_test("pilot:snapshot('start')");
    project.write("snapshots/app_test/counts.start.txt", stored.replace('\n', "\r\n"));
    project.run(&["test"]).success();
    project
        .write("snapshots/app_test/counts.start.txt", stored.replace("snapshot 1", "snapshot 99"));
    assert!(failing_output(&project, &["test"]).contains("needs a newer tuirun"));
}

#[test]
fn a_test_that_hangs_is_stopped_and_the_next_runs() {
    let project = Project::new();
    let tests = "it('hangs', function()\nwhile true do pcall(function() while true do end end) end\nend)\n\
        it('passes', function() assert.truthy(1) end)";
    project.write("loop_spec.lua", tests);
    let output = failing_output(&project, &["test", "--timeout", "0.5"]);
    assert!(output.contains("loop_spec.lua:2: the test ran out of time"), "{output}");
    assert!(output.contains("1 passed, 1 failed"), "{output}");
}

#[test]
fn finding_no_test_is_a_failure() {
    let project = project_with_test("");
    assert!(project.run(&["test", "--filter", "zebra"]).failure(1).contains("no test has `zebra`"));
    assert!(Project::new().run(&["test"]).failure(1).contains("found no tests"));
}

#[test]
fn each_file_has_a_fresh_state_and_hooks_nest() {
    let project = Project::new();
    let tests = "assert.falsy(seen); seen = {}\nbefore_each(function() table.insert(seen, 'outer') end)\n\
        describe('a <b>', function() before_each(function() table.insert(seen, 'inner') end)\n\
        it('nests', function() assert.same({ 'outer', 'inner' }, seen) end) pending('later') end)";
    project.write("a_test.lua", tests).write("b_test.lua", tests);
    let output = project.run(&["test", "--junit", "report.xml"]).success();
    assert!(output.contains("2 passed, 0 failed, 2 pending"), "{output}");
    let report = project.read("report.xml");
    assert!(
        report.contains(r#"name="a &lt;b&gt; nests""#) && report.contains("<skipped/>"),
        "{report}"
    );
}
