/* The divergent C0 and D0, case by case. See generator/divergent_cases.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* The terms from eps^-2 to eps^0, with one factor apart. */
typedef struct {
    cplx terms[3], factor;
    real log_mu2;
} divergent_scalar;

/* Massless vertices (0,), and the edges ((0, 1), (0, 2)) on shell. (75 operations) */
OUTLINE void sloped_soft_triangle_0_01_02(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real t0 = r_neg(in->invariant[1]);
    const real middle = r_sum3(c_real(in->mass[1]), c_real(in->mass[2]), t0);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[1]), in->invariant[1]), -4),
        r_mul(r_sum3(c_real(in->mass[2]), r_neg(c_real(in->mass[1])), t0), r_sum3(c_real(in->mass[2]),
        r_neg(c_real(in->mass[1])), t0)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx t4 = c_madd(q, q, c_from(r_neg(r_mul(c_real(in->mass[1]), c_real(in->mass[2])))));
    const cplx t6 = c_neg(q);
    const cplx t7 = c_add(c_from(c_real(in->mass[1])), t6);
    const cplx t8 = c_sub(c_from(r_neg(c_real(in->mass[2]))), t6);
    cplx for_logs_1[7];
    for_logs_1[0] = c_from(c_real(in->mass[1]));
    for_logs_1[1] = c_from(c_real(in->mass[2]));
    for_logs_1[2] = q;
    for_logs_1[3] = t4;
    for_logs_1[4] = t7;
    for_logs_1[5] = t8;
    for_logs_1[6] = c_from(mu2[0]);
    cplx logs_1[7];
    crowd_of_logs(shared, 7, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t1 = c_neg(log_3);
    const cplx fall = c_add(log, t1);
    const cplx log_2 = logs_1[1];
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t2 = c_neg(fall_2);
    const cplx t3 = c_add(fall, t2);
    const cplx term_2 = c_neg(t3);
    const mask t5 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t3, c_mtimes(log_3, -2, logs_1[3]), t5, c_is_zero(t4), t5};
    for_dilogs_1[1] = (debye_arguments){c_neg(fall), c_sub(logs_1[4], log), t5, c_is_zero(t7), t5};
    for_dilogs_1[2] = (debye_arguments){t2, c_sub(logs_1[5], log_3), t5, c_is_zero(t8), t5};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx term = c_mtimes(c_mul(t3, t3), -1.0 / 2, c_madd(log_2, t3, c_mtimes(dilog_3, -2, c_mtimes(dilog_2, 2,
        c_times(dilog, 2)))));
    const cplx divisor = c_times(root, -2);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[6]);
}

/* Massless vertices (0,), and the edges ((0, 1), (0, 2)) on shell. (33 operations) */
OUTLINE void nearly_flat_soft_triangle_0_01_02(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real mean = r_sub(r_add(r_times(c_real(in->mass[1]), 1.0 / 2), r_times(c_real(in->mass[2]), 1.0 / 2)),
        r_over(in->invariant[1], 6));
    cplx for_logs_1[2];
    for_logs_1[0] = c_from(mean);
    for_logs_1[1] = c_from(mu2[0]);
    cplx logs_1[2];
    crowd_of_logs(shared, 2, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx divisor = c_within(c_from(r_times(mean, 2)), c_from(r_mul(r_mul(r_inverse(mean), r_inverse(mean)),
        r_add(r_mul(in->invariant[1], in->invariant[1]), r_mul(r_sub(c_real(in->mass[2]), c_real(in->mass[1])),
        r_sub(c_real(in->mass[2]), c_real(in->mass[1])))))));
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = c_from(r_exact(like, -1));
    out->terms[2] = log;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[1]);
}

/* Massless vertices (0,), and the edges ((0, 1), (0, 2)) on shell. (16 operations) */
OUTLINE void threshold_soft_triangle_0_01_02(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    cplx for_logs_1[2];
    for_logs_1[0] = c_from(c_real(in->mass[1]));
    for_logs_1[1] = c_from(mu2[0]);
    cplx logs_1[2];
    crowd_of_logs(shared, 2, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const real divisor = r_times(c_real(in->mass[1]), -2);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = c_from(r_exact(like, -1));
    out->terms[2] = c_add(log, c_from(r_exact(like, 2)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[1]);
}

/* Massless vertices (0, 1), and the edges ((0, 1),) on shell. (40 operations) */
OUTLINE void sloped_collinear_triangle_01_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->mass[2].re;
    const real t0 = r_neg(in->invariant[2]);
    const cplx y = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(t0));
    const cplx y_2 = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[1])));
    const cplx t1 = c_sub(in->mass[2], y_2);
    const cplx t3 = c_sub(in->mass[2], y);
    cplx for_logs_1[6];
    for_logs_1[0] = in->mass[2];
    for_logs_1[1] = y;
    for_logs_1[2] = y_2;
    for_logs_1[3] = t1;
    for_logs_1[4] = t3;
    for_logs_1[5] = c_from(mu2[0]);
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx fall = c_sub(log_3, log);
    const cplx log_2 = logs_1[1];
    const cplx fall_2 = c_sub(log_2, log);
    const cplx term_2 = c_sub(fall_2, fall);
    const mask t2 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){fall, c_sub(logs_1[3], log), t2, c_is_zero(t1), t2};
    for_dilogs_1[1] = (debye_arguments){fall_2, c_sub(logs_1[4], log), t2, c_is_zero(t3), t2};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx term = c_madd(c_neg(fall_2), c_add(fall_2, log), c_madd(fall, c_add(fall, log), c_sub(dilog_2, dilog)));
    const real gap = r_sub(r_neg(in->invariant[1]), t0);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_from(r_inverse(gap));
    out->log_mu2 = c_real(logs_1[5]);
}

/* Massless vertices (0, 1), and the edges ((0, 1),) on shell. (31 operations) */
OUTLINE void nearly_flat_collinear_triangle_01_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->mass[2].re;
    const real middle = r_add(r_times(in->invariant[1], 1.0 / 2), r_times(in->invariant[2], 1.0 / 2));
    const cplx y = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(middle)));
    cplx for_logs_1[3];
    for_logs_1[0] = in->mass[2];
    for_logs_1[1] = y;
    for_logs_1[2] = c_from(mu2[0]);
    cplx logs_1[3];
    crowd_of_logs(shared, 3, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_2 = logs_1[1];
    const cplx derivative = c_sub(log_2, c_select(c_is_exact_zero(c_from(middle)), c_from(r_exact(like, 1)),
        c_scale(c_mul(in->mass[2], c_sub(log, log_2)), r_inverse(middle))));
    const cplx spread = c_scale(c_inverse(y), r_sub(in->invariant[1], in->invariant[2]));
    const cplx divisor = c_within(y, c_mul(spread, spread));
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = c_from(r_exact(like, -1));
    out->terms[2] = derivative;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[2]);
}

/* Massless vertices (0, 1), and the edges ((0, 1), (0, 2)) on shell. (47 operations) */
OUTLINE void sloped_collinear_triangle_01_01_02(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[2]).value;
    const real t0 = r_neg(in->invariant[1]);
    const real y = r_sum3(r_exact(like, 0), c_real(in->mass[2]), t0);
    const real t2 = r_sub(c_real(in->mass[2]), y);
    cplx for_logs_1[4];
    for_logs_1[0] = c_from(c_real(in->mass[2]));
    for_logs_1[1] = c_from(y);
    for_logs_1[2] = c_from(t2);
    for_logs_1[3] = c_from(mu2[0]);
    cplx logs_1[4];
    crowd_of_logs(shared, 4, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_2 = logs_1[1];
    const cplx fall = c_sub(log_2, log);
    const cplx t1 = c_times(log, 1.0 / 2);
    const cplx term_2 = c_sub(c_neg(fall), t1);
    const real t4 = r_constant(like, CONSTANT_ZETA2);
    const mask t3 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[1];
    for_dilogs_1[0] = (debye_arguments){fall, c_sub(logs_1[2], log), t3, c_is_zero(c_from(t2)), t3};
    cplx dilogs_1[1];
    crowd_of_dilogs(shared, 1, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const real dilog_2 = r_neg(t4);
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, t1);
    const cplx fall_2 = c_sub(log_q, log);
    const cplx term = c_madd(c_neg(fall_2), c_add(fall_2, log), c_madd(fall, c_add(fall, log), c_sub(c_from(dilog_2),
        dilog)));
    const real gap = r_add(c_real(in->mass[2]), t0);
    out->terms[0] = c_from(r_exact(like, 1.0 / 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t4, 1.0 / 2)));
    out->factor = c_from(r_inverse(gap));
    out->log_mu2 = c_real(logs_1[3]);
}

/* Massless vertices (0, 1), and the edges ((0, 1), (0, 2), (1, 2)) on shell. (16 operations) */
OUTLINE void flat_collinear_triangle_01_01_02_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[2]).value;
    cplx for_logs_1[2];
    for_logs_1[0] = c_from(c_real(in->mass[2]));
    for_logs_1[1] = c_from(mu2[0]);
    cplx logs_1[2];
    crowd_of_logs(shared, 2, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx t0 = c_times(log, 1.0 / 2);
    const cplx derivative = c_sub(c_from(r_exact(like, -1)), t0);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = c_from(r_exact(like, 1.0 / 2));
    out->terms[2] = derivative;
    out->factor = c_from(r_inverse(c_real(in->mass[2])));
    out->log_mu2 = c_real(logs_1[1]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1),) on shell. (24 operations) */
OUTLINE void sloped_collinear_triangle_012_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real t0 = r_neg(in->invariant[2]);
    const real y = t0;
    const real y_2 = r_neg(in->invariant[1]);
    cplx for_logs_1[3];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(mu2[0]);
    cplx logs_1[3];
    crowd_of_logs(shared, 3, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_2 = logs_1[1];
    const cplx term_2 = c_sub(log, log_2);
    const real t1 = r_constant(like, CONSTANT_ZETA2);
    const cplx t2 = c_mul(log_2, log_2);
    const cplx dilog = c_mtimes(t2, 1.0 / 2, c_from(t1));
    const cplx t3 = c_mul(log, log);
    const cplx dilog_2 = c_mtimes(t3, 1.0 / 2, c_from(t1));
    const cplx term = c_sub(c_sub(c_add(dilog_2, t2), dilog), t3);
    const real gap = r_sub(r_neg(in->invariant[1]), t0);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_from(r_inverse(gap));
    out->log_mu2 = c_real(logs_1[2]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1),) on shell. (20 operations) */
OUTLINE void nearly_flat_collinear_triangle_012_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[1].value;
    const real middle = r_add(r_times(in->invariant[1], 1.0 / 2), r_times(in->invariant[2], 1.0 / 2));
    const real y = r_neg(middle);
    cplx for_logs_1[2];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(mu2[0]);
    cplx logs_1[2];
    crowd_of_logs(shared, 2, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const real spread = r_mul(r_inverse(y), r_sub(in->invariant[1], in->invariant[2]));
    const cplx divisor = c_within(c_from(y), c_from(r_mul(spread, spread)));
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = c_from(r_exact(like, -1));
    out->terms[2] = log;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[1]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (0, 2)) on shell. (19 operations) */
