//! Writes NAC instructions for a pass.
//!
//! NAC gives a constant the type of its neighbours, which may not hold it. A pass need not think
//! of that: it means each integer as written, and the builder loads one that would wrap into a
//! temporary first.

use compact_str::{CompactString, format_compact};
use rustc_hash::FxHashMap;

use super::parallel::procedures_with;
use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::source::Span;

pub struct Builder<'p> {
    pub program: &'p mut Program,
    pub procedure: ProcId,
    /// The source that new instructions stand for.
    pub span: Span,
    /// Whether to write macroinstructions, as a person would, and leave them to `expand-macros`.
    pub macros: bool,
    body: Vec<Instr>,
    temps: FxHashMap<Type, Pool>,
    temps_made: usize,
    holds_temps: bool,
}

/// The temporaries of one type.
#[derive(Default)]
struct Pool {
    vars: Vec<VarId>,
    /// How many of them the current instruction holds.
    held: usize,
}

/// Replaces each instruction of every procedure by what `lower` writes for it.
pub fn rewrite(program: &mut Program, mut lower: impl FnMut(&mut Builder, Instr)) {
    for id in program.proc_ids() {
        Builder::new(program, id).rewrite(&mut lower).finish();
    }
}

/// As [`rewrite`], for just the instructions that are `wanted`. Most procedures have none.
pub fn rewrite_where(
    program: &mut Program,
    wanted: impl Fn(&Program, &Instr) -> bool + Sync,
    mut lower: impl FnMut(&mut Builder, Instr),
) {
    let has_any = procedures_with(program, |instr| wanted(program, instr));
    for id in program.proc_ids() {
        if has_any[id] {
            let each = |b: &mut Builder, instr: Instr| {
                if wanted(b.program, &instr) {
                    lower(b, instr)
                } else {
                    b.keep(instr)
                }
            };
            Builder::new(program, id).rewrite(each).finish();
        }
    }
}

/// A copy of a program's declarations, for a pass that changes types but must read the old ones.
pub fn declarations(program: &Program) -> Program {
    let heading = |procedure: &Procedure| Procedure {
        params: procedure.params.clone(),
        ..Procedure::new("", procedure.span)
    };
    Program {
        vars: program.vars.clone(),
        procs: program.procs.iter().map(heading).collect(),
        ..Program::default()
    }
}

impl<'p> Builder<'p> {
    /// Starts a new body for a procedure; [`Self::finish`] puts it in place.
    pub fn new(program: &'p mut Program, procedure: ProcId) -> Self {
        let span = program.procs[procedure].span;
        let temps_made = program.procs[procedure]
            .locals
            .iter()
            .filter(|&&var| program.vars[var].name.starts_with('_'))
            .count();
        Self {
            program,
            procedure,
            span,
            macros: false,
            body: Vec::new(),
            temps: FxHashMap::default(),
            temps_made,
            holds_temps: false,
        }
    }

    /// Writes what `lower` makes of each instruction of the old body.
    pub fn rewrite(mut self, mut lower: impl FnMut(&mut Self, Instr)) -> Self {
        let old = std::mem::take(&mut self.program.procs[self.procedure].body);
        self.reserve(old.len() + old.len() / 2);
        for instr in old {
            self.start(instr.span);
            lower(&mut self, instr);
        }
        self.start(self.program.procs[self.procedure].end);
        self
    }

    /// Makes room for this many instructions, since copying a growing body is slow.
    pub fn reserve(&mut self, instrs: usize) {
        self.body.reserve_exact(instrs);
    }

    pub fn finish(self) {
        self.program.procs[self.procedure].body = self.body;
    }

    /// Begins the code for one source instruction. Earlier temporaries are free again.
    pub fn start(&mut self, span: Span) {
        self.span = span;
        if self.holds_temps {
            for pool in self.temps.values_mut() {
                pool.held = 0;
            }
            self.holds_temps = false;
        }
    }

    pub fn ty(&self, var: VarId) -> Type {
        self.program.vars[var].ty
    }

    pub fn local(&mut self, name: impl Into<CompactString>, ty: Type, shape: Shape) -> VarId {
        let span = self.program.procs[self.procedure].span;
        self.program
            .add_to(self.procedure, Var::new(name, ty, shape, Role::Local, span))
    }

