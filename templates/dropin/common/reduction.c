/* The coefficients with five legs or more, as sums over the faces that lack one line. generator/many_legs.py has
 * the mathematics. No Gram determinant is inverted, only Cayley's matrix of five lines, or of six. */
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "formulas.h"
#include "store.h"

/* By how much a reduction is expected to magnify the errors of its boxes. */
#define MAGNIFICATION 1e3

/* 1 and l.n are sums of the propagators `lines`. X is the inverse of their 2Y, and b holds the sums of its rows. */
typedef struct basis {
    int size, lines[HEXAGON];
    wide X[HEXAGON][HEXAGON], b[HEXAGON];
    /* Relatively: how far the arguments are from four dimensions, and what that adds to the error of each face. */
    double mismatch, face_error;
    /* What rounding in the inverse adds to the relative error of the scalar, and to that of the rest. */
    double scalar_error, tensor_error;
} basis;

static long double wide_magnitude(wide z) { return fabsl(creall(z)) + fabsl(cimagl(z)); }

static wide cayley_entry(const integral *loop, int i, int j)
{
    wide argument[3];
    for (int k = 0; k < 3; k++) {
        const int at = argument_between(loop->legs, k == 1 ? j : i, k ? j : i);
        argument[k] = loop->small >> at & 1 ? 0 : loop->arguments[at];
    }
    return twice_product(argument[0], argument[1], i == j ? 0 : argument[2]);
}

/* The size of the terms of an entry. */
static double cayley_size(const integral *loop, int i, int j)
{
    const int masses = invariant_count(loop->legs);
    const int places[] = {masses + i, masses + j, argument_between(loop->legs, i, j)};
    double size = 0;
    for (int k = 0; k < 3; k++) size += loop->small >> places[k] & 1 ? 0 : magnitude(loop->arguments[places[k]]);
    return size;
}

/* Gauss and Jordan's method. Returns the size of the determinant, which is zero if there is no inverse. */
static long double invert(const integral *loop, basis *on)
{
    const int n = on->size;
    wide rows[HEXAGON][2 * HEXAGON];
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            rows[i][j] = cayley_entry(loop, on->lines[i], on->lines[j]), rows[i][n + j] = i == j;
    long double determinant = 1;
    for (int k = 0; k < n; k++) {
        int best = k;
        for (int i = k + 1; i < n; i++)
            if (wide_magnitude(rows[i][k]) > wide_magnitude(rows[best][k])) best = i;
        if (!((determinant *= wide_magnitude(rows[best][k])) > 0)) return 0;
        const wide inverse = 1 / rows[best][k];
        for (int j = k; j < 2 * n; j++) {
            const wide pivot = rows[best][j] * inverse;
            rows[best][j] = rows[k][j], rows[k][j] = pivot;
        }
        for (int j = k + 1; j < 2 * n; j++) {
            const long double re = creall(rows[k][j]), im = cimagl(rows[k][j]);
            if (re == 0 && im == 0) continue;
            for (int i = 0; i < n; i++) {
                if (i == k) continue;
                /* Written out, since C's complex product checks for infinities. */
                long double *to = (long double *)&rows[i][j];
                const long double x = creall(rows[i][k]), y = cimagl(rows[i][k]);
                to[0] -= x * re - y * im, to[1] -= x * im + y * re;
            }
        }
    }
    for (int i = 0; i < n; i++) {
        on->b[i] = 0;
        for (int j = 0; j < n; j++) on->b[i] += on->X[i][j] = rows[i][n + j];
    }
    return determinant;
}

/* A change dY of the matrix changes X by -X dY X, and so the sum of the b by -b dY b. Six momenta in four dimensions
 * have no Gram determinant, which is that sum times Cayley's. It is the weight of a term that the reduction lacks. */
