/* The geometry of a face, by its number of vertices. See generator/geometry.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

#if LEGS >= 1

/* Gram, Cayley = 2 Gram F*, Gram times x* and the directions v, and the slopes of F along the edges. (7 operations) */
KERNEL void determinants_1(const arguments *in, determinants *out)
{
    const num like = in->mass[0].re;
    out->gram = r_exact(like, 1);
    out->cayley = c_times(in->mass[0], 2);
    out->stationary[0] = c_from(r_exact(like, 1));
    out->direction[0][0] = r_exact(like, 0);
    out->rise[0][0] = c_from(r_exact(like, 0));
}

/* Gram != 0: F*, x* and the directions v. (5 operations) */
KERNEL void centre_1(const determinants *in, centre *out)
{
    const real inverse = r_inverse(in->gram);
    out->value = c_times(c_scale(in->cayley, inverse), 1.0 / 2);
    out->stationary[0] = c_scale(in->stationary[0], inverse);
    out->direction[0][0] = r_mul(in->direction[0][0], inverse);
}

/* Cayley != 0: the u with 2 Y u = (1, ..., 1), and its sum. (3 operations) */
KERNEL void descent_1(const determinants *in, descent *out)
{
    const cplx inverse = c_inverse(in->cayley);
    out->total = c_scale(inverse, in->gram);
    out->u[0] = c_mul(in->stationary[0], inverse);
}

#endif

#if LEGS >= 2

/* Gram, Cayley = 2 Gram F*, Gram times x* and the directions v, and the slopes of F along the edges. (44 operations) */
KERNEL void determinants_2(const arguments *in, determinants *out)
{
    const num like = in->invariant[0].value;
    const real gram = r_times(in->invariant[0], 2);
    const real t0 = r_neg(in->invariant[0]);
    const cplx t1 = c_neg(in->mass[0]);
    const real t2 = c_real(in->mass[0]);
    const real t3 = c_real(in->mass[1]);
    const cplx t4 = c_width(in->mass[0]);
    const cplx t5 = c_width(in->mass[1]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[1], t1, c_from(t0)), c_sum3(in->mass[1], t1, c_from(t0)),
        c_times(c_scale(in->mass[0], in->invariant[0]), -4)), c_madd(c_sub(t4, t5), c_sub(t4, t5), c_mtimes(c_scale(t5,
        r_sum3(t3, r_neg(t2), t0)), 2, c_mtimes(c_scale(t4, r_sum3(t2, r_neg(t3), t0)), 2,
        c_from(r_kallen(in->invariant[0], t2, t3))))));
    const cplx rise_10 = c_sum3(c_from(t0), in->mass[0], c_neg(in->mass[1]));
    const cplx stationary_0_from_1 = c_neg(rise_10);
    const cplx rise_01 = c_sum3(c_from(t0), t1, in->mass[1]);
    const cplx stationary_1_from_0 = c_neg(rise_01);
    out->gram = gram;
    out->cayley = c_neg(kallen);
    out->stationary[0] = stationary_0_from_1;
    out->direction[0][0] = r_exact(like, 1);
    out->direction[0][1] = r_exact(like, -1);
    out->rise[0][0] = c_from(r_exact(like, 0));
    out->rise[0][1] = rise_01;
    out->stationary[1] = stationary_1_from_0;
    out->direction[1][0] = r_exact(like, -1);
    out->direction[1][1] = r_exact(like, 1);
    out->rise[1][0] = rise_10;
    out->rise[1][1] = c_from(r_exact(like, 0));
}

/* Gram != 0: F*, x* and the directions v. (8 operations) */
KERNEL void centre_2(const determinants *in, centre *out)
{
    const real inverse = r_inverse(in->gram);
    const real t0 = r_mul(in->direction[0][1], inverse);
    out->value = c_times(c_scale(in->cayley, inverse), 1.0 / 2);
    out->stationary[0] = c_scale(in->stationary[0], inverse);
    out->stationary[1] = c_scale(in->stationary[1], inverse);
    out->direction[0][1] = t0;
    out->direction[1][0] = t0;
    out->direction[0][0] = r_mul(in->direction[0][0], inverse);
    out->direction[1][1] = r_mul(in->direction[1][1], inverse);
}

/* Cayley != 0: the u with 2 Y u = (1, ..., 1), and its sum. (4 operations) */
KERNEL void descent_2(const determinants *in, descent *out)
{
    const cplx inverse = c_inverse(in->cayley);
    out->total = c_scale(inverse, in->gram);
    out->u[0] = c_mul(in->stationary[0], inverse);
    out->u[1] = c_mul(in->stationary[1], inverse);
}

/* The direction v / pivot, and the slope of F along it at each vertex. (5 operations) */
KERNEL void slopes_2(const determinants *in, const real *v, real pivot, slopes *out)
{
    const real inverse = r_inverse(pivot);
    const real t0 = r_mul(inverse, v[0]);
    const real t1 = r_mul(inverse, v[1]);
    out->v[0] = t0;
    out->v[1] = t1;
    out->slope[0] = c_scale(in->rise[0][1], t1);
    out->slope[1] = c_scale(in->rise[1][0], t0);
}

/* Gram = 0, and F rises along v with `slope`: the u with 2 Y u = (1, ..., 1). (5 operations) */
KERNEL void linear_descent_2(const slopes *in, cplx slope, descent *out)
{
    const num like = in->v[0].value;
    const cplx inverse = c_inverse(slope);
    out->total = c_from(r_exact(like, 0));
    out->u[0] = c_scale(inverse, in->v[0]);
    out->u[1] = c_scale(inverse, in->v[1]);
}

/* The slope of F at the start of an edge. (4 operations) */
KERNEL void edge_rise(const arguments *in, cplx *out)
{
    *out = c_sum3(c_from(r_neg(in->invariant[0])), c_neg(in->mass[0]), in->mass[1]);
}