    /// A variable that is the caller's until the next [`Self::start`]. It holds any old value.
    pub fn temp(&mut self, ty: Type) -> VarId {
        self.holds_temps = true;
        let pool = self.temps.entry(ty).or_default();
        pool.held += 1;
        if let Some(&free) = pool.vars.get(pool.held - 1) {
            return free;
        }
        self.temps_made += 1;
        let prefix = if ty.bits() > limits::WIDTH { "__" } else { "_" };
        let var = self.local(
            format_compact!("{prefix}t{}", self.temps_made),
            ty,
            Shape::Scalar,
        );
        self.temps.entry(ty).or_default().vars.push(var);
        var
    }

    /// Adds an instruction as it is.
    pub fn keep(&mut self, instr: Instr) {
        if let Op::Label(label) = instr.op
            && !self.macros
            && self.continues()
        {
            self.jump(label);
        }
        self.body.push(instr);
    }

    fn continues(&self) -> bool {
        self.body
            .last()
            .is_some_and(|last| last.op.continues() && !matches!(last.op, Op::Label(_)))
    }

    pub fn emit(&mut self, op: impl Into<Op>, outs: &[VarId], ins: &[Operand]) {
        let op = op.into();
        let op = if op == Op::Convert(Mov) && ins[0].is_constant() {
            Op::Convert(Ldc)
        } else {
            op
        };
        let mut instr = Instr::new(op, outs, ins, self.span);
        // Loading one constant may change the type that the others take, so look again after each.
        while let Some((input, ty)) = self.misfit(&instr) {
            if matches!(op, Op::Convert(Ldc) | Op::Store) {
                instr.ins[input] = instr.ins[input].value(ty).raw().into();
            } else {
                let constant = instr.ins[input].clone();
                instr.ins[input] = self
                    .value(type_for(&constant), Op::Convert(Ldc), &[constant])
                    .into();
            }
        }
        self.keep(instr);
    }

    /// The first constant that its integer type would wrap.
    fn misfit(&self, instr: &Instr) -> Option<(usize, Type)> {
        for (input, operand) in instr.ins.iter().enumerate() {
            if operand.is_constant()
                && let Some(ty) = self.program.constant_type(instr, input)
                && ty.is_int()
                && !operand.fits(ty)
            {
                return Some((input, ty));
            }
        }
        None
    }

    pub fn mov(&mut self, to: VarId, from: impl Into<Operand>) {
        let from = from.into();
        if from != to.into() {
            self.emit(Op::Convert(Mov), &[to], &[from]);
        }
    }

    /// `to <= op a, b;`
    pub fn set(
        &mut self,
        to: VarId,
        op: impl Into<Op>,
        a: impl Into<Operand>,
        b: impl Into<Operand>,
    ) {
        self.emit(op, &[to], &[a.into(), b.into()]);
    }

    /// Computes into a new temporary.
    pub fn value(&mut self, ty: Type, op: impl Into<Op>, ins: &[Operand]) -> VarId {
        let to = self.temp(ty);
        self.emit(op, &[to], ins);
        to
    }

    /// [`Self::value`] for two inputs.
    pub fn binary(
        &mut self,
        ty: Type,
        op: impl Into<Op>,
        a: impl Into<Operand>,
        b: impl Into<Operand>,
    ) -> VarId {
        self.value(ty, op, &[a.into(), b.into()])
    }

    /// The operand itself if it is a variable of this type, or else a copy that is.
    pub fn cast(&mut self, operand: impl Into<Operand>, ty: Type) -> VarId {
        let operand = operand.into();
        match operand {
            Operand::Var(var) if self.ty(var) == ty => var,
            _ => self.value(ty, Op::Convert(Mov), &[operand]),
        }
    }

    /// Calls a procedure and returns temporaries that hold its results.
    pub fn call(&mut self, callee: ProcId, ins: &[Operand]) -> Vec<VarId> {
        let types: Vec<Type> = self
            .program
            .params(callee, Role::Out)
            .map(|out| self.ty(out))
            .collect();
        let outs: Vec<VarId> = types.into_iter().map(|ty| self.temp(ty)).collect();
        self.emit(Op::Call(callee), &outs, ins);
        outs
    }

    pub fn label(&mut self) -> LabelId {
        let number = self.program.labels.len() + 1;
        self.program.add_label(format_compact!("S_{number}"))
    }

