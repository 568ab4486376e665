/* Our library. The settings are WIDTH ORDER BATCH. BATCH is the points per call, or 0 for single calls.
 * ORDER asks for the tensor call to that order, and "-" for the cheapest call to eps^0. */
#include <oneloopgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "driver.h"

static olg_options options = OLG_OPTIONS_INIT;
static int batch, pairs, scalar;
static olg_column columns[10];
static olg_complex *values;

/* Writes to every page, so that no page fault is timed. */
static void *allocate(size_t bytes)
{
    void *memory = aligned_alloc(64, (bytes + 63) / 64 * 64);
    if (!memory) {
        perror("aligned_alloc");
        exit(EXIT_FAILURE);
    }
    return memset(memory, 1, bytes);
}

/* A contiguous copy of every stride-th number, or null for an imaginary part that is zero throughout. */
static const double *gather(const double *first, int stride, int points, int imaginary)
{
    double *copy = allocate((size_t)points * sizeof *copy);
    int needed = !imaginary;
    for (int i = 0; i < points; i++) {
        copy[i] = first[(size_t)i * (size_t)stride];
        needed |= copy[i] != 0;
    }
    if (needed)
        return copy;
    free(copy);
    return NULL;
}

void prepare(const workload *work)
{
    options.width = atoi(work->settings[0]);
    options.order = atoi(work->settings[1]);
    batch = atoi(work->settings[2]) < work->points ? atoi(work->settings[2]) : work->points;
    pairs = work->legs * (work->legs - 1) / 2;
    scalar = work->rank == 0 && strcmp(work->settings[1], "-") == 0;
    size_t per_point = scalar ? 1 : (size_t)((3 + options.order) * work->count);
    values = allocate(per_point * (size_t)(batch ? batch : 1) * sizeof *values);
    if (work->momenta)
        return;
    for (int j = 0; j < pairs; j++)
        columns[j] = (olg_column){gather(work->invariants + j, pairs, work->points, 0), NULL, 1};
    for (int j = 0; j < work->legs; j++) {
        const double *mass = (const double *)(work->masses + j);
        columns[pairs + j] = (olg_column){gather(mass, 2 * work->legs, work->points, 0),
                                          gather(mass + 1, 2 * work->legs, work->points, 1), 1};
    }
}

static void require_success(int status)
{
    if (status < 0) {
        fprintf(stderr, "%s\n", olg_strerror(status));
        exit(EXIT_FAILURE);
    }
}

/* Copies the finite parts of the last call, which had `points` points. */
static void keep(const workload *work, int points, double complex *finite)
{
    const olg_complex *from = scalar ? values : values + (size_t)(2 * work->count) * (size_t)points;
    for (int index = 0; index < work->count; index++)
        for (int i = 0; i < points; i++)
            memcpy(&finite[(size_t)i * (size_t)work->count + (size_t)index], from++, sizeof *from);
}

static void call_single(const workload *work, int i)
{
    const double *s = work->invariants + i * pairs;
    const olg_complex *m = (const olg_complex *)work->masses + i * work->legs;
    if (!scalar)
        require_success(olg_tensor(work->legs, work->rank, s, m, &options, values, NULL, NULL));
    else if (work->legs == 2)
        values[0] = olg_b0(s[0], m[0], m[1], &options, NULL);
    else if (work->legs == 3)
        values[0] = olg_c0(s[0], s[1], s[2], m[0], m[1], m[2], &options, NULL);
    else
        values[0] = olg_d0(s[0], s[1], s[2], s[3], s[4], s[5], m[0], m[1], m[2], m[3], &options, NULL);
}

static void call_batch(const workload *work, int first, size_t points)
{
    olg_column part[10];
    for (int j = 0; j < pairs + work->legs; j++)
        part[j] = (olg_column){columns[j].re + first, columns[j].im ? columns[j].im + first : NULL, 1};
    int function = work->legs == 2 ? OLG_B0 : work->legs == 3 ? OLG_C0 : OLG_D0;
    require_success(
        scalar ? olg_scalar_batch(function, points, part, NULL, &options, values, NULL, NULL)
               : olg_tensor_batch(work->legs, work->rank, points, part, NULL, &options, values, NULL, NULL, NULL));
}

static void call_components(const workload *work, int first, int points, double complex *finite)
{
    const size_t count = (size_t)work->count, legs = (size_t)work->legs;
    const double *k = work->momenta + (size_t)first * 4 * (legs - 1), *s = work->invariants + first * pairs;
    const olg_complex *m = (const olg_complex *)work->masses + (size_t)first * legs;
    require_success(batch ? olg_components_batch(work->legs, work->rank, (size_t)points, k, m, legs, s, NULL, &options,
                                                 NULL, values, NULL, NULL, NULL)
                          : olg_components(work->legs, work->rank, k, m, s, &options, NULL, values, NULL, NULL));
    for (int i = 0; finite && i < points; i++)
        memcpy(finite + (size_t)(first + i) * count, values + (size_t)(3 * i + 2) * count, count * sizeof *values);
}

void evaluate(const workload *work, int points, double complex *finite)
{
    int step = batch ? batch : 1;
    for (int first = 0; first < points; first += step) {
        int size = points - first < step ? points - first : step;
        if (work->momenta) {
            call_components(work, first, size, finite);
            continue;
        }
        if (batch)
            call_batch(work, first, (size_t)size);
        else
            call_single(work, first);
        if (finite)
            keep(work, size, finite + (size_t)first * (size_t)work->count);
    }
}
