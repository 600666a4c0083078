//! `verify` with the prover, and `--repeat`.

use crate::{Folder, says};

const ECHO: &str = "int n; snga'i mi n; wrrpa n fpe'.";
/// The same, but for one number that no constant gives away.
const NEARLY: &str = "int n; snga'i mi n; txo n * 7 = 86415 tsakrr n := 0; wrrpa n fpe'.";
const DOUBLED: &str = "int n; snga'i mi n; n := n + n - n; wrrpa n fpe'.";
const TOTAL: &str = "globalvar s16 sum;\nprocedure total (in s8 x, out s16 y)\n{\n  sum <= add sum, x;\n  y <= mov sum;\n}\n";

fn folder() -> Folder {
    Folder::new()
        .with("echo.navi", ECHO)
        .with("nearly.navi", NEARLY)
        .with("doubled.navi", DOUBLED)
        .with("total.nac", TOTAL)
        .with("last.nac", TOTAL.replace("add sum, x", "mov x"))
}

#[test]
fn the_prover_proves_or_finds_the_input() {
    let folder = folder();
    folder.says(
        "irx verify echo.navi --against doubled.navi",
        0,
        &["Proved"],
    );
    folder.says(
        "irx verify echo.navi --against doubled.navi --json",
        0,
        &["\"proved\": true", "\"bound\": null"],
    );
    folder.says(
        "irx verify echo.navi --against nearly.navi",
        1,
        &["input: 12345"],
    );
}

#[test]
fn a_given_input_asks_for_no_proof() {
    let done = folder().says(
        "irx verify echo.navi --against nearly.navi 5",
        0,
        &["All agree on this input"],
    );
    assert!(!done.out.contains("Proved"));
}

#[test]
fn a_range_includes_both_of_its_ends() {
    let folder = folder();
    for (range, code) in [
        ("-5..12344", 0),
        ("-5..12345", 1),
        ("12345..99999", 1),
        ("12346..99999", 0),
        ("9..1", 2),
    ] {
        folder.says(
            &format!("irx verify echo.navi --against nearly.navi --prove --range {range}"),
            code,
            &[],
        );
    }
}

#[test]
fn own_stages_are_proved_and_c_is_sampled() {
    says(
        "irx verify examples/eda.nac --prove",
        0,
        &["Proved", "C is only sampled"],
    );
    says(
        "irx verify examples/fact.navi --prove --range 0..12",
        0,
        &["Proved"],
    );
}

#[test]
fn without_a_proof_only_prove_fails() {
    let folder = folder();
    folder.out("irx navi:c echo.navi -o echo.c; irx navi:tac examples/power.navi -o power.tac");
    folder.says(
        "irx verify echo.navi --against echo.c",
        0,
        &["cannot follow C"],
    );
    folder.says(
        "irx verify echo.navi --against echo.c --prove",
        4,
        &["cannot follow C"],
    );
    folder.says(
        "irx verify examples/fact.navi --prove --timeout 0.5 --json",
        4,
        &["\"proved\": false"],
    );
}

#[test]
fn the_question_is_written_but_never_over_a_source() {
    let folder = folder();
    folder.says(
        "irx verify echo.navi --against nearly.navi --emit-smt q.smt2",
        1,
        &[],
    );
    assert!(folder.read("q.smt2").contains("(check-sat)"));
    folder.says(
        "irx verify echo.navi --against nearly.navi --emit-smt nearly.navi",
        2,
        &["overwrite"],
    );
    assert_eq!(folder.read("nearly.navi"), NEARLY);
}

#[test]
fn a_repeated_root_keeps_its_globals_at_every_stage() {
    let folder = folder();
    for flags in ["", "--at nas", "--at c", "--at c --direct -O"] {
        assert_eq!(
            folder.out(&format!("irx run total.nac --repeat {flags} 1 2 -10")),
            "1\n3\n-7\n",
            "{flags}"
        );
        assert_eq!(
            folder.out(&format!(
                "printf '4 5 \\n\\n' | irx run total.nac --repeat {flags}"
            )),
            "4\n9\n",
            "{flags}"
        );
    }
    assert_eq!(
        folder.out("irx nac:nac total.nac --repeat -O -o all.nac; irx run all.nac 1 2"),
        "1\n3\n"
    );
    folder.says("irx verify total.nac --repeat --trials 20", 0, &[]);
    folder.says("irx run echo.navi --repeat 1", 2, &["NAC root"]);
}

#[test]
fn only_repeat_compares_later_calls() {
    let folder = folder();
    folder.says(
        "irx verify total.nac --against last.nac --prove",
        4,
        &["first call"],
    );
    folder.says(
        "irx verify total.nac --against last.nac --repeat",
        1,
        &["--repeat"],
    );
}
