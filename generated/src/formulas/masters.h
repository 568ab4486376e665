/* The master integrals. See generator/masters.py for the symbols.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* F on an edge as two linear factors, without their logarithms. (64 operations) */
KERNEL void factorise(const edge_arguments *in, factored_edge *out)
{
    const real t0 = r_neg(in->invariant);
    const cplx middle = c_sum3(in->mass[0], in->mass[1], c_from(t0));
    const cplx t1 = c_neg(in->mass[0]);
    const cplx t2 = c_sum3(in->mass[1], t1, c_from(t0));
    const real t3 = c_real(in->mass[0]);
    const real t4 = c_real(in->mass[1]);
    const cplx t5 = c_width(in->mass[0]);
    const cplx t6 = c_width(in->mass[1]);
    const cplx kallen = c_best(c_madd(t2, t2, c_times(c_scale(in->mass[0], in->invariant), -4)), c_madd(c_sub(t5, t6),
        c_sub(t5, t6), c_mtimes(c_scale(t6, r_sum3(t4, r_neg(t3), t0)), 2, c_mtimes(c_scale(t5, r_sum3(t3, r_neg(t4),
        t0)), 2, c_from(r_kallen(in->invariant, t3, t4))))));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_best(c_times(twice_q, 1.0 / 2), c_times(c_mul(c_mul(in->mass[0], in->mass[1]),
        c_inverse(c_sub(middle, root))), 2));
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(c_is_exact_zero(in->mass[0]),
        c_is_exact_zero(in->mass[1])));
    const cplx first = c_add(root, t2);
    const cplx second = c_sub(c_sum3(in->mass[1], t1, c_from(in->invariant)), root);
    const cplx t7 = c_sub(in->mass[1], in->mass[0]);
    const cplx t8 = c_times(c_scale(q, in->invariant), 2);
    const cplx norm = c_select(soft, c_add(in->mass[0], in->mass[1]), q);
    out->factor[0].end[0] = in->mass[0];
    out->factor[0].end[1] = c_select(soft, in->mass[1], q);
    out->factor[0].slope = c_select(soft, t7, c_best(c_times(first, 1.0 / 2), c_mul(c_inverse(second), t8)));
    out->factor[1].end[0] = c_select(soft, in->mass[0], q);
    out->factor[1].end[1] = in->mass[1];
    out->factor[1].slope = c_select(soft, t7, c_best(c_times(second, 1.0 / 2), c_mul(c_inverse(first), t8)));
    out->norm = norm;
    out->wronskian = c_neg(c_mul(q, root));
}

/* As factorise, with no choice between equal forms. (32 operations) */
KERNEL void factorise_quick(const edge_arguments *in, factored_edge *out)
{
    const real t0 = r_neg(in->invariant);
    const cplx middle = c_sum3(in->mass[0], in->mass[1], c_from(t0));
    const cplx t1 = c_neg(in->mass[0]);
    const cplx t2 = c_sum3(in->mass[1], t1, c_from(t0));
    const cplx kallen = c_madd(t2, t2, c_times(c_scale(in->mass[0], in->invariant), -4));
    const cplx root = c_root_below(kallen, middle);
    const cplx twice_q = c_add(middle, root);
    const cplx q = c_times(twice_q, 1.0 / 2);
    const mask soft = mask_and(c_is_exact_zero(middle), mask_or(c_is_exact_zero(in->mass[0]),
        c_is_exact_zero(in->mass[1])));
    const cplx first = c_add(root, t2);
    const cplx t3 = c_sub(in->mass[1], in->mass[0]);
    const cplx second = c_sub(c_sum3(in->mass[1], t1, c_from(in->invariant)), root);
    const cplx norm = c_select(soft, c_add(in->mass[0], in->mass[1]), q);
    out->factor[0].end[0] = in->mass[0];
    out->factor[0].end[1] = c_select(soft, in->mass[1], q);
    out->factor[0].slope = c_select(soft, t3, c_times(first, 1.0 / 2));
    out->factor[1].end[0] = c_select(soft, in->mass[0], q);
    out->factor[1].end[1] = in->mass[1];
    out->factor[1].slope = c_select(soft, t3, c_times(second, 1.0 / 2));
    out->norm = norm;
    out->wronskian = c_neg(c_mul(q, root));
}

/* Gives the factors logarithms that are continuous along the edge. (9 operations) */
KERNEL void factor_logs(const cplx *log_mass, cplx log_norm, factored_edge *edge)
{
    const num like = edge->factor[0].end[0].re;
    edge->factor[0].log[0] = c_select(c_is_exact_zero(edge->factor[0].end[0]), log_norm, log_mass[0]);
    edge->factor[0].log[1] = log_norm;
    edge->factor[1].log[0] = c_from(r_exact(like, 0));
    edge->factor[1].log[1] = c_select(c_is_exact_zero(edge->factor[1].end[1]), c_from(r_exact(like, 0)),
        c_sub(log_mass[1], log_norm));
    edge->log_norm = log_norm;
}

/* T(0, 0) = m^-eps / eps, from eps^-1 to eps^2. (9 operations) */
KERNEL void vertex_master(cplx log_mass, cplx *out)
{
    const num like = log_mass.re;
    out[0] = c_from(r_exact(like, 1));
    out[1] = c_neg(log_mass);
    out[2] = c_times(c_mul(log_mass, log_mass), 1.0 / 2);
    out[3] = c_neg(c_over(c_mul(c_mul(log_mass, log_mass), log_mass), 6));
}

