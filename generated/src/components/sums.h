/* Makes each integral once, from the leaves up, and estimates the error of the whole. */
#include "reduction.h"

#include "elimination.h"
#include "near_pinches.h"
#include "nearest_event.h"
#include "polynomials.h"
#include "rules.h"

#include "pentagon.h"
#include "pinches.h"

/* The lowest rank at which a pentagon has a rational term. */
enum { FIRST_RATIONAL_RANK = 5 };

static const cplx *derived_of(reduction *e, integral *x)
{
    if (x->derived) return x->derived;
    const vertex_list face = oriented(e, face_of(x->powers));
    return x->derived = tensor_from(e, x->coefficients, &face, x->derived_rank, 1);
}

static void apply_rule(reduction *e, integral *x)
{
    const rule *r = rule_for(e, x->powers);
    x->tensor = numbers(e, components_below(x->rank + 1) * e->parts);
    clear(e, x->tensor, components_below(x->rank + 1));
    const scratch mark = scratch_mark(e->like);
    if (r->lacks_scalar) set_pentagon_scalar(e, x->powers, x->tensor);
    const bool has_rational = r->rational && x->rank >= FIRST_RATIONAL_RANK;
    const cplx *rational = has_rational ? rational_terms(e, face_of(x->powers), x->rank - 1) : NULL;
    for (int rank = 0; rank <= x->rank; rank++) {
        cplx *out = of_rank(e, x->tensor, rank);
        const bool is_lowered = r->lowers_rank && rank;
        for (const rule_term *term = r->terms; term < r->terms + r->count; term++) {
            const int degree = term->by.degree;
            if (is_lowered != (degree > 0) || degree > rank) continue;
            integral *source = integral_of(e, powers_after(x->powers, term));
            const cplx *in = degree == 2 ? derived_of(e, source) : tensor_of(e, source);
            in += components_below(rank - degree) * e->parts;
            multiply_add(e, out, rank, in, term->by, is_lowered ? rank : 1, out);
        }
        if (rational && rank >= FIRST_RATIONAL_RANK)
            multiply_add(e, out, rank, rational + components_below(rank - 1) * e->parts, (multiplier){r->rational, 1},
                         rank, out);
    }
    for (int i = 0; !DOUBLES && i < components_below(x->rank + 1) * e->parts; i++) x->tensor[i] = kept(x->tensor[i]);
    scratch_release(e->like, mark);
}

static const cplx *tensor_of(reduction *e, integral *x)
{
    if (x->tensor) return x->tensor;
    if (is_leaf(x->powers)) {
        const vertex_list face = oriented(e, face_of(x->powers));
        x->tensor = tensor_from(e, x->coefficients, &face, x->rank, 0);
    } else {
        apply_rule(e, x);
    }
    return x->tensor;
}

/* The power of 2^unit in a leaf's coefficient. */
INLINE int leaf_dimension(nibbles powers, int pairs) { return 2 * (2 + pairs - sum_of(powers)); }

/* A leaf's error is relative to the largest term in each group of coefficients. A pole that is zero is exactly so. */
static void add_leaf_error(const reduction *e, const integral *x, mag relative_variance)
{
    const int directions = __builtin_popcount(face_of(x->powers)) - 1, uv = layer_count(e->request) - 1;
    cplx *group = x->coefficients;
    for (int r = 0; r <= leaf_rank(x); r++)
        for (int degree = r % 2; degree <= r; degree += 2) {
            const int count = monomial_count(directions, degree);
            mag scale = mag_of(0);
            for (int layer = 0; layer < uv; layer++) {
                cplx *term = group + layer / LANES;
                for (int i = 0; i < count; i++)
                    scale = larger(splat(lane(c_norm(term[i * e->parts]), layer % LANES)), scale);
                if (layer < FINITE) continue;
                const mag variance = mag_mul(scale, relative_variance);
                for (int i = 0; i < count * e->parts; i++) {
                    const mask is_layer = i % e->parts == layer / LANES ? only_lane(layer % LANES) : mask_none();
                    const mask counts = layer == FINITE ? is_layer | mask_not(c_is_zero(group[i])) : is_layer;
                    group[i].variance = choose(counts, variance, group[i].variance);
                }
            }
            group += count * e->parts;
        }
}

