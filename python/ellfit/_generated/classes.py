"""The members and functions that follow from their C declarations.

Generated from ellfit.h by tools/regenerate; do not edit.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

import ellfit

from .. import _answers as answers
from .. import _arguments as arguments
from .._handle import Handle, kept
from .._jobs import run
from . import codes, keywords
from . import functions as c

if TYPE_CHECKING:
    from typing_extensions import Unpack

# No wrapper for ellfit_table_options_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_options_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_result_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_plane_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_normality_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_intervals_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_measurements_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_sets_clone: what cannot be changed need not be copied.
# No wrapper for ellfit_comparison_clone: what cannot be changed need not be copied.


class Sample(Handle):
    """Rows of finite numbers, one for each point or PDF member, with names, weights and a member type."""

    _free = c.ellfit_sample_free

    def reweighted(self, measurements: ellfit.Measurements, rule: codes.Reweighting) -> ellfit.Sample:
        """A copy whose replicas are weighted by how well they agree with the measurements, which are
        matched to the columns by name. `rule` is one of "nnpdf", "giele-keller".
        """
        return ellfit.Sample._made(
            c.ellfit_sample_reweighted,
            self._pointer,
            Measurements._pointer_of(measurements, "measurements"),
            arguments.choice(codes.REWEIGHTING)(rule, "rule"),
        )

    @property
    @kept
    def effective_replicas(self) -> float | None:
        """The exponential of the entropy of the normalised weights. None unless the sample was reweighted."""
        return answers.optional(answers.real)(c.ellfit_sample_effective_replicas, self._pointer)

    @property
    @kept
    def weights(self) -> NDArray[np.float64] | None:
        """The `n_rows` weights. None if the sample has none."""
        return answers.optional(answers.array)(
            answers.REALS, [self.n_rows], c.ellfit_sample_weights, self._pointer
        )

    @property
    @kept
    def members(self) -> str:
        """What the rows are taken for: "points", or an error type with its suffixes."""
        return answers.text(c.ellfit_sample_members, self._pointer)

    @property
    @kept
    def members_cl(self) -> float | None:
        """The confidence level of Hessian members, as a fraction. None unless one was stated."""
        return answers.optional(answers.real)(c.ellfit_sample_members_cl, self._pointer)

    @property
    @kept
    def has_central_member(self) -> bool:
        """True if the first row is member 0."""
        return answers.flag(c.ellfit_sample_has_central_member, self._pointer)

    @property
    @kept
    def n_rows(self) -> int:
        """The number of rows, member 0 and trailing members included."""
        return answers.count(c.ellfit_sample_n_rows, self._pointer)

    @property
    @kept
    def dim(self) -> int:
        """The number of columns."""
        return answers.count(c.ellfit_sample_dim, self._pointer)

    def name(self, column: int) -> str:
        """The name of a column."""
        return answers.text(c.ellfit_sample_name, self._pointer, arguments.count(column, "column"))

    def index_of(self, name: str) -> int:
        """The column with this name. If there is none, the message suggests a near one."""
        return answers.count(c.ellfit_sample_index_of, self._pointer, arguments.text(name, "name"))

    @property
    @kept
    def values(self) -> NDArray[np.float64]:
        """The `n_rows * dim` numbers, one row after another."""
        return answers.array(answers.REALS, [self.n_rows, self.dim], c.ellfit_sample_values, self._pointer)

    @property
    @kept
    def point_rows(self) -> NDArray[np.intp]:
        """A list of the rows that a fit uses as points: not member 0, trailing members or rows of weight
        0.
        """
        return answers.listed(answers.INDICES, [], c.ellfit_sample_point_rows, self._pointer)

    def define(self, definition: str) -> ellfit.Sample:
        """A sample with one more column, computed for each row from the others. `definition` is
        "NAME=EXPRESSION", as in "R=Wp/Wm". An expression has numbers, the columns' names, the four
        operations, ^ for powers, brackets, sqrt, exp, log and abs. A name goes in double quotes unless it
        is an identifier.
        """
        return ellfit.Sample._made(
            c.ellfit_sample_define, self._pointer, arguments.text(definition, "definition")
        )

    def relative(self) -> ellfit.Sample:
        """A sample with each column divided by its central value, sign included. Set the weights and the
        members first.
        """
        return ellfit.Sample._made(c.ellfit_sample_relative, self._pointer)

    @property
    @kept
    def summary(self) -> str | None:
        """How the table was read, as one line of text: rows, columns, label column, member type and
        dialect. None for a sample made from an array.
        """
        return answers.optional(answers.text)(c.ellfit_sample_summary, self._pointer)

    @property
    @kept
    def dropped_rows(self) -> int | None:
        """The number of bad rows that were dropped on request. None for a sample made from an array."""
        return answers.optional(answers.count)(c.ellfit_sample_dropped_rows, self._pointer)

    @property
    @kept
    def names(self) -> tuple[str, ...]:
        """The names, in order."""
        return tuple(map(self.name, range(self.dim)))


class Result(Handle):
    """A fit: an ellipsoid, the usual errors, and how far to trust them."""

    _free = c.ellfit_result_free

    @property
    @kept
    def ellipsoid(self) -> ellfit.Ellipsoid:
        """The fitted ellipsoid."""
        return ellfit.Ellipsoid._made(c.ellfit_result_ellipsoid, self._pointer)

    @property
    @kept
    def method(self) -> codes.Method:
        """The method that was used: one of "hull", "covariance", "enclosing", "robust", "surface"."""
        return answers.word(codes.METHOD, c.ellfit_result_method, self._pointer)

    @property
    @kept
    def n_points(self) -> int:
        """The rows that took part: not member 0, trailing members or rows of weight 0."""
        return answers.count(c.ellfit_result_n_points, self._pointer)

    @property
    @kept
    def dim(self) -> int:
        """The number of observables."""
        return answers.count(c.ellfit_result_dim, self._pointer)

    @property
    @kept
    def central(self) -> NDArray[np.float64]:
        """The `dim` central values: the mean, or member 0 of a Hessian set, whatever the method."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_result_central, self._pointer)

    @property
    @kept
    def errors(self) -> NDArray[np.float64]:
        """The `dim` usual one-sigma errors of the central values, whatever the method and the level."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_result_errors, self._pointer)

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt the result."""
        return answers.warnings(c.ellfit_result_n_warnings, c.ellfit_result_warning, self._pointer)

    @property
    @kept
    def held_out_coverage(self) -> float | None:
        """The share of held-out points that a predictive fit held before it was scaled. None for other
        fits.
        """
        return answers.optional(answers.real)(c.ellfit_result_held_out_coverage, self._pointer)

    @property
    @kept
    def effective_points(self) -> float | None:
        """The number of independent points that the rows are worth. None if they pass for independent."""
        return answers.optional(answers.real)(c.ellfit_result_effective_points, self._pointer)

    @property
    @kept
    def thinning(self) -> int | None:
        """Keeping one row in this many would leave nearly independent ones. None if the rows pass for
        independent, or repeat in no order.
        """
        return answers.optional(answers.count)(c.ellfit_result_thinning, self._pointer)

    @property
    @kept
    def calibration(self) -> float | None:
        """The factor by which a predictive or a calibrated fit multiplied the shape. None for other fits."""
        return answers.optional(answers.real)(c.ellfit_result_calibration, self._pointer)

    @property
    @kept
    def components(self) -> int | None:
        """Hull method: the number of frame coordinates in whose planes hulls were fitted."""
        return answers.optional(answers.count)(c.ellfit_result_components, self._pointer)

    @property
    @kept
    def variance_share(self) -> float | None:
        """Hull method: their share of the standardised variance."""
        return answers.optional(answers.real)(c.ellfit_result_variance_share, self._pointer)

    @property
    @kept
    def repair(self) -> float | None:
        """Hull method: the share of the reference ellipsoid that was mixed in, if repair was asked for."""
        return answers.optional(answers.real)(c.ellfit_result_repair, self._pointer)

    def plane(self, sample: ellfit.Sample, i: int, j: int) -> ellfit.Plane:
        """Hull method: makes the record of the plane of the frame coordinates `i < j < components`. A
        result does not keep the points, so this needs the sample that was fitted; another is an error.
        """
        return ellfit.Plane._made(
            c.ellfit_result_plane,
            self._pointer,
            Sample._pointer_of(sample, "sample"),
            arguments.count(i, "i"),
            arguments.count(j, "j"),
        )

    @property
    @kept
    def support(self) -> NDArray[np.intp] | None:
        """Enclosing method: a list of the rows that hold the ellipsoid in place."""
        return answers.optional(answers.listed)(answers.INDICES, [], c.ellfit_result_support, self._pointer)

    @property
    @kept
    def volume_excess(self) -> float | None:
        """Enclosing method: a proven bound on the fraction by which the volume exceeds the least possible."""
        return answers.optional(answers.real)(c.ellfit_result_volume_excess, self._pointer)

    @property
    @kept
    def outliers(self) -> NDArray[np.intp] | None:
        """Robust method: a list of the rows outside the 97.5% contour. The surface method gives those that
        it set aside as far off the surface.
        """
        return answers.optional(answers.listed)(answers.INDICES, [], c.ellfit_result_outliers, self._pointer)

    @property
    @kept
    def excess_outliers(self) -> NDArray[np.intp] | None:
        """Robust method: a list of the rows among the outliers that are beyond the 2.5% that chance gives."""
        return answers.optional(answers.listed)(
            answers.INDICES, [], c.ellfit_result_excess_outliers, self._pointer
        )

    @property
    @kept
    def subset(self) -> NDArray[np.intp] | None:
        """Robust method: a list of the rows of the raw subset."""
        return answers.optional(answers.listed)(answers.INDICES, [], c.ellfit_result_subset, self._pointer)

    @property
    @kept
    def log_determinant(self) -> float | None:
        """Robust method: the logarithm of the determinant of that subset's covariance; minus infinity if
        it is flat.
        """
        return answers.optional(answers.real)(c.ellfit_result_log_determinant, self._pointer)

    @property
    @kept
    def residual(self) -> float | None:
        """Surface method: the root mean square of the distance less 1, over the points that were kept."""
        return answers.optional(answers.real)(c.ellfit_result_residual, self._pointer)

    @property
    @kept
    def uncertainty(self) -> float | None:
        """Surface method: a rough standard error of the center and the semi-axes, as a fraction of the
        ellipsoid's size; infinity if the points do not fix them.
        """
        return answers.optional(answers.real)(c.ellfit_result_uncertainty, self._pointer)

    @property
    @kept
    def errors_plus(self) -> NDArray[np.float64]:
        """The `dim` upward one-sigma errors, LHAPDF's errplus. They differ from the usual errors only for
        "hessian" members and for variations.
        """
        return answers.array(answers.REALS, [self.dim], c.ellfit_result_errors_plus, self._pointer)

    @property
    @kept
    def errors_minus(self) -> NDArray[np.float64]:
        """The `dim` downward one-sigma errors, LHAPDF's errminus, as positive numbers."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_result_errors_minus, self._pointer)

    @property
    @kept
    def covariance(self) -> NDArray[np.float64]:
        """The `dim * dim` usual one-sigma covariance, whatever the method and the level."""
        return answers.array(answers.REALS, [self.dim, self.dim], c.ellfit_result_covariance, self._pointer)

    @property
    @kept
    def sample_correlation(self) -> NDArray[np.float64]:
        """The `dim * dim` usual PDF correlations, whatever the method. The ellipsoid's own may differ."""
        return answers.array(
            answers.REALS, [self.dim, self.dim], c.ellfit_result_sample_correlation, self._pointer
        )

    @property
    @kept
    def gaussian(self) -> ellfit.Ellipsoid:
        """The ellipsoid of the central values and the usual covariance, at one standard deviation. This is
        the one to condition or to widen, whatever the method.
        """
        return ellfit.Ellipsoid._made(c.ellfit_result_gaussian, self._pointer)

    def table(self, format: codes.TableFormat) -> str:
        """The central values and their errors as the text of a table for a paper, in one of "latex",
        "csv".
        """
        return answers.text(
            c.ellfit_result_table, self._pointer, arguments.choice(codes.TABLE_FORMAT)(format, "format")
        )


