//! Prints a module as Verilog-2005: its ports, its registers, its wires, and one `always` block.

mod always;
mod unused;

use compact_str::CompactString;

use super::Port;
use super::ast::*;
use super::expression::{Expressions, constant};
use super::names::{is_reserved, respelled};
use crate::base::ids::IndexVec;
use crate::nac::ast::Type;
use crate::source::{Listing, Namer, Source, Span};

/// The column at which the source stands beside a wire, and the characters shown of it.
const COMMENT_COLUMN: usize = 60;
const LONGEST_COMMENT: usize = 44;

struct Printer<'m> {
    module: &'m Module,
    source: &'m Source,
    nets: Expressions<'m>,
    namer: Namer,
    states: IndexVec<StateId, CompactString>,
    /// The register that holds the state, and the counter of the loops that fill a memory.
    state: CompactString,
    counter: CompactString,
    can_trap: bool,
    out: Listing,
}

pub fn print(module: &Module, source: &Source) -> Listing {
    let mut printer = Printer::new(module, source);
    printer.ports();
    printer.registers();
    printer.tables();
    printer.wires();
    printer.outputs();
    printer.always();
    printer.out.line(module.interface.span, "endmodule");
    printer.out
}

/// What stands between `wire` or `reg` and a name.
fn width(bits: u32, is_signed: bool) -> String {
    match (bits, is_signed) {
        (1, false) => String::new(),
        (_, false) => format!("[{}:0] ", bits - 1),
        (_, true) => format!("signed [{}:0] ", bits - 1),
    }
}

fn typed(ty: Type) -> String {
    width(ty.bits(), ty.signed())
}

impl<'m> Printer<'m> {
    fn new(module: &'m Module, source: &'m Source) -> Self {
        let interface = &module.interface;
        let mut namer = Namer::new(is_reserved);
        let ports = interface
            .inputs
            .iter()
            .chain(&interface.outputs)
            .map(|port| port.name.as_str());
        let ports: Vec<&str> = ports.chain([interface.name.as_str()]).collect();
        for name in &ports {
            namer.claim(name);
        }
        let mut claim = |wish: &str, suffix: &str| {
            let suffix = if ports.contains(&wish) { suffix } else { "" };
            namer.claim(&respelled(&format!("{wish}{suffix}")))
        };
        let mut nets = Expressions::new(module);
        for (port, elements) in interface.outputs.iter().zip(&module.results) {
            let net = &module.nets[elements[0]];
            // A register that belongs to a result is the port itself.
            if port.length.is_none()
                && net.driver == Driver::Register
                && net.span == port.span
                && nets.names[elements[0]].is_none()
            {
                nets.names[elements[0]] = Some(port.name.as_str().into());
            }
        }
        for (id, net) in module.nets.iter_enumerated() {
            match net.driver {
                Driver::Input(port, _) if interface.inputs[port].length.is_none() => {
                    nets.names[id] = Some(interface.inputs[port].name.as_str().into());
                }
                Driver::Register if nets.uses[id] > 0 && nets.names[id].is_none() => {
                    nets.names[id] = net.name.as_ref().map(|name| claim(name, "_reg"));
                }
                Driver::Element(memory, _)
                    if nets.uses[id] > 0 && nets.memories[memory].is_empty() =>
                {
                    nets.memories[memory] = claim(&module.memories[memory].name, "_mem");
                }
                _ => {}
            }
        }
        let states = module
            .states
            .iter()
            .map(|state| claim(&state.name, ""))
            .collect();
        nets.define(&mut namer);
        Self {
            module,
            source,
            nets,
            states,
            state: namer.claim("state"),
            counter: namer.claim("k"),
            namer,
            can_trap: module.can_trap(),
            out: Listing::default(),
        }
    }

    fn line(&mut self, depth: usize, span: Span, text: impl std::fmt::Display) {
        self.out
            .line(span, format_args!("{:1$}{text}", "", 4 * depth));
    }

    fn has_loops(&self) -> bool {
        self.module.states.len() > 1
    }

    fn is_port(&self, net: NetId) -> bool {
        let interface = &self.module.interface;
        let mut ports = interface.inputs.iter().chain(&interface.outputs);
        self.nets.names[net]
            .as_ref()
            .is_some_and(|name| ports.any(|port| port.name == name.as_str()))
    }

    fn ports(&mut self) {
        let interface = &self.module.interface;
        let control = |text: &str| (interface.span, text.to_owned(), String::new());
        let argument = |kind: &str, port: &Port| {
            let width = width(port.bits(), port.ty.signed() && port.length.is_none());
            let remark = match port.length {
                Some(length) => {
                    format!("  // {length} of {}, the first in the lowest bits", port.ty)
                }
                None if port.ty.is_fixed() => format!("  // {}", port.ty),
                None => String::new(),
            };
            (port.span, format!("{kind} {width}{}", port.name), remark)
        };
        let mut ports = Vec::from(
            [
                "input  wire clk",
                "input  wire rst",
                "input  wire in_valid",
                "output wire in_ready",
            ]
            .map(control),
        );
        ports.extend(
            interface
                .inputs
                .iter()
                .map(|port| argument("input  wire", port)),
        );
        ports.extend(["output reg  out_valid", "input  wire out_ready"].map(control));
        for (port, elements) in interface.outputs.iter().zip(&self.module.results) {
            let is_register = self.nets.text(elements[0]) == port.name;
            ports.push(argument(
                if is_register {
                    "output reg "
                } else {
                    "output wire"
                },
                port,
            ));
        }
        if self.can_trap {
            ports.push(control("output reg  [2:0] trap"));
        }
        self.line(0, interface.span, format!("module {} (", interface.name));
        let last = ports.len() - 1;
        for (place, (span, text, remark)) in ports.into_iter().enumerate() {
            self.line(
                1,
                span,
                format!("{text}{}{remark}", if place == last { "" } else { "," }),
            );
        }
        self.line(0, interface.span, ");");
    }

