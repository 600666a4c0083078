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
fn only_a_loop_that_reads_or_prints_has_its_test_in_the_while() {
    let loud = "int n; snga'i mi n; tengkrr n > 0 si snga'i wrrpa n; n := n - 1 fpe' fpe'.";
    let silent = "int n; snga'i mi n; tengkrr n > 0 si n := n + 0; wrrpa n fpe'.";
    assert!(own_part(&lowered(Stage::Navi, loud, true)).contains("while (n > 0) {"));
    assert!(own_part(&lowered(Stage::Navi, silent, true)).contains("while (1) {"));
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
