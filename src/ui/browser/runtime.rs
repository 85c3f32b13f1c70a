//! Holds the one [`App`], hands it each action, and carries out the effects that come back.

use std::cell::RefCell;
use std::pin::pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Waker};

use js_sys::{Date, Math};
use web_sys::StorageEvent;
use yew::prelude::*;

use super::host::{CourseSite, host};
use super::searching::Searching;
use super::worst_cases::SearchingWorstCases;
use super::writer::Writer;
use super::{address, saving, share, storage};
use crate::app::{Action, App, Effect, Launch, Message, SiteReport, SiteStudent, Startup};
use crate::state::SharedState;
use crate::ui::dispatch::Dispatch;
use crate::ui::dom::document;
use crate::ui::input::use_window_event;

pub(in crate::ui) struct Runtime {
    app: RefCell<App>,
    pub dispatch: Dispatch,
    redraw: UseForceUpdateHandle,
    writer: Rc<Writer>,
    search: RefCell<Option<Searching>>,
    study: RefCell<Option<Searching>>,
    proof: RefCell<Option<Searching>>,
    worst_cases: RefCell<Option<SearchingWorstCases>>,
    /// The browser reports the page's own exit from full screen late, when another presentation may have begun.
    is_leaving_fullscreen: RefCell<bool>,
}

