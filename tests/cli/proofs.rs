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
fn own_stages_are_proved_down_to_c() {
    let folder = Folder::new().with(
        "same.nac",
        "procedure same (in u64 a, in u64 b, out u64 q, out u64 r) { q, r <= divrem a, b; }",
    );
    for (arguments, trusted) in [
        ("examples/fact.navi", "enough stack"),
        ("examples/gcd.tac -O", "irx_div32"),
        ("examples/crc32.nac", "_bits_xor"),
        ("examples/cordic.nac -O", "_read_q2_30s"),
        ("examples/fir_stream.nac --repeat", "_input_remains"),
        (
            "examples/fir_stream.nac --repeat --hex",
            "_print_hex_q12_4s",
        ),
        ("examples/binary.nas", "C compiler"),
        ("same.nac", "_unsigned_rem"),
    ] {
        let out = folder.out(&format!("irx verify {arguments} --prove --trials 3 --json"));
        let report: serde_json::Value = serde_json::from_str(&out).unwrap();
        for row in &report["programs"].as_array().unwrap()[1..] {
            assert_eq!(row["proved"], true, "{arguments}: {out}");
        }
        assert!(
            report["assumes"].to_string().contains(trusted),
            "{arguments}: {out}"
        );
    }
}

#[test]
fn a_routine_is_trusted_only_where_irx_has_just_linked_it() {
    let mix = "procedure mix (in u32 a, in u32 b, out u32 y) { y <= xor a, b; }";
    let folder = Folder::new().with("mix.nac", mix);
    // The copy is wrong only if one operand is 123456789.
    folder.out("irx nac:nas mix.nac | sed '/^\\/\\/ _bits_xor/,/ret/ s/push fp\\[0\\]; push fp\\[1\\]; add;/& push fp[0]; push 123456789; compeq; add;/' > mix.nas");
    assert!(folder.read("mix.nas").contains("123456789"));
    let done = folder.run("irx verify mix.nac --against mix.nas --prove --timeout 2");
    assert_ne!(done.code, 0, "{done:?}");
}

#[test]
fn floats_are_equal_to_themselves() {
    let kernel = |body: &str| {
        format!(
            "procedure k (in f1.8.23 a, in f1.8.23 b, in f1.8.23 c, out f1.8.23 y) {{ localvar f1.8.23 s, t; {body} }}"
        )
    };
    let folder = Folder::new()
        .with(
            "a.nac",
            kernel("s <= mul a, b; t <= mul b, a; t <= sub t, c; y <= div s, t;"),
        )
        .with(
            "moved.nac",
            kernel("t <= mul a, b; t <= sub t, c; s <= mul a, b; y <= div s, t;"),
        )
        .with("left.nac", kernel("y <= max a, b; y <= max y, c;"))
        .with("right.nac", kernel("y <= max b, c; y <= max a, y;"));
    folder.says(
        "irx verify a.nac --against moved.nac --prove",
        0,
        &["Proved"],
    );
    folder.says(
        "irx verify left.nac --against right.nac --prove",
        4,
        &["floats that the programs compute in different ways"],
    );
    let done = folder.says(
        "irx verify a.nac -O --prove --trials 2",
        4,
        &["On the way to nas, the first pass without a proof is lower-floats"],
    );
    assert!(
        done.out.lines().nth(1).unwrap().ends_with("and proved"),
        "{done:?}"
    );
}

