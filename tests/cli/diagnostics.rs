//! `irx check`. The exact wording of errors is kept in `golden/`.

use serde_json::Value;

use crate::{Folder, says};

fn check(name: &str, text: &str, flags: &str, code: i32, phrases: &[&str]) {
    Folder::new()
        .with(name, text)
        .says(&format!("irx check {flags} {name}"), code, phrases);
}

#[test]
fn the_examples_are_clean() {
    assert_eq!(
        says("irx check examples/*.{navi,tac,nac,nas}", 0, &[]).err,
        ""
    );
}

#[test]
fn misspellings_get_suggestions() {
    check(
        "a.navi",
        "int total;\nbegin totl := 1 end.",
        "",
        1,
        &["`snga'i`", "`fpe'`", "did you mean `total`"],
    );
    check(
        "a.tac",
        "main:\nagain:\ngoto agian\n",
        "",
        1,
        &["a.tac:3", "did you mean `again`"],
    );
    check(
        "a.nac",
        "procedure p (in u8 a) { L: L <= jimple a, 1; }",
        "",
        1,
        &["`jmple`"],
    );
    check("a.nas", "psuh 1", "", 1, &["did you mean `push`"]);
}

#[test]
fn unused_names_and_unreachable_code_are_warnings() {
    check(
        "a.navi",
        "int a, spare; wrrpa a.",
        "",
        0,
        &["warning", "`spare`"],
    );
    check(
        "a.tac",
        "main:\nreturn\nx = 1\n",
        "",
        0,
        &["warning", "a.tac:3"],
    );
    check("a.nas", "end\npush 1", "", 0, &["warning", "a.nas:2"]);
}

#[test]
fn strict_knows_each_original_tool() {
    check(
        "a.navi",
        "int averylongname; averylongname := 123456.",
        "--strict",
        1,
        &["11", "5 digits"],
    );
    check(
        "a.tac",
        "main:\nlabel = \"a,b\"\nx = -1\n",
        "--strict",
        1,
        &["reserves", "`,`", "negative"],
    );
    check(
        "a.nas",
        "L1000: push 4294967296; push 21000; pop sp",
        "--strict",
        1,
        &["three-digit", "32-bit", "20000"],
    );
    says(
        "irx navi:tac examples/fact.navi --strict | irx check --strict --lang tac -",
        0,
        &[],
    );
    let again = Folder::new().with(
        "r.nac",
        "procedure r (in u8 n) { E <= jmpeq n, 0; r (0); E: }",
    );
    again.says("irx check --strict r.nac", 1, &["no recursion"]);
    again.says(
        "irx nac:nac --strict r.nac -o flat.nac && irx check --strict flat.nac",
        0,
        &[],
    );
    let big = Folder::new().with(
        "big.nac",
        "globalvar u8 a[21000];\nprocedure p () { a <= store 1, 2; }",
    );
    big.says("irx nac:nas big.nac --strict", 1, &["20000 stack cells"]);
}

#[test]
fn json_gives_editors_every_diagnostic() {
    let folder = Folder::new().with("a.navi", "int a;\nsnga'i b := 1;\n  c := 2 fpe'.");
    let all: Value = serde_json::from_str(
        &folder
            .says("irx check --json a.navi missing.tac", 1, &[])
            .out,
    )
    .unwrap();
    let places: Vec<String> = all
        .as_array()
        .unwrap()
        .iter()
        .map(|one| format!("{} {}:{}", one["file"], one["line"], one["column"]))
        .collect();
    assert_eq!(
        places,
        [
            "\"a.navi\" 2:8",
            "\"a.navi\" 3:3",
            "\"missing.tac\" null:null"
        ]
    );
}

#[test]
fn a_files_text_cannot_steer_the_terminal() {
    let done = Folder::new()
        .with("a.tac", "main:\nx = \u{1b}]0;title\u{7}\n")
        .says("CLICOLOR_FORCE=1 irx check a.tac", 1, &["\u{1b}["]);
    assert!(!done.err.contains("\u{1b}]") && !done.err.contains('\u{7}'));
}

#[test]
fn a_parameter_0_and_an_entry_of_tac_are_not_passed_over() {
    let folder = Folder::new().with(
        "zero.tac",
        "main:\nparam 1\na = getparam 0\nparam a\ncall _println, 1\n",
    );
    folder.says("irx check zero.tac", 0, &["there is no parameter 0"]);
    for command in ["check zero.tac", "verify zero.tac --against zero.tac"] {
        folder.says(
            &format!("irx {command} --entry nosuch"),
            2,
            &["`--entry` chooses a NAC procedure"],
        );
    }
    folder.says("irx check zero.tac examples/eda.nac --entry eda", 0, &[]);
}
