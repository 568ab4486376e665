/* The box, and the divergent triangles. See generator/box.py and generator/divergent.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* Two terms whose difference is lambda. (9 operations) */
KERNEL void kallen_terms(const edge_arguments *in, cplx *out)
{
    out[0] = c_mul(c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant))), c_sum3(in->mass[0], in->mass[1],
        c_from(r_neg(in->invariant))));
    out[1] = c_times(c_mul(in->mass[0], in->mass[1]), 4);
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

struct finite_box_kept {
    cplx t3;
    cplx t4;
    cplx r_2;
    cplx u;
    cplx y_4;
    cplx y_5;
    cplx b_2;
    mask t7;
    cplx b_3;
    cplx y_2;
    cplx y_3;
    cplx b;
    cplx minor_6;
    cplx minor_12;
    cplx y;
    cplx minor_3;
    cplx minor_8;
    cplx minor_10;
    cplx minor_4;
    cplx minor_11;
    cplx root_2;
    cplx t6;
    cplx t;
    cplx v;
    real sign;
    cplx v_3;
    cplx h_2;
    cplx h_2_2;
    cplx h_2_4;
    cplx inside;
    mask on_line;
    cplx a;
    cplx v_4;
    cplx h_3;
    cplx h_3_2;
    cplx h_3_3;
    cplx inside_2;
    mask on_line_2;
    cplx a_2;
    mask backwards;
    cplx t21;
    cplx t17;
    cplx t33;
    cplx t29;
    cplx at_zero;
    cplx t45;
    cplx t41;
    cplx t56;
    cplx t52;
    cplx level_2;
    cplx t65;
    cplx t73;
    cplx t69;
    cplx t80;
    cplx t79;
    cplx t83;
    cplx t82;
    cplx minor_15;
    cplx at_zero_2;
    cplx t92;
    cplx t94;
    cplx t93;
    cplx t97;
    cplx t96;
    cplx t100;
    cplx t99;
    cplx at_zero_3;
    cplx logs_1[39];
    cplx t9;
    cplx t8;
    cplx fall;
    cplx t12;
    cplx t22;
    mask t23;
    mask t24;
    mask t25;
    cplx t16;
    mask t18;
    mask t19;
    mask t20;
    cplx t11;
    cplx fall_3;
    cplx t26;
    cplx t34;
    mask t35;
    mask t36;
    mask t37;
    cplx t28;
    mask t30;
    mask t31;
    mask t32;
    cplx t38;
    cplx fall_4;
    cplx t39;
    cplx t46;
    mask t47;
    mask t48;
    mask t49;
    cplx t40;
    mask t42;
    mask t43;
    mask t44;
    cplx fall_5;
    cplx t50;
    cplx t57;
    mask t58;
    mask t59;
    mask t60;
    cplx t51;
    mask t53;
    mask t54;
    mask t55;
    cplx t61;
    cplx t62;
    cplx fall_6;
    cplx log_t;
    mask t66;
    mask t67;
    cplx t74;
    mask t75;
    mask t76;
    mask t77;
    cplx t68;
    mask t70;
    mask t71;
    mask t72;
    cplx fall_7;
    cplx t78;
    cplx fall_8;
    cplx t81;
    cplx t89;
    cplx t90;
    cplx fall_9;
    cplx t91;
    cplx fall_10;
    cplx t95;
    cplx fall_11;
    cplx t98;
    debye_arguments for_dilogs_1[22];
    cplx face;
    cplx face_2;
    mask t88;
    cplx face_3;
    cplx face_4;
    mask lost;
};

