//! The keyword arguments that steer the solver.

use std::num::NonZeroUsize;
use std::time::Duration;

use cutplan::Settings;
use pyo3::prelude::*;

use crate::errors::bad_input;
use crate::rows::named;
use crate::value::Value;

/// As good as no limit, and small enough to add to any clock.
const LONGEST_SECONDS: f64 = 1e9;
/// More threads than this only exhaust the machine.
const MAX_THREADS: u64 = 1024;

/// The method, the preference, the time limit and the threads.
#[derive(FromPyObject)]
pub(crate) struct Search(Value, Value, Value, Value);

impl Search {
    pub(crate) fn settings(&self) -> PyResult<Settings> {
        self.check().map_err(bad_input)
    }

    fn check(&self) -> Result<Settings, String> {
        let Self(method, prefer, time_limit, threads) = self;
        let mut settings = Settings::default();
        settings.method = named("method", method.text().unwrap_or_default().parse())?;
        settings.prefer = named("prefer", prefer.text().unwrap_or_default().parse())?;
        settings.time_limit = match time_limit.text().and_then(|text| text.parse::<f64>().ok()) {
            Some(seconds @ 0.0..) => Duration::from_secs_f64(seconds.min(LONGEST_SECONDS)),
            _ => return Err("time_limit: give a number of seconds, such as 10 or math.inf".into()),
        };
        settings.threads = match threads.count() {
            Ok(None) => None,
            Ok(Some(threads @ 1..=MAX_THREADS)) => NonZeroUsize::new(threads as usize),
            _ => return Err(format!("threads: give a whole number from 1 to {MAX_THREADS}")),
        };
        Ok(settings)
    }
}
