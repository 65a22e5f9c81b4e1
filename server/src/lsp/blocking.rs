//! Work that must not hold up the runtime thread.

/// Runs `work` on another thread. A panic there goes on here, where the transport catches it.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    tokio::task::spawn_blocking(work)
        .await
        .unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()))
}