OUTLINE void sloped_collinear_triangle_012_01_02(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[1].value;
    const real y = r_neg(in->invariant[1]);
    cplx for_logs_1[2];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(mu2[0]);
    cplx logs_1[2];
    crowd_of_logs(shared, 2, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx term_2 = c_neg(log);
    const real t0 = r_constant(like, CONSTANT_ZETA2);
    const cplx t1 = c_mul(log, log);
    const cplx dilog = c_mtimes(t1, 1.0 / 2, c_from(t0));
    const cplx term = c_sub(c_add(c_from(t0), t1), dilog);
    out->terms[0] = c_from(r_exact(like, 1));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(t0));
    out->factor = c_from(r_inverse(y));
    out->log_mu2 = c_real(logs_1[1]);
}

/* Massless vertices (0,), and the edges ((0, 1), (0, 3)) on shell. (186 operations) */
OUTLINE void soft_box_0_01_03(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real t2 = r_neg(in->invariant[4]);
    const real middle = r_sum3(c_real(in->mass[1]), c_real(in->mass[3]), t2);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[1]), in->invariant[4]), -4),
        r_mul(r_sum3(c_real(in->mass[3]), r_neg(c_real(in->mass[1])), t2), r_sum3(c_real(in->mass[3]),
        r_neg(c_real(in->mass[1])), t2)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx inverse = c_inverse(root);
    const real t0 = r_neg(in->invariant[1]);
    const cplx y_2 = c_sum3(c_from(c_real(in->mass[1])), in->mass[2], c_from(t0));
    const real t1 = r_neg(in->invariant[3]);
    const cplx y_3 = c_sum3(in->mass[2], c_from(c_real(in->mass[3])), c_from(t1));
    const cplx start = c_mul(inverse, c_madd(q, y_2, c_neg(c_scale(y_3, c_real(in->mass[1])))));
    const cplx middle_2 = c_sum3(in->mass[2], c_from(c_real(in->mass[1])), c_from(t0));
    const cplx t7 = c_times(in->mass[2], 4);
    const cplx t8 = c_neg(in->mass[2]);
    const cplx kallen_2 = c_madd(c_sum3(c_from(c_real(in->mass[1])), t8, c_from(t0)),
        c_sum3(c_from(c_real(in->mass[1])), t8, c_from(t0)), c_neg(c_scale(t7, in->invariant[1])));
    const cplx root_2 = c_root_below(kallen_2, middle_2);
    const cplx twice_q_2 = c_add(middle_2, root_2);
    const cplx q_2 = c_times(twice_q_2, 1.0 / 2);
    const cplx t10 = c_madd(q_2, start, c_neg(c_scale(in->mass[2], c_real(in->mass[1]))));
    const cplx t12 = c_mscale(start, c_real(in->mass[1]), c_neg(c_scale(q_2, c_real(in->mass[1]))));
    const cplx kallen_3 = c_madd(c_sum3(c_from(c_real(in->mass[3])), t8, c_from(t1)),
        c_sum3(c_from(c_real(in->mass[3])), t8, c_from(t1)), c_neg(c_scale(t7, in->invariant[3])));
    const cplx root_3 = c_root_below(kallen_3, y_3);
    const cplx twice_q_3 = c_add(root_3, y_3);
    const cplx q_3 = c_times(twice_q_3, 1.0 / 2);
    const cplx t14 = c_madd(q_3, start, c_neg(c_mul(in->mass[2], q)));
    const cplx t15 = c_madd(c_neg(q), q_3, c_scale(start, c_real(in->mass[3])));
    const cplx level = c_madd(c_neg(c_mul(c_mul(inverse, c_inverse(q)), start)), c_madd(q, y_3, c_neg(c_scale(y_2,
        c_real(in->mass[3])))), in->mass[2]);
    const cplx y = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[2])));
    cplx for_logs_1[14];
    for_logs_1[0] = q;
    for_logs_1[1] = start;
    for_logs_1[2] = in->mass[2];
    for_logs_1[3] = c_from(c_real(in->mass[1]));
    for_logs_1[4] = c_from(c_real(in->mass[3]));
    for_logs_1[5] = q_2;
    for_logs_1[6] = t10;
    for_logs_1[7] = t12;
    for_logs_1[8] = q_3;
    for_logs_1[9] = t14;
    for_logs_1[10] = t15;
    for_logs_1[11] = level;
    for_logs_1[12] = y;
    for_logs_1[13] = c_from(mu2[0]);
    cplx logs_1[14];
    crowd_of_logs(shared, 14, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx t16 = c_neg(log);
    const cplx log_5 = logs_1[4];
    const cplx t17 = c_times(log_5, 1.0 / 2);
    const cplx log_4 = logs_1[3];
    const cplx t18 = c_times(log_4, 1.0 / 2);
    const cplx t19 = c_add(c_add(t16, t17), t18);
    const cplx term_2 = t19;
    const cplx log_2 = logs_1[1];
    const cplx fall = c_sub(log_2, log_4);
    const mask t5 = c_is_real(start);
    const cplx fall_2 = c_select(t5, fall, c_principal(fall));
    const cplx log_3 = logs_1[2];
    const cplx log_6 = logs_1[5];
    const cplx t9 = c_neg(log_6);
    const cplx fall_3 = c_add(log_3, t9);
    const mask t11 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_4 = c_sub(c_neg(log_4), t9);
    const cplx fall_5 = c_sub(log_2, log);
    const cplx fall_6 = c_select(mask_and(t5, c_is_real(q)), fall_5, c_principal(fall_5));
    const cplx log_7 = logs_1[8];
    const cplx t13 = c_neg(log_7);
    const cplx fall_7 = c_add(log_3, t13);
    const cplx fall_8 = c_sub(c_neg(log_5), t13);
    debye_arguments for_dilogs_1[4];
    for_dilogs_1[0] = (debye_arguments){c_sub(fall_3, fall_2), c_sub(c_sub(logs_1[6], log_2), log_6), t11,
        c_is_zero(t10), t11};
    for_dilogs_1[1] = (debye_arguments){c_sub(fall_4, fall_2), c_sub(c_sub(logs_1[7], log_2), log_4), t11,
        c_is_zero(t12), t11};
    for_dilogs_1[2] = (debye_arguments){c_sub(fall_7, fall_6), c_sub(c_sub(logs_1[9], log_2), log_7), t11,
        c_is_zero(t14), t11};
    for_dilogs_1[3] = (debye_arguments){c_sub(fall_8, fall_6), c_sub(c_sub(logs_1[10], log_2), log_5), t11,
        c_is_zero(t15), t11};
    cplx dilogs_1[4];
    crowd_of_dilogs(shared, 4, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx turns = c_turns(c_sub(c_sub(c_sub(fall_6, fall_2), log_4), t16));
    const cplx winding = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level),
        c_mul(logs_1[11], turns)));
    const cplx term = c_madd(c_add(fall_6, t17), c_add(fall_6, t17), c_madd(c_neg(c_add(fall_2, t18)), c_add(fall_2,
        t18), c_sub(c_mtimes(c_mul(logs_1[12], t19), -2, c_sub(c_sub(c_add(dilog, dilog_2), dilog_3), dilog_4)),
        winding)));
    const cplx divisor = c_mul(root, y);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = c_spoiled(c_is_lost(start), term);
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[13]);
}

/* Massless vertices (0, 1), and the edges ((0, 1),) on shell. (128 operations) */
OUTLINE void collinear_box_01_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const cplx y = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[2])));
    const cplx y_4 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[4])));
    const cplx y_2 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[5])));
    const cplx y_3 = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[1])));
    const real t0 = r_neg(in->invariant[3]);
    const cplx middle = c_sum3(in->mass[2], in->mass[3], c_from(t0));
    const cplx kallen = c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t0)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t0)), c_times(c_scale(in->mass[2], in->invariant[3]), -4));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx t4 = c_madd(c_neg(y_2), y_3, c_mul(y, y_4));
    const cplx t5 = c_neg(t4);
    const cplx t9 = c_madd(q, y, c_neg(c_mul(in->mass[2], y_2)));
    const cplx t10 = c_madd(q, y_3, c_neg(c_mul(in->mass[2], y_4)));
    const cplx t12 = c_madd(c_neg(q), y_2, c_mul(in->mass[3], y));
    const cplx t13 = c_madd(c_neg(q), y_4, c_mul(in->mass[3], y_3));
    const cplx t14 = c_sub(y, y_3);
    const cplx t15 = c_sub(y_2, y_4);
    cplx for_logs_1[15];
    for_logs_1[0] = y;
    for_logs_1[1] = y_4;
    for_logs_1[2] = y_2;
    for_logs_1[3] = y_3;
    for_logs_1[4] = in->mass[2];
    for_logs_1[5] = in->mass[3];
    for_logs_1[6] = q;
    for_logs_1[7] = t5;
    for_logs_1[8] = t9;
    for_logs_1[9] = t10;
    for_logs_1[10] = t12;
    for_logs_1[11] = t13;
    for_logs_1[12] = t14;
    for_logs_1[13] = t15;
    for_logs_1[14] = c_from(mu2[0]);
    cplx logs_1[15];
    crowd_of_logs(shared, 15, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t1 = c_neg(log_3);
    const cplx fall = c_add(log, t1);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx t2 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t2);
    const cplx t3 = c_sub(fall, fall_2);
    const cplx term_2 = c_neg(t3);
    const mask t6 = c_never(c_from(r_exact(like, 1)));
    const cplx log_7 = logs_1[6];
    const cplx log_5 = logs_1[4];
    const cplx t7 = c_neg(log_7);
    const cplx fall_3 = c_add(log_5, t7);
    const cplx t8 = c_neg(fall_3);
    const cplx log_6 = logs_1[5];
    const cplx fall_4 = c_sub(c_neg(log_6), t7);
    const cplx t11 = c_neg(fall_4);
    const cplx fall_5 = c_sub(c_neg(log), t2);
    const cplx fall_6 = c_add(log_2, t1);
    debye_arguments for_dilogs_1[7];
    for_dilogs_1[0] = (debye_arguments){t3, c_sub(c_sub(logs_1[7], log_3), log_4), t6, c_is_zero(t5), t6};
    for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(fall), t8), c_sub(c_sub(logs_1[8], log), log_7), t6, c_is_zero(t9),
        t6};
    for_dilogs_1[2] = (debye_arguments){c_sub(c_neg(fall_2), t8), c_sub(c_sub(logs_1[9], log_4), log_7), t6,
        c_is_zero(t10), t6};
    for_dilogs_1[3] = (debye_arguments){c_sub(c_neg(fall), t11), c_sub(c_sub(logs_1[10], log), log_6), t6,
        c_is_zero(t12), t6};
    for_dilogs_1[4] = (debye_arguments){c_sub(c_neg(fall_2), t11), c_sub(c_sub(logs_1[11], log_4), log_6), t6,
        c_is_zero(t13), t6};
    for_dilogs_1[5] = (debye_arguments){fall_5, c_sub(logs_1[12], log), t6, c_is_zero(t14), t6};
    for_dilogs_1[6] = (debye_arguments){fall_6, c_sub(logs_1[13], log_3), t6, c_is_zero(t15), t6};
    cplx dilogs_1[7];
    crowd_of_dilogs(shared, 7, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx dilog_5 = dilogs_1[4];
    const cplx dilog_6 = dilogs_1[5];
    const cplx dilog_7 = dilogs_1[6];
    const cplx term = c_madd(t3, c_sub(c_add(log_2, log_3), log_6), c_mtimes(c_mul(t3, t3), -1.0 / 2,
        c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2, c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_7, -2,
        c_mtimes(dilog_6, 2, c_sub(c_sub(c_mtimes(dilog, 2, c_add(dilog_2, dilog_4)), dilog_3), dilog_5)))))));
    const cplx divisor = t4;
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[14]);
}

