//! Clients that differ from VS Code: in their settings, their capabilities, their URIs and their text.

use crate::client::{Client, URI, edited, position, range};
use serde_json::{Value, json};

const PUBLISH: &str = "textDocument/publishDiagnostics";
const PUSH: &str = "workspace/didChangeConfiguration";

fn start(capabilities: Value, options: Value, text: &str) -> Client {
    let mut client =
        Client::start(json!({ "capabilities": capabilities, "initializationOptions": options }));
    client.open(text);
    client
}

/// Whether the hints show FIRST, and whether they show FOLLOW.
fn hints(client: &mut Client) -> (bool, bool) {
    let all = client.ask("inlayHint", json!({ "range": range((0, 0), (9, 0)) })).to_string();
    (all.contains("FIRST"), all.contains("FOLLOW"))
}

fn pulled(client: &mut Client, answer: Value) {
    let request = client.wait(|message| message["method"] == "workspace/configuration");
    assert_eq!(request["params"]["items"], json!([{ "section": "cfg" }]));
    client.answer(&request, json!([answer]));
    // The answer is taken in by the time that a later request has been served.
    hints(client);
}

fn has_sent(client: &Client, method: &str) -> bool {
    client.backlog.iter().any(|message| message["method"] == method)
}

#[test]
fn a_bad_setting_costs_only_itself() {
    let options = json!({ "severity": [], "budget": [], "inlayHints": { "first": true } });
    let mut client = start(json!({}), options, "S → aS | ε");
    assert_eq!(hints(&mut client), (true, false));
    assert_eq!(client.notification(PUBLISH)["diagnostics"][0]["severity"], 4);
    assert!(!has_sent(&client, "window/showMessage"));

    let bad = json!({
        "severity": { "nullable": "error", "cycle": "loud" },
        "maxDiagnostics": -1,
        "inlayHints": { "first": "no", "follow": true },
    });
    client.notify(PUSH, json!({ "settings": { "cfg": bad } }));
    assert_eq!(hints(&mut client), (true, true));
    assert_eq!(client.notification(PUBLISH)["diagnostics"][0]["severity"], 1);
    for name in ["`cfg.severity.cycle`", "`cfg.maxDiagnostics`", "`cfg.inlayHints.first`"] {
        assert!(client.notification("window/showMessage")["message"].to_string().contains(name));
    }
}

#[test]
fn settings_that_say_nothing_reset_nothing() {
    let options = json!({ "inlayHints": { "first": true } });
    let mut client = start(json!({}), options.clone(), "S → a");
    for nothing in [json!({}), json!([]), json!(null), json!({ "python": { "codeLens": 1 } })] {
        client.notify(PUSH, json!({ "settings": nothing }));
        assert_eq!(hints(&mut client), (true, false));
    }
    assert!(!has_sent(&client, "workspace/configuration"));

    let mut client = start(json!({ "workspace": { "configuration": true } }), options, "S → a");
    pulled(&mut client, json!({ "inlayHints": { "follow": true } }));
    assert_eq!(hints(&mut client), (true, true));
    client.notify(PUSH, json!({ "settings": null }));
    pulled(&mut client, json!(null));
    assert_eq!(hints(&mut client), (true, false));
}

fn actions(client: &mut Client) -> Vec<Value> {
    let params = json!({ "range": range((0, 8), (0, 9)), "context": { "diagnostics": [] } });
    client.ask("codeAction", params).as_array().unwrap().clone()
}

#[test]
fn without_literals_every_action_is_a_command_that_works() {
    let text = "S → ab | ab\n";
    let mut client = start(json!({ "workspace": { "applyEdit": true } }), json!(null), text);
    assert_eq!(client.offered["codeActionProvider"], true);
    let all = actions(&mut client);
    assert!(all.iter().all(|action| action["command"].is_string()));
    let cnf = crate::run(text, &["convert", "-", "--to", "cnf"]).ok();
    for (title, result) in [("Remove the duplicate", "S → ab\n"), ("Convert to CNF", &cnf)] {
        let command = all.iter().find(|action| action["title"] == title).unwrap();
        let id = client.begin("workspace/executeCommand", command.clone());
        let request = client.wait(|message| message["method"] == "workspace/applyEdit");
        assert_eq!(edited(text, &request["params"]["edit"]["changes"][URI]), result);
        client.answer(&request, json!({ "applied": true }));
        assert!(client.response(id)["error"].is_null());
    }
}

