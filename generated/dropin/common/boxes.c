/* The boxes of a pentagon or a hexagon, in one call of the library. That fills its vector lanes, and gives the bits of
 * single calls. */
#include "integral.h"
#include "store.h"

enum { MOST_BOXES = 15, ARGUMENTS = BOX * (BOX + 1) / 2 };

typedef struct wanted {
    int count;
    integral boxes[MOST_BOXES];
} wanted;

/* Lines from `last` on stay, so that each box is reached once. */
static void collect(const integral *loop, int last, wanted *w)
{
    if (loop->legs == BOX && !loop->small && !olg_layer_known(loop)) w->boxes[w->count++] = *loop;
    for (int line = 0; line < last && loop->legs > BOX; line++) {
        const integral face = olg_layer_without_line(loop, line);
        collect(&face, line, w);
    }
}

void olg_layer_prepare_boxes(const integral *loop)
{
    wanted w;
    w.count = 0;
    collect(loop, loop->legs, &w);
    if (w.count < 2) return;

    double invariants[ARGUMENTS], errors[MOST_BOXES];
    int statuses[MOST_BOXES];
    olg_complex masses[BOX];
    const olg_options options = for_library(w.boxes, invariants, masses);
    olg_column columns[ARGUMENTS];
    for (int i = 0; i < ARGUMENTS; i++) {
        const double *parts = (const double *)&w.boxes[0].arguments[i];
        columns[i] = (olg_column){parts, i < invariant_count(BOX) ? NULL : parts + 1, sizeof(integral) / sizeof *parts};
    }
    const layout *l = olg_layer_layout(BOX, true, w.boxes[0].rank);
    const size_t term = (size_t)l->size * w.count;
    olg_complex *values = olg_layer_piece(SCRATCH, TERMS * term * sizeof *values);
    const int status =
        olg_tensor_batch(BOX, l->rank, w.count, columns, NULL, &options, values, values + 3 * term, errors, statuses);
    /* After an error, the single calls find out which box is to blame. */
    for (int i = 0; i < w.count && status >= 0; i++) {
        table *t = olg_layer_new_table(&w.boxes[i], key_size(&w.boxes[i]), l);
        olg_layer_take_values(t, values + i, w.count, statuses[i], errors[i]);
    }
}
