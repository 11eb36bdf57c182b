// The PDF weights of CMS's NanoAOD files.
#pragma once

#include <ROOT/RDataFrame.hxx>
#include <TBranch.h>
#include <TFile.h>
#include <TTree.h>
#include <ellfit/detail/call.hpp>
#include <ellfit/root/pdf_weights.hpp>

#include <cstdio>
#include <iostream>
#include <memory>

namespace ellfit::detail {

inline constexpr char nanoaod_tree[] = "Events", nanoaod_column[] = "LHEPdfWeight";

struct NanoAodSet {
    int lhapdf_id;  ///< of member 0
    std::size_t n_members;
    const char* error_type;
};

/// The sets that NanoAOD chooses from. All Hessian ones are at one sigma.
inline constexpr NanoAodSet nanoaod_sets[] = {
    {306000, 103, "symmhessian+as"}, {325300, 103, "symmhessian+as"}, {304400, 101, "symmhessian"},
    {325500, 101, "symmhessian"},    {91400, 33, "symmhessian+as"},   {90400, 33, "symmhessian+as"},
    {90900, 31, "symmhessian"},      {316200, 101, "replicas"},       {320900, 101, "replicas"},
    {260000, 101, "replicas"},       {262000, 101, "replicas"},       {292000, 103, "replicas+as"},
    {292200, 103, "replicas+as"},
};

/// The ID of entry 0, from a title that ends in "for LHA IDs 306000 - 306102", or 0.
inline int titled_lhapdf_id(const std::string& path) {
    const TDirectory::TContext keep_current_directory;
    const std::unique_ptr<TFile> file(TFile::Open(c_string(path)));
    if (!file || file->IsZombie()) throw Error(Status::io, quoted(path) + " cannot be opened");
    TTree* tree = file->Get<TTree>(nanoaod_tree);  // null for an RNTuple
    const TBranch* branch = tree ? tree->GetBranch(nanoaod_column) : nullptr;
    const std::string title = branch ? branch->GetTitle() : "";
    const std::size_t at = title.find("LHA IDs");
    int first = 0;
    return at != std::string::npos && std::sscanf(&title[at], "LHA IDs %9d", &first) == 1 ? first : 0;
}

/// The ID that entry 0 usually has among this many weights, or 0. Sets of 101 are of either type.
inline int usual_lhapdf_id(std::size_t n_weights) {
    switch (n_weights) {
        case 103: return 306000;
        case 33: return 91400;
        case 31: return 90900;
        case 102: return 292201;
        case 100: return 260001;
        default: return 0;
    }
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// The column LHEPdfWeight, whose entry 0 has this LHAPDF ID: a set's own, or one more for replicas that are
/// stored without member 0.
inline PdfWeights nanoaod_weights(int lhapdf_id) {
    for (const auto& set : detail::nanoaod_sets) {
        const bool are_replicas = TString(set.error_type).BeginsWith("replicas");
        const bool lacks_member_0 = are_replicas && lhapdf_id == set.lhapdf_id + 1;
        if (lhapdf_id != set.lhapdf_id && !lacks_member_0) continue;
        PdfWeights weights(detail::nanoaod_column, set.error_type,
                           lacks_member_0 ? CentralMember::absent : CentralMember::stored);
        weights.n_weights = set.n_members - lacks_member_0;
        return weights;
    }
    throw Error(Status::invalid_argument, "the LHAPDF ID " + std::to_string(lhapdf_id) +
                                              " starts no set that NanoAOD is known to use; make a "
                                              "PdfWeights with the ErrorType of that set's .info file");
}

/// The same for the ID in the title of this file's branch. If there is none, it takes the usual set with that
/// many weights and says so, or refuses if there is no usual one.
template <class Frame = ROOT::RDataFrame>
PdfWeights nanoaod_file_weights(const std::string& path) {
    if (const int titled = detail::titled_lhapdf_id(path)) return nanoaod_weights(titled);
    const std::string count = std::string("double(") + detail::nanoaod_column + ".size())";
    Frame events(detail::nanoaod_tree, path);
    if (!events.HasColumn(detail::nanoaod_column)) {
        throw Error(Status::invalid_data, detail::quoted(path) + " has no column " + detail::nanoaod_column);
    }
    const double most = *events.Define("ellfit_count", count).template Max<double>("ellfit_count");
    const auto n_weights = static_cast<std::size_t>(std::max(most, 0.0));
    const std::string finding =
        detail::quoted(path) + " does not name the PDF set of its " + std::to_string(n_weights) + " weights";
    const int usual = detail::usual_lhapdf_id(n_weights);
    if (usual == 0) {
        throw Error(Status::invalid_data, finding + ", which may be replicas or Hessian members; look up the "
                                                    "sample's LHAPDF ID, and give it to nanoaod_weights");
    }
    const PdfWeights weights = nanoaod_weights(usual);
    std::cerr << "Info in <ellfit>: " << finding << "; taking them for " << weights.error_type
              << ", as in LHAPDF ID " << usual << ". If that is wrong, give their ID to nanoaod_weights\n";
    return weights;
}

}  // namespace ellfit::root
