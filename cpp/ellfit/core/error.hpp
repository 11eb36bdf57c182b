// The one exception type.
#pragma once

#include <ellfit/core/codes.hpp>

#include <stdexcept>
#include <string>

namespace ellfit {

/// A failed call. what() names the cause, the place and the way out, and counts rows and columns from 1.
class Error : public std::runtime_error {
public:
    Error(Status status, const std::string& message) : std::runtime_error(message), status_(status) {}

    Status status() const noexcept { return status_; }

private:
    Status status_;
};

}  // namespace ellfit
