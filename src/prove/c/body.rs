//! The NAC for one function, as it is being written: its instructions, temporaries and scopes.

use lang_c::ast::Statement;
use lang_c::span::Node;
use rustc_hash::FxHashMap;

use super::declarations::{Parameter, Signature};
use super::effects::Effects;
use super::types::Value;
use super::unset::{self, Lifetime};
use super::{Read, UNKNOWN, Unit, text};
use crate::nac::ast::*;
use crate::prove::Obstacle;
use crate::source::Span;

pub struct Body<'u, 'c> {
    pub(super) unit: &'u mut Unit<'c>,
    pub signature: Signature,
    pub code: Vec<Instr>,
    pub effects: Effects,
    /// Where `continue` and `break` go, for each loop that is open.
    pub loops: Vec<(LabelId, LabelId)>,
    /// Where `return` goes, once one has been met.
    end: Option<LabelId>,
    labels: FxHashMap<&'c str, LabelId>,
    scopes: Vec<Vec<Lifetime>>,
    closed: Vec<Lifetime>,
    /// Those from `busy` on are not in use in the present statement.
    temporaries: Vec<VarId>,
    busy: usize,
    span: Span,
}

impl<'u, 'c> Body<'u, 'c> {
    pub(super) fn new(unit: &'u mut Unit<'c>, signature: Signature, span: Span) -> Self {
        Self {
            unit,
            signature,
            code: Vec::new(),
            effects: Effects::NONE,
            loops: Vec::new(),
            end: None,
            labels: FxHashMap::default(),
            scopes: Vec::new(),
            closed: Vec::new(),
            temporaries: Vec::new(),
            busy: 0,
            span,
        }
    }

    /// Gives the procedure its body, and says what a call of it may do.
    pub fn read(mut self, statement: &'c Node<Statement>) -> Read<Effects> {
        let understood = self
            .statement(statement)
            .and_then(|()| self.pointers_set_last());
        let mut results = match understood {
            Err(UNKNOWN) => return Err(Obstacle::UnknownC { line: self.line() }),
            understood => understood?,
        };
        results.extend(self.signature.result);
        if let Some(end) = self.end {
            self.place(end);
        }
        let is_placed = |label| self.code.iter().any(|instr| instr.op == Op::Label(label));
        if !self.labels.values().copied().all(is_placed) {
            return Err(UNKNOWN);
        }
        for &var in &results {
            let instrs = 0..self.code.len() + 1;
            self.closed.push(Lifetime { var, instrs });
        }
        unset::check(&self.code, &self.closed, &results)?;
        self.unit.meaning.program.procs[self.signature.id].body = self.code;
        Ok(self.effects)
    }

    /// NAC hands results over at the return, in order. C's pointers do the same if they are written
    /// through only by the last statements, in that order, and from locals.
    fn pointers_set_last(&self) -> Read<Vec<VarId>> {
        let mut pointers = Vec::new();
        for &param in &self.signature.params {
            if let Parameter::Out(var) = param {
                pointers.push(var);
            }
        }
        let sets_one = |instr: &Instr| instr.outs.iter().any(|out| pointers.contains(out));
        let Some(first) = self.code.iter().position(sets_one) else {
            return Ok(pointers);
        };
        let last = &self.code[first..];
        let is_global = |var: VarId| self.var(var).role == Role::Global;
        let is_plain = |(instr, &pointer): (&Instr, &VarId)| {
            instr.outs[..] == [pointer] && !instr.inputs().any(is_global)
        };
        if self.end.is_some()
            || last.len() != pointers.len()
            || !last.iter().zip(&pointers).all(is_plain)
        {
            return Err(UNKNOWN);
        }
        Ok(pointers)
    }

    pub fn var(&self, var: VarId) -> &Var {
        &self.unit.meaning.program.vars[var]
    }

    /// Begins a statement, or the condition of one.
    pub fn start(&mut self, span: lang_c::span::Span) {
        self.span = text::span(span);
        self.busy = 0;
    }

    fn line(&self) -> u32 {
        self.unit.source.line_of(self.span.start) as u32 + 1
    }

    pub fn emit(&mut self, op: impl Into<Op>, outs: &[VarId], ins: &[Operand]) {
        self.code.push(Instr::new(op.into(), outs, ins, self.span));
    }

