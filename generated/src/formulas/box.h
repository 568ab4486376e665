/* The box, and the divergent triangles. See generator/box.py and generator/divergent.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* h[4 i + k] is h_i at the vertex k. `side` holds the three results of side_share, for each side. */
typedef struct {
    cplx log_mass[BOX], h[BOX * BOX], log_h[BOX * BOX], t, log_a[2], y[BOX][BOX], det, v[BOX];
    cplx base, base_fall[2], far_fall, side[3][4], factor;
} box_parts;

/* The masses at the two ends, and then the two h. */
typedef struct {
    real invariant;
    cplx end[3][2], log[3][2], log_a;
} box_side;

/* The share of one side, and the falls of its two h. (122 operations) */
KERNEL void side_share(const box_side *in, cplx *out)
{
    const num like = in->end[0][0].re;
    const real t0 = r_neg(in->invariant);
    const cplx middle = c_sum3(in->end[0][0], in->end[0][1], c_from(t0));
    const real t3 = c_real(in->end[0][0]);
    const real t4 = c_real(in->end[0][1]);
    const cplx t5 = c_width(in->end[0][0]);
    const cplx t6 = c_width(in->end[0][1]);
    const cplx kallen = c_best(c_madd(c_sum3(in->end[0][1], c_neg(in->end[0][0]), c_from(t0)), c_sum3(in->end[0][1],
        c_neg(in->end[0][0]), c_from(t0)), c_times(c_scale(in->end[0][0], in->invariant), -4)), c_madd(c_sub(t5, t6),
        c_sub(t5, t6), c_mtimes(c_scale(t6, r_sum3(t4, r_neg(t3), t0)), 2, c_mtimes(c_scale(t5, r_sum3(t3, r_neg(t4),
        t0)), 2, c_from(r_kallen(in->invariant, t3, t4))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(c_mul(in->end[0][0], in->end[0][1]),
        c_inverse(c_sub(middle, root))), 2));
    const mask t1 = c_is_exact_zero(in->end[0][0]);
    const mask t2 = c_is_exact_zero(in->end[0][1]);
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(t1, t2));
    const cplx t16 = c_select(soft, in->end[0][0], q);
    const cplx t17 = c_madd(c_neg(in->end[1][1]), t16, c_mul(in->end[0][1], in->end[1][0]));
    const cplx t11 = c_select(soft, in->end[0][1], q);
    const cplx t12 = c_madd(in->end[1][0], t11, c_neg(c_mul(in->end[0][0], in->end[1][1])));
    const cplx t23 = c_madd(c_neg(in->end[2][1]), t16, c_mul(in->end[0][1], in->end[2][0]));
    cplx logs_1[4];
    c_logs_below(4, (const cplx[]){c_select(soft, c_add(in->end[0][0], in->end[0][1]), q), t17, t12, t23}, logs_1);
    const cplx log_norm = logs_1[0];
    const cplx t13 = c_add(in->log[1][0], log_norm);
    const mask t18 = c_is_exact_zero(t16);
    const mask t19 = mask_or(t18, t2);
    const cplx t7 = c_select(t2, c_from(r_exact(like, 0)), c_sub(in->log[0][1], log_norm));
    const cplx fall = c_sub(in->log[1][0], in->log[1][1]);
    const cplx fall_2 = c_select(mask_and(c_is_real(in->end[1][0]), c_is_real(in->end[1][1])), fall, c_principal(fall));
    const cplx t8 = c_add(fall_2, t7);
    const cplx t10 = c_sub(log_norm, c_select(t1, log_norm, in->log[0][0]));
    const mask t14 = c_is_exact_zero(t11);
    const mask t15 = mask_or(t1, t14);
    const cplx fall_3 = c_sub(in->log[2][0], in->log[2][1]);
    const cplx fall_4 = c_select(mask_and(c_is_real(in->end[2][0]), c_is_real(in->end[2][1])), fall_3,
        c_principal(fall_3));
    const cplx t20 = c_add(fall_4, t7);
    const cplx t22 = c_add(in->log[2][0], log_norm);
    const cplx t21 = c_madd(in->end[2][0], t11, c_neg(c_mul(in->end[0][0], in->end[2][1])));
    cplx logs_2[1];
    c_logs_below(1, (const cplx[]){t21}, logs_2);
    cplx dilogs_1[4];
    c_dilogs(4, (const debye_arguments[]){{c_neg(t8), c_sub(c_sub(logs_1[1], t13), t7), t18, mask_unless(c_is_zero(t17),
        t19), t2}, {c_sub(c_neg(fall_2), t10), c_sub(logs_1[2], t13), t1, mask_unless(c_is_zero(t12), t15), t14},
        {c_neg(t20), c_sub(c_sub(logs_1[3], t22), t7), t18, mask_unless(c_is_zero(t23), t19), t2}, {c_sub(c_neg(fall_4),
        t10), c_sub(logs_2[0], t22), t1, mask_unless(c_is_zero(t21), t15), t14}}, dilogs_1);
    const cplx t9 = c_mtimes(in->log_a, -2, log_norm);
    const cplx share = c_madd(fall_2, c_sub(c_neg(t8), t9), c_add(dilogs_1[0], dilogs_1[1]));
    const cplx share_2 = c_madd(fall_4, c_sub(c_neg(t20), t9), c_add(dilogs_1[2], dilogs_1[3]));
    out[0] = c_sub(share, share_2);
    out[1] = fall_2;
    out[2] = fall_4;
}

/* As side_share, with no choice between equal forms. (98 operations) */
KERNEL void side_share_quick(const box_side *in, cplx *out)
{
    const num like = in->end[0][0].re;
    const real t0 = r_neg(in->invariant);
    const cplx middle = c_sum3(in->end[0][0], in->end[0][1], c_from(t0));
    const cplx kallen = c_madd(c_sum3(in->end[0][1], c_neg(in->end[0][0]), c_from(t0)), c_sum3(in->end[0][1],
        c_neg(in->end[0][0]), c_from(t0)), c_times(c_scale(in->end[0][0], in->invariant), -4));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const mask t1 = c_is_exact_zero(in->end[0][0]);
    const mask t2 = c_is_exact_zero(in->end[0][1]);
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(t1, t2));
    const cplx t12 = c_select(soft, in->end[0][0], q);
    const cplx t13 = c_madd(c_neg(in->end[1][1]), t12, c_mul(in->end[0][1], in->end[1][0]));
    const cplx t7 = c_select(soft, in->end[0][1], q);
    const cplx t8 = c_madd(in->end[1][0], t7, c_neg(c_mul(in->end[0][0], in->end[1][1])));
    const cplx t19 = c_madd(c_neg(in->end[2][1]), t12, c_mul(in->end[0][1], in->end[2][0]));
    cplx logs_1[4];
    c_logs_below(4, (const cplx[]){c_select(soft, c_add(in->end[0][0], in->end[0][1]), q), t13, t8, t19}, logs_1);
    const mask t14 = c_is_exact_zero(t12);
    const mask t15 = mask_or(t14, t2);
    const cplx log_norm = logs_1[0];
    const cplx t3 = c_select(t2, c_from(r_exact(like, 0)), c_sub(in->log[0][1], log_norm));
    const cplx fall = c_sub(in->log[1][0], in->log[1][1]);
    const cplx fall_2 = c_select(mask_and(c_is_real(in->end[1][0]), c_is_real(in->end[1][1])), fall, c_principal(fall));
    const cplx t4 = c_add(fall_2, t3);
    const cplx t9 = c_add(in->log[1][0], log_norm);
    const mask t10 = c_is_exact_zero(t7);
    const mask t11 = mask_or(t1, t10);
    const cplx t6 = c_sub(log_norm, c_select(t1, log_norm, in->log[0][0]));
    const cplx fall_3 = c_sub(in->log[2][0], in->log[2][1]);
    const cplx fall_4 = c_select(mask_and(c_is_real(in->end[2][0]), c_is_real(in->end[2][1])), fall_3,
        c_principal(fall_3));
    const cplx t16 = c_add(fall_4, t3);
    const cplx t18 = c_add(in->log[2][0], log_norm);
    const cplx t17 = c_madd(in->end[2][0], t7, c_neg(c_mul(in->end[0][0], in->end[2][1])));
    cplx logs_2[1];
    c_logs_below(1, (const cplx[]){t17}, logs_2);
    cplx dilogs_1[4];
    c_dilogs(4, (const debye_arguments[]){{c_neg(t4), c_sub(c_sub(logs_1[1], t3), t9), t14, mask_unless(c_is_zero(t13),
        t15), t2}, {c_sub(c_neg(fall_2), t6), c_sub(logs_1[2], t9), t1, mask_unless(c_is_zero(t8), t11), t10},
        {c_neg(t16), c_sub(c_sub(logs_1[3], t18), t3), t14, mask_unless(c_is_zero(t19), t15), t2}, {c_sub(c_neg(fall_4),
        t6), c_sub(logs_2[0], t18), t1, mask_unless(c_is_zero(t17), t11), t10}}, dilogs_1);
    const cplx t5 = c_mtimes(in->log_a, -2, log_norm);
    const cplx share = c_madd(fall_2, c_sub(c_neg(t4), t5), c_add(dilogs_1[0], dilogs_1[1]));
    const cplx share_2 = c_madd(fall_4, c_sub(c_neg(t16), t5), c_add(dilogs_1[2], dilogs_1[3]));
    out[0] = c_sub(share, share_2);
    out[1] = fall_2;
    out[2] = fall_4;
}

/* The change of log h round each face. (12 operations) */
KERNEL void box_turns(const box_parts *in, cplx *out)
{
    out[0] = c_turns(c_sub(c_sub(in->side[1][3], in->far_fall), in->side[1][2]));
    out[1] = c_turns(c_sub(c_sub(in->side[1][1], in->far_fall), in->side[1][0]));
    out[2] = c_turns(c_sub(c_sub(in->side[2][1], in->base_fall[0]), in->side[2][3]));
    out[3] = c_turns(c_sub(c_sub(in->side[2][0], in->base_fall[1]), in->side[2][2]));
}

/* The integral of log K dlog h round the face 0 or 1. (64 operations) */
KERNEL void tip_winding(const box_parts *in, int face, cplx turns, cplx *out)
{
    const num like = in->log_a[1 - face].re;
    const cplx minor = c_madd(c_neg(in->y[1 + (face <= 1)][2 + (face <= 2)]), in->y[1 + (face <= 1)][2 + (face <= 2)],
        c_mul(in->y[1 + (face <= 1)][1 + (face <= 1)], in->y[2 + (face <= 2)][2 + (face <= 2)]));
    const cplx minor_2 = c_madd(c_neg(in->y[0 + (face <= 0)][2 + (face <= 2)]), in->y[1 + (face <= 1)][2 + (face <= 2)],
        c_mul(in->y[0 + (face <= 0)][1 + (face <= 1)], in->y[2 + (face <= 2)][2 + (face <= 2)]));
    const cplx minor_3 = c_madd(c_neg(in->y[0 + (face <= 0)][2 + (face <= 2)]), in->y[1 + (face <= 1)][1 + (face <= 1)],
        c_mul(in->y[0 + (face <= 0)][1 + (face <= 1)], in->y[1 + (face <= 1)][2 + (face <= 2)]));
    const cplx minor_4 = c_madd(in->y[0 + (face <= 0)][2 + (face <= 2)], minor_3, c_madd(c_neg(in->y[0 + (face <= 0)][1
        + (face <= 1)]), minor_2, c_mul(in->y[0 + (face <= 0)][0 + (face <= 0)], minor)));
    const cplx level = c_neg(c_mul(c_mul(c_mul(in->det, c_inverse(in->v[face])), c_inverse(in->v[face])), minor_4));
    cplx logs_1[1];
    c_logs_below(1, (const cplx[]){level}, logs_1);
    const cplx log_level = logs_1[0];
    *out = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level), c_mul(turns,
        c_sub(log_level, c_turns(c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), 1.0 / 2, c_mtimes(in->log_a[1 -
        face], 2, log_level)))))));
}

