// Samples from histograms. ROOT adds a labelled bin when its label is first filled, and doubles the axis when
// it is full. So labelled bins are matched by label, and the spare ones at the end are left out.
#pragma once

#include <TH1.h>
#include <ellfit/core/sample.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace ellfit::detail {

/// The bins of one histogram, without the underflow and the overflow.
struct Bins {
    std::string place;
    std::vector<double> edges, contents;
    std::vector<std::string> labels;  ///< none, unless each bin has its own
};

inline Bins read_bins(const TH1* histogram, std::size_t number) {
    Bins bins{"histogram " + std::to_string(number), {}, {}, {}};
    if (histogram == nullptr) throw Error(Status::null_pointer, "the pointer to " + bins.place + " is null");
    bins.place += ", " + quoted(histogram->GetName()) + ",";
    if (histogram->GetDimension() != 1) {
        throw Error(Status::invalid_argument, bins.place + " has more than one axis; project it first");
    }
    for (int bin = 1; bin <= histogram->GetNbinsX(); ++bin) {
        bins.contents.push_back(histogram->GetBinContent(bin));
        bins.labels.push_back(histogram->GetXaxis()->GetBinLabel(bin));
    }
    for (int bin = 1; bin <= histogram->GetNbinsX() + 1; ++bin) {
        bins.edges.push_back(histogram->GetBinLowEdge(bin));
    }
    std::size_t n_used = bins.contents.size();
    while (n_used > 0 && bins.labels[n_used - 1].empty() && bins.contents[n_used - 1] == 0) --n_used;
    bins.labels.resize(n_used);
    const std::set<std::string> distinct(bins.labels.begin(), bins.labels.end());
    if (n_used > 0 && distinct.size() == n_used && distinct.count("") == 0) {
        bins.contents.resize(n_used);
    } else {
        bins.labels.clear();
    }
    return bins;
}

inline std::vector<Bins> read_bins(const std::vector<const TH1*>& histograms) {
    std::vector<Bins> all;
    for (const TH1* histogram : histograms) all.push_back(read_bins(histogram, all.size() + 1));
    return all;
}

inline bool are_labelled(const std::vector<Bins>& all) {
    const auto has_labels = [](const Bins& bins) { return !bins.labels.empty(); };
    return !all.empty() && std::all_of(all.begin(), all.end(), has_labels);
}

/// A row for each histogram, with its bins as they come. Labels, where there are any, must agree.
inline Matrix by_position(const std::vector<Bins>& all, const std::string& way_out) {
    std::vector<std::vector<double>> rows;
    const Bins* labelled = nullptr;
    for (const Bins& bins : all) {
        if (!bins.labels.empty()) {
            if (labelled && bins.labels != labelled->labels) {
                throw Error(Status::invalid_argument,
                            bins.place + " has other labels than " + labelled->place +
                                " or has them in another order; " + way_out);
            }
            labelled = &bins;
        }
        const bool same_edges = bins.edges == all.front().edges || are_labelled(all);
        if (!same_edges || bins.contents.size() != all.front().contents.size()) {
            throw Error(Status::invalid_argument, bins.place + " has other bins than the first");
        }
        rows.push_back(bins.contents);
    }
    return rows;
}

/// A row for each histogram, with the bins of these labels, which are the first histogram's in some order.
inline Matrix by_label(const std::vector<Bins>& all, const std::vector<std::string>& labels) {
    std::vector<std::vector<double>> rows;
    for (const Bins& bins : all) {
        std::map<std::string, double> contents;
        for (std::size_t at = 0; at < bins.labels.size(); ++at) contents[bins.labels[at]] = bins.contents[at];
        const auto missing = [&](const Bins& lacking, const std::string& label) {
            return Error(Status::invalid_argument, lacking.place + " has no bin labelled " + quoted(label) +
                                                       "; if it is empty, fill it with a weight of 0");
        };
        auto& row = rows.emplace_back();
        for (const std::string& label : labels) {
            const auto bin = contents.extract(label);
            if (!bin) throw missing(bins, label);
            row.push_back(bin.mapped());
        }
        if (!contents.empty()) throw missing(all.front(), contents.begin()->first);
    }
    return rows;
}

