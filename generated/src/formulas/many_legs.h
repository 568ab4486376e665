/* The weights with which faces make a loop of five legs or more. See generator/many_legs.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* h = n^2 / 2 */
static const double half_square[] = {0.5, 0.0, 0.0, 0.0, -0.5, 0.0, 0.0, -0.5, 0.0, -0.5};

/* The invariant between two momenta. (11 operations) */
KERNEL void square_of_gap(const real *from, const real *to, real *square)
{
    const real gap0 = r_sub(to[0], from[0]);
    const real gap1 = r_sub(to[1], from[1]);
    const real gap2 = r_sub(to[2], from[2]);
    const real gap3 = r_sub(to[3], from[3]);
    *square = r_sub(r_sub(r_sub(r_mul(gap0, gap0), r_mul(gap1, gap1)), r_mul(gap2, gap2)), r_mul(gap3, gap3));
}

/* A propagator as the weights of 1, l^2 and the components of l. (12 operations) */
KERNEL void propagator_terms(const real *k, real square, cplx mass, cplx *terms)
{
    const num like = mass.re;
    terms[0] = c_sub(c_from(square), mass);
    terms[1] = c_from(r_exact(like, 1));
    terms[2] = c_from(r_times(k[0], 2));
    terms[3] = c_from(r_times(k[1], -2));
    terms[4] = c_from(r_times(k[2], -2));
    terms[5] = c_from(r_times(k[3], -2));
}

/* 2 p.q from two squares and the square between them, or 2 Y_ij from two masses. (3 operations) */
KERNEL void twice_product(cplx first, cplx second, real between, cplx *twice)
{
    *twice = c_sub(c_add(first, second), c_from(between));
}

