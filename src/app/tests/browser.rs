use std::collections::BTreeMap;
use std::ops::ControlFlow;

use super::*;
use crate::exact::{optimise, optimise_by_class};
use crate::formats::LinkCache;
use crate::worker::Report;

#[derive(Clone)]
struct Tab {
    app: App,
    history: Vec<String>,
    position: usize,
    /// The keys that other tabs have written since this tab was last in front.
    missed: Vec<String>,
}

/// Carries out the effects on the address and the storage. The solver runs only when a test asks.
#[derive(Clone, Default)]
pub struct Browser {
    pub storage: BTreeMap<String, String>,
    /// The most bytes that the storage takes.
    pub quota: Option<usize>,
    pub now: u64,
    pub title: String,
    tabs: Vec<Tab>,
    front: usize,
}

impl Browser {
    /// A first visit.
    pub fn at(link: &str) -> Self {
        let mut browser = Self::default();
        browser.open_tab(link);
        browser
    }

    pub fn app(&self) -> &App {
        &self.tabs[self.front].app
    }

    pub fn entry(&self) -> &str {
        let tab = &self.tabs[self.front];
        &tab.history[tab.position]
    }

    pub fn tab_count(&self) -> usize {
        self.tabs.len()
    }

    fn start(&mut self, entry: &str) -> (App, Vec<Effect>) {
        self.now += 1000;
        let stored = self.storage.clone().into_iter().collect();
        App::start(Startup { entry: entry.to_owned(), stored, now: self.now, seed: self.now, launch: None })
    }

    pub fn open_tab(&mut self, link: &str) {
        let (app, effects) = self.start(link);
        self.tabs.push(Tab { app, history: vec![link.to_owned()], position: 0, missed: Vec::new() });
        self.front = self.tabs.len() - 1;
        self.carry_out(effects);
    }

    /// Closes every tab, and comes back without a link.
    pub fn reopen(&mut self) {
        self.tabs.clear();
        self.open_tab("");
    }

    pub fn reload(&mut self) {
        let entry = self.entry().to_owned();
        let (app, effects) = self.start(&entry);
        self.tabs[self.front].app = app;
        self.carry_out(effects);
    }

    pub fn switch_to(&mut self, tab: usize) {
        self.front = tab;
        for key in std::mem::take(&mut self.tabs[tab].missed) {
            self.send(Action::StorageChanged { text: self.storage.get(&key).cloned(), key });
        }
    }

    /// Back for -1, and Forward for 1.
    pub fn travel(&mut self, entries: isize) {
        let tab = &mut self.tabs[self.front];
        if let Some(position) =
            tab.position.checked_add_signed(entries).filter(|&position| position < tab.history.len())
        {
            tab.position = position;
            self.send(Action::Arrive(self.entry().to_owned()));
        }
    }

    /// Puts a link in the address bar.
    pub fn go_to(&mut self, link: &str) {
        self.push(link.to_owned());
        self.send(Action::Arrive(link.to_owned()));
    }

    fn push(&mut self, entry: String) {
        let tab = &mut self.tabs[self.front];
        tab.position += 1;
        tab.history.truncate(tab.position);
        tab.history.push(entry);
    }

    pub fn send(&mut self, action: impl Into<Action>) {
        self.now += 10;
        let effects = self.tabs[self.front].app.update(action.into(), self.now);
        self.carry_out(effects);
    }

    /// Does what the solver's worker has been asked to do.
    pub fn finish_search(&mut self) {
        let Some(SearchRequest { instance, .. }) = self.app().search_request() else { return };
        let by_class = optimise_by_class(&instance, &mut |_| ControlFlow::Continue(()));
        let optimum = optimise(&instance, &mut |_| ControlFlow::Continue(()));
        for report in [Report::ByClass(by_class), Report::Optimum(optimum)] {
            self.send(StageAction::SolverProgress(instance.clone(), report));
        }
        self.send(StageAction::SolverEnded(instance, None));
    }

    fn write(&mut self, key: String, text: Option<String>) -> bool {
        let others: usize =
            self.storage.iter().filter(|(other, _)| **other != key).map(|(_, text)| text.len()).sum();
        match text {
            Some(text) if self.quota.is_some_and(|quota| others + text.len() > quota) => return false,
            Some(text) => self.storage.insert(key.clone(), text),
            None => self.storage.remove(&key),
        };
        let others = self.tabs.iter_mut().enumerate().filter(|&(index, _)| index != self.front);
        others.for_each(|(_, tab)| tab.missed.push(key.clone()));
        true
    }

    fn carry_out(&mut self, effects: Vec<Effect>) {
        for effect in effects {
            match effect {
                Effect::WriteAddress(entry, change) => {
                    let text = entry.ownership.encode() + &entry.destination.encode();
                    let tab = &mut self.tabs[self.front];
                    match change {
                        AddressChange::NewEntry => self.push(text),
                        AddressChange::Replace | AddressChange::RememberOnly => {
                            tab.history[tab.position] = text
                        }
                    }
                }
                Effect::Store(record) => {
                    let has_succeeded = self.write(record.key(), record.text(&mut LinkCache::default()));
                    if let Record::Document(id, _) = record {
                        self.send(Action::Stored { id, has_succeeded });
                    }
                }
                Effect::SetTitle(title) => self.title = title,
                _ => {}
            }
        }
    }
}
