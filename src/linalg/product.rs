//! Products of large blocks, shared out among threads.

use crate::base::error::Result;
use crate::base::work::{Job, Work};
use crate::kernels::{self, Block, BlockMut, DEPTH, HEIGHT, Panels};

const STAGE: &str = "multiplying matrices";

/// The rows of the result that a thread takes at a time.
pub(super) const BAND: usize = 12 * HEIGHT;

/// The rough cost of `rows · columns · terms` multiplications and additions.
pub(super) fn product_job(rows: usize, columns: usize, terms: usize) -> Job {
    Job { stage: STAGE, nanoseconds: rows * columns * terms / 32 }
}

/// A product that is yet to be computed.
#[derive(Clone, Copy)]
pub(crate) struct Product<'a> {
    left: Block<'a>,
    right: Block<'a>,
    is_right_transposed: bool,
    is_lower: bool,
    scale: f64,
}

impl<'a> Product<'a> {
    /// `left · right`.
    pub fn of(left: Block<'a>, right: Block<'a>) -> Self {
        Self { left, right, is_right_transposed: false, is_lower: false, scale: 1.0 }
    }

    /// `left · rightᵀ`: the dot products of their rows.
    pub fn of_rows(left: Block<'a>, right: Block<'a>) -> Self {
        Self { is_right_transposed: true, ..Self::of(left, right) }
    }

    /// Only its lower triangle.
    pub fn lower(self) -> Self {
        Self { is_lower: true, ..self }
    }

    pub fn subtract_from(self, out: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        Self { scale: -1.0, ..self }.add_to(out, work)
    }

    pub fn add_to(self, mut out: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        let Self { left, right, is_right_transposed, is_lower, scale } = self;
        let mut panels = Panels::default();
        for start in (0..left.columns).step_by(DEPTH) {
            let terms = start..left.columns.min(start + DEPTH);
            match is_right_transposed {
                true => panels.pack_transposed(right.part(0..right.rows, terms.clone()))?,
                false => panels.pack(terms.len(), right.columns, |k| right.row(start + k))?,
            }
            let (left, work) = (left.part(0..left.rows, terms), work.within(STAGE, start, left.columns));
            add_packed(out.reborrow(), scale, left, &panels, is_lower, work)?;
        }
        Ok(())
    }
}

/// `out += scale · left · right`, perhaps only in the lower triangle.
pub(crate) fn add_packed(
    mut out: BlockMut<'_>,
    scale: f64,
    left: Block<'_>,
    right: &Panels,
    is_lower: bool,
    work: Work<'_>,
) -> Result<()> {
    let job = product_job(out.rows, out.columns, left.columns);
    // The last rows of a triangle are the longest, and should not be left for the end.
    work.each(job, out.bands(BAND).rev(), |(top, mut band)| {
        let left = left.part(top..top + band.rows, 0..left.columns);
        kernels::multiply(&mut band, scale, left, right, is_lower.then_some(top));
        Ok(())
    })
}