/* The integral of log K dlog h round the face 2 or 3. (75 operations) */
KERNEL void flank_winding(const box_parts *in, int face, cplx turns, cplx *out)
{
    const num like = in->det.re;
    const cplx minor = c_madd(c_neg(in->y[1 + (face <= 1)][2 + (face <= 2)]), in->y[1 + (face <= 1)][2 + (face <= 2)],
        c_mul(in->y[1 + (face <= 1)][1 + (face <= 1)], in->y[2 + (face <= 2)][2 + (face <= 2)]));
    const cplx minor_2 = c_madd(c_neg(in->y[0 + (face <= 0)][2 + (face <= 2)]), in->y[1 + (face <= 1)][2 + (face <= 2)],
        c_mul(in->y[0 + (face <= 0)][1 + (face <= 1)], in->y[2 + (face <= 2)][2 + (face <= 2)]));
    const cplx minor_3 = c_madd(c_neg(in->y[0 + (face <= 0)][2 + (face <= 2)]), in->y[1 + (face <= 1)][1 + (face <= 1)],
        c_mul(in->y[0 + (face <= 0)][1 + (face <= 1)], in->y[1 + (face <= 1)][2 + (face <= 2)]));
    const cplx minor_4 = c_madd(in->y[0 + (face <= 0)][2 + (face <= 2)], minor_3, c_madd(c_neg(in->y[0 + (face <= 0)][1
        + (face <= 1)]), minor_2, c_mul(in->y[0 + (face <= 0)][0 + (face <= 0)], minor)));
    const cplx level = c_neg(c_mul(c_mul(c_mul(in->det, c_inverse(in->v[face])), c_inverse(in->v[face])), minor_4));
    const cplx t0 = c_conjugate(in->h[4 * face + 5 - face]);
    const real weight = c_height(c_mul(in->h[4 * face + 1], t0));
    const real weight_2 = c_height(c_mul(in->h[4 * face + 0], t0));
    cplx logs_1[2];
    c_logs_below(2, (const cplx[]){c_mscale(in->t, weight_2, c_from(weight)), level}, logs_1);
    const cplx t1 = logs_1[0];
    const cplx log_a = c_add(t1, c_rough_turns(c_sub(c_times(in->log_a[1], 1.0 / 2), t1), 0));
    const cplx log_level = logs_1[1];
    *out = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level), c_mul(turns,
        c_sub(log_level, c_turns(c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), 1.0 / 2, c_mtimes(log_a, 2,
        log_level)))))));
}

/* T(0, -2) of a finite box, without its factor. (8 operations) */
KERNEL void box_total(const box_parts *in, const cplx *windings, cplx *out)
{
    *out = c_sub(c_sub(c_sub(c_sub(c_add(c_add(c_add(c_add(in->base, in->side[0][1]), in->side[0][2]), windings[1]),
        windings[3]), in->side[0][0]), in->side[0][3]), windings[0]), windings[2]);
}

/* Two terms whose difference is lambda. (9 operations) */
KERNEL void kallen_terms(const real *s, const cplx *first, const cplx *second, cplx *out)
{
    out[0] = c_mul(c_sub(c_add(first[0], second[0]), c_from(s[0])), c_sub(c_add(first[0], second[0]), c_from(s[0])));
    out[1] = c_times(c_mul(first[0], second[0]), 4);
}

/* T(0, -2) from eps^-2 to eps^0, from three values with F + delta and their log(delta). (25 operations) */
KERNEL void extrapolated_box(const cplx *logs, const cplx *values, cplx *out)
{
    const num like = logs[0].re;
    const cplx slope = c_mul(c_inverse(c_sub(logs[1], logs[0])), c_sub(values[1], values[0]));
    const cplx t0 = c_neg(logs[2]);
    const cplx slope_2 = c_mul(c_inverse(c_sub(c_neg(logs[1]), t0)), c_sub(values[2], values[1]));
    const cplx bend = c_mul(c_inverse(c_sub(c_neg(logs[0]), t0)), c_sub(slope_2, slope));
    const cplx term_3 = c_times(bend, 2);
    const cplx t1 = c_sub(c_mul(bend, logs[1]), slope);
    const cplx term_2 = c_sub(c_neg(c_mul(bend, logs[0])), t1);
    const cplx term = c_madd(logs[0], t1, values[0]);
    out[0] = term_3;
    out[1] = term_2;
    out[2] = c_mscale(c_neg(term_3), r_constant(like, CONSTANT_ZETA2), term);
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

struct open_box_kept {
    cplx t5;
    cplx t6;
    cplx y_6;
    cplx r_2;
    cplx u;
    cplx y_2;
    cplx y_3;
    cplx b;
    cplx minor_6;
    real t0;
    cplx t1;
    cplx y;
    cplx y_4;
    cplx y_5;
    cplx minor_3;
    cplx minor_8;
    cplx minor_10;
    cplx minor_11;
    cplx root_2;
    cplx t8;
    cplx t;
    cplx v;
    cplx v_3;
    cplx v_5;
    cplx h_2;
    cplx b_2;
    cplx h_2_2;
    cplx v_4;
    cplx h_3;
    cplx h_3_2;
    cplx b_3;
    mask t18;
    mask t19;
    cplx t25;
    cplx t33;
    cplx t34;
    cplx t29;
    cplx t30;
    cplx t37;
    cplx t39;
    cplx t38;
    cplx h_2_4;
    cplx h_3_3;
    cplx logs_1[22];
    cplx log_mass;
    cplx log_mass_2;
    cplx log_mass_3;
    cplx log_mass_4;
    cplx t40;
    cplx t41;
    mask t42;
    cplx t14;
    cplx t15;
    mask t43;
    cplx t16;
    cplx t17;
    mask lost;
    cplx fall_2;
    cplx t11;
    cplx log_t_2;
    mask t26;
    mask t27;
    cplx log_norm;
    cplx t22;
};

/* Stage 1 of open_box. (142 operations) */
OUTLINE void open_box_1(bool shared, const arguments *in, box_parts *restrict out, struct open_box_kept *restrict kept)
{
    const num like = in->mass[2].re;
    const real t2 = r_neg(in->invariant[3]);
    const real t3 = c_real(in->mass[2]);
    const real t4 = c_real(in->mass[3]);
    kept->t5 = c_width(in->mass[2]);
    kept->t6 = c_width(in->mass[3]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t2)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t2)), c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_sub(kept->t5,
        kept->t6), c_sub(kept->t5, kept->t6), c_mtimes(c_scale(kept->t6, r_sum3(t4, r_neg(t3), t2)), 2,
        c_mtimes(c_scale(kept->t5, r_sum3(t3, r_neg(t4), t2)), 2, c_from(r_kallen(in->invariant[3], t3, t4))))));
    kept->y_6 = c_times(c_sum3(in->mass[2], in->mass[3], c_from(t2)), 1.0 / 2);
    const cplx r = c_times(c_root_below(kallen, kept->y_6), 1.0 / 2);
    kept->r_2 = c_select(r_is_negative(c_real(c_mul(r, c_conjugate(kept->y_6)))), c_neg(r), r);
    kept->u = c_neg(c_mul(in->mass[2], c_inverse(c_add(kept->r_2, kept->y_6))));
    kept->y_2 = c_times(c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2]))), 1.0 / 2);
    kept->y_3 = c_times(c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5]))), 1.0 / 2);
    kept->b = c_madd(kept->u, kept->y_3, kept->y_2);
    const cplx minor = c_madd(c_neg(kept->y_6), kept->y_6, c_mul(in->mass[2], in->mass[3]));
    const cplx minor_5 = c_madd(c_neg(kept->y_3), kept->y_6, c_mul(in->mass[3], kept->y_2));
    kept->minor_6 = c_madd(kept->y_2, kept->y_6, c_neg(c_mul(in->mass[2], kept->y_3)));
    const cplx minor_12 = c_madd(kept->minor_6, kept->y_3, c_madd(c_neg(minor_5), kept->y_2, c_mul(in->mass[0],
        minor)));
    kept->t0 = r_neg(in->invariant[0]);
    kept->t1 = c_sum3(in->mass[0], in->mass[1], c_from(kept->t0));
    kept->y = c_times(kept->t1, 1.0 / 2);
    kept->y_4 = c_times(c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1]))), 1.0 / 2);
    kept->y_5 = c_times(c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4]))), 1.0 / 2);
    const cplx minor_7 = c_madd(kept->minor_6, kept->y_5, c_madd(c_neg(minor_5), kept->y_4, c_mul(minor, kept->y)));
    kept->minor_3 = c_madd(kept->y_4, kept->y_6, c_neg(c_mul(in->mass[2], kept->y_5)));
    kept->minor_8 = c_madd(c_neg(kept->y_3), kept->y_4, c_mul(kept->y_2, kept->y_5));
    kept->minor_10 = c_madd(kept->minor_8, kept->y_4, c_madd(kept->minor_3, kept->y, c_neg(c_mul(in->mass[1],
        kept->minor_6))));
    const cplx minor_2 = c_madd(c_neg(kept->y_5), kept->y_6, c_mul(in->mass[3], kept->y_4));
    const cplx minor_4 = c_madd(kept->minor_3, kept->y_5, c_madd(c_neg(minor_2), kept->y_4, c_mul(in->mass[1], minor)));
    const cplx minor_9 = c_madd(kept->minor_8, kept->y_5, c_madd(minor_2, kept->y, c_neg(c_mul(in->mass[1], minor_5))));
    kept->minor_11 = c_madd(minor_9, kept->y_2, c_madd(c_neg(minor_7), kept->y, c_madd(c_neg(kept->minor_10), kept->y_3,
        c_mul(in->mass[0], minor_4))));
    const cplx root = c_root_below(kept->minor_11, kept->minor_11);
    kept->root_2 = c_select(r_is_negative(c_real(c_mul(c_mul(kept->r_2, root), c_conjugate(c_neg(minor_7))))),
        c_neg(root), root);
    const cplx t7 = c_mul(kept->r_2, kept->root_2);
    kept->t8 = c_neg(t7);
    kept->t = c_mul(c_inverse(minor_12), c_add(minor_7, kept->t8));
    kept->v = c_mul(kept->t, t7);
    const real sign = r_select(r_is_negative(c_real(kept->v)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_13 = c_madd(kept->minor_8, kept->y_3, c_madd(c_neg(minor_5), kept->y, c_mul(in->mass[0],
        minor_2)));
    kept->v_3 = c_madd(c_neg(minor_13), kept->t, minor_9);
    kept->v_5 = c_scale(kept->v_3, sign);
    const cplx w = c_scale(kept->minor_11, sign);
    kept->h_2 = c_sub(c_mul(kept->b, kept->v_5), w);
    kept->b_2 = c_madd(kept->u, kept->y_5, kept->y_4);
    kept->h_2_2 = c_madd(c_neg(kept->t), w, c_mul(kept->b_2, kept->v_5));
}

/* Stage 2 of open_box. (142 operations) */
OUTLINE void open_box_2(bool shared, const arguments *in, box_parts *restrict out, struct open_box_kept *restrict kept)
{
    const num like = in->mass[2].re;
    const mask t12 = c_is_exact_zero(in->mass[2]);
    const cplx t13 = c_mul(kept->u, kept->v);
    const real sign_2 = r_select(r_is_negative(c_real(t13)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_14 = c_madd(kept->minor_8, kept->y_2, c_madd(c_neg(kept->minor_6), kept->y, c_mul(in->mass[0],
        kept->minor_3)));
    kept->v_4 = c_madd(minor_14, kept->t, c_neg(kept->minor_10));
    const cplx v_6 = c_scale(kept->v_4, sign_2);
    const cplx w_2 = c_scale(c_mul(kept->minor_11, kept->u), sign_2);
    kept->h_3 = c_select(t12, kept->b, c_sub(c_mul(kept->b, v_6), w_2));
    kept->h_3_2 = c_select(t12, kept->b_2, c_madd(c_neg(kept->t), w_2, c_mul(kept->b_2, v_6)));
    kept->b_3 = c_select(t12, c_from(r_exact(like, 1)), c_neg(c_mul(kept->r_2, kept->u)));
    const cplx middle = kept->t1;
    const cplx t10 = c_width(in->mass[1]);
    const real t20 = c_real(in->mass[0]);
    const real t21 = c_real(in->mass[1]);
    const cplx t9 = c_width(in->mass[0]);
    const cplx kallen_2 = c_best(c_madd(c_sum3(in->mass[1], c_neg(in->mass[0]), c_from(kept->t0)), c_sum3(in->mass[1],
        c_neg(in->mass[0]), c_from(kept->t0)), c_times(c_scale(in->mass[0], in->invariant[0]), -4)), c_madd(c_sub(t9,
        t10), c_sub(t9, t10), c_mtimes(c_scale(t9, r_sum3(t20, r_neg(t21), kept->t0)), 2, c_mtimes(c_scale(t10,
        r_sum3(t21, r_neg(t20), kept->t0)), 2, c_from(r_kallen(in->invariant[0], t20, t21))))));
    const cplx root_3 = c_root_below(kallen_2, middle);
    const cplx twice_q = c_add(middle, root_3);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(c_mul(in->mass[0], in->mass[1]),
        c_inverse(c_sub(middle, root_3))), 2));
    kept->t18 = c_is_exact_zero(in->mass[0]);
    kept->t19 = c_is_exact_zero(in->mass[1]);
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(kept->t18, kept->t19));
    kept->t25 = c_sub(c_mul(kept->h_2, kept->t), kept->h_2_2);
    kept->t33 = c_select(soft, in->mass[0], q);
    kept->t34 = c_madd(c_neg(kept->h_2_2), kept->t33, c_mul(kept->h_2, in->mass[1]));
    kept->t29 = c_select(soft, in->mass[1], q);
    kept->t30 = c_madd(c_neg(kept->h_2_2), in->mass[0], c_mul(kept->h_2, kept->t29));
    kept->t37 = c_sub(c_mul(kept->h_3, kept->t), kept->h_3_2);
    kept->t39 = c_madd(c_neg(kept->h_3_2), kept->t33, c_mul(kept->h_3, in->mass[1]));
    kept->t38 = c_madd(c_neg(kept->h_3_2), in->mass[0], c_mul(kept->h_3, kept->t29));
    kept->h_2_4 = c_mul(kept->r_2, kept->v_5);
    kept->h_3_3 = c_select(t12, kept->b_3, c_mul(kept->b_3, v_6));
    cplx for_logs_1[22];
    for_logs_1[0] = kept->h_2;
    for_logs_1[1] = kept->h_2_2;
    for_logs_1[2] = kept->h_3;
    for_logs_1[3] = kept->h_3_2;
    for_logs_1[4] = kept->b_3;
    for_logs_1[5] = kept->r_2;
    for_logs_1[6] = kept->t;
    for_logs_1[7] = in->mass[0];
    for_logs_1[8] = in->mass[1];
    for_logs_1[9] = in->mass[2];
    for_logs_1[10] = in->mass[3];
    for_logs_1[11] = c_select(soft, c_add(in->mass[0], in->mass[1]), q);
    for_logs_1[12] = kept->t25;
    for_logs_1[13] = kept->t34;
    for_logs_1[14] = kept->t30;
    for_logs_1[15] = kept->t37;
    for_logs_1[16] = kept->t39;
    for_logs_1[17] = kept->t38;
    for_logs_1[18] = kept->b;
    for_logs_1[19] = kept->b_2;
    for_logs_1[20] = kept->h_2_4;
    for_logs_1[21] = kept->h_3_3;
    crowd_of_logs(shared, 22, for_logs_1, kept->logs_1);
    kept->log_mass = kept->logs_1[7];
    kept->log_mass_2 = kept->logs_1[8];
    kept->log_mass_3 = kept->logs_1[9];
    kept->log_mass_4 = kept->logs_1[10];
    kept->t40 = kept->logs_1[4];
    kept->t41 = kept->logs_1[5];
    kept->t42 = c_is_noise(kept->v);
    kept->t14 = kept->logs_1[0];
    kept->t15 = kept->logs_1[1];
    kept->t43 = c_is_noise(t13);
    kept->t16 = kept->logs_1[2];
    kept->t17 = kept->logs_1[3];
    kept->lost = mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(c_is_lost(kept->t),
        c_is_lost(kept->b)), c_is_lost(kept->b_2)), c_is_lost(kept->b_3)), c_is_lost(kept->r_2)), c_is_lost(kept->h_2)),
        c_is_lost(kept->h_2_2)), c_is_lost(kept->h_2_4)), c_is_lost(kept->h_3)), c_is_lost(kept->h_3_2)),
        c_is_lost(kept->h_3_3));
    const cplx fall = c_sub(kept->t14, kept->t15);
    kept->fall_2 = c_select(mask_and(c_is_real(kept->h_2), c_is_real(kept->h_2_2)), fall, c_principal(fall));
    const cplx log_t = kept->logs_1[6];
    kept->t11 = c_mul(c_inverse(kept->minor_11), kept->v);
    kept->log_t_2 = c_select(mask_and(c_is_real(kept->t), c_is_exact_zero(c_add(c_add(c_add(t10, kept->t5), kept->t6),
        t9))), c_select(r_is_negative(c_real(kept->t11)), c_conjugate(log_t), log_t), c_principal(log_t));
    kept->t26 = c_is_exact_zero(kept->t);
    kept->t27 = mask_or(kept->t26, kept->t26);
    kept->log_norm = kept->logs_1[11];
    kept->t22 = c_select(kept->t19, c_from(r_exact(like, 0)), c_sub(kept->log_mass_2, kept->log_norm));
}

