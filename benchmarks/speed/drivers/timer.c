/* Times one library on a file of points.
 *
 *     DRIVER POINTS LEGS RANK COUNT SECONDS REPORT VALUES [SETTING ...]
 *
 * POINTS holds all invariants, then all complex masses, and with five legs or more all momenta, as doubles. The driver
 * passes over them until SECONDS are up and writes the seconds per point of its best pass to REPORT, a file since some
 * libraries print. Unless VALUES is "-", it times nothing, and writes the finite parts to that file.
 */
#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "driver.h"

enum { WARM_UP_SHARE = 64 };

static void require(int holds, const char *subject)
{
    if (!holds) {
        perror(subject);
        exit(EXIT_FAILURE);
    }
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void read_points(const char *path, workload *work)
{
    FILE *file = fopen(path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, path);
    size_t bytes = (size_t)ftell(file), pairs = (size_t)(work->legs * (work->legs - 1) / 2);
    double *data = malloc(bytes);
    rewind(file);
    require(data && fread(data, 1, bytes, file) == bytes, path);
    fclose(file);
    size_t legs = (size_t)work->legs, components = legs > 4 ? 4 * (legs - 1) : 0;
    work->points = (int)(bytes / sizeof(double) / (pairs + 2 * legs + components));
    work->invariants = data;
    work->masses = (const double complex *)(data + pairs * (size_t)work->points);
    work->momenta = components ? (const double *)(work->masses + legs * (size_t)work->points) : NULL;
}

static double best_pass(const workload *work, double seconds)
{
    evaluate(work, work->points / WARM_UP_SHARE + 1, NULL);
    double best = INFINITY, start = now(), deadline = start + seconds;
    do {
        evaluate(work, work->points, NULL);
        double end = now();
        best = fmin(best, end - start);
        start = end;
    } while (start < deadline);
    return best;
}

static void write_values(const char *path, const workload *work)
{
    size_t size = (size_t)work->points * (size_t)work->count;
    double complex *finite = calloc(size, sizeof *finite);
    FILE *file = fopen(path, "wb");
    require(finite && file, path);
    evaluate(work, work->points, finite);
    require(fwrite(finite, sizeof *finite, size, file) == size && fclose(file) == 0, path);
    free(finite);
}

int main(int argc, char **argv)
{
    if (argc < 8) {
        fprintf(stderr, "usage: %s POINTS LEGS RANK COUNT SECONDS REPORT VALUES [SETTING ...]\n", argv[0]);
        return EXIT_FAILURE;
    }
    workload work = {.legs = atoi(argv[2]), .rank = atoi(argv[3]), .count = atoi(argv[4]), .settings = argv + 8};
    read_points(argv[1], &work);
    prepare(&work);
    double seconds = NAN;
    if (strcmp(argv[7], "-") == 0)
        seconds = best_pass(&work, atof(argv[5])) / work.points;
    else
        write_values(argv[7], &work);
    FILE *report = fopen(argv[6], "w");
    require(report && fprintf(report, "%.6e\n", seconds) > 0 && fclose(report) == 0, argv[6]);
    return EXIT_SUCCESS;
}