    /// A temporary that holds the result of an instruction.
    pub fn compute(&mut self, ty: Type, op: impl Into<Op>, ins: &[Operand]) -> Value {
        let result = self.temporary(ty);
        self.emit(op, &[result], ins);
        Value {
            operand: result.into(),
            ty,
        }
    }

    pub fn temporary(&mut self, ty: Type) -> VarId {
        let free =
            (self.busy..self.temporaries.len()).find(|&at| self.var(self.temporaries[at]).ty == ty);
        let place = free.unwrap_or(self.temporaries.len());
        if free.is_none() {
            let var = Var::new("_t", ty, Shape::Scalar, Role::Local, Span::NONE);
            let var = self.unit.meaning.program.add_to(self.signature.id, var);
            self.temporaries.push(var);
        }
        self.temporaries.swap(self.busy, place);
        self.busy += 1;
        self.temporaries[self.busy - 1]
    }

    /// A constant of NAC takes the type of a variable beside it. In a variable, it keeps its own.
    pub fn in_variable(&mut self, value: Value) -> Operand {
        if value.operand.is_constant() {
            return self.compute(value.ty, Ldc, &[value.operand]).operand;
        }
        value.operand
    }

    /// The behaviour is undefined unless a value lies between two ends, or is an index of an array.
    pub fn require_defined(&mut self, value: Value, within: &[Operand]) {
        let mut ins = vec![self.in_variable(value)];
        ins.extend_from_slice(within);
        self.emit(Op::Unknown(self.line()), &[], &ins);
    }

    pub fn new_label(&mut self) -> LabelId {
        self.unit.meaning.program.add_label("L")
    }

    pub fn named_label(&mut self, name: &'c str) -> LabelId {
        let program = &mut self.unit.meaning.program;
        *self
            .labels
            .entry(name)
            .or_insert_with(|| program.add_label(name))
    }

    pub fn place(&mut self, label: LabelId) {
        self.emit(Op::Label(label), &[], &[]);
    }

    pub fn jump(&mut self, label: LabelId) {
        self.emit(Op::Jump(label), &[], &[]);
    }

    pub fn jump_to_end(&mut self) {
        let program = &mut self.unit.meaning.program;
        let end = *self.end.get_or_insert_with(|| program.add_label("end"));
        self.jump(end);
    }

    pub fn open_scope(&mut self) {
        self.scopes.push(Vec::new());
    }

    pub fn close_scope(&mut self) {
        for mut lifetime in self.scopes.pop().expect("a scope is open") {
            lifetime.instrs.end = self.code.len();
            let var = self.var(lifetime.var);
            if var.role == Role::Local && !var.is_array() {
                self.closed.push(lifetime);
            }
        }
    }

    /// Adds a variable to the present scope.
    pub fn declare(&mut self, var: Var) -> VarId {
        let var = self.add(var);
        let instrs = self.code.len()..self.code.len();
        let scope = self.scopes.last_mut().expect("a declaration is in a block");
        scope.push(Lifetime { var, instrs });
        var
    }

    fn add(&mut self, var: Var) -> VarId {
        let program = &mut self.unit.meaning.program;
        if var.role != Role::Global {
            return program.add_to(self.signature.id, var);
        }
        let global = program.add_var(var);
        program.globals.push(global);
        global
    }

    /// The variable that a name means here.
    pub fn find(&mut self, name: &'c str) -> Read<VarId> {
        let locals = self.scopes.iter().flatten().map(|lifetime| lifetime.var);
        let params = self
            .signature
            .params
            .iter()
            .filter_map(|param| match *param {
                Parameter::In(var) | Parameter::Out(var) => Some(var),
                Parameter::Room => None,
            });
        if let Some(var) = params
            .chain(locals)
            .rfind(|&var| self.var(var).name == name)
        {
            return Ok(var);
        }
        if let Some(&global) = self.unit.globals.get(name) {
            return Ok(global);
        }
        let declared = *self.unit.declared.get(name).ok_or(UNKNOWN)?;
        let global = self.initialized(declared, Role::Global)?;
        let global = self.add(global);
        self.unit.globals.insert(name, global);
        Ok(global)
    }
}
