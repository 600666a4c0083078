//! Small cases for each optimizing pass: what it must do, and where it must not.
//!
//! A case names a line that the program has before the pass, and what stands there after it.

use irx::{Options, Pipeline, Program, Stage};

/// The statements of a program before and after one pass of `-O`, without comments.
fn around(pass: &str, body: &str) -> [String; 2] {
    let text = format!(
        "globalvar s32 g, table[4];
         procedure touch () {{ g <= add g, 1; table <= store g, 0; }}
         procedure main (in s32 a, in s32 b, in u2 small, out s32 r) {{ localvar s32 x, y; {body} }}"
    );
    around_in(pass, &text)
}

fn around_in(pass: &str, text: &str) -> [String; 2] {
    let mut options = Options::default();
    options.optimize = true;
    let program = Program::parse(Stage::Nac, "test", text, &options).unwrap();
    let mut texts = Vec::new();
    let pipeline = Pipeline::new(Stage::Nac, Stage::Nas, &options).unwrap();
    pipeline
        .run(program, |_, after| texts.push(statements(&after.text())))
        .unwrap();
    let place = pipeline.names().position(|name| name == pass).unwrap();
    [texts[place - 1].clone(), texts[place].clone()]
}

fn statements(text: &str) -> String {
    let code = text.lines().map(|line| line.split("//").next().unwrap());
    code.flat_map(str::split_whitespace)
        .collect::<Vec<_>>()
        .join(" ")
}

#[track_caller]
fn replaces(pass: &str, body: &str, old: &str, new: &str) {
    let [before, after] = around(pass, body);
    assert!(
        before.contains(old) && !before.contains(new),
        "before: {before}"
    );
    assert!(
        !after.contains(old) && after.contains(new),
        "after: {after}"
    );
}

#[track_caller]
fn removes(pass: &str, body: &str, old: &str) {
    let [before, after] = around(pass, body);
    assert!(before.contains(old), "before: {before}");
    assert!(!after.contains(old), "after: {after}");
}

#[track_caller]
fn keeps(pass: &str, body: &str, kept: &str) {
    let [_, after] = around(pass, body);
    assert!(after.contains(kept), "after: {after}");
}

#[test]
fn globals_to_locals() {
    let program = |first: &str| {
        format!(
            "globalvar s32 t; procedure f () {{ {first} println t; t <= add t, 1; }} procedure main () {{ f (); f (); }}"
        )
    };
    let [before, after] = around_in("globals-to-locals", &program("t <= read;"));
    assert!(
        before.contains("globalvar s32 t") && after.contains("localvar s32 t"),
        "{after}"
    );
    // The second call reads what the first has left.
    let [before, after] = around_in("globals-to-locals", &program(""));
    assert_eq!(before, after);
}

#[test]
fn propagate() {
    let pass = "propagate";
    replaces(
        pass,
        "x <= ldc 6; r <= mul x, 7;",
        "mul x, 7",
        "r <= ldc 42",
    );
    replaces(pass, "x <= mov a; r <= add x, b;", "add x, b", "add a, b");
    replaces(pass, "r <= add a, 0;", "add a, 0", "r <= mov a");
    removes(
        pass,
        "x <= ldc 1; END <= jmpeq x, 2; r <= ldc 5; END:",
        "jmpeq",
    );
    keeps(
        pass,
        "x <= mov a; a <= add a, 1; r <= add x, b;",
        "add x, b",
    );
    keeps(
        pass,
        "x <= ldc 1; END <= jmpeq a, 0; x <= ldc 2; END: r <= mul x, 7;",
        "mul x, 7",
    );
    keeps(pass, "g <= ldc 6; touch (); r <= mul g, 7;", "mul g, 7");
    keeps(pass, "x <= ldc 1; r <= div x, 0;", "r <= div");
}

