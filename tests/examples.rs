//! The examples give their published values at every stage, by both routes to C.

use std::f64::consts::FRAC_PI_6;
use std::path::Path;

use irx::{Ending, Options, Program, Stage};
use num_bigint::BigUint;

/// What an example prints for each input, on which all stages must agree.
fn outputs<const N: usize>(name: &str, inputs: [&str; N]) -> [String; N] {
    let path = Path::new("examples").join(name);
    let stage = Stage::of_path(&path).unwrap();
    let source = Program::parse(
        stage,
        name,
        &std::fs::read_to_string(&path).unwrap(),
        &Options::default(),
    )
    .unwrap();
    let expected = inputs.map(|input| source.run(input.as_bytes(), None).unwrap());
    let later = Stage::ALL
        .iter()
        .filter(|&&later| later > stage)
        .map(|&later| (later, false));
    let routes: Vec<(Stage, bool)> = later.chain([(Stage::C, true)]).collect();
    for optimize in [false, true] {
        for &(to, direct) in &routes {
            let mut options = Options::default();
            options.direct = direct;
            options.optimize = optimize;
            let text = source.lower(to, &options).unwrap().text();
            let lowered = Program::parse(to, name, &text, &Options::default()).unwrap();
            for (input, expected) in inputs.iter().zip(&expected) {
                assert_eq!(
                    &lowered.run(input.as_bytes(), None).unwrap(),
                    expected,
                    "{name} at {to}, {options:?}"
                );
            }
        }
    }
    expected.map(|behaviour| {
        assert_eq!(behaviour.ending, Ending::Normal);
        String::from_utf8(behaviour.output).unwrap()
    })
}

#[test]
fn navi() {
    assert_eq!(outputs("sum.navi", ["100", "0"]), ["5050\n", "0\n"]);
    assert_eq!(outputs("fact.navi", ["10", "0"]), ["3628800\n", "1\n"]);
    assert_eq!(
        outputs("factors.navi", ["360", "2147483647"]),
        ["2\n2\n2\n3\n3\n5\n", "2147483647\n"]
    );
    assert_eq!(outputs("power.navi", ["4 13 497"]), ["445\n"]);
}

#[test]
fn tac() {
    assert_eq!(outputs("gcd.tac", ["1071 462"]), ["21\n"]);
    assert_eq!(
        outputs("banner.tac", ["two words\n3\n"]),
        ["--- two words ---\n"]
    );
    assert_eq!(outputs("root.tac", ["6.25"]), ["2.5\n"]);
    assert_eq!(outputs("reverse.tac", [""]), ["25\n16\n9\n4\n1\n0\n"]);
}

#[test]
fn nas() {
    assert_eq!(outputs("binomial.nas", ["52 5"]), ["2598960 ways\n"]);
    assert_eq!(outputs("binary.nas", ["37"]), ["100101\n"]);
}

#[test]
fn distance() {
    assert_eq!(outputs("eda.nac", ["3 -4", "-32768 0"]), ["5\n", "32768\n"]);
}

#[test]
fn cordic_gives_the_sine_and_cosine_of_thirty_degrees() {
    let [output] = outputs("cordic.nac", [&FRAC_PI_6.to_string()]);
    let values: Vec<f64> = output.lines().map(|line| line.parse().unwrap()).collect();
    assert!(
        (values[0] - 0.75f64.sqrt()).abs() < 2e-7 && (values[1] - 0.5).abs() < 2e-7,
        "{values:?}"
    );
}

/// Savitzky and Golay (1964), table I: the five-point weights, which leave a cubic unchanged.
#[test]
fn fir_has_its_published_impulse_response() {
    let [impulse, cubic] = outputs("fir.nac", ["35 0 0 0 0 0 0 0", "0 1 8 27 64 125 216 343"]);
    assert_eq!(impulse, "-3.0\n12.0\n17.0\n12.0\n-3.0\n0.0\n0.0\n0.0\n");
    assert!(cubic.ends_with("\n8.0\n27.0\n64.0\n125.0\n"), "{cubic}");
}

#[test]
fn crc32_gives_its_check_value() {
    assert_eq!(
        outputs("crc32.nac", ["123456789\n"]),
        [format!("{}\n", 0xCBF43926u32)]
    );
}

/// The one-block and two-block examples of FIPS 180.
#[test]
fn sha256() {
    assert_eq!(
        outputs(
            "sha256.nac",
            [
                "abc\n",
                "abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq"
            ]
        ),
        [
            "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad\n",
            "248d6a61d20638b8e5c026930c3e6039a33ce45964ff2167f6ecedd419db06c1\n"
        ]
    );
}

/// SEC 2 gives secp256k1's generator, which lies on y^2 = x^3 + 7.
#[test]
fn modular_multiplication_puts_the_generator_on_its_curve() {
    let number = |hex: &str| BigUint::parse_bytes(hex.as_bytes(), 16).unwrap();
    let x = number("79BE667EF9DCBBAC55A06295CE870B07029BFCDB2DCE28D959F2815B16F81798");
    let y = number("483ADA7726A3C4655DA4FBFC0E1108A8FD17B448A68554199C47D08FFB10D4B8");
    let [x2, y2] = outputs("modmul.nac", [&format!("{x} {x}"), &format!("{y} {y}")]);
    let [x3] = outputs("modmul.nac", [&format!("{x2} {x}")]);
    assert_eq!(
        y2.trim().parse::<BigUint>().unwrap(),
        x3.trim().parse::<BigUint>().unwrap() + 7u8
    );
}
