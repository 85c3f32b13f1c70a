//! A second search, for a bound that the first has found. It uses only the rules that a proof has, and keeps a record.

use std::cell::RefCell;
use std::rc::Rc;

use super::class_limits::bins_in_best_packing;
use super::count::Count;
use super::limits::Limits;
use super::lp::Certificate;
use super::meter::{Bounds, Meter, Watcher};
use super::optimiser::Optimiser;
use super::problem::Problem;
use super::search::{MOST_KINDS, Search, Tree, Workspace};
use crate::model::{Instance, Packing};
use crate::proof;

/// A larger tree would be past the checker's limits, and its certificates take memory.
const MOST_NODES: usize = 40_000;

/// Prices at which no bin is worth more than 2^`exponent` times its cost. The counts' prices have that cost taken off.
pub(crate) struct Duals {
    pub exponent: i32,
    pub kinds: Vec<i64>,
    pub counts: Vec<(proof::Count, i64)>,
}

/// One node of a search's tree.
pub(crate) struct Fork {
    pub duals: Option<Duals>,
    /// The count, the most that it is in the first child, and that child's position. The second child follows it.
    pub split: Option<(proof::Count, u32, usize)>,
}

/// That a class needs so many bins, and the search on that class alone which shows it.
pub(crate) struct Lemma {
    pub class: u32,
    pub bins: u32,
    pub tree: Vec<Fork>,
}

/// All that the second search has found. Nothing here is checked yet.
pub(crate) struct Record {
    pub packing: Packing,
    pub lower_bound: u64,
    pub lemmas: Vec<Lemma>,
    pub tree: Vec<Fork>,
}

type SharedTree = Rc<RefCell<Tree>>;

/// How far the search goes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Reach {
    /// It has no lemmas and ends at its first split. So it finds one set of prices, if that is enough.
    Root,
    WholeTree,
}

/// The trees as they grow. The search may be stopped at any time, so they live outside it.
#[derive(Default)]
struct Trees {
    /// For the first classes, in order: the fewest bins so far, and the tree.
    of_classes: RefCell<Vec<(u64, SharedTree)>>,
    whole: SharedTree,
}

/// Each class alone gets only its first relaxation, unless it is the whole instance.
async fn search_classes(problem: &Problem, limits: &mut Limits, trees: &Trees, meter: &Meter) {
    let is_whole = problem.classes.len() == 1;
    for (class, bins_now) in bins_in_best_packing(problem, meter).into_iter().enumerate() {
        let alone = problem.part([class].into_iter());
        let (each_bin, tree) = (alone.cost_step(), SharedTree::default());
        let columns = alone.patterns(meter.instance(), meter.best().packing.bins());
        let mut search = Search::new(alone.clone(), Limits::none(&alone), 0, columns).recording(tree.clone());
        let mut workspace = Workspace::without_dives();
        trees.of_classes.borrow_mut().push((0, tree.clone()));
        while !search.is_exhausted()
            && (is_whole || !search.has_relaxed())
            && tree.borrow().nodes.len() < MOST_NODES
        {
            let has_packed = search.step(bins_now * each_bin, &mut workspace, meter).await.is_some();
            let bins = search.bound().div_ceil(each_bin).min(bins_now);
            trees.of_classes.borrow_mut()[class].0 = bins;
            limits.classes[class].least = bins;
            meter.prove(limits.tighten(problem, &problem.demands()).expect("there is a packing"));
            if has_packed {
                break;
            }
        }
    }
}

async fn search_all(problem: &Problem, reach: Reach, trees: &Trees, meter: &Meter) {
    let mut limits = Limits::none(problem);
    if reach == Reach::WholeTree {
        search_classes(problem, &mut limits, trees, meter).await;
        if problem.classes.len() == 1 {
            return;
        }
    }
    let most_nodes = if reach == Reach::WholeTree { MOST_NODES } else { 2 };
    let columns = problem.patterns(meter.instance(), meter.best().packing.bins());
    let mut search = Search::new(problem.clone(), limits, 0, columns).recording(trees.whole.clone());
    let mut workspace = Workspace::without_dives();
    while !search.is_exhausted() && trees.whole.borrow().nodes.len() < most_nodes {
        if let Some(packing) = search.step(meter.cost(), &mut workspace, meter).await {
            meter.offer(packing).await;
        }
        meter.prove(search.bound());
    }
}

