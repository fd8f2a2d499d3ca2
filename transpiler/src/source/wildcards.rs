//! Names with `*` for any text and `?` for one character, in any letter case.

pub(crate) struct Wildcards(Vec<char>);

impl Wildcards {
    /// `None` for a name that has neither.
    pub fn new(pattern: &str) -> Option<Self> {
        pattern.contains(['*', '?']).then(|| Self(pattern.to_uppercase().chars().collect()))
    }

    pub fn matches(&self, name: &str) -> bool {
        let name = Vec::from_iter(name.to_uppercase().chars());
        // Only the latest `*` ever has to take more.
        let (mut wanted, mut given, mut star) = (0, 0, None);
        while let Some(&letter) = name.get(given) {
            match (self.0.get(wanted), star) {
                (Some('*'), _) => (wanted, star) = (wanted + 1, Some((wanted + 1, given))),
                (Some(&sign), _) if sign == '?' || sign == letter => (wanted, given) = (wanted + 1, given + 1),
                (_, Some((after, taken))) => (wanted, given, star) = (after, taken + 1, Some((after, taken + 1))),
                (_, None) => return false,
            }
        }
        self.0[wanted..].iter().all(|&sign| sign == '*')
    }
}
