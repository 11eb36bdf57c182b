// Samples from matrices, graphs, histograms, trees and data frames.
#include "../cpp/checks.hpp"

#include <TEntryList.h>
#include <TFile.h>
#include <TNtuple.h>
#include <ellfit/root.hpp>

using ellfit::Sample;
namespace root = ellfit::root;

namespace {

Numbers values_of(const Sample& sample) { return sample.values().values(); }

std::unique_ptr<TH1D> histogram_of(const char* name, const Numbers& contents, double high = 1) {
    auto histogram = std::make_unique<TH1D>(name, "", static_cast<int>(contents.size()), 0, high);
    for (std::size_t at = 0; at < contents.size(); ++at) histogram->SetBinContent(int(at) + 1, contents[at]);
    return histogram;
}

/// Filled by label, in this order, starting from one bin.
std::unique_ptr<TH1D> labelled_histogram(const Names& labels, const Numbers& contents) {
    auto histogram = std::make_unique<TH1D>("", "", 1, 0, 1);
    for (std::size_t at = 0; at < labels.size(); ++at) histogram->Fill(labels[at].c_str(), contents[at]);
    return histogram;
}

/// Writes a tree whose branch "x" has these values.
void write_tree(const char* path, const Numbers& values) {
    TFile file(path, "RECREATE");
    TTree tree("t", "");
    double x = 0;
    tree.Branch("x", &x);
    for (const double value : values) {
        x = value;
        tree.Fill();
    }
    tree.Write();
}

/// One entry, with a branch of every numeric type, some awkward names, and branches that are not one number.
struct MixedTree {
    Float_t f = 0.1f;
    Int_t i = -3;
    UInt_t u = 4000000000;
    Long64_t l = -5000000000;
    ULong64_t ul = 1ULL << 63;
    Short_t s = -7;
    UChar_t byte = 200;
    Bool_t flag = true;
    Double_t a = 2, b = 3, odd = 11, quote = 13, array[2] = {1, 2};
    struct {
        Double_t pt = 1.5;
        Int_t charge = -1;
    } muon;
    char text[4] = "abc";
    std::vector<double> list{1};
    TTree tree{"mixed", "", 99, nullptr};

    const Names names{"f", "i", "u", "l", "ul", "s", "byte", "flag", "a+b", "x\"; y", "muon.charge"};
    const Numbers expected{double(0.1f), -3, 4e9, -5e9, 0x1p63, -7, 200, 1, 11, 13, -1};

    MixedTree() {
        tree.Branch("f", &f);
        tree.Branch("i", &i);
        tree.Branch("u", &u);
        tree.Branch("l", &l);
        tree.Branch("ul", &ul);
        tree.Branch("s", &s);
        tree.Branch("byte", &byte);
        tree.Branch("flag", &flag);
        tree.Branch("a", &a);
        tree.Branch("b", &b);
        tree.Branch("a+b", &odd);
        tree.Branch("x\"; y", &quote);
        tree.Branch("muon", &muon, "pt/D:charge/I");
        tree.Branch("array", array, "array[2]/D");
        tree.Branch("text", text, "text/C");
        tree.Branch("list", &list);
        tree.Fill();
    }
};

}  // namespace

TEST_CASE("a TMatrixD has a row for each point, whatever its lower bounds") {
    const Numbers by_row{1, 10, 2, 30, 3, 20};
    const Sample sample = root::from_matrix(TMatrixD(1, 3, 1, 2, by_row.data()), {"W+", "Z"});
    CHECK(values_of(sample) == by_row);
    CHECK(sample.names() == Names{"W+", "Z"});
    CHECK_THROWS_AS(root::from_matrix(TMatrixD()), ellfit::Error);
}

TEST_CASE("a TGraph") {
    const double x[] = {1, 2, 3}, y[] = {10, 30, 20};
    CHECK(values_of(root::from_graph(TGraph(3, x, y))) == Numbers{1, 10, 2, 30, 3, 20});
    CHECK_THROWS_AS(root::from_graph(TGraph()), ellfit::Error);
}

TEST_CASE("histograms with a bin for each member, or one for each member") {
    const auto w = histogram_of("W", {1, 2, 3}), z = histogram_of("Z", {10, 30, 20});
    const Sample sample = root::from_histograms({w.get(), z.get()});
    CHECK(values_of(sample) == Numbers{1, 10, 2, 30, 3, 20});
    CHECK(sample.names() == Names{"W", "Z"});
    CHECK(values_of(root::from_spectra({w.get(), z.get()})) == Numbers{1, 2, 3, 10, 30, 20});

    const auto shifted = histogram_of("shifted", {1, 2, 3}, 2);
    const TH2D plane("plane", "", 3, 0, 1, 3, 0, 1);
    CHECK_REFUSED(root::from_spectra({w.get(), shifted.get()}), invalid_argument, "other bins");
    CHECK_REFUSED(root::from_histograms({&plane}), invalid_argument, "more than one axis");
    CHECK_REFUSED(root::from_histograms({w.get(), nullptr}), null_pointer, "histogram 2");
    w->Fill(5);
    CHECK_REFUSED(root::from_histograms({w.get()}), invalid_data, "overflow");
}