#[test]
fn edits_come_only_in_the_ways_that_the_client_takes() {
    let mut client = start(json!({}), json!(null), "S → ab\n");
    let command = actions(&mut client).swap_remove(0);
    let response = client.request("workspace/executeCommand", command);
    assert!(response["result"]["edit"]["changes"][URI].is_array());
    assert!(client.notification("window/showMessage").to_string().contains("nothing was changed"));
    assert!(!has_sent(&client, "workspace/applyEdit"));

    for (versioned, field) in [(json!(false), "changes"), (json!(null), "documentChanges")] {
        let edits = json!({ "documentChanges": versioned, "resourceOperations": ["create"] });
        let mut client =
            start(json!({ "workspace": { "workspaceEdit": edits } }), json!(null), "S → a");
        let edit = client.ask("rename", json!({ "position": position(0, 0), "newName": "T" }));
        assert_eq!(Vec::from_iter(edit.as_object().unwrap().keys()), [field]);
    }
}

#[test]
fn a_request_is_always_answered_and_after_its_progress() {
    let mut client = Client::with("S→A|B; A→aAb|ab; B→aBbb|abb\n");
    client.notify("$/unknown", json!({}));
    assert_eq!(client.request("$/unknown", json!({}))["error"]["code"], -32601);
    for (seconds, cancels) in [(1, false), (1000, true)] {
        let arguments = [json!({ "uri": URI, "view": "ambiguity", "seconds": seconds })];
        let search = json!({ "command": "cfg.view", "arguments": arguments, "workDoneToken": 7 });
        let id = client.begin("workspace/executeCommand", search);
        assert_eq!(client.notification("$/progress")["value"]["kind"], "begin");
        if cancels {
            client.notify("$/cancelRequest", json!({ "id": id }));
        }
        client.response(id);
        assert!(has_sent(&client, "$/progress"));
        assert_eq!(client.notification("$/progress")["value"]["kind"], "end");
    }
}

#[test]
fn uris_come_back_as_they_were_sent() {
    let root = "file://server@ssl/DavWWWRoot";
    let folders = [json!({ "uri": root, "name": "share" })];
    let mut client =
        Client::start(json!({ "capabilities": {}, "rootUri": root, "workspaceFolders": folders }));
    for uri in [
        "file://server@ssl/DavWWWRoot/a.cfg",
        "file://localhost/c%24/a.cfg",
        "file:///c%3A/Users/Jos%C3%A9/a.cfg",
        "file:///D:/文法/my \"grammar\".cfg",
        "file:/e:/up/../a.cfg",
        "no scheme",
    ] {
        let document = json!({ "uri": uri, "languageId": "", "version": 1, "text": "S → S\r\n" });
        client.notify("textDocument/didOpen", json!({ "textDocument": document }));
        client.wait(|message| message["method"] == PUBLISH && message["params"]["uri"] == uri);
        let at =
            json!({ "textDocument": { "uri": uri }, "position": position(0, 0), "newName": "T" });
        assert_eq!(client.request("textDocument/definition", at.clone())["result"][0]["uri"], uri);
        assert!(client.request("textDocument/rename", at)["result"]["changes"][uri].is_array());
    }
    let other =
        json!({ "textDocument": { "uri": "file:///c%24/a.cfg" }, "position": position(0, 0) });
    assert!(client.request("textDocument/hover", other)["result"].is_object());
}

#[test]
fn half_a_surrogate_pair_does_not_part_the_texts() {
    let mut client = Client::with("S -> x 𝑎 y");
    let mut edit = |from: u32, to: u32, text: &[u8]| {
        let change = json!({ "range": range((0, from), (0, to)), "text": "TEXT" });
        let params =
            json!({ "textDocument": { "uri": URI, "version": 2 }, "contentChanges": [change] });
        let message =
            json!({ "jsonrpc": "2.0", "method": "textDocument/didChange", "params": params });
        let message = message.to_string();
        let (before, after) = message.split_once("TEXT").unwrap();
        client.send([before.as_bytes(), text, after.as_bytes()].concat());
        let words =
            json!({ "command": "cfg.view", "arguments": [{ "uri": URI, "view": "words" }] });
        client.request("workspace/executeCommand", words)["result"]["page"].take()
    };
    // While a half is alone, the file has a syntax error and no words.
    assert_eq!(edit(5, 6, br"\ud835"), Value::Null);
    assert_eq!(edit(6, 6, br"\udc4f"), "𝑏𝑎y\n");
    assert_eq!(edit(9, 10, b""), Value::Null);
    assert_eq!(edit(9, 9, b"\xED\xB1\x90"), "𝑏𝑐y\n");
    edit(11, 11, b"\xFF");
    assert_eq!(edit(11, 13, b"z"), "𝑏𝑐z\n");
}
