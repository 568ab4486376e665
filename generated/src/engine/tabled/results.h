/* Writes the coefficients from their slots, and estimates their error. */

/* Returns the square of the error of a group at this k. `factor` holds its sign and its power of the unit. */
OUTLINE mag store_group(const tabled_work *w, const job *j, const destination *to, int index, int members, int k,
                        lanes factor, const real *norm)
{
    extremes found = {mag_of(0), mag_of(0), mag_of(0)};
    const bool is_infrared = k == lowest_power(j) && mask_bits(w->divergent);
    for (const int end = index + members; index < end; index++) {
        const uint16_t *slot = w->results[index];
        const size_t at = (size_t)(index - j->first) * j->stride;
        cplx value = w->slots[slot[2]];
        if (is_infrared) {
            const cplx second = c_where(w->divergent, w->slots[slot[0]]),
                       first = c_where(w->divergent, w->slots[slot[1]]);
            put_divergent(to, at, second, first, value, norm, factor, &found);
            continue;
        }
        if (k >= 0) {
            put_term(to, to->terms[1], to->uv, at, w->slots[slot[1]], factor, &found);
            value = c_mscale(w->slots[slot[1]], norm[1], value);
        }
        put_term(to, to->terms[2], NULL, at, value, factor, &found);
    }
    return squared_error(&found, found.scale);
}

/* Writes every lane, right or not, and returns the errors. */
INLINE lanes store_vector(const tabled_work *w, const job *j, shape s, const source *from)
{
    const destination to = destination_of(j, s, from, &w->read);
    real norm[TERMS];
    if (j->rank >= -2 * lowest_power(j) || mask_bits(w->divergent)) normalisation(j->norm, w->boundary.log_mu2, norm);
    lanes factors[TABLED_RANK / 2 + 1] = {splat(j->sign)};
    for (int k = lowest_power(j); k < 0; k++) factors[0] *= -inverse_binade(w->read.unit);
    for (int pairs = 1; pairs <= j->rank / 2; pairs++) factors[pairs] = factors[pairs - 1] * w->read.unit * -0.5;
    mag worst = mag_of(0);
    for (int rank = 0, index = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; index += group_size(s.legs, rank, pairs--)) {
            if (index < j->first || index > j->last) continue;
            const lanes factor = rank % 2 ? -factors[pairs] : factors[pairs];
            const int members = group_size(s.legs, rank, pairs), k = lowest_power(j) + pairs;
            worst = larger(worst, store_group(w, j, &to, index, members, k, factor, norm));
        }
    return store_errors(j, s, from, worst);
}
