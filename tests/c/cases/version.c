#include <string.h>

#include "check.h"

CASE(the_version_is_that_of_the_package) {
    CHECK(strcmp(ellfit_version(), PACKAGE_VERSION) == 0);
}
