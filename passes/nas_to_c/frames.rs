//! Divides a program into functions, and finds the depth of the stack before each instruction.

use rustc_hash::FxHashMap;

use crate::limits;
use crate::nas::ast::*;

pub struct Function {
    pub entry: usize,
    pub params: i64,
    /// The cells from `fp` up that are named or reserved. They become variables; those above are
    /// only ever pushed and popped. The top level's cells are the globals.
    pub size: i64,
    /// Its instructions, in order.
    instrs: Vec<u32>,
}

pub struct Frames {
    /// The first is the top level.
    pub functions: Vec<Function>,
    /// The function that starts at each called instruction.
    pub by_entry: FxHashMap<usize, usize>,
    /// `sp - fp` before each instruction that can run.
    depths: Vec<u32>,
    pub is_target: Vec<bool>,
}

impl Function {
    pub fn instrs(&self) -> impl ExactSizeIterator<Item = usize> {
        self.instrs.iter().map(|&at| at as usize)
    }
}

impl Frames {
    pub fn depth(&self, at: usize) -> i64 {
        self.depths[at].into()
    }

    /// `None` if a depth is not static, code is shared, or a register that holds frames is changed.
    pub fn new(program: &Program) -> Option<Self> {
        let size = program.code.len();
        let mut is_target = vec![false; size + 1];
        program
            .code
            .iter()
            .filter_map(|instr| instr.op.label())
            .for_each(|label| is_target[program.target(label)] = true);
        let top = Function { entry: 0, params: 0, size: 0, instrs: Vec::new() };
        let mut frames = Self {
            functions: vec![top],
            by_entry: FxHashMap::default(),
            depths: vec![0; size + 1],
            is_target,
        };
        let mut owners = vec![u32::MAX; size];
        let mut function = 0;
        while function < frames.functions.len() {
            let mut pending = vec![(
                frames.functions[function].entry,
                frames.functions[function].size * i64::from(function > 0),
            )];
            while let Some((at, depth)) = pending.pop() {
                let Some(owner) = owners.get_mut(at) else { continue };
                if *owner != u32::MAX {
                    (*owner as usize == function && frames.depth(at) == depth).then_some(())?;
                    continue;
                }
                (*owner, frames.depths[at]) = (function as u32, u32::try_from(depth).ok()?);
                frames.functions[function].instrs.push(at as u32);
                let after = frames
                    .step(program, function, at)
                    .filter(|after| (0..limits::CELLS as i64).contains(after))?;
                match program.code[at].op {
                    Op::Call(..) => pending.push((at + 1, after)),
                    _ => pending.extend(program.successors(at).map(|next| (next, after))),
                }
            }
            frames.functions[function].instrs.sort_unstable();
            function += 1;
        }
        frames
            .functions
            .iter()
            .all(|function| function.size < limits::CELLS as i64)
            .then_some(frames)
    }

    /// The depth after an instruction.
    fn step(&mut self, program: &Program, function: usize, at: usize) -> Option<i64> {
        let (op, depth) = (program.code[at].op, self.depth(at));
        let (popped, pushed) = match op {
            Op::Pop(Place::Register(Register::Sp)) => return self.move_top(program, function, at),
            Op::Pop(Place::Register(Register::Sb | Register::Fp)) => return None,
            Op::Return if function == 0 => return None,
            Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_) | Op::Push(_) | Op::Get(_) => {
                (0, 1)
            }
            Op::Pop(_) | Op::JumpIf(..) | Op::Put(..) | Op::Return => (1, 0),
            Op::Binary(_) => (2, 1),
            Op::Negate | Op::Peek => (1, 1),
            Op::Jump(_) | Op::Var { .. } | Op::End(_) => (0, 0),
            Op::Call(label, count) => {
                let (params, locals) =
                    count.map_or_else(|| program.frame(label), |count| Some((count, 0)))?;
                let (entry, params) = (program.target(label), i64::from(params));
                let callee = *self.by_entry.entry(entry).or_insert_with(|| {
                    let size = if count.is_some() { 0 } else { params + i64::from(locals) };
                    self.functions.push(Function { entry, params, size, instrs: Vec::new() });
                    self.functions.len() - 1
                });
                (self.functions[callee].params == params).then_some((params, 1))?
            }
        };
        if let Op::Push(Place::Cell(base, offset)) | Op::Pop(Place::Cell(base, offset)) = op {
            let (owner, cell) = match base {
                Register::Sb => (0, offset),
                Register::Fp => (function, offset),
                Register::Sp => (function, (depth - popped).checked_add(offset)?),
                Register::In => (0, -1),
            };
            self.functions[owner].size = self.functions[owner].size.max(cell.checked_add(1)?);
        }
        (depth >= popped).then_some(depth - popped + pushed)
    }

    /// The two usual ways to set `sp`: to a number, and by adding one to it.
    fn move_top(&mut self, program: &Program, function: usize, at: usize) -> Option<i64> {
        let before = |distance: usize| {
            at.checked_sub(distance)
                .filter(|&earlier| !self.is_target[earlier + 1])
                .map(|earlier| program.code[earlier].op)
        };
        let depth = match (before(3), before(2), before(1)?) {
            (.., Op::PushNumber(depth)) if function == 0 => depth,
            (
                Some(Op::Push(Place::Register(Register::Sp))),
                Some(Op::PushNumber(by)),
                Op::Binary(operator @ (Operator::Add | Operator::Sub)),
            ) => operator.apply(self.depth(at) - 1, by)?,
            _ => return None,
        };
        if depth >= self.depth(at) {
            self.functions[function].size = self.functions[function].size.max(depth);
        }
        Some(depth)
    }
}
