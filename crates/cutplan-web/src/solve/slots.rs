//! The solves that are running, and the limit on their number.

use std::collections::HashMap;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::http::StatusCode;
use cutplan::Control;

use crate::refusal::Refusal;

const MAX_SOLVES: usize = 2;

#[derive(Default)]
pub(crate) struct Slots {
    running: Mutex<HashMap<u64, Control>>,
    last_id: AtomicU64,
}

/// The right to run one solve. Dropping it makes room for another.
pub(super) struct Slot {
    pub(super) id: u64,
    pub(super) control: Control,
    slots: Arc<Slots>,
}

impl Slots {
    pub(super) fn claim(self: &Arc<Self>) -> Result<Slot, Refusal> {
        let mut running = self.running();
        if running.len() >= MAX_SOLVES {
            let cause = format!("{MAX_SOLVES} solves are running already: stop one, or wait");
            return Err(Refusal::new(StatusCode::TOO_MANY_REQUESTS, cause));
        }
        let id = self.last_id.fetch_add(1, Ordering::Relaxed) + 1;
        let control = running.entry(id).or_default().clone();
        Ok(Slot { id, control, slots: Arc::clone(self) })
    }

    pub(super) fn control(&self, id: u64) -> Option<Control> {
        self.running().get(&id).cloned()
    }

    fn running(&self) -> MutexGuard<'_, HashMap<u64, Control>> {
        self.running.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.slots.running().remove(&self.id);
    }
}
