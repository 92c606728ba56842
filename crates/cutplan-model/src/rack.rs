//! The stock as it stands after a plan is cut.

use std::collections::HashSet;

use crate::{Plan, Stock, Summary};

impl Plan {
    /// The job's stock less the bars used, and the new remnants as offcuts.
    ///
    /// Used-up offcuts are left out. New stock that runs out stays with quantity 0, so that its
    /// length and price are still known.
    pub fn remaining_stock(&self) -> Vec<Stock> {
        let mut rack = self.job.stock.clone();
        let mut remnants = Vec::new();
        for group in &self.groups {
            for layout in &group.layouts {
                if let Some(quantity) = &mut rack[layout.stock].quantity {
                    *quantity = quantity.saturating_sub(layout.count);
                }
            }
            for remnant in Summary::of(&self.job, &group.layouts).remnants {
                let mut offcut = Stock::offcut(remnant.length).with_quantity(remnant.quantity);
                offcut.material.clone_from(&group.material);
                remnants.push(offcut);
            }
        }
        rack.retain(|stock| !stock.offcut || stock.quantity != Some(0));
        // Unlimited stock that is given again with each job would otherwise pile up.
        let mut unlimited = HashSet::new();
        rack.retain(|stock| stock.quantity.is_some() || unlimited.insert(stock.clone()));
        rack.extend(remnants);
        rack
    }
}
