/* Whether the loop is exactly on a Landau singularity. In four dimensions five propagators are enough for any pinch,
 * so it is if one of its boxes is, or if one of its pentagons has its leading singularity. Which faces the reduction
 * meets, and with what powers, depends on the order of the propagators. So this asks them all. */

static nibbles powers_on(const reduction *e, unsigned face)
{
    nibbles powers = 0;
    for (; face; face &= face - 1) powers |= e->powers & 15 * one_at(__builtin_ctz(face));
    return powers;
}

/* A leaf with other powers than in the loop may have singularities that cancel. */
static void note_leaf_status(reduction *e, const integral *x, int status)
{
    if (status & OLG_SINGULAR && x->powers == powers_on(e, face_of(x->powers))) e->flags |= OLG_SINGULAR;
}

/* A pinch is a positive vector that Cayley's matrix takes to zero. So each row must be real, with both signs. */
static bool has_signs_of_pinch(const reduction *e, const vertex_list *face)
{
    for (int i = 0; i < face->count; i++) {
        unsigned signs = 0;
        for (int j = 0; j < face->count; j++) {
            const cplx *y = &e->cayley[face->vertex[i]][face->vertex[j]];
            if (!is_set(num_is_zero(y->im))) return false;
            if (!is_set(num_is_zero(y->re))) signs |= 1u << is_set(num_negative(y->re));
        }
        if (signs != 3) return false;
    }
    return true;
}

/* If several vectors go to zero, the pinch reaches a smaller face, and counts there. */
static bool is_pinched(reduction *e, unsigned face)
{
    const vertex_list vertices = vertices_of(face);
    if (!has_signs_of_pinch(e, &vertices)) return false;
    const scratch mark = scratch_mark(e->like);
    linear_system s = cayley_system(e, &vertices, 0);
    eliminate(e, &s, 0, vertices.count, vertices.count);
    bool is_positive = s.pivots == vertices.count - 1;
    for (int i = 0; is_positive && i < vertices.count; i++) {
        const cplx opposite = solution(e, &s, i, first_open(&s));
        is_positive = is_open(&s, i) || (is_significant(&opposite) && is_set(num_negative(opposite.re)));
    }
    scratch_release(e->like, mark);
    return is_positive;
}

static bool is_required(const reduction *e, nibbles powers)
{
    const integral *x = e->integrals[face_of(powers)];
    while (x && x->powers != powers) x = x->next;
    return x;
}

/* A box that the reduction does not need becomes a leaf all the same, if it has a pinch. Its status tells the rest. */
static void ask_box(reduction *e, unsigned box)
{
    for (unsigned face = box; face && !is_required(e, powers_on(e, box)); face = (face - 1) & box) {
        if (!is_pinched(e, face)) continue;
        /* Doubles would round its invariants, and no estimate would show that. */
        e->is_undecided |= DOUBLES > 0;
        require(e, powers_on(e, box), 0);
    }
}

static void find_pinches(reduction *e)
{
    const unsigned whole = face_of(e->powers);
    for (unsigned face = whole; face && !e->is_undecided; face = (face - 1) & whole) {
        const rule *known = e->rules[true][face];
        if (size_of(face) == BOX) ask_box(e, face);
        if (size_of(face) == PENTAGON && !(known && known->rational) && is_pinched(e, face)) e->flags |= OLG_SINGULAR;
    }
}
