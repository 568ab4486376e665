/* Two vertices are twins if their rows of Y are nearly the same, as they are on both sides of a soft leg.
 * Gram's determinant is then small, and the integral is a smooth sum over slices that have one vertex less. */

/* Their spread is the square of the largest relative difference between the rows. */
#define WIDEST_TWINS 0x1p-8

typedef struct {
    lanes edge, spread;
} twins;

/* The closest pair in each lane. */
OUTLINE twins closest_vertices(const arguments *in, int legs)
{
    lanes re[BOX][BOX], im[BOX][BOX], best = splat(INFINITY), found = splat(0);
    for (int i = 0; i < legs; i++)
        for (int k = 0; k <= i; k++) {
            const lanes invariant = i == k ? splat(0) : num_approx(in->invariant[edge_between(i, k)].value);
            re[i][k] = re[k][i] = num_approx(in->mass[i].re) + num_approx(in->mass[k].re) - invariant;
            im[i][k] = im[k][i] = num_approx(in->mass[i].im) + num_approx(in->mass[k].im);
        }
    for (int edge = 0; edge < invariant_count(legs); edge++) {
        const int a = edge_end(edge, 0), b = edge_end(edge, 1);
        lanes spread = splat(0);
        for (int i = 0; i < legs; i++) {
            const lanes apart_re = re[a][i] - re[b][i], apart_im = im[a][i] - im[b][i];
            const lanes size = madd(re[a][i], re[a][i], madd(im[a][i], im[a][i], splat(0x1p-600)));
            spread = larger(spread, mag_ratio(madd(apart_re, apart_re, apart_im * apart_im), size));
        }
        found = choose(less(spread, best), splat(edge), found);
        best = smaller(spread, best);
    }
    return (twins){found, best};
}
