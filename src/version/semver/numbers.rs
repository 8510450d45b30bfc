//! A version's numbers, in full and packed into one integer.

use std::fmt;

use crate::version::Head;

/// Major, minor, patch and revision. No revision sorts below revision 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Numbers {
    pub triple: [u64; 3],
    pub revision: Option<u64>,
}

impl Numbers {
    /// The start of the block that follows the one sharing this version's first `depth` numbers.
    /// An overflow carries upwards; past the major there is nothing.
    pub fn next(self, depth: usize) -> Option<Self> {
        let index = depth.checked_sub(1)?;
        self.step(index).or_else(|| self.next(index))
    }

    /// These numbers with one more at `index` and nothing below it, unless that overflows.
    pub fn step(self, index: usize) -> Option<Self> {
        let mut triple = self.triple;
        let Some([number, lower @ ..]) = triple.get_mut(index..) else {
            let revision = self.revision.map_or(Some(0), |revision| revision.checked_add(1))?;
            return Some(Self { revision: Some(revision), ..self });
        };
        *number = number.checked_add(1)?;
        lower.fill(0);
        Some(Self { triple, revision: None })
    }

    /// These numbers with the last one lowered by one, unless it is 0.
    pub fn previous(mut self) -> Option<Self> {
        let last = self.revision.as_mut().unwrap_or(&mut self.triple[2]);
        *last = last.checked_sub(1)?;
        Some(self)
    }

    pub fn without_revision(self) -> Self {
        Self { revision: None, ..self }
    }
}

impl fmt::Display for Numbers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [major, minor, patch] = self.triple;
        write!(f, "{major}.{minor}.{patch}")?;
        self.revision.map_or(Ok(()), |revision| write!(f, ".{revision}"))
    }
}

/// The head of a key: [`Numbers`] in four 16-bit fields, the last holding the revision plus one.
///
/// A smaller head means smaller numbers. A field that would reach 2^15 makes the head *wide*: it holds
/// exactly 2^15 and the fields below it 0. Equal heads mean equal numbers unless they are wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Packed(u64);

const FIELD: u64 = 1 << 15;
const WIDE: u64 = FIELD * 0x0001_0001_0001_0001;

impl Packed {
    pub const ZERO: Self = Self(0);

    /// This head with its empty field `index` filled.
    #[inline]
    pub fn with(self, index: usize, number: u64) -> Self {
        Self(self.0 | number.saturating_add(u64::from(index == 3)).min(FIELD) << (48 - 16 * index))
    }

    /// Once all fields are filled: the head without those below a wide one.
    #[inline]
    pub fn finished(self) -> Self {
        if self.is_wide() { Self(self.0 & u64::MAX << (self.0 & WIDE).ilog2()) } else { self }
    }

    #[inline]
    pub fn is_wide(self) -> bool {
        self.0 & WIDE != 0
    }

    /// The least numbers that have this head.
    #[inline]
    pub fn numbers(self) -> Numbers {
        let field = |shift: u32| self.0 >> shift & 0xffff;
        Numbers { triple: [field(48), field(32), field(16)], revision: field(0).checked_sub(1) }
    }

    /// For a head that is not wide, the one whose least numbers are [`Numbers::next`].
    #[inline]
    pub fn next(self, depth: usize) -> Head {
        if depth == 0 { Head::END } else { Head((self.0 | 0xffff_ffff_ffff >> (16 * (depth - 1))) + 1) }
    }

    /// How many of the four numbers are 0 before the first that is not.
    #[inline]
    pub fn leading_zero_numbers(self) -> usize {
        self.0.leading_zeros() as usize / 16
    }
}

impl From<Numbers> for Packed {
    fn from(numbers: Numbers) -> Self {
        let all = numbers.triple.into_iter().chain(numbers.revision).enumerate();
        all.fold(Self::ZERO, |packed, (index, number)| packed.with(index, number)).finished()
    }
}

impl From<Head> for Packed {
    #[inline]
    fn from(head: Head) -> Self {
        Self(head.0)
    }
}

impl From<Packed> for Head {
    #[inline]
    fn from(packed: Packed) -> Self {
        Self(packed.0)
    }
}
