/* Runs kinematic points through the C interface, and prints their values for a test to judge.
 *
 *   reference_driver THREADS STACK_KIB < points
 *
 * A point is: legs rank order mu2 powers... invariants... (re im)... It gives one line for each vector
 * width: point width status error (re im)... Then THREADS threads repeat the work at once, each on a stack of
 * STACK_KIB and in floating-point modes of its own. The program fails if any bit or any mode differs. */
#define _GNU_SOURCE
#include <fenv.h>
#include <limits.h>
#include <oneloopgen.h>
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_POINTS = 4096, MAX_THREADS = 16, BATCH = 11 };

typedef struct {
    olg_complex *values, *uv;
    double error;
    int status;
} outcome;

typedef struct {
    int legs, rank;
    size_t count, terms;
    olg_options options;
    double invariants[6];
    olg_complex masses[4];
    outcome expected[OLG_WIDTH_AVX512 + 1];
} point;

static point points[MAX_POINTS];
static int point_count;

static void require(int condition, const char *what, const point *p)
{
    if (!condition) {
        fprintf(stderr, "point %d: %s\n", (int)(p - points), what);
        _Exit(1);
    }
}

static int read_point(point *p)
{
    p->options = (olg_options)OLG_OPTIONS_INIT;
    if (scanf("%d %d %d %lf", &p->legs, &p->rank, &p->options.order, &p->options.mu2) != 4)
        return 0;
    for (int i = 0; i < p->legs; i++)
        require(scanf("%d", &p->options.powers[i]) == 1, "no power", p);
    for (int i = 0; i < p->legs * (p->legs - 1) / 2; i++)
        require(scanf("%lf", &p->invariants[i]) == 1, "no invariant", p);
    for (int i = 0; i < p->legs; i++)
        require(scanf("%lf %lf", &p->masses[i].re, &p->masses[i].im) == 2, "no mass", p);
    p->count = (size_t)olg_count(p->legs, p->rank);
    p->terms = p->count * (size_t)(p->options.order + 3);
    return 1;
}

/* Exactly sized, so that a sanitizer sees any overrun, and filled, so that a term left unwritten shows. */
static olg_complex *new_numbers(size_t count)
{
    return memset(malloc(count * sizeof(olg_complex)), 0x7f, count * sizeof(olg_complex));
}

static outcome evaluate(const point *p, int width)
{
    outcome found = {new_numbers(p->terms), new_numbers(p->count), 0, 0};
    olg_options options = p->options;
    options.width = width;
    found.status =
        olg_tensor(p->legs, p->rank, p->invariants, p->masses, &options, found.values, found.uv, &found.error);
    return found;
}

static void compare_single(const point *p, int width)
{
    const outcome found = evaluate(p, width), *expected = &p->expected[width];
    require(found.status == expected->status && !memcmp(&found.error, &expected->error, sizeof(double)) &&
                !memcmp(found.values, expected->values, p->terms * sizeof(olg_complex)) &&
                !memcmp(found.uv, expected->uv, p->count * sizeof(olg_complex)),
            "a thread got other bits", p);
    free(found.values);
    free(found.uv);
}