/* T(0, 0), the integral of F^-eps / eps over an edge, from eps^-1 to eps^0. (25 operations) */
KERNEL void edge_master_0(const factored_edge *edge, cplx *out)
{
    const num like = edge->factor[0].end[0].re;
    const cplx log_integral_1 = c_madd(c_neg(c_mul(c_inverse(edge->factor[0].slope), c_mtimes(edge->factor[0].end[1],
        -1.0 / 2, c_times(edge->factor[0].end[0], -1.0 / 2)))), c_sub(edge->factor[0].log[1], edge->factor[0].log[0]),
        c_madd(c_neg(c_mul(edge->factor[1].log[1], c_inverse(edge->factor[1].slope))), c_mtimes(edge->factor[1].end[1],
        -1.0 / 2, c_times(edge->factor[1].end[0], -1.0 / 2)), c_mtimes(edge->factor[1].log[1], 1.0 / 2,
        c_mtimes(edge->factor[0].log[1], 1.0 / 2, c_mtimes(edge->factor[0].log[0], 1.0 / 2, c_from(r_exact(like,
        -2)))))));
    out[0] = c_from(r_exact(like, 1));
    out[1] = c_neg(log_integral_1);
    out[2] = c_from(r_exact(like, 0));
    out[3] = c_from(r_exact(like, 0));
}

/* T(0, 0), the integral of F^-eps / eps over an edge, from eps^-1 to eps^1. (76 operations) */
KERNEL void edge_master_1(const factored_edge *edge, cplx *out)
{
    const num like = edge->factor[0].log[0].re;
    const cplx t0 = c_times(edge->factor[1].log[1], 1.0 / 2);
    const cplx t1 = c_mul(c_inverse(edge->factor[1].slope), c_mtimes(edge->factor[1].end[1], -1.0 / 2,
        c_times(edge->factor[1].end[0], -1.0 / 2)));
    const cplx t2 = c_sub(edge->factor[0].log[1], edge->factor[0].log[0]);
    const cplx t3 = c_inverse(edge->factor[0].slope);
    const cplx t4 = c_mul(t3, c_mtimes(edge->factor[0].end[1], -1.0 / 2, c_times(edge->factor[0].end[0], -1.0 / 2)));
    const cplx log_integral_1 = c_madd(c_neg(t2), t4, c_madd(c_neg(edge->factor[1].log[1]), t1,
        c_mtimes(edge->factor[0].log[1], 1.0 / 2, c_mtimes(edge->factor[0].log[0], 1.0 / 2, c_sub(t0,
        c_from(r_exact(like, 2)))))));
    cplx logs_1[2];
    c_logs_below(2, (const cplx[]){c_neg(c_mul(edge->wronskian, t3)), c_mul(edge->factor[1].slope,
        c_inverse(edge->wronskian))}, logs_1);
    const cplx t5 = logs_1[0];
    const cplx log_at_root_0 = c_sub(c_add(t5, c_rough_turns(c_sub(c_add(edge->log_norm, t0), t5), 0)), edge->log_norm);
    const cplx shift_0 = logs_1[1];
    const cplx t6 = c_neg(log_at_root_0);
    const mask t7 = c_is_zero(edge->factor[1].slope);
    const mask t8 = c_never(log_at_root_0);
    debye psi1_1[2];
    c_debyes1(2, (const debye_arguments[]){{t6, c_add(edge->factor[0].log[0], shift_0),
        c_is_exact_zero(edge->factor[1].end[0]), mask_or(c_is_exact_zero(edge->factor[0].end[0]), t7), t8},
        {c_add(edge->factor[1].log[1], t6), c_add(edge->factor[0].log[1], shift_0),
        c_is_exact_zero(edge->factor[1].end[1]), mask_or(c_is_exact_zero(edge->factor[0].end[1]), t7), t8}}, psi1_1);
    const cplx mixed_0_1 = c_select(c_is_exact_zero(edge->factor[0].slope), c_from(r_exact(like, 0)),
        c_sub(c_madd(log_at_root_0, t2, psi1_1[1].psi1), psi1_1[0].psi1));
    const cplx t9 = c_times(c_mul(edge->factor[0].log[0], edge->factor[0].log[0]), 1.0 / 2);
    const cplx t10 = c_neg(t9);
    const cplx root_integral_1 = c_mtimes(c_mul(edge->factor[0].log[1], edge->factor[0].log[1]), 1.0 / 2,
        c_add(mixed_0_1, t10));
    const cplx t11 = c_times(c_mul(c_add(edge->factor[0].log[1], edge->factor[1].log[1]), c_add(edge->factor[0].log[1],
        edge->factor[1].log[1])), -1.0 / 2);
    const cplx log_integral_2 = c_sub(c_sub(c_mtimes(c_mul(t1, c_sub(c_sub(c_neg(root_integral_1), t11), t9)), -2,
        c_mtimes(c_mul(root_integral_1, t4), -2, c_times(log_integral_1, -4))), t10), t11);
    out[0] = c_from(r_exact(like, 1));
    out[1] = c_neg(log_integral_1);
    out[2] = c_times(log_integral_2, 1.0 / 2);
    out[3] = c_from(r_exact(like, 0));
}