/* b.a, a.u - h, and the weight of the rational term. (112 operations) */
KERNEL void pentagon_sums(const real *const *k, const cplx *b, cplx (*u)[4], cplx *drift, cplx *spread, cplx *rational)
{
    const num like = b[0].re;
    const cplx drift0 = c_mscale(b[4], k[4][0], c_mscale(b[3], k[3][0], c_mscale(b[2], k[2][0], c_mscale(b[1], k[1][0],
        c_scale(b[0], k[0][0])))));
    const cplx drift1 = c_mscale(b[4], k[4][1], c_mscale(b[3], k[3][1], c_mscale(b[2], k[2][1], c_mscale(b[1], k[1][1],
        c_scale(b[0], k[0][1])))));
    const cplx drift2 = c_mscale(b[4], k[4][2], c_mscale(b[3], k[3][2], c_mscale(b[2], k[2][2], c_mscale(b[1], k[1][2],
        c_scale(b[0], k[0][2])))));
    const cplx drift3 = c_mscale(b[4], k[4][3], c_mscale(b[3], k[3][3], c_mscale(b[2], k[2][3], c_mscale(b[1], k[1][3],
        c_scale(b[0], k[0][3])))));
    drift[0] = drift0;
    drift[1] = drift1;
    drift[2] = drift2;
    drift[3] = drift3;
    spread[0] = c_mscale(u[4][0], k[4][0], c_mscale(u[3][0], k[3][0], c_mscale(u[2][0], k[2][0], c_mscale(u[1][0],
        k[1][0], c_mscale(u[0][0], k[0][0], c_from(r_exact(like, -1.0 / 2)))))));
    spread[1] = c_mscale(u[4][0], k[4][1], c_mscale(u[4][1], k[4][0], c_mscale(u[3][0], k[3][1], c_mscale(u[3][1],
        k[3][0], c_mscale(u[2][0], k[2][1], c_mscale(u[2][1], k[2][0], c_mscale(u[1][0], k[1][1], c_mscale(u[1][1],
        k[1][0], c_mscale(u[0][0], k[0][1], c_scale(u[0][1], k[0][0]))))))))));
    spread[2] = c_mscale(u[4][0], k[4][2], c_mscale(u[4][2], k[4][0], c_mscale(u[3][0], k[3][2], c_mscale(u[3][2],
        k[3][0], c_mscale(u[2][0], k[2][2], c_mscale(u[2][2], k[2][0], c_mscale(u[1][0], k[1][2], c_mscale(u[1][2],
        k[1][0], c_mscale(u[0][0], k[0][2], c_scale(u[0][2], k[0][0]))))))))));
    spread[3] = c_mscale(u[4][0], k[4][3], c_mscale(u[4][3], k[4][0], c_mscale(u[3][0], k[3][3], c_mscale(u[3][3],
        k[3][0], c_mscale(u[2][0], k[2][3], c_mscale(u[2][3], k[2][0], c_mscale(u[1][0], k[1][3], c_mscale(u[1][3],
        k[1][0], c_mscale(u[0][0], k[0][3], c_scale(u[0][3], k[0][0]))))))))));
    spread[4] = c_mscale(u[4][1], k[4][1], c_mscale(u[3][1], k[3][1], c_mscale(u[2][1], k[2][1], c_mscale(u[1][1],
        k[1][1], c_mscale(u[0][1], k[0][1], c_from(r_exact(like, 1.0 / 2)))))));
    spread[5] = c_mscale(u[4][1], k[4][2], c_mscale(u[4][2], k[4][1], c_mscale(u[3][1], k[3][2], c_mscale(u[3][2],
        k[3][1], c_mscale(u[2][1], k[2][2], c_mscale(u[2][2], k[2][1], c_mscale(u[1][1], k[1][2], c_mscale(u[1][2],
        k[1][1], c_mscale(u[0][1], k[0][2], c_scale(u[0][2], k[0][1]))))))))));
    spread[6] = c_mscale(u[4][1], k[4][3], c_mscale(u[4][3], k[4][1], c_mscale(u[3][1], k[3][3], c_mscale(u[3][3],
        k[3][1], c_mscale(u[2][1], k[2][3], c_mscale(u[2][3], k[2][1], c_mscale(u[1][1], k[1][3], c_mscale(u[1][3],
        k[1][1], c_mscale(u[0][1], k[0][3], c_scale(u[0][3], k[0][1]))))))))));
    spread[7] = c_mscale(u[4][2], k[4][2], c_mscale(u[3][2], k[3][2], c_mscale(u[2][2], k[2][2], c_mscale(u[1][2],
        k[1][2], c_mscale(u[0][2], k[0][2], c_from(r_exact(like, 1.0 / 2)))))));
    spread[8] = c_mscale(u[4][2], k[4][3], c_mscale(u[4][3], k[4][2], c_mscale(u[3][2], k[3][3], c_mscale(u[3][3],
        k[3][2], c_mscale(u[2][2], k[2][3], c_mscale(u[2][3], k[2][2], c_mscale(u[1][2], k[1][3], c_mscale(u[1][3],
        k[1][2], c_mscale(u[0][2], k[0][3], c_scale(u[0][3], k[0][2]))))))))));
    spread[9] = c_mscale(u[4][3], k[4][3], c_mscale(u[3][3], k[3][3], c_mscale(u[2][3], k[2][3], c_mscale(u[1][3],
        k[1][3], c_mscale(u[0][3], k[0][3], c_from(r_exact(like, 1.0 / 2)))))));
    rational[0] = c_times(drift0, 2);
    rational[1] = c_times(drift1, 2);
    rational[2] = c_times(drift2, 2);
    rational[3] = c_times(drift3, 2);
}

