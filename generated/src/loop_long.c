/* The reduction in long numbers, from leaves with as many bits as the estimate asks for: the last resort. */
#define CALLED_OPERATIONS
#include "engine/system.h"

#include "components/loop.h"
#include "dispatch/onshell.h"
#include "numerics/long.h"

#include "components/sums.h"

enum { SPARE_LEAF_BITS = 12, SPARE_BITS = 128, MOST_EXTRA_LEAF_BITS = 8000, MOST_ATTEMPTS = 8, BLUR_STEP = 10 };

/* Either `loop` or `arguments` is null. Those are the invariants, the two parts of each mass, and mu2. */
typedef struct attempt {
    workspace workspace;
    pool memory;
    const loop_request *request;
    const loop *loop;
    const olg_dyadic *arguments;
    num mu2;
    /* `wanted` and `error` are binary logarithms. `span` counts the bits from the first to the last of the input. */
    double wanted, error, span, leaf_bits, blur;
    int status;
    int (*deliver)(const struct attempt *, const reduction *, const integral *);
    void *destination;
} attempt;

/* ---- Leaves ---- */

static olg_dyadic dyadic_of(num x, int64_t shift)
{
    return (olg_dyadic){x->sign, 64 * (int64_t)x->exponent + shift, x->count, (uint64_t *)x->limb};
}

static num number_of(workspace *w, const olg_dyadic *x, int64_t shift)
{
    return x->sign ? olg_big_from_limbs(w, (int)x->sign, x->limbs, (int)x->count, x->exponent + shift)
                   : olg_big_zero(w);
}

/* Leaves are asked for in the reduction's units. */
static void fetch_leaf(reduction *e, attempt *a, integral *x)
{
    const vertex_list face = oriented(e, face_of(x->powers));
    olg_dyadic arguments[LEAF_INVARIANTS + 2 * LEAF_LEGS + 1], *next = arguments;
    olg_options o = e->request->options;
    o.onshell = 0;
    for (int n = 0; n < invariant_count(face.count); n++)
        *next++ = dyadic_of(
            e->invariant[face.vertex[first_end(face.count, n)]][face.vertex[second_end(face.count, n)]].value, 0);
    for (int i = 0; i < face.count; i++) {
        *next++ = dyadic_of(e->mass[face.vertex[i]].re, 0);
        *next++ = dyadic_of(e->mass[face.vertex[i]].im, 0);
        o.powers[i] = nibble(x->powers, face.vertex[i]);
    }
    *next = dyadic_of(a->mu2, 0);
    const int count = olg_count(face.count, leaf_rank(x)), layers = layer_count(e->request) - !e->request->wants_uv;
    const size_t reals = 2 * (size_t)(count * layers), limbs = (size_t)a->leaf_bits / 64 + 3;
    olg_dyadic *values = room_for(e, reals * sizeof *values);
    uint64_t *storage = room_for(e, reals * limbs * sizeof *storage);
    for (size_t i = 0; i < reals; i++) values[i] = (olg_dyadic){0, 0, (int64_t)limbs, storage + i * limbs};
    olg_dyadic *uv = e->request->wants_uv ? values + reals - 2 * count : NULL;
    double error = INFINITY;
    const int status =
        olg_precise_tensor(face.count, leaf_rank(x), arguments, &o, (int)a->leaf_bits, values, uv, &error);
    a->status = combined_status(a->status, status);
    clear(e, x->coefficients = numbers(e, count * e->parts), count);
    if (status < 0) return;
    const scratch mark = scratch_mark(e->like);
    for (int layer = 0; layer < layers; layer++)
        for (int i = 0; i < count; i++, values += 2)
            x->coefficients[i * e->parts + layer] = kept(
                (cplx){number_of(&a->workspace, &values[0], 0), number_of(&a->workspace, &values[1], 0), mag_of(0)});
    scratch_release(e->like, mark);
    note_leaf_status(e, x, status);
    add_leaf_error(e, x, variance_of(error));
}

static void fetch_leaves(reduction *e)
{
    for (; e->waiting; e->waiting = e->waiting->next_waiting) fetch_leaf(e, e->source, e->waiting);
}

/* ---- The input ---- */

static num argument(attempt *a, int index) { return number_of(&a->workspace, &a->arguments[index], 0); }
static num from_double(attempt *a, double x) { return olg_big_from_double(&a->workspace, x); }