/* T(0, 0), the integral of F^-eps / eps over an edge, from eps^-1 to eps^2. (133 operations) */
KERNEL void edge_master_2(const factored_edge *edge, cplx *out)
{
    const num like = edge->factor[1].log[1].re;
    const cplx t0 = c_times(edge->factor[1].log[1], 1.0 / 2);
    const cplx t1 = c_inverse(edge->factor[1].slope);
    const cplx t2 = c_mul(t1, c_mtimes(edge->factor[1].end[1], -1.0 / 2, c_times(edge->factor[1].end[0], -1.0 / 2)));
    const cplx t3 = c_sub(edge->factor[0].log[1], edge->factor[0].log[0]);
    const cplx t4 = c_inverse(edge->factor[0].slope);
    const cplx t5 = c_mul(t4, c_mtimes(edge->factor[0].end[1], -1.0 / 2, c_times(edge->factor[0].end[0], -1.0 / 2)));
    const cplx t6 = c_mtimes(edge->factor[0].log[1], 1.0 / 2, c_times(edge->factor[0].log[0], 1.0 / 2));
    const cplx log_integral_1 = c_madd(c_neg(t3), t5, c_madd(c_neg(edge->factor[1].log[1]), t2, c_sub(c_add(t0, t6),
        c_from(r_exact(like, 2)))));
    const cplx t8 = c_inverse(edge->wronskian);
    cplx logs_1[4];
    c_logs_below(4, (const cplx[]){c_neg(c_mul(edge->wronskian, t4)), c_mul(edge->wronskian, t1),
        c_mul(edge->factor[1].slope, t8), c_neg(c_mul(edge->factor[0].slope, t8))}, logs_1);
    const cplx t7 = logs_1[0];
    const cplx log_at_root_0 = c_sub(c_add(t7, c_rough_turns(c_sub(c_add(edge->log_norm, t0), t7), 0)), edge->log_norm);
    const cplx shift_0 = logs_1[2];
    const cplx t10 = c_neg(log_at_root_0);
    const mask t11 = c_is_exact_zero(edge->factor[1].end[0]);
    const mask t12 = c_is_exact_zero(edge->factor[0].end[0]);
    const mask t13 = c_is_zero(edge->factor[1].slope);
    const mask t14 = c_never(log_at_root_0);
    const mask t17 = c_is_exact_zero(edge->factor[1].end[1]);
    const mask t18 = c_is_exact_zero(edge->factor[0].end[1]);
    const cplx shift_1 = c_add(edge->log_norm, logs_1[3]);
    const cplx t26 = logs_1[1];
    const cplx log_at_root_1 = c_add(t26, c_rough_turns(c_sub(t6, t26), 0));
    const cplx t27 = c_neg(log_at_root_1);
    const mask t28 = c_is_zero(edge->factor[0].slope);
    const mask t29 = c_never(log_at_root_1);
    debye psi2_1[4];
    c_debyes2(4, (const debye_arguments[]){{t10, c_add(edge->factor[0].log[0], shift_0), t11, mask_or(t12, t13), t14},
        {c_add(edge->factor[1].log[1], t10), c_add(edge->factor[0].log[1], shift_0), t17, mask_or(t18, t13), t14},
        {c_add(edge->factor[0].log[0], t27), shift_1, t12, mask_or(t11, t28), t29}, {c_add(edge->factor[0].log[1], t27),
        c_add(edge->factor[1].log[1], shift_1), t18, mask_or(t17, t28), t29}}, psi2_1);
    const debye t15 = psi2_1[0];
    const cplx t16 = t15.psi1;
    const debye t19 = psi2_1[1];
    const cplx t20 = t19.psi1;
    const mask t9 = c_is_exact_zero(edge->factor[0].slope);
    const cplx mixed_0_1 = c_select(t9, c_from(r_exact(like, 0)), c_sub(c_madd(log_at_root_0, t3, t20), t16));
    const cplx t21 = c_times(c_mul(edge->factor[0].log[0], edge->factor[0].log[0]), 1.0 / 2);
    const cplx t22 = c_neg(t21);
    const cplx t23 = c_mul(edge->factor[0].log[1], edge->factor[0].log[1]);
    const cplx root_integral_1 = c_mtimes(t23, 1.0 / 2, c_add(mixed_0_1, t22));
    const cplx t24 = c_add(edge->factor[0].log[1], edge->factor[1].log[1]);
    const cplx t25 = c_times(c_mul(t24, t24), -1.0 / 2);
    const cplx log_integral_2 = c_sub(c_sub(c_mtimes(c_mul(t2, c_sub(c_sub(c_neg(root_integral_1), t21), t25)), -2,
        c_mtimes(c_mul(root_integral_1, t5), -2, c_times(log_integral_1, -4))), t22), t25);
    const cplx mixed_0_2 = c_select(t9, c_from(r_exact(like, 0)), c_sub(c_mtimes(c_mul(log_at_root_0, c_sub(t20, t16)),
        2, c_madd(c_mul(log_at_root_0, log_at_root_0), t3, t19.psi2)), t15.psi2));
    const debye t30 = psi2_1[2];
    const debye t31 = psi2_1[3];
    const cplx mixed_1_2 = c_select(c_is_exact_zero(edge->factor[1].slope), c_from(r_exact(like, 0)),
        c_sub(c_mtimes(c_mul(log_at_root_1, c_sub(t31.psi1, t30.psi1)), 2, c_madd(c_mul(edge->factor[1].log[1],
        log_at_root_1), log_at_root_1, t31.psi2)), t30.psi2));
    const cplx t32 = c_mul(c_mul(edge->factor[0].log[0], edge->factor[0].log[0]), edge->factor[0].log[0]);
    const cplx t33 = c_over(t32, 3);
    const cplx root_integral_2 = c_sub(c_sub(c_madd(edge->factor[1].log[1], t23, c_add(mixed_0_2,
        c_over(c_mul(c_mul(edge->factor[0].log[1], edge->factor[0].log[1]), edge->factor[0].log[1]), 3))), mixed_1_2),
        t33);
    const cplx t34 = c_mul(c_mul(t24, t24), t24);
    const cplx log_integral_3 = c_mtimes(t34, 1.0 / 2, c_mtimes(t32, 1.0 / 2, c_mtimes(c_mul(t2,
        c_add(c_sub(c_neg(root_integral_2), t33), c_over(t34, 3))), -3, c_mtimes(c_mul(root_integral_2, t5), -3,
        c_times(log_integral_2, -6)))));
    out[0] = c_from(r_exact(like, 1));
    out[1] = c_neg(log_integral_1);
    out[2] = c_times(log_integral_2, 1.0 / 2);
    out[3] = c_neg(c_over(log_integral_3, 6));
}

