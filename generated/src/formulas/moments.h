/* Moments of powers of log F on an edge, about its middle. See generator/masters.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* G_(n+1) from G_n and I_n. (1 operations) */
INLINE void root_step_up(cplx g, cplx moment, cplx root, cplx *out)
{
    *out = c_madd(g, root, moment);
}

/* G_n from G_(n+1) and I_n. `root` is the inverse of the root. (2 operations) */
INLINE void root_step_down(cplx g, cplx moment, cplx root, cplx *out)
{
    *out = c_mul(root, c_sub(g, moment));
}

/* I_n for (log F)^1, from the end terms, the sum of both G_(n+1), and 1 / (n + 1). (2 operations) */
INLINE void log_moment_1(cplx ends, cplx roots, real share, cplx *out)
{
    *out = c_scale(c_sub(ends, roots), share);
}

/* G_0 of both factors, for the weight (log F)^0. (1 operations) */
INLINE void root_starts_0(const factored_edge *edge, cplx *out)
{
    out[0] = c_sub(edge->factor[0].log[1], edge->factor[0].log[0]);
    out[1] = edge->factor[1].log[1];
}

/* 2^(n+1) times the change of tau^(n+1) (log F)^1 along the edge, for even and for odd n. (3 operations) */
INLINE void end_terms_1(const factored_edge *edge, cplx *out)
{
    const cplx t0 = c_add(edge->factor[0].log[1], edge->factor[1].log[1]);
    out[0] = c_add(edge->factor[0].log[0], t0);
    out[1] = c_sub(t0, edge->factor[0].log[0]);
}

/* I_n for (log F)^2, from the end terms, the sum of both G_(n+1), and 1 / (n + 1). (2 operations) */
INLINE void log_moment_2(cplx ends, cplx roots, real share, cplx *out)
{
    *out = c_scale(c_mtimes(roots, -2, ends), share);
}

/* G_0 of both factors, for the weight (log F)^1. (44 operations) */
OPERATION void root_starts_1(const factored_edge *edge, cplx *out)
{
    const num like = edge->factor[0].log[1].re;
    cplx logs_1[2];
    c_logs_below(2, (const cplx[]){c_neg(c_mul(c_inverse(edge->factor[0].slope), edge->wronskian)),
        c_mul(edge->factor[1].slope, c_inverse(edge->wronskian))}, logs_1);
    const cplx t0 = logs_1[0];
    const cplx log_at_root_0 = c_sub(c_add(t0, c_rough_turns(c_sub(c_mtimes(edge->factor[1].log[1], 1.0 / 2,
        edge->log_norm), t0), 0)), edge->log_norm);
    const cplx shift_0 = logs_1[1];
    const cplx t1 = c_neg(log_at_root_0);
    const mask t2 = c_is_zero(edge->factor[1].slope);
    const mask t3 = c_never(log_at_root_0);
    debye psi1_1[2];
    c_debyes1(2, (const debye_arguments[]){{t1, c_add(edge->factor[0].log[0], shift_0),
        c_is_exact_zero(edge->factor[1].end[0]), mask_or(c_is_exact_zero(edge->factor[0].end[0]), t2), t3},
        {c_add(edge->factor[1].log[1], t1), c_add(edge->factor[0].log[1], shift_0),
        c_is_exact_zero(edge->factor[1].end[1]), mask_or(c_is_exact_zero(edge->factor[0].end[1]), t2), t3}}, psi1_1);
    const cplx mixed_0_1 = c_select(c_is_exact_zero(edge->factor[0].slope), c_from(r_exact(like, 0)),
        c_sub(c_madd(log_at_root_0, c_sub(edge->factor[0].log[1], edge->factor[0].log[0]), psi1_1[1].psi1),
        psi1_1[0].psi1));
    const cplx t4 = c_times(c_mul(edge->factor[0].log[0], edge->factor[0].log[0]), 1.0 / 2);
    const cplx root_integral_1 = c_sub(c_mtimes(c_mul(edge->factor[0].log[1], edge->factor[0].log[1]), 1.0 / 2,
        mixed_0_1), t4);
    out[0] = root_integral_1;
    out[1] = c_mtimes(c_mul(c_add(edge->factor[0].log[1], edge->factor[1].log[1]), c_add(edge->factor[0].log[1],
        edge->factor[1].log[1])), 1.0 / 2, c_sub(c_neg(root_integral_1), t4));
}

/* 2^(n+1) times the change of tau^(n+1) (log F)^2 along the edge, for even and for odd n. (6 operations) */
OPERATION void end_terms_2(const factored_edge *edge, cplx *out)
{
    const cplx t0 = c_mul(edge->factor[0].log[0], edge->factor[0].log[0]);
    const cplx t1 = c_mul(c_add(edge->factor[0].log[1], edge->factor[1].log[1]), c_add(edge->factor[0].log[1],
        edge->factor[1].log[1]));
    out[0] = c_add(t0, t1);
    out[1] = c_sub(t1, t0);
}
