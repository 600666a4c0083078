//! Selects NAS instructions for NAC that the narrowing passes have left with nothing but `s64`.
//!
//! The root runs at the top level, so its variables are `sb` cells like the globals. A procedure
//! returns its first result on the stack and any others in global cells.
//!
//! ```text
//! _s32 <= sub n, 1;     =>     push sb[1]; push 1; sub; call L005; pop sb[1]
//! n <= mov _s32;
//! ```

mod emit;
mod instructions;
mod wraps;

use compact_str::format_compact;

use rustc_hash::FxHashSet;

use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::flow::Calls;
use crate::nac::ast::{self as nac, Operand, ProcId, Role, Type, VarId};
use crate::nas::ast::*;
use crate::passes::toolkit::Placement;
use crate::passes::toolkit::parallel::for_each_procedure;
use crate::source::{Diagnostic, Span};

/// Room for the usual case, since copying a growing list would take a third of the pass.
const INSTRUCTIONS_PER_STATEMENT: usize = 6;

pub fn run(
    source: &nac::Program,
    dialect: Dialect,
    placement: Placement,
) -> Result<Program, Diagnostic> {
    let root = source.required_root()?;
    let mut selector = Selector {
        source,
        out: Program {
            dialect,
            is_lowered: true,
            ..Program::default()
        },
        placement,
        wraps: Vec::new(),
        places: table(source.vars.len(), None),
        read_first: for_each_procedure(source, |id| read_first(source, id, dialect)),
        targets: vec![0; source.labels.len() + source.procs.len()],
        extra: 0,
        span: source.procs[root].span,
        starts_line: true,
    };
    selector
        .out
        .code
        .reserve(INSTRUCTIONS_PER_STATEMENT * source.instrs().count());
    selector.start_program(root)?;
    selector.body(root);
    selector.emit(Op::End(None));
    let is_reached = source.call_graph().reachable([root]);
    let mut others: Vec<ProcId> = source.proc_ids().collect();
    others.retain(|&id| id != root && is_reached[id]);
    others.sort_by_key(|&id| source.procs[id].is_support());
    for id in others {
        selector.procedure(id);
    }
    selector.write_wrap_routines();
    selector.out.relabel(&selector.targets);
    selector.out.drop_unreachable();
    Ok(selector.out)
}

/// The variables of a procedure that it may read while their cells are still stale.
fn read_first(source: &nac::Program, id: ProcId, dialect: Dialect) -> FxHashSet<VarId> {
    // The root's variables are globals, which start as zero. The 2011 dialect pushes every local.
    if source.root == Some(id) || dialect == Dialect::Nas {
        return FxHashSet::default();
    }
    let procedure = &source.procs[id];
    let graph = procedure.graph(Calls::EndBlocks);
    let liveness = source.liveness(id, &graph, |var| source.vars[var].role != Role::Global);
    procedure
        .variables()
        .filter(|&var| liveness.is_live_at_entry(var))
        .collect()
}

struct Selector<'p> {
    source: &'p nac::Program,
    out: Program,
    placement: Placement,
    /// The types that a routine wraps to, with its label.
    wraps: Vec<(Type, LabelId)>,
    /// The cell of each scalar, and the first cell of each array.
    places: IndexVec<VarId, Option<Place>>,
    read_first: IndexVec<ProcId, FxHashSet<VarId>>,
    /// Where each of NAC's labels, then each procedure and then each wrap has been put.
    targets: Vec<usize>,
    /// The first of the cells for further results.
    extra: i64,
    span: Span,
    starts_line: bool,
}

