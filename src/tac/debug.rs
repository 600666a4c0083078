//! Shows a run's values by name: for traces, and for the report of `irx run --debug`.

use super::ast::Program;
use super::decode::load;
use super::interp::{Code, Slot};
use super::print::print;
use super::value::Value;
use crate::machine::numeral::float_text;
use crate::machine::{Machine, Stop};
use crate::source::{Listing, Source, Span};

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

    let (mut values, mut pointers) = (Vec::new(), Vec::new());
    for (name, &home) in program.names.iter().zip(&code.homes) {
        let mut zeros = 0;
        for slot in home..home + name.length.unwrap_or(1) {
            match &*slots.get(slot as usize) {
                Value::Int(0) if name.length.is_some() => zeros += 1,
                Value::Pointer { slot: target, .. } => pointers.push(format!(
                    "{} -> {}",
                    code.slot_name(slot),
                    code.slot_name(*target)
                )),
                value => values.push(format!("{} = {}", code.slot_name(slot), code.show(value))),
            }
        }
        if zeros > 0 {
            values.push(format!(
                "{}[...] = 0 in {zeros} of its {} cells",
                name.text,
                name.length.unwrap_or(0)
            ));
        }
    }
    let mut labels: Vec<_> = program.labels.iter().collect();
    labels.sort_by_key(|label| label.at);
    let labels = labels
        .iter()
        .map(|label| format!("{} at {}", label.text, source.place(program.code[label.at].span)));
    let parsed = print(program).text.lines().map(str::to_owned).collect();

    let mut report = Listing::default();
    for (title, lines) in [
        ("Parsed program", parsed),
        ("Final values", values),
        ("Labels", labels.collect()),
        ("Pointers", pointers),
    ] {
        report.line(
            Span::NONE,
            format_args!("{title}:{}", if lines.is_empty() { " none" } else { "" }),
        );
        lines.iter().for_each(|line| report.line(Span::NONE, format!("  {line}").trim_end()));
    }
    (ending, report.text)
}

impl Code<'_> {
    pub(super) fn slot_name(&self, slot: Slot) -> String {
        let id = self.homes.partition_point(|&home| home <= slot).saturating_sub(1);
        match self.program.names.get(id) {
            Some(name) if name.length.is_some() => {
                format!("{}[{}]", name.text, slot - self.homes[id])
            }
            Some(name) => name.text.clone(),
            None => String::new(),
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
