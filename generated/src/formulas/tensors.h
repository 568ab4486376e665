/* The recursion unrolled for unit powers. finite_012_k1 is the eps^0 term of T((0, 1, 2), 1), and km1 is k = -1.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

/* The last vertex: rank 0, up to eps^0. (10 operations) */
KERNEL void vertex_rank_0_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->log_mass.re;
    const cplx finite_0_k0 = c_neg(w->log_mass);
    const cplx t0 = c_times(w->mass[2], 2);
    const cplx sum = c_neg(t0);
    const cplx pole_0_k1 = c_times(sum, 1.0 / 2);
    const cplx sum_2 = c_mtimes(pole_0_k1, 2, c_neg(c_mul(finite_0_k0, t0)));
    const cplx finite_0_k1 = c_times(sum_2, 1.0 / 2);
    out->pole[0] = c_from(r_exact(like, 1));
    out->finite[0] = finite_0_k0;
    out->pole[1] = pole_0_k1;
    out->finite[1] = finite_0_k1;
}

/* The last vertex: rank 2, up to eps^0. (8 operations) */
KERNEL void vertex_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[2], 2);
    const cplx sum = c_neg(c_mul(t0, w->vertex.pole[1]));
    const cplx pole_0_k2 = c_times(sum, 1.0 / 4);
    const cplx sum_2 = c_madd(c_neg(t0), w->vertex.finite[1], c_times(pole_0_k2, 2));
    const cplx finite_0_k2 = c_times(sum_2, 1.0 / 4);
    out->pole[2] = pole_0_k2;
    out->finite[2] = finite_0_k2;
}

/* The last vertex: rank 4, up to eps^0. (8 operations) */
KERNEL void vertex_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[2], 2);
    const cplx sum = c_neg(c_mul(t0, w->vertex.pole[2]));
    const cplx pole_0_k3 = c_over(sum, 6);
    const cplx sum_2 = c_madd(c_neg(t0), w->vertex.finite[2], c_times(pole_0_k3, 2));
    const cplx finite_0_k3 = c_over(sum_2, 6);
    out->pole[3] = pole_0_k3;
    out->finite[3] = finite_0_k3;
}

/* The last vertex: rank 6, up to eps^0. (8 operations) */
KERNEL void vertex_rank_6_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[2], 2);
    const cplx sum = c_neg(c_mul(t0, w->vertex.pole[3]));
    const cplx pole_0_k4 = c_times(sum, 1.0 / 8);
    const cplx sum_2 = c_madd(c_neg(t0), w->vertex.finite[3], c_times(pole_0_k4, 2));
    const cplx finite_0_k4 = c_times(sum_2, 1.0 / 8);
    out->pole[4] = pole_0_k4;
    out->finite[4] = finite_0_k4;
}

/* The last vertex: rank 0, eps^1. (6 operations) */
KERNEL void vertex_rank_0_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_0_k0 = c_times(c_mul(w->log_mass, w->log_mass), 1.0 / 2);
    const cplx sum = c_mtimes(w->vertex.finite[1], 2, c_times(c_mul(linear_0_k0, w->mass[2]), -2));
    const cplx linear_0_k1 = c_times(sum, 1.0 / 2);
    out->linear[0] = linear_0_k0;
    out->linear[1] = linear_0_k1;
}

/* The last vertex: rank 2, eps^1. (4 operations) */
KERNEL void vertex_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(w->vertex.finite[2], 2, c_times(c_mul(w->mass[2], w->vertex.linear[1]), -2));
    const cplx linear_0_k2 = c_times(sum, 1.0 / 4);
    out->linear[2] = linear_0_k2;
}

/* The last vertex: rank 4, eps^1. (4 operations) */
KERNEL void vertex_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(w->vertex.finite[3], 2, c_times(c_mul(w->mass[2], w->vertex.linear[2]), -2));
    const cplx linear_0_k3 = c_over(sum, 6);
    out->linear[3] = linear_0_k3;
}

/* The last vertex: rank 6, eps^1. (4 operations) */
KERNEL void vertex_rank_6_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(w->vertex.finite[4], 2, c_times(c_mul(w->mass[2], w->vertex.linear[3]), -2));
    const cplx linear_0_k4 = c_times(sum, 1.0 / 8);
    out->linear[4] = linear_0_k4;
}

static const int vertex_slots[] MAYBE_UNUSED = {2, 2, 3, 3, 4, 4, 5};

KERNEL void fill_vertex(int rank, int order, const tables *w, const log_moments *moments, const table *out)
{
    if (order < 0) return;
    if (rank >= 0) vertex_rank_0_order_0(w, moments, out);
    if (rank >= 2) vertex_rank_2_order_0(w, moments, out);
    if (rank >= 4) vertex_rank_4_order_0(w, moments, out);
    if (rank >= 6) vertex_rank_6_order_0(w, moments, out);
    if (order < 1) return;
    if (rank >= 0) vertex_rank_0_order_1(w, moments, out);
    if (rank >= 2) vertex_rank_2_order_1(w, moments, out);
    if (rank >= 4) vertex_rank_4_order_1(w, moments, out);
    if (rank >= 6) vertex_rank_6_order_1(w, moments, out);
}

/* An edge at k = 0, with powers of its second parameter alone: rank 0, up to eps^0. (3 operations) */
KERNEL void side_rank_0_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_00_k0 = c_neg(moments->of_log[0][0]);
    out->pole[0] = c_from(r_exact(like, 1));
    out->finite[0] = finite_00_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 1, up to eps^0. (4 operations) */
KERNEL void side_rank_1_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_01_k0 = c_sub(c_times(moments->of_log[0][0], -1.0 / 2), moments->of_log[0][1]);
    out->pole[1] = c_from(r_exact(like, 1.0 / 2));
    out->finite[1] = finite_01_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 2, up to eps^0. (6 operations) */
KERNEL void side_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_02_k0 = c_sub(c_sub(c_times(moments->of_log[0][0], -1.0 / 4), moments->of_log[0][1]),
        moments->of_log[0][2]);
    out->pole[2] = c_from(r_over(r_exact(like, 1), 3));
    out->finite[2] = finite_02_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 3, up to eps^0. (6 operations) */
KERNEL void side_rank_3_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_03_k0 = c_sub(c_mtimes(moments->of_log[0][2], -3.0 / 2, c_mtimes(moments->of_log[0][1], -3.0 / 4,
        c_times(moments->of_log[0][0], -1.0 / 8))), moments->of_log[0][3]);
    out->pole[3] = c_from(r_exact(like, 1.0 / 4));
    out->finite[3] = finite_03_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 4, up to eps^0. (8 operations) */
KERNEL void side_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_04_k0 = c_sub(c_mtimes(moments->of_log[0][3], -2, c_mtimes(moments->of_log[0][2], -3.0 / 2,
        c_mtimes(moments->of_log[0][1], -1.0 / 2, c_times(moments->of_log[0][0], -1.0 / 16)))), moments->of_log[0][4]);
    out->pole[4] = c_from(r_over(r_exact(like, 1), 5));
    out->finite[4] = finite_04_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 5, up to eps^0. (9 operations) */
KERNEL void side_rank_5_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_05_k0 = c_sub(c_mtimes(moments->of_log[0][4], -5.0 / 2, c_mtimes(moments->of_log[0][3], -5.0 / 2,
        c_mtimes(moments->of_log[0][2], -5.0 / 4, c_mtimes(moments->of_log[0][1], -5.0 / 16,
        c_times(moments->of_log[0][0], -1.0 / 32))))), moments->of_log[0][5]);
    out->pole[5] = c_from(r_over(r_exact(like, 1), 6));
    out->finite[5] = finite_05_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 6, up to eps^0. (10 operations) */
KERNEL void side_rank_6_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_06_k0 = c_sub(c_mtimes(moments->of_log[0][5], -3, c_mtimes(moments->of_log[0][4], -15.0 / 4,
        c_mtimes(moments->of_log[0][3], -5.0 / 2, c_mtimes(moments->of_log[0][2], -15.0 / 16,
        c_mtimes(moments->of_log[0][1], -3.0 / 16, c_times(moments->of_log[0][0], -1.0 / 64)))))),
        moments->of_log[0][6]);
    out->pole[6] = c_from(r_over(r_exact(like, 1), 7));
    out->finite[6] = finite_06_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 0, eps^1. (1 operations) */
KERNEL void side_rank_0_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_00_k0 = c_times(moments->of_log[1][0], 1.0 / 2);
    out->linear[0] = linear_00_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 1, eps^1. (2 operations) */
KERNEL void side_rank_1_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_01_k0 = c_mtimes(moments->of_log[1][1], 1.0 / 2, c_times(moments->of_log[1][0], 1.0 / 4));
    out->linear[1] = linear_01_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 2, eps^1. (3 operations) */
KERNEL void side_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_02_k0 = c_mtimes(moments->of_log[1][2], 1.0 / 2, c_mtimes(moments->of_log[1][1], 1.0 / 2,
        c_times(moments->of_log[1][0], 1.0 / 8)));
    out->linear[2] = linear_02_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 3, eps^1. (4 operations) */
KERNEL void side_rank_3_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_03_k0 = c_mtimes(moments->of_log[1][3], 1.0 / 2, c_mtimes(moments->of_log[1][2], 3.0 / 4,
        c_mtimes(moments->of_log[1][1], 3.0 / 8, c_times(moments->of_log[1][0], 1.0 / 16))));
    out->linear[3] = linear_03_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 4, eps^1. (4 operations) */
KERNEL void side_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_04_k0 = c_mtimes(moments->of_log[1][4], 1.0 / 2, c_mtimes(moments->of_log[1][2], 3.0 / 4,
        c_mtimes(moments->of_log[1][1], 1.0 / 4, c_mtimes(moments->of_log[1][0], 1.0 / 32, moments->of_log[1][3]))));
    out->linear[4] = linear_04_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 5, eps^1. (6 operations) */
