//! Messages on their way to the client, which gets them in the order in which they are put here.

use super::uris;
use serde::Serialize;
use std::io::{self, Write};
use std::sync::mpsc;

/// `None` ends the writer.
#[derive(Clone)]
pub struct Outbox(mpsc::Sender<Option<String>>);

pub struct Writer(mpsc::Receiver<Option<String>>);

impl Outbox {
    pub fn new() -> (Outbox, Writer) {
        let (sender, receiver) = mpsc::channel();
        (Outbox(sender), Writer(receiver))
    }

    pub fn send(&self, message: &impl Serialize) {
        let _ = self.0.send(Some(serde_json::to_string(message).unwrap_or_default()));
    }

    /// Unlike tower-lsp's client, this builds no JSON tree first, which matters for hundreds of diagnostics.
    pub fn notify(&self, method: &str, params: impl Serialize) {
        #[derive(Serialize)]
        struct Notification<'m, Params> {
            jsonrpc: &'m str,
            method: &'m str,
            params: Params,
        }
        self.send(&Notification { jsonrpc: "2.0", method, params });
    }

    pub fn close(&self) {
        let _ = self.0.send(None);
    }
}

impl Writer {
    /// Writes until the outbox is closed, or the client no longer reads.
    pub fn run(self) -> io::Result<()> {
        while let Ok(Some(body)) = self.0.recv() {
            let (body, mut stdout) = (uris::restore(body), io::stdout().lock());
            stdout.write_all(format!("Content-Length: {}\r\n\r\n{body}", body.len()).as_bytes())?;
            stdout.flush()?;
        }
        Ok(())
    }
}
