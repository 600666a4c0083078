//! A beginner's mistake gets one diagnostic, at its place, that names the cure.

use serde_json::Value;

use super::Folder;

fn diagnostics(name: &str, text: &str) -> Vec<Value> {
    let done = Folder::new()
        .with(name, text)
        .run(&format!("irx check --json {name}"));
    serde_json::from_str(&done.out).unwrap()
}

#[track_caller]
fn one(name: &str, text: &str, severity: &str, line: u64, cure: &str) {
    let found = diagnostics(name, text);
    let [diagnostic] = &found[..] else {
        panic!("{text}\n{found:#?}");
    };
    assert_eq!(diagnostic["severity"], severity, "{text}");
    assert_eq!(diagnostic["line"], line, "{text}\n{diagnostic}");
    assert!(
        diagnostic.to_string().contains(cure),
        "{text}\n{diagnostic}"
    );
}

#[test]
fn habits_from_other_languages_in_navi() {
    for (statement, cure) in [
        ("a := 1 (* one *)", "/*"),
        ("a := 1 // one\n", "/*"),
        ("txo a = 1 tsakrr a := 2; txokefyaw a := 3", "remove"),
        ("tengkrr (a < 3) si a := a + 1", "parentheses"),
        ("tengkrr a < 3 tsakrr a := a + 1", "`si`"),
        ("syaw p(1, a)", "argument"),
        ("syaw p()", "parameter"),
        ("p", "syaw p"),
        ("p()", "syaw p"),
        ("wrrpa 2 * a", "variable"),
        ("wrrpa (a)", "variable"),
        ("TXO a = 1 tsakrr a := 2", "`txo`"),
        ("Syaw p", "`syaw`"),
        ("txo a = 1 tsakrr snga'i a := 2", "fpe'"),
    ] {
        let text = format!(
            "int a;\nprocedure p; mi a;\nsnga'i\n  syaw p;\n  {statement};\n  wrrpa a\nfpe'.\n"
        );
        one("m.navi", &text, "error", 5, cure);
    }
}

#[test]
fn mistakes_in_tac() {
    for (lines, severity, line, cure) in [
        ("x := 1\nparam x\ncall _println, 1", "error", 2, "`=`"),
        (
            "a .data 3\nx = a[2 * 1]\nparam x\ncall _println, 1",
            "error",
            3,
            "index",
        ),
        ("call _println, 1", "warning", 2, "param"),
        (
            "x = 1.5\nif x == 1 goto over\nover:\nreturn",
            "warning",
            3,
            "float",
        ),
        (
            "param 1\ncall f, 1\nreturn\nf:\nx = getparam 3\nreturn x",
            "warning",
            6,
            "param",
        ),
        (
            "call f, 0\ncall g, 0\nreturn\nf:\nparam 1\ncall _println, 1\ng:\nreturn",
            "warning",
            7,
            "return",
        ),
    ] {
        one("m.tac", &format!("main:\n{lines}\n"), severity, line, cure);
    }
}

#[test]
fn mistakes_in_nas() {
    for (text, severity, line, cure) in [
        ("push 1\nadd 2\nputi\n", "error", 2, "push 2; add"),
        ("push 1\npop\npush 2; puti\n", "error", 2, "pop in"),
        ("push 1\njnz L1\nL1: end\n", "error", 2, "j1"),
        (
            "L1: geti; push 7; j0 L2\njmp L1\nL2: end\n",
            "warning",
            2,
            "leaves 1 value",
        ),
        (
            "push 1; push 1\nL1: puti; geti; j1 L1\nend\n",
            "warning",
            2,
            "takes 1 value",
        ),
        (
            "call L1; puti; end\nL1: var 0, 0\npush 4\n",
            "warning",
            3,
            "ret",
        ),
        (
            "call L1; call L2; add; puti; end\nL1: var 0, 0\npush 4\nL2: var 0, 0\npush 5; ret\n",
            "warning",
            3,
            "ret",
        ),
    ] {
        one("m.nas", text, severity, line, cure);
    }
}

#[test]
fn an_unclosed_procedure_in_nac_points_at_its_opening() {
    let text = "procedure f (out u8 y)\n{\n  y <= ldc 1;\n\nprocedure g (out u8 y)\n{\n  (y) <= f ();\n}\n";
    one("m.nac", text, "error", 2, "`}`");
}

