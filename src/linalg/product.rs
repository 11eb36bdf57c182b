//! Products of large blocks, shared out among threads.

use crate::base::error::Result;
use crate::base::work::{Job, Work};
use crate::kernels::{self, Block, BlockMut, DEPTH, HEIGHT, Panels};

const STAGE: &str = "multiplying matrices";

/// The rows of the result that a thread takes at a time.
pub(super) const BAND: usize = 12 * HEIGHT;

/// The most columns of the right factor that are copied at a time.
const WIDEST: usize = 1024;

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
    /// How far above the diagonal it is wanted, if not everywhere.
    above: Option<usize>,
    scale: f64,
}

impl<'a> Product<'a> {
    /// `left · right`.
    pub fn of(left: Block<'a>, right: Block<'a>) -> Self {
        Self { left, right, is_right_transposed: false, above: None, scale: 1.0 }
    }

    /// `left · rightᵀ`: the dot products of their rows.
    pub fn of_rows(left: Block<'a>, right: Block<'a>) -> Self {
        Self { is_right_transposed: true, ..Self::of(left, right) }
    }

    /// Only its lower triangle.
    pub fn lower(self) -> Self {
        self.lower_and_above(0)
    }

    /// That, and this many elements more in each row.
    pub fn lower_and_above(self, count: usize) -> Self {
        Self { above: Some(count), ..self }
    }

    pub fn subtract_from(self, out: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        Self { scale: -1.0, ..self }.add_to(out, work)
    }

    pub fn add_to(self, mut out: BlockMut<'_>, work: Work<'_>) -> Result<()> {
        let Self { left, right, is_right_transposed, above, scale } = self;
        let mut panels = Panels::default();
        // A triangle's panels are few beside the triangle itself, and it is cut only into rows.
        let (width, slabs) =
            (if above.is_some() { out.columns.max(1) } else { WIDEST }, left.columns.div_ceil(DEPTH));
        let steps = out.columns.div_ceil(width) * slabs;
        for step in 0..steps {
            let (first, start) = (step / slabs * width, step % slabs * DEPTH);
            let (columns, terms) =
                (first..out.columns.min(first + width), start..left.columns.min(start + DEPTH));
            match is_right_transposed {
                true => panels.pack_transposed(right.part(columns.clone(), terms.clone()))?,
                false => panels.pack(terms.len(), columns.len(), |k| &right.row(start + k)[first..])?,
            }
            let (out, left) = (out.reborrow().part(0..left.rows, columns), left.part(0..left.rows, terms));
            add_packed(out, scale, left, &panels, above, work.within(STAGE, step, steps))?;
        }
        Ok(())
    }
}

/// `out += scale · left · right`, perhaps only up to so far `above` the diagonal.
pub(crate) fn add_packed(
    mut out: BlockMut<'_>,
    scale: f64,
    left: Block<'_>,
    right: &Panels,
    above: Option<usize>,
    work: Work<'_>,
) -> Result<()> {
    let job = product_job(out.rows, out.columns, left.columns);
    // The last rows of a triangle are the longest, and should not be left for the end.
    work.each(job, out.bands(BAND).rev(), |(top, mut band)| {
        let left = left.part(top..top + band.rows, 0..left.columns);
        kernels::multiply(&mut band, scale, left, right, above.map(|above| top + above));
        Ok(())
    })
}