/// Orders labels such as "pdf10", "pdf2" by their numbers. False, and no change, unless they are the same
/// text and a number each.
inline bool sort_by_number(std::vector<std::string>& labels) {
    std::set<std::string> stems;
    std::map<std::pair<std::size_t, std::string>, std::string> by_number;  // by length, then by digits
    for (const std::string& label : labels) {
        const std::size_t first_digit = label.find_last_not_of("0123456789") + 1;
        if (first_digit == label.size()) return false;
        stems.insert(label.substr(0, first_digit));
        std::string number = label.substr(first_digit);
        number.erase(0, number.find_first_not_of('0'));
        by_number[{number.size(), number}] = label;
    }
    if (stems.size() != 1 || by_number.size() != labels.size()) return false;
    labels.clear();
    for (const auto& entry : by_number) labels.push_back(entry.second);
    return true;
}

/// An axis with more bins than members ends in bins that no histogram has filled. Members could be 0 too, but
/// not where all the others are much nearer to each other than to 0.
inline void refuse_spare_bins(const Matrix& contents) {
    constexpr std::size_t fewest_to_judge = 5;
    const auto is_empty = [&](std::size_t bin) {
        return contents.column(bin) == std::vector<double>(contents.n_rows());
    };
    std::size_t n_filled = contents.n_columns();
    while (n_filled > 0 && is_empty(n_filled - 1)) --n_filled;
    if (n_filled == contents.n_columns() || n_filled < fewest_to_judge) return;
    for (std::size_t row = 0; row < contents.n_rows(); ++row) {
        std::vector<double> filled = contents.row(row);
        filled.resize(n_filled);
        const auto [low, high] = std::minmax_element(filled.begin(), filled.end());
        if (std::max(*low, -*high) > *high - *low) {
            throw Error(Status::invalid_data,
                        "only the first " + std::to_string(n_filled) + " of the histograms' " +
                            std::to_string(contents.n_columns()) +
                            " bins are filled; book one bin for each member, or use Sample::from_columns if "
                            "the last members are all 0");
        }
    }
}

}  // namespace ellfit::detail

namespace ellfit::root {

/// A histogram for each observable, with a bin for each member. Without names, the histograms' own are used.
/// Labels that number the members, as "pdf0", "pdf1" do, give their order. Others must come in one order.
inline Sample from_histograms(const std::vector<const TH1*>& histograms,
                              const std::vector<std::string>& names = {}) {
    const auto all = detail::read_bins(histograms);
    std::vector<std::string> own_names;
    for (const TH1* histogram : histograms) {
        own_names.push_back(histogram->GetName());
        if (histogram->GetBinContent(0) != 0 || histogram->GetBinContent(histogram->GetNbinsX() + 1) != 0) {
            throw Error(Status::invalid_data,
                        "histogram " + detail::quoted(own_names.back()) +
                            " has members in its underflow or overflow; give it a bin for every member");
        }
    }
    const bool labelled = detail::are_labelled(all);
    auto labels = labelled ? all.front().labels : std::vector<std::string>{};
    const Matrix contents = detail::sort_by_number(labels)
                                ? detail::by_label(all, labels)
                                : detail::by_position(all, "label the members alike, with their numbers");
    if (!labelled) detail::refuse_spare_bins(contents);
    return Sample::from_columns(contents, names.empty() ? own_names : names);
}

/// A histogram for each member, with a bin for each observable. The underflow and the overflow are not used.
/// Labelled bins are matched and named by their labels; `names` may list those in another order.
inline Sample from_spectra(const std::vector<const TH1*>& spectra,
                           const std::vector<std::string>& names = {}) {
    const auto all = detail::read_bins(spectra);
    if (detail::are_labelled(all)) {
        const auto& own = all.front().labels;
        const auto& labels = names.empty() ? own : names;
        if (std::is_permutation(labels.begin(), labels.end(), own.begin(), own.end())) {
            return Sample::from_rows(detail::by_label(all, labels), labels);
        }
    }
    return Sample::from_rows(detail::by_position(all, "label all bins, and give no other names"), names);
}

}  // namespace ellfit::root
