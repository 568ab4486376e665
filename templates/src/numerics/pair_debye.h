/* The polylogarithms of generator/functions.py for both roots of a real quadratic, in one double.
 * They use the regions and the series of debye.h. Their errors are bounds on the slopes, and are not tracked. */

/* Logarithms with few digits left may take a series far beyond its reach, where no slope bounds its error. */
INLINE mag trusted(mag variance) { return choose(less(variance, mag_of(0x1p-14)), variance, mag_of(INFINITY)); }

typedef struct {
    real l, l_j, m, m_j;
    mask is_split, first_is_negative, second_is_negative;
} pair_arguments;

/* As debye_region, for one component: the value at j = 1 or -1, or else the real or the imaginary part. */
typedef struct {
    mask far, inverted;
    lanes log, x;
} component;

INLINE lanes component_of(real a, real a_j, mask split, int i)
{
    return i ? where(split, a.value) + negated_where(split, a_j.value) : a.value + where(split, a_j.value);
}

INLINE component reduce_component(const pair_arguments *in, int i)
{
    const mask split = in->is_split;
    const double pi = constant_table[CONSTANT_PI][0];
    const lanes l = component_of(in->l, in->l_j, split, i), m = component_of(in->m, in->m_j, split, i);
    const lanes log_w = i ? choose(split, l, in->l.value) : l, log_rest = i ? choose(split, m, in->m.value) : m;
    const mask near_one = less(log_rest, smaller(log_w, splat(0))), far = mask_not(near_one);
    const mask inverted = far & less(splat(0), log_w);
    const lanes log = negated_where(inverted, l), x = where(near_one | inverted, log) + where(far, m);
    /* An imaginary part is within pi / 3 of zero. */
    const lanes half_turns = where(mask_not(split), nearest(x * (1 / pi)));
    return (component){far, inverted, where(far, log), i ? madd(half_turns, splat(-pi), x) : x};
}

/* The remainder of a polynomial after division by X^2 - trace X + norm: low + high X. */
typedef struct {
    lanes low, high;
} line;

INLINE line remainder_of(enum series_name name, term_table terms, lanes trace, lanes norm)
{
    const twofold top = divided_terms(terms, 1, series_lengths[name][0], 1, trace, -norm);
    return (line){madd(-norm, top.low, splat(terms[0][0])), top.high};
}

/* In every region, a component's slopes in l and in m are below 2 |l| + 3 for Psi_1. */
INLINE mag pair_variance(const pair_arguments *in, int k)
{
    const mag size = num_norm(in->l.value, in->l_j.value) + 2;
    const mag inherited = (in->l.variance + in->l_j.variance) + (in->m.variance + in->m_j.variance);
    return 4 * (k == 1 ? size : size * size) * madd(size, splat(ROUNDING), trusted(inherited));
}

/* Returns all of psi1_of but the odd part of the series. `x` gets its arguments, signed as it enters. */
INLINE lanes even_terms(const pair_arguments *in, lanes *x)
{
    const mask split = in->is_split;
    const lanes zeta2 = splat(constant_table[CONSTANT_ZETA2][0]);
    lanes terms[2];
    UNROLLED_FOR (int i = 0; i < 2; i++) {
        const component c = reduce_component(in, i);
        const mask small = c.far & mask_not(c.inverted);
        const mask is_negative = split & (i ? in->second_is_negative : in->first_is_negative);
        const lanes constant = where(i ? split & c.far : c.far, zeta2) - where(c.inverted & is_negative, 3 * zeta2);
        x[i] = negated_where(small, c.x);
        const lanes even = negated_where(small, madd(c.x, 0.25 * c.x, constant));
        terms[i] = madd(c.log, where(c.inverted, 0.5 * c.log) - x[i], even);
    }
    return choose(split, terms[0] + terms[1], 2 * (terms[0] - terms[1]));
}

/* The odd part of the series, summed over both roots. That needs only their sum and product. */
INLINE lanes odd_series(mask split, const lanes *x)
{
    const lanes sum = x[0] + choose(split, x[1], x[0]);
    const lanes product = choose(split, x[0] * x[1], madd(x[0], x[0], x[1] * x[1]));
    const lanes trace = madd(sum, sum, -2 * product), norm = product * product;
    const line tail = remainder_of(SERIES_PSI1, psi1_terms, trace, norm);
    const lanes cubes = sum * (trace - product), fifths = madd(trace, cubes, -norm * sum);
    return madd(tail.high, fifths, madd(tail.low, cubes, sum));
}

INLINE void r_pair_debyes1(int count, const pair_arguments *in, real *out)
{
    lanes x[AT_ONCE][2];
    UNROLLED_FOR (int i = 0; i < count; i++) out[i] = (real){even_terms(&in[i], x[i]), pair_variance(&in[i], 1)};
    UNROLLED_FOR (int i = 0; i < count; i++) out[i].value += odd_series(in[i].is_split, x[i]);
}

/* ---- Psi_2, in the arithmetic of components ---- */