class Plane(Handle):
    """What happened in one plane of a hull fit."""

    _free = c.ellfit_plane_free

    @property
    @kept
    def ellipse(self) -> ellfit.Ellipsoid:
        """The plane's own ellipse, before assembly. In the input frame its coordinates are two columns in
        their own units; in the principal frame, two components of unit variance.
        """
        return ellfit.Ellipsoid._made(c.ellfit_plane_ellipse, self._pointer)

    @property
    @kept
    def points(self) -> NDArray[np.float64]:
        """A list in rows of 2: the x and y of every row of the sample, in the plane's coordinates."""
        return answers.listed(answers.REALS, [2], c.ellfit_plane_points, self._pointer)

    @property
    @kept
    def selected(self) -> NDArray[np.intp]:
        """A list of the rows that were selected."""
        return answers.listed(answers.INDICES, [], c.ellfit_plane_selected, self._pointer)

    @property
    @kept
    def hull(self) -> NDArray[np.intp]:
        """A list of the rows at the vertices of their convex hull, counter-clockwise."""
        return answers.listed(answers.INDICES, [], c.ellfit_plane_hull, self._pointer)

    @property
    @kept
    def fitted(self) -> NDArray[np.intp]:
        """A list of the rows to which the ellipse was fitted: the vertices, or the band."""
        return answers.listed(answers.INDICES, [], c.ellfit_plane_fitted, self._pointer)


