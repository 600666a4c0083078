//! The symbolic interpreter of NAC. Integers and fixed point of any width may be symbolic.
//!
//! All variables are cells of one memory: the globals, the root's arrays, and then a frame for each
//! call. An array parameter takes two cells, for the address and the length of the caller's array.

mod calls;
mod cells;
pub mod compute;
pub mod console;
mod floats;

use rustc_hash::FxHashMap;

use super::context::{Context, trap};
use super::memory::Memory;
use super::{Halt, Language, Merge, Next};
use crate::Ending;
use crate::base::ids::{IndexVec, table};
use crate::machine::Want;
use crate::nac::ast::*;
use crate::nac::syntax::hex::Notation;
use crate::nas::ast::Kind;
use crate::nas::syntax::format::Conversion;
use crate::prove::Obstacle;
use crate::prove::model::Routines;
use crate::prove::output::Piece;
use crate::prove::term::{Range, Term, Terms};
use compute::{Typed, compare, compute, convert};

/// The place after the start. Under `--repeat`, it is the head of a loop.
const CALL_ROOT: usize = 1;

pub struct Interpreter<'p> {
    program: &'p Program,
    routines: &'p Routines,
    root: ProcId,
    places: Vec<Site<'p>>,
    entries: IndexVec<ProcId, usize>,
    labels: FxHashMap<LabelId, usize>,
    /// The address of each global, and the offset of each other variable in its frame.
    offsets: IndexVec<VarId, i64>,
    frame_sizes: IndexVec<ProcId, i64>,
    globals_end: i64,
    /// The memory that the real interpreter needs for the globals, and for a call of each procedure.
    global_words: u64,
    frame_words: IndexVec<ProcId, u64>,
}

#[derive(Clone, Copy)]
enum Site<'p> {
    Start,
    CallRoot,
    Instr(&'p Instr),
    Return,
    AfterRoot,
    End,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    cells: Memory<Term>,
    frames: Vec<Frame>,
}

#[derive(Clone, Copy, PartialEq)]
struct Frame {
    procedure: ProcId,
    base: i64,
    /// The place of the call. The root's outermost call has none.
    call: Option<usize>,
}

#[derive(Clone, Copy)]
struct Array {
    first: i64,
    length: i64,
}

impl<'p> Interpreter<'p> {
    pub fn new(program: &'p Program, routines: &'p Routines) -> Self {
        let root = program
            .required_root()
            .expect("a program is run before it is proved");
        let mut offsets: IndexVec<VarId, i64> = table(program.vars.len(), 0);
        let mut lay_out = |vars: &mut dyn Iterator<Item = VarId>| {
            let mut size = 0;
            for id in vars {
                let var = &program.vars[id];
                offsets[id] = size;
                size += if var.is_array() && var.is_param() {
                    2
                } else {
                    i64::from(var.length())
                };
            }
            size
        };
        let globals_end = lay_out(&mut program.globals.iter().copied());
        let frame_sizes = program
            .procs
            .iter()
            .map(|procedure| lay_out(&mut procedure.variables()))
            .collect();
        let mut places = vec![Site::Start, Site::CallRoot];
        let mut entries = IndexVec::new();
        let mut labels = FxHashMap::default();
        for procedure in &program.procs {
            entries.push(places.len());
            for instr in &procedure.body {
                if let Op::Label(label) = instr.op {
                    labels.insert(label, places.len());
                }
                places.push(Site::Instr(instr));
            }
            places.push(Site::Return);
        }
        places.extend([Site::AfterRoot, Site::End]);
        let words =
            |id: VarId| u64::from(program.vars[id].length()) * program.vars[id].ty.words() as u64;
        Self {
            global_words: program.globals.iter().copied().map(words).sum(),
            frame_words: program
                .procs
                .iter()
                .map(|procedure| procedure.variables().map(words).sum())
                .collect(),
            program,
            routines,
            root,
            places,
            entries,
            labels,
            offsets,
            frame_sizes,
            globals_end,
        }
    }

    fn after_root(&self) -> usize {
        self.places.len() - 2
    }

