/// Children per node: one cache line of them.
const WIDTH: usize = 16;

/// A growing list that finds its first value of at least some size in O(log n).
pub(super) struct MaxTree {
    /// The values, then the maxima of each `WIDTH` of them, and so on up to a single node.
    levels: Vec<Vec<[u32; WIDTH]>>,
    len: u32,
}

fn largest(node: &[u32; WIDTH]) -> u32 {
    node.iter().fold(0, |most, &value| most.max(value))
}

impl MaxTree {
    pub(super) fn new() -> Self {
        Self { levels: vec![vec![[0; WIDTH]]], len: 0 }
    }

    pub(super) fn get(&self, index: u32) -> u32 {
        self.levels[0][index as usize / WIDTH][index as usize % WIDTH]
    }

    /// Appends a zero and returns its index.
    pub(super) fn push(&mut self) -> u32 {
        let mut index = self.len as usize;
        for level in &mut self.levels {
            index /= WIDTH;
            if index < level.len() {
                break;
            }
            level.push([0; WIDTH]);
        }
        if let Some([full, _]) = self.levels.last().map(Vec::as_slice) {
            let mut root = [0; WIDTH];
            root[0] = largest(full);
            self.levels.push(vec![root]);
        }
        self.len += 1;
        self.len - 1
    }

    pub(super) fn set(&mut self, index: u32, mut value: u32) {
        let mut index = index as usize;
        for level in &mut self.levels {
            let (node, slot) = (&mut level[index / WIDTH], (index % WIDTH) as u32);
            if node[slot as usize] == value {
                break;
            }
            // The whole node is written, since reading it just after writing a part stalls the processor.
            *node = std::array::from_fn(|other| if other as u32 == slot { value } else { node[other] });
            value = largest(node);
            index /= WIDTH;
        }
    }

    /// `least` must be positive.
    pub(super) fn first_at_least(&self, least: u32) -> Option<u32> {
        let mut index = 0;
        for level in self.levels.iter().rev() {
            index = index * WIDTH + level[index].iter().position(|&value| value >= least)?;
        }
        Some(index as u32)
    }
}