KERNEL void side_rank_5_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_05_k0 = c_mtimes(moments->of_log[1][5], 1.0 / 2, c_mtimes(moments->of_log[1][4], 5.0 / 4,
        c_mtimes(moments->of_log[1][3], 5.0 / 4, c_mtimes(moments->of_log[1][2], 5.0 / 8,
        c_mtimes(moments->of_log[1][1], 5.0 / 32, c_times(moments->of_log[1][0], 1.0 / 64))))));
    out->linear[5] = linear_05_k0;
}

/* An edge at k = 0, with powers of its second parameter alone: rank 6, eps^1. (7 operations) */
KERNEL void side_rank_6_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_06_k0 = c_mtimes(moments->of_log[1][6], 1.0 / 2, c_mtimes(moments->of_log[1][5], 3.0 / 2,
        c_mtimes(moments->of_log[1][4], 15.0 / 8, c_mtimes(moments->of_log[1][3], 5.0 / 4,
        c_mtimes(moments->of_log[1][2], 15.0 / 32, c_mtimes(moments->of_log[1][1], 3.0 / 32,
        c_times(moments->of_log[1][0], 1.0 / 128)))))));
    out->linear[6] = linear_06_k0;
}

static const int side_slots[] MAYBE_UNUSED = {1, 2, 3, 4, 5, 6, 7};

KERNEL void fill_side(int rank, int order, const tables *w, const log_moments *moments, const table *out)
{
    if (order < 0) return;
    if (rank >= 0) side_rank_0_order_0(w, moments, out);
    if (rank >= 1) side_rank_1_order_0(w, moments, out);
    if (rank >= 2) side_rank_2_order_0(w, moments, out);
    if (rank >= 3) side_rank_3_order_0(w, moments, out);
    if (rank >= 4) side_rank_4_order_0(w, moments, out);
    if (rank >= 5) side_rank_5_order_0(w, moments, out);
    if (rank >= 6) side_rank_6_order_0(w, moments, out);
    if (order < 1) return;
    if (rank >= 0) side_rank_0_order_1(w, moments, out);
    if (rank >= 1) side_rank_1_order_1(w, moments, out);
    if (rank >= 2) side_rank_2_order_1(w, moments, out);
    if (rank >= 3) side_rank_3_order_1(w, moments, out);
    if (rank >= 4) side_rank_4_order_1(w, moments, out);
    if (rank >= 5) side_rank_5_order_1(w, moments, out);
    if (rank >= 6) side_rank_6_order_1(w, moments, out);
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 2, up to eps^0. (10 operations) */
KERNEL void bubble_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->base_rise, -1.0 / 2, c_sub(w->vertex.pole[1], t0));
    const cplx pole_00_k1 = c_over(sum, 3);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->side[2].finite[1], c_madd(c_neg(t0), w->side[2].finite[0],
        c_mtimes(pole_00_k1, 2, w->vertex.finite[1])));
    const cplx finite_00_k1 = c_over(sum_2, 3);
    out->pole[0] = pole_00_k1;
    out->finite[0] = finite_00_k1;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 3, up to eps^0. (10 operations) */
KERNEL void bubble_rank_3_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_sub(c_sub(w->vertex.pole[1], c_over(w->base_rise, 3)), w->mass[1]);
    const cplx pole_01_k1 = c_times(sum, 1.0 / 4);
    const cplx sum_2 = c_mtimes(c_mul(w->mass[1], w->side[2].finite[1]), -2, c_madd(c_neg(w->base_rise),
        w->side[2].finite[2], c_mtimes(pole_01_k1, 2, w->vertex.finite[1])));
    const cplx finite_01_k1 = c_times(sum_2, 1.0 / 4);
    out->pole[1] = pole_01_k1;
    out->finite[1] = finite_01_k1;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 4, up to eps^0. (23 operations) */
KERNEL void bubble_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_sub(c_mtimes(w->base_rise, -1.0 / 4, w->vertex.pole[1]), c_times(c_over(w->mass[1], 3), 2));
    const cplx pole_02_k1 = c_over(sum, 5);
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->side[2].finite[3], c_madd(c_neg(t0), w->side[2].finite[2],
        c_mtimes(pole_02_k1, 2, w->vertex.finite[1])));
    const cplx finite_02_k1 = c_over(sum_2, 5);
    const cplx sum_3 = c_madd(c_neg(w->base_rise), w->bubble.pole[1], c_madd(c_neg(t0), w->bubble.pole[0],
        w->vertex.pole[2]));
    const cplx pole_00_k2 = c_over(sum_3, 5);
    const cplx sum_4 = c_madd(c_neg(w->base_rise), w->bubble.finite[1], c_madd(c_neg(t0), w->bubble.finite[0],
        c_mtimes(pole_00_k2, 2, w->vertex.finite[2])));
    const cplx finite_00_k2 = c_over(sum_4, 5);
    out->pole[3] = pole_02_k1;
    out->finite[3] = finite_02_k1;
    out->pole[2] = pole_00_k2;
    out->finite[2] = finite_00_k2;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 5, up to eps^0. (22 operations) */
KERNEL void bubble_rank_5_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(w->mass[1], -1.0 / 2, c_sub(w->vertex.pole[1], c_over(w->base_rise, 5)));
    const cplx pole_03_k1 = c_over(sum, 6);
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->side[2].finite[4], c_madd(c_neg(t0), w->side[2].finite[3],
        c_mtimes(pole_03_k1, 2, w->vertex.finite[1])));
    const cplx finite_03_k1 = c_over(sum_2, 6);
    const cplx sum_3 = c_madd(c_neg(w->base_rise), w->bubble.pole[3], c_madd(c_neg(t0), w->bubble.pole[1],
        w->vertex.pole[2]));
    const cplx pole_01_k2 = c_over(sum_3, 6);
    const cplx sum_4 = c_madd(c_neg(w->base_rise), w->bubble.finite[3], c_madd(c_neg(t0), w->bubble.finite[1],
        c_mtimes(pole_01_k2, 2, w->vertex.finite[2])));
    const cplx finite_01_k2 = c_over(sum_4, 6);
    out->pole[5] = pole_03_k1;
    out->finite[5] = finite_03_k1;
    out->pole[4] = pole_01_k2;
    out->finite[4] = finite_01_k2;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 6, up to eps^0. (35 operations) */
KERNEL void bubble_rank_6_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_sub(c_sub(w->vertex.pole[1], c_over(w->base_rise, 6)), c_times(c_over(w->mass[1], 5), 2));
    const cplx pole_04_k1 = c_over(sum, 7);
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->side[2].finite[5], c_madd(c_neg(t0), w->side[2].finite[4],
        c_mtimes(pole_04_k1, 2, w->vertex.finite[1])));
    const cplx finite_04_k1 = c_over(sum_2, 7);
    const cplx sum_3 = c_madd(c_neg(w->base_rise), w->bubble.pole[5], c_madd(c_neg(t0), w->bubble.pole[3],
        w->vertex.pole[2]));
    const cplx pole_02_k2 = c_over(sum_3, 7);
    const cplx sum_4 = c_madd(c_neg(w->base_rise), w->bubble.finite[5], c_madd(c_neg(t0), w->bubble.finite[3],
        c_mtimes(pole_02_k2, 2, w->vertex.finite[2])));
    const cplx finite_02_k2 = c_over(sum_4, 7);
    const cplx sum_5 = c_madd(c_neg(w->base_rise), w->bubble.pole[4], c_madd(c_neg(t0), w->bubble.pole[2],
        w->vertex.pole[3]));
    const cplx pole_00_k3 = c_over(sum_5, 7);
    const cplx sum_6 = c_madd(c_neg(w->base_rise), w->bubble.finite[4], c_madd(c_neg(t0), w->bubble.finite[2],
        c_mtimes(pole_00_k3, 2, w->vertex.finite[3])));
    const cplx finite_00_k3 = c_over(sum_6, 7);
    out->pole[8] = pole_04_k1;
    out->finite[8] = finite_04_k1;
    out->pole[7] = pole_02_k2;
    out->finite[7] = finite_02_k2;
    out->pole[6] = pole_00_k3;
    out->finite[6] = finite_00_k3;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 2, eps^1. (6 operations) */
KERNEL void bubble_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(c_mul(w->mass[1], w->side[2].linear[0]), -2, c_mtimes(w->bubble.finite[0], 2,
        c_madd(c_neg(w->base_rise), w->side[2].linear[1], w->vertex.linear[1])));
    const cplx linear_00_k1 = c_over(sum, 3);
    out->linear[0] = linear_00_k1;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 3, eps^1. (6 operations) */
KERNEL void bubble_rank_3_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(c_mul(w->mass[1], w->side[2].linear[1]), -2, c_mtimes(w->bubble.finite[1], 2,
        c_madd(c_neg(w->base_rise), w->side[2].linear[2], w->vertex.linear[1])));
    const cplx linear_01_k1 = c_times(sum, 1.0 / 4);
    out->linear[1] = linear_01_k1;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 4, eps^1. (13 operations) */
KERNEL void bubble_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->bubble.finite[3], 2, c_madd(c_neg(w->base_rise), w->side[2].linear[3],
        c_madd(c_neg(t0), w->side[2].linear[2], w->vertex.linear[1])));
    const cplx linear_02_k1 = c_over(sum, 5);
    const cplx sum_2 = c_mtimes(w->bubble.finite[2], 2, c_madd(c_neg(w->base_rise), w->bubble.linear[1],
        c_madd(c_neg(t0), w->bubble.linear[0], w->vertex.linear[2])));
    const cplx linear_00_k2 = c_over(sum_2, 5);
    out->linear[3] = linear_02_k1;
    out->linear[2] = linear_00_k2;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 5, eps^1. (13 operations) */
