// What the classes of settings share: the progress callback.
#pragma once

#include <ellfit/core/progress.hpp>
#include <ellfit/detail/answers.hpp>
#include <ellfit/detail/handle.hpp>

#include <exception>
#include <memory>
#include <type_traits>

namespace ellfit::detail {

/// Carries a callback's exception around the library, which it must not unwind through.
struct ProgressRelay {
    const Progress& callback;
    std::exception_ptr thrown;

    static std::int32_t report(const char* stage, double fraction, void* context) noexcept {
        auto& relay = *static_cast<ProgressRelay*>(context);
        try {
            return relay.thrown || !relay.callback(stage, fraction);
        } catch (...) {
            relay.thrown = std::current_exception();
            return 1;
        }
    }
};

template <class Raw, ellfit_status (*clone)(const Raw*, Raw**), void (*release)(Raw*),
          ellfit_status (*set_progress)(Raw*, ellfit_progress_callback, void*)>
class Settings : public Handle<Raw, clone, release> {
public:
    using Handle<Raw, clone, release>::Handle;

protected:
    Progress progress_;

private:
    friend struct Access;

    /// Returns job(handle). Each call gets its own handle and relay, so threads can share the settings.
    template <class Job>
    auto run(Job job) const {
        const std::unique_ptr<Raw, void (*)(Raw*)> own(value<Raw*>(clone, this->raw()), release);
        ProgressRelay relay{progress_, nullptr};
        if (progress_) check(set_progress(own.get(), ProgressRelay::report, &relay));
        try {
            if constexpr (std::is_void_v<decltype(job(own.get()))>) {
                job(own.get());
                if (!relay.thrown) return;
            } else {
                auto outcome = job(own.get());
                if (!relay.thrown) return outcome;
            }
        } catch (const Error&) {
            if (!relay.thrown) throw;
        }
        std::rethrow_exception(relay.thrown);
    }
};

}  // namespace ellfit::detail