/* Stage 3 of open_box. (95 operations) */
OUTLINE void open_box_3(bool shared, const arguments *in, box_parts *restrict out, struct open_box_kept *restrict kept)
{
    const num like = in->mass[2].re;
    const cplx t23 = c_add(kept->log_norm, kept->t22);
    const mask t35 = c_is_exact_zero(kept->t33);
    const mask t36 = mask_or(t35, kept->t19);
    const cplx t28 = c_sub(kept->log_norm, c_select(kept->t18, kept->log_norm, kept->log_mass));
    const mask t31 = c_is_exact_zero(kept->t29);
    const mask t32 = mask_or(kept->t18, t31);
    const cplx fall_3 = c_sub(kept->t16, kept->t17);
    const cplx fall_4 = c_select(mask_and(c_is_real(kept->h_3), c_is_real(kept->h_3_2)), fall_3, c_principal(fall_3));
    debye_arguments for_dilogs_1[6];
    for_dilogs_1[0] = (debye_arguments){c_sub(c_neg(kept->fall_2), kept->log_t_2), c_sub(c_sub(kept->logs_1[12],
        kept->log_t_2), kept->t14), kept->t26, mask_unless(c_is_zero(kept->t25), kept->t27), kept->t26};
    for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(kept->fall_2), kept->t22), c_sub(c_sub(kept->logs_1[13], kept->t14),
        t23), t35, mask_unless(c_is_zero(kept->t34), t36), kept->t19};
    for_dilogs_1[2] = (debye_arguments){c_sub(c_neg(kept->fall_2), t28), c_sub(c_sub(kept->logs_1[14], kept->log_norm),
        kept->t14), kept->t18, mask_unless(c_is_zero(kept->t30), t32), t31};
    for_dilogs_1[3] = (debye_arguments){c_sub(c_neg(fall_4), kept->log_t_2), c_sub(c_sub(kept->logs_1[15],
        kept->log_t_2), kept->t16), kept->t26, mask_unless(c_is_zero(kept->t37), kept->t27), kept->t26};
    for_dilogs_1[4] = (debye_arguments){c_sub(c_neg(fall_4), kept->t22), c_sub(c_sub(kept->logs_1[16], kept->t16), t23),
        t35, mask_unless(c_is_zero(kept->t39), t36), kept->t19};
    for_dilogs_1[5] = (debye_arguments){c_sub(c_neg(fall_4), t28), c_sub(c_sub(kept->logs_1[17], kept->log_norm),
        kept->t16), kept->t18, mask_unless(c_is_zero(kept->t38), t32), t31};
    cplx dilogs_1[6];
    crowd_of_dilogs(shared, 6, for_dilogs_1, dilogs_1);
    const cplx t24 = c_sub(c_times(kept->log_t_2, 2), t23);
    const cplx share = c_madd(kept->fall_2, t24, c_mtimes(dilogs_1[0], -2, c_add(dilogs_1[1], dilogs_1[2])));
    const cplx share_2 = c_madd(fall_4, t24, c_mtimes(dilogs_1[3], -2, c_add(dilogs_1[4], dilogs_1[5])));
    const mask t44 = c_is_noise(kept->t11);
    const cplx fall_5 = c_sub(kept->t40, kept->t41);
    const cplx fall_6 = c_select(mask_and(c_is_real(kept->b_3), c_is_real(kept->r_2)), fall_5, c_principal(fall_5));
    const cplx v_2 = kept->t8;
    out->log_mass[0] = kept->log_mass;
    out->log_mass[1] = kept->log_mass_2;
    out->log_mass[2] = kept->log_mass_3;
    out->log_mass[3] = kept->log_mass_4;
    out->h[0] = kept->b;
    out->log_h[0] = kept->logs_1[18];
    out->h[1] = kept->b_2;
    out->log_h[1] = kept->logs_1[19];
    out->h[2] = kept->b_3;
    out->log_h[2] = kept->t40;
    out->h[3] = kept->r_2;
    out->log_h[3] = kept->t41;
    out->h[8] = c_spoiled(kept->t42, kept->h_2);
    out->log_h[8] = c_spoiled(kept->t42, kept->t14);
    out->h[9] = c_spoiled(kept->t42, kept->h_2_2);
    out->log_h[9] = c_spoiled(kept->t42, kept->t15);
    out->h[11] = c_spoiled(kept->t42, kept->h_2_4);
    out->log_h[11] = c_spoiled(kept->t42, kept->logs_1[20]);
    out->h[12] = c_spoiled(kept->t43, kept->h_3);
    out->log_h[12] = c_spoiled(kept->t43, kept->t16);
    out->h[13] = c_spoiled(kept->t43, kept->h_3_2);
    out->log_h[13] = c_spoiled(kept->t43, kept->t17);
    out->h[14] = c_spoiled(kept->t43, kept->h_3_3);
    out->log_h[14] = c_spoiled(kept->t43, kept->logs_1[21]);
    out->base = c_spoiled(mask_or(mask_or(kept->t42, kept->t43), t44), c_spoiled(kept->lost, c_sub(share, share_2)));
    out->base_fall[0] = c_spoiled(kept->t42, kept->fall_2);
    out->base_fall[1] = c_spoiled(kept->t43, fall_4);
    out->far_fall = fall_6;
    out->t = kept->t;
    out->log_a[0] = c_from(r_exact(like, 0));
    out->log_a[1] = c_spoiled(t44, kept->log_t_2);
    out->y[0][0] = in->mass[0];
    out->y[0][1] = kept->y;
    out->y[0][2] = kept->y_2;
    out->y[0][3] = kept->y_3;
    out->y[1][1] = in->mass[1];
    out->y[1][2] = kept->y_4;
    out->y[1][3] = kept->y_5;
    out->y[2][2] = in->mass[2];
    out->y[2][3] = kept->y_6;
    out->y[3][3] = in->mass[3];
    out->det = kept->minor_11;
    out->v[0] = kept->v;
    out->v[1] = v_2;
    out->v[2] = kept->v_3;
    out->v[3] = kept->v_4;
    out->factor = c_times(c_inverse(kept->root_2), 1.0 / 4);
}

/* The linear forms of a finite box, and the share of its edge 01. */
static MAYBE_UNUSED void open_box(bool shared, const arguments *in, box_parts *restrict out, void *room)
{
    open_box_1(shared, in, out, room);
    open_box_2(shared, in, out, room);
    open_box_3(shared, in, out, room);
}

