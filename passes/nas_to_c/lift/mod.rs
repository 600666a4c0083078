//! Turns stack code into statements over variables, by running each block on a stack of trees.

mod stack;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::frames::{self, Frames, FunctionId, TOP_LEVEL};
use super::lifted::*;
use super::routines::Meaning;
use super::{Refusal, Unstructured, fold};
use crate::base::ids::IndexVec;
use crate::flow::BlockId;
use crate::flow::interval::Interval;
use crate::nas::ast::*;
use crate::passes::toolkit::c_tree::{Node, Symbol, Tree};
use crate::source::Span;

/// Each block restates the values that wait across it, so very many are left to the exact tier.
const MOST_WAITING: i64 = 1000;

/// `meanings` says what each function is known to compute. Globals in `indexed` are kept in memory.
pub fn lift(
    program: &Program,
    frames: &Frames,
    meanings: &IndexVec<FunctionId, Option<Meaning>>,
    indexed: &[Interval],
    suspect: Option<Unstructured>,
) -> Result<Lifted, Refusal> {
    let follows_write_of_in = |at: usize| {
        at > 0
            && !frames.targets[at]
            && program.code[at - 1].op == Op::Pop(Place::Register(Register::In))
    };
    let keeps_in =
        (0..program.code.len()).any(|at| reads_in(program.code[at].op) && !follows_write_of_in(at));
    let mut lifter = Lifter {
        program,
        frames,
        meanings,
        indexed,
        suspect,
        keeps_in,
        out: Lifted::default(),
        globals: FxHashMap::default(),
        locals: FxHashMap::default(),
        function: TOP_LEVEL,
        stmts: Vec::new(),
        stack: Vec::new(),
        spilled: 0,
        depth: 0,
        address: None,
        span: Span::NONE,
    };
    lifter.variable(Storage::Memory);
    for (id, meaning) in meanings.iter_enumerated() {
        lifter.function = id;
        lifter.locals = FxHashMap::default();
        let function = if meaning.is_some() {
            Function::default()
        } else {
            lifter.function()?
        };
        lifter.out.functions.push(function);
    }
    let lifted = lifter.out;
    // The top level has no frame, and comes first.
    let called = lifted.functions.raw[1..].par_iter();
    match called.find_map_first(|function| function.stale_read(&lifted.variables)) {
        Some(stmt) => Err((Unstructured::ReadsStaleCell, stmt.span)),
        None => Ok(lifted),
    }
}

fn reads_in(op: Op) -> bool {
    match op {
        Op::Push(Place::Register(register) | Place::Cell(register, _))
        | Op::Pop(Place::Cell(register, _)) => register == Register::In,
        Op::Push(Place::Indexed(base, index)) | Op::Pop(Place::Indexed(base, index)) => {
            base == Register::In || index == Register::In
        }
        _ => false,
    }
}

struct Lifter<'p> {
    program: &'p Program,
    frames: &'p Frames,
    meanings: &'p IndexVec<FunctionId, Option<Meaning>>,
    indexed: &'p [Interval],
    /// If a refusal is being traced to its instruction, its reason. Each `push` that could give that
    /// reason then gets a statement of its own.
    suspect: Option<Unstructured>,
    /// Whether `in` must be a variable. Usually each value put there is used at once or never.
    keeps_in: bool,
    out: Lifted,
    /// The variable for each cell so far: those that all functions share, and the current one's own.
    globals: FxHashMap<Storage, Symbol>,
    locals: FxHashMap<Storage, Symbol>,
    function: FunctionId,
    /// The statements of the current block.
    stmts: Vec<Stmt>,
    /// The values above the frame. The lowest `spilled` are in their own variables.
    stack: Vec<Tree>,
    spilled: usize,
    depth: i64,
    /// The value of `in`, on its way to the next instruction.
    address: Option<Tree>,
    span: Span,
}

