/* The logarithm in several doubles. For z = a + i b with a >= b >= 0, and the nearest points c and k of two grids,
 *
 *     log |z| = log(c) / 2 + artanh((|z|^2 - c) / (|z|^2 + c)),    arg z = arctan k + arctan((b - k a) / (a + k b)).
 */

/* A column of log_grid at one point, and what the series adds to it. */
typedef struct {
    lanes place;
    num ratio;
} grid_offset;

typedef struct {
    lanes exponent; /* of two */
    grid_offset modulus, angle;
} log_stage;

/* Clamping also turns NaN into a valid place. */
INLINE lanes nearest_place(lanes x)
{
    return smaller(larger(nearest(x * (double)LOG_GRID), splat(0)), splat(LOG_GRID));
}

INLINE num grid_value(lanes place, int column)
{
    const double *parts[LANES];
    UNROLLED_FOR (int i = 0; i < LANES; i++) parts[i] = log_grid[(int)place[i]][column];
    return num_gather(parts);
}

/* `norm` is |z|^2 / unit^2. */
INLINE log_stage start_modulus(num norm, lanes unit)
{
    const lanes power = binade(num_approx(norm));
    norm = num_times_power_of_two(norm, inverse_binade(power));
    const lanes place = nearest_place(num_approx(norm) - 1), near = 1 + place / (double)LOG_GRID;
    const num ratio = num_quotient(num_add(norm, num_of(-near)), num_add(norm, num_of(near)));
    return (log_stage){.exponent = madd(exponent_of(power), splat(0.5), exponent_of(unit)), .modulus = {place, ratio}};
}

/* artanh(ratio) / ratio, at the square of the ratio. */
OPERATION num artanh_series(num square)
{
    const int count = series_lengths[SERIES_ARTANH][DOUBLES - 1];
    num sum = num_of(splat(artanh_terms[count - 1][0]));
    UNROLLED_FOR (int doubles = 1; doubles <= DOUBLES; doubles++)
        for (int i = terms_beyond(count, doubles - 1) - 1 - (doubles == 1); i >= terms_beyond(count, doubles); i--)
            sum = num_series_step(doubles, true, square, sum, num_load(artanh_terms[i]));
    return sum;
}

INLINE num finish_modulus(log_stage z)
{
    const num ratio = z.modulus.ratio,
              start = num_times_plus(num_load(log_two), z.exponent, grid_value(z.modulus.place, 0));
    return num_madd(ratio, artanh_series(num_mul(ratio, ratio)), start);
}

/* The real part of the logarithm of a + 0 i, bit for bit. */
INLINE num num_log_modulus(num a)
{
    const lanes unit = binade(num_approx(a));
    a = num_times_power_of_two(a, inverse_binade(unit));
    return finish_modulus(start_modulus(num_madd(a, a, num_of(splat(0))), unit));
}

INLINE log_stage num_start_log(num a, num b)
{
    const lanes unit = binade(num_approx(a));
    a = num_times_power_of_two(a, inverse_binade(unit));
    b = num_times_power_of_two(b, inverse_binade(unit));
    log_stage stage = start_modulus(num_madd(a, a, num_loose_mul(b, b)), unit);
    const lanes place = nearest_place(num_approx(b) / num_approx(a)), slope = place / (double)LOG_GRID;
    stage.angle = (grid_offset){place, num_quotient(num_times_plus(a, -slope, b), num_times_plus(b, slope, a))};
    return stage;
}

INLINE num_pair num_finish_log(log_stage z)
{
    const num ratio = z.angle.ratio, series = artanh_series(num_neg(num_mul(ratio, ratio)));
    return (num_pair){finish_modulus(z), num_madd(ratio, series, grid_value(z.angle.place, 1))};
}
