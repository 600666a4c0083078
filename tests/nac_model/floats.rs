//! Floats: singles and doubles against the processor, and small formats against a search of all
//! their values.

use irx::Stage;
use num_rational::BigRational;
use num_traits::Signed;
use proptest::prelude::*;

const OPS: [&str; 4] = ["add", "sub", "mul", "div"];

fn word(value: f64) -> String {
    format!("{value:e}").replace("inf", "Infinity")
}

/// `expected` gives the results of [`OPS`]; the rest need no rounding but for the conversion.
fn check(ty: &str, pairs: &[(f64, f64)], expected: impl Fn(f64, f64) -> [f64; 4]) {
    let arithmetic: String = OPS
        .iter()
        .chain(&["min", "max"])
        .map(|op| format!("r <= {op} a, b; println r;\n"))
        .collect();
    let tests: String = ["eq", "ne", "lt", "le", "gt", "ge"]
        .iter()
        .map(|relation| format!("t <= set{relation} a, b; println t;\n"))
        .collect();
    let text = format!(
        "procedure main () {{ localvar {ty} a, b, r; localvar u1 t; localvar f1.8.23 single; localvar s32 i;
        NEXT: a <= read; b <= read; {arithmetic} {tests} r <= abs a; println r; single <= mov a; println single;
        i <= add i, 1; NEXT <= jmplt i, {}; }}",
        pairs.len()
    );
    let input: String = pairs
        .iter()
        .map(|&(a, b)| format!("{} {}\n", word(a), word(b)))
        .collect();
    let results = |&(a, b): &(f64, f64)| {
        let ordered = if a.is_nan() || b.is_nan() {
            [a.max(b); 2]
        } else if a.total_cmp(&b).is_lt() {
            [a, b]
        } else {
            [b, a]
        };
        let tests =
            [a == b, a != b, a < b, a <= b, a > b, a >= b].map(|holds| f64::from(u8::from(holds)));
        [
            &expected(a, b)[..],
            &ordered,
            &tests,
            &[a.abs(), f64::from(a as f32)],
        ]
        .concat()
        .into_iter()
        .map(move |wanted| (wanted, a, b))
        .enumerate()
    };
    for (route, output) in crate::outputs(&text, &input, Stage::C) {
        assert_eq!(
            output.lines().count(),
            pairs.iter().flat_map(results).count(),
            "at {route}"
        );
        for (line, (place, (wanted, a, b))) in output.lines().zip(pairs.iter().flat_map(results)) {
            let found: f64 = line.parse().unwrap();
            assert!(
                found.to_bits() == wanted.to_bits() || (found.is_nan() && wanted.is_nan()),
                "at {route}: result {place} of {a:e} and {b:e} in {ty} is {line}, not {wanted:e}"
            );
            let digits = |text: &str| {
                text.split(['e', 'E'])
                    .next()
                    .unwrap()
                    .replace(['-', '.'], "")
                    .trim_matches('0')
                    .len()
            };
            assert!(
                !found.is_finite() || digits(line) == digits(&word(found)),
                "at {route}: {line} is not the shortest form"
            );
        }
    }
}

/// Pairs of any class, and pairs close enough to cancel or to tie.
fn check_random(
    ty: &str,
    value: impl Strategy<Value = f64> + Clone,
    round: fn(f64) -> f64,
    expected: fn(f64, f64) -> [f64; 4],
) {
    let close = (-1e3..1e3, -55..3, -1.0..1.0).prop_map(move |(a, scale, b): (f64, i32, f64)| {
        (
            round(a),
            round(if scale % 2 == 0 { a } else { 0.0 } + b * 2f64.powi(scale)),
        )
    });
    let pairs = prop::collection::vec(prop_oneof![1 => (value.clone(), value), 3 => close], 60);
    let test = |pairs: Vec<(f64, f64)>| {
        check(ty, &pairs, expected);
        Ok(())
    };
    crate::runner(1).run(&pairs, test).unwrap();
}

#[test]
fn singles_match_the_processor() {
    let value = prop_oneof![
        prop::num::f32::ANY,
        prop::sample::select(&[f32::MAX, f32::MIN_POSITIVE, 1e-45, -0.0][..])
    ]
    .prop_map(f64::from);
    check_random(
        "f1.8.23",
        value,
        |value| (value as f32).into(),
        |a, b| {
            let (a, b) = (a as f32, b as f32);
            [a + b, a - b, a * b, a / b].map(f64::from)
        },
    );
}

#[test]
fn doubles_match_the_processor() {
    let value = prop_oneof![
        prop::num::f64::ANY,
        prop::sample::select(&[f64::MAX, f64::MIN_POSITIVE, 5e-324, -0.0][..])
    ];
    check_random(
        "f1.11.52",
        value,
        |value| value,
        |a, b| [a + b, a - b, a * b, a / b],
    );
}

#[test]
fn every_pair_in_two_small_formats() {
    // The sizes of f1.2.2 in the order of their bits. The last is where infinity begins.
    const SIZES: [f64; 13] = [
        0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.5, 3.0, 3.5, 4.0,
    ];
    let exact = |value: f64| BigRational::from_float(value).unwrap();
    let results = |a: f64, b: f64| {
        let mut results = [a + b, a - b, a * b, a / b];
        for (op, result) in results
            .iter_mut()
            .enumerate()
            .filter(|(_, result)| result.is_normal())
        {
            let (a, b) = (exact(a), exact(b));
            let size = if op == 3 { a / b } else { exact(*result) }.abs();
            let nearest = (0..SIZES.len())
                .min_by_key(|&bits| ((exact(SIZES[bits]) - &size).abs(), bits % 2))
                .unwrap();
            *result = if nearest == 12 {
                f64::INFINITY
            } else {
                SIZES[nearest]
            }
            .copysign(*result);
        }
        results
    };
    let positive: Vec<f64> = SIZES[..12]
        .iter()
        .copied()
        .chain([f64::INFINITY, f64::NAN])
        .collect();
    let all: Vec<f64> = positive.iter().flat_map(|&value| [value, -value]).collect();
    let pairs = |values: &[f64]| {
        values
            .iter()
            .flat_map(|&a| values.iter().map(move |&b| (a, b)))
            .collect::<Vec<_>>()
    };
    check("f1.2.2", &pairs(&all), results);
    check("f0.2.2", &pairs(&positive), |a, b| {
        results(a, b).map(|value| if value <= 0.0 { 0.0 } else { value })
    });
}
