"""Draws the scaling figure from the lines that `scaling` prints: plot.py TABLE FIGURE.svg."""

import sys
from importlib import import_module
from pathlib import Path

STYLES = {"hull": ("#0072b2", "-", "o"), "covariance": ("#d55e00", "--", "s")}
AXES = {"points": "points, in 10 dimensions", "dimensions": "dimensions, with 5000 points"}


def main() -> None:
    pyplot = import_module("matplotlib.pyplot")
    pyplot.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "ellfit"})
    rows = [line.strip("| ").split(" | ") for line in Path(sys.argv[1]).read_text().splitlines()]
    figure, panels = pyplot.subplots(2, 2, figsize=(8, 5.5), sharex="col", layout="constrained")
    for column, (series, title) in enumerate(AXES.items()):
        for method, (color, line, marker) in STYLES.items():
            chosen = [[float(cell) for cell in row[2:]] for row in rows if row[:2] == [series, method]]
            sizes, seconds, peaks, arrays = zip(*chosen, strict=True)
            for panel, values in zip(panels[:, column], (seconds, peaks), strict=True):
                panel.loglog(sizes, values, marker + line, color=color, markersize=4, label=method)
        panels[1, column].loglog(sizes, arrays, color="0.4", linestyle=":", label="the user's array")
        panels[1, column].set_xlabel(title)
    for panel, title in zip(panels[:, 0], ("seconds, one thread", "peak MB beyond the array"), strict=True):
        panel.set_ylabel(title)
        panel.legend(frameon=False)
    figure.savefig(sys.argv[2], metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
