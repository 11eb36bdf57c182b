"""root::yields on a distributed RDataFrame.

Such a frame has no custom actions, so each row of the table in yield_checks.hpp is filled as a histogram.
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


def yields(events: Any, nominal_weight: str, weights: Any, cuts: Any) -> Any:
    checks = ROOT.ellfit.detail.YieldChecks(weights, [str(cut.name) for cut in cuts])
    n_bins = checks.members_at + MOST_WEIGHTS
    events = (
        events.Define("ellfit_row", row_expression(nominal_weight, weights))
        .Define("ellfit_bin", "ROOT::RVecD(ROOT::VecOps::Enumerate(ellfit_row))")
        .Define("ellfit_width", "double(ellfit_row.size())")
    )
    selections = [*(events.Filter(str(cut.expression)) for cut in cuts), events]
    selections += [selected.Filter(f"ellfit_row[{checks.nominal_at}] < 0") for selected in selections]
    booked = [
        selected.Histo1D((f"ellfit_{row}", "", n_bins, 0, n_bins), "ellfit_bin", "ellfit_row")
        for row, selected in enumerate(selections)
    ]
    n_events, narrowest, widest = events.Count(), events.Min("ellfit_width"), events.Max("ellfit_width")

    if n_events.GetValue() == 0:
        raise ValueError("the data frame has no events")
    width = int(widest.GetValue())
    if width > n_bins:
        raise ValueError(f"a distributed data frame can have at most {MOST_WEIGHTS} PDF weights")
    checks.check_counts(int(narrowest.GetValue()) - checks.members_at, width - checks.members_at)
    merged = [result.GetValue() for result in booked]
    sums = [[histogram.GetBinContent(at + 1) for at in range(width)] for histogram in merged]
    return checks.sample(ROOT.ellfit.Matrix(sums))
