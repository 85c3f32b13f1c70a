//! Shares the work among methods. Turns are measured in work, so a run is repeatable.

use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::Poll;

use super::meter::{Meter, pause};

/// A turn lasts this share of the run so far. Long runs then lose little to cold caches.
const TURNS_PER_RUN: u64 = 200;

/// A way to improve the packing or the bound, which it hands to the meter.
pub(super) struct Method<'a> {
    run: Pin<Box<dyn Future<Output = ()> + 'a>>,
    /// What a unit of its work is charged now. The method that has been charged least goes next, so
    /// one that is charged double gets half the time.
    price: Box<dyn Fn() -> u64 + 'a>,
    charged: u64,
    work: u64,
}

impl<'a> Method<'a> {
    pub(super) fn new(run: impl Future<Output = ()> + 'a, price: impl Fn() -> u64 + 'a) -> Self {
        Self { run: Box::pin(run), price: Box::new(price), charged: 0, work: 0 }
    }

    /// It gets no turn until the others have been charged this much.
    pub(super) fn after(self, wait: u64) -> Self {
        Self { charged: wait, ..self }
    }
}

/// Ends when all the methods have.
pub(super) async fn take_turns(mut methods: Vec<Method<'_>>, meter: &Meter) {
    while let Some(next) = (0..methods.len()).min_by_key(|&index| methods[index].charged) {
        let method = &mut methods[next];
        let start = meter.work();
        meter.own_work.set(method.work);
        let has_ended = within(start / TURNS_PER_RUN, method.run.as_mut(), meter).await.is_some();
        method.work = meter.own_work();
        method.charged += (method.price)() * (meter.work() - start);
        if has_ended {
            methods.remove(next);
        }
    }
}

/// Runs `job` until it ends, or pauses with at least `work` done. No other job may spend meanwhile.
pub(super) async fn within<T>(work: u64, job: impl Future<Output = T>, meter: &Meter) -> Option<T> {
    let mut job = pin!(job);
    let mut spent = 0;
    loop {
        let start = meter.work();
        if let Poll::Ready(result) = poll_fn(|context| Poll::Ready(job.as_mut().poll(context))).await {
            return Some(result);
        }
        spent += meter.work() - start;
        pause().await;
        if spent >= work {
            return None;
        }
    }
}
