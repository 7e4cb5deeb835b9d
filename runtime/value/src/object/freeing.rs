//! Freeing objects one after another, so that a long chain of them cannot overflow the stack.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Erased, Object};

thread_local! {
    static DOOMED: RefCell<Vec<Rc<dyn Erased>>> = const { RefCell::new(Vec::new()) };
    static IS_FREEING: Cell<bool> = const { Cell::new(false) };
}

impl Drop for Object {
    fn drop(&mut self) {
        if Rc::strong_count(&self.0) == 1 {
            let _ = DOOMED.try_with(|doomed| doomed.borrow_mut().push(Rc::clone(&self.0)));
        }
    }
}

/// The last field of an [`Object`], which frees what is doomed once the object has let go of it.
#[derive(Clone)]
pub(super) struct Freer;

impl Drop for Freer {
    fn drop(&mut self) {
        if !IS_FREEING.replace(true) {
            while let Ok(Some(next)) = DOOMED.try_with(|doomed| doomed.borrow_mut().pop()) {
                drop(next);
            }
            IS_FREEING.set(false);
        }
    }
}
