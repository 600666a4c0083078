//! Decides which temporaries need no variable in C, since their value can stand where it is used.
//!
//! ```text
//! t1 = n - 1;
//! f = f * t1;     =>     f = f * (n - 1);
//! ```
//!
//! A value moves only past other values that move too. So nothing that it reads can change on the way,
//! and the only trap that it can overtake is another division by zero.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::Symbol;

/// More levels than this would not be easier to read.
const DEEPEST: usize = 8;

/// What one statement does with the function's temporaries.
#[derive(Default)]
pub struct Usage {
    pub starts_block: bool,
    /// Once for each time that it is read.
    pub reads: SmallVec<[Symbol; 2]>,
    pub writes: SmallVec<[Symbol; 1]>,
    /// Whether it only computes the one value that it writes, as a tree.
    pub is_tree: bool,
    /// Whether it always evaluates each of its operands once, before anything else.
    pub takes_trees: bool,
}

/// Whether a name is one that a lowering makes up, such as `t1`, `_t4` or `t1_2`.
pub fn is_temporary(name: &str) -> bool {
    let number = name
        .trim_start_matches('_')
        .strip_prefix('t')
        .unwrap_or_default();
    !number.is_empty()
        && number
            .bytes()
            .all(|byte| byte.is_ascii_digit() || byte == b'_')
}

/// For each statement of a function, whether its tree goes to the one place that reads it.
pub fn nested(code: &[Usage]) -> Vec<bool> {
    let lasting = read_across_blocks(code);
    // How deep each statement's tree comes to lie. One that stays has depth 0.
    let mut depths = vec![0; code.len()];
    let mut readers: FxHashMap<Symbol, SmallVec<[usize; 2]>> = FxHashMap::default();
    let mut next_that_stays = code.len();
    for (at, usage) in code.iter().enumerate().rev() {
        for written in &usage.writes {
            if let Some(&[reader]) = readers.remove(written).as_deref()
                && usage.is_tree
                && !lasting.contains(written)
                && code[reader].takes_trees
                && reader <= next_that_stays
                && depths[reader] < DEEPEST
            {
                depths[at] = depths[reader] + 1;
            }
        }
        if depths[at] == 0 {
            next_that_stays = at;
        }
        for &read in &usage.reads {
            readers.entry(read).or_default().push(at);
        }
    }
    depths.into_iter().map(|depth| depth > 0).collect()
}

/// The temporaries that some block reads before it writes them.
fn read_across_blocks(code: &[Usage]) -> FxHashSet<Symbol> {
    let mut lasting = FxHashSet::default();
    let mut last_writes: FxHashMap<Symbol, usize> = FxHashMap::default();
    let mut block_start = 0;
    for (at, usage) in code.iter().enumerate() {
        if usage.starts_block {
            block_start = at;
        }
        for read in &usage.reads {
            if last_writes
                .get(read)
                .is_none_or(|&write| write < block_start)
            {
                lasting.insert(*read);
            }
        }
        for &written in &usage.writes {
            last_writes.insert(written, at);
        }
    }
    lasting
}
