//! Turns one parsed operation into an instruction, by looking up its mnemonic and its operands.
//!
//! A function that returns `None` here has logged the reason.

use super::operands::{self, Culprit};
use super::resolve::Resolver;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::nac::syntax::op::MNEMONICS;
use crate::nac::syntax::parsed::*;
use crate::source::syntax::Word;
use crate::source::{Diagnostic, Severity, count, quote};

/// What a mnemonic stands for, and how many operands it takes.
pub struct Meaning {
    pub op: Op,
    results: usize,
    inputs: usize,
}

impl Resolver<'_, '_> {
    pub fn instruction(&mut self, operation: &Operation) -> Option<Instr> {
        let meaning = self
            .meaning(operation)
            .or_else(|| self.unknown_mnemonic(operation))?;
        self.check_counts(operation, &meaning)?;
        let mut instr = Instr::new(meaning.op, &[], &[], operation.span);
        if let Op::Trap(_) = instr.op {
            instr.op = Op::Trap(self.trap_class(&operation.ins[0])?);
            return Some(instr);
        }
        // Every operand is looked up before giving up, so that each mistake is reported.
        instr
            .ins
            .extend(operation.ins.iter().filter_map(|input| self.operand(input)));
        if let Op::Jump(_) | Op::Branch(..) = instr.op {
            instr.op = self.with_targets(instr.op, &operation.outs)?;
        } else {
            for out in &operation.outs {
                instr.outs.push(self.result(out)?);
            }
        }
        if instr.ins.len() < operation.ins.len() {
            return None;
        }
        self.check_operands(operation, &instr)?;
        Some(instr)
    }

    pub fn meaning(&self, operation: &Operation) -> Option<Meaning> {
        let name = operation.mnemonic.text;
        if !operation.is_call
            && let Some(&(_, op, results, inputs)) = MNEMONICS.iter().find(|entry| entry.0 == name)
            && !(op.yields_to_procedure() && self.procs.contains_key(name))
        {
            return Some(Meaning {
                op,
                results,
                inputs,
            });
        }
        let callee = *self.procs.get(name)?;
        let results = self.program.params(callee, Role::Out).count();
        let inputs = self.program.params(callee, Role::In).count();
        Some(Meaning {
            op: Op::Call(callee),
            results,
            inputs,
        })
    }

    fn unknown_mnemonic(&mut self, operation: &Operation) -> Option<Meaning> {
        let Word { text: name, span } = operation.mnemonic;
        let what = if operation.is_call {
            "procedure"
        } else {
            "instruction or procedure"
        };
        let jumps = operation
            .outs
            .iter()
            .any(|out| self.labels.contains_key(out.word.text));
        if self.unknown == Severity::Warning && !operation.is_call && !jumps {
            self.log.warning(
                span,
                format!(
                    "there is no {what} named {}, so this cannot run",
                    quote(name)
                ),
            );
            let op = Op::Unknown(self.program.unknown.len() as u32);
            self.program.unknown.push(name.to_owned());
            return Some(Meaning {
                op,
                results: operation.outs.len(),
                inputs: operation.ins.len(),
            });
        }
        if self.find(name).is_some() && !operation.is_call {
            let error = Diagnostic::error(
                span,
                format!("expected a mnemonic, found the variable {}", quote(name)),
            );
            // `a - 1` is read as a mnemonic and a negative constant.
            let help = if operation.ins.is_empty() {
                "a value is copied with `mov`"
            } else {
                "NAC has no operators; the mnemonic comes first, as in `y <= sub a, 1;`"
            };
            self.log.add(error.help(help));
        } else if name == "or" {
            self.log.add(
                Diagnostic::error(span, "there is no instruction named `or`").suggest(Some("ior")),
            );
        } else {
            let mnemonics = if operation.is_call {
                &[]
            } else {
                &MNEMONICS[..]
            };
            let known = mnemonics
                .iter()
                .map(|entry| entry.0)
                .chain(self.procs.keys().copied());
            self.log.unknown(span, what, name, known);
        }
        None
    }

