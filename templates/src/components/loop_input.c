/* Checks one loop's numbers, and finds the invariants of its momenta with no rounding. */
#include "engine/system.h"

#include "components/loop.h"
#include "dispatch/onshell.h"

/* How far rounding may have moved a momentum, relative to the loop's extent. */
#define ROUNDED 0x1p-47
#define LARGEST_MOMENTUM 0x1p500
#define SMALLEST_MOMENTUM 0x1p-450

/* A sum of doubles that do not overlap, smallest first. */
typedef struct {
    double part[25];
    int count;
} exact_sum;

static void add_exactly(exact_sum *sum, double x)
{
    int count = 0;
    for (int i = 0; i < sum->count; i++) {
        const double part = sum->part[i], high = x + part, from_part = high - x;
        const double low = (x - (high - from_part)) + (part - from_part);
        if (low != 0) sum->part[count++] = low;
        x = high;
    }
    if (x != 0) sum->part[count++] = x;
    sum->count = count;
}

static void add_product(exact_sum *sum, double a, double b)
{
    if (a == 0 || b == 0) return;
    add_exactly(sum, fma(a, b, -(a * b)));
    add_exactly(sum, a * b);
}

/* Takes a double from the sum that leaves less than a unit of its last place. */
static double take_leading(exact_sum *sum)
{
    double leading = 0;
    for (int i = 0; i < sum->count; i++) leading += sum->part[i];
    if (sum->count < (int)(sizeof sum->part / sizeof *sum->part)) add_exactly(sum, -leading);
    return leading;
}

static void set_both(double (*table)[MOST_LEGS], int i, int j, double x) { table[i][j] = table[j][i] = x; }

static void set_invariant_of_momenta(loop *l, int i, int j)
{
    exact_sum sum = {.count = 0};
    for (int mu = 0; mu < 4; mu++) {
        const double a = l->momentum[i][mu], b = -l->momentum[j][mu], sign = mu ? -1 : 1;
        const double high = a + b, from_b = high - a, low = (a - (high - from_b)) + (b - from_b);
        add_product(&sum, sign * low, low);
        add_product(&sum, 2 * sign * high, low);
        add_product(&sum, sign * high, high);
    }
    set_both(l->invariant, i, j, take_leading(&sum));
    set_both(l->remainder, i, j, take_leading(&sum));
    set_both(l->lost, i, j, fabs(take_leading(&sum)));
}

static void impose(loop *l, int i, int j, double invariant)
{
    l->is_imposed[i][j] = l->is_imposed[j][i] = true;
    set_both(l->invariant, i, j, invariant);
    set_both(l->remainder, i, j, 0);
    set_both(l->lost, i, j, 0);
}

static double gap_size(const loop *l, int i, int j)
{
    double size = 0;
    for (int mu = 0; mu < 4; mu++) size += fabs(l->momentum[i][mu] - l->momentum[j][mu]);
    return size;
}

/* Whether the invariant is within `limit` of zero or of a real mass beside it, and yet on none of them. */
static bool is_near_shell(const loop *l, int i, int j, double limit)
{
    const olg_complex shells[] = {{0, 0}, l->mass[i], l->mass[j]};
    double nearest = INFINITY;
    for (int n = 0; n < 3; n++)
        if (shells[n].im == 0) nearest = fmin(nearest, fabs(l->invariant[i][j] - shells[n].re + l->remainder[i][j]));
    return nearest > 0 && nearest <= limit;
}

/* The arguments as choose_shells numbers them. */
typedef struct {
    olg_complex value[MOST_INVARIANTS + MOST_LEGS];
} argument_list;

static double argument_gap(void *context, int a, int b)
{
    const olg_complex *value = ((const argument_list *)context)->value;
    return hypot(value[a].re - (b == ZERO ? 0 : value[b].re), value[a].im);
}

/* The tolerance is relative to at least `scale`: all invariants of a loop may be nothing but rounding. */
static void move_on_shell(loop *l, int legs, double tolerance, double scale)
{
    argument_list list;
    const int invariants = invariant_count(legs);
    int targets[MOST_INVARIANTS + MOST_LEGS];
    unsigned real_masses = 0;
    for (int j = 0; j < legs; j++) {
        for (int i = 0; i < j; i++) list.value[edge_between(i, j)] = (olg_complex){l->invariant[i][j], 0};
        list.value[invariants + j] = l->mass[j];
        real_masses |= (unsigned)(l->mass[j].im == 0) << j;
    }
    double largest = 0;
    for (int i = 0; i < invariants + legs; i++) largest = fmax(largest, argument_gap(&list, i, ZERO));
    if (largest > 0 && largest < scale) tolerance *= scale / largest;
    choose_shells(legs, tolerance, real_masses, argument_gap, &list, targets);
    for (int j = 0; j < legs; j++) {
        for (int i = 0; i < j; i++) {
            const int target = targets[edge_between(i, j)];
            if (target != edge_between(i, j)) impose(l, i, j, target == ZERO ? 0 : list.value[target].re);
        }
        if (targets[invariants + j] == ZERO) l->mass[j] = (olg_complex){0, 0};
    }
}

