//! From NAC to Verilog, and anyone's Verilog against NAC. `.ci/hardware` runs the tests that need a simulator.

use crate::{Folder, says};

const COUNTER: &str = "globalvar u8 total;
procedure count (in u8 step, out u8 sum) { total <= add total, step; sum <= mov total; }";

/// A right module for that root, in which a test makes one slip.
const MODULE: &str =
    "module count (input clk, input rst, input in_valid, output in_ready, input [7:0] step,
    output reg out_valid, input out_ready, output reg [7:0] sum);
    assign in_ready = !out_valid || out_ready;
    always @(posedge clk)
        if (rst) begin out_valid <= 0; sum <= 0; end
        else if (in_ready) begin out_valid <= in_valid; if (in_valid) sum <= sum + step; end
endmodule";

fn with_slip(right: &str, wrong: &str) -> Folder {
    assert!(MODULE.contains(right));
    Folder::new()
        .with("count.nac", COUNTER)
        .with("count.v", MODULE.replace(right, wrong))
}

const VERIFY: &str = "irx verify count.nac --against count.v --trials 20";

#[test]
fn what_hardware_cannot_do_is_refused_at_its_line() {
    for (body, reason) in [
        ("(r) <= f (a);", "no stack for recursion"),
        ("println a;", "no console"),
        ("exit;", "cannot `exit`"),
        ("localvar f1.8.23 x; x <= mov a;", "no hardware for floats"),
        ("localvar u8 t[70000]; r <= load t, a;", "too long"),
    ] {
        let text = format!("procedure f (in u8 a, out u8 r) {{\n{body}\n}}");
        Folder::new()
            .with("f.nac", text)
            .says("irx nac:v f.nac", 1, &["f.nac:2:", reason]);
    }
    says("irx navi:v examples/fact.navi", 1, &["no console"]);
    says("irx nas:v examples/binary.nas", 2, &["made from NAC"]);
    says("irx nac:v examples/eda.nac --stream", 2, &["--stream"]);
}

#[test]
fn a_name_that_is_taken_gets_a_suffix_and_a_comment_holds_no_directive() {
    let text = "procedure wire (in u8 clk, in u8 logic, out u8 trap) { trap <= add /* `define X */ clk, logic; }";
    let module = Folder::new().with("f.nac", text).out("irx nac:v f.nac");
    for part in [
        "module wire_2 (",
        "[7:0] clk_2,",
        "[7:0] logic_2,",
        "[7:0] trap_2\n",
    ] {
        assert!(module.contains(part), "{part} in {module}");
    }
    assert!(!module.contains('`'), "{module}");
}

#[test]
fn only_a_root_that_can_trap_has_the_port() {
    let has_port = |body: &str| {
        let text = format!(
            "procedure f (in u4 a, out u8 r) {{ localvar u8 t[9] = {{1, 2, 3}}; localvar s32 i; {body} }}"
        );
        Folder::new()
            .with("f.nac", text)
            .out("irx nac:v f.nac")
            .contains("[2:0] trap")
    };
    assert!(has_port("r <= load t, a;"));
    assert!(has_port("r <= div r, a;"));
    assert!(has_port(
        "L: r <= load t, i; i <= add i, 1; L <= jmple i, 9;"
    ));
    assert!(!has_port(
        "L: r <= load t, i; i <= add i, 1; L <= jmplt i, 9;"
    ));
    assert!(!has_port("L <= jmpgt a, 8; r <= load t, a; L:"));
    assert!(!has_port("L <= jmpeq a, 0; r <= div r, a; L:"));
}

#[test]
fn unrolling_is_proved_and_leaves_a_loop_that_depends_on_the_input() {
    let folder = Folder::new();
    folder.says(
        "irx verify examples/fir_stream.nac --unroll --repeat --prove",
        0,
        &["nac lowered", "Proved"],
    );
    assert!(
        folder
            .out("irx nac:v examples/cordic.nac")
            .contains("case (state)")
    );
    assert!(
        !folder
            .out("irx nac:v examples/cordic.nac --unroll")
            .contains("state")
    );
    let text =
        "procedure f (in u8 n, out u8 r) { L: r <= add r, 3; n <= shr n, 1; L <= jmpne n, 0; }";
    assert!(
        folder
            .with("f.nac", text)
            .out("irx nac:v f.nac --unroll")
            .contains("case (state)")
    );
}

