// Runs pyroot/adapt.py when PyROOT reads the headers. Only ROOT's interpreter includes this file.
#pragma once

#include <dlfcn.h>

#include <string>

namespace ellfit::detail {

/// A function of Python's C API, or null. It is found by name, since a plain ROOT session has no Python.
template <class Function>
Function* python_function(const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

/// Makes the classes and functions of this namespace take Python's lists and arrays. False without Python.
inline bool adapt_to_pyroot(const char* scope) {
    const auto is_running = python_function<int()>("Py_IsInitialized");
    if (!is_running || !is_running()) return false;
    const auto call = python_function<void*(void*, const char*, const char*, ...)>("PyObject_CallMethod");
    const auto release = python_function<void(void*)>("Py_DecRef");
    const std::string header = __FILE__;
    const std::string script = header.substr(0, header.rfind('.')) + "/adapt.py";

    const int lock = python_function<int()>("PyGILState_Ensure")();
    void* runpy = python_function<void*(const char*)>("PyImport_ImportModule")("runpy");
    void* globals = runpy ? call(runpy, "run_path", "s{ss}", script.c_str(), "SCOPE", scope) : nullptr;
    if (!globals) python_function<void()>("PyErr_Print")();
    release(globals);
    release(runpy);
    python_function<void(int)>("PyGILState_Release")(lock);
    return globals != nullptr;
}

}  // namespace ellfit::detail
