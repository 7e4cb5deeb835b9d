//! The inspector: a panel beside the app with its tree, one widget's details, messages and the log.

mod details;
mod messages;
mod tree;

pub(super) use messages::Messages;
use tuirun_core::{Ui, focus, pointer, screens};
use tuirun_text::input::{Input, Mouse, MouseAction};
use tuirun_text::{Cell, Color, Frame, Region, Size, Strip, Text};
use tuirun_value::NodeId;

use super::look::{self, AMBER, BAR, BLUE, FAINT, GREEN, PANEL, PLAIN, bold, ink, line};

const WIDEST: i32 = 64;
const WHEEL_ROWS: isize = 3;

/// Hands the keys and the mouse to the app, and takes them back.
const HANDOVER_KEY: &str = "f9";

const TITLES: [&str; 4] = ["Tree", "Widget", "Messages", "Log"];
const TREE: usize = 0;
const DETAILS: usize = 1;

/// The share of the height that each section has, and what the active one has on top.
const SHARES: ([i32; 4], i32) = ([2, 8, 2, 2], 3);

pub(super) struct Inspector {
    /// Whether the mouse picks widgets, and the keys that move are the inspector's.
    pub(super) has_input: bool,
    selected: Option<NodeId>,
    hovered: Option<NodeId>,
    active: usize,
    /// How far each section is scrolled: the last two from their ends.
    scroll: [usize; 4],
    /// Whether the tree is to scroll to the selected widget.
    must_reveal: bool,
    messages: Messages,
}

/// The room that the app has beside it on a terminal of `size`.
pub(super) fn room_beside(size: Size) -> Size {
    Size::new(size.width - (size.width / 2).min(WIDEST), size.height)
}

impl Inspector {
    pub(super) fn new(messages: Messages) -> Self {
        Self {
            has_input: true,
            selected: None,
            hovered: None,
            active: TREE,
            scroll: [0; 4],
            must_reveal: true,
            messages,
        }
    }

    fn subject(&self, ui: &Ui) -> Option<NodeId> {
        let selected = self.selected.filter(|id| ui.is_mounted(*id));
        selected.or_else(|| focus::focused(ui)).or_else(|| screens::top(ui))
    }

    fn select(&mut self, id: Option<NodeId>) {
        if id.is_some() {
            (self.selected, self.scroll[DETAILS], self.must_reveal) = (id, 0, true);
        }
    }

    /// Where each section is, its title row included.
    fn sections(&self, size: Size) -> [Region; 4] {
        let (mut shares, extra) = SHARES;
        shares[self.active] += extra;
        let (left, total) = (room_beside(size).width, shares.iter().sum::<i32>());
        let edge = |share: i32| 1 + (size.height - 1).max(0) * share / total;
        let mut before = 0;
        shares.map(|share| {
            before += share;
            Region::from_edges(left, edge(before - share), size.width, edge(before))
        })
    }

    /// Deals with `input`, and says whether it was the inspector's.
    pub(super) fn take(&mut self, ui: &mut Ui, size: Size, input: &Input) -> bool {
        match input {
            Input::Key(key) if key.name == HANDOVER_KEY => {
                (self.has_input, self.hovered) = (!self.has_input, None);
                true
            }
            Input::Key(key) => self.has_input && self.take_key(ui, size, &key.name),
            Input::Mouse(mouse) => self.take_mouse(ui, size, mouse),
            _ => false,
        }
    }

    fn take_key(&mut self, ui: &Ui, size: Size, key: &str) -> bool {
        let paged = if self.active == TREE { DETAILS } else { self.active };
        let page = (self.sections(size)[paged].height - 2).max(1) as isize;
        let step = if key.ends_with("up") { -1 } else { 1 };
        match key {
            "tab" => self.active = (self.active + 1) % TITLES.len(),
            "shift+tab" => self.active = (self.active + TITLES.len() - 1) % TITLES.len(),
            "up" | "down" if self.active == TREE => {
                let (nodes, subject) = (tree::nodes(ui), self.subject(ui));
                let index = nodes.iter().position(|id| Some(*id) == subject).unwrap_or(0);
                self.select(nodes.get(index.saturating_add_signed(step)).copied());
            }
            "up" | "down" => self.scroll_by(self.active, step),
            "pageup" | "pagedown" => self.scroll_by(paged, step * page),
            _ => return false,
        }
        true
    }

    fn scroll_by(&mut self, section: usize, rows: isize) {
        let rows = if section > DETAILS { -rows } else { rows };
        self.scroll[section] = self.scroll[section].saturating_add_signed(rows);
    }