    fn instr(&self, at: usize) -> &'p Instr {
        let Site::Instr(instr) = self.places[at] else {
            unreachable!("a call is an instruction")
        };
        instr
    }

    fn address(&self, state: &State, var: VarId) -> i64 {
        let base = if self.program.vars[var].role == Role::Global {
            0
        } else {
            state.frame().base
        };
        base + self.offsets[var]
    }

    fn get(&self, state: &State, var: VarId) -> Typed {
        (
            state.cells.get(self.address(state, var)),
            self.program.vars[var].ty,
        )
    }

    fn set(&self, state: &mut State, var: VarId, value: Term) {
        state.cells.set(self.address(state, var), value);
    }

    fn array(&self, state: &State, var: VarId) -> Array {
        let address = self.address(state, var);
        if !self.program.vars[var].is_param() {
            return Array {
                first: address,
                length: self.program.vars[var].length().into(),
            };
        }
        match [address, address + 1].map(|cell| state.cells.get(cell)) {
            [Term::Small(first), Term::Small(length)] => Array { first, length },
            _ => unreachable!("paths merge only if they have made the same calls"),
        }
    }

    fn input(&self, state: &State, instr: &Instr, place: usize, terms: &mut Terms) -> Typed {
        let ty = self.program.input_type(instr, place);
        let raw = match instr.ins[place] {
            // A signed shift amount is read as unsigned.
            Operand::Var(var) if self.program.vars[var].ty != ty => {
                terms.wrap(false, ty.bits(), self.get(state, var).0)
            }
            Operand::Var(var) => self.get(state, var).0,
            ref constant => terms.constant(constant.value(ty).raw()),
        };
        (raw, ty)
    }

    /// Checks an index, and gives the address of the element with the values that this may have.
    fn element(array: Array, index: Term, cx: &mut Context) -> Result<(Term, Vec<i64>), Halt> {
        cx.require_index(index, array.length)?;
        let address = cx.terms().add(index, array.first.into());
        Ok((
            address,
            cx.cells(address, array.first, array.first + array.length)?,
        ))
    }

    fn instruction(
        &self,
        state: &mut State,
        instr: &Instr,
        at: usize,
        cx: &mut Context,
    ) -> Result<Next, Halt> {
        match instr.op {
            Op::Label(_) | Op::Nop => {}
            Op::Unknown(line) => self.require_defined(state, instr, line, cx)?,
            Op::Jump(target) => return Ok(Next::Go(self.labels[&target])),
            Op::Branch(relation, yes, no) => {
                let [a, b] = [0, 1].map(|place| self.input(state, instr, place, cx.terms()));
                let no = no.map_or(at + 1, |no| self.labels[&no]);
                return Ok(Next::Branch {
                    condition: compare(a, relation, b, cx)?,
                    yes: self.labels[&yes],
                    no,
                });
            }
            Op::Call(callee) if self.routines.contains_key(&callee.index()) => {
                self.call_routine(state, instr, callee, cx)?
            }
            Op::Call(callee) => return self.call(state, at, instr, callee, cx),
            Op::Exit => return Err(Halt::End(Ending::Normal)),
            Op::Trap(kind) => return Err(trap(kind)),
            Op::Store => self.store(state, instr, cx)?,
            Op::Io(Print | Println | Putc) => self.print(state, instr, cx)?,
            Op::Io(Read | Getc | HasInput)
            | Op::Load
            | Op::DivRem
            | Op::Convert(_)
            | Op::Unary(_)
            | Op::Arithmetic(_)
            | Op::Shift(_)
            | Op::Logic(_)
            | Op::Bits(_)
            | Op::Set(_)
            | Op::Mux(_) => {
                let written: Vec<(VarId, Term)> = instr
                    .outs
                    .iter()
                    .copied()
                    .zip(self.results(state, instr, cx)?)
                    .collect();
                if state.frames.len() == 1 {
                    self.stream(&written, cx)?;
                }
                for (out, value) in written {
                    self.set(state, out, value);
                }
            }
        }
        Ok(Next::Go(at + 1))
    }

    /// The instruction that only the [model of C](crate::prove::c) has. It takes a value, and then an
    /// array that the value must be an index of, or the two ends of a range that it must lie in.
    fn require_defined(
        &self,
        state: &State,
        instr: &Instr,
        line: u32,
        cx: &mut Context,
    ) -> Result<(), Halt> {
        let range = match &instr.ins[1..] {
            &[Operand::Var(array)] => Range::new(0, self.array(state, array).length - 1),
            [low, high] if let Some((low, high)) = low.whole().zip(high.whole()) => {
                Range::new(low, high)
            }
            _ => unreachable!("a program with an unknown mnemonic is never run"),
        };
        let (value, _) = self.input(state, instr, 0, cx.terms());
        let is_defined = cx.is_within(value, &range)?;
        cx.rely_on(is_defined, Obstacle::Undefined { line })
    }

    fn results(&self, state: &State, instr: &Instr, cx: &mut Context) -> Result<Vec<Term>, Halt> {
        let type_of = |out: usize| self.program.vars[instr.outs[out]].ty;
        let to = type_of(0);
        let mut ins: Vec<Typed> = (0..instr.ins.len())
            .map(|place| self.input(state, instr, place, cx.terms()))
            .collect();
        let result = match instr.op {
            Op::Io(Read) => console::read(to, Notation::Decimal, cx)?,
            Op::Io(Getc) => convert((cx.read(Want::Text)?, Type::S64), to, cx)?,
            Op::Io(HasInput) => convert((cx.has_more_input()?, Type::U1), to, cx)?,
            Op::Load => {
                let array = self.array(state, instr.array().expect("a load has an array"));
                let (address, cells) = Self::element(array, ins[1].0, cx)?;
                convert(
                    (state.cells.load(cx.terms(), address, &cells), ins[0].1),
                    to,
                    cx,
                )?
            }
            Op::DivRem => {
                return Ok(vec![
                    compute(Op::Arithmetic(Div), &ins, to, cx)?,
                    compute(Op::Arithmetic(Rem), &ins, type_of(1), cx)?,
                ]);
            }
            Op::Bits(BitIns) => {
                ins.push(self.get(state, instr.outs[0]));
                compute(Op::Bits(BitIns), &ins, to, cx)?
            }
            Op::Convert(Mov | Ldc) => convert(ins[0], to, cx)?,
            op => compute(op, &ins, to, cx)?,
        };
        Ok(vec![result])
    }

    fn store(&self, state: &mut State, instr: &Instr, cx: &mut Context) -> Result<(), Halt> {
        let ty = self.program.vars[instr.outs[0]].ty;
        let array = self.array(state, instr.outs[0]);
        let [value, index] = [0, 1].map(|place| self.input(state, instr, place, cx.terms()));
        let value = convert(value, ty, cx)?;
        let (address, cells) = Self::element(array, index.0, cx)?;
        if self.is_streamed(array) {
            console::print_lines(&[(value, ty)], self.program.notation, cx)?;
        }
        state.cells.store(cx.terms(), address, &cells, value);
        Ok(())
    }

    fn print(&self, state: &State, instr: &Instr, cx: &mut Context) -> Result<(), Halt> {
        let pieces = match instr.ins.first() {
            None => Vec::new(),
            Some(Operand::Text(text)) => Piece::bytes(text.as_bytes()).collect(),
            Some(_) => match self.input(state, instr, 0, cx.terms()) {
                (raw, _) if instr.op == Op::Io(Putc) => {
                    vec![Piece::Byte(cx.terms().wrap(false, 8, raw))]
                }
                // Only the model of C has a second input here.
                (raw, _) if let Some(Operand::Text(spelt)) = instr.ins.get(1) => {
                    let conversion = Conversion::parse(&mut spelt.as_bytes(), Kind::Integer);
                    vec![Piece::formatted(
                        cx.terms(),
                        raw,
                        conversion.expect("it has been parsed before"),
                    )]
                }
                value => vec![console::piece(value, Notation::Decimal, cx)?],
            },
        };
        cx.print(pieces)?;
        if instr.op == Op::Io(Println) {
            cx.end_line()
        } else {
            Ok(())
        }
    }
}

