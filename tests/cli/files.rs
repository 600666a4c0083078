//! Programs and input as people save them.

use crate::Folder;

fn forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    vec![
        ("mark", format!("\u{FEFF}{text}").into()),
        (
            "utf16le",
            utf16(
                &format!("\u{FEFF}{}", text.replace('\n', "\r\n")),
                u16::to_le_bytes,
            ),
        ),
        (
            "utf16be",
            utf16(&format!("\u{FEFF}{text}"), u16::to_be_bytes),
        ),
        (
            "latin1",
            text.replace(' ', "\u{A0}")
                .chars()
                .map(|c| c as u8)
                .collect(),
        ),
        ("crlf", text.replace('\n', "\r\n").into()),
        ("cr", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("no-break", text.replace(' ', "\u{A0}").into()),
        ("unended", text.trim_end().into()),
    ]
}

const SAMPLES: [(&str, &str, &str, &str); 4] = [
    ("power.navi", "/* café */\n", "4 13\n497\n", "445\n"),
    ("gcd.tac", "// café\n", "1071 462\n", "21\n"),
    ("eda.nac", "// café\n", "3\n -4\n", "5\n"),
    ("binary.nas", "// café\n", " 37\n", "100101\n"),
];

#[test]
fn every_form_of_a_program_gives_the_clean_result() {
    for (name, comment, input, output) in SAMPLES {
        let text = comment.to_owned() + &Folder::new().read(&format!("examples/{name}"));
        for (form, bytes) in forms(&text) {
            let name = name.to_uppercase();
            let folder = Folder::new().with(&name, bytes).with("input", input);
            assert_eq!(
                folder.out(&format!("irx run {name} < input")),
                output,
                "{name} as {form}"
            );
        }
    }
}

#[test]
fn every_form_of_input_gives_the_clean_result_in_interpreters_and_c() {
    for (name, _, input, output) in SAMPLES {
        let mut folder = Folder::new();
        folder.out(&format!(
            "irx {}:c examples/{name} -o a.c && cc a.c -o compiled",
            name.split_once('.').unwrap().1
        ));
        for (form, bytes) in forms(input) {
            folder = folder.with("input", bytes);
            assert_eq!(
                folder.out(&format!(
                    "irx run examples/{name} < input; ./compiled < input"
                )),
                output.repeat(2),
                "{name} on {form}"
            );
        }
    }
}

#[test]
fn text_beyond_ascii_survives_utf16_input() {
    let bytes: Vec<u8> = "\u{FEFF}né€😀\r\n1\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let folder = Folder::new().with("input", bytes);
    assert_eq!(
        folder
            .out("irx run examples/banner.tac < input; irx run examples/banner.tac --at c < input"),
        "- né€😀 -\n".repeat(2)
    );
}
