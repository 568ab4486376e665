/* B at a complex p^2, by the formulas of generator/continuation.py. It runs in long double. Beside each sum it keeps
 * the sum of the sizes of its terms, from which the error follows. */
#include <fenv.h>
#include <float.h>
#include <string.h>

#include "interface/request.h"
#include "pole/continuation.h"

enum { MOMENTS = OLG_MAX_RANK + 2 };

/* Beyond this size of a root, its J_k come from a series in 1/x and then downwards. */
#define FAR_ROOT 1.15L
/* The roundings that one term has been through, generously. */
#define ROUNDINGS 32

typedef struct sized {
    wide value;
    long double size;
} sized;

/* Up to the highest k: J_k and (1 - x) J_k of one root, or the integrals of t^(k-1) log F and t^k (1 - t) / F. */
typedef struct moments {
    sized plain[MOMENTS], slope[MOMENTS];
} moments;

static long double size_of_wide(wide z) { return fabsl(creall(z)) + fabsl(cimagl(z)); }
static wide widened(olg_complex z) { return z.re + z.im * (wide)I; }
static olg_complex narrowed(wide z) { return (olg_complex){(double)creall(z), (double)cimagl(z)}; }
static bool is_finite(olg_complex z) { return isfinite(z.re) && isfinite(z.im); }

/* For Im z <= 0, below the cut. */
static wide root_below(wide z) { return cimagl(z) == 0 && creall(z) < 0 ? -I * sqrtl(-creall(z)) : csqrtl(z); }

/* Continued upwards from the lower half plane. A line through zero counts as passing on its left. */
static wide rising_root(wide z) { return cimagl(z) <= 0 ? root_below(z) : creall(z) > 0 ? csqrtl(z) : -csqrtl(z); }

/* The root has 1 - 1/x = above / below, and that ratio has the continued `logarithm`. */
static void root_moments(wide above, wide below, sized logarithm, int highest, moments *m)
{
    const wide gap = below - above;
    if (cabsl(below) <= FAR_ROOT * cabsl(gap)) {
        const wide x = below / gap, rest = -above / gap;
        m->plain[0] = logarithm;
        for (int k = 1; k <= highest; k++) {
            m->plain[k] = (sized){raised(m->plain[k - 1].value, x, k), cabsl(x) * m->plain[k - 1].size + 1.0L / k};
            m->slope[k] = (sized){rest * m->plain[k].value, cabsl(rest) * m->plain[k].size};
        }
        return;
    }
    /* The series has the principal logarithm. Each further turn of the continued one adds 2 pi i x^k. */
    const wide w = gap / below;
    const long double turns = roundl((cimagl(logarithm.value) - cargl(above / below)) / (2 * PI));
    int start = highest;
    for (long double left = 1; left > LDBL_EPSILON / 8; left *= cabsl(w)) start++;
    wide integral = 0;
    for (int k = start; k >= 1; k--) {
        const wide times_x = lowered(integral, k + 1);
        integral = w * times_x;
        if (k > highest) continue;
        const wide winding = turns ? 2 * PI * turns * I * cpowl(w, -k) : 0, slope = turns ? (1 - 1 / w) * winding : 0;
        const long double size = 1 / ((k + 1) * (1 - cabsl(w)));
        m->plain[k] = (sized){integral + winding, size + k * cabsl(winding)};
        m->slope[k] = (sized){(w - 1) * times_x + slope, 2 * size + k * cabsl(slope)};
    }
}

