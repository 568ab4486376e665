/* B to rank 2 and C0 in real arithmetic. See generator/real_masses.py for the symbols.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* An edge up to rank 0, with mu2 as the unit in its logarithms. (43 operations) */
INLINE void real_bubble_0(real invariant, const real *mass, real mu2, const table *side, const table *bubble MAYBE_UNUSED)
{
    const num like = invariant.value;
    const real inverse = r_inverse(invariant);
    const real t0 = r_neg(mass[0]);
    const real t1 = r_neg(invariant);
    const real slope = r_sum3(mass[1], t0, t1);
    const real t2 = r_times(mass[0], 4);
    const real kallen = r_add(r_neg(r_mul(invariant, t2)), r_mul(slope, slope));
    const mask is_split = r_is_negative(r_neg(kallen));
    const real root = r_root(kallen);
    real angles_1[1];
    r_pair_angles(1, (const angle_arguments[]){{r_sum3(mass[0], mass[1], t1), root, r_mul(mass[1], t2), is_split}},
        angles_1);
    const real angle = angles_1[0];
    real half_logs_1[2];
    r_half_log_ratios(2, (const ratio_arguments[]){{mass[1], mu2}, {mass[0], mu2}}, half_logs_1);
    const real slope_2 = r_sum3(mass[1], t0, invariant);
    const real real_part = r_add(r_exact(like, -2), r_mul(inverse, r_sub(r_sub(r_mul(half_logs_1[0], slope_2),
        r_mul(half_logs_1[1], slope)), r_mul(root, r_select(is_split, angle, r_neg(angle))))));
    const cplx finite = c_sub(c_imaginary(r_select(mask_and(is_split, r_is_negative(r_add(slope, r_times(mass[0], 2)))),
        r_mul(r_mul(inverse, root), r_constant(like, CONSTANT_PI)), r_exact(like, 0))), c_from(real_part));
    side->pole[0] = c_from(r_exact(like, 1));
    side->finite[0] = finite;
}

/* An edge up to rank 1, with mu2 as the unit in its logarithms. (73 operations) */
INLINE void real_bubble_1(real invariant, const real *mass, real mu2, const table *side, const table *bubble MAYBE_UNUSED)
{
    const num like = invariant.value;
    const real inverse = r_inverse(invariant);
    const real t0 = r_neg(mass[0]);
    const real t1 = r_neg(invariant);
    const real slope = r_sum3(mass[1], t0, t1);
    const real t2 = r_times(mass[0], 4);
    const real kallen = r_add(r_neg(r_mul(invariant, t2)), r_mul(slope, slope));
    const mask is_split = r_is_negative(r_neg(kallen));
    const real root = r_root(kallen);
    real angles_1[1];
    r_pair_angles(1, (const angle_arguments[]){{r_sum3(mass[0], mass[1], t1), root, r_mul(mass[1], t2), is_split}},
        angles_1);
    const real angle = angles_1[0];
    const real slope_2 = r_sum3(mass[1], t0, invariant);
    real half_logs_1[2];
    r_half_log_ratios(2, (const ratio_arguments[]){{mass[0], mu2}, {mass[1], mu2}}, half_logs_1);
    const real t3 = half_logs_1[0];
    const real t4 = half_logs_1[1];
    const real real_part = r_add(r_exact(like, -2), r_mul(inverse, r_add(r_sub(r_neg(r_mul(root, r_select(is_split,
        angle, r_neg(angle)))), r_mul(slope, t3)), r_mul(slope_2, t4))));
    const real t5 = r_times(mass[0], 2);
    const cplx finite = c_sub(c_imaginary(r_select(mask_and(is_split, r_is_negative(r_add(slope, t5))),
        r_mul(r_mul(inverse, root), r_constant(like, CONSTANT_PI)), r_exact(like, 0))), c_from(real_part));
    const real direction = r_times(inverse, 1.0 / 2);
    const real finite_2 = r_times(t4, -2);
    const real t6 = r_times(mass[1], 2);
    const real sum = r_neg(t6);
    const real pole = r_times(sum, 1.0 / 2);
    const real sum_2 = r_add(r_neg(r_mul(finite_2, t6)), r_times(pole, 2));
    const real finite_3 = r_times(sum_2, 1.0 / 2);
    const real finite_4 = r_times(t3, -2);
    const real sum_3 = r_neg(t5);
    const real pole_2 = r_times(sum_3, 1.0 / 2);
    const real sum_4 = r_add(r_neg(r_mul(finite_4, t5)), r_times(pole_2, 2));
    const real finite_5 = r_times(sum_4, 1.0 / 2);
    const real stationary = r_neg(r_mul(direction, slope));
    const cplx sum_5 = c_mscale(finite, stationary, c_add(c_from(r_neg(r_mul(direction, finite_3))),
        c_from(r_mul(direction, finite_5))));
    side->pole[0] = c_from(r_exact(like, 1));
    side->finite[0] = finite;
    side->pole[1] = c_from(r_exact(like, 1.0 / 2));
    side->finite[1] = sum_5;
}