/* Massless vertices (0, 1), and the edges ((0, 1), (0, 3)) on shell. (119 operations) */
OUTLINE void collinear_box_01_01_03(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const cplx y = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[2])));
    const real y_3 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const cplx y_2 = c_sum3(c_from(r_exact(like, 0)), in->mass[2], c_from(r_neg(in->invariant[1])));
    const real t0 = r_neg(in->invariant[3]);
    const cplx middle = c_sum3(in->mass[2], c_from(c_real(in->mass[3])), c_from(t0));
    const cplx kallen = c_madd(c_sum3(c_from(c_real(in->mass[3])), c_neg(in->mass[2]), c_from(t0)),
        c_sum3(c_from(c_real(in->mass[3])), c_neg(in->mass[2]), c_from(t0)), c_times(c_scale(in->mass[2],
        in->invariant[3]), -4));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx t7 = c_madd(q, y_2, c_neg(c_scale(in->mass[2], y_3)));
    const cplx t9 = c_mscale(c_neg(q), y_3, c_scale(y_2, c_real(in->mass[3])));
    const cplx t10 = c_sub(y, y_2);
    cplx for_logs_1[10];
    for_logs_1[0] = y;
    for_logs_1[1] = c_from(y_3);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = y_2;
    for_logs_1[4] = in->mass[2];
    for_logs_1[5] = q;
    for_logs_1[6] = t7;
    for_logs_1[7] = t9;
    for_logs_1[8] = t10;
    for_logs_1[9] = c_from(mu2[0]);
    cplx logs_1[10];
    crowd_of_logs(shared, 10, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3, 1.0 / 2));
    const cplx t1 = c_neg(log_q);
    const cplx fall_6 = c_add(log_2, t1);
    const cplx log = logs_1[0];
    const cplx fall = c_add(log, t1);
    const cplx log_4 = logs_1[3];
    const cplx t2 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t2);
    const cplx t4 = c_sub(fall, fall_2);
    const cplx term_2 = c_sub(c_mtimes(log_q, -1.0 / 2, c_mtimes(log_3, 1.0 / 2, c_mtimes(log_2, -1.0 / 2,
        c_times(fall_6, 1.0 / 2)))), t4);
    const real t3 = r_constant(like, CONSTANT_ZETA2);
    const cplx t5 = c_times(c_mul(t4, t4), 1.0 / 2);
    const cplx dilog = c_add(c_from(t3), t5);
    const real dilog_2 = r_neg(t3);
    const cplx log_5 = logs_1[4];
    const cplx log_6 = logs_1[5];
    const cplx t6 = c_neg(log_6);
    const cplx fall_3 = c_add(log_5, t6);
    const mask t8 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_4 = c_sub(c_neg(log_3), t6);
    const cplx fall_5 = c_sub(c_neg(log), t2);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){c_sub(fall_3, fall_2), c_sub(c_sub(logs_1[6], log_4), log_6), t8, c_is_zero(t7),
        t8};
    for_dilogs_1[1] = (debye_arguments){c_sub(fall_4, fall_2), c_sub(c_sub(logs_1[7], log_3), log_4), t8, c_is_zero(t9),
        t8};
    for_dilogs_1[2] = (debye_arguments){fall_5, c_sub(logs_1[8], log), t8, c_is_zero(t10), t8};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = dilogs_1[1];
    const cplx dilog_5 = dilogs_1[2];
    const cplx t11 = c_times(c_mul(fall_6, fall_6), 1.0 / 2);
    const cplx dilog_6 = c_add(t11, c_from(t3));
    const cplx term = c_sub(c_madd(t4, c_sub(c_add(log_2, log_q), log_3), c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2,
        c_mtimes(dilog_6, -2, c_mtimes(dilog_5, 2, c_sub(c_sub(c_add(c_mtimes(dilog, 2, t11), c_from(r_times(dilog_2,
        2))), dilog_3), dilog_4))))), t5);
    const cplx divisor = c_scale(y, y_3);
    out->terms[0] = c_from(r_exact(like, 1.0 / 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t3, 1.0 / 2)));
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[9]);
}

/* Massless vertices (0, 2), and the edges ((0, 1), (0, 3)) on shell. (134 operations) */
OUTLINE void soft_box_02_01_03(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real t1 = r_neg(in->invariant[4]);
    const real middle = r_sum3(c_real(in->mass[1]), c_real(in->mass[3]), t1);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[1]), in->invariant[4]), -4),
        r_mul(r_sum3(c_real(in->mass[3]), r_neg(c_real(in->mass[1])), t1), r_sum3(c_real(in->mass[3]),
        r_neg(c_real(in->mass[1])), t1)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx inverse = c_inverse(root);
    const real t0 = r_neg(in->invariant[1]);
    const real y_2 = r_sum3(c_real(in->mass[1]), r_exact(like, 0), t0);
    const real y_3 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[3]));
    const cplx start = c_mul(inverse, c_mscale(q, y_2, c_from(r_neg(r_mul(c_real(in->mass[1]), y_3)))));
    const real middle_2 = r_sum3(r_exact(like, 0), c_real(in->mass[1]), t0);
    const cplx t5 = c_mscale(start, c_real(in->mass[1]), c_from(r_neg(r_mul(c_real(in->mass[1]), middle_2))));
    const cplx t2 = c_neg(c_scale(q, y_3));
    const cplx t8 = c_mscale(start, c_real(in->mass[3]), t2);
    const cplx level = c_neg(c_mul(c_mul(c_mul(inverse, c_inverse(q)), start),
        c_sub(c_from(r_neg(r_mul(c_real(in->mass[3]), y_2))), t2)));
    const real y = r_neg(in->invariant[2]);
    cplx for_logs_1[11];
    for_logs_1[0] = q;
    for_logs_1[1] = start;
    for_logs_1[2] = c_from(c_real(in->mass[1]));
    for_logs_1[3] = c_from(c_real(in->mass[3]));
    for_logs_1[4] = c_from(middle_2);
    for_logs_1[5] = t5;
    for_logs_1[6] = c_from(y_3);
    for_logs_1[7] = t8;
    for_logs_1[8] = level;
    for_logs_1[9] = c_from(y);
    for_logs_1[10] = c_from(mu2[0]);
    cplx logs_1[11];
    crowd_of_logs(shared, 11, for_logs_1, logs_1);
    const cplx log_4 = logs_1[3];
    const cplx t10 = c_times(log_4, 1.0 / 2);
    const cplx log_3 = logs_1[2];
    const cplx t11 = c_times(log_3, 1.0 / 2);
    const cplx log = logs_1[0];
    const cplx t9 = c_neg(log);
    const cplx t12 = c_add(c_add(t10, t11), t9);
    const cplx term_2 = t12;
    const cplx log_2 = logs_1[1];
    const cplx fall = c_sub(log_2, log_3);
    const mask t3 = c_is_real(start);
    const cplx fall_2 = c_select(t3, fall, c_principal(fall));
    const cplx log_5 = logs_1[4];
    const cplx t4 = c_neg(log_5);
    const cplx fall_4 = c_sub(c_neg(log_3), t4);
    const mask t6 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_5 = c_sub(log_2, log);
    const cplx fall_6 = c_select(mask_and(t3, c_is_real(q)), fall_5, c_principal(fall_5));
    const cplx log_6 = logs_1[6];
    const cplx t7 = c_neg(log_6);
    const cplx fall_8 = c_sub(c_neg(log_4), t7);
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){c_sub(fall_4, fall_2), c_sub(c_sub(logs_1[5], log_2), log_3), t6, c_is_zero(t5),
        t6};
    for_dilogs_1[1] = (debye_arguments){c_sub(fall_8, fall_6), c_sub(c_sub(logs_1[7], log_2), log_4), t6, c_is_zero(t8),
        t6};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    const cplx dilog_2 = dilogs_1[0];
    const cplx dilog_3 = dilogs_1[1];
    const cplx turns = c_turns(c_sub(c_sub(c_sub(fall_6, fall_2), log_3), t9));
    const cplx winding = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level),
        c_mul(logs_1[8], turns)));
    const cplx term = c_madd(c_add(fall_6, t10), c_add(fall_6, t10), c_madd(c_neg(c_add(fall_2, t11)), c_add(fall_2,
        t11), c_sub(c_mtimes(c_mul(logs_1[9], t12), -2, c_sub(dilog_2, dilog_3)), winding)));
    const cplx divisor = c_scale(root, y);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = c_spoiled(c_is_lost(start), term);
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[10]);
}