#[test]
fn diff_and_explore_show_the_module() {
    says(
        "irx diff examples/eda.nac --to v",
        0,
        &["width <= abs in1", "wire [15:0] width"],
    );
    says(
        "irx diff examples/fir.nac --from check-hardware --to inline",
        0,
        &["step"],
    );
    says("irx explore examples/eda.nac", 0, &["module eda ("]);
    says("irx explore examples/eda.nac --to v", 0, &["nac-to-v"]);
}

#[test]
fn vectors_reach_what_a_sample_misses_and_list_the_rest() {
    let text = "procedure f (in u32 a, in u32 b, out u8 r) {
        localvar u32 key;
        key <= xor a, b;
        L <= jmpne key, 0x5eed1e55;
        r <= ldc 1;
        L: M <= jmplt r, 2; r <= ldc 7; M: }";
    let folder = Folder::new().with("f.nac", text);
    let done = folder.says(
        "irx vectors f.nac --hex | irx run f.nac --hex --repeat",
        0,
        &["3 of 3 corners", "no input reaches 2 more"],
    );
    assert!(done.out.lines().any(|line| line == "01"), "{done:?}");

    let late = "globalvar u32 calls;\nprocedure f (in u1 a, out u1 r) { calls <= add calls, 1;\nr <= seteq calls, 4000000; }";
    folder.with("late.nac", late).says(
        "irx vectors late.nac --repeat",
        0,
        &["late.nac:3: not reached: `seteq` meets equal operands"],
    );
}

#[test]
fn the_vectors_of_a_narrow_float_fit_its_type() {
    let root = "procedure f (in f1.3.2 a, out f1.3.2 r) { r <= neg a; }";
    let output = Folder::new()
        .with("f.nac", root)
        .out("irx vectors f.nac | irx run f.nac --repeat");
    assert!(output.lines().any(|line| line == "-1.0"), "{output}");
}

#[test]
fn a_model_in_c_is_held_to_the_vectors() {
    let root = "procedure f (in u32 a, out u1 r) { localvar u32 key; key <= mul a, 12345; r <= seteq key, 0x5eed1e55; }";
    let model = "#include <stdio.h>\nint main(void) { long a; return scanf(\"%ld\", &a) != 1 || puts(\"0\") < 0; }";
    let folder = Folder::new().with("f.nac", root).with("f.c", model);
    folder.says(
        "irx verify f.nac --against f.c --trials 200",
        0,
        &["sample"],
    );
    folder.says("irx verify f.nac --against f.c", 1, &["input: 2856134397"]);
}

#[test]
fn the_vectors_of_a_filter_saturate_it_at_both_ends() {
    let output = Folder::new().out("irx vectors examples/fir_stream.nac --repeat --hex | irx run examples/fir_stream.nac --repeat --hex");
    assert!(output.contains("7fff") && output.contains("8000"));
}

#[test]
fn a_wrong_port_and_a_missing_simulator_are_explained() {
    with_slip("[7:0] step", "[7:0] stepp").says(VERIFY, 1, &["count.v:1:", "no input port `step`"]);
    with_slip("output in_ready", "input in_ready").says(VERIFY, 1, &["must be an output"]);
    with_slip("input rst,", "input rst, input enable,").says(
        VERIFY,
        1,
        &["nothing drives the port `enable`"],
    );
    with_slip("module count", "// ").says(VERIFY, 1, &["there is no module"]);
    let folder = with_slip("", "");
    folder.says(
        &format!("irx=$(type -P irx); PATH= \"$irx\" {}", &VERIFY[4..]),
        1,
        &["install Icarus Verilog"],
    );
    folder.says("irx run count.v", 2, &["needs the NAC root"]);
    folder.says(
        "mkdir -p s c/one; cp count.nac s; cp count.v c/one; irx grade s c",
        1,
        &["rejected", "--allow-c"],
    );
}

