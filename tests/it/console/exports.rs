//! An app's screen as a picture or a page.

use super::project;

const APP: &str = "
local App = tui.App:extend('Shown', { title = '<Title>' })
function App:compose() return { tui.widgets.Label { '<script>&', id = 'label' } } end
function App:key_s()
  self:query_one('#label'):update('changed')
  self:save_screenshot('now.svg')
end
return App";

#[test]
fn a_snapshot_can_be_svg_or_html() {
    let project = project(APP);
    let run = |format| project.run(&["snapshot", "app.lua", "--format", format]).success();
    let (svg, html) = (run("svg"), run("html"));
    assert!(svg.starts_with("<svg ") && svg.contains(">&lt;Title&gt;<"), "{svg}");
    assert!(html.starts_with("<!DOCTYPE html>") && html.contains("background-color: #121212"));
    for page in [svg, html] {
        assert!(page.contains("&lt;script&gt;&amp;") && !page.contains("<script"), "{page}");
    }
}

#[test]
fn a_screenshot_has_what_the_handler_changed_and_so_has_the_terminal() {
    let project = project(APP);
    let mut session = crate::support::Session::start(&project);
    session.wait_for("<script>").send("s").wait_for("changed");
    assert_eq!(session.send("\x03").wait_for_exit(), Some(0));
    assert!(project.read("now.svg").contains("changed"));
}
