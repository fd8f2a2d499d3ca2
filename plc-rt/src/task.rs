//! Non-preemptive scheduling. Nothing here reads a clock, so a simulation and a board share it.

use crate::Time;

/// The schedule of one program, or of one block that has a task to itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Task {
    /// Its priority, and since when it has waited. The least of these starts next.
    waiting: Option<(u32, Time)>,
    /// The last point of the interval's grid that the clock has passed.
    last_due: Option<Time>,
    was_single: bool,
    missed: u32,
    longest_wait: Time,
}

impl Task {
    /// A task that has never been released.
    pub const fn new() -> Self {
        Self { waiting: None, last_due: None, was_single: false, missed: 0, longest_wait: Time::ZERO }
    }

    /// Makes it wait if `single` has risen, or if `single` is false and an interval has passed. The first interval ends
    /// at once, and one that is not positive never does.
    #[doc(hidden)]
    pub fn release(&mut self, now: Time, single: bool, interval: Time, priority: u16) {
        let has_risen = !core::mem::replace(&mut self.was_single, single) && single;
        let due = self.advance(now, interval).filter(|_| !single);
        let Some((since, count)) = due.or(has_risen.then_some((now, 1))) else { return };
        let missed = count - u64::from(self.waiting.is_none());
        self.missed = self.missed.saturating_add(u32::try_from(missed).unwrap_or(u32::MAX));
        self.waiting.get_or_insert((priority.into(), since));
    }

    /// Makes a program that has no task wait, behind every priority.
    #[doc(hidden)]
    pub fn release_in_background(&mut self, now: Time) {
        self.waiting.get_or_insert((u32::MAX, now));
    }

    /// Ends the wait.
    #[doc(hidden)]
    pub fn start(&mut self, now: Time) {
        if let Some((_, since)) = self.waiting.take() {
            let wait = Time::from_nanos(now.as_nanos().saturating_sub(since.as_nanos()));
            self.longest_wait = self.longest_wait.max(wait);
        }
    }

    /// How many runs were lost because the one before had not started yet.
    pub const fn missed(&self) -> u32 {
        self.missed
    }

    /// The longest time from being due to being started.
    pub const fn longest_wait(&self) -> Time {
        self.longest_wait
    }

    /// The first of the grid's points that have passed since the last call, and their number.
    fn advance(&mut self, now: Time, interval: Time) -> Option<(Time, u64)> {
        let step = interval.as_nanos();
        if step <= 0 {
            self.last_due = None;
            return None;
        }
        // A clock that was set back starts a new grid.
        let Some(last) = self.last_due.filter(|&last| last <= now).map(Time::as_nanos) else {
            self.last_due = Some(now);
            return Some((now, 1));
        };
        let count = now.as_nanos().abs_diff(last).checked_div(step.unsigned_abs()).filter(|&count| count > 0)?;
        self.last_due = Some(Time::from_nanos(last.saturating_add_unsigned(count * step.unsigned_abs())));
        Some((Time::from_nanos(last.saturating_add(step)), count))
    }
}

/// The position of the task to start: of highest priority, then longest waiting, then first. `N` if none waits.
#[inline]
pub fn next_task<const N: usize>(tasks: [Task; N]) -> u32 {
    let waiting = tasks.iter().enumerate().filter_map(|(position, task)| Some((task.waiting?, position)));
    waiting.min().map_or(N, |(_, position)| position) as u32
}
