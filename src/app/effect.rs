//! What the browser must do after an action. `ui/browser/` carries it out.

use std::rc::Rc;

use super::library::LastView;
use super::{
    App, Destination, Dialog, HistoryEntry, Output, Place, Record, Search, Setting, SiteReport, course_site,
};
use crate::exact::Bounds;
use crate::export::{Format, Look};
use crate::model::Instance;
use crate::solver::Algorithm;
use crate::state::{Deck, SharedState};
use crate::teach::why::{ProofCheck, Why};
use crate::teach::{KnownOptima, Study};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Effect {
    WriteAddress(HistoryEntry, AddressChange),
    Store(Record),
    Report(SiteReport),
    SetTitle(String),
    Fullscreen(bool),
    /// Ends the search for an optimum that is under way, and starts this one.
    Search(Option<SearchRequest>),
    /// Ends the check of a proof that is under way, and starts this one.
    CheckProof(Option<ProofRequest>),
    /// Loads the solver, which will be needed soon.
    PrepareSolver,
    /// Ends the search for worst cases that is under way, and starts one with this algorithm and seed.
    SearchWorstCases(Option<(Algorithm, u32)>),
    /// Ends the work on Random's plot that is under way, and starts on this one.
    Study(Option<Study>),
    CopyLink(Destination),
    CopyCitation,
    CopyEmbedCode(SharedState),
    SaveJson(Destination),
    SaveProof {
        title: String,
        why: Rc<Why>,
    },
    SaveDeckHandout(Rc<Deck>),
    /// Its title and its link, or else why there can be no package.
    SavePackage(Result<(String, String), String>),
    Export {
        shared: SharedState,
        known: Rc<KnownOptima>,
        format: Format,
        ending: &'static str,
        look: Look,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum AddressChange {
    NewEntry,
    Replace,
    /// The address stays as it is, but Back must be able to return to this entry.
    RememberOnly,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SearchRequest {
    pub instance: Rc<Instance>,
    /// Whether it has no time limit.
    pub is_patient: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ProofRequest {
    pub instance: Rc<Instance>,
    pub best: Bounds,
    /// Whether the user has asked “Why?”.
    pub wants_words: bool,
}

impl App {
    /// An optimum is checked unasked. The bound of an open one is checked only for someone who asks why.
    pub(super) fn proof_request(&self) -> Option<ProofRequest> {
        let known = &self.place.stage().filter(|stage| stage.offers_why())?.known;
        let wants_words = self.session.dialog == Some(Dialog::Why);
        let is_needed = match known.proof {
            ProofCheck::Awaited => wants_words || known.optimum.is_proved(),
            ProofCheck::Accepted { why: None, .. } => wants_words,
            ProofCheck::Accepted { .. } | ProofCheck::Refused(_) | ProofCheck::Failed(_) => false,
        };
        // A rising bound is no reason to start again.
        let best = || Bounds { lower_bound: 0, ..known.optimum.clone() };
        is_needed.then(|| ProofRequest { instance: known.instance.clone(), best: best(), wants_words })
    }

    pub(super) fn search_request(&self) -> Option<SearchRequest> {
        let stage = self.place.stage()?;
        match stage.search {
            Search::Running { is_patient } => {
                Some(SearchRequest { instance: stage.shared.instance.clone(), is_patient })
            }
            Search::Idle | Search::Exhausted => None,
        }
    }

    fn worst_case_request(&self) -> Option<(Algorithm, u32)> {
        let stage = self.place.stage()?;
        stage.worst_cases.is_running.then_some((stage.shared.algorithm, stage.worst_cases.seed))
    }

    pub(super) fn study_request(&self) -> Option<Study> {
        let stage = self.place.stage()?;
        let study = Study::of(stage.shared.example?)?;
        (stage.shared.shows_plot && !stage.known.has_finished(study)).then_some(study)
    }

    /// Someone who picks a block is about to drag it, and most lessons show an optimum.
    fn needs_solver_soon(&self) -> bool {
        self.place.stage().is_some_and(|stage| {
            stage.picked.is_some() || matches!(stage.setting, Setting::Lesson | Setting::Homework)
        })
    }

    /// A student who reads a slide of their homework is not presenting it to a room.
    fn wants_fullscreen(&self) -> bool {
        let is_homework = self.place.deck().is_some_and(|(shown, _)| shown.deck.is_homework());
        self.place.is_presenting() && !is_homework && !self.session.has_lost_fullscreen
    }

    fn last_view(&self) -> LastView {
        let screen =
            if let Place::Lesson(lesson) = &self.place { Some(lesson.stage.shared.clone()) } else { None };
        LastView { workspace: self.session.last_opened.clone(), screen }
    }

    /// The effects that follow from the state alone.
    pub(super) fn standing_effects(&self) -> Vec<Effect> {
        let mut effects = vec![Effect::Search(self.search_request()), Effect::Study(self.study_request())];
        if matches!(self.place, Place::Embedded(_)) {
            return effects;
        }
        // The title comes after the address, so that it goes to the new entry of the history.
        effects.push(Effect::SetTitle(format!("{} · Bin Packing with Setups", self.place.subject())));
        effects.push(Effect::Fullscreen(self.wants_fullscreen()));
        effects.push(Effect::SearchWorstCases(self.worst_case_request()));
        effects.push(Effect::CheckProof(self.proof_request()));
        if self.needs_solver_soon() {
            effects.push(Effect::PrepareSolver);
        }
        effects
    }

    /// A package leaves the history to the course site, and so leaves no trace for the computer's next user.
    pub(super) fn has_address(&self) -> bool {
        !matches!(self.place, Place::Embedded(_)) && self.session.course_site.is_none()
    }

    /// A course site gets the student's answer and progress, and the browser gets the rest.
    pub(super) fn storing_effects(&mut self) -> Vec<Effect> {
        let is_for_site = |record: &Record| match record {
            Record::Document(_, document) => {
                document.as_ref().is_some_and(|document| document.answer().is_some())
            }
            Record::Progress(_) => true,
            Record::LastView(_) => false,
        };
        let mut changes = self.session.library.take_changes();
        let mut report = None;
        if self.session.is_kept_by_site() && changes.iter().any(is_for_site) {
            changes.retain(|record| !is_for_site(record));
            report = self.site_report();
        }
        changes.into_iter().map(Effect::Store).chain(report.map(Effect::Report)).collect()
    }

    /// After `has_arrived`, the address may be out of date even if the state is unchanged.
    pub(super) fn effects_since(&mut self, before: &Self, has_arrived: bool) -> Vec<Effect> {
        let mut effects = self.storing_effects();
        if self.has_address() {
            let entry = self.history_entry();
            if self.session.visit != before.session.visit {
                effects.push(Effect::WriteAddress(entry, AddressChange::NewEntry));
            } else if has_arrived || entry != before.history_entry() {
                effects.push(Effect::WriteAddress(entry, AddressChange::Replace));
            }
            if self.last_view() != before.last_view() {
                effects.push(Effect::Store(Record::LastView(Box::new(self.last_view()))));
            }
        }
        let earlier = before.standing_effects();
        effects.extend(self.standing_effects().into_iter().filter(|effect| !earlier.contains(effect)));
        effects
    }

    pub(super) fn output(&self, output: Output) -> Option<Effect> {
        Some(match output {
            Output::Link => Effect::CopyLink(self.public_destination()),
            Output::Citation => Effect::CopyCitation,
            Output::Json => Effect::SaveJson(self.public_destination()),
            Output::EmbedCode => Effect::CopyEmbedCode(self.place.stage()?.shared.clone()),
            Output::Proof => {
                let known = &self.place.stage()?.known;
                Effect::SaveProof { title: known.instance.name().to_owned(), why: known.proof.why()?.clone() }
            }
            Output::Package => {
                Effect::SavePackage(course_site::package(self.place.deck().map(|(shown, _)| &shown.deck)))
            }
            Output::SiteReport => Effect::Report(self.site_report()?),
            Output::DeckHandout => Effect::SaveDeckHandout(self.place.deck()?.0.deck.clone()),
            Output::Export { format, ending, look } => {
                let stage = self.place.stage()?;
                Effect::Export {
                    shared: stage.shared.clone(),
                    known: stage.known.clone(),
                    format,
                    ending,
                    look,
                }
            }
        })
    }
}