/* Stage 1 of finite_box. (141 operations) */
OUTLINE void finite_box_1(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    const num like = in->mass[2].re;
    const real t0 = r_neg(in->invariant[3]);
    const real t1 = c_real(in->mass[2]);
    const real t2 = c_real(in->mass[3]);
    kept->t3 = c_width(in->mass[2]);
    kept->t4 = c_width(in->mass[3]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t0)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t0)), c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_sub(kept->t3,
        kept->t4), c_sub(kept->t3, kept->t4), c_mtimes(c_scale(kept->t4, r_sum3(t2, r_neg(t1), t0)), 2,
        c_mtimes(c_scale(kept->t3, r_sum3(t1, r_neg(t2), t0)), 2, c_from(r_kallen(in->invariant[3], t1, t2))))));
    const cplx y_6 = c_times(c_sum3(in->mass[2], in->mass[3], c_from(t0)), 1.0 / 2);
    const cplx r = c_times(c_root_below(kallen, y_6), 1.0 / 2);
    kept->r_2 = c_select(r_is_negative(c_real(c_mul(r, c_conjugate(y_6)))), c_neg(r), r);
    kept->u = c_neg(c_mul(in->mass[2], c_inverse(c_add(kept->r_2, y_6))));
    kept->y_4 = c_times(c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1]))), 1.0 / 2);
    kept->y_5 = c_times(c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4]))), 1.0 / 2);
    kept->b_2 = c_madd(kept->u, kept->y_5, kept->y_4);
    kept->t7 = c_is_zero(in->mass[2]);
    kept->b_3 = c_select(kept->t7, c_from(r_exact(like, 1)), c_neg(c_mul(kept->r_2, kept->u)));
    kept->y_2 = c_times(c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2]))), 1.0 / 2);
    kept->y_3 = c_times(c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5]))), 1.0 / 2);
    kept->b = c_madd(kept->u, kept->y_3, kept->y_2);
    const cplx minor = c_madd(c_neg(y_6), y_6, c_mul(in->mass[2], in->mass[3]));
    const cplx minor_5 = c_madd(c_neg(kept->y_3), y_6, c_mul(in->mass[3], kept->y_2));
    kept->minor_6 = c_madd(kept->y_2, y_6, c_neg(c_mul(in->mass[2], kept->y_3)));
    kept->minor_12 = c_madd(kept->minor_6, kept->y_3, c_madd(c_neg(minor_5), kept->y_2, c_mul(in->mass[0], minor)));
    kept->y = c_times(c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant[0]))), 1.0 / 2);
    const cplx minor_7 = c_madd(kept->minor_6, kept->y_5, c_madd(c_neg(minor_5), kept->y_4, c_mul(minor, kept->y)));
    kept->minor_3 = c_madd(kept->y_4, y_6, c_neg(c_mul(in->mass[2], kept->y_5)));
    kept->minor_8 = c_madd(c_neg(kept->y_3), kept->y_4, c_mul(kept->y_2, kept->y_5));
    kept->minor_10 = c_madd(kept->minor_8, kept->y_4, c_madd(kept->minor_3, kept->y, c_neg(c_mul(in->mass[1],
        kept->minor_6))));
    const cplx minor_2 = c_madd(c_neg(kept->y_5), y_6, c_mul(in->mass[3], kept->y_4));
    kept->minor_4 = c_madd(kept->minor_3, kept->y_5, c_madd(c_neg(minor_2), kept->y_4, c_mul(in->mass[1], minor)));
    const cplx minor_9 = c_madd(kept->minor_8, kept->y_5, c_madd(minor_2, kept->y, c_neg(c_mul(in->mass[1], minor_5))));
    kept->minor_11 = c_madd(minor_9, kept->y_2, c_madd(c_neg(minor_7), kept->y, c_madd(c_neg(kept->minor_10), kept->y_3,
        c_mul(in->mass[0], kept->minor_4))));
    const cplx root = c_root_below(kept->minor_11, kept->minor_11);
    kept->root_2 = c_select(r_is_negative(c_real(c_mul(c_mul(kept->r_2, root), c_conjugate(c_neg(minor_7))))),
        c_neg(root), root);
    const cplx t5 = c_mul(kept->r_2, kept->root_2);
    kept->t6 = c_neg(t5);
    kept->t = c_mul(c_inverse(kept->minor_12), c_add(minor_7, kept->t6));
    kept->v = c_mul(kept->t, t5);
    kept->sign = r_select(r_is_negative(c_real(kept->v)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_13 = c_madd(kept->minor_8, kept->y_3, c_madd(c_neg(minor_5), kept->y, c_mul(in->mass[0],
        minor_2)));
    kept->v_3 = c_madd(c_neg(minor_13), kept->t, minor_9);
}

/* Stage 2 of finite_box. (141 operations) */
OUTLINE void finite_box_2(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    const num like = in->mass[2].re;
    const cplx v_5 = c_scale(kept->v_3, kept->sign);
    const cplx w = c_scale(kept->minor_11, kept->sign);
    kept->h_2 = c_sub(c_mul(kept->b, v_5), w);
    kept->h_2_2 = c_madd(c_neg(kept->t), w, c_mul(kept->b_2, v_5));
    kept->h_2_4 = c_mul(kept->r_2, v_5);
    const cplx t84 = c_conjugate(kept->h_2_4);
    const real weight = c_height(c_mul(kept->h_2_2, t84));
    const cplx t85 = c_mul(kept->h_2, t84);
    const real weight_2 = c_height(t85);
    kept->inside = c_scale(c_mscale(kept->t, weight_2, c_from(weight)), r_inverse(r_add(weight, weight_2)));
    kept->on_line = mask_and(c_is_noise(c_from(weight)), c_is_noise(c_from(weight_2)));
    kept->a = c_as_exact(c_select(kept->on_line, c_select(r_is_negative(c_real(t85)), c_from(r_exact(like, 1)),
        kept->t), kept->inside));
    const real sign_2 = r_select(r_is_negative(c_real(c_mul(kept->u, kept->v))), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_14 = c_madd(kept->minor_8, kept->y_2, c_madd(c_neg(kept->minor_6), kept->y, c_mul(in->mass[0],
        kept->minor_3)));
    kept->v_4 = c_madd(minor_14, kept->t, c_neg(kept->minor_10));
    const cplx v_6 = c_scale(kept->v_4, sign_2);
    const cplx w_2 = c_scale(c_mul(kept->minor_11, kept->u), sign_2);
    kept->h_3 = c_select(kept->t7, kept->b, c_sub(c_mul(kept->b, v_6), w_2));
    kept->h_3_2 = c_select(kept->t7, kept->b_2, c_madd(c_neg(kept->t), w_2, c_mul(kept->b_2, v_6)));
    kept->h_3_3 = c_select(kept->t7, kept->b_3, c_mul(kept->b_3, v_6));
    const cplx t101 = c_conjugate(kept->h_3_3);
    const real weight_3 = c_height(c_mul(kept->h_3_2, t101));
    const cplx t102 = c_mul(kept->h_3, t101);
    const real weight_4 = c_height(t102);
    kept->inside_2 = c_scale(c_mscale(kept->t, weight_4, c_from(weight_3)), r_inverse(r_add(weight_3, weight_4)));
    kept->on_line_2 = mask_and(c_is_noise(c_from(weight_3)), c_is_noise(c_from(weight_4)));
    kept->a_2 = c_as_exact(c_select(kept->on_line_2, c_select(r_is_negative(c_real(t102)), c_from(r_exact(like, 1)),
        kept->t), kept->inside_2));
    kept->backwards = r_is_negative(c_real(c_mul(c_inverse(kept->minor_11), kept->v)));
    kept->t21 = c_madd(c_neg(kept->b_3), edges[1].factor[1].end[0], c_mul(kept->b_2, edges[1].factor[1].end[1]));
    kept->t17 = c_madd(c_neg(kept->b_3), edges[1].factor[0].end[0], c_mul(kept->b_2, edges[1].factor[0].end[1]));
    kept->t33 = c_madd(c_neg(edges[4].factor[1].end[0]), kept->r_2, c_mul(kept->b_2, edges[4].factor[1].end[1]));
    kept->t29 = c_madd(c_neg(edges[4].factor[0].end[0]), kept->r_2, c_mul(kept->b_2, edges[4].factor[0].end[1]));
    const cplx level = c_neg(c_mul(c_mul(c_mul(kept->minor_11, kept->minor_4), c_inverse(kept->v)),
        c_inverse(kept->v)));
    kept->at_zero = c_mul(c_mul(level, kept->t), kept->t);
    kept->t45 = c_madd(c_neg(kept->b_3), edges[2].factor[1].end[0], c_mul(kept->b, edges[2].factor[1].end[1]));
    kept->t41 = c_madd(c_neg(kept->b_3), edges[2].factor[0].end[0], c_mul(kept->b, edges[2].factor[0].end[1]));
    kept->t56 = c_madd(c_neg(edges[5].factor[1].end[0]), kept->r_2, c_mul(kept->b, edges[5].factor[1].end[1]));
    kept->t52 = c_madd(c_neg(edges[5].factor[0].end[0]), kept->r_2, c_mul(kept->b, edges[5].factor[0].end[1]));
    const cplx v_2 = kept->t6;
    kept->level_2 = c_neg(c_mul(c_mul(c_mul(kept->minor_11, kept->minor_12), c_inverse(v_2)), c_inverse(v_2)));
    kept->t65 = c_sub(c_mul(kept->h_2, kept->t), kept->h_2_2);
    kept->t73 = c_madd(edges[0].factor[1].end[1], kept->h_2, c_neg(c_mul(edges[0].factor[1].end[0], kept->h_2_2)));
    kept->t69 = c_madd(edges[0].factor[0].end[1], kept->h_2, c_neg(c_mul(edges[0].factor[0].end[0], kept->h_2_2)));
    kept->t80 = c_madd(edges[4].factor[1].end[1], kept->h_2_2, c_neg(c_mul(edges[4].factor[1].end[0], kept->h_2_4)));
    kept->t79 = c_madd(edges[4].factor[0].end[1], kept->h_2_2, c_neg(c_mul(edges[4].factor[0].end[0], kept->h_2_4)));
    kept->t83 = c_madd(edges[5].factor[1].end[1], kept->h_2, c_neg(c_mul(edges[5].factor[1].end[0], kept->h_2_4)));
    kept->t82 = c_madd(edges[5].factor[0].end[1], kept->h_2, c_neg(c_mul(edges[5].factor[0].end[0], kept->h_2_4)));
    kept->minor_15 = c_madd(c_neg(kept->y_5), kept->y_5, c_mul(in->mass[1], in->mass[3]));
}

/* Stage 3 of finite_box. (140 operations) */
OUTLINE void finite_box_3(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    const num like = in->mass[2].re;
    const cplx minor_16 = c_madd(c_neg(kept->y_3), kept->y_5, c_mul(in->mass[3], kept->y));
    const cplx minor_17 = c_madd(kept->y, kept->y_5, c_neg(c_mul(in->mass[1], kept->y_3)));
    const cplx minor_18 = c_madd(minor_17, kept->y_3, c_madd(c_neg(minor_16), kept->y, c_mul(in->mass[0],
        kept->minor_15)));
    const cplx level_3 = c_neg(c_mul(c_mul(c_mul(kept->minor_11, minor_18), c_inverse(kept->v_3)),
        c_inverse(kept->v_3)));
    kept->at_zero_2 = c_mul(c_mul(kept->a, kept->a), level_3);
    kept->t92 = c_sub(c_mul(kept->h_3, kept->t), kept->h_3_2);
    kept->t94 = c_madd(edges[0].factor[1].end[1], kept->h_3, c_neg(c_mul(edges[0].factor[1].end[0], kept->h_3_2)));
    kept->t93 = c_madd(edges[0].factor[0].end[1], kept->h_3, c_neg(c_mul(edges[0].factor[0].end[0], kept->h_3_2)));
    kept->t97 = c_madd(edges[1].factor[1].end[1], kept->h_3_2, c_neg(c_mul(edges[1].factor[1].end[0], kept->h_3_3)));
    kept->t96 = c_madd(edges[1].factor[0].end[1], kept->h_3_2, c_neg(c_mul(edges[1].factor[0].end[0], kept->h_3_3)));
    kept->t100 = c_madd(edges[2].factor[1].end[1], kept->h_3, c_neg(c_mul(edges[2].factor[1].end[0], kept->h_3_3)));
    kept->t99 = c_madd(edges[2].factor[0].end[1], kept->h_3, c_neg(c_mul(edges[2].factor[0].end[0], kept->h_3_3)));
    const cplx minor_19 = c_madd(c_neg(kept->y_4), kept->y_4, c_mul(in->mass[1], in->mass[2]));
    const cplx minor_20 = c_madd(c_neg(kept->y_2), kept->y_4, c_mul(in->mass[2], kept->y));
    const cplx minor_21 = c_madd(kept->y, kept->y_4, c_neg(c_mul(in->mass[1], kept->y_2)));
    const cplx minor_22 = c_madd(minor_21, kept->y_2, c_madd(c_neg(minor_20), kept->y, c_mul(in->mass[0], minor_19)));
    const cplx level_4 = c_neg(c_mul(c_mul(c_mul(kept->minor_11, minor_22), c_inverse(kept->v_4)),
        c_inverse(kept->v_4)));
    kept->at_zero_3 = c_mul(c_mul(kept->a_2, kept->a_2), level_4);
    cplx for_logs_1[39];
    for_logs_1[0] = kept->b_2;
    for_logs_1[1] = kept->b_3;
    for_logs_1[2] = kept->r_2;
    for_logs_1[3] = kept->b;
    for_logs_1[4] = kept->h_2;
    for_logs_1[5] = kept->h_2_2;
    for_logs_1[6] = kept->h_2_4;
    for_logs_1[7] = kept->a;
    for_logs_1[8] = kept->h_3;
    for_logs_1[9] = kept->h_3_2;
    for_logs_1[10] = kept->h_3_3;
    for_logs_1[11] = kept->a_2;
    for_logs_1[12] = c_select(kept->backwards, c_neg(kept->t), kept->t);
    for_logs_1[13] = kept->t21;
    for_logs_1[14] = kept->t17;
    for_logs_1[15] = kept->t33;
    for_logs_1[16] = kept->t29;
    for_logs_1[17] = kept->at_zero;
    for_logs_1[18] = kept->t45;
    for_logs_1[19] = kept->t41;
    for_logs_1[20] = kept->t56;
    for_logs_1[21] = kept->t52;
    for_logs_1[22] = kept->level_2;
    for_logs_1[23] = kept->t65;
    for_logs_1[24] = kept->t73;
    for_logs_1[25] = kept->t69;
    for_logs_1[26] = kept->t80;
    for_logs_1[27] = kept->t79;
    for_logs_1[28] = kept->t83;
    for_logs_1[29] = kept->t82;
    for_logs_1[30] = kept->at_zero_2;
    for_logs_1[31] = kept->t92;
    for_logs_1[32] = kept->t94;
    for_logs_1[33] = kept->t93;
    for_logs_1[34] = kept->t97;
    for_logs_1[35] = kept->t96;
    for_logs_1[36] = kept->t100;
    for_logs_1[37] = kept->t99;
    for_logs_1[38] = kept->at_zero_3;
    crowd_of_logs(shared, 39, for_logs_1, kept->logs_1);
    kept->t9 = kept->logs_1[1];
    const cplx t10 = c_neg(kept->t9);
    kept->t8 = kept->logs_1[0];
    kept->fall = c_wrapped(c_add(t10, kept->t8));
    kept->t12 = c_add(edges[1].factor[1].log[1], kept->fall);
    kept->t22 = c_add(edges[1].factor[1].log[1], edges[1].log_norm);
    kept->t23 = c_is_zero(edges[1].factor[1].end[0]);
    kept->t24 = c_is_zero(edges[1].factor[1].end[1]);
    kept->t25 = mask_or(kept->t23, kept->t24);
    kept->t16 = c_sub(edges[1].factor[0].log[1], edges[1].factor[0].log[0]);
    kept->t18 = c_is_zero(edges[1].factor[0].end[0]);
    kept->t19 = c_is_zero(edges[1].factor[0].end[1]);
    kept->t20 = mask_or(kept->t18, kept->t19);
    kept->t11 = c_neg(kept->logs_1[2]);
    kept->fall_3 = c_wrapped(c_add(kept->t11, kept->t8));
    kept->t26 = c_add(edges[4].factor[1].log[1], kept->fall_3);
    kept->t34 = c_add(edges[4].factor[1].log[1], edges[4].log_norm);
    kept->t35 = c_is_zero(edges[4].factor[1].end[0]);
    kept->t36 = c_is_zero(edges[4].factor[1].end[1]);
    kept->t37 = mask_or(kept->t35, kept->t36);
    kept->t28 = c_sub(edges[4].factor[0].log[1], edges[4].factor[0].log[0]);
    kept->t30 = c_is_zero(edges[4].factor[0].end[0]);
    kept->t31 = c_is_zero(edges[4].factor[0].end[1]);
    kept->t32 = mask_or(kept->t30, kept->t31);
    kept->t38 = kept->logs_1[3];
    kept->fall_4 = c_wrapped(c_add(t10, kept->t38));
    kept->t39 = c_add(edges[2].factor[1].log[1], kept->fall_4);
    kept->t46 = c_add(edges[2].factor[1].log[1], edges[2].log_norm);
    kept->t47 = c_is_zero(edges[2].factor[1].end[0]);
    kept->t48 = c_is_zero(edges[2].factor[1].end[1]);
    kept->t49 = mask_or(kept->t47, kept->t48);
    kept->t40 = c_sub(edges[2].factor[0].log[1], edges[2].factor[0].log[0]);
    kept->t42 = c_is_zero(edges[2].factor[0].end[0]);
    kept->t43 = c_is_zero(edges[2].factor[0].end[1]);
    kept->t44 = mask_or(kept->t42, kept->t43);
    kept->fall_5 = c_wrapped(c_add(kept->t11, kept->t38));
    kept->t50 = c_add(edges[5].factor[1].log[1], kept->fall_5);
    kept->t57 = c_add(edges[5].factor[1].log[1], edges[5].log_norm);
    kept->t58 = c_is_zero(edges[5].factor[1].end[0]);
    kept->t59 = c_is_zero(edges[5].factor[1].end[1]);
    kept->t60 = mask_or(kept->t58, kept->t59);
    kept->t51 = c_sub(edges[5].factor[0].log[1], edges[5].factor[0].log[0]);
    kept->t53 = c_is_zero(edges[5].factor[0].end[0]);
    kept->t54 = c_is_zero(edges[5].factor[0].end[1]);
    kept->t55 = mask_or(kept->t53, kept->t54);
    kept->t61 = kept->logs_1[4];
    kept->t62 = kept->logs_1[5];
    kept->fall_6 = c_wrapped(c_sub(kept->t61, kept->t62));
    kept->log_t = c_wrapped(c_add(kept->logs_1[12], c_select(kept->backwards, c_imaginary(r_constant(like,
        CONSTANT_PI)), c_from(r_exact(like, 0)))));
    kept->t66 = c_is_zero(kept->t);
    kept->t67 = mask_or(kept->t66, kept->t66);
    kept->t74 = c_add(edges[0].factor[1].log[1], edges[0].log_norm);
    kept->t75 = c_is_zero(edges[0].factor[1].end[0]);
    kept->t76 = c_is_zero(edges[0].factor[1].end[1]);
    kept->t77 = mask_or(kept->t75, kept->t76);
    kept->t68 = c_sub(edges[0].factor[0].log[1], edges[0].factor[0].log[0]);
    kept->t70 = c_is_zero(edges[0].factor[0].end[0]);
    kept->t71 = c_is_zero(edges[0].factor[0].end[1]);
    kept->t72 = mask_or(kept->t70, kept->t71);
    const cplx t63 = c_neg(kept->logs_1[6]);
    kept->fall_7 = c_wrapped(c_add(kept->t62, t63));
    kept->t78 = c_add(edges[4].factor[1].log[1], kept->fall_7);
    kept->fall_8 = c_wrapped(c_add(kept->t61, t63));
    kept->t81 = c_add(edges[5].factor[1].log[1], kept->fall_8);
    kept->t89 = kept->logs_1[8];
    kept->t90 = kept->logs_1[9];
    kept->fall_9 = c_wrapped(c_sub(kept->t89, kept->t90));
    kept->t91 = c_neg(kept->logs_1[10]);
    kept->fall_10 = c_wrapped(c_add(kept->t90, kept->t91));
    kept->t95 = c_add(edges[1].factor[1].log[1], kept->fall_10);
}

/* Stage 4 of finite_box. (142 operations) */
OUTLINE void finite_box_4(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    kept->fall_11 = c_wrapped(c_add(kept->t89, kept->t91));
    kept->t98 = c_add(edges[2].factor[1].log[1], kept->fall_11);
    kept->for_dilogs_1[0] = (debye_arguments){c_neg(kept->t12), c_sub(c_sub(kept->logs_1[13], kept->t22), kept->t8),
        kept->t23, mask_unless(c_is_zero(kept->t21), kept->t25), kept->t24};
    kept->for_dilogs_1[1] = (debye_arguments){c_sub(c_neg(kept->fall), kept->t16), c_sub(c_sub(kept->logs_1[14],
        edges[1].factor[0].log[1]), kept->t8), kept->t18, mask_unless(c_is_zero(kept->t17), kept->t20), kept->t19};
    kept->for_dilogs_1[2] = (debye_arguments){c_neg(kept->t26), c_sub(c_sub(kept->logs_1[15], kept->t34), kept->t8),
        kept->t35, mask_unless(c_is_zero(kept->t33), kept->t37), kept->t36};
    kept->for_dilogs_1[3] = (debye_arguments){c_sub(c_neg(kept->fall_3), kept->t28), c_sub(c_sub(kept->logs_1[16],
        edges[4].factor[0].log[1]), kept->t8), kept->t30, mask_unless(c_is_zero(kept->t29), kept->t32), kept->t31};
    kept->for_dilogs_1[4] = (debye_arguments){c_neg(kept->t39), c_sub(c_sub(kept->logs_1[18], kept->t38), kept->t46),
        kept->t47, mask_unless(c_is_zero(kept->t45), kept->t49), kept->t48};
    kept->for_dilogs_1[5] = (debye_arguments){c_sub(c_neg(kept->fall_4), kept->t40), c_sub(c_sub(kept->logs_1[19],
        edges[2].factor[0].log[1]), kept->t38), kept->t42, mask_unless(c_is_zero(kept->t41), kept->t44), kept->t43};
    kept->for_dilogs_1[6] = (debye_arguments){c_neg(kept->t50), c_sub(c_sub(kept->logs_1[20], kept->t38), kept->t57),
        kept->t58, mask_unless(c_is_zero(kept->t56), kept->t60), kept->t59};
    kept->for_dilogs_1[7] = (debye_arguments){c_sub(c_neg(kept->fall_5), kept->t51), c_sub(c_sub(kept->logs_1[21],
        edges[5].factor[0].log[1]), kept->t38), kept->t53, mask_unless(c_is_zero(kept->t52), kept->t55), kept->t54};
    kept->for_dilogs_1[8] = (debye_arguments){c_sub(c_neg(kept->fall_6), kept->log_t), c_sub(c_sub(kept->logs_1[23],
        kept->log_t), kept->t61), kept->t66, mask_unless(c_is_zero(kept->t65), kept->t67), kept->t66};
    kept->for_dilogs_1[9] = (debye_arguments){c_sub(c_neg(edges[0].factor[1].log[1]), kept->fall_6),
        c_sub(c_sub(kept->logs_1[24], kept->t61), kept->t74), kept->t75, mask_unless(c_is_zero(kept->t73), kept->t77),
        kept->t76};
    kept->for_dilogs_1[10] = (debye_arguments){c_sub(c_neg(kept->fall_6), kept->t68), c_sub(c_sub(kept->logs_1[25],
        edges[0].factor[0].log[1]), kept->t61), kept->t70, mask_unless(c_is_zero(kept->t69), kept->t72), kept->t71};
    kept->for_dilogs_1[11] = (debye_arguments){c_neg(kept->t78), c_sub(c_sub(kept->logs_1[26], kept->t34), kept->t62),
        kept->t35, mask_unless(c_is_zero(kept->t80), kept->t37), kept->t36};
    kept->for_dilogs_1[12] = (debye_arguments){c_sub(c_neg(kept->fall_7), kept->t28), c_sub(c_sub(kept->logs_1[27],
        edges[4].factor[0].log[1]), kept->t62), kept->t30, mask_unless(c_is_zero(kept->t79), kept->t32), kept->t31};
    kept->for_dilogs_1[13] = (debye_arguments){c_neg(kept->t81), c_sub(c_sub(kept->logs_1[28], kept->t57), kept->t61),
        kept->t58, mask_unless(c_is_zero(kept->t83), kept->t60), kept->t59};
    kept->for_dilogs_1[14] = (debye_arguments){c_sub(c_neg(kept->fall_8), kept->t51), c_sub(c_sub(kept->logs_1[29],
        edges[5].factor[0].log[1]), kept->t61), kept->t53, mask_unless(c_is_zero(kept->t82), kept->t55), kept->t54};
    kept->for_dilogs_1[15] = (debye_arguments){c_sub(c_neg(kept->fall_9), kept->log_t), c_sub(c_sub(kept->logs_1[31],
        kept->log_t), kept->t89), kept->t66, mask_unless(c_is_zero(kept->t92), kept->t67), kept->t66};
    kept->for_dilogs_1[16] = (debye_arguments){c_sub(c_neg(edges[0].factor[1].log[1]), kept->fall_9),
        c_sub(c_sub(kept->logs_1[32], kept->t74), kept->t89), kept->t75, mask_unless(c_is_zero(kept->t94), kept->t77),
        kept->t76};
    kept->for_dilogs_1[17] = (debye_arguments){c_sub(c_neg(kept->fall_9), kept->t68), c_sub(c_sub(kept->logs_1[33],
        edges[0].factor[0].log[1]), kept->t89), kept->t70, mask_unless(c_is_zero(kept->t93), kept->t72), kept->t71};
    kept->for_dilogs_1[18] = (debye_arguments){c_neg(kept->t95), c_sub(c_sub(kept->logs_1[34], kept->t22), kept->t90),
        kept->t23, mask_unless(c_is_zero(kept->t97), kept->t25), kept->t24};
    kept->for_dilogs_1[19] = (debye_arguments){c_sub(c_neg(kept->fall_10), kept->t16), c_sub(c_sub(kept->logs_1[35],
        edges[1].factor[0].log[1]), kept->t90), kept->t18, mask_unless(c_is_zero(kept->t96), kept->t20), kept->t19};
    kept->for_dilogs_1[20] = (debye_arguments){c_neg(kept->t98), c_sub(c_sub(kept->logs_1[36], kept->t46), kept->t89),
        kept->t47, mask_unless(c_is_zero(kept->t100), kept->t49), kept->t48};
}

/* Stage 5 of finite_box. (146 operations) */
OUTLINE void finite_box_5(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    const num like = in->mass[2].re;
    kept->for_dilogs_1[21] = (debye_arguments){c_sub(c_neg(kept->fall_11), kept->t40), c_sub(c_sub(kept->logs_1[37],
        edges[2].factor[0].log[1]), kept->t89), kept->t42, mask_unless(c_is_zero(kept->t99), kept->t44), kept->t43};
    cplx dilogs_1[22];
    crowd_of_dilogs(shared, 22, kept->for_dilogs_1, dilogs_1);
    const cplx t13 = c_times(kept->log_t, 2);
    const cplx t14 = c_neg(t13);
    const cplx t15 = c_add(edges[1].factor[0].log[1], t14);
    const cplx share = c_madd(kept->fall, c_sub(c_neg(kept->t12), t15), c_add(dilogs_1[0], dilogs_1[1]));
    const cplx t27 = c_add(edges[4].factor[0].log[1], t14);
    const cplx share_2 = c_madd(kept->fall_3, c_sub(c_neg(kept->t26), t27), c_add(dilogs_1[2], dilogs_1[3]));
    const cplx fall_2 = c_wrapped(c_add(kept->t11, kept->t9));
    const cplx turns = c_turns(c_sub(c_sub(kept->fall_3, kept->fall), fall_2), 0);
    const cplx winding = c_select(c_is_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(kept->at_zero),
        c_mul(turns, c_sub(kept->logs_1[17], t13))));
    kept->face = c_sub(c_sub(share, share_2), winding);
    const cplx share_3 = c_madd(kept->fall_4, c_sub(c_neg(edges[2].factor[0].log[1]), kept->t39), c_add(dilogs_1[4],
        dilogs_1[5]));
    const cplx share_4 = c_madd(kept->fall_5, c_sub(c_neg(edges[5].factor[0].log[1]), kept->t50), c_add(dilogs_1[6],
        dilogs_1[7]));
    const cplx turns_2 = c_turns(c_sub(c_sub(kept->fall_5, fall_2), kept->fall_4), 0);
    const cplx winding_2 = c_select(c_is_zero(turns_2), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(kept->level_2),
        c_mul(kept->logs_1[22], turns_2)));
    kept->face_2 = c_sub(c_sub(share_3, share_4), winding_2);
    const cplx t64 = c_sub(c_sub(c_neg(edges[0].factor[0].log[1]), edges[0].factor[1].log[1]), t14);
    const cplx share_5 = c_madd(kept->fall_6, t64, c_mtimes(dilogs_1[8], -2, c_add(dilogs_1[10], dilogs_1[9])));
    const cplx share_6 = c_madd(kept->fall_7, c_sub(c_neg(t27), kept->t78), c_add(dilogs_1[11], dilogs_1[12]));
    const cplx share_7 = c_madd(kept->fall_8, c_sub(c_neg(edges[5].factor[0].log[1]), kept->t81), c_add(dilogs_1[13],
        dilogs_1[14]));
    const cplx t86 = kept->logs_1[7];
    const cplx t87 = c_times(kept->log_t, 1.0 / 2);
    const cplx log_a = c_add(t86, c_turns(c_sub(t87, t86), 0));
    kept->t88 = r_is_negative(c_real(kept->t));
    const cplx turns_3 = c_turns(c_sub(c_sub(kept->fall_8, kept->fall_6), kept->fall_7), 0);
    const cplx winding_3 = c_select(c_is_zero(turns_3), c_from(r_exact(like, 0)),
        c_spoiled(mask_or(c_is_lost(kept->at_zero_2), mask_and(kept->t88, mask_or(kept->on_line,
        c_is_lost(kept->inside)))), c_mul(turns_3, c_mtimes(log_a, -2, kept->logs_1[30]))));
    kept->face_3 = c_sub(c_sub(c_add(share_5, share_6), share_7), winding_3);
    const cplx share_10 = c_madd(kept->fall_11, c_sub(c_neg(edges[2].factor[0].log[1]), kept->t98), c_add(dilogs_1[20],
        dilogs_1[21]));
    const cplx share_8 = c_madd(kept->fall_9, t64, c_mtimes(dilogs_1[15], -2, c_add(dilogs_1[16], dilogs_1[17])));
    const cplx share_9 = c_madd(kept->fall_10, c_sub(c_neg(t15), kept->t95), c_add(dilogs_1[18], dilogs_1[19]));
    const cplx t103 = kept->logs_1[11];
    const cplx log_a_2 = c_add(t103, c_turns(c_sub(t87, t103), 0));
    const cplx turns_4 = c_turns(c_sub(c_sub(kept->fall_11, kept->fall_10), kept->fall_9), 0);
    const cplx winding_4 = c_select(c_is_zero(turns_4), c_from(r_exact(like, 0)),
        c_spoiled(mask_or(c_is_lost(kept->at_zero_3), mask_and(kept->t88, mask_or(kept->on_line_2,
        c_is_lost(kept->inside_2)))), c_mul(turns_4, c_mtimes(log_a_2, -2, kept->logs_1[38]))));
    kept->face_4 = c_sub(c_sub(c_add(share_8, share_9), share_10), winding_4);
    kept->lost = mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(c_is_lost(kept->t),
        c_is_lost(kept->b)), c_is_lost(kept->b_2)), c_is_lost(kept->b_3)), c_is_lost(kept->r_2)), c_is_lost(kept->h_2)),
        c_is_lost(kept->h_2_2)), c_is_lost(kept->h_2_4)), c_is_lost(kept->h_3)), c_is_lost(kept->h_3_2)),
        c_is_lost(kept->h_3_3));
}