/* The form g at the vertices, its changes along the edges 01, 12 and 02, and sqrt(lambda). (37 operations) */
KERNEL void light_cone(const arguments *in, const determinants *face, cone *out)
{
    const real t0 = r_sum3(in->invariant[0], in->invariant[2], r_neg(in->invariant[1]));
    const cplx root = c_root_below(c_from(r_neg(face->gram)), c_from(t0));
    const cplx plus_20 = c_sub(c_neg(root), c_from(t0));
    const real t2 = r_times(in->invariant[0], 2);
    const real t1 = r_sum3(in->invariant[0], in->invariant[1], r_neg(in->invariant[2]));
    const cplx plus_12 = c_best(c_sub(root, c_from(t1)), c_times(c_scale(c_scale(c_inverse(c_add(root, c_from(t1))),
        in->invariant[0]), in->invariant[1]), -4));
    out->value[0] = c_mscale(c_neg(face->rise[0][2]), t2, c_neg(c_mul(face->rise[0][1], plus_20)));
    out->value[1] = c_mscale(c_neg(face->rise[1][2]), t2, c_neg(c_mul(face->rise[1][0], plus_12)));
    out->value[2] = c_madd(c_neg(face->rise[2][1]), plus_20, c_neg(c_mul(face->rise[2][0], plus_12)));
    out->change[0] = c_scale(root, t2);
    out->change[1] = c_mul(plus_12, root);
    out->change[2] = c_neg(c_mul(plus_20, root));
    out->root = root;
}

/* The integral of (F^-eps - F*^-eps) / (-eps) dlog g over one edge, from eps^0 to eps^0. (81 operations) */
KERNEL void triangle_share_0(const factored_edge *edge, const pole *in, cplx *out)
{
    const num like = in->change.re;
    const cplx change = c_principal(c_sub(in->log[1], in->log[0]));
    const mask t10 = c_is_exact_zero(edge->factor[1].end[0]);
    const mask t11 = c_is_zero(edge->factor[1].slope);
    const cplx at_pole_0 = c_best(c_madd(c_neg(edge->factor[0].slope), in->end[0], c_mul(edge->factor[0].end[0],
        in->change)), c_madd(c_neg(edge->factor[0].slope), in->end[1], c_mul(edge->factor[0].end[1], in->change)));
    const cplx at_pole_1 = c_best(c_madd(c_neg(edge->factor[1].slope), in->end[0], c_mul(edge->factor[1].end[0],
        in->change)), c_madd(c_neg(edge->factor[1].slope), in->end[1], c_mul(edge->factor[1].end[1], in->change)));
    const cplx inverse_product = c_mul(c_mul(c_mul(c_inverse(edge->norm), c_inverse(in->change)),
        c_inverse(in->change)), c_inverse(in->value));
    const cplx inverse_0 = c_best(c_inverse(at_pole_0), c_mul(at_pole_1, inverse_product));
    const cplx inverse_1 = c_best(c_inverse(at_pole_1), c_mul(at_pole_0, inverse_product));
    cplx logs_1[3];
    c_logs_below(3, (const cplx[]){c_mul(in->change, inverse_0), c_neg(c_mul(edge->factor[0].slope, inverse_0)),
        c_neg(c_mul(edge->factor[1].slope, inverse_1))}, logs_1);
    const cplx t0 = logs_1[0];
    const cplx constant_0 = c_sub(c_rough_turns(c_mtimes(edge->factor[0].log[1], 1.0 / 2,
        c_mtimes(edge->factor[0].log[0], 1.0 / 2, t0)), 0), t0);
    const cplx rest = c_sub(in->log_value, constant_0);
    const cplx excess = c_rough_turns(c_sub(c_times(edge->factor[1].log[1], 1.0 / 2), rest), 0);
    const cplx t8 = c_add(excess, rest);
    const mask t12 = c_never(t8);
    const mask t3 = c_is_zero(in->end[0]);
    const cplx t9 = logs_1[2];
    const cplx t1 = logs_1[1];
    const mask t2 = c_is_exact_zero(edge->factor[0].end[0]);
    const mask t4 = c_is_zero(edge->factor[0].slope);
    const mask t5 = c_never(constant_0);
    const mask t6 = c_is_exact_zero(edge->factor[0].end[1]);
    const mask t7 = c_is_zero(in->end[1]);
    const mask t13 = c_is_exact_zero(edge->factor[1].end[1]);
    debye psi1_1[4];
    c_debyes1(4, (const debye_arguments[]){{c_neg(t8), c_add(in->log[0], t9), t10, mask_or(mask_unless(t3, t10), t11),
        t12}, {c_sub(edge->factor[0].log[0], constant_0), c_add(in->log[0], t1), t2, mask_or(mask_unless(t3, t2), t4),
        t5}, {c_sub(edge->factor[0].log[1], constant_0), c_add(in->log[1], t1), t6, mask_or(mask_unless(t7, t6), t4),
        t5}, {c_sub(edge->factor[1].log[1], t8), c_add(in->log[1], t9), t13, mask_or(mask_unless(t7, t13), t11), t12}},
        psi1_1);
    const cplx dilogs = c_sub(c_sub(c_add(psi1_1[2].psi1, psi1_1[3].psi1), psi1_1[0].psi1), psi1_1[1].psi1);
    const cplx single = c_madd(change, excess, dilogs);
    out[0] = c_select(c_is_exact_zero(in->change), c_from(r_exact(like, 0)), single);
}

