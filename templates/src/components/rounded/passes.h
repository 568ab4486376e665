/* The first attempt at a loop: its sums in one double, where only the weights need two. Boxes are first made from their
 * faces. Those that spoil the estimate are then made again from coefficients, for which the ladder can do more. */
#include "products.h"

#include "contraction.h"

#include "boxes.h"

static void sum_faces(reduction *e, integral *x)
{
    const rule *r = rule_for(e, x->powers);
    factor *by = room_for(e, (size_t)(r->count + 1) * sizeof *by);
    const polynomial **sources = room_for(e, (size_t)r->count * sizeof *sources);
    for (int i = 0; i < r->count; i++) {
        const rule_term *term = &r->terms[i];
        if (term->by.degree > x->rank) continue;
        integral *source = integral_of(e, powers_after(x->powers, term));
        if (!source->rounded) sum_faces(e, source);
        sources[i] = term->by.degree == 2 ? source->rounded->derived : source->rounded->tensor;
        round_factors(term->by.weights, term->by.degree, 1, &by[i], 0);
    }
    x->rounded = new_tensors(e);
    const bool has_rational = r->rational && x->rank >= FIRST_RATIONAL_RANK;
    polynomial *rational = x->rounded->derived;
    if (has_rational) round_rational_terms(e, face_of(x->powers), x->rank - 1, rational);
    if (has_rational) round_factors(r->rational, 1, 1, &by[r->count], 0);
    for (int rank = 0; rank <= x->rank; rank++) {
        const bool is_lowered = r->lowers_rank && rank;
        product products[MOST_PRODUCTS];
        int count = 0;
        for (int i = 0; i < r->count; i++) {
            const int degree = r->terms[i].by.degree;
            if (is_lowered == (degree > 0) && degree <= rank)
                products[count++] = (product){&by[i], &sources[i][rank - degree]};
        }
        if (has_rational && rank >= FIRST_RATIONAL_RANK)
            products[count++] = (product){&by[r->count], &rational[rank - 1]};
        x->rounded->tensor[rank] = sum_of_products(e, rank, products, count, is_lowered ? rank : 1, NULL);
    }
}

/* The square of the largest relative error of any rank. */
static double squared_error(const polynomial *tensor, int rank)
{
    double worst = 0;
    for (const polynomial *p = tensor; p <= tensor + rank; p++) {
        const bool is_in_range = p->norm > 0x1p-700 && p->norm < 0x1p700 && p->variance < INFINITY;
        worst = max_of(worst, is_in_range ? p->variance / p->norm : INFINITY);
    }
    return worst;
}

INLINE double squared_leaf_error(const integral *x)
{
    return max_of(squared_error(x->rounded->tensor, x->rank), squared_error(x->rounded->derived, x->derived_rank));
}

/* Gives the waiting leaves that have no tensors those from their coefficients. */
OUTLINE void contract_leaves(reduction *e, double rtol)
{
    leaf_source *from = e->source;
    int count = 0;
    for (const integral *x = e->waiting; x; x = x->next_waiting) count += !x->rounded;
    leaf *leaves = room_for(e, (size_t)count * sizeof *leaves), *made = leaves;
    for (const integral *x = e->waiting; x; x = x->next_waiting) {
        if (x->rounded) continue;
        const vertex_list face = oriented(e, face_of(x->powers));
        made++->key = key_of(e, &face, x->powers, leaf_rank(x), rtol);
    }
    olg_evaluate_leaves(made = leaves, count, e->request->cache, e->memory);
    for (integral *x = e->waiting; x; x = x->next_waiting) {
        if (x->rounded) continue;
        if (made->status < 0) {
            from->status = made->status;
            return;
        }
        note_leaf_status(e, x, made->status);
        const double error = fmax(made->error, LAST_ROUNDING) + rounding_error(e, from, x->powers, false);
        const polynomial *coefficients = coefficients_of(e, made++, x->powers, error < 1 ? error : INFINITY);
        const vertex_list face = oriented(e, face_of(x->powers));
        rounded_frame f;
        open_frame(e, &face, &f);
        x->rounded = new_tensors(e), x->rounded->rtol = rtol;
        contract(e, coefficients, &f, x->rank, 0, x->rounded->tensor);
        contract(e, coefficients, &f, x->derived_rank, 1, x->rounded->derived);
    }
}

