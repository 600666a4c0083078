//! Passes that bring NAC into a regular shape without leaving its full language.

mod arguments;
pub mod bind_root;
pub mod coalesce;
pub mod drop_zeroing;
pub mod expand_macros;
pub mod infer_types;
pub mod name_root;
pub mod own_locals;
