/* The functions of generator/functions.py that take both roots of a real quadratic at once, in one double.
 * Each takes up to AT_ONCE arguments, and runs one stage on all of them before the next. */

INLINE mask mask_xor(mask a, mask b) { return a ^ b; }
INLINE mask r_is_negative(real x) { return less(x.value, splat(0)); }
INLINE cplx c_imaginary(real x) { return (cplx){splat(0), x.value, x.variance}; }
INLINE real r_best(real a, real b) { return c_real(c_best(c_from(a), c_from(b))); }
INLINE mag relative_variance(real x) { return mag_ratio(x.variance, x.value * x.value); }

INLINE real r_root(real x)
{
    const lanes size = lanes_abs(x.value);
    return (real){lanes_sqrt(size), madd(size, splat(ROUNDING), mag_ratio(x.variance, 4 * size))};
}

/* A function's value is start + artanh(top / bottom), or the same with arctan. */
typedef struct {
    lanes start, top, bottom;
} fraction;

/* For half of log(a / b), with both positive. The difference of their bits tells the power of two to take out. */
INLINE fraction log_fraction(lanes a, lanes b)
{
    const lane_bits shift = ((lane_bits)a - (lane_bits)b + (UINT64_C(1) << 51)) & (UINT64_C(0xfff) << 52);
    const lanes scaled = (lanes)((lane_bits)b + shift), power = (lanes)((lane_bits)splat(1) + shift);
    return (fraction){exponent_of(power) * (log_two[0] / 2), a - scaled, a + scaled};
}

/* For the angle of a + i b, with neither negative. */
INLINE fraction angle_fraction(lanes a, lanes b)
{
    const mask steep = less(a * 0.41421356237309503, b), upright = less(a * 2.414213562373095, b);
    const lanes eighth = splat(constant_table[CONSTANT_PI][0] / 4);
    return (fraction){where(steep, eighth) + where(upright, eighth), where(mask_not(upright), b) - where(steep, a),
                      where(mask_not(upright), a) + where(steep, b)};
}

typedef struct {
    real top, bottom;
} ratio_arguments;

INLINE void r_half_log_ratios(int count, const ratio_arguments *in, real *out)
{
    lanes starts[AT_ONCE], x[AT_ONCE];
    UNROLLED_FOR (int i = 0; i < count; i++) {
        const fraction f = log_fraction(lanes_abs(in[i].top.value), lanes_abs(in[i].bottom.value));
        starts[i] = f.start, x[i] = f.top / f.bottom;
    }
    UNROLLED_FOR (int i = 0; i < count; i++) {
        const lanes log = starts[i] + odd_fit(x[i], x[i] * x[i], ratio_fit, sizeof ratio_fit / sizeof(double));
        const mag inherited = relative_variance(in[i].top) + relative_variance(in[i].bottom);
        out[i] = (real){log, madd(inherited, splat(0.25), madd(log, log, splat(0.125)) * ROUNDING)};
    }
}

typedef struct {
    real a, b, norm;
    mask is_split;
} angle_arguments;

INLINE void r_pair_angles(int count, const angle_arguments *in, real *out)
{
    lanes starts[AT_ONCE], x[AT_ONCE];
    UNROLLED_FOR (int i = 0; i < count; i++) {
        const mask split = in[i].is_split;
        const lanes a = lanes_abs(in[i].a.value), b = in[i].b.value, square = (a + b) * (a + b);
        const fraction log = log_fraction(square, lanes_abs(in[i].norm.value)), angle = angle_fraction(a, b);
        x[i] = choose(split, log.top, angle.top) / choose(split, log.bottom, angle.bottom);
        starts[i] = choose(split, log.start, angle.start);
        out[i].variance = madd(relative_variance(in[i].norm), splat(0.25),
                               mag_ratio(in[i].a.variance + in[i].b.variance, 0.5 * square));
    }
    UNROLLED_FOR (int i = 0; i < count; i++) {
        const mask left = r_is_negative(in[i].a), circular = mask_not(in[i].is_split);
        const lanes square = negated_where(circular, x[i] * x[i]);
        const lanes acute = starts[i] + odd_fit(x[i], square, pair_fit, sizeof pair_fit / sizeof(double));
        const lanes angle = where(left & circular, splat(constant_table[CONSTANT_PI][0])) + negated_where(left, acute);
        out[i] = (real){angle, madd(madd(angle, angle, splat(0.5)), splat(ROUNDING), out[i].variance)};
    }
}

