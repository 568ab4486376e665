/* Finds the direction in which F varies least, which slices.h sums across. */

/* Each rule serves if the square of F's relative change along the cut is below this. */
#define COARSE_REACH 0x1p-16
#define FINE_REACH 0x1p-4

typedef struct {
    lanes start[TRIANGLE], end[TRIANGLE]; /* barycentric */
    mag change;
} cut;

/* Takes the direction v in the lanes where F varies less along it. */
INLINE void try_cut(const vector_work *w, const lanes *v, cut *best)
{
    /* The cut starts at the vertex whose sign differs from the others'. Sizes could tie by rounding. */
    const lanes zero = splat(0);
    const mask first = less_equal(zero, v[1] * v[2]) & mask_not(equal(v[0], zero));
    const mask second = mask_not(first) & less_equal(zero, v[0] * v[2]);
    const mask starts[] = {first, second, mask_not(first | second)};
    const lanes inverse = -1 / choose(first, v[0], choose(second, v[1], v[2]));
    const mag mass = choose(first, c_norm(w->in.mass[0]), choose(second, c_norm(w->in.mass[1]), c_norm(w->in.mass[2])));
    mag change = mag_of(0);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        const int j = (i + 1) % TRIANGLE, k = (i + 2) % TRIANGLE;
        const cplx *rise = w->face.rise[i];
        const mag slope =
            num_norm(madd(rise[j].re, v[j], rise[k].re * v[k]), madd(rise[j].im, v[j], rise[k].im * v[k]));
        change += slope * inverse * inverse / choose(equal(v[i], splat(0)), larger(mass, c_norm(w->in.mass[i])), mass);
    }
    const mask better = less(change, best->change);
    best->change = choose(better, change, best->change);
    UNROLLED_FOR (int i = 0; i < TRIANGLE; i++) {
        best->start[i] = choose(better, choose(starts[i], splat(1), splat(0)), best->start[i]);
        best->end[i] = choose(better, choose(starts[i], splat(0), v[i] * inverse), best->end[i]);
    }
}

/* Tries the edges, and the direction in which F curves least. */
OUTLINE void flattest_cut(const vector_work *w, cut *best)
{
    *best = (cut){.change = mag_of(INFINITY)};
    lanes straightest[TRIANGLE] = {splat(0), splat(0), splat(0)}, largest = splat(0);
    for (int edge = 0; edge < TRIANGLE; edge++) {
        lanes v[TRIANGLE] = {splat(0), splat(0), splat(0)};
        v[edge_end(edge, 0)] = splat(-1), v[edge_end(edge, 1)] = splat(1);
        try_cut(w, v, best);
        const real *row = w->face.direction[edge];
        const mask better = less(largest, lanes_abs(row[edge].value));
        largest = larger(largest, lanes_abs(row[edge].value));
        for (int i = 0; i < TRIANGLE; i++) straightest[i] = choose(better, row[i].value, straightest[i]);
    }
    /* An edge is half the work, so it stays unless it is too steep. */
    best->change = choose(less(best->change, splat(COARSE_REACH / 64)), splat(0), best->change);
    try_cut(w, straightest, best);
}

INLINE void triage_slices(const vector_work *w, unsigned *suits)
{
    cut along;
    flattest_cut(w, &along);
    suits[RUNG_SLICES] = mask_bits(less(along.change, splat(COARSE_REACH)));
    suits[RUNG_FINE_SLICES] = mask_bits(less(along.change, splat(FINE_REACH)));
}
