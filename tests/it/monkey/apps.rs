//! Each app in `apps/`, on a terminal, under random input, resizes and edits of its files.

use std::fs;
use std::path::Path;
use std::time::Instant;

use fastrand::Rng;

use super::{moves, setting};
use crate::support::{PATIENCE, Project, Session};

const HARNESS: &str = include_str!("../../monkey/harness.lua");
const ANSWER: &str = "\x1b[15~";
const STAND_STILL: &str = "\x1b[17~";
const REPAINT: &str = "\x1b[18~";
const BURSTS: u64 = 16;

/// A copy of the app in `app/`, with things for it to show in `data/`.
fn project(app: &Path) -> Project {
    let project = Project::new();
    for file in fs::read_dir(app).unwrap().map(|entry| entry.unwrap().path()) {
        if file.is_file() {
            let name = file.file_name().unwrap().to_string_lossy();
            project.write(&format!("app/{name}"), fs::read(&file).unwrap());
        }
    }
    let rows: String =
        (0..200).map(|row| format!("{row},名前 {},[/b]\n", row * 37 % 101)).collect();
    project.write("data/rows.csv", format!("number,name,note\n{rows}"));
    project.write("data/notes/read.md", "# Title\n\n- one\n- **two**\n\n```lua\nx = 1\n```\n");
    project.write("data/notes/code.lua", "local wide = '日本語'\n".repeat(40));
    project.write("data/bytes", [0, 159, 146, 150]);
    project
}

fn start(project: &Project, name: &str) -> Session {
    let arguments = match name {
        "csv" | "report" => "data/rows.csv",
        "files" => "data",
        _ => "",
    };
    let tuirun = format!("tuirun --log log app {arguments}");
    let line = match name {
        "pick" => format!("exec {tuirun} < data/rows.csv"),
        _ => format!("exec {tuirun}"),
    };
    Session::spawn(project.shell(&line))
}

struct Monkey<'a> {
    project: &'a Project,
    session: Session,
    rng: Rng,
    /// The file that declares the app's class.
    script: String,
    answers: usize,
    size: (u16, u16),
    script_edits: usize,
    sheet_edits: usize,
}

impl Monkey<'_> {
    /// Presses one of the harness's keys, and gives its answer. All input before it has been taken.
    fn ask(&mut self, key: &str) -> String {
        self.answers += 1;
        let start = format!("answer {} ", self.answers);
        let answer = |session: &Session| {
            let received = session.received();
            Some(received.rsplit_once(&start)?.1.split_once(char::is_control)?.0.to_owned())
        };
        answer(self.session.send(key).wait_until(&start, |session| answer(session).is_some()))
            .unwrap()
    }

    /// Asks until the app has taken every resize and edit, and is in this state.
    fn catch_up(&mut self, key: &str, state: &str) {
        let Self { size: (columns, rows), script_edits, sheet_edits, .. } = self;
        let wanted = format!("{columns} {rows} {script_edits} {sheet_edits} {state}");
        let deadline = Instant::now() + PATIENCE;
        loop {
            let answer = self.ask(key);
            assert_eq!(self.project.read("log"), "");
            if answer == wanted {
                return;
            }
            assert!(Instant::now() < deadline, "`{answer}` never became `{wanted}`");
        }
    }

    fn save(&self, name: &str, text: String) {
        self.project.write("saving", text);
        fs::rename(self.project.path("saving"), self.project.path(name)).unwrap();
    }

    /// Gives the app another method, and another widget or one fewer.
    fn edit_script(&mut self) {
        const EXTRA: &str = " ui.Label('edited'),";
        self.script_edits += 1;
        let text = self.project.read(&self.script);
        let (body, class) = text.trim_end().rsplit_once("\nreturn ").unwrap();
        let opening = format!("function {class}:compose()\n  return {{");
        let body = match body.contains(EXTRA) {
            true => body.replace(EXTRA, ""),
            false => body.replace(&opening, &format!("{opening}{EXTRA}")),
        };
        let method = format!("function {class}.edition() return {} end", self.script_edits);
        self.save(&self.script, format!("{body}\n{method}\nreturn {class}\n"));
    }

    fn edit_sheet(&mut self) {
        self.sheet_edits += 1;
        let (text, rule) = (self.project.read("app/app.tcss"), moves::any_rule(&mut self.rng));
        self.save(
            "app/app.tcss",
            format!("{text}{rule}App {{ min-width: {}; }}\n", self.sheet_edits),
        );
    }

    fn resize(&mut self) {
        let is_tiny = self.rng.u8(..3) == 0;
        let (columns, rows) = if is_tiny { (2..8, 2..4) } else { (30..90, 10..28) };
        self.size = (self.rng.u16(columns), self.rng.u16(rows));
        self.session.resize(self.size.0, self.size.1);
    }

    /// Sends input in bursts, with a resize or an edit before some. The last ones have neither, so
    /// that the final screen is built from many partial updates.
    fn play(&mut self, bursts: u64) {
        for burst in 0..bursts + 4 {
            match burst % 4 {
                _ if burst >= bursts => {}
                0 => self.edit_script(),
                1 => self.resize(),
                2 => self.edit_sheet(),
                _ => {}
            }
            self.catch_up(ANSWER, "running");
            for _ in 0..self.rng.u8(4..12) {
                self.session.send(moves::any_input(&mut self.rng, self.size));
            }
        }
    }

    /// What can be seen in each cell, once nothing more will be drawn.
    fn final_screen(&mut self) -> Vec<String> {
        self.catch_up(STAND_STILL, "still");
        // A frame is drawn after the answer that belongs to it.
        self.catch_up(STAND_STILL, "still");
        let (columns, rows) = self.size;
        let places = (0..rows).flat_map(|y| (0..columns).map(move |x| (x, y)));
        let screen = self.session.screen();
        places.map(|(x, y)| format!("{x},{y}: {}", look(screen.cell(y, x).unwrap()))).collect()
    }
}

