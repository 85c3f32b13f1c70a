use crate::Instance;

/// The optimum, by dynamic programming over the sets of items that are left. With few items in a
/// bin, it reaches 20 items. It shares no code with the solver.
pub fn optimum(instance: &Instance) -> u64 {
    let all = (1 << instance.items().len()) - 1;
    let mut known = vec![None; all + 1];
    known[0] = Some(0);
    let mut bins_led_by = vec![Vec::new(); instance.items().len()];
    for (first, bins) in bins_led_by.iter_mut().enumerate() {
        list_bins(instance, &mut vec![first as u32], bins);
    }
    least_cost(all, &bins_led_by, &mut known)
}

/// Each bin that holds `items` and perhaps later ones, as a set with its cost.
fn list_bins(instance: &Instance, items: &mut Vec<u32>, bins: &mut Vec<(usize, u64)>) {
    if instance.load(items) > instance.capacity().into() {
        return;
    }
    let setup_cost = |&class: &u32| u64::from(instance.class(class).setup_cost);
    let cost =
        u64::from(instance.bin_cost()) + instance.classes_of(items).iter().map(setup_cost).sum::<u64>();
    bins.push((items.iter().map(|item| 1 << item).sum(), cost));
    for next in items[items.len() - 1] + 1..instance.items().len() as u32 {
        items.push(next);
        list_bins(instance, items, bins);
        items.pop();
    }
}

fn least_cost(left: usize, bins_led_by: &[Vec<(usize, u64)>], known: &mut [Option<u64>]) -> u64 {
    if known[left].is_none() {
        let bins = bins_led_by[left.trailing_zeros() as usize].iter().filter(|(set, _)| set & !left == 0);
        known[left] = bins.map(|(set, cost)| cost + least_cost(left ^ set, bins_led_by, known)).min();
    }
    known[left].unwrap()
}
