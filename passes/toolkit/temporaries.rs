//! Finds the temporaries that only pass a value from one statement to another.

use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::nac::ast::{Instr, Op, VarId};

/// What one statement does with the temporaries of its procedure.
pub struct Usage<V> {
    pub starts_block: bool,
    pub may_jump: bool,
    /// Once for each time that it is read.
    pub reads: SmallVec<[V; 2]>,
    pub writes: SmallVec<[V; 1]>,
}

impl Usage<VarId> {
    pub fn of(instr: &Instr, is_temporary: impl Fn(VarId) -> bool) -> Self {
        let writes = instr.outs.iter().copied();
        Self {
            starts_block: matches!(instr.op, Op::Label(_)),
            may_jump: instr.op.targets().next().is_some(),
            reads: instr.reads().filter(|&var| is_temporary(var)).collect(),
            writes: writes.filter(|&var| is_temporary(var)).collect(),
        }
    }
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

/// For each statement that writes one temporary, the statement that reads that value, if just one does.
pub fn only_readers<V: Copy + Eq + Hash>(code: &[Usage<V>]) -> Vec<Option<usize>> {
    let live_across = read_across_blocks(code);
    let mut only_readers = vec![None; code.len()];
    let mut readers: FxHashMap<V, SmallVec<[usize; 2]>> = FxHashMap::default();
    // The next write of each temporary, and the next jump or label. A write before that ends a value.
    let mut next_writes: FxHashMap<V, usize> = FxHashMap::default();
    let mut next_jump = code.len();
    for (at, usage) in code.iter().enumerate().rev() {
        if usage.may_jump {
            next_jump = at;
        }
        for written in &usage.writes {
            let is_overwritten = next_writes
                .insert(*written, at)
                .is_some_and(|next| next < next_jump);
            if let Some(&[reader]) = readers.remove(written).as_deref()
                && usage.writes.len() == 1
                && (is_overwritten || !live_across.contains(written))
            {
                only_readers[at] = Some(reader);
            }
        }
        for &read in &usage.reads {
            readers.entry(read).or_default().push(at);
        }
        if usage.starts_block {
            next_jump = at;
        }
    }
    only_readers
}

/// The temporaries that some block reads before it writes them.
fn read_across_blocks<V: Copy + Eq + Hash>(code: &[Usage<V>]) -> FxHashSet<V> {
    let mut live_across = FxHashSet::default();
    let mut last_writes: FxHashMap<V, usize> = FxHashMap::default();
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
                live_across.insert(*read);
            }
        }
        for &written in &usage.writes {
            last_writes.insert(written, at);
        }
    }
    live_across
}
