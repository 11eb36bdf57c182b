// The calling conventions of ellfit.h, each translated once. Nothing in ellfit::detail is public.
#pragma once

#include <ellfit/core/error.hpp>

#include <optional>
#include <vector>

namespace ellfit::detail {

/// The library's message, with options spelled as these classes spell them; or as it came, if that fails.
inline std::string respelled(const std::string& in_c) {
    std::size_t count = 0;
    if (ellfit_respell(in_c.c_str(), ELLFIT_LANGUAGE_CPP, nullptr, 0, &count) != ELLFIT_OK) return in_c;
    std::vector<char> in_cpp(count);
    const auto status = ellfit_respell(in_c.c_str(), ELLFIT_LANGUAGE_CPP, in_cpp.data(), count, &count);
    return status == ELLFIT_OK ? std::string(in_cpp.data()) : in_c;
}

// No wrapper for ellfit_last_error: Error carries the message.
// No wrapper for ellfit_respell: every message has been through it.
inline void check(ellfit_status status) {
    if (status != ELLFIT_OK) throw Error(static_cast<Status>(status), respelled(ellfit_last_error()));
}

/// False if the object has no such value. Any other failure is thrown.
inline bool applies(ellfit_status status) {
    if (status == ELLFIT_ERROR_NOT_APPLICABLE) return false;
    check(status);
    return true;
}

template <class Enumeration>
std::int32_t code(Enumeration value) {
    return static_cast<std::int32_t>(value);
}

inline std::string quoted(const std::string& text) { return '"' + text + '"'; }

/// C would cut the text at a NUL, and so find another column or another file.
inline const char* c_string(const std::string& text) {
    if (text.find('\0') != std::string::npos) {
        throw Error(Status::invalid_argument, "there is a NUL character after " + quoted(text.c_str()));
    }
    return text.c_str();
}

inline std::vector<const char*> c_strings(const std::vector<std::string>& texts) {
    std::vector<const char*> pointers;
    for (const std::string& text : texts) pointers.push_back(c_string(text));
    return pointers;
}

/// Calls function(arguments..., &out).
template <class Value, class Function, class... Arguments>
Value value(Function function, Arguments... arguments) {
    Value out{};
    check(function(arguments..., &out));
    return out;
}

template <class Value, class Function, class... Arguments>
std::optional<Value> optional_value(Function function, Arguments... arguments) {
    Value out{};
    if (!applies(function(arguments..., &out))) return std::nullopt;
    return out;
}

/// Calls function(arguments..., out, len), for a length that is known.
template <class Element = double, class Function, class... Arguments>
std::vector<Element> array(std::size_t len, Function function, Arguments... arguments) {
    std::vector<Element> out(len);
    check(function(arguments..., out.data(), len));
    return out;
}

template <class Element, class Function, class... Arguments>
std::optional<std::vector<Element>> optional_array(std::size_t len, Function function,
                                                   Arguments... arguments) {
    std::vector<Element> out(len);
    if (!applies(function(arguments..., out.data(), len))) return std::nullopt;
    return out;
}

/// Calls function(arguments..., out, len, &count): once for the count, and once for the elements.
template <class Element, class Function, class... Arguments>
std::vector<Element> list(Function function, Arguments... arguments) {
    std::size_t count = 0;
    check(function(arguments..., nullptr, 0, &count));
    std::vector<Element> out(count);
    check(function(arguments..., out.data(), out.size(), &count));
    return out;
}

template <class Element, class Function, class... Arguments>
std::optional<std::vector<Element>> optional_list(Function function, Arguments... arguments) {
    std::size_t count = 0;
    if (!applies(function(arguments..., nullptr, 0, &count))) return std::nullopt;
    return list<Element>(function, arguments...);
}

template <class Function, class... Arguments>
std::string text(Function function, Arguments... arguments) {
    const auto characters = list<char>(function, arguments...);
    return std::string(characters.begin(), characters.end() - 1);
}

template <class Function, class... Arguments>
std::optional<std::string> optional_text(Function function, Arguments... arguments) {
    std::size_t count = 0;
    if (!applies(function(arguments..., nullptr, 0, &count))) return std::nullopt;
    return text(function, arguments...);
}

/// All names of a Sample or an Ellipsoid.
template <class Object>
std::vector<std::string> names(const Object& object) {
    std::vector<std::string> all(object.dim());
    for (std::size_t index = 0; index < all.size(); ++index) all[index] = object.name(index);
    return all;
}

}  // namespace ellfit::detail
