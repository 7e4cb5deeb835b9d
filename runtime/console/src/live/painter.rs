//! The thread that keeps a live display moving, whatever the script is doing.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::motion::Scene;
use crate::output::LiveFrame;
use crate::{Encoder, Output};

/// No terminal shows frames that come faster.
const SHORTEST_PERIOD: Duration = Duration::from_millis(8);

/// The latest scene, and where it goes.
struct Easel {
    scene: Scene,
    drawn_at: Instant,
    rows: usize,
    output: Output,
    encoder: Encoder,
}

impl Easel {
    fn paint(&self) -> io::Result<()> {
        let strips = self.scene.after(self.drawn_at.elapsed().as_secs_f64());
        let lines = strips.map(|strip| self.encoder.encode_line(&strip)).collect();
        self.output.set_live(LiveFrame { lines, rows: self.rows })
    }
}

fn lock(easel: &Mutex<Easel>) -> MutexGuard<'_, Easel> {
    easel.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Paints the latest scene. Once it is dropped, it paints no more.
pub(super) struct Painter {
    easel: Arc<Mutex<Easel>>,
    /// The thread ends when the sender is dropped.
    thread: Option<(Sender<()>, JoinHandle<()>)>,
}

impl Painter {
    /// Without a `period`, it paints only when it is told to.
    pub fn start(
        output: Output,
        encoder: Encoder,
        period: Option<Duration>,
        on_tick: impl Fn() + Send + 'static,
    ) -> io::Result<Self> {
        let (scene, drawn_at) = (Scene::default(), Instant::now());
        let easel = Arc::new(Mutex::new(Easel { scene, drawn_at, rows: 0, output, encoder }));
        let Some(period) = period else { return Ok(Self { easel, thread: None }) };
        let ((keeps_running, stop), shared) = (mpsc::channel(), Arc::clone(&easel));
        let thread = thread::Builder::new().name("live".into()).spawn(move || {
            while stop.recv_timeout(period.max(SHORTEST_PERIOD)) == Err(RecvTimeoutError::Timeout) {
                // The script meets the same fault when it next prints, and can report it.
                let _ = lock(&shared).paint();
                on_tick();
            }
        })?;
        Ok(Self { easel, thread: Some((keeps_running, thread)) })
    }

    pub fn replace(&self, scene: Scene, rows: usize) {
        let mut easel = lock(&self.easel);
        (easel.scene, easel.drawn_at, easel.rows) = (scene, Instant::now(), rows);
    }

    pub fn paint(&self) -> io::Result<()> {
        lock(&self.easel).paint()
    }
}

impl Drop for Painter {
    fn drop(&mut self) {
        if let Some((keeps_running, thread)) = self.thread.take() {
            drop(keeps_running);
            let _ = thread.join();
        }
    }
}