typedef struct {
    lanes first, second;
} pair;

/* a b + c */
INLINE pair pair_madd(mask split, pair a, pair b, pair c)
{
    const lanes cross = where(mask_not(split), a.second);
    return (pair){madd(a.first, b.first, madd(-cross, b.second, c.first)),
                  madd(choose(split, a.second, a.first), b.second, madd(cross, b.first, c.second))};
}

INLINE pair pair_of(mask split, lanes x) { return (pair){x, where(split, x)}; }
INLINE pair pair_mul(mask split, pair a, pair b) { return pair_madd(split, a, b, (pair){splat(0), splat(0)}); }

INLINE pair pair_series(enum series_name name, term_table terms, mask split, pair x)
{
    const lanes norm = choose(split, x.first * x.second, madd(x.first, x.first, x.second * x.second));
    const line rest = remainder_of(name, terms, x.first + choose(split, x.second, x.first), norm);
    return (pair){madd(rest.high, x.first, rest.low), madd(rest.high, x.second, where(split, rest.low))};
}

/* As finish_debye2. */
OUTLINE lanes pair_debye2(const pair_arguments *in)
{
    const mask split = in->is_split;
    const component a = reduce_component(in, 0), b = reduce_component(in, 1);
    const pair x = {a.x, b.x}, log = {a.log, b.log}, square = pair_mul(split, x, x);
    const pair tail1 = pair_series(SERIES_PSI1, psi1_terms, split, square);
    const pair tail2 = pair_series(SERIES_PSI2, psi2_terms, split, square);
    const pair trilog = pair_mul(split, x, pair_series(SERIES_TRILOG, trilog_terms, split, x));
    const pair first = pair_madd(split, square, pair_madd(split, x, tail1, pair_of(split, splat(0.25))), x);
    const pair inner2 = pair_madd(split, x, tail2, pair_of(split, splat(1.0 / 6)));
    const pair second = pair_mul(split, square, pair_madd(split, x, inner2, pair_of(split, splat(0.5))));
    const pair inner = {a.x - where(a.inverted, a.log * (1.0 / 3)), b.x - where(b.inverted, b.log * (1.0 / 3))};
    const pair slope = pair_madd(split, log, inner, (pair){-2 * first.first, -2 * first.second});
    const double zeta3 = constant_table[CONSTANT_ZETA3][0];
    const pair far = pair_madd(split, log, slope, (pair){2 * (zeta3 - trilog.first), 2 * (zeta3 - trilog.second)});
    const lanes own = choose(a.far, far.first, second.first);
    return own + choose(split, choose(b.far, far.second, second.second), own);
}

INLINE void r_pair_debyes2(int count, const pair_arguments *in, real *out)
{
    UNROLLED_FOR (int i = 0; i < count; i++) out[i] = (real){pair_debye2(&in[i]), pair_variance(&in[i], 2)};
}

/* ---- Psi_1 and Psi_2 of a ratio of the two roots ---- */

typedef struct {
    real psi1, psi2;
} angle_integrals;

/* A circular angle is reduced by half a turn. A hyperbolic one t <= 0 has w = +-e^(2 t), which is small or near one. */
INLINE angle_integrals r_angle_integrals(real angle, real log_sine, mask split, mask is_cosh)
{
    const double pi = constant_table[CONSTANT_PI][0], zeta2 = constant_table[CONSTANT_ZETA2][0];
    const lanes t = -lanes_abs(angle.value), sine = log_sine.value;
    const mask far = split & less_equal(t, sine);
    const lanes turn = where(mask_not(split) & less(t, splat(-pi / 2)), splat(-pi));
    const lanes x = choose(far, 0.5 * (t + sine), t - turn), square = negated_where(mask_not(split), x * x);
    const lanes first = odd_fit(x, square, coth1_fit, sizeof coth1_fit / sizeof(double));
    const lanes second = 0.5 * x * odd_fit(x, square, coth2_fit, sizeof coth2_fit / sizeof(double));
    const lanes trilog = odd_fit(2 * x, 2 * x, trilog_fit, sizeof trilog_fit / sizeof(double));
    const lanes near1 = madd(turn, sine, first), near2 = madd(turn, first + near1, second);

    const lanes series = madd(0.5 * x, x, first), constant = where(is_cosh, splat(0.75 * zeta2)) - 0.5 * zeta2;
    const lanes far1 = madd(t, madd(t, splat(-0.5), 2 * x), constant - series);
    const lanes slope = madd(t, madd(t, splat(-1.0 / 3), 2 * x), -2 * series);
    const lanes far2 = madd(t, slope, 0.5 * (constant_table[CONSTANT_ZETA3][0] + trilog));

    const mag size = madd(t, t, splat(2));
    const mag variance = 4 * size * madd(size, splat(ROUNDING), trusted(angle.variance + log_sine.variance));
    const lanes odd = negated_where(less(splat(0), angle.value), choose(far, far1, near1));
    return (angle_integrals){{odd, variance}, {choose(far, far2, near2), size * variance}};
}
