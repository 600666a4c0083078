//! Shows the state of a run.

use super::execute::{Code, NO_SLOT, Op, Slot, Stacks};
use super::slots::Slots;
use crate::machine::view::{Identity, Operand, Phase, Step, View, Written, stack_text};
use crate::machine::{Machine, Stop};
use crate::source::Span;
use crate::tac::ast::{self, NameId};

pub struct Snapshot<'a> {
    pub code: &'a Code<'a>,
    pub slots: &'a Slots,
    pub stacks: &'a Stacks,
    /// Where the step put its result, which may be a scratch slot on the way to memory.
    pub result: Slot,
}

impl Snapshot<'_> {
    pub fn report(&self, phase: Phase, machine: &mut Machine) -> Result<(), Stop> {
        let frames = &self.stacks.frames;
        let step = Step {
            phase,
            span: self.instr().span,
            operation: self.instr().op.keyword(),
            procedure: frames
                .last()
                .map_or("main", |frame| self.code.callee(frame)),
            depth: frames.len(),
        };
        machine.report(&step, self)
    }

    fn instr(&self) -> &ast::Instr {
        self.code.instr(self.stacks.next)
    }

    fn find(&self, name: &str) -> Option<NameId> {
        self.code.program.names.position(|own| own.text == name)
    }
}

impl View for Snapshot<'_> {
    fn names(&self) -> Vec<String> {
        self.code
            .program
            .names
            .iter()
            .map(|name| name.text.to_string())
            .collect()
    }

    fn identity(&self, name: &str) -> Option<Identity> {
        Some(Identity {
            declaration: self.find(name)?.index(),
            depth: 0,
            address: None,
        })
    }

    fn length(&self, name: &str) -> Option<usize> {
        Some(self.code.program.names[self.find(name)?].length? as usize)
    }

    fn value(&self, name: &str, index: Option<usize>) -> Option<String> {
        let first = self.code.first_slots[self.find(name)?] as usize;
        Some(self.code.show(&self.slots.get(first + index.unwrap_or(0))))
    }

    fn calls(&self) -> Vec<(String, Span)> {
        self.code.calls(self.stacks).collect()
    }

    fn stack(&self) -> Option<String> {
        let params = &self.stacks.params;
        let has_popped = self.instr().op.removed_params() > 0;
        let text = || stack_text("params", params.len(), |at| self.code.show(&params.get(at)));
        (has_popped || params.len() > 0).then(text)
    }

    /// Only names and whole numbers.
    fn operands(&self, phase: Phase) -> Vec<Operand> {
        let shown = |operand: &ast::Operand| match operand {
            ast::Operand::Literal(ast::Literal::Int(value)) => {
                Some(Operand::new(value.to_string(), None))
            }
            _ => {
                let name = &self.code.program.names[operand.name()?].text;
                Some(Operand::new(
                    self.value(name, None)?,
                    Some(name.to_string()),
                ))
            }
        };
        match phase {
            Phase::Before => self.instr().op.operands().filter_map(shown).collect(),
            _ => Vec::new(),
        }
    }

    fn written(&self) -> Vec<Written> {
        let slot = match self.instr().op.destination() {
            _ if self.result == NO_SLOT => return Vec::new(),
            Some(ast::Place::Name(_)) => self.result,
            // The store is the operation just before the report.
            _ => match self.code.ops[self.stacks.next - 2] {
                Op::Store(_, array, index) => array.first + self.slots.words[index as usize] as u32,
                _ => self.stacks.last_stored,
            },
        };
        let (id, index) = self.code.owner(slot);
        let name = &self.code.program.names[id];
        vec![Written {
            name: name.text.to_string(),
            index: name.length.map(|_| index as usize),
        }]
    }

    /// A branch is reported just before its operation.
    fn is_taken(&self) -> Option<bool> {
        let (&ast::Op::Branch { when, test, .. }, &Op::Branch { a, b, .. }) =
            (&self.instr().op, self.code.ops.get(self.stacks.next)?)
        else {
            return None;
        };
        let [a, b] = [a, b].map(|slot| self.code.get(self.slots, slot).ok());
        Some(a?.test(test, &*b?).ok()? == when)
    }
}
