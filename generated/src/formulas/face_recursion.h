/* The recursion for the components of triangles and boxes. See generator/many_legs.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

typedef struct {
    real invariant[LEAF_INVARIANTS], k[LEAF_LEGS][4];
    cplx mass[LEAF_LEGS];
} face_kinematics;

typedef struct {
    cplx drift[4], slopes[LEAF_LEGS][4], projector[MOST_WEIGHTS], value, shares[LEAF_LEGS];
} recursion_weights;

/* plain + linear eps */
typedef struct {
    int plain, linear;
} linear_in_eps;

INLINE linear_in_eps derived_divisor(int rank, int legs) { return (linear_in_eps){-legs + rank + 5, -2}; }

/* The weights with which a face of 3 vertices follows from its scalar and its own faces. (202 operations) */
OUTLINE void recursion_3(const face_kinematics *in, recursion_weights *out)
{
    const num like = in->k[0][0].value;
    const real gap = r_sub(in->k[1][0], in->k[0][0]);
    const real gap_5 = r_sub(in->k[2][0], in->k[0][0]);
    const real product = r_times(in->invariant[0], 2);
    const real product_2 = r_sub(r_add(in->invariant[0], in->invariant[2]), in->invariant[1]);
    const real product_3 = r_times(in->invariant[2], 2);
    const real over_gram = r_inverse(r_sub(r_mul(product, product_3), r_mul(product_2, product_2)));
    const real inverse = r_mul(over_gram, product_3);
    const real inverse_2 = r_neg(r_mul(over_gram, product_2));
    const cplx rise = c_sub(c_sub(in->mass[1], c_from(in->invariant[0])), in->mass[0]);
    const cplx rise_2 = c_sub(c_sub(in->mass[2], c_from(in->invariant[2])), in->mass[0]);
    const cplx x = c_mscale(c_neg(rise_2), inverse_2, c_neg(c_scale(rise, inverse)));
    const real inverse_3 = r_mul(over_gram, product);
    const cplx x_2 = c_mscale(c_neg(rise_2), inverse_3, c_neg(c_scale(rise, inverse_2)));
    const real gap_2 = r_sub(in->k[1][1], in->k[0][1]);
    const real gap_6 = r_sub(in->k[2][1], in->k[0][1]);
    const real gap_3 = r_sub(in->k[1][2], in->k[0][2]);
    const real gap_7 = r_sub(in->k[2][2], in->k[0][2]);
    const real gap_4 = r_sub(in->k[1][3], in->k[0][3]);
    const real gap_8 = r_sub(in->k[2][3], in->k[0][3]);
    const real u = r_add(r_mul(gap, inverse), r_mul(gap_5, inverse_2));
    const real u_5 = r_add(r_mul(gap, inverse_2), r_mul(gap_5, inverse_3));
    const real u_2 = r_add(r_mul(gap_2, inverse), r_mul(gap_6, inverse_2));
    const real u_6 = r_add(r_mul(gap_2, inverse_2), r_mul(gap_6, inverse_3));
    const real u_3 = r_add(r_mul(gap_3, inverse), r_mul(gap_7, inverse_2));
    const real u_7 = r_add(r_mul(gap_3, inverse_2), r_mul(gap_7, inverse_3));
    const real u_4 = r_add(r_mul(gap_4, inverse), r_mul(gap_8, inverse_2));
    const real u_8 = r_add(r_mul(gap_4, inverse_2), r_mul(gap_8, inverse_3));
    const real t0 = r_times(gap, 2);
    const real t1 = r_times(gap_5, 2);
    const real projector = r_sub(r_sub(r_exact(like, 1), r_mul(t0, u)), r_mul(t1, u_5));
    const real t2 = r_times(u, 2);
    const real t3 = r_times(u_5, 2);
    const real projector_2 = r_sub(r_sub(r_sub(r_neg(r_mul(gap_2, t2)), r_mul(gap_6, t3)), r_mul(t0, u_2)), r_mul(t1,
        u_6));
    const real projector_3 = r_sub(r_sub(r_sub(r_neg(r_mul(gap_3, t2)), r_mul(gap_7, t3)), r_mul(t0, u_3)), r_mul(t1,
        u_7));
    const real projector_4 = r_sub(r_sub(r_sub(r_neg(r_mul(gap_4, t2)), r_mul(gap_8, t3)), r_mul(t0, u_4)), r_mul(t1,
        u_8));
    const real t4 = r_times(gap_2, 2);
    const real t5 = r_times(gap_6, 2);
    const real projector_5 = r_sub(r_sub(r_exact(like, -1), r_mul(t4, u_2)), r_mul(t5, u_6));
    const real t6 = r_times(u_2, 2);
    const real t7 = r_times(u_6, 2);
    const real projector_6 = r_sub(r_sub(r_sub(r_neg(r_mul(gap_3, t6)), r_mul(gap_7, t7)), r_mul(t4, u_3)), r_mul(t5,
        u_7));
    const real projector_7 = r_sub(r_sub(r_sub(r_neg(r_mul(gap_4, t6)), r_mul(gap_8, t7)), r_mul(t4, u_4)), r_mul(t5,
        u_8));
    const real t8 = r_times(gap_3, 2);
    const real t9 = r_times(gap_7, 2);
    const real projector_8 = r_sub(r_sub(r_exact(like, -1), r_mul(t8, u_3)), r_mul(t9, u_7));
    const real t10 = r_times(gap_4, 2);
    const real t11 = r_times(gap_8, 2);
    const real projector_9 = r_sub(r_sub(r_sub(r_neg(r_mul(t10, u_3)), r_mul(t11, u_7)), r_mul(t8, u_4)), r_mul(t9,
        u_8));
    const real projector_10 = r_sub(r_sub(r_exact(like, -1), r_mul(t10, u_4)), r_mul(t11, u_8));
    const cplx fall = c_madd(rise_2, x_2, c_mul(rise, x));
    const cplx x_3 = c_sub(c_sub(c_from(r_exact(like, 1)), x), x_2);
    out->drift[0] = c_sub(c_mscale(c_neg(x_2), gap_5, c_neg(c_scale(x, gap))), c_from(in->k[0][0]));
    out->drift[1] = c_sub(c_mscale(c_neg(x_2), gap_6, c_neg(c_scale(x, gap_2))), c_from(in->k[0][1]));
    out->drift[2] = c_sub(c_mscale(c_neg(x_2), gap_7, c_neg(c_scale(x, gap_3))), c_from(in->k[0][2]));
    out->drift[3] = c_sub(c_mscale(c_neg(x_2), gap_8, c_neg(c_scale(x, gap_4))), c_from(in->k[0][3]));
    out->slopes[0][0] = c_from(r_sub(r_neg(u), u_5));
    out->slopes[0][1] = c_from(r_sub(r_neg(u_2), u_6));
    out->slopes[0][2] = c_from(r_sub(r_neg(u_3), u_7));
    out->slopes[0][3] = c_from(r_sub(r_neg(u_4), u_8));
    out->slopes[1][0] = c_from(u);
    out->slopes[1][1] = c_from(u_2);
    out->slopes[1][2] = c_from(u_3);
    out->slopes[1][3] = c_from(u_4);
    out->slopes[2][0] = c_from(u_5);
    out->slopes[2][1] = c_from(u_6);
    out->slopes[2][2] = c_from(u_7);
    out->slopes[2][3] = c_from(u_8);
    out->projector[0] = c_from(projector);
    out->projector[1] = c_from(projector_2);
    out->projector[2] = c_from(projector_3);
    out->projector[3] = c_from(projector_4);
    out->projector[4] = c_from(projector_5);
    out->projector[5] = c_from(projector_6);
    out->projector[6] = c_from(projector_7);
    out->projector[7] = c_from(projector_8);
    out->projector[8] = c_from(projector_9);
    out->projector[9] = c_from(projector_10);
    out->value = c_mtimes(fall, 1.0 / 2, in->mass[0]);
    out->shares[0] = c_times(x_3, 1.0 / 2);
    out->shares[1] = c_times(x, 1.0 / 2);
    out->shares[2] = c_times(x_2, 1.0 / 2);
}

