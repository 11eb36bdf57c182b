// Columns of an RDataFrame, of whatever numeric type, as doubles.
#pragma once

#include <ROOT/RDataFrame.hxx>
#include <ellfit/detail/call.hpp>

#include <algorithm>

namespace ellfit::detail {

/// Adds columns of known type to a copy of the user's frame. Each conversion is compiled here and chosen by
/// the column's type: in an expression ROOT takes a name such as "a+b" for code, even behind an alias.
///
/// Node is always RNode. As a template, this and its callers cost nothing to macros that do not use them.
template <class Node>
class ScratchFrame {
public:
    explicit ScratchFrame(Node frame) : node_(std::move(frame)) {}

    Node& node() { return node_; }

    /// Returns the name of a new column with the value of this expression.
    std::string define(const std::string& expression) {
        const std::string name = unused_name();
        node_ = node_.Define(name, expression);
        return name;
    }

    /// Returns the name of a new column of doubles. `noun` says what the old one is, for a message.
    std::string number(const std::string& column, const std::string& noun) {
        const std::string type = type_of(column);
        const auto is = [&](std::initializer_list<const char*> names) { return is_one_of(type, names); };
        if (is({"double", "Double_t", "Double32_t"})) return scalar<double>(column);
        if (is({"float", "Float_t", "Float16_t"})) return scalar<float>(column);
        if (is({"bool", "Bool_t"})) return scalar<bool>(column);
        if (is({"char", "Char_t"})) return scalar<char>(column);
        if (is({"signed char", "int8_t"})) return scalar<signed char>(column);
        if (is({"unsigned char", "UChar_t", "uint8_t"})) return scalar<unsigned char>(column);
        if (is({"short", "Short_t", "int16_t"})) return scalar<short>(column);
        if (is({"unsigned short", "UShort_t", "uint16_t"})) return scalar<unsigned short>(column);
        if (is({"int", "Int_t", "int32_t"})) return scalar<int>(column);
        if (is({"unsigned int", "UInt_t", "uint32_t"})) return scalar<unsigned int>(column);
        if (is({"long", "Long_t"})) return scalar<long>(column);
        if (is({"unsigned long", "ULong_t", "size_t"})) return scalar<unsigned long>(column);
        if (is({"long long", "Long64_t"})) return scalar<long long>(column);
        if (is({"unsigned long long", "ULong64_t"})) return scalar<unsigned long long>(column);
        if (is({"int64_t"})) return scalar<std::int64_t>(column);
        if (is({"uint64_t"})) return scalar<std::uint64_t>(column);
        throw Error(Status::invalid_argument, noun + " is of type " + type + ", not a plain number");
    }

    std::string number(const std::string& column) { return number(column, "column " + quoted(column)); }

    /// Returns the name of a new column of ROOT::RVecD.
    std::string numbers(const std::string& column) {
        const std::string type = type_of(column);
        const auto is = [&](std::initializer_list<const char*> names) { return is_one_of(type, names); };
        if (is({"RVec<float>", "RVec<Float_t>", "RVec<Float16_t>", "RVecF"})) {
            return array<ROOT::RVecF>(column);
        }
        if (is({"RVec<double>", "RVec<Double_t>", "RVec<Double32_t>", "RVecD"})) {
            return array<ROOT::RVecD>(column);
        }
        if (is({"vector<float>"})) return array<std::vector<float>>(column);
        if (is({"vector<double>"})) return array<std::vector<double>>(column);
        throw Error(Status::invalid_argument, "column " + quoted(column) + " is of type " + type +
                                                  ", not an RVec or a vector of float or double");
    }

private:
    /// ROOT spells a type with or without its namespace, as its source does.
    static bool is_one_of(const std::string& type, std::initializer_list<const char*> names) {
        const std::size_t colon = type.rfind(':', type.find('<'));
        const std::string bare = colon == std::string::npos ? type : type.substr(colon + 1);
        return std::find(names.begin(), names.end(), bare) != names.end();
    }

    std::string type_of(const std::string& column) {
        if (!node_.HasColumn(c_string(column))) {
            throw Error(Status::invalid_argument, "the data frame has no column " + quoted(column) +
                                                      "; if that is an expression, Define a column with it");
        }
        return node_.GetColumnType(column);
    }

    template <class Number>
    std::string scalar(const std::string& column) {
        return convert(column, [](Number value) { return static_cast<double>(value); });
    }

    template <class Numbers>
    std::string array(const std::string& column) {
        return convert(column, [](const Numbers& all) { return ROOT::RVecD(all.begin(), all.end()); });
    }

    template <class Conversion>
    std::string convert(const std::string& column, Conversion conversion) {
        const std::string name = unused_name();
        node_ = node_.Define(name, conversion, {column});
        return name;
    }

    std::string unused_name() {
        std::string name;
        do {
            name = "ellfit_column_" + std::to_string(++n_names_);
        } while (node_.HasColumn(name));
        return name;
    }

    Node node_;
    std::size_t n_names_ = 0;
};

}  // namespace ellfit::detail
