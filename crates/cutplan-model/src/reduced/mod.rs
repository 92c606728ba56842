//! The integer problems that the solver crates work on.
