//! What the passes promise about their output, beyond its behaviour.

use std::process::Command;

use irx::{Dialect, Ending, Options, Program, Stage, TrapKind};

fn with(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

fn lower(from: Stage, text: &str, to: Stage, options: &Options) -> String {
    Program::parse(from, "test", text, options)
        .unwrap()
        .lower(to, options)
        .unwrap()
        .text()
}

fn run(stage: Stage, text: &str, input: &str) -> (String, Ending) {
    let behaviour = Program::parse(stage, "test", text, &Options::default())
        .unwrap()
        .run(input.as_bytes(), None)
        .unwrap();
    (
        String::from_utf8(behaviour.output).unwrap(),
        behaviour.ending,
    )
}

const FACT: &str = include_str!("../examples/fact.navi");

#[test]
fn factorial_fits_on_a_slide_at_each_stage() {
    for stage in [Stage::Tac, Stage::Nac, Stage::Nas] {
        assert!(
            lower(Stage::Navi, FACT, stage, &Options::default())
                .lines()
                .count()
                <= 40,
            "{stage}"
        );
    }
}

#[test]
fn an_integer_program_gets_arguments_and_no_runtime() {
    let nac = lower(
        Stage::Tac,
        include_str!("../examples/gcd.tac"),
        Stage::Nac,
        &Options::default(),
    );
    assert!(
        nac.contains("procedure euclid (in s32 arg1, in s32 arg2, out s32 result)"),
        "{nac}"
    );
    assert_eq!(nac.matches("procedure").count(), 2);
    assert!(!nac.contains("globalvar") && !nac.contains("_tag"), "{nac}");
}

#[test]
fn a_name_gets_a_tag_only_where_its_types_meet() {
    let apart = "main:\nx = 1\nparam x\ncall _println, 1\ngoto on\non:\nx = true\ngoto last\nlast:\nparam x\ncall _println, 1\n";
    assert!(!lower(Stage::Tac, apart, Stage::Nac, &Options::default()).contains("_tag"));
    let joined = apart.replace("goto on", "if x > 5 goto last");
    assert!(lower(Stage::Tac, &joined, Stage::Nac, &Options::default()).contains("x_tag"));
}

#[test]
fn a_translated_read_takes_the_type_that_it_meets() {
    let program = "main:\nx = call _read, 0\ny = x + x\nparam y\ncall _println, 1\n";
    let typed = lower(Stage::Tac, program, Stage::Nac, &Options::default());
    let any = lower(
        Stage::Tac,
        program,
        Stage::Nac,
        &with(|options| options.read_any = true),
    );
    assert_eq!(
        run(Stage::Nac, &typed, "21"),
        ("42\n".into(), Ending::Normal)
    );
    assert_eq!(
        run(Stage::Nac, &typed, "ab"),
        (String::new(), Ending::Trap(TrapKind::BadValue))
    );
    assert_eq!(
        run(Stage::Nac, &any, "ab"),
        ("abab\n".into(), Ending::Normal)
    );
}

#[test]
fn strings_that_are_dropped_do_not_fill_the_memory() {
    let program = "keep:\nk = getparam 1\nreturn k\nmain:\ni = 0\nbase = \"0123456789\"\nkept = base + \"!\"\nagain:\ns = base + base\nparam s\ns = call keep, 1\ns = s + s\ni = i + 1\nif i < 600000 goto again\ns = kept + s\nparam s\ncall _println, 1\n";
    let c = lower(Stage::Tac, program, Stage::C, &Options::default());
    assert_eq!(
        run(Stage::C, &c, "").0,
        format!("0123456789!{}\n", "0123456789".repeat(4))
    );
}

#[test]
fn a_hundred_thousand_calls_nest_and_endless_ones_trap() {
    let program = "int n, sum; procedure down; int own; txo n != 0 tsakrr snga'i own := n; n := n - 1; syaw down; sum := sum + own / own fpe'; snga'i mi n; syaw down; wrrpa sum fpe'.";
    let routes = [
        (Stage::Tac, with(|_| {})),
        (Stage::Nac, with(|_| {})),
        (Stage::Nas, with(|options| options.dialect = Dialect::Nas)),
        (Stage::C, with(|_| {})),
        (Stage::C, with(|options| options.direct = true)),
    ];
    for (stage, options) in routes {
        let text = lower(Stage::Navi, program, stage, &options);
        assert_eq!(
            run(stage, &text, "100000"),
            ("100000\n".into(), Ending::Normal),
            "{stage}"
        );
        assert_eq!(
            run(stage, &text, "-1").1,
            Ending::Trap(TrapKind::Limit),
            "{stage}"
        );
    }
}

#[test]
fn strict_nac_has_no_recursion() {
    let strict = with(|options| options.strict = true);
    let recursive = lower(Stage::Navi, FACT, Stage::Nac, &Options::default());
    assert!(
        Program::parse(Stage::Nac, "test", &recursive, &strict)
            .is_err_and(|error| error.to_string().contains("recurs"))
    );
    let flat = lower(Stage::Navi, FACT, Stage::Nac, &strict);
    Program::parse(Stage::Nac, "test", &flat, &strict).unwrap();
    assert_eq!(run(Stage::Nac, &flat, "10").0, "3628800\n");
}

#[test]
fn strict_nac_keeps_local_arrays_apart_and_starts_names_unset() {
    let strict = with(|options| options.strict = true);
    let arrays = "procedure f (in u8 n, out u8 r) { localvar u8 a[2], m; a <= store n, 1; E <= jmpeq n, 0; m <= sub n, 1; (r) <= f (m); m <= load a, 1; r <= add r, m; E: }";
    let source = Program::parse(Stage::Nac, "test", arrays, &Options::default()).unwrap();
    assert_eq!(
        run(
            Stage::Nac,
            &source.lower(Stage::Nac, &strict).unwrap().text(),
            "4"
        )
        .0,
        "10\n"
    );
    let unset =
        "main:\nn = call _read, 0\nif n == 0 goto show\nx = 1\nshow:\nparam x\ncall _println, 1\n";
    let nac = lower(Stage::Tac, unset, Stage::Nac, &strict);
    assert_eq!(
        run(Stage::Nac, &nac, "0").1,
        Ending::Trap(TrapKind::BadValue)
    );
}

#[test]
fn irxs_own_nas_becomes_real_functions() {
    let generated = (0..400)
        .map(xtask::fuzz::generate::case)
        .filter(|case| case.stage != Stage::Nas)
        .map(|case| (case.stage, case.text));
    for (stage, text) in
        generated.chain([(Stage::Nac, include_str!("../examples/crc32.nac").to_owned())])
    {
        for optimize in [false, true] {
            let c = lower(
                stage,
                &text,
                Stage::C,
                &with(|options| options.optimize = optimize),
            );
            assert!(
                !c.contains("irx_push"),
                "with -O {optimize}, this needs the exact tier:\n{text}"
            );
        }
    }
}

#[test]
fn c_gets_native_bit_operations_only_from_untouched_routines() {
    let nas = lower(
        Stage::Nac,
        "procedure f (in u32 a, in u32 b, out u32 c) { c <= xor a, b; }",
        Stage::Nas,
        &Options::default(),
    );
    let c = lower(Stage::Nas, &nas, Stage::C, &Options::default());
    assert!(c.contains(" ^ ") && !c.contains("irx_push"), "{c}");
    // With its factor changed, the routine computes `or`, whatever its comment says.
    let edited = nas.replace("push 2; mul", "push 1; mul");
    assert_ne!(edited, nas);
    assert_eq!(
        run(
            Stage::C,
            &lower(Stage::Nas, &edited, Stage::C, &Options::default()),
            "12 10"
        )
        .0,
        "14\n"
    );
}

#[test]
fn optimizing_drops_checks_that_cannot_fail_and_keeps_traps() {
    let program = "globalvar s32 a[9]; procedure f (in s32 d) { localvar s32 i, unused; L: a <= store i, i; i <= add i, 1; L <= jmplt i, 9; unused <= div i, d; }";
    let [plain, optimized] = [false, true].map(|optimize| {
        lower(
            Stage::Nac,
            program,
            Stage::Nas,
            &with(|options| options.optimize = optimize),
        )
    });
    assert!(
        plain.contains("out-of-bounds") && !optimized.contains("out-of-bounds"),
        "{optimized}"
    );
    assert_eq!(
        run(Stage::Nas, &optimized, "0").1,
        Ending::Trap(TrapKind::DivisionByZero)
    );
}

#[test]
fn values_that_cannot_vary_give_no_warning_in_c() {
    let itself = "geti; pop in; push in; push 0; compgt; push in; push in; complt; compge; puti";
    let swapped =
        "geti; push 9; mod; pop in; push in; push 2; add; push 2; push in; add; compge; puti";
    let masked =
        "procedure f (in s64 a, out u1 r) { localvar s64 t; t <= and a, 12; r <= seteq t, 3; }";
    let all_set = "procedure f (in u33 a, out u1 r) { r <= nor a, 8191; }";
    let optimized = with(|options| options.optimize = true);
    let direct = with(|options| options.direct = true);
    for (stage, text, options, output) in [
        (Stage::Nas, itself, &optimized, "1\n"),
        (Stage::Nas, swapped, &optimized, "1\n"),
        (Stage::Nac, masked, &optimized, "0\n"),
        (Stage::Nac, all_set, &direct, "0\n"),
    ] {
        let c = lower(stage, text, Stage::C, options);
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("a.c"), &c).unwrap();
        let flags = [
            "-std=c11",
            "-Wall",
            "-Wextra",
            "-Werror",
            "-fsyntax-only",
            "a.c",
        ];
        assert!(
            Command::new("cc")
                .args(flags)
                .current_dir(&folder)
                .status()
                .unwrap()
                .success()
        );
        assert_eq!(run(Stage::C, &c, "7").0, output);
    }
}

