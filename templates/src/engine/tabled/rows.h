/* Runs the rows of formulas/recipe.h. A row is four real sums, of the products of each part of its weights with each
 * part of its entries. Real weights leave two of them empty, and a single point has each in a lane of its own.
 * The bits are the same. */

enum row_kind { COMPLEX_WEIGHTS, REAL_WEIGHTS, SUMS_IN_LANES };

typedef struct {
    num by_real[2], by_imaginary[2];
    mag variance;
} row_sums;

INLINE void add_product(enum row_kind kind, const cplx *weight, const cplx *z, row_sums *sums)
{
    const mag norm = kind == REAL_WEIGHTS ? num_square(weight->re) : c_norm(*weight);
    sums->variance = product_variance(c_norm(*z), z->variance, norm, weight->variance, sums->variance, z->re, z->im);
    if (kind == SUMS_IN_LANES) {
        const num factor = num_select(only_lane(2) | only_lane(3), weight->im, weight->re);
        const num entry = num_select(only_lane(1) | only_lane(3), z->im, z->re);
        sums->by_real[0] = num_loose_madd(factor, entry, sums->by_real[0]);
        return;
    }
    sums->by_real[0] = num_loose_madd(weight->re, z->re, sums->by_real[0]);
    sums->by_real[1] = num_loose_madd(weight->re, z->im, sums->by_real[1]);
    if (kind == REAL_WEIGHTS) return;
    sums->by_imaginary[0] = num_loose_madd(weight->im, z->re, sums->by_imaginary[0]);
    sums->by_imaginary[1] = num_loose_madd(weight->im, z->im, sums->by_imaginary[1]);
}

INLINE num with_factor(const struct row *row, num sum)
{
    if (row->times != 1) sum = row->times == -1 ? num_neg(sum) : num_times(sum, splat(row->times));
    return row->over == 1 ? sum : num_over(sum, row->over);
}

INLINE cplx row_value(enum row_kind kind, bool is_complex, const struct row *row, const row_sums *sums)
{
    cplx z = {sums->by_real[0], sums->by_real[1], sums->variance};
    if (kind == SUMS_IN_LANES) {
        if (is_complex)
            z.re = num_loose_add(z.re, num_select(only_lane(1), num_lane(z.re, 2), num_neg(num_lane(z.re, 3))));
        const num both = with_factor(row, num_tidy(z.re));
        z.re = num_lane(both, 0), z.im = num_lane(both, 1);
    } else {
        if (is_complex) z.re = num_loose_add(z.re, num_neg(sums->by_imaginary[1]));
        if (is_complex) z.im = num_loose_add(z.im, sums->by_imaginary[0]);
        z.re = with_factor(row, num_tidy(z.re)), z.im = with_factor(row, num_tidy(z.im));
    }
    if (abs(row->times) == 1 && row->over == 1) return z;
    const double factor = (double)row->times / row->over;
    return c_rounded(z.re, z.im, z.variance * (factor * factor));
}

INLINE void run_rows_of(enum row_kind kind, bool real_masses, const struct recipe *recipe, int rank, int part,
                        cplx *slots)
{
    const struct stage *stage = &recipe->stages[rank];
    const uint16_t (*product)[2] = recipe->products + stage->product[part];
    cplx *out = slots + recipe->first_row_slot + stage->row[part];
    const num zero = num_of(splat(0));
    for (const struct row *row = recipe->rows + stage->row[part], *end = recipe->rows + stage->row[part + 1]; row < end;
         row++) {
        row_sums sums = {{zero, zero}, {zero, zero}, mag_of(0)};
        const int complex_products = kind == COMPLEX_WEIGHTS ? row->complex_products : 0;
        for (int n = complex_products; n > 0; n--, product++)
            add_product(kind, &slots[product[0][0]], &slots[product[0][1]], &sums);
        for (int n = row->complex_products + row->real_products - complex_products; n > 0; n--, product++)
            add_product(kind == SUMS_IN_LANES ? kind : REAL_WEIGHTS, &slots[product[0][0]], &slots[product[0][1]],
                        &sums);
        *out++ = row_value(kind, !real_masses && row->complex_products, row, &sums);
    }
}

OUTLINE void run_stage(tabled_work *w, shape s, int rank, int part)
{
    const struct recipe *recipe = w->recipe;
    const bool real_masses = in_all_lanes(w->read.real_masses);
    if (DOUBLES > 1 && LANES == 4 && s.single) run_rows_of(SUMS_IN_LANES, real_masses, recipe, rank, part, w->slots);
    else if (real_masses) run_rows_of(REAL_WEIGHTS, true, recipe, rank, part, w->slots);
    else run_rows_of(COMPLEX_WEIGHTS, false, recipe, rank, part, w->slots);
}

INLINE void run_rows(tabled_work *w, shape s)
{
    for (int rank = 0; rank <= s.rank; rank++)
        for (int part = 0; part <= (mask_bits(w->divergent) != 0); part++) run_stage(w, s, rank, part);
}
