#include <cstdio>

#include "numbers.hpp"

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    for (double number : numbers_of(argv[1])) std::printf("%a\n", number);
}
