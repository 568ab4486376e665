/* A box with real masses and small momenta, as the series of generator/vacuum.py. The lanes hold the nodes in t. */
#include "../../formulas/vacuum.h"

/* The rule and the rounding of its long products, relative to an entry. */
#define VACUUM_ERROR 0x1p-48
/* The lightest mass must leave room for both tails among the nodes. */
#define LIGHTEST_MASS 0x1p-40

/* A bound on S / M, or infinity where the series does not hold. */
OUTLINE lanes momentum_ratio(const arguments *in)
{
    lanes roots[BOX], sum = splat(0);
    mask suits = mask_not(mask_none());
    for (int i = 0; i < BOX; i++) {
        const lanes mass = num_approx(in->mass[i].re);
        roots[i] = lanes_sqrt(mass);
        suits &= num_is_zero(in->mass[i].im) & (equal(mass, splat(0)) | less(splat(LIGHTEST_MASS), mass));
    }
    /* Two massless lines give NaN or infinity. */
    for (int edge = 0; edge < EDGES; edge++) {
        const lanes threshold = roots[edge_end(edge, 0)] + roots[edge_end(edge, 1)];
        sum += lanes_abs(num_approx(in->invariant[edge].value)) / (threshold * threshold);
    }
    return choose(suits & less(sum, splat(0.25)), sum, splat(INFINITY));
}

/* What so many orders leave out. The later ones add less than the first. */
INLINE lanes series_remainder(lanes ratio, int orders)
{
    lanes left = splat(2 * series_orders[orders][1]);
    for (int j = 0; j < orders; j++) left *= ratio;
    return left;
}

/* The estimate multiplies an error by up to this. */
#define WIDEST_MARGIN 16

INLINE mask suits_vacuum(const job *j, const arguments *in)
{
    if (j->legs != BOX || j->rank > VACUUM_RANK || j->rtol < WIDEST_MARGIN * VACUUM_ERROR) return mask_none();
    return less(series_remainder(momentum_ratio(in), MOST_ORDERS), splat(j->rtol / WIDEST_MARGIN));
}

#if DOUBLES == 1 && LANES < 8

enum { MOST_DEGREE = VACUUM_RANK + 2 * MOST_ORDERS - 2, NODE_VECTORS = MOST_NODES / LANES };
enum { MOST_MONOMIALS = (MOST_DEGREE + 1) * (MOST_DEGREE + 2) * (MOST_DEGREE + 3) / 6 };

typedef struct {
    int vectors;
    lanes inverse[NODE_VECTORS], weight[NODE_VECTORS];
    lanes powers[BOX][MOST_DEGREE + 1][NODE_VECTORS]; /* n! y^(n + 1) */
    lanes near[MOST_DEGREE + 1][NODE_VECTORS], far[NODE_VECTORS];
    /* The entries of one degree at k = -2, -1 and 0, and the vacuum's. */
    double entries[3][MOST_MONOMIALS], vacuum[MOST_MONOMIALS];
} vacuum_work;

/* The nodes reach from below the lightest mass to above the unit. */
INLINE void open_nodes(vacuum_work *v, const arguments *in, int degree)
{
    double lightest = 1;
    for (int i = 0; i < BOX; i++)
        if (in->mass[i].re[0] > 0) lightest = min_of(lightest, in->mass[i].re[0]);
    const int octaves = -(int)exponent_of(splat(lightest))[0], count = (2 * (TAIL_NODES + octaves) + 6) / 4 * 4;
    const double first = binade(splat(lightest))[0] / (1 << (TAIL_NODES + 1) / 2);
    v->vectors = count / LANES;
    double octave = first;
    for (int node = 0; node < count; node++) {
        const double *low = tail_rule[node], *high = tail_rule[count - 1 - node];
        octave *= node % 2 ? 2 : 1;
        v->inverse[node / LANES][node % LANES] = low[0] / (octave * (node % 2 ? 0.7071067811865476 : 1) * high[0]);
        v->weight[node / LANES][node % LANES] = NODE_STEP * (1 + low[1] + high[1]);
    }
    for (int i = 0; i < BOX; i++) {
        lanes(*powers)[NODE_VECTORS] = v->powers[i];
        for (int at = 0; at < v->vectors; at++) powers[0][at] = 1 / madd(in->mass[i].re, v->inverse[at], splat(1));
        for (int n = 1; n <= degree; n++)
            for (int at = 0; at < v->vectors; at++) powers[n][at] = powers[n - 1][at] * (powers[0][at] * (double)n);
    }
}

INLINE double lane_sum(lanes x) { return LANES == 2 ? x[0] + x[1] : (x[0] + x[1]) + (x[LANES - 2] + x[LANES - 1]); }

/* The integral of x^n over the simplex. */
INLINE double volume_of(indices n)
{
    double volume = vacuum_factors[degree_of(n)][0];
    for (int i = 0; i < BOX; i++)
        for (int factor = 2; factor <= power_of(n, i); factor++) volume *= factor;
    return volume;
}

/* The integral over t that is taken off at k = 0. */
INLINE double at_unit_masses(const vacuum_work *v, int degree)
{
    lanes sum = splat(0);
    for (int at = 0; at < v->vectors; at++) {
        lanes term = v->weight[at];
        const lanes y = 1 / (1 + v->inverse[at]);
        for (int n = 0; n < degree + BOX; n++) term *= y;
        sum += term;
    }
    return lane_sum(sum);
}