/* An edge up to rank 2, with mu2 as the unit in its logarithms. (93 operations) */
INLINE void real_bubble_2(real invariant, const real *mass, real mu2, const table *side, const table *bubble MAYBE_UNUSED)
{
    const num like = invariant.value;
    const real inverse = r_inverse(invariant);
    const real t0 = r_neg(mass[0]);
    const real t1 = r_neg(invariant);
    const real slope = r_sum3(mass[1], t0, t1);
    const real t2 = r_times(mass[0], 4);
    const real kallen = r_add(r_neg(r_mul(invariant, t2)), r_mul(slope, slope));
    const mask is_split = r_is_negative(r_neg(kallen));
    const real root = r_root(kallen);
    real angles_1[1];
    r_pair_angles(1, (const angle_arguments[]){{r_sum3(mass[0], mass[1], t1), root, r_mul(mass[1], t2), is_split}},
        angles_1);
    const real angle = angles_1[0];
    const real slope_2 = r_sum3(mass[1], t0, invariant);
    real half_logs_1[2];
    r_half_log_ratios(2, (const ratio_arguments[]){{mass[0], mu2}, {mass[1], mu2}}, half_logs_1);
    const real t3 = half_logs_1[0];
    const real t4 = half_logs_1[1];
    const real real_part = r_add(r_exact(like, -2), r_mul(inverse, r_add(r_sub(r_neg(r_mul(root, r_select(is_split,
        angle, r_neg(angle)))), r_mul(slope, t3)), r_mul(slope_2, t4))));
    const real t5 = r_times(mass[0], 2);
    const cplx finite = c_sub(c_imaginary(r_select(mask_and(is_split, r_is_negative(r_add(slope, t5))),
        r_mul(r_mul(inverse, root), r_constant(like, CONSTANT_PI)), r_exact(like, 0))), c_from(real_part));
    const real direction = r_times(inverse, 1.0 / 2);
    const real finite_4 = r_times(t3, -2);
    const real sum_3 = r_neg(t5);
    const real pole_2 = r_times(sum_3, 1.0 / 2);
    const real sum_4 = r_add(r_neg(r_mul(finite_4, t5)), r_times(pole_2, 2));
    const real finite_5 = r_times(sum_4, 1.0 / 2);
    const real stationary = r_neg(r_mul(direction, slope));
    const real finite_2 = r_times(t4, -2);
    const real t6 = r_times(mass[1], 2);
    const real sum = r_neg(t6);
    const real pole = r_times(sum, 1.0 / 2);
    const real sum_2 = r_add(r_neg(r_mul(finite_2, t6)), r_times(pole, 2));
    const real finite_3 = r_times(sum_2, 1.0 / 2);
    const real t7 = r_neg(r_mul(direction, finite_3));
    const cplx sum_5 = c_mscale(finite, stationary, c_add(c_from(t7), c_from(r_mul(direction, finite_5))));
    const real sum_6 = r_sub(r_sub(pole, r_times(slope, 1.0 / 2)), t5);
    const real pole_3 = r_over(sum_6, 3);
    const cplx sum_7 = c_mscale(c_neg(sum_5), slope, c_add(c_mscale(c_neg(finite), t5, c_from(finite_3)),
        c_from(r_times(pole_3, 2))));
    const cplx finite_6 = c_over(sum_7, 3);
    const cplx sum_8 = c_mscale(sum_5, stationary, c_mscale(finite_6, direction, c_from(t7)));
    side->pole[0] = c_from(r_exact(like, 1));
    side->finite[0] = finite;
    side->pole[1] = c_from(r_exact(like, 1.0 / 2));
    side->finite[1] = sum_5;
    side->pole[2] = c_from(r_over(r_exact(like, 1), 3));
    side->finite[2] = sum_8;
    bubble->pole[0] = c_from(pole_3);
    bubble->finite[0] = finite_6;
}