TEST_CASE("the labelled bins of spectra are matched and named by their labels") {
    const auto first = labelled_histogram({"ee", "mumu", "emu"}, {100, 110, 5});
    const auto second = labelled_histogram({"mumu", "emu", "ee"}, {111, 6, 101});
    REQUIRE(first->GetNbinsX() > 3);
    const Sample sample = root::from_spectra({first.get(), second.get()});
    CHECK(values_of(sample) == Numbers{100, 110, 5, 101, 111, 6});
    CHECK(sample.names() == Names{"ee", "mumu", "emu"});
    CHECK(values_of(root::from_spectra({first.get(), second.get()}, {"emu", "ee", "mumu"})) ==
          Numbers{5, 100, 110, 6, 101, 111});

    const Names other_names{"a", "b", "c"};
    CHECK(root::from_spectra({first.get(), first.get()}, other_names).names() == other_names);
    CHECK_REFUSED(root::from_spectra({first.get(), second.get()}, other_names), invalid_argument, "order");

    const auto lacking = labelled_histogram({"ee", "mumu"}, {1, 2});
    CHECK_REFUSED(root::from_spectra({first.get(), lacking.get()}), invalid_argument, "labelled \"emu\"");
    CHECK_REFUSED(root::from_spectra({lacking.get(), first.get()}), invalid_argument, "labelled \"emu\"");

    const auto titled = histogram_of("titled", {1, 2}), plain = histogram_of("plain", {3, 4});
    titled->GetXaxis()->SetBinLabel(1, "low");
    titled->GetXaxis()->SetBinLabel(2, "high");
    CHECK(values_of(root::from_spectra({titled.get(), plain.get()})) == Numbers{1, 2, 3, 4});
}

TEST_CASE("a spectrum's bins are named by their edges on request") {
    const TH1D even("even", "", 4, -0.3, 0.1);
    CHECK(root::from_spectra({&even, &even}, root::edge_names(even, "y")).names() ==
          Names{"-0.3 <= y < -0.2", "-0.2 <= y < -0.1", "-0.1 <= y < 0", "0 <= y < 0.1"});
    const double edges[] = {1, 1 + 0x1p-45, 1234567};
    CHECK(root::edge_names(TH1D("uneven", "", 2, edges), "m").back() == "1.0000000000000284 <= m < 1234567");
    CHECK_REFUSED(root::edge_names(*labelled_histogram({"ee"}, {1}), "x"), invalid_argument, "labelled bins");
}

TEST_CASE("members filled by label come in the order of their numbers, without the axis's spare bins") {
    Names labels;
    Numbers contents;
    for (int member = 0; member <= 100; ++member) {
        labels.push_back("pdf" + std::to_string(member));
        contents.push_back(100 + member / 100.0);
    }
    const auto forwards = labelled_histogram(labels, contents);
    const auto backwards = labelled_histogram(Names(labels.rbegin(), labels.rend()),
                                              Numbers(contents.rbegin(), contents.rend()));
    REQUIRE(forwards->GetNbinsX() == 128);
    const auto members = root::from_histograms({backwards.get(), forwards.get()}, {"W", "Z"}).values();
    CHECK((members.column(0) == contents && members.column(1) == contents));

    const auto named = labelled_histogram({"central", "up", "down"}, {2, 3, 0});
    const auto shuffled = labelled_histogram({"up", "central", "down"}, {3, 2, 0});
    CHECK(values_of(root::from_histograms({named.get()}, {"W"})) == Numbers{2, 3, 0});
    CHECK_REFUSED(root::from_histograms({named.get(), shuffled.get()}), invalid_argument, "another order");

    contents.resize(128);
    CHECK_REFUSED(root::from_histograms({histogram_of("W", contents).get()}), invalid_data, "first 101");
    const Numbers around_0{1, -2, 3, 1, -1, 2, 0};
    CHECK(values_of(root::from_histograms({histogram_of("A", around_0).get()})) == around_0);
}

