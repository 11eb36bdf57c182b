// Samples from the columns of an RDataFrame.
#pragma once

#include <ROOT/RDataFrame.hxx>
#include <TClass.h>
#include <ellfit/core/sample.hpp>

namespace ellfit::detail {

/// Adds columns of known type to a copy of the user's frame. A user's column enters an expression only
/// through an alias, so its name is never compiled.
class ScratchFrame {
public:
    explicit ScratchFrame(ROOT::RDF::RNode frame) : node_(std::move(frame)) {}

    ROOT::RDF::RNode& node() { return node_; }

    /// Returns the name of a new column with the value of this expression.
    std::string define(const std::string& expression) {
        const std::string name = unused_name();
        node_ = node_.Define(name, expression);
        return name;
    }

    /// Returns the name of a new column of doubles. `noun` says what the old one is, for a message.
    std::string number(const std::string& column, const std::string& noun) {
        const std::string name = alias(column);
        const std::string type = node_.GetColumnType(name);
        if (TClass::GetClass(type.c_str(), true, true) || type.find('*') != std::string::npos) {
            throw Error(Status::invalid_argument, noun + " is of type " + type + ", not one number");
        }
        return define("static_cast<double>(" + name + ")");
    }

    std::string number(const std::string& column) { return number(column, "column " + quoted(column)); }

    /// Returns the name of a new column of ROOT::RVecD.
    std::string numbers(const std::string& column) {
        const std::string name = alias(column);
        const std::string type = node_.GetColumnType(name);
        const auto is = [&](const char* container) { return type.find(container) != std::string::npos; };
        if (!is("RVec") && !is("vector<") && !is("array<")) {
            throw Error(Status::invalid_argument,
                        "column " + quoted(column) + " is of type " + type + ", not an array of numbers");
        }
        return define("ROOT::RVecD(" + name + ".begin(), " + name + ".end())");
    }

private:
    std::string alias(const std::string& column) {
        if (!node_.HasColumn(c_string(column))) {
            throw Error(Status::invalid_argument, "the data frame has no column " + quoted(column) +
                                                      "; if that is an expression, Define a column with it");
        }
        const std::string name = unused_name();
        node_ = node_.Alias(name, column);
        return name;
    }

    std::string unused_name() {
        std::string name;
        do {
            name = "ellfit_column_" + std::to_string(++n_names_);
        } while (node_.HasColumn(name));
        return name;
    }

    ROOT::RDF::RNode node_;
    std::size_t n_names_ = 0;
};

}  // namespace ellfit::detail

namespace ellfit::root {

/// Whether a sample's rows must be in the order of the entries, as PDF members must.
enum class RowOrder { entries, any };

/// A row for each entry that passes the frame's filters, and a column for each of these columns, which hold
/// one number of any type. Names are not expressions. It runs one event loop.
inline Sample from_frame(ROOT::RDF::RNode frame, const std::vector<std::string>& columns,
                         RowOrder order = RowOrder::entries) {
    if (order == RowOrder::entries && frame.GetNSlots() > 1) {
        throw Error(Status::invalid_options,
                    "a multithreaded data frame shuffles its entries, and member 0 with them; make the frame "
                    "before ROOT::EnableImplicitMT(), or pass RowOrder::any if the rows are plain points");
    }
    detail::ScratchFrame scratch(std::move(frame));
    std::vector<std::string> numbers;
    for (const std::string& column : columns) numbers.push_back(scratch.number(column));
    std::vector<ROOT::RDF::RResultPtr<std::vector<double>>> booked;
    for (const std::string& number : numbers) booked.push_back(scratch.node().Take<double>(number));
    std::vector<std::vector<double>> values;
    for (auto& column : booked) values.push_back(std::move(*column));
    return Sample::from_columns(values, columns);
}

}  // namespace ellfit::root
