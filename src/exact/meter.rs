//! Counts work and holds the best result so far.
//!
//! The methods are `async` only so that they can be paused anywhere and taken up again. There is no
//! runtime, no thread and no waiting.

use std::cell::{Cell, Ref, RefCell};
use std::future::poll_fn;
use std::marker::PhantomData;
use std::ops::ControlFlow;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use crate::model::{Instance, Packing, check};

const CHECKING_WORK_PER_ITEM: usize = 10;

/// The best packing known, and a cost that none is below.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    pub packing: Packing,
    pub cost: u64,
    pub lower_bound: u64,
}

impl Bounds {
    /// Panics if the packing is not feasible: no wrong answer may leave the solver.
    pub(crate) fn new(instance: &Instance, packing: Packing, lower_bound: u64) -> Self {
        let cost = check(instance, &packing).expect("the solver's packings are feasible");
        Self { packing, cost, lower_bound }
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.cost == self.lower_bound
    }
}

/// Where a search stands.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// Work done, in units that are the same on every machine. Stopping by it is repeatable.
    pub work: u64,
    /// The cost of the best packing so far.
    pub cost: u64,
    pub lower_bound: u64,
    /// The lifetime is part of the released type.
    search: PhantomData<&'a ()>,
}

impl Progress<'_> {
    pub(super) fn new(work: u64, best: &Bounds) -> Self {
        Self { work, cost: best.cost, lower_bound: best.lower_bound, search: PhantomData }
    }
}

/// Hears of progress every fraction of a millisecond, and may stop the search.
pub(crate) type Watcher<'a> = &'a mut dyn FnMut(Progress) -> ControlFlow<()>;

/// What all methods of one search share.
pub(super) struct Meter {
    instance: Rc<Instance>,
    best: RefCell<Bounds>,
    work: Cell<u64>,
    /// The part of it that the running method has done.
    pub own_work: Cell<u64>,
    /// The work at which the method that is running has to pause.
    next_pause: Cell<u64>,
    /// Packings that cost less are ignored. Tests raise it, so that the best cost cannot hide a wrong bound.
    least_kept: u64,
}

impl Meter {
    pub(super) fn new(instance: Rc<Instance>, best: Bounds) -> Self {
        Self {
            instance,
            best: RefCell::new(best),
            work: Cell::new(0),
            own_work: Cell::new(0),
            next_pause: Cell::new(0),
            least_kept: 0,
        }
    }

    #[cfg(test)]
    pub(super) fn withholding(self, optimum: u64) -> Self {
        Self { least_kept: optimum + 1, ..self }
    }

    pub(super) fn instance(&self) -> &Instance {
        &self.instance
    }

    pub(super) fn best(&self) -> Ref<'_, Bounds> {
        self.best.borrow()
    }

    pub(super) fn cost(&self) -> u64 {
        self.best().cost
    }

    /// A unit of work is very roughly a nanosecond.
    pub(super) fn work(&self) -> u64 {
        self.work.get()
    }

    pub(super) fn own_work(&self) -> u64 {
        self.own_work.get()
    }

    /// Counts work, and is the only place where a method pauses. Others may then run, or none ever again.
    pub(super) async fn spend(&self, work: usize) {
        self.work.set(self.work() + work as u64);
        self.own_work.set(self.own_work() + work as u64);
        if self.work() >= self.next_pause.get() || self.best().is_proved() {
            pause().await;
        }
    }

    /// Lets `methods` go on for about `work`. Returns their result if they end.
    pub(super) fn resume<T>(
        &self,
        methods: Pin<&mut (impl Future<Output = T> + ?Sized)>,
        work: u64,
    ) -> Poll<T> {
        self.next_pause.set(self.work() + work);
        methods.poll(&mut Context::from_waker(Waker::noop()))
    }

    /// Keeps the packing if it is the best so far.
    pub(super) fn keep(&self, packing: Packing) {
        let mut best = self.best.borrow_mut();
        let offered = Bounds::new(&self.instance, packing, best.lower_bound);
        assert!(offered.cost >= offered.lower_bound, "a packing is never below a proved bound");
        if (self.least_kept..best.cost).contains(&offered.cost) {
            *best = offered;
        }
    }

    pub(super) async fn offer(&self, packing: Packing) {
        self.keep(packing);
        self.spend(CHECKING_WORK_PER_ITEM * self.instance.items().len()).await;
    }

    /// `bound` need only hold for packings that are better than the best.
    pub(super) fn prove(&self, bound: u64) {
        let mut best = self.best.borrow_mut();
        best.lower_bound = best.lower_bound.max(bound.min(best.cost));
    }
}

/// Returns to whoever resumed this, once.
pub(super) async fn pause() {
    let mut has_paused = false;
    poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending }).await;
}
