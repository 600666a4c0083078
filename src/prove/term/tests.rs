//! Builds random expressions over narrow inputs, and checks them on every value of those inputs.

use num_bigint::BigInt;
use num_integer::Integer;

use super::*;
use crate::base::relation::Relation;

/// A term, with what plain arithmetic says that it is for each choice of the inputs.
#[derive(Clone)]
pub struct Sample {
    pub term: Term,
    pub expected: Vec<i128>,
}

pub struct Samples {
    pub terms: Terms,
    pub inputs: [Term; 2],
    pub choices: Vec<[i128; 2]>,
    pub all: Vec<Sample>,
}

fn wrap(signed: bool, bits: u32, value: i128) -> i128 {
    let low = value.rem_euclid(1 << bits);
    if signed && low >= 1 << (bits - 1) {
        low - (1 << bits)
    } else {
        low
    }
}

impl Samples {
    pub fn new(seed: u64, count: usize) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let ends = [(-8, 7), (0, 15), (0, 1), (-3, 9), (2, 6), (-7, -2)];
        let ends: [(i128, i128); 2] = [(); 2].map(|()| ends[random.usize(..ends.len())]);
        let mut terms = Terms::default();
        let inputs = ends.map(|(low, high)| terms.input(Range::new(low, high)));
        let choices: Vec<[i128; 2]> = (ends[0].0..=ends[0].1)
            .flat_map(|x| (ends[1].0..=ends[1].1).map(move |y| [x, y]))
            .collect();
        let input = |place: usize| Sample {
            term: inputs[place],
            expected: choices.iter().map(|choice| choice[place]).collect(),
        };
        let all = vec![input(0), input(1)];
        let mut samples = Self {
            terms,
            inputs,
            choices,
            all,
        };
        while samples.all.len() < count {
            let sample = samples.combine(&mut random);
            if sample.expected.iter().all(|value| value.abs() < 1 << 40)
                && samples.terms.range(sample.term).width() < 100
            {
                samples.all.push(sample);
            }
        }
        samples
    }

    /// A constant, or an earlier sample. The latest come up most, so that idioms form.
    fn operand(&self, random: &mut fastrand::Rng) -> Sample {
        match random.u8(..4) {
            0 => {
                let value = *random
                    .choice(&[0, 1, 1, -1, 2, 2, 3, 4, 4, 7, 8, -4, 16, 5])
                    .unwrap();
                Sample {
                    term: Term::Small(value),
                    expected: vec![value.into(); self.choices.len()],
                }
            }
            1 => random.choice(&self.all).unwrap().clone(),
            _ => self.all[self.all.len() - 1 - random.usize(..2)].clone(),
        }
    }

    fn combine(&mut self, random: &mut fastrand::Rng) -> Sample {
        let [x, y, z] = [(); 3].map(|()| self.operand(random));
        let (a, b) = (x.term, y.term);
        let (signed, bits) = (random.bool(), random.u32(1..7));
        let relation = *random.choice(&Relation::ALL).unwrap();
        let t = &mut self.terms;
        let amount = t.wrap(false, 3, b);
        let truth = t.is_not_zero(z.term);
        let (term, rule): (Term, &dyn Fn(i128, i128, i128) -> i128) = match random.u8(..24) {
            0..=1 => (t.add(a, b), &|a, b, _| a + b),
            2 => (t.subtract(a, b), &|a, b, _| a - b),
            3..=5 => (t.multiply(a, b), &|a, b, _| a * b),
            6..=7 => (t.quotient(a, b), &|a, b, _| a.checked_div(b).unwrap_or(0)),
            8 => (t.remainder(a, b), &|a, b, _| a.checked_rem(b).unwrap_or(a)),
            9 => (t.modulo(a, b), &|a, b, _| {
                if b == 0 { a } else { a.mod_floor(&b) }
            }),
            10..=12 => (t.wrap(signed, bits, a), &|a, _, _| wrap(signed, bits, a)),
            13 => (t.shift_right(a, bits - 1), &|a, _, _| a >> (bits - 1)),
            14 => (t.shift_left_by(a, amount, bits), &|a, b, _| {
                wrap(false, bits, a << (b & 7))
            }),
            15 => (t.shift_right_by(a, amount), &|a, b, _| a >> (b & 7)),
            16 => (t.and(a, b), &|a, b, _| a & b),
            17 => (t.or(a, b), &|a, b, _| a | b),
            18 => (t.bitwise(Logic::Xor, a, b), &|a, b, _| a ^ b),
            19..=20 => (t.compare(a, relation, b), &|a, b, _| {
                relation.holds(a, b).into()
            }),
            21 => (t.absolute(a), &|a, _, _| a.abs()),
            _ => (t.choice(truth, a, b), &|a, b, c| if c != 0 { a } else { b }),
        };
        let expected = (0..self.choices.len())
            .map(|at| rule(x.expected[at], y.expected[at], z.expected[at]))
            .collect();
        Sample { term, expected }
    }
}

#[test]
fn simplifying_keeps_every_value_and_ranges_hold_them() {
    for seed in 0..3000 {
        let Samples {
            terms,
            inputs,
            choices,
            all,
        } = Samples::new(seed, 20);
        let roots: Vec<Term> = all.iter().map(|sample| sample.term).collect();
        for (at, choice) in choices.iter().enumerate() {
            let values = terms.evaluate(&roots, |input| {
                choice[usize::from(input == inputs[1])].into()
            });
            for sample in &all {
                let expected = BigInt::from(sample.expected[at]);
                assert_eq!(
                    values.of(sample.term),
                    expected,
                    "seed {seed}, {choice:?}: {:?}",
                    terms.node(sample.term)
                );
                assert!(terms.range(sample.term).has(&expected), "seed {seed}");
            }
        }
    }
}

#[test]
fn the_wraps_of_nas_become_plain_wraps() {
    let mut terms = Terms::default();
    let [x, y] = [(); 2].map(|()| terms.input(Range::of_bits(true, 32)));
    let product = terms.multiply(x, y);
    type Operation = fn(&mut Terms, Term, Term) -> Term;
    let mut on_cells = |steps: &[Operation], constant: i64| {
        steps.iter().fold(product, |value, step| {
            let exact = step(&mut terms, value, constant.into());
            terms.wrap(true, 64, exact)
        })
    };
    let signed = on_cells(
        &[
            Terms::multiply,
            Terms::multiply,
            Terms::quotient,
            Terms::quotient,
        ],
        1 << 16,
    );
    let unsigned = on_cells(&[Terms::remainder, Terms::add, Terms::remainder], 1 << 8);
    assert_eq!(signed, terms.wrap(true, 32, product));
    assert_eq!(unsigned, terms.wrap(false, 8, product));
}

#[test]
fn constants_past_a_machine_word_are_exact() {
    let mut terms = Terms::default();
    let large = terms.multiply(i64::MIN.into(), i64::MIN.into());
    assert_eq!(terms.value(large), Some(power_of_two(126)));
    assert_eq!(terms.shift_right(large, 100), Term::Small(1 << 26));
    assert_eq!(terms.remainder(large, 7.into()), Term::Small(1));
    let all_ones = terms.wrap(false, 64, Term::Small(-1));
    assert_eq!(terms.value(all_ones), Some(u64::MAX.into()));
    assert_eq!(terms.wrap(true, 64, all_ones), Term::Small(-1));
    let overflow = terms.quotient(i64::MIN.into(), Term::Small(-1));
    assert_eq!(terms.value(overflow), Some(power_of_two(63)));
}