/* Forgets all sums, and the leaves that may cause the loop's squared error to be `excess` times too large, if
 * coefficients with this `rtol` can mend them. Returns whether there are any. */
static bool forget_worst(reduction *e, double excess, double rtol)
{
    double worst = 0;
    for (const integral *x = e->waiting; x; x = x->next_waiting) worst = max_of(worst, squared_leaf_error(x));
    const double wanted = e->request->options.rtol, limit = min_of(worst / excess, wanted * wanted) / 16;
    bool has_any = false;
    for (integral *x = e->waiting; x; x = x->next_waiting)
        if (x->rounded->rtol > rtol && squared_leaf_error(x) >= max_of(limit, rtol * rtol))
            has_any = true, x->rounded = NULL;
    for (int face = 0; has_any && face < 1 << e->request->legs; face++)
        for (integral *x = e->integrals[face]; x && !is_leaf(x->powers); x = x->next) x->rounded = NULL;
    return has_any;
}

/* Poles that are only noise become zero. */
static void write_rank(const reduction *e, const polynomial *p, int rank, loop_result *result)
{
    const int uv = layer_count(e->request) - 1;
    const double unit = num_scaled(num_of(splat(1)), unit_of_rank(e, rank));
    const rounded_term *term = p->terms;
    for (int part = 0; part < e->parts; part++) {
        lanes noise = splat(-1);
        for (int i = 0, layer = part * LANES; i < LANES; i++, layer++) {
            if (layer < FINITE || layer == uv) noise[i] = p->variance;
            if (layer == uv && !has_ultraviolet_pole(e->request->legs, rank)) noise[i] = INFINITY;
        }
        for (int at = 0; at < terms_of_degree(rank); at++, term++) {
            const double weight = factorial_at(rank, &monomials[at]);
            lanes re = term->re * weight, im = term->im * weight;
            const mask is_signal = less(noise, madd(re, re, im * im));
            re = where(is_signal, re) * unit + 0.0, im = where(is_signal, im) * unit + 0.0;
            UNROLLED_FOR (int i = 0; i < LANES; i++)
                if (part * LANES + i <= uv && result->layer[part * LANES + i])
                    result->layer[part * LANES + i][components_below(rank) + at] = (olg_complex){re[i], im[i]};
        }
    }
}

/* Whether the sums need nothing but tensors, and doubles can hold their units. The terms of order eps have a scale of
 * their own, which one error for all layers cannot tell. */
static bool suits_rounding(const reduction *e)
{
    for (int face = 0; face < 1 << e->request->legs; face++)
        for (int kind = 0; kind < 2; kind++)
            if (e->rules[kind][face] && e->rules[kind][face]->lacks_scalar) return false;
    return !e->request->options.order && llabs(unit_of_rank(e, 0)) < 1000 &&
           llabs(unit_of_rank(e, e->request->rank)) < 1000;
}

/* Returns the status, or TRY_NEXT with the error that it reached. */
OUTLINE int run_rounded(reduction *e, integral *whole, loop_result *result)
{
    const leaf_source *from = e->source;
    const double wanted = e->request->options.rtol - 2 * LAST_ROUNDING;
    if (e->request->legs >= BOX) split_boxes(e, fmax(TIGHTEST_LEAF, e->request->options.rtol / 16));
    double square, rtol = from->leaf_rtol;
    for (bool is_first = true;; is_first = false) {
        contract_leaves(e, rtol);
        if (from->status) return from->status == OLG_NO_MEMORY ? OLG_NO_MEMORY : TRY_NEXT;
        if (!whole->rounded) sum_faces(e, whole);
        square = squared_error(whole->rounded->tensor, whole->rank);
        const double excess = square / (wanted * wanted);
        if (excess <= 1) break;
        if (is_first && forget_worst(e, excess, rtol)) continue;
        if (!forget_worst(e, excess, rtol = TIGHTEST_LEAF)) break;
    }
    result->error = sqrt(square), result->leaf_rtol = rtol;
    if (square > wanted * wanted) return TRY_NEXT;
    for (int rank = 0; rank <= whole->rank; rank++) write_rank(e, &whole->rounded->tensor[rank], rank, result);
    return judge_components(e, from->loop, 0, result->error, result);
}
