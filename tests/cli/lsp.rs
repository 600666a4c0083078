//! `irx lsp`, spoken to as an editor would. `.ci/editor` uses a real one.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};

struct Editor {
    server: Child,
    replies: BufReader<ChildStdout>,
    uri: String,
    diagnostics: Value,
}

impl Editor {
    fn open(name: &str, text: &str) -> Self {
        let abilities = json!({
            "hover": {"contentFormat": ["markdown"]},
            "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
            "publishDiagnostics": {"relatedInformation": true},
        });
        Self::with(name, text, abilities)
    }

    fn with(name: &str, text: &str, abilities: Value) -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_irx"));
        let mut server = command
            .arg("lsp")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let replies = BufReader::new(server.stdout.take().unwrap());
        let mut editor = Self {
            server,
            replies,
            uri: format!("file:///{name}"),
            diagnostics: Value::Null,
        };
        editor
            .request(
                "initialize",
                json!({"capabilities": {"textDocument": abilities}}),
            )
            .unwrap();
        editor.tell("initialized", json!({}));
        let file = json!({"uri": editor.uri, "languageId": "", "version": 1, "text": text});
        editor.edit("textDocument/didOpen", json!({"textDocument": file}));
        editor
    }

    fn tell(&mut self, method: &str, params: Value) {
        let message: Message = Notification::new(method.to_owned(), params).into();
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
    }

    fn edit(&mut self, method: &str, params: Value) {
        self.tell(method, params);
        let Some(Message::Notification(news)) = Message::read(&mut self.replies).unwrap() else {
            panic!("no diagnostics");
        };
        self.diagnostics = news.params["diagnostics"].clone();
    }

    /// Sends any text as a message, and gives the reply.
    fn exchange(&mut self, body: &str) -> Value {
        write!(
            self.server.stdin.as_mut().unwrap(),
            "Content-Length: {}\r\n\r\n{body}",
            body.len()
        )
        .unwrap();
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.replies.read_line(&mut header).unwrap() > 0);
        }
        let mut reply = vec![0; header.trim().rsplit(' ').next().unwrap().parse().unwrap()];
        self.replies.read_exact(&mut reply).unwrap();
        serde_json::from_slice(&reply).unwrap()
    }

    fn replace(&mut self, text: &str) {
        let change = json!({"textDocument": {"uri": self.uri, "version": 2}, "contentChanges": [{"text": text}]});
        self.edit("textDocument/didChange", change);
    }

    fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        let message: Message = Request::new(1.into(), method.to_owned(), params).into();
        message.write(self.server.stdin.as_mut().unwrap()).unwrap();
        let Some(Message::Response(response)) = Message::read(&mut self.replies).unwrap() else {
            panic!("no answer to {method}");
        };
        response.response_result
    }

    fn ask(
        &mut self,
        method: &str,
        (line, character): (u64, u64),
        new_name: &str,
    ) -> Result<Value, ResponseError> {
        let params = json!({
            "textDocument": {"uri": self.uri},
            "position": {"line": line, "character": character},
            "context": {"includeDeclaration": true},
            "newName": new_name,
        });
        self.request(&format!("textDocument/{method}"), params)
    }

    fn references(&mut self, place: (u64, u64)) -> Vec<(u64, u64)> {
        let found = self.ask("references", place, "").unwrap();
        found.as_array().unwrap().iter().map(start).collect()
    }

    fn hover(&mut self, place: (u64, u64)) -> String {
        self.ask("hover", place, "").unwrap()["contents"]["value"]
            .as_str()
            .unwrap()
            .to_owned()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.request("shutdown", Value::Null).unwrap();
            assert_eq!(self.ask("hover", (0, 0), "").unwrap_err().code, -32600);
            self.tell("exit", Value::Null);
            assert!(self.server.wait().unwrap().success());
        }
    }
}

fn start(located: &Value) -> (u64, u64) {
    let start = &located["range"]["start"];
    (
        start["line"].as_u64().unwrap(),
        start["character"].as_u64().unwrap(),
    )
}

const NAVI: &str =
    "int a, b;\nprocedure p;\n  int a;\n  a := b;\nsnga'i\n  mi a; syaw p; wrrpa a\nfpe'.\n";

#[test]
fn names_follow_scopes_even_in_a_text_with_errors() {
    let mut editor = Editor::open("f.navi", NAVI);
    for text in [NAVI.to_owned(), NAVI.replace(":= b", ":= b +")] {
        editor.replace(&text);
        assert_eq!(editor.references((3, 2)), [(2, 6), (3, 2)]);
        assert_eq!(editor.references((5, 5)), [(0, 4), (5, 5), (5, 22)]);
        assert_eq!(
            start(&editor.ask("definition", (5, 13), "").unwrap()),
            (1, 10)
        );
        assert!(editor.hover((3, 7)).contains("int b"));
        let symbols = editor.ask("documentSymbol", (0, 0), "").unwrap();
        assert_eq!(symbols[2]["children"][0]["name"], "a");
    }
    assert_eq!(editor.diagnostics[0]["severity"], 1);
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let mut editor = Editor::open("f.navi", NAVI);
    for name in ["b", "txo", "a b", "", "7", "with_underscore"] {
        assert!(editor.ask("rename", (3, 2), name).is_err(), "{name}");
    }
    let edits = editor.ask("rename", (3, 2), "inner").unwrap();
    let starts: Vec<_> = edits["changes"]["file:///f.navi"]
        .as_array()
        .unwrap()
        .iter()
        .map(start)
        .collect();
    assert_eq!(starts, [(2, 6), (3, 2)]);
}

