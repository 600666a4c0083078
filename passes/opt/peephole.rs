//! Shortens runs of the NAS that `nac-to-nas` writes.
//!
//! It relies on that pass's habits: a variable's cell is only ever named directly, and stale cells
//! are never read. Hand-written NAS may do otherwise, so it is left alone.
//!
//! ```text
//! add; pop fp[2]; push fp[2]; push 0; compeq; j1 L004     =>     add; j0 L004
//! ```

use fixedbitset::FixedBitSet;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::relation::Relation;
use crate::nas::ast::*;

pub fn run(program: &mut Program) {
    let targets = program.targets();
    let last_reads = last_reads(program, &targets);
    let mut moved_to = Vec::with_capacity(program.code.len() + 1);
    // The new code is gathered at the front of the old, and this is its end. The window goes back
    // to the latest label, since a jump may enter the code there.
    let mut window = 0..0;
    // An instruction that is dropped passes the start of its line on to the next.
    let mut starts_line = false;
    for at in 0..program.code.len() {
        let instr = program.code[at];
        if targets[at] {
            window.start = window.end;
        }
        moved_to.push(window.end);
        let Shortening { dropped, kept } =
            shorten(program, &program.code[window.clone()], at, last_reads[at]);
        starts_line |= instr.starts_line;
        for _ in 0..dropped {
            window.end -= 1;
            starts_line |= program.code[window.end].starts_line;
        }
        if let Some(op) = kept {
            program.code[window.end] = Instr {
                op,
                span: instr.span,
                starts_line,
            };
            window.end += 1;
            starts_line = false;
        }
    }
    moved_to.push(window.end);
    program.code.truncate(window.end);
    for heading in &mut program.headings {
        heading.at = moved_to[heading.at];
    }
    let places: Vec<usize> = program
        .labels
        .iter()
        .map(|label| moved_to[label.at])
        .collect();
    program.relabel(&places);
}

/// How many instructions go from the end of the window, and what takes the place of the next.
struct Shortening {
    dropped: usize,
    kept: Option<Op>,
}

/// Matches the patterns against the instruction `at`, and the new code in the `window` before it.
fn shorten(program: &Program, window: &[Instr], at: usize, is_last_read: bool) -> Shortening {
    use Op::*;
    let before = |distance: usize| window.iter().rev().nth(distance).map(|earlier| earlier.op);
    let (dropped, kept) = match (before(1), before(0), program.code[at].op) {
        (_, Some(Pop(stored)), Push(loaded)) if stored == loaded && is_last_read => (1, None),
        (_, Some(PushNumber(0)), Binary(Operator::Add | Operator::Sub)) => (1, None),
        (_, Some(PushNumber(1)), Binary(Operator::Mul | Operator::Div)) => (1, None),
        (Some(PushNumber(0)), Some(Binary(Operator::Compare(relation))), JumpIf(when, label))
            if relation.is_equality() =>
        {
            (2, Some(JumpIf(when == (relation == Relation::Ne), label)))
        }
        (_, Some(JumpIf(when, over)), Jump(label)) if program.target(over) == at + 1 => {
            (1, Some(JumpIf(!when, label)))
        }
        (.., op) => (0, Some(op)),
    };
    Shortening { dropped, kept }
}

/// A variable: a global cell, or one in the frame of the function that starts at some instruction.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Variable {
    Global(i64),
    Local { function: usize, offset: i64 },
}

/// Marks each push of a cell whose value nothing reads afterwards. Only cells that every block
/// writes before it reads them are considered. A call ends a block here: it may read any global.
fn last_reads(program: &Program, targets: &FixedBitSet) -> FixedBitSet {
    let mut entries = FixedBitSet::with_capacity(program.code.len() + 1);
    for instr in &program.code {
        if let Op::Call(label, _) = instr.op {
            entries.insert(program.target(label));
        }
    }
    let mut latest_access: FxHashMap<Variable, usize> = FxHashMap::default();
    let mut read_across_blocks: FxHashSet<Variable> = FxHashSet::default();
    let mut pushes: Vec<(usize, Variable)> = Vec::new();
    let mut last_reads = FixedBitSet::with_capacity(program.code.len());
    let mut function = 0;
    let mut block_start = 0;
    for (at, instr) in program.code.iter().enumerate() {
        if entries[at] {
            function = at;
        }
        if targets[at] || instr.op.label().is_some() {
            block_start = at;
        }
        let (Op::Push(Place::Cell(base, offset)) | Op::Pop(Place::Cell(base, offset))) = instr.op
        else {
            continue;
        };
        let cell = if base == Register::Fp {
            Variable::Local { function, offset }
        } else {
            Variable::Global(offset)
        };
        let previous = latest_access.insert(cell, at);
        if let Op::Push(_) = instr.op {
            match previous {
                Some(previous) if previous >= block_start => last_reads.remove(previous),
                _ => _ = read_across_blocks.insert(cell),
            }
            last_reads.insert(at);
            pushes.push((at, cell));
        }
    }
    for (at, cell) in pushes {
        if read_across_blocks.contains(&cell) {
            last_reads.remove(at);
        }
    }
    last_reads
}
