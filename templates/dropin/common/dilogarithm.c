#include "formulas.h"

/* Li2(1 - exp(-u)), for |u| up to about pi / 3. */
static cplx series(cplx u)
{
    cplx sum = 0;
    for (int i = (int)(sizeof odd_terms / sizeof *odd_terms) - 1; i >= 0; i--) sum = sum * u * u + odd_terms[i];
    return u * (sum - u / 4);
}

/* -log(1 - z), which keeps its digits at small z. */
static cplx minus_log(cplx z)
{
    const double x = creal(z), y = cimag(z);
    return complex_from(-log1p(x * (x - 2) + y * y) / 2, atan2(y, 1 - x));
}

cplx olg_layer_dilogarithm(cplx z, cplx one_less_z)
{
    if (one_less_z == 0) return ZETA_2;
    if (creal(z) <= 0.5 && cabs(z) <= 1) return series(minus_log(z));
    if (cabs(one_less_z) <= 1) {
        const cplx u = minus_log(one_less_z);
        return ZETA_2 + u * clog(one_less_z) - series(u);
    }
    const cplx logarithm = clog(-z);
    return -ZETA_2 - logarithm * logarithm / 2 - series(minus_log(1 / z));
}
