//! Runs an app without a terminal, on the virtual clock, for snapshots and tests.

use std::time::{Duration, Instant};

use mlua::Lua;
use tuirun_core::app::{self, Surroundings};
use tuirun_core::query::{self, Selector};
use tuirun_core::{Ui, animation, frame, screens, work};
use tuirun_text::input::{Input, Modifiers, Mouse, MouseAction, Step, Target};
use tuirun_text::{Offset, Size};
use tuirun_value::{NodeId, Result, bail};

use super::{check_failures, exit_request, next_turn, start, turn, with_ui};
use crate::runtime::Host;

/// How long the start and each step of a snapshot take.
const STEP: Duration = Duration::from_secs(1);

/// How many turns may pass at one instant before the clock is moved on regardless.
const MOST_TURNS_AT_ONCE: usize = 1000;

/// What the clock is moved on by then.
const NUDGE: Duration = Duration::from_millis(100);

/// How often, and how many times, animations are looked at before they are taken to be endless.
const ANIMATION_CHECKS: (Duration, usize) = (Duration::from_millis(50), 1200);

/// What a snapshot does to an app.
#[derive(Clone, Debug)]
pub struct Script {
    /// The terminal's size at the start.
    pub size: Size,
    /// The steps, in order.
    pub steps: Vec<Step>,
}

/// Feeds the running app, and moves its clock.
pub(crate) struct Player<'a> {
    pub(crate) lua: &'a Lua,
    pub(crate) host: &'a Host,
}

pub(super) fn snapshot(lua: &Lua, host: &Host, app: NodeId, script: &Script) -> Result {
    let player = Player { lua, host };
    player.start(app, script.size)?;
    player.pass(STEP)?;
    player.pass_while(animation::is_moving)?;
    for step in &script.steps {
        player.play(step)?;
        player.pass(if matches!(step, Step::Wait(_)) { Duration::ZERO } else { STEP })?;
        player.pass_while(animation::is_moving)?;
    }
    let last = host.ui.with(|ui| Ok((ui.view.frame().clone(), ui.setting(app, "title"))));
    host.snapshot.replace(Some(last?));
    Ok(())
}

impl Player<'_> {
    /// Starts `app`, and draws its first frame.
    pub(crate) fn start(&self, app: NodeId, size: Size) -> Result {
        start(self.host, app, Surroundings { size, is_inline: false, is_headless: true })?;
        self.settle()
    }

    /// Handles and draws all that is due, without moving the clock.
    pub(crate) fn settle(&self) -> Result {
        for _ in 0..MOST_TURNS_AT_ONCE {
            self.host.time_left()?;
            let woke = turn(self.lua, self.host)?;
            check_failures(self.host)?;
            let is_working = with_ui(self.host, |ui| {
                frame::paint(ui);
                ui.app.requests.clear();
                Ok(work::is_running(ui))
            })?;
            check_failures(self.host)?;
            if is_working {
                self.host.doorbell.wait(Some(STEP));
            } else if !woke && next_turn(self.host).is_none_or(|time| time > self.host.clock.now())
            {
                break;
            }
        }
        Ok(())
    }

    /// Lets `time` pass. Files, processes and requests take none of it, unless they take longer
    /// than that on the real clock.
    pub(crate) fn pass(&self, time: Duration) -> Result {
        let (clock, began) = (&self.host.clock, Instant::now());
        let end = clock.now().saturating_add(time);
        while exit_request(self.host)?.is_none() {
            let patience = time.saturating_sub(began.elapsed());
            let is_waiting = self.host.jobs.expects_result() && !patience.is_zero();
            if !(is_waiting && self.host.doorbell.wait(Some(patience))) {
                if clock.now() >= end {
                    break;
                }
                let next = next_turn(self.host)
                    .map(|next| if next > clock.now() { next } else { clock.now() + NUDGE });
                clock.advance_to(next.unwrap_or(end).min(end));
            }
            self.settle()?;
        }
        Ok(())
    }

    /// Lets time pass while `is_animating` holds, for a minute at most.
    pub(crate) fn pass_while(&self, is_animating: fn(&Ui) -> bool) -> Result {
        let (interval, checks) = ANIMATION_CHECKS;
        for _ in 0..checks {
            if !self.host.ui.with(|ui| Ok(is_animating(ui)))? {
                break;
            }
            self.pass(interval)?;
        }
        Ok(())
    }

    /// Does one step, through the same path as real input.
    pub(crate) fn play(&self, step: &Step) -> Result {
        let click = [MouseAction::Move, MouseAction::Down, MouseAction::Up];
        match step {
            Step::Keys(keys) => keys.iter().try_for_each(|key| self.feed(Input::Key(key.clone()))),
            Step::Paste(text) => self.feed(Input::Paste(text.clone())),
            Step::Resize(size) => self.feed(Input::Resize(*size)),
            Step::Wait(time) => self.pass(*time),
            Step::Hover(target) => self.mouse(target, &click[..1]),
            Step::Click(target) => self.mouse(target, &click),
            Step::DoubleClick(target) => self.mouse(target, &[&click[..], &click[1..]].concat()),
            Step::ScrollDown(target) => {
                self.mouse(target, &[MouseAction::Move, MouseAction::ScrollDown])
            }
            Step::ScrollUp(target) => {
                self.mouse(target, &[MouseAction::Move, MouseAction::ScrollUp])
            }
            Step::Drag(from, to) => {
                let end = self.locate(to)?;
                self.mouse(from, &click[..2])?;
                let held = |action| Mouse {
                    action,
                    position: end,
                    button: 1,
                    modifiers: Modifiers::empty(),
                };
                [MouseAction::Move, MouseAction::Up]
                    .into_iter()
                    .try_for_each(|it| self.feed(Input::Mouse(held(it))))
            }
        }
    }

    /// Gives the app one input, and settles.
    pub(crate) fn feed(&self, input: Input) -> Result {
        with_ui(self.host, |ui| {
            app::feed(ui, input);
            Ok(())
        })?;
        self.settle()
    }

    fn mouse(&self, target: &Target, actions: &[MouseAction]) -> Result {
        let position = self.locate(target)?;
        actions.iter().try_for_each(|&action| {
            let button = u8::from(matches!(action, MouseAction::Down | MouseAction::Up));
            self.feed(Input::Mouse(Mouse {
                action,
                position,
                button,
                modifiers: Modifiers::empty(),
            }))
        })
    }

    /// The cell that `target` names.
    pub(crate) fn locate(&self, target: &Target) -> Result<Offset> {
        let selector = match target {
            Target::Cell(cell) => return Ok(*cell),
            Target::Selector(text) => {
                Selector::parse(text).map_err(|error| error.prefixed(format_args!("`{text}` ")))?
            }
        };
        self.host.ui.with(|ui| {
            let screen = screens::expect_top(ui)?;
            let Some(&id) = query::all(ui, screen, &selector).first() else {
                bail!("cannot point at it: {}", query::no_match(ui, screen, &selector));
            };
            let region = ui.view.region(id);
            Ok(region.offset() + Offset::new(region.width / 2, region.height / 2))
        })
    }
}