#[test]
fn places_are_counted_in_utf16() {
    let mut editor = Editor::open(
        "f.tac",
        "main:\r\n/* 🦀é */ x = 1.5\r\n/* 🦀 */ y = x + z\r\nreturn y\r\n",
    );
    assert_eq!(editor.references((2, 13)), [(1, 10), (2, 13)]);
    assert_eq!(start(&editor.diagnostics[0]), (2, 17));
    assert!(editor.hover((1, 10)).contains("x: a float"));
    let colours = editor.ask("semanticTokens/full", (0, 0), "").unwrap();
    assert_eq!(
        colours["data"].as_array().unwrap()[5..15],
        [1, 0, 9, 3, 0, 0, 10, 1, 5, 0]
    );
}

#[test]
fn hovering_gives_the_type_and_the_next_stage() {
    let text = "procedure f (in u8 x[2], out u8 y)\n{\n  y <= load x, 0;\n  y, L <= jmpeq y, 1;\ny: nop;\nL: nop;\n}\n";
    let mut editor = Editor::open("f.nac", text);
    assert!(editor.hover((2, 12)).contains("in u8 x[2]"));
    assert!(editor.hover((3, 16)).contains("out u8 y") && editor.hover((3, 16)).contains("push 1"));
    assert_eq!(editor.references((3, 2)), [(3, 2), (4, 0)]);

    let mut editor = Editor::open("f.nas", "call L07; puti; end\nL7: var 0, 0\npush 4; ret\n");
    assert_eq!(editor.references((0, 6)), [(0, 5), (1, 0)]);
    assert!(editor.hover((2, 0)).contains("return 4"));
    assert!(editor.ask("rename", (0, 6), "four").is_err());
}

#[test]
fn every_unfinished_text_gets_answers() {
    for name in ["fact.navi", "gcd.tac", "eda.nac", "binomial.nas"] {
        let text = std::fs::read_to_string(format!("examples/{name}")).unwrap();
        let mut editor = Editor::open(name, &text);
        assert_eq!(editor.diagnostics, json!([]));
        for (end, _) in text.char_indices().step_by(3) {
            editor.replace(&text[..end]);
            let line = text[..end].lines().count() as u64;
            for method in [
                "hover",
                "references",
                "documentSymbol",
                "semanticTokens/full",
                "formatting",
            ] {
                let answer = editor.ask(method, (line.saturating_sub(1), 7), "");
                assert!(answer.is_ok(), "{method} on {:?}: {answer:?}", &text[..end]);
            }
        }
    }
}

#[test]
fn a_bad_message_does_not_end_the_server() {
    let mut editor = Editor::open("[1] é.navi", NAVI);
    assert_eq!(editor.exchange("{\"id\": 1,")["error"]["code"], -32700);
    assert_eq!(editor.exchange("[]")["error"]["code"], -32600);
    let change = json!({
        "method": "textDocument/didChange",
        "params": {"textDocument": {"uri": editor.uri, "version": 2}, "contentChanges": [{"text": "/* HALF 🦀 \\ud800 */ wrrpa x."}]},
    });
    let news = editor.exchange(
        &change
            .to_string()
            .replace("HALF", "\\ud83e")
            .replace('🦀', "\\ud83e\\udd80"),
    );
    assert_eq!(news["params"]["uri"], "file:///[1] é.navi");
    assert_eq!(start(&news["params"]["diagnostics"][0]), (0, 24));
}

#[test]
fn a_plain_editor_gets_plain_answers() {
    let twice = "int a, a;\nprocedure p; int b; b := 1;\nwrrpa a.";
    let mut plain = Editor::with(
        "f.navi",
        twice,
        json!({"semanticTokens": {"tokenTypes": ["number"]}}),
    );
    assert_eq!(plain.diagnostics[0]["relatedInformation"], Value::Null);
    assert_eq!(plain.hover((1, 20)), "int b");
    let symbols = plain.ask("documentSymbol", (0, 0), "").unwrap();
    let last = symbols.as_array().unwrap().last().unwrap();
    assert_eq!(
        (&last["containerName"], start(&last["location"]).0),
        (&"p".into(), 1)
    );
    assert_eq!(
        plain.ask("semanticTokens/full", (0, 0), "").unwrap()["data"],
        json!([1, 25, 1, 1, 0])
    );

    let mut able = Editor::open("f.navi", twice);
    assert!(able.diagnostics[0]["relatedInformation"].is_array());
    assert!(able.hover((1, 20)).starts_with("```"));
}

#[test]
fn a_rename_keeps_the_root() {
    let text = "procedure inner () { nop; }\nprocedure outer () { () <= inner (); }\n";
    let mut editor = Editor::open("f.nac", text);
    assert!(editor.ask("rename", (0, 11), "main").is_err());
    assert!(editor.ask("rename", (1, 11), "main").is_ok());
    editor.replace(&text.replace("inner", "main"));
    assert!(editor.ask("rename", (0, 11), "inner").is_err());
}

#[test]
fn formatting_mends_line_ends() {
    let text = std::fs::read_to_string("examples/fact.navi").unwrap();
    let mut editor = Editor::open("f.navi", &text);
    assert_eq!(editor.ask("formatting", (0, 0), "").unwrap(), json!([]));
    editor.replace(&text.replace('\n', "\r\n"));
    assert_eq!(
        editor.ask("formatting", (0, 0), "").unwrap()[0]["newText"],
        text
    );
}
