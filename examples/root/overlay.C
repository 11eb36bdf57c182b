// Fits a TNtuple, draws an ellipse and its level over ROOT's own scatter plot, and saves overlay.png.
// Usage: root -l overlay.C
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

#include <TNtuple.h>
#include <TRandom.h>

void overlay() {
    auto* toys = new TNtuple("toys", "", "W:Z:H");
    for (int toy = 0; toy < 1000; ++toy) {
        const double quarks = gRandom->Gaus(1, 0.03), gluons = gRandom->Gaus(1, 0.02);
        toys->Fill(77000 * quarks, 23000 * quarks * gRandom->Gaus(1, 0.01), 6.6 * gluons / quarks);
    }
    auto* canvas = new TCanvas("overlay");
    toys->Draw("H:W");

    const auto result = ellfit::fit(ellfit::root::from_tree(*toys, {"W", "Z", "H"}));
    ellfit::root::print_warnings(result.warnings());
    TGraph* outline = ellfit::root::to_graph(result.ellipsoid().project("W", "H"));
    outline->SetLineColor(kRed + 1);
    outline->SetLineWidth(2);
    outline->Draw("L");

    auto* legend = new TLegend(0.6, 0.82, 0.88, 0.88);
    legend->AddEntry(outline, ellfit::root::level_text(result.ellipsoid()).c_str(), "L");
    legend->Draw();
    canvas->SaveAs("overlay.png");
}
