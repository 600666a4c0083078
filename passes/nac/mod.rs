//! Passes that tidy NAC without leaving its full language, and the tools that every NAC pass uses.

pub mod bind_root;
pub mod build;
pub mod expand_macros;
pub mod infer_types;
pub mod link;
pub mod name_root;
pub mod own_locals;
pub mod prune;
pub mod remove_recursion;
pub mod store_initializers;