    fn take_mouse(&mut self, ui: &mut Ui, size: Size, mouse: &Mouse) -> bool {
        self.hovered = None;
        let is_press = mouse.action == MouseAction::Down;
        if mouse.position.x < room_beside(size).width {
            let points = is_press || matches!(mouse.action, MouseAction::Move | MouseAction::Up);
            if self.has_input && points {
                self.hovered = pointer::widget_at(ui, mouse.position);
                self.select(self.hovered.filter(|_| is_press));
            }
            return self.has_input && points;
        }
        let sections = self.sections(size);
        let Some(section) = sections.iter().position(|it| it.contains(mouse.position)) else {
            self.has_input ^= is_press;
            return true;
        };
        let row = usize::try_from(mouse.position.y - sections[section].y - 1);
        match (mouse.action, row) {
            (MouseAction::ScrollUp, _) => self.scroll_by(section, -WHEEL_ROWS),
            (MouseAction::ScrollDown, _) => self.scroll_by(section, WHEEL_ROWS),
            (_, Ok(row)) if section == TREE => {
                self.hovered = tree::nodes(ui).get(self.scroll[TREE] + row).copied();
                self.select(self.hovered.filter(|_| is_press));
            }
            _ if is_press => self.active = section,
            _ => {}
        }
        true
    }

    pub(super) fn draw(&mut self, ui: &mut Ui, frame: &mut Frame) {
        let (size, subject) = (frame.size(), self.subject(ui));
        if let Some(id) = self.hovered.or(self.selected).filter(|_| self.has_input) {
            highlight(ui, id, frame);
        }
        let sections = self.sections(size);
        let panel = Region::from_edges(sections[TREE].x, 0, size.width, size.height);
        let handover = if self.has_input { "use the app" } else { "pick" };
        let hint = format!("  F9 {handover} · F12 close");
        let title = line([("Inspector", bold(PLAIN)), (&hint, ink(FAINT))]);
        look::draw_row(frame, panel, 0, look::row(&title), BAR);

        let wrapped = |texts: Vec<Text>| -> Vec<Strip> {
            texts.iter().flat_map(|text| look::wrap(text, panel.width - 2)).collect()
        };
        let logged = crate::native::logged_lines();
        let contents = [
            self.tree_rows(ui, subject, sections[TREE].height - 1),
            wrapped(subject.map(|id| details::describe(ui, id)).unwrap_or_default()),
            self.messages.rows(),
            wrapped(logged.iter().map(|text| Text::plain(text)).collect()),
        ];
        for (section, rows) in contents.into_iter().enumerate() {
            self.draw_section(frame, section, sections[section], rows);
        }
    }

    /// The rows of the tree that are in view, after blanks for those above.
    fn tree_rows(&mut self, ui: &Ui, subject: Option<NodeId>, height: i32) -> Vec<Strip> {
        let (nodes, height) = (tree::nodes(ui), height.max(1) as usize);
        let mut top = self.scroll[TREE].min(nodes.len().saturating_sub(height));
        if let Some(index) = nodes.iter().position(|id| Some(*id) == subject)
            && std::mem::take(&mut self.must_reveal)
        {
            top = top.clamp((index + 1).saturating_sub(height), index);
        }
        self.scroll[TREE] = top;
        let row = |(index, id): (usize, &NodeId)| match (top..top + height).contains(&index) {
            true => tree::row(ui, *id, Some(*id) == subject),
            false => Strip::default(),
        };
        nodes.iter().enumerate().map(row).collect()
    }

    fn draw_section(&mut self, frame: &mut Frame, section: usize, area: Region, rows: Vec<Strip>) {
        let hidden = rows.len().saturating_sub((area.height - 1).max(0) as usize);
        let scroll = self.scroll[section].min(hidden);
        self.scroll[section] = scroll;
        let above = if section > DETAILS { hidden - scroll } else { scroll };
        let more = [(above > 0, " ↑"), (above < hidden, " ↓")];
        let more: String = more.iter().filter(|(any, _)| *any).map(|(_, mark)| *mark).collect();
        let color = if section == self.active && self.has_input { AMBER } else { FAINT };
        let title = line([(TITLES[section], bold(color)), (&more, ink(FAINT))]);
        look::draw_row(frame, area, area.y, look::row(&title), BAR);
        let mut shown = rows.into_iter().skip(above);
        for y in area.y + 1..area.bottom() {
            look::draw_row(frame, area, y, shown.next().unwrap_or_default(), PANEL);
        }
    }
}

/// Tints the margin, the border and padding, and the content of `id`, as browsers do.
fn highlight(ui: &mut Ui, id: NodeId, frame: &mut Frame) {
    let (outer, content) = (ui.view.region(id), ui.view.content_region(id));
    let margin = outer.grow(ui.view.styles(id).margin);
    let area = margin.intersection(ui.app.size.region());
    for y in area.y..area.bottom() {
        for (x, cell) in (0..).zip(frame.row_mut(y)) {
            let point = tuirun_text::Offset::new(x, y);
            let layers = [(content, BLUE), (outer, GREEN), (area, AMBER)];
            let layer = layers.iter().find(|(it, _)| it.contains(point) && area.contains(point));
            if let Some((_, tint)) = layer {
                let style = cell.style();
                let tinted = style.bg.unwrap_or(Color::BLACK).blend(*tint, 0.3);
                *cell = Cell::blank(&style.with_bg(tinted)).with_symbol_of(cell);
            }
        }
    }
}
