//! The state of the lowering, and how it makes names, labels and instructions.

use compact_str::{CompactString, format_compact};

use crate::base::ids::{IndexVec, table};
use crate::base::relation::Relation;
use crate::flow::CallGraph;
use crate::navi::ast::{self as navi, BlockId, SymbolId};
use crate::source::{Namer, Span};
use crate::tac::ast::*;
use crate::tac::{is_keyword, without_leading_zeros};

/// The interpreter that the TAC is meant for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RunsOn {
    Irx,
    /// The TAC must also steer clear of TACi's faults, which makes it longer.
    Taci,
}

pub struct Lowering<'p> {
    pub source: &'p navi::Program,
    pub runs_on: RunsOn,
    pub graph: CallGraph<BlockId>,
    pub out: Program,
    /// The TAC name of each variable.
    pub variables: IndexVec<SymbolId, NameId>,
    pub procedures: IndexVec<BlockId, Procedure>,
    pub value_stack: Option<Stack>,
    pub save_area: Option<SaveArea>,
    /// The pointer through which TACi stores to a stack.
    pub pointer: Option<NameId>,
    /// The block that is being lowered, and the source that new instructions stand for.
    pub block: BlockId,
    pub span: Span,

    names: Namer,
    labels: Namer,
    labels_made: usize,
    temps: Vec<NameId>,
}

#[derive(Clone, Default)]
pub struct Procedure {
    pub entry: LabelId,
    /// Its variables, and then its `stack_base` if it has one.
    pub owned: Vec<NameId>,
    /// The height of the value stack when the call began, if it uses that stack.
    pub stack_base: Option<NameId>,
    pub saving: Saving,
}

/// Where the variables of an earlier call wait while a procedure runs again.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Saving {
    #[default]
    Unneeded,
    InParameters,
    InArray,
}

/// An array, and the name that holds its height.
#[derive(Clone, Copy)]
pub struct Stack {
    pub array: NameId,
    pub top: NameId,
}

#[derive(Clone, Copy)]
pub struct SaveArea {
    pub stack: Stack,
    /// Where a call goes when the stack is full.
    pub overflow: LabelId,
}

impl<'p> Lowering<'p> {
    pub fn new(source: &'p navi::Program, runs_on: RunsOn) -> Self {
        let is_taken_label = |name: &str| is_keyword(name) || Library::named(name).is_some();
        // Room for the usual case, since copying a growing list is slow.
        let code = Vec::with_capacity(3 * source.stmts.len());
        Self {
            source,
            runs_on,
            graph: source.call_graph(),
            out: Program {
                code,
                ..Program::default()
            },
            variables: table(source.symbols.len(), NameId::default()),
            procedures: table(source.blocks.len(), Procedure::default()),
            value_stack: None,
            save_area: None,
            pointer: None,
            block: source.main(),
            span: Span::NONE,

            names: Namer::new(is_keyword),
            labels: Namer::new(is_taken_label),
            labels_made: 0,
            temps: Vec::new(),
        }
    }

    pub fn variable(&self, symbol: SymbolId) -> NameId {
        self.variables[symbol]
    }

    /// The temporary with this number, counted from 0.
    pub fn temp(&mut self, number: usize) -> NameId {
        while self.temps.len() <= number {
            let name = self.name(&format!("t{}", self.temps.len() + 1));
            self.temps.push(name);
        }
        self.temps[number]
    }

    /// How many temporaries an operand holds: one or none. They are the last names to be made.
    pub fn temps_in(&self, operand: &Operand) -> usize {
        match (operand.name(), self.temps.first()) {
            (Some(name), Some(&first_temp)) if name >= first_temp => 1,
            _ => 0,
        }
    }

    pub fn name(&mut self, wanted: &str) -> NameId {
        let text = self.names.claim(&self.spelt(wanted));
        self.out.names.push(Name {
            text,
            span: self.span,
            length: None,
        })
    }

    pub fn label(&mut self, wanted: &str) -> LabelId {
        let text = self.labels.claim(&self.spelt(wanted));
        self.out.labels.push(Label { text, at: 0 })
    }

    fn spelt(&self, word: &str) -> CompactString {
        match self.runs_on {
            RunsOn::Irx => word.into(),
            RunsOn::Taci => without_leading_zeros(word).into(),
        }
    }

    pub fn fresh_label(&mut self) -> LabelId {
        self.labels_made += 1;
        self.label(&format_compact!("L{}", self.labels_made))
    }

    pub fn place(&mut self, label: LabelId) {
        self.out.labels[label].at = self.out.code.len();
        self.emit(Op::Label(label));
    }

    pub fn copy(&mut self, to: NameId, value: impl Into<Operand>) {
        self.emit(Op::Copy(Place::Name(to), value.into()));
    }

    pub fn compute(
        &mut self,
        to: NameId,
        left: impl Into<Operand>,
        operator: Operator,
        right: impl Into<Operand>,
    ) {
        self.emit(Op::Binary(
            Place::Name(to),
            left.into(),
            operator,
            right.into(),
        ));
    }

    pub fn jump_if(
        &mut self,
        left: impl Into<Operand>,
        relation: Relation,
        right: impl Into<Operand>,
        target: LabelId,
    ) {
        self.emit(Op::Branch {
            when: true,
            left: left.into(),
            test: Test::Compare(relation),
            right: right.into(),
            target,
        });
    }

    /// Puts a comment above the next instruction.
    pub fn explain(&mut self, reason: &'static str) {
        self.out.reasons.push((self.out.code.len(), reason));
    }

    pub fn emit(&mut self, op: Op) {
        self.out.code.push(Instr {
            op,
            span: self.span,
        });
    }
}
