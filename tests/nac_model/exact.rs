//! Integers and fixed point: random types with edge values, and all values of the narrowest types.

use irx::{Ending, Options, Program, Stage, TrapKind};
use num_bigint::BigInt;
use proptest::prelude::*;

use crate::model::{Instr, OPS, Type};

/// Some instructions on one pair of types, and the raw values to try them on.
#[derive(Clone, Debug)]
struct Group {
    instrs: Vec<Instr>,
    values: Vec<(BigInt, BigInt)>,
}

/// A module has no console, so each group is a root of its own, with a port for each instruction.
fn check_in_verilog(Group { instrs, values }: &Group) {
    let [a, b, _] = instrs[0].types;
    let (mut ports, mut body, mut written) = (String::new(), String::new(), Vec::new());
    for (at, instr) in instrs.iter().enumerate() {
        if let Some(statements) = instr.text(&format!("r{at}"), at) {
            ports += &format!(", out {} r{at}", instr.types[2]);
            body += &format!("{statements}\n");
            written.push(instr);
        }
    }
    let values: Vec<_> = values
        .iter()
        .map(|(x, y)| (a.of_raw(x), b.of_raw(y)))
        .collect();
    let input: String = values
        .iter()
        .map(|(x, y)| format!("{} {}\n", a.text(x), b.text(y)))
        .collect();
    let mut options = Options::default();
    options.repeat = true;
    let text = format!("procedure model (in {a} a, in {b} b{ports}) {{\n{body}}}");
    let source = Program::parse(Stage::Nac, "model.nac", &text, &options).unwrap();
    let behaviour = source
        .lower(Stage::V, &options)
        .unwrap()
        .run(input.as_bytes(), None)
        .unwrap();
    assert_eq!(behaviour.ending, Ending::Normal);
    let output = String::from_utf8(behaviour.output).unwrap();
    let mut found = output.lines();
    for (x, y) in &values {
        for instr in &written {
            let wanted = instr.types[2].text(&instr.result(x, y));
            assert_eq!(
                found.next(),
                Some(wanted.as_str()),
                "{instr:?} on {x} and {y}"
            );
        }
    }
}

fn check(groups: &[Group], last: Stage) {
    if last == Stage::V {
        return groups.iter().for_each(check_in_verilog);
    }
    let mut text = String::new();
    let mut calls = String::new();
    let mut input = String::new();
    let mut expected = Vec::new();
    for (number, Group { instrs, values }) in groups.iter().enumerate() {
        let [a, b, _] = instrs[0].types;
        text +=
            &format!("procedure g{number} () {{ localvar {a} a; localvar {b} b; localvar s32 i;\n");
        text += "NEXT: a <= read; b <= read;\n";
        let mut written = Vec::new();
        for (at, instr) in instrs.iter().enumerate() {
            if let Some(statements) = instr.text(&format!("r{at}"), at) {
                text += &format!(
                    "localvar {} r{at}; {statements} println r{at};\n",
                    instr.types[2]
                );
                written.push(instr);
            }
        }
        text += &format!("i <= add i, 1; NEXT <= jmplt i, {}; }}\n", values.len());
        calls += &format!("g{number} ();\n");
        for (x, y) in values.iter().map(|(x, y)| (a.of_raw(x), b.of_raw(y))) {
            input += &format!("{} {}\n", a.text(&x), b.text(&y));
            for &instr in &written {
                expected.push((
                    instr.types[2].text(&instr.result(&x, &y)),
                    instr,
                    x.clone(),
                    y.clone(),
                ));
            }
        }
    }
    text += &format!("procedure main () {{ {calls} }}");
    for (route, output) in crate::outputs(&text, &input, last) {
        for (found, (wanted, instr, a, b)) in output.lines().zip(&expected) {
            assert_eq!(found, wanted, "at {route}: {instr:?} on {a} and {b}");
        }
        assert_eq!(output.lines().count(), expected.len(), "at {route}");
    }
}

#[test]
fn every_division_by_zero_traps_and_stops_the_output() {
    for (ty, op) in [
        ("s8", "div"),
        ("u64", "rem"),
        ("s128", "mod"),
        ("q4.4s", "div"),
        ("u200", "div"),
    ] {
        let text = format!(
            "procedure main (in {ty} a, in {ty} b) {{ print \"x\"; a <= {op} a, b; println a; }}"
        );
        for (route, output) in crate::runs(
            &text,
            "1 0",
            Stage::C,
            Ending::Trap(TrapKind::DivisionByZero),
        ) {
            assert_eq!(output, "x", "{op} of {ty} at {route}");
        }
    }
}

fn any_type(widths: &'static [u32]) -> impl Strategy<Value = Type> + Clone {
    let bits = prop_oneof![1..=66u32, prop::sample::select(widths)];
    (any::<bool>(), bits, prop::option::of(0..200u32)).prop_map(|(signed, bits, fraction)| Type {
        signed,
        bits,
        fraction: fraction.map(|fraction| fraction % (bits + 1)),
    })
}

