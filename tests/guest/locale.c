/* Tables, saved ellipsoids and messages are the same where the decimal mark is a comma. */

#include <locale.h>
#include <stdio.h>
#include <string.h>

#include "check.h"

static bool prints_commas(void) {
    char text[8];
    snprintf(text, sizeof text, "%.1f", 1.5);
    return strcmp(text, "1,5") == 0;
}

int main(void) {
    CHECK(setlocale(LC_ALL, "de_DE.UTF-8") && prints_commas());
    run_cases();
    CHECK(prints_commas());
    return 0;
}