/* Cayley != 0: the upper half of the inverse of 2 Y, and the sums of its rows. (11 operations) */
KERNEL void inverse_2(const arguments *in, const determinants *face, inverse_matrix *out)
{
    const cplx factor = c_inverse(face->cayley);
    const cplx t0 = c_times(factor, 2);
    const cplx y = c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant[0])));
    out->entry[0][0] = c_mul(in->mass[1], t0);
    out->entry[0][1] = c_neg(c_mul(factor, y));
    out->entry[1][1] = c_mul(in->mass[0], t0);
    out->sum[0] = c_mul(face->stationary[0], factor);
    out->sum[1] = c_mul(face->stationary[1], factor);
}

#endif

#if LEGS >= 3

/* Gram, Cayley = 2 Gram F*, Gram times x* and the directions v, and the slopes of F along the edges. (71 operations) */
KERNEL void determinants_3(const arguments *in, determinants *out)
{
    const num like = in->invariant[0].value;
    const real gram = r_neg(r_kallen(in->invariant[0], in->invariant[1], in->invariant[2]));
    const real t2 = r_neg(in->invariant[0]);
    const cplx t3 = c_neg(in->mass[0]);
    const cplx rise_01 = c_sum3(c_from(t2), t3, in->mass[1]);
    const real t1 = r_neg(in->invariant[2]);
    const cplx rise_02 = c_sum3(c_from(t1), t3, in->mass[2]);
    const cplx t4 = c_neg(in->mass[1]);
    const cplx rise_10 = c_sum3(c_from(t2), in->mass[0], t4);
    const real t0 = r_neg(in->invariant[1]);
    const cplx rise_12 = c_sum3(c_from(t0), t4, in->mass[2]);
    const cplx t5 = c_neg(in->mass[2]);
    const cplx rise_20 = c_sum3(c_from(t1), in->mass[0], t5);
    const cplx rise_21 = c_sum3(c_from(t0), in->mass[1], t5);
    const real direction = r_times(in->invariant[1], 2);
    const real direction_3 = r_sum3(t2, t0, in->invariant[2]);
    const cplx stationary_0_from_1 = c_mscale(c_neg(rise_12), direction_3, c_neg(c_scale(rise_10, direction)));
    const real direction_2 = r_sum3(in->invariant[0], t0, t1);
    const cplx stationary_0_from_2 = c_mscale(c_neg(rise_21), direction_2, c_neg(c_scale(rise_20, direction)));
    const real direction_4 = r_times(in->invariant[2], 2);
    const real direction_5 = r_sum3(t2, in->invariant[1], t1);
    const cplx stationary_1_from_0 = c_mscale(c_neg(rise_02), direction_5, c_neg(c_scale(rise_01, direction_4)));
    const cplx stationary_1_from_2 = c_mscale(c_neg(rise_21), direction_4, c_neg(c_scale(rise_20, direction_2)));
    const real direction_6 = r_times(in->invariant[0], 2);
    const cplx stationary_2_from_0 = c_mscale(c_neg(rise_02), direction_6, c_neg(c_scale(rise_01, direction_5)));
    const cplx stationary_2_from_1 = c_mscale(c_neg(rise_12), direction_6, c_neg(c_scale(rise_10, direction_3)));
    const real t7 = r_times(gram, 2);
    out->gram = gram;
    out->cayley = c_best(c_best(c_madd(rise_02, stationary_2_from_0, c_madd(rise_01, stationary_1_from_0,
        c_scale(in->mass[0], t7))), c_madd(rise_12, stationary_2_from_1, c_madd(rise_10, stationary_0_from_1,
        c_scale(in->mass[1], t7)))), c_madd(rise_21, stationary_1_from_2, c_madd(rise_20, stationary_0_from_2,
        c_scale(in->mass[2], t7))));
    out->stationary[0] = c_best(stationary_0_from_1, stationary_0_from_2);
    out->direction[0][0] = direction;
    out->direction[0][1] = direction_2;
    out->direction[0][2] = direction_3;
    out->rise[0][0] = c_from(r_exact(like, 0));
    out->rise[0][1] = rise_01;
    out->rise[0][2] = rise_02;
    out->stationary[1] = c_best(stationary_1_from_0, stationary_1_from_2);
    out->direction[1][0] = direction_2;
    out->direction[1][1] = direction_4;
    out->direction[1][2] = direction_5;
    out->rise[1][0] = rise_10;
    out->rise[1][1] = c_from(r_exact(like, 0));
    out->rise[1][2] = rise_12;
    out->stationary[2] = c_best(stationary_2_from_0, stationary_2_from_1);
    out->direction[2][0] = direction_3;
    out->direction[2][1] = direction_5;
    out->direction[2][2] = direction_6;
    out->rise[2][0] = rise_20;
    out->rise[2][1] = rise_21;
    out->rise[2][2] = c_from(r_exact(like, 0));
}

