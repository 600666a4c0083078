//! Decodes the instructions of a procedure's body for the interpreter.

use super::fast::{Code, Op, Slot};
use super::general::{General, Storage, write};
use super::view::Report;
use crate::base::ids::{IndexVec, table};
use crate::base::relation::Relation;
use crate::machine::Watch;
use crate::machine::view::Phase;
use crate::nac::ast::{self, Instr, LabelId, Operand, Procedure, Program, Role, Type, VarId};
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::Value;
use crate::source::Span;

/// The place of a label that the decoder has not yet come to.
const UNPLACED: u32 = u32::MAX;

pub struct Decoder<'p> {
    pub code: Code<'p>,

    /// Where each argument is handed over.
    pub ports: IndexVec<VarId, Storage>,

    /// The source that new operations stand for.
    pub span: Span,
    /// Whether each write to a result is printed.
    pub streaming: bool,
    pub watch: Watch,
    /// Where each label stands. Until a procedure is finished, its jumps name their labels.
    pub labels: IndexVec<LabelId, u32>,
}

impl<'p> Decoder<'p> {
    pub fn new(program: &'p Program, watch: Watch) -> Self {
        let nowhere = table(
            program.vars.len(),
            Storage {
                slot: 0,
                ty: Type::S64,
            },
        );
        let code = Code {
            program,
            ops: Vec::new(),
            spans: Vec::new(),
            generals: Vec::new(),
            wides: Vec::new(),
            places: nowhere.clone(),
            routines: Vec::new(),
            slots: Vec::new(),
        };
        Self {
            code,
            ports: nowhere,

            span: Span::NONE,
            streaming: false,
            watch,
            labels: table(program.labels.len(), UNPLACED),
        }
    }

    pub fn body(&mut self, procedure: &'p Procedure) {
        for (at, instr) in procedure.body.iter().enumerate() {
            self.span = instr.span;
            match instr.op {
                ast::Op::Label(label) => self.labels[label] = self.here(),
                _ => self.step(instr, |label| procedure.falls_into(at, label)),
            }
        }
    }

    /// An instruction, with the operations that count it, stream its results and report it.
    fn step(&mut self, instr: &'p Instr, is_next: impl Fn(LabelId) -> bool) {
        if self.watch >= Watch::Count {
            self.emit(Op::Count);
        }
        // A step that goes elsewhere is reported before it does, and its results when it comes back.
        let goes_elsewhere =
            !instr.op.continues() || matches!(instr.op, ast::Op::Branch(..) | ast::Op::Call(_));
        self.report(Phase::Before, instr.op, &[], &[]);
        let ins: Vec<Storage> = (0..instr.ins.len())
            .map(|input| self.input(instr, input))
            .collect();
        if goes_elsewhere {
            self.report(Phase::Done, instr.op, &[], &ins);
        }
        self.instruction(instr, &ins, is_next);
        for &out in &instr.outs {
            let var = &self.code.program.vars[out];
            if self.streaming && var.role == Role::Out && !var.is_array() {
                self.general(General::PrintArgument(self.code.places[out], var));
            }
        }
        if !goes_elsewhere {
            self.report(Phase::Done, instr.op, &instr.outs, &ins);
        } else if !instr.outs.is_empty() {
            self.report(Phase::Returned, instr.op, &instr.outs, &ins);
        }
    }

    fn instruction(
        &mut self,
        instr: &'p Instr,
        ins: &[Storage],
        is_next: impl Fn(LabelId) -> bool,
    ) {
        use ast::Op::*;
        use ast::{
            Arithmetic::{Div, Rem},
            Conversion::Mov,
            Io::*,
        };
        let outs: Vec<Storage> = instr
            .outs
            .iter()
            .map(|&out| self.code.places[out])
            .collect();
        match instr.op {
            Label(_) | Nop | Unknown(_) => {}
            Jump(label) if is_next(label) => {}
            Jump(label) => self.jump(label),
            Branch(relation, yes, no) => self.two_way_branch(relation, ins, yes, no, is_next),
            Call(callee) => self.call(instr, callee, ins),
            Load => self.load(outs[0], ins[0], ins[1]),
            Store => self.store(outs[0], ins[0], ins[1]),
            Io(Read) => self.general(General::Read(outs[0])),
            Io(Getc) => self.general(General::Getc(outs[0])),
            Io(HasInput) => self.general(General::HasInput {
                to: outs[0],
                next: Notation::Decimal.want(Type::U1),
            }),
            Io(op @ (Print | Println)) => {
                let newline = op == Println;
                self.general(match instr.ins.first() {
                    None => General::Text { text: "", newline },
                    Some(Operand::Text(text)) => General::Text { text, newline },
                    Some(_) => General::Print {
                        value: ins[0],
                        newline,
                    },
                });
            }
            Io(Putc) => self.general(General::Putc(ins[0])),
            Exit => self.emit(Op::Exit),
            Trap(kind) => self.general(General::Trap(kind)),
            DivRem => {
                // The quotient's destination may be an input of the remainder.
                let quotient = self.place(outs[0].ty);
                let remainder = self.place(outs[1].ty);
                self.compute(Div.into(), quotient, ins, None);
                self.compute(Rem.into(), remainder, ins, None);
                self.compute(Mov.into(), outs[0], &[quotient], None);
                self.compute(Mov.into(), outs[1], &[remainder], None);
            }
            Mux(relation) => self.choose(relation, outs[0], ins, [ins[2], ins[3]]),
            Set(relation) if ins[0].ty.is_float() => {
                let truths =
                    [true, false].map(|truth| self.constant(Value::from_bool(truth), Type::U1));
                self.choose(relation, outs[0], ins, truths);
            }
            Bits(op) => self.bits(op, instr, outs[0], ins),
            op @ (Convert(_) | Unary(_) | Arithmetic(_) | Shift(_) | Logic(_) | Set(_)) => {
                let has_constant = instr.ins.get(1).is_some_and(Operand::is_constant);
                let second = has_constant.then(|| self.code.slots[ins[1].slot as usize]);
                self.compute(op, outs[0], ins, second);
            }
        }
    }

