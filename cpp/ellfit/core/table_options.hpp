// How to read a table file.
#pragma once

#include <ellfit/detail/settings.hpp>

namespace ellfit {

/// What is not set is decided by the file. A column is given by its name, or by its number in the file
/// counted from 1, as in "3".
class TableOptions : public detail::Settings<ellfit_table_options, ellfit_table_options_clone,
                                             ellfit_table_options_free, ellfit_table_options_set_progress> {
public:
#include <ellfit/generated/table_options.inc>
};

}  // namespace ellfit