/* As determinants_3, with no choice between equal forms. (48 operations) */
KERNEL void determinants_3_quick(const arguments *in, determinants *out)
{
    const num like = in->invariant[0].value;
    const real gram = r_neg(r_kallen(in->invariant[0], in->invariant[1], in->invariant[2]));
    const real t2 = r_neg(in->invariant[0]);
    const cplx t3 = c_neg(in->mass[0]);
    const cplx rise_01 = c_sum3(c_from(t2), t3, in->mass[1]);
    const real t1 = r_neg(in->invariant[2]);
    const cplx rise_02 = c_sum3(c_from(t1), t3, in->mass[2]);
    const real direction_4 = r_times(in->invariant[2], 2);
    const real direction_5 = r_sum3(t2, in->invariant[1], t1);
    const cplx stationary_1_from_0 = c_mscale(c_neg(rise_02), direction_5, c_neg(c_scale(rise_01, direction_4)));
    const real direction_6 = r_times(in->invariant[0], 2);
    const cplx stationary_2_from_0 = c_mscale(c_neg(rise_02), direction_6, c_neg(c_scale(rise_01, direction_5)));
    const real direction = r_times(in->invariant[1], 2);
    const real t0 = r_neg(in->invariant[1]);
    const real direction_3 = r_sum3(t2, t0, in->invariant[2]);
    const cplx t4 = c_neg(in->mass[1]);
    const cplx rise_10 = c_sum3(c_from(t2), in->mass[0], t4);
    const cplx rise_12 = c_sum3(c_from(t0), t4, in->mass[2]);
    const cplx stationary_0_from_1 = c_mscale(c_neg(rise_12), direction_3, c_neg(c_scale(rise_10, direction)));
    const real direction_2 = r_sum3(in->invariant[0], t0, t1);
    const cplx t5 = c_neg(in->mass[2]);
    const cplx rise_20 = c_sum3(c_from(t1), in->mass[0], t5);
    const cplx rise_21 = c_sum3(c_from(t0), in->mass[1], t5);
    out->gram = gram;
    out->cayley = c_madd(rise_02, stationary_2_from_0, c_madd(rise_01, stationary_1_from_0, c_times(c_scale(in->mass[0],
        gram), 2)));
    out->stationary[0] = stationary_0_from_1;
    out->direction[0][0] = direction;
    out->direction[0][1] = direction_2;
    out->direction[0][2] = direction_3;
    out->rise[0][0] = c_from(r_exact(like, 0));
    out->rise[0][1] = rise_01;
    out->rise[0][2] = rise_02;
    out->stationary[1] = stationary_1_from_0;
    out->direction[1][0] = direction_2;
    out->direction[1][1] = direction_4;
    out->direction[1][2] = direction_5;
    out->rise[1][0] = rise_10;
    out->rise[1][1] = c_from(r_exact(like, 0));
    out->rise[1][2] = rise_12;
    out->stationary[2] = stationary_2_from_0;
    out->direction[2][0] = direction_3;
    out->direction[2][1] = direction_5;
    out->direction[2][2] = direction_6;
    out->rise[2][0] = rise_20;
    out->rise[2][1] = rise_21;
    out->rise[2][2] = c_from(r_exact(like, 0));
}

/* Gram != 0: F*, x* and the directions v. (12 operations) */
KERNEL void centre_3(const determinants *in, centre *out)
{
    const real inverse = r_inverse(in->gram);
    const real t0 = r_mul(in->direction[0][1], inverse);
    const real t1 = r_mul(in->direction[0][2], inverse);
    const real t2 = r_mul(in->direction[1][2], inverse);
    out->value = c_times(c_scale(in->cayley, inverse), 1.0 / 2);
    out->stationary[0] = c_scale(in->stationary[0], inverse);
    out->stationary[1] = c_scale(in->stationary[1], inverse);
    out->stationary[2] = c_scale(in->stationary[2], inverse);
    out->direction[0][1] = t0;
    out->direction[1][0] = t0;
    out->direction[0][2] = t1;
    out->direction[2][0] = t1;
    out->direction[1][2] = t2;
    out->direction[2][1] = t2;
    out->direction[0][0] = r_mul(in->direction[0][0], inverse);
    out->direction[1][1] = r_mul(in->direction[1][1], inverse);
    out->direction[2][2] = r_mul(in->direction[2][2], inverse);
}

/* Cayley != 0: the u with 2 Y u = (1, ..., 1), and its sum. (5 operations) */
KERNEL void descent_3(const determinants *in, descent *out)
{
    const cplx inverse = c_inverse(in->cayley);
    out->total = c_scale(inverse, in->gram);
    out->u[0] = c_mul(in->stationary[0], inverse);
    out->u[1] = c_mul(in->stationary[1], inverse);
    out->u[2] = c_mul(in->stationary[2], inverse);
}

/* The direction v / pivot, and the slope of F along it at each vertex. (13 operations) */
KERNEL void slopes_3(const determinants *in, const real *v, real pivot, slopes *out)
{
    const real inverse = r_inverse(pivot);
    out->v[0] = r_mul(inverse, v[0]);
    out->v[1] = r_mul(inverse, v[1]);
    out->v[2] = r_mul(inverse, v[2]);
    out->slope[0] = c_scale(c_mscale(in->rise[0][2], v[2], c_scale(in->rise[0][1], v[1])), inverse);
    out->slope[1] = c_scale(c_mscale(in->rise[1][2], v[2], c_scale(in->rise[1][0], v[0])), inverse);
    out->slope[2] = c_scale(c_mscale(in->rise[2][1], v[1], c_scale(in->rise[2][0], v[0])), inverse);
}

/* Gram = 0, and F rises along v with `slope`: the u with 2 Y u = (1, ..., 1). (6 operations) */
KERNEL void linear_descent_3(const slopes *in, cplx slope, descent *out)
{
    const num like = in->v[0].value;
    const cplx inverse = c_inverse(slope);
    out->total = c_from(r_exact(like, 0));
    out->u[0] = c_scale(inverse, in->v[0]);
    out->u[1] = c_scale(inverse, in->v[1]);
    out->u[2] = c_scale(inverse, in->v[2]);
}

/* How the slopes along a direction differ from that at vertex 0. (7 operations) */
KERNEL void bends_3(const slopes *in, cplx *out)
{
    const num like = in->slope[0].re;
    const cplx inverse = c_inverse(in->slope[0]);
    out[0] = c_from(r_exact(like, 0));
    out[1] = c_mul(inverse, c_sub(in->slope[1], in->slope[0]));
    out[2] = c_mul(inverse, c_sub(in->slope[2], in->slope[0]));
}