/* Returns whether the way down from the real axis meets the threshold. */
static bool integrate(wide p, const wide *mass, int highest, moments *m)
{
    const wide root[] = {root_below(mass[0]), root_below(mass[1])};
    const bool has_both = mass[0] != 0 && mass[1] != 0;
    /* With a massless line, the square of the other root would only add rounding. */
    wide upper = has_both ? branch(p, root[0], root[1]) : branch(p - mass[0] - mass[1], 0, 0);
    const wide lower = has_both ? branch(p, root[0], -root[1]) : upper;
    /* The rounding of the masses' roots is magnified near the threshold, and must not choose the side of it. */
    const long double threshold = has_both ? cabsl(root[0] + root[1]) * cabsl(root[0] + root[1]) : 0;
    const long double blur = has_both ? threshold / cabsl(upper) : 0;
    const bool meets_threshold = cimagl(upper) >= 0 && fabsl(creall(upper)) <= 4 * LDBL_EPSILON * threshold;
    if (meets_threshold && cimagl(upper) > 0) upper -= creall(upper);
    const wide plus = rising_root(upper), minus = rising_root(lower);
    const bool cancels = size_of_wide(plus + minus) < size_of_wide(plus - minus);
    const wide sum = cancels ? sum_from(plus - minus, root[0], root[1]) : plus + minus, q = q_from(sum);

    /* A massless line's logarithm drops out, so any number may stand for it. */
    const wide log_q = 2 * clogl(sum) - logl(2);
    const wide log_mass[] = {mass[0] != 0 ? 2 * clogl(root[0]) : 0, mass[1] != 0 ? 2 * clogl(root[1]) : 0};
    const long double logs = 1 + cabsl(log_q) + cabsl(log_mass[0]) + cabsl(log_mass[1]);
    moments of[2];
    root_moments(q, mass[0], (sized){log_q - log_mass[0], logs}, highest, &of[0]);
    root_moments(mass[1], q, (sized){log_mass[1] - log_q, logs}, highest, &of[1]);

    for (int k = 1; k <= highest; k++) {
        const long double size = logs + of[0].plain[k].size + of[1].plain[k].size;
        m->plain[k].value = log_moment(log_mass[1], of[0].plain[k].value, of[1].plain[k].value, k);
        m->plain[k].size = size / k + 1 / sqrtl(1 / blur + LDBL_EPSILON);
        m->slope[k].value = inverse_moment(of[0].slope[k].value, of[1].slope[k].value, plus, minus);
        m->slope[k].size = (of[0].slope[k].size + of[1].slope[k].size) / cabsl(plus * minus);
        m->slope[k].size += blur * cabsl(m->slope[k].value);
    }
    return meets_threshold;
}

/* Multiplies a polynomial in t by a quadratic one. Its terms above the degree are zero. */
static void multiply(sized *terms, int degree, const wide *quadratic)
{
    for (int i = degree + 2; i >= 0; i--) {
        sized sum = {0, 0};
        for (int j = 0; j <= 2 && j <= i; j++)
            sum.value += quadratic[j] * terms[i - j].value, sum.size += cabsl(quadratic[j]) * terms[i - j].size;
        terms[i] = sum;
    }
}

typedef struct request {
    int rank, count;
    bool is_derivative;
    const olg_options *options;
    olg_complex *values, *uv;
} request;

/* B's coefficients are ordered by rank, and then by pairs, most first. */
static int index_of(int pairs, int ones)
{
    const int rank = 2 * pairs + ones;
    return (rank + 1) * (rank + 1) / 4 + rank / 2 - pairs;
}

/* Returns the flags for the range of a double. */
static int write_coefficient(const request *r, int index, wide finite, wide pole, wide uv)
{
    r->values[index] = (olg_complex){0, 0};
    r->values[r->count + index] = narrowed(pole), r->values[2 * r->count + index] = narrowed(finite);
    if (r->uv) r->uv[index] = narrowed(uv);
    const long double size = size_of_wide(finite) + size_of_wide(pole);
    return size == 0 || (size >= DBL_MIN && size <= DBL_MAX) ? OLG_OK : OLG_OUT_OF_RANGE;
}

/* The coefficients with so many pairs are the entries T(n, pairs), and their derivatives T(n + e_0 + e_1, pairs - 1).
 */
static int write_all(const request *r, wide p, const wide *mass, double *error)
{
    moments m;
    int status = integrate(p, mass, r->rank + 1, &m) ? OLG_SINGULAR : OLG_OK;
    wide F[3];
    for (int power = 0; power < 3; power++) F[power] = term_of_f(p, mass[0], mass[1], power);
    long double shift = logl(r->options->mu2) - (r->options->norm == OLG_NORM_ONE ? EULER_GAMMA : 0), worst = 0;
    sized weight[MOMENTS] = {{1, 1}};
    for (int pairs = 0; 2 * pairs <= r->rank; pairs++) {
        /* Gamma(eps - k) F^k is Gamma(eps) (-F)^k / k!, with a harmonic number more in its finite part. */
        const int k = pairs - r->is_derivative;
        if (k > 0) multiply(weight, 2 * pairs - 2, (const wide[]){-F[0] / k, -F[1] / k, -F[2] / k}), shift += 1.0L / k;
        else if (pairs) multiply(weight, 0, (const wide[]){0, 1, -1});
        for (int ones = 0; 2 * pairs + ones <= r->rank; ones++) {
            sized finite = k < 0 ? m.slope[ones + 1] : (sized){0, 0};
            wide pole = 0;
            for (int i = 0; k >= 0 && i <= 2 * pairs; i++) {
                const int n = ones + i + 1;
                finite.value += weight[i].value * finite_part(m.plain[n].value, shift, n), pole += weight[i].value / n;
                finite.size += weight[i].size * (m.plain[n].size + (1 + fabsl(shift)) / n);
            }
            const wide scale = factor(pairs, ones);
            status |= write_coefficient(r, index_of(pairs, ones), scale * finite.value, scale * pole, scale * pole);
            const long double loss = finite.size / fmaxl(cabsl(finite.value), cabsl(pole));
            worst = loss <= worst ? worst : isnan(loss) ? INFINITY : loss;
        }
    }
    *error = (double)(DBL_EPSILON + ROUNDINGS * LDBL_EPSILON * worst);
    return status;
}

