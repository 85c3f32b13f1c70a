use crate::Instance;

/// The optimum, by dynamic programming over all sets of items.
pub fn optimum(instance: &Instance) -> u64 {
    let n = instance.items().len();
    let bin_cost = |set: usize| {
        let items: Vec<u32> = (0..n as u32).filter(|item| set >> item & 1 == 1).collect();
        let setups: u64 = instance
            .classes_of(&items)
            .iter()
            .map(|&class| u64::from(instance.class(class).setup_cost))
            .sum();
        (instance.load(&items) <= instance.capacity().into())
            .then_some(u64::from(instance.bin_cost()) + setups)
    };
    let bin_costs: Vec<_> = (0..1 << n).map(bin_cost).collect();
    let mut best = vec![0; 1 << n];
    for set in 1..1_usize << n {
        let first = set & set.wrapping_neg();
        let rest = set ^ first;
        let subsets =
            std::iter::successors(Some(rest), |&subset| subset.checked_sub(1).map(|smaller| smaller & rest));
        best[set] = subsets
            .filter_map(|subset| Some(bin_costs[subset | first]? + best[rest ^ subset]))
            .min()
            .unwrap();
    }
    best[(1 << n) - 1]
}
