/* What timer.c needs from the library that it is linked to. The Fortran adapters bind to the same names. */
#ifndef DRIVER_H
#define DRIVER_H

#ifndef __cplusplus
#include <complex.h>
#endif

typedef struct workload {
    int legs, rank, count, points; /* count: coefficients per point */
    const double *invariants;      /* point by point */
    const double _Complex *masses; /* point by point */
    const double *momenta;         /* point by point, with five legs or more */
    char **settings;               /* the rest of the command line */
} workload;

/* Not timed: initialisation, and any change of layout that a caller would do once. */
void prepare(const workload *work);

/* Evaluates the first `points` points. Unless null, finite[point * count + index] receives the finite parts. */
void evaluate(const workload *work, int points, double _Complex *finite);

#endif
