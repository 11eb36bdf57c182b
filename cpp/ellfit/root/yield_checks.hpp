// From the sums of an event loop to a sample, if they agree with what the user said about the weights.
#pragma once

#include <TString.h>
#include <ellfit/core/sample.hpp>
#include <ellfit/root/pdf_weights.hpp>

#include <cmath>

namespace ellfit::detail {

/// Judges a table of sums over events, from a local loop or a distributed one.
///
/// The table has a row for each cut and one for all events, and then the same rows for the events of negative
/// nominal weight alone. A row holds the sum of the nominal weights, the number of events whose entry 0
/// differs from the nominal weight, and the sum of each member's weights.
class YieldChecks {
public:
    static constexpr std::size_t nominal_at = 0, n_varied_at = 1, members_at = 2;

    /// Entry 0 counts as the nominal weight within this fraction. LHE files round weights to five digits.
    static constexpr double rounding = 2e-4;

    YieldChecks(root::PdfWeights weights, std::vector<std::string> names)
        : weights_(std::move(weights)), names_(std::move(names)) {
        if (names_.empty()) throw Error(Status::invalid_argument, "there are no cuts; give at least one");
        if (weights_.form == root::WeightForm::divided_by_entry_0 && !has_member_0()) {
            refuse(Status::invalid_options, "divided_by_entry_0() needs member 0, which is stated as absent");
        }
    }

    std::size_t n_rows() const { return 2 * (names_.size() + 1); }

    /// Two events, or one given twice, have these numbers of weights.
    void check_counts(std::size_t one, std::size_t other) const {
        if (one == 0 || other == 0) refuse(Status::invalid_data, "an event has no weights");
        if (one != other) {
            refuse(Status::invalid_data, "one event has " + std::to_string(one) + " weights and another " +
                                             std::to_string(other) +
                                             "; treat samples with different PDF sets apart");
        }
        if (weights_.n_weights != 0 && one != weights_.n_weights) {
            refuse(Status::invalid_data, "the events have " + std::to_string(one) +
                                             " weights, but the stated set has " +
                                             std::to_string(weights_.n_weights) + "; check its LHAPDF ID");
        }
        as_members(Matrix(std::vector<double>(names_.size() * one), one));
    }

    Sample sample(const Matrix& sums) const {
        std::vector<std::vector<double>> yields;
        for (std::size_t cut = 0; cut < names_.size(); ++cut) {
            const std::vector<double> row = sums.row(cut);
            if (weights_.form == root::WeightForm::divided_by_entry_0 && !std::isfinite(row[members_at])) {
                refuse(Status::invalid_data, "cut " + quoted(names_[cut]) +
                                                 " has an event whose entry 0 is 0, or whose weight is not "
                                                 "finite; Filter such events out");
            }
            yields.emplace_back(row.begin() + members_at, row.end());
        }
        Sample members = as_members(yields);
        check_member_0(sums);
        if (!weights_.any_center) check_centers(sums, members);
        return members;
    }

private:
    // A center may differ from the nominal yield by these factors. Another PDF set moves a whole sample by a
    // few percent, and the tail of a distribution by more. A mistake in the weights is a factor 2 or worse.
    static constexpr double sample_factor = 1.25, cut_factor = 1.75;

    bool has_member_0() const { return weights_.central_member == CentralMember::stored; }
    std::size_t all_events() const { return names_.size(); }
    std::size_t negative(std::size_t row) const { return row + n_rows() / 2; }

    void check_member_0(const Matrix& sums) const {
        const bool has_weight = sums(all_events(), nominal_at) > 2 * sums(negative(all_events()), nominal_at);
        if (!has_member_0() && has_weight && sums(all_events(), n_varied_at) == 0) {
            const bool is_ratio = weights_.form == root::WeightForm::ratio;
            refuse(Status::invalid_data,
                   std::string("entry 0 is always ") + (is_ratio ? "1" : "the nominal weight") +
                       ", so member 0 is not absent; state CentralMember::stored, and check the error type: "
                       "most NanoAOD files with member 0 hold symmetric Hessian members, not replicas");
        }
    }

    /// Compares sums of absolute values, in which weights of both signs cannot cancel.
    void check_centers(const Matrix& sums, const Sample& members) const {
        const bool is_hessian = TString(weights_.error_type).Contains("hessian", TString::kIgnoreCase);
        const auto central_members = is_hessian ? std::vector<std::size_t>{0} : members.point_rows();
        const auto center = [&](std::size_t row) {
            double total = 0;
            for (const std::size_t member : central_members) total += sums(row, members_at + member);
            return total / static_cast<double>(central_members.size());
        };
        const auto ratio = [&](std::size_t row) {
            const double nominal = sums(row, nominal_at) - 2 * sums(negative(row), nominal_at);
            const double central = center(row) - 2 * center(negative(row));
            return nominal == 0 && central == 0 ? 1 : central / nominal;
        };
        const auto is_within = [](double value, double most) { return 1 / most <= value && value <= most; };

        const double factor = is_within(ratio(all_events()), sample_factor) ? cut_factor : sample_factor;
        for (std::size_t cut = 0; cut < names_.size(); ++cut) {
            const std::string place = "in cut " + quoted(names_[cut]);
            if (!is_within(ratio(cut), factor)) {
                const std::string times = TString::Format("%.3g", ratio(cut)).Data();
                refuse_center(place + " the central weights are " + times + " times the nominal ones");
            }
            // Where the nominal weights are +1 and -1, only this tells absolute weights from ratios.
            if (center(negative(cut)) > 0 && center(negative(all_events())) > 0) {
                refuse_center(place + " the events of negative nominal weight have a positive central yield");
            }
        }
    }

    [[noreturn]] void refuse_center(const std::string& finding) const {
        std::string advice = weights_.form == root::WeightForm::absolute
                                 ? "if the array holds ratios to the nominal weight, leave out absolute()"
                                 : "if the array holds whole event weights, use PdfWeights::absolute()";
        advice += has_member_0() ? "; if entry 0 should give the nominal yield, use divided_by_entry_0()"
                                 : "; if it lacks a known factor, Define a column that has it";
        advice += "; only if the PDF set does move the yield that far, use with_any_center()";
        refuse(Status::invalid_data, finding + "; " + advice);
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

    [[noreturn]] void refuse(Status status, const std::string& why) const {
        throw Error(status, place() + why);
    }

    root::PdfWeights weights_;
    std::vector<std::string> names_;
};

}  // namespace ellfit::detail
