// Observables given by name or by index.
#pragma once

#include <ellfit/core/error.hpp>

#include <initializer_list>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace ellfit {

/// A column of a sample or a coordinate of an ellipsoid: pass its name or its index.
class Column {
public:
    Column(std::string name) : name_(std::move(name)) {}

    Column(const char* name) {
        if (name == nullptr) throw Error(Status::null_pointer, "the pointer to a column's name is null");
        name_ = name;
    }

    // A template, so that the literal 0 is an index and not a null name. Neither 'Z' nor true is one.
    template <class Integer, std::enable_if_t<std::is_integral_v<Integer> && (sizeof(Integer) > 1), int> = 0>
    Column(Integer index) : index_(static_cast<std::size_t>(index)) {
        if constexpr (std::is_signed_v<Integer>) {
            if (index < 0) {
                throw Error(Status::invalid_argument, "the index " + std::to_string(index) + " is negative");
            }
        }
    }

    /// Its index in a Sample or an Ellipsoid, which must have such a column.
    template <class Object>
    std::size_t index_in(const Object& object) const {
        if (name_) return object.index_of(*name_);
        object.name(index_);  // throws if the index is out of range
        return index_;
    }

private:
    std::optional<std::string> name_;
    std::size_t index_ = 0;
};

/// Several of them: {"W+", "Z"}, {0, 2}, or a vector of names or indices. Overloads for vectors of names and
/// of indices would not do, since two string literals are also an iterator range for either.
class Columns {
public:
    Columns(std::initializer_list<Column> columns) : columns_(columns) {}

    template <class Key, std::enable_if_t<std::is_convertible_v<Key, Column>, int> = 0>
    Columns(const std::vector<Key>& columns) : columns_(columns.begin(), columns.end()) {}

    template <class Object>
    std::vector<std::size_t> indices_in(const Object& object) const {
        std::vector<std::size_t> indices;
        for (const Column& column : columns_) indices.push_back(column.index_in(object));
        return indices;
    }

private:
    std::vector<Column> columns_;
};

}  // namespace ellfit
