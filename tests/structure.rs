//! The shape of generated C. The golden cases and the fuzzer check that it behaves.

use irx::{Options, Pipeline, Program, Stage};
use xtask::fuzz::generate;

fn lowered(stage: Stage, text: &str, direct: bool) -> Program {
    let mut options = Options::default();
    options.direct = direct;
    Program::parse(stage, "test", text, &options)
        .unwrap()
        .lower(Stage::C, &options)
        .unwrap()
}

/// The C before its support code.
fn own_part(program: &Program) -> String {
    program
        .text()
        .split("/* ---- support ---- */")
        .next()
        .unwrap()
        .to_owned()
}

#[test]
fn navi_needs_no_goto_on_either_road() {
    for seed in (0..400).step_by(4) {
        for direct in [false, true] {
            let c = own_part(&lowered(Stage::Navi, &generate::case(seed).text, direct));
            assert!(
                c.contains("int main(void)") && !c.contains("goto "),
                "seed {seed}:\n{c}"
            );
        }
    }
}

#[test]
fn clang_is_told_that_a_silent_loop_may_not_end() {
    let loud = "int n; snga'i mi n; tengkrr n > 0 si snga'i wrrpa n; n := n - 1 fpe' fpe'.";
    let silent = "int n; snga'i mi n; tengkrr n > 0 si n := n * 1; wrrpa n fpe'.";
    for (text, is_guarded) in [(loud, false), (silent, true)] {
        let c = own_part(&lowered(Stage::Navi, text, true));
        assert!(c.contains("while (n > 0) {"), "{c}");
        assert_eq!(c.contains("irx_may_hang();"), is_guarded, "{c}");
        assert!(!c.contains("#define"), "{c}");
    }
}

#[test]
fn temporaries_nest_and_signed_arithmetic_says_that_it_wraps() {
    let text = "int a, b; snga'i mi a; mi b; a := (a + 1) * (b - a) / b; wrrpa a fpe'.";
    for direct in [false, true] {
        let c = own_part(&lowered(Stage::Navi, text, direct));
        assert!(
            c.contains("a = irx_div32(irx_mul32(irx_add32(a, 1), irx_sub32(b, a)), b);"),
            "{c}"
        );
    }
}

#[test]
fn a_product_is_wrapped_before_its_shift_only_where_that_shows() {
    let shifted = |by: u32| {
        let text = format!(
            "procedure f (in s16 x, out s16 y) {{ localvar s30 t1; \
             t1 <= mul x, x; y <= shr t1, {by}; }}"
        );
        lowered(Stage::Nac, &text, true)
    };
    // 30000 * 30000 is 900,000,000, which wraps to -173,741,824 in 30 bits.
    for (by, wraps, expected) in [(14, false, "-10605\n"), (15, true, "-5303\n")] {
        let program = shifted(by);
        let c = own_part(&program);
        assert_eq!(c.contains("irx_signed("), wraps, "{c}");
        assert_eq!(
            program.run(b"30000", None).unwrap().output,
            expected.as_bytes()
        );
    }
}

#[test]
fn a_temporary_does_not_move_past_a_change_of_what_it_reads() {
    let text = "procedure main (in s32 a, out s32 r) { localvar s32 t1; t1 <= add a, 1; a <= ldc 9; r <= add t1, a; }";
    for direct in [false, true] {
        let run = lowered(Stage::Nac, text, direct).run(b"1\n", None).unwrap();
        assert_eq!(run.output, b"11\n");
    }
}

#[test]
fn a_counter_that_may_be_reset_stays_an_if() {
    let c = |other: &str| {
        let text = format!(
            "int a, b; snga'i mi a; mi b; txo b > 0 tsakrr a := {other} / 2 txokefyaw a := 7; wrrpa a fpe'."
        );
        let mut options = Options::default();
        options.optimize = true;
        let program = Program::parse(Stage::Navi, "counter", &text, &options).unwrap();
        program.lower(Stage::C, &options).unwrap().text()
    };
    assert!(
        c("b").contains("? b / 2 : 7") || c("b").contains("? 7 : b / 2"),
        "{}",
        c("b")
    );
    assert!(c("a").contains("a = 7;"), "{}", c("a"));
}

#[test]
fn names_reach_c_through_printed_nas() {
    let options = Options::default();
    for (stage, file, limit, wanted) in [
        (
            Stage::Nac,
            "examples/eda.nac",
            45,
            "longer = width > height ? width : height;",
        ),
        (
            Stage::Navi,
            "examples/fact.navi",
            50,
            "product = irx_mul32(product, k);",
        ),
        (Stage::Nac, "examples/fir.nac", 100, "factor = weight[tap];"),
    ] {
        let text = std::fs::read_to_string(file).unwrap();
        let source = Program::parse(stage, file, &text, &options).unwrap();
        let nas = source.lower(Stage::Nas, &options).unwrap().text();
        let c = own_part(&lowered(Stage::Nas, &nas, false));
        assert!(
            c.contains(wanted) && !c.contains("goto") && c.lines().count() <= limit,
            "{c}"
        );
        assert!(own_part(&lowered(stage, &text, false)).contains(wanted));
    }
}

