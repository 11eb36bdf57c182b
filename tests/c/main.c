#include "check.h"

int main(void) {
    run_cases();
    return 0;
}