#[test]
fn number_values() {
    let pass = "number-values";
    replaces(
        pass,
        "x <= add a, b; r <= add a, b;",
        "r <= add a, b",
        "r <= mov x",
    );
    replaces(
        pass,
        "x <= load table, a; r <= load table, a;",
        "r <= load",
        "r <= mov x",
    );
    keeps(
        pass,
        "x <= add a, b; a <= read; r <= add a, b;",
        "r <= add a, b",
    );
    keeps(pass, "small <= add a, b; r <= add a, b;", "r <= add a, b");
    keeps(
        pass,
        "x <= load table, a; table <= store b, b; r <= load table, a;",
        "r <= load",
    );
    keeps(
        pass,
        "x <= load table, a; touch (); r <= load table, a;",
        "r <= load",
    );
}

#[test]
fn fold_ranges() {
    let pass = "fold-ranges";
    replaces(
        pass,
        "x <= mov small; r <= setlt x, 4;",
        "setlt",
        "r <= ldc 1",
    );
    replaces(
        pass,
        "END <= jmplt a, 0; r <= mod a, 10; END:",
        "mod a, 10",
        "rem a, 10",
    );
    removes(
        pass,
        "END <= jmplt a, 5; END <= jmpeq a, 2; r <= ldc 1; END:",
        "jmpeq",
    );
    keeps(pass, "x <= mov small; r <= setlt x, 3;", "setlt");
    keeps(pass, "r <= mod a, 10;", "mod a, 10");
    // The sum may wrap, and is then negative.
    keeps(
        pass,
        "END <= jmplt a, 0; x <= add a, 1; r <= abs x; END:",
        "abs x",
    );
}

#[test]
fn dead_code() {
    let pass = "dead-code";
    removes(pass, "r <= add a, 1; r <= mul a, 2;", "add a, 1");
    removes(pass, "x <= sub a, b; y <= div x, 3;", "sub a, b");
    keeps(pass, "x <= div a, b;", "div a, b");
    keeps(pass, "x <= load table, a;", "load table, a");
    keeps(
        pass,
        "AGAIN: println x; x <= add a, 1; AGAIN <= jmpeq b, 0;",
        "add a, 1",
    );
}

#[test]
fn clean_flow() {
    let pass = "clean-flow";
    removes(pass, "END <= jmpun; println \"never\"; END:", "never");
    removes(
        pass,
        "HOP <= jmpeq a, 0; println a; HOP: END <= jmpun; END:",
        "HOP",
    );
    keeps(
        pass,
        "END <= jmpeq a, 0; println \"sometimes\"; END:",
        "sometimes",
    );
    keeps(pass, "SPIN: SPIN <= jmpun;", "SPIN <= jmpun");
}

#[test]
fn drop_checks() {
    let pass = "drop-checks";
    removes(pass, "x <= mod a, 4; r <= load table, x;", "out-of-bounds");
    removes(
        pass,
        "END <= jmpgt a, 9; END <= jmplt a, 0; r <= add a, 1; END:",
        "_s32 <= add a, 1",
    );
    keeps(pass, "x <= mod a, 5; r <= load table, x;", "out-of-bounds");
    keeps(pass, "r <= add a, 1;", "_s32 <= add a, 1");
}

#[test]
fn peephole() {
    let pass = "peephole";
    removes(pass, "END <= jmpeq a, 0; println b; END:", "push 0; compeq");
    // A value goes straight from the stack to its one use.
    let once = "procedure main () { localvar s64 x; x <= read; println x; }";
    let [before, after] = around_in(pass, once);
    assert!(
        before.contains("pop sb[1] push sb[1]") && !after.contains("sb[1]"),
        "{after}"
    );
    let [_, after] = around_in(pass, &once.replace("println x;", "println x; println x;"));
    assert!(after.contains("pop sb[1] push sb[1]"), "{after}");
}

#[test]
fn an_amount_that_lends_its_type_to_a_constant_stays_a_variable() {
    // 200 is a `u8` beside `n`, but would be -56 in the type of `r`.
    let text = "procedure main (out q8.0s r) { localvar u8 n; n <= ldc 1; r <= shr 200, n; }";
    let mut options = Options::default();
    options.optimize = true;
    let program = Program::parse(Stage::Nac, "test", text, &options).unwrap();
    let optimized = program.lower(Stage::Nac, &options).unwrap();
    assert!(
        optimized.text().contains("shr 200, n"),
        "{}",
        optimized.text()
    );
    assert_eq!(optimized.run(b"", None).unwrap().output, b"100.0\n");
}