static void read_input(attempt *a, reduction *e)
{
    const loop *l = a->loop;
    const int legs = a->request->legs, invariants = invariant_count(legs);
    for (int i = 0; i < legs; i++) {
        e->mass[i].re = l ? from_double(a, l->mass[i].re) : argument(a, invariants + 2 * i);
        e->mass[i].im = l ? from_double(a, l->mass[i].im) : argument(a, invariants + 2 * i + 1);
        e->mass[i].variance = mag_of(0);
        for (int mu = 0; l && mu < 4; mu++) e->momentum[i][mu].value = from_double(a, l->momentum[i][mu]);
    }
    for (int n = 0; n < invariants; n++) {
        const int i = first_end(legs, n), j = second_end(legs, n);
        e->is_imposed[i][j] = e->is_imposed[j][i] = !l || l->is_imposed[i][j];
        if (!e->is_imposed[i][j]) square_of_gap(e->momentum[i], e->momentum[j], &e->invariant[i][j]);
        else e->invariant[i][j] = (real){l ? from_double(a, l->invariant[i][j]) : argument(a, n), mag_of(0)};
        e->invariant[j][i] = e->invariant[i][j];
    }
    a->mu2 = l ? from_double(a, l->mu2) : argument(a, invariants + 2 * legs);
}

/* The binary logarithms of the largest square, and of the last bit of any. */
typedef struct {
    double top, bottom;
} extent;

static void widen(extent *range, num x, int power)
{
    if (!x->sign) return;
    range->top = fmax(range->top, power * num_size(x));
    range->bottom = fmin(range->bottom, power * (64.0 * x->exponent + __builtin_ctzll(x->limb[0])));
}

/* Sets the unit, and returns the span. */
static double survey(reduction *e)
{
    const int legs = e->request->legs;
    extent range = {-INFINITY, INFINITY};
    for (int i = 0; i < 4 * legs; i++) widen(&range, e->momentum[i / 4][i % 4].value, 2);
    double top = range.top;
    for (int i = 0; i < legs * legs; i++) widen(&range, e->invariant[i / legs][i % legs].value, 1);
    if (top == -INFINITY) top = range.top;
    for (int i = 0; i < 2 * legs; i++) widen(&range, i % 2 ? e->mass[i / 2].im : e->mass[i / 2].re, 1);
    if (top == -INFINITY) top = range.top;
    e->unit = top == -INFINITY ? 0 : (int64_t)floor(top / 2);
    return fmax(range.top - range.bottom, 0);
}

static void rescale(num *x, int64_t bits) { *x = olg_big_shift(*x, bits); }

static void change_to_unit(attempt *a, reduction *e)
{
    for (int i = 0; i < e->request->legs; i++) {
        for (int mu = 0; mu < 4; mu++) rescale(&e->momentum[i][mu].value, -e->unit);
        for (int j = 0; j < e->request->legs; j++) rescale(&e->invariant[i][j].value, -2 * e->unit);
        rescale(&e->mass[i].re, -2 * e->unit), rescale(&e->mass[i].im, -2 * e->unit);
    }
    rescale(&a->mu2, -2 * e->unit);
}

/* The arguments as choose_shells numbers them. */
typedef struct {
    cplx value[MOST_INVARIANTS + MOST_LEGS];
} argument_list;

static double argument_gap(void *context, int a, int b)
{
    const cplx *value = ((const argument_list *)context)->value, gap = b == ZERO ? value[a] : c_sub(value[a], value[b]);
    return c_is_zero(gap) ? 0 : fmax(hypot(num_approx(gap.re), num_approx(gap.im)), DBL_MIN);
}

static void move_on_shell(reduction *e, double tolerance)
{
    argument_list list;
    const int legs = e->request->legs, invariants = invariant_count(legs);
    int targets[MOST_INVARIANTS + MOST_LEGS];
    unsigned real_masses = 0;
    for (int j = 0; j < legs; j++) {
        for (int i = 0; i < j; i++) list.value[edge_between(i, j)] = c_from(e->invariant[i][j]);
        list.value[invariants + j] = e->mass[j];
        real_masses |= num_is_zero(e->mass[j].im) << j;
    }
    choose_shells(legs, tolerance, real_masses, argument_gap, &list, targets);
    for (int j = 0; j < legs; j++) {
        for (int i = 0; i < j; i++) {
            const int target = targets[edge_between(i, j)];
            e->invariant[i][j] = e->invariant[j][i] = c_real(target == ZERO ? c_zero(e->like) : list.value[target]);
        }
        if (targets[invariants + j] == ZERO) e->mass[j] = c_zero(e->like);
    }
}

/* ---- Attempts ---- */

/* A determinant may cancel twice the span and not be zero. With this many bits, what is lost in its error is zero. */
static double working_bits(const attempt *a) { return a->leaf_bits + 2 * a->span + SPARE_BITS; }

/* The unit follows the momenta, and each heavier mass makes the loop smaller. */
static double zero_below(const attempt *a, const reduction *e)
{
    double heaviest = 0;
    for (int i = 0; i < e->request->legs; i++) heaviest = fmax(heaviest, log_size(&e->mass[i], 0));
    return a->wanted - 2 * a->span - SPARE_BITS - fmax(e->request->legs - 2, 0) * heaviest;
}

