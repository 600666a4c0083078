//! Compares the symbolic interpreters with the real ones, on generated programs at every stage.

use num_bigint::BigInt;
use num_traits::ToPrimitive;
use xtask::fuzz::generate;

use super::{Leaf, Plan, run};
use crate::domain::Domain;
use crate::nac::syntax::number::Value;
use crate::prove::output::Piece;
use crate::prove::session::Session;
use crate::prove::term::{Range, Term, Values};
use crate::prove::{Model, Settings};
use crate::{Behaviour, Options, Program, Stage};

const PLAN: Plan = Plan {
    is_first: true,
    ignores_overflow: false,
    turns: 16,
    steps: 50_000,
    is_patient: true,
};

fn printed(leaf: &Leaf, values: &Values) -> Vec<u8> {
    let mut bytes = Vec::new();
    for &piece in leaf.output.pieces() {
        let value = values.of(piece.term());
        match piece {
            Piece::Byte(_) => bytes.push(value.to_u8().unwrap()),
            Piece::Number(_, ty) => bytes.extend(Value::Raw(value).text(ty).bytes()),
            Piece::Opaque(_, ty) => bytes.extend(
                Value::from_bits(value.to_i64().unwrap(), ty)
                    .text(ty)
                    .bytes(),
            ),
            Piece::Formatted(_, conversion) => {
                bytes.extend(conversion.number(Value::Raw(value).low_bits()))
            }
            Piece::Echo(_) => unreachable!("all input is integers"),
        }
    }
    bytes
}

/// Checks some inputs of a range, and gives the number of those that were followed to their end.
fn compare(program: &Program, range: &str, seed: u64) -> usize {
    let settings = Settings {
        domain: Domain::new(range.parse().ok(), &[]),
        ..Settings::for_tests()
    };
    let mut session = Session::new(&settings, crate::budget::Budget::default().share(500_000));
    let Ok(leaves) = run(&Model::new(program, None).unwrap(), &mut session, PLAN) else {
        return 0;
    };
    if session.terms.has_functions() {
        return 0;
    }
    let mut roots: Vec<Term> = session
        .inputs
        .names()
        .into_iter()
        .map(|(input, _)| input)
        .collect();
    for leaf in &leaves {
        roots.push(leaf.when);
        roots.extend(leaf.output.pieces().iter().map(|piece| piece.term()));
    }
    let mut random = fastrand::Rng::with_seed(seed);
    let mut compared = 0;
    for _ in 0..4 {
        let values = session.terms.evaluate(&roots, |input| {
            let range = session.terms.range(input);
            if range == Range::new(-1, 255) {
                return BigInt::from(*random.choice(b"0123456789 \n").unwrap());
            }
            BigInt::from(random.i64(..) >> random.u32(..64)).clamp(range.low, range.high)
        });
        let taken: Vec<&Leaf> = leaves
            .iter()
            .filter(|leaf| values.holds(leaf.when))
            .collect();
        assert!(
            taken.len() <= 1,
            "seed {seed}: one input takes several paths"
        );
        if let Some(leaf) = taken.first()
            && let Ok(ending) = leaf.ending
        {
            let input = session.inputs.text(&values, leaf.reads);
            let real = program.run(&input, Some(10_000_000)).unwrap();
            let symbolic = Behaviour {
                output: printed(leaf, &values),
                ending,
            };
            let input = String::from_utf8_lossy(&input);
            assert_eq!(
                symbolic,
                real,
                "seed {seed}, {} on {input:?}",
                program.stage()
            );
            compared += 1;
        }
    }
    compared
}

/// A range of one number makes every input a constant.
#[test]
fn symbolic_runs_behave_like_real_ones() {
    let seeds = std::env::var("IRX_SEEDS").map_or(160, |count| count.parse().unwrap());
    let options = Options::default();
    let mut compared = [0; 4];
    for seed in 0..seeds {
        let case = generate::case(seed);
        let own = Stage::named(case.stage.name()).unwrap();
        let source = Program::parse(own, "case", &case.text, &options).unwrap();
        for (place, &stage) in Stage::ALL[..4].iter().enumerate() {
            let program = match stage.cmp(&own) {
                std::cmp::Ordering::Less => continue,
                std::cmp::Ordering::Equal => source.clone(),
                std::cmp::Ordering::Greater => {
                    source.lower(stage, &options).unwrap().reread().unwrap()
                }
            };
            // A byte beside a number may be part of it, so not every list of items is some input.
            let text = program.text();
            if text.contains("getc") && (text.contains("geti") || text.contains("<= read")) {
                continue;
            }
            for range in ["3..3", "-2..9", "-2147483648..2147483647"] {
                compared[place] += compare(&program, range, seed);
            }
        }
    }
    assert!(compared.iter().all(|&count| count > 200), "{compared:?}");
}