class Ellipsoid(Handle):
    """The points x with (x - c)^T A (x - c) <= 1. Its shape is S = A^-1. It may be flat."""

    _free = c.ellfit_ellipsoid_free

    @staticmethod
    def load(path: arguments.Path) -> ellfit.Ellipsoid:
        """Reads an ellipsoid that `Ellipsoid.save` or `ellfit fit --json` wrote, bit for bit."""
        return ellfit.Ellipsoid._made(c.ellfit_ellipsoid_load, arguments.path(path, "path"))

    def save(self, path: arguments.Path) -> None:
        """Writes the ellipsoid with its names and its level, as JSON. If that fails, any old file is left
        whole.
        """
        return answers.nothing(c.ellfit_ellipsoid_save, self._pointer, arguments.path(path, "path"))

    @property
    @kept
    def rank_tolerance(self) -> float:
        """How far a point may be from a flat ellipsoid's subspace."""
        return answers.real(c.ellfit_ellipsoid_rank_tolerance, self._pointer)

    @property
    @kept
    def dim(self) -> int:
        """The number of coordinates."""
        return answers.count(c.ellfit_ellipsoid_dim, self._pointer)

    @property
    @kept
    def rank(self) -> int:
        """The number of semi-axes that are not zero."""
        return answers.count(c.ellfit_ellipsoid_rank, self._pointer)

    def name(self, coordinate: int) -> str:
        """The name of a coordinate."""
        return answers.text(c.ellfit_ellipsoid_name, self._pointer, arguments.count(coordinate, "coordinate"))

    def index_of(self, name: str) -> int:
        """The coordinate with this name. If there is none, the message suggests a near one."""
        return answers.count(c.ellfit_ellipsoid_index_of, self._pointer, arguments.text(name, "name"))

    @property
    @kept
    def center(self) -> NDArray[np.float64]:
        """The `dim` coordinates of the center."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_ellipsoid_center, self._pointer)

    @property
    @kept
    def half_widths(self) -> NDArray[np.float64]:
        """The `dim` extents along the coordinates, sqrt(S_ii). These are not one-sigma errors."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_ellipsoid_half_widths, self._pointer)

    @property
    @kept
    def semi_axes(self) -> NDArray[np.float64]:
        """The `dim` semi-axes, longest first. Those beyond the rank are 0."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_ellipsoid_semi_axes, self._pointer)

    @property
    @kept
    def axes(self) -> NDArray[np.float64]:
        """The `dim * dim` axes. Row k is the unit vector along semi-axis k, with its largest component
        positive.
        """
        return answers.array(answers.REALS, [self.dim, self.dim], c.ellfit_ellipsoid_axes, self._pointer)

    @property
    @kept
    def shape(self) -> NDArray[np.float64]:
        """The `dim * dim` shape S. For the covariance method it is the squared radius times the
        covariance.
        """
        return answers.array(answers.REALS, [self.dim, self.dim], c.ellfit_ellipsoid_shape, self._pointer)

    @property
    @kept
    def quadratic_form(self) -> NDArray[np.float64]:
        """The `dim * dim` quadratic form: the inverse of the shape or, for a flat ellipsoid, its
        pseudo-inverse in units of the half-widths.
        """
        return answers.array(
            answers.REALS, [self.dim, self.dim], c.ellfit_ellipsoid_quadratic_form, self._pointer
        )

    @property
    @kept
    def correlation(self) -> NDArray[np.float64]:
        """The `dim * dim` correlations. A constant coordinate has 1 on the diagonal and 0 elsewhere."""
        return answers.array(
            answers.REALS, [self.dim, self.dim], c.ellfit_ellipsoid_correlation, self._pointer
        )

    @property
    @kept
    def factor(self) -> NDArray[np.float64]:
        """A `dim * rank` matrix B with S = B B^T."""
        return answers.array(answers.REALS, [self.dim, self.rank], c.ellfit_ellipsoid_factor, self._pointer)

    @property
    @kept
    def volume(self) -> float:
        """The volume, 0 if the ellipsoid is flat. In many dimensions it may not fit a double; that is an
        error.
        """
        return answers.real(c.ellfit_ellipsoid_volume, self._pointer)

    @property
    @kept
    def log_volume(self) -> float:
        """The natural logarithm of the volume, minus infinity if the ellipsoid is flat."""
        return answers.real(c.ellfit_ellipsoid_log_volume, self._pointer)

    @property
    @kept
    def level(self) -> float | None:
        """The probability that names its contour. None if none does."""
        return answers.optional(answers.real)(c.ellfit_ellipsoid_level, self._pointer)

    @property
    @kept
    def scope(self) -> codes.Scope | None:
        """What holds that probability: one of "axis", "plane", "joint". None without a level."""
        return answers.optional(answers.word)(codes.SCOPE, c.ellfit_ellipsoid_scope, self._pointer)

    @property
    @kept
    def radius_squared(self) -> float | None:
        """The squared radius, in standard deviations, of the Gaussian contour that it stands for. None if
        it stands for none.
        """
        return answers.optional(answers.real)(c.ellfit_ellipsoid_radius_squared, self._pointer)

    @property
    @kept
    def angle(self) -> float:
        """For an ellipse: the angle in radians, in [0, pi), from +x to the major axis; 0 for a circle."""
        return answers.real(c.ellfit_ellipsoid_angle, self._pointer)

    def outline(self, n_points: int) -> NDArray[np.float64]:
        """For an ellipse: the `n_points * 2` coordinates of points on it, counter-clockwise. The last
        point repeats the first.
        """
        return answers.array(
            answers.REALS,
            [n_points, 2],
            c.ellfit_ellipsoid_outline,
            self._pointer,
            arguments.count(n_points, "n_points"),
        )

    def match_warning(self, points: ellfit.Sample) -> str | None:
        """A warning, that the columns of `points` are matched to the coordinates by position, although
        names suggest an order. None if there is no such doubt.
        """
        return answers.optional(answers.message)(
            c.ellfit_ellipsoid_match_warning, self._pointer, Sample._pointer_of(points, "points")
        )

    def at_level(self, level: float, scope: codes.Scope) -> ellfit.Ellipsoid:
        """The contour of the same Gaussian at another level and scope. This is exact for the covariance
        and robust methods; a hull fit at the new level would select other points.
        """
        return ellfit.Ellipsoid._made(
            c.ellfit_ellipsoid_at_level,
            self._pointer,
            arguments.real(level, "level"),
            arguments.choice(codes.SCOPE)(scope, "scope"),
        )

    def at_sigmas(self, sigmas: float) -> ellfit.Ellipsoid:
        """Like `Ellipsoid.at_level`, for a radius in standard deviations."""
        return ellfit.Ellipsoid._made(
            c.ellfit_ellipsoid_at_sigmas, self._pointer, arguments.real(sigmas, "sigmas")
        )

    def to_members(self, variance_share: float) -> ellfit.Sample:
        """A "symmhessian" sample: member 0 is the center, and member k lies one standard deviation along
        axis k. Only the longest axes are kept that together hold `variance_share` of the sum of squared
        semi-axes; 1 keeps all.
        """
        return ellfit.Sample._made(
            c.ellfit_ellipsoid_to_members, self._pointer, arguments.real(variance_share, "variance_share")
        )

    @property
    @kept
    def errors(self) -> NDArray[np.float64]:
        """The `dim` one-sigma errors. It fails unless the ellipsoid is a plain covariance fit or was built
        from a covariance; a result has errors whatever its method.
        """
        return answers.array(answers.REALS, [self.dim], c.ellfit_ellipsoid_errors, self._pointer)

    @property
    @kept
    def covariance(self) -> NDArray[np.float64]:
        """The `dim * dim` one-sigma covariance, under the same condition as the errors."""
        return answers.array(
            answers.REALS, [self.dim, self.dim], c.ellfit_ellipsoid_covariance, self._pointer
        )

    @property
    @kept
    def method(self) -> codes.Method | None:
        """The method that made it: one of "hull", "covariance", "enclosing", "robust", "surface". One
        built from a covariance counts as a covariance fit. None if that is not known.
        """
        return answers.optional(answers.word)(codes.METHOD, c.ellfit_ellipsoid_method, self._pointer)

    @property
    @kept
    def calibration(self) -> float | None:
        """The factor by which a predictive or a calibrated fit multiplied its shape. None for others."""
        return answers.optional(answers.real)(c.ellfit_ellipsoid_calibration, self._pointer)

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt that its shape over its squared radius is the one-sigma covariance, as
        conditioning takes it to be.
        """
        return answers.warnings(c.ellfit_ellipsoid_n_warnings, c.ellfit_ellipsoid_warning, self._pointer)

    @property
    @kept
    def names(self) -> tuple[str, ...]:
        """The names, in order."""
        return tuple(map(self.name, range(self.dim)))


