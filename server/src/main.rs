//! The `cfg-lsp` binary: two thin front ends over `cfg-ide`.

mod cli;
mod encoding;
mod lsp;
mod samples;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::run().into()
}
