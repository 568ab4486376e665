#include <stdatomic.h>
#include <stdio.h>

#include "integral.h"

enum { MOST_MESSAGES = 100, NUMBER_LENGTH = 56 };

void olg_layer_complain(const char *library, const char *problem, const integral *loop)
{
    static atomic_int said;
    if (atomic_load(&said) >= MOST_MESSAGES) return;
    const bool is_last = atomic_fetch_add(&said, 1) == MOST_MESSAGES - 1;

    /* One write, so that the lines of threads do not mix. */
    char where[(MOST_ARGUMENTS + 1) * NUMBER_LENGTH] = "", *end = where;
    if (loop) end += sprintf(end, ", at the %d-point function of", loop->legs);
    for (int i = 0; loop && i < argument_count(loop->legs); i++) {
        end += sprintf(end, " %.17g", creal(loop->arguments[i]));
        if (cimag(loop->arguments[i]) != 0) end += sprintf(end, "%+.17gi", cimag(loop->arguments[i]));
    }
    fprintf(stderr, "oneloopgen as %s: %s%s\n%s", library, problem, where,
            is_last ? "oneloopgen: further messages are left out\n" : "");
}
