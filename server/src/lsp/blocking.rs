//! Work that must not hold up the runtime thread.

use std::sync::LazyLock;
use tokio::runtime::{Builder, Runtime};
use tokio::task::JoinHandle;

/// Runs `work` on another thread. A panic there goes on here, where the transport catches it.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    finished(tokio::task::spawn_blocking(work)).await
}

/// The same for work that nobody waits for. It gives way to the next keystroke.
pub async fn in_the_background<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    // A thread cannot take its priority back, so these have a pool of their own.
    static POOL: LazyLock<Runtime> = LazyLock::new(|| {
        Builder::new_current_thread()
            .on_thread_start(give_way)
            .build()
            .expect("a runtime needs only memory")
    });
    finished(POOL.spawn_blocking(work)).await
}

async fn finished<T>(task: JoinHandle<T>) -> T {
    task.await.unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()))
}

/// Lowers the priority of this thread, where threads have one each.
pub fn give_way() {
    // SAFETY: this only changes a number of the thread.
    #[cfg(target_os = "linux")]
    unsafe {
        libc::nice(10);
    }
}
