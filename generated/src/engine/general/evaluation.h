/* The general engine: one point at any rank and powers, in every case, with the orders in eps across the lanes. */
#include "series.h"
#include "memo.h"
#include "plan.h"
#include "recursion.h"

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
    bool singular;
    void *allocation;
    coefficient coefficients[];
} evaluation;

static evaluation *open_evaluation(const job *j)
{
    void *allocation =
        malloc(sizeof(evaluation) + VECTOR_ALIGNMENT + (size_t)(j->last - j->first + 1) * sizeof(coefficient));
    if (!allocation) return NULL;
    evaluation *v = aligned(allocation);
    v->allocation = allocation;
    v->engine.out_of_memory = false;
    memo_open(&v->engine.memo);
    return v;
}

static void close_evaluation(evaluation *v)
{
    memo_close(&v->engine.memo);
    free(v->allocation);
}

INLINE int lowest_power(const job *j)
{
    return 2 - j->powers[0] - (j->legs > 1) * j->powers[1] - (j->legs > 2) * j->powers[2];
}
INLINE int highest_degree(const job *j) { return 2 - lowest_power(j) - j->legs + j->rank; }

INLINE void open_face(face *f, int id, int size)
{
    f->id = id;
    f->size = size;
    f->lowest = -NO_CUT;
    f->highest = NO_CUT;
    f->is_flat = false;
}

/* Returns the face that is the whole simplex. */
static face *open_faces(engine *e, const arguments *in, int legs)
{
    for (int i = 0; i < legs; i++) {
        open_face(&e->vertex[i], 1 + i, 1);
        e->vertex[i].in.mass[0] = in->mass[i];
    }
    for (int i = 0; i < invariant_count(legs); i++) {
        face *f = &e->edge[i];
        open_face(f, 1 + MAX_LEGS + i, 2);
        f->in.invariant[0] = in->invariant[i];
        for (int end = 0; end < 2; end++) {
            f->in.mass[end] = in->mass[edge_end(i, end)];
            f->opposite[1 - end] = &e->vertex[edge_end(i, end)];
        }
    }
    if (legs < 3) return legs == 1 ? &e->vertex[0] : &e->edge[0];
    open_face(&e->triangle, 1 + 2 * MAX_LEGS, 3);
    e->triangle.in = *in;
    for (int i = 0; i < MAX_LEGS; i++) e->triangle.opposite[i] = &e->edge[(i + 1) % MAX_LEGS];
    return &e->triangle;
}

/* Returns the bits that are expected to be lost. */
static double plan_faces(evaluation *v, const job *j)
{
    engine *e = &v->engine;
    const int lowest = lowest_power(j), highest = lowest + highest_degree(j);
    demand d = {v->wanted, v->working, highest_degree(j), lowest, highest, lowest, highest, v->may_slide};
    double loss = 0, edge_loss = 0;
    for (int i = 0; i < invariant_count(j->legs); i++) classify(&e->edge[i]);
    if (j->legs == 3) {
        face *f = &e->triangle;
        classify(f);
        /* An edge exactly on its threshold hides how near the triangle is to a singularity. */
        unsigned outside;
        for (int i = 0; i < MAX_LEGS; i++) d.may_slide &= !pinches(&e->edge[i], &outside);
        loss = plan_face(f, &d);
        d.may_slide = v->may_slide;
        d.wanted = min_of(d.wanted + loss, d.working);
        /* A step onto an edge raises the level by one at most, and so does each term of a series. */
        d.highest += (f->route != ROUTE_REGULAR && f->route != ROUTE_SINGULAR) || j->rank < 2;
        d.least = f->lowest == -NO_CUT ? lowest : f->lowest;
        d.most = f->highest == NO_CUT ? d.highest + lowest - d.least : f->highest + 1;
    }
    for (int i = 0; i < invariant_count(j->legs); i++) edge_loss = max_of(edge_loss, plan_face(&e->edge[i], &d));
    return loss + edge_loss;
}

OUTLINE void set_edge_masters(engine *e, int first, int order)
{
    cplx terms[TERMS], own[TERMS];
    (order == 0 ? edge_master_0 : order == 1 ? edge_master_1 : edge_master_2)(&e->boundary.edge[first], terms);
    for (int i = 0; i < LANES && first + i < e->boundary.edges; i++) {
        for (int k = 0; k < TERMS; k++) own[k] = c_lane(terms[k], i);
        series_set(&e->edge[first + i].master, own);
    }
}