struct open_box_quick_kept {
    cplx y_6;
    cplx r_2;
    cplx u;
    cplx y_2;
    cplx y_3;
    cplx b;
    real t0;
    cplx t1;
    cplx y;
    cplx y_4;
    cplx y_5;
    cplx minor_11;
    cplx root_2;
    cplx t4;
    cplx t;
    cplx v;
    cplx v_3;
    cplx v_5;
    cplx h_2;
    cplx b_2;
    cplx h_2_2;
    mask t6;
    cplx t7;
    cplx v_4;
    cplx v_6;
    cplx w_2;
    cplx h_3;
    cplx h_3_2;
    cplx b_3;
    mask t12;
    mask t13;
    cplx t29;
    cplx t31;
    cplx t30;
    cplx h_2_4;
    cplx h_3_3;
    cplx logs_1[22];
    cplx log_mass;
    cplx log_mass_2;
    cplx log_mass_3;
    cplx log_mass_4;
    cplx t32;
    cplx t33;
    mask t34;
    cplx t8;
    cplx t9;
    mask t35;
    cplx t10;
    cplx t11;
    mask lost;
    cplx fall_2;
    cplx t5;
    cplx log_t_2;
    mask t18;
    mask t19;
    cplx log_norm;
    cplx t14;
    cplx t15;
    mask t27;
    mask t28;
    cplx t20;
    mask t23;
    mask t24;
    cplx fall_4;
    debye_arguments for_dilogs_1[6];
};

/* Stage 1 of open_box_quick. (140 operations) */
OUTLINE void open_box_quick_1(bool shared, const arguments *in, box_parts *restrict out, struct open_box_quick_kept *restrict kept)
{
    const num like = in->mass[2].re;
    const real t2 = r_neg(in->invariant[3]);
    const cplx kallen = c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t2)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t2)), c_times(c_scale(in->mass[2], in->invariant[3]), -4));
    kept->y_6 = c_times(c_sum3(in->mass[2], in->mass[3], c_from(t2)), 1.0 / 2);
    const cplx r = c_times(c_root_below(kallen, kept->y_6), 1.0 / 2);
    kept->r_2 = c_select(r_is_negative(c_real(c_mul(r, c_conjugate(kept->y_6)))), c_neg(r), r);
    kept->u = c_neg(c_mul(in->mass[2], c_inverse(c_add(kept->r_2, kept->y_6))));
    kept->y_2 = c_times(c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2]))), 1.0 / 2);
    kept->y_3 = c_times(c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5]))), 1.0 / 2);
    kept->b = c_madd(kept->u, kept->y_3, kept->y_2);
    const cplx minor = c_madd(c_neg(kept->y_6), kept->y_6, c_mul(in->mass[2], in->mass[3]));
    const cplx minor_5 = c_madd(c_neg(kept->y_3), kept->y_6, c_mul(in->mass[3], kept->y_2));
    const cplx minor_6 = c_madd(kept->y_2, kept->y_6, c_neg(c_mul(in->mass[2], kept->y_3)));
    const cplx minor_12 = c_madd(minor_6, kept->y_3, c_madd(c_neg(minor_5), kept->y_2, c_mul(in->mass[0], minor)));
    kept->t0 = r_neg(in->invariant[0]);
    kept->t1 = c_sum3(in->mass[0], in->mass[1], c_from(kept->t0));
    kept->y = c_times(kept->t1, 1.0 / 2);
    kept->y_4 = c_times(c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1]))), 1.0 / 2);
    kept->y_5 = c_times(c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4]))), 1.0 / 2);
    const cplx minor_7 = c_madd(minor_6, kept->y_5, c_madd(c_neg(minor_5), kept->y_4, c_mul(minor, kept->y)));
    const cplx minor_3 = c_madd(kept->y_4, kept->y_6, c_neg(c_mul(in->mass[2], kept->y_5)));
    const cplx minor_8 = c_madd(c_neg(kept->y_3), kept->y_4, c_mul(kept->y_2, kept->y_5));
    const cplx minor_10 = c_madd(minor_8, kept->y_4, c_madd(minor_3, kept->y, c_neg(c_mul(in->mass[1], minor_6))));
    const cplx minor_2 = c_madd(c_neg(kept->y_5), kept->y_6, c_mul(in->mass[3], kept->y_4));
    const cplx minor_4 = c_madd(minor_3, kept->y_5, c_madd(c_neg(minor_2), kept->y_4, c_mul(in->mass[1], minor)));
    const cplx minor_9 = c_madd(minor_8, kept->y_5, c_madd(minor_2, kept->y, c_neg(c_mul(in->mass[1], minor_5))));
    kept->minor_11 = c_madd(minor_9, kept->y_2, c_madd(c_neg(minor_7), kept->y, c_madd(c_neg(minor_10), kept->y_3,
        c_mul(in->mass[0], minor_4))));
    const cplx root = c_root_below(kept->minor_11, kept->minor_11);
    kept->root_2 = c_select(r_is_negative(c_real(c_mul(c_mul(kept->r_2, root), c_conjugate(c_neg(minor_7))))),
        c_neg(root), root);
    const cplx t3 = c_mul(kept->r_2, kept->root_2);
    kept->t4 = c_neg(t3);
    kept->t = c_mul(c_inverse(minor_12), c_add(minor_7, kept->t4));
    kept->v = c_mul(kept->t, t3);
    const real sign = r_select(r_is_negative(c_real(kept->v)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_13 = c_madd(minor_8, kept->y_3, c_madd(c_neg(minor_5), kept->y, c_mul(in->mass[0], minor_2)));
    kept->v_3 = c_madd(c_neg(minor_13), kept->t, minor_9);
    kept->v_5 = c_scale(kept->v_3, sign);
    const cplx w = c_scale(kept->minor_11, sign);
    kept->h_2 = c_sub(c_mul(kept->b, kept->v_5), w);
    kept->b_2 = c_madd(kept->u, kept->y_5, kept->y_4);
    kept->h_2_2 = c_madd(c_neg(kept->t), w, c_mul(kept->b_2, kept->v_5));
    kept->t6 = c_is_exact_zero(in->mass[2]);
    kept->t7 = c_mul(kept->u, kept->v);
    const real sign_2 = r_select(r_is_negative(c_real(kept->t7)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_14 = c_madd(minor_8, kept->y_2, c_madd(c_neg(minor_6), kept->y, c_mul(in->mass[0], minor_3)));
    kept->v_4 = c_madd(minor_14, kept->t, c_neg(minor_10));
    kept->v_6 = c_scale(kept->v_4, sign_2);
    kept->w_2 = c_scale(c_mul(kept->minor_11, kept->u), sign_2);
}

/* Stage 2 of open_box_quick. (140 operations) */
OUTLINE void open_box_quick_2(bool shared, const arguments *in, box_parts *restrict out, struct open_box_quick_kept *restrict kept)
{
    const num like = in->mass[2].re;
    kept->h_3 = c_select(kept->t6, kept->b, c_sub(c_mul(kept->b, kept->v_6), kept->w_2));
    kept->h_3_2 = c_select(kept->t6, kept->b_2, c_madd(c_neg(kept->t), kept->w_2, c_mul(kept->b_2, kept->v_6)));
    kept->b_3 = c_select(kept->t6, c_from(r_exact(like, 1)), c_neg(c_mul(kept->r_2, kept->u)));
    const cplx middle = kept->t1;
    const cplx kallen_2 = c_madd(c_sum3(in->mass[1], c_neg(in->mass[0]), c_from(kept->t0)), c_sum3(in->mass[1],
        c_neg(in->mass[0]), c_from(kept->t0)), c_times(c_scale(in->mass[0], in->invariant[0]), -4));
    const cplx root_3 = c_root_below(kallen_2, middle);
    const cplx twice_q = c_add(middle, root_3);
    const cplx q = c_times(twice_q, 1.0 / 2);
    kept->t12 = c_is_exact_zero(in->mass[0]);
    kept->t13 = c_is_exact_zero(in->mass[1]);
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(kept->t12, kept->t13));
    const cplx t17 = c_sub(c_mul(kept->h_2, kept->t), kept->h_2_2);
    const cplx t25 = c_select(soft, in->mass[0], q);
    const cplx t26 = c_madd(c_neg(kept->h_2_2), t25, c_mul(kept->h_2, in->mass[1]));
    const cplx t21 = c_select(soft, in->mass[1], q);
    const cplx t22 = c_madd(c_neg(kept->h_2_2), in->mass[0], c_mul(kept->h_2, t21));
    kept->t29 = c_sub(c_mul(kept->h_3, kept->t), kept->h_3_2);
    kept->t31 = c_madd(c_neg(kept->h_3_2), t25, c_mul(kept->h_3, in->mass[1]));
    kept->t30 = c_madd(c_neg(kept->h_3_2), in->mass[0], c_mul(kept->h_3, t21));
    kept->h_2_4 = c_mul(kept->r_2, kept->v_5);
    kept->h_3_3 = c_select(kept->t6, kept->b_3, c_mul(kept->b_3, kept->v_6));
    cplx for_logs_1[22];
    for_logs_1[0] = kept->h_2;
    for_logs_1[1] = kept->h_2_2;
    for_logs_1[2] = kept->h_3;
    for_logs_1[3] = kept->h_3_2;
    for_logs_1[4] = kept->b_3;
    for_logs_1[5] = kept->r_2;
    for_logs_1[6] = kept->t;
    for_logs_1[7] = in->mass[0];
    for_logs_1[8] = in->mass[1];
    for_logs_1[9] = in->mass[2];
    for_logs_1[10] = in->mass[3];
    for_logs_1[11] = c_select(soft, c_add(in->mass[0], in->mass[1]), q);
    for_logs_1[12] = t17;
    for_logs_1[13] = t26;
    for_logs_1[14] = t22;
    for_logs_1[15] = kept->t29;
    for_logs_1[16] = kept->t31;
    for_logs_1[17] = kept->t30;
    for_logs_1[18] = kept->b;
    for_logs_1[19] = kept->b_2;
    for_logs_1[20] = kept->h_2_4;
    for_logs_1[21] = kept->h_3_3;
    crowd_of_logs(shared, 22, for_logs_1, kept->logs_1);
    kept->log_mass = kept->logs_1[7];
    kept->log_mass_2 = kept->logs_1[8];
    kept->log_mass_3 = kept->logs_1[9];
    kept->log_mass_4 = kept->logs_1[10];
    kept->t32 = kept->logs_1[4];
    kept->t33 = kept->logs_1[5];
    kept->t34 = c_is_noise(kept->v);
    kept->t8 = kept->logs_1[0];
    kept->t9 = kept->logs_1[1];
    kept->t35 = c_is_noise(kept->t7);
    kept->t10 = kept->logs_1[2];
    kept->t11 = kept->logs_1[3];
    kept->lost = mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(c_is_lost(kept->t),
        c_is_lost(kept->b)), c_is_lost(kept->b_2)), c_is_lost(kept->b_3)), c_is_lost(kept->r_2)), c_is_lost(kept->h_2)),
        c_is_lost(kept->h_2_2)), c_is_lost(kept->h_2_4)), c_is_lost(kept->h_3)), c_is_lost(kept->h_3_2)),
        c_is_lost(kept->h_3_3));
    const cplx fall = c_sub(kept->t8, kept->t9);
    kept->fall_2 = c_select(mask_and(c_is_real(kept->h_2), c_is_real(kept->h_2_2)), fall, c_principal(fall));
    const cplx log_t = kept->logs_1[6];
    kept->t5 = c_mul(c_inverse(kept->minor_11), kept->v);
    kept->log_t_2 = c_select(mask_and(c_is_real(kept->t), c_is_exact_zero(c_add(c_add(c_add(c_width(in->mass[0]),
        c_width(in->mass[1])), c_width(in->mass[2])), c_width(in->mass[3])))), c_select(r_is_negative(c_real(kept->t5)),
        c_conjugate(log_t), log_t), c_principal(log_t));
    kept->t18 = c_is_exact_zero(kept->t);
    kept->t19 = mask_or(kept->t18, kept->t18);
    kept->log_norm = kept->logs_1[11];
    kept->t14 = c_select(kept->t13, c_from(r_exact(like, 0)), c_sub(kept->log_mass_2, kept->log_norm));
    kept->t15 = c_add(kept->log_norm, kept->t14);
    kept->t27 = c_is_exact_zero(t25);
    kept->t28 = mask_or(kept->t27, kept->t13);
    kept->t20 = c_sub(kept->log_norm, c_select(kept->t12, kept->log_norm, kept->log_mass));
    kept->t23 = c_is_exact_zero(t21);
    kept->t24 = mask_or(kept->t12, kept->t23);
    const cplx fall_3 = c_sub(kept->t10, kept->t11);
    kept->fall_4 = c_select(mask_and(c_is_real(kept->h_3), c_is_real(kept->h_3_2)), fall_3, c_principal(fall_3));
    kept->for_dilogs_1[0] = (debye_arguments){c_sub(c_neg(kept->fall_2), kept->log_t_2), c_sub(c_sub(kept->logs_1[12],
        kept->log_t_2), kept->t8), kept->t18, mask_unless(c_is_zero(t17), kept->t19), kept->t18};
    kept->for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(kept->fall_2), kept->t14), c_sub(c_sub(kept->logs_1[13],
        kept->t15), kept->t8), kept->t27, mask_unless(c_is_zero(t26), kept->t28), kept->t13};
    kept->for_dilogs_1[2] = (debye_arguments){c_sub(c_neg(kept->fall_2), kept->t20), c_sub(c_sub(kept->logs_1[14],
        kept->log_norm), kept->t8), kept->t12, mask_unless(c_is_zero(t22), kept->t24), kept->t23};
}

