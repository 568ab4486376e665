/* The promises of oneloopgen.h, above all on wrong input. Prints each one that is broken, and then the count. */
#include <math.h>
#include <oneloopgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int checked, broken;

#define EXPECT(condition) (checked++, (condition) ? 0 : (broken++, printf("line %d: %s\n", __LINE__, #condition)))

static const double invariants[3] = {1, 2, 30};
static const olg_complex masses[3] = {{1, 0}, {2, -0.5}, {3, 0}}, one = {1, 0}, zero = {0, 0}, untouched = {7, 7};
static const olg_options defaults = OLG_OPTIONS_INIT;

static int is_nan(olg_complex z) { return isnan(z.re) && isnan(z.im); }
static int same(olg_complex a, olg_complex b) { return a.re == b.re && a.im == b.im; }
static int near(olg_complex z, double re) { return fabs(z.re - re) + fabs(z.im) < 1e-12; }

/* The status of a rank-0 triangle, which a single call, a short form and both batches must agree on. */
static int status_with(olg_options options)
{
    const olg_column columns[6] = {{&one.re, NULL, 0}, {&one.re, NULL, 0}, {&one.re, NULL, 0},
                                   {&one.re, NULL, 0}, {&one.re, NULL, 0}, {&one.re, NULL, 0}};
    olg_complex values[4] = {untouched, untouched, untouched, untouched};
    const int status = olg_tensor_batch(3, 0, 1, columns, NULL, &options, values, NULL, NULL, NULL);
    if (status < 0 && status != OLG_BAD_MU2)
        EXPECT(same(values[2], untouched));
    if (status != OLG_BAD_THREADS)
        EXPECT(olg_tensor(3, 0, invariants, masses, &options, values, NULL, NULL) == status);
    if (status != OLG_BAD_THREADS && status != OLG_BAD_ORDER && status != OLG_BAD_POWER) {
        olg_report report;
        EXPECT(is_nan(olg_scalar(OLG_C0, invariants, masses, &options, &report)) == (status < 0));
        EXPECT(report.status == status);
        EXPECT(olg_scalar_batch(OLG_C0, 1, columns, NULL, &options, values, NULL, NULL) == status);
    }
    return status;
}

#define EXPECT_OPTION(field, value, status) \
    do {                                    \
        olg_options options = defaults;     \
        options.field = value;              \
        EXPECT(status_with(options) == status); \
    } while (0)

static void wrong_options(void)
{
    EXPECT_OPTION(mu2, 2, OLG_OK);
    EXPECT_OPTION(mu2, 0, OLG_BAD_MU2);
    EXPECT_OPTION(mu2, NAN, OLG_BAD_MU2);
    EXPECT_OPTION(mu2, INFINITY, OLG_BAD_MU2);
    EXPECT_OPTION(rtol, 0, OLG_BAD_RTOL);
    EXPECT_OPTION(rtol, 1, OLG_BAD_RTOL);
    EXPECT_OPTION(rtol, NAN, OLG_BAD_RTOL);
    EXPECT_OPTION(onshell, -1, OLG_BAD_ONSHELL);
    EXPECT_OPTION(onshell, NAN, OLG_BAD_ONSHELL);
    EXPECT_OPTION(order, -1, OLG_BAD_ORDER);
    EXPECT_OPTION(order, 2, OLG_BAD_ORDER);
    EXPECT_OPTION(norm, -1, OLG_BAD_NORM);
    EXPECT_OPTION(norm, OLG_NORM_ONE + 1, OLG_BAD_NORM);
    EXPECT_OPTION(width, -1, OLG_BAD_WIDTH);
    EXPECT_OPTION(width, olg_best_width() + 1, OLG_BAD_WIDTH);
    EXPECT_OPTION(threads, -1, OLG_BAD_THREADS);
    EXPECT_OPTION(powers[2], 0, OLG_BAD_POWER);
    EXPECT_OPTION(powers[0], OLG_MAX_POWER + 1, OLG_BAD_POWER);
    EXPECT_OPTION(powers[3], 0, OLG_OK);
    EXPECT_OPTION(derivative[5], -1, OLG_BAD_DERIVATIVE);
    EXPECT_OPTION(derivative[0], OLG_MAX_POWER, OLG_BAD_DERIVATIVE);
    EXPECT_OPTION(size, 0, OLG_BAD_SIZE);

    olg_options options = defaults;
    olg_report report;
    for (options.eps = -3; options.eps <= 2; options.eps += 5)
        EXPECT(is_nan(olg_a0(one, &options, &report)) && report.status == OLG_BAD_ORDER);
}