/* Massless vertices (0, 1), and the edges ((0, 1), (0, 3), (1, 2)) on shell. (106 operations) */
OUTLINE void collinear_box_01_01_03_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[2]).value;
    const real y = r_sum3(r_exact(like, 0), c_real(in->mass[2]), r_neg(in->invariant[2]));
    const real y_2 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const real t1 = r_neg(in->invariant[3]);
    const real middle = r_sum3(c_real(in->mass[2]), c_real(in->mass[3]), t1);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[2]), in->invariant[3]), -4),
        r_mul(r_sum3(c_real(in->mass[3]), r_neg(c_real(in->mass[2])), t1), r_sum3(c_real(in->mass[3]),
        r_neg(c_real(in->mass[2])), t1)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    cplx for_logs_1[6];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(c_real(in->mass[2]));
    for_logs_1[4] = q;
    for_logs_1[5] = c_from(mu2[0]);
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_times(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2);
    const cplx log_q = c_mtimes(log_3, 1.0 / 2, t0);
    const cplx t2 = c_neg(log_q);
    const cplx fall = c_add(log, t2);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx log_q_2 = c_mtimes(log_4, 1.0 / 2, t0);
    const cplx t3 = c_neg(log_q_2);
    const cplx fall_2 = c_sub(c_neg(log_2), t3);
    const cplx log_5 = logs_1[4];
    const cplx t7 = c_neg(log_5);
    const cplx fall_3 = c_add(log_4, t7);
    const cplx fall_4 = c_sub(c_neg(log_3), t7);
    const cplx fall_5 = c_sub(c_neg(log), t3);
    const cplx fall_6 = c_add(log_2, t2);
    const cplx term_2 = c_sub(c_mtimes(fall_6, 1.0 / 2, c_mtimes(fall_5, -1.0 / 2, c_mtimes(fall_4, 1.0 / 2,
        c_mtimes(fall_3, 1.0 / 2, c_mtimes(fall_2, 1.0 / 2, c_mtimes(fall, -3.0 / 2, c_add(log_3, t2))))))), log_2);
    const real t4 = r_constant(like, CONSTANT_ZETA2);
    const real t8 = r_neg(t4);
    const cplx t5 = c_sub(fall, fall_2);
    const cplx t6 = c_times(c_mul(t5, t5), 1.0 / 2);
    const cplx dilog = c_add(c_from(t4), t6);
    const real dilog_2 = t8;
    const cplx dilog_3 = c_mtimes(c_mul(c_sub(fall_3, fall_2), c_sub(fall_3, fall_2)), 1.0 / 2, c_from(t4));
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(fall_4, fall_2), c_sub(fall_4, fall_2)), 1.0 / 2, c_from(t4));
    const cplx t9 = c_mul(fall_6, fall_6);
    const cplx dilog_5 = c_mtimes(t9, 1.0 / 2, c_from(t4));
    const cplx term = c_mtimes(t9, 1.0 / 2, c_sub(c_madd(t5, c_sub(c_add(log_2, log_q), log_3), c_mtimes(c_mul(fall_5,
        fall_5), -1.0 / 2, c_mtimes(dilog_5, -2, c_sub(c_sub(c_add(c_times(dilog, 2), c_from(r_times(dilog_2, 4))),
        dilog_3), dilog_4)))), t6));
    const real divisor = r_mul(y, y_2);
    out->terms[0] = c_from(r_exact(like, 1));
    out->terms[1] = term_2;
    out->terms[2] = c_add(c_from(t8), term);
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[5]);
}

/* Massless vertices (0, 2), and the edges ((0, 1), (0, 3), (1, 2)) on shell. (105 operations) */
OUTLINE void soft_box_02_01_03_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real t0 = r_neg(in->invariant[4]);
    const real middle = r_sum3(c_real(in->mass[1]), c_real(in->mass[3]), t0);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[1]), in->invariant[4]), -4),
        r_mul(r_sum3(c_real(in->mass[3]), r_neg(c_real(in->mass[1])), t0), r_sum3(c_real(in->mass[3]),
        r_neg(c_real(in->mass[1])), t0)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const cplx inverse = c_inverse(root);
    const real y_2 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[3]));
    const cplx t1 = c_scale(inverse, y_2);
    const cplx start = c_neg(c_scale(t1, c_real(in->mass[1])));
    const cplx t6 = c_mscale(c_neg(q), y_2, c_scale(start, c_real(in->mass[3])));
    const cplx level = c_neg(c_mul(start, t1));
    const real y = r_neg(in->invariant[2]);
    cplx for_logs_1[9];
    for_logs_1[0] = q;
    for_logs_1[1] = start;
    for_logs_1[2] = c_from(c_real(in->mass[1]));
    for_logs_1[3] = c_from(c_real(in->mass[3]));
    for_logs_1[4] = c_from(y_2);
    for_logs_1[5] = t6;
    for_logs_1[6] = level;
    for_logs_1[7] = c_from(y);
    for_logs_1[8] = c_from(mu2[0]);
    cplx logs_1[9];
    crowd_of_logs(shared, 9, for_logs_1, logs_1);
    const cplx log_3 = logs_1[2];
    const cplx t3 = c_times(log_3, 1.0 / 2);
    const cplx log = logs_1[0];
    const cplx t8 = c_neg(log);
    const cplx log_4 = logs_1[3];
    const cplx t9 = c_times(log_4, 1.0 / 2);
    const cplx t10 = c_add(c_add(t3, t8), t9);
    const cplx term_2 = t10;
    const real dilog = r_neg(r_constant(like, CONSTANT_ZETA2));
    const cplx log_2 = logs_1[1];
    const cplx fall_5 = c_sub(log_2, log);
    const mask t2 = c_is_real(start);
    const cplx fall_6 = c_select(mask_and(t2, c_is_real(q)), fall_5, c_principal(fall_5));
    const cplx log_5 = logs_1[4];
    const cplx t5 = c_neg(log_5);
    const cplx fall_8 = c_sub(c_neg(log_4), t5);
    const mask t7 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[1];
    for_dilogs_1[0] = (debye_arguments){c_sub(fall_8, fall_6), c_sub(c_sub(logs_1[5], log_2), log_4), t7, c_is_zero(t6),
        t7};
    cplx dilogs_1[1];
    crowd_of_dilogs(shared, 1, for_dilogs_1, dilogs_1);
    const cplx dilog_2 = dilogs_1[0];
    const cplx fall = c_sub(log_2, log_3);
    const cplx fall_2 = c_select(t2, fall, c_principal(fall));
    const cplx turns = c_turns(c_sub(c_sub(c_sub(fall_6, fall_2), log_3), t8));
    const cplx winding = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level),
        c_mul(logs_1[6], turns)));
    const cplx term = c_madd(c_add(fall_6, t9), c_add(fall_6, t9), c_madd(c_neg(c_add(fall_2, t3)), c_add(fall_2, t3),
        c_sub(c_mtimes(c_mul(logs_1[7], t10), -2, c_sub(c_from(dilog), dilog_2)), winding)));
    const cplx divisor = c_scale(root, y);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = c_spoiled(c_is_lost(start), term);
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[8]);
}

