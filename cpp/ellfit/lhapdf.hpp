// From an LHAPDF set to a sample. MIT OR Apache-2.0. Link with LHAPDF; the ellfit library does not.
#pragma once

#include <LHAPDF/LHAPDF.h>
#include <ellfit/ellfit.hpp>

#include <cmath>
#include <iterator>
#include <memory>
#include <type_traits>

namespace ellfit::detail {

/// The set's confidence level as Sample::set_members takes it. LHAPDF's is in percent, and means nothing
/// for replicas, whatever their .info file says.
inline double confidence_level(const LHAPDF::PDFSet& set) {
    const std::string error_type = set.errorType();  // in lower case
    if (error_type.substr(0, error_type.find('+')).find("hessian") == std::string::npos) return 0;
    const double percent = set.errorConfLevel();
    if (!(percent > 0 && percent < 100)) {
        throw Error(Status::invalid_data,
                    "its ErrorConfLevel, " + std::to_string(percent) + ", is not between 0 and 100 percent");
    }
    return percent / 100;
}

inline std::vector<double> observables(double value) { return {value}; }

template <class Range, class = decltype(std::begin(std::declval<const Range&>()))>
std::vector<double> observables(const Range& values) {
    return std::vector<double>(std::begin(values), std::end(values));
}

}  // namespace ellfit::detail

namespace ellfit::lhapdf {

/// The sample of values that are already computed: a row for every member of the set, member 0 first, and a
/// column for each name. It has the set's error type, extra members and confidence level.
inline Sample sample(const LHAPDF::PDFSet& set, const std::vector<std::string>& names, const Matrix& values) {
    try {
        detail::check_size("the table of members by observables", values, set.size(), names.size());
        Sample members = Sample::from_rows(values, names);
        members.set_members(set.errorType(), CentralMember::stored, detail::confidence_level(set));
        members.point_rows();  // throws if the type cannot have this many members
        return members;
    } catch (const Error& error) {
        throw Error(error.status(), "PDF set " + set.name() + ": " + error.what());
    }
}

/// The sample of compute(pdf) for each member in turn, with only one in memory at a time. `compute` returns
/// a value for each name: any container of numbers, or one number.
template <class Compute, std::enable_if_t<std::is_invocable_v<Compute&, const LHAPDF::PDF&>, int> = 0>
Sample sample(const LHAPDF::PDFSet& set, const std::vector<std::string>& names, Compute&& compute) {
    std::vector<std::vector<double>> rows(set.size(), std::vector<double>(names.size()));
    sample(set, names, Matrix(rows));  // refuse bad names or metadata now, not after hours of computing
    for (std::size_t member = 0; member < rows.size(); ++member) {
        const std::unique_ptr<const LHAPDF::PDF> pdf(set.mkPDF(static_cast<int>(member)));
        rows[member] = detail::observables(compute(*pdf));
        const std::string place = "PDF set " + set.name() + ", member " + std::to_string(member) + ": ";
        if (rows[member].size() != names.size()) {
            throw Error(Status::invalid_argument, place + "the function gave " +
                                                      std::to_string(rows[member].size()) + " values for " +
                                                      std::to_string(names.size()) + " names");
        }
        for (std::size_t column = 0; column < names.size(); ++column) {
            if (!std::isfinite(rows[member][column])) {
                throw Error(Status::invalid_data, place + detail::quoted(names[column]) + " is not finite");
            }
        }
    }
    return sample(set, names, Matrix(rows));
}

}  // namespace ellfit::lhapdf

#ifdef __CLING__
namespace ellfit::detail {
inline const bool lhapdf_in_pyroot = adapt_to_pyroot("ellfit::lhapdf");
}
#endif
