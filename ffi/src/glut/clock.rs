//! GLUT's clock, real or fixed, and its timers.

use std::collections::BTreeMap;
use std::ffi::{c_int, c_uint};
use std::time::{Duration, Instant};

use super::callbacks::Callback;
use crate::options::options;

/// One frame of a 60 Hz monitor, rounded up so that sixty of them reach a second.
pub const STEP: Duration = Duration::from_nanos(16_666_667);

/// A program that reads the fixed clock more often than this in one step is waiting for it to move.
const PATIENT_READS: u32 = 100_000;

/// A program that sets two timers from each callback doubles them until the memory is full.
pub const MAX_TIMERS: usize = 1 << 16;

pub enum Clock {
    Real {
        start: Instant,
    },
    /// Under `--screenshot`, time passes only in steps, so that every run is the same.
    Fixed {
        now: Duration,
        reads: u32,
    },
}

impl Default for Clock {
    fn default() -> Self {
        match options().screenshot {
            Some(_) => Self::Fixed { now: Duration::ZERO, reads: 0 },
            None => Self::Real { start: Instant::now() },
        }
    }
}

impl Clock {
    pub fn now(&self) -> Duration {
        match self {
            Self::Real { start } => start.elapsed(),
            Self::Fixed { now, .. } => *now,
        }
    }

    /// `GLUT_ELAPSED_TIME`, which wraps after 24 days.
    pub fn read_milliseconds(&mut self) -> c_int {
        if let Self::Fixed { now, reads } = self {
            *reads = reads.saturating_add(1);
            if *reads > PATIENT_READS {
                *now += Duration::from_millis(1);
            }
        }
        self.now().as_millis() as c_int
    }

    /// Moves a fixed clock on to `time`, unless it is past that.
    pub fn advance_to(&mut self, time: Duration) {
        if let Self::Fixed { now, .. } = *self {
            *self = Self::Fixed { now: now.max(time), reads: 0 };
        }
    }

    pub fn step(&mut self) {
        self.advance_to(self.now() + STEP);
    }
}

type Timer = (Callback<(c_int,)>, c_int);

/// Where a timer stands in the queue: by its time, then by the order in which timers were set.
pub type Place = (Duration, u64);

#[derive(Default)]
pub struct Timers {
    queue: BTreeMap<Place, Timer>,
    count: u64,
}

impl Timers {
    pub fn add(&mut self, now: Duration, delay: c_uint, callback: Callback<(c_int,)>, value: c_int) {
        self.queue.insert((now + Duration::from_millis(delay.into()), self.count), (callback, value));
        self.count += 1;
    }

    pub fn is_full(&self) -> bool {
        self.queue.len() == MAX_TIMERS
    }

    pub fn next_time(&self) -> Option<Duration> {
        self.queue.keys().next().map(|&(time, _)| time)
    }

    /// A place after the timers that are due, and before any that their callbacks set.
    pub fn horizon(&self, now: Duration) -> Place {
        (now, self.count)
    }

    pub fn pop_before(&mut self, horizon: Place) -> Option<Timer> {
        self.queue.first_entry().filter(|first| *first.key() < horizon).map(|first| first.remove())
    }
}
