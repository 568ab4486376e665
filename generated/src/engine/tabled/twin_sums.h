/* An integral with twins, as a Gauss sum over the slices that cut their edge. With x_a = (1 - t) y and x_b = t y,
 *
 *     T(n, k) = Integral of (1 - t)^n_a t^n_b T(n_a + n_b + 1, the other n, k) on the slice at t.
 *
 * These are the entries of the raised recipe. The lanes hold the slices of one point.
 */

typedef struct {
    arguments whole;
    unsigned char order[LEGS];
    const double (*rule)[4];
    int nodes;
    node_sums sums;
} slicing;

/* Puts the twins first, and chooses the rule. The tails of the short one are about as large as the spread. */
INLINE void open_slices(tabled_work *w, const job *j, twins pair, slicing *b)
{
    const bool are_few = lane(pair.spread, 0) < j->rtol / 4;
    b->rule = are_few ? few_slices : many_slices;
    b->nodes = (are_few ? sizeof few_slices : sizeof many_slices) / sizeof *b->rule;
    unsigned char places[LEGS];
    for (int i = 0, ends = 0, others = EDGE; i < j->legs; i++) {
        const bool is_twin = ends_of((int)lane(pair.edge, 0)) >> i & 1;
        places[i] = (unsigned char)(is_twin ? 0 : others - 1);
        b->order[is_twin ? ends++ : others++] = (unsigned char)i;
    }
    reordered(&w->in, j->legs, b->order, &b->whole);
    select_results(w, j, j->legs - 1, places, 0);
    memset(b->sums, 0, (size_t)(j->last + 1) * sizeof *b->sums);
}

/* Adds the slices from `first` on. */
OUTLINE void add_slices(const tabled_work *w, const job *j, slicing *b, int first, lanes t, lanes weight)
{
    lanes powers[2][RAISED_RANK + 1] = {{weight}, {splat(1)}};
    for (int n = 0; n < j->rank; n++) powers[0][n + 1] = powers[0][n] * (1 - t), powers[1][n + 1] = powers[1][n] * t;
    for (int rank = 0, index = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--) {
            const bool has_pole = pairs ? scalar_power(j->legs) + pairs >= 0 : mask_bits(w->divergent);
            indices n = first_member(rank, pairs);
            for (int left = group_size(j->legs, rank, pairs); left; left--, index++, n = next_member(j->legs, n))
                for (int k = 2 - has_pole; k < 3; k++)
                    add_to_sum(&b->sums[index][k], &w->slots[w->selected[index][k]],
                               powers[0][power_of(n, b->order[0])] * powers[1][power_of(n, b->order[1])], weight,
                               b->rule + first);
        }
}

/* Whether the scalar varies too much from slice to slice, which more doubles cannot mend. */
INLINE bool is_rough(const job *j, const slicing *b)
{
    const node_sum *scalar = &b->sums[0][2];
    return !(tail_variance(scalar) < 16 * scalar->variance + j->rtol * j->rtol / 100 * sum_norm(scalar));
}

/* Returns the rung that the point must go on to. */
OUTLINE enum rung sum_twins(tabled_work *w, const job *j, enum rung rung, const point *p)
{
    const shape whole = {j->legs == BOX ? BOX : TRIANGLE, j->rank, 0, true, rung};
    const shape s = {whole.legs - 1, j->rank, 0, false, rung};
    const enum rung last = whole.legs == BOX ? RUNG_TWINS_FOURFOLD : RUNG_TWINS_TWOFOLD;
    const enum rung otherwise = whole.legs == BOX ? RUNG_TABLED_THREEFOLD : RUNG_GENERAL;
    const source from = {p->field, &p->index, 1};
    slicing *b = (slicing *)(w->slots + slot_count(w->recipe, s.rank));
    load(whole, &from, &w->in, &w->read);
    const twins pair = closest_vertices(&w->in, whole.legs);
    if (!(lane(pair.spread, 0) < WIDEST_TWINS)) return otherwise;
    open_slices(w, j, pair, b);
    open_slots(w);
    for (int first = 0; first < b->nodes; first += LANES) {
        const lanes t = rule_column(b->rule + first, 0);
        (whole.legs == BOX ? slice_4 : slice_3)(&b->whole, (real){num_of(t), mag_of(0)}, &w->in);
        w->in.mass[0] = c_rounded(w->in.mass[0].re, w->in.mass[0].im, w->in.mass[0].variance);
        const mag lost = survey(w, j, s);
        enum rung hopeful = rung;
        while (!first && hopeful <= last && !mask_bits(less(lost, hopeless_strain(BOX, doubles_of(hopeful)))))
            hopeful++;
        if (hopeful > rung) return hopeful <= last ? hopeful : otherwise;
        fill_faces(w, s);
        run_rows(w, s);
        add_slices(w, j, b, first, t, rule_column(b->rule + first, 1));
    }
    close_sums(w, j, b->sums, 0x1p-104);
    w->divergent = mask_not(mask_none());
    if (lane(store_vector(w, j, whole, &from), 0) <= j->rtol) return RUNG_DONE;
    return is_rough(j, b) || rung == last ? otherwise : rung + 1;
}
