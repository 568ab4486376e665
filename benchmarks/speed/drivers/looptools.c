/* LoopTools 2.16, through the cheapest entry that gives the row's coefficients. */
#include <clooptools.h>

#include "driver.h"

/* C0nocacheC ignores the widths, and C0C computes all tensors. These two give the complex C0 alone. */
void FORTRAN(ljcparac)(double complex *packed, const double complex *p1, const double complex *p2,
                       const double complex *p12, const double complex *m1, const double complex *m2,
                       const double complex *m3);
void FORTRAN(ljc0funcc)(double complex *result, const double complex *packed);

void prepare(const workload *work)
{
    (void)work;
    ltini();
    setlambda(0); /* infrared divergences are regulated dimensionally */
}

static void bubble(double complex *result, const double *s, const double complex *m)
{
    if (cimag(m[0]) == 0 && cimag(m[1]) == 0)
        Bputnocache(result, s[0], creal(m[0]), creal(m[1]));
    else
        BputnocacheC(result, s[0], m[0], m[1]);
}

static void triangle(double complex *result, int rank, const double *s, const double complex *m)
{
    int real = cimag(m[0]) == 0 && cimag(m[1]) == 0 && cimag(m[2]) == 0;
    if (rank > 0) {
        clearcache();
        if (real)
            Cput(result, s[0], s[1], s[2], creal(m[0]), creal(m[1]), creal(m[2]));
        else
            CputC(result, s[0], s[1], s[2], m[0], m[1], m[2]);
    } else if (real) {
        C0nocache(result, s[0], s[1], s[2], creal(m[0]), creal(m[1]), creal(m[2]));
    } else {
        double complex packed[6], p[3] = {s[0], s[1], s[2]};
        FORTRAN(ljcparac)(packed, p, p + 1, p + 2, m, m + 1, m + 2);
        FORTRAN(ljc0funcc)(result, packed);
    }
}

static void box(double complex *result, int rank, const double *s, const double complex *m)
{
    int real = cimag(m[0]) == 0 && cimag(m[1]) == 0 && cimag(m[2]) == 0 && cimag(m[3]) == 0;
    if (rank > 0)
        clearcache();
    if (real)
        (rank ? Dput : D0nocache)(result, s[0], s[1], s[2], s[3], s[4], s[5], creal(m[0]), creal(m[1]), creal(m[2]),
                                  creal(m[3]));
    else
        (rank ? DputC : D0nocacheC)(result, s[0], s[1], s[2], s[3], s[4], s[5], m[0], m[1], m[2], m[3]);
}

void evaluate(const workload *work, int points, double complex *finite)
{
    double complex result[Ndd];
    for (int i = 0; i < points; i++) {
        if (work->legs == 2)
            bubble(result, work->invariants + i, work->masses + 2 * i);
        else if (work->legs == 3)
            triangle(result, work->rank, work->invariants + 3 * i, work->masses + 3 * i);
        else
            box(result, work->rank, work->invariants + 6 * i, work->masses + 4 * i);
        /* The coefficients are in our order, each followed by its two poles. */
        for (int index = 0; finite && index < work->count; index++)
            finite[i * work->count + index] = result[3 * index];
    }
}