/* Gram, F*, the form g at the vertices, its changes along the edges 01, 12 and 02, and sqrt(lambda). (64 operations) */
INLINE void real_light_cone(const real *invariant, const real *mass, real_cone *out)
{
    const real gram = r_neg(r_kallen(invariant[0], invariant[1], invariant[2]));
    const real t0 = r_neg(invariant[0]);
    const real t1 = r_neg(mass[0]);
    const real rise_01 = r_sum3(t0, t1, mass[1]);
    const real t2 = r_neg(invariant[2]);
    const real rise_02 = r_sum3(t2, t1, mass[2]);
    const real t7 = r_sum3(t0, invariant[1], t2);
    const real stationary_2 = r_sub(r_times(r_mul(invariant[2], rise_01), -2), r_mul(rise_02, t7));
    const real t8 = r_times(invariant[0], 2);
    const real t9 = r_mul(rise_02, t8);
    const real stationary_3 = r_sub(r_neg(r_mul(rise_01, t7)), t9);
    const real t4 = r_neg(invariant[1]);
    const real t10 = r_sum3(invariant[0], invariant[2], t4);
    const real t6 = r_neg(gram);
    const real t11 = r_root(t6);
    const real root = r_select(r_is_negative(t10), r_neg(t11), t11);
    const real plus_20 = r_sub(r_neg(root), t10);
    const real t12 = r_sum3(invariant[0], invariant[1], t2);
    const real plus_12 = r_best(r_sub(root, t12), r_times(r_mul(r_mul(invariant[0], invariant[1]), r_inverse(r_add(root,
        t12))), -4));
    const real t3 = r_neg(mass[1]);
    const real rise_10 = r_sum3(t0, mass[0], t3);
    const real rise_12 = r_sum3(t4, t3, mass[2]);
    const real t5 = r_neg(mass[2]);
    const real rise_20 = r_sum3(t2, mass[0], t5);
    const real rise_21 = r_sum3(t4, mass[1], t5);
    out->gram = gram;
    out->centre = r_times(r_mul(r_inverse(gram), r_add(r_add(r_times(r_mul(gram, mass[0]), 2), r_mul(rise_01,
        stationary_2)), r_mul(rise_02, stationary_3))), 1.0 / 2);
    out->value[0] = r_sub(r_neg(r_mul(plus_20, rise_01)), t9);
    out->value[1] = r_sub(r_neg(r_mul(plus_12, rise_10)), r_mul(rise_12, t8));
    out->value[2] = r_sub(r_neg(r_mul(plus_12, rise_20)), r_mul(plus_20, rise_21));
    out->change[0] = r_mul(root, t8);
    out->change[1] = r_mul(plus_12, root);
    out->change[2] = r_neg(r_mul(plus_20, root));
    out->root = root;
}