KERNEL void bubble_rank_5_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->bubble.finite[5], 2, c_madd(c_neg(w->base_rise), w->side[2].linear[4],
        c_madd(c_neg(t0), w->side[2].linear[3], w->vertex.linear[1])));
    const cplx linear_03_k1 = c_over(sum, 6);
    const cplx sum_2 = c_mtimes(w->bubble.finite[4], 2, c_madd(c_neg(w->base_rise), w->bubble.linear[3],
        c_madd(c_neg(t0), w->bubble.linear[1], w->vertex.linear[2])));
    const cplx linear_01_k2 = c_over(sum_2, 6);
    out->linear[5] = linear_03_k1;
    out->linear[4] = linear_01_k2;
}

/* The last edge at k > 0, with powers of its second parameter alone: rank 6, eps^1. (19 operations) */
KERNEL void bubble_rank_6_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->bubble.finite[8], 2, c_madd(c_neg(w->base_rise), w->side[2].linear[5],
        c_madd(c_neg(t0), w->side[2].linear[4], w->vertex.linear[1])));
    const cplx linear_04_k1 = c_over(sum, 7);
    const cplx sum_2 = c_mtimes(w->bubble.finite[7], 2, c_madd(c_neg(w->base_rise), w->bubble.linear[5],
        c_madd(c_neg(t0), w->bubble.linear[3], w->vertex.linear[2])));
    const cplx linear_02_k2 = c_over(sum_2, 7);
    const cplx sum_3 = c_mtimes(w->bubble.finite[6], 2, c_madd(c_neg(w->base_rise), w->bubble.linear[4],
        c_madd(c_neg(t0), w->bubble.linear[2], w->vertex.linear[3])));
    const cplx linear_00_k3 = c_over(sum_3, 7);
    out->linear[8] = linear_04_k1;
    out->linear[7] = linear_02_k2;
    out->linear[6] = linear_00_k3;
}

static const int bubble_slots[] MAYBE_UNUSED = {0, 0, 1, 2, 4, 6, 9};

KERNEL void fill_bubble(int rank, int order, const tables *w, const log_moments *moments, const table *out)
{
    if (order < 0) return;
    if (rank >= 2) bubble_rank_2_order_0(w, moments, out);
    if (rank >= 3) bubble_rank_3_order_0(w, moments, out);
    if (rank >= 4) bubble_rank_4_order_0(w, moments, out);
    if (rank >= 5) bubble_rank_5_order_0(w, moments, out);
    if (rank >= 6) bubble_rank_6_order_0(w, moments, out);
    if (order < 1) return;
    if (rank >= 2) bubble_rank_2_order_1(w, moments, out);
    if (rank >= 3) bubble_rank_3_order_1(w, moments, out);
    if (rank >= 4) bubble_rank_4_order_1(w, moments, out);
    if (rank >= 5) bubble_rank_5_order_1(w, moments, out);
    if (rank >= 6) bubble_rank_6_order_1(w, moments, out);
}

/* The edge 12 of a triangle, with powers of both parameters: rank 1, up to eps^0. (3 operations) */
KERNEL void mixed_rank_1_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][0].re;
    const cplx finite_10_k0 = c_mtimes(moments->of_log[0][0], -1.0 / 2, moments->of_log[0][1]);
    out->pole[0] = c_from(r_exact(like, 1.0 / 2));
    out->finite[0] = finite_10_k0;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 2, up to eps^0. (10 operations) */
KERNEL void mixed_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][2].re;
    const cplx t0 = c_times(moments->of_log[0][0], 1.0 / 4);
    const cplx finite_11_k0 = c_sub(moments->of_log[0][2], t0);
    const cplx finite_20_k0 = c_sub(c_sub(moments->of_log[0][1], moments->of_log[0][2]), t0);
    out->pole[2] = c_from(r_over(r_exact(like, 1), 6));
    out->finite[2] = finite_11_k0;
    out->pole[1] = c_from(r_over(r_exact(like, 1), 3));
    out->finite[1] = finite_20_k0;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 3, up to eps^0. (31 operations) */
KERNEL void mixed_rank_3_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][3].re;
    const cplx t0 = c_neg(moments->of_log[0][3]);
    const cplx t1 = c_times(moments->of_log[0][1], 1.0 / 4);
    const cplx t2 = c_times(moments->of_log[0][0], 1.0 / 8);
    const cplx t3 = c_mtimes(moments->of_log[0][2], -1.0 / 2, t2);
    const cplx finite_12_k0 = c_sub(c_sub(c_neg(t0), t1), t3);
    const cplx finite_21_k0 = c_sub(c_sub(t1, moments->of_log[0][3]), t3);
    const cplx finite_30_k0 = c_sub(c_sub(c_mtimes(moments->of_log[0][2], -3.0 / 2, c_times(moments->of_log[0][1], 3.0 /
        4)), t0), t2);
    const cplx sum = c_sub(c_sub(w->bubble.pole[0], c_over(w->base_rise, 6)), w->mass[1]);
    const cplx pole_10_k1 = c_times(sum, 1.0 / 4);
    const cplx sum_2 = c_mtimes(c_mul(w->mass[1], w->mixed.finite[0]), -2, c_madd(c_neg(w->base_rise),
        w->mixed.finite[2], c_mtimes(pole_10_k1, 2, w->bubble.finite[0])));
    const cplx finite_10_k1 = c_times(sum_2, 1.0 / 4);
    out->pole[6] = c_from(r_over(r_exact(like, 1), 12));
    out->finite[6] = finite_12_k0;
    out->pole[5] = c_from(r_over(r_exact(like, 1), 12));
    out->finite[5] = finite_21_k0;
    out->pole[4] = c_from(r_exact(like, 1.0 / 4));
    out->finite[4] = finite_30_k0;
    out->pole[3] = pole_10_k1;
    out->finite[3] = finite_10_k1;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 4, up to eps^0. (51 operations) */
KERNEL void mixed_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][3].re;
    const cplx t0 = c_times(moments->of_log[0][1], 1.0 / 4);
    const cplx t1 = c_times(moments->of_log[0][0], 1.0 / 16);
    const cplx t2 = c_sub(t1, moments->of_log[0][4]);
    const cplx finite_13_k0 = c_sub(c_sub(moments->of_log[0][3], t0), t2);
    const cplx t3 = c_add(moments->of_log[0][4], t1);
    const cplx finite_22_k0 = c_sub(c_times(moments->of_log[0][2], 1.0 / 2), t3);
    const cplx finite_31_k0 = c_sub(c_sub(t0, moments->of_log[0][3]), t2);
    const cplx finite_40_k0 = c_sub(c_mtimes(moments->of_log[0][3], 2, c_mtimes(moments->of_log[0][2], -3.0 / 2,
        c_times(moments->of_log[0][1], 1.0 / 2))), t3);
    const cplx t4 = c_over(w->base_rise, 12);
    const cplx sum = c_sub(c_sub(w->bubble.pole[1], t4), c_over(w->mass[1], 3));
    const cplx pole_11_k1 = c_over(sum, 5);
    const cplx t5 = c_times(w->mass[1], 2);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->mixed.finite[6], c_madd(c_neg(t5), w->mixed.finite[2],
        c_mtimes(pole_11_k1, 2, w->bubble.finite[1])));
    const cplx finite_11_k1 = c_over(sum_2, 5);
    const cplx sum_3 = c_mtimes(w->mixed.pole[3], 2, c_sub(c_neg(t4), c_times(c_over(w->mass[1], 3), 2)));
    const cplx pole_20_k1 = c_over(sum_3, 5);
    const cplx sum_4 = c_mtimes(w->mixed.finite[3], 2, c_madd(c_neg(w->base_rise), w->mixed.finite[5], c_madd(c_neg(t5),
        w->mixed.finite[1], c_times(pole_20_k1, 2))));
    const cplx finite_20_k1 = c_over(sum_4, 5);
    out->pole[12] = c_from(r_over(r_exact(like, 1), 20));
    out->finite[12] = finite_13_k0;
    out->pole[11] = c_from(r_over(r_exact(like, 1), 30));
    out->finite[11] = finite_22_k0;
    out->pole[10] = c_from(r_over(r_exact(like, 1), 20));
    out->finite[10] = finite_31_k0;
    out->pole[9] = c_from(r_over(r_exact(like, 1), 5));
    out->finite[9] = finite_40_k0;
    out->pole[8] = pole_11_k1;
    out->finite[8] = finite_11_k1;
    out->pole[7] = pole_20_k1;
    out->finite[7] = finite_20_k1;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 5, up to eps^0. (92 operations) */