static void weigh_errors(const integral *loop, basis *on)
{
    wide sum = 0;
    long double weights = 0, reach = 0, scalar = 0, tensor = 0, noise = 0;
    long double b[HEXAGON], X[HEXAGON] = {0};
    for (int i = 0; i < on->size; i++) {
        sum += on->b[i], weights += b[i] = wide_magnitude(on->b[i]);
        for (int j = 0; j < on->size; j++) X[i] += wide_magnitude(on->X[i][j]);
        noise += X[i];
    }
    for (int i = 0; i < on->size; i++)
        for (int j = 0; j < on->size; j++) {
            const double size = cayley_size(loop, on->lines[i], on->lines[j]);
            reach += b[i] * size * b[j], scalar += b[i] * size, tensor += X[i] * size;
        }
    on->scalar_error = (double)(LDBL_EPSILON * scalar), on->tensor_error = (double)(LDBL_EPSILON * tensor);
    /* Each b is a sum that may cancel. */
    on->face_error = (double)(DBL_EPSILON + LDBL_EPSILON * noise / weights);
    if (on->size == PENTAGON) return;
    on->mismatch = (double)((wide_magnitude(sum) - LDBL_EPSILON * noise) / fminl(reach, noise));
    on->face_error += (double)(wide_magnitude(sum) / weights);
}

/* Of more than six lines, the six with the largest determinant. */
static bool choose_basis(const integral *loop, basis *best)
{
    long double largest = 0;
    basis trial = {.size = loop->legs == PENTAGON ? PENTAGON : HEXAGON};
    for (unsigned set = 0; set < 1u << loop->legs; set++) {
        if (__builtin_popcount(set) != trial.size) continue;
        for (int i = 0, n = 0; i < loop->legs; i++)
            if (set >> i & 1) trial.lines[n++] = i;
        const long double determinant = invert(loop, &trial);
        if (determinant > largest) largest = determinant, *best = trial;
    }
    return largest > 0;
}

integral olg_layer_without_line(const integral *loop, int line)
{
    integral face;
    memcpy(&face, loop, offsetof(integral, arguments));
    face.legs--, face.small = 0;
    if (face.legs > BOX && face.rank) face.rank--;
    if (face.legs == BOX) face.rtol = fmax(loop->rtol / MAGNIFICATION, LEAST_RTOL);
    for (int i = 0; i < face.legs; i++)
        for (int j = i; j < face.legs; j++) {
            const int from = argument_between(loop->legs, i + (i >= line), j + (j >= line));
            const int to = argument_between(face.legs, i, j);
            face.arguments[to] = loop->arguments[from], face.small |= (loop->small >> from & 1) << to;
        }
    return face;
}

static inline void add(coefficient *restrict sum, cplx weight, const coefficient *restrict c)
{
    const double re = creal(weight), im = cimag(weight);
    if (im == 0) {
        FOR_TERMS (k) sum->term[k] += re * c->term[k];
    } else {
        FOR_TERMS (k) sum->term[k] += re * c->term[k] + im * complex_from(-cimag(c->term[k]), creal(c->term[k]));
    }
    sum->error += magnitude(weight) * c->error;
}

/* Puts a face's coefficients in their places in `l`, over the loop's own momenta. Returns where they end. */
static int embed(const table *face, int line, const layout *l, coefficient *into, int *places)
{
    const int end = (int)olg_layer_size(l->slots, true, face->layout->rank), lacking = line ? line : 1;
    memset(into, 0, end * sizeof *into);
    places[0] = 0;
    for (int i = 0; i < face->layout->size; i++) {
        into[places[i]] = face->entries[i];
        for (int j = 0; j < face->layout->slots; j++) {
            const int above = face->layout->places[i].up[j];
            if (above != BEYOND) places[above] = l->places[places[i]].up[j + (j >= lacking)];
        }
    }
    /* Without line 0 the loop momentum is shifted by k_1. Each index 1 then follows from entries with one less. */
    for (int ones = 1; !line && ones <= face->layout->rank; ones++)
        for (int i = 0; i < end; i++) {
            if (l->places[i].count[1] != ones) continue;
            const int below = l->places[i].down[1];
            add(&into[i], SHIFT_WEIGHT, &into[below]);
            for (int j = 2; j < l->slots; j++) add(&into[i], SHIFT_WEIGHT, &into[l->places[below].up[j]]);
        }
    return end;
}

/* Adds the product of c, which belongs at `from`, with weight * a_j, or with weight * h for slot PAIRS. */
static inline void add_raised(table *t, int from, int j, cplx weight, const coefficient *c)
{
    const int to = t->layout->places[from].up[j];
    if (to == BEYOND) return;
    const place *p = &t->layout->places[to];
    add(&t->entries[to], weight * ((double)p->count[j] / p->rank), c);
}

