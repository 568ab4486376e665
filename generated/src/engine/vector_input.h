/* Reads points into the lanes of a vector, and judges what they will need. */

/* What a call is like. Where its fields are constants, the engine compiles to straight code. */
typedef struct {
    int legs, rank, order;
    bool single; /* one point, whose edges share the lanes */
    enum rung rung;
} shape;

/* The points of one vector: a single one, or a stretch of a block. */
typedef struct {
    const double *fields;
    const size_t *index;
    int count;
} source;

INLINE source stretch_of(const point_block *block, int first)
{
    const int left = block->count - first;
    return (source){&block->field[0][first], &block->index[first], left < LANES ? left : LANES};
}

INLINE lanes field_of(shape s, const source *from, int field)
{
    lanes x;
    if (s.single) return splat(from->fields[field]);
    memcpy(&x, from->fields + field * BLOCK, sizeof x);
    return x;
}

/* What is known of a vector's points beside their arguments. */
typedef struct {
    real mu2;
    lanes unit;
    mask valid, real_masses;
    mask balanced; /* no argument is far below the others, unless it is zero */
} reading;

/* Points that are bad, or too far out for this engine, are not `valid`. */
INLINE void load(shape s, const source *from, arguments *in, reading *read)
{
    lanes invariant[EDGES] = {0}, re[EDGES] = {0}, im[EDGES] = {0};
    lanes size = splat(0), widths = splat(0), highest = splat(0), least = splat(INFINITY);
    UNROLLED_FOR (int i = 0; i < EDGES; i++) {
        if (i < invariant_count(s.legs)) {
            invariant[i] = field_of(s, from, INVARIANT + i);
            size += lanes_abs(invariant[i]);
            least = choose(equal(invariant[i], splat(0)), least, smaller(least, lanes_abs(invariant[i])));
        }
        if (i >= s.legs) continue;
        re[i] = field_of(s, from, MASS_RE + i);
        im[i] = field_of(s, from, MASS_IM + i);
        const lanes modulus = lanes_abs(re[i]) - im[i];
        size += modulus;
        least = choose(equal(modulus, splat(0)), least, smaller(least, modulus));
        widths += im[i];
        highest = larger(highest, im[i]);
    }
    read->unit = binade(size);
    read->real_masses = equal(widths, splat(0));
    const lanes inverse_unit = inverse_binade(read->unit), mu2 = field_of(s, from, MU2) * inverse_unit;
    read->balanced = less(splat(0x1p-22), least * inverse_unit);
    /* No coefficient's power of the unit may come near the end of the range. */
    read->valid = less(lanes_abs(exponent_of(read->unit)), splat(600.0 / (s.rank / 2 + (s.legs < BOX ? 1 : 2)))) &
                  equal(highest, splat(0)) & less(splat(SMALLEST_ARGUMENT), least * inverse_unit) &
                  less(mu2, splat(WIDEST_MU2)) & less(splat(1 / WIDEST_MU2), mu2);
    UNROLLED_FOR (int i = 0; i < EDGES; i++) {
        if (i < invariant_count(s.legs)) in->invariant[i] = (real){num_of(invariant[i] * inverse_unit), mag_of(0)};
        if (i >= s.legs || i >= LEGS) continue;
        const mask is_faint = less(im[i], splat(0)) & less(splat(-SMALLEST_ARGUMENT), im[i] * inverse_unit);
        const mag variance = mag_where(is_faint, mag_of(FAINT_WIDTH * FAINT_WIDTH));
        in->mass[i] = (cplx){num_of(re[i] * inverse_unit), num_of(im[i] * inverse_unit), variance};
    }
    read->mu2 = (real){num_of(mu2), mag_of(0)};
}

/* The square of the factor by which so many steps of the recursion on a face may magnify errors. */
INLINE mag strain(const centre *middle, int size, int steps)
{
    mag growth = mag_of(1), total = mag_of(1);
    for (int i = 0; i < size; i++)
        growth = larger(growth, larger(c_norm(middle->stationary[i]), 0.25 * num_size(middle->direction[i][i].value)));
    for (int i = 0; i < steps; i++) total *= growth;
    return total;
}

/* If the strain over rtol^2 is beyond this, too few points meet rtol in so many doubles to repay the attempt. */
INLINE mag hopeless_strain(int legs, int doubles)
{
    if (legs == BOX) return splat(doubles == 1 ? 0x1p80 : doubles == 2 ? 0x1p165 : doubles == 3 ? 0x1p248 : 0x1p330);
    return splat(doubles == 1 ? 0x1p88 : doubles == 2 ? 0x1p190 : 0x1p290);
}
