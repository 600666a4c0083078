//! Recursion that goes as deep as a user's program is nested.

/// Less room than this is not enough for one more level.
const RED_ZONE: usize = 64 << 10;
const NEW_SEGMENT: usize = 1 << 20;

/// Runs `walk` on a stack that is large enough.
pub fn with_stack<R>(walk: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RED_ZONE, NEW_SEGMENT, walk)
}
