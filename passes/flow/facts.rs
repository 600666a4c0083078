//! A small map of what is known, which forgets its oldest entry when it is full.

const CAPACITY: usize = 24;

#[derive(Clone)]
pub struct Facts<K, V>(Vec<(K, V)>);

impl<K, V> Default for Facts<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: PartialEq, V> Facts<K, V> {
    pub fn get(&self, key: &K) -> Option<&V> {
        self.0.iter().rev().find(|entry| entry.0 == *key).map(|entry| &entry.1)
    }

    pub fn iter(&self) -> impl Iterator<Item = &(K, V)> {
        self.0.iter()
    }

    /// Replaces what is known of a key.
    pub fn set(&mut self, key: K, value: Option<V>) {
        let old = self.0.iter().rposition(|entry| entry.0 == key);
        if let Some(place) = old.or((value.is_some() && self.0.len() == CAPACITY).then_some(0)) {
            self.0.remove(place);
        }
        self.0.extend(value.map(|value| (key, value)));
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&K, &V) -> bool) {
        self.0.retain(|(key, value)| keep(key, value));
    }

    /// Keeps what `join` makes of each key that both maps know; says whether anything changed.
    pub fn merge(&mut self, other: &Self, mut join: impl FnMut(&K, &V, &V) -> Option<V>) -> bool
    where
        V: PartialEq,
    {
        let mut changed = false;
        self.0.retain_mut(|(key, value)| {
            let joined = other.get(key).and_then(|theirs| join(key, value, theirs));
            changed |= joined.as_ref() != Some(value);
            joined.map(|joined| *value = joined).is_some()
        });
        changed
    }
}