static bool have_same_invariants(int legs, const double *invariants, int i, int j)
{
    double table[MOST_LEGS][MOST_LEGS] = {{0}};
    for (int n = 0; n < invariant_count(legs); n++)
        set_both(table, first_end(legs, n), second_end(legs, n), invariants[n]);
    for (int other = 0; other < legs; other++)
        if (table[i][other] != table[j][other]) return false;
    return true;
}

/* A leg of zero momentum is a case of its own, which rounding must not hide. */
static void close_gaps(loop *l, int legs, const double *invariants, double limit)
{
    for (int j = 1; j < legs; j++)
        for (int i = 0; i < j; i++)
            if (gap_size(l, i, j) <= limit && (!invariants || have_same_invariants(legs, invariants, i, j))) {
                memcpy(l->momentum[j], l->momentum[i], sizeof l->momentum[j]);
                break;
            }
}

/* Returns the largest component, or NaN. */
static double read_momenta(loop *l, int legs, const double *momenta)
{
    double largest = 0;
    for (int i = 0; i < 4 * (legs - 1); i++) {
        const double size = fabs(l->momentum[1 + i / 4][i % 4] = momenta[i]);
        if (!(size < LARGEST_MOMENTUM)) return NAN;
        l->underflows |= size > 0 && size < SMALLEST_MOMENTUM;
        largest = fmax(largest, size);
    }
    return largest;
}

/* The largest component of any k_i - k_j, which is the same in every order of the propagators. */
static double extent_of(const loop *l, int legs)
{
    double extent = 0;
    for (int mu = 0; mu < 4; mu++) {
        double low = 0, high = 0;
        for (int i = 1; i < legs; i++) low = min_of(low, l->momentum[i][mu]), high = max_of(high, l->momentum[i][mu]);
        extent = max_of(extent, high - low);
    }
    return extent;
}

static int numbers_status(int legs, const olg_complex *masses, const double *invariants, double mu2)
{
    for (int i = 0; invariants && i < invariant_count(legs); i++)
        if (!isfinite(invariants[i])) return OLG_BAD_INVARIANT;
    for (int i = 0; i < legs; i++)
        if (!isfinite(masses[i].re) || !isfinite(masses[i].im) || masses[i].im > 0) return OLG_BAD_MASS;
    return isfinite(mu2) && mu2 > 0 ? OLG_OK : OLG_BAD_MU2;
}

int olg_read_loop(const loop_request *r, const double *momenta, const olg_complex *masses, const double *invariants,
                  double mu2, loop *l)
{
    const int legs = r->legs, status = numbers_status(legs, masses, invariants, mu2);
    if (status) return status;
    *l = (loop){.mu2 = mu2, .has_invariants = invariants};
    memcpy(l->mass, masses, (size_t)legs * sizeof *masses);
    const double largest = r->has_momenta ? read_momenta(l, legs, momenta) : 0, onshell = r->options.onshell;
    if (isnan(largest)) return OLG_BAD_MOMENTUM;
    const double extent = extent_of(l, legs);
    if (r->has_momenta && (invariants || onshell > 0)) close_gaps(l, legs, invariants, ROUNDED * extent);
    for (int n = 0; n < invariant_count(legs); n++) {
        const int i = first_end(legs, n), j = second_end(legs, n);
        if (r->has_momenta) set_invariant_of_momenta(l, i, j);
        /* A change of the momenta by a fraction x of the extent moves the invariant by up to x times this. */
        const double reach = 2 * extent * (gap_size(l, i, j) + GROSS_MISMATCH * extent);
        if (invariants) {
            const double mismatch = r->has_momenta ? fabs(invariants[n] - l->invariant[i][j] - l->remainder[i][j]) : 0;
            if (mismatch > GROSS_MISMATCH * reach) return OLG_INCONSISTENT;
            if (mismatch > 0) l->mismatch = fmax(l->mismatch, mismatch / largest / largest / 8);
            impose(l, i, j, invariants[n]);
        } else if (onshell == 0 && is_near_shell(l, i, j, ROUNDED * reach)) {
            l->flags |= OLG_NEAR_SHELL;
        }
    }
    if (onshell > 0) move_on_shell(l, legs, onshell, invariants ? 0 : extent * extent);
    return OLG_OK;
}
