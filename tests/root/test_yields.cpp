// Yields for each member, against sums in closed form and against a plain loop over real events.
#include "../cpp/checks.hpp"

#include <ROOT/RNTupleReader.hxx>
#include <TFile.h>
#include <ellfit/root.hpp>

using ellfit::CentralMember;
using ellfit::Sample;
namespace root = ellfit::root;

namespace {

/// Event n has the nominal weight n - 1, and member k the ratio k + 1. `n_weights` is an expression in n.
ROOT::RDF::RNode toy_events(unsigned n_events, const std::string& n_weights = "5") {
    return ROOT::RDataFrame(n_events)
        .Define("n", "int(rdfentry_)")
        .Define("nominal", "n - 1")
        .Define("pdf", "ROOT::RVecF(ROOT::VecOps::Range(" + n_weights + ") + 1)");
}

root::PdfWeights toy_weights(const char* type, CentralMember central = CentralMember::stored) {
    return {"pdf", type, central};
}

void check_toy_yields() {
    auto events = toy_events(10000);
    const Sample sample = root::yields(events, "nominal", {"pdf", "hessian+as", CentralMember::stored, 0.9},
                                       {{"all", "true"}, {"n < 4; \"odd\"", "n < 4"}, {"none", "n < 0"}});
    CHECK(events.GetNRuns() == 1);
    CHECK(sample.names() == Names{"all", "n < 4; \"odd\"", "none"});
    const double all = 9999.0 * 10000 / 2 - 10000;
    CHECK(sample.values().column(0) == Numbers{all, 2 * all, 3 * all, 4 * all, 5 * all});
    CHECK(sample.values().column(1) == Numbers{2, 4, 6, 8, 10});
    CHECK(sample.values().column(2) == Numbers(5, 0));
    CHECK(near(ellfit::fit(sample).error(1), (6.0 - 4.0) / 2 / 1.644853627));

    for (const char* changing : {"n == 9000 ? 4 : 5", "n < 5000 ? 5 : 7"}) {
        CHECK_REFUSED(root::yields(toy_events(10000, changing), "nominal", toy_weights("replicas"),
                                   {{"early", "n < 4"}}),
                      invalid_data, "weights and another");
    }
}

using ByEvent = std::function<double(ULong64_t)>;

/// The yields of ten events with these nominal weights, whose arrays are `scale` times 1, 1.125 and 0.875.
/// Both are functions of the event's number. The cuts are all events, and the last alone.
Sample scaled_yields(const ByEvent& nominal, const ByEvent& scale, const root::PdfWeights& weights) {
    const auto array = [&](ULong64_t event) { return scale(event) * ROOT::RVecD{1, 1.125, 0.875}; };
    auto events = ROOT::RDataFrame(10)
                      .Define("nominal", [&](ULong64_t event) { return nominal(event); }, {"rdfentry_"})
                      .Define("pdf", array, {"rdfentry_"});
    return root::yields(events, "nominal", weights, {{"all", "true"}, {"last", "rdfentry_ == 9"}});
}

auto constant(double value) {
    return [value](ULong64_t) { return value; };
}

/// `first` for event 0, and `others` for the other nine.
auto but_first(double first, double others) {
    return [=](ULong64_t event) { return event == 0 ? first : others; };
}

bool has_center(const Sample& sample, double center) {
    return all_near(sample.values().column(0), {center, 1.125 * center, 0.875 * center}, 1e-14);
}

/// The plain loop's sums for the cuts "true" and "nJet >= 4", with a row for each member.
struct PlainSums {
    Numbers values;