fn look(cell: &vt100::Cell) -> String {
    let symbol = cell.contents().trim();
    if cell.is_wide_continuation() {
        String::new()
    } else if symbol.is_empty() && !cell.underline() && !cell.inverse() {
        format!("on {:?}", cell.bgcolor())
    } else {
        let marks = [cell.bold(), cell.dim(), cell.italic(), cell.underline(), cell.inverse()];
        format!("{symbol} {:?} on {:?} {marks:?}", cell.fgcolor(), cell.bgcolor())
    }
}

fn play_app(project: &Project, name: &str, script: String, rng: Rng) {
    project.write("app/harness.lua", HARNESS);
    project.write("app/app.lua", format!("require('harness') {}", project.read("app/app.lua")));
    let mut session = start(project, name);
    session.wait_until("a frame", |it| it.received().contains("\x1b[?2026l"));
    let mut monkey = Monkey {
        project,
        session,
        rng,
        script,
        answers: 0,
        size: (60, 16),
        script_edits: 0,
        sheet_edits: 0,
    };
    monkey.play(BURSTS * setting("MONKEY_ROUNDS"));
    let (updated, rows) = (monkey.final_screen(), monkey.session.rows().join("\n"));
    let sent = monkey.session.received().len();
    monkey.ask(REPAINT);
    monkey.session.wait_until("a repaint", |it| it.received()[sent..].contains("\x1b[?2026l"));
    let difference = updated.into_iter().zip(monkey.final_screen()).find(|(old, new)| old != new);
    assert_eq!(difference, None, "{rows}\nrepainted:\n{}", monkey.session.rows().join("\n"));
}

/// A program that only prints must not mind what is typed meanwhile.
fn play_program(project: &Project, name: &str, mut rng: Rng) {
    let mut session = start(project, name);
    session.resize(rng.u16(2..90), 10).send(moves::any_input(&mut rng, (60, 16)));
    assert_eq!(session.wait_for_exit(), Some(0), "{}", session.received());
}

#[test]
fn every_app_survives_a_monkey() {
    let apps = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("apps")).unwrap();
    for app in apps.map(|entry| entry.unwrap().path()).filter(|app| app.is_dir()) {
        let (project, name) = (project(&app), app.file_name().unwrap().to_string_lossy());
        println!("the monkey plays {name}");
        let rng = Rng::with_seed(
            setting("MONKEY_SEED") << 32 | u64::from(crc32fast::hash(name.as_bytes())),
        );
        let files = fs::read_dir(project.path("app")).unwrap();
        let mut names = files.map(|file| format!("app/{}", file.unwrap().file_name().display()));
        let declares_app = |file: &String| {
            !file.ends_with("_test.lua") && project.read(file).contains("tui.App:extend(")
        };
        match names.find(declares_app) {
            Some(script) => play_app(&project, &name, script, rng),
            None => play_program(&project, &name, rng),
        }
    }
}
