/* The promises of olg_components, olg_e0 and olg_f0. All calls run on a thread that rounds upwards, and whose
 * stack has as many KiB as the argument says. */
#define _POSIX_C_SOURCE 200809L
#include <fenv.h>
#include <math.h>
#include <oneloopgen.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RANK = 5, COUNT = 126, EVENTS = 3 };

static int made, broken;

#define PROMISE(condition) (made++, (condition) || (broken++, printf("line %d: %s\n", __LINE__, #condition)))
#define SAME(a, b) (!memcmp(a, b, sizeof(a)))

static const double offsets[7][4] = {{9, 0, 0, 9},   {18, 0, 0, 0}, {11, -2, -3, -6}, {6, -5, -3, -2},
                                     {3, -4, -1, 0}, {1, 2, 0, 1},  {4, 0, 1, 1}};
static const olg_complex masses[8] = {{0, 0}, {0, 0}, {0, 0}, {4, -0.125}, {0, 0}, {7, 0}, {7, 0}, {1, 0}};
static olg_complex alone[3][COUNT], other[3][COUNT], many[EVENTS][3][COUNT], uv[COUNT];

static void find_invariants(int legs, double *invariants)
{
    for (int n = 0; n < legs * (legs - 1) / 2; n++) {
        const int i = n % legs, j = (n + n / legs + 1) % legs;
        invariants[n] = 0;
        for (int mu = 0; mu < 4; mu++) {
            const double gap = (i ? offsets[i - 1][mu] : 0) - (j ? offsets[j - 1][mu] : 0);
            invariants[n] += mu ? -gap * gap : gap * gap;
        }
    }
}

static int are_close(olg_complex a, olg_complex b)
{
    return hypot(a.re - b.re, a.im - b.im) < 1e-10 * hypot(b.re, b.im);
}

static void check_values(void)
{
    olg_cache *cache = olg_cache_new(1 << 24);
    double s[15], error;
    for (int legs = 1; legs <= 8; legs++) {
        PROMISE(olg_components(legs, RANK, offsets[0], masses, NULL, NULL, NULL, alone[0], uv, &error) == OLG_OK);
        for (int round = 0; round < 2; round++)
            olg_components(legs, RANK, offsets[0], masses, NULL, NULL, cache, other[0], NULL, NULL);
        PROMISE(error < 1e-10 && SAME(alone, other));
        if (legs != 5 && legs != 6) continue;
        find_invariants(legs, s);
        const olg_complex *m = masses;
        const olg_complex scalar =
            legs == 5 ? olg_e0(s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8], s[9], m[0], m[1], m[2], m[3], m[4],
                               NULL, NULL)
                      : olg_f0(s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8], s[9], s[10], s[11], s[12], s[13],
                               s[14], m[0], m[1], m[2], m[3], m[4], m[5], NULL, NULL);
        PROMISE(are_close(scalar, alone[2][0]));
        PROMISE(olg_scalar(legs == 5 ? OLG_E0 : OLG_F0, s, masses, NULL, NULL).re == scalar.re);
    }
    PROMISE(olg_cache_hits(cache) >= olg_cache_misses(cache) && olg_cache_misses(cache) > 0);
    olg_cache_free(cache);
    PROMISE(!olg_cache_new(100) && !olg_cache_hits(NULL));
}

/* A propagator that occurs four times takes the deepest recursion, and the tightest rtol takes long numbers. */
static void check_deep_calls(void)
{
    double repeated[7][4] = {{0}};
    olg_complex lines[8] = {{0, 0}};
    memcpy(repeated[3], offsets, 4 * sizeof *offsets);
    memcpy(&lines[3], masses, 5 * sizeof *masses);
    olg_options tight = OLG_OPTIONS_INIT;
    tight.rtol = 1e-15;
    PROMISE(olg_components(8, 1, repeated[0], lines, NULL, NULL, NULL, alone[0], uv, NULL) <= OLG_SINGULAR);
    PROMISE(olg_components(8, 1, repeated[0], lines, NULL, &tight, NULL, other[0], uv, NULL) <= OLG_SINGULAR);
    const int finite = 2 * olg_component_count(1);
    PROMISE(are_close(alone[0][finite], other[0][finite]));
}