#[test]
fn translations_get_no_warnings() {
    let traps = "main:\nx = call _read, 0\nparam x\ncall f, 1\ny = 1 + 1.5\nparam y\ncall _println, 1\nreturn\nf:\nreturn\n";
    let folder = Folder::new().with(
        "never.nac",
        "procedure f (in u8 x, out u8 y) { y <= mov x; trap \"limit\"; }",
    );
    let folder = folder.with("traps.tac", traps);
    let script = "
        for source in examples/*.navi examples/*.tac examples/*.nac never.nac traps.tac; do
            for to in tac nac nas; do
                for flag in -O --dialect=nas --lang=${source##*.}; do
                    if irx ${source##*.}:$to $source $flag -o out.$to 2> /dev/null && [ ${source##*.} != $to ]; then
                        echo $source; irx check out.$to
                    fi
                done
            done
        done";
    let done = folder.run(script);
    assert_eq!(done.err, "");
    assert!(done.out.lines().count() > 50, "{}", done.out);
}

#[test]
fn operators_and_comments_that_navi_lacks() {
    for (statement, severity, cure) in [
        ("a := a % 3", "error", "a / b * b"),
        ("a := a mod 3", "error", "a / b * b"),
        ("a += 1", "error", "a := a + 1"),
        (
            "txo a > 1 && a < 5 tsakrr a := 0",
            "error",
            "one comparison",
        ),
        ("txo a # 1 tsakrr a := 0", "error", "`!=`"),
        ("a := 1 # if it's the end, then stop\n", "error", "/*"),
        ("a := 1 { begin again }", "error", "/*"),
        ("tengkrr a < 9 si; a := a + 1", "warning", "`;`"),
        ("txo a < 9 tsakrr; a := a + 1", "warning", "`;`"),
    ] {
        one(
            "m.navi",
            &format!("int a;\nsnga'i mi a;\n{statement};\nwrrpa a fpe'."),
            severity,
            3,
            cure,
        );
    }
}

#[test]
fn operators_and_vanishing_constants_in_nac() {
    for (statement, severity, cure) in [
        ("y <= x * x;", "error", "y <= mul x, x;"),
        ("y <= x - x;", "error", "y <= sub x, x;"),
        ("y <= x - 1;", "error", "sub"),
        ("y <= 2 + x;", "error", "y <= add 2, x;"),
        ("y <= x << 2;", "error", "y <= shl x, 2;"),
        ("y <= -x;", "error", "y <= neg x;"),
        ("y <= add x, 0.1;", "warning", "becomes 0"),
        ("y <= mov x; # copy it, then end", "error", "//"),
    ] {
        one(
            "m.nac",
            &format!("procedure f (in q6.2s x, out q8.8s y) {{\n{statement}\n}}"),
            severity,
            2,
            cure,
        );
    }
}

#[test]
fn a_name_or_a_cell_that_does_not_hold_what_is_meant() {
    one(
        "m.tac",
        "main:\nagain:\nn = n + 1\nif n < 5 goto again\n",
        "warning",
        3,
        "before anything has set it",
    );
    for (text, severity, line, cure) in [
        ("geti\nswap\n", "error", 2, "no instruction named `swap`"),
        ("geti ; read the number\n", "error", 1, "`//`"),
        (
            "push sp; push 1; add; pop sp\ngeti; pop sb[1]\npush 2; push sb[1]; mul; puti\n",
            "warning",
            2,
            "push 2; add; pop sp",
        ),
        (
            "call L1; puti; end\nL1: var 0, 0\ngeti; pop fp[0]; push 1; push fp[0]; add; ret\n",
            "warning",
            3,
            "not reserved",
        ),
        (
            "push 1; call L1, 1; puti; end\nL1: push fp[0]; ret\n",
            "warning",
            2,
            "fp[-4]",
        ),
        (
            "push 1; call L1; puti; end\nL1: var 1, 0; push fp[-1]; ret\n",
            "warning",
            2,
            "fp[0]",
        ),
    ] {
        one("m.nas", text, severity, line, cure);
    }
    for (name, text) in [
        (
            "m.tac",
            "main:\ncall start, 0\nparam n\ncall _println, 1\nreturn\nstart:\nn = 1\nreturn\n",
        ),
        (
            "m.nas",
            "geti; pop sb[100]; push 2; push sb[100]; mul; puti",
        ),
        (
            "m.nas",
            "geti; pop sb[0]; push sb[0]; push sb[0]; mul; puti",
        ),
        (
            "m.nas",
            "push 1; call L1, 1; puti; end\nL1: push fp[-4]; push fp[-2]; add; ret",
        ),
    ] {
        assert_eq!(diagnostics(name, text), [] as [Value; 0], "{text}");
    }
}
