//! What the tasks keep from one scan to the next.

#[derive(Default)]
pub(in crate::interpreter) struct Schedule {
    pub tasks: Vec<Task>,
    /// Whether a program could reach a variable of another one, through a reference.
    pub references_travel: bool,
}

#[derive(Clone, Default)]
pub(in crate::interpreter) struct Task {
    /// The last multiple of its interval that the clock has passed.
    last_due: Option<i128>,
    was_single: bool,
}

impl Task {
    /// Since when it has been due, if it is.
    pub fn release(&mut self, now: i128, single: bool, interval: i128) -> Option<i128> {
        let has_risen = !std::mem::replace(&mut self.was_single, single) && single;
        let due = self.last_due.map_or(now, |last| last + interval);
        if interval <= 0 {
            self.last_due = None;
        } else if due <= now {
            self.last_due = Some(now - (now - due) % interval);
        }
        if interval > 0 && due <= now && !single { Some(due) } else { has_risen.then_some(now) }
    }
}