/* One edge's share of the triangle up to eps^0, with mu2 as the unit in its logarithms. (63 operations) */
INLINE void real_share_0(const real_pole *in, cplx *out)
{
    const num like = in->centre.value;
    const real t1 = r_times(in->invariant, 4);
    const real norm_at_pole = r_mul(in->centre, t1);
    const real t0 = r_neg(in->mass[0]);
    const real slope = r_sum3(in->mass[1], t0, r_neg(in->invariant));
    const real t2 = r_mul(in->mass[0], t1);
    const real kallen = r_sub(r_mul(slope, slope), t2);
    const mask is_split = r_is_negative(r_neg(kallen));
    const real root = r_root(kallen);
    const real inverse = r_inverse(in->change);
    const real distance = r_mul(in->end[0], inverse);
    const real drop = r_mul(distance, in->invariant);
    const real slope_at_pole = r_sub(slope, r_times(drop, 2));
    const real norm = t2;
    const real norm_2 = r_mul(in->mass[1], t1);
    const real slope_2 = r_sum3(in->mass[1], t0, in->invariant);
    real angles_1[3];
    r_pair_angles(3, (const angle_arguments[]){{slope_at_pole, root, norm_at_pole, is_split}, {slope, root, norm,
        is_split}, {slope_2, root, norm_2, is_split}}, angles_1);
    const real angle_at_pole = angles_1[0];
    const real cut = r_select(mask_and(is_split, r_is_negative(r_add(slope, r_times(in->mass[0], 2)))),
        r_times(r_mul(angle_at_pole, r_constant(like, CONSTANT_PI)), 2), r_exact(like, 0));
    const real angle = angles_1[1];
    const real distance_2 = r_mul(in->end[1], inverse);
    const real drop_2 = r_mul(distance_2, in->invariant);
    real half_logs_1[4];
    r_half_log_ratios(4, (const ratio_arguments[]){{in->mass[0], in->centre}, {r_mul(distance, drop), in->centre},
        {in->mass[1], in->centre}, {r_mul(distance_2, drop_2), in->centre}}, half_logs_1);
    const real t3 = r_neg(angle_at_pole);
    const mask t4 = r_is_negative(slope);
    const mask t5 = r_is_negative(in->invariant);
    const mask t6 = r_is_negative(slope_at_pole);
    const mask t7 = r_is_negative(norm_at_pole);
    const mask t8 = mask_unless(t6, t7);
    const mask t9 = mask_or(t6, t7);
    const real angle_2 = angles_1[2];
    const mask t10 = r_is_negative(slope_2);
    real psi1_1[2];
    r_pair_debyes1(2, (const pair_arguments[]){{half_logs_1[0], r_add(angle, t3), half_logs_1[1], t3, is_split,
        mask_xor(mask_unless(t4, t5), t8), mask_xor(mask_or(t4, t5), t9)}, {half_logs_1[2], r_add(angle_2, t3),
        half_logs_1[3], t3, is_split, mask_xor(mask_unless(t10, t5), t8), mask_xor(mask_or(t10, t5), t9)}}, psi1_1);
    const real dilogs = r_sub(psi1_1[1], psi1_1[0]);
    const cplx single = c_add(c_from(dilogs), c_imaginary(cut));
    out[0] = c_spoiled(mask_or(r_is_noise(norm_at_pole), r_is_noise(slope_at_pole)), single);
}