/* Stage 3 of open_box_quick. (61 operations) */
OUTLINE void open_box_quick_3(bool shared, const arguments *in, box_parts *restrict out, struct open_box_quick_kept *restrict kept)
{
    const num like = in->mass[2].re;
    kept->for_dilogs_1[3] = (debye_arguments){c_sub(c_neg(kept->fall_4), kept->log_t_2), c_sub(c_sub(kept->logs_1[15],
        kept->log_t_2), kept->t10), kept->t18, mask_unless(c_is_zero(kept->t29), kept->t19), kept->t18};
    kept->for_dilogs_1[4] = (debye_arguments){c_sub(c_neg(kept->fall_4), kept->t14), c_sub(c_sub(kept->logs_1[16],
        kept->t10), kept->t15), kept->t27, mask_unless(c_is_zero(kept->t31), kept->t28), kept->t13};
    kept->for_dilogs_1[5] = (debye_arguments){c_sub(c_neg(kept->fall_4), kept->t20), c_sub(c_sub(kept->logs_1[17],
        kept->log_norm), kept->t10), kept->t12, mask_unless(c_is_zero(kept->t30), kept->t24), kept->t23};
    cplx dilogs_1[6];
    crowd_of_dilogs(shared, 6, kept->for_dilogs_1, dilogs_1);
    const cplx t16 = c_sub(c_times(kept->log_t_2, 2), kept->t15);
    const cplx share = c_madd(kept->fall_2, t16, c_mtimes(dilogs_1[0], -2, c_add(dilogs_1[1], dilogs_1[2])));
    const cplx share_2 = c_madd(kept->fall_4, t16, c_mtimes(dilogs_1[3], -2, c_add(dilogs_1[4], dilogs_1[5])));
    const mask t36 = c_is_noise(kept->t5);
    const cplx fall_5 = c_sub(kept->t32, kept->t33);
    const cplx fall_6 = c_select(mask_and(c_is_real(kept->b_3), c_is_real(kept->r_2)), fall_5, c_principal(fall_5));
    const cplx v_2 = kept->t4;
    out->log_mass[0] = kept->log_mass;
    out->log_mass[1] = kept->log_mass_2;
    out->log_mass[2] = kept->log_mass_3;
    out->log_mass[3] = kept->log_mass_4;
    out->h[0] = kept->b;
    out->log_h[0] = kept->logs_1[18];
    out->h[1] = kept->b_2;
    out->log_h[1] = kept->logs_1[19];
    out->h[2] = kept->b_3;
    out->log_h[2] = kept->t32;
    out->h[3] = kept->r_2;
    out->log_h[3] = kept->t33;
    out->h[8] = c_spoiled(kept->t34, kept->h_2);
    out->log_h[8] = c_spoiled(kept->t34, kept->t8);
    out->h[9] = c_spoiled(kept->t34, kept->h_2_2);
    out->log_h[9] = c_spoiled(kept->t34, kept->t9);
    out->h[11] = c_spoiled(kept->t34, kept->h_2_4);
    out->log_h[11] = c_spoiled(kept->t34, kept->logs_1[20]);
    out->h[12] = c_spoiled(kept->t35, kept->h_3);
    out->log_h[12] = c_spoiled(kept->t35, kept->t10);
    out->h[13] = c_spoiled(kept->t35, kept->h_3_2);
    out->log_h[13] = c_spoiled(kept->t35, kept->t11);
    out->h[14] = c_spoiled(kept->t35, kept->h_3_3);
    out->log_h[14] = c_spoiled(kept->t35, kept->logs_1[21]);
    out->base = c_spoiled(mask_or(mask_or(kept->t34, kept->t35), t36), c_spoiled(kept->lost, c_sub(share, share_2)));
    out->base_fall[0] = c_spoiled(kept->t34, kept->fall_2);
    out->base_fall[1] = c_spoiled(kept->t35, kept->fall_4);
    out->far_fall = fall_6;
    out->t = kept->t;
    out->log_a[0] = c_from(r_exact(like, 0));
    out->log_a[1] = c_spoiled(t36, kept->log_t_2);
    out->y[0][0] = in->mass[0];
    out->y[0][1] = kept->y;
    out->y[0][2] = kept->y_2;
    out->y[0][3] = kept->y_3;
    out->y[1][1] = in->mass[1];
    out->y[1][2] = kept->y_4;
    out->y[1][3] = kept->y_5;
    out->y[2][2] = in->mass[2];
    out->y[2][3] = kept->y_6;
    out->y[3][3] = in->mass[3];
    out->det = kept->minor_11;
    out->v[0] = kept->v;
    out->v[1] = v_2;
    out->v[2] = kept->v_3;
    out->v[3] = kept->v_4;
    out->factor = c_times(c_inverse(kept->root_2), 1.0 / 4);
}

/* The linear forms of a finite box, and the share of its edge 01. */
static MAYBE_UNUSED void open_box_quick(bool shared, const arguments *in, box_parts *restrict out, void *room)
{
    open_box_quick_1(shared, in, out, room);
    open_box_quick_2(shared, in, out, room);
    open_box_quick_3(shared, in, out, room);
}

struct collinear_box_kept {
    mask t4;
    cplx y_3;
    cplx q_2;
    mask t5;
    mask is_half_2;
    real order_4;
    mask t2;
    cplx y_2;
    cplx q;
    mask t3;
    mask is_half;
    real order_9;
    real t16;
    real t17;
    real t18;
    real order_10;
    mask t19;
    real growth;
    cplx q_4;
    mask t12;
    mask is_half_3;
    real order_11;
    real order_13;
    mask t26;
    real growth_2;
    real order_12;
    real t31;
    real order_16;
    mask t42;
    real growth_5;
    mask t46;
    real growth_6;
    mask t49;
    real growth_7;
    real is_collinear;
    real is_collinear_2;
    real t32;
    real t57;
    real order_15;
    mask t37;
    real order_14;
    mask t33;
    real term_3;
    cplx t21;
    cplx t22;
    cplx t29;
    cplx t35;
    cplx t40;
    cplx t44;
    cplx t47;
    cplx t50;
    cplx logs_1[14];
    cplx log;
    cplx log_q_2;
    cplx fall_5;
    cplx log_q;
    cplx fall_6;
    cplx t20;
    cplx log_q_3;
    cplx t28;
    cplx t34;
    cplx log_6;
    cplx t43;
    cplx t54;
    cplx t39;
    cplx term_2;
};

