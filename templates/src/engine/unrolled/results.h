/* Turns the unrolled engine's tables into coefficients, writes them, and estimates their error. */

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

/* Writes every lane, right or not, and returns the errors. */
INLINE lanes store_vector(const vector_work *w, const job *j, shape s, const source *from)
{
    const destination to = destination_of(j, s, from, &w->read);
    const tables *t = &w->tables;
    real norm[TERMS] = {w->read.mu2, w->read.mu2, w->read.mu2, w->read.mu2};
    if (needs_mu2(s)) normalisation(j->norm, w->boundary.log_mu2, norm);
    lanes factors[GENERATED_RANK / 2 + 2];
    factors[0] = s.legs == 1 ? -w->read.unit : s.legs == 2 ? splat(1) : -inverse_binade(w->read.unit);
    for (int pairs = 1; pairs <= s.rank / 2; pairs++) factors[pairs] = factors[pairs - 1] * w->read.unit * -0.5;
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
    return store_errors(j, s, from, worst);
}
