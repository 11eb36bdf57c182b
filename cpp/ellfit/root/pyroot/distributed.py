"""root::yields on a distributed RDataFrame.

Such a frame has no custom actions, so the table in yield_checks.hpp is filled as two histograms a cut.
The workers need nothing but ROOT, and the merged table gets the checks of a local loop.
"""

import re
from typing import Any

import ROOT

# The histograms are booked before the weights can be counted. LHAPDF's largest sets have 1001 members.
MOST_WEIGHTS = 1100


def in_expression(column: str) -> str:
    if not re.fullmatch(r"[A-Za-z_][\w.]*", column):
        raise ValueError(f"{column!r} is not the plain name of a column; Define a column with it")
    return column


def row_expression(nominal_weight: str, weights: Any) -> str:
    """C++ for what one event adds to a row, as in YieldSums::add."""
    forms, checks = ROOT.ellfit.root.WeightForm, ROOT.ellfit.detail.YieldChecks
    array = in_expression(str(weights.column))
    factor = {
        int(forms.ratio): "ellfit_nominal",
        int(forms.absolute): "1",
        int(forms.divided_by_entry_0): "ellfit_nominal == 0 ? 0 : ellfit_nominal / ellfit_pdf.at(0, 0)",
    }[int(weights.form)]
    return f"""
        const double ellfit_nominal = {in_expression(nominal_weight)};
        ROOT::RVecD ellfit_pdf({array}.begin(), {array}.end());
        ellfit_pdf *= double({factor});
        const double ellfit_shift = std::abs(ellfit_pdf.at(0, 0) - ellfit_nominal);
        const double ellfit_varied = ellfit_shift > {checks.rounding!r} * std::abs(ellfit_nominal);
        return ROOT::VecOps::Concatenate(ROOT::RVecD{{ellfit_nominal, ellfit_varied}}, ellfit_pdf);"""


def bin_expression(edges: list[float]) -> str:
    """C++ for the bin of ellfit_value, or -1 outside the edges, as in YieldSums::bin_of."""
    literals = [repr(edge).replace("inf", "HUGE_VAL") for edge in edges]
    return f"""
        static const double ellfit_edges[] = {{{", ".join(literals)}}};
        const double* ellfit_end = std::end(ellfit_edges);
        const double* ellfit_above = std::upper_bound(ellfit_edges, ellfit_end, double(ellfit_value));
        return ellfit_above == ellfit_end ? -1 : int(ellfit_above - ellfit_edges) - 1;"""


class BookedRows:
    """The rows of one cut, laid end to end in a histogram, and in another for the negative weights alone."""

    def __init__(self, events: Any, cut: Any) -> None:
        checks = ROOT.ellfit.detail.YieldChecks
        self.cut, self.n_rows = cut, max(len(cut.edges) - 1, 1)
        self.stride = checks.members_at + MOST_WEIGHTS
        if cut.edges.empty():
            self.n_nan = None
            selected = events.Filter(str(cut.expression)).Define("ellfit_cell", "ellfit_entry")
        else:
            valued = events.Define("ellfit_value", str(cut.expression))
            self.n_nan = valued.Filter("std::isnan(double(ellfit_value))").Count()
            binned = valued.Define("ellfit_bin", bin_expression(list(cut.edges))).Filter("ellfit_bin >= 0")
            selected = binned.Define("ellfit_cell", f"ellfit_entry + ellfit_bin * {self.stride}.0")
        n_cells = self.n_rows * self.stride
        self.all, self.negative = (
            part.Histo1D(("ellfit_sums", "", n_cells, 0, n_cells), "ellfit_cell", "ellfit_row")
            for part in (selected, selected.Filter(f"ellfit_row[{checks.nominal_at}] < 0"))
        )

    def read(self, booked: Any, width: int) -> list[list[float]]:
        if self.n_nan is not None and self.n_nan.GetValue() > 0:
            ROOT.ellfit.detail.refuse_nan(self.cut)
        sums = booked.GetValue()
        starts = [row * self.stride + 1 for row in range(self.n_rows)]
        return [[sums.GetBinContent(start + at) for at in range(width)] for start in starts]


def yields(events: Any, nominal_weight: str, weights: Any, cuts: Any) -> Any:
    checks = ROOT.ellfit.detail.YieldChecks(weights, ROOT.ellfit.detail.yield_names(cuts))
    events = (
        events.Define("ellfit_row", row_expression(nominal_weight, weights))
        .Define("ellfit_entry", "ROOT::RVecD(ROOT::VecOps::Enumerate(ellfit_row))")
        .Define("ellfit_width", "double(ellfit_row.size())")
    )
    booked = [BookedRows(events, cut) for cut in (*cuts, ROOT.ellfit.root.Cut("all events", "true"))]
    n_events, narrowest, widest = events.Count(), events.Min("ellfit_width"), events.Max("ellfit_width")

    if n_events.GetValue() == 0:
        raise ValueError("the data frame has no events")
    width = int(widest.GetValue())
    if width > checks.members_at + MOST_WEIGHTS:
        raise ValueError(f"a distributed data frame can have at most {MOST_WEIGHTS} PDF weights")
    checks.check_counts(int(narrowest.GetValue()) - checks.members_at, width - checks.members_at)
    sums = [row for rows in booked for row in rows.read(rows.all, width)]
    sums += [row for rows in booked for row in rows.read(rows.negative, width)]
    return checks.sample(ROOT.ellfit.Matrix(sums))