/* p^2 on the shell of a complex mass beside a massless line: one scale, so the real case only has to be turned. */
static int write_on_shell(const request *r, wide p, const wide *mass, double *error)
{
    const double size = (double)cabsl(p);
    const olg_complex real[] = {{mass[0] != 0 ? size : 0, 0}, {mass[1] != 0 ? size : 0, 0}};
    int status = olg_tensor(2, r->rank, &size, real, r->options, r->values, r->uv, error);
    const wide turn = clogl(p / size);
    for (int pairs = 0; status >= 0 && 2 * pairs <= r->rank; pairs++)
        for (int ones = 0; 2 * pairs + ones <= r->rank; ones++) {
            const int i = index_of(pairs, ones);
            const wide phase = cexpl((pairs - r->is_derivative) * turn), pole = widened(r->values[r->count + i]);
            const wide finite = widened(r->values[2 * r->count + i]) - turn * pole;
            status |= write_coefficient(r, i, phase * finite, phase * pole, r->uv ? phase * widened(r->uv[i]) : 0);
        }
    *error += 4 * DBL_EPSILON;
    return status;
}

static int call_status(int rank, const olg_options *o, request *r)
{
    const int status = r->count < 0 ? r->count : options_status(o, 2, rank);
    if (status) return status;
    if (o->powers[0] != 1 || o->powers[1] != 1) return OLG_BAD_POWER;
    if (o->order) return OLG_BAD_ORDER;
    if (o->onshell) return OLG_BAD_ONSHELL;
    if (!HAS_OPTION(o, derivative)) return OLG_OK;
    r->is_derivative = o->derivative[0] == 1;
    return o->derivative[0] != r->is_derivative || o->derivative[1] || o->derivative[2] ? OLG_BAD_DERIVATIVE : OLG_OK;
}

static int point_status(olg_complex p, const olg_complex *masses, double mu2)
{
    if (!is_finite(p)) return OLG_BAD_INVARIANT;
    for (int i = 0; i < 2; i++)
        if (!is_finite(masses[i]) || masses[i].im > 0) return OLG_BAD_MASS;
    return isfinite(mu2) && mu2 > 0 ? OLG_OK : OLG_BAD_MU2;
}

OUTLINE int continued(int rank, olg_complex p, const olg_complex *masses, const olg_options *o, olg_complex *values,
                      olg_complex *uv, double *error)
{
    request r = {rank, olg_count(2, rank), false, o, values, uv};
    int status = call_status(rank, o, &r);
    if (status || !masses || !values) return status ? status : OLG_BAD_POINTER;
    double estimate = NAN;
    if ((status = point_status(p, masses, o->mu2))) {
        for (int i = 0; i < 3 * r.count; i++) values[i] = (olg_complex){NAN, NAN};
        if (uv) memcpy(uv, values, r.count * sizeof *uv);
    } else {
        const wide mass[] = {widened(masses[0]), widened(masses[1])};
        const bool is_on_shell = (mass[0] == 0 || mass[1] == 0) && widened(p) == mass[0] + mass[1];
        status = (is_on_shell ? write_on_shell : write_all)(&r, widened(p), mass, &estimate);
        if (status >= 0 && !(estimate <= o->rtol)) status |= OLG_INACCURATE;
        if (status > 0 && status & OLG_OUT_OF_RANGE) estimate = INFINITY;
    }
    if (error) *error = estimate;
    return status;
}

int olg_pole_tensor(int rank, olg_complex p, const olg_complex *masses, const olg_options *options, olg_complex *values,
                    olg_complex *uv, double *error)
{
    /* By its bits, since the host may trap the comparison of a NaN or take subnormal numbers for zero. */
    uint64_t height;
    memcpy(&height, &p.im, sizeof height);
    if (!(height << 1)) return olg_tensor(2, rank, &p.re, masses, options, values, uv, error);
    /* long double has modes and flags of its own, which float_mode.h leaves out. */
    fenv_t saved;
    fegetenv(&saved);
    fesetenv(FE_DFL_ENV);
    const int status = continued(rank, p, masses, options ? options : &defaults, values, uv, error);
    fesetenv(&saved);
    return status;
}
