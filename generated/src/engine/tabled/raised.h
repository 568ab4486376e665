/* What the raised recipes need: the inverse of 2 Y on each face, and the place of each coefficient among their results.
 */

INLINE mask put_inverse(tabled_work *w, const team *t, const inverse_matrix *inverse)
{
    mask is_singular = mask_none();
    for (int member = 0; member < t->count; member++) {
        face_slots *out = slots_of(w, t->faces[member]);
        const int size = size_of(t->faces[member]);
        for (int i = 0; i < size; i++) {
            out->inverse_sum[i] = of_member(t, inverse->sum[i], member);
            for (int k = i; k < size; k++) out->inverse[i * LEGS + k] = of_member(t, inverse->entry[i][k], member);
        }
        is_singular |= c_is_zero(of_member(t, t->determinants.cayley, member));
    }
    return is_singular;
}

/* After survey_faces. Returns the lanes in which a face has no inverse. */
OUTLINE mask fill_inverses(tabled_work *w, int legs)
{
    inverse_matrix inverse;
    mask is_singular = mask_none();
    for (const team *t = w->teams; t < w->teams + w->team_count; t++) {
        /* A raised box ends at two doubles. */
        (DOUBLES <= 2 && size_of(t->faces[0]) == BOX ? inverse_4 : inverse_3)(&t->in, &t->determinants, &inverse);
        is_singular |= put_inverse(w, t, &inverse);
    }
    for (int edge = 0; edge < invariant_count(legs); edge++) {
        team *t = &w->teams[w->team_count];
        t->count = 0;
        join(w, t, ends_of(edge));
        determinants_2(&t->in, &t->determinants);
        inverse_2(&t->in, &t->determinants, &inverse);
        if (legs != TRIANGLE || ends_of(edge) & 1) {
            is_singular |= put_inverse(w, t, &inverse);
            continue;
        }
        /* The edge opposite a triangle's raised vertex has its own determinant as its weight. */
        const cplx cayley = t->determinants.cayley;
        const mask counts = mask_not(c_is_exact_zero(cayley));
        for (int i = 0; i < EDGE; i++) {
            inverse.sum[i] = c_where(counts, inverse.sum[i]);
            for (int k = i; k < EDGE; k++) inverse.entry[i][k] = c_where(counts, inverse.entry[i][k]);
        }
        put_inverse(w, t, &inverse);
    }
    return is_singular;
}

/* How many have a lower degree than this, in one to three variables. */
INLINE int monomials_below(int variables, int degree)
{
    return variables == 1   ? degree
           : variables == 2 ? degree * (degree + 1) / 2
                            : degree * (degree + 1) * (degree + 2) / 6;
}

/* The place of x^n with so many pairs, among the results of a raised recipe. */
INLINE int raised_place(const struct recipe *recipe, int legs, indices n, int pairs)
{
    int degree = degree_of(n), place = recipe->stages[degree + 2 * pairs].result;
    for (int lower = degree % 2; lower < degree; lower += 2) place += monomials_below(legs - 1, lower + 1);
    for (int i = 0; i < legs - 1; i++) place += monomials_below(legs - 1 - i, degree -= power_of(n, i));
    return place;
}

/* Finds the job's coefficients. Its line i is the recipe's vertex places[i], and every entry has x^common more. */
OUTLINE void select_results(tabled_work *w, const job *j, int legs, const unsigned char *places, indices common)
{
    int index = 0;
    for (int rank = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--) {
            indices own = first_member(rank, pairs);
            for (int left = group_size(j->legs, rank, pairs); left; left--, own = next_member(j->legs, own)) {
                indices n = common;
                for (int i = 1; i < j->legs; i++) n += (indices)power_of(own, i) * x_to(places[i]);
                memcpy(w->selected[index++], w->recipe->results[raised_place(w->recipe, legs, n, pairs)],
                       sizeof *w->selected);
            }
        }
    w->results = (const uint16_t (*)[3])w->selected;
}

/* For a job with one power 2, or with a first derivative: turns the loop so that a raised line comes first. */
INLINE void turn_to_raised_line(tabled_work *w, const job *j)
{
    unsigned char *order = w->order;
    int first = 0;
    while (j->powers[first] == 1) first++;
    unsigned char places[LEGS];
    indices common = 0;
    for (int i = 0; i < j->legs; i++) {
        order[i] = (unsigned char)((first + i) % j->legs), places[order[i]] = (unsigned char)i;
        if (i) common += (indices)(j->powers[order[i]] - 1) * x_to(i);
    }
    select_results(w, j, j->legs, places, common);
}

/* Works out the geometry. Returns strain_of_faces, or infinity where the recipe does not hold. */
INLINE mag survey(tabled_work *w, const job *j, shape s)
{
    survey_faces(w, s.legs, s.single);
    const mag lost = strain_of_faces(w, j, s);
    return w->raised ? choose(fill_inverses(w, s.legs), mag_of(INFINITY), lost) : lost;
}