#[test]
fn direct_functions_link_into_a_test_bench() {
    let options = with(|options| {
        options.direct = true;
        options.no_main = true;
    });
    let model = lower(
        Stage::Nac,
        include_str!("../examples/eda.nac"),
        Stage::C,
        &options,
    );
    assert!(
        model.contains("void eda(int16_t in1, int16_t in2, uint16_t *out1)"),
        "{model}"
    );
    let folder = tempfile::tempdir().unwrap();
    let bench = "#include <stdint.h>\nvoid eda(int16_t, int16_t, uint16_t *);\nint main(void) { uint16_t d; eda(3, -4, &d); return d; }\n";
    std::fs::write(folder.path().join("bench.c"), bench).unwrap();
    std::fs::write(folder.path().join("model.c"), model).unwrap();
    let built = Command::new("cc")
        .args([
            "-std=c11", "-Wall", "-Wextra", "-Werror", "bench.c", "model.c", "-o", "bench",
        ])
        .current_dir(&folder)
        .status()
        .unwrap();
    assert!(built.success());
    assert_eq!(
        Command::new(folder.path().join("bench"))
            .status()
            .unwrap()
            .code(),
        Some(5)
    );
}

#[test]
fn streaming_prints_every_write_at_every_stage() {
    let program = "procedure count (in u4 n, out u4 i) { L: i <= add i, 1; L <= jmplt i, n; }";
    for stage in [Stage::Nac, Stage::Nas, Stage::C] {
        assert_eq!(
            run(
                stage,
                &lower(
                    Stage::Nac,
                    program,
                    stage,
                    &with(|options| options.stream = true)
                ),
                "3"
            )
            .0,
            "1\n2\n3\n"
        );
    }
}