    pub fn place(&mut self, label: LabelId) {
        self.emit(Op::Label(label), &[], &[]);
    }

    pub fn jump(&mut self, label: LabelId) {
        if self.body.last().is_none_or(|last| last.op.continues()) {
            self.emit(Op::Jump(label), &[], &[]);
        }
    }

    /// Jumps if the relation holds, and otherwise goes on.
    pub fn branch(
        &mut self,
        target: LabelId,
        a: impl Into<Operand>,
        relation: Relation,
        b: impl Into<Operand>,
    ) {
        let next = (!self.macros).then(|| self.label());
        self.emit(
            Op::Branch(relation, target, next),
            &[],
            &[a.into(), b.into()],
        );
        if let Some(next) = next {
            self.place(next);
        }
    }

    /// Runs `then` if the relation holds.
    pub fn when(
        &mut self,
        a: impl Into<Operand>,
        relation: Relation,
        b: impl Into<Operand>,
        then: impl FnOnce(&mut Self),
    ) {
        let (yes, after) = (self.label(), self.label());
        self.emit(
            Op::Branch(relation, yes, Some(after)),
            &[],
            &[a.into(), b.into()],
        );
        self.place(yes);
        then(self);
        self.place(after);
    }

    /// Runs `arm` with true if the relation holds, and with false if not.
    pub fn either(
        &mut self,
        a: impl Into<Operand>,
        relation: Relation,
        b: impl Into<Operand>,
        mut arm: impl FnMut(&mut Self, bool),
    ) {
        let after = self.label();
        self.when(a, relation, b, |this| {
            arm(this, true);
            this.jump(after);
        });
        arm(self, false);
        self.place(after);
    }

    /// Runs `body` with a counter going from 0 to below `count`, which is at least 1.
    pub fn repeat(&mut self, count: u32, body: impl FnOnce(&mut Self, VarId)) {
        let counter = self.value(Type::S64, Op::Convert(Ldc), &[0.into()]);
        let again = self.label();
        self.place(again);
        body(self, counter);
        self.set(counter, Op::Arithmetic(Add), counter, 1);
        self.branch(again, counter, Relation::Lt, i64::from(count));
    }

    /// Writes a `divrem` as two instructions. The quotient may overwrite an operand, so the
    /// remainder is taken first.
    pub fn split_divrem(&mut self, instr: &Instr) {
        let remainder = self.value(self.ty(instr.outs[1]), Op::Arithmetic(Rem), &instr.ins);
        self.emit(Op::Arithmetic(Div), &instr.outs[..1], &instr.ins);
        self.mov(instr.outs[1], remainder);
    }

    pub fn trap(&mut self, kind: TrapKind) {
        self.emit(Op::Trap(kind), &[], &[]);
    }

    pub fn trap_if(
        &mut self,
        a: impl Into<Operand>,
        relation: Relation,
        b: impl Into<Operand>,
        kind: TrapKind,
    ) {
        self.when(a, relation, b, |this| this.trap(kind));
    }

    /// Traps unless `low <= value < end`.
    pub fn require_within(
        &mut self,
        value: &Operand,
        low: i64,
        end: impl Into<Operand>,
        kind: TrapKind,
    ) {
        let end = end.into();
        if let (Some(value), Some(end)) = (value.int(), end.int()) {
            if !(low..end).contains(&value) {
                self.trap(kind);
            }
            return;
        }
        let may_be_below = value
            .var()
            .is_none_or(|var| low > 0 || self.ty(var).signed());
        let (outside, inside) = (self.label(), self.label());
        if may_be_below {
            self.branch(outside, value.clone(), Relation::Lt, low);
        }
        self.emit(
            Op::Branch(Relation::Ge, outside, Some(inside)),
            &[],
            &[value.clone(), end],
        );
        self.place(outside);
        self.trap(kind);
        self.place(inside);
    }
}

/// A type that holds a whole constant: a machine word if one does.
fn type_for(constant: &Operand) -> Type {
    if constant.fits(Type::S64) {
        Type::S64
    } else if constant.fits(Type::U64) {
        Type::U64
    } else {
        Type::holding(
            &constant
                .whole()
                .expect("only whole numbers are too large for an integer type"),
        )
    }
}