KERNEL void mixed_rank_5_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = moments->of_log[0][5].re;
    const cplx t0 = c_neg(moments->of_log[0][5]);
    const cplx t1 = c_times(moments->of_log[0][1], 3.0 / 16);
    const cplx t2 = c_times(moments->of_log[0][3], 1.0 / 2);
    const cplx t3 = c_times(moments->of_log[0][0], 1.0 / 32);
    const cplx t4 = c_sub(t3, t2);
    const cplx t5 = c_times(moments->of_log[0][2], 1.0 / 4);
    const cplx t6 = c_mtimes(moments->of_log[0][4], -3.0 / 2, t5);
    const cplx finite_14_k0 = c_sub(c_sub(c_sub(c_neg(t0), t1), t4), t6);
    const cplx t7 = c_times(moments->of_log[0][1], 1.0 / 16);
    const cplx t8 = c_sub(c_times(moments->of_log[0][4], 1.0 / 2), t5);
    const cplx finite_23_k0 = c_sub(c_sub(c_sub(c_neg(moments->of_log[0][5]), t4), t7), t8);
    const cplx t9 = c_add(t2, t3);
    const cplx finite_32_k0 = c_sub(c_sub(c_sub(t7, t0), t8), t9);
    const cplx finite_41_k0 = c_sub(c_sub(c_sub(t1, moments->of_log[0][5]), t6), t9);
    const cplx finite_50_k0 = c_sub(c_sub(c_mtimes(moments->of_log[0][4], -5.0 / 2, c_mtimes(moments->of_log[0][3], 5.0
        / 2, c_mtimes(moments->of_log[0][2], -5.0 / 4, c_times(moments->of_log[0][1], 5.0 / 16)))), t0), t3);
    const cplx t10 = c_over(w->base_rise, 20);
    const cplx t11 = c_over(w->mass[1], 6);
    const cplx sum = c_sub(c_sub(w->bubble.pole[3], t10), t11);
    const cplx pole_12_k1 = c_over(sum, 6);
    const cplx t12 = c_times(w->mass[1], 2);
    const cplx sum_2 = c_madd(c_neg(w->base_rise), w->mixed.finite[12], c_madd(c_neg(t12), w->mixed.finite[6],
        c_mtimes(pole_12_k1, 2, w->bubble.finite[3])));
    const cplx finite_12_k1 = c_over(sum_2, 6);
    const cplx sum_3 = c_mtimes(w->mixed.pole[8], 2, c_sub(c_neg(t11), c_over(w->base_rise, 30)));
    const cplx pole_21_k1 = c_over(sum_3, 6);
    const cplx sum_4 = c_mtimes(w->mixed.finite[8], 2, c_madd(c_neg(w->base_rise), w->mixed.finite[11],
        c_madd(c_neg(t12), w->mixed.finite[5], c_times(pole_21_k1, 2))));
    const cplx finite_21_k1 = c_over(sum_4, 6);
    const cplx sum_5 = c_mtimes(w->mixed.pole[7], 3, c_mtimes(w->mass[1], -1.0 / 2, c_neg(t10)));
    const cplx pole_30_k1 = c_over(sum_5, 6);
    const cplx sum_6 = c_mtimes(w->mixed.finite[7], 3, c_madd(c_neg(w->base_rise), w->mixed.finite[10],
        c_madd(c_neg(t12), w->mixed.finite[4], c_times(pole_30_k1, 2))));
    const cplx finite_30_k1 = c_over(sum_6, 6);
    const cplx sum_7 = c_madd(c_neg(w->base_rise), w->mixed.pole[8], c_madd(c_neg(t12), w->mixed.pole[3],
        w->bubble.pole[2]));
    const cplx pole_10_k2 = c_over(sum_7, 6);
    const cplx sum_8 = c_madd(c_neg(w->base_rise), w->mixed.finite[8], c_madd(c_neg(t12), w->mixed.finite[3],
        c_mtimes(pole_10_k2, 2, w->bubble.finite[2])));
    const cplx finite_10_k2 = c_over(sum_8, 6);
    out->pole[21] = c_from(r_over(r_exact(like, 1), 30));
    out->finite[21] = finite_14_k0;
    out->pole[20] = c_from(r_over(r_exact(like, 1), 60));
    out->finite[20] = finite_23_k0;
    out->pole[19] = c_from(r_over(r_exact(like, 1), 60));
    out->finite[19] = finite_32_k0;
    out->pole[18] = c_from(r_over(r_exact(like, 1), 30));
    out->finite[18] = finite_41_k0;
    out->pole[17] = c_from(r_over(r_exact(like, 1), 6));
    out->finite[17] = finite_50_k0;
    out->pole[16] = pole_12_k1;
    out->finite[16] = finite_12_k1;
    out->pole[15] = pole_21_k1;
    out->finite[15] = finite_21_k1;
    out->pole[14] = pole_30_k1;
    out->finite[14] = finite_30_k1;
    out->pole[13] = pole_10_k2;
    out->finite[13] = finite_10_k2;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 1, eps^1. (2 operations) */
KERNEL void mixed_rank_1_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx linear_10_k0 = c_mtimes(moments->of_log[1][1], -1.0 / 2, c_times(moments->of_log[1][0], 1.0 / 4));
    out->linear[0] = linear_10_k0;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 2, eps^1. (5 operations) */
KERNEL void mixed_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(moments->of_log[1][0], 1.0 / 8);
    const cplx t1 = c_times(moments->of_log[1][2], 1.0 / 2);
    const cplx linear_11_k0 = c_sub(t0, t1);
    const cplx linear_20_k0 = c_mtimes(moments->of_log[1][1], -1.0 / 2, c_add(t0, t1));
    out->linear[2] = linear_11_k0;
    out->linear[1] = linear_20_k0;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 3, eps^1. (18 operations) */
KERNEL void mixed_rank_3_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(moments->of_log[1][3], 1.0 / 2);
    const cplx t1 = c_neg(t0);
    const cplx t2 = c_times(moments->of_log[1][1], 1.0 / 8);
    const cplx t3 = c_times(moments->of_log[1][0], 1.0 / 16);
    const cplx t4 = c_mtimes(moments->of_log[1][2], -1.0 / 4, t3);
    const cplx linear_12_k0 = c_add(c_add(t1, t2), t4);
    const cplx linear_21_k0 = c_sub(c_add(t0, t4), t2);
    const cplx linear_30_k0 = c_mtimes(moments->of_log[1][2], 3.0 / 4, c_mtimes(moments->of_log[1][1], -3.0 / 8,
        c_add(t1, t3)));
    const cplx sum = c_mtimes(w->mixed.finite[3], 2, c_mtimes(c_mul(w->mass[1], w->mixed.linear[0]), -2,
        c_madd(c_neg(w->base_rise), w->mixed.linear[2], w->bubble.linear[0])));
    const cplx linear_10_k1 = c_times(sum, 1.0 / 4);
    out->linear[6] = linear_12_k0;
    out->linear[5] = linear_21_k0;
    out->linear[4] = linear_30_k0;
    out->linear[3] = linear_10_k1;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 4, eps^1. (28 operations) */
KERNEL void mixed_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(moments->of_log[1][3], 1.0 / 2);
    const cplx t1 = c_times(moments->of_log[1][1], 1.0 / 8);
    const cplx t2 = c_times(moments->of_log[1][0], 1.0 / 32);
    const cplx t3 = c_times(moments->of_log[1][4], 1.0 / 2);
    const cplx t4 = c_sub(t2, t3);
    const cplx linear_13_k0 = c_sub(c_add(t1, t4), t0);
    const cplx t5 = c_add(t2, t3);
    const cplx linear_22_k0 = c_mtimes(moments->of_log[1][2], -1.0 / 4, t5);
    const cplx linear_31_k0 = c_sub(c_add(t0, t4), t1);
    const cplx linear_40_k0 = c_sub(c_mtimes(moments->of_log[1][2], 3.0 / 4, c_mtimes(moments->of_log[1][1], -1.0 / 4,
        t5)), moments->of_log[1][3]);
    const cplx t6 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->mixed.finite[8], 2, c_madd(c_neg(w->base_rise), w->mixed.linear[6], c_madd(c_neg(t6),
        w->mixed.linear[2], w->bubble.linear[1])));
    const cplx linear_11_k1 = c_over(sum, 5);
    const cplx sum_2 = c_mtimes(w->mixed.linear[3], 2, c_mtimes(w->mixed.finite[7], 2, c_madd(c_neg(w->base_rise),
        w->mixed.linear[5], c_neg(c_mul(t6, w->mixed.linear[1])))));
    const cplx linear_20_k1 = c_over(sum_2, 5);
    out->linear[12] = linear_13_k0;
    out->linear[11] = linear_22_k0;
    out->linear[10] = linear_31_k0;
    out->linear[9] = linear_40_k0;
    out->linear[8] = linear_11_k1;
    out->linear[7] = linear_20_k1;
}

/* The edge 12 of a triangle, with powers of both parameters: rank 5, eps^1. (56 operations) */
KERNEL void mixed_rank_5_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(moments->of_log[1][5], 1.0 / 2);
    const cplx t1 = c_neg(t0);
    const cplx t2 = c_times(moments->of_log[1][1], 3.0 / 32);
    const cplx t3 = c_times(moments->of_log[1][3], 1.0 / 4);
    const cplx t4 = c_times(moments->of_log[1][0], 1.0 / 64);
    const cplx t5 = c_sub(t4, t3);
    const cplx t6 = c_times(moments->of_log[1][2], 1.0 / 8);
    const cplx t7 = c_mtimes(moments->of_log[1][4], -3.0 / 4, t6);
    const cplx linear_14_k0 = c_add(c_add(c_add(t1, t2), t5), t7);
    const cplx t8 = c_times(moments->of_log[1][1], 1.0 / 32);
    const cplx t9 = c_sub(c_times(moments->of_log[1][4], 1.0 / 4), t6);
    const cplx linear_23_k0 = c_add(c_add(c_add(t0, t5), t8), t9);
    const cplx t10 = c_add(t3, t4);
    const cplx linear_32_k0 = c_sub(c_add(c_add(t1, t10), t9), t8);
    const cplx linear_41_k0 = c_sub(c_add(c_add(t0, t10), t7), t2);
    const cplx linear_50_k0 = c_mtimes(moments->of_log[1][4], 5.0 / 4, c_mtimes(moments->of_log[1][3], -5.0 / 4,
        c_mtimes(moments->of_log[1][2], 5.0 / 8, c_mtimes(moments->of_log[1][1], -5.0 / 32, c_add(t1, t4)))));
    const cplx t11 = c_times(w->mass[1], 2);
    const cplx sum = c_mtimes(w->mixed.finite[16], 2, c_madd(c_neg(w->base_rise), w->mixed.linear[12],
        c_madd(c_neg(t11), w->mixed.linear[6], w->bubble.linear[3])));
    const cplx linear_12_k1 = c_over(sum, 6);
    const cplx sum_2 = c_mtimes(w->mixed.linear[8], 2, c_mtimes(w->mixed.finite[15], 2, c_madd(c_neg(w->base_rise),
        w->mixed.linear[11], c_neg(c_mul(t11, w->mixed.linear[5])))));
    const cplx linear_21_k1 = c_over(sum_2, 6);
    const cplx sum_3 = c_mtimes(w->mixed.linear[7], 3, c_mtimes(w->mixed.finite[14], 2, c_madd(c_neg(w->base_rise),
        w->mixed.linear[10], c_neg(c_mul(t11, w->mixed.linear[4])))));
    const cplx linear_30_k1 = c_over(sum_3, 6);
    const cplx sum_4 = c_mtimes(w->mixed.finite[13], 2, c_madd(c_neg(w->base_rise), w->mixed.linear[8],
        c_madd(c_neg(t11), w->mixed.linear[3], w->bubble.linear[2])));
    const cplx linear_10_k2 = c_over(sum_4, 6);
    out->linear[21] = linear_14_k0;
    out->linear[20] = linear_23_k0;
    out->linear[19] = linear_32_k0;
    out->linear[18] = linear_41_k0;
    out->linear[17] = linear_50_k0;
    out->linear[16] = linear_12_k1;
    out->linear[15] = linear_21_k1;
    out->linear[14] = linear_30_k1;
    out->linear[13] = linear_10_k2;
}