/* Returns a status, or TRY_NEXT. The first attempt only finds the span. */
OUTLINE int run_attempt(attempt *a, bool is_last)
{
    if (setjmp(a->workspace.escape)) return OLG_NO_MEMORY;
    reduction *e =
        open_reduction(&a->memory, a->request, olg_big_zero(&a->workspace), 64 * (a->workspace.limbs - 1) - 4);
    e->source = a, e->blur = a->blur;
    read_input(a, e);
    const bool has_span = a->span >= 0;
    const double span = survey(e), before = a->error;
    if (!has_span) return a->span = span, TRY_NEXT;
    change_to_unit(a, e);
    if (a->arguments && a->request->options.onshell > 0) move_on_shell(e, a->request->options.onshell);
    integral *whole = plan(e);
    if (is_no_event(e)) return OLG_INCONSISTENT;
    /* Two determinants disagree on whether a face is degenerate. With wider errors, both say that it is. */
    if (e->is_undecided) return a->blur += BLUR_STEP, is_last ? OLG_INCONSISTENT : TRY_NEXT;
    weigh_moves(e);
    a->status = OLG_OK;
    a->error = evaluate(e, whole, zero_below(a, e));
    if (a->status < 0) return a->status;
    const bool is_input_lost = (a->arguments || a->loop->has_invariants) && fmax(e->mismatch, e->doubt) > -1;
    const bool is_stuck = is_input_lost || (a->error < -4 && a->error > before - 4);
    return a->error <= a->wanted || is_last || is_stuck ? a->deliver(a, e, whole) : TRY_NEXT;
}

static int run_attempts(attempt *a, double loss)
{
    const double most = MOST_EXTRA_LEAF_BITS - 2 * a->wanted;
    a->leaf_bits = ceil(fmin(loss, 256) - a->wanted + SPARE_LEAF_BITS), a->span = -1, a->error = INFINITY;
    for (int count = 0;; count++) {
        olg_workspace_open(&a->workspace, 2 + (int)(working_bits(a) / 64));
        a->memory = (pool){.escape = &a->workspace.escape};
        const int status = run_attempt(a, count == MOST_ATTEMPTS || a->leaf_bits >= most);
        olg_pool_close(&a->memory);
        olg_workspace_close(&a->workspace);
        if (status != TRY_NEXT) return status;
        /* An estimate below one tells the missing bits. */
        const double missing = a->error < -4 ? a->error - a->wanted + SPARE_LEAF_BITS : a->leaf_bits;
        if (count) a->leaf_bits = ceil(fmin(most, a->leaf_bits + missing));
    }
}

static int deliver_doubles(const attempt *a, const reduction *e, const integral *whole)
{
    return store_components(e, a->loop, whole, a->error, a->destination);
}

int olg_loop_long(const loop_request *r, const loop *l, double loss, loop_result *result)
{
    attempt a = {.request = r, .loop = l, .wanted = wanted_error(r), .deliver = deliver_doubles, .destination = result};
    return run_attempts(&a, loss);
}

/* ---- digits=N ---- */

typedef struct {
    olg_dyadic *values;
    double *log2_error;
} precise_outputs;

static void export_number(num x, int64_t shift, olg_dyadic *out)
{
    const int64_t dropped = x->count - out->count;
    out->sign = x->sign;
    out->exponent = x->sign ? 64 * (x->exponent + dropped) + shift : 0;
    for (int64_t i = 0; i < out->count; i++) out->limbs[i] = i + dropped >= 0 ? x->limb[i + dropped] : 0;
}

static int deliver_precise(const attempt *a, const reduction *e, const integral *whole)
{
    const precise_outputs *out = a->destination;
    for (int layer = 0; layer <= FINITE; layer++) {
        export_number(whole->tensor[layer].re, unit_of_rank(e, 0), &out->values[2 * layer]);
        export_number(whole->tensor[layer].im, unit_of_rank(e, 0), &out->values[2 * layer + 1]);
    }
    const double error = fmax(a->error, fmax(e->mismatch, e->doubt));
    *out->log2_error = fmax(error, a->wanted - 32);
    return e->flags | (error <= a->wanted ? 0 : OLG_INACCURATE);
}

int olg_scalar_loop_long(const loop_request *r, const olg_dyadic *arguments, int bits, olg_dyadic *values,
                         double *log2_error)
{
    precise_outputs out = {values, log2_error};
    attempt a = {
        .request = r, .arguments = arguments, .wanted = -bits, .deliver = deliver_precise, .destination = &out};
    return run_attempts(&a, 16);
}
