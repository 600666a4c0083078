//! Runs a module as if it were its NAC root: the input gives the calls, and the results are printed.
//!
//! The bench makes the calls twice, each time from a reset: first with stalls on both sides, and then
//! without. A module must give the same both times.

use std::ffi::OsString;
use std::fs;
use std::time::{Duration, Instant};

use num_bigint::BigInt;

use super::simulator::{Simulator, failure};
use super::{Bounds, Cutoff, Run};
use crate::machine::InputUse;
use crate::nac::syntax::number::Value;
use crate::source::{Diagnostic, count, quote};
use crate::verilog::bench::{self, Device, TRAP_BITS, WORD_BITS};
use crate::verilog::{Call, Interface, ports, trap_class};
use crate::{Behaviour, Ending, Error, Program, TrapKind};

/// What is printed for a value with a bit that is x or z.
const UNKNOWN: &str = "x";
/// The time for the run that only shows the ports.
const TIME_TO_START: Duration = Duration::from_secs(30);

pub struct Simulation {
    simulator: Simulator,
    pub interface: Interface,
}

/// What the module did after one reset, and what is to be said of that.
struct Pass {
    behaviour: Behaviour,
    remark: Option<String>,
}

impl Simulation {
    pub fn new(
        program: &Program,
        interface: Interface,
        deadline: Option<Instant>,
    ) -> Result<Self, Error> {
        let text = program.text();
        let heading =
            ports::heading(&text, &interface).map_err(|error| program.rejection(error))?;
        let device = Device {
            interface: &interface,
            name: heading.name,
            has_trap: heading.has_port("trap"),
        };
        heading
            .check(&device)
            .map_err(|error| program.rejection(error))?;
        let simulator = Simulator::build(program, &text, &device.bench_for_irx(), deadline)?;
        let bounds = Bounds::new(0, TIME_TO_START).until(deadline);
        let started = simulator
            .run("0 0", &[], bounds.cutoff())
            .map_err(failure)?;
        let said = String::from_utf8_lossy(&started.output);
        for (name, bits) in device.widths() {
            let found = said.lines().find_map(|line| {
                line.strip_prefix(&format!("irx width {name} "))?
                    .parse()
                    .ok()
            });
            if let Some(found) = found
                && found != bits as usize
            {
                let message = format!(
                    "the port {} has {}, and it needs {bits}",
                    quote(name),
                    count(found, "bit")
                );
                return Err(program.rejection(Diagnostic::error(heading.place(name), message)));
            }
        }
        Ok(Self {
            simulator,
            interface,
        })
    }

    /// The bound on steps is on the cycles for one answer.
    pub fn run(&self, input: &[u8], cutoff: Cutoff) -> Result<Run, Error> {
        self.run_with(input, &[], cutoff)
    }

    /// A run as a value change dump.
    pub fn waveform(&self, input: &[u8], bounds: Bounds) -> Option<String> {
        let path = self.simulator.waveform_path();
        let mut flag = OsString::from("+irx_waveform=");
        flag.push(&path);
        self.run_with(input, &[flag], bounds.cutoff()).ok()?;
        fs::read_to_string(path).ok()
    }

    fn run_with(&self, input: &[u8], flags: &[OsString], cutoff: Cutoff) -> Result<Run, Error> {
        let (calls, is_complete) = self.interface.calls_of(&String::from_utf8_lossy(input));
        let patience = cutoff
            .bounds
            .map_or(u64::MAX, |bounds| bounds.steps)
            .min(i32::MAX as u64 - 1);
        let script = format!(
            "{} {patience}\n{}",
            calls.len(),
            self.words(&calls).repeat(2)
        );
        let timed = Cutoff {
            expected: None,
            ..cutoff
        };
        let done = self.simulator.run(&script, flags, timed).map_err(failure)?;
        let said = String::from_utf8_lossy(&done.output);
        let cycles = said
            .lines()
            .find_map(|line| line.strip_prefix("irx end ")?.parse().ok());
        let mut passes: Vec<Pass> = said
            .split("\nirx reset\n")
            .skip(1)
            .map(|said| self.pass(said))
            .collect();
        if passes.is_empty() {
            passes.push(self.pass(""));
        }
        if let Some(last) = passes.last_mut()
            && cycles.is_none()
            && last.remark.is_none()
        {
            last.behaviour.ending = Ending::Trap(TrapKind::Limit);
            let reason = if done.status.is_some() {
                "the simulation ended by itself"
            } else {
                "the simulation ran out of time"
            };
            last.remark = Some(format!("it never answers: {reason}"));
        }
        let mut pass = telling_pass(passes, cutoff.expected);
        if !is_complete && pass.behaviour.ending == Ending::Normal && pass.remark.is_none() {
            pass.behaviour.ending = Ending::Trap(TrapKind::BadValue);
            pass.remark =
                Some("the input does not give each argument a value of its type".to_owned());
        }
        Ok(Run {
            behaviour: pass.behaviour,
            steps: cycles.unwrap_or(patience),
            stopped_at: None,
            input: InputUse::default(),
            overflow: None,
            remark: pass.remark,
        })
    }

