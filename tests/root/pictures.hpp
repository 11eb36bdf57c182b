// Reading back what is on a pad.
#pragma once

#include "../cpp/checks.hpp"

#include <ellfit/root.hpp>

#include <fstream>
#include <set>

using ellfit::Ellipsoid;
using ellfit::Sample;
namespace root = ellfit::root;

/// Each piece of text that ROOT paints. TLatex would paint a formula in several.
inline std::set<std::string> painted_texts(TCanvas& canvas) {
    canvas.SaveAs("text.svg");
    std::ifstream svg("text.svg");
    std::set<std::string> texts;
    for (std::string piece; std::getline(svg, piece, '<');) {
        if (piece.rfind("text ", 0) != 0) continue;
        piece.erase(std::remove(piece.begin(), piece.end(), '\n'), piece.end());
        texts.insert(piece.substr(piece.find('>') + 1));
    }
    return texts;
}

inline Names legend_labels(TVirtualPad& pad) {
    Names labels;
    for (TObject* entry : *static_cast<TLegend*>(pad.GetPrimitive("TPave"))->GetListOfPrimitives()) {
        labels.push_back(static_cast<TLegendEntry*>(entry)->GetLabel());
    }
    return labels;
}

inline Sample graph_in(TVirtualPad& pad, const char* name) {
    const auto* graph = dynamic_cast<TGraph*>(pad.GetPrimitive(name));
    REQUIRE(graph != nullptr);
    return root::from_graph(*graph, {});
}

inline const struct Batch {
    Batch() { gROOT->SetBatch(); }
} batch;