    fn choose(
        &mut self,
        relation: Relation,
        to: Storage,
        ins: &[Storage],
        [yes, no]: [Storage; 2],
    ) {
        let otherwise = self.labels.push(UNPLACED);
        let after = self.labels.push(UNPLACED);
        self.branch(relation, false, ins[0], ins[1], otherwise.raw());
        self.compute(ast::Mov.into(), to, &[yes], None);
        self.emit(Op::Jump(after.raw()));
        self.labels[otherwise] = self.here();
        self.compute(ast::Mov.into(), to, &[no], None);
        self.labels[after] = self.here();
    }

    fn two_way_branch(
        &mut self,
        relation: Relation,
        ins: &[Storage],
        yes: LabelId,
        no: Option<LabelId>,
        is_next: impl Fn(LabelId) -> bool,
    ) {
        match no {
            Some(no) if is_next(yes) => self.branch(relation, false, ins[0], ins[1], no.raw()),
            Some(no) if !is_next(no) => {
                self.branch(relation, true, ins[0], ins[1], yes.raw());
                self.emit(Op::Jump(no.raw()));
            }
            _ => self.branch(relation, true, ins[0], ins[1], yes.raw()),
        }
    }

    /// Loop inversion: a jump back to a loop's test makes that test itself, which saves a dispatch
    /// in each turn.
    fn jump(&mut self, label: LabelId) {
        let head = self.labels[label];
        let loop_body = self.labels.next_idx().raw();
        let again = match self.code.ops.get(head as usize) {
            // The streaming copy of the root still finds the labels of the plain one.
            _ if self.streaming => None,
            Some(&Op::JumpEqual(a, b, _)) => Some(Op::JumpUnequal(a, b, loop_body)),
            Some(&Op::JumpUnequal(a, b, _)) => Some(Op::JumpEqual(a, b, loop_body)),
            Some(&Op::JumpLess(a, b, _)) => Some(Op::JumpLessOrEqual(b, a, loop_body)),
            Some(&Op::JumpLessOrEqual(a, b, _)) => Some(Op::JumpLess(b, a, loop_body)),
            _ => None,
        };
        if let Some(again) = again {
            self.labels.push(head + 1);
            self.emit(again);
        }
        self.emit(Op::Jump(label.raw()));
    }

    /// Backpatches the jumps from the operation `first` on.
    pub fn finish_jumps(&mut self, first: usize) {
        for op in &mut self.code.ops[first..] {
            if let Op::Jump(target)
            | Op::JumpEqual(.., target)
            | Op::JumpUnequal(.., target)
            | Op::JumpLess(.., target)
            | Op::JumpLessOrEqual(.., target)
            | Op::JumpFloatEqual(.., target)
            | Op::JumpFloatLess(.., target)
            | Op::JumpFloatLessOrEqual(.., target) = op
            {
                *target = self.labels[LabelId::from_raw(*target)];
            }
        }
        for at in first + 1..self.code.ops.len() {
            self.fuse(at);
        }
    }

    /// Joins a loop's test to the addition before it.
    fn fuse(&mut self, at: usize) {
        let Op::JumpLess(counter, end, target) = self.code.ops[at] else {
            return;
        };
        self.code.ops[at - 1] = match self.code.ops[at - 1] {
            Op::Add(fit, to, a, by) if to == counter && a == counter => {
                Op::AddJumpLess(fit, counter, by, end, target)
            }
            Op::Add32(to, a, by) if to == counter && a == counter => {
                Op::Add32JumpLess(counter, by, end, target)
            }
            other => other,
        };
    }

    fn input(&mut self, instr: &Instr, input: usize) -> Storage {
        let ty = self.code.program.input_type(instr, input);
        let Operand::Var(var) = instr.ins[input] else {
            return self.constant(instr.ins[input].value(ty), ty);
        };
        let place = self.code.places[var];
        if place.ty == ty {
            return place;
        }
        // A signed shift amount is read as unsigned.
        let unsigned = self.place(ty);
        self.compute(ast::Mov.into(), unsigned, &[place], None);
        unsigned
    }

    pub fn report(&mut self, phase: Phase, op: ast::Op, written: &[VarId], ins: &[Storage]) {
        if self.watch == Watch::Report {
            self.general(General::Report(Report {
                phase,
                span: self.span,
                op,
                written: written.to_vec(),
                ins: ins.to_vec(),
            }));
        }
    }

    pub fn place(&mut self, ty: Type) -> Storage {
        let slot = self.code.slots.len();
        self.code.slots.resize(slot + ty.words(), 0);
        Storage {
            slot: slot as Slot,
            ty,
        }
    }

    pub fn constant(&mut self, value: Value, ty: Type) -> Storage {
        let place = self.place(ty);
        write(&mut self.code.slots[place.slots()], &value);
        place
    }

    pub fn here(&self) -> u32 {
        self.code.ops.len() as u32
    }

    pub fn emit(&mut self, op: Op) {
        self.code.ops.push(op);
        self.code.spans.push(self.span);
    }

    pub fn general(&mut self, general: General<'p>) {
        self.emit(Op::General(self.code.generals.len() as u32));
        self.code.generals.push(general);
    }
}
