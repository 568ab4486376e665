/* The logarithm in two or three doubles. */

INLINE num grid_value(lanes place, int column)
{
    num found = num_load(log_grid[(int)place[0]][column]);
    UNROLLED_FOR (int i = 1; i < LANES; i++)
        found = num_select(only_lane(i), num_load(log_grid[(int)place[i]][column]), found);
    return found;
}

/* log z = log w + 2 artanh((z - w) / (z + w)) for z = a + i b with a >= b >= 0, and w the nearest point of a grid. */
OUTLINE num_pair num_log_octant(num a, num b)
{
    const lanes power = binade(num_approx(a)), unit = inverse_binade(power), last = splat(LOG_GRID), zero = splat(0);
    a = num_times_power_of_two(a, unit);
    b = num_times_power_of_two(b, unit);
    /* Clamping also turns NaN into a valid place. */
    const lanes step = smaller(larger(nearest((num_approx(a) - 1) * (double)LOG_GRID), zero), last);
    const lanes turn = smaller(larger(nearest(num_approx(b) / num_approx(a) * (double)LOG_GRID), zero), last);
    const lanes grid_re = 1 + step / (double)LOG_GRID, grid_im = grid_re * turn / (double)LOG_GRID;
    const num top_re = num_add(a, num_from(a, -grid_re)), top_im = num_add(b, num_from(a, -grid_im));
    const num sum_re = num_add(a, num_from(a, grid_re)), sum_im = num_add(b, num_from(a, grid_im));
    const num inverse = num_inverse(num_madd(sum_re, sum_re, num_mul(sum_im, sum_im)));
    const num re = num_mul(num_madd(top_re, sum_re, num_mul(top_im, sum_im)), inverse);
    const num im = num_mul(num_madd(top_im, sum_re, num_neg(num_mul(top_re, sum_im))), inverse);
    const num_pair sum =
        num_series(SERIES_ARTANH, num_madd(re, re, num_neg(num_mul(im, im))), num_mul(num_add(re, re), im));
    const num modulus =
        num_add(num_add(grid_value(step, 0), grid_value(turn, 1)), num_times(num_load(log_two), exponent_of(power)));
    return (num_pair){num_madd(re, sum.re, num_madd(num_neg(im), sum.im, modulus)),
                      num_madd(re, sum.im, num_madd(im, sum.re, grid_value(turn, 2)))};
}

typedef num_pair log_stage;
INLINE log_stage num_start_log(num a, num b) { return (log_stage){a, b}; }
INLINE num_pair num_finish_log(log_stage z) { return num_log_octant(z.re, z.im); }
INLINE num num_log_modulus(num x) { return num_log_octant(x, num_from(x, splat(0))).re; }
