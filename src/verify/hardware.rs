//! What is particular to a comparison with Verilog: its inputs, and a difference in terms of calls and ports.

use std::path::PathBuf;

use super::bounds;
use super::compare::Comparison;
use super::report::Input;
use super::results::{Results, Scope};
use super::task::Task;
use super::vectors::Vectors;
use crate::nac::ast::Type;
use crate::nac::syntax::hex::Notation;
use crate::program::Ir;
use crate::run::{Bounds, Run, Runner};
use crate::source::quote;
use crate::verilog::Interface;
use crate::{Behaviour, Ending, Error, Program};

/// Where a module first departs from its root.
#[derive(Clone)]
pub struct Mismatch {
    /// Counted from 1.
    pub call: usize,
    /// The port, unless the module broke the handshake or did not answer.
    pub port: Option<PortValues>,
    pub remark: Option<String>,
    /// A value change dump of the run, and the file that it has been saved in.
    pub waveform: Option<String>,
    pub waveform_file: Option<PathBuf>,
}

#[derive(Clone)]
pub struct PortValues {
    pub name: String,
    /// `trap` has none.
    pub ty: Option<Type>,
    /// The root's value and the module's: in that type, and in hexadecimal.
    pub values: [String; 2],
    pub bits: [String; 2],
}

/// Whether it is a NAC root that takes arguments, and prints nothing but the results of each call.
pub fn has_corners(program: &Program) -> bool {
    let prints_results = matches!(&program.ir, Ir::Nac(nac) if !nac.stream);
    prints_results
        && program
            .interface()
            .is_ok_and(|root| !root.inputs.is_empty())
}

/// Tries the inputs that reach the corners of the first program.
pub fn try_vectors(task: &Task) -> Result<Results, Error> {
    let comparison = task.comparison;
    (comparison.request.progress)("looking for corners", 0, 1);
    let search = task.budget.share_of_time(2);
    let vectors = Vectors::find(
        comparison.first(),
        &comparison.domain,
        comparison.request.seed,
        &search,
    )?;
    let mut found = task.start(Scope::Sample);
    // A module that never answers is found soonest on a single call.
    let first_call = vectors.sequences.iter().find_map(|calls| calls.get(..1));
    for calls in first_call
        .into_iter()
        .chain(vectors.sequences.iter().map(Vec::as_slice))
    {
        if task.is_open(&found) && (found.tried == 0 || !task.budget.is_late()) {
            let input = Input::made_up(&vectors.interface.text_of(calls));
            task.attempt(&mut found, &input, comparison.bounds(bounds::PATIENT))?;
        }
    }
    Ok(found)
}

/// `None` unless the other program is a module.
pub fn mismatch(
    comparison: &Comparison,
    other: usize,
    input: &Input,
    [first, found]: [&Run; 2],
    bounds: Bounds,
) -> Option<Mismatch> {
    let Runner::Simulated(simulation) = comparison.runner(other) else {
        return None;
    };
    let interface = &simulation.interface;
    let common = &first.behaviour.output[..first.behaviour.common_length(&found.behaviour)];
    let place = common.iter().filter(|&&byte| byte == b'\n').count();
    let values_in_a_call = interface.result_types().len().max(1);
    Some(Mismatch {
        call: place / values_in_a_call + 1,
        port: port_values(interface, place, [&first.behaviour, &found.behaviour]),
        remark: found.remark.clone(),
        waveform: comparison
            .request
            .wants_waveforms
            .then(|| simulation.waveform(&input.bytes, bounds))
            .flatten(),
        waveform_file: None,
    })
}

/// `place` counts the values that both have printed alike.
fn port_values(interface: &Interface, place: usize, both: [&Behaviour; 2]) -> Option<PortValues> {
    let words = both.map(|behaviour| {
        String::from_utf8_lossy(&behaviour.output)
            .lines()
            .nth(place)
            .map(str::to_owned)
    });
    let [Some(ours), Some(theirs)] = words else {
        if words[1].is_none() && (both[1].hit_limit() || both[1].ending == Ending::BrokenHandshake)
        {
            return None;
        }
        let classes = [0, 1].map(|side| match both[side].ending {
            Ending::Trap(kind) if words[side].is_none() => Some(kind),
            _ => None,
        });
        return Some(PortValues {
            name: "trap".to_owned(),
            ty: None,
            values: classes.map(|class| class.map_or("no trap", |kind| kind.name()).to_owned()),
            bits: classes.map(|class| class.map_or(0, crate::verilog::trap_number).to_string()),
        });
    };
    let elements = interface
        .outputs
        .iter()
        .flat_map(|port| (0..port.elements()).map(move |element| (port, element)));
    let (port, element) = elements.cycle().nth(place)?;
    let written = |notation: Notation| {
        [&ours, &theirs].map(|word| {
            interface
                .notation
                .parse(word, port.ty)
                .map_or(word.clone(), |value| notation.text(&value, port.ty))
        })
    };
    Some(PortValues {
        name: port.element_name(element),
        ty: Some(port.ty),
        values: written(Notation::Decimal),
        bits: written(Notation::Hex),
    })
}

impl Mismatch {
    /// `names` are those of the root's file and the module's.
    pub fn lines(&self, names: [&str; 2]) -> Vec<String> {
        let mut lines = Vec::new();
        if let Some(port) = &self.port {
            let ty = port
                .ty
                .map(|ty| format!(", of type {ty}"))
                .unwrap_or_default();
            lines.push(format!(
                "call {}, port {}{ty}:",
                self.call,
                quote(&port.name)
            ));
            let width = names[0].chars().count().max(names[1].chars().count());
            for ((name, value), bits) in names.iter().zip(&port.values).zip(&port.bits) {
                lines.push(format!("  {name:width$}  {value}  (hex {bits})"));
            }
        }
        if let Some(remark) = &self.remark {
            lines.push(format!("{}, in call {}: {remark}.", names[1], self.call));
        }
        if let Some(file) = &self.waveform_file {
            lines.push(format!("The waveform is in {}.", file.display()));
        }
        lines
    }
}