/// After 16 ms of work, Yew leaves the rest to a timer. The next key would overtake that timer,
/// and reach a field that was about to lose the focus.
fn finish_drawing() {
    // The first poll does all the work. Two flushes that went on waiting would wake each other for ever.
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

impl Runtime {
    fn new(app: App, redraw: UseForceUpdateHandle) -> Rc<Self> {
        Rc::new_cyclic(|runtime: &Weak<Self>| {
            let runtime = runtime.clone();
            let dispatch = Dispatch(Callback::from(move |action| {
                if let Some(runtime) = runtime.upgrade() {
                    runtime.update(action);
                }
            }));
            Self {
                app: app.into(),
                writer: Writer::new(dispatch.clone()),
                dispatch,
                redraw,
                search: None.into(),
                study: None.into(),
                proof: None.into(),
                worst_cases: None.into(),
                is_leaving_fullscreen: false.into(),
            }
        })
    }

    /// The state as it is now.
    pub(in crate::ui) fn app(&self) -> App {
        self.app.borrow().clone()
    }

    fn update(&self, action: Action) {
        let effects = self.app.borrow_mut().update(action, Date::now() as u64);
        self.redraw.force_update();
        wasm_bindgen_futures::spawn_local(async { finish_drawing() });
        effects.into_iter().for_each(|effect| self.carry_out(effect));
    }

    fn carry_out(&self, effect: Effect) {
        let dispatch = &self.dispatch;
        match effect {
            Effect::WriteAddress(entry, change) => self.writer.write_address(entry, change),
            Effect::Store(record) => self.writer.store(record),
            Effect::Report(SiteReport { work, points, out_of, is_complete }) => {
                let is_taken =
                    host().course_site().is_some_and(|site| site.report(&work, points, out_of, is_complete));
                dispatch.send(Action::Reported(is_taken));
            }
            Effect::SetTitle(title) => document().set_title(&title),
            Effect::Fullscreen(is_wanted) => {
                *self.is_leaving_fullscreen.borrow_mut() |=
                    !is_wanted && document().fullscreen_element().is_some();
                host().fullscreen(is_wanted);
            }
            Effect::Search(request) => {
                let interrupts = self.search.take().is_some();
                self.search
                    .replace(request.map(|request| Searching::start(request, interrupts, dispatch.clone())));
            }
            Effect::Study(study) => {
                let interrupts = self.study.take().is_some();
                self.study.replace(study.map(|study| Searching::study(study, interrupts, dispatch.clone())));
            }
            Effect::CheckProof(request) => {
                self.proof.replace(request.map(|request| Searching::proof(request, dispatch.clone())));
            }
            Effect::PrepareSolver => host().prepare("solver"),
            Effect::SearchWorstCases(request) => {
                let start = |(algorithm, seed)| SearchingWorstCases::start(algorithm, seed, dispatch.clone());
                self.worst_cases.replace(request.map(start));
            }
            Effect::CopyLink(destination) => share::copy_link(&destination, dispatch),
            Effect::CopyCitation => share::copy_citation(dispatch),
            Effect::CopyEmbedCode(shared) => share::copy_embed_code(&shared, dispatch),
            Effect::SaveJson(destination) => _ = saving::save_json(&destination, dispatch),
            Effect::SaveProof { title, why } => {
                saving::save_text(&saving::file_name(&title, "instance", "-proof.json"), &why.file, dispatch);
            }
            Effect::SavePackage(Ok((title, link))) => saving::save_package(&title, &link, dispatch),
            Effect::SavePackage(Err(refusal)) => dispatch.send(Message::Error(refusal)),
            Effect::SaveDeckHandout(deck) => saving::save_handout(deck, dispatch),
            Effect::Export { shared, known, format, ending, look } => {
                saving::export(&shared, &known, format, ending, look, dispatch);
            }
        }
    }
}

#[hook]
fn use_runtime<F: FnOnce() -> (App, Vec<Effect>)>(start: F) -> Rc<Runtime> {
    let redraw = use_force_update();
    let started = use_memo((), |()| {
        let (app, effects) = start();
        (Runtime::new(app, redraw), effects)
    });
    let first = started.clone();
    use_effect_with((), move |()| first.1.iter().for_each(|effect| first.0.carry_out(effect.clone())));
    started.0.clone()
}

#[hook]
pub(in crate::ui) fn use_embedded_app(shared: &SharedState) -> Rc<Runtime> {
    use_runtime(|| App::embedded(shared.clone()))
}

fn startup() -> Startup {
    let random_half = || (Math::random() * f64::from(u32::MAX)) as u64;
    let student = |site: CourseSite| SiteStudent {
        name: site.student_name(),
        id: site.student_id(),
        kept: site.kept(),
    };
    Startup {
        entry: address::first_entry(),
        stored: storage::all(),
        now: Date::now() as u64,
        seed: random_half() << 32 | random_half(),
        launch: host().package_link().map(|link| Launch { link, student: host().course_site().map(student) }),
    }
}

/// The whole page's app, which also hears of the history, of other tabs, and of full screen.
#[hook]
pub(in crate::ui) fn use_page_app() -> Rc<Runtime> {
    let runtime = use_runtime(|| App::start(startup()));

    let this = runtime.clone();
    use_window_event("popstate", move |_: &Event| {
        this.writer.forget_address();
        this.dispatch.send(Action::Arrive(address::entry()));
    });
    let this = runtime.clone();
    use_window_event("storage", move |event: &StorageEvent| {
        if let Some(key) = event.key().as_deref().and_then(storage::own_key) {
            this.writer.flush_records();
            this.dispatch.send(Action::StorageChanged { text: storage::read(&key), key });
        }
    });
    // A page that Back takes from the browser's cache has missed what other tabs stored.
    let (this, was_hidden) = (runtime.clone(), use_mut_ref(|| false));
    let has_missed = was_hidden.clone();
    use_window_event("pageshow", move |_: &Event| {
        if has_missed.take() {
            for (key, text) in storage::all() {
                this.dispatch.send(Action::StorageChanged { key, text: Some(text) });
            }
        }
    });
    let this = runtime.clone();
    use_window_event("pagehide", move |_: &Event| {
        was_hidden.replace(true);
        this.writer.close();
    });
    // A phone may close a hidden tab without any event.
    let this = runtime.clone();
    use_window_event("visibilitychange", move |_: &Event| this.writer.flush_records());
    let this = runtime.clone();
    use_window_event("fullscreenchange", move |_: &Event| {
        if document().fullscreen_element().is_none() && !this.is_leaving_fullscreen.take() {
            this.dispatch.send(Action::LeftFullscreen);
        }
    });
    runtime
}