/* Cayley != 0: the upper half of the inverse of 2 Y, and the sums of its rows. (103 operations) */
KERNEL void inverse_3(const arguments *in, const determinants *face, inverse_matrix *out)
{
    const cplx factor = c_inverse(face->cayley);
    const real t3 = c_real(in->mass[1]);
    const real t10 = r_neg(t3);
    const cplx t6 = c_width(in->mass[2]);
    const cplx t11 = c_times(t6, 2);
    const real t2 = r_neg(in->invariant[1]);
    const real t4 = c_real(in->mass[2]);
    const cplx t5 = c_width(in->mass[1]);
    const cplx t7 = c_neg(t6);
    const real t8 = r_neg(t4);
    const cplx t9 = c_times(t5, 2);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[2], c_neg(in->mass[1]), c_from(t2)), c_sum3(in->mass[2],
        c_neg(in->mass[1]), c_from(t2)), c_times(c_scale(in->mass[1], in->invariant[1]), -4)), c_madd(c_add(t5, t7),
        c_add(t5, t7), c_mscale(t9, r_sum3(t3, t8, t2), c_mscale(t11, r_sum3(t4, t10, t2),
        c_from(r_kallen(in->invariant[1], t3, t4))))));
    const real t0 = r_neg(in->invariant[0]);
    const cplx y = c_sum3(in->mass[0], in->mass[1], c_from(t0));
    const real t1 = r_neg(in->invariant[2]);
    const cplx y_2 = c_sum3(in->mass[0], in->mass[2], c_from(t1));
    const cplx y_3 = c_sum3(in->mass[1], in->mass[2], c_from(t2));
    const cplx minor = c_madd(c_neg(y_2), y_3, c_times(c_mul(in->mass[2], y), 2));
    const cplx minor_2 = c_madd(y, y_3, c_times(c_mul(in->mass[1], y_2), -2));
    const cplx t12 = c_times(in->mass[0], 4);
    const cplx t13 = c_neg(in->mass[0]);
    const real t14 = c_real(in->mass[0]);
    const cplx t15 = c_width(in->mass[0]);
    const cplx t16 = c_times(t15, 2);
    const real t17 = r_neg(t14);
    const cplx kallen_2 = c_best(c_madd(c_sum3(in->mass[2], t13, c_from(t1)), c_sum3(in->mass[2], t13, c_from(t1)),
        c_neg(c_scale(t12, in->invariant[2]))), c_madd(c_add(t15, t7), c_add(t15, t7), c_mscale(t16, r_sum3(t14, t8,
        t1), c_mscale(t11, r_sum3(t4, t17, t1), c_from(r_kallen(in->invariant[2], t14, t4))))));
    const cplx minor_3 = c_madd(c_neg(y), y_2, c_times(c_mul(in->mass[0], y_3), 2));
    const cplx kallen_3 = c_best(c_madd(c_sum3(in->mass[1], t13, c_from(t0)), c_sum3(in->mass[1], t13, c_from(t0)),
        c_neg(c_scale(t12, in->invariant[0]))), c_madd(c_sub(t15, t5), c_sub(t15, t5), c_mscale(t9, r_sum3(t3, t17, t0),
        c_mscale(t16, r_sum3(t14, t10, t0), c_from(r_kallen(in->invariant[0], t14, t3))))));
    out->entry[0][0] = c_neg(c_mul(factor, kallen));
    out->entry[0][1] = c_neg(c_mul(factor, minor));
    out->entry[0][2] = c_mul(factor, minor_2);
    out->entry[1][1] = c_neg(c_mul(factor, kallen_2));
    out->entry[1][2] = c_neg(c_mul(factor, minor_3));
    out->entry[2][2] = c_neg(c_mul(factor, kallen_3));
    out->sum[0] = c_mul(face->stationary[0], factor);
    out->sum[1] = c_mul(face->stationary[1], factor);
    out->sum[2] = c_mul(face->stationary[2], factor);
}

/* The face through the point at t along the edge 01, and the other vertices. (13 operations) */
KERNEL void slice_3(const arguments *in, real t, arguments *out)
{
    const real t0 = r_neg(in->invariant[0]);
    const cplx slope_2 = c_sum3(c_from(t0), c_neg(in->mass[0]), in->mass[1]);
    const real t1 = r_mul(in->invariant[0], t);
    const real slope = r_sum3(t0, in->invariant[1], r_neg(in->invariant[2]));
    out->mass[0] = c_mscale(c_add(slope_2, c_from(t1)), t, in->mass[0]);
    out->mass[1] = in->mass[2];
    out->invariant[0] = r_add(in->invariant[2], r_mul(t, r_add(slope, t1)));
}

#endif

#if LEGS >= 4