OUTLINE void set_masters(evaluation *v, const job *j)
{
    engine *e = &v->engine;
    boundary *b = &e->boundary;
    cplx terms[TERMS];
    const enum route triangle = j->legs == 3 ? e->triangle.route : ROUTE_NOTHING;
    unsigned regular = 0;
    for (int i = 0; i < invariant_count(j->legs); i++) regular |= (unsigned)(e->edge[i].route == ROUTE_REGULAR) << i;
    open_boundary(b, &v->in, j->legs, true, false);
    if (regular || triangle == ROUTE_REGULAR) factorise_edges(b, &v->mu2);
    else take_mass_logs(b, &v->mu2, NULL);
    for (int i = 0; i < j->legs; i++) {
        plan_vertex(&e->vertex[i]);
        vertex_master(b->log_mass[i], terms);
        series_set(&e->vertex[i].master, terms);
    }
    if (triangle == ROUTE_REGULAR) open_triangle(b, &e->triangle.determinants, &e->triangle.centre.value);
    for (int first = 0; first < b->edges; first += LANES) {
        if (regular >> first & ((1u << LANES) - 1)) set_edge_masters(e, first, j->order + (triangle == ROUTE_SINGULAR));
        if (triangle == ROUTE_REGULAR) share_round(b, first, j->order);
    }
    if (triangle != ROUTE_REGULAR) return;
    for (int k = 0; k < TERMS; k++) terms[k] = c_zero(v->mu2.value);
    for (int k = 0; k <= j->order; k++) triangle_master(b->shares[k], b->cone.root, &terms[2 + k]);
    series_set(&e->triangle.master, terms);
}

/* Fills each wanted coefficient's `value`, or its `uv`, from the table. */
OUTLINE void collect(evaluation *v, const job *j, const face *top, const real *norm, bool uv)
{
    int index = 0;
    for (int rank = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--)
            for (int member = 0; member < group_size(j->legs, rank, pairs); member++, index++) {
                if (index < j->first || index > j->last) continue;
                const int k = lowest_power(j) + pairs, counts[] = {0, rank - 2 * pairs - member, member};
                indices n = {{0}};
                for (int i = 0; j->legs > 1 && i < j->legs; i++) n.of[i] = (uint8_t)(j->powers[i] - 1 + counts[i]);
                const series *found = lookup(&v->engine, top, n, k);
                series *sum = memo_series(&v->engine.memo);
                if (!sum) {
                    v->engine.out_of_memory = true;
                    return;
                }
                const scratch mark = scratch_mark(v->mu2.value);
                series_clear(sum, v->mu2.value);
                if (found) {
                    series shifted = j->legs < 3 ? times_eps(*found) : *found;
                    const real factor = r_exact(v->mu2.value, ldexp((k + rank) % 2 ? -j->factor : j->factor, -pairs));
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
static void reroute_to_poles(engine *e, int legs)
{
    memo_forget(&e->memo);
    for (int i = 0; i < legs; i++) e->vertex[i].route = ROUTE_REGULAR, e->vertex[i].lowest = 0;
    for (int i = 0; i < invariant_count(legs) + (legs == 3); i++) {
        face *f = i < MAX_LEGS ? &e->edge[i] : &e->triangle;
        f->route = ROUTE_POLE;
        f->lowest = 0;
        f->highest = NO_CUT;
    }
}

INLINE double term_size(const series *x, int i) { return mag_log2(c_norm(x->part[i / LANES]), i % LANES) / 2; }
INLINE double term_error(const series *x, int i) { return mag_log2(x->part[i / LANES].variance, i % LANES) / 2; }

INLINE void drop_term(series *x, int i)
{
    cplx *part = &x->part[i / LANES];
    *part =
        c_select(only_lane(i % LANES), (cplx){num_exact(part->re, 0), num_exact(part->re, 0), part->variance}, *part);
}

/* The binary logarithm of a group's error. Poles that are only noise become zero. */
static double group_error(const evaluation *v, coefficient *group, int members, int order)
{
    double scale = -INFINITY, error = -INFINITY, worst = -INFINITY;
    bool all_noise = true;
    for (int k = 0; k < 3 + order; k++) {
        for (int i = 0; i < members; i++) {
            const double size = term_size(group[i].value, k), own = term_error(group[i].value, k) + v->margin;
            const bool noise = size <= own && own < INFINITY;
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
    v->loss = plan_faces(v, j);
    if (v->loss > hopeless) return;
    set_masters(v, j);
    real norm[TERMS];
    normalisation(j->norm, e->boundary.log_mu2, norm);
    for (int i = 0; i < j->legs; i++)
        for (int factor = 2; factor < j->powers[i]; factor++)
            for (int k = 0; k < TERMS; k++) norm[k] = r_over(norm[k], factor);
    collect(v, j, top, norm, false);
    if (e->out_of_memory) return;
    v->error = overall_error(v, j);
    v->singular = is_singular(top, j->powers, v->coefficients[0].dimension);
    /* Only a massless line can add an IR pole to a coefficient that has a UV pole. */
    bool massless = false;
    for (int i = 0; i < j->legs; i++) massless |= e->vertex[i].route == ROUTE_NOTHING;
    if (!j->uv || !massless || lowest_power(j) + j->rank / 2 < 0) return;
    reroute_to_poles(e, j->legs);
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