/* Massless vertices (0, 2), and the edges ((0, 1), (0, 3), (1, 2), (2, 3)) on shell. (113 operations) */
OUTLINE void soft_box_02_01_03_12_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = c_real(in->mass[1]).value;
    const real t0 = r_neg(in->invariant[4]);
    const real middle = r_sum3(c_real(in->mass[1]), c_real(in->mass[3]), t0);
    const real kallen = r_add(r_times(r_mul(c_real(in->mass[1]), in->invariant[4]), -4),
        r_mul(r_sum3(c_real(in->mass[3]), r_neg(c_real(in->mass[1])), t0), r_sum3(c_real(in->mass[3]),
        r_neg(c_real(in->mass[1])), t0)));
    const cplx root = c_root_below(c_from(kallen), c_from(middle));
    const cplx twice_q = c_add(c_from(middle), root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const real y = r_neg(in->invariant[2]);
    cplx for_logs_1[5];
    for_logs_1[0] = q;
    for_logs_1[1] = c_from(c_real(in->mass[1]));
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(y);
    for_logs_1[4] = c_from(mu2[0]);
    cplx logs_1[5];
    crowd_of_logs(shared, 5, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx t1 = c_times(log_2, 1.0 / 2);
    const cplx t2 = c_times(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2);
    const cplx log_q = c_add(t1, t2);
    const cplx t3 = c_neg(log_q);
    const cplx fall_2 = t3;
    const cplx fall_3 = c_sub(c_neg(log_2), t3);
    const cplx log_3 = logs_1[2];
    const cplx t6 = c_times(log_3, 1.0 / 2);
    const cplx log_q_2 = c_add(t2, t6);
    const cplx t7 = c_neg(log_q_2);
    const cplx fall_6 = t7;
    const cplx fall_7 = c_sub(c_neg(log_3), t7);
    const cplx log = logs_1[0];
    const cplx t5 = c_neg(log);
    const cplx fall_4 = t5;
    const cplx fall_5 = c_select(c_is_real(q), fall_4, c_principal(fall_4));
    const cplx t8 = c_neg(fall_5);
    const cplx fall = c_neg(log_2);
    const cplx t9 = c_add(fall, t1);
    const cplx term_2 = c_sub(c_sub(c_mtimes(log_3, 3.0 / 2, c_sub(c_mtimes(fall_7, 1.0 / 2, c_mtimes(fall_6, 1.0 / 2,
        c_mtimes(fall_3, -1.0 / 2, c_times(fall_2, -1.0 / 2)))), log)), t8), t9);
    const real t4 = r_constant(like, CONSTANT_ZETA2);
    const cplx dilog = c_mtimes(c_mul(c_sub(fall_2, fall), c_sub(fall_2, fall)), 1.0 / 2, c_from(t4));
    const cplx dilog_2 = c_mtimes(c_mul(c_sub(fall_3, fall), c_sub(fall_3, fall)), 1.0 / 2, c_from(t4));
    const cplx dilog_3 = c_mtimes(c_mul(c_sub(fall_6, fall_5), c_sub(fall_6, fall_5)), 1.0 / 2, c_from(t4));
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(fall_7, fall_5), c_sub(fall_7, fall_5)), 1.0 / 2, c_from(t4));
    const cplx turns = c_turns(c_sub(c_sub(c_sub(c_neg(fall), log_2), t5), t8));
    const real winding = r_select(c_is_exact_zero(turns), r_exact(like, 0), r_spoiled(c_is_lost(c_from(r_exact(like,
        0))), r_exact(like, 0)));
    const cplx term = c_madd(c_add(fall_5, t6), c_add(fall_5, t6), c_sub(c_madd(c_neg(t9), t9, c_mtimes(c_mul(logs_1[3],
        c_sub(c_sub(c_neg(t1), t5), t6)), 2, c_sub(c_sub(c_add(dilog, dilog_2), dilog_3), dilog_4))), c_from(winding)));
    const cplx divisor = c_scale(root, y);
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[4]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1),) on shell. (92 operations) */
OUTLINE void collinear_box_012_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const cplx y_4 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[4])));
    const cplx y_2 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[5])));
    const real y_3 = r_neg(in->invariant[1]);
    const cplx middle = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[3])));
    const cplx t3 = c_mscale(c_neg(y_2), y_3, c_scale(y_4, y));
    const cplx t4 = c_neg(t3);
    const cplx t8 = c_madd(c_neg(middle), y_2, c_scale(in->mass[3], y));
    const cplx t9 = c_madd(c_neg(middle), y_4, c_scale(in->mass[3], y_3));
    const real t10 = r_sub(y, y_3);
    const cplx t11 = c_sub(y_2, y_4);
    cplx for_logs_1[12];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = y_4;
    for_logs_1[2] = y_2;
    for_logs_1[3] = c_from(y_3);
    for_logs_1[4] = in->mass[3];
    for_logs_1[5] = middle;
    for_logs_1[6] = t4;
    for_logs_1[7] = t8;
    for_logs_1[8] = t9;
    for_logs_1[9] = c_from(t10);
    for_logs_1[10] = t11;
    for_logs_1[11] = c_from(mu2[0]);
    cplx logs_1[12];
    crowd_of_logs(shared, 12, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_add(log, t0);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t2 = c_sub(fall, fall_2);
    const cplx term_2 = c_neg(t2);
    const mask t5 = c_never(c_from(r_exact(like, 1)));
    const cplx log_5 = logs_1[4];
    const cplx log_6 = logs_1[5];
    const cplx t6 = c_neg(log_6);
    const cplx fall_4 = c_sub(c_neg(log_5), t6);
    const cplx t7 = c_neg(fall_4);
    const cplx fall_5 = c_sub(c_neg(log), t1);
    const cplx fall_6 = c_add(log_2, t0);
    debye_arguments for_dilogs_1[5];
    for_dilogs_1[0] = (debye_arguments){t2, c_sub(c_sub(logs_1[6], log_3), log_4), t5, c_is_zero(t4), t5};
    for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(fall), t7), c_sub(c_sub(logs_1[7], log), log_5), t5, c_is_zero(t8),
        t5};
    for_dilogs_1[2] = (debye_arguments){c_sub(c_neg(fall_2), t7), c_sub(c_sub(logs_1[8], log_4), log_5), t5,
        c_is_zero(t9), t5};
    for_dilogs_1[3] = (debye_arguments){fall_5, c_sub(logs_1[9], log), t5, c_is_zero(c_from(t10)), t5};
    for_dilogs_1[4] = (debye_arguments){fall_6, c_sub(logs_1[10], log_3), t5, c_is_zero(t11), t5};
    cplx dilogs_1[5];
    crowd_of_dilogs(shared, 5, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_3 = dilogs_1[1];
    const cplx dilog_4 = dilogs_1[2];
    const cplx dilog_5 = dilogs_1[3];
    const cplx dilog_6 = dilogs_1[4];
    const cplx term = c_madd(t2, c_sub(c_add(log_2, log_3), log_5), c_mtimes(c_mul(t2, t2), -1.0 / 2,
        c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2, c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_6, -2,
        c_mtimes(dilog_5, 2, c_sub(c_mtimes(dilog, 2, dilog_3), dilog_4)))))));
    const cplx divisor = t3;
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[11]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (1, 2)) on shell. (97 operations) */
OUTLINE void collinear_box_012_01_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const cplx y_3 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[4])));
    const cplx y_2 = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[5])));
    const cplx middle = c_sum3(c_from(r_exact(like, 0)), in->mass[3], c_from(r_neg(in->invariant[3])));
    const cplx t8 = c_neg(y_3);
    const cplx t9 = c_add(middle, t8);
    const cplx t12 = c_madd(c_neg(middle), y_2, c_scale(in->mass[3], y));
    const cplx t13 = c_add(t8, y_2);
    cplx for_logs_1[9];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = y_3;
    for_logs_1[2] = y_2;
    for_logs_1[3] = in->mass[3];
    for_logs_1[4] = middle;
    for_logs_1[5] = t9;
    for_logs_1[6] = t12;
    for_logs_1[7] = t13;
    for_logs_1[8] = c_from(mu2[0]);
    cplx logs_1[9];
    crowd_of_logs(shared, 9, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_add(log, t0);
    const cplx fall_5 = c_neg(log);
    const cplx log_4 = logs_1[3];
    const cplx log_5 = logs_1[4];
    const cplx t5 = c_neg(log_5);
    const cplx fall_4 = c_sub(c_neg(log_4), t5);
    const cplx t11 = c_neg(fall_4);
    const cplx log_2 = logs_1[1];
    const cplx t14 = c_sub(c_add(log_2, log_3), log_4);
    const cplx fall_2 = c_neg(log_2);
    const cplx t2 = c_neg(fall_2);
    const cplx term_2 = c_sub(c_sub(c_sub(c_sub(c_times(fall, -2), fall_5), t11), t14), t2);
    const real t1 = r_constant(like, CONSTANT_ZETA2);
    const real t6 = r_neg(t1);
    const cplx t3 = c_add(fall, t2);
    const cplx t4 = c_times(c_mul(t3, t3), 1.0 / 2);
    const cplx dilog = c_add(c_from(t1), t4);
    const real dilog_2 = t6;
    const mask t10 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_3 = t5;
    const cplx t7 = c_sub(fall_3, fall_2);
    const cplx fall_6 = c_add(log_2, t0);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t7, c_sub(logs_1[5], log_5), t10, c_is_zero(t9), t10};
    for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(fall), t11), c_sub(c_sub(logs_1[6], log), log_4), t10,
        c_is_zero(t12), t10};
    for_dilogs_1[2] = (debye_arguments){fall_6, c_sub(logs_1[7], log_3), t10, c_is_zero(t13), t10};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = dilogs_1[1];
    const cplx dilog_5 = c_mtimes(c_mul(c_sub(c_neg(fall_2), t11), c_sub(c_neg(fall_2), t11)), 1.0 / 2, c_from(t1));
    const cplx dilog_6 = dilogs_1[2];
    const cplx term = c_mtimes(c_mul(t7, t7), 1.0 / 2, c_sub(c_madd(t14, t3, c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2,
        c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_6, -2, c_sub(c_mtimes(dilog_3, -2,
        c_add(c_mtimes(dilog, 2, c_add(dilog_4, c_from(t1))), c_from(r_times(dilog_2, 3)))), dilog_5))))), t4));
    const cplx divisor = c_scale(y_3, y);
    out->terms[0] = c_from(r_exact(like, 1));
    out->terms[1] = term_2;
    out->terms[2] = c_add(c_from(t6), term);
    out->factor = c_inverse(divisor);
    out->log_mu2 = c_real(logs_1[8]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (0, 3)) on shell. (91 operations) */
OUTLINE void collinear_box_012_01_03(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_3 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const real y_2 = r_neg(in->invariant[1]);
    const real middle = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[3]));
    const real t6 = r_sub(r_mul(c_real(in->mass[3]), y_2), r_mul(middle, y_3));
    const real t8 = r_sub(y, y_2);
    cplx for_logs_1[8];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_3);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(y_2);
    for_logs_1[4] = c_from(middle);
    for_logs_1[5] = c_from(t6);
    for_logs_1[6] = c_from(t8);
    for_logs_1[7] = c_from(mu2[0]);
    cplx logs_1[8];
    crowd_of_logs(shared, 8, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3, 1.0 / 2));
    const cplx t0 = c_neg(log_q);
    const cplx fall_6 = c_add(log_2, t0);
    const cplx log = logs_1[0];
    const cplx fall = c_add(log, t0);
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t3 = c_sub(fall, fall_2);
    const cplx term_2 = c_sub(c_mtimes(log_q, -1.0 / 2, c_mtimes(log_3, 1.0 / 2, c_mtimes(log_2, -1.0 / 2,
        c_times(fall_6, 1.0 / 2)))), t3);
    const real t2 = r_constant(like, CONSTANT_ZETA2);
    const cplx t4 = c_times(c_mul(t3, t3), 1.0 / 2);
    const cplx dilog = c_add(c_from(t2), t4);
    const real dilog_2 = r_neg(t2);
    const cplx log_5 = logs_1[4];
    const cplx t5 = c_neg(log_5);
    const cplx fall_4 = c_sub(c_neg(log_3), t5);
    const mask t7 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_5 = c_sub(c_neg(log), t1);
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){c_sub(fall_4, fall_2), c_sub(c_sub(logs_1[5], log_3), log_4), t7,
        c_is_zero(c_from(t6)), t7};
    for_dilogs_1[1] = (debye_arguments){fall_5, c_sub(logs_1[6], log), t7, c_is_zero(c_from(t8)), t7};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = dilogs_1[1];
    const cplx t9 = c_times(c_mul(fall_6, fall_6), 1.0 / 2);
    const cplx dilog_5 = c_add(c_from(t2), t9);
    const cplx term = c_sub(c_madd(t3, c_sub(c_add(log_2, log_q), log_3), c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2,
        c_mtimes(dilog_5, -2, c_mtimes(dilog_4, 2, c_sub(c_mtimes(dilog, 2, c_add(c_from(dilog_2), t9)), dilog_3))))),
        t4);
    const real divisor = r_mul(y, y_3);
    out->terms[0] = c_from(r_exact(like, 1.0 / 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t2, 1.0 / 2)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[7]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (2, 3)) on shell. (71 operations) */
OUTLINE void collinear_box_012_01_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_4 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const real y_2 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[5]));
    const real y_3 = r_neg(in->invariant[1]);
    const real t3 = r_sub(r_mul(y, y_4), r_mul(y_2, y_3));
    const real t4 = r_neg(t3);
    const real t7 = r_sub(y, y_3);
    const real t8 = r_sub(y_2, y_4);
    cplx for_logs_1[9];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_4);
    for_logs_1[2] = c_from(y_2);
    for_logs_1[3] = c_from(y_3);
    for_logs_1[4] = c_from(c_real(in->mass[3]));
    for_logs_1[5] = c_from(t4);
    for_logs_1[6] = c_from(t7);
    for_logs_1[7] = c_from(t8);
    for_logs_1[8] = c_from(mu2[0]);
    cplx logs_1[9];
    crowd_of_logs(shared, 9, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_add(log, t0);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t2 = c_sub(fall, fall_2);
    const cplx term_2 = c_neg(t2);
    const mask t5 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_5 = c_sub(c_neg(log), t1);
    const cplx fall_6 = c_add(log_2, t0);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t2, c_sub(c_sub(logs_1[5], log_3), log_4), t5, c_is_zero(c_from(t4)), t5};
    for_dilogs_1[1] = (debye_arguments){fall_5, c_sub(logs_1[6], log), t5, c_is_zero(c_from(t7)), t5};
    for_dilogs_1[2] = (debye_arguments){fall_6, c_sub(logs_1[7], log_3), t5, c_is_zero(c_from(t8)), t5};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_3 = dilogs_1[1];
    const cplx dilog_4 = dilogs_1[2];
    const cplx log_5 = logs_1[4];
    const cplx term = c_madd(t2, c_sub(c_add(log_2, log_3), log_5), c_mtimes(c_mul(t2, t2), -1.0 / 2,
        c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2, c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_4, -2,
        c_mtimes(dilog_3, 2, c_times(dilog, 2)))))));
    const real divisor = t3;
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[8]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (0, 3), (1, 2)) on shell. (90 operations) */
OUTLINE void collinear_box_012_01_03_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_2 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const real middle = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[3]));
    const real t7 = r_sub(middle, y_2);
    cplx for_logs_1[6];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(middle);
    for_logs_1[4] = c_from(t7);
    for_logs_1[5] = c_from(mu2[0]);
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3, 1.0 / 2));
    const cplx t0 = c_neg(log_q);
    const cplx fall = c_add(log, t0);
    const cplx fall_5 = c_neg(log);
    const cplx log_2 = logs_1[1];
    const cplx fall_6 = c_add(log_2, t0);
    const cplx fall_2 = c_neg(log_2);
    const cplx t2 = c_neg(fall_2);
    const cplx log_4 = logs_1[3];
    const cplx t5 = c_neg(log_4);
    const cplx fall_4 = c_sub(c_neg(log_3), t5);
    const cplx t9 = c_neg(fall_4);
    const cplx term_2 = c_sub(c_sub(c_mtimes(log_q, -3.0 / 2, c_mtimes(log_3, 3.0 / 2, c_mtimes(log_2, -3.0 / 2,
        c_mtimes(fall_6, 1.0 / 2, c_sub(c_times(fall, -2), fall_5))))), t2), t9);
    const real t1 = r_constant(like, CONSTANT_ZETA2);
    const cplx t3 = c_add(fall, t2);
    const cplx t4 = c_times(c_mul(t3, t3), 1.0 / 2);
    const cplx dilog = c_add(c_from(t1), t4);
    const real dilog_2 = r_neg(t1);
    const cplx fall_3 = t5;
    const cplx t6 = c_sub(fall_3, fall_2);
    const mask t8 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[1];
    for_dilogs_1[0] = (debye_arguments){t6, c_sub(logs_1[4], log_4), t8, c_is_zero(c_from(t7)), t8};
    cplx dilogs_1[1];
    crowd_of_dilogs(shared, 1, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(c_neg(fall_2), t9), c_sub(c_neg(fall_2), t9)), 1.0 / 2, c_from(t1));
    const cplx t10 = c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2, c_from(t1));
    const cplx dilog_5 = t10;
    const cplx term = c_mtimes(c_mul(t6, t6), 1.0 / 2, c_sub(c_madd(t3, c_sub(c_add(log_2, log_q), log_3),
        c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_5, -2, c_sub(c_mtimes(dilog_3, -2,
        c_add(c_mtimes(dilog, 2, t10), c_from(r_times(dilog_2, 4)))), dilog_4)))), t4));
    const real divisor = r_mul(y, y_2);
    out->terms[0] = c_from(r_exact(like, 3.0 / 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t1, 3.0 / 2)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[5]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (0, 3), (2, 3)) on shell. (68 operations) */