    fn registers(&mut self) {
        let module = self.module;
        let span = module.interface.span;
        if self.has_loops() {
            let bits = bits_to_count(module.states.len());
            let names = self
                .states
                .iter()
                .enumerate()
                .map(|(number, name)| format!("{name} = {bits}'d{number}"));
            let head = format!("localparam {}", width(bits, false));
            self.out.list(span, 4, &head, names.collect(), ";");
            self.line(
                1,
                span,
                format!("reg {}{};", width(bits, false), self.state),
            );
        }
        for (id, net) in module.nets.iter_enumerated() {
            if net.driver == Driver::Register && self.nets.uses[id] > 0 && !self.is_port(id) {
                self.line(
                    1,
                    net.span,
                    format!("reg {}{};", typed(net.ty), self.nets.text(id)),
                );
            }
        }
        for (id, memory) in module.memories.iter_enumerated() {
            let name = &self.nets.memories[id];
            if memory.table.is_none() && !name.is_empty() {
                self.line(
                    1,
                    memory.span,
                    format!("reg {}{name} [0:{}];", typed(memory.ty), memory.length - 1),
                );
            }
        }
        if module
            .actions()
            .iter()
            .any(|action| matches!(action, Action::Fill(..)))
        {
            self.line(1, span, format!("integer {};", self.counter));
        }
        if !self.out.text.ends_with("\n);\n") {
            self.out.gap();
        }
    }

    /// A memory that nothing writes is a function.
    fn tables(&mut self) {
        let index = self.namer.claim("index");
        for (id, memory) in self.module.memories.iter_enumerated() {
            let name = self.nets.memories[id].clone();
            let (Some(values), false) = (&memory.table, name.is_empty()) else {
                continue;
            };
            let (span, index_type) = (memory.span, memory.index_type());
            self.line(
                1,
                span,
                format!(
                    "function {}{name}(input {}{index});",
                    typed(memory.ty),
                    typed(index_type)
                ),
            );
            self.line(2, span, format!("case ({index})"));
            let (last, mut others) = values.split_last().expect("an array has an element");
            while let Some(shorter) = others.strip_suffix(std::slice::from_ref(last)) {
                others = shorter;
            }
            for (place, value) in others.iter().enumerate() {
                let place = constant(&place.into(), index_type);
                self.line(
                    3,
                    span,
                    format!("{place}: {name} = {};", constant(value, memory.ty)),
                );
            }
            self.line(
                3,
                span,
                format!("default: {name} = {};", constant(last, memory.ty)),
            );
            self.line(2, span, "endcase");
            self.line(1, span, "endfunction");
            self.out.gap();
        }
    }

    fn wires(&mut self) {
        let mut quoted = Span::NONE;
        for (id, net) in self.module.nets.iter_enumerated() {
            if self.nets.names[id].is_none() || net.driver == Driver::Register || self.is_port(id) {
                continue;
            }
            let mut text = format!(
                "wire {}{} = {};",
                typed(net.ty),
                self.nets.text(id),
                self.nets.definition(id)
            );
            if net.span != quoted
                && !matches!(net.driver, Driver::Input(..))
                && let Some(statement) = self.statement(net.span)
            {
                text = format!("{text:COMMENT_COLUMN$}  // {statement}");
                quoted = net.span;
            }
            self.line(1, net.span, text);
        }
        let unused = self.unused_bits();
        if !unused.is_empty() {
            // Lint tools know by its name that these bits are left out on purpose.
            let head = format!("wire {} = &{{1'b0, ", self.namer.claim("unused"));
            self.out.list(Span::NONE, 4, &head, unused, "};");
        }
        if !self.out.text.ends_with("\n);\n") {
            self.out.gap();
        }
    }

    /// A statement of the source after its line's number, without any character that means something in a comment.
    fn statement(&self, span: Span) -> Option<String> {
        let line = self.source.line(span)? + 1;
        let words: Vec<&str> = self.source.text[span.range()].split_whitespace().collect();
        let is_plain = |c: &char| c.is_ascii_alphanumeric() || " _<=>,.:;()[]+-".contains(*c);
        let text: String = words
            .join(" ")
            .chars()
            .take_while(is_plain)
            .take(LONGEST_COMMENT)
            .collect();
        Some(
            format!("{line}: {text}")
                .trim_end_matches([' ', ';'])
                .to_owned(),
        )
    }

    fn outputs(&mut self) {
        let interface = &self.module.interface;
        let is_free = "!out_valid || out_ready";
        let is_ready = if self.has_loops() {
            format!("{} == {} && ({is_free})", self.state, self.states[IDLE])
        } else {
            is_free.to_owned()
        };
        self.line(1, interface.span, format!("assign in_ready = {is_ready};"));
        for (port, elements) in interface.outputs.iter().zip(&self.module.results) {
            let texts: Vec<String> = elements
                .iter()
                .rev()
                .map(|&net| self.nets.text(net))
                .collect();
            if texts.len() > 1 {
                self.out.list(
                    port.span,
                    4,
                    &format!("assign {} = {{", port.name),
                    texts,
                    "};",
                );
            } else if texts[0] != port.name {
                self.line(
                    1,
                    port.span,
                    format!("assign {} = {};", port.name, texts[0]),
                );
            }
        }
        self.out.gap();
    }
}
