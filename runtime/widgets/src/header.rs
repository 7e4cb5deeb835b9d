//! Header: the bar at the top, with an icon, the title and a clock.

mod parts;

pub(crate) use parts::{HeaderClock, HeaderClockSpace, HeaderIcon, HeaderTitle};
use tuirun_core::prelude::*;
use tuirun_core::{observe, tree};

const ICON: &str = "⭘";
const TIME_FORMAT: &str = "%X";

#[derive(Default)]
pub(crate) struct Header;

impl Widget for Header {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("Header", "A bar at the top with the title. A click makes it taller.")
            .example("ui.Header { show_clock = true }")
            .css(include_str!("header/header.tcss"))
            .default_constructor("Header(show_clock?: boolean)")
            .setting("show_clock: boolean", "Whether it shows the time.", false)
            .then(|cx| {
                tree::recompose_soon(cx.ui, cx.id);
                Ok(())
            })
            .setting(
                "icon: string",
                "Markup at its left, which opens the palette.",
                ICON.to_owned(),
            )
            .then(|cx| pass_down::<HeaderIcon>(cx, "icon"))
            .setting(
                "time_format: string",
                "The clock's format, for `os.date`.",
                TIME_FORMAT.to_owned(),
            )
            .then(|cx| pass_down::<HeaderClock>(cx, "time_format"))
            .class_flag("tall: boolean", "Whether it is three lines high.", "-tall")
            .node_getter("screen_title: string", "The screen's title, or else the app's.", |cx| {
                shown(cx, "title")
            })
            .node_getter("screen_sub_title: string", "The same for the sub-title.", |cx| {
                shown(cx, "sub_title")
            })
            .node_method(
                "format_title(): Text",
                "Gives what it shows; by default, the app's `format_title`. Override it.",
                |cx, _| {
                    let titles = [shown(cx, "title").into(), shown(cx, "sub_title").into()];
                    Ok(cx.view.root().map(|app| cx.call_script(app, "format_title", &titles)))
                },
            )
    }

    fn compose(&mut self, cx: &mut Context) -> Result<Vec<NodeId>> {
        let icon = cx.make::<HeaderIcon>(&[], &[("icon", cx.setting(cx.id, "icon"))])?;
        let title = cx.make::<HeaderTitle>(&[], &[])?;
        let right = if cx.setting(cx.id, "show_clock") {
            cx.make::<HeaderClock>(&[], &[("time_format", cx.setting(cx.id, "time_format"))])?
        } else {
            cx.make::<HeaderClockSpace>(&[], &[])?
        };
        cx.later(show_title);
        Ok(vec![icon, title, right])
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            cx.defer(follow_titles);
        } else if message.is(&events::CLICK) {
            cx.set_class("-tall", !cx.has_class("-tall"));
        }
        Ok(())
    }
}

/// Gives the part `T` the header's value of the property `name`.
fn pass_down<T: Widget>(cx: &mut Context, name: &str) -> Result {
    let value: Value = cx.setting(cx.id, name);
    cx.descendant::<T>().map_or(Ok(()), |part| cx.ui.set(part, name, value))
}

/// The screen's `title` or `sub_title`, or the app's if it has none.
fn shown(cx: &Context, name: &str) -> String {
    let own = cx.view.screen_of(cx.id).and_then(|screen| cx.setting(screen, name));
    own.unwrap_or_else(|| cx.app_setting(name))
}

fn follow_titles(cx: &mut Context) -> Result {
    for subject in [cx.view.root(), cx.view.screen_of(cx.id)].into_iter().flatten() {
        for name in ["title", "sub_title"] {
            observe::watch(cx.ui, cx.id, subject, name, |cx, _, _| show_title(cx))?;
        }
    }
    Ok(())
}

fn show_title(cx: &mut Context) -> Result {
    let title = cx.ui.call_script(cx.id, "format_title", &[]);
    cx.descendant::<HeaderTitle>().map_or(Ok(()), |part| cx.ui.set(part, "content", title))
}
