// What a user may choose about a figure's texts and axes.
#pragma once

#include <ellfit/detail/call.hpp>
#include <ellfit/root/number_text.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace ellfit::detail {

struct FigureChoices {
    bool latex = false;
    std::string title;
    std::map<std::string, std::string> axis_titles;
    std::map<std::string, std::pair<double, double>> ranges;
    double factor = 1;
    std::string variations_name = "variations";

    /// A scaled axis must not pass for the observable itself.
    std::string axis_title(const std::string& observable) const {
        if (const auto given = axis_titles.find(observable); given != axis_titles.end()) return given->second;
        return factor == 1 ? observable : observable + (latex ? " #times " : " * ") + number_text(factor, 12);
    }

    /// A misspelt observable would otherwise lose its title or its range without a word.
    void check_against(const std::vector<std::string>& observables) const {
        const auto check = [&](const std::string& name, const std::string& what) {
            if (std::find(observables.begin(), observables.end(), name) != observables.end()) return;
            throw Error(Status::invalid_options, "there is " + what + " for " + quoted(name) +
                                                     ", but the figure has no such observable");
        };
        for (const auto& entry : axis_titles) check(entry.first, "an axis title");
        for (const auto& entry : ranges) check(entry.first, "a range");
    }
};

}  // namespace ellfit::detail

namespace ellfit::root {

/// Each setter returns a changed copy, as in FigureOptions{}.latex().axis_title("Z", "#sigma_{Z} [pb]").
class FigureOptions {
public:
    /// TLatex reads all names, labels and titles. Otherwise they are painted as they are.
    [[nodiscard]] FigureOptions latex(bool is_latex = true) const {
        return changed([&](auto& choices) { choices.latex = is_latex; });
    }

    [[nodiscard]] FigureOptions title(const std::string& text) const {
        return changed([&](auto& choices) { choices.title = text; });
    }

    /// In place of the observable's name.
    [[nodiscard]] FigureOptions axis_title(const std::string& observable, const std::string& text) const {
        return changed([&](auto& choices) { choices.axis_titles[observable] = text; });
    }

    /// Fixes the observable's axis, in the units that are drawn.
    [[nodiscard]] FigureOptions range(const std::string& observable, double low, double high) const {
        if (!(low < high && std::isfinite(high - low))) {
            throw Error(Status::invalid_options, "the range of " + detail::quoted(observable) +
                                                     " must go from a finite number to a larger one");
        }
        return changed([&](auto& choices) { choices.ranges[observable] = {low, high}; });
    }

    /// Multiplies all that is drawn, as 1e-3 does for picobarns to nanobarns.
    [[nodiscard]] FigureOptions factor(double factor) const {
        if (!(factor > 0 && std::isfinite(factor))) {
            throw Error(Status::invalid_options, "a figure's factor must be a positive number");
        }
        return changed([&](auto& choices) { choices.factor = factor; });
    }

    /// What the legend calls the variations of a set, such as "#alpha_{s}".
    [[nodiscard]] FigureOptions variations_name(const std::string& text) const {
        return changed([&](auto& choices) { choices.variations_name = text; });
    }

    const detail::FigureChoices& choices() const { return choices_; }

private:
    template <class Change>
    FigureOptions changed(Change change) const {
        FigureOptions copy = *this;
        change(copy.choices_);
        return copy;
    }

    detail::FigureChoices choices_;
};

}  // namespace ellfit::root
