//! Which variables may still be read.
//!
//! Most variables are written before they are read in every block, and so are never live between
//! blocks. Of the *exposed* rest, the most read get a bit each; any others count as always live.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::solve;

type Bits = u128;

/// A read or a write of a numbered variable.
#[derive(Clone, Copy)]
pub enum Access {
    Read(u32),
    Write(u32),
}

#[derive(Default)]
struct Usage {
    /// One more than the last block that wrote it.
    written_in: usize,
    /// Its reads that no write in the same block comes before.
    exposed: usize,
    bit: Bits,
    /// The first block writes it before reading it.
    set_first: bool,
}

pub struct Liveness {
    usage: FxHashMap<u32, Usage>,
    live_out: Vec<Bits>,
    at_entry: Bits,
}

impl Liveness {
    /// `accesses` reports a block's reads and writes in order. Block 0 is the entry.
    pub fn new(
        successors: &[SmallVec<[usize; 2]>],
        accesses: impl Fn(usize, &mut dyn FnMut(Access)),
    ) -> Self {
        let count = successors.len();
        let mut usage: FxHashMap<u32, Usage> = FxHashMap::default();
        for block in 0..count {
            accesses(block, &mut |access| match access {
                Access::Read(var) => {
                    let usage = usage.entry(var).or_default();
                    usage.exposed += usize::from(usage.written_in != block + 1);
                }
                Access::Write(var) => {
                    let usage = usage.entry(var).or_default();
                    usage.set_first |= block == 0 && usage.exposed == 0;
                    usage.written_in = block + 1;
                }
            });
        }
        usage.retain(|_, usage| usage.exposed > 0);
        // Those that are set first need a bit least: it is known that they are dead at the entry.
        let mut ranked: Vec<_> = usage.iter_mut().collect();
        ranked.sort_unstable_by_key(|(var, usage)| {
            (usage.set_first, std::cmp::Reverse(usage.exposed), **var)
        });
        ranked
            .into_iter()
            .zip(0..Bits::BITS)
            .for_each(|((_, usage), place)| usage.bit = 1 << place);

        let (mut reads, mut writes) = (vec![0; count], vec![0; count]);
        let mut predecessors = vec![SmallVec::<[usize; 2]>::new(); count];
        for block in (0..count).filter(|_| !usage.is_empty()) {
            successors[block].iter().for_each(|&next| predecessors[next].push(block));
            let bit = |var| usage.get(&var).map_or(0, |usage| usage.bit);
            accesses(block, &mut |access| match access {
                Access::Read(var) => reads[block] |= bit(var) & !writes[block],
                Access::Write(var) => writes[block] |= bit(var),
            });
        }
        // The solver goes forward, so it is shown the blocks in reverse.
        let mirror = |block: usize| count - 1 - block;
        let live_in = |block: usize, live_out: Bits| reads[block] | (live_out & !writes[block]);
        let flow = |at: usize, &live: &Bits, edges: &mut Vec<(usize, Bits)>| {
            edges.extend(
                predecessors[mirror(at)]
                    .iter()
                    .map(|&before| (mirror(before), live_in(mirror(at), live))),
            );
        };
        let solved = solve(vec![Some(0); count], flow, |known, &more, _| {
            std::mem::replace(known, *known | more) != *known
        });
        let live_out: Vec<Bits> = solved.into_iter().rev().flatten().collect();
        let at_entry = live_out.first().map_or(0, |&live| live_in(0, live));
        Self { usage, live_out, at_entry }
    }

    /// Whether some block reads the variable before writing it.
    pub fn is_exposed(&self, var: u32) -> bool {
        self.usage.contains_key(&var)
    }

    pub fn is_live_out(&self, block: usize, var: u32) -> bool {
        self.usage.get(&var).is_some_and(|usage| self.live_out[block] & usage.bit == usage.bit)
    }

    pub fn is_live_at_entry(&self, var: u32) -> bool {
        self.usage
            .get(&var)
            .is_some_and(|usage| !usage.set_first && self.at_entry & usage.bit == usage.bit)
    }

    pub fn any_live_at_entry(&self) -> bool {
        self.usage.keys().any(|&var| self.is_live_at_entry(var))
    }
}