/* Fills `vacuum` with T_0(n, k) for all n of one degree. */
OUTLINE void integrate_vacuum(vacuum_work *v, int degree, int k)
{
    const int vectors = v->vectors;
    for (int at = 0; at < vectors; at++) {
        lanes weight = v->weight[at] * vacuum_factors[degree][-k];
        for (int power = 0; power > k; power--) weight *= v->inverse[at];
        for (int n = 0; n <= degree; n++) v->near[n][at] = weight * v->powers[0][n][at];
    }
    const double subtracted = k ? 0 : at_unit_masses(v, degree);
    double *out = v->vacuum;
    for (int x = 0; x <= degree; x++)
        for (int y = 0; y <= x; y++) {
            for (int at = 0; at < vectors; at++) v->far[at] = v->near[degree - x][at] * v->powers[1][x - y][at];
            for (int z = 0; z <= y; z++) {
                const lanes *second = v->powers[2][y - z], *third = v->powers[3][z];
                lanes sum = splat(0);
                for (int at = 0; at < vectors; at++) sum = madd(second[at] * third[at], v->far[at], sum);
                *out++ = lane_sum(sum) - (k ? 0 : subtracted * volume_of(monomial_at(degree, x, y, z)));
            }
        }
}

/* One step of Horner's rule: from the entries of two degrees more, times `share` of S, to those of this degree. */
INLINE void add_order(const arguments *in, const double *vacuum, int degree, double share, double *entries)
{
    double s[EDGES];
    UNROLLED_FOR (int edge = 0; edge < EDGES; edge++) s[edge] = in->invariant[edge].value[0] * share;
    for (int x = 0, at = 0; x <= degree; x++)
        for (int y = 0; y <= x; y++)
            for (int z = 0; z <= y; z++, at++) {
                double sum = vacuum[at];
                UNROLLED_FOR (int edge = 0; edge < EDGES; edge++) {
                    const int a = edge_end(edge, 0), b = edge_end(edge, 1);
                    sum += s[edge] *
                           entries[monomial_place(x + (a > 0) + (b > 0), y + (a > 1) + (b > 1), z + (a > 2) + (b > 2))];
                }
                entries[at] = sum;
            }
}

/* The parameters add up to one, so sums give the entries of one degree less. */
INLINE void lower_degree(double *entries, int degree)
{
    for (int x = 0, at = 0; x <= degree; x++)
        for (int y = 0; y <= x; y++)
            for (int z = 0; z <= y; z++, at++)
                entries[at] += entries[monomial_place(x + 1, y, z)] + entries[monomial_place(x + 1, y + 1, z)] +
                               entries[monomial_place(x + 1, y + 1, z + 1)];
}

INLINE void set_vacuum_results(tabled_work *w, const job *j, vacuum_work *v, double error)
{
    for (int rank = j->rank, index = j->last + 1; rank >= 0; rank--)
        for (int pairs = 0; pairs <= rank / 2; pairs++) {
            const int degree = rank - 2 * pairs, members = group_size(BOX, rank, pairs);
            if (rank < j->rank) lower_degree(v->entries[pairs], degree);
            const double *value = v->entries[pairs] + monomial_place(degree, 0, 0);
            indices n = first_member(rank, pairs);
            index -= members;
            for (int i = 0; i < members; i++, n = next_member(BOX, n)) {
                const double pole = scalar_power(BOX) + pairs ? 0 : volume_of(n);
                const double doubt = error * fabs(value[i]) + (error + 8 * VACUUM_ERROR) * pole;
                if (pole != 0) set_result(w, index + i, 1, pole, 0, 0);
                set_result(w, index + i, 2, value[i], 0, doubt * doubt);
            }
        }
}

/* Returns whether that meets rtol. */
OUTLINE bool sum_vacuum(tabled_work *w, const job *j, const point *p)
{
    const shape s = {BOX, j->rank, 0, true, RUNG_VACUUM};
    const source from = {p->field, &p->index, 1};
    vacuum_work *v = (vacuum_work *)(w->slots + FIRST_FACE_SLOT + 3 * MOST_SELECTED);
    load(s, &from, &w->in, &w->read);
    const lanes ratio = momentum_ratio(&w->in);
    int orders = 1;
    while (orders < MOST_ORDERS && series_remainder(ratio, orders)[0] > j->rtol / WIDEST_MARGIN) orders++;
    open_nodes(v, &w->in, j->rank + 2 * (orders - 1));
    /* The order j of the entries with p pairs needs the vacuum at k = p - 2 - j, at the degree rank + 2 (j - p). */
    for (int level = orders - 1; j->rank + 2 * level >= 0; level--) {
        const int degree = j->rank + 2 * level;
        integrate_vacuum(v, degree, scalar_power(BOX) - level);
        for (int pairs = level < 0 ? -level : 0; pairs <= j->rank / 2 && level + pairs < orders; pairs++) {
            const int order = level + pairs;
            if (order == orders - 1)
                memcpy(v->entries[pairs], v->vacuum, (size_t)monomial_place(degree + 1, 0, 0) * sizeof(double));
            else add_order(&w->in, v->vacuum, degree, series_orders[order][0], v->entries[pairs]);
        }
    }
    set_vacuum_results(w, j, v, series_remainder(ratio, orders)[0] + VACUUM_ERROR);
    w->divergent = mask_none(), w->boundary.log_mu2 = c_real(c_log_below(c_from(w->read.mu2)));
    return lane(store_vector(w, j, s, &from), 0) <= j->rtol;
}

#endif