/* Stage 1 of collinear_box. (141 operations) */
OUTLINE void collinear_box_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    kept->t4 = c_is_exact_zero(in->mass[2]);
    const mask is_soft_2 = mask_and(c_is_exact_zero(t1), mask_or(c_is_exact_zero(in->mass[1]), kept->t4));
    kept->y_3 = t1;
    kept->q_2 = c_select(is_soft_2, c_add(in->mass[1], in->mass[2]), kept->y_3);
    kept->t5 = c_is_exact_zero(kept->q_2);
    const real order_3 = r_select(kept->t5, r_exact(like, 1), r_exact(like, 0));
    kept->is_half_2 = mask_and(is_soft_2, c_is_exact_zero(c_from(order_3)));
    kept->order_4 = r_select(kept->is_half_2, r_exact(like, 1.0 / 2), order_3);
    const cplx t0 = c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5])));
    kept->t2 = c_is_exact_zero(in->mass[3]);
    const mask is_soft = mask_and(c_is_exact_zero(t0), mask_or(c_is_exact_zero(in->mass[0]), kept->t2));
    kept->y_2 = t0;
    kept->q = c_select(is_soft, c_add(in->mass[0], in->mass[3]), kept->y_2);
    kept->t3 = c_is_exact_zero(kept->q);
    const real order = r_select(kept->t3, r_exact(like, 1), r_exact(like, 0));
    kept->is_half = mask_and(is_soft, c_is_exact_zero(c_from(order)));
    const real order_2 = r_select(kept->is_half, r_exact(like, 1.0 / 2), order);
    const real t14 = r_neg(order_2);
    kept->order_9 = t14;
    kept->t16 = r_neg(kept->order_9);
    kept->t17 = r_add(kept->order_4, kept->t16);
    kept->t18 = r_neg(kept->t17);
    kept->order_10 = kept->t18;
    kept->t19 = r_is_negative(kept->order_10);
    kept->growth = r_select(kept->t19, kept->order_10, r_exact(like, 0));
    const real order_5 = r_select(kept->t4, r_exact(like, 1), r_exact(like, 0));
    const real t6 = r_neg(in->invariant[3]);
    const cplx t7 = c_sum3(in->mass[2], in->mass[3], c_from(t6));
    const mask is_soft_3 = mask_and(c_is_exact_zero(t7), mask_or(kept->t4, kept->t2));
    const cplx middle = t7;
    const cplx t10 = c_width(in->mass[2]);
    const cplx t11 = c_width(in->mass[3]);
    const real t8 = c_real(in->mass[2]);
    const real t9 = c_real(in->mass[3]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t6)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t6)), c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_sub(t10, t11),
        c_sub(t10, t11), c_mtimes(c_scale(t11, r_sum3(t9, r_neg(t8), t6)), 2, c_mtimes(c_scale(t10, r_sum3(t8,
        r_neg(t9), t6)), 2, c_from(r_kallen(in->invariant[3], t8, t9))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q_3 = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(c_mul(in->mass[2], in->mass[3]),
        c_inverse(c_sub(middle, root))), 2));
    kept->q_4 = c_select(is_soft_3, c_add(in->mass[2], in->mass[3]), q_3);
    kept->t12 = c_is_exact_zero(kept->q_4);
    const real order_7 = r_select(kept->t12, r_exact(like, 1), r_exact(like, 0));
    kept->is_half_3 = mask_and(is_soft_3, c_is_exact_zero(c_from(order_7)));
    const real order_8 = r_select(kept->is_half_3, r_exact(like, 1.0 / 2), order_7);
    const real t25 = r_neg(order_8);
    kept->order_11 = r_add(order_5, t25);
    kept->order_13 = r_add(kept->order_11, kept->t16);
    kept->t26 = r_is_negative(kept->order_13);
    kept->growth_2 = r_select(kept->t26, kept->order_13, r_exact(like, 0));
    const real order_6 = r_select(kept->t2, r_exact(like, 1), r_exact(like, 0));
    kept->order_12 = r_sub(r_neg(order_6), t25);
    kept->t31 = r_neg(kept->order_4);
    kept->order_16 = r_add(kept->order_12, kept->t31);
    kept->t42 = r_is_negative(kept->order_16);
    kept->growth_5 = r_select(kept->t42, kept->order_16, r_exact(like, 0));
    kept->t46 = r_is_negative(kept->order_4);
    kept->growth_6 = r_select(kept->t46, kept->order_4, r_exact(like, 0));
    kept->t49 = r_is_negative(kept->order_9);
    kept->growth_7 = r_select(kept->t49, kept->order_9, r_exact(like, 0));
    kept->is_collinear = r_select(c_is_exact_zero(c_from(r_sub(order_2, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    kept->is_collinear_2 = r_select(c_is_exact_zero(c_from(r_sub(kept->order_4, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    kept->t32 = r_add(kept->order_11, kept->t31);
    kept->t57 = r_add(r_add(order_6, t14), r_exact(like, 1));
}

/* Stage 2 of collinear_box. (147 operations) */
OUTLINE void collinear_box_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    kept->order_15 = r_add(kept->order_12, kept->t16);
    kept->t37 = r_is_negative(kept->order_15);
    const real growth_4 = r_select(kept->t37, kept->order_15, r_exact(like, 0));
    const real t59 = r_mul(growth_4, growth_4);
    kept->order_14 = kept->t32;
    kept->t33 = r_is_negative(kept->order_14);
    const real growth_3 = r_select(kept->t33, kept->order_14, r_exact(like, 0));
    const real t60 = r_mul(growth_3, growth_3);
    kept->term_3 = r_sub(r_add(r_sub(r_add(r_sub(r_sub(r_add(r_sub(r_add(r_sub(r_add(r_add(t59,
        r_times(r_mul(kept->growth, kept->growth), 2)), r_mul(kept->growth_2, kept->growth_2)), r_mul(kept->growth_5,
        kept->growth_5)), r_times(r_mul(kept->growth_6, kept->growth_6), 2)), r_times(r_mul(kept->growth_7,
        kept->growth_7), 2)), r_mul(kept->is_collinear, t59)), r_mul(kept->is_collinear_2, r_sub(t60, r_mul(kept->t32,
        kept->t32)))), r_mul(kept->order_4, kept->order_4)), r_mul(kept->order_9, kept->order_9)), r_mul(kept->t17,
        kept->t17)), r_times(r_mul(kept->t17, kept->t57), 2)), t60);
    const cplx y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    const cplx y_4 = c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4])));
    kept->t21 = c_mul(y, y_4);
    const cplx value = c_select(kept->t3, c_from(r_exact(like, 1)), kept->q);
    const cplx value_2 = c_select(kept->t5, c_from(r_exact(like, 1)), kept->q_2);
    kept->t22 = c_madd(value, value_2, c_neg(kept->t21));
    const cplx value_3 = c_select(kept->t4, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_5 = c_select(kept->t12, c_from(r_exact(like, 1)), kept->q_4);
    kept->t29 = c_madd(value_5, y, c_neg(c_mul(value, value_3)));
    kept->t35 = c_madd(c_neg(value_3), y_4, c_mul(value_2, value_5));
    const cplx value_4 = c_select(kept->t2, c_from(r_exact(like, 1)), in->mass[3]);
    kept->t40 = c_madd(value_4, y, c_neg(c_mul(value, value_5)));
    kept->t44 = c_madd(c_neg(value_5), y_4, c_mul(value_2, value_4));
    kept->t47 = c_sub(y, value_2);
    kept->t50 = c_sub(value, y_4);
    cplx for_logs_1[14];
    for_logs_1[0] = y;
    for_logs_1[1] = y_4;
    for_logs_1[2] = kept->q;
    for_logs_1[3] = kept->q_2;
    for_logs_1[4] = in->mass[2];
    for_logs_1[5] = in->mass[3];
    for_logs_1[6] = kept->q_4;
    for_logs_1[7] = kept->t22;
    for_logs_1[8] = kept->t29;
    for_logs_1[9] = kept->t35;
    for_logs_1[10] = kept->t40;
    for_logs_1[11] = kept->t44;
    for_logs_1[12] = kept->t47;
    for_logs_1[13] = kept->t50;
    crowd_of_logs(shared, 14, for_logs_1, kept->logs_1);
    kept->log = kept->logs_1[0];
    const cplx log_4 = kept->logs_1[3];
    kept->log_q_2 = c_select(kept->is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_4, 1.0 / 2)), log_4);
    const cplx t15 = c_neg(kept->log_q_2);
    kept->fall_5 = c_sub(c_neg(kept->log), t15);
    const cplx log_2 = kept->logs_1[1];
    const cplx log_3 = kept->logs_1[2];
    kept->log_q = c_select(kept->is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3,
        1.0 / 2)), log_3);
    const cplx t13 = c_neg(kept->log_q);
    kept->fall_6 = c_add(log_2, t13);
    const cplx fall = c_add(kept->log, t13);
    const cplx fall_2 = c_sub(c_neg(log_2), t15);
    kept->t20 = c_sub(fall, fall_2);
    const cplx log_5 = kept->logs_1[4];
    const cplx log_7 = kept->logs_1[6];
    kept->log_q_3 = c_select(kept->is_half_3, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_7, 1.0 / 2)), log_7);
    const cplx t24 = c_neg(kept->log_q_3);
    const cplx fall_3 = c_add(log_5, t24);
    const cplx t27 = c_neg(fall_3);
    kept->t28 = c_sub(c_neg(fall), t27);
    kept->t34 = c_sub(c_neg(fall_2), t27);
    kept->log_6 = kept->logs_1[5];
    const cplx fall_4 = c_sub(c_neg(kept->log_6), t24);
    const cplx t38 = c_neg(fall_4);
    kept->t43 = c_sub(c_neg(fall_2), t38);
    kept->t54 = c_sub(c_add(log_2, kept->log_q), kept->log_6);
    kept->t39 = c_sub(c_neg(fall), t38);
    const cplx t55 = c_scale(kept->t39, growth_4);
    const cplx t56 = c_scale(kept->t34, growth_3);
    const real t58 = r_times(kept->order_4, 2);
    kept->term_2 = c_sub(c_mtimes(c_scale(kept->t20, r_sub(r_times(kept->order_9, 2), t58)), -1.0 / 2,
        c_mscale(c_neg(kept->t20), kept->t57, c_mscale(kept->t54, kept->t18, c_mscale(c_sub(c_times(c_scale(kept->t34,
        r_sub(r_times(kept->order_11, 2), t58)), 1.0 / 2), t56), kept->is_collinear_2, c_mscale(t55, kept->is_collinear,
        c_mscale(c_neg(kept->t43), kept->growth_5, c_mscale(kept->t28, kept->growth_2, c_mtimes(c_scale(kept->t20,
        kept->growth), 2, c_mscale(kept->fall_6, kept->order_9, c_mtimes(c_scale(kept->fall_6, kept->growth_7), -2,
        c_mscale(c_neg(kept->fall_5), kept->order_4, c_mtimes(c_scale(kept->fall_5, kept->growth_6), 2, t55)))))))))))),
        t56);
}

/* Stage 3 of collinear_box. (84 operations) */
OUTLINE void collinear_box_3(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    const mask t23 = r_is_negative(r_neg(kept->order_10));
    const mask t30 = r_is_negative(r_neg(kept->order_13));
    const mask t36 = r_is_negative(r_neg(kept->order_14));
    const mask t41 = r_is_negative(r_neg(kept->order_15));
    const mask t45 = r_is_negative(r_neg(kept->order_16));
    const mask t48 = r_is_negative(kept->t31);
    const mask t51 = r_is_negative(kept->t16);
    debye_arguments for_dilogs_1[7];
    for_dilogs_1[0] = (debye_arguments){kept->t20, c_sub(c_sub(kept->logs_1[7], kept->log_q), kept->log_q_2), t23,
        mask_unless(c_is_zero(kept->t22), mask_or(t23, kept->t19)), kept->t19};
    for_dilogs_1[1] = (debye_arguments){kept->t28, c_sub(c_sub(kept->logs_1[8], kept->log), kept->log_q_3), t30,
        mask_unless(c_is_zero(kept->t29), mask_or(t30, kept->t26)), kept->t26};
    for_dilogs_1[2] = (debye_arguments){kept->t34, c_sub(c_sub(kept->logs_1[9], kept->log_q_2), kept->log_q_3), t36,
        mask_unless(c_is_zero(kept->t35), mask_or(t36, kept->t33)), kept->t33};
    for_dilogs_1[3] = (debye_arguments){kept->t39, c_sub(c_sub(kept->logs_1[10], kept->log), kept->log_6), t41,
        mask_unless(c_is_zero(kept->t40), mask_or(t41, kept->t37)), kept->t37};
    for_dilogs_1[4] = (debye_arguments){kept->t43, c_sub(c_sub(kept->logs_1[11], kept->log_6), kept->log_q_2), t45,
        mask_unless(c_is_zero(kept->t44), mask_or(t45, kept->t42)), kept->t42};
    for_dilogs_1[5] = (debye_arguments){kept->fall_5, c_sub(kept->logs_1[12], kept->log), t48,
        mask_unless(c_is_zero(kept->t47), mask_or(t48, kept->t46)), kept->t46};
    for_dilogs_1[6] = (debye_arguments){kept->fall_6, c_sub(kept->logs_1[13], kept->log_q), t51,
        mask_unless(c_is_zero(kept->t50), mask_or(t51, kept->t49)), kept->t49};
    cplx dilogs_1[7];
    crowd_of_dilogs(shared, 7, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_4 = dilogs_1[3];
    const cplx dilog_5 = dilogs_1[4];
    const cplx dilog_6 = dilogs_1[5];
    const cplx dilog_7 = dilogs_1[6];
    const cplx dilog_3 = dilogs_1[2];
    const cplx t52 = c_neg(dilog_3);
    const real t53 = r_constant(like, CONSTANT_ZETA2);
    const cplx term = c_madd(kept->t20, kept->t54, c_mtimes(c_mul(kept->t20, kept->t20), -1.0 / 2,
        c_mscale(c_mtimes(c_mul(kept->t34, kept->t34), 1.0 / 2, c_add(t52, c_from(t53))), kept->is_collinear_2,
        c_mscale(c_add(dilog_4, c_from(t53)), kept->is_collinear, c_mtimes(c_mul(kept->fall_6, kept->fall_6), 1.0 / 2,
        c_mtimes(c_mul(kept->fall_5, kept->fall_5), -1.0 / 2, c_mtimes(dilog_7, -2, c_mtimes(dilog_6, 2,
        c_sub(c_mtimes(dilog, 2, c_add(c_add(dilog_2, dilog_4), t52)), dilog_5)))))))));
    const cplx divisor = c_madd(c_neg(kept->y_2), kept->y_3, kept->t21);
    out[0] = c_from(kept->term_3);
    out[1] = kept->term_2;
    out[2] = c_sub(term, c_from(r_mul(kept->term_3, r_constant(like, CONSTANT_ZETA2))));
    *factor = c_inverse(divisor);
}

/* The same if F vanishes on the edge 01, and Y_02 and Y_13 do not. */
static MAYBE_UNUSED void collinear_box(bool shared, const arguments *in, cplx *out, cplx *factor, void *room)
{
    collinear_box_1(shared, in, out, factor, room);
    collinear_box_2(shared, in, out, factor, room);
    collinear_box_3(shared, in, out, factor, room);
}

struct soft_box_kept {
    cplx root;
    cplx inverse;
    cplx q;
    cplx y_2;
    cplx y_3;
    cplx start;
    mask t17;
    real order;
    mask t18;
    real order_2;
    cplx q_3;
    mask t27;
    mask is_half;
    real order_6;
    mask t30;
    real growth;
    real order_7;
    mask t34;
    real growth_2;
    mask is_soft_2;
    cplx root_3;
    mask t41;
    mask t45;
    real term_3;
    cplx t43;
    cplx t47;
    cplx level;
    cplx y;
    cplx logs_1[13];
    cplx log_2;
    cplx log_4;
    cplx fall_2;
    cplx fall_6;
    cplx log_q_2;
    cplx t42;
    cplx log_5;
    cplx t46;
    cplx t51;
    cplx t53;
    cplx t49;
    cplx t54;
    cplx term_2;
    mask t44;
    mask t48;
    debye_arguments for_dilogs_1[4];
};

/* Stage 1 of soft_box. (140 operations) */
OUTLINE void soft_box_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    const cplx t10 = c_width(in->mass[3]);
    const cplx t11 = c_neg(t10);
    const real t8 = c_real(in->mass[3]);
    const real t12 = r_neg(t8);
    const cplx t9 = c_width(in->mass[1]);
    const cplx t13 = c_times(t9, 2);
    const real t7 = c_real(in->mass[1]);
    const real t14 = r_neg(t7);
    const cplx t15 = c_times(t10, 2);
    const real t4 = r_neg(in->invariant[4]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[1]), c_from(t4)), c_sum3(in->mass[3],
        c_neg(in->mass[1]), c_from(t4)), c_times(c_scale(in->mass[1], in->invariant[4]), -4)), c_madd(c_add(t11, t9),
        c_add(t11, t9), c_mscale(t15, r_sum3(t8, t14, t4), c_mscale(t13, r_sum3(t7, t12, t4),
        c_from(r_kallen(in->invariant[4], t7, t8))))));
    const cplx middle = c_sum3(in->mass[1], in->mass[3], c_from(t4));
    kept->root = c_root_below(kallen, middle);
    kept->inverse = c_inverse(kept->root);
    const cplx t16 = c_times(in->mass[1], 2);
    const cplx twice_q = c_add(middle, kept->root);
    kept->q = c_best(c_times(twice_q, 1.0 / 2), c_mul(c_mul(in->mass[3], t16), c_inverse(c_sub(middle, kept->root))));
    const real t0 = r_neg(in->invariant[1]);
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    kept->y_2 = t1;
    const real t2 = r_neg(in->invariant[3]);
    const cplx t3 = c_sum3(in->mass[2], in->mass[3], c_from(t2));
    kept->y_3 = t3;
    kept->start = c_mul(kept->inverse, c_madd(kept->q, kept->y_2, c_neg(c_mul(in->mass[1], kept->y_3))));
    kept->t17 = c_is_exact_zero(kept->start);
    kept->order = r_select(kept->t17, r_exact(like, 1), r_exact(like, 0));
    kept->t18 = c_is_exact_zero(in->mass[2]);
    kept->order_2 = r_select(kept->t18, r_exact(like, 1), r_exact(like, 0));
    const mask is_soft = mask_and(c_is_exact_zero(t1), mask_or(kept->t18, c_is_exact_zero(in->mass[1])));
    const cplx middle_2 = c_sum3(in->mass[2], in->mass[1], c_from(t0));
    const cplx t21 = c_times(in->mass[2], 4);
    const cplx t22 = c_neg(in->mass[2]);
    const real t23 = c_real(in->mass[2]);
    const cplx t24 = c_width(in->mass[2]);
    const real t25 = r_neg(t23);
    const cplx t26 = c_times(t24, 2);
    const cplx kallen_2 = c_best(c_madd(c_sum3(in->mass[1], t22, c_from(t0)), c_sum3(in->mass[1], t22, c_from(t0)),
        c_neg(c_scale(t21, in->invariant[1]))), c_madd(c_sub(t24, t9), c_sub(t24, t9), c_mscale(t26, r_sum3(t23, t14,
        t0), c_mscale(t13, r_sum3(t7, t25, t0), c_from(r_kallen(in->invariant[1], t23, t7))))));
    const cplx root_2 = c_root_below(kallen_2, middle_2);
    const cplx twice_q_2 = c_add(middle_2, root_2);
    const cplx q_2 = c_best(c_times(twice_q_2, 1.0 / 2), c_mul(c_mul(in->mass[2], t16), c_inverse(c_sub(middle_2,
        root_2))));
    kept->q_3 = c_select(is_soft, c_add(in->mass[1], in->mass[2]), q_2);
    kept->t27 = c_is_exact_zero(kept->q_3);
    const real order_3 = r_select(kept->t27, r_exact(like, 1), r_exact(like, 0));
    kept->is_half = mask_and(is_soft, c_is_exact_zero(c_from(order_3)));
    const real order_4 = r_select(kept->is_half, r_exact(like, 1.0 / 2), order_3);
    const real t29 = r_neg(order_4);
    const real order_5 = r_add(kept->order_2, t29);
    kept->order_6 = r_sub(order_5, kept->order);
    kept->t30 = r_is_negative(kept->order_6);
    kept->growth = r_select(kept->t30, kept->order_6, r_exact(like, 0));
    kept->order_7 = r_sub(r_neg(kept->order), t29);
    kept->t34 = r_is_negative(kept->order_7);
    kept->growth_2 = r_select(kept->t34, kept->order_7, r_exact(like, 0));
    kept->is_soft_2 = mask_and(c_is_exact_zero(t3), mask_or(kept->t18, c_is_exact_zero(in->mass[3])));
    const cplx kallen_3 = c_best(c_madd(c_sum3(in->mass[3], t22, c_from(t2)), c_sum3(in->mass[3], t22, c_from(t2)),
        c_neg(c_scale(t21, in->invariant[3]))), c_madd(c_add(t11, t24), c_add(t11, t24), c_mscale(t26, r_sum3(t23, t12,
        t2), c_mscale(t15, r_sum3(t8, t25, t2), c_from(r_kallen(in->invariant[3], t23, t8))))));
    kept->root_3 = c_root_below(kallen_3, kept->y_3);
}

