/* Our own Li2(1 - w), bare and from its argument w, at LANES doubles a vector. The arguments come as masses. */
#include <immintrin.h>

#include "driver.h"

#include "engine/system.h"
#include "numerics/double.h"

#include "numerics/ball.h"
#include "numerics/debye.h"

debye results[AT_ONCE];

void prepare(const workload *work) { (void)work; }

void evaluate(const workload *work, int points, double complex *finite)
{
    (void)finite;
    for (const double complex *w = work->masses; points >= AT_ONCE * LANES; points -= AT_ONCE * LANES) {
        cplx logs[2][AT_ONCE];
        debye_arguments in[AT_ONCE];
        for (int i = 0; i < AT_ONCE; i++) {
            lanes re, im;
            UNROLLED_FOR (int k = 0; k < LANES; k++, w++) re[k] = creal(*w), im[k] = cimag(*w);
            logs[0][i] = (cplx){re, im, mag_of(0)};
            logs[1][i] = (cplx){1 - re, -im, mag_of(0)};
        }
        for (int k = 0; k < 2; k++) c_logs_below(AT_ONCE, logs[k], logs[k]);
        for (int i = 0; i < AT_ONCE; i++)
            in[i] = (debye_arguments){logs[0][i], logs[1][i], mask_none(), mask_none(), mask_none()};
        c_debyes1(AT_ONCE, in, results);
    }
}
