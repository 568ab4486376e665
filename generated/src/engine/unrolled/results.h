/* Turns the unrolled engine's tables into coefficients, writes them, and estimates their error. */

/* A copy of what the job says about the outputs, which no store can alias. */
typedef struct {
    olg_complex *terms[TERMS], *uv;
    const size_t *index;
    size_t first;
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
}

INLINE mag squared_error(const extremes *x, mag scale)
{
    const mask in_range = less(x->poison, splat(WIDEST_NORM)) & less(splat(1 / WIDEST_NORM), scale);
    return choose(in_range, mag_ratio(x->variance, scale), mag_of(INFINITY));
}

/* Returns the square of the group's error. `factor` holds its sign and its power of the unit. */
INLINE mag store_group(const job *j, shape s, const destination *to, const table *from, int members, size_t at,
                       bool has_pole, lanes factor, const real *norm)
{
    extremes finite = {mag_of(0), mag_of(0), mag_of(0)}, linear = finite;
    const size_t stride = j->stride;
    for (int i = 0; i < members; i++, at += stride) {
        cplx value = from->finite[i];
        if (has_pole) {
            put_term(to, to->terms[1], to->uv, at, from->pole[i], factor, &finite);
            value = c_mscale(from->pole[i], norm[1], value);
        }
        put_term(to, to->terms[2], NULL, at, value, factor, &finite);
        if (s.order) {
            value = c_mscale(from->finite[i], norm[1], from->linear[i]);
            if (has_pole) value = c_mscale(from->pole[i], norm[2], value);
            put_term(to, to->terms[3], NULL, at, value, factor, &linear);
        }
    }
    const mag error = squared_error(&finite, finite.scale);
    return s.order ? larger(error, squared_error(&linear, larger(finite.scale, linear.scale))) : error;
}

INLINE bool are_adjacent(const source *from)
{
    size_t apart = 0;
    UNROLLED_FOR (int i = 1; i < LANES; i++) apart |= (from->index[i] - from->index[0]) ^ (size_t)i;
    return from->count == LANES && !apart;
}

/* Writes every lane, right or not, and returns the errors. */
INLINE lanes store_vector(const vector_work *w, const job *j, shape s, const source *from)
{
    const destination to = {{j->terms[0], j->terms[1], j->terms[2], j->terms[3]},
                            j->uv,
                            from->index,
                            from->index[0],
                            from->count,
                            s.single,
                            !s.single && are_adjacent(from),
                            w->real_masses};
    const tables *t = &w->tables;
    real norm[TERMS] = {w->mu2, w->mu2, w->mu2, w->mu2};
    if (needs_mu2(s)) normalisation(j->norm, w->boundary.log_mu2, norm);
    lanes factors[GENERATED_RANK / 2 + 2];
    factors[0] = j->factor * (s.legs == 1 ? -w->unit : s.legs == 2 ? splat(1) : -inverse_binade(w->unit));
    for (int pairs = 1; pairs <= s.rank / 2; pairs++) factors[pairs] = factors[pairs - 1] * w->unit * -0.5;
    mag worst = mag_of(0);
    for (int rank = 0, index = 0, bubbles = 0; rank <= s.rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--) {
            const int members = group_size(s.legs, rank, pairs);
            const table *whole = s.legs == 3   ? &t->triangle
                                 : s.legs == 1 ? &t->vertex
                                 : pairs       ? &t->bubble
                                               : &t->side[2];
            const int slot = s.legs == 3 ? index : s.legs == 1 ? index + 1 : pairs ? bubbles++ : rank;
            if (members && (!s.rank || (index >= j->first && index <= j->last))) {
                const table group = {whole->pole + slot, whole->finite + slot, whole->linear + slot};
                const size_t at = s.rank ? (size_t)(index - j->first) * j->stride : 0;
                const lanes factor = rank % 2 ? -factors[pairs] : factors[pairs];
                worst = larger(worst, store_group(j, s, &to, &group, members, at, s.legs < 3 || pairs, factor, norm));
            }
            index += members;
        }
    /* At high ranks errors reach a coefficient by many paths, and may add up more than independent ones do. */
    const double margin = ERROR_MARGIN * (s.rank < 3 ? 1 : (s.rank - 1) / 1.5);
    const lanes error = madd(lanes_sqrt(worst), splat(margin), splat(LAST_ROUNDING));
    if (j->errors)
        for (int i = 0; i < from->count; i++) j->errors[from->index[i]] = error[i];
    return error;
}