/* Stage 6 of finite_box. (24 operations) */
OUTLINE void finite_box_6(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, struct finite_box_kept *kept)
{
    const num like = in->mass[2].re;
    out[0] = c_from(r_exact(like, 0));
    out[1] = c_from(r_exact(like, 0));
    out[2] = c_spoiled(mask_or(kept->lost, mask_unless(mask_and(kept->t88,
        mask_or(c_is_noise(c_from(c_height(kept->t))), mask_or(kept->on_line, kept->on_line_2))),
        c_is_zero(c_add(c_add(c_add(kept->t3, kept->t4), c_width(in->mass[0])), c_width(in->mass[1]))))),
        c_sub(c_sub(c_add(kept->face, kept->face_3), kept->face_2), kept->face_4));
    *factor = c_times(c_inverse(kept->root_2), 1.0 / 4);
}

/* T(0, -2) of a finite box, from eps^-2 to eps^0, with one factor apart. */
static MAYBE_UNUSED void finite_box(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor, void *room)
{
    finite_box_1(shared, in, edges, out, factor, room);
    finite_box_2(shared, in, edges, out, factor, room);
    finite_box_3(shared, in, edges, out, factor, room);
    finite_box_4(shared, in, edges, out, factor, room);
    finite_box_5(shared, in, edges, out, factor, room);
    finite_box_6(shared, in, edges, out, factor, room);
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
    real t20;
    real t21;
    real t22;
    real order_10;
    mask t23;
    real growth;
    cplx q_4;
    mask t16;
    mask is_half_3;
    real order_11;
    real order_13;
    mask t30;
    real growth_2;
    real order_12;
    real t35;
    real order_16;
    mask t46;
    real growth_5;
    mask t50;
    real growth_6;
    mask t53;
    real growth_7;
    real is_collinear;
    real is_collinear_2;
    real t36;
    real t61;
    real order_15;
    mask t41;
    real order_14;
    mask t37;
    real term_3;
    cplx t25;
    cplx t26;
    cplx t33;
    cplx t39;
    cplx t44;
    cplx t48;
    cplx t51;
    cplx t54;
    cplx logs_1[14];
    cplx log;
    cplx log_q_2;
    cplx fall_5;
    cplx log_q;
    cplx fall_6;
    cplx t24;
    cplx log_q_3;
    cplx t32;
    cplx t38;
    cplx log_6;
    cplx t47;
    cplx t58;
    cplx t43;
    cplx term_2;
};

