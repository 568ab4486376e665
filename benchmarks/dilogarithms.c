/* Times a batch of C0 against the twelve complex dilogarithms that each one holds, at LANES doubles a vector. */
#include <immintrin.h>
#include <stdio.h>
#include <time.h>

#include "engine/system.h"
#include "numerics/double.h"

#include "numerics/ball.h"
#include "numerics/debye.h"

enum { POINTS = 4096, ROUNDS = 200, DILOGARITHMS = 12 };

static double arguments_of_c0[6][POINTS];
static double widths[3][POINTS];
static olg_complex values[POINTS];
static lanes parts[2][POINTS / LANES];

static double seconds(void)
{
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static double uniform(double low, double high) { return low + (high - low) * rand() / RAND_MAX; }

/* Li2(1 - w) from its argument. */
OUTLINE void dilogarithms(void)
{
    for (int first = 0; first < POINTS / LANES; first += AT_ONCE) {
        cplx logs[2][AT_ONCE];
        debye_arguments in[AT_ONCE];
        debye psi[AT_ONCE];
        for (int i = 0; i < AT_ONCE; i++) {
            logs[0][i] = (cplx){parts[0][first + i], parts[1][first + i], mag_of(0)};
            logs[1][i] = (cplx){1 - logs[0][i].re, -logs[0][i].im, mag_of(0)};
        }
        for (int k = 0; k < 2; k++) c_logs_below(AT_ONCE, logs[k], logs[k]);
        for (int i = 0; i < AT_ONCE; i++)
            in[i] = (debye_arguments){logs[0][i], logs[1][i], mask_none(), mask_none(), mask_none()};
        c_debyes1(AT_ONCE, in, psi);
        for (int i = 0; i < AT_ONCE; i++)
            store_interleaved(&values[(first + i) * LANES].re, -psi[i].psi1.re, -psi[i].psi1.im);
    }
}

int main(void)
{
    double (*a)[POINTS] = arguments_of_c0;
    for (int i = 0; i < POINTS; i++) {
        do
            for (int k = 0; k < 3; k++) a[k][i] = copysign(pow(uniform(1, 500), 2), uniform(-1, 1));
        while (pow(a[0][i] - a[1][i] - a[2][i], 2) < 4 * a[1][i] * a[2][i]);
        for (int k = 3; k < 6; k++) a[k][i] = pow(uniform(1, 200), 2);
        for (int k = 0; k < 3; k++) widths[k][i] = -a[3 + k][i] * uniform(0.001, 0.05);
        for (int k = 0; k < 2; k++) parts[k][i / LANES][i % LANES] = uniform(-3, 3);
    }
    olg_column columns[2][6];
    for (int k = 0; k < 6; k++) {
        columns[0][k] = (olg_column){a[k], k < 3 ? NULL : widths[k - 3], 1};
        columns[1][k] = (olg_column){a[k], NULL, 1};
    }
    olg_options options = OLG_OPTIONS_INIT;
    options.width = LANES == 8 ? OLG_WIDTH_AVX512 : OLG_WIDTH_AVX2;
    double bare = INFINITY, whole[] = {INFINITY, INFINITY};
    for (int round = 0; round < ROUNDS; round++) {
        double start = seconds();
        dilogarithms();
        bare = fmin(bare, seconds() - start);
        for (int k = 0; k < 2; k++) {
            start = seconds();
            if (olg_scalar_batch(OLG_C0, POINTS, columns[k], NULL, &options, values, NULL, NULL)) return 1;
            whole[k] = fmin(whole[k], seconds() - start);
        }
    }
    printf("%.1f", 1e9 * bare / POINTS);
    for (int k = 0; k < 2; k++) printf(" | %.0f | %.2f", 1e9 * whole[k] / POINTS, whole[k] / bare / DILOGARITHMS);
    printf("\n");
}