OUTLINE void collinear_box_012_01_03_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_3 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    const real y_2 = r_neg(in->invariant[1]);
    const real t5 = r_sub(y, y_2);
    cplx for_logs_1[6];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_3);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(y_2);
    for_logs_1[4] = c_from(t5);
    for_logs_1[5] = c_from(mu2[0]);
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3, 1.0 / 2));
    const cplx t0 = c_neg(log_q);
    const cplx fall_6 = c_add(log_2, t0);
    const cplx log = logs_1[0];
    const cplx fall = c_add(log, t0);
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t3 = c_sub(fall, fall_2);
    const cplx term_2 = c_sub(c_mtimes(log_q, -1.0 / 2, c_mtimes(log_3, 1.0 / 2, c_mtimes(log_2, -1.0 / 2,
        c_times(fall_6, 1.0 / 2)))), t3);
    const real t2 = r_constant(like, CONSTANT_ZETA2);
    const cplx t4 = c_times(c_mul(t3, t3), 1.0 / 2);
    const cplx dilog = c_add(c_from(t2), t4);
    const cplx fall_5 = c_sub(c_neg(log), t1);
    const mask t6 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[1];
    for_dilogs_1[0] = (debye_arguments){fall_5, c_sub(logs_1[4], log), t6, c_is_zero(c_from(t5)), t6};
    cplx dilogs_1[1];
    crowd_of_dilogs(shared, 1, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx t7 = c_times(c_mul(fall_6, fall_6), 1.0 / 2);
    const cplx dilog_4 = c_add(c_from(t2), t7);
    const cplx term = c_sub(c_madd(t3, c_sub(c_add(log_2, log_q), log_3), c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2,
        c_mtimes(dilog_4, -2, c_mtimes(dilog_3, 2, c_mtimes(dilog, 2, t7))))), t4);
    const real divisor = r_mul(y, y_3);
    out->terms[0] = c_from(r_exact(like, 1.0 / 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t2, 1.0 / 2)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[5]);
}

/* Massless vertices (0, 1, 2), and the edges ((0, 1), (0, 3), (1, 2), (2, 3)) on shell. (74 operations) */
OUTLINE void collinear_box_012_01_03_12_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_2 = r_sum3(r_exact(like, 0), c_real(in->mass[3]), r_neg(in->invariant[4]));
    cplx for_logs_1[4];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(c_real(in->mass[3]));
    for_logs_1[3] = c_from(mu2[0]);
    cplx logs_1[4];
    crowd_of_logs(shared, 4, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3, 1.0 / 2));
    const cplx t0 = c_neg(log_q);
    const cplx fall = c_add(log, t0);
    const cplx log_2 = logs_1[1];
    const cplx fall_2 = c_neg(log_2);
    const cplx fall_3 = t0;
    const cplx fall_4 = c_sub(c_neg(log_3), t0);
    const cplx fall_5 = c_neg(log);
    const cplx fall_6 = c_add(log_2, t0);
    const cplx term_2 = c_mtimes(log_q, -3.0 / 2, c_mtimes(log_3, 3.0 / 2, c_mtimes(log_2, -3.0 / 2, c_mtimes(fall_6,
        1.0 / 2, c_sub(c_mtimes(fall_4, 1.0 / 2, c_mtimes(fall_3, 1.0 / 2, c_mtimes(fall, -2, fall_2))), fall_5)))));
    const real t1 = r_constant(like, CONSTANT_ZETA2);
    const cplx t2 = c_sub(fall, fall_2);
    const cplx t3 = c_times(c_mul(t2, t2), 1.0 / 2);
    const cplx dilog = c_add(c_from(t1), t3);
    const real dilog_2 = r_neg(t1);
    const cplx t4 = c_mtimes(c_mul(c_sub(fall_3, fall_2), c_sub(fall_3, fall_2)), 1.0 / 2, c_from(t1));
    const cplx dilog_3 = t4;
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(fall_4, fall_2), c_sub(fall_4, fall_2)), 1.0 / 2, c_from(t1));
    const cplx t5 = c_times(c_mul(fall_6, fall_6), 1.0 / 2);
    const cplx dilog_5 = c_add(c_from(t1), t5);
    const cplx term = c_sub(c_madd(t2, c_sub(c_add(log_2, log_q), log_3), c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2,
        c_mtimes(dilog_5, -2, c_sub(c_mtimes(dilog_3, -2, c_add(c_mtimes(dilog, 2, c_add(t4, t5)),
        c_from(r_times(dilog_2, 4)))), dilog_4)))), t3);
    const real divisor = r_mul(y, y_2);
    out->terms[0] = c_from(r_exact(like, 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t1, 2)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[3]);
}

/* Massless vertices (0, 1, 2, 3), and the edges ((0, 1),) on shell. (81 operations) */
OUTLINE void collinear_box_0123_01(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_4 = r_neg(in->invariant[4]);
    const real y_2 = r_neg(in->invariant[5]);
    const real y_3 = r_neg(in->invariant[1]);
    const real middle = r_neg(in->invariant[3]);
    const real t3 = r_sub(r_mul(y, y_4), r_mul(y_2, y_3));
    const real t4 = r_neg(t3);
    const real t8 = r_sub(y, y_3);
    const real t9 = r_sub(y_2, y_4);
    cplx for_logs_1[9];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_4);
    for_logs_1[2] = c_from(y_2);
    for_logs_1[3] = c_from(y_3);
    for_logs_1[4] = c_from(middle);
    for_logs_1[5] = c_from(t4);
    for_logs_1[6] = c_from(t8);
    for_logs_1[7] = c_from(t9);
    for_logs_1[8] = c_from(mu2[0]);
    cplx logs_1[9];
    crowd_of_logs(shared, 9, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_add(log, t0);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx t2 = c_sub(fall, fall_2);
    const cplx term_2 = c_neg(t2);
    const mask t5 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_4 = c_sub(c_neg(log), t1);
    const cplx fall_5 = c_add(log_2, t0);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t2, c_sub(c_sub(logs_1[5], log_3), log_4), t5, c_is_zero(c_from(t4)), t5};
    for_dilogs_1[1] = (debye_arguments){fall_4, c_sub(logs_1[6], log), t5, c_is_zero(c_from(t8)), t5};
    for_dilogs_1[2] = (debye_arguments){fall_5, c_sub(logs_1[7], log_3), t5, c_is_zero(c_from(t9)), t5};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx log_5 = logs_1[4];
    const cplx t6 = c_neg(log_5);
    const real t7 = r_constant(like, CONSTANT_ZETA2);
    const cplx dilog_3 = c_mtimes(c_mul(c_sub(c_neg(fall), t6), c_sub(c_neg(fall), t6)), 1.0 / 2, c_from(t7));
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(c_neg(fall_2), t6), c_sub(c_neg(fall_2), t6)), 1.0 / 2, c_from(t7));
    const cplx dilog_5 = dilogs_1[1];
    const cplx dilog_6 = dilogs_1[2];
    const cplx term = c_madd(t2, c_add(log_2, log_3), c_mtimes(c_mul(t2, t2), -1.0 / 2, c_mtimes(c_mul(fall_5, fall_5),
        1.0 / 2, c_mtimes(c_mul(fall_4, fall_4), -1.0 / 2, c_mtimes(dilog_6, -2, c_mtimes(dilog_5, 2,
        c_sub(c_mtimes(dilog, 2, dilog_3), dilog_4)))))));
    const real divisor = t3;
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[8]);
}

/* Massless vertices (0, 1, 2, 3), and the edges ((0, 1), (0, 3)) on shell. (70 operations) */
OUTLINE void collinear_box_0123_01_03(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_3 = r_neg(in->invariant[4]);
    const real y_2 = r_neg(in->invariant[1]);
    const real middle = r_neg(in->invariant[3]);
    const real t6 = r_sub(y, middle);
    const real t8 = r_sub(y, y_2);
    cplx for_logs_1[7];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_3);
    for_logs_1[2] = c_from(y_2);
    for_logs_1[3] = c_from(middle);
    for_logs_1[4] = c_from(t6);
    for_logs_1[5] = c_from(t8);
    for_logs_1[6] = c_from(mu2[0]);
    cplx logs_1[7];
    crowd_of_logs(shared, 7, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_sub(c_neg(log_2), t0);
    const cplx log = logs_1[0];
    const cplx log_4 = logs_1[3];
    const cplx term_2 = c_mtimes(log, -2, c_add(fall, log_4));
    const real t1 = r_constant(like, CONSTANT_ZETA2);
    const real t5 = r_neg(t1);
    const cplx t2 = c_sub(log, fall);
    const cplx t3 = c_times(c_mul(t2, t2), 1.0 / 2);
    const cplx dilog = c_add(c_from(t1), t3);
    const cplx t4 = c_neg(log_4);
    const mask t7 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_3 = c_sub(c_neg(log), t0);
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){c_sub(c_neg(log), t4), c_sub(logs_1[4], log), t7, c_is_zero(c_from(t6)), t7};
    for_dilogs_1[1] = (debye_arguments){fall_3, c_sub(logs_1[5], log), t7, c_is_zero(c_from(t8)), t7};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = c_mtimes(c_mul(c_sub(c_neg(fall), t4), c_sub(c_neg(fall), t4)), 1.0 / 2, c_from(t1));
    const cplx dilog_5 = dilogs_1[1];
    const cplx t9 = c_mtimes(c_mul(log_2, log_2), 1.0 / 2, c_from(t1));
    const cplx dilog_6 = t9;
    const cplx term = c_sub(c_madd(log_2, t2, c_mtimes(c_mul(fall_3, fall_3), -1.0 / 2, c_mtimes(dilog_6, -2,
        c_mtimes(dilog_5, 2, c_sub(c_mtimes(dilog_3, 2, c_mtimes(dilog, 2, t9)), dilog_4))))), t3);
    const real divisor = r_mul(y, y_3);
    out->terms[0] = c_from(r_exact(like, 1));
    out->terms[1] = term_2;
    out->terms[2] = c_add(c_from(t5), term);
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[6]);
}

