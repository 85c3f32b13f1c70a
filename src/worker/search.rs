use std::ops::ControlFlow::{Break, Continue};
use std::time::Duration;

use js_sys::{Function, Uint32Array};
use wasm_bindgen::prelude::*;
use web_time::Instant;

use super::Report;
use crate::exact::{Bounds, optimise, optimise_by_class};
use crate::state::SharedState;

/// How long each search runs unasked. A page left open should not drain a battery.
const BY_CLASS_LIMIT: Duration = Duration::from_secs(1);
const LIMIT: Duration = Duration::from_secs(10);

/// Solves the instance of a link and calls `post` with each [`Report`]. If `patient`, it runs until
/// all is proved or the worker is terminated.
#[wasm_bindgen]
pub fn search(link: &str, patient: bool, post: &Function) -> Result<(), JsError> {
    let instance = SharedState::open(link)?.instance;
    let send = |report: Report| drop(post.call1(&JsValue::NULL, &Uint32Array::from(&report.encode()[..])));
    let by_class = |limit: Duration| {
        let start = Instant::now();
        let optima = optimise_by_class(&instance, &mut |_| {
            if start.elapsed() < limit { Continue(()) } else { Break(()) }
        });
        send(Report::ByClass(optima.clone()));
        optima.proved
    };
    let classes_proved = by_class(BY_CLASS_LIMIT);

    // The page redraws for each report, which takes longer the more items there are.
    let pause = Duration::from_micros(80_000 + 10 * instance.items().len() as u64);
    let (start, mut sent_at, mut sent) = (Instant::now(), Duration::ZERO, (0, 0));
    send(Report::Optimum(optimise(&instance, &mut |progress| {
        let (now, (cost, lower_bound)) = (start.elapsed(), (progress.cost, progress.lower_bound));
        if sent != (cost, lower_bound) && now >= sent_at + pause {
            (sent_at, sent) = (now, (cost, lower_bound));
            send(Report::Optimum(Bounds { packing: progress.packing.clone(), cost, lower_bound }));
        }
        if patient || now < LIMIT { Continue(()) } else { Break(()) }
    })));
    if patient && !classes_proved {
        by_class(Duration::MAX);
    }
    Ok(())
}
