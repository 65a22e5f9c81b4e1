//! The language server. tower-lsp and its types stay inside this module.

mod actions;
mod arguments;
mod blocking;
mod capabilities;
mod commands;
mod confirm;
mod features;
mod halves;
mod handlers;
mod layers;
mod messages;
mod outbox;
mod positions;
mod progress;
mod publish;
mod state;
mod text;
mod transport;
mod uris;
mod version;
mod watch;
mod workspace;

use outbox::Outbox;
use state::Server;
use tower_lsp::LspService;

/// Serves standard input and output until the client leaves. Returns the exit status.
pub fn serve() -> u8 {
    // Huge pages make a command faster, but they would add half again to the memory of an open file.
    // SAFETY: this only sets a flag of the process.
    #[cfg(target_os = "linux")]
    unsafe {
        libc::prctl(
            libc::PR_SET_THP_DISABLE,
            1 as libc::c_ulong,
            0 as libc::c_ulong,
            0 as libc::c_ulong,
            0 as libc::c_ulong,
        );
    }
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .build()
        .expect("a runtime needs only memory");
    let status = runtime.block_on(async {
        let (outbox, writer) = Outbox::new();
        let (service, socket) = LspService::build(|client| Server::new(client, outbox.clone()))
            .custom_method("window/workDoneProgress/cancel", Server::cancel_progress)
            .finish();
        transport::run(service, socket, (outbox, writer)).await
    });
    // A search may still be running, and nobody waits for it.
    runtime.shutdown_background();
    status
}