impl<'p> Lifter<'p> {
    fn frame(&self) -> &'p frames::Function {
        &self.frames.functions[self.function]
    }

    fn function(&mut self) -> Result<Function, Refusal> {
        let frame = self.frame();
        let first = self.program.dialect.first_param(frame.params);
        let params = (first..first + frame.params)
            .map(|cell| self.variable(Storage::Frame(self.function, cell)))
            .collect();
        let result = self.variable(Storage::Result(self.function));
        let mut function = Function {
            graph: frame.graph.clone(),
            blocks: IndexVec::with_capacity(frame.graph.len()),
            params,
            result,
        };
        for block in frame.graph.ids() {
            self.block(block).map_err(|reason| (reason, self.span))?;
            function.blocks.push(Block {
                stmts: self.stmts.drain(..).collect(),
                is_reached: false,
            });
        }
        Ok(function)
    }

    fn block(&mut self, block: BlockId) -> Result<(), Unstructured> {
        let instrs = self.frame().graph[block].instrs.clone();
        self.depth = self.frames.depth(instrs.start);
        let waiting = self.depth - self.frame().size;
        if waiting > MOST_WAITING {
            return Err(Unstructured::TooManyWaiting);
        }
        self.stack.clear();
        for height in 0..waiting.max(0) as usize {
            let value = self.read(Storage::Waiting(self.function, height));
            self.stack.push(value);
        }
        self.spilled = self.stack.len();
        for at in instrs.clone() {
            self.span = self.program.code[at].span;
            if self.frames.moves_top[at] {
                self.spoil(self.frames.depth(at + 1) - 1);
            } else {
                self.instruction(at)?;
            }
        }
        match self.program.code[instrs].last().map(|last| last.op) {
            None => self.emit(Action::End(None), []),
            Some(Op::Jump(_) | Op::JumpIf(..) | Op::Return | Op::End(_)) => {}
            Some(_) => self.emit(Action::Jump, []),
        }
        Ok(())
    }

    /// Notes that a cell has been given part of an address, which has no value in C.
    fn spoil(&mut self, cell: i64) {
        if cell < self.frame().size {
            let var = self.variable(Storage::Frame(self.function, cell));
            self.emit(Action::Spoil(var), []);
        }
    }

    fn instruction(&mut self, at: usize) -> Result<(), Unstructured> {
        match self.program.code[at].op {
            op @ (Op::PushNumber(_) | Op::PushChar(_) | Op::PushText(_)) => {
                self.push(op.literal().expect("these are the literals").into());
            }
            Op::Push(place) => {
                let value = self.place(place)?;
                let is_suspect = match value.node {
                    Node::Element(..) => self.suspect == Some(Unstructured::UnboundedIndex),
                    _ => self.suspect == Some(Unstructured::ReadsStaleCell),
                };
                self.push(value);
                if is_suspect {
                    self.spill();
                }
            }
            Op::Pop(Place::Register(Register::Sp)) => self.set_depth(self.frames.depth(at + 1)),
            Op::Pop(Place::Register(Register::In)) if !self.keeps_in => {
                let value = self.pop();
                if self
                    .program
                    .code
                    .get(at + 1)
                    .is_some_and(|next| reads_in(next.op))
                {
                    self.address = Some(value);
                } else {
                    self.discard(value);
                }
            }
            Op::Pop(place) => {
                let value = self.pop();
                let place = self.place(place)?;
                self.assign(place, value);
            }
            Op::Binary(operator) => {
                let right = self.pop();
                let left = self.pop();
                self.push(fold::binary(operator, left, right));
            }
            Op::Negate => {
                let value = self.pop();
                self.push(fold::binary(Operator::Sub, 0.into(), value));
            }
            Op::Jump(_) => self.emit(Action::Jump, []),
            Op::JumpIf(when, _) => self.consume(Action::JumpIf(when)),
            Op::Call(label, _) => self.call(self.frames.by_entry[&self.program.target(label)])?,
            Op::Var { .. } => {}
            Op::Return => self.consume(Action::Return),
            Op::End(kind) => self.emit(Action::End(kind), []),
            Op::Put(kind, style) => self.consume(Action::Put(kind, style)),
            Op::Get(kind) => self.receive(|var| Action::Get(kind, var), Vec::new()),
            Op::Peek => {
                self.spill();
                let top = self.pop();
                self.emit(Action::Put(Kind::Integer, Style::Line), [top.clone()]);
                self.push(top);
            }
        }
        Ok(())
    }

    fn call(&mut self, callee: FunctionId) -> Result<(), Unstructured> {
        // The callee's frame must lie above all of this function's variables.
        let count = self.frames.functions[callee].params;
        if self.depth - count < self.frame().size {
            return Err(Unstructured::LeavesFrame);
        }
        match self.meanings[callee] {
            Some(Meaning::Operator(operator)) => {
                let right = self.pop();
                let left = self.pop();
                self.push(left.binary(operator, right));
            }
            Some(Meaning::Wrap { signed, bits }) => {
                let value = self.pop();
                self.push(value.wrap(signed, bits));
            }
            None => {
                let mut arguments: Vec<Tree> = (0..count).map(|_| self.pop()).collect();
                arguments.reverse();
                self.receive(|var| Action::Call(callee, Some(var)), arguments);
            }
        }
        Ok(())
    }

    /// What a place holds, as a tree that can also be assigned to.
    fn place(&mut self, place: Place) -> Result<Tree, Unstructured> {
        let address = match place {
            Place::Register(register) => return self.register(register),
            Place::Cell(Register::Fp | Register::Sp | Register::Sb, _) => {
                return self.named_cell(place);
            }
            Place::Cell(base, offset) => {
                fold::binary(Operator::Add, self.register(base)?, offset.into())
            }
            Place::Indexed(Register::Sb, index) => self.register(index)?,
            Place::Indexed(base, index) => {
                fold::binary(Operator::Add, self.register(base)?, self.register(index)?)
            }
        };
        Ok(Node::Element(MEMORY, Box::new(address)).into())
    }

    /// A cell at a fixed offset from `sb`, `fp` or `sp`.
    fn named_cell(&mut self, place: Place) -> Result<Tree, Unstructured> {
        let params = self.frame().params;
        let first_param = self.program.dialect.first_param(params);
        let is_param = |cell: i64| (first_param..first_param + params).contains(&cell);
        match place {
            Place::Cell(Register::Sb, cell @ 0..) => Ok(self.global(cell)),
            Place::Cell(Register::Fp, cell) if cell >= 0 || is_param(cell) => Ok(self.cell(cell)),
            Place::Cell(Register::Sp, offset) if offset >= -self.depth => {
                Ok(self.cell(self.depth + offset))
            }
            _ => Err(Unstructured::LeavesFrame),
        }
    }

    /// A register's value. Inside a function, `fp` and `sp` have none that C could give.
    fn register(&mut self, register: Register) -> Result<Tree, Unstructured> {
        match register {
            Register::In if self.keeps_in => Ok(self.read(Storage::In)),
            // The value can be used only once, which `in[in]` would not do.
            Register::In => self.address.take().ok_or(Unstructured::UnboundedIndex),
            Register::Sb => Ok(0.into()),
            Register::Fp if self.function == TOP_LEVEL => Ok(0.into()),
            Register::Sp if self.function == TOP_LEVEL => Ok(self.depth.into()),
            Register::Fp | Register::Sp => Err(Unstructured::UsesFrameRegister),
        }
    }
}
