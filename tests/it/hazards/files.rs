//! An app gives the same screen however its files were saved, and wherever.

use crate::support::Project;

const SCRIPT: &str = "#!/usr/bin/env tuirun
local tui = require('tui')
local App = tui.App:extend('App', { css_path = 'é b.tcss' })
function App:compose() return { tui.widgets.Label((require('words'))) } end
return App
";
const MODULE: &str = "return [[café\nnoël]]\n";
const SHEET: &str = "/* é */\n$edge: ROUND Red;\nLabel { BORDER: $edge; }\n";

#[test]
fn scripts_modules_and_stylesheets_read_alike_however_they_were_saved() {
    let savers: [fn(&str) -> Vec<u8>; 4] = [
        |text| text.into(),
        |text| format!("\u{feff}{}", text.replace('\n', "\r\n")).into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.chars().map(|latin| latin as u8).collect(),
    ];
    for save in savers {
        let project = Project::new();
        for (name, text) in [("app.lua", SCRIPT), ("words.lua", MODULE), ("é b.tcss", SHEET)] {
            project.write(&format!("mes données/{name}"), save(text));
        }
        let screen = project.run(&["snapshot", "mes données/app.lua", "--size", "6x4"]).success();
        assert_eq!(screen, "╭────╮\n│café│\n│noël│\n╰────╯\n");
        project.run(&["check", "mes données"]).success();
    }
}