/// Names the counts of a search, which was on the whole problem or on the class at one position.
struct Naming<'a> {
    problem: &'a Problem,
    only_class: Option<usize>,
}

impl Naming<'_> {
    fn classes(&self, positions: &[usize]) -> proof::Count {
        let class = |&position: &usize| self.problem.classes[self.only_class.unwrap_or(position)].class;
        proof::Count::Classes(positions.iter().map(class).collect())
    }

    fn first_kind(&self) -> usize {
        self.only_class.map_or(0, |class| self.problem.classes[class].kinds.start)
    }

    fn items(&self, kinds: impl Iterator<Item = u32>, at_least: u32) -> proof::Count {
        proof::Count::Items { kinds: kinds.map(|kind| kind + self.first_kind() as u32).collect(), at_least }
    }

    fn count(&self, count: &Count) -> proof::Count {
        match count {
            Count::Bins if self.only_class.is_some() => self.classes(&[0]),
            Count::Bins => proof::Count::Bins,
            Count::Class(class) => self.classes(&[*class]),
            Count::Touching(classes) => self.classes(classes),
            Count::Holding { kinds: (first, end), least } => self.items(*first..*end, *least),
            Count::Pairs(kinds) => self.items(kinds.iter().copied(), 2),
            Count::Links | Count::Alone(_) | Count::Lightness(_) | Count::Prefix(_) => {
                unreachable!("a search for a proof has no such count")
            }
        }
    }

    fn duals(&self, Certificate { prices, exponent }: &Certificate) -> Duals {
        let mut kinds = vec![0; self.problem.kinds.len()];
        kinds[self.first_kind()..][..prices.kinds.len()].copy_from_slice(&prices.kinds);
        let classes = prices.classes.iter().enumerate().map(|(class, &price)| (Count::Class(class), price));
        let counts =
            [(Count::Bins, prices.bin)].into_iter().chain(classes).chain(prices.others.iter().cloned());
        Duals {
            exponent: *exponent,
            kinds,
            counts: counts.map(|(count, price)| (self.count(&count), price)).collect(),
        }
    }

    fn tree(&self, tree: &Tree) -> Vec<Fork> {
        let nodes = tree.nodes.iter().map(|node| Fork {
            duals: node.certificate.as_deref().map(|certificate| self.duals(certificate)),
            split: node
                .split
                .as_ref()
                .map(|(count, at_most, child)| (self.count(count), *at_most as u32, *child)),
        });
        nodes.collect()
    }
}

/// Tries to show that no packing is cheaper than this one. It gives the best bound reached when the watcher says stop.
pub(crate) fn record_search(instance: &Instance, packing: Packing, reach: Reach, watcher: Watcher) -> Record {
    let start = Bounds::new(instance, packing, instance.lower_bound());
    let (problem, trees) = (Rc::new(Problem::new(instance)), Rc::new(Trees::default()));
    let needs_search = !start.is_proved() && problem.kinds.len() <= MOST_KINDS;
    let (searched, growing) = (problem.clone(), trees.clone());
    let mut optimiser =
        Optimiser::with_methods(Meter::new(Rc::new(instance.clone()), start), async move |meter| {
            if needs_search {
                search_all(&searched, reach, &growing, meter).await;
            }
        });
    optimiser.run(watcher);
    let Bounds { packing, lower_bound, .. } = optimiser.bounds();
    let lemma = |(class, (bins, tree)): (usize, &(u64, SharedTree))| Lemma {
        class: problem.classes[class].class,
        bins: *bins as u32,
        tree: Naming { problem: &problem, only_class: Some(class) }.tree(&tree.borrow()),
    };
    let lemmas = trees.of_classes.borrow().iter().enumerate().map(lemma).collect();
    let tree = Naming { problem: &problem, only_class: None }.tree(&trees.whole.borrow());
    Record { packing, lower_bound, lemmas, tree }
}
