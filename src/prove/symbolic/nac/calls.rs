//! Frames and calls, and the root's arguments.

use super::super::context::{Context, trap};
use super::super::{Halt, Next, routines};
use super::compute::{Typed, convert};
use super::console::{print_lines, read};
use super::{Array, Frame, Interpreter, State};
use crate::TrapKind;
use crate::base::limits;
use crate::nac::ast::*;
use crate::prove::term::{Term, Terms};

/// What a parameter is given.
enum Argument {
    Scalar(Term),
    Array(Array),
}

impl Interpreter<'_> {
    /// Reads the root's arguments, and calls it. Its arrays lie between the globals and its frame.
    pub(super) fn call_root(&self, state: &mut State, cx: &mut Context) -> Result<Next, Halt> {
        let mut arguments = Vec::new();
        let mut next = self.globals_end;
        state.cells.clear_from(next);
        for &param in &self.program.procs[self.root].params {
            let var = &self.program.vars[param];
            if var.is_array() {
                let array = Array {
                    first: next,
                    length: var.length().into(),
                };
                next += array.length;
                if var.role == Role::In {
                    for cell in array.first..next {
                        state
                            .cells
                            .set(cell, read(var.ty, self.program.notation, cx)?);
                    }
                }
                arguments.push((param, Argument::Array(array)));
            } else if var.role == Role::In {
                arguments.push((
                    param,
                    Argument::Scalar(read(var.ty, self.program.notation, cx)?),
                ));
            }
        }
        self.enter(
            state,
            Frame {
                procedure: self.root,
                base: next,
                call: None,
            },
            arguments,
            cx,
        )
    }

    pub(super) fn call(
        &self,
        state: &mut State,
        at: usize,
        instr: &Instr,
        callee: ProcId,
        cx: &mut Context,
    ) -> Result<Next, Halt> {
        let program = self.program;
        let mut arguments = Vec::new();
        for (place, param) in program.params(callee, Role::In).enumerate() {
            let argument = match instr.ins[place].var() {
                Some(var) if program.vars[var].is_array() => self.pass_array(state, var, param)?,
                _ => Argument::Scalar(convert(
                    self.input(state, instr, place, cx.terms()),
                    program.vars[param].ty,
                    cx,
                )?),
            };
            arguments.push((param, argument));
        }
        for (param, &out) in program.params(callee, Role::Out).zip(&instr.outs) {
            if program.vars[param].is_array() {
                arguments.push((param, self.pass_array(state, out, param)?));
            }
        }
        let caller = state.frame();
        let base = caller.base + self.frame_sizes[caller.procedure];
        self.enter(
            state,
            Frame {
                procedure: callee,
                base,
                call: Some(at),
            },
            arguments,
            cx,
        )
    }

    /// Calls a linked routine, of which only its operation is known.
    pub(super) fn call_routine(
        &self,
        state: &mut State,
        instr: &Instr,
        callee: ProcId,
        cx: &mut Context,
    ) -> Result<(), Halt> {
        let program = self.program;
        let mut arguments = Vec::new();
        for (place, param) in program.params(callee, Role::In).enumerate() {
            let value = self.input(state, instr, place, cx.terms());
            arguments.push(convert(value, program.vars[param].ty, cx)?);
        }
        let mut raw = routines::perform(self.routines[&callee.index()], &arguments, cx)?;
        if let Some(param) = program.params(callee, Role::Out).next() {
            let ty = program.vars[param].ty;
            if !ty.is_float() {
                raw = cx.terms().wrap(ty.signed(), ty.bits(), raw);
            }
            let out = instr.outs[0];
            let result = convert((raw, ty), program.vars[out].ty, cx)?;
            self.set(state, out, result);
        }
        Ok(())
    }

    fn pass_array(&self, state: &State, var: VarId, param: VarId) -> Result<Argument, Halt> {
        let array = self.array(state, var);
        match self.program.vars[param].shape {
            Shape::Array(length) if array.length != i64::from(length) => {
                Err(trap(TrapKind::OutOfBounds))
            }
            _ => Ok(Argument::Array(array)),
        }
    }

    fn enter(
        &self,
        state: &mut State,
        frame: Frame,
        arguments: Vec<(VarId, Argument)>,
        cx: &mut Context,
    ) -> Result<Next, Halt> {
        state.frames.push(frame);
        self.check_memory(state, cx)?;
        for var in self.program.procs[frame.procedure].variables() {
            cx.session.spend(1 + self.program.vars[var].init.len())?;
            self.initialize(state, var, cx.terms());
        }
        for (param, argument) in arguments {
            let address = self.address(state, param);
            match argument {
                Argument::Scalar(value) => state.cells.set(address, value),
                Argument::Array(Array { first, length }) => {
                    state.cells.set(address, first.into());
                    state.cells.set(address + 1, length.into());
                }
            }
        }
        Ok(Next::Call(self.entries[frame.procedure]))
    }

    /// Ends in a limit no later than the real interpreter, which runs out of room for the calls' variables.
    fn check_memory(&self, state: &State, cx: &mut Context) -> Result<(), Halt> {
        cx.session.spend(state.frames.len() / 16)?;
        let in_frames: u64 = state
            .frames
            .iter()
            .map(|frame| self.frame_words[frame.procedure])
            .sum();
        if self.global_words + in_frames > limits::NAC_CELLS {
            return Err(trap(TrapKind::Limit));
        }
        Ok(())
    }

    pub(super) fn initialize(&self, state: &mut State, id: VarId, terms: &mut Terms) {
        let var = &self.program.vars[id];
        for (cell, value) in (self.address(state, id)..).zip(&var.init) {
            state
                .cells
                .set(cell, terms.constant(value.value(var.ty).raw()));
        }
    }

    /// Returns from a procedure. The root's results are printed, and any others go to the caller.
    pub(super) fn leave(&self, state: &mut State, cx: &mut Context) -> Result<Next, Halt> {
        let frame = state.frame();
        let results = self.program.params(frame.procedure, Role::Out);
        let Some(call) = frame.call else {
            if !self.program.stream {
                let mut values = Vec::new();
                for param in results {
                    let length = self.program.vars[param].length() as usize;
                    cx.session.hold(length * size_of::<Typed>())?;
                    values.extend(self.elements(state, param));
                }
                print_lines(&values, self.program.notation, cx)?;
            }
            state.frames.pop();
            return Ok(Next::Return(self.after_root()));
        };
        let mut written = Vec::new();
        for (param, &out) in results.zip(&self.instr(call).outs) {
            if !self.program.vars[param].is_array() {
                written.push((
                    out,
                    convert(self.get(state, param), self.program.vars[out].ty, cx)?,
                ));
            }
        }
        if state.frames.len() == 2 {
            self.stream(&written, cx)?;
        }
        state.frames.pop();
        state.cells.clear_from(frame.base);
        for (out, value) in written {
            self.set(state, out, value);
        }
        Ok(Next::Return(call + 1))
    }

    fn elements(&self, state: &State, var: VarId) -> Vec<Typed> {
        if !self.program.vars[var].is_array() {
            return vec![self.get(state, var)];
        }
        let Array { first, length } = self.array(state, var);
        (first..first + length)
            .map(|cell| (state.cells.get(cell), self.program.vars[var].ty))
            .collect()
    }

    /// With `--stream`, prints what the outermost call of the root is about to write to its results.
    pub(super) fn stream(&self, written: &[(VarId, Term)], cx: &mut Context) -> Result<(), Halt> {
        let mut values = Vec::new();
        for &(var, value) in written {
            if self.program.stream && self.program.vars[var].role == Role::Out {
                // An instruction may name one variable twice. Both lines then show its last value.
                let last = written
                    .iter()
                    .rfind(|(other, _)| *other == var)
                    .map_or(value, |&(_, last)| last);
                values.push((last, self.program.vars[var].ty));
            }
        }
        print_lines(&values, self.program.notation, cx)
    }

    /// Whether stores to an array are printed: with `--stream`, those to the root's own results.
    pub(super) fn is_streamed(&self, array: Array) -> bool {
        let mut first = self.globals_end;
        for var in self.program.procs[self.root]
            .params
            .iter()
            .map(|&param| &self.program.vars[param])
        {
            if var.is_array() && first == array.first {
                return self.program.stream && var.role == Role::Out;
            }
            first += if var.is_array() {
                i64::from(var.length())
            } else {
                0
            };
        }
        false
    }
}