/* As triangle_share_0, with no choice between equal forms. (62 operations) */
KERNEL void triangle_share_0_quick(const factored_edge *edge, const pole *in, cplx *out)
{
    const num like = in->change.re;
    const cplx change = c_principal(c_sub(in->log[1], in->log[0]));
    const mask t10 = c_is_exact_zero(edge->factor[1].end[0]);
    const mask t11 = c_is_zero(edge->factor[1].slope);
    const cplx at_pole_0 = c_madd(c_neg(edge->factor[0].slope), in->end[0], c_mul(edge->factor[0].end[0], in->change));
    const cplx inverse_0 = c_inverse(at_pole_0);
    const cplx at_pole_1 = c_madd(c_neg(edge->factor[1].slope), in->end[0], c_mul(edge->factor[1].end[0], in->change));
    const cplx inverse_1 = c_inverse(at_pole_1);
    cplx logs_1[3];
    c_logs_below(3, (const cplx[]){c_mul(in->change, inverse_0), c_neg(c_mul(edge->factor[0].slope, inverse_0)),
        c_neg(c_mul(edge->factor[1].slope, inverse_1))}, logs_1);
    const cplx t0 = logs_1[0];
    const cplx constant_0 = c_sub(c_rough_turns(c_mtimes(edge->factor[0].log[1], 1.0 / 2,
        c_mtimes(edge->factor[0].log[0], 1.0 / 2, t0)), 0), t0);
    const cplx rest = c_sub(in->log_value, constant_0);
    const cplx excess = c_rough_turns(c_sub(c_times(edge->factor[1].log[1], 1.0 / 2), rest), 0);
    const cplx t8 = c_add(excess, rest);
    const mask t12 = c_never(t8);
    const mask t3 = c_is_zero(in->end[0]);
    const cplx t9 = logs_1[2];
    const cplx t1 = logs_1[1];
    const mask t2 = c_is_exact_zero(edge->factor[0].end[0]);
    const mask t4 = c_is_zero(edge->factor[0].slope);
    const mask t5 = c_never(constant_0);
    const mask t6 = c_is_exact_zero(edge->factor[0].end[1]);
    const mask t7 = c_is_zero(in->end[1]);
    const mask t13 = c_is_exact_zero(edge->factor[1].end[1]);
    debye psi1_1[4];
    c_debyes1(4, (const debye_arguments[]){{c_neg(t8), c_add(in->log[0], t9), t10, mask_or(mask_unless(t3, t10), t11),
        t12}, {c_sub(edge->factor[0].log[0], constant_0), c_add(in->log[0], t1), t2, mask_or(mask_unless(t3, t2), t4),
        t5}, {c_sub(edge->factor[0].log[1], constant_0), c_add(in->log[1], t1), t6, mask_or(mask_unless(t7, t6), t4),
        t5}, {c_sub(edge->factor[1].log[1], t8), c_add(in->log[1], t9), t13, mask_or(mask_unless(t7, t13), t11), t12}},
        psi1_1);
    const cplx dilogs = c_sub(c_sub(c_add(psi1_1[2].psi1, psi1_1[3].psi1), psi1_1[0].psi1), psi1_1[1].psi1);
    const cplx single = c_madd(change, excess, dilogs);
    out[0] = c_select(c_is_exact_zero(in->change), c_from(r_exact(like, 0)), single);
}

