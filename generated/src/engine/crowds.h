/* Many logarithms or dilogarithms that do not wait for each other. If every lane holds the same point, they are
 * `shared` out among the lanes. The bits are the same. */

/* In one double, packing takes as long as the work, unless it is straight code. */
#if DOUBLES == 1 && LANES == 4
#define CROWD INLINE
#define CROWD_FOR UNROLLED_FOR
#else
#define CROWD OUTLINE
#define CROWD_FOR for
#endif

INLINE int at_once(int left) { return left < AT_ONCE ? left : AT_ONCE; }

CROWD void crowd_of_logs(bool shared, int count, const cplx *z, cplx *out)
{
    if (lanes_to_share(shared) == 1) {
        for (int first = 0; first < count; first += AT_ONCE)
            c_logs_below(at_once(count - first), z + first, out + first);
        return;
    }
    CROWD_FOR(int first = 0; first < count; first += AT_ONCE * LANES)
    {
        const int left = count - first < AT_ONCE * LANES ? count - first : AT_ONCE * LANES;
        cplx packed[AT_ONCE];
        CROWD_FOR(int i = 0; i < left; i += LANES)
        {
            cplx own = z[first + i];
            UNROLLED_FOR (int k = 1; k < LANES; k++)
                if (i + k < left) own = c_select(only_lane(k), z[first + i + k], own);
            packed[i / LANES] = own;
        }
        c_logs_below((left + LANES - 1) / LANES, packed, packed);
        CROWD_FOR(int i = 0; i < left; i += LANES)
        UNROLLED_FOR (int k = 0; k < LANES; k++)
            if (i + k < left) out[first + i + k] = c_lane(packed[i / LANES], k);
    }
}

INLINE mask mask_select(mask m, mask a, mask b) { return (m & a) | mask_unless(b, m); }

CROWD void crowd_of_dilogs(bool shared, int count, const debye_arguments *in, cplx *out)
{
    if (lanes_to_share(shared) == 1) {
        for (int first = 0; first < count; first += AT_ONCE) c_dilogs(at_once(count - first), in + first, out + first);
        return;
    }
    CROWD_FOR(int first = 0; first < count; first += AT_ONCE * LANES)
    {
        const int left = count - first < AT_ONCE * LANES ? count - first : AT_ONCE * LANES;
        debye_arguments packed[AT_ONCE];
        cplx found[AT_ONCE];
        CROWD_FOR(int i = 0; i < left; i += LANES)
        {
            debye_arguments own = in[first + i];
            UNROLLED_FOR (int k = 1; k < LANES; k++) {
                if (i + k >= left) break;
                const debye_arguments *next = &in[first + i + k];
                const mask here = only_lane(k);
                own = (debye_arguments){c_select(here, next->l, own.l), c_select(here, next->m, own.m),
                                        mask_select(here, next->zero, own.zero), mask_select(here, next->one, own.one),
                                        mask_select(here, next->infinite, own.infinite)};
            }
            packed[i / LANES] = own;
        }
        c_dilogs((left + LANES - 1) / LANES, packed, found);
        CROWD_FOR(int i = 0; i < left; i += LANES)
        UNROLLED_FOR (int k = 0; k < LANES; k++)
            if (i + k < left) out[first + i + k] = c_lane(found[i / LANES], k);
    }
}
