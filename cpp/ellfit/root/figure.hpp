// What a comparison figure consists of, so that it can be restyled.
#pragma once

#include <TGraph.h>
#include <TH1F.h>
#include <TLegend.h>
#include <TVirtualPad.h>
#include <ellfit/core/error.hpp>
#include <ellfit/core/warning.hpp>

#include <vector>

namespace ellfit::root {

/// The graphs of a set or a measurement in one panel. The legend shows the attributes of `outline`.
/// All are null in a panel for which a measurement lacks an observable.
struct DrawnContour {
    TGraph* outline = nullptr;
    TGraph* center = nullptr;
    TGraph* area = nullptr;  ///< null for a set
};

struct Panel {
    TVirtualPad* pad = nullptr;
    TH1F* frame = nullptr;
    std::vector<DrawnContour> contours;  ///< in the order in which they were given
};

/// The pad owns all that this points to. The setters change one contour in every panel and in the legend.
struct Figure {
    std::vector<Panel> panels;  ///< row by row
    TLegend* legend = nullptr;
    std::vector<Warning> warnings;

    void set_color(std::size_t contour, Color_t color) const {
        for (TGraph* graph : graphs_of(contour)) {
            graph->SetLineColor(color);
            graph->SetMarkerColor(color);
        }
    }

    void set_line(std::size_t contour, Style_t style, Width_t width = 2) const {
        for (TGraph* graph : graphs_of(contour)) {
            graph->SetLineStyle(style);
            graph->SetLineWidth(width);
        }
    }

    void set_marker(std::size_t contour, Style_t style, Size_t size = 1) const {
        for (TGraph* graph : graphs_of(contour)) {
            graph->SetMarkerStyle(style);
            graph->SetMarkerSize(size);
        }
    }

    /// For a measurement.
    void set_fill(std::size_t contour, Color_t color, Style_t style = 1001) const {
        for (TGraph* graph : graphs_of(contour)) {
            graph->SetFillColor(color);
            graph->SetFillStyle(style);
        }
    }

private:
    /// Their pads are marked, so that the next Update paints them again.
    std::vector<TGraph*> graphs_of(std::size_t contour) const {
        std::vector<TGraph*> graphs;
        for (const Panel& panel : panels) {
            if (contour >= panel.contours.size()) {
                throw Error(Status::invalid_argument, "the figure has no contour " + std::to_string(contour) +
                                                          "; they are numbered from 0");
            }
            const DrawnContour& drawn = panel.contours[contour];
            for (TGraph* graph : {drawn.outline, drawn.center, drawn.area}) {
                if (graph) graphs.push_back(graph);
            }
            panel.pad->Modified();
            if (TVirtualPad* mother = panel.pad->GetMother()) mother->Modified();
        }
        return graphs;
    }
};

}  // namespace ellfit::root
