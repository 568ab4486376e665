/* The box, and the divergent triangles. See generator/box.py and generator/divergent.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* Two terms whose difference is lambda. (9 operations) */
KERNEL void kallen_terms(const edge_arguments *in, cplx *out)
{
    out[0] = c_mul(c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant))), c_sum3(in->mass[0], in->mass[1],
        c_from(r_neg(in->invariant))));
    out[1] = c_times(c_mul(in->mass[0], in->mass[1]), 4);
}

/* T(0, -2) of a finite box, from eps^-2 to eps^0, with one factor apart. (714 operations) */
KERNEL void finite_box(bool shared, const arguments *in, const factored_edge *edges, cplx *out, cplx *factor)
{
    const num like = in->mass[2].re;
    const real t0 = r_neg(in->invariant[3]);
    const real t1 = c_real(in->mass[2]);
    const real t2 = c_real(in->mass[3]);
    const cplx t3 = c_width(in->mass[2]);
    const cplx t4 = c_width(in->mass[3]);
    const cplx kallen = c_best(c_madd(c_sum3(in->mass[3], c_neg(in->mass[2]), c_from(t0)), c_sum3(in->mass[3],
        c_neg(in->mass[2]), c_from(t0)), c_times(c_scale(in->mass[2], in->invariant[3]), -4)), c_madd(c_sub(t3, t4),
        c_sub(t3, t4), c_mtimes(c_scale(t4, r_sum3(t2, r_neg(t1), t0)), 2, c_mtimes(c_scale(t3, r_sum3(t1, r_neg(t2),
        t0)), 2, c_from(r_kallen(in->invariant[3], t1, t2))))));
    const cplx y_6 = c_times(c_sum3(in->mass[2], in->mass[3], c_from(t0)), 1.0 / 2);
    const cplx r = c_times(c_root_below(kallen, y_6), 1.0 / 2);
    const cplx r_2 = c_select(r_is_negative(c_real(c_mul(r, c_conjugate(y_6)))), c_neg(r), r);
    const cplx u = c_neg(c_mul(in->mass[2], c_inverse(c_add(r_2, y_6))));
    const cplx y_4 = c_times(c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1]))), 1.0 / 2);
    const cplx y_5 = c_times(c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4]))), 1.0 / 2);
    const cplx b_2 = c_madd(u, y_5, y_4);
    const mask t7 = c_is_zero(in->mass[2]);
    const cplx b_3 = c_select(t7, c_from(r_exact(like, 1)), c_neg(c_mul(r_2, u)));
    const cplx y_2 = c_times(c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2]))), 1.0 / 2);
    const cplx y_3 = c_times(c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5]))), 1.0 / 2);
    const cplx b = c_madd(u, y_3, y_2);
    const cplx minor = c_madd(c_neg(y_6), y_6, c_mul(in->mass[2], in->mass[3]));
    const cplx minor_5 = c_madd(c_neg(y_3), y_6, c_mul(in->mass[3], y_2));
    const cplx minor_6 = c_madd(y_2, y_6, c_neg(c_mul(in->mass[2], y_3)));
    const cplx minor_12 = c_madd(minor_6, y_3, c_madd(c_neg(minor_5), y_2, c_mul(in->mass[0], minor)));
    const cplx y = c_times(c_sum3(in->mass[0], in->mass[1], c_from(r_neg(in->invariant[0]))), 1.0 / 2);
    const cplx minor_7 = c_madd(minor_6, y_5, c_madd(c_neg(minor_5), y_4, c_mul(minor, y)));
    const cplx minor_3 = c_madd(y_4, y_6, c_neg(c_mul(in->mass[2], y_5)));
    const cplx minor_8 = c_madd(c_neg(y_3), y_4, c_mul(y_2, y_5));
    const cplx minor_10 = c_madd(minor_8, y_4, c_madd(minor_3, y, c_neg(c_mul(in->mass[1], minor_6))));
    const cplx minor_2 = c_madd(c_neg(y_5), y_6, c_mul(in->mass[3], y_4));
    const cplx minor_4 = c_madd(minor_3, y_5, c_madd(c_neg(minor_2), y_4, c_mul(in->mass[1], minor)));
    const cplx minor_9 = c_madd(minor_8, y_5, c_madd(minor_2, y, c_neg(c_mul(in->mass[1], minor_5))));
    const cplx minor_11 = c_madd(minor_9, y_2, c_madd(c_neg(minor_7), y, c_madd(c_neg(minor_10), y_3, c_mul(in->mass[0],
        minor_4))));
    const cplx root = c_root_below(minor_11, minor_11);
    const cplx root_2 = c_select(r_is_negative(c_real(c_mul(c_mul(r_2, root), c_conjugate(c_neg(minor_7))))),
        c_neg(root), root);
    const cplx t5 = c_mul(r_2, root_2);
    const cplx t6 = c_neg(t5);
    const cplx t = c_mul(c_inverse(minor_12), c_add(minor_7, t6));
    const cplx v = c_mul(t, t5);
    const real sign = r_select(r_is_negative(c_real(v)), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_13 = c_madd(minor_8, y_3, c_madd(c_neg(minor_5), y, c_mul(in->mass[0], minor_2)));
    const cplx v_3 = c_madd(c_neg(minor_13), t, minor_9);
    const cplx v_5 = c_scale(v_3, sign);
    const cplx w = c_scale(minor_11, sign);
    const cplx h_2 = c_sub(c_mul(b, v_5), w);
    const cplx h_2_2 = c_madd(c_neg(t), w, c_mul(b_2, v_5));
    const cplx h_2_4 = c_mul(r_2, v_5);
    const cplx t84 = c_conjugate(h_2_4);
    const real weight = c_height(c_mul(h_2_2, t84));
    const cplx t85 = c_mul(h_2, t84);
    const real weight_2 = c_height(t85);
    const cplx inside = c_scale(c_mscale(t, weight_2, c_from(weight)), r_inverse(r_add(weight, weight_2)));
    const mask on_line = mask_and(c_is_noise(c_from(weight)), c_is_noise(c_from(weight_2)));
    const cplx a = c_as_exact(c_select(on_line, c_select(r_is_negative(c_real(t85)), c_from(r_exact(like, 1)), t),
        inside));
    const real sign_2 = r_select(r_is_negative(c_real(c_mul(u, v))), r_exact(like, 1), r_exact(like, -1));
    const cplx minor_14 = c_madd(minor_8, y_2, c_madd(c_neg(minor_6), y, c_mul(in->mass[0], minor_3)));
    const cplx v_4 = c_madd(minor_14, t, c_neg(minor_10));
    const cplx v_6 = c_scale(v_4, sign_2);
    const cplx w_2 = c_scale(c_mul(minor_11, u), sign_2);
    const cplx h_3 = c_select(t7, b, c_sub(c_mul(b, v_6), w_2));
    const cplx h_3_2 = c_select(t7, b_2, c_madd(c_neg(t), w_2, c_mul(b_2, v_6)));
    const cplx h_3_3 = c_select(t7, b_3, c_mul(b_3, v_6));
    const cplx t101 = c_conjugate(h_3_3);
    const real weight_3 = c_height(c_mul(h_3_2, t101));
    const cplx t102 = c_mul(h_3, t101);
    const real weight_4 = c_height(t102);
    const cplx inside_2 = c_scale(c_mscale(t, weight_4, c_from(weight_3)), r_inverse(r_add(weight_3, weight_4)));
    const mask on_line_2 = mask_and(c_is_noise(c_from(weight_3)), c_is_noise(c_from(weight_4)));
    const cplx a_2 = c_as_exact(c_select(on_line_2, c_select(r_is_negative(c_real(t102)), c_from(r_exact(like, 1)), t),
        inside_2));
    const mask backwards = r_is_negative(c_real(c_mul(c_inverse(minor_11), v)));
    const cplx t21 = c_madd(c_neg(b_3), edges[1].factor[1].end[0], c_mul(b_2, edges[1].factor[1].end[1]));
    const cplx t17 = c_madd(c_neg(b_3), edges[1].factor[0].end[0], c_mul(b_2, edges[1].factor[0].end[1]));
    const cplx t33 = c_madd(c_neg(edges[4].factor[1].end[0]), r_2, c_mul(b_2, edges[4].factor[1].end[1]));
    const cplx t29 = c_madd(c_neg(edges[4].factor[0].end[0]), r_2, c_mul(b_2, edges[4].factor[0].end[1]));
    const cplx level = c_neg(c_mul(c_mul(c_mul(minor_11, minor_4), c_inverse(v)), c_inverse(v)));
    const cplx at_zero = c_mul(c_mul(level, t), t);
    const cplx t45 = c_madd(c_neg(b_3), edges[2].factor[1].end[0], c_mul(b, edges[2].factor[1].end[1]));
    const cplx t41 = c_madd(c_neg(b_3), edges[2].factor[0].end[0], c_mul(b, edges[2].factor[0].end[1]));
    const cplx t56 = c_madd(c_neg(edges[5].factor[1].end[0]), r_2, c_mul(b, edges[5].factor[1].end[1]));
    const cplx t52 = c_madd(c_neg(edges[5].factor[0].end[0]), r_2, c_mul(b, edges[5].factor[0].end[1]));
    const cplx v_2 = t6;
    const cplx level_2 = c_neg(c_mul(c_mul(c_mul(minor_11, minor_12), c_inverse(v_2)), c_inverse(v_2)));
    const cplx t65 = c_sub(c_mul(h_2, t), h_2_2);
    const cplx t73 = c_madd(edges[0].factor[1].end[1], h_2, c_neg(c_mul(edges[0].factor[1].end[0], h_2_2)));
    const cplx t69 = c_madd(edges[0].factor[0].end[1], h_2, c_neg(c_mul(edges[0].factor[0].end[0], h_2_2)));
    const cplx t80 = c_madd(edges[4].factor[1].end[1], h_2_2, c_neg(c_mul(edges[4].factor[1].end[0], h_2_4)));
    const cplx t79 = c_madd(edges[4].factor[0].end[1], h_2_2, c_neg(c_mul(edges[4].factor[0].end[0], h_2_4)));
    const cplx t83 = c_madd(edges[5].factor[1].end[1], h_2, c_neg(c_mul(edges[5].factor[1].end[0], h_2_4)));
    const cplx t82 = c_madd(edges[5].factor[0].end[1], h_2, c_neg(c_mul(edges[5].factor[0].end[0], h_2_4)));
    const cplx minor_15 = c_madd(c_neg(y_5), y_5, c_mul(in->mass[1], in->mass[3]));
    const cplx minor_16 = c_madd(c_neg(y_3), y_5, c_mul(in->mass[3], y));
    const cplx minor_17 = c_madd(y, y_5, c_neg(c_mul(in->mass[1], y_3)));
    const cplx minor_18 = c_madd(minor_17, y_3, c_madd(c_neg(minor_16), y, c_mul(in->mass[0], minor_15)));
    const cplx level_3 = c_neg(c_mul(c_mul(c_mul(minor_11, minor_18), c_inverse(v_3)), c_inverse(v_3)));
    const cplx at_zero_2 = c_mul(c_mul(a, a), level_3);
    const cplx t92 = c_sub(c_mul(h_3, t), h_3_2);
    const cplx t94 = c_madd(edges[0].factor[1].end[1], h_3, c_neg(c_mul(edges[0].factor[1].end[0], h_3_2)));
    const cplx t93 = c_madd(edges[0].factor[0].end[1], h_3, c_neg(c_mul(edges[0].factor[0].end[0], h_3_2)));
    const cplx t97 = c_madd(edges[1].factor[1].end[1], h_3_2, c_neg(c_mul(edges[1].factor[1].end[0], h_3_3)));
    const cplx t96 = c_madd(edges[1].factor[0].end[1], h_3_2, c_neg(c_mul(edges[1].factor[0].end[0], h_3_3)));
    const cplx t100 = c_madd(edges[2].factor[1].end[1], h_3, c_neg(c_mul(edges[2].factor[1].end[0], h_3_3)));
    const cplx t99 = c_madd(edges[2].factor[0].end[1], h_3, c_neg(c_mul(edges[2].factor[0].end[0], h_3_3)));
    const cplx minor_19 = c_madd(c_neg(y_4), y_4, c_mul(in->mass[1], in->mass[2]));
    const cplx minor_20 = c_madd(c_neg(y_2), y_4, c_mul(in->mass[2], y));
    const cplx minor_21 = c_madd(y, y_4, c_neg(c_mul(in->mass[1], y_2)));
    const cplx minor_22 = c_madd(minor_21, y_2, c_madd(c_neg(minor_20), y, c_mul(in->mass[0], minor_19)));
    const cplx level_4 = c_neg(c_mul(c_mul(c_mul(minor_11, minor_22), c_inverse(v_4)), c_inverse(v_4)));
    const cplx at_zero_3 = c_mul(c_mul(a_2, a_2), level_4);
    cplx logs_1[39];
    crowd_of_logs(shared, 39, (const cplx[]){b_2, b_3, r_2, b, h_2, h_2_2, h_2_4, a, h_3, h_3_2, h_3_3, a_2,
        c_select(backwards, c_neg(t), t), t21, t17, t33, t29, at_zero, t45, t41, t56, t52, level_2, t65, t73, t69, t80,
        t79, t83, t82, at_zero_2, t92, t94, t93, t97, t96, t100, t99, at_zero_3}, logs_1);
    const cplx t9 = logs_1[1];
    const cplx t10 = c_neg(t9);
    const cplx t8 = logs_1[0];
    const cplx fall = c_wrapped(c_add(t10, t8));
    const cplx t12 = c_add(edges[1].factor[1].log[1], fall);
    const cplx t22 = c_add(edges[1].factor[1].log[1], edges[1].log_norm);
    const mask t23 = c_is_zero(edges[1].factor[1].end[0]);
    const mask t24 = c_is_zero(edges[1].factor[1].end[1]);
    const mask t25 = mask_or(t23, t24);
    const cplx t16 = c_sub(edges[1].factor[0].log[1], edges[1].factor[0].log[0]);
    const mask t18 = c_is_zero(edges[1].factor[0].end[0]);
    const mask t19 = c_is_zero(edges[1].factor[0].end[1]);
    const mask t20 = mask_or(t18, t19);
    const cplx t11 = c_neg(logs_1[2]);
    const cplx fall_3 = c_wrapped(c_add(t11, t8));
    const cplx t26 = c_add(edges[4].factor[1].log[1], fall_3);
    const cplx t34 = c_add(edges[4].factor[1].log[1], edges[4].log_norm);
    const mask t35 = c_is_zero(edges[4].factor[1].end[0]);
    const mask t36 = c_is_zero(edges[4].factor[1].end[1]);
    const mask t37 = mask_or(t35, t36);
    const cplx t28 = c_sub(edges[4].factor[0].log[1], edges[4].factor[0].log[0]);
    const mask t30 = c_is_zero(edges[4].factor[0].end[0]);
    const mask t31 = c_is_zero(edges[4].factor[0].end[1]);
    const mask t32 = mask_or(t30, t31);
    const cplx t38 = logs_1[3];
    const cplx fall_4 = c_wrapped(c_add(t10, t38));
    const cplx t39 = c_add(edges[2].factor[1].log[1], fall_4);
    const cplx t46 = c_add(edges[2].factor[1].log[1], edges[2].log_norm);
    const mask t47 = c_is_zero(edges[2].factor[1].end[0]);
    const mask t48 = c_is_zero(edges[2].factor[1].end[1]);
    const mask t49 = mask_or(t47, t48);
    const cplx t40 = c_sub(edges[2].factor[0].log[1], edges[2].factor[0].log[0]);
    const mask t42 = c_is_zero(edges[2].factor[0].end[0]);
    const mask t43 = c_is_zero(edges[2].factor[0].end[1]);
    const mask t44 = mask_or(t42, t43);
    const cplx fall_5 = c_wrapped(c_add(t11, t38));
    const cplx t50 = c_add(edges[5].factor[1].log[1], fall_5);
    const cplx t57 = c_add(edges[5].factor[1].log[1], edges[5].log_norm);
    const mask t58 = c_is_zero(edges[5].factor[1].end[0]);
    const mask t59 = c_is_zero(edges[5].factor[1].end[1]);
    const mask t60 = mask_or(t58, t59);
    const cplx t51 = c_sub(edges[5].factor[0].log[1], edges[5].factor[0].log[0]);
    const mask t53 = c_is_zero(edges[5].factor[0].end[0]);
    const mask t54 = c_is_zero(edges[5].factor[0].end[1]);
    const mask t55 = mask_or(t53, t54);
    const cplx t61 = logs_1[4];
    const cplx t62 = logs_1[5];
    const cplx fall_6 = c_wrapped(c_sub(t61, t62));
    const cplx log_t = c_wrapped(c_add(logs_1[12], c_select(backwards, c_imaginary(r_constant(like, CONSTANT_PI)),
        c_from(r_exact(like, 0)))));
    const mask t66 = c_is_zero(t);
    const mask t67 = mask_or(t66, t66);
    const cplx t74 = c_add(edges[0].factor[1].log[1], edges[0].log_norm);
    const mask t75 = c_is_zero(edges[0].factor[1].end[0]);
    const mask t76 = c_is_zero(edges[0].factor[1].end[1]);
    const mask t77 = mask_or(t75, t76);
    const cplx t68 = c_sub(edges[0].factor[0].log[1], edges[0].factor[0].log[0]);
    const mask t70 = c_is_zero(edges[0].factor[0].end[0]);
    const mask t71 = c_is_zero(edges[0].factor[0].end[1]);
    const mask t72 = mask_or(t70, t71);
    const cplx t63 = c_neg(logs_1[6]);
    const cplx fall_7 = c_wrapped(c_add(t62, t63));
    const cplx t78 = c_add(edges[4].factor[1].log[1], fall_7);
    const cplx fall_8 = c_wrapped(c_add(t61, t63));
    const cplx t81 = c_add(edges[5].factor[1].log[1], fall_8);
    const cplx t89 = logs_1[8];
    const cplx t90 = logs_1[9];
    const cplx fall_9 = c_wrapped(c_sub(t89, t90));
    const cplx t91 = c_neg(logs_1[10]);
    const cplx fall_10 = c_wrapped(c_add(t90, t91));
    const cplx t95 = c_add(edges[1].factor[1].log[1], fall_10);
    const cplx fall_11 = c_wrapped(c_add(t89, t91));
    const cplx t98 = c_add(edges[2].factor[1].log[1], fall_11);
    cplx dilogs_1[22];
    crowd_of_dilogs(shared, 22, (const debye_arguments[]){{c_neg(t12), c_sub(c_sub(logs_1[13], t22), t8), t23,
        mask_unless(c_is_zero(t21), t25), t24}, {c_sub(c_neg(fall), t16), c_sub(c_sub(logs_1[14],
        edges[1].factor[0].log[1]), t8), t18, mask_unless(c_is_zero(t17), t20), t19}, {c_neg(t26),
        c_sub(c_sub(logs_1[15], t34), t8), t35, mask_unless(c_is_zero(t33), t37), t36}, {c_sub(c_neg(fall_3), t28),
        c_sub(c_sub(logs_1[16], edges[4].factor[0].log[1]), t8), t30, mask_unless(c_is_zero(t29), t32), t31},
        {c_neg(t39), c_sub(c_sub(logs_1[18], t38), t46), t47, mask_unless(c_is_zero(t45), t49), t48},
        {c_sub(c_neg(fall_4), t40), c_sub(c_sub(logs_1[19], edges[2].factor[0].log[1]), t38), t42,
        mask_unless(c_is_zero(t41), t44), t43}, {c_neg(t50), c_sub(c_sub(logs_1[20], t38), t57), t58,
        mask_unless(c_is_zero(t56), t60), t59}, {c_sub(c_neg(fall_5), t51), c_sub(c_sub(logs_1[21],
        edges[5].factor[0].log[1]), t38), t53, mask_unless(c_is_zero(t52), t55), t54}, {c_sub(c_neg(fall_6), log_t),
        c_sub(c_sub(logs_1[23], log_t), t61), t66, mask_unless(c_is_zero(t65), t67), t66},
        {c_sub(c_neg(edges[0].factor[1].log[1]), fall_6), c_sub(c_sub(logs_1[24], t61), t74), t75,
        mask_unless(c_is_zero(t73), t77), t76}, {c_sub(c_neg(fall_6), t68), c_sub(c_sub(logs_1[25],
        edges[0].factor[0].log[1]), t61), t70, mask_unless(c_is_zero(t69), t72), t71}, {c_neg(t78),
        c_sub(c_sub(logs_1[26], t34), t62), t35, mask_unless(c_is_zero(t80), t37), t36}, {c_sub(c_neg(fall_7), t28),
        c_sub(c_sub(logs_1[27], edges[4].factor[0].log[1]), t62), t30, mask_unless(c_is_zero(t79), t32), t31},
        {c_neg(t81), c_sub(c_sub(logs_1[28], t57), t61), t58, mask_unless(c_is_zero(t83), t60), t59},
        {c_sub(c_neg(fall_8), t51), c_sub(c_sub(logs_1[29], edges[5].factor[0].log[1]), t61), t53,
        mask_unless(c_is_zero(t82), t55), t54}, {c_sub(c_neg(fall_9), log_t), c_sub(c_sub(logs_1[31], log_t), t89), t66,
        mask_unless(c_is_zero(t92), t67), t66}, {c_sub(c_neg(edges[0].factor[1].log[1]), fall_9),
        c_sub(c_sub(logs_1[32], t74), t89), t75, mask_unless(c_is_zero(t94), t77), t76}, {c_sub(c_neg(fall_9), t68),
        c_sub(c_sub(logs_1[33], edges[0].factor[0].log[1]), t89), t70, mask_unless(c_is_zero(t93), t72), t71},
        {c_neg(t95), c_sub(c_sub(logs_1[34], t22), t90), t23, mask_unless(c_is_zero(t97), t25), t24},
        {c_sub(c_neg(fall_10), t16), c_sub(c_sub(logs_1[35], edges[1].factor[0].log[1]), t90), t18,
        mask_unless(c_is_zero(t96), t20), t19}, {c_neg(t98), c_sub(c_sub(logs_1[36], t46), t89), t47,
        mask_unless(c_is_zero(t100), t49), t48}, {c_sub(c_neg(fall_11), t40), c_sub(c_sub(logs_1[37],
        edges[2].factor[0].log[1]), t89), t42, mask_unless(c_is_zero(t99), t44), t43}}, dilogs_1);
    const cplx t13 = c_times(log_t, 2);
    const cplx t14 = c_neg(t13);
    const cplx t15 = c_add(edges[1].factor[0].log[1], t14);
    const cplx share = c_madd(fall, c_sub(c_neg(t12), t15), c_add(dilogs_1[0], dilogs_1[1]));
    const cplx t27 = c_add(edges[4].factor[0].log[1], t14);
    const cplx share_2 = c_madd(fall_3, c_sub(c_neg(t26), t27), c_add(dilogs_1[2], dilogs_1[3]));
    const cplx fall_2 = c_wrapped(c_add(t11, t9));
    const cplx turns = c_turns(c_sub(c_sub(fall_3, fall), fall_2), 0);
    const cplx winding = c_select(c_is_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(at_zero), c_mul(turns,
        c_sub(logs_1[17], t13))));
    const cplx face = c_sub(c_sub(share, share_2), winding);
    const cplx share_3 = c_madd(fall_4, c_sub(c_neg(edges[2].factor[0].log[1]), t39), c_add(dilogs_1[4], dilogs_1[5]));
    const cplx share_4 = c_madd(fall_5, c_sub(c_neg(edges[5].factor[0].log[1]), t50), c_add(dilogs_1[6], dilogs_1[7]));
    const cplx turns_2 = c_turns(c_sub(c_sub(fall_5, fall_2), fall_4), 0);
    const cplx winding_2 = c_select(c_is_zero(turns_2), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level_2),
        c_mul(logs_1[22], turns_2)));
    const cplx face_2 = c_sub(c_sub(share_3, share_4), winding_2);
    const cplx t64 = c_sub(c_sub(c_neg(edges[0].factor[0].log[1]), edges[0].factor[1].log[1]), t14);
    const cplx share_5 = c_madd(fall_6, t64, c_mtimes(dilogs_1[8], -2, c_add(dilogs_1[10], dilogs_1[9])));
    const cplx share_6 = c_madd(fall_7, c_sub(c_neg(t27), t78), c_add(dilogs_1[11], dilogs_1[12]));
    const cplx share_7 = c_madd(fall_8, c_sub(c_neg(edges[5].factor[0].log[1]), t81), c_add(dilogs_1[13],
        dilogs_1[14]));
    const cplx t86 = logs_1[7];
    const cplx t87 = c_times(log_t, 1.0 / 2);
    const cplx log_a = c_add(t86, c_turns(c_sub(t87, t86), 0));
    const mask t88 = r_is_negative(c_real(t));
    const cplx turns_3 = c_turns(c_sub(c_sub(fall_8, fall_6), fall_7), 0);
    const cplx winding_3 = c_select(c_is_zero(turns_3), c_from(r_exact(like, 0)),
        c_spoiled(mask_or(c_is_lost(at_zero_2), mask_and(t88, mask_or(on_line, c_is_lost(inside)))), c_mul(turns_3,
        c_mtimes(log_a, -2, logs_1[30]))));
    const cplx face_3 = c_sub(c_sub(c_add(share_5, share_6), share_7), winding_3);
    const cplx share_10 = c_madd(fall_11, c_sub(c_neg(edges[2].factor[0].log[1]), t98), c_add(dilogs_1[20],
        dilogs_1[21]));
    const cplx share_8 = c_madd(fall_9, t64, c_mtimes(dilogs_1[15], -2, c_add(dilogs_1[16], dilogs_1[17])));
    const cplx share_9 = c_madd(fall_10, c_sub(c_neg(t15), t95), c_add(dilogs_1[18], dilogs_1[19]));
    const cplx t103 = logs_1[11];
    const cplx log_a_2 = c_add(t103, c_turns(c_sub(t87, t103), 0));
    const cplx turns_4 = c_turns(c_sub(c_sub(fall_11, fall_10), fall_9), 0);
    const cplx winding_4 = c_select(c_is_zero(turns_4), c_from(r_exact(like, 0)),
        c_spoiled(mask_or(c_is_lost(at_zero_3), mask_and(t88, mask_or(on_line_2, c_is_lost(inside_2)))), c_mul(turns_4,
        c_mtimes(log_a_2, -2, logs_1[38]))));
    const cplx face_4 = c_sub(c_sub(c_add(share_8, share_9), share_10), winding_4);
    const mask lost = mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(mask_or(c_is_lost(t),
        c_is_lost(b)), c_is_lost(b_2)), c_is_lost(b_3)), c_is_lost(r_2)), c_is_lost(h_2)), c_is_lost(h_2_2)),
        c_is_lost(h_2_4)), c_is_lost(h_3)), c_is_lost(h_3_2)), c_is_lost(h_3_3));
    out[0] = c_from(r_exact(like, 0));
    out[1] = c_from(r_exact(like, 0));
    out[2] = c_spoiled(mask_or(lost, mask_unless(mask_and(t88, mask_or(c_is_noise(c_from(c_height(t))), mask_or(on_line,
        on_line_2))), c_is_zero(c_add(c_add(c_add(t3, t4), c_width(in->mass[0])), c_width(in->mass[1]))))),
        c_sub(c_sub(c_add(face, face_3), face_2), face_4));
    *factor = c_times(c_inverse(root_2), 1.0 / 4);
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

