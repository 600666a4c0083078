//! Test benches. Both kinds drive a module in the same way, which is `bench.v`. One is told its calls
//! by irx while it runs; the other holds its calls and their results, and stands alone.

use num_bigint::BigInt;

use super::expression::slice;
use super::names::CONTROL_PORTS;
use super::{Call, Interface, Port, trap_number};
use crate::machine::TrapKind;
use crate::nac::syntax::number::Value;

/// The name of the bench that irx runs.
pub const TOP: &str = "irx_bench";
/// The vectors of a bench are whole words, which it reads and prints one at a time.
pub const WORD_BITS: u32 = 64;
pub const TRAP_BITS: u32 = 3;

/// The module that a bench drives.
pub struct Device<'d> {
    pub interface: &'d Interface,
    pub name: &'d str,
    pub has_trap: bool,
}

/// Calls that start from a reset, and what each must give.
pub struct Sequence {
    pub calls: Vec<(Call, Result<Vec<Value>, TrapKind>)>,
    /// The cycles that one answer may take.
    pub patience: u64,
}

pub fn argument_bits(interface: &Interface) -> u32 {
    interface
        .inputs
        .iter()
        .map(Port::bits)
        .sum::<u32>()
        .max(1)
        .next_multiple_of(WORD_BITS)
}

fn result_bits(interface: &Interface) -> u32 {
    (TRAP_BITS + interface.outputs.iter().map(Port::bits).sum::<u32>()).next_multiple_of(WORD_BITS)
}

/// Each port with the part of a vector that it is connected to.
fn connections<'p>(ports: &'p [Port], vector: &str, mut low: u32) -> Vec<(&'p str, String)> {
    let mut all = Vec::new();
    for port in ports {
        all.push((port.name.as_str(), slice(vector, 0, low..low + port.bits())));
        low += port.bits();
    }
    all
}

impl Device<'_> {
    /// Each port that the module must have, and its width.
    pub fn widths(&self) -> Vec<(&str, u32)> {
        let mut widths = Vec::from(CONTROL_PORTS.map(|name| (name, 1)));
        let arguments = self.interface.inputs.iter().chain(&self.interface.outputs);
        widths.extend(arguments.map(|port| (port.name.as_str(), port.bits())));
        widths
    }

    /// The bench that irx runs. It first prints the width of each port.
    pub fn bench_for_irx(&self) -> String {
        let show = |(name, _): (&str, u32)| {
            format!("        $display(\"\\nirx width {name} %0d\", $bits(dut.{name}));")
        };
        let widths: Vec<String> = self.widths().into_iter().map(show).collect();
        let tasks = include_str!("bench_for_irx.v").replace("@WIDTHS@", &widths.join("\n"));
        format!("`timescale 1ns / 1ps\n{}", self.bench(TOP, &tasks))
    }

    /// A bench that checks the results itself. It prints `PASS` or `FAIL`.
    pub fn bench_alone(&self, sequences: &[Sequence]) -> String {
        let interface = self.interface;
        let (argument_types, result_types) = (interface.argument_types(), interface.result_types());
        let mut lines = Vec::new();
        for sequence in sequences {
            for (call, answer) in &sequence.calls {
                let results = match answer {
                    Ok(results) => Interface::packed(results, &result_types) << TRAP_BITS,
                    Err(kind) => BigInt::from(trap_number(*kind)),
                };
                let arguments = Interface::packed(call, &argument_types);
                let remark = interface.text_of(std::slice::from_ref(call));
                let remark: String = remark.trim_end().chars().take(80).collect();
                lines.push(format!(
                    "        call({}'h{arguments:x}, {}'h{results:x});  // {remark}",
                    argument_bits(interface),
                    result_bits(interface)
                ));
            }
            lines.push(format!(
                "        patience = {};\n        play;",
                sequence.patience
            ));
        }
        let mut ports = vec![("trap", slice("results", 0, 0..TRAP_BITS))];
        ports.extend(connections(&interface.outputs, "results", TRAP_BITS));
        let mut differences = Vec::new();
        for (name, found) in ports {
            let expected = found.replace("results", "expected[answered]");
            differences.push(format!("            if ({found} !== {expected})\n                $display(\"{name} is %h, not %h\", {found}, {expected});"));
        }
        let longest = sequences.iter().map(|sequence| sequence.calls.len()).max();
        let tasks = include_str!("bench_alone.v")
            .replace("@CALLS@", &longest.unwrap_or(1).to_string())
            .replace("@DIFFERENCES@", &differences.join("\n"))
            .replace("@SEQUENCES@", &lines.join("\n"));
        let name = self.name;
        format!(
            "// Checks the module `{name}` against the results of its NAC.\n{}",
            self.bench(&format!("{name}_bench"), &tasks)
        )
    }

    fn bench(&self, name: &str, tasks: &str) -> String {
        let interface = self.interface;
        let mut ports = Vec::from(CONTROL_PORTS.map(|name| (name, name.to_owned())));
        ports.extend(connections(&interface.inputs, "arguments", 0));
        ports.extend(connections(&interface.outputs, "results", TRAP_BITS));
        let trap = slice("results", 0, 0..TRAP_BITS);
        let mut zeros = Vec::new();
        if self.has_trap {
            ports.push(("trap", trap));
        } else {
            zeros.push(trap);
        }
        let padding = TRAP_BITS + interface.outputs.iter().map(Port::bits).sum::<u32>()
            ..result_bits(interface);
        if !padding.is_empty() {
            zeros.push(slice("results", 0, padding));
        }
        let ports: Vec<String> = ports
            .iter()
            .map(|(name, net)| format!("        .{name}({net})"))
            .collect();
        let mut instance = format!("    {} dut (\n{}\n    );", self.name, ports.join(",\n"));
        for bits in zeros {
            instance += &format!("\n    assign {bits} = 0;");
        }
        include_str!("bench.v")
            .replace("@TASKS@", tasks.trim_end())
            .replace("@BENCH@", name)
            .replace("@INSTANCE@", &instance)
            .replace("@ARGUMENT_BITS@", &argument_bits(interface).to_string())
            .replace("@RESULT_BITS@", &result_bits(interface).to_string())
    }
}
