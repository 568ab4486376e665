/* The tabled engine: unit powers with one point in each lane, infrared poles included. The generator has written the
 * recursion over all faces as rows of products, and one loop runs them. */
#include "../../formulas/moments.h"
#include "../../formulas/recipe.h"
#include "../box_master.h"
#include "../root_moments.h"
#include "../vector_input.h"
#include "../vector_output.h"
#include "divergent_triangle.h"
#include "inputs.h"

OUTLINE void run_rows(const struct recipe *recipe, int rank, int part, cplx *slots)
{
    const struct stage *stage = &recipe->stages[rank];
    const uint16_t (*product)[2] = recipe->products + stage->product[part];
    cplx *out = slots + recipe->first_row_slot + stage->row[part];
    for (const struct row *row = recipe->rows + stage->row[part], *end = recipe->rows + stage->row[part + 1]; row < end;
         row++) {
        cplx sum = slots[ZERO_SLOT];
        for (int n = row->complex_products; n > 0; n--, product++)
            sum = c_madd(slots[product[0][1]], slots[product[0][0]], sum);
        for (int n = row->real_products; n > 0; n--, product++)
            sum = c_mscale(slots[product[0][1]], c_real(slots[product[0][0]]), sum);
        if (row->times != 1) sum = c_times_any(sum, row->times);
        *out++ = row->over == 1 ? sum : c_over(sum, row->over);
    }
}

/* A pole that is smaller than its error is zero. */
INLINE cplx infrared_pole(const tabled_work *w, int slot)
{
    const cplx pole = c_where(w->divergent, w->slots[slot]);
    const mask is_signal = less(pole.variance * (4 * ERROR_MARGIN * ERROR_MARGIN), c_norm(pole));
    return (cplx){num_where(is_signal, pole.re), num_where(is_signal, pole.im), pole.variance};
}

/* Returns the square of the error of a group at this k. `factor` holds its sign and its power of the unit. */
OUTLINE mag store_group(const tabled_work *w, const job *j, const destination *to, int index, int members, int k,
                        lanes factor, const real *norm)
{
    extremes found = {mag_of(0), mag_of(0), mag_of(0)};
    const bool is_infrared = k == scalar_power(j->legs) && mask_bits(w->divergent);
    for (const int end = index + members; index < end; index++) {
        const uint16_t *slot = olg_recipes[j->legs].results[index];
        const size_t at = (size_t)index * j->stride;
        cplx value = w->slots[slot[2]];
        if (is_infrared) {
            const cplx second = infrared_pole(w, slot[0]), first = infrared_pole(w, slot[1]);
            put_term(to, to->terms[0], NULL, at, second, factor, &found);
            put_term(to, to->terms[1], NULL, at, c_mscale(second, norm[1], first), factor, &found);
            value = c_mscale(second, norm[2], c_mscale(first, norm[1], value));
        } else if (k >= 0) {
            put_term(to, to->terms[1], to->uv, at, w->slots[slot[1]], factor, &found);
            value = c_mscale(w->slots[slot[1]], norm[1], value);
        }
        put_term(to, to->terms[2], NULL, at, value, factor, &found);
    }
    return squared_error(&found, found.scale);
}

/* Writes every lane, right or not, and returns the errors. */
INLINE lanes store_vector(const tabled_work *w, const job *j, shape s, const source *from)
{
    const destination to = destination_of(j, s, from, &w->read);
    real norm[TERMS];
    if (s.rank >= -2 * scalar_power(s.legs) || mask_bits(w->divergent))
        normalisation(j->norm, w->boundary.log_mu2, norm);
    lanes factors[TABLED_RANK / 2 + 1] = {splat(1)};
    for (int k = scalar_power(s.legs); k < 0; k++) factors[0] *= -inverse_binade(w->read.unit);
    for (int pairs = 1; pairs <= s.rank / 2; pairs++) factors[pairs] = factors[pairs - 1] * w->read.unit * -0.5;
    mag worst = mag_of(0);
    for (int rank = 0, index = 0; rank <= s.rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; index += group_size(s.legs, rank, pairs--)) {
            const lanes factor = rank % 2 ? -factors[pairs] : factors[pairs];
            const int members = group_size(s.legs, rank, pairs), k = scalar_power(s.legs) + pairs;
            worst = larger(worst, store_group(w, j, &to, index, members, k, factor, norm));
        }
    return store_errors(j, s, from, worst);
}

