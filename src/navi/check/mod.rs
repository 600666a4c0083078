//! What the grammar cannot check: names, likely mistakes, and the limits of PM/0.

mod lint;
mod names;
mod strict;

pub use lint::lint;
pub use names::resolve;
pub use strict::check_strict;
