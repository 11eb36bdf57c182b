// The callback for long jobs.
#pragma once

#include <functional>
#include <string>

namespace ellfit {

/// Hears the name of a job's current stage and the fraction of it that is done, on the calling thread only.
/// It returns true to go on, or false to end the job with Status::cancelled. If it throws, the job is
/// cancelled and the caller gets that exception.
using Progress = std::function<bool(const std::string& stage, double fraction)>;

}  // namespace ellfit
