//! Procedures, their variables, and calls.
//!
//! TAC has only globals. NA'VI/PL has no procedure values, so a name always means its newest
//! activation and one global per variable is enough. A procedure that can recur gets the old values
//! of its variables as parameters, and puts them back before it returns.
//!
//! In TACi, a `_read` leaves a value on top of those parameters. So for TACi, the caller of a
//! recursive procedure that may read keeps the old values in an array instead.

use super::emit::{Lowering, RunsOn, SaveArea, Saving};
use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::base::relation::Relation;
use crate::navi::ast::{BlockId, StmtKind, SymbolId, TermKind};
use crate::tac::ast::*;

const SAVES_VARIABLES: &str =
    "TAC has only globals, so save the variables that the call will overwrite";

impl Lowering<'_> {
    pub(super) fn procedure(&mut self, id: BlockId) {
        let source = self.source;
        let block = &source.blocks[id];
        let procedure = self.procedures[id].clone();
        let is_main = id == source.main();
        self.block = id;
        self.span = if is_main {
            source.stmts[block.body()].span
        } else {
            block.span
        };
        self.place(procedure.entry);

        let mut cleared: Vec<NameId> = source
            .variables(block)
            .map(|symbol| self.variable(symbol))
            .collect();
        if is_main {
            cleared.extend(self.shared_names());
        }
        if !cleared.is_empty() {
            self.explain("a variable starts at 0, where TAC would leave it unset");
        }
        for name in cleared {
            self.span = self.out.names[name].span;
            self.copy(name, 0);
        }
        if let Some(base) = procedure.stack_base {
            self.explain("this call may pop only what it has pushed");
            self.copy(base, self.value_stack().top);
        }

        self.statement(block.body());

        self.span = block.end;
        if let Some(base) = procedure.stack_base {
            self.explain("drop what this call has left on the stack");
            self.copy(self.value_stack().top, base);
        }
        if procedure.saving == Saving::InParameters {
            self.explain("give the interrupted call its variables back");
            for (place, &name) in procedure.owned.iter().enumerate() {
                let depth = procedure.owned.len() - place;
                self.emit(Op::GetParam(Place::Name(name), depth as u32));
            }
        }
        self.emit(Op::Return(None));
    }

    pub(super) fn call(&mut self, callee: BlockId) {
        let procedure = self.procedures[callee].clone();
        let call = |count: usize| Op::Call {
            result: None,
            callee: Callee::Label(procedure.entry),
            count: count as u32,
        };
        // From outside the callee's circle, no call of it is active and there is nothing to keep.
        let may_be_active = self.graph.in_same_group(callee, self.block);
        match procedure.saving {
            Saving::InParameters => {
                self.explain(if may_be_active {
                    SAVES_VARIABLES
                } else {
                    "no call is interrupted, so there is nothing to save"
                });
                for &name in &procedure.owned {
                    self.emit(Op::Param(if may_be_active {
                        name.into()
                    } else {
                        0.into()
                    }));
                }
                self.emit(call(procedure.owned.len()));
            }
            Saving::InArray if may_be_active => {
                self.explain(SAVES_VARIABLES);
                self.save(&procedure.owned);
                self.emit(call(0));
                self.explain("take the saved variables back");
                self.restore(&procedure.owned);
            }
            Saving::InArray | Saving::Unneeded => self.emit(call(0)),
        }
    }

    fn save(&mut self, names: &[NameId]) {
        let SaveArea { stack, overflow } = self
            .save_area
            .expect("it is declared if a procedure needs it");
        let cells = self.out.names[stack.array].length.expect("it is an array") as i32;
        self.jump_if(
            stack.top,
            Relation::Gt,
            cells - names.len() as i32,
            overflow,
        );
        for &name in names {
            self.push(stack, name);
        }
    }

    fn restore(&mut self, names: &[NameId]) {
        let SaveArea { stack, .. } = self
            .save_area
            .expect("it is declared if a procedure needs it");
        for &name in names.iter().rev() {
            self.pop(stack, name);
        }
    }

    pub(super) fn overflow_routine(&mut self) {
        if let Some(SaveArea { overflow, .. }) = self.save_area {
            self.place(overflow);
            self.explain(
                "TAC cannot say that a limit is reached, but an endless recursion reaches one",
            );
            self.emit(Op::Call {
                result: None,
                callee: Callee::Label(overflow),
                count: 0,
            });
        }
    }

    /// Outer blocks choose their names first, and all of the user's names come before irx's own.
    pub(super) fn declare_procedures(&mut self) {
        let source = self.source;
        for (id, block) in source.blocks.iter_enumerated().rev() {
            self.procedures[id].entry = self.label(if block.name.is_empty() {
                "main"
            } else {
                &block.name
            });
            for symbol in source.variables(block) {
                self.span = source.symbols[symbol].span;
                let name = self.name(&source.symbols[symbol].name);
                self.variables[symbol] = name;
                self.procedures[id].owned.push(name);
            }
        }
        self.out.main = self.procedures[source.main()].entry;
    }

    /// Decides where each procedure's variables are saved, and declares the array if one needs it.
    pub(super) fn declare_save_area(&mut self) {
        let may_read = self.procedures_that_may_read();
        let mut most_saved = 0;
        for (id, procedure) in self.procedures.iter_mut_enumerated() {
            if !self.graph.recurs(id) || procedure.owned.is_empty() {
                procedure.saving = Saving::Unneeded;
            } else if self.runs_on == RunsOn::Taci && may_read[id] {
                procedure.saving = Saving::InArray;
                most_saved = most_saved.max(procedure.owned.len());
            } else {
                procedure.saving = Saving::InParameters;
            }
        }
        if most_saved > 0 {
            let cells =
                (most_saved * limits::PROMISED_DEPTH).min(limits::CELLS - limits::VALUE_STACK);
            let stack = self.declare_stack("saved", "depth", cells);
            let overflow = self.label("overflow");
            self.save_area = Some(SaveArea { stack, overflow });
        }
    }

    fn procedures_that_may_read(&self) -> IndexVec<BlockId, bool> {
        let reads = |id: BlockId| {
            let stmts = self.source.statements(&self.source.blocks[id]);
            stmts
                .iter()
                .any(|stmt| matches!(stmt.kind, StmtKind::Read(_)))
        };
        self.graph.callers_of(reads)
    }

    /// The names that a procedure other than their owner touches. Setting them at the start of
    /// `main` makes it plain to any reader of the TAC that they are never unset.
    fn shared_names(&self) -> Vec<NameId> {
        let source = self.source;
        let mut owners: IndexVec<SymbolId, BlockId> = table(source.symbols.len(), source.main());
        for (id, block) in source.blocks.iter_enumerated() {
            for symbol in block.symbols() {
                owners[symbol] = id;
            }
        }
        let mut shared: Vec<NameId> = Vec::new();
        shared.extend(self.value_stack.map(|stack| stack.top));
        shared.extend(self.save_area.map(|area| area.stack.top));
        for (id, block) in source.blocks.iter_enumerated() {
            if self.graph.group(id).len() > 1 {
                shared.extend(&self.procedures[id].owned);
            }
            for symbol in source
                .statements(block)
                .iter()
                .flat_map(|stmt| symbols_read(&stmt.kind))
            {
                let owner = owners[symbol];
                let is_variable = source.symbols[symbol].constant.is_none();
                if is_variable && owner != id && owner != source.main() {
                    shared.push(self.variable(symbol));
                }
            }
        }
        shared.sort_unstable();
        shared.dedup();
        shared
    }
}

fn symbols_read(stmt: &StmtKind) -> Vec<SymbolId> {
    let mut symbols = Vec::new();
    if let StmtKind::Write(Some(symbol)) = stmt {
        symbols.push(symbol.id);
    }
    for term in stmt.terms() {
        if let TermKind::Symbol(symbol) = term.kind {
            symbols.push(symbol);
        }
    }
    symbols
}