/* Gram, Cayley = 2 Gram F*, Gram times x* and the directions v, and the slopes of F along the edges. (247 operations) */
KERNEL void determinants_4(const arguments *in, determinants *out)
{
    const num like = in->invariant[0].value;
    const real direction_10 = r_neg(r_kallen(in->invariant[0], in->invariant[1], in->invariant[2]));
    const real t2 = r_neg(in->invariant[5]);
    const real product_10 = r_sum3(in->invariant[0], in->invariant[4], t2);
    const real product_11 = r_times(in->invariant[4], 2);
    const real t0 = r_neg(in->invariant[0]);
    const real product_5 = r_sum3(t0, in->invariant[4], in->invariant[5]);
    const real t3 = r_neg(in->invariant[1]);
    const real product_6 = r_sum3(t3, in->invariant[3], in->invariant[4]);
    const real t4 = r_neg(in->invariant[2]);
    const real product_7 = r_sum3(t4, in->invariant[3], in->invariant[5]);
    const real product_8 = r_sum3(in->invariant[0], in->invariant[1], t4);
    const real t5 = r_neg(in->invariant[3]);
    const real product_9 = r_sum3(in->invariant[1], t5, in->invariant[4]);
    const real direction_3 = r_best(r_sub(r_mul(product_10, product_9), r_mul(product_11, product_8)),
        r_add(r_neg(r_mul(product_11, product_7)), r_mul(product_5, product_6)));
    const real product = r_sum3(t0, in->invariant[1], in->invariant[2]);
    const real product_12 = r_times(in->invariant[1], 2);
    const real t1 = r_neg(in->invariant[4]);
    const real product_2 = r_sum3(in->invariant[1], in->invariant[3], t1);
    const real product_3 = r_sum3(in->invariant[2], in->invariant[3], t2);
    const real direction_4 = r_best(r_add(r_neg(r_mul(product_10, product_12)), r_mul(product_8, product_9)),
        r_sub(r_mul(product, product_2), r_mul(product_12, product_3)));
    const real direction_5 = r_neg(r_kallen(in->invariant[2], in->invariant[3], in->invariant[5]));
    const real product_13 = r_sum3(in->invariant[0], t3, in->invariant[2]);
    const real product_14 = r_sum3(in->invariant[2], t5, in->invariant[5]);
    const real product_15 = r_sum3(in->invariant[0], t1, in->invariant[5]);
    const real product_17 = r_times(in->invariant[2], 2);
    const real direction_7 = r_best(r_sub(r_mul(product_13, product_14), r_mul(product_15, product_17)),
        r_sub(r_mul(product, product_3), r_mul(product_17, product_2)));
    const real direction_8 = r_neg(r_kallen(in->invariant[0], in->invariant[4], in->invariant[5]));
    const real product_16 = r_times(in->invariant[5], 2);
    const real product_18 = r_times(in->invariant[0], 2);
    const real product_4 = r_times(in->invariant[3], 2);
    const real direction_6 = r_best(r_add(r_neg(r_mul(product_13, product_16)), r_mul(product_14, product_15)),
        r_add(r_neg(r_mul(product_16, product_6)), r_mul(product_5, product_7)));
    const real t6 = r_mul(direction_6, product_13);
    const real t7 = r_mul(direction_7, product_15);
    const real direction_9 = r_best(r_sub(r_mul(product_13, product_15), r_mul(product_14, product_18)),
        r_sub(r_mul(product_10, product_8), r_mul(product_18, product_9)));
    const real t8 = r_mul(direction_9, product_14);
    const real t9 = r_mul(direction_9, product_9);
    const real gram = r_best(r_best(r_best(r_best(r_best(r_add(r_add(t6, t7), r_mul(direction_5, product_18)),
        r_add(r_add(t6, t8), r_mul(direction_8, product_17))), r_add(r_add(t7, t8), r_mul(direction_10, product_16))),
        r_add(r_add(t9, r_mul(direction_3, product_8)), r_mul(direction_8, product_12))), r_add(r_add(t9,
        r_mul(direction_10, product_11)), r_mul(direction_4, product_10))), r_add(r_add(r_mul(direction_10, product_4),
        r_mul(direction_4, product_3)), r_mul(direction_7, product_2)));
    const cplx t10 = c_neg(in->mass[0]);
    const cplx rise_01 = c_sum3(c_from(t0), t10, in->mass[1]);
    const cplx rise_02 = c_sum3(c_from(t4), t10, in->mass[2]);
    const cplx rise_03 = c_sum3(c_from(t2), t10, in->mass[3]);
    const cplx t11 = c_neg(in->mass[1]);
    const cplx rise_10 = c_sum3(c_from(t0), in->mass[0], t11);
    const cplx rise_12 = c_sum3(c_from(t3), t11, in->mass[2]);
    const cplx rise_13 = c_sum3(c_from(t1), t11, in->mass[3]);
    const cplx t12 = c_neg(in->mass[2]);
    const cplx rise_20 = c_sum3(c_from(t4), in->mass[0], t12);
    const cplx rise_21 = c_sum3(c_from(t3), in->mass[1], t12);
    const cplx rise_23 = c_sum3(c_from(t5), t12, in->mass[3]);
    const cplx t13 = c_neg(in->mass[3]);
    const cplx rise_30 = c_sum3(c_from(t2), in->mass[0], t13);
    const cplx rise_31 = c_sum3(c_from(t1), in->mass[1], t13);
    const cplx rise_32 = c_sum3(c_from(t5), in->mass[2], t13);
    const real direction = r_neg(r_kallen(in->invariant[1], in->invariant[3], in->invariant[4]));
    const cplx stationary_0_from_1 = c_mscale(c_neg(rise_13), direction_4, c_mscale(c_neg(rise_12), direction_3,
        c_neg(c_scale(rise_10, direction))));
    const real direction_2 = r_best(r_add(r_neg(r_mul(product, product_4)), r_mul(product_2, product_3)),
        r_add(r_neg(r_mul(product_4, product_5)), r_mul(product_6, product_7)));
    const cplx stationary_0_from_2 = c_mscale(c_neg(rise_23), direction_4, c_mscale(c_neg(rise_21), direction_2,
        c_neg(c_scale(rise_20, direction))));
    const cplx stationary_0_from_3 = c_mscale(c_neg(rise_32), direction_3, c_mscale(c_neg(rise_31), direction_2,
        c_neg(c_scale(rise_30, direction))));
    const cplx stationary_1_from_0 = c_mscale(c_neg(rise_03), direction_7, c_mscale(c_neg(rise_02), direction_6,
        c_neg(c_scale(rise_01, direction_5))));
    const cplx stationary_1_from_2 = c_mscale(c_neg(rise_23), direction_7, c_mscale(c_neg(rise_21), direction_5,
        c_neg(c_scale(rise_20, direction_2))));
    const cplx stationary_1_from_3 = c_mscale(c_neg(rise_32), direction_6, c_mscale(c_neg(rise_31), direction_5,
        c_neg(c_scale(rise_30, direction_2))));
    const cplx stationary_2_from_0 = c_mscale(c_neg(rise_03), direction_9, c_mscale(c_neg(rise_02), direction_8,
        c_neg(c_scale(rise_01, direction_6))));
    const cplx stationary_2_from_1 = c_mscale(c_neg(rise_13), direction_9, c_mscale(c_neg(rise_12), direction_8,
        c_neg(c_scale(rise_10, direction_3))));
    const cplx stationary_2_from_3 = c_mscale(c_neg(rise_32), direction_8, c_mscale(c_neg(rise_31), direction_6,
        c_neg(c_scale(rise_30, direction_3))));
    const cplx stationary_3_from_0 = c_mscale(c_neg(rise_02), direction_9, c_mscale(c_neg(rise_01), direction_7,
        c_neg(c_scale(rise_03, direction_10))));
    const cplx stationary_3_from_1 = c_mscale(c_neg(rise_12), direction_9, c_mscale(c_neg(rise_10), direction_4,
        c_neg(c_scale(rise_13, direction_10))));
    const cplx stationary_3_from_2 = c_mscale(c_neg(rise_21), direction_7, c_mscale(c_neg(rise_20), direction_4,
        c_neg(c_scale(rise_23, direction_10))));
    const real t15 = r_times(gram, 2);
    out->gram = gram;
    out->cayley = c_best(c_best(c_best(c_madd(rise_03, stationary_3_from_0, c_madd(rise_02, stationary_2_from_0,
        c_madd(rise_01, stationary_1_from_0, c_scale(in->mass[0], t15)))), c_madd(rise_13, stationary_3_from_1,
        c_madd(rise_12, stationary_2_from_1, c_madd(rise_10, stationary_0_from_1, c_scale(in->mass[1], t15))))),
        c_madd(rise_23, stationary_3_from_2, c_madd(rise_21, stationary_1_from_2, c_madd(rise_20, stationary_0_from_2,
        c_scale(in->mass[2], t15))))), c_madd(rise_32, stationary_2_from_3, c_madd(rise_31, stationary_1_from_3,
        c_madd(rise_30, stationary_0_from_3, c_scale(in->mass[3], t15)))));
    out->stationary[0] = c_best(c_best(stationary_0_from_1, stationary_0_from_2), stationary_0_from_3);
    out->direction[0][0] = direction;
    out->direction[0][1] = direction_2;
    out->direction[0][2] = direction_3;
    out->direction[0][3] = direction_4;
    out->rise[0][0] = c_from(r_exact(like, 0));
    out->rise[0][1] = rise_01;
    out->rise[0][2] = rise_02;
    out->rise[0][3] = rise_03;
    out->stationary[1] = c_best(c_best(stationary_1_from_0, stationary_1_from_2), stationary_1_from_3);
    out->direction[1][0] = direction_2;
    out->direction[1][1] = direction_5;
    out->direction[1][2] = direction_6;
    out->direction[1][3] = direction_7;
    out->rise[1][0] = rise_10;
    out->rise[1][1] = c_from(r_exact(like, 0));
    out->rise[1][2] = rise_12;
    out->rise[1][3] = rise_13;
    out->stationary[2] = c_best(c_best(stationary_2_from_0, stationary_2_from_1), stationary_2_from_3);
    out->direction[2][0] = direction_3;
    out->direction[2][1] = direction_6;
    out->direction[2][2] = direction_8;
    out->direction[2][3] = direction_9;
    out->rise[2][0] = rise_20;
    out->rise[2][1] = rise_21;
    out->rise[2][2] = c_from(r_exact(like, 0));
    out->rise[2][3] = rise_23;
    out->stationary[3] = c_best(c_best(stationary_3_from_0, stationary_3_from_1), stationary_3_from_2);
    out->direction[3][0] = direction_4;
    out->direction[3][1] = direction_7;
    out->direction[3][2] = direction_9;
    out->direction[3][3] = direction_10;
    out->rise[3][0] = rise_30;
    out->rise[3][1] = rise_31;
    out->rise[3][2] = rise_32;
    out->rise[3][3] = c_from(r_exact(like, 0));
}

