/* Writes the lanes of a vector to the outputs of their points, and estimates their error. */

/* A copy of what the job says about the outputs, which no store can alias. */
typedef struct {
    olg_complex *terms[TERMS], *uv;
    const size_t *index;
    size_t first, to_remainders;
    int count;
    bool single;
    bool adjacent; /* the points fill the vector and follow each other in the outputs */
    mask real_masses;
} destination;

OUTLINE void put_apart(olg_complex *row, const size_t *index, int count, lanes re, lanes im)
{
    olg_complex pairs[LANES];
    store_interleaved(&pairs[0].re, re, im);
    for (int i = 0; i < count; i++) row[index[i]] = pairs[i];
}

INLINE void put(const destination *to, olg_complex *row, size_t at, lanes re, lanes im)
{
    if (!row) return;
    olg_complex *place = row + at + to->first;
    if (to->single) {
        *place = (olg_complex){re[0], im[0]};
    } else if (to->adjacent) {
        store_interleaved(&place->re, re, im);
        /* A tensor has more rows than the processor can follow by itself. */
        UNROLLED_FOR (int i = 0; i < LANES; i += 4)
            __builtin_prefetch((void *)((uintptr_t)place + (2 * LANES + i) * sizeof *place), 1);
    } else {
        put_apart(row + at, to->index, to->count, re, im);
    }
}

/* The largest norm in a group, and the largest variance, with a sum that keeps any NaN. */
typedef struct {
    mag scale, variance, poison;
} extremes;

/* Writes z to one row, and to a second if there is one. */
INLINE void put_term(const destination *to, olg_complex *row, olg_complex *twin, size_t at, cplx z, lanes factor,
                     extremes *x)
{
    const mag norm = c_norm(z);
    x->scale = larger(x->scale, norm);
    x->variance = larger(x->variance, z.variance);
    x->poison += norm + z.variance;
    const mask noise = to->real_masses & less(num_square(z.im), z.variance * NOISE);
    /* Adding zero turns -0 into 0. */
    const lanes re = madd(num_approx(z.re), factor, splat(0));
    const lanes im = choose(noise, splat(0), madd(num_approx(z.im), factor, splat(0)));
    put(to, row, at, re, im);
    put(to, twin, at, re, im);
#if DOUBLES >= 3
    if (!to->to_remainders) return;
    const lanes re_left = z.re.part[1] * factor, im_left = choose(noise, splat(0), z.im.part[1] * factor);
    put(to, row, at + to->to_remainders, re_left, im_left);
    put(to, twin, at + to->to_remainders, re_left, im_left);
#endif
}

/* A pole that is smaller than its error is zero. */
INLINE cplx unless_noise(cplx pole)
{
    const mask is_signal = less(pole.variance * (4 * ERROR_MARGIN * ERROR_MARGIN), c_norm(pole));
    return (cplx){num_where(is_signal, pole.re), num_where(is_signal, pole.im), pole.variance};
}

/* Normalises the terms from eps^-2 to eps^0 of a coefficient that has infrared poles only, and writes them. */
INLINE void put_divergent(const destination *to, size_t at, cplx second, cplx first, cplx finite, const real *norm,
                          lanes factor, extremes *x)
{
    second = unless_noise(second), first = unless_noise(first);
    put_term(to, to->terms[0], NULL, at, second, factor, x);
    put_term(to, to->terms[1], NULL, at, c_mscale(second, norm[1], first), factor, x);
    put_term(to, to->terms[2], NULL, at, c_mscale(second, norm[2], c_mscale(first, norm[1], finite)), factor, x);
}

INLINE mag squared_error(const extremes *x, mag scale)
{
    const mask in_range = less(x->poison, splat(WIDEST_NORM)) & less(splat(1 / WIDEST_NORM), scale);
    return choose(in_range, mag_ratio(x->variance, scale), mag_of(INFINITY));
}

INLINE bool are_adjacent(const source *from)
{
    size_t apart = 0;
    UNROLLED_FOR (int i = 1; i < LANES; i++) apart |= (from->index[i] - from->index[0]) ^ (size_t)i;
    return from->count == LANES && !apart;
}

INLINE destination destination_of(const job *j, shape s, const source *from, const reading *read)
{
    return (destination){.terms = {j->terms[0], j->terms[1], j->terms[2], j->terms[3]},
                         .uv = j->uv,
                         .index = from->index,
                         .first = from->index[0],
                         .to_remainders = DOUBLES >= 3 && j->second ? j->second->to_remainders : 0,
                         .count = from->count,
                         .single = s.single,
                         .adjacent = !s.single && are_adjacent(from),
                         .real_masses = read->real_masses};
}

/* Writes and returns the errors, from the largest squared error of any group. */
INLINE lanes store_errors(const job *j, shape s, const source *from, mag worst)
{
    /* At high ranks errors reach a coefficient by many paths, and may add up more than independent ones do. */
    const double margin = ERROR_MARGIN * (s.rank < 3 ? 1 : (s.rank - 1) / 1.5);
    const double last_rounding = DOUBLES >= 3 && j->second ? LAST_ROUNDING * LAST_ROUNDING : LAST_ROUNDING;
    const lanes error = madd(lanes_sqrt(worst), splat(margin), splat(last_rounding));
    if (j->errors)
        for (int i = 0; i < from->count; i++) j->errors[from->index[i]] = error[i];
    return error;
}

/* For rungs that divide a B by p^2 or by lambda. Where that costs more digits than this, the next is nearly as fast. */
INLINE double rtol_of(const job *j, shape s) { return s.legs > EDGE || j->rtol < 1e-12 ? j->rtol : 1e-12; }
