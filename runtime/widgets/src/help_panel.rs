//! HelpPanel: the focused widget's help, above a KeyPanel.

use tuirun_core::prelude::*;
use tuirun_core::{dispatch, focus, screens, tree};

use crate::key_panel::KeyPanel;
use crate::markdown::Markdown;

#[derive(Default)]
pub(crate) struct HelpPanel {
    markdown: Option<NodeId>,
    help: Option<String>,
}

impl Widget for HelpPanel {
    fn describe() -> Describe<Self> {
        let doc = "A panel at the right with the focused widget's `help`, and every key that works \
            now. The actions `show_help_panel` and `hide_help_panel` add and remove one.";
        Describe::<Self>::new("HelpPanel", doc)
            .example("ui.HelpPanel()")
            .css(include_str!("help_panel.tcss"))
            .constructor("HelpPanel()", |cx, _| {
                cx.set_class(tree::SYSTEM_CLASS, true);
                Ok(Self::default())
            })
            .node_method(
                "update_help(focused_widget?: Widget|false)",
                "Shows the nearest `help` at or above a widget.",
                |cx, args| show_help(cx, args.get("focused_widget")?),
            )
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let markdown = cx.make::<Markdown>(&[], &[("id", "widget-help".into())])?;
        *self = Self { markdown: Some(markdown), help: None };
        cx.later(follow_focus);
        Ok(vec![markdown, cx.make::<KeyPanel>(&[], &[("id", "keys-help".into())])?])
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            dispatch::subscribe(cx.ui, cx.id, &events::BINDINGS_CHANGED);
        } else if message.is(&events::BINDINGS_CHANGED) && screens::is_in_use(cx, cx.id) {
            cx.defer(follow_focus);
        }
        Ok(())
    }
}

fn follow_focus(cx: &mut Context) -> Result {
    let focused = cx.view.screen_of(cx.id).and_then(|screen| focus::focused_on(cx, screen));
    show_help(cx, focused)
}

fn show_help(cx: &mut Context, widget: Option<NodeId>) -> Result {
    let lineage = widget.into_iter().flat_map(|widget| cx.view.lineage(widget));
    let help = lineage
        .filter(|id| Some(*id) != cx.view.root())
        .find_map(|id| cx.class_text(id, "help", |own| &own.help));
    cx.set_class("-show-help", help.is_some());
    let text = dedent(help.as_deref().unwrap_or_default());
    let stale = cx.this(|this: &mut HelpPanel, _| {
        let old = std::mem::replace(&mut this.help, help);
        Ok(this.markdown.filter(|_| old != this.help))
    })?;
    if let Some(markdown) = stale {
        cx.call_script(markdown, "update", &[text.into()]);
    }
    Ok(())
}

/// `text` without the indent that its lines share, which Markdown would take for code.
fn dedent(text: &str) -> String {
    let indent_of = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
    let shared = text.lines().filter(|line| !line.trim().is_empty()).map(indent_of).min();
    let lines = text.trim_end().lines().map(|line| line.get(shared.unwrap_or(0)..).unwrap_or(""));
    lines.collect::<Vec<_>>().join("\n")
}