static void wrong_calls(void)
{
    olg_complex values[3] = {untouched, untouched, untouched};
    const olg_column mass = {&one.re, NULL, 0}, missing = {NULL, NULL, 0};
    olg_report report;
    EXPECT(olg_tensor(0, 0, invariants, masses, NULL, values, NULL, NULL) == OLG_BAD_LEGS);
    EXPECT(olg_tensor(9, 0, invariants, masses, NULL, values, NULL, NULL) == OLG_BAD_LEGS);
    EXPECT(olg_tensor(3, -1, invariants, masses, NULL, values, NULL, NULL) == OLG_BAD_RANK);
    EXPECT(olg_tensor(3, OLG_MAX_RANK + 1, invariants, masses, NULL, values, NULL, NULL) == OLG_BAD_RANK);
    EXPECT(olg_tensor(3, 0, NULL, masses, NULL, values, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_tensor(3, 0, invariants, NULL, NULL, values, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_tensor(3, 0, invariants, masses, NULL, NULL, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_tensor_batch(1, 0, 1, NULL, NULL, NULL, values, NULL, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_tensor_batch(1, 0, 1, &missing, NULL, NULL, values, NULL, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_scalar_batch(OLG_A0, 1, &mass, &missing, NULL, values, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_scalar_batch(OLG_A0, 1, &mass, NULL, NULL, NULL, NULL, NULL) == OLG_BAD_POINTER);
    EXPECT(olg_scalar_batch(-1, 1, &mass, NULL, NULL, values, NULL, NULL) == OLG_BAD_FUNCTION);
    EXPECT(olg_scalar_batch(OLG_A0, 0, &mass, NULL, NULL, values, NULL, NULL) == OLG_OK);
    EXPECT(same(values[0], untouched) && same(values[1], untouched) && same(values[2], untouched));
    EXPECT(is_nan(olg_scalar(1000, invariants, masses, NULL, &report)) && report.status == OLG_BAD_FUNCTION);
    EXPECT(is_nan(olg_scalar(OLG_B0, invariants, NULL, NULL, &report)) && report.status == OLG_BAD_POINTER);
    EXPECT(olg_tensor(1, 0, NULL, &one, NULL, values, NULL, NULL) == OLG_OK && near(values[2], 1));
}

static void wrong_points(void)
{
    const olg_complex wrong_masses[] = {{NAN, 0}, {1, NAN}, {INFINITY, 0}, {1, -INFINITY}, {1, 5e-324}};
    olg_report report;
    for (int i = 0; i < 5; i++)
        EXPECT(is_nan(olg_b0(1, one, wrong_masses[i], NULL, &report)) && report.status == OLG_BAD_MASS);
    EXPECT(is_nan(olg_c0(1, 2, -INFINITY, one, one, one, NULL, &report)) && report.status == OLG_BAD_INVARIANT);
    EXPECT(is_nan(olg_b1(NAN, one, one, NULL, NULL)));

    const olg_complex p[5] = {{1, 0}, {1, 0}, {1, 1}, {1, 0}, {1, 0}}, m[5] = {{2, 0}, {2, 1}, {2, 0}, {2, 0}, {2, 0}};
    const double mu2[5] = {1, 1, 1, -1, 1};
    const olg_column columns[3] = {{&p[0].re, &p[0].im, 2}, {&m[0].re, &m[0].im, 2}, {&one.re, NULL, 0}};
    const olg_column scales = {mu2, NULL, 1};
    const int expected[5] = {OLG_OK, OLG_BAD_MASS, OLG_BAD_INVARIANT, OLG_BAD_MU2, OLG_OK};
    olg_complex values[5];
    int statuses[5];
    EXPECT(olg_scalar_batch(OLG_B0, 5, columns, &scales, NULL, values, NULL, statuses) == OLG_BAD_MASS);
    for (int i = 0; i < 5; i++) {
        EXPECT(statuses[i] == expected[i]);
        EXPECT(expected[i] ? is_nan(values[i]) : same(values[i], olg_b0(1, m[0], one, NULL, NULL)));
    }
}

static void flags(void)
{
    const olg_complex huge = {1e300, 0};
    olg_report report;
    olg_db0(4, one, one, NULL, &report);
    EXPECT(report.status == OLG_SINGULAR);
    olg_complex values[9];
    EXPECT(olg_tensor(1, 4, NULL, &huge, NULL, values, NULL, NULL) & OLG_OUT_OF_RANGE);
    EXPECT(same(olg_b0(0, zero, zero, NULL, &report), zero) && report.status >= 0);
}

static void short_forms(void)
{
    EXPECT(near(olg_a0(one, NULL, NULL), 1));
    EXPECT(near(olg_b0(0, zero, one, NULL, NULL), 1));
    EXPECT(near(olg_b1(0, zero, one, NULL, NULL), -1. / 4));
    EXPECT(near(olg_b00(0, zero, one, NULL, NULL), 3. / 8));
    EXPECT(near(olg_b11(0, zero, one, NULL, NULL), 1. / 9));
    EXPECT(near(olg_db0(0, one, one, NULL, NULL), 1. / 6));
    EXPECT(near(olg_db1(0, one, one, NULL, NULL), -1. / 12));
    EXPECT(near(olg_db00(0, zero, one, NULL, NULL), -5. / 72));
    EXPECT(near(olg_db11(0, one, one, NULL, NULL), 1. / 20));
    EXPECT(near(olg_c0(0, 0, 0, one, one, one, NULL, NULL), -1. / 2));
}

static void names(void)
{
    char name[OLG_MAX_RANK + 1];
    EXPECT(olg_count(1, 4) == 3 && olg_count(2, 2) == 4 && olg_count(3, 3) == 13 && olg_count(3, 6) == 50);
    EXPECT(olg_count(0, 0) == OLG_BAD_LEGS && olg_count(3, OLG_MAX_RANK + 1) == OLG_BAD_RANK);
    EXPECT(olg_index(3, "0") == 0 && olg_index(3, "12") == 5 && olg_index(3, "001") == 7);
    const char *wrong[] = {"", "3", "01", "000", "100", "1 ", "x", "11111111111111111111111111111111111111111"};
    for (int i = 0; i < 8; i++)
        EXPECT(olg_index(3, wrong[i]) < 0);
    EXPECT(olg_index(2, "2") == OLG_BAD_NAME && olg_index(1, "1") == OLG_BAD_NAME && olg_index(3, NULL) < 0);
    for (int legs = 1; legs <= 3; legs++) {
        int inverse = 1;
        for (int i = 0; i < olg_count(legs, OLG_MAX_RANK); i++)
            inverse &= olg_name(legs, i, name, sizeof name) == OLG_OK && olg_index(legs, name) == i;
        EXPECT(inverse);
        EXPECT(olg_name(legs, olg_count(legs, OLG_MAX_RANK), name, sizeof name) < 0);
    }
    EXPECT(olg_name(3, -1, name, sizeof name) < 0 && olg_name(3, 0, NULL, 2) == OLG_BAD_POINTER);
    EXPECT(olg_name(3, 7, name, 3) == OLG_BAD_SIZE && olg_name(3, 7, name, 4) == OLG_OK && !strcmp(name, "001"));
}

static void messages(void)
{
    for (int status = OLG_STOPPED; status <= OLG_INACCURATE; status++)
        for (int other = OLG_STOPPED - 1; other < status; other++)
            EXPECT(strcmp(olg_strerror(status), olg_strerror(other)) != 0);
    EXPECT(strlen(olg_strerror(7)) > 0 && strlen(olg_strerror(1 << 30)) > 0 && strlen(olg_strerror(-(1 << 30))) > 0);
    EXPECT(!strcmp(olg_version(), OLG_VERSION));
}

/* Backward strides, threads and `zeroed` change nothing. */
static void batches(void)
{
    enum { POINTS = 3001, TERMS = 3 * 4 };
    double *p = malloc(POINTS * sizeof *p);
    olg_complex *plain = malloc(POINTS * TERMS * sizeof *plain), *shared = calloc(POINTS * TERMS, sizeof *shared);
    for (int i = 0; i < POINTS; i++)
        p[i] = (i - 1000) / 100.0;
    olg_column columns[3] = {{p, NULL, 1}, {&one.re, NULL, 0}, {&masses[1].re, &masses[1].im, 0}};
    EXPECT(olg_tensor_batch(2, 2, POINTS, columns, NULL, NULL, plain, NULL, NULL, NULL) == OLG_OK);
    olg_options options = defaults;
    options.threads = 8;
    options.zeroed = 1;
    columns[0] = (olg_column){p + POINTS - 1, NULL, -1};
    EXPECT(olg_tensor_batch(2, 2, POINTS, columns, NULL, &options, shared, NULL, NULL, NULL) == OLG_OK);
    int mirrored = 1;
    for (int term = 0; term < TERMS; term++)
        for (int i = 0; i < POINTS; i++)
            mirrored &= same(plain[term * POINTS + i], shared[term * POINTS + POINTS - 1 - i]);
    EXPECT(mirrored);
    free(p);
    free(plain);
    free(shared);
}

/* A program built against the first release passes shorter options, and nothing behind them may be read. */
static void later_options(void)
{
    const size_t first_size = offsetof(olg_options, derivative);
    olg_options options = defaults, *old = malloc(first_size);
    olg_report report;
    options.size = first_size;
    memcpy(old, &options, first_size);
    EXPECT(first_size == 88 && same(olg_b0(5, one, one, old, NULL), olg_b0(5, one, one, NULL, NULL)));
    free(old);

    options = defaults;
    options.derivative[0] = 1;
    EXPECT(near(olg_b0(0, one, one, &options, NULL), 1.0 / 6));
    const olg_complex two = {2, 0}, three = {3, 0}, five = {5, 0};
    EXPECT(near(olg_c0(-1, -5, -4, two, three, five, &options, NULL), -0.0033492326523574642));

    const int raised = 1;
    options.stop = &raised;
    EXPECT(is_nan(olg_b0(0, one, one, &options, &report)) && report.status == OLG_STOPPED);
}

static void boxes(void)
{
    char name[OLG_MAX_RANK + 1];
    olg_options options = defaults;
    olg_report report;
    EXPECT(near(olg_d0(0, 0, 0, 0, 0, 0, one, one, one, one, NULL, NULL), 1.0 / 6));
    EXPECT(olg_count(4, 4) == 46 && olg_count(4, 24) > 0 && olg_count(4, 25) == OLG_BAD_RANK);
    int inverse = 1;
    for (int i = 0; i < olg_count(4, 24); i++)
        inverse &= olg_name(4, i, name, sizeof name) == OLG_OK && olg_index(4, name) == i;
    EXPECT(inverse && olg_index(4, "13") == 7 && olg_index(4, "31") == OLG_BAD_NAME);
    options.eps = 1;
    EXPECT(is_nan(olg_d0(0, 0, 0, 0, 0, 0, one, one, one, one, &options, &report)) && report.status == OLG_BAD_ORDER);
}

int main(void)
{
    wrong_options();
    wrong_calls();
    wrong_points();
    flags();
    short_forms();
    names();
    messages();
    batches();
    later_options();
    boxes();
    printf("%d of %d promises broken\n", broken, checked);
    return broken != 0;
}