/* One edge's share of the triangle up to eps^1, with mu2 as the unit in its logarithms. (121 operations) */
INLINE void real_share_1(const real_pole *in, cplx *out)
{
    const num like = in->invariant.value;
    const real t0 = r_neg(in->mass[0]);
    const real slope = r_sum3(in->mass[1], t0, r_neg(in->invariant));
    const real t1 = r_times(in->invariant, 4);
    const real t2 = r_mul(in->mass[0], t1);
    const real kallen = r_sub(r_mul(slope, slope), t2);
    const mask is_split = r_is_negative(r_neg(kallen));
    const real norm_at_pole = r_mul(in->centre, t1);
    const real root = r_root(kallen);
    const real inverse = r_inverse(in->change);
    const real distance = r_mul(in->end[0], inverse);
    const real drop = r_mul(distance, in->invariant);
    const real slope_at_pole = r_sub(slope, r_times(drop, 2));
    const real norm = t2;
    const real norm_2 = r_mul(in->mass[1], t1);
    const real slope_2 = r_sum3(in->mass[1], t0, in->invariant);
    real angles_1[3];
    r_pair_angles(3, (const angle_arguments[]){{slope_at_pole, root, norm_at_pole, is_split}, {slope, root, norm,
        is_split}, {slope_2, root, norm_2, is_split}}, angles_1);
    const real angle_at_pole = angles_1[0];
    const mask t21 = mask_and(is_split, r_is_negative(r_add(slope, r_times(in->mass[0], 2))));
    const real t22 = r_constant(like, CONSTANT_PI);
    const real cut = r_select(t21, r_times(r_mul(angle_at_pole, t22), 2), r_exact(like, 0));
    const mask t10 = r_is_negative(norm_at_pole);
    const mask t9 = r_is_negative(slope_at_pole);
    const mask t11 = mask_unless(t9, t10);
    const mask t7 = r_is_negative(slope);
    const mask t8 = r_is_negative(in->invariant);
    const mask t12 = mask_xor(mask_unless(t7, t8), t11);
    const mask t13 = mask_or(t9, t10);
    const mask t14 = mask_xor(mask_or(t7, t8), t13);
    const real distance_2 = r_mul(in->end[1], inverse);
    const real drop_2 = r_mul(distance_2, in->invariant);
    real half_logs_1[4];
    r_half_log_ratios(4, (const ratio_arguments[]){{in->mass[0], in->centre}, {r_mul(distance, drop), in->centre},
        {in->mass[1], in->centre}, {r_mul(distance_2, drop_2), in->centre}}, half_logs_1);
    const real t3 = half_logs_1[0];
    const real t4 = r_neg(angle_at_pole);
    const real angle = angles_1[1];
    const real t5 = r_add(angle, t4);
    const real t6 = half_logs_1[1];
    const real t15 = half_logs_1[2];
    const real angle_2 = angles_1[2];
    const real t16 = r_add(angle_2, t4);
    const real t17 = half_logs_1[3];
    const mask t18 = r_is_negative(slope_2);
    const mask t19 = mask_xor(mask_unless(t18, t8), t11);
    const mask t20 = mask_xor(mask_or(t18, t8), t13);
    real psi1_1[2];
    r_pair_debyes1(2, (const pair_arguments[]){{t3, t5, t6, t4, is_split, t12, t14}, {t15, t16, t17, t4, is_split, t19,
        t20}}, psi1_1);
    const real dilogs = r_sub(psi1_1[1], psi1_1[0]);
    const cplx single = c_add(c_from(dilogs), c_imaginary(cut));
    const mask t28 = mask_or(r_is_noise(norm_at_pole), r_is_noise(slope_at_pole));
    real half_logs_2[2];
    r_half_log_ratios(2, (const ratio_arguments[]){{r_times(kallen, 4), norm_at_pole}, {in->centre, in->mu2}},
        half_logs_2);
    const real log_sine = half_logs_2[0];
    const real t23 = r_sub(log_sine, t3);
    const angle_integrals t24 = r_angle_integrals(angle, t23, is_split, t8);
    const real t25 = r_neg(t15);
    const real t26 = r_add(log_sine, t25);
    const angle_integrals t27 = r_angle_integrals(angle_2, t26, is_split, t8);
    const real gap_squared = r_sub(r_sub(r_add(r_add(t24.psi2, r_angle_integrals(t16, r_add(t17, t26), is_split,
        t8).psi2), r_mul(angle_at_pole, r_sub(r_add(r_sub(r_mul(angle_at_pole, r_sub(r_neg(t25), t3)), r_times(t24.psi1,
        2)), r_times(t27.psi1, 2)), r_times(r_select(t21, r_times(r_mul(t22, t22), 1.0 / 4), r_exact(like, 0)), 2)))),
        t27.psi2), r_angle_integrals(t5, r_add(t23, t6), is_split, t8).psi2);
    real psi2_1[2];
    r_pair_debyes2(2, (const pair_arguments[]){{t3, t5, t6, t4, is_split, t12, t14}, {t15, t16, t17, t4, is_split, t19,
        t20}}, psi2_1);
    const real squares = r_sub(r_add(r_times(psi2_1[0], -2), r_times(psi2_1[1], 2)), r_times(r_select(is_split,
        gap_squared, r_neg(gap_squared)), 4));
    const cplx squared = c_sub(c_add(c_from(squares), c_from(r_mul(cut, r_constant(like, CONSTANT_PI)))),
        c_imaginary(r_select(t21, r_mul(t22, r_add(r_times(r_mul(angle_at_pole, log_sine), -8),
        r_times(r_angle_integrals(angle_at_pole, log_sine, is_split, t10).psi1, 8))), r_exact(like, 0))));
    out[0] = c_spoiled(t28, single);
    out[1] = c_spoiled(t28, c_mtimes(squared, -1.0 / 2, c_times(c_scale(single, half_logs_2[1]), -2)));
}

/* One Laurent term of T(0, -1), from the shares of the edges 01, 12 and 02. (4 operations) */
INLINE void real_master(const cplx *share, real root, cplx *out)
{
    *out = c_scale(c_sub(c_add(share[0], share[1]), share[2]), r_inverse(root));
}