static const int mixed_slots[] MAYBE_UNUSED = {0, 1, 3, 7, 13, 22, 34};

KERNEL void fill_mixed(int rank, int order, const tables *w, const log_moments *moments, const table *out)
{
    if (order < 0) return;
    if (rank >= 1) mixed_rank_1_order_0(w, moments, out);
    if (rank >= 2) mixed_rank_2_order_0(w, moments, out);
    if (rank >= 3) mixed_rank_3_order_0(w, moments, out);
    if (rank >= 4) mixed_rank_4_order_0(w, moments, out);
    if (rank >= 5) mixed_rank_5_order_0(w, moments, out);
    if (order < 1) return;
    if (rank >= 1) mixed_rank_1_order_1(w, moments, out);
    if (rank >= 2) mixed_rank_2_order_1(w, moments, out);
    if (rank >= 3) mixed_rank_3_order_1(w, moments, out);
    if (rank >= 4) mixed_rank_4_order_1(w, moments, out);
    if (rank >= 5) mixed_rank_5_order_1(w, moments, out);
}

/* The triangle: rank 1, up to eps^0. (8 operations) */
KERNEL void triangle_from_master_rank_1_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[0], c_mscale(w->side[0].finite[0],
        w->centre->direction[2][2], c_mscale(w->side[1].finite[0], w->centre->direction[2][1],
        c_scale(w->side[2].finite[0], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[1], w->triangle.finite[0], c_mscale(w->side[0].finite[0],
        w->centre->direction[1][2], c_mscale(w->side[1].finite[0], w->centre->direction[1][1],
        c_scale(w->side[2].finite[0], w->centre->direction[1][0]))));
    out->finite[2] = sum;
    out->finite[1] = sum_2;
}

/* The triangle: rank 2, up to eps^0. (12 operations) */
KERNEL void triangle_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->face->rise[0][1].re;
    const cplx sum = c_mtimes(c_mul(w->mass[0], w->triangle.finite[0]), -2, c_madd(c_neg(w->face->rise[0][2]),
        w->triangle.finite[2], c_madd(c_neg(w->face->rise[0][1]), w->triangle.finite[1], c_add(w->side[2].finite[0],
        c_from(r_exact(like, 1))))));
    const cplx finite_000_k0 = c_times(sum, 1.0 / 2);
    out->pole[3] = c_from(r_exact(like, 1.0 / 2));
    out->finite[3] = finite_000_k0;
}

/* The triangle: rank 2, up to eps^0. (12 operations) */
KERNEL void triangle_from_master_rank_2_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[2], c_mscale(w->triangle.finite[3],
        w->centre->direction[2][2], c_mscale(w->side[1].finite[1], w->centre->direction[2][1],
        c_scale(w->side[2].finite[1], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[1], w->triangle.finite[2], c_mscale(w->triangle.finite[3],
        w->centre->direction[1][2], c_mscale(w->side[1].finite[1], w->centre->direction[1][1],
        c_scale(w->side[2].finite[1], w->centre->direction[1][0]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.finite[1], c_mscale(w->side[0].finite[1],
        w->centre->direction[1][2], c_mscale(w->triangle.finite[3], w->centre->direction[1][1],
        c_scale(w->mixed.finite[0], w->centre->direction[1][0]))));
    out->finite[6] = sum;
    out->finite[5] = sum_2;
    out->finite[4] = sum_3;
}

/* The triangle: rank 3, up to eps^0. (29 operations) */
KERNEL void triangle_rank_3_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->mass[0].re;
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[6], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[5], c_madd(c_neg(t0), w->triangle.finite[2], c_add(w->side[2].finite[1],
        c_from(r_over(r_exact(like, 1), 3))))));
    const cplx finite_001_k0 = c_over(sum, 3);
    const cplx sum_2 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[5], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[4], c_madd(c_neg(t0), w->triangle.finite[1], c_add(w->mixed.finite[0],
        c_from(r_over(r_exact(like, 1), 3))))));
    const cplx finite_010_k0 = c_over(sum_2, 3);
    out->pole[8] = c_from(r_over(r_exact(like, 1), 6));
    out->finite[8] = finite_001_k0;
    out->pole[7] = c_from(r_over(r_exact(like, 1), 6));
    out->finite[7] = finite_010_k0;
}

/* The triangle: rank 3, up to eps^0. (18 operations) */
KERNEL void triangle_from_master_rank_3_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[6], c_mtimes(c_scale(w->triangle.finite[8],
        w->centre->direction[2][2]), 2, c_mscale(w->side[1].finite[2], w->centre->direction[2][1],
        c_scale(w->side[2].finite[2], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.finite[5], c_mscale(w->triangle.finite[7],
        w->centre->direction[2][2], c_mscale(w->triangle.finite[8], w->centre->direction[2][1],
        c_scale(w->mixed.finite[2], w->centre->direction[2][0]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.finite[5], c_mscale(w->triangle.finite[7],
        w->centre->direction[1][2], c_mscale(w->triangle.finite[8], w->centre->direction[1][1],
        c_scale(w->mixed.finite[2], w->centre->direction[1][0]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.finite[4], c_mscale(w->side[0].finite[2],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[7], w->centre->direction[1][1]), 2,
        c_scale(w->mixed.finite[1], w->centre->direction[1][0]))));
    out->finite[12] = sum;
    out->finite[11] = sum_2;
    out->finite[10] = sum_3;
    out->finite[9] = sum_4;
}

/* The triangle: rank 4, up to eps^0. (57 operations) */
KERNEL void triangle_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->mass[0].re;
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[12], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[11], c_madd(c_neg(t0), w->triangle.finite[6], c_add(w->side[2].finite[2],
        c_from(r_over(r_exact(like, 1), 6))))));
    const cplx finite_002_k0 = c_times(sum, 1.0 / 4);
    const cplx sum_2 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[11], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[10], c_madd(c_neg(t0), w->triangle.finite[5], c_add(w->mixed.finite[2],
        c_from(r_over(r_exact(like, 1), 12))))));
    const cplx finite_011_k0 = c_times(sum_2, 1.0 / 4);
    const cplx sum_3 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[10], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[9], c_madd(c_neg(t0), w->triangle.finite[4], c_add(w->mixed.finite[1],
        c_from(r_over(r_exact(like, 1), 6))))));
    const cplx finite_020_k0 = c_times(sum_3, 1.0 / 4);
    const cplx sum_4 = c_sub(c_sub(c_sub(w->bubble.pole[0], c_over(w->face->rise[0][1], 6)), c_over(w->face->rise[0][2],
        6)), w->mass[0]);
    const cplx pole_000_k1 = c_times(sum_4, 1.0 / 4);
    const cplx sum_5 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[8], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[7], c_madd(c_neg(t0), w->triangle.finite[3], c_mtimes(pole_000_k1, 2,
        w->bubble.finite[0]))));
    const cplx finite_000_k1 = c_times(sum_5, 1.0 / 4);
    out->pole[16] = c_from(r_over(r_exact(like, 1), 12));
    out->finite[16] = finite_002_k0;
    out->pole[15] = c_from(r_over(r_exact(like, 1), 24));
    out->finite[15] = finite_011_k0;
    out->pole[14] = c_from(r_over(r_exact(like, 1), 12));
    out->finite[14] = finite_020_k0;
    out->pole[13] = pole_000_k1;
    out->finite[13] = finite_000_k1;
}