/* The same if F vanishes on the edge 01, and Y_02 and Y_13 do not. (367 operations) */
KERNEL void collinear_box(bool shared, const arguments *in, cplx *out, cplx *factor)
{
    const num like = in->mass[1].re;
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    const mask t4 = c_is_zero(in->mass[2]);
    const mask is_soft_2 = mask_and(c_is_zero(t1), mask_or(c_is_zero(in->mass[1]), t4));
    const cplx y_3 = t1;
    const cplx q_2 = c_select(is_soft_2, c_add(in->mass[1], in->mass[2]), y_3);
    const mask t5 = c_is_zero(q_2);
    const real order_3 = r_select(t5, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(is_soft_2, c_is_zero(c_from(order_3)));
    const real order_4 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_3);
    const cplx t0 = c_sum3(in->mass[0], in->mass[3], c_from(r_neg(in->invariant[5])));
    const mask t2 = c_is_zero(in->mass[3]);
    const mask is_soft = mask_and(c_is_zero(t0), mask_or(c_is_zero(in->mass[0]), t2));
    const cplx y_2 = t0;
    const cplx q = c_select(is_soft, c_add(in->mass[0], in->mass[3]), y_2);
    const mask t3 = c_is_zero(q);
    const real order = r_select(t3, r_exact(like, 1), r_exact(like, 0));
    const mask is_half = mask_and(is_soft, c_is_zero(c_from(order)));
    const real order_2 = r_select(is_half, r_exact(like, 1.0 / 2), order);
    const real t18 = r_neg(order_2);
    const real order_9 = t18;
    const real t20 = r_neg(order_9);
    const real t21 = r_add(order_4, t20);
    const real t22 = r_neg(t21);
    const real order_10 = t22;
    const mask t23 = r_is_negative(order_10);
    const real growth = r_select(t23, order_10, r_exact(like, 0));
    const real order_5 = r_select(t4, r_exact(like, 1), r_exact(like, 0));
    const mask t14 = mask_or(t4, t2);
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
    const cplx q_4 = c_select(is_soft_3, t15, c_select(soft, in->mass[3], q_3));
    const mask t16 = c_is_zero(q_4);
    const real order_7 = r_select(t16, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_3 = mask_and(is_soft_3, c_is_zero(c_from(order_7)));
    const real order_8 = r_select(is_half_3, r_exact(like, 1.0 / 2), order_7);
    const real t29 = r_neg(order_8);
    const real order_11 = r_add(order_5, t29);
    const real order_13 = r_add(order_11, t20);
    const mask t30 = r_is_negative(order_13);
    const real growth_2 = r_select(t30, order_13, r_exact(like, 0));
    const real order_6 = r_select(t2, r_exact(like, 1), r_exact(like, 0));
    const real order_12 = r_sub(r_neg(order_6), t29);
    const real t35 = r_neg(order_4);
    const real order_16 = r_add(order_12, t35);
    const mask t46 = r_is_negative(order_16);
    const real growth_5 = r_select(t46, order_16, r_exact(like, 0));
    const mask t50 = r_is_negative(order_4);
    const real growth_6 = r_select(t50, order_4, r_exact(like, 0));
    const mask t53 = r_is_negative(order_9);
    const real growth_7 = r_select(t53, order_9, r_exact(like, 0));
    const real is_collinear = r_select(c_is_zero(c_from(r_sub(order_2, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    const real is_collinear_2 = r_select(c_is_zero(c_from(r_sub(order_4, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    const real t36 = r_add(order_11, t35);
    const real t61 = r_add(r_add(order_6, t18), r_exact(like, 1));
    const real order_15 = r_add(order_12, t20);
    const mask t41 = r_is_negative(order_15);
    const real growth_4 = r_select(t41, order_15, r_exact(like, 0));
    const real t63 = r_mul(growth_4, growth_4);
    const real order_14 = t36;
    const mask t37 = r_is_negative(order_14);
    const real growth_3 = r_select(t37, order_14, r_exact(like, 0));
    const real t64 = r_mul(growth_3, growth_3);
    const real term_3 = r_sub(r_add(r_sub(r_add(r_sub(r_sub(r_add(r_sub(r_add(r_sub(r_add(r_add(t63,
        r_times(r_mul(growth, growth), 2)), r_mul(growth_2, growth_2)), r_mul(growth_5, growth_5)),
        r_times(r_mul(growth_6, growth_6), 2)), r_times(r_mul(growth_7, growth_7), 2)), r_mul(is_collinear, t63)),
        r_mul(is_collinear_2, r_sub(t64, r_mul(t36, t36)))), r_mul(order_4, order_4)), r_mul(order_9, order_9)),
        r_mul(t21, t21)), r_times(r_mul(t21, t61), 2)), t64);
    const cplx y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    const cplx y_4 = c_sum3(in->mass[1], in->mass[3], c_from(r_neg(in->invariant[4])));
    const cplx t25 = c_mul(y, y_4);
    const cplx value = c_select(t3, c_from(r_exact(like, 1)), q);
    const cplx value_2 = c_select(t5, c_from(r_exact(like, 1)), q_2);
    const cplx t26 = c_madd(value, value_2, c_neg(t25));
    const cplx value_3 = c_select(t4, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_5 = c_select(t16, c_from(r_exact(like, 1)), q_4);
    const cplx t33 = c_madd(value_5, y, c_neg(c_mul(value, value_3)));
    const cplx t39 = c_madd(c_neg(value_3), y_4, c_mul(value_2, value_5));
    const cplx value_4 = c_select(t2, c_from(r_exact(like, 1)), in->mass[3]);
    const cplx t44 = c_madd(value_4, y, c_neg(c_mul(value, value_5)));
    const cplx t48 = c_madd(c_neg(value_5), y_4, c_mul(value_2, value_4));
    const cplx t51 = c_sub(y, value_2);
    const cplx t54 = c_sub(value, y_4);
    cplx logs_1[14];
    crowd_of_logs(shared, 14, (const cplx[]){y, y_4, q, q_2, in->mass[2], in->mass[3], q_4, t26, t33, t39, t44, t48,
        t51, t54}, logs_1);
    const cplx log = logs_1[0];
    const cplx log_4 = logs_1[3];
    const cplx log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_4, 1.0 / 2)), log_4);
    const cplx t19 = c_neg(log_q_2);
    const cplx fall_5 = c_sub(c_neg(log), t19);
    const cplx log_2 = logs_1[1];
    const cplx log_3 = logs_1[2];
    const cplx log_q = c_select(is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_3,
        1.0 / 2)), log_3);
    const cplx t17 = c_neg(log_q);
    const cplx fall_6 = c_add(log_2, t17);
    const cplx fall = c_add(log, t17);
    const cplx fall_2 = c_sub(c_neg(log_2), t19);
    const cplx t24 = c_sub(fall, fall_2);
    const cplx log_5 = logs_1[4];
    const cplx log_7 = logs_1[6];
    const cplx log_q_3 = c_select(is_half_3, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_7, 1.0 / 2)), log_7);
    const cplx t28 = c_neg(log_q_3);
    const cplx fall_3 = c_add(log_5, t28);
    const cplx t31 = c_neg(fall_3);
    const cplx t32 = c_sub(c_neg(fall), t31);
    const cplx t38 = c_sub(c_neg(fall_2), t31);
    const cplx log_6 = logs_1[5];
    const cplx fall_4 = c_sub(c_neg(log_6), t28);
    const cplx t42 = c_neg(fall_4);
    const cplx t47 = c_sub(c_neg(fall_2), t42);
    const cplx t58 = c_sub(c_add(log_2, log_q), log_6);
    const cplx t43 = c_sub(c_neg(fall), t42);
    const cplx t59 = c_scale(t43, growth_4);
    const cplx t60 = c_scale(t38, growth_3);
    const real t62 = r_times(order_4, 2);
    const cplx term_2 = c_sub(c_mtimes(c_scale(t24, r_sub(r_times(order_9, 2), t62)), -1.0 / 2, c_mscale(c_neg(t24),
        t61, c_mscale(t58, t22, c_mscale(c_sub(c_times(c_scale(t38, r_sub(r_times(order_11, 2), t62)), 1.0 / 2), t60),
        is_collinear_2, c_mscale(t59, is_collinear, c_mscale(c_neg(t47), growth_5, c_mscale(t32, growth_2,
        c_mtimes(c_scale(t24, growth), 2, c_mscale(fall_6, order_9, c_mtimes(c_scale(fall_6, growth_7), -2,
        c_mscale(c_neg(fall_5), order_4, c_mtimes(c_scale(fall_5, growth_6), 2, t59)))))))))))), t60);
    const mask t27 = r_is_negative(r_neg(order_10));
    const mask t34 = r_is_negative(r_neg(order_13));
    const mask t40 = r_is_negative(r_neg(order_14));
    const mask t45 = r_is_negative(r_neg(order_15));
    const mask t49 = r_is_negative(r_neg(order_16));
    const mask t52 = r_is_negative(t35);
    const mask t55 = r_is_negative(t20);
    cplx dilogs_1[7];
    crowd_of_dilogs(shared, 7, (const debye_arguments[]){{t24, c_sub(c_sub(logs_1[7], log_q), log_q_2), t27,
        mask_unless(c_is_zero(t26), mask_or(t27, t23)), t23}, {t32, c_sub(c_sub(logs_1[8], log), log_q_3), t34,
        mask_unless(c_is_zero(t33), mask_or(t34, t30)), t30}, {t38, c_sub(c_sub(logs_1[9], log_q_2), log_q_3), t40,
        mask_unless(c_is_zero(t39), mask_or(t40, t37)), t37}, {t43, c_sub(c_sub(logs_1[10], log), log_6), t45,
        mask_unless(c_is_zero(t44), mask_or(t45, t41)), t41}, {t47, c_sub(c_sub(logs_1[11], log_6), log_q_2), t49,
        mask_unless(c_is_zero(t48), mask_or(t49, t46)), t46}, {fall_5, c_sub(logs_1[12], log), t52,
        mask_unless(c_is_zero(t51), mask_or(t52, t50)), t50}, {fall_6, c_sub(logs_1[13], log_q), t55,
        mask_unless(c_is_zero(t54), mask_or(t55, t53)), t53}}, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_4 = dilogs_1[3];
    const cplx dilog_5 = dilogs_1[4];
    const cplx dilog_6 = dilogs_1[5];
    const cplx dilog_7 = dilogs_1[6];
    const cplx dilog_3 = dilogs_1[2];
    const cplx t56 = c_neg(dilog_3);
    const real t57 = r_constant(like, CONSTANT_ZETA2);
    const cplx term = c_madd(t24, t58, c_mtimes(c_mul(t24, t24), -1.0 / 2, c_mscale(c_mtimes(c_mul(t38, t38), 1.0 / 2,
        c_add(t56, c_from(t57))), is_collinear_2, c_mscale(c_add(dilog_4, c_from(t57)), is_collinear,
        c_mtimes(c_mul(fall_6, fall_6), 1.0 / 2, c_mtimes(c_mul(fall_5, fall_5), -1.0 / 2, c_mtimes(dilog_7, -2,
        c_mtimes(dilog_6, 2, c_sub(c_mtimes(dilog, 2, c_add(c_add(dilog_2, dilog_4), t56)), dilog_5)))))))));
    out[0] = c_from(term_3);
    out[1] = term_2;
    out[2] = c_sub(term, c_from(r_mul(term_3, r_constant(like, CONSTANT_ZETA2))));
    *factor = c_inverse(c_madd(c_neg(y_2), y_3, t25));
}

/* The same if vertex 0 is soft, between the massive vertices 1 and 3. (326 operations) */
KERNEL void soft_box(bool shared, const arguments *in, cplx *out, cplx *factor)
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
    const cplx norm = c_select(soft, c_add(in->mass[1], in->mass[3]), q);
    const cplx inverse = c_mul(c_mul(norm, c_inverse(q)), c_inverse(root));
    const real t0 = r_neg(in->invariant[1]);
    const cplx t1 = c_sum3(in->mass[1], in->mass[2], c_from(t0));
    const cplx y_2 = t1;
    const real t2 = r_neg(in->invariant[3]);
    const cplx t3 = c_sum3(in->mass[2], in->mass[3], c_from(t2));
    const cplx y_3 = t3;
    const cplx start = c_mul(inverse, c_madd(norm, y_2, c_neg(c_mul(in->mass[1], y_3))));
    const mask t19 = c_is_zero(start);
    const real order = r_select(t19, r_exact(like, 1), r_exact(like, 0));
    const mask t20 = c_is_zero(in->mass[2]);
    const real order_2 = r_select(t20, r_exact(like, 1), r_exact(like, 0));
    const mask t28 = mask_or(t20, t17);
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
    const cplx q_3 = c_select(is_soft, t29, c_select(soft_2, in->mass[1], q_2));
    const mask t30 = c_is_zero(q_3);
    const real order_3 = r_select(t30, r_exact(like, 1), r_exact(like, 0));
    const mask is_half = mask_and(is_soft, c_is_zero(c_from(order_3)));
    const real order_4 = r_select(is_half, r_exact(like, 1.0 / 2), order_3);
    const real t32 = r_neg(order_4);
    const real order_5 = r_add(order_2, t32);
    const real order_6 = r_sub(order_5, order);
    const mask t33 = r_is_negative(order_6);
    const real growth = r_select(t33, order_6, r_exact(like, 0));
    const real order_7 = r_sub(r_neg(order), t32);
    const mask t37 = r_is_negative(order_7);
    const real growth_2 = r_select(t37, order_7, r_exact(like, 0));
    const mask t44 = mask_or(t20, t18);
    const mask is_soft_2 = mask_and(c_is_zero(t3), t44);
    const cplx t42 = c_sum3(in->mass[3], t22, c_from(t2));
    const cplx kallen_3 = c_best(c_madd(t42, t42, c_neg(c_scale(t21, in->invariant[3]))), c_madd(c_add(t11, t25),
        c_add(t11, t25), c_mscale(t27, r_sum3(t24, t12, t2), c_mscale(t15, r_sum3(t8, t26, t2),
        c_from(r_kallen(in->invariant[3], t24, t8))))));
    const cplx root_3 = c_root_below(kallen_3, y_3);
    const cplx twice_q_3 = c_add(root_3, y_3);
    const cplx q_4 = c_best(c_times(twice_q_3, 1.0 / 2), c_times(c_mul(c_mul(in->mass[2], in->mass[3]),
        c_inverse(c_sub(y_3, root_3))), 2));
    const mask t43 = c_is_zero(y_3);
    const mask soft_3 = mask_and(t43, t44);
    const cplx t45 = c_add(in->mass[2], in->mass[3]);
    const cplx q_5 = c_select(is_soft_2, t45, c_select(soft_3, in->mass[3], q_4));
    const mask t46 = c_is_zero(q_5);
    const real order_8 = r_select(t46, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(is_soft_2, c_is_zero(c_from(order_8)));
    const real order_9 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_8);
    const real t48 = r_neg(order_9);
    const real order_10 = r_add(order_2, t48);
    const real order_11 = r_sub(order_10, order);
    const mask t49 = r_is_negative(order_11);
    const real growth_3 = r_select(t49, order_11, r_exact(like, 0));
    const real order_12 = r_sub(r_neg(order), t48);
    const mask t53 = r_is_negative(order_12);
    const real growth_4 = r_select(t53, order_12, r_exact(like, 0));
    const real term_3 = r_sub(r_sub(r_add(r_mul(growth, growth), r_mul(growth_2, growth_2)), r_mul(growth_3, growth_3)),
        r_mul(growth_4, growth_4));
    const cplx value = c_select(t19, c_from(r_exact(like, 1)), start);
    const cplx value_2 = c_select(t20, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_3 = c_select(t30, c_from(r_exact(like, 1)), q_3);
    const cplx t35 = c_madd(value, value_3, c_neg(c_mul(in->mass[1], value_2)));
    const cplx t39 = c_madd(c_neg(in->mass[1]), value_3, c_mul(in->mass[1], value));
    const cplx value_4 = c_select(t46, c_from(r_exact(like, 1)), q_5);
    const cplx t51 = c_madd(value, value_4, c_neg(c_mul(norm, value_2)));
    const cplx t55 = c_madd(c_neg(norm), value_4, c_mul(in->mass[3], value));
    const cplx level = c_madd(c_neg(c_mul(c_mul(inverse, c_inverse(norm)), start)), c_madd(norm, y_3,
        c_neg(c_mul(in->mass[3], y_2))), in->mass[2]);
    const cplx y = c_sum3(in->mass[0], in->mass[2], c_from(r_neg(in->invariant[2])));
    cplx logs_1[13];
    crowd_of_logs(shared, 13, (const cplx[]){norm, start, in->mass[2], in->mass[1], in->mass[3], q_3, t35, t39, q_5,
        t51, t55, level, y}, logs_1);
    const cplx log = logs_1[1];
    const cplx log_3 = logs_1[3];
    const cplx fall = c_wrapped(c_sub(log, log_3));
    const cplx log_2 = logs_1[2];
    const cplx log_5 = logs_1[5];
    const cplx log_q = c_select(is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_5,
        1.0 / 2)), log_5);
    const cplx t31 = c_neg(log_q);
    const cplx fall_2 = c_add(log_2, t31);
    const cplx t34 = c_sub(fall_2, fall);
    const cplx fall_3 = c_sub(c_neg(log_3), t31);
    const cplx t38 = c_sub(fall_3, fall);
    const cplx log_norm = logs_1[0];
    const cplx t41 = c_neg(log_norm);
    const cplx fall_4 = c_wrapped(c_add(log, t41));
    const cplx log_6 = logs_1[8];
    const cplx log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_6, 1.0 / 2)), log_6);
    const cplx t47 = c_neg(log_q_2);
    const cplx fall_5 = c_add(log_2, t47);
    const cplx t50 = c_sub(fall_5, fall_4);
    const cplx log_4 = logs_1[4];
    const cplx fall_6 = c_sub(c_neg(log_4), t47);
    const cplx t54 = c_sub(fall_6, fall_4);
    const cplx t57 = c_times(log_4, 1.0 / 2);
    const cplx t58 = c_add(fall_4, t57);
    const cplx t59 = c_times(log_3, 1.0 / 2);
    const cplx t60 = c_add(fall, t59);
    const cplx t61 = c_add(c_add(t41, t57), t59);
    const real t62 = r_times(order, 2);
    const cplx term_2 = c_mscale(c_neg(t60), t62, c_mscale(t58, t62, c_mscale(c_neg(t54), growth_4, c_mscale(c_neg(t50),
        growth_3, c_mscale(t38, growth_2, c_mscale(t34, growth, t61))))));
    const mask t36 = r_is_negative(r_neg(order_6));
    const mask t40 = r_is_negative(r_neg(order_7));
    const mask t52 = r_is_negative(r_neg(order_11));
    const mask t56 = r_is_negative(r_neg(order_12));
    cplx dilogs_1[4];
    crowd_of_dilogs(shared, 4, (const debye_arguments[]){{t34, c_sub(c_sub(logs_1[6], log), log_q), t36,
        mask_unless(c_is_zero(t35), mask_or(t36, t33)), t33}, {t38, c_sub(c_sub(logs_1[7], log), log_3), t40,
        mask_unless(c_is_zero(t39), mask_or(t40, t37)), t37}, {t50, c_sub(c_sub(logs_1[9], log), log_q_2), t52,
        mask_unless(c_is_zero(t51), mask_or(t52, t49)), t49}, {t54, c_sub(c_sub(logs_1[10], log), log_4), t56,
        mask_unless(c_is_zero(t55), mask_or(t56, t53)), t53}}, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx dilog_4 = dilogs_1[3];
    const cplx turns = c_turns(c_sub(c_sub(c_sub(fall_4, fall), log_3), t41), 0);
    const cplx winding = c_select(c_is_zero(turns), c_from(r_exact(like, 0)), c_spoiled(c_is_lost(level),
        c_mul(logs_1[11], turns)));
    const cplx term = c_sub(c_madd(c_neg(t60), t60, c_madd(t58, t58, c_mtimes(c_mul(logs_1[12], t61), -2,
        c_sub(c_sub(c_add(dilog, dilog_2), dilog_3), dilog_4)))), winding);
    const cplx t63 = c_sub(term, c_from(r_mul(term_3, r_constant(like, CONSTANT_ZETA2))));
    out[0] = c_from(term_3);
    out[1] = term_2;
    out[2] = c_select(mask_and(c_is_zero(y_2), t43), t63, c_spoiled(c_is_lost(start), t63));
    *factor = c_mul(inverse, c_inverse(y));
}

