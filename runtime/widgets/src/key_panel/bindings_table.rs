//! The table in a KeyPanel.

use tuirun_console::{BoxGlyphs, Column, Pad, Table};
use tuirun_core::bindings::{self, ActiveBinding};
use tuirun_core::prelude::*;
use tuirun_core::{dispatch, screens};
use tuirun_text::{Attributes, Justify, markup};

use crate::static_content::Static;

const HEADER: &str = "bindings-table--header";
const KEY: &str = "bindings-table--key";
const DESCRIPTION: &str = "bindings-table--description";
const DIVIDER: &str = "bindings-table--divider";

/// The bindings of one node.
#[derive(PartialEq)]
struct Section {
    title: Option<String>,
    actions: Vec<Action>,
}

/// The first binding of an action, and how all its keys are shown.
#[derive(PartialEq)]
struct Action {
    binding: Binding,
    keys: Vec<String>,
}

impl Section {
    fn new(cx: &mut Context, node: NodeId, bindings: &[ActiveBinding]) -> Self {
        let mut actions: Vec<Action> = Vec::new();
        for binding in bindings.iter().map(|active| &active.binding).filter(|it| !it.system) {
            let key = bindings::key_display(cx, binding);
            match actions.iter_mut().find(|known| known.binding.action == binding.action) {
                Some(known) if known.keys.contains(&key) => {}
                Some(known) => known.keys.push(key),
                None => actions.push(Action { binding: binding.clone(), keys: vec![key] }),
            }
        }
        let title = cx.class_text(node, "binding_group_title", |own| &own.binding_group_title);
        Self { title, actions }
    }
}

impl Action {
    fn explanation(&self, style: &Style) -> Text {
        let Binding { description, tooltip, .. } = &self.binding;
        let mut text = markup::content(description);
        if !description.is_empty() && !tooltip.is_empty() {
            text.push_str(" ");
        }
        text.push_styled(tooltip, Style::NONE.with(Attributes::DIM));
        text.style = style.clone().into();
        text
    }
}

#[derive(Default)]
pub(crate) struct BindingsTable {
    base: Static,
    sections: Vec<Section>,
}

impl Widget for BindingsTable {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("BindingsTable", "The list of keys in a KeyPanel.")
            .base::<Static>()
            .css("BindingsTable { height: auto; width: auto; }")
            .components(&[
                (HEADER, "A widget's `binding_group_title`."),
                (KEY, "The keys."),
                (DESCRIPTION, "What they do."),
                (
                    DIVIDER,
                    "The line between two widgets' keys; there is none if it is transparent.",
                ),
            ])
            .default_constructor("BindingsTable()")
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.base)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            dispatch::subscribe(cx.ui, cx.id, &events::BINDINGS_CHANGED);
            cx.later(update);
        } else if message.is(&events::BINDINGS_CHANGED) && screens::is_in_use(cx, cx.id) {
            cx.defer(update);
        }
        Ok(())
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let [header, key, description] =
            [HEADER, KEY, DESCRIPTION].map(|name| cx.component_style(&[name]));
        let mut table = empty_table(cx);
        for section in &self.sections {
            if let Some(title) = &section.title {
                let mut heading = Text::default();
                heading.push_styled(title, header.clone());
                table.add_row(vec![Text::default().into(), heading.into()]);
            }
            for action in &section.actions {
                let keys = Text::styled(&action.keys.join(" "), key.clone());
                table.add_row(vec![keys.into(), action.explanation(&description).into()]);
            }
            if let Some(row) = table.rows.last_mut() {
                row.end_section = true;
            }
        }
        Ok(Some(Content::Renderable(Value::object(table))))
    }
}

fn empty_table(cx: &mut Context) -> Table {
    let has_lines = !cx.ui.view.component_styles(cx.id, DIVIDER).color.is_transparent();
    let mut table = Table {
        glyphs: BoxGlyphs::named(if has_lines { "horizontals" } else { "simple" }),
        border_style: cx.component_style(&[DIVIDER]).into(),
        padding: Pad::new(0, 0),
        show_header: false,
        ..Table::new()
    };
    table.add_column(Column { justify: Justify::Right, ..Column::default() });
    table
}

fn update(cx: &mut Context) -> Result {
    let Some(screen) = cx.view.screen_of(cx.id) else { return Ok(()) };
    let active = bindings::active(cx, screen);
    let runs = active.chunk_by(|left, right| left.node == right.node);
    let sections: Vec<Section> =
        runs.filter_map(|run| Some(Section::new(cx, run.first()?.node, run))).collect();
    cx.this(|this: &mut BindingsTable, cx| {
        if this.sections != sections {
            this.sections = sections;
            cx.refresh_layout();
        }
        Ok(())
    })
}