/* The triangle: rank 4, up to eps^0. (23 operations) */
KERNEL void triangle_from_master_rank_4_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[12], c_mtimes(c_scale(w->triangle.finite[16],
        w->centre->direction[2][2]), 3, c_mscale(w->side[1].finite[3], w->centre->direction[2][1],
        c_scale(w->side[2].finite[3], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.finite[15], 2);
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.finite[11], c_mscale(w->triangle.finite[16],
        w->centre->direction[2][1], c_mscale(w->mixed.finite[6], w->centre->direction[2][0], c_scale(t0,
        w->centre->direction[2][2]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.finite[11], c_mscale(w->triangle.finite[16],
        w->centre->direction[1][1], c_mscale(w->mixed.finite[6], w->centre->direction[1][0], c_scale(t0,
        w->centre->direction[1][2]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.finite[10], c_mscale(w->triangle.finite[14],
        w->centre->direction[1][2], c_mscale(w->mixed.finite[5], w->centre->direction[1][0], c_scale(t0,
        w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.finite[9], c_mscale(w->side[0].finite[3],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[14], w->centre->direction[1][1]), 3,
        c_scale(w->mixed.finite[4], w->centre->direction[1][0]))));
    out->finite[21] = sum;
    out->finite[20] = sum_2;
    out->finite[19] = sum_3;
    out->finite[18] = sum_4;
    out->finite[17] = sum_5;
}

/* The triangle: rank 5, up to eps^0. (86 operations) */
KERNEL void triangle_rank_5_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->mass[0].re;
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[21], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[20], c_madd(c_neg(t0), w->triangle.finite[12], c_add(w->side[2].finite[3],
        c_from(r_over(r_exact(like, 1), 10))))));
    const cplx finite_003_k0 = c_over(sum, 5);
    const cplx sum_2 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[20], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[19], c_madd(c_neg(t0), w->triangle.finite[11], c_add(w->mixed.finite[6],
        c_from(r_over(r_exact(like, 1), 30))))));
    const cplx finite_012_k0 = c_over(sum_2, 5);
    const cplx sum_3 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[19], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[18], c_madd(c_neg(t0), w->triangle.finite[10], c_add(w->mixed.finite[5],
        c_from(r_over(r_exact(like, 1), 30))))));
    const cplx finite_021_k0 = c_over(sum_3, 5);
    const cplx sum_4 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[18], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[17], c_madd(c_neg(t0), w->triangle.finite[9], c_add(w->mixed.finite[4],
        c_from(r_over(r_exact(like, 1), 10))))));
    const cplx finite_030_k0 = c_over(sum_4, 5);
    const cplx t1 = c_over(w->mass[0], 3);
    const cplx sum_5 = c_sub(c_sub(c_sub(w->bubble.pole[1], t1), c_over(w->face->rise[0][1], 24)),
        c_over(w->face->rise[0][2], 12));
    const cplx pole_001_k1 = c_over(sum_5, 5);
    const cplx sum_6 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[16], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[15], c_madd(c_neg(t0), w->triangle.finite[8], c_mtimes(pole_001_k1, 2,
        w->bubble.finite[1]))));
    const cplx finite_001_k1 = c_over(sum_6, 5);
    const cplx sum_7 = c_sub(c_sub(c_sub(w->mixed.pole[3], t1), c_over(w->face->rise[0][1], 12)),
        c_over(w->face->rise[0][2], 24));
    const cplx pole_010_k1 = c_over(sum_7, 5);
    const cplx sum_8 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[15], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[14], c_madd(c_neg(t0), w->triangle.finite[7], c_mtimes(pole_010_k1, 2,
        w->mixed.finite[3]))));
    const cplx finite_010_k1 = c_over(sum_8, 5);
    out->pole[27] = c_from(r_over(r_exact(like, 1), 20));
    out->finite[27] = finite_003_k0;
    out->pole[26] = c_from(r_over(r_exact(like, 1), 60));
    out->finite[26] = finite_012_k0;
    out->pole[25] = c_from(r_over(r_exact(like, 1), 60));
    out->finite[25] = finite_021_k0;
    out->pole[24] = c_from(r_over(r_exact(like, 1), 20));
    out->finite[24] = finite_030_k0;
    out->pole[23] = pole_001_k1;
    out->finite[23] = finite_001_k1;
    out->pole[22] = pole_010_k1;
    out->finite[22] = finite_010_k1;
}

/* The triangle: rank 5, up to eps^0. (30 operations) */
KERNEL void triangle_from_master_rank_5_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[21], c_mtimes(c_scale(w->triangle.finite[27],
        w->centre->direction[2][2]), 4, c_mscale(w->side[1].finite[4], w->centre->direction[2][1],
        c_scale(w->side[2].finite[4], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.finite[20], c_mtimes(c_scale(w->triangle.finite[26],
        w->centre->direction[2][2]), 3, c_mscale(w->triangle.finite[27], w->centre->direction[2][1],
        c_scale(w->mixed.finite[12], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.finite[26], 2);
    const cplx t1 = c_times(w->triangle.finite[25], 2);
    const cplx sum_3 = c_madd(w->centre->stationary[2], w->triangle.finite[19], c_mscale(w->mixed.finite[11],
        w->centre->direction[2][0], c_mscale(t1, w->centre->direction[2][2], c_scale(t0, w->centre->direction[2][1]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.finite[19], c_mscale(w->mixed.finite[11],
        w->centre->direction[1][0], c_mscale(t1, w->centre->direction[1][2], c_scale(t0, w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.finite[18], c_mscale(w->triangle.finite[24],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[25], w->centre->direction[1][1]), 3,
        c_scale(w->mixed.finite[10], w->centre->direction[1][0]))));
    const cplx sum_6 = c_madd(w->centre->stationary[1], w->triangle.finite[17], c_mscale(w->side[0].finite[4],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[24], w->centre->direction[1][1]), 4,
        c_scale(w->mixed.finite[9], w->centre->direction[1][0]))));
    out->finite[33] = sum;
    out->finite[32] = sum_2;
    out->finite[31] = sum_3;
    out->finite[30] = sum_4;
    out->finite[29] = sum_5;
    out->finite[28] = sum_6;
}

/* The triangle: rank 6, up to eps^0. (128 operations) */
KERNEL void triangle_rank_6_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const num like = w->mass[0].re;
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[33], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[32], c_madd(c_neg(t0), w->triangle.finite[21], c_add(w->side[2].finite[4],
        c_from(r_over(r_exact(like, 1), 15))))));
    const cplx finite_004_k0 = c_over(sum, 6);
    const cplx sum_2 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[32], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[31], c_madd(c_neg(t0), w->triangle.finite[20], c_add(w->mixed.finite[12],
        c_from(r_over(r_exact(like, 1), 60))))));
    const cplx finite_013_k0 = c_over(sum_2, 6);
    const cplx sum_3 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[31], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[30], c_madd(c_neg(t0), w->triangle.finite[19], c_add(w->mixed.finite[11],
        c_from(r_over(r_exact(like, 1), 90))))));
    const cplx finite_022_k0 = c_over(sum_3, 6);
    const cplx sum_4 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[30], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[29], c_madd(c_neg(t0), w->triangle.finite[18], c_add(w->mixed.finite[10],
        c_from(r_over(r_exact(like, 1), 60))))));
    const cplx finite_031_k0 = c_over(sum_4, 6);
    const cplx sum_5 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[29], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[28], c_madd(c_neg(t0), w->triangle.finite[17], c_add(w->mixed.finite[9],
        c_from(r_over(r_exact(like, 1), 15))))));
    const cplx finite_040_k0 = c_over(sum_5, 6);
    const cplx t1 = c_over(w->face->rise[0][1], 60);
    const cplx t2 = c_over(w->mass[0], 6);
    const cplx sum_6 = c_sub(c_sub(c_sub(w->bubble.pole[3], t1), t2), c_over(w->face->rise[0][2], 20));
    const cplx pole_002_k1 = c_over(sum_6, 6);
    const cplx sum_7 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[27], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[26], c_madd(c_neg(t0), w->triangle.finite[16], c_mtimes(pole_002_k1, 2,
        w->bubble.finite[3]))));
    const cplx finite_002_k1 = c_over(sum_7, 6);
    const cplx t3 = c_over(w->face->rise[0][2], 60);
    const cplx sum_8 = c_sub(c_sub(c_sub(w->mixed.pole[8], t1), t3), c_over(w->mass[0], 12));
    const cplx pole_011_k1 = c_over(sum_8, 6);
    const cplx sum_9 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[26], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[25], c_madd(c_neg(t0), w->triangle.finite[15], c_mtimes(pole_011_k1, 2,
        w->mixed.finite[8]))));
    const cplx finite_011_k1 = c_over(sum_9, 6);
    const cplx sum_10 = c_sub(c_sub(c_sub(w->mixed.pole[7], t2), t3), c_over(w->face->rise[0][1], 20));
    const cplx pole_020_k1 = c_over(sum_10, 6);
    const cplx sum_11 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[25], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[24], c_madd(c_neg(t0), w->triangle.finite[14], c_mtimes(pole_020_k1, 2,
        w->mixed.finite[7]))));
    const cplx finite_020_k1 = c_over(sum_11, 6);
    const cplx sum_12 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.pole[23], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.pole[22], c_madd(c_neg(t0), w->triangle.pole[13], w->bubble.pole[2])));
    const cplx pole_000_k2 = c_over(sum_12, 6);
    const cplx sum_13 = c_madd(c_neg(w->face->rise[0][2]), w->triangle.finite[23], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.finite[22], c_madd(c_neg(t0), w->triangle.finite[13], c_mtimes(pole_000_k2, 2,
        w->bubble.finite[2]))));
    const cplx finite_000_k2 = c_over(sum_13, 6);
    out->pole[42] = c_from(r_over(r_exact(like, 1), 30));
    out->finite[42] = finite_004_k0;
    out->pole[41] = c_from(r_over(r_exact(like, 1), 120));
    out->finite[41] = finite_013_k0;
    out->pole[40] = c_from(r_over(r_exact(like, 1), 180));
    out->finite[40] = finite_022_k0;
    out->pole[39] = c_from(r_over(r_exact(like, 1), 120));
    out->finite[39] = finite_031_k0;
    out->pole[38] = c_from(r_over(r_exact(like, 1), 30));
    out->finite[38] = finite_040_k0;
    out->pole[37] = pole_002_k1;
    out->finite[37] = finite_002_k1;
    out->pole[36] = pole_011_k1;
    out->finite[36] = finite_011_k1;
    out->pole[35] = pole_020_k1;
    out->finite[35] = finite_020_k1;
    out->pole[34] = pole_000_k2;
    out->finite[34] = finite_000_k2;
}