    template <class Weights>
    void add(double nominal, const Weights& pdf, std::size_t n_weights, unsigned n_jets) {
        values.resize(2 * n_weights);
        for (std::size_t member = 0; member < n_weights; ++member) {
            values[2 * member] += nominal * pdf[member];
            if (n_jets >= 4) values[2 * member + 1] += nominal * pdf[member];
        }
    }
};

Numbers loop_over_tree(const std::string& path) {
    TFile file(path.c_str());
    auto* tree = file.Get<TTree>("Events");
    Float_t nominal = 0, pdf[200];
    UInt_t n_weights = 0, n_jets = 0;
    tree->SetBranchAddress("genWeight", &nominal);
    tree->SetBranchAddress("LHEPdfWeight", pdf);
    tree->GetBranch("nLHEPdfWeight")->SetAddress(&n_weights);
    tree->GetBranch("nJet")->SetAddress(&n_jets);
    PlainSums sums;
    for (Long64_t entry = 0; tree->GetEntry(entry) > 0; ++entry) sums.add(nominal, pdf, n_weights, n_jets);
    return sums.values;
}

Numbers loop_over_rntuple(const std::string& path) {
    const auto reader = ROOT::RNTupleReader::Open("Events", path);
    auto nominal = reader->GetView<float>("genWeight");
    auto pdf = reader->GetView<ROOT::RVecF>("LHEPdfWeight");
    auto jets = reader->GetView<ROOT::RVecF>("Jet_pt");
    PlainSums sums;
    for (const auto entry : reader->GetEntryRange()) {
        sums.add(nominal(entry), pdf(entry), pdf(entry).size(), static_cast<unsigned>(jets(entry).size()));
    }
    return sums.values;
}

}  // namespace

TEST_CASE("a spectrum has a column for each bin, named by its edges") {
    const auto spectrum = [](const std::string& expression, const Numbers& edges) {
        return root::yields(toy_events(10, "3"), "nominal", toy_weights("symmhessian").with_any_center(),
                            {{"n / 2", expression, edges}, {"late", "n > 7"}, {"n", "n", {-HUGE_VAL, 1}}});
    };
    // The bins hold the events 1 and 2, none, and 3 to 7. Event 8 is on the last edge.
    const Sample sample = spectrum("n / 2.0", {0.5, 1.25, 1.5, 4});
    CHECK(sample.names() ==
          Names{"0.5 <= n / 2 < 1.25", "1.25 <= n / 2 < 1.5", "1.5 <= n / 2 < 4", "late", "-inf <= n < 1"});
    CHECK(sample.values().row(0) == Numbers{1, 0, 20, 15, -1});
    CHECK(sample.values().row(2) == Numbers{3, 0, 60, 45, -3});
    for (const Numbers& edges : {Numbers{1}, {1, 1}, {0, 2, 1}, {0, NAN}}) {
        CHECK_REFUSED(spectrum("n", edges), invalid_argument, "each above the one before");
    }
    CHECK_REFUSED(spectrum("std::sqrt(n - 1.0)", {0, 1}), invalid_data, "is NaN for an event");
}

TEST_CASE("yields on one thread") { check_toy_yields(); }

TEST_CASE("yields with implicit multithreading") {
    ROOT::EnableImplicitMT(2);
    check_toy_yields();
    ROOT::DisableImplicitMT();
}

TEST_CASE("a cut binds to its name and its expression") {
    root::Cut cut{"late", "n > 2"};
    const auto& [name, expression] = cut;
    auto [copied_name, copied_expression] = cut;
    CHECK(name + expression + copied_name + copied_expression == "laten > 2laten > 2");
}

