//! The passes of `-O`. A trap is behaviour, so none of them removes one that can happen.

pub mod available;
pub mod clean_flow;
pub mod dead_code;
mod forward;
pub mod peephole;
pub mod ranges;
pub mod unroll;