/* Stage 2 of soft_box. (143 operations) */
OUTLINE void soft_box_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    const cplx twice_q_3 = c_add(kept->root_3, kept->y_3);
    const cplx q_4 = c_best(c_times(twice_q_3, 1.0 / 2), c_times(c_mul(c_mul(in->mass[2], in->mass[3]),
        c_inverse(c_sub(kept->y_3, kept->root_3))), 2));
    const cplx q_5 = c_select(kept->is_soft_2, c_add(in->mass[2], in->mass[3]), q_4);
    const mask t38 = c_is_exact_zero(q_5);
    const real order_8 = r_select(t38, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(kept->is_soft_2, c_is_exact_zero(c_from(order_8)));
    const real order_9 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_8);
    const real t40 = r_neg(order_9);
    const real order_10 = r_add(kept->order_2, t40);
    const real order_11 = r_sub(order_10, kept->order);
    kept->t41 = r_is_negative(order_11);
    const real growth_3 = r_select(kept->t41, order_11, r_exact(like, 0));
    const real order_12 = r_sub(r_neg(kept->order), t40);
    kept->t45 = r_is_negative(order_12);
    const real growth_4 = r_select(kept->t45, order_12, r_exact(like, 0));
    kept->term_3 = r_sub(r_sub(r_add(r_mul(kept->growth, kept->growth), r_mul(kept->growth_2, kept->growth_2)),
        r_mul(growth_3, growth_3)), r_mul(growth_4, growth_4));
    const cplx value = c_select(kept->t17, c_from(r_exact(like, 1)), kept->start);
    const cplx value_2 = c_select(kept->t18, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_3 = c_select(kept->t27, c_from(r_exact(like, 1)), kept->q_3);
    const cplx t32 = c_madd(value, value_3, c_neg(c_mul(in->mass[1], value_2)));
    const cplx t36 = c_madd(c_neg(in->mass[1]), value_3, c_mul(in->mass[1], value));
    const cplx value_4 = c_select(t38, c_from(r_exact(like, 1)), q_5);
    kept->t43 = c_madd(value, value_4, c_neg(c_mul(kept->q, value_2)));
    kept->t47 = c_madd(c_neg(kept->q), value_4, c_mul(in->mass[3], value));
    kept->level = c_madd(c_neg(c_mul(c_mul(kept->inverse, c_inverse(kept->q)), kept->start)), c_madd(kept->q, kept->y_3,
        c_neg(c_mul(in->mass[3], kept->y_2))), in->mass[2]);
    kept->y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    cplx for_logs_1[13];
    for_logs_1[0] = kept->q;
    for_logs_1[1] = kept->start;
    for_logs_1[2] = in->mass[2];
    for_logs_1[3] = in->mass[1];
    for_logs_1[4] = in->mass[3];
    for_logs_1[5] = kept->q_3;
    for_logs_1[6] = t32;
    for_logs_1[7] = t36;
    for_logs_1[8] = q_5;
    for_logs_1[9] = kept->t43;
    for_logs_1[10] = kept->t47;
    for_logs_1[11] = kept->level;
    for_logs_1[12] = kept->y;
    crowd_of_logs(shared, 13, for_logs_1, kept->logs_1);
    kept->log_2 = kept->logs_1[1];
    kept->log_4 = kept->logs_1[3];
    const cplx fall = c_sub(kept->log_2, kept->log_4);
    const mask t19 = c_is_real(value);
    kept->fall_2 = c_select(mask_and(t19, c_is_real(in->mass[1])), fall, c_principal(fall));
    const cplx log_3 = kept->logs_1[2];
    const cplx log_6 = kept->logs_1[5];
    const cplx log_q = c_select(kept->is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_6, 1.0 / 2)), log_6);
    const cplx t28 = c_neg(log_q);
    const cplx fall_3 = c_add(log_3, t28);
    const cplx t31 = c_sub(fall_3, kept->fall_2);
    const cplx fall_4 = c_sub(c_neg(kept->log_4), t28);
    const cplx t35 = c_sub(fall_4, kept->fall_2);
    const cplx log = kept->logs_1[0];
    const cplx fall_5 = c_sub(kept->log_2, log);
    kept->fall_6 = c_select(mask_and(t19, c_is_real(kept->q)), fall_5, c_principal(fall_5));
    const cplx log_7 = kept->logs_1[8];
    kept->log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_7,
        1.0 / 2)), log_7);
    const cplx t39 = c_neg(kept->log_q_2);
    const cplx fall_7 = c_add(log_3, t39);
    kept->t42 = c_sub(fall_7, kept->fall_6);
    kept->log_5 = kept->logs_1[4];
    const cplx fall_8 = c_sub(c_neg(kept->log_5), t39);
    kept->t46 = c_sub(fall_8, kept->fall_6);
    const cplx t50 = c_times(kept->log_5, 1.0 / 2);
    kept->t51 = c_add(kept->fall_6, t50);
    const cplx t52 = c_times(kept->log_4, 1.0 / 2);
    kept->t53 = c_add(kept->fall_2, t52);
    kept->t49 = c_neg(log);
    kept->t54 = c_add(c_add(kept->t49, t50), t52);
    const real t55 = r_times(kept->order, 2);
    kept->term_2 = c_mscale(c_neg(kept->t53), t55, c_mscale(kept->t51, t55, c_mscale(c_neg(kept->t46), growth_4,
        c_mscale(c_neg(kept->t42), growth_3, c_mscale(t35, kept->growth_2, c_mscale(t31, kept->growth, kept->t54))))));
    const mask t33 = r_is_negative(r_neg(kept->order_6));
    const mask t37 = r_is_negative(r_neg(kept->order_7));
    kept->t44 = r_is_negative(r_neg(order_11));
    kept->t48 = r_is_negative(r_neg(order_12));
    kept->for_dilogs_1[0] = (debye_arguments){t31, c_sub(c_sub(kept->logs_1[6], kept->log_2), log_q), t33,
        mask_unless(c_is_zero(t32), mask_or(t33, kept->t30)), kept->t30};
    kept->for_dilogs_1[1] = (debye_arguments){t35, c_sub(c_sub(kept->logs_1[7], kept->log_2), kept->log_4), t37,
        mask_unless(c_is_zero(t36), mask_or(t37, kept->t34)), kept->t34};
}

/* Stage 3 of soft_box. (46 operations) */
OUTLINE void soft_box_3(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *restrict kept)
{
    const num like = in->mass[1].re;
    kept->for_dilogs_1[2] = (debye_arguments){kept->t42, c_sub(c_sub(kept->logs_1[9], kept->log_2), kept->log_q_2),
        kept->t44, mask_unless(c_is_zero(kept->t43), mask_or(kept->t44, kept->t41)), kept->t41};
    kept->for_dilogs_1[3] = (debye_arguments){kept->t46, c_sub(c_sub(kept->logs_1[10], kept->log_2), kept->log_5),
        kept->t48, mask_unless(c_is_zero(kept->t47), mask_or(kept->t48, kept->t45)), kept->t45};
    cplx dilogs_1[4];
    crowd_of_dilogs(shared, 4, kept->for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx turns = c_turns(c_sub(c_sub(c_sub(kept->fall_6, kept->fall_2), kept->log_4), kept->t49));
    const cplx winding = c_select(c_is_exact_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(kept->level),
        c_mul(kept->logs_1[11], turns)));
    const cplx term = c_sub(c_madd(c_neg(kept->t53), kept->t53, c_madd(kept->t51, kept->t51,
        c_mtimes(c_mul(kept->logs_1[12], kept->t54), -2, c_sub(c_sub(c_add(dilog, dilog_2), dilog_3), dilog_4)))),
        winding);
    const cplx t56 = c_sub(term, c_from(r_mul(kept->term_3, r_constant(like, CONSTANT_ZETA2))));
    const cplx divisor = c_mul(kept->root, kept->y);
    out[0] = c_from(kept->term_3);
    out[1] = kept->term_2;
    out[2] = c_select(mask_and(c_is_exact_zero(kept->y_2), c_is_exact_zero(kept->y_3)), t56,
        c_spoiled(c_is_lost(kept->start), t56));
    *factor = c_inverse(divisor);
}