static reduction *open_reduction(pool *memory, const loop_request *r, num like, double precision)
{
    reduction *e = memset(olg_pool_take(memory, sizeof *e), 0, sizeof *e);
    e->memory = memory, e->request = r, e->like = like, e->precision = precision;
    e->parts = (layer_count(r) + LANES - 1) / LANES;
    e->mismatch = e->neglected = e->doubt = -INFINITY;
    for (int i = 0; i < MOST_WEIGHTS; i++) e->half_square[i] = constant(e, half_square[i]);
    for (int i = 0; i <= LEAF_LEGS; i++) e->room_to_expand[i] = numbers(e, terms_of_degree(r->rank) * e->parts);
    e->room_to_solve = numbers(e, ROOM_TO_SOLVE);
    for (int i = 0; i < r->legs; i++) {
        e->invariant[i][i] = r_exact(like, 0);
        for (int mu = 0; mu < 4; mu++) e->momentum[i][mu] = e->invariant[i][i];
    }
    return e;
}

/* Once the kinematics are set: finds which leaves the loop needs, and returns it. */
static integral *plan(reduction *e)
{
    e->powers = find_twins(e);
    if (!is_leaf(e->powers)) move_to_nearest_event(e);
    for (int i = 0; i < e->request->legs; i++)
        for (int j = 0; j <= i; j++) e->cayley[i][j] = e->cayley[j][i] = cayley_entry(e, i, j, e->invariant[i][j]);
    integral *whole = require(e, e->powers, e->request->rank);
    if (!is_leaf(e->powers)) find_pinches(e);
    return whole;
}

/* ---- The result ---- */

/* Errors reach a component by many paths, and may add up more than independent ones do. */
#define LOG_MARGIN 1.0
/* A neglected number may have been magnified by this many bits. */
#define LOG_NEGLECT_MARGIN 12.0
/* Beyond this, doubles cannot hold the variances. */
#define WIDEST_LOG_SIZE 350.0

/* The coefficient of n^c in G is the component over c!. */
static void to_components(const reduction *e, cplx *terms, int rank)
{
    for (int x = 0; x <= rank; x++)
        for (int y = 0; y <= x; y++)
            for (int z = 0; z <= y; z++) {
                const int factor = factorial_of((nibbles)((rank - x) | (x - y) << 4 | (y - z) << 8 | z << 12));
                for (int part = 0; part < e->parts; part++, terms++)
                    if (factor > 1 && !is_nothing(terms)) *terms = c_times_any(*terms, factor);
            }
}

/* The binary logarithm of the error of one rank. Poles that are only noise become zero, and so does the whole rank
 * if it is noise below 2^zero_below. */
static double rank_error(const reduction *e, cplx *terms, int rank, double zero_below)
{
    const int count = terms_of_degree(rank), uv = layer_count(e->request) - 1;
    double scale = -INFINITY, error = -INFINITY, worst = -INFINITY;
    bool is_zero = true;
    for (int layer = 0; layer <= uv; layer++) {
        const int place = layer % LANES;
        for (cplx *term = terms + layer / LANES; term < terms + count * e->parts; term += e->parts) {
            const double size = log_size(term, place), own = log_error(term, place) + LOG_MARGIN;
            const bool is_noise = layer == uv ? rank < 2 * e->request->legs - 4 || size <= own
                                              : size <= own && (layer < FINITE || own <= zero_below);
            if (is_noise) *term = c_select(only_lane(place), c_zero(e->like), *term);
            if (layer == uv) continue;
            is_zero &= mask_bits(c_is_zero(*term)) >> place & 1;
            if (!is_noise) scale = scale > size ? scale : size;
            error = error > own ? error : own;
        }
        if (layer < FINITE || layer == uv || (is_zero && error <= zero_below)) continue;
        if (!isfinite(scale) || (DOUBLES && fabs(scale) > WIDEST_LOG_SIZE)) return INFINITY;
        worst = fmax(worst, error - scale);
    }
    return worst;
}

