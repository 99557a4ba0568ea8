//! Uses a second core.

/// Does two jobs, side by side if asked to and if a thread can be had.
pub(crate) fn both<A: Send, B>(
    in_parallel: bool,
    mut first: impl FnMut() -> A + Send,
    second: impl FnOnce() -> B,
) -> (A, B) {
    let (done, second) = std::thread::scope(|scope| {
        let builder = std::thread::Builder::new();
        let job = in_parallel.then_some(&mut first);
        let thread = job.and_then(|job| builder.spawn_scoped(scope, job).ok());
        let second = second();
        (thread.map(|thread| thread.join().expect("no job panics")), second)
    });
    (done.unwrap_or_else(first), second)
}
