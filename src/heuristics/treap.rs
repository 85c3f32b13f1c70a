//! Many ordered sets in one arena. The standard library's sets offer neither ranks nor maxima.

use std::cmp::Ordering;

use crate::model::Random;

/// The root of an empty set.
pub(super) const EMPTY: u32 = 0;

/// Two numbers, ordered by the first and then by the second.
pub(super) type Key = (u32, u32);

#[derive(Clone, Copy, Default)]
struct Node {
    key: Key,
    children: [u32; 2],
    size: u32,
    /// The largest second number in the subtree.
    most: u32,
    priority: u32,
}

pub(super) struct Treaps {
    nodes: Vec<Node>,
    free: Vec<u32>,
    random: Random,
}

impl Treaps {
    pub(super) fn new() -> Self {
        Self { nodes: vec![Node::default()], free: Vec::new(), random: Random::new(0) }
    }

    fn node(&self, id: u32) -> &Node {
        &self.nodes[id as usize]
    }

    pub(super) fn len(&self, root: u32) -> u32 {
        self.node(root).size
    }

    /// Gives a node its children and returns it.
    fn join(&mut self, id: u32, children: [u32; 2]) -> u32 {
        let [left, right] = children.map(|child| *self.node(child));
        let node = &mut self.nodes[id as usize];
        node.children = children;
        node.size = left.size + right.size + 1;
        node.most = node.key.1.max(left.most).max(right.most);
        id
    }

    fn split(&mut self, root: u32, key: Key) -> [u32; 2] {
        if root == EMPTY {
            return [EMPTY; 2];
        }
        let [left, right] = self.node(root).children;
        if self.node(root).key < key {
            let [below, above] = self.split(right, key);
            [self.join(root, [left, below]), above]
        } else {
            let [below, above] = self.split(left, key);
            [below, self.join(root, [above, right])]
        }
    }

    fn merge(&mut self, below: u32, above: u32) -> u32 {
        if below == EMPTY || above == EMPTY {
            return below | above;
        }
        if self.node(below).priority > self.node(above).priority {
            let [left, right] = self.node(below).children;
            let right = self.merge(right, above);
            self.join(below, [left, right])
        } else {
            let [left, right] = self.node(above).children;
            let left = self.merge(below, left);
            self.join(above, [left, right])
        }
    }

    /// Returns the new root.
    pub(super) fn insert(&mut self, root: u32, key: Key) -> u32 {
        let id = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(Node { priority: self.random.next() as u32, ..Node::default() });
            self.nodes.len() as u32 - 1
        });
        self.nodes[id as usize].key = key;
        self.attach(root, id)
    }

    fn attach(&mut self, root: u32, id: u32) -> u32 {
        let Node { key, priority, .. } = *self.node(id);
        if root == EMPTY || priority > self.node(root).priority {
            let children = self.split(root, key);
            return self.join(id, children);
        }
        let side = usize::from(self.node(root).key < key);
        let child = self.attach(self.node(root).children[side], id);
        let node = &mut self.nodes[root as usize];
        node.children[side] = child;
        node.size += 1;
        node.most = node.most.max(key.1);
        root
    }

    /// Returns the new root. The key must be in the set.
    pub(super) fn remove(&mut self, root: u32, key: Key) -> u32 {
        let mut children = self.node(root).children;
        if self.node(root).key == key {
            self.free.push(root);
            return self.merge(children[0], children[1]);
        }
        let side = usize::from(self.node(root).key < key);
        children[side] = self.remove(children[side], key);
        self.join(root, children)
    }

    /// The first key whose first number is at least `least`, and how many keys come before it.
    pub(super) fn ceiling(&self, mut root: u32, least: u32) -> Option<(Key, u32)> {
        let (mut rank, mut found) = (0, None);
        while root != EMPTY {
            let node = self.node(root);
            if node.key.0 < least {
                rank += node.size - self.node(node.children[1]).size;
                root = node.children[1];
            } else {
                found = Some(node.key);
                root = node.children[0];
            }
        }
        found.map(|key| (key, rank))
    }

    /// The key that has `rank` keys before it.
    pub(super) fn select(&self, mut root: u32, mut rank: u32) -> Option<Key> {
        while root != EMPTY {
            let Node { key, children: [left, right], .. } = *self.node(root);
            let before = self.node(left).size;
            match rank.cmp(&before) {
                Ordering::Less => root = left,
                Ordering::Equal => return Some(key),
                Ordering::Greater => {
                    root = right;
                    rank -= before + 1;
                }
            }
        }
        None
    }

    /// The first key whose second number is at least `least`, which must be positive.
    pub(super) fn first_reaching(&self, mut root: u32, least: u32) -> Option<Key> {
        while self.node(root).most >= least {
            let Node { key, children: [left, right], .. } = *self.node(root);
            if self.node(left).most >= least {
                root = left;
            } else if key.1 >= least {
                return Some(key);
            } else {
                root = right;
            }
        }
        None
    }
}