static void add_face(table *t, const basis *on, int i, const coefficient *face, int end)
{
    const layout *l = t->layout;
    cplx linear[HEXAGON], quadratic[PENTAGON][PENTAGON] = {{0}};
    for (int j = 0; j < on->size; j++) linear[j] = (cplx)on->X[i][j];
    if (on->size == PENTAGON && l->rank > 1) pentagon_weights(i, on->X, on->b, quadratic);
    add(&t->entries[0], (cplx)scalar_weight(on->b[i]), &face[0]);
    for (int at = 0; at < end; at++) {
        if (face[at].error == 0 && largest_term(&face[at]) == 0) continue;
        for (int j = 0; j < on->size && l->places[at].rank < l->rank; j++)
            if (on->lines[j]) add_raised(t, at, on->lines[j], linear[j], &face[at]);
        /* The derivative by h has one pair less. */
        const int below = l->places[at].down[PAIRS];
        if (on->size != PENTAGON || below == BEYOND) continue;
        add_raised(t, below, PAIRS, quadratic[PAIRS][PAIRS], &face[at]);
        for (int j = 1; j < PENTAGON; j++) {
            const int once = l->places[below].up[j];
            for (int k = j; k < PENTAGON; k++)
                add_raised(t, once, k, quadratic[j][k] * l->places[once].count[j], &face[at]);
        }
    }
}

/* The UV pole of the pentagon's entry T(n, k), for k >= 0. */
static wide ultraviolet_pole(const integral *loop, int *n, int k)
{
    wide pole = k ? 0 : 1;
    if (!k) {
        for (int i = 0, total = 0; i < PENTAGON; i++)
            for (int power = !i; power <= n[i]; power++) pole *= (long double)(power ? power : 1) / ++total;
        return pole;
    }
    for (int i = 0; i < PENTAGON; i++)
        for (int j = i; j < PENTAGON; j++) {
            n[i]++, n[j]++;
            pole += ultraviolet_weight(cayley_entry(loop, i, j), i != j, k) * ultraviolet_pole(loop, n, k - 1);
            n[i]--, n[j]--;
        }
    return pole;
}

/* What the UV poles of the pentagon in six dimensions leave, from rank 5 on. */
static void add_rational_terms(const integral *loop, const basis *on, table *t)
{
    for (int at = 0; at < t->layout->size; at++) {
        const place *p = &t->layout->places[at];
        if (p->count[PAIRS] < 2 || p->rank == loop->rank) continue;
        int n[PENTAGON] = {0};
        for (int j = 1; j < PENTAGON; j++) n[j] = p->count[j];
        const wide pole = pole_factor(p->count[PAIRS], p->rank) * ultraviolet_pole(loop, n, p->count[PAIRS] - 2);
        const coefficient c = {.term[FINITE] = (cplx)pole};
        for (int j = 1; j < PENTAGON; j++) add_raised(t, at, j, (cplx)rational_weight(on->b[j]), &c);
    }
}

const char *olg_layer_reduce(const integral *loop, table *t)
{
    basis on = {0};
    if (!choose_basis(loop, &on)) return "Cayley's determinant vanishes or is no number, so there are no coefficients";
    weigh_errors(loop, &on);
    if (on.mismatch > GROSS_MISMATCH) return "the invariants are not those of momenta in four dimensions";
    if (loop->legs <= HEXAGON) olg_layer_prepare_boxes(loop);
    const layout *l = t->layout;
    coefficient *embedded = olg_layer_allocate(l->size * (sizeof *embedded + sizeof(int)));
    const char *failure = NULL;
    for (int i = 0; i < on.size && !failure; i++) {
        const integral smaller = olg_layer_without_line(loop, on.lines[i]);
        const table *face = olg_layer_part(&smaller);
        if ((failure = face->failure)) break;
        const int end = embed(face, on.lines[i], l, embedded, (int *)(embedded + l->size));
        for (int at = 0; at < end; at++) embedded[at].error += on.face_error * largest_term(&embedded[at]);
        add_face(t, &on, i, embedded, end);
    }
    free(embedded);
    if (on.size == PENTAGON) add_rational_terms(loop, &on, t);
    for (int i = 0; i < l->size; i++)
        t->entries[i].error += (i ? on.tensor_error : on.scalar_error) * largest_term(&t->entries[i]);
    /* Below this rank the faces' UV poles cancel, up to rounding. */
    for (int i = 0; i < l->size && l->places[i].rank < 2 * loop->legs - 4; i++) t->entries[i].term[UV_POLE] = 0;
    return failure;
}
