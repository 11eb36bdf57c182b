// Ownership of a C handle.
#pragma once

#include <ellfit/detail/call.hpp>

#include <utility>

namespace ellfit::detail {

/// A handle that the library has just made, on its way to its owner.
template <class Raw>
struct Fresh {
    Raw* pointer;
};

/// Calls function(arguments..., &out), which makes a handle.
template <class Raw, class Function, class... Arguments>
Fresh<Raw> make(Function function, Arguments... arguments) {
    return {value<Raw*>(function, arguments...)};
}

/// Makes a handle behave as a value. One that was moved from is null, which the library refuses.
template <class Raw, ellfit_status (*clone)(const Raw*, Raw**), void (*release)(Raw*)>
class Handle {
public:
    explicit Handle(Fresh<Raw> fresh) noexcept : raw_(fresh.pointer) {}
    Handle(const Handle& other) : raw_(other.raw_ ? value<Raw*>(clone, other.raw_) : nullptr) {}
    Handle(Handle&& other) noexcept : raw_(std::exchange(other.raw_, nullptr)) {}

    Handle& operator=(const Handle& other) { return *this = Handle(other); }

    Handle& operator=(Handle&& other) noexcept {
        release(std::exchange(raw_, std::exchange(other.raw_, nullptr)));
        return *this;
    }

    ~Handle() { release(raw_); }

protected:
    const Raw* raw() const { return raw_; }
    Raw* raw() { return raw_; }

private:
    friend struct Access;

    Raw* raw_;
};

/// Lets one class pass another's handle to the library, while users cannot reach it.
struct Access {
    template <class Object>
    static auto raw(const Object& object) {
        return object.raw();
    }

    template <class Object>
    static auto raws(const std::vector<Object>& objects) {
        std::vector<decltype(raw(objects.front()))> all;
        for (const Object& object : objects) all.push_back(object.raw());
        return all;
    }

    template <class Settings, class Job>
    static auto run(const Settings& settings, Job job) {
        return settings.run(job);
    }
};

}  // namespace ellfit::detail