/* The same if vertex 0 is soft, between the massive vertices 1 and 3. */
static MAYBE_UNUSED void soft_box(bool shared, const arguments *in, cplx *out, cplx *factor, void *room)
{
    soft_box_1(shared, in, out, factor, room);
    soft_box_2(shared, in, out, factor, room);
    soft_box_3(shared, in, out, factor, room);
}

struct collinear_triangle_kept {
    real gap;
    mask is_flat;
    cplx y;
    real order_3;
    real term_3;
    mask is_soft_3;
    real pole;
    cplx fall;
    cplx fall_2;
    cplx t13;
    cplx t15;
    cplx term_2;
    cplx derivative;
    cplx dilog;
    cplx dilog_2;
    real is_collinear;
};

/* Stage 1 of collinear_triangle. (144 operations) */
OUTLINE void collinear_triangle_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_triangle_kept *restrict kept)
{
    const num like = in->invariant[1].value;
    const real t0 = r_neg(in->invariant[2]);
    kept->gap = r_sub(r_neg(in->invariant[1]), t0);
    kept->is_flat = c_is_exact_zero(c_from(kept->gap));
    const mask t3 = c_is_exact_zero(in->mass[2]);
    const real order = r_select(t3, r_exact(like, 1), r_exact(like, 0));
    const cplx t2 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    const mask is_soft_2 = mask_and(c_is_exact_zero(t2), mask_or(c_is_exact_zero(in->mass[1]), t3));
    const cplx y_2 = t2;
    const cplx q_2 = c_select(is_soft_2, c_add(in->mass[1], in->mass[2]), y_2);
    const mask t5 = c_is_exact_zero(q_2);
    const real order_4 = r_select(t5, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(is_soft_2, c_is_exact_zero(c_from(order_4)));
    const real order_5 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_4);
    const real order_6 = r_sub(order_5, order);
    const mask t6 = r_is_negative(order_6);
    const real growth = r_select(t6, order_6, r_exact(like, 0));
    const cplx t1 = c_sum3(in->mass[0], in->mass[2], c_from(t0));
    const mask is_soft = mask_and(c_is_exact_zero(t1), mask_or(c_is_exact_zero(in->mass[0]), t3));
    kept->y = t1;
    const cplx q = c_select(is_soft, c_add(in->mass[0], in->mass[2]), kept->y);
    const mask t4 = c_is_exact_zero(q);
    const real order_2 = r_select(t4, r_exact(like, 1), r_exact(like, 0));
    const mask is_half = mask_and(is_soft, c_is_exact_zero(c_from(order_2)));
    kept->order_3 = r_select(is_half, r_exact(like, 1.0 / 2), order_2);
    const real order_7 = r_sub(kept->order_3, order);
    const mask t10 = r_is_negative(order_7);
    const real growth_2 = r_select(t10, order_7, r_exact(like, 0));
    const real t16 = r_sub(order, r_exact(like, 1));
    const real t17 = r_add(order_7, t16);
    const real t18 = r_add(order_6, t16);
    kept->term_3 = r_sub(r_add(r_add(r_neg(r_mul(growth, growth)), r_mul(growth_2, growth_2)), r_times(r_mul(order_6,
        t18), 2)), r_times(r_mul(order_7, t17), 2));
    kept->is_soft_3 = c_is_exact_zero(kept->y);
    kept->pole = r_select(kept->is_soft_3, r_exact(like, 1.0 / 2), r_exact(like, -1));
    const cplx value = c_select(t3, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_3 = c_select(t5, c_from(r_exact(like, 1)), q_2);
    const cplx t7 = c_sub(value, value_3);
    const cplx value_2 = c_select(t4, c_from(r_exact(like, 1)), q);
    const cplx t11 = c_sub(value, value_2);
    cplx for_logs_1[5];
    for_logs_1[0] = in->mass[2];
    for_logs_1[1] = q;
    for_logs_1[2] = q_2;
    for_logs_1[3] = t7;
    for_logs_1[4] = t11;
    cplx logs_1[5];
    crowd_of_logs(shared, 5, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_3, 1.0 / 2)), log_3);
    kept->fall = c_sub(log_q_2, log);
    const cplx log_2 = logs_1[1];
    const cplx log_q = c_select(is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_2,
        1.0 / 2)), log_2);
    const cplx t9 = c_sub(log, log_q);
    kept->fall_2 = c_neg(t9);
    kept->t13 = c_add(kept->fall_2, log);
    kept->t15 = c_add(kept->fall, log);
    kept->term_2 = c_mscale(c_neg(kept->t13), order_7, c_mscale(kept->t15, order_6, c_mscale(c_neg(kept->fall_2), t17,
        c_mscale(kept->fall_2, growth_2, c_mscale(kept->fall, t18, c_neg(c_scale(kept->fall, growth)))))));
    kept->derivative = c_select(kept->is_soft_3, c_mtimes(log, -1.0 / 2, c_from(r_exact(like, -1))), c_sub(log_q,
        c_select(t3, c_from(r_exact(like, 0)), c_select(c_is_exact_zero(c_from(in->invariant[2])), c_from(r_exact(like,
        1)), c_scale(c_mul(in->mass[2], t9), r_inverse(in->invariant[2]))))));
    const mask t8 = r_is_negative(r_neg(order_6));
    const mask t12 = r_is_negative(r_neg(order_7));
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){kept->fall, c_sub(logs_1[3], log), t8, mask_unless(c_is_zero(t7), mask_or(t8,
        t6)), t6};
    for_dilogs_1[1] = (debye_arguments){kept->fall_2, c_sub(logs_1[4], log), t12, mask_unless(c_is_zero(t11),
        mask_or(t12, t10)), t10};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    kept->dilog = dilogs_1[0];
    kept->dilog_2 = dilogs_1[1];
    kept->is_collinear = r_select(c_is_exact_zero(c_from(r_sub(order_5, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
}

/* Stage 2 of collinear_triangle. (32 operations) */
OUTLINE void collinear_triangle_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_triangle_kept *restrict kept)
{
    const num like = in->invariant[1].value;
    const real is_collinear_2 = r_select(c_is_exact_zero(c_from(r_sub(kept->order_3, r_exact(like, 1)))), r_exact(like,
        1), r_exact(like, 0));
    const real t14 = r_constant(like, CONSTANT_ZETA2);
    const cplx term = c_add(c_sub(c_madd(c_neg(kept->fall_2), kept->t13, c_madd(kept->fall, kept->t15,
        c_sub(kept->dilog_2, kept->dilog))), c_from(r_mul(kept->is_collinear, t14))), c_from(r_mul(is_collinear_2,
        t14)));
    const cplx divisor = c_select(kept->is_flat, c_select(kept->is_soft_3, in->mass[2], kept->y), c_from(kept->gap));
    out[0] = c_from(r_select(kept->is_flat, r_exact(like, 0), kept->term_3));
    out[1] = c_select(kept->is_flat, c_from(kept->pole), kept->term_2);
    out[2] = c_select(kept->is_flat, kept->derivative, c_sub(term, c_from(r_mul(kept->term_3, r_constant(like,
        CONSTANT_ZETA2)))));
    *factor = c_inverse(divisor);
}

/* The same for T(0, -1) of a triangle with F = 0 on the edge 01. */
static MAYBE_UNUSED void collinear_triangle(bool shared, const arguments *in, cplx *out, cplx *factor, void *room)
{
    collinear_triangle_1(shared, in, out, factor, room);
    collinear_triangle_2(shared, in, out, factor, room);
}

struct soft_triangle_kept {
    char nothing;
};

/* Stage 1 of soft_triangle. (106 operations) */
OUTLINE void soft_triangle_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_triangle_kept *restrict kept)
{
    const num like = in->invariant[1].value;
    const mask is_flat = mask_and(c_is_exact_zero(c_from(in->invariant[1])), c_is_exact_zero(c_sub(in->mass[1],
        in->mass[2])));
    const mask t7 = r_is_negative(r_exact(like, 0));
    const real growth = r_select(t7, r_exact(like, 0), r_exact(like, 0));
    const real term_3 = r_times(r_mul(growth, growth), 2);
    const real t0 = r_neg(in->invariant[1]);
    const cplx middle = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    const real t1 = c_real(in->mass[1]);
    const real t2 = c_real(in->mass[2]);
    const cplx t3 = c_width(in->mass[1]);
    const cplx t4 = c_width(in->mass[2]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[2], c_neg(in->mass[1]), c_from(t0)), c_sum3(in->mass[2],
        c_neg(in->mass[1]), c_from(t0)), c_times(c_scale(in->mass[1], in->invariant[1]), -4)), c_madd(c_sub(t3, t4),
        c_sub(t3, t4), c_mtimes(c_scale(t4, r_sum3(t2, r_neg(t1), t0)), 2, c_mtimes(c_scale(t3, r_sum3(t1, r_neg(t2),
        t0)), 2, c_from(r_kallen(in->invariant[1], t1, t2))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx t5 = c_mul(in->mass[1], in->mass[2]);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(t5, c_inverse(c_sub(middle, root))), 2));
    const cplx t10 = c_sub(c_mul(q, q), t5);
    const cplx t13 = c_neg(q);
    const cplx t14 = c_add(in->mass[1], t13);
    const cplx t15 = c_sub(c_neg(in->mass[2]), t13);
    cplx for_logs_1[6];
    for_logs_1[0] = in->mass[1];
    for_logs_1[1] = in->mass[2];
    for_logs_1[2] = q;
    for_logs_1[3] = t10;
    for_logs_1[4] = t14;
    for_logs_1[5] = t15;
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log = logs_1[0];
    const cplx log_3 = logs_1[2];
    const cplx t6 = c_neg(log_3);
    const cplx fall = c_add(log, t6);
    const cplx log_2 = logs_1[1];
    const cplx fall_2 = c_sub(c_neg(log_2), t6);
    const cplx t12 = c_neg(fall);
    const real t16 = r_times(growth, 2);
    const cplx t8 = c_neg(fall_2);
    const cplx t9 = c_add(fall, t8);
    const cplx term_2 = c_mscale(t9, t16, c_mscale(fall_2, t16, c_mscale(c_neg(fall), t16, c_add(fall_2, t12))));
    const mask t11 = mask_or(t7, t7);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t9, c_mtimes(log_3, -2, logs_1[3]), t7, mask_unless(c_is_zero(t10), t11), t7};
    for_dilogs_1[1] = (debye_arguments){t12, c_sub(logs_1[4], log), t7, mask_unless(c_is_zero(t14), t11), t7};
    for_dilogs_1[2] = (debye_arguments){t8, c_sub(logs_1[5], log_3), t7, mask_unless(c_is_zero(t15), t11), t7};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx term = c_mtimes(c_mul(t9, t9), -1.0 / 2, c_madd(log_2, t9, c_mtimes(dilog_3, -2, c_mtimes(dilog_2, 2,
        c_times(dilog, 2)))));
    const cplx divisor = c_select(is_flat, c_times(in->mass[1], 2), c_times(root, -2));
    out[0] = c_from(r_select(is_flat, r_exact(like, 0), term_3));
    out[1] = c_select(is_flat, c_from(r_exact(like, -1)), term_2);
    out[2] = c_select(is_flat, log, c_sub(term, c_from(r_mul(term_3, r_constant(like, CONSTANT_ZETA2)))));
    *factor = c_inverse(divisor);
}

/* The same if vertex 0 is soft, between two massive vertices. */
static MAYBE_UNUSED void soft_triangle(bool shared, const arguments *in, cplx *out, cplx *factor, void *room)
{
    soft_triangle_1(shared, in, out, factor, room);
}

#pragma GCC diagnostic pop

/* Room for any of these. */
typedef union {
    struct open_box_kept open_box;
    struct open_box_quick_kept open_box_quick;
    struct collinear_box_kept collinear_box;
    struct soft_box_kept soft_box;
    struct collinear_triangle_kept collinear_triangle;
    struct soft_triangle_kept soft_triangle;
} kept_values;