    /// The calls as the bench reads them.
    fn words(&self, calls: &[Call]) -> String {
        let types = self.interface.argument_types();
        let mut text = String::new();
        for call in calls {
            let mut words = Interface::packed(call, &types).magnitude().to_u64_digits();
            words.resize(
                (bench::argument_bits(&self.interface) / WORD_BITS) as usize,
                0,
            );
            for word in words {
                text += &format!("{word:x}\n");
            }
        }
        text
    }

    fn pass(&self, said: &str) -> Pass {
        let mut pass = Pass {
            behaviour: Behaviour {
                output: Vec::new(),
                ending: Ending::Normal,
            },
            remark: None,
        };
        for line in said.lines() {
            if let Some(bits) = line.strip_prefix("irx answer ") {
                self.add_answer(&mut pass, bits.as_bytes());
            } else if let Some(reason) = line.strip_prefix("irx fault ") {
                let is_silent = reason.starts_with("it never answers");
                pass.behaviour.ending = if is_silent {
                    Ending::Trap(TrapKind::Limit)
                } else {
                    Ending::BrokenHandshake
                };
                pass.remark = Some(reason.to_owned());
            }
            if pass.remark.is_some() {
                break;
            }
        }
        pass
    }

    /// `bits` are binary digits, the highest first.
    fn add_answer(&self, pass: &mut Pass, mut bits: &[u8]) {
        let mut take = |count: u32| {
            let (higher, field) = bits.split_at(bits.len().saturating_sub(count as usize));
            bits = higher;
            BigInt::parse_bytes(field, 2)
        };
        let trap = take(TRAP_BITS).and_then(|number| usize::try_from(number).ok());
        if trap != Some(0) {
            match trap.and_then(trap_class) {
                Some(kind) => pass.behaviour.ending = Ending::Trap(kind),
                None => {
                    pass.behaviour.ending = Ending::BrokenHandshake;
                    pass.remark = Some("`trap` is x, z or the number of no class".to_owned());
                }
            }
            return;
        }
        for port in &self.interface.outputs {
            for element in 0..port.elements() {
                let text = match take(port.ty.stored_bits()) {
                    Some(bits) => self
                        .interface
                        .notation
                        .text(&Value::from_stored_bits(bits, port.ty), port.ty),
                    None => {
                        let name = quote(&port.element_name(element));
                        pass.remark.get_or_insert(format!("{name} has a bit that is x or z, as from a register that nothing has set"));
                        UNKNOWN.to_owned()
                    }
                };
                pass.behaviour.output.extend(text.bytes().chain([b'\n']));
            }
        }
    }
}

/// The pass that shows a fault, if one does.
fn telling_pass(passes: Vec<Pass>, expected: Option<&[u8]>) -> Pass {
    let mut passes = passes.into_iter();
    let mut stalled = passes.next().expect("there is a pass");
    let Some(mut second) = passes
        .next()
        .filter(|second| second.behaviour != stalled.behaviour && stalled.remark.is_none())
    else {
        return stalled;
    };
    match expected {
        Some(expected)
            if stalled.behaviour.output == expected
                && second.behaviour.ending == stalled.behaviour.ending =>
        {
            second.remark.get_or_insert(
                "it is right with stalls, and wrong after a second reset without them".to_owned(),
            );
            second
        }
        Some(expected) if stalled.behaviour.output != expected => {
            if second.behaviour.output == expected {
                stalled.remark = Some("it is right without stalls, and wrong with them".to_owned());
            }
            stalled
        }
        _ if second.remark.is_some() => second,
        _ => {
            stalled.behaviour.ending = Ending::BrokenHandshake;
            stalled.remark = Some("it answers in one way with stalls, and in another after a second reset without them".to_owned());
            stalled
        }
    }
}
