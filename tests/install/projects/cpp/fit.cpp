// Prints the center and the semi-axes of a table's default fit.
#include <ellfit/ellfit.hpp>

#include <cstdio>

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    const auto ellipsoid = ellfit::fit(ellfit::Sample::read(argv[1])).ellipsoid();
    for (const auto& numbers : {ellipsoid.center(), ellipsoid.semi_axes()}) {
        for (double number : numbers) std::printf("%.17g\n", number);
    }
}