/* The point sits in a batch of ordinary ones, at a place that varies. */
static void compare_batch(const point *p, int width)
{
    const int place = (int)(p - points) % BATCH, invariant_count = p->legs * (p->legs - 1) / 2;
    olg_complex arguments[10][BATCH];
    olg_column columns[10];
    for (int j = 0; j < invariant_count + p->legs; j++) {
        for (int i = 0; i < BATCH; i++)
            arguments[j][i] = (olg_complex){j < invariant_count ? 40 * j * j - 7 * i - 9 : 3 * j + i + 1, 0};
        arguments[j][place] = j < invariant_count ? (olg_complex){p->invariants[j], 0} : p->masses[j - invariant_count];
        columns[j] = (olg_column){&arguments[j][0].re, j < invariant_count ? NULL : &arguments[j][0].im, 2};
    }
    olg_complex *values = new_numbers(p->terms * BATCH), *uv = new_numbers(p->count * BATCH);
    double errors[BATCH];
    int statuses[BATCH];
    olg_options options = p->options;
    options.width = width;
    require(olg_tensor_batch(p->legs, p->rank, BATCH, columns, NULL, &options, values, uv, errors, statuses) >= 0,
            "the batch failed", p);
    const outcome *expected = &p->expected[width];
    int same = statuses[place] == expected->status && !memcmp(&errors[place], &expected->error, sizeof(double));
    for (size_t i = 0; i < p->terms; i++)
        same &= !memcmp(&values[i * BATCH + place], &expected->values[i], sizeof(olg_complex));
    for (size_t i = 0; i < p->count; i++)
        same &= !memcmp(&uv[i * BATCH + place], &expected->uv[i], sizeof(olg_complex));
    require(same, "a batch got other bits", p);
    free(values);
    free(uv);
}

static uint64_t control_register(void)
{
#if defined(__x86_64__)
    return __builtin_ia32_stmxcsr();
#elif defined(__aarch64__)
    uint64_t value;
    __asm__ volatile("mrs %0, fpcr" : "=r"(value));
    return value;
#else
    return (uint64_t)fegetround();
#endif
}

/* As a program linked with -ffast-math does at its start. */
static void flush_subnormals(void)
{
#if defined(__x86_64__)
    __builtin_ia32_ldmxcsr((unsigned)control_register() | 0x8040);
#elif defined(__aarch64__)
    __asm__ volatile("msr fpcr, %0" : : "r"(control_register() | 1 << 24));
#endif
}

static void *repeat(void *argument)
{
    const int thread = (int)(intptr_t)argument, roundings[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    feclearexcept(FE_ALL_EXCEPT);
    fesetround(roundings[thread / 2 % 4]);
    if (thread % 3 == 0)
        flush_subnormals();
#ifdef __GLIBC__
    if (thread % 4 < 2)
        feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
    const uint64_t modes = control_register();
    for (int i = 0; i < point_count; i++) {
        const point *p = &points[(i + thread * point_count / MAX_THREADS) % point_count];
        const int width = 1 + (i + thread) % olg_best_width();
        (thread % 4 == 0 && p->rank <= 6 ? compare_batch : compare_single)(p, width);
        require(control_register() == modes, "the floating-point modes changed", p);
        require(!fetestexcept(FE_ALL_EXCEPT), "a floating-point exception flag was left raised", p);
    }
    return NULL;
}

int main(int argc, char **argv)
{
    if (argc != 3 || atoi(argv[1]) > MAX_THREADS)
        return 2;
    while (point_count < MAX_POINTS && read_point(&points[point_count]))
        point_count++;
    for (int i = 0; i < point_count; i++) {
        for (int width = 1; width <= olg_best_width(); width++) {
            const outcome found = points[i].expected[width] = evaluate(&points[i], width);
            printf("%d %d %d %a", i, width, found.status, found.error);
            for (size_t term = 0; term < points[i].terms; term++)
                printf(" %a %a", found.values[term].re, found.values[term].im);
            printf("\n");
        }
    }

    const long stack = atol(argv[2]) * 1024;
    pthread_t threads[MAX_THREADS];
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    /* A wide guard, so that a large frame cannot step over it. */
    if (pthread_attr_setstacksize(&attributes, (size_t)(stack < PTHREAD_STACK_MIN ? PTHREAD_STACK_MIN : stack)) ||
        pthread_attr_setguardsize(&attributes, 1 << 20))
        return 2;
    for (int i = 0; i < atoi(argv[1]); i++)
        if (pthread_create(&threads[i], &attributes, repeat, (void *)(intptr_t)i))
            return 2;
    for (int i = 0; i < atoi(argv[1]); i++)
        pthread_join(threads[i], NULL);
    return 0;
}
