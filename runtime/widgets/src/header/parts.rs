//! What a Header is made of.

use std::time::{Duration, SystemTime};

use tuirun_core::actions;
use tuirun_core::prelude::*;

use super::{ICON, TIME_FORMAT};
use crate::static_content::Static;
use crate::ticker::Ticker;

#[derive(Default)]
pub(crate) struct HeaderIcon;

impl Widget for HeaderIcon {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("HeaderIcon", "The left end of a Header, which opens the palette.")
            .css(
                "HeaderIcon {
                    content-align: left middle; dock: left; padding: 0 1; width: 8;
                    &:hover { background: $foreground 10%; }
                }",
            )
            .default_constructor("HeaderIcon()")
            .setting("icon: string", "The markup that it shows.", ICON.to_owned())
            .then(refresh)
    }

    fn handle(&mut self, cx: &mut Context, message: &mut Message) -> Result {
        if message.is(&events::MOUNT) {
            if cx.app_setting("enable_command_palette") {
                cx.ui.set(cx.id, "tooltip", "Open the command palette")?;
            } else {
                cx.ui.set(cx.id, "disabled", true)?;
            }
        } else if message.is(&events::CLICK) {
            message.stop();
            cx.defer(|cx| actions::run(cx.ui, cx.id, "app.command_palette").map(drop));
        }
        Ok(())
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        Ok(Some(Content::new(&cx.setting(cx.id, "icon"), true)))
    }
}

fn refresh(cx: &mut Context) -> Result {
    cx.refresh();
    Ok(())
}

#[derive(Default)]
pub(crate) struct HeaderTitle(Static);

impl Widget for HeaderTitle {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("HeaderTitle", "The middle of a Header.")
            .base::<Static>()
            .css(
                "HeaderTitle {
                    content-align: center middle; text-overflow: ellipsis; text-wrap: nowrap;
                    width: 100%;
                }",
            )
            .default_constructor("HeaderTitle()")
    }

    fn base(&mut self) -> Option<&mut dyn Widget> {
        Some(&mut self.0)
    }
}

#[derive(Default)]
pub(crate) struct HeaderClockSpace;

impl Widget for HeaderClockSpace {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("HeaderClockSpace", "The right end of a Header without a clock.")
            .css("HeaderClockSpace { dock: right; padding: 0 1; width: 10; }")
            .default_constructor("HeaderClockSpace()")
    }
}

#[derive(Default)]
pub(crate) struct HeaderClock(Ticker);

impl Widget for HeaderClock {
    fn describe() -> Describe<Self> {
        Describe::<Self>::new("HeaderClock", "The time of day, at the right end of a Header.")
            .base::<HeaderClockSpace>()
            .css(
                "HeaderClock {
                    background: $foreground-darken-1 5%; color: $foreground;
                    content-align: center middle; text-opacity: 85%;
                }",
            )
            .default_constructor("HeaderClock()")
            .setting("time_format: string", "Its format, for `os.date`.", TIME_FORMAT.to_owned())
            .then(refresh)
    }

    fn render(&mut self, cx: &mut Context) -> Result<Option<Content>> {
        let format: String = cx.setting(cx.id, "time_format");
        // Without a terminal the app starts at midnight, in UTC, so that snapshots repeat.
        let (zone, time) = match cx.app.is_headless {
            true => ("!", cx.now.saturating_sub(cx.app.started)),
            false => ("", SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default()),
        };
        let past_the_second = Duration::from_nanos(time.subsec_nanos().into());
        self.0.redraw_after(cx, Duration::from_secs(1).saturating_sub(past_the_second));
        let seconds = Value::Int(time.as_secs().try_into().unwrap_or_default());
        let date = cx.hook("date", &[zone.into(), format.into(), seconds]);
        Ok(Some(Content::new(&date, false)))
    }
}