/* The integral of (F^-eps - F*^-eps) / (-eps) dlog g over one edge, from eps^0 to eps^1. (167 operations) */
KERNEL void triangle_share_1(const factored_edge *edge, const pole *in, cplx *out)
{
    const num like = in->log[0].re;
    const cplx change = c_principal(c_sub(in->log[1], in->log[0]));
    const cplx at_pole_0 = c_best(c_madd(c_neg(edge->factor[0].slope), in->end[0], c_mul(edge->factor[0].end[0],
        in->change)), c_madd(c_neg(edge->factor[0].slope), in->end[1], c_mul(edge->factor[0].end[1], in->change)));
    const cplx at_pole_1 = c_best(c_madd(c_neg(edge->factor[1].slope), in->end[0], c_mul(edge->factor[1].end[0],
        in->change)), c_madd(c_neg(edge->factor[1].slope), in->end[1], c_mul(edge->factor[1].end[1], in->change)));
    const cplx inverse_product = c_mul(c_mul(c_mul(c_inverse(edge->norm), c_inverse(in->change)),
        c_inverse(in->change)), c_inverse(in->value));
    const cplx inverse_0 = c_best(c_inverse(at_pole_0), c_mul(at_pole_1, inverse_product));
    const cplx inverse_1 = c_best(c_inverse(at_pole_1), c_mul(at_pole_0, inverse_product));
    cplx logs_1[4];
    c_logs_below(4, (const cplx[]){c_mul(in->change, inverse_0), c_neg(c_mul(edge->factor[0].slope, inverse_0)),
        c_neg(c_mul(edge->factor[1].slope, inverse_1)), c_mul(edge->wronskian, inverse_0)}, logs_1);
    const cplx t0 = logs_1[0];
    const cplx constant_0 = c_sub(c_rough_turns(c_mtimes(edge->factor[0].log[1], 1.0 / 2,
        c_mtimes(edge->factor[0].log[0], 1.0 / 2, t0)), 0), t0);
    const cplx t1 = logs_1[1];
    const cplx t2 = c_add(in->log[0], t1);
    const mask t3 = c_is_exact_zero(edge->factor[0].end[0]);
    const mask t4 = c_is_zero(in->end[0]);
    const mask t5 = c_is_zero(edge->factor[0].slope);
    const mask t6 = c_never(constant_0);
    const mask t10 = c_is_zero(in->end[1]);
    const cplx t8 = c_add(in->log[1], t1);
    const mask t9 = c_is_exact_zero(edge->factor[0].end[1]);
    const cplx rest = c_sub(in->log_value, constant_0);
    const cplx excess = c_rough_turns(c_sub(c_times(edge->factor[1].log[1], 1.0 / 2), rest), 0);
    const cplx t12 = c_add(excess, rest);
    const cplx t13 = logs_1[2];
    const mask t14 = c_is_exact_zero(edge->factor[1].end[0]);
    const mask t15 = c_is_zero(edge->factor[1].slope);
    const mask t16 = c_never(t12);
    const cplx t18 = c_neg(edge->factor[1].log[1]);
    const cplx t19 = c_add(t12, t18);
    const mask t20 = c_is_exact_zero(edge->factor[1].end[1]);
    debye psi2_1[4];
    c_debyes2(4, (const debye_arguments[]){{c_sub(edge->factor[0].log[0], constant_0), t2, t3, mask_or(mask_unless(t4,
        t3), t5), t6}, {c_sub(edge->factor[0].log[1], constant_0), t8, t9, mask_or(mask_unless(t10, t9), t5), t6},
        {c_neg(t12), c_add(in->log[0], t13), t14, mask_or(mask_unless(t4, t14), t15), t16}, {c_neg(t19),
        c_add(in->log[1], t13), t20, mask_or(mask_unless(t10, t20), t15), t16}}, psi2_1);
    const debye t11 = psi2_1[1];
    const debye t17 = psi2_1[2];
    const debye t21 = psi2_1[3];
    const debye t7 = psi2_1[0];
    const cplx dilogs = c_sub(c_sub(c_add(t11.psi1, t21.psi1), t17.psi1), t7.psi1);
    const cplx single = c_madd(change, excess, dilogs);
    const mask t34 = c_is_exact_zero(in->change);
    const cplx t22 = c_neg(constant_0);
    const cplx gap_0 = c_add(c_add(edge->factor[0].log[0], t12), t22);
    const cplx gap_1 = c_add(c_add(edge->factor[0].log[1], t19), t22);
    const cplx t23 = c_mtimes(gap_1, 1.0 / 2, c_times(gap_0, 1.0 / 2));
    const cplx constant_v = c_sub(c_add(t1, c_rough_turns(c_sub(c_add(t13, t23), t1), 0)), t13);
    const cplx t24 = t7.psi2;
    const cplx t25 = t11.psi2;
    const cplx t26 = t17.psi2;
    const cplx t27 = t21.psi2;
    cplx logs_2[1];
    c_logs_below(1, (const cplx[]){c_neg(c_mul(c_inverse(edge->factor[0].slope), edge->wronskian))}, logs_2);
    const cplx shift_v = c_sub(logs_2[0], edge->log_norm);
    const mask t28 = c_never(constant_v);
    const cplx shift_w = c_sub(logs_1[3], edge->log_norm);
    const cplx turns = c_rough_turns(t23, 1.0 / 16);
    const cplx t31 = c_neg(turns);
    debye psi2_2[4];
    c_debyes2(4, (const debye_arguments[]){{c_sub(gap_0, constant_v), shift_v, t3, t28, t14}, {c_sub(gap_1, constant_v),
        c_sub(shift_v, edge->factor[1].log[1]), t9, t28, t20}, {c_add(gap_0, t31), c_add(in->log[0], shift_w), t3,
        mask_unless(t4, mask_or(t3, t14)), t14}, {c_add(gap_1, t31), c_add(c_add(in->log[1], shift_w), t18), t9,
        mask_unless(t10, mask_or(t9, t20)), t20}}, psi2_2);
    const debye t29 = psi2_2[0];
    const debye t30 = psi2_2[1];
    const debye t32 = psi2_2[2];
    const debye t33 = psi2_2[3];
    const cplx difference = c_select(mask_or(c_is_exact_zero(edge->factor[0].slope),
        c_is_exact_zero(edge->factor[1].slope)), c_sub(c_sub(c_add(t25, t27), t24), t26),
        c_select(c_is_exact_zero(edge->wronskian), c_madd(c_mul(c_principal(t8), c_turns(gap_1)), c_turns(gap_1),
        c_neg(c_mul(c_mul(c_principal(t2), c_turns(gap_0)), c_turns(gap_0)))), c_sub(c_sub(c_mtimes(c_mul(turns,
        c_sub(t33.psi1, t32.psi1)), 2, c_madd(c_mul(turns, turns), c_add(change, t18), c_mtimes(c_mul(constant_v,
        c_sub(t30.psi1, t29.psi1)), -2, c_madd(c_mul(constant_v, constant_v), edge->factor[1].log[1], c_add(t29.psi2,
        t33.psi2))))), t30.psi2), t32.psi2)));
    const cplx squared = c_mtimes(t27, 2, c_mtimes(t26, -2, c_mtimes(t25, 2, c_mtimes(t24, -2, c_madd(excess,
        c_add(dilogs, single), c_neg(difference))))));
    out[0] = c_select(t34, c_from(r_exact(like, 0)), single);
    out[1] = c_select(t34, c_from(r_exact(like, 0)), c_mtimes(squared, -1.0 / 2, c_neg(c_mul(in->log_value, single))));
}

