// Prints every bit, and errno, of functions that Rust's runtime defines as well as the system's.
#include <cerrno>
#include <cmath>
#include <complex>
#include <cstdio>
#include <random>

#include "numbers.hpp"

template <class Function>
void print(const char* name, Function function) {
    errno = 0;
    const std::complex<double> value = function();
    std::printf("%s %a %a %d\n", name, value.real(), value.imag(), errno);
}

int main([[maybe_unused]] int argc, [[maybe_unused]] char** argv) {
#ifdef WITH_ELLFIT
    if (argc != 2 || numbers_of(argv[1]).empty()) return 2;
#endif
    std::mt19937_64 generator(1);
    std::uniform_real_distribution<double> uniform(-100, 100);
    for (int trial = 0; trial < 10000; ++trial) {
        const double a = uniform(generator), b = uniform(generator);
        const double c = uniform(generator), d = uniform(generator);
        print("divide", [&] { return std::complex(a, b) / std::complex(c, d); });
        print("divide floats", [&] { return std::complex<float>(a, b) / std::complex<float>(c, d); });
        print("multiply", [&] { return std::complex(a, b) * std::complex(c, d); });
        print("cbrt", [&] { return std::cbrt(a); });
        print("cbrtf", [&] { return cbrtf(a); });
        print("sqrt", [&] { return std::sqrt(a); });
        print("fmod", [&] { return std::fmod(a, std::floor(b / 50)); });
    }
    errno = 0;
    if (std::isnan(std::sqrt(-1.0)) && errno == EDOM) std::puts("sqrt(-1) sets EDOM");
}
