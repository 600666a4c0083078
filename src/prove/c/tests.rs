use crate::budget::{Budget, shares::Allowance};
use crate::c::support::PLAIN;
use crate::prove::{Model, Notes, Obstacle, Outcome, Prover, Settings};
use crate::source::Listing;
use crate::{Options, Program, Stage};

/// Compares NAC on the arguments `a`, `b` and `c` with C that has them in variables. Both set `y`.
fn outcome(nac: &str, c: &str, functions: &str) -> Outcome {
    let parse =
        |stage, text: String| Program::parse(stage, "test", &text, &Options::default()).unwrap();
    let source = parse(
        Stage::Nac,
        format!(
            "procedure f (in s32 a, in s32 b, in u8 c, out s64 y) {{ localvar s32 t; localvar u32 u; {nac} }}"
        ),
    );
    let read = PLAIN
        .split("\n\n")
        .find(|part| part.contains("irx_read(void)"))
        .unwrap();
    let translation = parse(
        Stage::C,
        format!(
            "{functions} int main(void) {{ int32_t a = irx_read(); int32_t b = irx_read(); uint8_t c = irx_read(); int64_t y;\n\
             {c}\n printf(\"%lld\\n\", (long long)y); return 0; }}\n\n{read}\n"
        ),
    );
    let notes = Notes::new(&Listing::default(), &[]);
    let second = match Model::new(&translation, Some(&notes)) {
        Ok(model) => model,
        Err(obstacle) => return Outcome::Open(obstacle),
    };
    let first = Model::new(&source, None).unwrap();
    let settings = Settings::for_tests();
    Prover::new([&first, &second], &settings, &Budget::default())
        .by_search(Allowance::Quick, &mut |_| false)
}

#[test]
fn conversions_and_precedence_are_those_of_c() {
    for (nac, right, wrong) in [
        (
            "y <= add a, b;",
            "y = (int64_t)a + b;",
            "y = (uint32_t)a + b;",
        ),
        (
            "u <= add a, b; y <= mov u;",
            "y = a + 0u + b;",
            "y = (int32_t)(a + 0u + b);",
        ),
        (
            "y <= add c, 1; y <= mul y, 3;",
            "y = (c + 1) * 3;",
            "y = c + 1 * 3;",
        ),
        ("y <= neg c;", "y = -c;", "y = (uint8_t)-c;"),
        ("y <= setlt a, 0;", "y = a < 0;", "y = a < 0u;"),
        (
            "y <= ldc 1;",
            "y = -1 < 2147483648;",
            "y = -1 < 0x80000000;",
        ),
        (
            "y <= muxeq c, 0, a, b;",
            "y = !c ? a : b;",
            "y = !c ? a : b + 0u;",
        ),
        ("y <= shr a, 3;", "y = a >> 3;", "y = a / 8;"),
        ("y <= min c, 1;", "y = c && (a || 1);", "y = c && a || 1;"),
        ("c <= add c, 1; y <= mov c;", "c += 1; y = c;", "y = c + 1;"),
    ] {
        assert_eq!(outcome(nac, right, ""), Outcome::Proved, "{right}");
        assert_eq!(
            outcome(nac, wrong, ""),
            Outcome::Open(Obstacle::Unconfirmed),
            "{wrong}"
        );
    }
}

#[test]
fn undefined_behaviour_is_found_even_if_its_result_is_not_used() {
    for (defined, undefined) in [
        ("a / 2 + b / 2", "a + b"),
        ("-(a | 1)", "-a"),
        ("c * 8421504", "c * 8421505"),
        ("a / (c + 1)", "a / c"),
        ("b > 0 ? a % b : 0", "b != 0 ? a % b : 0"),
        ("1u << c % 32", "1u << c % 33"),
        ("c << 23", "c << 24"),
        ("(a & 1) << 1", "(a >> 31) << 1"),
        ("table[c % 3]", "table[c % 4]"),
        ("c < 3 && table[c]", "c < 3 & table[c]"),
    ] {
        let of = |value: &str| outcome("", &format!("y = {value}; y = 0;"), "static int table[3];");
        assert_eq!(of(defined), Outcome::Proved, "{defined}");
        assert_eq!(
            of(undefined),
            Outcome::Open(Obstacle::Undefined { line: 2 }),
            "{undefined}"
        );
    }
}

#[test]
fn an_overflow_in_a_late_turn_gets_no_proof() {
    let nac = "S: S_END <= jmpeq c, 0; t <= add t, 9000000; c <= sub c, 1; S <= jmpun; S_END: y <= mov t;";
    let c = |sum: &str| format!("int32_t t = 0; while (c != 0) {{ t = {sum}; c -= 1; }} y = t;");
    assert_eq!(outcome(nac, &c("t + 9000000u"), ""), Outcome::Proved);
    assert_ne!(outcome(nac, &c("t + 9000000"), ""), Outcome::Proved);
}

#[test]
fn what_the_model_could_get_wrong_is_refused() {
    let functions = "static int g; static int bump(void) { g += 1; return 0; }\
        static void two(int *p, int *q) { *p = 0; *q = 0; } static void late(int *p) { *p = 1; g = g; }";
    for (c, is_refused) in [
        ("y = bump(); y = g - 1;", false),
        ("y = bump() + g; y = 0;", true),
        ("int t; if (a) t = 0; else t = 0; y = t;", false),
        ("int t; if (a) t = 0; y = t;", true),
        ("goto skip; int t = 0; skip: y = t;", true),
        (
            "for (;;) { int t; if (c == 0) { y = t; break; } t = 0; c = 0; }",
            true,
        ),
        ("two(&a, &b); y = a;", false),
        ("late(&g); y = 0;", true),
        ("y = 0;\n#define y a\n", true),
    ] {
        let found = outcome("", c, functions);
        if is_refused {
            assert!(
                matches!(
                    found,
                    Outcome::Open(Obstacle::Unsupported(_) | Obstacle::UnknownC { .. })
                ),
                "{c}: {found:?}"
            );
        } else {
            assert_eq!(found, Outcome::Proved, "{c}");
        }
    }
}

#[test]
fn a_changed_part_of_the_support_code_is_not_trusted() {
    let shift = PLAIN
        .split("\n\n")
        .find(|part| part.contains("irx_shr(int64_t"))
        .unwrap();
    let with = |part: &str| {
        outcome(
            "y <= shr a, c;",
            "y = irx_shr(a, c);",
            &format!("{part}\n\n"),
        )
    };
    assert_eq!(with(shift), Outcome::Proved);
    assert_eq!(
        with(&shift.replace("63", "1")),
        Outcome::Open(Obstacle::Unconfirmed)
    );
}
