/* The general engine: one point at any rank and powers, in every case, with the orders in eps across the lanes. */
#include "../box_master.h"
#include "series.h"
#include "memo.h"
#include "plan.h"
#include "recursion.h"
#include "landau.h"
#include "masters.h"

typedef struct {
    series *value; /* normalised, with terms from eps^-2 */
    const series *uv;
    int dimension;
} coefficient;

typedef struct {
    engine engine;
    arguments in;
    real mu2;
    /* Set by the caller, in bits. A value that may be zero counts as zero once its error is below `zero_below`. */
    double wanted, working, margin, zero_below;
    bool may_slide;
    /* The results: the bits that were expected to be lost, and the binary logarithm of the error. */
    double loss, error;
    bool singular, is_infrared_finite;
    void *allocation;
    coefficient coefficients[];
} evaluation;

static evaluation *open_evaluation(const job *j)
{
    const size_t own = sizeof(evaluation) + (size_t)(j->last - j->first + 1) * sizeof(coefficient);
    const size_t faces = whole_simplex(j->legs) * sizeof(face), for_box = j->legs == BOX ? sizeof(master_work) : 0;
    void *allocation = malloc(own + faces + for_box + 2 * VECTOR_ALIGNMENT);
    if (!allocation) return NULL;
    evaluation *v = aligned(allocation);
    v->allocation = allocation;
    v->engine.faces = aligned((char *)v + own);
    v->engine.for_box = (void *)(v->engine.faces + whole_simplex(j->legs));
    v->engine.stop = j->stop;
    v->engine.is_aborted = v->engine.is_overdrawn = false;
    memo_open(&v->engine.memo);
    return v;
}

static void close_evaluation(evaluation *v)
{
    memo_close(&v->engine.memo);
    free(v->allocation);
}

/* Makes each face once, after its own faces. Returns the whole simplex. */
static face *open_faces(engine *e, const arguments *in, int legs)
{
    for (vertex_set vertices = 1; vertices <= whole_simplex(legs); vertices++) {
        face *f = face_of(e, vertices);
        f->vertices = vertices;
        f->size = size_of(vertices);
        f->lowest = -NO_CUT;
        f->highest = NO_CUT;
        f->is_flat = false;
        face_arguments(in, vertices, &f->in);
        for (int i = 0; f->size > VERTEX && i < f->size; i++) f->opposite[i] = face_of(e, opposite_of(vertices, i));
        classify(f);
    }
    return face_of(e, whole_simplex(legs));
}

/* Plans all faces of one size, and turns the demand into that on the next smaller ones. Returns the lost bits. */
static double plan_size(engine *e, const face *top, int size, bool is_low_rank, demand *d)
{
    demand next = *d;
    double loss = 0;
    bool is_exact = true;
    for (face *f = e->faces; f <= top; f++) {
        if (f->size != size) continue;
        demand own = *d;
        own.valley = lowest_valley(e, f);
        loss = max_of(loss, plan_face(f, &own));
        is_exact &= f->route == ROUTE_REGULAR || f->route == ROUTE_SINGULAR;
        const int slid = f->lowest > -NO_CUT ? d->least - f->lowest : 0;
        if (slid) next.least = (int)min_of(next.least, f->lowest);
        next.most = (int)max_of(next.most, f->highest < NO_CUT ? f->highest : d->most + slid);
    }
    /* A step onto a smaller face raises the level by one at most. */
    const bool rises = !is_exact || is_low_rank;
    next.wanted = min_of(d->wanted + loss, d->working);
    next.highest += rises, next.most += rises, next.is_top = false;
    *d = next;
    return loss;
}

/* Plans the faces down to the size `smallest`. Returns the bits that are expected to be lost. */
static double plan_faces(evaluation *v, const job *j, const face *top, int *smallest)
{
    const int lowest = lowest_power(j), highest = lowest + highest_degree(j);
    demand d = {v->wanted, v->working, highest_degree(j), lowest, highest, lowest, highest, 0, v->may_slide, true};
    double loss = 0;
    *smallest = VERTEX;
    for (int size = top->size; size > *smallest; size--) {
        loss += plan_size(&v->engine, top, size, j->rank < 2, &d);
        if (size == BOX && !d.degree && top->route == ROUTE_REGULAR) *smallest = size;
    }
    return loss;
}

/* Fills each wanted coefficient's `value`, or its `uv`, from the table. */
OUTLINE void collect(evaluation *v, const job *j, const face *top, const real *norm, bool uv)
{
    int index = 0;
    for (int rank = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--)
            for (indices left = (indices)group_size(j->legs, rank, pairs), own = first_member(rank, pairs); left;
                 left--, index++, own = next_member(j->legs, own)) {
                if (index < j->first || index > j->last) continue;
                const int k = lowest_power(j) + pairs;
                indices n = own;
                for (int i = 0; j->legs > VERTEX && i < j->legs; i++) n += (indices)(j->powers[i] - 1) * x_to(i);
                const series *found = lookup(&v->engine, top, n, k);
                series *sum = memo_series(&v->engine.memo);
                if (!sum) {
                    v->engine.is_aborted = true;
                    return;
                }
                const scratch mark = scratch_mark(v->mu2.value);
                series_clear(sum, v->mu2.value, 3 + j->order);
                if (found) {
                    series shifted = j->legs < TRIANGLE ? times_eps(*found) : *found;
                    const real factor = r_exact(v->mu2.value, ldexp((k + rank) % 2 ? -j->sign : j->sign, -pairs));
                    for (int power = 0; power < TERMS; power++, shifted = times_eps(shifted)) {
                        const real weight = r_mul(norm[power], factor);
                        add_real(sum, &weight, (term){&shifted, 1, false}, 1, 0);
                    }
                    series_keep(sum);
                }
                scratch_release(v->mu2.value, mark);
                coefficient *c = &v->coefficients[index - j->first];
                c->uv = sum;
                if (!uv) *c = (coefficient){sum, k < 0 ? NULL : sum, k};
            }
}