/* Gram != 0: F*, x* and the directions v. (17 operations) */
KERNEL void centre_4(const determinants *in, centre *out)
{
    const real inverse = r_inverse(in->gram);
    const real t0 = r_mul(in->direction[0][1], inverse);
    const real t1 = r_mul(in->direction[0][2], inverse);
    const real t2 = r_mul(in->direction[0][3], inverse);
    const real t3 = r_mul(in->direction[1][2], inverse);
    const real t4 = r_mul(in->direction[1][3], inverse);
    const real t5 = r_mul(in->direction[2][3], inverse);
    out->value = c_times(c_scale(in->cayley, inverse), 1.0 / 2);
    out->stationary[0] = c_scale(in->stationary[0], inverse);
    out->stationary[1] = c_scale(in->stationary[1], inverse);
    out->stationary[2] = c_scale(in->stationary[2], inverse);
    out->stationary[3] = c_scale(in->stationary[3], inverse);
    out->direction[0][1] = t0;
    out->direction[1][0] = t0;
    out->direction[0][2] = t1;
    out->direction[2][0] = t1;
    out->direction[0][3] = t2;
    out->direction[3][0] = t2;
    out->direction[1][2] = t3;
    out->direction[2][1] = t3;
    out->direction[1][3] = t4;
    out->direction[3][1] = t4;
    out->direction[2][3] = t5;
    out->direction[3][2] = t5;
    out->direction[0][0] = r_mul(in->direction[0][0], inverse);
    out->direction[1][1] = r_mul(in->direction[1][1], inverse);
    out->direction[2][2] = r_mul(in->direction[2][2], inverse);
    out->direction[3][3] = r_mul(in->direction[3][3], inverse);
}

