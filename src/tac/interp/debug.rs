//! Shows a run's values by name, and makes the report of `irx run --debug`.

use super::decode::load;
use super::execute::{Code, Slot};
use super::slots::Slots;
use super::value::Value;
use crate::machine::numeral::float_text;
use crate::machine::{Machine, Stop};
use crate::source::Source;
use crate::tac::ast::{NameId, Op, Program};
use crate::tac::syntax::print::print;

/// Runs a program and describes it and its final state, even after a trap.
pub fn debug(
    program: &Program,
    source: &Source,
    machine: &mut Machine,
) -> (Result<(), Stop>, String) {
    let code = load(program, machine.watch());
    let mut slots = code.slots.clone();
    let ending = code.run_in(&mut slots, machine);
    let ending = machine.console.flush().and(ending);

    let mut report = String::new();
    let (values, pointers) = code.final_state(&slots);
    section(&mut report, "Parsed program", print(program).text.lines());
    section(&mut report, "Final values", values);
    section(&mut report, "Labels", label_places(program, source));
    section(&mut report, "Pointers", pointers);
    (ending, report)
}

fn section(report: &mut String, title: &str, lines: impl IntoIterator<Item: AsRef<str>>) {
    let mut lines = lines.into_iter().peekable();
    *report += title;
    *report += if lines.peek().is_none() {
        ": none\n"
    } else {
        ":\n"
    };
    for line in lines {
        *report += format!("  {}", line.as_ref()).trim_end();
        report.push('\n');
    }
}

fn label_places(program: &Program, source: &Source) -> Vec<String> {
    let mut places = Vec::new();
    for instr in &program.code {
        if let Op::Label(label) = instr.op {
            places.push(format!(
                "{} at {}",
                program.labels[label].text,
                source.place(instr.span)
            ));
        }
    }
    places
}

impl Code<'_> {
    /// A line for each value, and separately one for each pointer. An array's zeros share a line.
    fn final_state(&self, slots: &Slots) -> (Vec<String>, Vec<String>) {
        let mut values = Vec::new();
        let mut pointers = Vec::new();
        for (name, &first) in self.program.names.iter().zip(&self.first_slots) {
            let length = name.length.unwrap_or(1);
            let mut zeros = 0;
            for slot in first..first + length {
                match &*slots.get(slot as usize) {
                    Value::Int(0) if name.length.is_some() => zeros += 1,
                    Value::Pointer { slot: target, .. } => {
                        pointers.push(format!(
                            "{} -> {}",
                            self.slot_name(slot),
                            self.slot_name(*target)
                        ));
                    }
                    value => {
                        values.push(format!("{} = {}", self.slot_name(slot), self.show(value)))
                    }
                }
            }
            if zeros > 0 {
                values.push(format!(
                    "{}[...] = 0 in {zeros} of its {length} cells",
                    name.text
                ));
            }
        }
        (values, pointers)
    }

    /// The name that a slot belongs to, and its place in that.
    pub(super) fn owner(&self, slot: Slot) -> (NameId, Slot) {
        let id = NameId::new(self.first_slots.raw.partition_point(|&first| first <= slot) - 1);
        (id, slot - self.first_slots[id])
    }

    /// The name or the element that a slot holds.
    pub(super) fn slot_name(&self, slot: Slot) -> String {
        let (id, index) = self.owner(slot);
        let name = &self.program.names[id];
        match name.length {
            Some(_) => format!("{}[{index}]", name.text),
            None => name.text.to_string(),
        }
    }

    pub(super) fn show(&self, value: &Value) -> String {
        match value {
            Value::Unset => "(never set)".to_owned(),
            Value::Int(value) => value.to_string(),
            Value::Float(value) => float_text(*value),
            Value::Bool(value) => value.to_string(),
            Value::Text(text) => format!("\"{}\"", String::from_utf8_lossy(text)),
            Value::Pointer { slot, .. } => format!("&{}", self.slot_name(*slot)),
        }
    }
}
