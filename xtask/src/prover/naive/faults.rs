//! Faults of a whole compiler. Unlike a slip, each goes wrong wherever its construct is used.

use irx::Stage;

pub struct Fault {
    pub name: &'static str,
    pub stage: Stage,
    /// What it writes in place of a right line.
    rewrite: fn(&str) -> String,
}

#[rustfmt::skip]
pub const FAULTS: [Fault; 10] = [
    fault("above-or-equal", Stage::Tac, |line| line.replace(" > ", " >= ")),
    fault("operands-swapped", Stage::Tac, swap_difference),
    fault("local-not-restored", Stage::Tac, |line| drop_if(line.contains("getparam"), line)),
    fault("jumps-lost", Stage::Tac, |line| drop_if(line.starts_with("goto"), line)),
    fault("test-not-negated", Stage::Tac, |line| line.replace("ifz ", "if ")),
    fault("below-or-equal", Stage::Nas, |line| line.replace("compLT", "compLE")),
    fault("eight-bits", Stage::Nas, |line| line.replace("push 65536; div; push 65536; div", "push 65536; div; push 65536; div; push 256; mod")),
    fault("local-is-global", Stage::Nas, |line| line.replace("fp[0]", "sb[0]").replace("fp[1]", "sb[0]")),
    fault("remainder-for-quotient", Stage::Nas, |line| line.replace("; div; push 65536; mul", "; mod; push 65536; mul")),
    fault("jumps-forgotten", Stage::Nas, |line| drop_if(line.starts_with("jmp"), line)),
];

const fn fault(name: &'static str, stage: Stage, rewrite: fn(&str) -> String) -> Fault {
    Fault {
        name,
        stage,
        rewrite,
    }
}

impl Fault {
    /// The wrong text has as many lines as the right one.
    pub fn apply(&self, right: &str) -> String {
        right
            .lines()
            .map(|line| (self.rewrite)(line) + "\n")
            .collect()
    }
}

fn drop_if(is_dropped: bool, line: &str) -> String {
    if is_dropped {
        String::new()
    } else {
        line.to_owned()
    }
}

fn swap_difference(line: &str) -> String {
    match line.split(' ').collect::<Vec<&str>>()[..] {
        [result, "=", left, "-", right] => format!("{result} = {right} - {left}"),
        _ => line.to_owned(),
    }
}