TEST_CASE("weights and cuts that cannot be right") {
    const std::vector<root::Cut> all{{"all", "true"}};
    const auto replicas = toy_weights("replicas");
    const auto no_member_0 = toy_weights("replicas", CentralMember::absent);
    const auto of_count = [&](const char* n_weights, const root::PdfWeights& weights) {
        return root::yields(toy_events(3, n_weights), "nominal", weights, all);
    };
    CHECK_REFUSED(of_count("5", no_member_0), invalid_data, "always 1");
    CHECK_REFUSED(of_count("5", no_member_0.divided_by_entry_0()), invalid_options, "needs member 0");
    CHECK_REFUSED(of_count("4", toy_weights("hessian")), invalid_data, "pairs");
    CHECK_REFUSED(of_count("3", toy_weights("replicas+as")), too_few_points, "\"pdf\"");
    CHECK_REFUSED(of_count("0", replicas), invalid_data, "no weights");
    CHECK_REFUSED(of_count("5", toy_weights("hessian", CentralMember::absent)), invalid_options, "member 0");
    CHECK_REFUSED(of_count("5", toy_weights("mc")), invalid_options, "\"mc\"");
    CHECK_REFUSED(of_count("5", {"n", "replicas", CentralMember::stored}), invalid_argument, "not an RVec");

    auto events = toy_events(3);
    CHECK_REFUSED(root::yields(events.Filter("n < 0"), "nominal", replicas, all), too_few_points,
                  "no events");
    CHECK_REFUSED(root::yields(events, "2 * nominal", replicas, all), invalid_argument, "no column");
    CHECK_REFUSED(root::yields(events.Define("bad", "1.0 / n"), "bad", replicas, all), invalid_data, "row 1");
    CHECK_REFUSED(root::yields(events, "nominal", replicas, {}), invalid_argument, "no cuts");
    CHECK_REFUSED(root::yields(events, "nominal", replicas, {{"each", "pdf > 1"}}), invalid_argument, "each");
    CHECK_REFUSED(root::yields(events, "nominal", replicas, {{"typo", "m > 1"}}), invalid_argument, "typo");
}

TEST_CASE("absolute weights, and ratios that lack a factor") {
    const auto ratios = toy_weights("symmhessian");
    const auto nominal = but_first(-300, 300);
    CHECK_REFUSED(scaled_yields(nominal, nominal, ratios), invalid_data, "absolute()");
    CHECK(has_center(scaled_yields(nominal, nominal, ratios.absolute()), 2400));
    CHECK(has_center(scaled_yields(nominal, nominal, ratios.divided_by_entry_0()), 2400));

    CHECK_REFUSED(scaled_yields(nominal, constant(0.5), ratios), invalid_data, "0.5 times");
    CHECK_REFUSED(scaled_yields(nominal, constant(2), ratios), invalid_data, "divided_by_entry_0()");
    CHECK_REFUSED(scaled_yields(nominal, constant(0.5), ratios.absolute()), invalid_data, "leave out");
    CHECK(has_center(scaled_yields(nominal, constant(0.5), ratios.divided_by_entry_0()), 2400));
    CHECK(has_center(scaled_yields(nominal, constant(0.5), ratios.with_any_center()), 1200));

    const auto unit = but_first(-1, 1);
    CHECK_REFUSED(scaled_yields(unit, unit, ratios), invalid_data, "negative nominal weight");
    CHECK(has_center(scaled_yields(unit, unit, ratios.absolute()), 8));

    const auto divided = ratios.divided_by_entry_0();
    CHECK_REFUSED(scaled_yields(nominal, but_first(0, 1), divided), invalid_data, "entry 0 is 0");
    CHECK(has_center(scaled_yields(but_first(0, 2), but_first(0, 2), divided), 18));
}

TEST_CASE("a center may move by a few percent, or by more in a tail or where weights cancel") {
    const auto ratios = toy_weights("symmhessian");
    CHECK(has_center(scaled_yields(constant(1), constant(0.9), ratios), 9));
    CHECK(has_center(scaled_yields(but_first(-9, 1), but_first(1, 1.0625), ratios), 0.5625));
    const auto last_is = [](double scale) { return [=](ULong64_t event) { return event == 9 ? scale : 1; }; };
    CHECK(has_center(scaled_yields(constant(1), last_is(1.5), ratios), 10.5));
    CHECK_REFUSED(scaled_yields(constant(1), last_is(0.5), ratios), invalid_data, "cut \"last\"");
}