/* Cayley != 0: the u with 2 Y u = (1, ..., 1), and its sum. (6 operations) */
KERNEL void descent_4(const determinants *in, descent *out)
{
    const cplx inverse = c_inverse(in->cayley);
    out->total = c_scale(inverse, in->gram);
    out->u[0] = c_mul(in->stationary[0], inverse);
    out->u[1] = c_mul(in->stationary[1], inverse);
    out->u[2] = c_mul(in->stationary[2], inverse);
    out->u[3] = c_mul(in->stationary[3], inverse);
}

/* The direction v / pivot, and the slope of F along it at each vertex. (21 operations) */
KERNEL void slopes_4(const determinants *in, const real *v, real pivot, slopes *out)
{
    const real inverse = r_inverse(pivot);
    out->v[0] = r_mul(inverse, v[0]);
    out->v[1] = r_mul(inverse, v[1]);
    out->v[2] = r_mul(inverse, v[2]);
    out->v[3] = r_mul(inverse, v[3]);
    out->slope[0] = c_scale(c_mscale(in->rise[0][3], v[3], c_mscale(in->rise[0][2], v[2], c_scale(in->rise[0][1],
        v[1]))), inverse);
    out->slope[1] = c_scale(c_mscale(in->rise[1][3], v[3], c_mscale(in->rise[1][2], v[2], c_scale(in->rise[1][0],
        v[0]))), inverse);
    out->slope[2] = c_scale(c_mscale(in->rise[2][3], v[3], c_mscale(in->rise[2][1], v[1], c_scale(in->rise[2][0],
        v[0]))), inverse);
    out->slope[3] = c_scale(c_mscale(in->rise[3][2], v[2], c_mscale(in->rise[3][1], v[1], c_scale(in->rise[3][0],
        v[0]))), inverse);
}

/* Gram = 0, and F rises along v with `slope`: the u with 2 Y u = (1, ..., 1). (7 operations) */
KERNEL void linear_descent_4(const slopes *in, cplx slope, descent *out)
{
    const num like = in->v[0].value;
    const cplx inverse = c_inverse(slope);
    out->total = c_from(r_exact(like, 0));
    out->u[0] = c_scale(inverse, in->v[0]);
    out->u[1] = c_scale(inverse, in->v[1]);
    out->u[2] = c_scale(inverse, in->v[2]);
    out->u[3] = c_scale(inverse, in->v[3]);
}

/* How the slopes along a direction differ from that at vertex 0. (9 operations) */
KERNEL void bends_4(const slopes *in, cplx *out)
{
    const num like = in->slope[0].re;
    const cplx inverse = c_inverse(in->slope[0]);
    out[0] = c_from(r_exact(like, 0));
    out[1] = c_mul(inverse, c_sub(in->slope[1], in->slope[0]));
    out[2] = c_mul(inverse, c_sub(in->slope[2], in->slope[0]));
    out[3] = c_mul(inverse, c_sub(in->slope[3], in->slope[0]));
}

