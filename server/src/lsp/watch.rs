//! Notices that the client's process has ended, in case something else holds the pipe open.

/// Calls `gone` from another thread. A process that is not visible at the start, as from inside a
/// container, is not watched.
#[cfg(unix)]
pub fn watch(process: u32, gone: impl FnOnce() + Send + 'static) {
    let exists = |id| {
        // SAFETY: signal 0 only asks whether the process exists.
        let signalled = unsafe { libc::kill(id, 0) == 0 };
        signalled || std::io::Error::last_os_error().raw_os_error() == Some(libc::EPERM)
    };
    let Some(id) = process.try_into().ok().filter(|&id| id > 0 && exists(id)) else { return };
    std::thread::spawn(move || {
        while exists(id) {
            std::thread::sleep(std::time::Duration::from_secs(2));
        }
        gone();
    });
}

#[cfg(windows)]
pub fn watch(process: u32, gone: impl FnOnce() + Send + 'static) {
    use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
    use windows_sys::Win32::Foundation::WAIT_OBJECT_0;
    use windows_sys::Win32::System::Threading::{
        INFINITE, OpenProcess, PROCESS_SYNCHRONIZE, WaitForSingleObject,
    };
    // SAFETY: `OpenProcess` gives null, or a new handle that nothing else owns.
    let handle =
        unsafe { HandleOrNull::from_raw_handle(OpenProcess(PROCESS_SYNCHRONIZE, 0, process)) };
    let Ok(handle) = OwnedHandle::try_from(handle) else { return };
    std::thread::spawn(move || {
        // SAFETY: the handle stays open while it is waited for.
        if unsafe { WaitForSingleObject(handle.as_raw_handle(), INFINITE) } == WAIT_OBJECT_0 {
            gone();
        }
    });
}
