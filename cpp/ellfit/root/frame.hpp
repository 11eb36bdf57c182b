// Samples from the columns of an RDataFrame.
#pragma once

#include <ellfit/core/sample.hpp>
#include <ellfit/root/scratch_frame.hpp>

namespace ellfit::root {

/// Whether a sample's rows must be in the order of the entries, as PDF members must.
enum class RowOrder { entries, any };

/// A row for each entry that passes the frame's filters, and a column for each of these columns, which hold
/// one number of any type. Names are not expressions. It runs one event loop.
template <class Node = ROOT::RDF::RNode>
Sample from_frame(ROOT::RDF::RNode frame, const std::vector<std::string>& columns,
                  RowOrder order = RowOrder::entries) {
    if (order == RowOrder::entries && frame.GetNSlots() > 1) {
        throw Error(Status::invalid_options,
                    "a multithreaded data frame shuffles its entries, and member 0 with them; make the frame "
                    "before ROOT::EnableImplicitMT(), or pass RowOrder::any if the rows are plain points");
    }
    detail::ScratchFrame<Node> scratch(std::move(frame));
    std::vector<std::string> numbers;
    for (const std::string& column : columns) numbers.push_back(scratch.number(column));
    std::vector<ROOT::RDF::RResultPtr<std::vector<double>>> booked;
    for (const std::string& name : numbers) booked.push_back(scratch.node().template Take<double>(name));
    std::vector<std::vector<double>> values;
    for (auto& column : booked) values.push_back(std::move(*column));
    return Sample::from_columns(values, columns);
}

}  // namespace ellfit::root