class Normality(Handle):
    """The outcome of a normality test."""

    _free = c.ellfit_normality_free

    @property
    @kept
    def p_value(self) -> float:
        """The headline p-value, of all parts of the test together. It needs no further correction."""
        return answers.real(c.ellfit_normality_p_value, self._pointer)

    @property
    @kept
    def hull_p_value(self) -> float:
        """The p-value of hull against covariance alone."""
        return answers.real(c.ellfit_normality_hull_p_value, self._pointer)

    @property
    @kept
    def n_points(self) -> int:
        """The points that were tested."""
        return answers.count(c.ellfit_normality_n_points, self._pointer)

    @property
    @kept
    def components(self) -> int:
        """The leading principal components in which they were tested."""
        return answers.count(c.ellfit_normality_components, self._pointer)

    @property
    @kept
    def variance_share(self) -> float:
        """Those components' share of the standardised variance."""
        return answers.real(c.ellfit_normality_variance_share, self._pointer)

    @property
    @kept
    def simulations(self) -> int:
        """The number of simulated samples."""
        return answers.count(c.ellfit_normality_simulations, self._pointer)

    @property
    @kept
    def summary(self) -> str:
        """The verdict: one sentence that can be quoted."""
        return answers.text(c.ellfit_normality_summary, self._pointer)

    @property
    @kept
    def effective_points(self) -> float | None:
        """The number of independent points that the rows are worth. None if they pass for independent."""
        return answers.optional(answers.real)(c.ellfit_normality_effective_points, self._pointer)

    @property
    @kept
    def thinning(self) -> int | None:
        """Keeping one row in this many would leave nearly independent ones. None if the rows pass for
        independent, or repeat in no order.
        """
        return answers.optional(answers.count)(c.ellfit_normality_thinning, self._pointer)

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt the outcome."""
        return answers.warnings(c.ellfit_normality_n_warnings, c.ellfit_normality_warning, self._pointer)

    @property
    @kept
    def axis_ratios(self) -> answers.IntervalArray:
        """A list of intervals: the hull's semi-axes at 95% over those at 68%, with their ranges. It is
        empty if either is inconsistent.
        """
        return answers.listed(answers.INTERVALS, [], c.ellfit_normality_axis_ratios, self._pointer)


class Intervals(Handle):
    """Resampling intervals for a fit."""

    _free = c.ellfit_intervals_free

    @property
    @kept
    def result(self) -> ellfit.Result:
        """The fit of the sample itself."""
        return ellfit.Result._made(c.ellfit_intervals_result, self._pointer)

    @property
    @kept
    def dim(self) -> int:
        """The number of observables."""
        return answers.count(c.ellfit_intervals_dim, self._pointer)

    @property
    @kept
    def confidence(self) -> float:
        """How often an interval should hold the true value."""
        return answers.real(c.ellfit_intervals_confidence, self._pointer)

    @property
    @kept
    def resamples(self) -> int:
        """The resamples that were drawn."""
        return answers.count(c.ellfit_intervals_resamples, self._pointer)

    @property
    @kept
    def failed(self) -> int:
        """Those of them that could not be fitted."""
        return answers.count(c.ellfit_intervals_failed, self._pointer)

    @property
    @kept
    def center(self) -> answers.IntervalArray:
        """The `dim` intervals for the ellipsoid's center."""
        return answers.array(answers.INTERVALS, [self.dim], c.ellfit_intervals_center, self._pointer)

    @property
    @kept
    def errors(self) -> answers.IntervalArray:
        """The `dim` intervals for the usual one-sigma errors."""
        return answers.array(answers.INTERVALS, [self.dim], c.ellfit_intervals_errors, self._pointer)

    @property
    @kept
    def half_widths(self) -> answers.IntervalArray:
        """The `dim` intervals for the ellipsoid's half-widths."""
        return answers.array(answers.INTERVALS, [self.dim], c.ellfit_intervals_half_widths, self._pointer)

    @property
    @kept
    def correlation(self) -> answers.IntervalArray:
        """The `dim * dim` intervals for its correlations."""
        return answers.array(
            answers.INTERVALS, [self.dim, self.dim], c.ellfit_intervals_correlation, self._pointer
        )

    @property
    @kept
    def semi_axes(self) -> answers.IntervalArray:
        """The `dim` intervals for its semi-axes. One that has none, being 0, too close to a neighbour or
        short of ten points for each axis, gets the range from 0 to infinity.
        """
        return answers.array(answers.INTERVALS, [self.dim], c.ellfit_intervals_semi_axes, self._pointer)

    @property
    @kept
    def effective_points(self) -> float | None:
        """The number of independent points that the rows are worth. None if they pass for independent."""
        return answers.optional(answers.real)(c.ellfit_intervals_effective_points, self._pointer)

    @property
    @kept
    def thinning(self) -> int | None:
        """Keeping one row in this many would leave nearly independent ones. None if the rows pass for
        independent, or repeat in no order.
        """
        return answers.optional(answers.count)(c.ellfit_intervals_thinning, self._pointer)

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt the intervals, besides the fit's own."""
        return answers.warnings(c.ellfit_intervals_n_warnings, c.ellfit_intervals_warning, self._pointer)


