// What the PDF weights of an event are.
#pragma once

#include <ellfit/core/error.hpp>

#include <utility>

namespace ellfit::root {

/// How an event's weight for a member follows from its nominal weight and its array.
enum class WeightForm {
    ratio,               ///< nominal * array[member]
    absolute,            ///< array[member]
    divided_by_entry_0,  ///< nominal * array[member] / array[0]
};

/// The column with each event's array of PDF weights, and what its elements are. A file does not say, and a
/// wrong guess gives a plausible wrong answer, so neither the type nor member 0 has a default.
struct PdfWeights {
    /// The arguments after the column's name are those of Sample::set_members. The elements are ratios to
    /// the nominal weight.
    PdfWeights(std::string name, std::string type, CentralMember central, double level = 0)
        : column(std::move(name)),
          error_type(std::move(type)),
          central_member(central),
          confidence_level(level) {}

    /// A copy whose elements are whole event weights. The nominal weight then serves only to check them.
    [[nodiscard]] PdfWeights absolute() const { return with(&PdfWeights::form, WeightForm::absolute); }

    /// A copy whose elements become ratios when divided by entry 0, which must be member 0.
    [[nodiscard]] PdfWeights divided_by_entry_0() const {
        return with(&PdfWeights::form, WeightForm::divided_by_entry_0);
    }

    /// A copy whose central yields may be far from the nominal ones, as after reweighting to another set.
    [[nodiscard]] PdfWeights with_any_center() const { return with(&PdfWeights::any_center, true); }

    std::string column;
    std::string error_type;
    CentralMember central_member;
    double confidence_level;
    WeightForm form = WeightForm::ratio;
    bool any_center = false;
    std::size_t n_weights = 0;  ///< how many each event must have, or 0 if that is not known

private:
    template <class Field>
    PdfWeights with(Field PdfWeights::*field, Field value) const {
        PdfWeights copy = *this;
        copy.*field = value;
        return copy;
    }
};

}  // namespace ellfit::root