/* Cayley != 0: the upper half of the inverse of 2 Y, and the sums of its rows. (185 operations) */
KERNEL void inverse_4(const arguments *in, const determinants *face, inverse_matrix *out)
{
    const cplx factor = c_inverse(face->cayley);
    const real t3 = c_real(in->mass[2]);
    const real t10 = r_neg(t3);
    const cplx t6 = c_width(in->mass[3]);
    const cplx t11 = c_times(t6, 2);
    const real t2 = r_neg(in->invariant[3]);
    const real t4 = c_real(in->mass[3]);
    const cplx t5 = c_width(in->mass[2]);
    const cplx t7 = c_neg(t6);
    const real t8 = r_neg(t4);
    const cplx t9 = c_times(t5, 2);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t2)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t2)), c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_add(t5, t7),
        c_add(t5, t7), c_mscale(t9, r_sum3(t3, t8, t2), c_mscale(t11, r_sum3(t4, t10, t2),
        c_from(r_kallen(in->invariant[3], t3, t4))))));
    const cplx t12 = c_times(in->mass[3], 2);
    const real t0 = r_neg(in->invariant[1]);
    const cplx y_4 = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    const real t1 = r_neg(in->invariant[4]);
    const cplx y_5 = c_sum3(in->mass[1], in->mass[3], c_from(t1));
    const cplx y_6 = c_sum3(in->mass[2], in->mass[3], c_from(t2));
    const cplx minor = c_madd(c_neg(y_5), y_6, c_mul(t12, y_4));
    const cplx t13 = c_times(in->mass[2], 2);
    const cplx minor_2 = c_madd(y_4, y_6, c_neg(c_mul(t13, y_5)));
    const cplx t14 = c_times(in->mass[1], 2);
    const cplx minor_3 = c_madd(minor_2, y_5, c_madd(c_neg(minor), y_4, c_neg(c_mul(kallen, t14))));
    const cplx y_2 = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    const cplx y_3 = c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5])));
    const cplx minor_4 = c_madd(c_neg(y_3), y_6, c_mul(t12, y_2));
    const cplx minor_5 = c_madd(y_2, y_6, c_neg(c_mul(t13, y_3)));
    const cplx y = c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant[0])));
    const cplx minor_6 = c_madd(minor_5, y_5, c_madd(c_neg(minor_4), y_4, c_neg(c_mul(kallen, y))));
    const cplx t15 = c_neg(c_mul(y_3, y_4));
    const cplx minor_7 = c_madd(y_2, y_5, t15);
    const cplx minor_8 = c_madd(minor_7, y_5, c_madd(c_neg(minor_4), t14, c_mul(minor, y)));
    const cplx minor_9 = c_madd(minor_7, y_4, c_madd(c_neg(minor_5), t14, c_mul(minor_2, y)));
    const cplx t16 = c_times(in->mass[0], 2);
    const cplx minor_10 = c_madd(minor_5, y_3, c_madd(c_neg(minor_4), y_2, c_neg(c_mul(kallen, t16))));
    const cplx minor_11 = c_madd(minor_7, y_3, c_madd(c_neg(minor_4), y, c_mul(minor, t16)));
    const cplx minor_12 = c_madd(minor_7, y_2, c_madd(c_neg(minor_5), y, c_mul(minor_2, t16)));
    const cplx t17 = c_times(in->mass[1], 4);
    const cplx t18 = c_neg(in->mass[1]);
    const real t19 = c_real(in->mass[1]);
    const cplx t20 = c_width(in->mass[1]);
    const cplx t21 = c_times(t20, 2);
    const real t22 = r_neg(t19);
    const cplx kallen_2 = c_best(c_madd(c_sum3(in->mass[3], t18, c_from(t1)), c_sum3(in->mass[3], t18, c_from(t1)),
        c_neg(c_scale(t17, in->invariant[4]))), c_madd(c_add(t20, t7), c_add(t20, t7), c_mscale(t21, r_sum3(t19, t8,
        t1), c_mscale(t11, r_sum3(t4, t22, t1), c_from(r_kallen(in->invariant[4], t19, t4))))));
    const cplx minor_13 = c_madd(c_neg(y_3), y_5, c_mul(t12, y));
    const cplx minor_14 = c_madd(y, y_5, c_neg(c_mul(t14, y_3)));
    const cplx minor_15 = c_madd(minor_14, y_3, c_madd(c_neg(minor_13), y, c_neg(c_mul(kallen_2, t16))));
    const cplx minor_16 = c_madd(c_neg(y_4), y_5, c_mul(t14, y_6));
    const cplx minor_17 = c_madd(y, y_6, t15);
    const cplx minor_18 = c_madd(c_neg(minor_17), y, c_madd(minor_16, t16, c_mul(minor_14, y_2)));
    const cplx kallen_3 = c_best(c_madd(c_sum3(in->mass[2], t18, c_from(t0)), c_sum3(in->mass[2], t18, c_from(t0)),
        c_neg(c_scale(t17, in->invariant[1]))), c_madd(c_sub(t20, t5), c_sub(t20, t5), c_mscale(t9, r_sum3(t3, t22, t0),
        c_mscale(t21, r_sum3(t19, t10, t0), c_from(r_kallen(in->invariant[1], t19, t3))))));
    const cplx minor_19 = c_madd(c_neg(y_2), y_4, c_mul(t13, y));
    const cplx minor_20 = c_madd(y, y_4, c_neg(c_mul(t14, y_2)));
    const cplx minor_21 = c_madd(minor_20, y_2, c_madd(c_neg(minor_19), y, c_neg(c_mul(kallen_3, t16))));
    out->entry[0][0] = c_mul(factor, minor_3);
    out->entry[0][1] = c_neg(c_mul(factor, minor_6));
    out->entry[0][2] = c_mul(factor, minor_8);
    out->entry[0][3] = c_neg(c_mul(factor, minor_9));
    out->entry[1][1] = c_mul(factor, minor_10);
    out->entry[1][2] = c_neg(c_mul(factor, minor_11));
    out->entry[1][3] = c_mul(factor, minor_12);
    out->entry[2][2] = c_mul(factor, minor_15);
    out->entry[2][3] = c_neg(c_mul(factor, minor_18));
    out->entry[3][3] = c_mul(factor, minor_21);
    out->sum[0] = c_mul(face->stationary[0], factor);
    out->sum[1] = c_mul(face->stationary[1], factor);
    out->sum[2] = c_mul(face->stationary[2], factor);
    out->sum[3] = c_mul(face->stationary[3], factor);
}

/* The face through the point at t along the edge 01, and the other vertices. (18 operations) */
KERNEL void slice_4(const arguments *in, real t, arguments *out)
{
    const real t0 = r_neg(in->invariant[0]);
    const cplx slope_3 = c_sum3(c_from(t0), c_neg(in->mass[0]), in->mass[1]);
    const real t1 = r_mul(in->invariant[0], t);
    const real slope = r_sum3(t0, in->invariant[1], r_neg(in->invariant[2]));
    const real slope_2 = r_sum3(t0, in->invariant[4], r_neg(in->invariant[5]));
    out->mass[0] = c_mscale(c_add(slope_3, c_from(t1)), t, in->mass[0]);
    out->mass[1] = in->mass[2];
    out->mass[2] = in->mass[3];
    out->invariant[0] = r_add(in->invariant[2], r_mul(t, r_add(slope, t1)));
    out->invariant[1] = in->invariant[3];
    out->invariant[2] = r_add(in->invariant[5], r_mul(t, r_add(slope_2, t1)));
}

#endif

#if LEGS == MAX_LEGS
static const struct {
    void (*determinants)(const arguments *in, determinants *out);
    void (*centre)(const determinants *in, centre *out);
    void (*descent)(const determinants *in, descent *out);
    void (*slopes)(const determinants *in, const real *v, real pivot, slopes *out);
    void (*linear_descent)(const slopes *in, cplx slope, descent *out);
    void (*bends)(const slopes *in, cplx *out);
} geometry_of[] MAYBE_UNUSED = {
    [1] = {
        .determinants = determinants_1,
        .centre = centre_1,
        .descent = descent_1,
    },
    [2] = {
        .determinants = determinants_2,
        .centre = centre_2,
        .descent = descent_2,
        .slopes = slopes_2,
        .linear_descent = linear_descent_2,
    },
    [3] = {
        .determinants = determinants_3,
        .centre = centre_3,
        .descent = descent_3,
        .slopes = slopes_3,
        .linear_descent = linear_descent_3,
        .bends = bends_3,
    },
    [4] = {
        .determinants = determinants_4,
        .centre = centre_4,
        .descent = descent_4,
        .slopes = slopes_4,
        .linear_descent = linear_descent_4,
        .bends = bends_4,
    },
};
#endif
