// From NanoAOD events to the PDF ellipsoid of three yields, which it saves as yields.json.
// Usage: root -l -b -q 'event_yields.C("events.root")'
//        root -l -b -q 'event_yields.C("events.root", 304400)', with the LHAPDF ID of the sample's PDF set
R__LOAD_LIBRARY(libellfit)
#include <ellfit/root.hpp>

#include <cstdio>

void event_yields(const char* file, int lhapdf_id = 0) {
    ROOT::EnableImplicitMT();
    ROOT::RDataFrame events("Events", file);

    const auto pdf = lhapdf_id ? ellfit::root::nanoaod_weights(lhapdf_id)
                               : ellfit::root::nanoaod_file_weights(file);
    const auto sample = ellfit::root::yields(events, "genWeight", pdf,
                                             {{"muon", "nMuon > 0"},
                                              {"4 jets", "nJet >= 4"},
                                              {"high MET", "MET_pt > 50"}});
    const auto result = ellfit::fit(sample);
    ellfit::root::print_warnings(result.warnings());

    std::printf("PDF weights: %zu, %s\n", sample.n_rows(), pdf.error_type.c_str());
    for (const auto& name : sample.names()) {
        std::printf("%-10s %g +- %g\n", name.c_str(), result.central(name), result.error(name));
    }
    result.ellipsoid().save("yields.json");
}
