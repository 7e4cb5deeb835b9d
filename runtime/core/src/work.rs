//! Blocking work of native widgets, such as listing a folder, on other threads.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, TryRecvError};

use tuirun_value::{Error, NodeId, Result};

use crate::dispatch::{self, Call, When};
use crate::{Context, Ui};

/// Wakes the thread that runs the app.
pub type Wake = Arc<dyn Fn() + Send + Sync>;

type Poll = Box<dyn FnMut() -> std::result::Result<Call, TryRecvError>>;

#[derive(Default)]
pub(crate) struct Work {
    wake: Option<Wake>,
    running: Vec<(NodeId, Poll)>,
}

/// Says how to wake the app when work ends.
pub fn set_wake(ui: &mut Ui, wake: Wake) {
    ui.work.wake = Some(wake);
}

/// Runs `work` on a thread of its own, and then `done` with its result if `owner` is still there.
pub fn spawn<T: Send + 'static>(
    ui: &mut Ui,
    owner: NodeId,
    work: impl FnOnce() -> T + Send + 'static,
    done: impl FnOnce(&mut Context, T) -> Result + 'static,
) -> Result {
    let (sender, receiver): (_, Receiver<T>) = mpsc::channel();
    let wake = ui.work.wake.clone();
    let run = move || {
        if sender.send(work()).is_ok()
            && let Some(wake) = wake
        {
            wake();
        }
    };
    std::thread::Builder::new().spawn(run).map_err(Error::new)?;
    let mut done = Some(done);
    let poll = move || -> std::result::Result<Call, TryRecvError> {
        let result = receiver.try_recv()?;
        let done = done.take().ok_or(TryRecvError::Disconnected)?;
        Ok(Box::new(|cx| done(cx, result)))
    };
    ui.work.running.push((owner, Box::new(poll)));
    Ok(())
}

/// Whether any work has yet to end.
pub fn is_running(ui: &Ui) -> bool {
    !ui.work.running.is_empty()
}

/// Queues the results that have come.
pub(crate) fn collect(ui: &mut Ui) {
    for (owner, mut poll) in std::mem::take(&mut ui.work.running) {
        match poll() {
            Ok(done) => dispatch::call(ui, owner, When::Later, done),
            Err(TryRecvError::Empty) if !ui.is_removed(owner) => {
                ui.work.running.push((owner, poll))
            }
            Err(_) => {}
        }
    }
}
