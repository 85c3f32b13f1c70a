//! The parts into which a search has split its problem, and the order in which it takes them.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::branch::{Branch, Side};
use crate::exact::count::Row;
use crate::exact::limits::Limits;
use crate::exact::lp::{Relaxation, Start};

#[derive(Clone)]
pub(super) struct Node {
    /// No packing within the limits costs less, unless it is past a cutoff anyway.
    pub bound: u64,
    /// The last objective, coarsely. Of nodes with one bound, that with most to spare is likeliest to hold a packing.
    pub rank: u64,
    pub limits: Limits,
    pub cuts: Rc<[Row]>,
    /// See [`crate::exact::lp::Task::pooled_weight`].
    pub pooled_weight: u32,
    pub start: Rc<Start>,
    /// Whether no branch but on the number of bins leads to it.
    pub is_root: bool,
    pub stage: Stage,
    /// How often it has been given cuts on lightness.
    pub lightness_rounds: usize,
    /// Its position in the search's tree, if that is recorded.
    pub place: usize,
}

/// What was last done to a node.
#[derive(Clone)]
pub(super) enum Stage {
    New,
    /// It is one side of a branch, from a relaxation that had this objective, and is not solved yet.
    Branched {
        branch: Branch,
        side: Side,
        objective: f64,
    },
    /// It has had so many rounds of cuts, the last at this objective.
    Cut {
        rounds: usize,
        objective: f64,
    },
}

/// A node, and its relaxation if that was solved before the node had to wait.
pub(super) type Waiting = (Node, Option<Relaxation>);

/// How much memory the open nodes may take.
#[derive(Clone, Copy)]
pub(in crate::exact) struct Room {
    /// Past this the newest node goes next, which adds few more.
    pub depth_first_bytes: usize,
    /// Past this a node is set aside and not split.
    pub most_bytes: usize,
}

impl Default for Room {
    /// The search over groups has about as much again, and each search has a table.
    fn default() -> Self {
        Self { depth_first_bytes: 16 << 20, most_bytes: 28 << 20 }
    }
}

/// By bound, then by rank, and the newest first.
type Key = (u64, u64, Reverse<u64>);

#[derive(Default)]
pub(super) struct OpenNodes {
    nodes: BTreeMap<Key, Waiting>,
    created: u64,
    pub bytes: usize,
    pub room: Room,
}

impl OpenNodes {
    pub(super) fn push(&mut self, node: Node, relaxation: Option<Relaxation>) {
        self.created += 1;
        self.bytes += node.bytes();
        self.nodes.insert((node.bound, node.rank, Reverse(self.created)), (node, relaxation));
    }

    /// Drops the nodes that `cutoff` rules out, and takes the next.
    pub(super) fn pop(&mut self, cutoff: u64) -> Option<Waiting> {
        let ruled_out = self.nodes.split_off(&(cutoff, 0, Reverse(u64::MAX)));
        self.bytes -= ruled_out.values().map(|(node, _)| node.bytes()).sum::<usize>();
        let mut keys = self.nodes.keys().copied();
        let key = if self.is_depth_first() { keys.min_by_key(|&(_, _, age)| age) } else { keys.next() }?;
        self.nodes.remove(&key).inspect(|(node, _)| self.bytes -= node.bytes())
    }

    pub(super) fn least_bound(&self) -> Option<u64> {
        self.nodes.keys().next().map(|&(bound, ..)| bound)
    }

    pub(super) fn is_depth_first(&self) -> bool {
        self.bytes > self.room.depth_first_bytes
    }

    pub(super) fn is_full(&self) -> bool {
        self.bytes >= self.room.most_bytes
    }
}

impl Node {
    /// Roughly. Two nodes often share their start, but not the patterns in it with many others.
    fn bytes(&self) -> usize {
        let Limits { classes, others, .. } = &self.limits;
        let rows = size_of_val(&classes[..]) + size_of_val(&others[..]) + size_of_val(&self.cuts[..]);
        size_of::<Waiting>() + rows + self.start.bytes()
    }
}
