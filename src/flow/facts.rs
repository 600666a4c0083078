//! A lattice of small maps. A key that is missing is one of which nothing is known.

/// A map that is full forgets its oldest entry. This bound is what keeps the analyses linear.
pub const CAPACITY: usize = 24;

#[derive(Clone)]
pub struct Facts<K, V> {
    /// The oldest comes first.
    entries: Vec<(K, V)>,
}

impl<K, V> Default for Facts<K, V> {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
        }
    }
}

impl<K: PartialEq, V: PartialEq> Facts<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        Some(&self.entries[self.position(key)?].1)
    }

    fn position(&self, key: &K) -> Option<usize> {
        // What was learnt last is asked for most.
        self.entries.iter().rposition(|(own, _)| own == key)
    }

    pub fn iter(&self) -> impl Iterator<Item = &(K, V)> {
        self.entries.iter()
    }

    pub fn set(&mut self, key: K, value: V) {
        self.forget(&key);
        if self.entries.len() == CAPACITY {
            self.entries.remove(0);
        }
        self.entries.push((key, value));
    }

    pub fn forget(&mut self, key: &K) {
        if let Some(place) = self.position(key) {
            self.entries.remove(place);
        }
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&K, &V) -> bool) {
        self.entries.retain(|(key, value)| keep(key, value));
    }

    /// Keeps what `combine` makes of each key that both maps know, and says whether anything changed.
    pub fn join(&mut self, other: &Self, combine: impl Fn(&K, &V, &V) -> Option<V>) -> bool {
        let mut has_changed = false;
        self.entries.retain_mut(|(key, ours)| {
            let Some(both) = other.get(key).and_then(|theirs| combine(key, ours, theirs)) else {
                has_changed = true;
                return false;
            };
            has_changed |= both != *ours;
            *ours = both;
            true
        });
        has_changed
    }
}