class Measurements(Handle):
    """Measured values of named observables, with errors that may be correlated."""

    _free = c.ellfit_measurements_free

    @staticmethod
    def read(path: arguments.Path, **options: Unpack[keywords.TableOptions]) -> ellfit.Measurements:
        """Reads a table with a row for each observable: its name, "value", and then either "error" and any
        fully correlated sources, or the covariance in a column named after each observable. `options` may
        be left out; only its delimiter, decimal mark, lines to skip and progress callback may be set.
        """
        return run(
            keywords.TABLE_OPTIONS,
            options,
            lambda settings: ellfit.Measurements._made(
                c.ellfit_measurements_read, arguments.path(path, "path"), settings
            ),
        )

    @property
    @kept
    def dim(self) -> int:
        """The number of measured observables."""
        return answers.count(c.ellfit_measurements_dim, self._pointer)

    def name(self, index: int) -> str:
        """The name of one."""
        return answers.text(c.ellfit_measurements_name, self._pointer, arguments.count(index, "index"))

    @property
    @kept
    def values(self) -> NDArray[np.float64]:
        """The `dim` measured values."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_measurements_values, self._pointer)

    @property
    @kept
    def errors(self) -> NDArray[np.float64]:
        """The `dim` total one-sigma errors."""
        return answers.array(answers.REALS, [self.dim], c.ellfit_measurements_errors, self._pointer)

    @property
    @kept
    def covariance(self) -> NDArray[np.float64]:
        """The `dim * dim` one-sigma covariance."""
        return answers.array(
            answers.REALS, [self.dim, self.dim], c.ellfit_measurements_covariance, self._pointer
        )

    @property
    @kept
    def ellipsoid(self) -> ellfit.Ellipsoid:
        """Their contour at one standard deviation."""
        return ellfit.Ellipsoid._made(c.ellfit_measurements_ellipsoid, self._pointer)

    @property
    @kept
    def summary(self) -> str | None:
        """How their file was read and which errors were taken as correlated, as one line of text. None for
        measurements made from arrays.
        """
        return answers.optional(answers.text)(c.ellfit_measurements_summary, self._pointer)

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt that their file was read as it was meant."""
        return answers.warnings(
            c.ellfit_measurements_n_warnings, c.ellfit_measurements_warning, self._pointer
        )

    @property
    @kept
    def names(self) -> tuple[str, ...]:
        """The names, in order."""
        return tuple(map(self.name, range(self.dim)))