/* Stage 1 of collinear_box. (141 operations) */
OUTLINE void collinear_box_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *kept)
{
    const num like = in->mass[1].re;
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    kept->t4 = c_is_zero(in->mass[2]);
    const mask is_soft_2 = mask_and(c_is_zero(t1), mask_or(c_is_zero(in->mass[1]), kept->t4));
    kept->y_3 = t1;
    kept->q_2 = c_select(is_soft_2, c_add(in->mass[1], in->mass[2]), kept->y_3);
    kept->t5 = c_is_zero(kept->q_2);
    const real order_3 = r_select(kept->t5, r_exact(like, 1), r_exact(like, 0));
    kept->is_half_2 = mask_and(is_soft_2, c_is_zero(c_from(order_3)));
    kept->order_4 = r_select(kept->is_half_2, r_exact(like, 1.0 / 2), order_3);
    const cplx t0 = c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5])));
    kept->t2 = c_is_zero(in->mass[3]);
    const mask is_soft = mask_and(c_is_zero(t0), mask_or(c_is_zero(in->mass[0]), kept->t2));
    kept->y_2 = t0;
    kept->q = c_select(is_soft, c_add(in->mass[0], in->mass[3]), kept->y_2);
    kept->t3 = c_is_zero(kept->q);
    const real order = r_select(kept->t3, r_exact(like, 1), r_exact(like, 0));
    kept->is_half = mask_and(is_soft, c_is_zero(c_from(order)));
    const real order_2 = r_select(kept->is_half, r_exact(like, 1.0 / 2), order);
    const real t18 = r_neg(order_2);
    kept->order_9 = t18;
    kept->t20 = r_neg(kept->order_9);
    kept->t21 = r_add(kept->order_4, kept->t20);
    kept->t22 = r_neg(kept->t21);
    kept->order_10 = kept->t22;
    kept->t23 = r_is_negative(kept->order_10);
    kept->growth = r_select(kept->t23, kept->order_10, r_exact(like, 0));
    const real order_5 = r_select(kept->t4, r_exact(like, 1), r_exact(like, 0));
    const mask t14 = mask_or(kept->t4, kept->t2);
    const real t6 = r_neg(in->invariant[3]);
    const cplx t7 = c_sum3(in->mass[2], in->mass[3], c_from(t6));
    const mask is_soft_3 = mask_and(c_is_zero(t7), t14);
    const cplx middle = t7;
    const real t10 = c_real(in->mass[2]);
    const real t11 = c_real(in->mass[3]);
    const cplx t12 = c_width(in->mass[2]);
    const cplx t13 = c_width(in->mass[3]);
    const cplx t8 = c_neg(in->mass[2]);
    const cplx t9 = c_sum3(in->mass[3], t8, c_from(t6));
    const cplx kallen = c_best(c_madd(t9, t9, c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_sub(t12,
        t13), c_sub(t12, t13), c_mtimes(c_scale(t13, r_sum3(t11, r_neg(t10), t6)), 2, c_mtimes(c_scale(t12, r_sum3(t10,
        r_neg(t11), t6)), 2, c_from(r_kallen(in->invariant[3], t10, t11))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q_3 = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(c_mul(in->mass[2], in->mass[3]),
        c_inverse(c_sub(middle, root))), 2));
    const mask soft = mask_and(c_is_zero(middle), t14);
    const cplx t15 = c_add(in->mass[2], in->mass[3]);
    kept->q_4 = c_select(is_soft_3, t15, c_select(soft, in->mass[3], q_3));
    kept->t16 = c_is_zero(kept->q_4);
    const real order_7 = r_select(kept->t16, r_exact(like, 1), r_exact(like, 0));
    kept->is_half_3 = mask_and(is_soft_3, c_is_zero(c_from(order_7)));
    const real order_8 = r_select(kept->is_half_3, r_exact(like, 1.0 / 2), order_7);
    const real t29 = r_neg(order_8);
    kept->order_11 = r_add(order_5, t29);
    kept->order_13 = r_add(kept->order_11, kept->t20);
    kept->t30 = r_is_negative(kept->order_13);
    kept->growth_2 = r_select(kept->t30, kept->order_13, r_exact(like, 0));
    const real order_6 = r_select(kept->t2, r_exact(like, 1), r_exact(like, 0));
    kept->order_12 = r_sub(r_neg(order_6), t29);
    kept->t35 = r_neg(kept->order_4);
    kept->order_16 = r_add(kept->order_12, kept->t35);
    kept->t46 = r_is_negative(kept->order_16);
    kept->growth_5 = r_select(kept->t46, kept->order_16, r_exact(like, 0));
    kept->t50 = r_is_negative(kept->order_4);
    kept->growth_6 = r_select(kept->t50, kept->order_4, r_exact(like, 0));
    kept->t53 = r_is_negative(kept->order_9);
    kept->growth_7 = r_select(kept->t53, kept->order_9, r_exact(like, 0));
    kept->is_collinear = r_select(c_is_zero(c_from(r_sub(order_2, r_exact(like, 1)))), r_exact(like, 1), r_exact(like,
        0));
    kept->is_collinear_2 = r_select(c_is_zero(c_from(r_sub(kept->order_4, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    kept->t36 = r_add(kept->order_11, kept->t35);
    kept->t61 = r_add(r_add(order_6, t18), r_exact(like, 1));
}

/* Stage 2 of collinear_box. (147 operations) */
OUTLINE void collinear_box_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *kept)
{
    const num like = in->mass[1].re;
    kept->order_15 = r_add(kept->order_12, kept->t20);
    kept->t41 = r_is_negative(kept->order_15);
    const real growth_4 = r_select(kept->t41, kept->order_15, r_exact(like, 0));
    const real t63 = r_mul(growth_4, growth_4);
    kept->order_14 = kept->t36;
    kept->t37 = r_is_negative(kept->order_14);
    const real growth_3 = r_select(kept->t37, kept->order_14, r_exact(like, 0));
    const real t64 = r_mul(growth_3, growth_3);
    kept->term_3 = r_sub(r_add(r_sub(r_add(r_sub(r_sub(r_add(r_sub(r_add(r_sub(r_add(r_add(t63,
        r_times(r_mul(kept->growth, kept->growth), 2)), r_mul(kept->growth_2, kept->growth_2)), r_mul(kept->growth_5,
        kept->growth_5)), r_times(r_mul(kept->growth_6, kept->growth_6), 2)), r_times(r_mul(kept->growth_7,
        kept->growth_7), 2)), r_mul(kept->is_collinear, t63)), r_mul(kept->is_collinear_2, r_sub(t64, r_mul(kept->t36,
        kept->t36)))), r_mul(kept->order_4, kept->order_4)), r_mul(kept->order_9, kept->order_9)), r_mul(kept->t21,
        kept->t21)), r_times(r_mul(kept->t21, kept->t61), 2)), t64);
    const cplx y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    const cplx y_4 = c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4])));
    kept->t25 = c_mul(y, y_4);
    const cplx value = c_select(kept->t3, c_from(r_exact(like, 1)), kept->q);
    const cplx value_2 = c_select(kept->t5, c_from(r_exact(like, 1)), kept->q_2);
    kept->t26 = c_madd(value, value_2, c_neg(kept->t25));
    const cplx value_3 = c_select(kept->t4, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_5 = c_select(kept->t16, c_from(r_exact(like, 1)), kept->q_4);
    kept->t33 = c_madd(value_5, y, c_neg(c_mul(value, value_3)));
    kept->t39 = c_madd(c_neg(value_3), y_4, c_mul(value_2, value_5));
    const cplx value_4 = c_select(kept->t2, c_from(r_exact(like, 1)), in->mass[3]);
    kept->t44 = c_madd(value_4, y, c_neg(c_mul(value, value_5)));
    kept->t48 = c_madd(c_neg(value_5), y_4, c_mul(value_2, value_4));
    kept->t51 = c_sub(y, value_2);
    kept->t54 = c_sub(value, y_4);
    cplx for_logs_1[14];
    for_logs_1[0] = y;
    for_logs_1[1] = y_4;
    for_logs_1[2] = kept->q;
    for_logs_1[3] = kept->q_2;
    for_logs_1[4] = in->mass[2];
    for_logs_1[5] = in->mass[3];
    for_logs_1[6] = kept->q_4;
    for_logs_1[7] = kept->t26;
    for_logs_1[8] = kept->t33;
    for_logs_1[9] = kept->t39;
    for_logs_1[10] = kept->t44;
    for_logs_1[11] = kept->t48;
    for_logs_1[12] = kept->t51;
    for_logs_1[13] = kept->t54;
    crowd_of_logs(shared, 14, for_logs_1, kept->logs_1);
    kept->log = kept->logs_1[0];
    const cplx log_4 = kept->logs_1[3];
    kept->log_q_2 = c_select(kept->is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_4, 1.0 / 2)), log_4);
    const cplx t19 = c_neg(kept->log_q_2);
    kept->fall_5 = c_sub(c_neg(kept->log), t19);
    const cplx log_2 = kept->logs_1[1];
    const cplx log_3 = kept->logs_1[2];
    kept->log_q = c_select(kept->is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3,
        1.0 / 2)), log_3);
    const cplx t17 = c_neg(kept->log_q);
    kept->fall_6 = c_add(log_2, t17);
    const cplx fall = c_add(kept->log, t17);
    const cplx fall_2 = c_sub(c_neg(log_2), t19);
    kept->t24 = c_sub(fall, fall_2);
    const cplx log_5 = kept->logs_1[4];
    const cplx log_7 = kept->logs_1[6];
    kept->log_q_3 = c_select(kept->is_half_3, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_7, 1.0 / 2)), log_7);
    const cplx t28 = c_neg(kept->log_q_3);
    const cplx fall_3 = c_add(log_5, t28);
    const cplx t31 = c_neg(fall_3);
    kept->t32 = c_sub(c_neg(fall), t31);
    kept->t38 = c_sub(c_neg(fall_2), t31);
    kept->log_6 = kept->logs_1[5];
    const cplx fall_4 = c_sub(c_neg(kept->log_6), t28);
    const cplx t42 = c_neg(fall_4);
    kept->t47 = c_sub(c_neg(fall_2), t42);
    kept->t58 = c_sub(c_add(log_2, kept->log_q), kept->log_6);
    kept->t43 = c_sub(c_neg(fall), t42);
    const cplx t59 = c_scale(kept->t43, growth_4);
    const cplx t60 = c_scale(kept->t38, growth_3);
    const real t62 = r_times(kept->order_4, 2);
    kept->term_2 = c_sub(c_mtimes(c_scale(kept->t24, r_sub(r_times(kept->order_9, 2), t62)), -1.0 / 2,
        c_mscale(c_neg(kept->t24), kept->t61, c_mscale(kept->t58, kept->t22, c_mscale(c_sub(c_times(c_scale(kept->t38,
        r_sub(r_times(kept->order_11, 2), t62)), 1.0 / 2), t60), kept->is_collinear_2, c_mscale(t59, kept->is_collinear,
        c_mscale(c_neg(kept->t47), kept->growth_5, c_mscale(kept->t32, kept->growth_2, c_mtimes(c_scale(kept->t24,
        kept->growth), 2, c_mscale(kept->fall_6, kept->order_9, c_mtimes(c_scale(kept->fall_6, kept->growth_7), -2,
        c_mscale(c_neg(kept->fall_5), kept->order_4, c_mtimes(c_scale(kept->fall_5, kept->growth_6), 2, t59)))))))))))),
        t60);
}