/* The triangle: rank 6, up to eps^0. (35 operations) */
KERNEL void triangle_from_master_rank_6_order_0(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.finite[33], c_mtimes(c_scale(w->triangle.finite[42],
        w->centre->direction[2][2]), 5, c_mscale(w->side[1].finite[5], w->centre->direction[2][1],
        c_scale(w->side[2].finite[5], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.finite[32], c_mtimes(c_scale(w->triangle.finite[41],
        w->centre->direction[2][2]), 4, c_mscale(w->triangle.finite[42], w->centre->direction[2][1],
        c_scale(w->mixed.finite[21], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.finite[41], 2);
    const cplx t1 = c_times(w->triangle.finite[40], 3);
    const cplx sum_3 = c_madd(w->centre->stationary[2], w->triangle.finite[31], c_mscale(w->mixed.finite[20],
        w->centre->direction[2][0], c_mscale(t1, w->centre->direction[2][2], c_scale(t0, w->centre->direction[2][1]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.finite[31], c_mscale(w->mixed.finite[20],
        w->centre->direction[1][0], c_mscale(t1, w->centre->direction[1][2], c_scale(t0, w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.finite[30], c_mtimes(c_scale(w->triangle.finite[39],
        w->centre->direction[1][2]), 2, c_mscale(w->mixed.finite[19], w->centre->direction[1][0], c_scale(t1,
        w->centre->direction[1][1]))));
    const cplx sum_6 = c_madd(w->centre->stationary[1], w->triangle.finite[29], c_mscale(w->triangle.finite[38],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[39], w->centre->direction[1][1]), 4,
        c_scale(w->mixed.finite[18], w->centre->direction[1][0]))));
    const cplx sum_7 = c_madd(w->centre->stationary[1], w->triangle.finite[28], c_mscale(w->side[0].finite[5],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.finite[38], w->centre->direction[1][1]), 5,
        c_scale(w->mixed.finite[17], w->centre->direction[1][0]))));
    out->finite[49] = sum;
    out->finite[48] = sum_2;
    out->finite[47] = sum_3;
    out->finite[46] = sum_4;
    out->finite[45] = sum_5;
    out->finite[44] = sum_6;
    out->finite[43] = sum_7;
}

/* The triangle: rank 1, eps^1. (8 operations) */
KERNEL void triangle_from_master_rank_1_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[0], c_mscale(w->side[0].linear[0],
        w->centre->direction[2][2], c_mscale(w->side[1].linear[0], w->centre->direction[2][1],
        c_scale(w->side[2].linear[0], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[1], w->triangle.linear[0], c_mscale(w->side[0].linear[0],
        w->centre->direction[1][2], c_mscale(w->side[1].linear[0], w->centre->direction[1][1],
        c_scale(w->side[2].linear[0], w->centre->direction[1][0]))));
    out->linear[2] = sum;
    out->linear[1] = sum_2;
}

/* The triangle: rank 2, eps^1. (8 operations) */
KERNEL void triangle_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_mtimes(w->triangle.finite[3], 2, c_mtimes(c_mul(w->mass[0], w->triangle.linear[0]), -2,
        c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[2], c_madd(c_neg(w->face->rise[0][1]),
        w->triangle.linear[1], w->side[2].linear[0]))));
    const cplx linear_000_k0 = c_times(sum, 1.0 / 2);
    out->linear[3] = linear_000_k0;
}

/* The triangle: rank 2, eps^1. (12 operations) */
KERNEL void triangle_from_master_rank_2_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[2], c_mscale(w->triangle.linear[3],
        w->centre->direction[2][2], c_mscale(w->side[1].linear[1], w->centre->direction[2][1],
        c_scale(w->side[2].linear[1], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[1], w->triangle.linear[2], c_mscale(w->triangle.linear[3],
        w->centre->direction[1][2], c_mscale(w->side[1].linear[1], w->centre->direction[1][1],
        c_scale(w->side[2].linear[1], w->centre->direction[1][0]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.linear[1], c_mscale(w->side[0].linear[1],
        w->centre->direction[1][2], c_mscale(w->triangle.linear[3], w->centre->direction[1][1],
        c_scale(w->mixed.linear[0], w->centre->direction[1][0]))));
    out->linear[6] = sum;
    out->linear[5] = sum_2;
    out->linear[4] = sum_3;
}

/* The triangle: rank 3, eps^1. (17 operations) */
KERNEL void triangle_rank_3_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_mtimes(w->triangle.finite[8], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[6],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[5], c_madd(c_neg(t0), w->triangle.linear[2],
        w->side[2].linear[1]))));
    const cplx linear_001_k0 = c_over(sum, 3);
    const cplx sum_2 = c_mtimes(w->triangle.finite[7], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[5],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[4], c_madd(c_neg(t0), w->triangle.linear[1],
        w->mixed.linear[0]))));
    const cplx linear_010_k0 = c_over(sum_2, 3);
    out->linear[8] = linear_001_k0;
    out->linear[7] = linear_010_k0;
}

/* The triangle: rank 3, eps^1. (18 operations) */
KERNEL void triangle_from_master_rank_3_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[6], c_mtimes(c_scale(w->triangle.linear[8],
        w->centre->direction[2][2]), 2, c_mscale(w->side[1].linear[2], w->centre->direction[2][1],
        c_scale(w->side[2].linear[2], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.linear[5], c_mscale(w->triangle.linear[7],
        w->centre->direction[2][2], c_mscale(w->triangle.linear[8], w->centre->direction[2][1],
        c_scale(w->mixed.linear[2], w->centre->direction[2][0]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.linear[5], c_mscale(w->triangle.linear[7],
        w->centre->direction[1][2], c_mscale(w->triangle.linear[8], w->centre->direction[1][1],
        c_scale(w->mixed.linear[2], w->centre->direction[1][0]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.linear[4], c_mscale(w->side[0].linear[2],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[7], w->centre->direction[1][1]), 2,
        c_scale(w->mixed.linear[1], w->centre->direction[1][0]))));
    out->linear[12] = sum;
    out->linear[11] = sum_2;
    out->linear[10] = sum_3;
    out->linear[9] = sum_4;
}

/* The triangle: rank 4, eps^1. (33 operations) */
KERNEL void triangle_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_mtimes(w->triangle.finite[16], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[12],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[11], c_madd(c_neg(t0), w->triangle.linear[6],
        w->side[2].linear[2]))));
    const cplx linear_002_k0 = c_times(sum, 1.0 / 4);
    const cplx sum_2 = c_mtimes(w->triangle.finite[15], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[11],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[10], c_madd(c_neg(t0), w->triangle.linear[5],
        w->mixed.linear[2]))));
    const cplx linear_011_k0 = c_times(sum_2, 1.0 / 4);
    const cplx sum_3 = c_mtimes(w->triangle.finite[14], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[10],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[9], c_madd(c_neg(t0), w->triangle.linear[4],
        w->mixed.linear[1]))));
    const cplx linear_020_k0 = c_times(sum_3, 1.0 / 4);
    const cplx sum_4 = c_mtimes(w->triangle.finite[13], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[8],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[7], c_madd(c_neg(t0), w->triangle.linear[3],
        w->bubble.linear[0]))));
    const cplx linear_000_k1 = c_times(sum_4, 1.0 / 4);
    out->linear[16] = linear_002_k0;
    out->linear[15] = linear_011_k0;
    out->linear[14] = linear_020_k0;
    out->linear[13] = linear_000_k1;
}

/* The triangle: rank 4, eps^1. (23 operations) */
KERNEL void triangle_from_master_rank_4_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[12], c_mtimes(c_scale(w->triangle.linear[16],
        w->centre->direction[2][2]), 3, c_mscale(w->side[1].linear[3], w->centre->direction[2][1],
        c_scale(w->side[2].linear[3], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.linear[15], 2);
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.linear[11], c_mscale(w->triangle.linear[16],
        w->centre->direction[2][1], c_mscale(w->mixed.linear[6], w->centre->direction[2][0], c_scale(t0,
        w->centre->direction[2][2]))));
    const cplx sum_3 = c_madd(w->centre->stationary[1], w->triangle.linear[11], c_mscale(w->triangle.linear[16],
        w->centre->direction[1][1], c_mscale(w->mixed.linear[6], w->centre->direction[1][0], c_scale(t0,
        w->centre->direction[1][2]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.linear[10], c_mscale(w->triangle.linear[14],
        w->centre->direction[1][2], c_mscale(w->mixed.linear[5], w->centre->direction[1][0], c_scale(t0,
        w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.linear[9], c_mscale(w->side[0].linear[3],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[14], w->centre->direction[1][1]), 3,
        c_scale(w->mixed.linear[4], w->centre->direction[1][0]))));
    out->linear[21] = sum;
    out->linear[20] = sum_2;
    out->linear[19] = sum_3;
    out->linear[18] = sum_4;
    out->linear[17] = sum_5;
}

/* The triangle: rank 5, eps^1. (49 operations) */
KERNEL void triangle_rank_5_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_mtimes(w->triangle.finite[27], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[21],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[20], c_madd(c_neg(t0), w->triangle.linear[12],
        w->side[2].linear[3]))));
    const cplx linear_003_k0 = c_over(sum, 5);
    const cplx sum_2 = c_mtimes(w->triangle.finite[26], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[20],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[19], c_madd(c_neg(t0), w->triangle.linear[11],
        w->mixed.linear[6]))));
    const cplx linear_012_k0 = c_over(sum_2, 5);
    const cplx sum_3 = c_mtimes(w->triangle.finite[25], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[19],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[18], c_madd(c_neg(t0), w->triangle.linear[10],
        w->mixed.linear[5]))));
    const cplx linear_021_k0 = c_over(sum_3, 5);
    const cplx sum_4 = c_mtimes(w->triangle.finite[24], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[18],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[17], c_madd(c_neg(t0), w->triangle.linear[9],
        w->mixed.linear[4]))));
    const cplx linear_030_k0 = c_over(sum_4, 5);
    const cplx sum_5 = c_mtimes(w->triangle.finite[23], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[16],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[15], c_madd(c_neg(t0), w->triangle.linear[8],
        w->bubble.linear[1]))));
    const cplx linear_001_k1 = c_over(sum_5, 5);
    const cplx sum_6 = c_mtimes(w->triangle.finite[22], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[15],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[14], c_madd(c_neg(t0), w->triangle.linear[7],
        w->mixed.linear[3]))));
    const cplx linear_010_k1 = c_over(sum_6, 5);
    out->linear[27] = linear_003_k0;
    out->linear[26] = linear_012_k0;
    out->linear[25] = linear_021_k0;
    out->linear[24] = linear_030_k0;
    out->linear[23] = linear_001_k1;
    out->linear[22] = linear_010_k1;
}

