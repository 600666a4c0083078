//! Shortens runs of the NAS that `nac-to-nas` writes.
//!
//! It relies on that pass's habits: a variable's cell is only ever named directly, and stale cells
//! are never read. Hand-written NAS may do otherwise, so it is left alone.
//!
//! ```text
//! add; pop fp[2]; push fp[2]; push 0; compeq; j1 L004     =>     add; j0 L004
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use crate::nas::ast::*;
use crate::passes::nac_to_nas::number_labels;
use crate::relation::Relation;

pub fn run(program: &mut Program) {
    let mut is_target = vec![false; program.code.len() + 1];
    program.labels.iter().for_each(|label| is_target[label.at] = true);
    let is_last_read = last_reads(program, &is_target);
    let mut code: Vec<Instr> = Vec::with_capacity(program.code.len());
    let mut moved_to = Vec::with_capacity(is_target.len());
    // Nothing before this place in the new code may be touched, because a label follows it.
    let mut fence = 0;
    let mut starts_line = false;
    for (at, &(mut instr)) in program.code.iter().enumerate() {
        fence = if is_target[at] { code.len() } else { fence };
        moved_to.push(code.len());
        let before =
            |distance: usize| code[fence..].iter().rev().nth(distance).map(|earlier| earlier.op);
        let (dropped, kept) = match (before(1), before(0), instr.op) {
            (_, Some(Op::Pop(stored)), Op::Push(loaded))
                if stored == loaded && is_last_read[at] =>
            {
                (1, None)
            }
            (_, Some(Op::PushNumber(0)), Op::Binary(Operator::Add | Operator::Sub)) => (1, None),
            (_, Some(Op::PushNumber(1)), Op::Binary(Operator::Mul | Operator::Div)) => (1, None),
            (
                Some(Op::PushNumber(0)),
                Some(Op::Binary(Operator::Compare(relation))),
                Op::JumpIf(when, label),
            ) if relation.is_equality() => {
                (2, Some(Op::JumpIf(when == (relation == Relation::Ne), label)))
            }
            (_, Some(Op::JumpIf(when, over)), Op::Jump(label))
                if program.target(over) == at + 1 =>
            {
                (1, Some(Op::JumpIf(!when, label)))
            }
            (.., op) => (0, Some(op)),
        };
        starts_line |= instr.starts_line;
        code.drain(code.len() - dropped..).for_each(|gone| starts_line |= gone.starts_line);
        if let Some(op) = kept {
            (instr.op, instr.starts_line) = (op, std::mem::take(&mut starts_line));
            code.push(instr);
        }
    }
    moved_to.push(code.len());
    program.code = code;
    program.notes.iter_mut().for_each(|note| note.at = moved_to[note.at]);
    let targets: Vec<usize> = program.labels.iter().map(|label| moved_to[label.at]).collect();
    number_labels(program, &targets);
}

/// Marks each push of a cell whose value nothing reads afterwards. Only cells that every block
/// writes before it reads them are considered.
fn last_reads(program: &Program, is_target: &[bool]) -> Vec<bool> {
    let entries: FxHashSet<usize> = program
        .code
        .iter()
        .filter_map(|instr| {
            if let Op::Call(label, _) = instr.op { Some(program.target(label)) } else { None }
        })
        .collect();
    let (mut function, mut block) = (0, 0);
    // For each cell: the block and the place of its latest access, and whether it crosses blocks.
    let mut cells: FxHashMap<(usize, i64), (usize, usize, bool)> = FxHashMap::default();
    let mut reads: Vec<Option<(usize, i64)>> = vec![None; program.code.len()];
    for (at, instr) in program.code.iter().enumerate() {
        function += usize::from(entries.contains(&at));
        block += usize::from(is_target[at]);
        if let Op::Push(Place::Cell(base, offset)) | Op::Pop(Place::Cell(base, offset)) = instr.op {
            let key = (if base == Register::Fp { function + 1 } else { 0 }, offset);
            let (seen_in, latest, crosses) = cells.entry(key).or_insert((usize::MAX, at, false));
            if let Op::Push(_) = instr.op {
                *crosses |= *seen_in != block;
                reads[*latest] = None;
                reads[at] = Some(key);
            }
            (*seen_in, *latest) = (block, at);
        }
        block += usize::from(instr.op.label().is_some());
    }
    reads.into_iter().map(|key| key.is_some_and(|key| !cells[&key].2)).collect()
}