impl Selector<'_> {
    /// Lays out the globals, makes room for them, and gives them their first values.
    fn start_program(&mut self, root: ProcId) -> Result<(), Diagnostic> {
        let source = self.source;
        let mut globals: Vec<VarId> = source.procs[root]
            .variables()
            .chain(source.globals.iter().copied())
            .collect();
        globals.retain(|&var| !self.is_scratch(var));
        globals.sort_by_key(|&var| {
            let var = &source.vars[var];
            (var.is_array(), var.span == Span::RUNTIME)
        });
        // Cell 0 is left out, because setting `sp` passes through it.
        let mut next = 1;
        for &var in &globals {
            self.places[var] = Some(Place::Cell(Register::Sb, next));
            next += i64::from(source.vars[var].length());
        }
        self.extra = next;
        next += self.extra_cells() as i64;
        if next >= limits::CELLS as i64
            && let Some(&largest) = globals.iter().max_by_key(|&&var| source.vars[var].length())
        {
            let message = format!(
                "the program's arrays need {next} cells, and NAS has {}",
                limits::CELLS
            );
            return Err(Diagnostic::error(source.vars[largest].span, message));
        }
        self.heading(root, &globals);
        let results = (self.extra..next).map(|offset| Variable {
            base: Register::Sb,
            offset,
            name: format_compact!("_result{}", offset - self.extra + 2),
            length: None,
        });
        self.out.headings[0].variables.extend(results);
        if next > 1 {
            self.number(next);
            self.emit(Op::Pop(Place::Register(Register::Sp)));
        }
        for &var in &globals {
            self.initialize(var);
        }
        Ok(())
    }

    /// The global cells that results after the first pass through. A wrap to `u63` may borrow one.
    fn extra_cells(&self) -> usize {
        let source = self.source;
        let further_results = source
            .proc_ids()
            .map(|id| source.params(id, Role::Out).skip(1).count());
        let wraps_to_u63 = source.vars.iter().any(|var| var.ty == Type::int(false, 63));
        further_results.fold(usize::from(wraps_to_u63), usize::max)
    }

    fn initialize(&mut self, global: VarId) {
        let var = &self.source.vars[global];
        for (index, value) in (0..)
            .zip(&var.init)
            .filter(|(_, value)| value.int() != Some(0))
        {
            self.line(var.span);
            self.push(value);
            let place = if var.is_array() {
                self.element(global, &Operand::Int(index))
            } else {
                self.place(global)
            };
            self.emit(Op::Pop(place));
        }
    }

    /// Says which cell holds which variable.
    fn heading(&mut self, id: ProcId, vars: &[VarId]) {
        let variable = |&id: &VarId| {
            let Place::Cell(base, offset) = self.place(id) else {
                unreachable!("a variable's place is a cell")
            };
            let var = &self.source.vars[id];
            Variable {
                base,
                offset,
                name: var.name.clone(),
                length: var.is_array().then(|| var.length()),
            }
        };
        let procedure = &self.source.procs[id];
        self.out.headings.push(Heading {
            at: self.out.code.len(),
            name: procedure.name.clone(),
            job: procedure.job.clone(),
            variables: vars.iter().map(variable).collect(),
        });
    }

    fn procedure(&mut self, id: ProcId) {
        let source = self.source;
        let ins: Vec<VarId> = source.params(id, Role::In).collect();
        let outs: Vec<VarId> = source.params(id, Role::Out).collect();
        let mut locals = [&outs[..], &source.procs[id].locals].concat();
        locals.retain(|&var| !self.is_scratch(var));
        let first_in = self.out.dialect.first_param(ins.len() as i64);
        let first_local = if self.out.dialect == Dialect::Nas2 {
            ins.len() as i64
        } else {
            0
        };
        for (cell, &var) in (first_in..).zip(&ins).chain((first_local..).zip(&locals)) {
            self.places[var] = Some(Place::Cell(Register::Fp, cell));
        }
        self.heading(id, &[&ins[..], &locals].concat());
        let entry = self.entry(id);
        self.targets[entry.index()] = self.out.code.len();
        self.prologue(id, ins.len(), &locals);
        self.body(id);
        for (cell, &out) in (self.extra..).zip(outs.iter().skip(1)) {
            self.push(&out.into());
            self.emit(Op::Pop(Place::Cell(Register::Sb, cell)));
            self.line(source.procs[id].end);
        }
        match outs.first() {
            Some(&result) => self.push(&result.into()),
            None => self.number(0),
        }
        self.emit(Op::Return);
    }

    /// Makes room for the locals, and gives them their first values.
    fn prologue(&mut self, id: ProcId, params: usize, locals: &[VarId]) {
        let source = self.source;
        if self.out.dialect == Dialect::Nas {
            for &var in locals {
                self.push_first_value(var);
            }
            return;
        }
        self.line(source.procs[id].span);
        self.emit(Op::Var {
            params: params as u32,
            locals: locals.len() as u32,
        });
        // `var` leaves stale values in the new cells, so those that are read first must be set.
        for &var in locals {
            if self.read_first[id].contains(&var) {
                self.push_first_value(var);
                self.pop(var);
            }
        }
    }

    fn push_first_value(&mut self, local: VarId) {
        let var = &self.source.vars[local];
        self.line(var.span);
        match var.init.first() {
            Some(value) => self.push(value),
            None => self.number(0),
        }
    }

    fn body(&mut self, id: ProcId) {
        let procedure = &self.source.procs[id];
        for (at, instr) in procedure.body.iter().enumerate() {
            // The value of a scratch is still on the stack, so the line goes on.
            if !instr.inputs().any(|var| self.is_scratch(var)) {
                self.line(instr.span);
            }
            self.instruction(instr, |target| procedure.falls_into(at, target));
        }
        self.line(procedure.end);
    }

    /// The label of a procedure. These come after the labels of NAC, which keep their numbers.
    fn entry(&self, procedure: ProcId) -> LabelId {
        LabelId::new(self.source.labels.len() + procedure.index())
    }
}