typedef struct {
    real l, l_j, m, m_j;
    mask is_split, first_is_negative, second_is_negative;
} pair_arguments;

/* As debye_reduce and psi1_of, on two components: the values for j = 1 and -1, or the real and imaginary parts.
 * `x` gets the arguments of the series, signed as the series enters, and the other terms are returned. */
INLINE lanes reduce_pair(const pair_arguments *in, lanes *x)
{
    const mask split = in->is_split;
    const double pi = constant_table[CONSTANT_PI][0];
    const lanes l[] = {in->l.value + where(split, in->l_j.value),
                       where(split, in->l.value) + negated_where(split, in->l_j.value)};
    const lanes m[] = {in->m.value + where(split, in->m_j.value),
                       where(split, in->m.value) + negated_where(split, in->m_j.value)};
    lanes terms[2];
    UNROLLED_FOR (int i = 0; i < 2; i++) {
        const lanes log_w = i ? choose(split, l[1], l[0]) : l[0], log_rest = i ? choose(split, m[1], m[0]) : m[0];
        const mask near_one = less(log_rest, smaller(log_w, splat(0))),
                   inverted = less(splat(0), log_w) & mask_not(near_one);
        const mask far = mask_not(near_one), small = far & mask_not(inverted);
        const lanes log = negated_where(inverted, l[i]);
        lanes own = where(mask_not(small), log) + where(far, m[i]);
        /* An imaginary part is within pi / 3 of zero. */
        if (i) own = madd(where(mask_not(split), nearest(own * (1 / pi))), splat(-pi), own);
        x[i] = negated_where(small, own);
        lanes constant = where(far, splat(constant_table[CONSTANT_ZETA2][0]));
        const mask is_negative = split & (i ? in->second_is_negative : in->first_is_negative);
        constant -= where(inverted & is_negative, splat(3 * constant_table[CONSTANT_ZETA2][0]));
        const lanes even = madd(own, 0.25 * own, i ? where(split, constant) : constant);
        terms[i] = madd(where(far, log), where(inverted, 0.5 * log) - x[i], negated_where(small, even));
    }
    return choose(split, terms[0] + terms[1], 2 * (terms[0] - terms[1]));
}

/* The odd part of the series, summed over both roots. That needs only their sum and product. */
INLINE lanes odd_series(mask split, const lanes *x)
{
    const lanes sum = x[0] + choose(split, x[1], x[0]);
    const lanes product = choose(split, x[0] * x[1], madd(x[0], x[0], x[1] * x[1]));
    const lanes trace = madd(sum, sum, -2 * product), minus_norm = -(product * product);
    const int count = series_lengths[SERIES_PSI1][0];
    lanes near = splat(psi1_terms[count - 1][0]), far = splat(0);
    UNROLLED_FOR (int i = count - 2; i > 0; i--) {
        const lanes next = madd(trace, near, madd(minus_norm, far, splat(psi1_terms[i][0])));
        far = near;
        near = next;
    }
    const lanes cubes = sum * (trace - product), fifths = madd(trace, cubes, minus_norm * sum);
    return madd(near, fifths, madd(madd(minus_norm, far, splat(psi1_terms[0][0])), cubes, sum));
}

INLINE void r_pair_debyes(int count, const pair_arguments *in, real *out)
{
    lanes x[AT_ONCE][2];
    UNROLLED_FOR (int i = 0; i < count; i++) {
        /* In every region, a component's slopes in l and in m are below 2 |l| + 3. */
        const mag size = num_norm(in[i].l.value, in[i].l_j.value) + 2;
        const mag inherited = (in[i].l.variance + in[i].l_j.variance) + (in[i].m.variance + in[i].m_j.variance);
        out[i] = (real){reduce_pair(&in[i], x[i]), 4 * size * madd(size, splat(ROUNDING), inherited)};
    }
    UNROLLED_FOR (int i = 0; i < count; i++) out[i].value += odd_series(in[i].is_split, x[i]);
}
