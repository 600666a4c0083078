//! Brute force: some questions are hard for a solver, and small enough to try every input.
//!
//! Two NAC roots are joined into one NAC program that calls both in a loop. That goes to C by the
//! direct route, so the answer trusts that route and the C compiler. It goes without `-O`, which may be
//! the very thing that is being checked.

use std::time::Duration;

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rayon::prelude::*;

use super::{Obstacle, Outcome, Replay, Settings, Witness};
use crate::base::relation::Relation;
use crate::budget::Budget;
use crate::domain::{Domain, Values};
use crate::nac::ast::{self as nac, Op, ProcId, Procedure, Role, Type};
use crate::nac::ast::{Add, Div, Mov, Println, Read, Rem, Zxt};
use crate::nac::syntax::hex::Notation;
use crate::passes::{Builder, duplicate};
use crate::program::Ir;
use crate::run::Bounds;
use crate::run::compiler::Executable;
use crate::source::Span;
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
    joined: Program,
}

/// The types of a root's arguments and results, if it is a plain function of scalars.
fn signature(program: &nac::Program) -> Option<[Vec<Type>; 2]> {
    let root = program.root?;
    let has_effect = |instr: &nac::Instr| {
        matches!(instr.op, Op::Io(_) | Op::Exit)
            || instr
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

/// Adds a copy of another program's globals and procedures, and gives the copy of its root.
fn append(program: &mut nac::Program, other: &nac::Program) -> ProcId {
    let (vars, procs) = (program.vars.len(), program.procs.len());
    program.vars.extend(other.vars.iter().cloned());
    program
        .globals
        .extend(other.globals.iter().map(|&global| global + vars));
    for procedure in &other.procs {
        let mut copy = duplicate(procedure, program, |_, var| var + vars, &other.labels);
        for instr in &mut copy.body {
            if let Op::Call(callee) = &mut instr.op {
                *callee += procs;
            }
        }
        program.add_procedure(copy);
    }
    other.root.expect("it has a signature") + procs
}

impl BruteForce {
    pub fn new(programs: [&Program; 2], domain: &Domain) -> Option<Self> {
        let (Ir::Nac(first), Ir::Nac(second)) = (&programs[0].ir, &programs[1].ir) else {
            return None;
        };
        let [ins, outs] = signature(first)?;
        if signature(second)? != [ins.clone(), outs] {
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
        let mut joined = nac::Program::default();
        let roots = [first, second].map(|program| append(&mut joined, program));
        joined.root = Some(driver(&mut joined, &arguments, roots));
        let joined = Program {
            ir: Ir::Nac(joined),
            ..programs[0].clone()
        };
        Some(Self {
            arguments,
            count,
            joined,
        })
    }

    /// `None` if some input ends in a trap, or a difference is not confirmed.
    pub fn run(
        &self,
        settings: &Settings,
        budget: &Budget,
        replay: Replay,
    ) -> Result<Option<Outcome>, Error> {
        let options = Options {
            direct: true,
            ..Options::default()
        };
        let executable = Executable::compile(
            &self.joined.lower(Stage::C, &options)?,
            None,
            budget.deadline(),
        )?;
        let bounds = Bounds::new(0, TIME_FOR_A_PART).until(budget.deadline());
        let length = self.count.div_ceil(PARTS);
        let starts: Vec<u64> = (0..self.count).step_by(length as usize).collect();
        for batch in starts.chunks(2 * rayon::current_num_threads()) {
            (settings.progress)(batch[0], self.count);
            let part = |&start: &u64| {
                let input = format!("{start} {}\n", self.count.min(start + length));
                executable.run(input.as_bytes(), bounds.cutoff())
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
                    (Ending::Normal, "") => {}
                    (Ending::Normal, number) => {
                        let number = number.parse().expect("the joined program prints a number");
                        let is_confirmed = replay(self.witness(number));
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

/// A `main` that reads two numbers and counts through the inputs between them. It prints the number of
/// the first that shows a difference. Each argument is one digit of that number.
fn driver(program: &mut nac::Program, arguments: &[Values], roots: [ProcId; 2]) -> ProcId {
    let main = program.add_procedure(Procedure::new("main", Span::NONE));
    let mut b = Builder::new(program, main);
    let number = b.value(Type::U64, Read, &[]);
    let end = b.value(Type::U64, Read, &[]);
    let next = b.label();
    b.place(next);
    let rest = b.value(Type::U64, Mov, &[number.into()]);
    let mut ins = Vec::new();
    for values in arguments {
        let digit = b.binary(Type::U64, Rem, rest, values.count());
        b.set(rest, Div, rest, values.count());
        let low = b.cast(values.low.clone(), values.ty.raw());
        let raw = b.binary(values.ty.raw(), Add, digit, low);
        ins.push(b.value(values.ty, Zxt, &[raw.into()]).into());
    }
    let [first, second] = roots.map(|root| b.call(root, &ins));
    for (ours, theirs) in first.into_iter().zip(second) {
        b.when(ours, Relation::Ne, theirs, |b| {
            b.emit(Println, &[], &[number.into()]);
            b.emit(Op::Exit, &[], &[]);
        });
    }
    b.set(number, Add, number, 1);
    b.branch(next, number, Relation::Lt, end);
    b.finish();
    main
}