/* The triangle: rank 5, eps^1. (30 operations) */
KERNEL void triangle_from_master_rank_5_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[21], c_mtimes(c_scale(w->triangle.linear[27],
        w->centre->direction[2][2]), 4, c_mscale(w->side[1].linear[4], w->centre->direction[2][1],
        c_scale(w->side[2].linear[4], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.linear[20], c_mtimes(c_scale(w->triangle.linear[26],
        w->centre->direction[2][2]), 3, c_mscale(w->triangle.linear[27], w->centre->direction[2][1],
        c_scale(w->mixed.linear[12], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.linear[26], 2);
    const cplx t1 = c_times(w->triangle.linear[25], 2);
    const cplx sum_3 = c_madd(w->centre->stationary[2], w->triangle.linear[19], c_mscale(w->mixed.linear[11],
        w->centre->direction[2][0], c_mscale(t1, w->centre->direction[2][2], c_scale(t0, w->centre->direction[2][1]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.linear[19], c_mscale(w->mixed.linear[11],
        w->centre->direction[1][0], c_mscale(t1, w->centre->direction[1][2], c_scale(t0, w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.linear[18], c_mscale(w->triangle.linear[24],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[25], w->centre->direction[1][1]), 3,
        c_scale(w->mixed.linear[10], w->centre->direction[1][0]))));
    const cplx sum_6 = c_madd(w->centre->stationary[1], w->triangle.linear[17], c_mscale(w->side[0].linear[4],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[24], w->centre->direction[1][1]), 4,
        c_scale(w->mixed.linear[9], w->centre->direction[1][0]))));
    out->linear[33] = sum;
    out->linear[32] = sum_2;
    out->linear[31] = sum_3;
    out->linear[30] = sum_4;
    out->linear[29] = sum_5;
    out->linear[28] = sum_6;
}

/* The triangle: rank 6, eps^1. (73 operations) */
KERNEL void triangle_rank_6_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx t0 = c_times(w->mass[0], 2);
    const cplx sum = c_mtimes(w->triangle.finite[42], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[33],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[32], c_madd(c_neg(t0), w->triangle.linear[21],
        w->side[2].linear[4]))));
    const cplx linear_004_k0 = c_over(sum, 6);
    const cplx sum_2 = c_mtimes(w->triangle.finite[41], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[32],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[31], c_madd(c_neg(t0), w->triangle.linear[20],
        w->mixed.linear[12]))));
    const cplx linear_013_k0 = c_over(sum_2, 6);
    const cplx sum_3 = c_mtimes(w->triangle.finite[40], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[31],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[30], c_madd(c_neg(t0), w->triangle.linear[19],
        w->mixed.linear[11]))));
    const cplx linear_022_k0 = c_over(sum_3, 6);
    const cplx sum_4 = c_mtimes(w->triangle.finite[39], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[30],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[29], c_madd(c_neg(t0), w->triangle.linear[18],
        w->mixed.linear[10]))));
    const cplx linear_031_k0 = c_over(sum_4, 6);
    const cplx sum_5 = c_mtimes(w->triangle.finite[38], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[29],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[28], c_madd(c_neg(t0), w->triangle.linear[17],
        w->mixed.linear[9]))));
    const cplx linear_040_k0 = c_over(sum_5, 6);
    const cplx sum_6 = c_mtimes(w->triangle.finite[37], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[27],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[26], c_madd(c_neg(t0), w->triangle.linear[16],
        w->bubble.linear[3]))));
    const cplx linear_002_k1 = c_over(sum_6, 6);
    const cplx sum_7 = c_mtimes(w->triangle.finite[36], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[26],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[25], c_madd(c_neg(t0), w->triangle.linear[15],
        w->mixed.linear[8]))));
    const cplx linear_011_k1 = c_over(sum_7, 6);
    const cplx sum_8 = c_mtimes(w->triangle.finite[35], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[25],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[24], c_madd(c_neg(t0), w->triangle.linear[14],
        w->mixed.linear[7]))));
    const cplx linear_020_k1 = c_over(sum_8, 6);
    const cplx sum_9 = c_mtimes(w->triangle.finite[34], 2, c_madd(c_neg(w->face->rise[0][2]), w->triangle.linear[23],
        c_madd(c_neg(w->face->rise[0][1]), w->triangle.linear[22], c_madd(c_neg(t0), w->triangle.linear[13],
        w->bubble.linear[2]))));
    const cplx linear_000_k2 = c_over(sum_9, 6);
    out->linear[42] = linear_004_k0;
    out->linear[41] = linear_013_k0;
    out->linear[40] = linear_022_k0;
    out->linear[39] = linear_031_k0;
    out->linear[38] = linear_040_k0;
    out->linear[37] = linear_002_k1;
    out->linear[36] = linear_011_k1;
    out->linear[35] = linear_020_k1;
    out->linear[34] = linear_000_k2;
}

/* The triangle: rank 6, eps^1. (35 operations) */
KERNEL void triangle_from_master_rank_6_order_1(const tables *w, const log_moments *moments, const table *out)
{
    const cplx sum = c_madd(w->centre->stationary[2], w->triangle.linear[33], c_mtimes(c_scale(w->triangle.linear[42],
        w->centre->direction[2][2]), 5, c_mscale(w->side[1].linear[5], w->centre->direction[2][1],
        c_scale(w->side[2].linear[5], w->centre->direction[2][0]))));
    const cplx sum_2 = c_madd(w->centre->stationary[2], w->triangle.linear[32], c_mtimes(c_scale(w->triangle.linear[41],
        w->centre->direction[2][2]), 4, c_mscale(w->triangle.linear[42], w->centre->direction[2][1],
        c_scale(w->mixed.linear[21], w->centre->direction[2][0]))));
    const cplx t0 = c_times(w->triangle.linear[41], 2);
    const cplx t1 = c_times(w->triangle.linear[40], 3);
    const cplx sum_3 = c_madd(w->centre->stationary[2], w->triangle.linear[31], c_mscale(w->mixed.linear[20],
        w->centre->direction[2][0], c_mscale(t1, w->centre->direction[2][2], c_scale(t0, w->centre->direction[2][1]))));
    const cplx sum_4 = c_madd(w->centre->stationary[1], w->triangle.linear[31], c_mscale(w->mixed.linear[20],
        w->centre->direction[1][0], c_mscale(t1, w->centre->direction[1][2], c_scale(t0, w->centre->direction[1][1]))));
    const cplx sum_5 = c_madd(w->centre->stationary[1], w->triangle.linear[30], c_mtimes(c_scale(w->triangle.linear[39],
        w->centre->direction[1][2]), 2, c_mscale(w->mixed.linear[19], w->centre->direction[1][0], c_scale(t1,
        w->centre->direction[1][1]))));
    const cplx sum_6 = c_madd(w->centre->stationary[1], w->triangle.linear[29], c_mscale(w->triangle.linear[38],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[39], w->centre->direction[1][1]), 4,
        c_scale(w->mixed.linear[18], w->centre->direction[1][0]))));
    const cplx sum_7 = c_madd(w->centre->stationary[1], w->triangle.linear[28], c_mscale(w->side[0].linear[5],
        w->centre->direction[1][2], c_mtimes(c_scale(w->triangle.linear[38], w->centre->direction[1][1]), 5,
        c_scale(w->mixed.linear[17], w->centre->direction[1][0]))));
    out->linear[49] = sum;
    out->linear[48] = sum_2;
    out->linear[47] = sum_3;
    out->linear[46] = sum_4;
    out->linear[45] = sum_5;
    out->linear[44] = sum_6;
    out->linear[43] = sum_7;
}

static const int triangle_slots[] MAYBE_UNUSED = {1, 3, 7, 13, 22, 34, 50};

KERNEL void fill_triangle(int rank, int order, const tables *w, const log_moments *moments, const table *out)
{
    if (order < 0) return;
    if (rank >= 1 && w->has_master) triangle_from_master_rank_1_order_0(w, moments, out);
    if (rank >= 2) triangle_rank_2_order_0(w, moments, out);
    if (rank >= 2 && w->has_master) triangle_from_master_rank_2_order_0(w, moments, out);
    if (rank >= 3) triangle_rank_3_order_0(w, moments, out);
    if (rank >= 3 && w->has_master) triangle_from_master_rank_3_order_0(w, moments, out);
    if (rank >= 4) triangle_rank_4_order_0(w, moments, out);
    if (rank >= 4 && w->has_master) triangle_from_master_rank_4_order_0(w, moments, out);
    if (rank >= 5) triangle_rank_5_order_0(w, moments, out);
    if (rank >= 5 && w->has_master) triangle_from_master_rank_5_order_0(w, moments, out);
    if (rank >= 6) triangle_rank_6_order_0(w, moments, out);
    if (rank >= 6 && w->has_master) triangle_from_master_rank_6_order_0(w, moments, out);
    if (order < 1) return;
    if (rank >= 1 && w->has_master) triangle_from_master_rank_1_order_1(w, moments, out);
    if (rank >= 2) triangle_rank_2_order_1(w, moments, out);
    if (rank >= 2 && w->has_master) triangle_from_master_rank_2_order_1(w, moments, out);
    if (rank >= 3) triangle_rank_3_order_1(w, moments, out);
    if (rank >= 3 && w->has_master) triangle_from_master_rank_3_order_1(w, moments, out);
    if (rank >= 4) triangle_rank_4_order_1(w, moments, out);
    if (rank >= 4 && w->has_master) triangle_from_master_rank_4_order_1(w, moments, out);
    if (rank >= 5) triangle_rank_5_order_1(w, moments, out);
    if (rank >= 5 && w->has_master) triangle_from_master_rank_5_order_1(w, moments, out);
    if (rank >= 6) triangle_rank_6_order_1(w, moments, out);
    if (rank >= 6 && w->has_master) triangle_from_master_rank_6_order_1(w, moments, out);
}

/* The slots of all tables up to a rank, with one of the sides counted, for arrays on the stack. */
#define SLOTS_TO_RANK_0 (2 + 1 + 0 + 0 + 1)
#define SLOTS_TO_RANK_1 (2 + 2 + 0 + 1 + 3)
#define SLOTS_TO_RANK_2 (3 + 3 + 1 + 3 + 7)
#define SLOTS_TO_RANK_3 (3 + 4 + 2 + 7 + 13)

#pragma GCC diagnostic pop
