//! Prints the `always` block: the reset, the handshake, and the actions of each state.

use super::Printer;
use crate::source::Span;
use crate::verilog::ast::{Action, IDLE};
use crate::verilog::trap_number;

/// Verilator takes a loop that writes a memory only if it has at most this many turns.
const LONGEST_FILL: u32 = 64;

impl Printer<'_> {
    pub(super) fn always(&mut self) {
        let module = self.module;
        let span = module.interface.span;
        self.line(1, span, "always @(posedge clk) begin");
        self.line(2, span, "if (rst) begin");
        self.line(3, span, "out_valid <= 1'b0;");
        self.actions(3, span, &module.reset);
        if self.has_loops() {
            self.actions(3, span, &[Action::Go(IDLE)]);
            self.line(2, span, "end else begin");
            self.line(3, span, "if (out_ready) out_valid <= 1'b0;");
            self.line(3, span, format!("case ({})", self.state));
            for (id, state) in module.states.iter_enumerated() {
                let guard = if id == IDLE {
                    "if (in_valid && in_ready) "
                } else {
                    ""
                };
                self.line(4, state.span, format!("{}: {guard}begin", self.states[id]));
                self.actions(5, state.span, &state.actions);
                self.line(4, state.span, "end");
            }
            if !module.states.len().is_power_of_two() {
                self.line(
                    4,
                    span,
                    format!("default: {} <= {};", self.state, self.states[IDLE]),
                );
            }
            self.line(3, span, "endcase");
        } else {
            self.line(2, span, "end else if (in_ready) begin");
            self.line(3, span, "out_valid <= in_valid;");
            self.line(3, span, "if (in_valid) begin");
            self.actions(4, span, &module.states[IDLE].actions);
            self.line(3, span, "end");
        }
        self.line(2, span, "end");
        self.line(1, span, "end");
    }

    fn actions(&mut self, depth: usize, span: Span, actions: &[Action]) {
        for action in actions {
            match *action {
                Action::Set(register, value) => {
                    let text =
                        format!("{} <= {};", self.nets.text(register), self.nets.text(value));
                    self.line(depth, self.module.nets[value].span, text);
                }
                Action::Store(memory, index, value) => {
                    let text = format!(
                        "{}[{}] <= {};",
                        self.nets.memories[memory],
                        self.nets.index(index),
                        self.nets.text(value)
                    );
                    self.line(depth, span, text);
                }
                Action::Fill(memory, ref indexes, value) => {
                    let k = self.counter.clone();
                    let store = format!(
                        "{}[{k}] <= {};",
                        self.nets.memories[memory],
                        self.nets.text(value)
                    );
                    for start in indexes.clone().step_by(LONGEST_FILL as usize) {
                        let end = indexes.end.min(start + LONGEST_FILL);
                        self.line(
                            depth,
                            span,
                            format!("for ({k} = {start}; {k} < {end}; {k} = {k} + 1) {store}"),
                        );
                    }
                }
                Action::If(ref arms, ref otherwise) => {
                    for (place, (condition, arm)) in arms.iter().enumerate() {
                        let text = format!(
                            "{}if ({}) begin",
                            if place == 0 { "" } else { "end else " },
                            self.nets.text(*condition)
                        );
                        self.line(depth, self.module.nets[*condition].span, text);
                        self.actions(depth + 1, span, arm);
                    }
                    if !otherwise.is_empty() {
                        self.line(depth, span, "end else begin");
                        self.actions(depth + 1, span, otherwise);
                    }
                    self.line(depth, span, "end");
                }
                Action::Go(state) => self.line(
                    depth,
                    span,
                    format!("{} <= {};", self.state, self.states[state]),
                ),
                Action::Finish(trap) => {
                    if self.has_loops() {
                        self.line(depth, span, "out_valid <= 1'b1;");
                    }
                    match trap {
                        Some(kind) => self.line(
                            depth,
                            span,
                            format!("trap <= 3'd{};  // {}", trap_number(kind), kind.name()),
                        ),
                        None if self.can_trap => self.line(depth, span, "trap <= 3'd0;"),
                        None => {}
                    }
                }
            }
        }
    }
}
