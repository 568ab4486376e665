/* The rungs that find a triangle's T(n, -1) without its master. */
#include "../../formulas/expansions.h"
#include "descent.h"
#if DOUBLES == 1
#include "slices.h"
#endif

INLINE bool is_sliced(shape s) { return s.rung == RUNG_SLICES || s.rung == RUNG_FINE_SLICES; }

INLINE int expansion_room(shape s)
{
    if (!is_expansion(s)) return 0;
    const int found = (1 + s.order) * monomials(s.rank);
#if DOUBLES == 1
    if (is_sliced(s)) return found + slice_room(s);
#endif
    return found + descent_room(s);
}

OUTLINE void expand(vector_work *w, shape s)
{
    cplx *found = w->expansion, *room = found + (1 + s.order) * monomials(s.rank);
#if DOUBLES == 1
    if (is_sliced(s)) slice_triangle(w, s, room, found);
#endif
    if (!is_sliced(s)) descend_triangle(w, s, room, found);
    for (int order = 0; order <= s.order; order++) {
        cplx *terms = order ? w->tables.triangle.linear : w->tables.triangle.finite;
        for (int rank = 0; rank <= s.rank; rank++)
            for (int second = 0; second <= rank; second++) terms[triangle_slots[rank] - rank - 1 + second] = *found++;
    }
}

/* Says which of these rungs suit each triangle. */
OUTLINE void triage(const vector_work *w, const job *j, shape s, unsigned *suits)
{
    triage_descents(w, j, s, suits);
#if DOUBLES == 1
    if (s.rung < RUNG_FINE_SLICES) triage_slices(w, suits);
#endif
}
