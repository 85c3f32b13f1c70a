//! What the browser remembers of a learner: `seen=setups,by-hand&done=setups&records=ff:150&edition=2&v=1`.

use super::link::Fields;

/// Screens that the first edition of the course did not have, each with the screens of its lesson in that edition.
/// Whoever had done all those has the new screen too, so that a finished lesson stays finished.
const ADDED_SCREENS: [(&str, &str); 2] = [
    ("why-optimal", "setups by-hand optimum"),
    ("break-a-link", "theorem half-full merged-load class-optima chain bin-count setup-costs conclusion"),
];

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Learner {
    /// The ids of the screens visited.
    seen: Vec<String>,
    /// Those whose task the learner did.
    done: Vec<String>,
    /// For an algorithm's id, the worst ratio reached in Challenge, in hundredths.
    records: Vec<(String, u64)>,
    /// Whether they have opened one of the worst cases.
    pub has_seen_worst_cases: bool,
}

impl Learner {
    /// `None` for anything but this version, which must then be left as it is.
    pub(crate) fn decode(text: &str) -> Option<Self> {
        let fields = Some(Fields(text)).filter(|fields| fields.text("v") == Some("1"))?;
        let list = |key| fields.text(key).unwrap_or("").split(',').filter(|entry| !entry.is_empty());
        let record = |entry: &str| {
            entry.split_once(':').and_then(|(id, ratio)| Some((id.to_owned(), ratio.parse().ok()?)))
        };
        let mut learner = Self {
            seen: list("seen").map(str::to_owned).collect(),
            done: list("done").map(str::to_owned).collect(),
            records: list("records").filter_map(record).collect(),
            has_seen_worst_cases: fields.is_on("worst-cases"),
        };
        if fields.text("edition").is_none() {
            for (added, lesson) in ADDED_SCREENS {
                if lesson.split(' ').all(|screen| learner.has_done(screen)) {
                    learner.earn(added);
                }
            }
        }
        Some(learner)
    }

    pub(crate) fn encode(&self) -> String {
        let records: Vec<String> = self.records.iter().map(|(id, ratio)| format!("{id}:{ratio}")).collect();
        let worst_cases = if self.has_seen_worst_cases { "worst-cases=1&" } else { "" };
        format!(
            "seen={}&done={}&records={}&{worst_cases}edition=2&v=1",
            self.seen.join(","),
            self.done.join(","),
            records.join(",")
        )
    }

    pub(crate) fn has_begun_course(&self) -> bool {
        !self.seen.is_empty()
    }

    pub(crate) fn has_seen(&self, screen: &str) -> bool {
        self.seen.iter().any(|seen| seen == screen)
    }

    pub(crate) fn see(&mut self, screen: &str) {
        if !self.has_seen(screen) {
            self.seen.push(screen.to_owned());
        }
    }

    pub(crate) fn has_done(&self, screen: &str) -> bool {
        self.done.iter().any(|done| done == screen)
    }

    pub(crate) fn earn(&mut self, screen: &str) {
        if !self.has_done(screen) {
            self.done.push(screen.to_owned());
        }
    }

    pub(crate) fn record(&self, algorithm: &str) -> Option<u64> {
        self.records.iter().find(|(id, _)| id == algorithm).map(|&(_, ratio)| ratio)
    }

    pub(crate) fn reach(&mut self, algorithm: &str, ratio: u64) {
        match self.records.iter_mut().find(|(id, _)| id == algorithm) {
            Some((_, record)) => *record = ratio.max(*record),
            None => self.records.push((algorithm.to_owned(), ratio)),
        }
    }

    /// Adds what another tab has stored.
    pub(crate) fn absorb(&mut self, other: &Self) {
        self.has_seen_worst_cases |= other.has_seen_worst_cases;
        other.seen.iter().for_each(|screen| self.see(screen));
        other.done.iter().for_each(|screen| self.earn(screen));
        other.records.iter().for_each(|(algorithm, ratio)| self.reach(algorithm, *ratio));
    }
}
