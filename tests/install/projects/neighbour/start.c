/* Calls the other Rust library before and after main(), which uses ellfit. */

#include <stdbool.h>
#include <stdlib.h>

bool neighbour_catches_its_panic(void);

__attribute__((constructor, destructor)) static void call_the_neighbour(void) {
    if (!neighbour_catches_its_panic()) abort();
}
