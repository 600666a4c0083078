//! `irx verify` must not pass a program that it has not seen to be right.

use serde_json::Value;

use crate::{Folder, says};

const ECHO: &str = "int x;\nsnga'i mi x; wrrpa x fpe'.";
const ECHO_TAC: &str = "main:\nx = call _read, 0\nparam x\ncall _println, 1\n";
/// Hangs from 5001 up.
const HANGS: &str =
    "main:\nx = call _read, 0\nwait:\nif x > 5000 goto wait\nparam x\ncall _println, 1\n";

fn json(folder: &Folder, line: &str, code: i32) -> Value {
    serde_json::from_str(&folder.says(&format!("{line} --json"), code, &[]).out).unwrap()
}

#[test]
fn a_read_after_a_long_loop_is_still_a_read() {
    let late = "int i, n; snga'i tengkrr i < 1000000 si i := i + 1; mi n; wrrpa n fpe'.";
    let folder = Folder::new()
        .with("a.navi", late)
        .with("b.navi", late.replace("mi n;", "mi n; n := n + 1;"));
    folder.says("irx verify a.navi --against b.navi", 1, &["input: 0\n"]);
    let report = json(&folder, "irx verify a.navi --against a.navi --trials 3", 0);
    assert_eq!(
        (&report["exhaustive"], &report["normal"]),
        (&false.into(), &3.into())
    );
    folder.says(
        "irx verify a.navi --against b.navi --max-steps 100",
        4,
        &["Undecided"],
    );
}

#[test]
fn the_explorer_holds_no_run_of_a_program_that_may_still_read() {
    let late = "int i, n; snga'i tengkrr i < 11000000 si i := i + 1; mi n; wrrpa n fpe'.";
    let page = Folder::new().with("a.navi", late).out("irx explore a.navi");
    assert!(page.contains("\"report\":null"));
}

#[test]
fn every_program_is_probed_for_reads() {
    let c = "#include <stdio.h>\nint main(void) { puts(getchar() == EOF ? \"0\" : \"1\"); }\n";
    let folder = Folder::new()
        .with("a.navi", "int x; wrrpa x.")
        .with("b.nas", "getc; push -1; compne; puti")
        .with("b.c", c);
    folder.says(
        "irx verify a.navi --against b.nas",
        1,
        &["The programs differ"],
    );
    folder.says(
        "irx verify a.navi --against b.c",
        1,
        &["The programs differ"],
    );
}

#[test]
fn a_program_that_hangs_on_some_inputs_is_undecided() {
    let folder = Folder::new().with("a.navi", ECHO).with("b.tac", HANGS);
    let done = folder.says(
        "irx verify a.navi --against b.tac",
        4,
        &["input: 5001\n", "b.tac:4: if x > 5000"],
    );
    assert!(!done.out.contains("All agree"));
    folder.says(
        done.out.split_once("To repeat it: ").unwrap().1,
        4,
        &["b.tac:4"],
    );
    let report = json(&folder, "irx verify a.navi --against b.tac", 4);
    let found = &report["unfinished"][0];
    assert_eq!(
        (&report["verdict"], &report["programs"][1]["status"]),
        (&"undecided".into(), &"undecided".into())
    );
    assert_eq!(
        (&found["program"], &found["input"], &found["line"]),
        (&"b.tac".into(), &"5001\n".into(), &4.into())
    );
}

#[test]
fn a_slow_program_is_not_called_unfinished() {
    let slow = ECHO_TAC.replace(
        "param x",
        "i = 0\nwait:\ni = i + 1\nif i < 3000000 goto wait\nparam x",
    );
    let folder = Folder::new().with("a.navi", ECHO).with("b.tac", slow);
    folder.says(
        "irx verify a.navi --against b.tac --trials 3",
        0,
        &["All agree"],
    );
}

#[test]
fn an_endless_printer_stops_at_its_first_wrong_byte() {
    let c = "#include <stdio.h>\nint main(void) {\n for (;;) puts(\"0\");\n}\n";
    let folder = Folder::new()
        .with("a.navi", ECHO)
        .with(
            "b.tac",
            "main:\nx = call _read, 0\nagain:\nparam x\ncall _println, 1\ngoto again\n",
        )
        .with("b.c", c);
    let found = &json(&folder, "irx verify a.navi --against b.tac", 1)["difference"];
    assert_eq!(
        (&found["byte"], &found["programs"][1]["output"]),
        (&2.into(), &"0\n0\n".into())
    );
    folder.says(
        "irx verify a.navi --against b.c",
        1,
        &["byte 3 is printed by b.c:3"],
    );
}

#[test]
fn an_own_stage_that_does_not_finish_is_not_hidden() {
    let deep = "int n; procedure p; txo n > 0 tsakrr snga'i n := n - 1; syaw p fpe'; snga'i mi n; syaw p fpe'.";
    let folder = Folder::new()
        .with("a.navi", deep)
        .with("few", "3")
        .with("many", "1500000");
    let done = folder.says(
        "irx verify a.navi --input few --input many",
        4,
        &["c --direct did not finish"],
    );
    assert!(!done.out.contains("All agree"));
}