impl Language for Interpreter<'_> {
    type State = State;

    fn start(&self, terms: &mut Terms) -> (State, usize) {
        let mut state = State::default();
        for &global in &self.program.globals {
            self.initialize(&mut state, global, terms);
        }
        (state, 0)
    }

    fn successors(&self) -> Vec<Vec<usize>> {
        let successors = |(at, place): (usize, &Site)| match place {
            Site::Start => vec![CALL_ROOT],
            Site::CallRoot => vec![self.after_root()],
            Site::Instr(instr) => {
                let targets = instr.op.targets().map(|target| self.labels[&target]);
                targets
                    .chain(instr.op.continues().then_some(at + 1))
                    .collect()
            }
            Site::AfterRoot if self.program.repeats(self.root) => vec![CALL_ROOT, at + 1],
            Site::AfterRoot | Site::Return | Site::End => Vec::new(),
        };
        self.places.iter().enumerate().map(successors).collect()
    }

    fn size(state: &State) -> usize {
        state.cells.len() + state.frames.len()
    }

    fn step(&self, state: &mut State, at: usize, cx: &mut Context) -> Result<Next, Halt> {
        const WORK_OF_TYPES: usize = 2;
        cx.session.spend(WORK_OF_TYPES)?;
        match self.places[at] {
            Site::Start => Ok(Next::Go(CALL_ROOT)),
            Site::CallRoot => self.call_root(state, cx),
            Site::Instr(instr) => self.instruction(state, instr, at, cx),
            Site::Return => self.leave(state, cx),
            Site::AfterRoot if self.program.repeats(self.root) => Ok(Next::Branch {
                condition: cx.has_more_input()?,
                yes: CALL_ROOT,
                no: at + 1,
            }),
            Site::AfterRoot | Site::End => Err(Halt::End(Ending::Normal)),
        }
    }
}

impl State {
    fn frame(&self) -> Frame {
        *self
            .frames
            .last()
            .expect("an instruction runs in some call")
    }
}

impl Merge for State {
    fn can_merge(&self, other: &Self) -> bool {
        self.frames == other.frames
    }

    fn merge(&mut self, terms: &mut Terms, condition: Term, other: &Self) {
        self.cells.merge(terms, condition, &other.cells);
    }
}
