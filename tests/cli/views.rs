//! `irx diff`, `--trace`, `--stats`, `--debug` and the explorer's data.

use serde_json::Value;

use crate::{Folder, says};

#[test]
fn within_a_language_the_changed_words_are_marked() {
    let folder = Folder::new().with(
        "a.nac",
        "procedure p (in u8 a, out u8 b) { b <= add a, -1; }",
    );
    folder.says(
        "irx diff a.nac --from expand-macros --to infer-types",
        0,
        &[
            "-  b <= add a, -1;\n?              ^^^",
            "+  b <= add a, 255;",
        ],
    );
    folder.says(
        "irx diff a.nac",
        0,
        &["== expand-macros: no change", "== nac-to-nas\n"],
    );
    folder.says("irx diff a.nac --to dead-code", 2, &["needs -O"]);
}

#[test]
fn across_languages_each_statement_stands_beside_its_lines() {
    let folder = Folder::new();
    let beside = |output: &str, left: &str, right: &str| {
        output.lines().any(|line| {
            line.split_once('|')
                .is_some_and(|sides| sides.0.contains(left) && sides.1.contains(right))
        })
    };
    assert!(beside(
        &folder.out("irx diff examples/fact.navi --from navi --to tac"),
        "wrrpa product",
        "param product"
    ));
    assert!(beside(
        &folder.out("irx diff examples/fact.navi --from tac --to nas"),
        "call _println, 1",
        "puti"
    ));
    folder.says(
        "irx diff examples/fact.navi --from nas --to tac",
        2,
        &["--from"],
    );
    let narrow = folder.out("COLUMNS=50 irx diff examples/fact.navi --to nas");
    assert_eq!(
        narrow
            .lines()
            .map(|line| line.chars().count())
            .max()
            .map(|widest| widest <= 50),
        Some(true)
    );
}

#[test]
fn an_edit_shows_without_renumbering() {
    let old = "int a, b;\nsnga'i mi a;\ntxo a > 1 tsakrr b := 2;\ntengkrr a > 3 si a := a - 4;\nwrrpa b fpe'.";
    let folder = Folder::new().with("old.navi", old).with(
        "new.navi",
        old.replace("mi a;", "mi a; txo a = 9 tsakrr a := 8;"),
    );
    for stage in ["tac", "nac", "nas", "c"] {
        let diff = folder
            .says(
                &format!("irx diff old.navi new.navi --to {stage}"),
                0,
                &["8"],
            )
            .out;
        // In NAS, the new label shares a line with the instructions after it.
        assert_eq!(
            diff.lines()
                .skip(2)
                .filter(|line| line.starts_with('-'))
                .count(),
            usize::from(stage == "nas"),
            "{diff}"
        );
    }
}

#[test]
fn a_trace_shows_changes_and_frames() {
    assert_eq!(
        says(
            "irx run examples/fact.navi 3 --trace",
            0,
            &["product := product * k", "product = 6"]
        )
        .out,
        "6\n"
    );
    says("irx run examples/eda.nac 3 -4 --trace", 0, &["height = 4"]);
    says(
        "irx run examples/binomial.nas 4 1 --trace",
        0,
        &["fp=2", "[| fp:0 ret:3 4 1]"],
    );
}

#[test]
fn statistics_count_by_instruction_and_procedure() {
    let done = says("irx run examples/gcd.tac 12 8 --stats", 0, &["32 steps"]);
    let count = |name: &str| {
        done.err.lines().find_map(|line| {
            line.trim()
                .strip_prefix(name)?
                .split_whitespace()
                .next()?
                .parse::<u32>()
                .ok()
        })
    };
    assert_eq!((count("getparam "), count("main ")), (Some(6), Some(8)));
}

#[test]
fn debug_shows_the_program_and_its_final_state() {
    says(
        "irx run -d examples/reverse.tac",
        0,
        &[
            "Parsed program",
            "squares[0] = 25",
            "swap at examples/reverse.tac:4",
            "low -> squares[3]",
        ],
    );
}

#[test]
fn the_explorers_page_holds_program_text_as_text() {
    let hostile = "</script><img src=x onerror=alert(1)> /* script */ <!--";
    let page = Folder::new()
        .with(
            "a.tac",
            format!("main:\nparam \"{hostile}\"\ncall _println, 1\n"),
        )
        .out("irx explore a.tac");
    assert!(!page.contains("<img") && !page.contains("<!--") && !page.contains("src=\"http"));
    let data: Value = serde_json::from_str(
        page.split_once("type=\"application/json\">")
            .unwrap()
            .1
            .split_once("</script>")
            .unwrap()
            .0,
    )
    .unwrap();
    assert_eq!(
        data["report"]["programs"][3]["output"],
        format!("{hostile}\n")
    );
    assert_eq!(data["stages"][0]["run"]["counts"][1], 1);
}