/* Momenta nearly in a plane send a box through three doubles, which take the most stack. */
static void check_small_determinants(void)
{
    for (double gap = 1e-2; gap > 1e-9; gap /= 10) {
        const double nearly[4][4] = {{9, 0, 0, 7}, {18, gap, 0, 5}, {11, 0, gap, -6}, {6, -5, -3, -2}};
        PROMISE(olg_components(5, RANK, nearly[0], masses + 3, NULL, NULL, NULL, other[0], NULL, NULL) == OLG_OK);
    }
}

static void check_batches(void)
{
    double events[EVENTS][4][4], errors[EVENTS];
    int statuses[EVENTS];
    for (int i = 0; i < EVENTS; i++) memcpy(events[i], offsets, sizeof events[i]);
    events[0][0][0] = nextafter(9, 10), events[1][2][1] = NAN;
    olg_options options = OLG_OPTIONS_INIT;
    options.threads = 2;
    PROMISE(olg_components_batch(5, RANK, EVENTS, events[0][0], masses, 0, NULL, NULL, &options, NULL, many[0][0], NULL,
                                 errors, statuses) == OLG_BAD_MOMENTUM);
    PROMISE(statuses[0] == OLG_NEAR_SHELL && statuses[1] == OLG_BAD_MOMENTUM && statuses[2] == OLG_OK);
    olg_components(5, RANK, offsets[0], masses, NULL, NULL, NULL, alone[0], NULL, NULL);
    PROMISE(SAME(alone, many[2]) && isnan(many[1][2][COUNT - 1].im) && isnan(errors[1]));
    PROMISE(strstr(olg_strerror(OLG_NEAR_SHELL), "onshell"));
}

static int status_of(int legs, int rank, const double *invariants, const olg_options *options)
{
    return olg_components(legs, rank, offsets[0], masses, invariants, options, NULL, other[0], NULL, NULL);
}

static void check_mistakes(void)
{
    const double wrong[10] = {0};
    const int stop = 1;
    olg_options raised = OLG_OPTIONS_INIT, beyond = raised, differentiated = raised, stopped = raised;
    raised.powers[4] = 2, beyond.order = 1, differentiated.derivative[0] = 1, stopped.stop = &stop;
    PROMISE(status_of(0, 0, NULL, NULL) == OLG_BAD_LEGS && status_of(9, 0, NULL, NULL) == OLG_BAD_LEGS);
    PROMISE(status_of(5, -1, NULL, NULL) == OLG_BAD_RANK && status_of(5, 13, NULL, NULL) == OLG_BAD_RANK);
    PROMISE(status_of(5, 0, wrong, NULL) == OLG_INCONSISTENT && isnan(other[0][2].re));
    PROMISE(status_of(5, 0, NULL, &raised) == OLG_BAD_POWER);
    PROMISE(status_of(4, 0, NULL, &beyond) == OLG_BAD_ORDER && status_of(3, 0, NULL, &beyond) == OLG_OK);
    PROMISE(status_of(5, 0, NULL, &differentiated) == OLG_BAD_DERIVATIVE);
    PROMISE(status_of(5, 0, NULL, &stopped) == OLG_STOPPED);
    PROMISE(olg_components(2, 0, NULL, masses, NULL, NULL, NULL, other[0], NULL, NULL) == OLG_BAD_POINTER);
    olg_report report;
    PROMISE(isnan(olg_scalar(OLG_E0, NULL, masses, NULL, &report).re) && report.status == OLG_BAD_POINTER);
    PROMISE(olg_component_count(RANK) == COUNT && olg_component_index(0, 0, 0, RANK) == COUNT - 1);
    PROMISE(olg_component_index(0, 1, 1, 0) == 10 && olg_component_index(2, -1, 0, 0) == OLG_BAD_NAME);
}

static void *check_all(void *unused)
{
    fesetround(FE_UPWARD);
    check_values();
    check_deep_calls();
    check_small_determinants();
    check_batches();
    check_mistakes();
    PROMISE(fegetround() == FE_UPWARD);
    return unused;
}

int main(int argc, char **argv)
{
    pthread_t thread;
    pthread_attr_t attributes;
    if (argc != 2 || pthread_attr_init(&attributes) || pthread_attr_setguardsize(&attributes, 1 << 20) ||
        pthread_attr_setstacksize(&attributes, (size_t)atoi(argv[1]) * 1024))
        return 2;
    if (pthread_create(&thread, &attributes, check_all, NULL) || pthread_join(thread, NULL)) return 1;
    printf("%d of %d promises broken\n", broken, made);
    return broken > 0;
}