/* The same for T(0, -1) of a triangle with F = 0 on the edge 01. (146 operations) */
KERNEL void collinear_triangle(bool shared, const arguments *in, cplx *out, cplx *factor)
{
    const num like = in->mass[2].re;
    const mask t3 = c_is_zero(in->mass[2]);
    const real order = r_select(t3, r_exact(like, 1), r_exact(like, 0));
    const cplx t2 = c_sum3(in->mass[1], in->mass[2], c_from(r_neg(in->invariant[1])));
    const mask is_soft = mask_and(c_is_zero(t2), mask_or(c_is_zero(in->mass[1]), t3));
    const cplx y_2 = t2;
    const cplx q = c_select(is_soft, c_add(in->mass[1], in->mass[2]), y_2);
    const mask t4 = c_is_zero(q);
    const real order_2 = r_select(t4, r_exact(like, 1), r_exact(like, 0));
    const mask is_half = mask_and(is_soft, c_is_zero(c_from(order_2)));
    const real order_3 = r_select(is_half, r_exact(like, 1.0 / 2), order_2);
    const real order_4 = r_sub(order_3, order);
    const mask t5 = r_is_negative(order_4);
    const real growth = r_select(t5, order_4, r_exact(like, 0));
    const real t0 = r_neg(in->invariant[2]);
    const cplx t1 = c_sum3(in->mass[0], in->mass[2], c_from(t0));
    const mask is_soft_2 = mask_and(c_is_zero(t1), mask_or(c_is_zero(in->mass[0]), t3));
    const cplx y = t1;
    const cplx q_2 = c_select(is_soft_2, c_add(in->mass[0], in->mass[2]), y);
    const mask t8 = c_is_zero(q_2);
    const real order_5 = r_select(t8, r_exact(like, 1), r_exact(like, 0));
    const mask is_half_2 = mask_and(is_soft_2, c_is_zero(c_from(order_5)));
    const real order_6 = r_select(is_half_2, r_exact(like, 1.0 / 2), order_5);
    const real order_7 = r_sub(order_6, order);
    const mask t9 = r_is_negative(order_7);
    const real growth_2 = r_select(t9, order_7, r_exact(like, 0));
    const real t15 = r_sub(order, r_exact(like, 1));
    const real t16 = r_add(order_7, t15);
    const real t17 = r_add(order_4, t15);
    const real term_3 = r_sub(r_add(r_add(r_neg(r_mul(growth, growth)), r_mul(growth_2, growth_2)),
        r_times(r_mul(order_4, t17), 2)), r_times(r_mul(order_7, t16), 2));
    const cplx value = c_select(t3, c_from(r_exact(like, 1)), in->mass[2]);
    const cplx value_2 = c_select(t4, c_from(r_exact(like, 1)), q);
    const cplx t6 = c_sub(value, value_2);
    const cplx value_3 = c_select(t8, c_from(r_exact(like, 1)), q_2);
    const cplx t10 = c_sub(value, value_3);
    cplx logs_1[5];
    crowd_of_logs(shared, 5, (const cplx[]){in->mass[2], q, t6, q_2, t10}, logs_1);
    const cplx log = logs_1[0];
    const cplx log_2 = logs_1[1];
    const cplx log_q = c_select(is_half, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2, c_times(log_2,
        1.0 / 2)), log_2);
    const cplx fall = c_sub(log_q, log);
    const cplx log_3 = logs_1[3];
    const cplx log_q_2 = c_select(is_half_2, c_mtimes(c_imaginary(r_constant(like, CONSTANT_PI)), -1.0 / 2,
        c_times(log_3, 1.0 / 2)), log_3);
    const cplx fall_2 = c_sub(log_q_2, log);
    const cplx t12 = c_add(fall_2, log);
    const cplx t14 = c_add(fall, log);
    const cplx term_2 = c_mscale(c_neg(t12), order_7, c_mscale(t14, order_4, c_mscale(c_neg(fall_2), t16,
        c_mscale(fall_2, growth_2, c_mscale(fall, t17, c_neg(c_scale(fall, growth)))))));
    const mask t7 = r_is_negative(r_neg(order_4));
    const mask t11 = r_is_negative(r_neg(order_7));
    cplx dilogs_1[2];
    crowd_of_dilogs(shared, 2, (const debye_arguments[]){{fall, c_sub(logs_1[2], log), t7, mask_unless(c_is_zero(t6),
        mask_or(t7, t5)), t5}, {fall_2, c_sub(logs_1[4], log), t11, mask_unless(c_is_zero(t10), mask_or(t11, t9)), t9}},
        dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const real is_collinear = r_select(c_is_zero(c_from(r_sub(order_3, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    const real is_collinear_2 = r_select(c_is_zero(c_from(r_sub(order_6, r_exact(like, 1)))), r_exact(like, 1),
        r_exact(like, 0));
    const real t13 = r_constant(like, CONSTANT_ZETA2);
    const cplx term = c_add(c_sub(c_madd(c_neg(fall_2), t12, c_madd(fall, t14, c_sub(dilog_2, dilog))),
        c_from(r_mul(is_collinear, t13))), c_from(r_mul(is_collinear_2, t13)));
    out[0] = c_from(term_3);
    out[1] = term_2;
    out[2] = c_sub(term, c_from(r_mul(term_3, r_constant(like, CONSTANT_ZETA2))));
    *factor = c_from(r_inverse(r_sub(r_neg(in->invariant[1]), t0)));
}

/* The same if vertex 0 is soft, between two massive vertices. (99 operations) */
KERNEL void soft_triangle(bool shared, const arguments *in, cplx *out, cplx *factor)
{
    const num like = in->mass[1].re;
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
    cplx logs_1[6];
    crowd_of_logs(shared, 6, (const cplx[]){norm, in->mass[1], in->mass[2], t12, t16, t17}, logs_1);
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
    cplx dilogs_1[3];
    crowd_of_dilogs(shared, 3, (const debye_arguments[]){{t11, c_mtimes(log_norm, -2, logs_1[3]), t9,
        mask_unless(c_is_zero(t12), t13), t9}, {t14, c_sub(logs_1[4], log), t9, mask_unless(c_is_zero(t16), t13), t9},
        {t10, c_sub(logs_1[5], log_norm), t9, mask_unless(c_is_zero(t17), t13), t9}}, dilogs_1);
    const cplx dilog = dilogs_1[0];
    const cplx dilog_2 = dilogs_1[1];
    const cplx dilog_3 = dilogs_1[2];
    const cplx term = c_mtimes(c_mul(t11, t11), -1.0 / 2, c_madd(log_2, t11, c_mtimes(dilog_3, -2, c_mtimes(dilog_2, 2,
        c_times(dilog, 2)))));
    out[0] = c_from(term_3);
    out[1] = term_2;
    out[2] = c_sub(term, c_from(r_mul(term_3, r_constant(like, CONSTANT_ZETA2))));
    *factor = c_times(c_mul(c_mul(norm, c_inverse(q)), c_inverse(root)), -1.0 / 2);
}
