/* From a call's arguments and the settings to COLLIER's arrays. The module in collier.f90 is the only caller. */
#include <stdlib.h>
#include <string.h>

#include "../common/integral.h"

enum { MOST_SMALL_MASSES = 64 };

/* Asking for less would save next to no time. */
#define LOOSEST_RTOL 1e-8

/* Values of the error flag: for a point that has no result, and for a call that is wrong at any point. */
enum { BAD_POINT = -7, BAD_CALL = -10 };

/* The same as the type in collier.f90. */
typedef struct settings {
    double mu_uv, mu_ir, delta_uv, delta_ir[2], required, critical;
    cplx small[MOST_SMALL_MASSES];
    int small_count, stop_flag, has_messages;
} settings;

/* `room` is the length of the caller's lists, or -1 if its arrays have an axis for each slot. */
typedef struct outputs {
    cplx *values, *uv;
    double *errors, *errors_with_pair;
    int room;
} outputs;

static _Thread_local int flags[2];
enum { ERROR_FLAG, ACCURACY_FLAG };

int olg_collier_flag(int which) { return flags[which]; }
void olg_collier_reset(int which) { flags[which] = 0; }
void olg_collier_forget(void) { olg_layer_forget(); }
int olg_collier_size(int slots, int has_pairs, int rank) { return (int)olg_layer_size(slots, has_pairs, rank); }

static void lower(int which, int value)
{
    if (value < flags[which]) flags[which] = value;
}

static void fail(const settings *s, int flag, const char *problem, const integral *loop)
{
    lower(ERROR_FLAG, flag);
    if (s->has_messages || flag <= s->stop_flag) olg_layer_complain("COLLIER", problem, loop);
    if (flag <= s->stop_flag) exit(EXIT_FAILURE);
}

void olg_collier_refuse(const settings *s, const char *problem) { fail(s, BAD_CALL, problem, NULL); }

static void describe(integral *loop, const settings *s, const cplx *invariants, const cplx *masses)
{
    const int split = invariant_count(loop->legs);
    loop->norm = OLG_NORM_GAMMA, loop->small = 0, loop->is_tight = false, loop->mu2 = s->mu_ir;
    loop->rtol = fmin(fmax(s->required, LEAST_RTOL), LOOSEST_RTOL);
    for (int i = 0; i < argument_count(loop->legs); i++) {
        const cplx given = i < split ? invariants[i] : masses[i - split];
        /* Adding zero makes -0 into 0, so that equal arguments are equal keys. */
        loop->arguments[i] = complex_from(creal(given) + 0.0, cimag(given) + 0.0);
        for (int j = 0; j < s->small_count && given != 0; j++) loop->small |= (uint64_t)(given == s->small[j]) << i;
    }
}

static void fill_arrays(const outputs *out, int slots, bool has_pairs, int rank, double filling)
{
    size_t size = has_pairs ? rank / 2 + 1 : 1;
    for (int j = 1; j < slots && out->room < 0; j++) size *= rank + 1;
    if (out->room >= 0) size = filling == 0 ? 0 : out->room;
    if (rank < 0) return;
    if (filling == 0) memset(out->values, 0, size * sizeof(cplx)), memset(out->uv, 0, size * sizeof(cplx));
    for (size_t i = 0; i < size && filling != 0; i++) out->values[i] = out->uv[i] = complex_from(filling, filling);
    for (int r = 0; r <= rank; r++) {
        if (out->errors) out->errors[r] = filling == 0 ? 0 : INFINITY;
        if (out->errors_with_pair) out->errors_with_pair[r] = filling == 0 ? 0 : INFINITY;
    }
}

static void write_table(const table *t, const settings *s, const outputs *out)
{
    const layout *l = t->layout;
    const double delta_uv = s->delta_uv + (s->mu_uv == s->mu_ir ? 0 : log(s->mu_uv / s->mu_ir));
    for (int i = 0; i < l->size; i++) {
        const place *p = &l->places[i];
        const cplx *term = t->entries[i].term;
        const size_t at = out->room < 0 ? p->offset : (size_t)i;
        out->values[at] = term[FINITE] + delta_uv * term[UV_POLE] + s->delta_ir[0] * term[IR_POLE] +
                          s->delta_ir[1] * term[DOUBLE_POLE];
        out->uv[at] = term[UV_POLE];
        /* A tadpole has nothing but pairs. */
        double *errors = p->count[PAIRS] && l->slots > 1 ? out->errors_with_pair : out->errors;
        if (errors && (p->count[PAIRS] < 2 || l->slots == 1))
            errors[p->rank] = larger(errors[p->rank], t->entries[i].error);
    }
    lower(ACCURACY_FLAG, t->error <= s->required ? 0 : t->error <= s->critical ? -1 : -2);
}

static const char *refusal(const settings *s, int legs, int rank, bool has_pairs, int room)
{
    const char *problem = olg_layer_refusal(legs, rank);
    if (problem) return problem;
    if (room >= 0 && room < olg_layer_size(has_pairs ? legs : 5, has_pairs, rank)) return "an array is too short";
    return s->mu_uv > 0 && s->mu_ir > 0 ? NULL : "the squared scales must be positive";
}

/* Components if there are `momenta`, and otherwise coefficients. */
void olg_collier_evaluate(const settings *s, int legs, int rank, int is_derivative, int room, cplx *values, cplx *uv,
                          const cplx *invariants, const cplx *masses, const cplx *momenta, double *errors,
                          double *errors_with_pair)
{
    const outputs out = {values, uv, errors, errors_with_pair, room};
    const bool has_pairs = !momenta;
    const char *problem = refusal(s, legs, rank, has_pairs, room);
    const bool is_bad_call = problem;
    integral loop;
    const table *t = NULL;
    if (!problem) {
        loop.legs = legs, loop.rank = rank, loop.is_derivative = is_derivative;
        describe(&loop, s, invariants, masses);
        double offsets[4 * MOST_LEGS];
        for (int i = 0; momenta && i < 4 * (legs - 1); i++) {
            offsets[i] = creal(momenta[i]);
            if (cimag(momenta[i]) != 0 || !isfinite(offsets[i])) problem = "four-momenta must be real and finite";
        }
        if (!problem) problem = (t = momenta ? olg_layer_components(&loop, offsets) : olg_layer_table(&loop))->failure;
    }
    fill_arrays(&out, has_pairs ? legs : 5, has_pairs, rank, problem ? NAN : 0);
    if (!problem) {
        write_table(t, s, &out);
        return;
    }
    lower(ACCURACY_FLAG, -2);
    fail(s, is_bad_call ? BAD_CALL : BAD_POINT, problem, is_bad_call ? NULL : &loop);
}

void olg_collier_dilogarithm(cplx *value, const cplx *z, double side)
{
    const double x = creal(*z), y = cimag(*z) != 0 ? cimag(*z) : side > 0 ? 0.0 : -0.0;
    *value = olg_layer_dilogarithm(complex_from(x, y), complex_from(1 - x, -y));
}
