//! Parts of a display that move by themselves, such as a spinner.
//!
//! Scripts and renderables belong to one thread, which may be busy. So in a live display a moving
//! part leaves a marked gap in its line, and a function with which any thread can fill it.

use std::cell::RefCell;
use std::rc::Rc;

use tuirun_text::{Link, Segment, Strip, Style};

use crate::Options;

/// What a part looks like so many seconds after it was drawn.
pub(crate) type Motion = Box<dyn Fn(f64) -> Strip + Send>;

/// The moving parts that one drawing has met.
#[derive(Clone, Default)]
pub struct Motions(Rc<RefCell<Vec<Motion>>>);

const MARK: &str = "motion:";

thread_local! {
    static CLOCK: RefCell<Box<dyn Fn() -> f64>> = RefCell::new(Box::new(|| 0.0));
}

/// Sets the clock, in seconds, by which this thread's spinners turn. Until then they stand still.
pub fn set_clock(clock: impl Fn() -> f64 + 'static) {
    CLOCK.set(Box::new(clock));
}

pub(crate) fn now() -> f64 {
    CLOCK.with_borrow(|clock| clock())
}

impl Options<'_> {
    /// A part that takes `width` cells: as it looks now, or in a live display, its gap.
    pub(crate) fn moving(
        &self,
        width: usize,
        motion: impl Fn(f64) -> Strip + Send + 'static,
    ) -> Strip {
        let Some(Motions(motions)) = &self.environment.motions else { return motion(0.0) };
        let mut motions = motions.borrow_mut();
        let mark = Link::for_action(format!("{MARK}{}", motions.len()));
        motions.push(Box::new(motion));
        // Spaces could be trimmed or wrapped away.
        Strip::styled("#".repeat(width), Style::NONE.with_link(mark))
    }
}

fn mark(segment: &Segment) -> Option<usize> {
    segment.style.link.as_ref()?.click.as_ref()?.strip_prefix(MARK)?.parse().ok()
}

/// Lines with gaps, and what fills them.
#[derive(Default)]
pub(crate) struct Scene {
    lines: Vec<Strip>,
    motions: Vec<Motion>,
}

impl Scene {
    pub fn new(lines: Vec<Strip>, motions: &Motions) -> Self {
        Self { lines, motions: motions.0.take() }
    }

    /// Its lines as they look `seconds` after they were drawn.
    pub fn after(&self, seconds: f64) -> impl Iterator<Item = Strip> {
        self.lines.iter().map(move |line| {
            let mut filled = Strip::default();
            for run in line.segments().chunk_by(|left, right| mark(left) == mark(right)) {
                let gap: Strip = run.iter().cloned().collect();
                filled.append(match mark(&run[0]).and_then(|number| self.motions.get(number)) {
                    Some(motion) => {
                        let below = Style { link: None, ..run[0].style.clone() };
                        motion(seconds).on_style(&below).fit(gap.width(), &below)
                    }
                    None => gap,
                });
            }
            filled
        })
    }
}
