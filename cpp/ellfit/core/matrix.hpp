// A plain container for the matrices that go in and come out. It does no arithmetic.
#pragma once

#include <ellfit/core/error.hpp>

#include <initializer_list>
#include <utility>
#include <vector>

namespace ellfit {

namespace detail {

/// The number of rows that `len` values make, which must leave none over.
inline std::size_t whole_rows(std::size_t len, std::size_t n_columns) {
    if (len == 0) return 0;
    if (n_columns == 0 || len % n_columns != 0) {
        throw Error(Status::invalid_argument,
                    std::to_string(len) + " values do not fill rows of " + std::to_string(n_columns));
    }
    return len / n_columns;
}

}  // namespace detail

/// Elements stored row by row. Indices are checked, and a temporary never hands out a reference.
template <class Element>
class BasicMatrix {
public:
    // A template, which PyROOT passes over: it would fill the inner lists with pointers to freed memory.
    template <class = void>
    BasicMatrix(std::initializer_list<std::initializer_list<Element>> rows) {
        append(rows);
    }

    BasicMatrix(const std::vector<std::vector<Element>>& rows) { append(rows); }

    /// From elements that come row by row.
    explicit BasicMatrix(std::vector<Element> values, std::size_t n_columns)
        : values_(std::move(values)), n_columns_(n_columns) {
        detail::whole_rows(values_.size(), n_columns);
    }

    std::size_t n_rows() const { return n_columns_ == 0 ? n_empty_rows_ : values_.size() / n_columns_; }
    std::size_t n_columns() const { return n_columns_; }

    Element operator()(std::size_t row, std::size_t column) const {
        return values_[checked("row", row, n_rows()) * n_columns_ + checked("column", column, n_columns_)];
    }

    std::vector<Element> row(std::size_t index) const {
        const Element* first = values_.data() + checked("row", index, n_rows()) * n_columns_;
        return std::vector<Element>(first, first + n_columns_);
    }

    std::vector<Element> column(std::size_t index) const {
        std::vector<Element> elements;
        for (std::size_t at = checked("column", index, n_columns_); at < values_.size(); at += n_columns_) {
            elements.push_back(values_[at]);
        }
        return elements;
    }

    /// All elements, row by row.
    const std::vector<Element>& values() const& { return values_; }
    std::vector<Element> values() const&& { return values_; }

private:
    template <class Rows>
    void append(const Rows& rows) {
        n_columns_ = rows.size() == 0 ? 0 : rows.begin()->size();
        n_empty_rows_ = rows.size();
        std::size_t number = 0;
        for (const auto& elements : rows) {
            ++number;
            if (elements.size() != n_columns_) {
                throw Error(Status::invalid_argument,
                            "list " + std::to_string(number) + " has " + std::to_string(elements.size()) +
                                " values, but the first has " + std::to_string(n_columns_));
            }
            values_.insert(values_.end(), elements.begin(), elements.end());
        }
    }

    static std::size_t checked(const char* noun, std::size_t index, std::size_t count) {
        if (index >= count) {
            throw Error(Status::invalid_argument, "the matrix has no " + std::string(noun) + " of index " +
                                                      std::to_string(index) + "; there are " +
                                                      std::to_string(count));
        }
        return index;
    }

    std::vector<Element> values_;
    std::size_t n_columns_ = 0;
    std::size_t n_empty_rows_ = 0;  // the row count when there are no columns to tell it
};

using Matrix = BasicMatrix<double>;

namespace detail {

/// The C functions see only a length, and would read a matrix of another size as wrong numbers.
inline void check_size(const std::string& noun, const Matrix& matrix, std::size_t rows, std::size_t columns) {
    if (matrix.n_rows() != rows || matrix.n_columns() != columns) {
        throw Error(Status::invalid_argument, noun + " must be " + std::to_string(rows) + " by " +
                                                  std::to_string(columns) + ", not " +
                                                  std::to_string(matrix.n_rows()) + " by " +
                                                  std::to_string(matrix.n_columns()));
    }
}

}  // namespace detail

}  // namespace ellfit