/* Stage 3 of collinear_box. (84 operations) */
OUTLINE void collinear_box_3(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_box_kept *kept)
{
    const num like = in->mass[1].re;
    const mask t27 = r_is_negative(r_neg(kept->order_10));
    const mask t34 = r_is_negative(r_neg(kept->order_13));
    const mask t40 = r_is_negative(r_neg(kept->order_14));
    const mask t45 = r_is_negative(r_neg(kept->order_15));
    const mask t49 = r_is_negative(r_neg(kept->order_16));
    const mask t52 = r_is_negative(kept->t35);
    const mask t55 = r_is_negative(kept->t20);
    debye_arguments for_dilogs_1[7];
    for_dilogs_1[0] = (debye_arguments){kept->t24, c_sub(c_sub(kept->logs_1[7], kept->log_q), kept->log_q_2), t27,
        mask_unless(c_is_zero(kept->t26), mask_or(t27, kept->t23)), kept->t23};
    for_dilogs_1[1] = (debye_arguments){kept->t32, c_sub(c_sub(kept->logs_1[8], kept->log), kept->log_q_3), t34,
        mask_unless(c_is_zero(kept->t33), mask_or(t34, kept->t30)), kept->t30};
    for_dilogs_1[2] = (debye_arguments){kept->t38, c_sub(c_sub(kept->logs_1[9], kept->log_q_2), kept->log_q_3), t40,
        mask_unless(c_is_zero(kept->t39), mask_or(t40, kept->t37)), kept->t37};
    for_dilogs_1[3] = (debye_arguments){kept->t43, c_sub(c_sub(kept->logs_1[10], kept->log), kept->log_6), t45,
        mask_unless(c_is_zero(kept->t44), mask_or(t45, kept->t41)), kept->t41};
    for_dilogs_1[4] = (debye_arguments){kept->t47, c_sub(c_sub(kept->logs_1[11], kept->log_6), kept->log_q_2), t49,
        mask_unless(c_is_zero(kept->t48), mask_or(t49, kept->t46)), kept->t46};
    for_dilogs_1[5] = (debye_arguments){kept->fall_5, c_sub(kept->logs_1[12], kept->log), t52,
        mask_unless(c_is_zero(kept->t51), mask_or(t52, kept->t50)), kept->t50};
    for_dilogs_1[6] = (debye_arguments){kept->fall_6, c_sub(kept->logs_1[13], kept->log_q), t55,
        mask_unless(c_is_zero(kept->t54), mask_or(t55, kept->t53)), kept->t53};
    cplx dilogs_1[7];
    crowd_of_dilogs(shared, 7, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_4 = dilogs_1[3];
    const cplx dilog_5 = dilogs_1[4];
    const cplx dilog_6 = dilogs_1[5];
    const cplx dilog_7 = dilogs_1[6];
    const cplx dilog_3 = dilogs_1[2];
    const cplx t56 = c_neg(dilog_3);
    const real t57 = r_constant(like, CONSTANT_ZETA2);
    const cplx term = c_madd(kept->t24, kept->t58, c_mtimes(c_mul(kept->t24, kept->t24), -1.0 / 2,
        c_mscale(c_mtimes(c_mul(kept->t38, kept->t38), 1.0 / 2, c_add(t56, c_from(t57))), kept->is_collinear_2,
        c_mscale(c_add(dilog_4, c_from(t57)), kept->is_collinear, c_mtimes(c_mul(kept->fall_6, kept->fall_6), 1.0 / 2,
        c_mtimes(c_mul(kept->fall_5, kept->fall_5), -1.0 / 2, c_mtimes(dilog_7, -2, c_mtimes(dilog_6, 2,
        c_sub(c_mtimes(dilog, 2, c_add(c_add(dilog_2, dilog_4), t56)), dilog_5)))))))));
    out[0] = c_from(kept->term_3);
    out[1] = kept->term_2;
    out[2] = c_sub(term, c_from(r_mul(kept->term_3, r_constant(like, CONSTANT_ZETA2))));
    *factor = c_inverse(c_madd(c_neg(kept->y_2), kept->y_3, kept->t25));
}

/* The same if F vanishes on the edge 01, and Y_02 and Y_13 do not. */
static MAYBE_UNUSED void collinear_box(bool shared, const arguments *in, cplx *out, cplx *factor, void *room)
{
    collinear_box_1(shared, in, out, factor, room);
    collinear_box_2(shared, in, out, factor, room);
    collinear_box_3(shared, in, out, factor, room);
}

struct soft_box_kept {
    cplx norm;
    cplx inverse;
    cplx y_2;
    cplx y_3;
    cplx start;
    mask t19;
    real order;
    mask t20;
    real order_2;
    cplx q_3;
    mask t30;
    mask is_half;
    real order_6;
    mask t33;
    real growth;
    real order_7;
    mask t37;
    real growth_2;
    mask t44;
    mask is_soft_2;
    cplx kallen_3;
    mask t43;
    mask t49;
    mask t53;
    real term_3;
    cplx t51;
    cplx t55;
    cplx level;
    cplx y;
    cplx logs_1[13];
    cplx log;
    cplx log_3;
    cplx fall;
    cplx t41;
    cplx fall_4;
    cplx log_q_2;
    cplx t50;
    cplx log_4;
    cplx t54;
    cplx t58;
    cplx t60;
    cplx t61;
    cplx term_2;
    mask t52;
    mask t56;
    debye_arguments for_dilogs_1[4];
};

/* Stage 1 of soft_box. (143 operations) */
OUTLINE void soft_box_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *kept)
{
    const num like = in->mass[1].re;
    const real t4 = r_neg(in->invariant[4]);
    const cplx middle = c_sum3(in->mass[1], in->mass[3], c_from(t4));
    const cplx t10 = c_width(in->mass[3]);
    const cplx t11 = c_neg(t10);
    const real t8 = c_real(in->mass[3]);
    const real t12 = r_neg(t8);
    const cplx t9 = c_width(in->mass[1]);
    const cplx t13 = c_times(t9, 2);
    const real t7 = c_real(in->mass[1]);
    const real t14 = r_neg(t7);
    const cplx t15 = c_times(t10, 2);
    const cplx t5 = c_neg(in->mass[1]);
    const cplx t6 = c_sum3(in->mass[3], t5, c_from(t4));
    const cplx kallen = c_best(c_madd(t6, t6, c_times(c_scale(in->mass[1], in->invariant[4]), -4)), c_madd(c_add(t11,
        t9), c_add(t11, t9), c_mscale(t15, r_sum3(t8, t14, t4), c_mscale(t13, r_sum3(t7, t12, t4),
        c_from(r_kallen(in->invariant[4], t7, t8))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx t16 = c_times(in->mass[1], 2);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_mul(c_mul(in->mass[3], t16), c_inverse(c_sub(middle, root))));
    const mask t17 = c_is_zero(in->mass[1]);
    const mask t18 = c_is_zero(in->mass[3]);
    const mask soft = mask_and(c_is_zero(middle), mask_or(t17, t18));
    kept->norm = c_select(soft, c_add(in->mass[1], in->mass[3]), q);
    kept->inverse = c_mul(c_mul(kept->norm, c_inverse(q)), c_inverse(root));
    const real t0 = r_neg(in->invariant[1]);
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    kept->y_2 = t1;
    const real t2 = r_neg(in->invariant[3]);
    const cplx t3 = c_sum3(in->mass[2], in->mass[3], c_from(t2));
    kept->y_3 = t3;
    kept->start = c_mul(kept->inverse, c_madd(kept->norm, kept->y_2, c_neg(c_mul(in->mass[1], kept->y_3))));
    kept->t19 = c_is_zero(kept->start);
    kept->order = r_select(kept->t19, r_exact(like, 1), r_exact(like, 0));
    kept->t20 = c_is_zero(in->mass[2]);
    kept->order_2 = r_select(kept->t20, r_exact(like, 1), r_exact(like, 0));
    const mask t28 = mask_or(kept->t20, t17);
    const mask is_soft = mask_and(c_is_zero(t1), t28);
    const cplx middle_2 = c_sum3(in->mass[2], in->mass[1], c_from(t0));
    const cplx t21 = c_times(in->mass[2], 4);
    const cplx t22 = c_neg(in->mass[2]);
    const cplx t23 = c_sum3(in->mass[1], t22, c_from(t0));
    const real t24 = c_real(in->mass[2]);
    const cplx t25 = c_width(in->mass[2]);
    const real t26 = r_neg(t24);
    const cplx t27 = c_times(t25, 2);
    const cplx kallen_2 = c_best(c_madd(t23, t23, c_neg(c_scale(t21, in->invariant[1]))), c_madd(c_sub(t25, t9),
        c_sub(t25, t9), c_mscale(t27, r_sum3(t24, t14, t0), c_mscale(t13, r_sum3(t7, t26, t0),
        c_from(r_kallen(in->invariant[1], t24, t7))))));
    const cplx root_2 = c_root_below(kallen_2, middle_2);
    const cplx twice_q_2 = c_add(middle_2, root_2);
    const cplx q_2 = c_best(c_times(twice_q_2, 1.0 / 2), c_mul(c_mul(in->mass[2], t16), c_inverse(c_sub(middle_2,
        root_2))));
    const mask soft_2 = mask_and(c_is_zero(middle_2), t28);
    const cplx t29 = c_add(in->mass[1], in->mass[2]);
    kept->q_3 = c_select(is_soft, t29, c_select(soft_2, in->mass[1], q_2));
    kept->t30 = c_is_zero(kept->q_3);
    const real order_3 = r_select(kept->t30, r_exact(like, 1), r_exact(like, 0));
    kept->is_half = mask_and(is_soft, c_is_zero(c_from(order_3)));
    const real order_4 = r_select(kept->is_half, r_exact(like, 1.0 / 2), order_3);
    const real t32 = r_neg(order_4);
    const real order_5 = r_add(kept->order_2, t32);
    kept->order_6 = r_sub(order_5, kept->order);
    kept->t33 = r_is_negative(kept->order_6);
    kept->growth = r_select(kept->t33, kept->order_6, r_exact(like, 0));
    kept->order_7 = r_sub(r_neg(kept->order), t32);
    kept->t37 = r_is_negative(kept->order_7);
    kept->growth_2 = r_select(kept->t37, kept->order_7, r_exact(like, 0));
    kept->t44 = mask_or(kept->t20, t18);
    kept->is_soft_2 = mask_and(c_is_zero(t3), kept->t44);
    const cplx t42 = c_sum3(in->mass[3], t22, c_from(t2));
    kept->kallen_3 = c_best(c_madd(t42, t42, c_neg(c_scale(t21, in->invariant[3]))), c_madd(c_add(t11, t25), c_add(t11,
        t25), c_mscale(t27, r_sum3(t24, t12, t2), c_mscale(t15, r_sum3(t8, t26, t2), c_from(r_kallen(in->invariant[3],
        t24, t8))))));
}

/* Stage 2 of soft_box. (140 operations) */
OUTLINE void soft_box_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *kept)
{
    const num like = in->mass[1].re;
    const cplx root_3 = c_root_below(kept->kallen_3, kept->y_3);
    const cplx twice_q_3 = c_add(root_3, kept->y_3);
    const cplx q_4 = c_best(c_times(twice_q_3, 1.0 / 2), c_times(c_mul(c_mul(in->mass[2], in->mass[3]),
        c_inverse(c_sub(kept->y_3, root_3))), 2));
    kept->t43 = c_is_zero(kept->y_3);
    const mask soft_3 = mask_and(kept->t43, kept->t44);
    const cplx t45 = c_add(in->mass[2], in->mass[3]);
    const cplx q_5 = c_select(kept->is_soft_2, t45, c_select(soft_3, in->mass[3], q_4));
    const mask t46 = c_is_zero(q_5);
    const real order_8 = r_select(t46, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(kept->is_soft_2, c_is_zero(c_from(order_8)));
    const real order_9 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_8);
    const real t48 = r_neg(order_9);
    const real order_10 = r_add(kept->order_2, t48);
    const real order_11 = r_sub(order_10, kept->order);
    kept->t49 = r_is_negative(order_11);
    const real growth_3 = r_select(kept->t49, order_11, r_exact(like, 0));
    const real order_12 = r_sub(r_neg(kept->order), t48);
    kept->t53 = r_is_negative(order_12);
    const real growth_4 = r_select(kept->t53, order_12, r_exact(like, 0));
    kept->term_3 = r_sub(r_sub(r_add(r_mul(kept->growth, kept->growth), r_mul(kept->growth_2, kept->growth_2)),
        r_mul(growth_3, growth_3)), r_mul(growth_4, growth_4));
    const cplx value = c_select(kept->t19, c_from(r_exact(like, 1)), kept->start);
    const cplx value_2 = c_select(kept->t20, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_3 = c_select(kept->t30, c_from(r_exact(like, 1)), kept->q_3);
    const cplx t35 = c_madd(value, value_3, c_neg(c_mul(in->mass[1], value_2)));
    const cplx t39 = c_madd(c_neg(in->mass[1]), value_3, c_mul(in->mass[1], value));
    const cplx value_4 = c_select(t46, c_from(r_exact(like, 1)), q_5);
    kept->t51 = c_madd(value, value_4, c_neg(c_mul(kept->norm, value_2)));
    kept->t55 = c_madd(c_neg(kept->norm), value_4, c_mul(in->mass[3], value));
    kept->level = c_madd(c_neg(c_mul(c_mul(kept->inverse, c_inverse(kept->norm)), kept->start)), c_madd(kept->norm,
        kept->y_3, c_neg(c_mul(in->mass[3], kept->y_2))), in->mass[2]);
    kept->y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    cplx for_logs_1[13];
    for_logs_1[0] = kept->norm;
    for_logs_1[1] = kept->start;
    for_logs_1[2] = in->mass[2];
    for_logs_1[3] = in->mass[1];
    for_logs_1[4] = in->mass[3];
    for_logs_1[5] = kept->q_3;
    for_logs_1[6] = t35;
    for_logs_1[7] = t39;
    for_logs_1[8] = q_5;
    for_logs_1[9] = kept->t51;
    for_logs_1[10] = kept->t55;
    for_logs_1[11] = kept->level;
    for_logs_1[12] = kept->y;
    crowd_of_logs(shared, 13, for_logs_1, kept->logs_1);
    kept->log = kept->logs_1[1];
    kept->log_3 = kept->logs_1[3];
    kept->fall = c_wrapped(c_sub(kept->log, kept->log_3));
    const cplx log_2 = kept->logs_1[2];
    const cplx log_5 = kept->logs_1[5];
    const cplx log_q = c_select(kept->is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_5, 1.0 / 2)), log_5);
    const cplx t31 = c_neg(log_q);
    const cplx fall_2 = c_add(log_2, t31);
    const cplx t34 = c_sub(fall_2, kept->fall);
    const cplx fall_3 = c_sub(c_neg(kept->log_3), t31);
    const cplx t38 = c_sub(fall_3, kept->fall);
    const cplx log_norm = kept->logs_1[0];
    kept->t41 = c_neg(log_norm);
    kept->fall_4 = c_wrapped(c_add(kept->log, kept->t41));
    const cplx log_6 = kept->logs_1[8];
    kept->log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_6,
        1.0 / 2)), log_6);
    const cplx t47 = c_neg(kept->log_q_2);
    const cplx fall_5 = c_add(log_2, t47);
    kept->t50 = c_sub(fall_5, kept->fall_4);
    kept->log_4 = kept->logs_1[4];
    const cplx fall_6 = c_sub(c_neg(kept->log_4), t47);
    kept->t54 = c_sub(fall_6, kept->fall_4);
    const cplx t57 = c_times(kept->log_4, 1.0 / 2);
    kept->t58 = c_add(kept->fall_4, t57);
    const cplx t59 = c_times(kept->log_3, 1.0 / 2);
    kept->t60 = c_add(kept->fall, t59);
    kept->t61 = c_add(c_add(kept->t41, t57), t59);
    const real t62 = r_times(kept->order, 2);
    kept->term_2 = c_mscale(c_neg(kept->t60), t62, c_mscale(kept->t58, t62, c_mscale(c_neg(kept->t54), growth_4,
        c_mscale(c_neg(kept->t50), growth_3, c_mscale(t38, kept->growth_2, c_mscale(t34, kept->growth, kept->t61))))));
    const mask t36 = r_is_negative(r_neg(kept->order_6));
    const mask t40 = r_is_negative(r_neg(kept->order_7));
    kept->t52 = r_is_negative(r_neg(order_11));
    kept->t56 = r_is_negative(r_neg(order_12));
    kept->for_dilogs_1[0] = (debye_arguments){t34, c_sub(c_sub(kept->logs_1[6], kept->log), log_q), t36,
        mask_unless(c_is_zero(t35), mask_or(t36, kept->t33)), kept->t33};
    kept->for_dilogs_1[1] = (debye_arguments){t38, c_sub(c_sub(kept->logs_1[7], kept->log), kept->log_3), t40,
        mask_unless(c_is_zero(t39), mask_or(t40, kept->t37)), kept->t37};
}

