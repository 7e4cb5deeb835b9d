//! Blocking work on other threads. A task waits for it with `task.await(job)`.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::mpsc::{self, Receiver, SyncSender, TryRecvError};
use std::sync::{Arc, Mutex, PoisonError};

use mlua::{Function, IntoLuaMulti, Lua, MultiValue, UserData, UserDataMethods};

use crate::runtime::Host;
use crate::scheduler::Doorbell;

/// How far a job may run ahead of the task that reads it.
const BACKLOG: usize = 16;

type Delivery = Box<dyn FnOnce(&Lua) -> mlua::Result<MultiValue> + Send>;

#[derive(Default)]
struct Cancellation {
    is_cancelled: bool,
    stop: Option<Box<dyn FnOnce() + Send>>,
}

/// The working thread's end of a job.
#[derive(Clone)]
pub(crate) struct Reporter {
    sender: SyncSender<Delivery>,
    cancellation: Arc<Mutex<Cancellation>>,
    /// Last, so that it rings after the sender has gone.
    doorbell: RingOnDrop,
}

#[derive(Clone)]
struct RingOnDrop(Doorbell);

impl Drop for RingOnDrop {
    fn drop(&mut self) {
        self.0.ring();
    }
}

impl Reporter {
    /// Sends what one `task.await` returns; `make` runs on the Lua thread. It blocks while the task
    /// is far behind, and gives `false` once the job is cancelled.
    pub(crate) fn send<R: IntoLuaMulti>(
        &self,
        make: impl FnOnce(&Lua) -> mlua::Result<R> + Send + 'static,
    ) -> bool {
        let sent = self.sender.send(Box::new(|lua| make(lua)?.into_lua_multi(lua))).is_ok();
        self.doorbell.0.ring();
        sent
    }

    /// Runs `stop` when the job is cancelled or dropped, or at once if it has been.
    pub(crate) fn on_cancel(&self, stop: impl FnOnce() + Send + 'static) {
        let mut cancellation = self.cancellation.lock().unwrap_or_else(PoisonError::into_inner);
        if cancellation.is_cancelled { stop() } else { cancellation.stop = Some(Box::new(stop)) }
    }
}

/// The Lua end of a job. Dropping it cancels the work.
#[derive(Clone)]
pub(crate) struct Job(Rc<JobState>);

struct JobState {
    receiver: RefCell<Option<Receiver<Delivery>>>,
    cancellation: Arc<Mutex<Cancellation>>,
    is_endless: bool,
}

impl Job {
    /// Runs `work` on a thread of its own.
    pub(crate) fn spawn(
        lua: &Lua,
        work: impl FnOnce(Reporter) + Send + 'static,
    ) -> mlua::Result<Self> {
        let (job, reporter) = Self::open(lua, false)?;
        std::thread::Builder::new().spawn(|| work(reporter))?;
        Ok(job)
    }

    /// A job for the caller to feed. A snapshot does not wait for one that `is_endless`.
    pub(crate) fn open(lua: &Lua, is_endless: bool) -> mlua::Result<(Self, Reporter)> {
        let (sender, receiver) = mpsc::sync_channel(BACKLOG);
        let cancellation = Arc::<Mutex<Cancellation>>::default();
        let doorbell = RingOnDrop(Host::of(lua)?.doorbell.clone());
        let reporter = Reporter { sender, cancellation: Arc::clone(&cancellation), doorbell };
        let state = JobState { receiver: RefCell::new(Some(receiver)), cancellation, is_endless };
        Ok((Self(Rc::new(state)), reporter))
    }
}

impl JobState {
    fn cancel(&self) {
        self.receiver.take();
        let mut cancellation = self.cancellation.lock().unwrap_or_else(PoisonError::into_inner);
        cancellation.is_cancelled = true;
        if let Some(stop) = cancellation.stop.take() {
            stop();
        }
    }

    fn poll(&self) -> Result<Delivery, TryRecvError> {
        self.receiver.borrow().as_ref().map_or(Err(TryRecvError::Disconnected), Receiver::try_recv)
    }
}

impl Drop for JobState {
    fn drop(&mut self) {
        self.cancel();
    }
}

impl UserData for Job {
    fn add_methods<M: UserDataMethods<Self>>(methods: &mut M) {
        methods.add_method("on_next", |lua, job, wake: Function| {
            Host::of(lua)?.jobs.0.borrow_mut().push((job.clone(), wake));
            Ok(())
        });
        methods.add_method("block", |lua, job, ()| {
            let delivery = job.0.receiver.borrow().as_ref().and_then(|it| it.recv().ok());
            Ok(delivery.map(|make| make(lua)).transpose()?.unwrap_or_default())
        });
        methods.add_method("is_cancelled", |_, job, ()| Ok(job.0.receiver.borrow().is_none()));
        methods.add_method("cancel", |_, job, ()| {
            job.0.cancel();
            Ok(())
        });
    }
}

/// The jobs that tasks are waiting on.
#[derive(Default)]
pub(crate) struct AwaitedJobs(RefCell<Vec<(Job, Function)>>);

impl AwaitedJobs {
    /// Wakes each task whose job has sent something or ended, and says whether there was one.
    pub(crate) fn deliver(&self, lua: &Lua) -> mlua::Result<bool> {
        let mut ready = Vec::new();
        self.0.borrow_mut().retain(|(job, wake)| match job.0.poll() {
            Err(TryRecvError::Empty) => true,
            delivery => {
                ready.push((delivery.ok(), wake.clone()));
                false
            }
        });
        let any = !ready.is_empty();
        for (delivery, wake) in ready {
            wake.call::<()>(delivery.map(|make| make(lua)).transpose()?.unwrap_or_default())?;
        }
        Ok(any)
    }

    /// Runs `body`, during which only the tasks that begin to wait in it can wake.
    pub(crate) fn holding<T>(&self, body: impl FnOnce() -> T) -> T {
        let held = self.0.take();
        let result = body();
        self.0.borrow_mut().splice(..0, held);
        result
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.borrow().is_empty()
    }

    /// Whether a task waits on work that should end by itself.
    pub(crate) fn expects_result(&self) -> bool {
        self.0.borrow().iter().any(|(job, _)| !job.0.is_endless)
    }

    /// Cancels them all, as the script ends.
    pub(crate) fn cancel_all(&self) {
        self.0.take().iter().for_each(|(job, _)| job.0.cancel());
    }
}
