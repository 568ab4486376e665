/* Gives each face on the regular route its master. */

OUTLINE void set_edge_masters(engine *e, int first, int order)
{
    cplx terms[TERMS], own[TERMS];
    (order == 0 ? edge_master_0 : order == 1 ? edge_master_1 : edge_master_2)(&e->boundary.edge[first], terms);
    for (int i = 0; i < LANES && first + i < e->boundary.edges; i++) {
        for (int k = 0; k < TERMS; k++) own[k] = c_lane(terms[k], i);
        series_set(&face_of(e, ends_of(first + i))->master, own);
    }
}

OUTLINE void regular_triangle(const boundary *b, const face *f, int order, cplx *terms)
{
    factored_edge spare[TRIANGLE];
    const factored_edge *rounds[TRIANGLE];
    for (int first = 0; first < TRIANGLE; first += LANES) {
        int wanted[LANES];
        for (int i = 0; i < LANES; i++) wanted[i] = edge_of(f->vertices, first + i < TRIANGLE ? first + i : first);
        rounds[first] = b->legs == TRIANGLE ? &b->edge[first] : gathered_edges(b, wanted, &spare[first]);
    }
    triangle_terms(true, rounds, &f->in, &f->determinants, &f->centre.value, order, terms);
}

#if DOUBLES == 0
enum { WIDTHS = 4, ATTEMPTS_WITH_WIDTHS = 6 };

/* A width that is far below this, as a power of two, moves no face's Cayley determinant to zero or across it. */
static double finest_scale(const engine *e, const face *top)
{
    double finest = 0;
    for (const face *f = e->faces; f <= top; f++)
        for (int i = 0; i <= f->size; i++) {
            const cplx *term = i < f->size ? &f->determinants.stationary[i] : &f->determinants.cayley;
            if (!c_vanishes(term)) finest = min_of(finest, c_size(term));
        }
    return finest;
}

/* The box as its limit for tiny widths, where no order of the vertices suits a formula. The error is what two
 * extrapolations disagree by. Poles ask for equal widths, and otherwise unequal ones break any symmetry. */
OUTLINE void box_from_widths(const engine *e, const face *box, bool has_poles, double bits, cplx *terms)
{
    const arguments *in = &box->in;
    const num like = in->mass[0].re;
    const double finest = finest_scale(e, box);
    if (finest < -bits / 4) return;
    cplx logs[WIDTHS], values[WIDTHS], coarse[3];
    for (int i = 0; i < WIDTHS; i++) {
        const num width = olg_big_shift(num_exact(like, -1), (int64_t)(finest - bits * (12 + i) / 40));
        const cplx delta = c_imaginary((real){width, mag_of(0)});
        arguments near = *in;
        for (int k = 0; k < BOX; k++)
            near.mass[k] = c_mtimes(delta, has_poles ? 1 : 1 + k * k * 0.328125, near.mass[k]);
        box_master(e->for_box, &near, false, ATTEMPTS_WITH_WIDTHS, terms);
        logs[i] = c_log_below(delta), values[i] = terms[2];
        if (!less(terms[2].variance, INFINITY)) return;
    }
    extrapolated_box(logs, values, coarse);
    extrapolated_box(logs + 1, values + 1, terms);
    for (int k = 0; k < 3; k++) terms[k].variance = mag_add(terms[k].variance, c_norm(c_sub(terms[k], coarse[k])));
}
#endif

OUTLINE void box_terms(const engine *e, const face *f, double bits MAYBE_UNUSED, cplx *terms)
{
    bool has_poles MAYBE_UNUSED = false, is_on_pinch = false;
    for (int i = 0; i < f->size; i++) {
        has_poles |= has_no_value(f->opposite[i]);
        is_on_pinch |= is_pinched(e, f->opposite[i]);
    }
    terms[2] = c_spoiled(mask_not(mask_none()), terms[2]);
    if (!is_on_pinch) box_master(e->for_box, &f->in, LANES > 1, DOUBLES ? ORDERS / 4 : ORDERS / 2, terms);
#if DOUBLES == 0
    if (!less(terms[2].variance, INFINITY) && !c_is_lost(f->determinants.cayley))
        box_from_widths(e, f, has_poles, bits, terms);
#endif
}

/* The faces of at least the size `smallest` get their masters, to eps^order and with `bits` of working precision. */
OUTLINE void set_masters(engine *e, const face *top, const real *mu2, int smallest, int order, double bits)
{
    boundary *b = &e->boundary;
    unsigned regular_edges = 0;
    bool needs_edges = false, has_poles = false;
    for (const face *f = e->faces; f <= top; f++) {
        if (f->size < smallest || f->size == VERTEX || f->size > TRIANGLE) continue;
        needs_edges |= f->route == ROUTE_REGULAR;
        has_poles |= f->size == TRIANGLE && f->route == ROUTE_SINGULAR;
        if (f->size == EDGE && f->route == ROUTE_REGULAR) regular_edges |= 1u << edge_of(f->vertices, 0);
    }
    for (int size = VERTEX; size <= LEGS; size++) e->needed_terms[size] = 2 + order + (size > EDGE || has_poles);
    open_boundary(b, &top->in, top->size, true, false);
    if (needs_edges) factorise_edges(b, mu2);
    else take_mass_logs(b, mu2, NULL);
    for (int first = 0; first < b->edges; first += LANES)
        if (regular_edges >> first & ((1u << LANES) - 1)) set_edge_masters(e, first, order + has_poles);
    for (face *f = e->faces; f <= top; f++) {
        if (f->size < smallest || f->size == EDGE || (f->size > VERTEX && f->route != ROUTE_REGULAR)) continue;
        cplx terms[TERMS];
        for (int k = 0; k < TERMS; k++) terms[k] = c_zero(mu2->value);
        if (f->size == VERTEX) vertex_master(b->log_mass[vertex_of(f->vertices, 0)], terms);
        else if (f->size == BOX) box_terms(e, f, bits, terms);
        else regular_triangle(b, f, order, &terms[2]);
        series_set(&f->master, terms);
    }
}