/* Turns the loop's tensor into its components, and returns the binary logarithm of their error. */
static double evaluate(reduction *e, integral *whole, double zero_below)
{
    fetch_leaves(e);
    e->has_leaves = true;
    tensor_of(e, whole);
    double error = e->is_undecided ? INFINITY : e->neglected + LOG_NEGLECT_MARGIN;
    for (int rank = 0; rank <= whole->rank; rank++) {
        to_components(e, of_rank(e, whole->tensor, rank), rank);
        error = fmax(error, rank_error(e, of_rank(e, whole->tensor, rank), rank, zero_below));
    }
    return error;
}

INLINE int64_t unit_of_rank(const reduction *e, int rank) { return e->unit * (4 - 2 * e->request->legs + rank); }

INLINE double wanted_error(const loop_request *r) { return log2(r->options.rtol - LAST_ROUNDING) - 0.01; }

/* Without momenta, only the fit can tell that the invariants are those of no event. */
INLINE bool is_no_event(const reduction *e) { return !e->request->has_momenta && e->mismatch > log2(GROSS_MISMATCH); }

/* Returns the status of the components that are written. `zero_ranks` has a bit for each that is meant to be zero. */
static int judge_components(const reduction *e, const loop *l, unsigned zero_ranks, double error, loop_result *result)
{
    bool is_out_of_range = false;
    /* A doubt in the momenta changes each rank by the one below it, which matters where small momenta dominate. */
    double leverage = 1, below = 0;
    for (int rank = 0; rank <= e->request->rank; rank++) {
        double largest = 0, scale = 0;
        for (int layer = 0; layer < layer_count(e->request); layer++) {
            for (int i = components_below(rank); result->layer[layer] && i < components_below(rank + 1); i++) {
                const olg_complex value = result->layer[layer][i];
                largest = max_of(largest, max_of(fabs(value.re), fabs(value.im)));
            }
            if (layer < layer_count(e->request) - 1) scale = largest;
        }
        is_out_of_range |= !(zero_ranks >> rank & 1) && !(largest >= DBL_MIN && largest <= DBL_MAX);
        if (scale > 0) leverage = fmax(leverage, ldexp(below / scale, (int)e->unit));
        below = scale;
    }
    /* No arithmetic can mend the input. */
    const double mismatch = fmax(l->mismatch, exp2(e->mismatch));
    const double input_error = l->has_invariants ? fmax(mismatch * leverage, exp2(e->doubt)) : 0;
    result->error = is_out_of_range ? INFINITY : fmax(error + LAST_ROUNDING, input_error);
    return e->flags | (is_out_of_range                             ? OLG_OUT_OF_RANGE
                       : result->error <= e->request->options.rtol ? 0
                                                                   : OLG_INACCURATE);
}

/* Writes the components as doubles, and returns their status. */
static int store_components(const reduction *e, const loop *l, const integral *whole, double log2_error,
                            loop_result *result)
{
    unsigned zero_ranks = ~0u;
    for (int rank = 0; rank <= whole->rank; rank++) {
        const int64_t shift = unit_of_rank(e, rank);
        for (int layer = 0; layer < layer_count(e->request); layer++)
            for (int i = components_below(rank); result->layer[layer] && i < components_below(rank + 1); i++) {
                const cplx z = layer_of(whole->tensor + i * e->parts, layer);
                result->layer[layer][i] = (olg_complex){num_scaled(z.re, shift) + 0.0, num_scaled(z.im, shift) + 0.0};
                if (!is_set(c_is_zero(z))) zero_ranks &= ~(1u << rank);
            }
    }
    return judge_components(e, l, zero_ranks, exp2(log2_error), result);
}