class Sets(Handle):
    """Samples or ellipsoids with labels, to be compared. Observables are matched by name."""

    _free = c.ellfit_sets_free


class Comparison(Handle):
    """How sets agree with one another and with measurements."""

    _free = c.ellfit_comparison_free

    @property
    @kept
    def dim(self) -> int:
        """The number of observables."""
        return answers.count(c.ellfit_comparison_dim, self._pointer)

    def name(self, index: int) -> str:
        """The name of one."""
        return answers.text(c.ellfit_comparison_name, self._pointer, arguments.count(index, "index"))

    @property
    @kept
    def n_sets(self) -> int:
        """The number of sets."""
        return answers.count(c.ellfit_comparison_n_sets, self._pointer)

    def table(self, format: codes.TableFormat) -> str:
        """The comparison as the text of a table for a paper, in one of "latex", "csv"."""
        return answers.text(
            c.ellfit_comparison_table, self._pointer, arguments.choice(codes.TABLE_FORMAT)(format, "format")
        )

    @property
    @kept
    def warnings(self) -> tuple[ellfit.FitWarning, ...]:
        """The reasons to doubt the comparison."""
        return answers.warnings(c.ellfit_comparison_n_warnings, c.ellfit_comparison_warning, self._pointer)

    @property
    @kept
    def names(self) -> tuple[str, ...]:
        """The names, in order."""
        return tuple(map(self.name, range(self.dim)))


def fit_ellipse(sample: ellfit.Sample) -> ellfit.Ellipsoid:
    """Fits Fitzgibbon's least-squares ellipse through all points of a two-column sample, as they are.
    Points on a line give the segment between the extreme ones. Fewer than five distinct points, or points
    that a parabola or two lines fit better, give `ELLFIT_ERROR_UNDETERMINED`.
    """
    return ellfit.Ellipsoid._made(c.ellfit_fit_ellipse, Sample._pointer_of(sample, "sample"))


def convex_hull(sample: ellfit.Sample) -> NDArray[np.intp]:
    """A list of the rows at the strict vertices of a two-column sample's convex hull, counter-clockwise
    from the leftmost. Points on a line give its two ends.
    """
    return answers.listed(answers.INDICES, [], c.ellfit_convex_hull, Sample._pointer_of(sample, "sample"))
