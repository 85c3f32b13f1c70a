use super::Instance;

impl Instance {
    /// For each class, the total weight of its items.
    pub(crate) fn class_weights(&self) -> Vec<u64> {
        let mut weights = vec![0; self.classes.len()];
        for item in &self.items {
            weights[item.class as usize] += u64::from(item.weight);
        }
        weights
    }

    /// γ_c: the fewest bins that the weight of each class could be poured into.
    pub(crate) fn least_activations(&self) -> Vec<u64> {
        let pour = |(weight, class): (u64, &super::Class)| match weight {
            0 => 0,
            _ => weight.div_ceil(u64::from(self.capacity - class.setup_weight)),
        };
        self.class_weights().into_iter().zip(&self.classes).map(pour).collect()
    }

    /// A cost that no packing is below: the closed form of arXiv:2509.10075.
    pub fn lower_bound(&self) -> u64 {
        let mut load: u64 = self.items.iter().map(|item| u64::from(item.weight)).sum();
        let mut setup_costs = 0;
        for (activations, class) in self.least_activations().into_iter().zip(&self.classes) {
            load += activations * u64::from(class.setup_weight);
            setup_costs += activations * u64::from(class.setup_cost);
        }
        u64::from(self.bin_cost) * load.div_ceil(self.capacity.into()) + setup_costs
    }
}