/* Turns the table into that of the UV poles, which do not depend on the case. */
static void reroute_to_poles(engine *e, const face *top)
{
    memo_forget(&e->memo);
    for (face *f = e->faces; f <= top; f++) {
        f->route = f->size == VERTEX ? ROUTE_REGULAR : ROUTE_POLE;
        f->lowest = 0;
        f->highest = NO_CUT;
    }
}

INLINE double term_size(const series *x, int i) { return mag_log2(c_norm(x->part[i / LANES]), i % LANES) / 2; }
INLINE double term_error(const series *x, int i) { return mag_log2(x->part[i / LANES].variance, i % LANES) / 2; }

INLINE void drop_term(series *x, int i)
{
    cplx *part = &x->part[i / LANES];
    const cplx dropped = {num_exact(part->re, 0), num_exact(part->re, 0), part->variance};
    *part = c_select(only_lane(i % LANES), dropped, *part);
}

/* The binary logarithm of a group's error. Poles that cannot be, or are only noise, become zero. */
static double group_error(const evaluation *v, coefficient *group, int members, int order)
{
    double scale = -INFINITY, error = -INFINITY, worst = -INFINITY;
    bool all_noise = true;
    for (int k = 0; k < 3 + order; k++) {
        for (int i = 0; i < members; i++) {
            const double size = term_size(group[i].value, k), own = term_error(group[i].value, k) + v->margin;
            const bool cannot_be = v->is_infrared_finite && k < (group[i].dimension < 0 ? 2 : 1);
            const bool noise = (size <= own || cannot_be) && own < INFINITY;
            if (noise && (k < 2 || own <= v->zero_below)) drop_term(group[i].value, k);
            else scale = max_of(scale, size);
            all_noise &= noise;
            error = max_of(error, own);
        }
        if (k < 2) continue;
        if (all_noise) worst = max_of(worst, error <= v->zero_below ? error : INFINITY);
        else if (isinf(scale) || (DOUBLES && 2 * fabs(scale) > ilogb(WIDEST_NORM))) return INFINITY;
        else worst = max_of(worst, error - scale);
    }
    return worst;
}

static double overall_error(evaluation *v, const job *j)
{
    double worst = -INFINITY;
    int index = 0;
    for (int rank = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--) {
            const int members = group_size(j->legs, rank, pairs);
            if (members && index >= j->first && index <= j->last)
                worst = max_of(worst, group_error(v, &v->coefficients[index - j->first], members, j->order));
            index += members;
        }
    return worst;
}

/* Sets `error`. It is infinite, with no coefficients made, if the expected loss is more than `hopeless` bits. */
static void evaluate(evaluation *v, const job *j, double hopeless)
{
    engine *e = &v->engine;
    const face *top = open_faces(e, &v->in, j->legs);
    v->error = INFINITY;
    int smallest;
    v->loss = plan_faces(v, j, top, &smallest);
    if (v->loss > hopeless) return;
    set_masters(e, top, &v->mu2, smallest, j->order, v->working);
    real norm[TERMS];
    normalisation(j->norm, e->boundary.log_mu2, norm);
    for (int i = 0; i < j->legs; i++)
        for (int factor = 2; factor < j->powers[i] - power_of(j->raised, i); factor++)
            for (int k = 0; k < TERMS; k++) norm[k] = r_over(norm[k], factor);
    collect(v, j, top, norm, false);
    if (e->is_aborted || e->is_overdrawn) return;
    v->is_infrared_finite = is_infrared_finite(e, top, j->powers);
    v->error = overall_error(v, j);
    v->singular = is_singular(e, top, j->powers, v->coefficients[0].dimension);
    /* Only a massless line can add an IR pole to a coefficient that has a UV pole. */
    bool massless = false;
    for (int i = 0; i < j->legs; i++) massless |= face_of(e, 1u << i)->route == ROUTE_NOTHING;
    if (!j->uv || !massless || lowest_power(j) + j->rank / 2 < 0) return;
    reroute_to_poles(e, top);
    collect(v, j, top, norm, true);
}

INLINE double largest_argument(const job *j, const point *p)
{
    double size = 0;
    for (int i = 0; i < invariant_count(j->legs); i++) size = max_of(size, fabs(p->invariant[i]));
    for (int i = 0; i < j->legs; i++) size = max_of(size, max_of(fabs(p->mass_re[i]), fabs(p->mass_im[i])));
    return size > 0 ? size : p->mu2;
}

/* The bits that a result needs before its last rounding. */
INLINE double wanted_bits(const job *j) { return 0.01 - log2(j->rtol - LAST_ROUNDING); }