#[test]
#[ignore = "it needs a Verilog simulator"]
fn the_examples_agree_with_their_modules() {
    for example in ["eda", "fir", "fir_stream", "cordic"] {
        for flags in ["", "-O --unroll"] {
            let line = format!(
                "irx nac:v examples/{example}.nac {flags} -o m.v && irx verify examples/{example}.nac --against m.v --trials 20"
            );
            says(&line, 0, &["They are a sample"]);
        }
    }
    says(
        "irx verify examples/fir_stream.nac --against examples/fir.v --trials 20",
        0,
        &["agrees"],
    );
    assert_eq!(
        Folder::new().out("irx run examples/eda.nac 3 -4 --at v"),
        "5\n"
    );
    let divides = "procedure f (in u8 a, out u8 r) { r <= div 200, a; }";
    Folder::new().with("f.nac", divides).says(
        "irx run f.nac --repeat --at v 8 0 1",
        3,
        &["25\n", "trap[division-by-zero]"],
    );
}

#[test]
#[ignore = "it needs a Verilog simulator"]
fn a_difference_is_shrunk_and_names_the_call_and_the_port() {
    let folder =
        with_slip("sum + step", "sum == 200 ? 8'd0 : sum + step").with("count.vcd", "mine");
    let done = folder.says(&format!("{VERIFY} --trials 200 --json"), 1, &[]);
    let report: serde_json::Value = serde_json::from_str(&done.out).unwrap();
    let found = &report["difference"]["hardware"];
    assert_eq!(
        (&found["port"], &found["type"], &found["hex"][1]),
        (&"sum".into(), &"u8".into(), &"00".into())
    );
    assert!(found["call"].as_u64().unwrap() <= 6, "{report}");
    assert!(folder.read("count-2.vcd").contains("out_valid"));
    assert_eq!(folder.read("count.vcd"), "mine");
}

#[test]
#[ignore = "it needs a Verilog simulator"]
fn a_root_without_arguments_is_called_again() {
    let counter = "globalvar u8 n; procedure next (out u8 y) { n <= add n, 1; y <= mov n; }";
    let folder = Folder::new().with("next.nac", counter);
    folder.says(
        "irx nac:v next.nac -o next.v && irx verify next.nac --against next.v --trials 5",
        0,
        &["stands for one call"],
    );
    folder.says("sed 's/add n, 1;/add n, 1; n <= and n, 15;/' next.nac > short.nac && irx nac:v short.nac -o short.v && irx verify next.nac --against short.v", 1, &["call 16, port `y`"]);
    let bench = "irx vectors next.nac --bench bench.v && iverilog -o simulation bench.v";
    folder.says(&format!("{bench} next.v && vvp simulation"), 0, &["PASS"]);
    folder.says(
        &format!("{bench} short.v && ! vvp simulation"),
        0,
        &["FAIL"],
    );
}

#[test]
#[ignore = "it needs a Verilog simulator"]
fn each_fault_of_a_module_has_its_message() {
    with_slip("", "").says(VERIFY, 0, &["sample"]);
    with_slip("", "").says(&format!("{VERIFY} --prove"), 4, &["cannot follow Verilog"]);
    with_slip("[7:0] step", "[6:0] step").says(
        VERIFY,
        1,
        &["the port `step` has 7 bits, and it needs 8"],
    );
    with_slip("sum <= 0;", "").says(VERIFY, 1, &["`sum` has a bit that is x or z"]);
    with_slip("out_valid <= in_valid;", "").says(
        VERIFY,
        4,
        &["it never answers: `out_valid` stays low"],
    );
    with_slip("!out_valid || out_ready", "1").says(VERIFY, 1, &["before the results were taken"]);
    with_slip("out_valid <= in_valid;", "out_valid <= 1;").says(
        VERIFY,
        1,
        &["a call that it had not taken"],
    );
    with_slip("if (in_valid) sum", "sum").says(VERIFY, 1, &["wrong with them"]);
    with_slip("endmodule", "").says(VERIFY, 1, &["the simulator refuses count.v"]);
}