/* Stage 3 of soft_box. (45 operations) */
OUTLINE void soft_box_3(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_box_kept *kept)
{
    const num like = in->mass[1].re;
    kept->for_dilogs_1[2] = (debye_arguments){kept->t50, c_sub(c_sub(kept->logs_1[9], kept->log), kept->log_q_2),
        kept->t52, mask_unless(c_is_zero(kept->t51), mask_or(kept->t52, kept->t49)), kept->t49};
    kept->for_dilogs_1[3] = (debye_arguments){kept->t54, c_sub(c_sub(kept->logs_1[10], kept->log), kept->log_4),
        kept->t56, mask_unless(c_is_zero(kept->t55), mask_or(kept->t56, kept->t53)), kept->t53};
    cplx dilogs_1[4];
    crowd_of_dilogs(shared, 4, kept->for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx turns = c_turns(c_sub(c_sub(c_sub(kept->fall_4, kept->fall), kept->log_3), kept->t41), 0);
    const cplx winding = c_select(c_is_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(kept->level),
        c_mul(kept->logs_1[11], turns)));
    const cplx term = c_sub(c_madd(c_neg(kept->t60), kept->t60, c_madd(kept->t58, kept->t58,
        c_mtimes(c_mul(kept->logs_1[12], kept->t61), -2, c_sub(c_sub(c_add(dilog, dilog_2), dilog_3), dilog_4)))),
        winding);
    const cplx t63 = c_sub(term, c_from(r_mul(kept->term_3, r_constant(like, CONSTANT_ZETA2))));
    out[0] = c_from(kept->term_3);
    out[1] = kept->term_2;
    out[2] = c_select(mask_and(c_is_zero(kept->y_2), kept->t43), t63, c_spoiled(c_is_lost(kept->start), t63));
    *factor = c_mul(kept->inverse, c_inverse(kept->y));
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
OUTLINE void collinear_triangle_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_triangle_kept *kept)
{
    const num like = in->invariant[1].value;
    const real t0 = r_neg(in->invariant[2]);
    kept->gap = r_sub(r_neg(in->invariant[1]), t0);
    kept->is_flat = c_is_zero(c_from(kept->gap));
    const mask t3 = c_is_zero(in->mass[2]);
    const real order = r_select(t3, r_exact(like, 1), r_exact(like, 0));
    const cplx t2 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    const mask is_soft_2 = mask_and(c_is_zero(t2), mask_or(c_is_zero(in->mass[1]), t3));
    const cplx y_2 = t2;
    const cplx q_2 = c_select(is_soft_2, c_add(in->mass[1], in->mass[2]), y_2);
    const mask t5 = c_is_zero(q_2);
    const real order_4 = r_select(t5, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(is_soft_2, c_is_zero(c_from(order_4)));
    const real order_5 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_4);
    const real order_6 = r_sub(order_5, order);
    const mask t7 = r_is_negative(order_6);
    const real growth = r_select(t7, order_6, r_exact(like, 0));
    const cplx t1 = c_sum3(in->mass[0], in->mass[2], c_from(t0));
    const mask is_soft = mask_and(c_is_zero(t1), mask_or(c_is_zero(in->mass[0]), t3));
    kept->y = t1;
    const cplx q = c_select(is_soft, c_add(in->mass[0], in->mass[2]), kept->y);
    const mask t4 = c_is_zero(q);
    const real order_2 = r_select(t4, r_exact(like, 1), r_exact(like, 0));
    const mask is_half = mask_and(is_soft, c_is_zero(c_from(order_2)));
    kept->order_3 = r_select(is_half, r_exact(like, 1.0 / 2), order_2);
    const real order_7 = r_sub(kept->order_3, order);
    const mask t10 = r_is_negative(order_7);
    const real growth_2 = r_select(t10, order_7, r_exact(like, 0));
    const real t16 = r_sub(order, r_exact(like, 1));
    const real t17 = r_add(order_7, t16);
    const real t18 = r_add(order_6, t16);
    kept->term_3 = r_sub(r_add(r_add(r_neg(r_mul(growth, growth)), r_mul(growth_2, growth_2)), r_times(r_mul(order_6,
        t18), 2)), r_times(r_mul(order_7, t17), 2));
    kept->is_soft_3 = c_is_zero(kept->y);
    kept->pole = r_select(kept->is_soft_3, r_exact(like, 1.0 / 2), r_exact(like, -1));
    const cplx value = c_select(t3, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_3 = c_select(t5, c_from(r_exact(like, 1)), q_2);
    const cplx t8 = c_sub(value, value_3);
    const cplx value_2 = c_select(t4, c_from(r_exact(like, 1)), q);
    const cplx t11 = c_sub(value, value_2);
    cplx for_logs_1[5];
    for_logs_1[0] = in->mass[2];
    for_logs_1[1] = q;
    for_logs_1[2] = q_2;
    for_logs_1[3] = t8;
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
    const cplx t6 = c_sub(log, log_q);
    kept->fall_2 = c_neg(t6);
    kept->t13 = c_add(kept->fall_2, log);
    kept->t15 = c_add(kept->fall, log);
    kept->term_2 = c_mscale(c_neg(kept->t13), order_7, c_mscale(kept->t15, order_6, c_mscale(c_neg(kept->fall_2), t17,
        c_mscale(kept->fall_2, growth_2, c_mscale(kept->fall, t18, c_neg(c_scale(kept->fall, growth)))))));
    kept->derivative = c_select(kept->is_soft_3, c_mtimes(log, -1.0 / 2, c_from(r_exact(like, -1))), c_sub(log_q,
        c_select(c_is_zero(c_from(in->invariant[2])), c_from(r_exact(like, 1)), c_select(t3, c_from(r_exact(like, 0)),
        c_scale(c_mul(in->mass[2], t6), r_inverse(in->invariant[2]))))));
    const mask t9 = r_is_negative(r_neg(order_6));
    const mask t12 = r_is_negative(r_neg(order_7));
    debye_arguments for_dilogs_1[2];
    for_dilogs_1[0] = (debye_arguments){kept->fall, c_sub(logs_1[3], log), t9, mask_unless(c_is_zero(t8), mask_or(t9,
        t7)), t7};
    for_dilogs_1[1] = (debye_arguments){kept->fall_2, c_sub(logs_1[4], log), t12, mask_unless(c_is_zero(t11),
        mask_or(t12, t10)), t10};
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, for_dilogs_1, dilogs_1);
    kept->dilog = dilogs_1[0];
    kept->dilog_2 = dilogs_1[1];
    kept->is_collinear = r_select(c_is_zero(c_from(r_sub(order_5, r_exact(like, 1)))), r_exact(like, 1), r_exact(like,
        0));
}