#[test]
fn lowering_applies_the_options_that_parsing_was_not_given() {
    let text = "procedure other (out u8 r) { r <= ldc 1; r <= ldc 3; } procedure main (out u8 r) { r <= ldc 2; }";
    let program = Program::parse(Stage::Nac, "test", text, &Options::default()).unwrap();
    let options = with(|options| {
        options.entry = Some("other".into());
        options.stream = true;
    });
    let nac = program.lower(Stage::Nac, &options).unwrap();
    for lowered in [&program, &nac].map(|from| from.lower(Stage::Nas, &options).unwrap()) {
        assert_eq!(lowered.run(b"", None).unwrap().output, b"1\n3\n");
    }
    assert!(
        program
            .lower(
                Stage::Nas,
                &with(|options| options.entry = Some("none".into()))
            )
            .is_err()
    );
}

#[test]
fn a_librarys_globals_last_under_optimization() {
    let text =
        "globalvar u8 calls; procedure count (out u8 n) { calls <= add calls, 1; n <= mov calls; }";
    let program = Program::parse(Stage::Nac, "test", text, &Options::default()).unwrap();
    let options = with(|options| {
        options.direct = true;
        options.no_main = true;
        options.optimize = true;
    });
    for from in [
        program.clone(),
        program.lower(Stage::Nac, &options).unwrap(),
    ] {
        let c = from.lower(Stage::C, &options).unwrap().text();
        let bench = "int main(void) { uint8_t n; count(&n); count(&n); printf(\"%d\", n); }";
        assert_eq!(run(Stage::C, &format!("{c}{bench}"), "").0, "2");
    }
}

#[test]
fn the_widest_types_lower_like_any_other() {
    let text = "procedure main () { localvar u20480 __a; localvar q20470.10s __q; __a <= read; b <= add __a, 1; println b; \
                __q <= mov b; __q <= mul __q, 0.25; println __q; __q <= round __q; println __q; }";
    let direct = with(|options| options.direct = true);
    for (stage, options) in [
        (Stage::Nac, &Options::default()),
        (Stage::C, &Options::default()),
        (Stage::C, &direct),
    ] {
        assert_eq!(
            run(stage, &lower(Stage::Nac, text, stage, options), "9").0,
            "10\n2.5\n3.0\n",
            "{stage}"
        );
    }
}

#[test]
fn the_exact_tier_lists_only_the_places_after_calls() {
    let nas = format!(
        "push sb; pop in\n{}call L001, 0; puti; end\nL001: push fp[-2]; pop in; push in[0]; ret",
        "push 7; pop in[1]\n".repeat(50)
    );
    let c = lower(Stage::Nas, &nas, Stage::C, &Options::default());
    assert_eq!(c.matches(": goto at").count(), 2, "{c}");
}
