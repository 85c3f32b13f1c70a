//! A record of a search, from which a proof can be written.

use std::rc::Rc;

use super::branch::Branch;
use crate::exact::count::{Count, Row};
use crate::exact::lp::Certificate;

#[derive(Default)]
pub(in crate::exact) struct TreeNode {
    /// The prices behind the node's bound, unless it has only that of its parent.
    pub certificate: Option<Rc<Certificate>>,
    /// The count, the most that it is in the first child, and that child's position. The second child follows it.
    pub split: Option<(Count, u64, usize)>,
}

pub(in crate::exact) struct Tree {
    /// The root is first.
    pub nodes: Vec<TreeNode>,
}

impl Default for Tree {
    fn default() -> Self {
        Self { nodes: vec![TreeNode::default()] }
    }
}

impl Tree {
    /// Returns the position of the first child.
    pub(super) fn split(&mut self, place: usize, branch: &Branch) -> usize {
        let first_child = self.nodes.len();
        self.nodes.extend([TreeNode::default(), TreeNode::default()]);
        self.nodes[place].split = Some((branch.count.clone(), branch.value as u64, first_child));
        first_child
    }
}

/// A proof counts bins, and not pairs. But among three items, a bin has a pair exactly if it has at least two.
pub(super) fn can_name(cut: &Row) -> bool {
    !matches!(cut.count, Count::Pairs(_)) || cut.side <= 1
}
