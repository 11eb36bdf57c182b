// Writes events.root: toy events with the branches that the examples read from NanoAOD.
#include <ROOT/RDataFrame.hxx>
#include <TRandom3.h>

void make_events() {
    TRandom3 random(1);
    std::vector<std::array<double, 3>> replicas(102);
    for (auto& replica : replicas) replica = {random.Gaus(), random.Gaus(), random.Gaus()};
    const auto pdf_weights = [&](int muons, int jets, float met) {
        ROOT::RVecF weights;
        for (const auto& [a, b, c] : replicas) {
            weights.push_back(1 + (a * muons + b * jets + c * met / 20) / 99);
        }
        return weights;
    };
    ROOT::RDF::RSnapshotOptions several_clusters;
    several_clusters.fAutoFlush = 250;
    ROOT::RDataFrame(2000)
        .Define("nMuon", [&] { return int(random.Poisson(1)); })
        .Define("nJet", [&] { return int(random.Poisson(4)); })
        .Define("MET_pt", [&] { return float(random.Exp(50)); })
        .Define("genWeight", [&] { return float(random.Gaus(1, 1)); })
        .Define("LHEPdfWeight", pdf_weights, {"nMuon", "nJet", "MET_pt"})
        .Snapshot("Events", "events.root", "", several_clusters);
}
