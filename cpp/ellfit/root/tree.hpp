// Samples from the branches of a TTree, a TNtuple or a TChain.
#pragma once

#include <TBranch.h>
#include <TChain.h>
#include <TFile.h>
#include <TLeaf.h>
#include <TLeafC.h>
#include <TTree.h>
#include <ellfit/core/sample.hpp>

#include <memory>

namespace ellfit::detail {

/// Reads a branch into its leaves' own buffers, and then gives it back its address and its status.
/// The user's address may hold values that they still need, or point to a variable that is gone.
class BorrowedBranch {
public:
    explicit BorrowedBranch(TBranch& branch)
        : branch_(branch),
          address_(branch.GetAddress()),
          entry_(branch.GetReadEntry()),
          disabled_(branch.TestBit(kDoNotProcess)) {
        branch_.ResetBit(kDoNotProcess);
        if (address_) branch_.SetAddress(nullptr);
    }

    BorrowedBranch(const BorrowedBranch&) = delete;
    BorrowedBranch& operator=(const BorrowedBranch&) = delete;

    ~BorrowedBranch() {
        if (address_) {
            branch_.SetAddress(address_);
        } else if (entry_ >= 0) {
            branch_.GetEntry(entry_);  // the user may be reading those very buffers
        }
        branch_.SetBit(kDoNotProcess, disabled_);
    }

private:
    TBranch& branch_;
    char* address_;
    Long64_t entry_;
    bool disabled_;
};

/// Compares whole names, where ROOT's own look-ups would split them at '/', '.' or '['.
inline TLeaf& scalar_leaf(TTree& tree, const std::string& name) {
    const std::string place = "tree " + quoted(tree.GetName()) + ", branch " + quoted(name) + ": ";
    for (TLeaf* leaf : TRangeDynCast<TLeaf>(tree.GetListOfLeaves())) {
        const TBranch& branch = *leaf->GetBranch();
        const std::string branch_name = branch.GetName();
        const bool whole_branch = branch.GetNleaves() == 1 && name == branch_name;
        if (!whole_branch && name != branch_name + '.' + leaf->GetName()) continue;
        if (branch.IsA() != TBranch::Class()) {
            throw Error(Status::invalid_argument,
                        place + "it is an object or part of one; read it with from_frame");
        }
        // The other leaves of a list are read along with this one, and an array among them needs its counter.
        for (TLeaf* sibling : TRangeDynCast<TLeaf>(leaf->GetBranch()->GetListOfLeaves())) {
            if (sibling->GetLeafCount() || leaf->GetLenStatic() != 1 || leaf->IsA() == TLeafC::Class()) {
                throw Error(Status::invalid_argument, place + "it holds an array or text, not one number");
            }
        }
        return *leaf;
    }
    throw Error(Status::invalid_argument,
                place + "there is no such branch; for a friend's branch or an expression, use from_frame");
}

/// Appends every entry of one tree, which is no chain, to the columns.
inline void append_entries(TTree& tree, const std::vector<std::string>& branches,
                           std::vector<std::vector<double>>& columns) {
    for (std::size_t column = 0; column < branches.size(); ++column) {
        TLeaf& leaf = scalar_leaf(tree, branches[column]);
        TBranch& branch = *leaf.GetBranch();
        const BorrowedBranch borrowed(branch);
        for (Long64_t entry = 0; entry < tree.GetEntries(); ++entry) {
            if (branch.GetEntry(entry) <= 0) {
                throw Error(Status::io, "tree " + quoted(tree.GetName()) + ", branch " +
                                            quoted(branches[column]) + ": entry " + std::to_string(entry) +
                                            " (counting from 0) cannot be read");
            }
            columns[column].push_back(leaf.GetValue());
        }
    }
}

/// Opens the chain's files anew. That leaves the chain where it is, and shows a file that cannot be read,
/// which the chain itself would count as empty.
inline void append_entries(TChain& chain, const std::vector<std::string>& branches,
                           std::vector<std::vector<double>>& columns) {
    const TDirectory::TContext keep_current_directory;
    for (const TObject* element : *chain.GetListOfFiles()) {
        const char* tree_name = element->GetName();
        const char* path = element->GetTitle();
        const std::unique_ptr<TFile> file(TFile::Open(path));
        TTree* tree = file && !file->IsZombie() ? file->Get<TTree>(tree_name) : nullptr;
        if (tree == nullptr) {
            throw Error(Status::io, "the chain has no tree " + quoted(tree_name) + " in " + quoted(path));
        }
        append_entries(*tree, branches, columns);
    }
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// A row for each entry, and a column for each of these branches, which hold one number of any type. A leaf
/// of a list is "branch.leaf". Names are not expressions. The tree's addresses and status stay as they are.
inline Sample from_tree(TTree& tree, const std::vector<std::string>& branches) {
    if (tree.GetEntryList() || tree.GetEventList()) {
        throw Error(Status::invalid_argument, "tree " + detail::quoted(tree.GetName()) +
                                                  " has an entry list; apply it with CopyTree first");
    }
    std::vector<std::vector<double>> columns(branches.size());
    if (auto* chain = dynamic_cast<TChain*>(&tree)) {
        detail::append_entries(*chain, branches, columns);
    } else {
        detail::append_entries(tree, branches, columns);
    }
    return Sample::from_columns(columns, branches);
}

}  // namespace ellfit::root
