/* Weighted sums of one point's coefficients over nodes, which fill the lanes. A rule has a row for each node: its
 * place, its weight, and its weights in two `tails`, which are the highest terms that the rule can tell. */

typedef struct {
    double re, im, variance, tails[2][2];
} node_sum;

/* By coefficient, from eps^-2 to eps^0. */
typedef node_sum node_sums[MOST_SELECTED][3];

INLINE lanes rule_column(const double (*rule)[4], int column)
{
    const double *rows[LANES];
    UNROLLED_FOR (int i = 0; i < LANES; i++) rows[i] = rule[i];
    return gathered(rows, column);
}

/* The nodes are nearly alike, and so may be their errors. `doubt` is the weight of each one's variance. */
INLINE void add_to_sum(node_sum *sum, const cplx *z, lanes weight, lanes doubt, const double (*rules)[4])
{
    UNROLLED_FOR (int i = 0; i < LANES; i++) {
        const double *rule = rules[i], re = num_approx(z->re)[i], im = num_approx(z->im)[i];
        sum->re += weight[i] * re, sum->im += weight[i] * im;
        sum->variance += doubt[i] * z->variance[i];
        UNROLLED_FOR (int k = 0; k < 2; k++) sum->tails[k][0] += rule[2 + k] * re, sum->tails[k][1] += rule[2 + k] * im;
    }
}

INLINE double sum_norm(const node_sum *sum) { return sum->re * sum->re + sum->im * sum->im; }

/* The rule is exact for higher degrees than these, so even beside a singularity it errs by less than a tail. */
INLINE double tail_variance(const node_sum *sum)
{
    double square = 0;
    for (int i = 0; i < 4; i++) square += sum->tails[i / 2][i % 2] * sum->tails[i / 2][i % 2];
    return square / 16;
}

/* Makes one term of a coefficient from plain doubles. These take the first slots. */
INLINE void set_result(tabled_work *w, int index, int k, double re, double im, double variance)
{
    const int slot = FIRST_FACE_SLOT + 3 * index + k;
    w->selected[index][k] = (uint16_t)slot, w->results = (const uint16_t (*)[3])w->selected;
    w->slots[slot] = (cplx){num_of(splat(re)), num_of(splat(im)), mag_of(variance)};
}

/* `rounding` is the variance that summing in doubles adds, relative to the norm. */
INLINE void close_sums(tabled_work *w, const job *j, node_sums sums, double rounding)
{
    for (int index = 0; index <= j->last; index++)
        for (int k = 0; k < 3; k++) {
            const node_sum *sum = &sums[index][k];
            set_result(w, index, k, sum->re, sum->im, sum->variance + rounding * sum_norm(sum) + tail_variance(sum));
        }
}
