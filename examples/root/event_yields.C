// From NanoAOD events to the PDF ellipsoid of three yields, which it saves as yields.json.
// Usage: root -l -b -q 'event_yields.C("events.root")'
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

#include <cstdio>

void event_yields(const char* file) {
    ROOT::EnableImplicitMT();
    ROOT::RDataFrame events("Events", file);

    // These files hold 100 replicas and two members that vary alpha_s, and no member 0.
    const ellfit::root::PdfWeights pdf("LHEPdfWeight", "replicas+as", ellfit::CentralMember::absent);
    const auto sample = ellfit::root::yields(events, "genWeight", pdf,
                                             {{"muon", "nMuon > 0"},
                                              {"4 jets", "nJet >= 4"},
                                              {"high MET", "MET_pt > 50"}});
    const auto result = ellfit::fit(sample);

    for (const auto& name : sample.names()) {
        std::printf("%-10s %g +- %g\n", name.c_str(), result.central(name), result.error(name));
    }
    result.ellipsoid().save("yields.json");
}