/* As triangle_share_1, with no choice between equal forms. (148 operations) */
KERNEL void triangle_share_1_quick(const factored_edge *edge, const pole *in, cplx *out)
{
    const num like = in->log[0].re;
    const cplx change = c_principal(c_sub(in->log[1], in->log[0]));
    const cplx at_pole_0 = c_madd(c_neg(edge->factor[0].slope), in->end[0], c_mul(edge->factor[0].end[0], in->change));
    const cplx inverse_0 = c_inverse(at_pole_0);
    const cplx at_pole_1 = c_madd(c_neg(edge->factor[1].slope), in->end[0], c_mul(edge->factor[1].end[0], in->change));
    const cplx inverse_1 = c_inverse(at_pole_1);
    cplx logs_1[4];
    c_logs_below(4, (const cplx[]){c_mul(in->change, inverse_0), c_neg(c_mul(edge->factor[0].slope, inverse_0)),
        c_neg(c_mul(edge->factor[1].slope, inverse_1)), c_mul(edge->wronskian, inverse_0)}, logs_1);
    const cplx t0 = logs_1[0];
    const cplx constant_0 = c_sub(c_rough_turns(c_mtimes(edge->factor[0].log[1], 1.0 / 2,
        c_mtimes(edge->factor[0].log[0], 1.0 / 2, t0)), 0), t0);
    const cplx t1 = logs_1[1];
    const cplx t2 = c_add(in->log[0], t1);
    const mask t3 = c_is_exact_zero(edge->factor[0].end[0]);
    const mask t4 = c_is_zero(in->end[0]);
    const mask t5 = c_is_zero(edge->factor[0].slope);
    const mask t6 = c_never(constant_0);
    const mask t10 = c_is_zero(in->end[1]);
    const cplx t8 = c_add(in->log[1], t1);
    const mask t9 = c_is_exact_zero(edge->factor[0].end[1]);
    const cplx rest = c_sub(in->log_value, constant_0);
    const cplx excess = c_rough_turns(c_sub(c_times(edge->factor[1].log[1], 1.0 / 2), rest), 0);
    const cplx t12 = c_add(excess, rest);
    const cplx t13 = logs_1[2];
    const mask t14 = c_is_exact_zero(edge->factor[1].end[0]);
    const mask t15 = c_is_zero(edge->factor[1].slope);
    const mask t16 = c_never(t12);
    const cplx t18 = c_neg(edge->factor[1].log[1]);
    const cplx t19 = c_add(t12, t18);
    const mask t20 = c_is_exact_zero(edge->factor[1].end[1]);
    debye psi2_1[4];
    c_debyes2(4, (const debye_arguments[]){{c_sub(edge->factor[0].log[0], constant_0), t2, t3, mask_or(mask_unless(t4,
        t3), t5), t6}, {c_sub(edge->factor[0].log[1], constant_0), t8, t9, mask_or(mask_unless(t10, t9), t5), t6},
        {c_neg(t12), c_add(in->log[0], t13), t14, mask_or(mask_unless(t4, t14), t15), t16}, {c_neg(t19),
        c_add(in->log[1], t13), t20, mask_or(mask_unless(t10, t20), t15), t16}}, psi2_1);
    const debye t11 = psi2_1[1];
    const debye t17 = psi2_1[2];
    const debye t21 = psi2_1[3];
    const debye t7 = psi2_1[0];
    const cplx dilogs = c_sub(c_sub(c_add(t11.psi1, t21.psi1), t17.psi1), t7.psi1);
    const cplx single = c_madd(change, excess, dilogs);
    const mask t34 = c_is_exact_zero(in->change);
    const cplx t22 = c_neg(constant_0);
    const cplx gap_0 = c_add(c_add(edge->factor[0].log[0], t12), t22);
    const cplx gap_1 = c_add(c_add(edge->factor[0].log[1], t19), t22);
    const cplx t23 = c_mtimes(gap_1, 1.0 / 2, c_times(gap_0, 1.0 / 2));
    const cplx constant_v = c_sub(c_add(t1, c_rough_turns(c_sub(c_add(t13, t23), t1), 0)), t13);
    const cplx t24 = t7.psi2;
    const cplx t25 = t11.psi2;
    const cplx t26 = t17.psi2;
    const cplx t27 = t21.psi2;
    cplx logs_2[1];
    c_logs_below(1, (const cplx[]){c_neg(c_mul(c_inverse(edge->factor[0].slope), edge->wronskian))}, logs_2);
    const cplx shift_v = c_sub(logs_2[0], edge->log_norm);
    const mask t28 = c_never(constant_v);
    const cplx shift_w = c_sub(logs_1[3], edge->log_norm);
    const cplx turns = c_rough_turns(t23, 1.0 / 16);
    const cplx t31 = c_neg(turns);
    debye psi2_2[4];
    c_debyes2(4, (const debye_arguments[]){{c_sub(gap_0, constant_v), shift_v, t3, t28, t14}, {c_sub(gap_1, constant_v),
        c_sub(shift_v, edge->factor[1].log[1]), t9, t28, t20}, {c_add(gap_0, t31), c_add(in->log[0], shift_w), t3,
        mask_unless(t4, mask_or(t3, t14)), t14}, {c_add(gap_1, t31), c_add(c_add(in->log[1], shift_w), t18), t9,
        mask_unless(t10, mask_or(t9, t20)), t20}}, psi2_2);
    const debye t29 = psi2_2[0];
    const debye t30 = psi2_2[1];
    const debye t32 = psi2_2[2];
    const debye t33 = psi2_2[3];
    const cplx difference = c_select(mask_or(c_is_exact_zero(edge->factor[0].slope),
        c_is_exact_zero(edge->factor[1].slope)), c_sub(c_sub(c_add(t25, t27), t24), t26),
        c_select(c_is_exact_zero(edge->wronskian), c_madd(c_mul(c_principal(t8), c_turns(gap_1)), c_turns(gap_1),
        c_neg(c_mul(c_mul(c_principal(t2), c_turns(gap_0)), c_turns(gap_0)))), c_sub(c_sub(c_mtimes(c_mul(turns,
        c_sub(t33.psi1, t32.psi1)), 2, c_madd(c_mul(turns, turns), c_add(change, t18), c_mtimes(c_mul(constant_v,
        c_sub(t30.psi1, t29.psi1)), -2, c_madd(c_mul(constant_v, constant_v), edge->factor[1].log[1], c_add(t29.psi2,
        t33.psi2))))), t30.psi2), t32.psi2)));
    const cplx squared = c_mtimes(t27, 2, c_mtimes(t26, -2, c_mtimes(t25, 2, c_mtimes(t24, -2, c_madd(excess,
        c_add(dilogs, single), c_neg(difference))))));
    out[0] = c_select(t34, c_from(r_exact(like, 0)), single);
    out[1] = c_select(t34, c_from(r_exact(like, 0)), c_mtimes(squared, -1.0 / 2, c_neg(c_mul(in->log_value, single))));
}