#if DOUBLES == 3
/* For the points of the block from `first` on. */
OUTLINE void add_second_doubles(tabled_work *w, const job *j, int first)
{
    for (int edge = 0; edge < invariant_count(j->legs); edge++) {
        lanes remainder;
        memcpy(&remainder, &j->second->remainder[edge][first], sizeof remainder);
        w->in.invariant[edge].value.middle = remainder * inverse_binade(w->read.unit);
    }
}
#endif

/* Sets bit `shift` + i of next[rung] for each point i that must go on to that rung. */
OUTLINE void run_vector(tabled_work *w, const job *j, bool single, const source *from, int shift, uint32_t *next)
{
    const shape s = {j->legs == BOX ? BOX : TRIANGLE, j->rank, 0, single, RUNG_TABLED + DOUBLES - 1};
    load(s, from, &w->in, &w->read);
#if DOUBLES == 3
    if (j->second) add_second_doubles(w, j, shift);
#endif
    const unsigned all = (1u << from->count) - 1, valid = mask_bits(w->read.valid) & all;
    if (s.rank && valid) survey_faces(w, s.legs, single);
    const mag lost = s.rank && valid ? strain_of_faces(w, j) : mag_of(0);
    unsigned done = valid & mask_bits(less(lost, hopeless_strain(DOUBLES)));
    if (done) {
        open_slots(w);
        s.rank ? fill_faces(w, s) : fill_scalar(w, s);
        for (int rank = 1; rank <= s.rank; rank++)
            for (int part = 0; part <= (mask_bits(w->divergent) != 0); part++)
                run_rows(&olg_recipes[s.legs], rank, part, w->slots);
        done &= mask_bits(less_equal(store_vector(w, j, s, from), splat(j->rtol)));
    }
    unsigned left = all & ~done;
    for (int doubles = DOUBLES + 1; doubles <= 3 - !s.rank; doubles++) {
        const unsigned hopeful = left & valid & mask_bits(less(lost, hopeless_strain(doubles)));
        next[RUNG_TABLED + doubles - 1] |= hopeful << shift;
        left &= ~hopeful;
    }
    next[RUNG_GENERAL] |= left << shift;
}

/* Runs a block, or else one point. */
static void run_all(const job *j, const point_block *block, const point *p, uint32_t *next)
{
    const int count = block ? block->count : 1;
    const struct recipe *recipe = &olg_recipes[j->legs];
    const size_t slots = (size_t)(recipe->first_row_slot + recipe->stages[j->rank].row[2]);
    void *allocation = malloc(sizeof(tabled_work) + slots * sizeof(cplx) + VECTOR_ALIGNMENT);
    if (!allocation) next[RUNG_GENERAL] = UINT32_MAX >> (BLOCK - count);
    for (int first = 0; allocation && first < count; first += LANES) {
        const source from = block ? stretch_of(block, first) : (source){p->field, &p->index, 1};
        run_vector(aligned(allocation), j, !block, &from, first, next);
    }
    free(allocation);
}

void ENGINE(tabled_block)(const job *j, const point_block *points, enum rung rung MAYBE_UNUSED, uint32_t *next)
{
    run_all(j, points, NULL, next);
}

#if LANES < 8
enum rung ENGINE(tabled_point)(const job *j, const point *p, enum rung rung MAYBE_UNUSED)
{
    uint32_t next[RUNG_DONE] = {0};
    run_all(j, NULL, p, next);
    return rung_of_one(next);
}
#endif