/* Stage 2 of collinear_triangle. (32 operations) */
OUTLINE void collinear_triangle_2(bool shared, const arguments *in, cplx *out, cplx *factor, struct collinear_triangle_kept *kept)
{
    const num like = in->invariant[1].value;
    const real is_collinear_2 = r_select(c_is_zero(c_from(r_sub(kept->order_3, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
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

/* Stage 1 of soft_triangle. (113 operations) */
OUTLINE void soft_triangle_1(bool shared, const arguments *in, cplx *out, cplx *factor, struct soft_triangle_kept *kept)
{
    const num like = in->invariant[1].value;
    const mask is_flat = mask_and(c_is_zero(c_from(in->invariant[1])), c_is_zero(c_sub(in->mass[1], in->mass[2])));
    const mask t9 = r_is_negative(r_exact(like, 0));
    const real growth = r_select(t9, r_exact(like, 0), r_exact(like, 0));
    const real term_3 = r_times(r_mul(growth, growth), 2);
    const real t0 = r_neg(in->invariant[1]);
    const cplx middle = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    const cplx t1 = c_neg(in->mass[1]);
    const cplx t2 = c_sum3(in->mass[2], t1, c_from(t0));
    const real t3 = c_real(in->mass[1]);
    const real t4 = c_real(in->mass[2]);
    const cplx t5 = c_width(in->mass[1]);
    const cplx t6 = c_width(in->mass[2]);
    const cplx kallen = c_best(c_madd(t2, t2, c_times(c_scale(in->mass[1], in->invariant[1]), -4)), c_madd(c_sub(t5,
        t6), c_sub(t5, t6), c_mtimes(c_scale(t6, r_sum3(t4, r_neg(t3), t0)), 2, c_mtimes(c_scale(t5, r_sum3(t3,
        r_neg(t4), t0)), 2, c_from(r_kallen(in->invariant[1], t3, t4))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx t7 = c_mul(in->mass[1], in->mass[2]);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(t7, c_inverse(c_sub(middle, root))), 2));
    const mask soft = mask_and(c_is_zero(middle), mask_or(c_is_zero(in->mass[1]), c_is_zero(in->mass[2])));
    const cplx norm = c_select(soft, c_add(in->mass[1], in->mass[2]), q);
    const cplx t12 = c_sub(c_mul(norm, norm), t7);
    const cplx t15 = c_neg(norm);
    const cplx t16 = c_add(in->mass[1], t15);
    const cplx t17 = c_sub(c_neg(in->mass[2]), t15);
    cplx for_logs_1[6];
    for_logs_1[0] = norm;
    for_logs_1[1] = in->mass[1];
    for_logs_1[2] = in->mass[2];
    for_logs_1[3] = t12;
    for_logs_1[4] = t16;
    for_logs_1[5] = t17;
    cplx logs_1[6];
    crowd_of_logs(shared, 6, for_logs_1, logs_1);
    const cplx log = logs_1[1];
    const cplx log_norm = logs_1[0];
    const cplx t8 = c_neg(log_norm);
    const cplx fall = c_add(log, t8);
    const cplx log_2 = logs_1[2];
    const cplx fall_2 = c_sub(c_neg(log_2), t8);
    const cplx t10 = c_neg(fall_2);
    const cplx t11 = c_add(fall, t10);
    const cplx t14 = c_neg(fall);
    const real t18 = r_times(growth, 2);
    const cplx term_2 = c_mscale(t11, t18, c_mscale(fall_2, t18, c_mscale(c_neg(fall), t18, c_add(fall_2, t14))));
    const mask t13 = mask_or(t9, t9);
    debye_arguments for_dilogs_1[3];
    for_dilogs_1[0] = (debye_arguments){t11, c_mtimes(log_norm, -2, logs_1[3]), t9, mask_unless(c_is_zero(t12), t13),
        t9};
    for_dilogs_1[1] = (debye_arguments){t14, c_sub(logs_1[4], log), t9, mask_unless(c_is_zero(t16), t13), t9};
    for_dilogs_1[2] = (debye_arguments){t10, c_sub(logs_1[5], log_norm), t9, mask_unless(c_is_zero(t17), t13), t9};
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, for_dilogs_1, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx term = c_mtimes(c_mul(t11, t11), -1.0 / 2, c_madd(log_2, t11, c_mtimes(dilog_3, -2, c_mtimes(dilog_2, 2,
        c_times(dilog, 2)))));
    const cplx divisor = c_select(is_flat, c_times(in->mass[1], 2), c_times(c_mul(c_mul(c_inverse(norm), q), root),
        -2));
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
    struct finite_box_kept finite_box;
    struct collinear_box_kept collinear_box;
    struct soft_box_kept soft_box;
    struct collinear_triangle_kept collinear_triangle;
    struct soft_triangle_kept soft_triangle;
} kept_values;