#[test]
fn c_without_a_proof_is_reported_and_does_not_fail() {
    let half = "procedure half (in s32 a, out s32 y) { localvar f1.11.52 h = 0.5; h <= add h, h; y <= mov h; y <= add y, a; }";
    Folder::new().with("half.nac", half).says(
        "irx verify half.nac --prove --trials 2",
        0,
        &[
            "cannot follow floats in C",
            "That leaves out `c --direct`, which has no proof",
        ],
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
        "irx verify examples/sha256.nac --prove --timeout 0.2 --json",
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

#[test]
fn running_every_input_in_a_range_is_a_proof_in_each_language() {
    let folder = Folder::new();
    for stage in ["tac", "nac", "nas"] {
        folder.out(&format!(
            "irx navi:{stage} examples/fact.navi -o fact.{stage}"
        ));
    }
    for first in ["examples/fact.navi", "fact.tac", "fact.nac", "fact.nas"] {
        let line = format!("irx verify {first} --against fact.nas --range 0..12 --json");
        folder.says(
            &line,
            0,
            &[
                "\"exhaustive\": true",
                "\"proved\": true",
                "\"tried\": 13",
                "range 0..12",
            ],
        );
    }
    folder.says(
        "irx verify fact.tac --against fact.nas --range 0..12",
        0,
        &["Only whole numbers"],
    );
    folder.says("irx verify fact.nas --prove --trials 3", 0, &["Proved"]);
}

#[test]
fn all_floats_of_one_type_are_a_proof() {
    let twice = "procedure twice (in f1.4.3 a, out f1.4.3 y) { y <= add a, a; }";
    let folder = Folder::new()
        .with("a.nac", twice)
        .with("b.nac", twice.replace("add a, a", "mul a, 2.0"));
    let done = folder.says(
        "irx verify a.nac --against b.nac --prove",
        0,
        &["Proved", "exhaustive"],
    );
    assert!(!done.out.contains("no proof"));
    folder.says(
        "irx verify a.nac",
        0,
        &[
            "exhaustive",
            "routines for input are trusted",
            "C compiler is trusted",
        ],
    );
}

#[test]
fn a_loop_of_constant_length_is_followed_to_its_end() {
    let long = "int n, i, s; snga'i tengkrr i < 1500 si snga'i mi n; s := n; i := i + 1; wrrpa s fpe' fpe'.";
    let dividing = "int n, i, s; snga'i mi n; tengkrr i < 1100 si snga'i s := 9 / (n - i); i := i + 1 fpe'; wrrpa s fpe'.";
    for text in [long, dividing] {
        let folder = Folder::new().with("a.navi", text);
        folder.says(
            "irx verify a.navi --against a.navi --trials 1 --prove",
            0,
            &["Proved"],
        );
    }
}

#[test]
fn a_difference_counts_only_in_the_domain() {
    let folder = folder().with("wide.nas", "geti; puti").with(
        "byte.nac",
        "procedure f (in u8 x, out u8 y) { y <= mov x; }",
    );
    folder.says("irx verify byte.nac --against wide.nas", 0, &["Proved"]);
    folder.says(
        "irx verify byte.nac --against wide.nas 300",
        4,
        &["does not count"],
    );
    folder.says(
        "irx verify echo.navi --against nearly.navi 12345 --range 0..9",
        4,
        &["outside the range"],
    );
}

#[test]
fn traps_alone_are_no_pass() {
    let folder = Folder::new().with("a.navi", "int n; snga'i mi n; n := 1 / n fpe'.");
    folder.says(
        "irx verify a.navi --against a.navi --range 0..0",
        4,
        &["ended normally on no input"],
    );
    folder.says(
        "irx verify a.navi --against a.navi --range 0..1",
        0,
        &["Proved"],
    );
    folder.says(
        "irx verify a.navi --against a.navi 0",
        0,
        &["All agree on this input"],
    );
}

#[test]
fn the_prover_stops_before_memory_does() {
    let divisions: String = (0..300)
        .map(|k| format!("q := 1 / (n - {k}); wrrpa q;"))
        .collect();
    let text = format!(
        "int n, i, q; snga'i mi n; tengkrr i < 50000 si snga'i wrrpa i; i := i + 1 fpe'; {divisions} fpe'."
    );
    // Induction cannot relate two counters that differ.
    let other = text.replace("wrrpa i; i := i + 1", "q := i / 2; wrrpa q; i := i + 2");
    let folder = Folder::new()
        .with("a.navi", text)
        .with("b.navi", other.replace("50000", "100000"));
    folder.says(
        "irx verify a.navi --against b.navi --trials 1 --prove 999",
        4,
        &["too large for the prover"],
    );
}

#[test]
fn brute_force_reports_a_compiler_that_fails() {
    let pair = std::fs::canonicalize("tests/pairs/equal-tenth-natively").unwrap();
    let line = format!(
        "CC=false irx verify '{0}/a.nac' --against '{0}/b.nac' --prove --timeout 60",
        pair.display()
    );
    says(&line, 4, &["the C compiler `false` failed"]);
}

fn on_pair(name: &str, flags: &str) -> String {
    let pair = std::fs::canonicalize(format!("tests/pairs/{name}")).unwrap();
    format!(
        "cd '{}' && irx verify a.* --against b.* {flags}",
        pair.display()
    )
}

#[test]
fn induction_shows_its_invariant_and_what_it_assumes() {
    says(
        &on_pair("equal-without-overflow", "--ignore-overflow --trials 5"),
        0,
        &[
            "line 5 ~ line 4: n = sb[1], total = sb[0]",
            "arithmetic wraps do not count",
            "Proved",
        ],
    );
    says(
        &on_pair("equal-recursive-squares", "--trials 5"),
        0,
        &["enough stack", "Proved"],
    );
}

#[test]
fn a_failed_induction_names_its_lines() {
    says(
        &on_pair("unequal-first-values", "--repeat --trials 1"),
        0,
        &[
            "could not relate what follows line 3 of a.nac and line 3 of b.nac",
            "Bounded",
        ],
    );
}

#[test]
fn a_difference_after_a_wrap_names_the_flag() {
    let wrap = ["wraps at a.navi:6", "`--ignore-overflow`"];
    says(&on_pair("differ-by-overflow", "3001"), 1, &wrap);
    says(
        &on_pair("differ-by-overflow", "--ignore-overflow 3001"),
        4,
        &["a.navi overflows on"],
    );
}
