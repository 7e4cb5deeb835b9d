//! How long some work has left, going by its recent pace.

use std::collections::VecDeque;
use std::time::Duration;

/// The pace is that of this much of the latest work.
const WINDOW: Duration = Duration::from_secs(60);
/// Less than this says nothing of the pace.
const SHORTEST_RECORD: Duration = Duration::from_secs(1);
/// Work is taken to go on for this long after the last news of it.
const LONGEST_GUESS: Duration = Duration::from_secs(30);
/// Samples closer than this are merged, so that memory is bounded however often they come.
const RESOLUTION: Duration = Duration::from_millis(100);

#[derive(Clone, Copy)]
struct Sample {
    time: Duration,
    done: f64,
}

/// The samples within the window, and the one before it.
#[derive(Default)]
pub(super) struct Estimate(VecDeque<Sample>);

impl Estimate {
    /// Notes that the part `done` is done at `time`. Going backwards starts a new record.
    pub(super) fn record(&mut self, time: Duration, done: f64) {
        let samples = &mut self.0;
        if samples.back().is_some_and(|last| last.done > done) {
            samples.clear();
        }
        if samples.iter().nth_back(1).is_some_and(|it| time.saturating_sub(it.time) < RESOLUTION) {
            samples.pop_back();
        }
        samples.push_back(Sample { time, done });
        while samples.get(1).is_some_and(|second| time.saturating_sub(second.time) >= WINDOW) {
            samples.pop_front();
        }
    }

    /// The part that gets done in a second, if any does.
    fn pace(&self) -> Option<f64> {
        let (first, second, last) = (self.0.front()?, self.0.get(1)?, self.0.back()?);
        let start = last.time.saturating_sub(WINDOW).max(first.time);
        let mut done_at_start = first.done;
        if start > first.time {
            let share =
                (start - first.time).div_duration_f64(second.time.saturating_sub(first.time));
            done_at_start += (second.done - first.done) * share;
        }
        let span = last.time.saturating_sub(start);
        let pace = (last.done - done_at_start) / span.as_secs_f64();
        (span >= SHORTEST_RECORD && pace > 0.0).then_some(pace)
    }

    /// The whole seconds that are left at `now`. Only finished work has none.
    pub(super) fn seconds_left(&self, now: Duration) -> Option<f64> {
        let (pace, last) = (self.pace()?, self.0.back()?);
        let since = now.saturating_sub(last.time).min(LONGEST_GUESS).as_secs_f64();
        let left = (1.0 - last.done - pace * since) / pace;
        Some(if last.done < 1.0 { left.max(1.0).ceil() } else { 0.0 })
    }

    /// Whether the passing of time alone can change the estimate.
    pub(super) fn is_running(&self, now: Duration) -> bool {
        self.0.back().is_some_and(|last| now.saturating_sub(last.time) < LONGEST_GUESS)
            && self.seconds_left(now).is_some_and(|left| left > 1.0)
    }
}