/* Massless vertices (0, 1, 2, 3), and the edges ((0, 1), (2, 3)) on shell. (80 operations) */
OUTLINE void collinear_box_0123_01_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_4 = r_neg(in->invariant[4]);
    const real y_2 = r_neg(in->invariant[5]);
    const real y_3 = r_neg(in->invariant[1]);
    const real t4 = r_sub(r_mul(y, y_4), r_mul(y_2, y_3));
    const real t5 = r_neg(t4);
    const real t7 = r_sub(y, y_2);
    const real t8 = r_neg(y_4);
    const real t9 = r_add(t8, y_3);
    const real t10 = r_sub(y, y_3);
    const real t11 = r_add(t8, y_2);
    cplx for_logs_1[10];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_4);
    for_logs_1[2] = c_from(y_2);
    for_logs_1[3] = c_from(y_3);
    for_logs_1[4] = c_from(t5);
    for_logs_1[5] = c_from(t7);
    for_logs_1[6] = c_from(t9);
    for_logs_1[7] = c_from(t10);
    for_logs_1[8] = c_from(t11);
    for_logs_1[9] = c_from(mu2[0]);
    cplx logs_1[10];
    crowd_of_logs(shared, 10, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t0 = c_neg(log_3);
    const cplx fall = c_add(log, t0);
    const cplx log_2 = logs_1[1];
    const cplx log_4 = logs_1[3];
    const cplx t1 = c_neg(log_4);
    const cplx fall_2 = c_sub(c_neg(log_2), t1);
    const cplx term_2 = c_mtimes(fall_2, 2, c_times(fall, -2));
    const cplx t2 = c_neg(fall_2);
    const cplx t3 = c_add(fall, t2);
    const mask t6 = c_never(c_from(r_exact(like, 1)));
    const cplx fall_3 = c_sub(c_neg(log), t1);
    const cplx fall_4 = c_add(log_2, t0);
    debye_arguments for_dilogs_1[5];
    for_dilogs_1[0] = (debye_arguments){t3, c_sub(c_sub(logs_1[4], log_3), log_4), t6, c_is_zero(c_from(t5)), t6};
    for_dilogs_1[1] = (debye_arguments){c_neg(fall), c_sub(logs_1[5], log), t6, c_is_zero(c_from(t7)), t6};
    for_dilogs_1[2] = (debye_arguments){t2, c_sub(logs_1[6], log_4), t6, c_is_zero(c_from(t9)), t6};
    for_dilogs_1[3] = (debye_arguments){fall_3, c_sub(logs_1[7], log), t6, c_is_zero(c_from(t10)), t6};
    for_dilogs_1[4] = (debye_arguments){fall_4, c_sub(logs_1[8], log_3), t6, c_is_zero(c_from(t11)), t6};
    cplx dilogs_1[5];
    crowd_of_dilogs(shared, 5, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx dilog_5 = dilogs_1[4];
    const cplx term = c_madd(t3, c_add(log_2, log_3), c_mtimes(c_mul(t3, t3), -1.0 / 2, c_mtimes(c_mul(fall_4, fall_4),
        1.0 / 2, c_mtimes(c_mul(fall_3, fall_3), -1.0 / 2, c_mtimes(dilog_5, -2, c_mtimes(dilog_4, 2, c_mtimes(dilog_3,
        -2, c_mtimes(dilog_2, 2, c_times(dilog, 2)))))))));
    const real divisor = t4;
    out->terms[0] = c_from(r_exact(like, 0));
    out->terms[1] = term_2;
    out->terms[2] = term;
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[9]);
}

/* Massless vertices (0, 1, 2, 3), and the edges ((0, 1), (0, 3), (1, 2)) on shell. (78 operations) */
OUTLINE void collinear_box_0123_01_03_12(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_2 = r_neg(in->invariant[4]);
    const real middle = r_neg(in->invariant[3]);
    const real t6 = r_sub(middle, y_2);
    const real t8 = r_sub(y, middle);
    cplx for_logs_1[6];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(middle);
    for_logs_1[3] = c_from(t6);
    for_logs_1[4] = c_from(t8);
    for_logs_1[5] = c_from(mu2[0]);
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx fall = c_neg(log_2);
    const cplx log = logs_1[0];
    const cplx t1 = c_neg(log);
    const cplx fall_3 = t1;
    const cplx log_3 = logs_1[2];
    const cplx term_2 = c_mtimes(log_3, 2, c_sub(c_mtimes(log, -3, c_sub(fall, fall_3)), log_2));
    const real t0 = r_constant(like, CONSTANT_ZETA2);
    const real t10 = r_times(t0, 2);
    const cplx t2 = c_sub(c_neg(fall), t1);
    const cplx t3 = c_times(c_mul(t2, t2), 1.0 / 2);
    const cplx dilog = c_add(c_from(t0), t3);
    const real dilog_2 = r_neg(t0);
    const cplx t4 = c_neg(log_3);
    const cplx fall_2 = t4;
    const cplx t5 = c_sub(fall_2, fall);
    const mask t7 = c_never(c_from(r_exact(like, 1)));
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){t5, c_sub(logs_1[3], log_3), t7, c_is_zero(c_from(t6)), t7};
    for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(log), t4), c_sub(logs_1[4], log), t7, c_is_zero(c_from(t8)), t7};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    const cplx dilog_3 = dilogs_1[0];
    const cplx dilog_4 = dilogs_1[1];
    const cplx dilog_5 = c_mtimes(c_mul(c_sub(c_neg(fall), t4), c_sub(c_neg(fall), t4)), 1.0 / 2, c_from(t0));
    const cplx t9 = c_times(c_mul(log_2, log_2), 1.0 / 2);
    const cplx dilog_6 = c_add(c_from(t0), t9);
    const cplx term = c_mtimes(c_mul(t5, t5), 1.0 / 2, c_sub(c_madd(log_2, t2, c_mtimes(c_mul(fall_3, fall_3), -1.0 / 2,
        c_mtimes(dilog_6, -2, c_sub(c_mtimes(dilog_4, 2, c_mtimes(dilog_3, -2, c_add(c_mtimes(dilog, 2,
        c_add(c_from(t10), t9)), c_from(r_times(dilog_2, 3))))), dilog_5)))), t3));
    const real divisor = r_mul(y, y_2);
    out->terms[0] = c_from(r_exact(like, 2));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(t10));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[5]);
}

/* Massless vertices (0, 1, 2, 3), and the edges ((0, 1), (0, 3), (1, 2), (2, 3)) on shell. (50 operations) */
OUTLINE void collinear_box_0123_01_03_12_23(bool shared, const arguments *in, const real *mu2, divergent_scalar *out)
{
    const num like = in->invariant[2].value;
    const real y = r_neg(in->invariant[2]);
    const real y_2 = r_neg(in->invariant[4]);
    cplx for_logs_1[3];
    for_logs_1[0] = c_from(y);
    for_logs_1[1] = c_from(y_2);
    for_logs_1[2] = c_from(mu2[0]);
    cplx logs_1[3];
    crowd_of_logs(shared, 3, for_logs_1, logs_1);
    const cplx log_2 = logs_1[1];
    const cplx fall = c_neg(log_2);
    const cplx log = logs_1[0];
    const cplx t1 = c_neg(log);
    const cplx fall_2 = t1;
    const cplx term_2 = c_sub(c_mtimes(log, -3, c_sub(fall, fall_2)), log_2);
    const real t0 = r_constant(like, CONSTANT_ZETA2);
    const cplx t2 = c_sub(c_neg(fall), t1);
    const cplx t3 = c_times(c_mul(t2, t2), 1.0 / 2);
    const cplx dilog = c_add(c_from(t0), t3);
    const real dilog_2 = r_neg(t0);
    const cplx t4 = c_times(c_mul(fall, fall), 1.0 / 2);
    const cplx dilog_3 = c_add(c_from(t0), t4);
    const cplx t5 = c_times(c_mul(log_2, log_2), 1.0 / 2);
    const cplx dilog_4 = c_add(c_from(t0), t5);
    const cplx term = c_sub(c_add(c_madd(log_2, t2, c_mtimes(c_mul(fall_2, fall_2), -1.0 / 2, c_mtimes(dilog_4, -2,
        c_mtimes(dilog_3, -3, c_add(c_mtimes(dilog, 2, c_add(t4, t5)), c_from(r_times(dilog_2, 5))))))),
        c_from(r_times(t0, 2))), t3);
    const real divisor = r_mul(y, y_2);
    out->terms[0] = c_from(r_exact(like, 4));
    out->terms[1] = term_2;
    out->terms[2] = c_sub(term, c_from(r_times(t0, 4)));
    out->factor = c_from(r_inverse(divisor));
    out->log_mu2 = c_real(logs_1[2]);
}

static void (*const case_kernels[])(bool shared, const arguments *in, const real *mu2, divergent_scalar *out) = {
    sloped_soft_triangle_0_01_02,
    nearly_flat_soft_triangle_0_01_02,
    threshold_soft_triangle_0_01_02,
    sloped_collinear_triangle_01_01,
    nearly_flat_collinear_triangle_01_01,
    sloped_collinear_triangle_01_01_02,
    flat_collinear_triangle_01_01_02_12,
    sloped_collinear_triangle_012_01,
    nearly_flat_collinear_triangle_012_01,
    sloped_collinear_triangle_012_01_02,
    soft_box_0_01_03,
    collinear_box_01_01,
    collinear_box_01_01_03,
    soft_box_02_01_03,
    collinear_box_01_01_03_12,
    soft_box_02_01_03_12,
    soft_box_02_01_03_12_23,
    collinear_box_012_01,
    collinear_box_012_01_12,
    collinear_box_012_01_03,
    collinear_box_012_01_23,
    collinear_box_012_01_03_12,
    collinear_box_012_01_03_23,
    collinear_box_012_01_03_12_23,
    collinear_box_0123_01,
    collinear_box_0123_01_03,
    collinear_box_0123_01_23,
    collinear_box_0123_01_03_12,
    collinear_box_0123_01_03_12_23,
};

