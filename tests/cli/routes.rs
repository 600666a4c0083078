//! Translating and running.

use std::process::Command;

use crate::{Folder, says};

#[test]
fn every_forward_route_works_from_a_printed_file() {
    let folder = Folder::new();
    folder.out("cp examples/fact.navi fact.navi");
    let stages = ["navi", "tac", "nac", "nas", "c"];
    for (place, from) in stages.iter().enumerate() {
        for to in &stages[place + 1..] {
            assert_eq!(
                folder.out(&format!(
                    "irx '{from}->{to}' fact.{from} -o fact.{to} && irx run fact.{to} 10"
                )),
                "3628800\n"
            );
        }
    }
}

#[test]
fn an_unquoted_route_works_in_real_shells() {
    // zsh is not on every machine; CI installs it.
    for shell in ["bash", "zsh"]
        .into_iter()
        .filter(|shell| Command::new(shell).arg("--version").output().is_ok())
    {
        let folder = Folder::new();
        for (from, to, file) in [("navi", "tac", "fact.navi"), ("nac", "c", "eda.nac")] {
            let done = folder.run_in(shell, &format!("irx {from}->{to} examples/{file}"));
            assert!(
                done.code == 0
                    && done.err.contains(&format!("./{to}"))
                    && done.err.contains(&format!("{from}:{to}")),
                "{done:?}"
            );
            assert_eq!(
                folder.read(to),
                folder.out(&format!("irx {from}:{to} examples/{file}"))
            );
        }
    }
    says("irx navi- examples/fact.navi", 2, &["no target"]);
}

#[test]
fn wrong_usage_has_its_own_exit_code() {
    says("irx nas:tac x.nas", 2, &["only forward"]);
    says(
        "irx navi:java examples/fact.navi",
        2,
        &["no stage named `java`"],
    );
    says("irx navi:tac examples/fact.navi --direct", 2, &["--direct"]);
    says(
        "irx navi:nac examples/fact.navi --print-after own-local",
        2,
        &["did you mean `own-locals`"],
    );
    says("irx run examples/eda.nac --at tac", 2, &["only forward"]);
    says("irx run - < examples/fact.navi", 2, &["--lang"]);
    says("irx", 2, &["Examples:"]);
}

#[test]
fn input_comes_from_words_or_standard_input() {
    let folder = Folder::new();
    for at in ["nac", "nas", "c"] {
        assert_eq!(
            folder.out(&format!("irx run examples/eda.nac 3 -4 --at {at}")),
            "5\n"
        );
        assert_eq!(
            folder.out(&format!("echo 3 -4 | irx run --at {at} examples/eda.nac")),
            "5\n"
        );
    }
    assert_eq!(
        folder
            .out("irx run examples/root.tac -1e-3 --max-steps 9999 | wc -l")
            .trim(),
        "1"
    );
    assert_eq!(
        folder.out("irx run - --lang navi 5 < examples/fact.navi"),
        "120\n"
    );
}

#[test]
fn a_trap_keeps_the_output_and_names_its_place() {
    let folder = Folder::new().with(
        "t.navi",
        "int a;\nprocedure p;\n a := 1 / a;\nsnga'i wrrpa a;\n syaw p fpe'.",
    );
    for at in ["navi", "tac", "nac", "nas"] {
        assert_eq!(
            folder
                .says(
                    &format!("irx run t.navi --at {at}"),
                    3,
                    &["trap[division-by-zero]", "t.navi:3", "called from t.navi:5"]
                )
                .out,
            "0\n"
        );
    }
    assert_eq!(
        folder
            .says("irx run t.navi --at c", 3, &["trap[division-by-zero]"])
            .out,
        "0\n"
    );
    says(
        "irx run examples/fact.navi 10 --max-steps 5",
        3,
        &["trap[limit]"],
    );
}

#[test]
fn the_output_file_is_whole_or_untouched() {
    let folder = Folder::new()
        .with("bad.navi", "int")
        .with("kept.tac", "old");
    folder.says("irx navi:tac bad.navi -o kept.tac", 1, &["bad.navi:1"]);
    assert_eq!(folder.read("kept.tac"), "old");
    folder.says(
        "ln -s examples/eda.nac link; irx nac:nac examples/eda.nac -o link",
        2,
        &["overwrite the source"],
    );
    folder.says(
        "irx navi:tac examples/fact.navi -o nowhere/x.tac",
        1,
        &["cannot write"],
    );
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::new().with("loop.tac", "main:\nparam 1\ncall _println, 1\ngoto main\n");
    for command in [
        "irx run loop.tac",
        "irx run loop.tac --at c",
        "irx run loop.tac --trace 2>&1",
        "irx nac:nac examples/sha256.nac",
    ] {
        assert_eq!(
            folder
                .says(&format!("set -o pipefail; {command} | head -1"), 0, &[])
                .err,
            ""
        );
    }
}