/* One Laurent term of T(0, -1), from the shares of the edges 01, 12 and 02. (4 operations) */
KERNEL void triangle_master(const cplx *share, cplx root, cplx *out)
{
    *out = c_mul(c_inverse(root), c_sub(c_add(share[0], share[1]), share[2]));
}

/* mu^(2 eps) Gamma(1 + eps) / norm, from eps^0 to eps^3. (16 operations) */
KERNEL void normalisation_r_gamma(real log_mu2, real *out)
{
    const num like = log_mu2.value;
    const real t0 = r_over(r_mul(r_constant(like, CONSTANT_PI), r_constant(like, CONSTANT_PI)), 6);
    out[0] = r_exact(like, 1);
    out[1] = log_mu2;
    out[2] = r_add(t0, r_times(r_mul(log_mu2, log_mu2), 1.0 / 2));
    out[3] = r_add(r_add(r_over(r_mul(r_mul(log_mu2, log_mu2), log_mu2), 6), r_mul(log_mu2, t0)),
        r_times(r_constant(like, CONSTANT_ZETA3), 2));
}

/* mu^(2 eps) Gamma(1 + eps) / norm, from eps^0 to eps^3. (6 operations) */
KERNEL void normalisation_gamma(real log_mu2, real *out)
{
    const num like = log_mu2.value;
    out[0] = r_exact(like, 1);
    out[1] = log_mu2;
    out[2] = r_times(r_mul(log_mu2, log_mu2), 1.0 / 2);
    out[3] = r_over(r_mul(r_mul(log_mu2, log_mu2), log_mu2), 6);
}

/* mu^(2 eps) Gamma(1 + eps) / norm, from eps^0 to eps^3. (16 operations) */
KERNEL void normalisation_euler(real log_mu2, real *out)
{
    const num like = log_mu2.value;
    const real t0 = r_over(r_mul(r_constant(like, CONSTANT_PI), r_constant(like, CONSTANT_PI)), 12);
    out[0] = r_exact(like, 1);
    out[1] = log_mu2;
    out[2] = r_add(t0, r_times(r_mul(log_mu2, log_mu2), 1.0 / 2));
    out[3] = r_sub(r_add(r_over(r_mul(r_mul(log_mu2, log_mu2), log_mu2), 6), r_mul(log_mu2, t0)),
        r_over(r_constant(like, CONSTANT_ZETA3), 3));
}

/* mu^(2 eps) Gamma(1 + eps) / norm, from eps^0 to eps^3. (35 operations) */
KERNEL void normalisation_one(real log_mu2, real *out)
{
    const num like = log_mu2.value;
    const real t0 = r_constant(like, CONSTANT_EULER);
    const real t1 = r_times(r_mul(log_mu2, log_mu2), 1.0 / 2);
    const real t2 = r_mul(t0, t0);
    const real t3 = r_mul(r_constant(like, CONSTANT_PI), r_constant(like, CONSTANT_PI));
    const real t4 = r_over(t3, 12);
    out[0] = r_exact(like, 1);
    out[1] = r_sub(log_mu2, t0);
    out[2] = r_add(r_sub(r_add(t1, t4), r_mul(log_mu2, t0)), r_times(t2, 1.0 / 2));
    out[3] = r_sub(r_sub(r_sub(r_sub(r_add(r_add(r_over(r_mul(r_mul(log_mu2, log_mu2), log_mu2), 6),
        r_times(r_mul(log_mu2, t2), 1.0 / 2)), r_over(r_mul(log_mu2, t3), 12)), r_over(r_mul(r_mul(t0, t0), t0), 6)),
        r_mul(t0, t1)), r_mul(t0, t4)), r_over(r_constant(like, CONSTANT_ZETA3), 3));
}

INLINE void normalisation(int norm, real log_mu2, real *out)
{
    switch (norm) {
    case OLG_NORM_R_GAMMA: normalisation_r_gamma(log_mu2, out); break;
    case OLG_NORM_GAMMA: normalisation_gamma(log_mu2, out); break;
    case OLG_NORM_EULER: normalisation_euler(log_mu2, out); break;
    default: normalisation_one(log_mu2, out); break;
    }
}
