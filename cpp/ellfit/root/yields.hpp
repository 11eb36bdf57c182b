// From events with PDF weights to the sample of yields for each member.
#pragma once

#include <ellfit/root/bins.hpp>
#include <ellfit/root/scratch_frame.hpp>
#include <ellfit/root/yield_checks.hpp>

#include <atomic>
#include <tuple>

namespace ellfit::root {

/// An observable: the yield of the events for which `expression`, which is C++ as for Filter, is true.
/// With `edges` it is a spectrum instead: the expression is a number, and each bin of it is an observable.
struct Cut {
    std::string name;
    std::string expression;
    std::vector<double> edges = {};  ///< rising; a bin includes its lower one

    /// A structured binding takes the name and the expression: `auto [name, expression] = cut`.
    template <std::size_t index>
    std::string& get() & {
        return index == 0 ? name : expression;
    }
    template <std::size_t index>
    std::string&& get() && {
        return std::move(get<index>());
    }
    template <std::size_t index>
    const std::string& get() const& {
        return index == 0 ? name : expression;
    }
};

}  // namespace ellfit::root

template <>
struct std::tuple_size<ellfit::root::Cut> : std::integral_constant<std::size_t, 2> {};

template <std::size_t index>
struct std::tuple_element<index, ellfit::root::Cut> {
    using type = std::string;
};

namespace ellfit::detail {

/// The observables' names: one for a plain cut, and one for each bin of a spectrum.
inline std::vector<std::string> yield_names(const std::vector<root::Cut>& cuts) {
    std::vector<std::string> names;
    for (const root::Cut& cut : cuts) {
        const auto own = cut.edges.empty() ? std::vector{cut.name} : bin_names(cut.name, cut.edges);
        names.insert(names.end(), own.begin(), own.end());
    }
    return names;
}

[[noreturn]] inline void refuse_nan(const root::Cut& cut) {
    throw Error(
        Status::invalid_data,
        "spectrum " + quoted(cut.name) + " is NaN for an event, which so has no bin; Filter such events out");
}

/// Fills the table that YieldChecks describes. Each of the event loop's slots has its own.
class YieldSums {
public:
    YieldSums(const YieldChecks& checks, const std::vector<root::Cut>& cuts, root::WeightForm form,
              unsigned n_slots)
        : checks_(checks), cuts_(cuts), form_(form), sums_(n_slots) {}

    /// `outcomes` has the value of each cut's expression.
    void add(unsigned slot, const ROOT::RVecD& pdf, double nominal, const ROOT::RVecD& outcomes) {
        std::vector<double>& sums = sums_[slot];
        const std::size_t width = YieldChecks::members_at + pdf.size();
        if (sums.empty() || pdf.size() != n_members_) {
            agree_on(pdf.size());
            sums.resize(checks_.n_rows() * width);
        }
        const double factor = factor_of(pdf, nominal);
        const double shift = factor * pdf[0] - nominal;
        const bool is_varied = std::abs(shift) > YieldChecks::rounding * std::abs(nominal);
        const auto add_to = [&](std::size_t row) {
            double* cells = sums.data() + row * width;
            cells[YieldChecks::nominal_at] += nominal;
            cells[YieldChecks::n_varied_at] += is_varied;
            double* yields = cells + YieldChecks::members_at;
            for (std::size_t at = 0; at < pdf.size(); ++at) yields[at] += factor * pdf[at];
        };
        const auto count_in = [&](std::size_t row) {
            add_to(row);
            if (nominal < 0) add_to(checks_.n_rows() / 2 + row);
        };
        std::size_t first_row = 0;
        for (std::size_t at = 0; at < cuts_.size(); ++at) {
            if (const auto bin = bin_of(cuts_[at], outcomes[at])) count_in(first_row + *bin);
            first_row += cuts_[at].edges.empty() ? 1 : cuts_[at].edges.size() - 1;
        }
        count_in(first_row);  // the row of all events
    }

    Matrix total() const {
        if (n_members_ == unknown) throw Error(Status::too_few_points, "the data frame has no events");
        const std::size_t width = YieldChecks::members_at + n_members_;
        std::vector<double> cells(checks_.n_rows() * width);
        for (const auto& sums : sums_) {
            for (std::size_t at = 0; at < sums.size(); ++at) cells[at] += sums[at];
        }
        return Matrix(cells, width);
    }

private:
    static constexpr std::size_t unknown = static_cast<std::size_t>(-1);

    /// A plain cut has one bin, for the events that pass.
    static std::optional<std::size_t> bin_of(const root::Cut& cut, double outcome) {
        const std::vector<double>& edges = cut.edges;
        if (edges.empty()) return outcome != 0 ? std::optional<std::size_t>(0) : std::nullopt;
        if (std::isnan(outcome)) refuse_nan(cut);
        if (outcome < edges.front() || outcome >= edges.back()) return std::nullopt;
        return static_cast<std::size_t>(std::upper_bound(edges.begin(), edges.end(), outcome) -
                                        edges.begin() - 1);
    }

    /// What turns the array into the members' weights.
    double factor_of(const ROOT::RVecD& pdf, double nominal) const {
        if (form_ == root::WeightForm::absolute) return 1;
        return form_ == root::WeightForm::ratio || nominal == 0 ? nominal : nominal / pdf[0];
    }

    /// The first event sets the count for all slots. Whatever is wrong with it, the names or the member type
    /// ends the loop there, and not hours later.
    void agree_on(std::size_t count) {
        std::size_t first = unknown;
        checks_.check_counts(n_members_.compare_exchange_strong(first, count) ? count : first, count);
    }

    const YieldChecks& checks_;
    const std::vector<root::Cut>& cuts_;
    root::WeightForm form_;
    std::vector<std::vector<double>> sums_;
    std::atomic<std::size_t> n_members_{unknown};
};

}  // namespace ellfit::detail

namespace ellfit::root {

/// A row for each member and a column for each cut or bin: the sum of the member's weight over its events.
/// It runs one event loop, on many threads if ROOT does. It is an error if the central yields are far from
/// the sums of the column `nominal_weight`, or if member 0 is stated as absent and is there.
template <class Node = ROOT::RDF::RNode>
Sample yields(ROOT::RDF::RNode events, const std::string& nominal_weight, const PdfWeights& pdf_weights,
              const std::vector<Cut>& cuts) {
    const detail::YieldChecks checks(pdf_weights, detail::yield_names(cuts));

    detail::ScratchFrame<Node> scratch(std::move(events));
    const std::string pdf = scratch.numbers(pdf_weights.column);
    const std::string nominal = scratch.number(nominal_weight);
    std::string outcomes;
    for (const Cut& cut : cuts) {
        const std::string noun = "cut " + detail::quoted(cut.name);
        std::string outcome;
        try {
            outcome = scratch.define(cut.expression);
        } catch (const std::runtime_error& error) {
            throw Error(Status::invalid_argument, noun + ": ROOT cannot compile " +
                                                      detail::quoted(cut.expression) + ": " + error.what());
        }
        outcomes += scratch.number(outcome, noun) + ", ";
    }
    outcomes = scratch.define("ROOT::RVecD{" + outcomes + "}");

    detail::YieldSums sums(checks, cuts, pdf_weights.form, scratch.node().GetNSlots());
    scratch.node().ForeachSlot(
        [&sums](unsigned slot, const ROOT::RVecD& members, double weight, const ROOT::RVecD& values) {
            sums.add(slot, members, weight, values);
        },
        {pdf, nominal, outcomes});
    return checks.sample(sums.total());
}

}  // namespace ellfit::root