/* The weights with which a face of 4 vertices follows from its scalar and its own faces. (341 operations) */
OUTLINE void recursion_4(const face_kinematics *in, recursion_weights *out)
{
    const num like = in->k[0][0].value;
    const real gap = r_sub(in->k[1][0], in->k[0][0]);
    const real gap_5 = r_sub(in->k[2][0], in->k[0][0]);
    const real gap_9 = r_sub(in->k[3][0], in->k[0][0]);
    const real product_4 = r_times(in->invariant[2], 2);
    const real product_5 = r_sub(r_add(in->invariant[2], in->invariant[5]), in->invariant[3]);
    const real product_6 = r_times(in->invariant[5], 2);
    const real minor = r_sub(r_mul(product_4, product_6), r_mul(product_5, product_5));
    const real product_2 = r_sub(r_add(in->invariant[0], in->invariant[2]), in->invariant[1]);
    const real product_3 = r_sub(r_add(in->invariant[0], in->invariant[5]), in->invariant[4]);
    const real minor_2 = r_sub(r_mul(product_2, product_6), r_mul(product_3, product_5));
    const real minor_3 = r_sub(r_mul(product_2, product_5), r_mul(product_3, product_4));
    const real product = r_times(in->invariant[0], 2);
    const real over_gram = r_inverse(r_add(r_sub(r_mul(minor, product), r_mul(minor_2, product_2)), r_mul(minor_3,
        product_3)));
    const real inverse = r_mul(minor, over_gram);
    const real inverse_2 = r_neg(r_mul(minor_2, over_gram));
    const real inverse_3 = r_mul(minor_3, over_gram);
    const cplx rise = c_sub(c_sub(in->mass[1], c_from(in->invariant[0])), in->mass[0]);
    const cplx rise_2 = c_sub(c_sub(in->mass[2], c_from(in->invariant[2])), in->mass[0]);
    const cplx rise_3 = c_sub(c_sub(in->mass[3], c_from(in->invariant[5])), in->mass[0]);
    const cplx x = c_mscale(c_neg(rise_3), inverse_3, c_mscale(c_neg(rise_2), inverse_2, c_neg(c_scale(rise,
        inverse))));
    const real minor_4 = r_sub(r_mul(product, product_6), r_mul(product_3, product_3));
    const real inverse_4 = r_mul(minor_4, over_gram);
    const real minor_5 = r_sub(r_mul(product, product_5), r_mul(product_2, product_3));
    const real inverse_5 = r_neg(r_mul(minor_5, over_gram));
    const cplx x_2 = c_mscale(c_neg(rise_3), inverse_5, c_mscale(c_neg(rise_2), inverse_4, c_neg(c_scale(rise,
        inverse_2))));
    const real minor_6 = r_sub(r_mul(product, product_4), r_mul(product_2, product_2));
    const real inverse_6 = r_mul(minor_6, over_gram);
    const cplx x_3 = c_mscale(c_neg(rise_3), inverse_6, c_mscale(c_neg(rise_2), inverse_5, c_neg(c_scale(rise,
        inverse_3))));
    const real gap_10 = r_sub(in->k[3][1], in->k[0][1]);
    const real gap_2 = r_sub(in->k[1][1], in->k[0][1]);
    const real gap_6 = r_sub(in->k[2][1], in->k[0][1]);
    const real gap_11 = r_sub(in->k[3][2], in->k[0][2]);
    const real gap_3 = r_sub(in->k[1][2], in->k[0][2]);
    const real gap_7 = r_sub(in->k[2][2], in->k[0][2]);
    const real gap_12 = r_sub(in->k[3][3], in->k[0][3]);
    const real gap_4 = r_sub(in->k[1][3], in->k[0][3]);
    const real gap_8 = r_sub(in->k[2][3], in->k[0][3]);
    const real u = r_add(r_add(r_mul(gap, inverse), r_mul(gap_5, inverse_2)), r_mul(gap_9, inverse_3));
    const real u_5 = r_add(r_add(r_mul(gap, inverse_2), r_mul(gap_5, inverse_4)), r_mul(gap_9, inverse_5));
    const real u_9 = r_add(r_add(r_mul(gap, inverse_3), r_mul(gap_5, inverse_5)), r_mul(gap_9, inverse_6));
    const real u_10 = r_add(r_add(r_mul(gap_10, inverse_6), r_mul(gap_2, inverse_3)), r_mul(gap_6, inverse_5));
    const real u_2 = r_add(r_add(r_mul(gap_10, inverse_3), r_mul(gap_2, inverse)), r_mul(gap_6, inverse_2));
    const real u_6 = r_add(r_add(r_mul(gap_10, inverse_5), r_mul(gap_2, inverse_2)), r_mul(gap_6, inverse_4));
    const real u_11 = r_add(r_add(r_mul(gap_11, inverse_6), r_mul(gap_3, inverse_3)), r_mul(gap_7, inverse_5));
    const real u_3 = r_add(r_add(r_mul(gap_11, inverse_3), r_mul(gap_3, inverse)), r_mul(gap_7, inverse_2));
    const real u_7 = r_add(r_add(r_mul(gap_11, inverse_5), r_mul(gap_3, inverse_2)), r_mul(gap_7, inverse_4));
    const real u_12 = r_add(r_add(r_mul(gap_12, inverse_6), r_mul(gap_4, inverse_3)), r_mul(gap_8, inverse_5));
    const real u_4 = r_add(r_add(r_mul(gap_12, inverse_3), r_mul(gap_4, inverse)), r_mul(gap_8, inverse_2));
    const real u_8 = r_add(r_add(r_mul(gap_12, inverse_5), r_mul(gap_4, inverse_2)), r_mul(gap_8, inverse_4));
    const real t0 = r_times(gap, 2);
    const real t1 = r_times(gap_5, 2);
    const real t2 = r_times(u_9, 2);
    const real projector = r_sub(r_sub(r_sub(r_exact(like, 1), r_mul(gap_9, t2)), r_mul(t0, u)), r_mul(t1, u_5));
    const real t3 = r_times(u, 2);
    const real t4 = r_times(u_5, 2);
    const real t5 = r_times(gap_9, 2);
    const real projector_2 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(gap_10, t2)), r_mul(gap_2, t3)), r_mul(gap_6,
        t4)), r_mul(t0, u_2)), r_mul(t1, u_6)), r_mul(t5, u_10));
    const real projector_3 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(gap_11, t2)), r_mul(gap_3, t3)), r_mul(gap_7,
        t4)), r_mul(t0, u_3)), r_mul(t1, u_7)), r_mul(t5, u_11));
    const real projector_4 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(gap_12, t2)), r_mul(gap_4, t3)), r_mul(gap_8,
        t4)), r_mul(t0, u_4)), r_mul(t1, u_8)), r_mul(t5, u_12));
    const real t6 = r_times(gap_10, 2);
    const real t7 = r_times(gap_2, 2);
    const real t8 = r_times(gap_6, 2);
    const real projector_5 = r_sub(r_sub(r_sub(r_exact(like, -1), r_mul(t6, u_10)), r_mul(t7, u_2)), r_mul(t8, u_6));
    const real t10 = r_times(u_2, 2);
    const real t11 = r_times(u_6, 2);
    const real t9 = r_times(u_10, 2);
    const real projector_6 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(gap_11, t9)), r_mul(gap_3, t10)), r_mul(gap_7,
        t11)), r_mul(t6, u_11)), r_mul(t7, u_3)), r_mul(t8, u_7));
    const real projector_7 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(gap_12, t9)), r_mul(gap_4, t10)), r_mul(gap_8,
        t11)), r_mul(t6, u_12)), r_mul(t7, u_4)), r_mul(t8, u_8));
    const real t12 = r_times(gap_11, 2);
    const real t13 = r_times(gap_3, 2);
    const real t14 = r_times(gap_7, 2);
    const real projector_8 = r_sub(r_sub(r_sub(r_exact(like, -1), r_mul(t12, u_11)), r_mul(t13, u_3)), r_mul(t14, u_7));
    const real t15 = r_times(gap_12, 2);
    const real t16 = r_times(gap_4, 2);
    const real t17 = r_times(gap_8, 2);
    const real projector_9 = r_sub(r_sub(r_sub(r_sub(r_sub(r_neg(r_mul(t12, u_12)), r_mul(t13, u_4)), r_mul(t14, u_8)),
        r_mul(t15, u_11)), r_mul(t16, u_3)), r_mul(t17, u_7));
    const real projector_10 = r_sub(r_sub(r_sub(r_exact(like, -1), r_mul(t15, u_12)), r_mul(t16, u_4)), r_mul(t17,
        u_8));
    const cplx fall = c_madd(rise_3, x_3, c_madd(rise_2, x_2, c_mul(rise, x)));
    const cplx x_4 = c_sub(c_sub(c_sub(c_from(r_exact(like, 1)), x), x_2), x_3);
    out->drift[0] = c_sub(c_mscale(c_neg(x_3), gap_9, c_mscale(c_neg(x_2), gap_5, c_neg(c_scale(x, gap)))),
        c_from(in->k[0][0]));
    out->drift[1] = c_sub(c_mscale(c_neg(x_2), gap_6, c_mscale(c_neg(x), gap_2, c_neg(c_scale(x_3, gap_10)))),
        c_from(in->k[0][1]));
    out->drift[2] = c_sub(c_mscale(c_neg(x_2), gap_7, c_mscale(c_neg(x), gap_3, c_neg(c_scale(x_3, gap_11)))),
        c_from(in->k[0][2]));
    out->drift[3] = c_sub(c_mscale(c_neg(x_2), gap_8, c_mscale(c_neg(x), gap_4, c_neg(c_scale(x_3, gap_12)))),
        c_from(in->k[0][3]));
    out->slopes[0][0] = c_from(r_sub(r_sub(r_neg(u), u_5), u_9));
    out->slopes[0][1] = c_from(r_sub(r_sub(r_neg(u_10), u_2), u_6));
    out->slopes[0][2] = c_from(r_sub(r_sub(r_neg(u_11), u_3), u_7));
    out->slopes[0][3] = c_from(r_sub(r_sub(r_neg(u_12), u_4), u_8));
    out->slopes[1][0] = c_from(u);
    out->slopes[1][1] = c_from(u_2);
    out->slopes[1][2] = c_from(u_3);
    out->slopes[1][3] = c_from(u_4);
    out->slopes[2][0] = c_from(u_5);
    out->slopes[2][1] = c_from(u_6);
    out->slopes[2][2] = c_from(u_7);
    out->slopes[2][3] = c_from(u_8);
    out->slopes[3][0] = c_from(u_9);
    out->slopes[3][1] = c_from(u_10);
    out->slopes[3][2] = c_from(u_11);
    out->slopes[3][3] = c_from(u_12);
    out->projector[0] = c_from(projector);
    out->projector[1] = c_from(projector_2);
    out->projector[2] = c_from(projector_3);
    out->projector[3] = c_from(projector_4);
    out->projector[4] = c_from(projector_5);
    out->projector[5] = c_from(projector_6);
    out->projector[6] = c_from(projector_7);
    out->projector[7] = c_from(projector_8);
    out->projector[8] = c_from(projector_9);
    out->projector[9] = c_from(projector_10);
    out->value = c_mtimes(fall, 1.0 / 2, in->mass[0]);
    out->shares[0] = c_times(x_4, 1.0 / 2);
    out->shares[1] = c_times(x, 1.0 / 2);
    out->shares[2] = c_times(x_2, 1.0 / 2);
    out->shares[3] = c_times(x_3, 1.0 / 2);
}
