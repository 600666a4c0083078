//! Brute force: some questions are hard for a solver, and small enough to try every input.
//!
//! Two NAC roots are joined into one NAC program that calls both in a loop. That goes to C by the
//! direct route, so the answer trusts that route and the C compiler. It goes without `-O`, which may be
//! the very thing that is being checked.

use std::time::{Duration, Instant};

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rayon::prelude::*;

use super::{Obstacle, Outcome, Replay, Settings, Witness};
use crate::domain::{Domain, Values};
use crate::nac::ast::{self as nac, Op, Role, Type};
use crate::nac::syntax::hex::Notation;
use crate::program::Ir;
use crate::run::Bounds;
use crate::run::compiler::Executable;
use crate::{Ending, Error, Options, Program, Stage};

const MOST_INPUTS: u64 = 1 << 32;
/// The inputs are divided into this many parts, each for one process.
const PARTS: u64 = 128;
/// Every run is known to end. This only keeps a slow machine from waiting without end.
const TIME_FOR_A_PART: Duration = Duration::from_secs(120);

pub struct BruteForce {
    /// The values of each argument.
    arguments: Vec<Values>,
    pub count: u64,
    /// The joined program.
    text: String,
}

/// The types of a root's arguments and results, if it is a plain function of scalars.
fn signature(program: &nac::Program) -> Option<[Vec<Type>; 2]> {
    let root = program.root?;
    let has_effect = |instr: &nac::Instr| {
        matches!(
            instr.op,
            Op::Read | Op::Getc | Op::HasInput | Op::Print | Op::Println | Op::Putc | Op::Exit
        ) || instr
            .outs
            .iter()
            .any(|&out| program.vars[out].role == Role::Global)
    };
    let mut params = program.procs[root]
        .params
        .iter()
        .map(|&param| &program.vars[param]);
    if program.stream
        || program.repeat
        || program.notation == Notation::Hex
        || program.instrs().any(has_effect)
        || params.any(|var| var.is_array() || var.ty.is_float())
    {
        return None;
    }
    Some([Role::In, Role::Out].map(|role| {
        program
            .params(root, role)
            .map(|param| program.vars[param].ty)
            .collect()
    }))
}

/// A program's text with a suffix on each global name, and the new name of its root.
fn renamed(program: &nac::Program, suffix: &str) -> (String, String) {
    let mut copy = program.clone();
    for &global in &program.globals {
        copy.vars[global].name += suffix;
    }
    for procedure in &mut copy.procs {
        procedure.name += suffix;
    }
    let root = copy.procs[program.root.expect("it has a signature")]
        .name
        .clone();
    (crate::nac::print(&copy).text, root)
}

impl BruteForce {
    pub fn new([first, second]: [&Program; 2], domain: &Domain) -> Option<Self> {
        let (Ir::Nac(first), Ir::Nac(second)) = (&first.ir, &second.ir) else {
            return None;
        };
        let [ins, outs] = signature(first)?;
        if signature(second)? != [ins.clone(), outs.clone()] {
            return None;
        }
        let mut arguments = Vec::new();
        let mut count = BigInt::from(1);
        for ty in ins {
            let values = domain.values(Notation::Decimal.want(ty))?;
            count *= values.count();
            arguments.push(values);
        }
        let count = count.to_u64().filter(|&count| count <= MOST_INPUTS)?;
        let (first_text, first_root) = renamed(first, "_first");
        let (second_text, second_root) = renamed(second, "_second");
        let text =
            first_text + &second_text + &driver(&arguments, &outs, [&first_root, &second_root]);
        Some(Self {
            arguments,
            count,
            text,
        })
    }

    /// `None` if some input ends in a trap, or a difference is not confirmed.
    pub fn run(&self, settings: &Settings, replay: Replay) -> Result<Option<Outcome>, Error> {
        let options = Options {
            direct: true,
            ..Options::default()
        };
        let joined = Program::parse(Stage::Nac, "both programs", &self.text, &options)?;
        let executable = Executable::compile(&joined.lower(Stage::C, &options)?, None)?;
        let length = self.count.div_ceil(PARTS);
        let starts: Vec<u64> = (0..self.count).step_by(length as usize).collect();
        for batch in starts.chunks(2 * rayon::current_num_threads()) {
            (settings.progress)(batch[0], self.count);
            let time = settings.deadline.map_or(TIME_FOR_A_PART, |deadline| {
                deadline.saturating_duration_since(Instant::now())
            });
            let part = |&start: &u64| {
                let input = format!("{start} {}\n", self.count.min(start + length));
                executable.run(input.as_bytes(), Bounds { steps: 0, time }.cutoff())
            };
            for run in batch.par_iter().map(part).collect::<Vec<_>>() {
                let behaviour = run?.behaviour;
                if behaviour.hit_limit() {
                    return Ok(Some(Outcome::Open(Obstacle::Time)));
                }
                match (
                    behaviour.ending,
                    String::from_utf8_lossy(&behaviour.output).trim(),
                ) {
                    (Ending::Normal, "same") => {}
                    (Ending::Normal, number) => {
                        let number = number.parse().expect("the joined program prints a number");
                        let is_confirmed = replay(self.witness(number)).has_finding;
                        return Ok(is_confirmed.then_some(Outcome::Refuted));
                    }
                    (Ending::Trap(_), _) => return Ok(None),
                    (ending, _) => {
                        return Err(Error::other(format!("the compiled C failed: {ending}")));
                    }
                }
            }
        }
        Ok(Some(Outcome::TriedAll(self.count)))
    }

    fn witness(&self, mut number: BigInt) -> Witness {
        let mut input = String::new();
        for values in &self.arguments {
            input += &values.word(&(&values.low + &number % values.count()));
            input.push('\n');
            number /= values.count();
        }
        Witness {
            input: input.into_bytes(),
            steps: 0,
        }
    }
}

/// A `main` that counts through some of the inputs, and prints the number of the first that shows a
/// difference. Each argument is one digit of that number.
fn driver(arguments: &[Values], results: &[Type], roots: [&str; 2]) -> String {
    let mut declarations = String::from("localvar u64 rest, digit;\n");
    let mut body = String::from("NEXT: rest <= mov number;\n");
    for (place, values) in arguments.iter().enumerate() {
        let (ty, raw, size) = (values.ty, values.ty.raw(), values.count());
        declarations += &format!(
            "localvar {ty} in{place}; localvar {raw} low{place} = {}, raw{place};\n",
            values.low
        );
        body += &format!("digit <= rem rest, {size}; rest <= div rest, {size};\n");
        body += &format!("raw{place} <= add digit, low{place}; in{place} <= zxt raw{place};\n");
    }
    let list = |name: &str, count: usize| {
        (0..count)
            .map(|place| format!("{name}{place}"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    for (name, root) in ["first", "second"].into_iter().zip(roots) {
        body += &format!(
            "({}) <= {root} ({});\n",
            list(name, results.len()),
            list("in", arguments.len())
        );
    }
    for (place, ty) in results.iter().enumerate() {
        declarations += &format!("localvar {ty} first{place}, second{place};\n");
        body += &format!("DIFFERS <= jmpne first{place}, second{place};\n");
    }
    body += "number <= add number, 1; NEXT <= jmplt number, end;\nprintln \"same\"; exit;\nDIFFERS: println number;\n";
    format!("procedure main (in u64 number, in u64 end) {{\n{declarations}{body}}}\n")
}
