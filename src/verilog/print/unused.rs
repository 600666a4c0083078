//! Finds the bits of ports, registers and wires that nothing reads, of which a lint tool would warn.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Printer;
use crate::base::ids::{IndexVec, table};
use crate::verilog::ast::{Bit, Driver, NetId};
use crate::verilog::expression::slice;

impl Printer<'_> {
    pub(super) fn unused_bits(&self) -> Vec<String> {
        let module = self.module;
        let mut whole_uses = self.nets.uses.clone();
        let mut used: IndexVec<NetId, BTreeSet<u32>> = table(module.nets.len(), BTreeSet::new());
        let mut used_elements = vec![BTreeSet::new(); module.interface.inputs.len()];
        for (_, net) in module
            .nets
            .iter_enumerated()
            .filter(|&(id, _)| self.nets.uses[id] > 0)
        {
            if let Driver::Input(port, element) = net.driver {
                used_elements[port].insert(element);
            }
            let Driver::Wiring(bits) = &net.driver else {
                continue;
            };
            for operand in net.driver.operands() {
                whole_uses[operand] -= 1;
            }
            for &bit in bits {
                if let Bit::Of(operand, place) = bit {
                    used[operand].insert(place);
                }
            }
        }
        let mut unused = Vec::new();
        for (port, used) in module.interface.inputs.iter().zip(&used_elements) {
            let bits = port.ty.bits();
            for gap in gaps(used, port.elements()) {
                unused.push(slice(
                    &port.name,
                    port.bits(),
                    gap.start * bits..gap.end * bits,
                ));
            }
        }
        for (id, net) in module.nets.iter_enumerated() {
            if whole_uses[id] == 0 && !used[id].is_empty() {
                for gap in gaps(&used[id], net.ty.bits()) {
                    unused.push(slice(&self.nets.text(id), net.ty.bits(), gap));
                }
            }
        }
        unused
    }
}

/// The runs of numbers below `end` that are not in a set.
fn gaps(set: &BTreeSet<u32>, end: u32) -> Vec<Range<u32>> {
    let mut gaps = Vec::new();
    let mut start = 0;
    for &next in set.iter().chain([&end]) {
        if start < next {
            gaps.push(start..next);
        }
        start = next + 1;
    }
    gaps
}
