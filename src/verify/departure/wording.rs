//! Says what each program does at a departure.

use rustc_hash::FxHashSet;

use super::trace::{Effect, Trace};
use super::{Departure, Fault, FaultKind};
use crate::machine::view::Operand;
use crate::source::quote;
use crate::verify::report::Line;
use crate::{Ending, Program, Stage};

/// `None` if a reader would see no difference between the two.
pub(super) fn departure(
    fault: &Fault,
    programs: [&Program; 2],
    traces: [&Trace; 2],
) -> Option<Departure> {
    let places = [fault.event, fault.step];
    let steps = [0, 1].map(|side| &traces[side].steps[places[side]]);
    let mut effects = [0, 1].map(|side| effect(programs[side], traces[side], places[side]));
    let is_same = match &fault.kind {
        FaultKind::Result => match (&steps[0].effect, &steps[1].effect) {
            (Effect::Branch(false), Effect::Branch(false)) => programs[0].stage() != Stage::Navi,
            (Effect::Print(_), Effect::Print(_)) => {
                traces[0].value(fault.event) == traces[1].value(fault.step)
            }
            (Effect::Write(..), Effect::Write(..) | Effect::Nothing) => {
                steps[0].result() == steps[1].result()
            }
            _ => false,
        },
        &FaultKind::Value(value) => {
            let operand = &steps[0].values[value];
            effects[0] = use_of(programs[0], operand);
            Some(operand.value.as_str()) == steps[1].result()
        }
        FaultKind::Destination(wanted) => {
            let written = steps[1].written()?;
            effects[1] = format!("writes to {}, and not to {}", quote(written), quote(wanted));
            false
        }
        FaultKind::Trap => {
            effects[1] = format!(
                "ends the run in {}: {}",
                traces[1].behaviour.ending,
                traces[1].trap.as_ref()?
            );
            false
        }
        FaultKind::Missing => {
            effects[1] += ", and nothing after it matches the source";
            false
        }
    };
    if is_same || effects[0] == effects[1] {
        return None;
    }
    Some(Departure {
        lines: [0, 1].map(|side| {
            Line::of(
                &programs[side].source,
                programs[side].source.line_of(steps[side].span.start),
            )
        }),
        effects,
        steps_of_source: fault.event as u64 + 1,
        steps: steps.map(|step| step.number),
    })
}

fn use_of(source: &Program, operand: &Operand) -> String {
    let text = operand.span.map(|span| &source.source.text[span.range()]);
    match (&operand.name, text) {
        (Some(name), _) => format!("reads {} from {}", operand.value, quote(name)),
        (None, Some(text)) if text != operand.value => {
            format!("computes {} as {}", quote(text), operand.value)
        }
        (None, _) => format!("uses {}", operand.value),
    }
}

fn effect(program: &Program, trace: &Trace, place: usize) -> String {
    let step = &trace.steps[place];
    let next_line = trace
        .steps
        .get(place + 1)
        .map(|next| program.source.line_of(next.span.start) + 1);
    let mut operands: Vec<String> = step
        .values
        .iter()
        .filter_map(|operand| Some(format!("{} = {}", operand.name.as_ref()?, operand.value)))
        .collect();
    let mut seen = FxHashSet::default();
    operands.retain(|operand| seen.insert(operand.clone()));
    let with = if operands.is_empty() {
        String::new()
    } else {
        format!(", with {}", operands.join(", "))
    };
    match (&step.effect, next_line, step.values.last()) {
        (Effect::Write(name, value), ..) => {
            format!("gives {} the value {value}{with}", quote(name))
        }
        (Effect::Print(_), ..) => format!(
            "prints {:?}",
            String::from_utf8_lossy(trace.value(place).unwrap_or_default())
        ),
        (Effect::Branch(holds), ..) if program.stage() == Stage::Navi => {
            format!("finds its condition {holds}{with}")
        }
        (Effect::Branch(true), Some(line), _) => format!("jumps to line {line}{with}"),
        (Effect::Branch(true), None, _) => format!("jumps to the end{with}"),
        (Effect::Branch(false), ..) => format!("does not jump{with}"),
        (_, None, _) if trace.behaviour.ending == Ending::Normal => "ends the run".to_owned(),
        (_, None, _) => format!("ends the run in {}", trace.behaviour.ending),
        (Effect::Transfer, Some(line), _) => format!("goes to line {line}"),
        (Effect::Nothing, _, Some(operand)) => format!("gives {}", operand.value),
        (Effect::Nothing, ..) => "runs instead".to_owned(),
    }
}

impl Departure {
    /// One sentence. `names` are those of the two files.
    pub fn text(&self, names: [&str; 2]) -> String {
        let [source, translation] = &self.lines;
        format!(
            "Line {} of {} {}, but line {} of {}, {}, {}.",
            source.number,
            names[0],
            self.effects[0],
            translation.number,
            names[1],
            quote(&translation.text),
            self.effects[1]
        )
    }

    pub fn described(&self, names: [&str; 2]) -> Vec<String> {
        let mut lines = vec!["A hint: this is probably where they first part.".to_owned()];
        for ((name, line), effect) in names.iter().zip(&self.lines).zip(&self.effects) {
            lines.push(format!("  {name}:{}: {}", line.number, line.text));
            lines.push(format!("    {effect}"));
        }
        lines
    }
}
