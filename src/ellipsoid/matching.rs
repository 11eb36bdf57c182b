//! Which columns of a sample are an ellipsoid's coordinates.

use super::body::Ellipsoid;
use crate::base::error::{Result, ensure};
use crate::base::names::{are_numbered, excerpt};
use crate::base::warning::{Warning, warning};
use crate::sample::Sample;

impl Ellipsoid {
    /// A warning if [`distances`](Self::distances), [`contains`](Self::contains) and
    /// [`coverage`](Self::coverage) match these columns by position, although names suggest an order.
    pub fn match_warning(&self, points: &Sample<'_>) -> Option<Warning> {
        let misplaced = |(place, name): (usize, &String)| self.index_of(name).is_ok_and(|own| own != place);
        let is_doubtful = match are_numbered(self.names()) {
            true => points.is_named() && points.names().iter().enumerate().any(misplaced),
            false => points.names() != self.names(),
        };
        (is_doubtful && self.matches_by_position(points)).then(|| {
            warning!(
                MatchedByPosition,
                "the columns could not be matched by name, so they are taken to be {:?}, in that order; name them as \
                 the ellipsoid does if that is wrong",
                excerpt(&self.names().join(", "))
            )
        })
    }

    /// The columns of `points` that are this ellipsoid's coordinates, in their order.
    pub(crate) fn matching_columns<'a>(&self, points: &Sample<'a>) -> Result<Sample<'a>> {
        if points.names() == self.names() || self.matches_by_position(points) {
            return Ok(points.clone());
        }
        let columns = points.shared_names().indices_of(self.names());
        ensure!(
            columns.is_ok() || points.is_named(),
            InvalidArgument,
            "the points have {} unnamed coordinates, but the ellipsoid has {}",
            points.dim(),
            self.dim()
        );
        points.project(&columns?)
    }

    /// `x1`, `x2`, … may be real names or only stand for places, so they are tried as names first.
    fn matches_by_position(&self, points: &Sample<'_>) -> bool {
        let has_every_name = || points.shared_names().indices_of(self.names()).is_ok();
        points.dim() == self.dim()
            && (!points.is_named()
                || ((are_numbered(self.names()) || are_numbered(points.names())) && !has_every_name()))
    }
}