fn any_raw(bits: u32) -> impl Strategy<Value = BigInt> + Clone {
    let near = |centre: BigInt| (-1..=1).prop_map(move |offset: i32| &centre + offset);
    prop_oneof![
        (-3..70).prop_map(BigInt::from),
        near(BigInt::from(1) << (bits - 1)),
        (0..bits, any::<bool>()).prop_flat_map(move |(place, negative)| near(
            BigInt::from(if negative { -1 } else { 1 }) << place
        )),
        (
            prop::collection::vec(any::<u8>(), bits as usize / 8 + 1),
            0..bits
        )
            .prop_map(|(bytes, by)| BigInt::from_signed_bytes_le(&bytes) >> (by / 2)),
    ]
}

/// Every instruction once, each into a type of its own.
fn any_group(widths: &'static [u32], values: usize) -> impl Strategy<Value = Group> {
    (any_type(widths), any_type(widths)).prop_flat_map(move |(a, b)| {
        let instr = |op| {
            (any_type(widths), any::<[u32; 2]>()).prop_map(move |(to, k)| Instr {
                op,
                types: [a, b, to],
                k,
            })
        };
        let instrs: Vec<_> = OPS.split_whitespace().map(instr).collect();
        (
            instrs,
            prop::collection::vec((any_raw(a.bits), any_raw(b.bits)), values),
        )
            .prop_map(|(instrs, values)| Group { instrs, values })
    })
}

fn check_random(cases: u32, groups: usize, widths: &'static [u32], values: usize, last: Stage) {
    let test = |groups: Vec<Group>| {
        check(&groups, last);
        Ok(())
    };
    crate::runner(cases)
        .run(
            &prop::collection::vec(any_group(widths, values), groups),
            test,
        )
        .unwrap();
}

#[test]
fn random_types_around_the_machine_word() {
    const WIDTHS: &[u32] = &[8, 16, 31, 32, 33, 62, 63, 64, 65, 89, 90, 91, 128];
    check_random(40, 4, WIDTHS, 12, Stage::Nas);
    check_random(2, 6, WIDTHS, 30, Stage::C);
}

#[test]
fn random_types_up_to_the_widest() {
    check_random(2, 2, &[256, 1000, 4095, 4096], 2, Stage::C);
}

/// All values of all pairs of these types. `destinations` picks from the types for an instruction.
fn check_all_values(types: &[Type], destinations: impl Fn(usize) -> Vec<usize>, last: Stage) {
    let mut groups = Vec::new();
    for &a in types {
        for &b in types {
            let number = groups.len();
            let mut instrs = Vec::new();
            for (place, op) in OPS.split_whitespace().enumerate() {
                for to in destinations(number + place) {
                    let k = [(number + to) as u32, (place + to / 3) as u32];
                    instrs.push(Instr {
                        op,
                        types: [a, b, types[to % types.len()]],
                        k,
                    });
                }
            }
            let values = (0..1 << a.bits)
                .flat_map(|x| (0..1 << b.bits).map(move |y| (x.into(), y.into())))
                .collect();
            groups.push(Group { instrs, values });
        }
    }
    check(&groups, last);
}

fn narrow(fraction: impl Fn(u32, bool) -> Option<u32>) -> Vec<Type> {
    (1..=4)
        .flat_map(|bits| {
            [false, true].map(|signed| Type {
                signed,
                bits,
                fraction: fraction(bits, signed),
            })
        })
        .collect()
}

#[test]
fn all_integers_of_up_to_four_bits() {
    check_all_values(&narrow(|_, _| None), |_| (0..8).collect(), Stage::Nas);
}

#[test]
fn all_integers_of_up_to_four_bits_in_c() {
    check_all_values(&narrow(|_, _| None), |turn| vec![turn], Stage::C);
}

#[test]
fn all_fixed_point_values_of_up_to_four_bits() {
    let types: Vec<Type> = (1..=4)
        .flat_map(|bits| {
            (0..=bits).flat_map(move |fraction| {
                [false, true].map(|signed| Type {
                    signed,
                    bits,
                    fraction: Some(fraction),
                })
            })
        })
        .collect();
    check_all_values(&types, |turn| vec![turn], Stage::Nac);
    check_all_values(
        &narrow(|bits, signed| Some(bits - u32::from(signed))),
        |turn| vec![turn],
        Stage::C,
    );
}

#[test]
#[ignore = "it needs a Verilog simulator; `.ci/hardware` runs it"]
fn all_values_of_up_to_four_bits_in_verilog() {
    check_all_values(&narrow(|_, _| None), |turn| vec![turn, turn + 3], Stage::V);
    check_all_values(
        &narrow(|bits, signed| Some(bits - u32::from(signed))),
        |turn| vec![turn],
        Stage::V,
    );
    check_all_values(
        &narrow(|bits, _| Some(bits / 2)),
        |turn| vec![turn],
        Stage::V,
    );
}

#[test]
#[ignore = "it needs a Verilog simulator; `.ci/hardware` runs it"]
fn random_types_in_verilog() {
    check_random(20, 4, &[8, 16, 31, 32, 33, 63, 64, 65, 128], 20, Stage::V);
    check_random(1, 2, &[256, 1000, 4096], 1, Stage::V);
}
