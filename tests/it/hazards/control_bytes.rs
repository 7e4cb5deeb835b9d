//! What a script reports about its data cannot drive the terminal either.

use crate::support::{Project, Session};

/// Sets the window's title, in 7-bit and in 8-bit codes.
const DATA: &str = r#"local data = "<\27]2;x\7\u{9d}2;x\u{9c}>" local tui = require("tui")"#;

#[test]
fn errors_logs_prompts_and_links_send_no_control_byte_of_their_data() {
    let scripts = [
        "error(data)",
        "error({ data })",
        "tui.widgets.Button { variant = data }",
        "tui.App:extend('A', { css = 'A { color: ' .. data .. '; }' })():run()",
        "tui.App:extend('A', { on_mount = function() error(data) end })():run()",
        "tui.App:extend('A', { on_mount = function(app) app:exit(nil, { message = data }) end })():run()",
        "tui.rich.Console():log(data)",
        "tui.rich.Console():out(data)",
        "tui.rich.Console():with { ['end'] = data, sep = data }:print(1, 2)",
        "tui.rich.Console():status(data, function() end) tui.rich.print(data)",
        "tui.rich.print(tui.rich.Text('<link', tui.rich.Style { link = 'http://a/' .. data }))",
        "tui.rich.print(tui.rich.Text.from_ansi(data))",
        "tui.rich.inspect({ [data] = data })",
        "tui.rich.Prompt.ask(data, { default = data })",
    ];
    for script in scripts {
        let project = Project::with_script(&format!("{DATA}\n{script}"));
        let mut session = Session::spawn(project.command(&["--no-watch", "app.lua"]));
        session.send("\r").wait_for_exit();
        let sent = session.received();
        assert!(sent.contains('<') && !sent.contains("\x1b]2;x"), "{script}: {sent:?}");
        assert!(!sent.contains('\u{9d}'), "{script}: {sent:?}");
    }
}