TEST_CASE("replicas without member 0 are judged by their mean") {
    const auto replicas = toy_weights("replicas", CentralMember::absent);
    CHECK(scaled_yields(constant(2), but_first(1.01, 1), replicas).point_rows().size() == 3);
    CHECK_REFUSED(scaled_yields(constant(2), constant(0.5), replicas), invalid_data, "Define a column");
    CHECK_REFUSED(scaled_yields(constant(2), constant(0.99997), replicas), invalid_data, "always 1");
    CHECK_REFUSED(scaled_yields(constant(2), constant(2), replicas.absolute()), invalid_data, "not absent");
}

TEST_CASE("a NanoAOD file's set is read from its title, or else from its count if that tells") {
    const auto weights_of = [](int n_weights, const char* title) {
        std::vector<float> weights(static_cast<std::size_t>(n_weights), 1);
        {
            TFile file("nano.root", "RECREATE");
            TTree tree("Events", "");
            tree.Branch("LHEPdfWeight", &weights)->SetTitle(title);
            tree.Fill();
            tree.Write();
        }
        const auto read = root::nanoaod_file_weights("nano.root");
        CHECK(read.n_weights == weights.size());
        return read.error_type + (read.central_member == CentralMember::absent ? ", absent" : "");
    };
    CHECK(weights_of(101, "for LHA IDs 304400 - 304500") == "symmhessian");
    CHECK(weights_of(101, "for LHA IDs 316200 - 316300") == "replicas");
    CHECK(weights_of(103, "for LHA IDs 292200 - 292302") == "replicas+as");
    CHECK(weights_of(102, "for LHA IDs 292201 - 292302") == "replicas+as, absent");
    CHECK(weights_of(103, "") == "symmhessian+as");
    CHECK_REFUSED(weights_of(101, ""), invalid_data, "replicas or Hessian");
    CHECK_REFUSED(weights_of(102, "for LHA IDs 306001 - 306102"), invalid_argument, "306001");

    auto five = toy_events(3).Alias("LHEPdfWeight", "pdf");
    CHECK_REFUSED(root::yields(five, "nominal", root::nanoaod_weights(91400), {{"all", "true"}}),
                  invalid_data, "the stated set has 33");
}

TEST_CASE("real events give the yields of a plain loop" * doctest::test_suite("reference")) {
    const struct {
        const char* file;
        Numbers (*plain_loop)(const std::string&);
        const char* error_type;
        CentralMember central_member;
        std::size_t n_points;
    } cases[] = {{"ttbar_ttree.root", loop_over_tree, "replicas+as", CentralMember::absent, 100},
                 {"ttbar_rntuple.root", loop_over_rntuple, "replicas", CentralMember::absent, 100},
                 {"drell_yan_ttree.root", loop_over_tree, "symmhessian+as", CentralMember::stored, 30},
                 {"ttbar_hessian_103.root", loop_over_tree, "symmhessian+as", CentralMember::stored, 100}};
    for (const bool threads : {false, true}) {
        if (threads) ROOT::EnableImplicitMT(2);
        for (const auto& [file, plain_loop, error_type, central_member, n_points] : cases) {
            const std::string path = environment("ELLFIT_REFERENCE_DIR") + "/data/root/" + file;
            CAPTURE(path);
            const Sample sample = root::yields(ROOT::RDataFrame("Events", path), "genWeight",
                                               {"LHEPdfWeight", error_type, central_member},
                                               {{"all", "true"}, {"4 jets", "nJet >= 4"}});
            CHECK(all_near(sample.values().values(), plain_loop(path), 1e-13));
            CHECK(sample.values()(0, 1) != 0);
            const auto recognised = root::nanoaod_file_weights(path);
            CHECK((recognised.error_type == error_type && recognised.central_member == central_member));
            CHECK(ellfit::fit(sample).n_points() == n_points);
        }
    }
    ROOT::DisableImplicitMT();
}
