//! A fault in cutplan itself, kept to the order that met it.

use std::panic::{self, AssertUnwindSafe};

/// Turns a panic into a reason, so that it costs the batch one order.
pub(super) fn contain_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
        format!("internal error: {}", message.unwrap_or("no message"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_reason() {
        let row = 7;
        assert_eq!(contain_panic(|| row), Ok(7));
        assert_eq!(contain_panic(|| panic!("plain")), Err::<(), _>("internal error: plain".into()));
        assert_eq!(
            contain_panic(|| panic!("row {row}")),
            Err::<(), _>("internal error: row 7".into())
        );
    }
}
