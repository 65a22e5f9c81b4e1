//! Work that must not hold up the runtime thread.

/// Runs `work` on another thread. A panic there goes on here, where the transport catches it.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    tokio::task::spawn_blocking(work)
        .await
        .unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()))
}

/// The same for work that nobody waits for. It gives way to the next keystroke.
pub async fn in_the_background<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    // A thread cannot take its priority back, so this one is not from the pool.
    let thread = std::thread::spawn(|| {
        give_way();
        work()
    });
    blocking(|| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))).await
}

/// Lowers the priority of this thread, where threads have one each.
pub fn give_way() {
    // SAFETY: this only changes a number of the thread.
    #[cfg(target_os = "linux")]
    unsafe {
        libc::nice(10);
    }
}