#[test]
fn a_heading_can_say_anything_and_changes_nothing() {
    let text = "// main: sb[0] int, sb[1] int, sb[2] far[2000000000], sb[-3] low[9]\n\
                push 4; pop sp; push 7; pop sb[0]; push 8; pop sb[1]; push 2; pop in; push 5; pop sb[in]\n\
                call L1; puti; push sb[1]; puti; push sb[2]; puti; end\n\
                // ---- support ----\n// ends */ here ??/\n// printf: fp[0] irx_trap\n\
                L1: var 0, 1; push sb[0]; pop fp[0]; push fp[0]; ret\n";
    let run = lowered(Stage::Nas, text, false).run(b"", None).unwrap();
    assert_eq!(run.output, b"7\n8\n5\n");
}

#[test]
fn a_negated_test_of_floats_still_fails_for_a_nan() {
    let text = "procedure main () { localvar f1.11.52 x; x <= read; x <= div x, x;\n L <= jmplt x, 1.0;\n println 1;\n L: println 2; }";
    let program = lowered(Stage::Nac, text, true);
    assert!(own_part(&program).contains("if (!(x < 1"));
    assert_eq!(program.run(b"0.0\n", None).unwrap().output, b"1\n2\n");
}

#[test]
fn a_value_that_lasts_from_turn_to_turn_is_declared_outside_the_loop() {
    let text = "procedure main () { localvar s8 i, kept, own;\n L: own <= add i, 5;\n println own;\n\
                S <= jmpne i, 0;\n kept <= mov 7;\n S: println kept;\n i <= add i, 1;\n L <= jmplt i, 2; }";
    let program = lowered(Stage::Nac, text, true);
    let c = own_part(&program);
    assert!(
        c.contains("\n        int8_t own = ") && c.contains("\n    int8_t kept = 0;"),
        "{c}"
    );
    assert!(c.contains("} while (i < 2);"), "{c}");
    assert_eq!(program.run(b"", None).unwrap().output, b"5\n7\n6\n7\n");
}

#[test]
fn deep_nesting_falls_back_to_goto() {
    let text = format!(
        "int n; snga'i mi n; {} wrrpa n {} fpe'.",
        "txo n > 0 tsakrr snga'i\n".repeat(300),
        "; n := 1 fpe'\n".repeat(300)
    );
    let program = lowered(Stage::Navi, &text, true);
    let c = own_part(&program);
    assert!(c.contains("goto") && !c.contains(&" ".repeat(4 * 63)));
    assert_eq!(program.run(b"4\n", None).unwrap().output, b"4\n");
}

#[test]
fn a_users_pass_can_still_follow_the_pass_that_writes_c() {
    let options = Options::default();
    let program = Program::parse(Stage::Navi, "test", "int n; wrrpa n.", &options).unwrap();
    let mut pipeline = Pipeline::new(Stage::Navi, Stage::C, &options).unwrap();
    pipeline
        .insert_after("nas-to-c", "sign", |c| format!("/* mine */\n{c}"))
        .unwrap();
    assert!(
        pipeline
            .run(program, |_, _| {})
            .unwrap()
            .text()
            .starts_with("/* mine */")
    );
}

#[test]
fn what_nothing_reads_is_left_out_but_its_traps_stay() {
    let text = "procedure half (in s32 x, in s32 ignored, out s32 y) { y <= shr x, 1; }
        procedure main (in s32 a, in s32 b, out s32 r) {
          localvar s32 spare, lost;
          spare <= add a, 111; lost <= div a, b;
          r <= add a, 222; r <= half a, spare; }";
    for is_direct in [false, true] {
        let c = own_part(&lowered(Stage::Nac, text, is_direct));
        for gone in [
            "(void)s", "(void)l", "(void)i", "spare", "ignored", "111", "222",
        ] {
            assert!(!c.contains(gone), "{gone} in {c}");
        }
        assert!(c.contains("irx_div"), "{c}");
    }
}

#[test]
fn a_constant_in_hex_stays_so_and_keeps_its_type() {
    let text = "globalvar u32 table[2] = {0xEDB88320, 255};
        procedure main (in s64 a, out s64 r, out u32 e) {
          r <= and a, 0xF0F0; r <= xor r, 61680; r <= sub r, 0x80000000; e <= load table, a; }";
    let c = own_part(&lowered(Stage::Nac, text, true));
    for kept in [
        "{0xEDB88320, 255}",
        "a & 0xF0F0",
        "61680",
        "INT64_C(0x80000000)",
    ] {
        assert!(c.contains(kept), "no {kept} in {c}");
    }
}
