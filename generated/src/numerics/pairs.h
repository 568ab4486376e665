/* The functions of generator/functions.py that take both roots of a real quadratic at once, in one double.
 * Each takes up to AT_ONCE arguments, and runs one stage on all of them before the next. */

/* Huge for a zero, whose own variance may be zero to first order. */
INLINE mag relative_variance(real x) { return mag_ratio(x.variance + 0x1p-700, x.value * x.value); }

/* If x may be zero, first order says nothing. */
INLINE real r_root(real x)
{
    const lanes size = lanes_abs(x.value), variance = madd(size, splat(ROUNDING), mag_ratio(x.variance, 4 * size));
    return (real){lanes_sqrt(size), choose(less(256 * variance, size), variance, mag_of(INFINITY))};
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
