#pragma once

#include <vector>

/// Results of every method and of the normality test, for three columns of the table.
std::vector<double> numbers_of(const char* table);
