// From events with PDF weights to the sample of yields for each member.
#pragma once

#include <ellfit/core/sample.hpp>
#include <ellfit/root/scratch_frame.hpp>

#include <atomic>

namespace ellfit::root {

/// The column with each event's array of PDF weights, and what its elements are. A file does not say, and a
/// wrong guess gives a plausible wrong answer, so neither the type nor member 0 has a default.
struct PdfWeights {
    /// The arguments after the column's name are those of Sample::set_members.
    PdfWeights(std::string name, std::string type, CentralMember central, double level = 0)
        : column(std::move(name)),
          error_type(std::move(type)),
          central_member(central),
          confidence_level(level) {}

    std::string column;
    std::string error_type;
    CentralMember central_member;
    double confidence_level;
};

/// An observable: the yield of the events for which `expression`, which is C++ as for Filter, is true.
struct Cut {
    std::string name;
    std::string expression;
};

}  // namespace ellfit::root

namespace ellfit::detail {

/// Sums weights by cut and member. Each of the event loop's slots has its own sums.
class YieldSums {
public:
    YieldSums(const root::PdfWeights& weights, const std::vector<std::string>& names, unsigned n_slots)
        : weights_(weights), names_(names), sums_(n_slots) {}

    void add(unsigned slot, const ROOT::RVecD& pdf, double nominal, const ROOT::RVecD& passes) {
        std::vector<double>& sums = sums_[slot];
        if (sums.empty() || pdf.size() != n_members_) sums.resize(names_.size() * agree_on(pdf.size()));
        for (std::size_t cut = 0; cut < passes.size(); ++cut) {
            if (passes[cut] == 0) continue;
            double* yields = sums.data() + cut * pdf.size();
            for (std::size_t member = 0; member < pdf.size(); ++member) {
                yields[member] += nominal * pdf[member];
            }
        }
    }

    Sample sample() const {
        if (n_members_ == unknown) throw Error(Status::too_few_points, "the data frame has no events");
        std::vector<double> total(names_.size() * n_members_);
        for (const auto& sums : sums_) {
            for (std::size_t at = 0; at < sums.size(); ++at) total[at] += sums[at];
        }
        return as_members(Matrix(total, n_members_));
    }

private:
    static constexpr std::size_t unknown = static_cast<std::size_t>(-1);

    /// The first event sets the count for all slots. Whatever is wrong with it, the names or the member type
    /// ends the loop there, and not hours later.
    std::size_t agree_on(std::size_t count) {
        if (count == 0) throw Error(Status::invalid_data, place() + "an event has no weights");
        std::size_t first = unknown;
        if (n_members_.compare_exchange_strong(first, count)) {
            as_members(Matrix(std::vector<double>(names_.size() * count), count));
        } else if (first != count) {
            throw Error(Status::invalid_data, place() + "one event has " + std::to_string(first) +
                                                  " weights and another " + std::to_string(count) +
                                                  "; treat samples with different PDF sets apart");
        }
        return count;
    }

    Sample as_members(const Matrix& yields) const {
        try {
            Sample members = Sample::from_columns(yields, names_);
            members.set_members(weights_.error_type, weights_.central_member, weights_.confidence_level);
            members.point_rows();  // throws if the type cannot have this many members
            return members;
        } catch (const Error& error) {
            throw Error(error.status(), "the yields of " + place() + error.what());
        }
    }

    std::string place() const { return "column " + quoted(weights_.column) + ": "; }

    const root::PdfWeights& weights_;
    const std::vector<std::string>& names_;
    std::vector<std::vector<double>> sums_;
    std::atomic<std::size_t> n_members_{unknown};
};

}  // namespace ellfit::detail

namespace ellfit::root {

/// A row for each member and a column for each cut: the sum, over the events that pass it, of the column
/// `nominal_weight` times the member's weight. It runs one event loop, on many threads if ROOT does.
template <class Node = ROOT::RDF::RNode>
Sample yields(ROOT::RDF::RNode events, const std::string& nominal_weight, const PdfWeights& pdf_weights,
              const std::vector<Cut>& cuts) {
    if (cuts.empty()) throw Error(Status::invalid_argument, "there are no cuts; give at least one");
    detail::ScratchFrame<Node> scratch(std::move(events));
    const std::string pdf = scratch.numbers(pdf_weights.column);
    const std::string nominal = scratch.number(nominal_weight);
    std::vector<std::string> names;
    std::string passes;
    for (const Cut& cut : cuts) {
        const std::string noun = "cut " + detail::quoted(cut.name);
        std::string outcome;
        try {
            outcome = scratch.define(cut.expression);
        } catch (const std::runtime_error& error) {
            throw Error(Status::invalid_argument, noun + ": ROOT cannot compile " +
                                                      detail::quoted(cut.expression) + ": " + error.what());
        }
        names.push_back(cut.name);
        passes += scratch.number(outcome, noun) + ", ";
    }
    passes = scratch.define("ROOT::RVecD{" + passes + "}");

    detail::YieldSums sums(pdf_weights, names, scratch.node().GetNSlots());
    scratch.node().ForeachSlot(
        [&sums](unsigned slot, const ROOT::RVecD& members, double weight, const ROOT::RVecD& passed) {
            sums.add(slot, members, weight, passed);
        },
        {pdf, nominal, passes});
    return sums.sample();
}

}  // namespace ellfit::root