    fn check_counts(&self, operation: &Operation, meaning: &Meaning) -> Option<()> {
        let Operation { outs, ins, .. } = operation;
        match meaning.op {
            // The second label of a conditional jump can be left out, and so can what `println` prints.
            Op::Branch(..) if outs.len() == 1 => {}
            Op::Jump(_) | Op::Branch(..) => {
                self.check_count(operation, outs, meaning.results, "label")?
            }
            _ => self.check_count(operation, outs, meaning.results, "result")?,
        }
        if meaning.op == Op::Io(Println) && ins.is_empty() {
            return Some(());
        }
        self.check_count(operation, ins, meaning.inputs, "input")
    }

    fn check_count(
        &self,
        operation: &Operation,
        given: &[Argument],
        wanted: usize,
        noun: &str,
    ) -> Option<()> {
        if given.len() == wanted {
            return Some(());
        }
        let name = quote(operation.mnemonic.text);
        let span = given
            .get(wanted)
            .map_or(operation.mnemonic.span, |extra| extra.word.span);
        self.log.error(
            span,
            format!(
                "{name} takes {}, but has {}",
                count(wanted, noun),
                given.len()
            ),
        );
        None
    }

    fn check_operands(&self, operation: &Operation, instr: &Instr) -> Option<()> {
        if let Err((culprit, message)) = operands::instruction(&self.program, instr) {
            let argument = match culprit {
                Culprit::Input(place) => operation.ins[place],
                Culprit::Output(place) => operation.outs[place],
            };
            self.log.error(argument.word.span, message);
            return None;
        }
        for (place, operand) in instr.ins.iter().enumerate() {
            if operand.is_constant()
                && let Some(ty) = self.program.constant_type(instr, place)
            {
                operands::constant(operand, ty, operation.ins[place].word.span, self.log);
            }
        }
        Some(())
    }

    fn trap_class(&self, argument: &Argument) -> Option<TrapKind> {
        if argument.kind == Kind::Text
            && let Some(kind) = TrapKind::named(argument.word.text)
        {
            return Some(kind);
        }
        let classes = TrapKind::ALL
            .map(|kind| format!("\"{}\"", kind.name()))
            .join(", ");
        self.log
            .error(argument.word.span, format!("`trap` takes one of {classes}"));
        None
    }

    fn with_targets(&self, jump: Op, written: &[Argument]) -> Option<Op> {
        let labels: Vec<LabelId> = written
            .iter()
            .filter_map(|label| self.label(label))
            .collect();
        if labels.len() < written.len() {
            return None;
        }
        Some(match jump {
            Op::Branch(relation, ..) => Op::Branch(relation, labels[0], labels.get(1).copied()),
            _ => Op::Jump(labels[0]),
        })
    }

    fn result(&self, argument: &Argument) -> Option<VarId> {
        let var = self.operand(argument)?.var();
        if var.is_none() {
            self.log.error(
                argument.word.span,
                "a result must be a variable, not a constant",
            );
        }
        var
    }

    fn operand(&self, argument: &Argument) -> Option<Operand> {
        match argument.kind {
            Kind::Text => Some(argument.word.text.into()),
            Kind::Number { .. } => Some(self.constant(argument)),
            Kind::Name => self.variable(argument.word).map(Operand::Var),
        }
    }

    fn variable(&self, Word { text, span }: Word) -> Option<VarId> {
        if let Some(var) = self.find(text) {
            return Some(var);
        }
        if self.labels.contains_key(text) {
            self.log
                .error(span, format!("{} is a label, not a variable", quote(text)));
        } else if !self.has_broken_statement {
            self.log.unknown(
                span,
                "variable",
                text,
                self.locals.keys().chain(self.globals.keys()).copied(),
            );
        }
        None
    }

    fn label(&self, argument: &Argument) -> Option<LabelId> {
        let Word { text, span } = argument.word;
        if argument.kind == (Kind::Number { negative: true }) {
            self.log.error(span, "a label has no sign");
        } else if let Some(&(label, _)) = self.labels.get(text) {
            return Some(label);
        } else if !self.has_broken_statement {
            self.log
                .unknown(span, "label", text, self.labels.keys().copied());
        }
        None
    }
}