#[test]
fn every_other_program_and_every_input_is_checked() {
    let wrong = ECHO_TAC.replace("param x", "if x != 7 goto fine\nx = 8\nfine:\nparam x");
    let folder = Folder::new()
        .with("a.navi", ECHO)
        .with("right.tac", ECHO_TAC)
        .with("wrong.tac", wrong)
        .with("hangs.tac", HANGS)
        .with("seven", "7")
        .with("two", "2");
    let report = json(
        &folder,
        "irx verify a.navi --against wrong.tac --against hangs.tac --against right.tac",
        1,
    );
    let statuses: Vec<&Value> = report["programs"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| &row["status"])
        .collect();
    assert_eq!(statuses, ["reference", "differs", "undecided", "agrees"]);
    folder.says(
        "irx verify a.navi --against wrong.tac --input seven --input two",
        1,
        &["--input seven"],
    );
    folder.says(
        "irx verify a.navi --against right.tac --input seven --input two",
        0,
        &["these 2 inputs"],
    );
    folder.says(
        "irx run a.navi --input seven --input two",
        2,
        &["given twice"],
    );
}

#[test]
fn a_program_is_not_taken_for_input() {
    for command in ["verify", "run", "explore"] {
        says(
            &format!("irx {command} examples/fact.navi examples/gcd.tac"),
            2,
            &["--against"],
        );
    }
}

#[test]
fn input_that_tests_less_than_it_seems_to_gets_a_warning() {
    says(
        "irx verify examples/fact.navi 5 6",
        0,
        &["warning", "unread"],
    );
    says("irx run examples/fact.navi 5 6", 0, &["warning", "unread"]);
    says(
        "irx verify examples/fact.navi five",
        0,
        &["warning", "refuses the input"],
    );
    says(
        "irx verify examples/gcd.tac 12",
        0,
        &["warning", "refuses the input"],
    );
    assert_eq!(
        says("echo '5 ' | irx verify examples/fact.navi", 0, &[]).err,
        ""
    );
}

#[test]
fn a_root_with_state_is_tested_for_one_call_only() {
    let folder = Folder::new()
        .with("sum.nac", "globalvar u8 total; procedure f (in u4 x, out u8 y) { total <= add total, x; y <= mov total; }")
        .with("scratch.nac", "globalvar u8 t; procedure f (in u4 x, out u8 y) { t <= mov x; y <= mov t; }");
    folder.says(
        "irx verify sum.nac --against scratch.nac",
        0,
        &["`total`", "only its first call"],
    );
    assert_eq!(
        json(&folder, "irx verify scratch.nac --against sum.nac", 0)["exhaustive"],
        false
    );
    assert_eq!(
        json(&folder, "irx verify scratch.nac --against scratch.nac", 0)["exhaustive"],
        true
    );
}

#[test]
fn all_inputs_are_tried_only_if_that_is_little_work() {
    let slow = "procedure f (in u16 a, out u16 r) { localvar u32 i; L: i <= add i, 1; L <= jmplt i, 40000; r <= mov a; }";
    let folder = Folder::new().with("slow.nac", slow).with(
        "small.nac",
        "procedure f (in u4 a, out u4 r) { r <= not a; }",
    );
    folder.says(
        "irx verify slow.nac --against slow.nac",
        0,
        &["all 65536 inputs would be too much", "Proved: no input"],
    );
    let report = json(
        &folder,
        "irx verify small.nac --against small.nac --trials 5",
        0,
    );
    assert_eq!(
        (&report["tried"], &report["exhaustive"]),
        (&5.into(), &false.into())
    );
    folder.says(
        "irx verify small.nac --against small.nac --trials 50",
        0,
        &["16 inputs tried", "no other input"],
    );
}

#[test]
fn trials_are_different_inputs() {
    let folder = Folder::new().with("a.navi", ECHO).with("b.tac", ECHO_TAC);
    assert_eq!(
        json(&folder, "irx verify a.navi --against b.tac", 0)["tried"],
        200
    );
    assert_eq!(
        json(
            &folder,
            "irx verify a.navi --against b.tac --trials 3000",
            0
        )["tried"],
        3000
    );
}

#[test]
fn a_rejected_program_gets_json() {
    let folder = Folder::new()
        .with("a.navi", ECHO)
        .with("b.tac", "main:\ngoto nowhere\n")
        .with("b.c", "int main(");
    let report = json(
        &folder,
        "irx verify a.navi --against b.tac --against missing.nas",
        1,
    );
    assert_eq!(
        (&report["verdict"], &report["diagnostics"][0]["line"]),
        (&"rejected".into(), &2.into())
    );
    assert_eq!(report["diagnostics"][1]["file"], "missing.nas");
    assert_eq!(
        json(&folder, "irx verify a.navi --against b.c", 1)["verdict"],
        "rejected"
    );
}