#[test]
fn a_missing_compiler_is_said_plainly() {
    says(
        "CC=no-such-cc irx run examples/fact.navi 5 --at c",
        1,
        &["no C compiler `no-such-cc`"],
    );
    says(
        "CC=no-such-cc irx verify examples/fact.navi 5",
        0,
        &["no C compiler", "skipped", "nas         agrees"],
    );
}

#[test]
fn entry_and_dialect_and_print_after() {
    let folder = Folder::new().with(
        "two.nac",
        "procedure a (out u8 x) { x <= ldc 1; }\nprocedure b (out u8 x) { x <= ldc 2; }",
    );
    folder.says("irx run two.nac", 1, &["--entry"]);
    assert_eq!(folder.out("irx run two.nac --entry b --at nas"), "2\n");
    folder.says(
        "irx navi:nas examples/fact.navi --dialect nas",
        0,
        &["call L002, 0"],
    );
    let done = folder.says(
        "irx navi:nas examples/fact.navi --print-after widen",
        0,
        &[],
    );
    assert!(done.err.contains("localvar s64") && !done.out.contains("localvar"));
}

#[test]
fn printed_nac_starts_at_the_chosen_root() {
    let folder = Folder::new()
        .with("named.nac", "procedure other (in u8 a, out u8 r) { r <= add a, 1; }\nprocedure main (out u8 r) { r <= ldc 2; }")
        .with("called.nac", "procedure other (in u8 a, out u8 r) { r <= add a, 1; }\nprocedure top (out u8 r) { (r) <= other (1); }");
    for name in ["named.nac", "called.nac"] {
        for flags in ["", "-O", "--stream", "--strict"] {
            let line = format!(
                "irx nac:nac --entry other {flags} {name} -o printed.nac && irx run printed.nac 6"
            );
            assert_eq!(folder.out(&line), "7\n", "{line}");
        }
    }
}

#[test]
fn a_pass_that_is_off_the_route_says_why() {
    let lower = "irx navi:nac examples/fact.navi -O --print-after";
    assert!(
        !says(&format!("{lower} peephole"), 2, &["no use for it"])
            .err
            .contains("needs")
    );
    says(&format!("{lower} remove-recursion"), 2, &["needs --strict"]);
    says(
        "irx navi:c examples/fact.navi -O --direct --print-after peephole",
        2,
        &["--direct leaves it out"],
    );
}

#[test]
fn passes_and_completions_are_listed() {
    says(
        "irx passes",
        0,
        &[
            "expand-macros",
            "infer-types",
            "nas-to-c",
            "[global-arrays -> cells-only]",
        ],
    );
    says(
        "irx completions bash > script && bash -n script && cat script",
        0,
        &["verify", "--against"],
    );
}

#[test]
fn the_report_names_the_tier_and_the_line_that_forced_it() {
    let folder = Folder::new()
        .with("plain.nas", "geti\nputi\n")
        .with("wild.nas", "geti\npop in\npush sb[in]; puti\n");
    folder.says("irx nas:c plain.nas", 0, &["structured tier"]);
    folder.says(
        "irx nas:c wild.nas",
        0,
        &[
            "exact tier",
            "wild.nas:3: `push sb[in]; puti`",
            "no known bound",
        ],
    );
    assert_eq!(folder.says("irx navi:c examples/fact.navi", 0, &[]).err, "");
}

#[test]
fn much_support_code_is_explained_with_the_flag_that_avoids_it() {
    let folder = Folder::new()
        .with(
            "echo.tac",
            "main:\nx = call _read, 0\nparam x\ncall _println, 1\nreturn\n",
        )
        .with(
            "next.tac",
            "main:\nx = call _read, 0\nx = x + 1\nparam x\ncall _println, 1\nreturn\n",
        );
    let echo = folder.says(
        "irx tac:nas echo.tac",
        0,
        &["are support code", "echo.tac:4", "Prints a float"],
    );
    assert!(!echo.err.contains("makes it"));
    assert_eq!(echo.out.matches("// _float_pack: fp[0]").count(), 1);
    assert!(!echo.out.contains("_float_mul"));
    assert_eq!(folder.says("irx tac:nas next.tac", 0, &[]).err, "");
    folder.says(
        "irx tac:nas next.tac --read any",
        0,
        &["leaving out `--read any` makes it"],
    );
}

#[test]
fn types_of_constants_show_only_where_inference_is_the_subject() {
    let folder = Folder::new();
    folder.says("irx nac:nac examples/crc32.nac", 0, &["// 1: u8"]);
    folder.says(
        "irx diff examples/fact.navi --from expand-macros --to infer-types",
        0,
        &["// 1: s32"],
    );
    assert!(!folder.out("irx navi:nac examples/fact.navi").contains("//"));
    assert!(
        !folder
            .out("irx diff examples/fact.navi --from infer-types --to widen")
            .contains(": s32")
    );
}