/* The weights of one box in a pentagon, by their degree in n. (56 operations) */
KERNEL void box_weights(cplx b, const cplx *u, const cplx *drift, const cplx *spread, cplx (*weights)[10])
{
    const cplx t0 = c_times(b, 2);
    const cplx t1 = c_times(drift[0], 2);
    const cplx t2 = c_times(u[0], 2);
    const cplx t3 = c_times(drift[1], 2);
    const cplx t4 = c_times(u[1], 2);
    const cplx t5 = c_times(drift[2], 2);
    const cplx t6 = c_times(drift[3], 2);
    weights[0][0] = c_neg(b);
    weights[1][0] = u[0];
    weights[1][1] = u[1];
    weights[1][2] = u[2];
    weights[1][3] = u[3];
    weights[2][0] = c_madd(c_neg(t1), u[0], c_mul(spread[0], t0));
    weights[2][1] = c_madd(c_neg(t1), u[1], c_madd(c_neg(drift[1]), t2, c_times(c_mul(b, spread[1]), 2)));
    weights[2][2] = c_madd(c_neg(t1), u[2], c_madd(c_neg(drift[2]), t2, c_times(c_mul(b, spread[2]), 2)));
    weights[2][3] = c_madd(c_neg(t1), u[3], c_madd(c_neg(drift[3]), t2, c_times(c_mul(b, spread[3]), 2)));
    weights[2][4] = c_madd(c_neg(t3), u[1], c_mul(spread[4], t0));
    weights[2][5] = c_madd(c_neg(t3), u[2], c_madd(c_neg(drift[2]), t4, c_times(c_mul(b, spread[5]), 2)));
    weights[2][6] = c_madd(c_neg(t3), u[3], c_madd(c_neg(drift[3]), t4, c_times(c_mul(b, spread[6]), 2)));
    weights[2][7] = c_madd(c_neg(t5), u[2], c_mul(spread[7], t0));
    weights[2][8] = c_madd(c_neg(t6), u[2], c_madd(c_neg(t5), u[3], c_times(c_mul(b, spread[8]), 2)));
    weights[2][9] = c_madd(c_neg(t6), u[3], c_mul(spread[9], t0));
}

/* The determinant of a symmetric matrix of size 2, from its upper half. (3 operations) */
KERNEL void symmetric_determinant_2(cplx (*y)[4], cplx *determinant)
{
    *determinant = c_madd(c_neg(y[0][1]), y[0][1], c_mul(y[0][0], y[1][1]));
}

/* The determinant of a symmetric matrix of size 3, from its upper half. (13 operations) */
KERNEL void symmetric_determinant_3(cplx (*y)[4], cplx *determinant)
{
    *determinant = c_madd(y[0][2], c_madd(c_neg(y[0][2]), y[1][1], c_mul(y[0][1], y[1][2])), c_madd(c_neg(y[0][1]),
        c_madd(c_neg(y[0][2]), y[1][2], c_mul(y[0][1], y[2][2])), c_mul(y[0][0], c_madd(c_neg(y[1][2]), y[1][2],
        c_mul(y[1][1], y[2][2])))));
}

/* The determinant of a symmetric matrix of size 4, from its upper half. (40 operations) */
KERNEL void symmetric_determinant_4(cplx (*y)[4], cplx *determinant)
{
    const cplx t0 = c_madd(c_neg(y[1][3]), y[2][3], c_mul(y[1][2], y[3][3]));
    const cplx t1 = c_madd(c_neg(y[0][3]), y[1][2], c_mul(y[0][2], y[1][3]));
    const cplx t2 = c_madd(c_neg(y[0][3]), y[2][3], c_mul(y[0][2], y[3][3]));
    const cplx t3 = c_madd(c_neg(y[1][3]), y[2][2], c_mul(y[1][2], y[2][3]));
    const cplx t4 = c_madd(c_neg(y[2][3]), y[2][3], c_mul(y[2][2], y[3][3]));
    const cplx t5 = c_madd(c_neg(y[0][3]), y[2][2], c_mul(y[0][2], y[2][3]));
    *determinant = c_madd(c_neg(y[0][3]), c_madd(c_neg(t5), y[1][1], c_madd(t3, y[0][1], c_mul(t1, y[1][2]))),
        c_madd(y[0][2], c_madd(c_neg(t2), y[1][1], c_madd(t1, y[1][3], c_mul(t0, y[0][1]))), c_madd(c_neg(y[0][1]),
        c_madd(t5, y[1][3], c_madd(t4, y[0][1], c_neg(c_mul(t2, y[1][2])))), c_mul(y[0][0], c_madd(t4, y[1][1],
        c_madd(t3, y[1][3], c_neg(c_mul(t0, y[1][2]))))))));
}