TEST_CASE("branches and columns of every type, whose names are not expressions") {
    MixedTree mixed;
    CHECK(values_of(root::from_tree(mixed.tree, mixed.names)) == mixed.expected);
    for (const char* name : {"a*b", "array", "array[0]", "text", "list", "muon"}) {
        CHECK_REFUSED(root::from_tree(mixed.tree, {name}), invalid_argument, name);
    }

    ROOT::RDataFrame frame(mixed.tree);
    const Sample sample = root::from_frame(frame, mixed.names);
    CHECK(values_of(sample) == mixed.expected);
    CHECK(sample.names() == mixed.names);
    CHECK(frame.GetNRuns() == 1);
    for (const char* name : {"a*b", "array", "list"}) {
        CHECK_REFUSED(root::from_frame(frame, {name}), invalid_argument, name);
    }
}

TEST_CASE("a tree keeps its addresses, its status and the user's variables") {
    TNtuple tuple("tuple", "", "x:y:z");
    tuple.SetDirectory(nullptr);
    tuple.Fill(1, 10, 5);
    tuple.Fill(2, 30, 6);
    float x = 0, y = -1;
    tuple.ResetBranchAddresses();
    tuple.SetBranchAddress("x", &x);
    tuple.SetBranchAddress("y", &y);
    tuple.SetBranchStatus("y", false);
    tuple.GetEntry(0);

    CHECK(values_of(root::from_tree(tuple, {"x", "y", "z"})) == Numbers{1, 10, 5, 2, 30, 6});
    CHECK_THROWS_AS(root::from_tree(tuple, {"x", "y", "missing"}), ellfit::Error);
    CHECK((x == 1 && y == -1 && tuple.GetLeaf("z")->GetValue() == 5 && tuple.GetReadEntry() == 0));
    CHECK(tuple.GetBranch("y")->GetAddress() == reinterpret_cast<char*>(&y));
    CHECK((tuple.GetBranchStatus("x") && !tuple.GetBranchStatus("y")));
    tuple.GetEntry(1);
    CHECK((x == 2 && y == -1));
}

TEST_CASE("a tree can be filled further, and its entry list is not ignored") {
    TNtuple tuple("tuple", "", "x:y");
    tuple.Fill(1, 10);
    CHECK(values_of(root::from_tree(tuple, {"y"})) == Numbers{10});
    tuple.Fill(2, 30);
    CHECK(values_of(root::from_tree(tuple, {"x", "y"})) == Numbers{1, 10, 2, 30});

    TEntryList second;
    second.Enter(1);
    tuple.SetEntryList(&second);
    CHECK_REFUSED(root::from_tree(tuple, {"x"}), invalid_argument, "entry list");
    tuple.SetEntryList(nullptr);
}

TEST_CASE("a chain is read whole and left where it is, and a file that is missing is an error") {
    write_tree("first.root", {1, 2});
    write_tree("empty.root", {});
    write_tree("last.root", {3});
    TChain chain("t");
    for (const char* path : {"first.root", "empty.root", "last.root", "empty.root"}) chain.Add(path);
    CHECK(values_of(root::from_tree(chain, {"x"})) == Numbers{1, 2, 3});
    double x = 0;
    chain.SetBranchAddress("x", &x);
    chain.GetEntry(1);
    CHECK(values_of(root::from_tree(chain, {"x"})) == Numbers{1, 2, 3});
    CHECK((x == 2 && chain.GetReadEntry() == 1));
    chain.GetEntry(2);
    CHECK(x == 3);

    for (const Names& paths : {Names{"missing.root", "last.root"}, Names{"first.root", "missing.root"},
                               Names{"first.root", "missing.root", "last.root"}}) {
        TChain broken("t");
        for (const std::string& path : paths) broken.Add(path.c_str());
        CHECK_REFUSED(root::from_tree(broken, {"x"}), io, "missing.root");
    }
}

TEST_CASE("a frame's filters apply, and threads may not shuffle its rows unasked") {
    const auto odd_squares = [] {
        return ROOT::RDataFrame(6)
            .Define("ellfit_column_1", "rdfentry_ * rdfentry_")
            .Filter("rdfentry_ % 2 == 1");
    };
    CHECK(values_of(root::from_frame(odd_squares(), {"ellfit_column_1"})) == Numbers{1, 9, 25});

    ROOT::EnableImplicitMT(2);
    if (ROOT::GetThreadPoolSize() > 1) {
        CHECK_REFUSED(root::from_frame(odd_squares(), {"ellfit_column_1"}), invalid_options, "RowOrder::any");
    }
    Numbers shuffled = values_of(root::from_frame(odd_squares(), {"ellfit_column_1"}, root::RowOrder::any));
    ROOT::DisableImplicitMT();
    std::sort(shuffled.begin(), shuffled.end());
    CHECK(shuffled == Numbers{1, 9, 25});
}