/* A case has `count` kernels from the `first` on. They need these vertices and edges, in this order. */
struct choice {
    unsigned char first, count, vertices[MAX_LEGS], edges[MAX_EDGES];
};

/* By a bit for each massless vertex, and then one for each edge that is on shell beside one. */
static const struct choice choices_3[64] = {
 [11] = {3, 2, {0, 1, 2}, {0, 1, 2}}, [15] = {7, 2, {0, 1, 2}, {0, 1, 2}},
 [22] = {3, 2, {1, 2, 0}, {1, 2, 0}}, [23] = {7, 2, {1, 2, 0}, {1, 2, 0}},
 [26] = {0, 3, {1, 0, 2}, {0, 2, 1}}, [27] = {5, 1, {1, 0, 2}, {0, 2, 1}},
 [30] = {5, 1, {1, 2, 0}, {1, 2, 0}}, [31] = {9, 1, {1, 0, 2}, {0, 2, 1}},
 [37] = {3, 2, {0, 2, 1}, {2, 1, 0}}, [39] = {7, 2, {0, 2, 1}, {2, 1, 0}},
 [41] = {0, 3, {0, 1, 2}, {0, 1, 2}}, [43] = {5, 1, {0, 1, 2}, {0, 1, 2}},
 [45] = {5, 1, {0, 2, 1}, {2, 1, 0}}, [47] = {9, 1, {0, 1, 2}, {0, 1, 2}},
 [52] = {0, 3, {2, 0, 1}, {2, 0, 1}}, [53] = {5, 1, {2, 0, 1}, {2, 0, 1}},
 [54] = {5, 1, {2, 1, 0}, {1, 0, 2}}, [55] = {9, 1, {2, 0, 1}, {2, 0, 1}},
 [59] = {6, 1, {0, 1, 2}, {0, 1, 2}}, [61] = {6, 1, {0, 2, 1}, {2, 1, 0}},
 [62] = {6, 1, {1, 2, 0}, {1, 2, 0}},
};

/* By a bit for each massless vertex, and then one for each edge that is on shell beside one. */
static const struct choice choices_4[1024] = {
 [19] = {11, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [23] = {17, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [27] = {17, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [31] = {24, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [38] = {11, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [39] = {17, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [46] = {17, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [47] = {24, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [50] = {10, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}}, [51] = {12, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [54] = {12, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [55] = {18, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [58] = {13, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}}, [59] = {19, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [62] = {19, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [63] = {25, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [69] = {11, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [71] = {17, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [77] = {17, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [79] = {24, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [81] = {10, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [83] = {12, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [85] = {12, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [87] = {18, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [89] = {13, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [91] = {19, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [93] = {19, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [95] = {25, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [100] = {10, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}}, [101] = {12, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [102] = {12, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [103] = {18, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [108] = {13, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}}, [109] = {19, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [110] = {19, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [111] = {25, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [140] = {11, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [141] = {17, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}},
 [142] = {17, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}}, [143] = {24, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}},
 [151] = {20, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [155] = {20, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [157] = {20, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [158] = {20, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}},
 [159] = {26, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [164] = {10, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}},
 [165] = {13, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}}, [166] = {12, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}},
 [167] = {19, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}}, [172] = {12, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}},
 [173] = {19, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [174] = {18, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}},
 [175] = {25, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}}, [181] = {15, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}},
 [182] = {14, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [183] = {21, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}},
 [186] = {15, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [187] = {22, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [189] = {22, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [190] = {21, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}},
 [191] = {27, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [196] = {10, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}},
 [197] = {12, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}}, [198] = {13, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}},
 [199] = {19, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}}, [204] = {12, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}},
 [205] = {18, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [206] = {19, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}},
 [207] = {25, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}}, [213] = {14, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}},
 [214] = {15, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}}, [215] = {21, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}},
 [217] = {15, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [219] = {22, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [221] = {21, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [222] = {22, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}},
 [223] = {27, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [266] = {11, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}},
 [267] = {17, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [270] = {17, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [271] = {24, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [274] = {10, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [275] = {12, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}}, [278] = {13, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [279] = {19, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}}, [282] = {12, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [283] = {18, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [286] = {19, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [287] = {25, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}}, [290] = {10, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [291] = {13, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [294] = {12, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [295] = {19, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [298] = {12, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}},
 [299] = {19, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [302] = {18, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}},
 [303] = {25, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [327] = {20, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [331] = {20, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [333] = {20, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}},
 [334] = {20, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}}, [335] = {26, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [339] = {14, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [342] = {15, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [343] = {21, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}}, [345] = {15, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [347] = {21, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [349] = {22, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}},
 [350] = {22, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}}, [351] = {27, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [355] = {15, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [358] = {14, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [359] = {21, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [363] = {22, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}},
 [364] = {15, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [365] = {22, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [366] = {21, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [367] = {27, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [392] = {10, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}}, [393] = {13, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}},
 [394] = {12, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}}, [395] = {19, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}},
 [396] = {12, 1, {3, 2, 0, 1}, {3, 2, 5, 0, 1, 4}}, [397] = {19, 1, {3, 2, 0, 1}, {3, 2, 5, 0, 1, 4}},
 [398] = {18, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}}, [399] = {25, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}},
 [406] = {15, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}}, [407] = {22, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [409] = {15, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}}, [410] = {14, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [411] = {21, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}}, [413] = {22, 1, {3, 2, 0, 1}, {3, 2, 5, 0, 1, 4}},
 [414] = {21, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}}, [415] = {27, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [454] = {15, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}}, [455] = {22, 1, {2, 0, 1, 3}, {2, 0, 1, 4, 5, 3}},
 [457] = {15, 1, {3, 2, 0, 1}, {3, 2, 5, 0, 1, 4}}, [459] = {22, 1, {3, 1, 0, 2}, {4, 0, 5, 2, 1, 3}},
 [460] = {14, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}}, [461] = {21, 1, {3, 2, 0, 1}, {3, 2, 5, 0, 1, 4}},
 [462] = {21, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}}, [463] = {27, 1, {2, 3, 1, 0}, {3, 4, 1, 0, 5, 2}},
 [470] = {16, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}}, [471] = {23, 1, {1, 0, 2, 3}, {0, 2, 1, 3, 5, 4}},
 [473] = {16, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [475] = {23, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}},
 [477] = {23, 1, {0, 2, 3, 1}, {2, 3, 5, 4, 1, 0}}, [478] = {23, 1, {1, 3, 2, 0}, {4, 3, 1, 2, 5, 0}},
 [479] = {28, 1, {0, 1, 3, 2}, {0, 4, 5, 3, 1, 2}}, [521] = {11, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [523] = {17, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [525] = {17, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [527] = {24, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [529] = {10, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [531] = {12, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [533] = {13, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [535] = {19, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [537] = {12, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [539] = {18, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}}, [541] = {19, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [543] = {25, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [551] = {20, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}},
 [555] = {20, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [557] = {20, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [558] = {20, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [559] = {26, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [563] = {14, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [565] = {15, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [567] = {21, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [570] = {15, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [571] = {21, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}}, [573] = {22, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [574] = {22, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}}, [575] = {27, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [577] = {10, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [579] = {13, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [581] = {12, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [583] = {19, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [585] = {12, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [587] = {19, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [589] = {18, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}}, [591] = {25, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [611] = {15, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [613] = {14, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [615] = {21, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [619] = {22, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [620] = {15, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}}, [621] = {21, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [622] = {22, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [623] = {27, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [648] = {10, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}}, [649] = {12, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}},
 [650] = {13, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}}, [651] = {19, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}},
 [652] = {12, 1, {3, 2, 1, 0}, {3, 1, 4, 0, 2, 5}}, [653] = {18, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [654] = {19, 1, {3, 2, 1, 0}, {3, 1, 4, 0, 2, 5}}, [655] = {25, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}},
 [661] = {15, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}}, [663] = {22, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [665] = {14, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}}, [666] = {15, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}},
 [667] = {21, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}}, [669] = {21, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [670] = {22, 1, {3, 2, 1, 0}, {3, 1, 4, 0, 2, 5}}, [671] = {27, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}},
 [677] = {15, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [679] = {22, 1, {2, 1, 0, 3}, {1, 0, 2, 5, 4, 3}},
 [682] = {15, 1, {3, 2, 1, 0}, {3, 1, 4, 0, 2, 5}}, [683] = {22, 1, {3, 0, 1, 2}, {5, 0, 4, 1, 2, 3}},
 [684] = {14, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}}, [685] = {21, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}},
 [686] = {21, 1, {3, 2, 1, 0}, {3, 1, 4, 0, 2, 5}}, [687] = {27, 1, {2, 3, 0, 1}, {3, 5, 2, 0, 4, 1}},
 [693] = {16, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [695] = {23, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}},
 [698] = {16, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}}, [699] = {23, 1, {1, 0, 3, 2}, {0, 5, 4, 3, 2, 1}},
 [701] = {23, 1, {0, 3, 2, 1}, {5, 3, 2, 1, 4, 0}}, [702] = {23, 1, {1, 2, 3, 0}, {1, 3, 4, 5, 2, 0}},
 [703] = {28, 1, {0, 1, 2, 3}, {0, 1, 2, 3, 4, 5}}, [776] = {10, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}},
 [777] = {12, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}}, [778] = {12, 1, {3, 1, 2, 0}, {4, 1, 3, 2, 0, 5}},
 [779] = {18, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [780] = {13, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}},
 [781] = {19, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}}, [782] = {19, 1, {3, 1, 2, 0}, {4, 1, 3, 2, 0, 5}},
 [783] = {25, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}}, [803] = {15, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}},
 [807] = {22, 1, {1, 2, 0, 3}, {1, 2, 0, 5, 3, 4}}, [810] = {14, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}},
 [811] = {21, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [812] = {15, 1, {3, 1, 2, 0}, {4, 1, 3, 2, 0, 5}},
 [813] = {22, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}}, [814] = {21, 1, {3, 1, 2, 0}, {4, 1, 3, 2, 0, 5}},
 [815] = {27, 1, {1, 3, 0, 2}, {4, 5, 0, 2, 3, 1}}, [835] = {15, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [839] = {22, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [841] = {14, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [843] = {21, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [844] = {15, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}},
 [845] = {21, 1, {3, 0, 2, 1}, {5, 2, 3, 1, 0, 4}}, [846] = {22, 1, {3, 1, 2, 0}, {4, 1, 3, 2, 0, 5}},
 [847] = {27, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}}, [867] = {16, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
 [871] = {23, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}}, [875] = {23, 1, {0, 3, 1, 2}, {5, 4, 0, 1, 3, 2}},
 [876] = {16, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}}, [877] = {23, 1, {2, 0, 3, 1}, {2, 5, 3, 4, 0, 1}},
 [878] = {23, 1, {2, 1, 3, 0}, {1, 4, 3, 5, 0, 2}}, [879] = {28, 1, {0, 2, 1, 3}, {2, 1, 0, 4, 3, 5}},
};
