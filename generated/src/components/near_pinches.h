/* Near a Landau singularity, a loop magnifies any change of its invariants. This tells by how much. */

/* So far outside its face, a stationary point may still pinch a smaller one. */
#define BESIDE_THE_FACE (-1.0 / 16)

/* The binary logarithms of F at its stationary point, and of how far the region where it is that small reaches along
 * each Feynman parameter. The loop goes as a power of that value, or as its logarithm. */
typedef struct {
    double value, reach[PENTAGON];
} near_pinch;

/* `s` is the face's cayley_system, with its pivots taken. Returns whether F is stationary within the face. */
static bool read_near_pinch(const reduction *e, const vertex_list *face, const linear_system *s, near_pinch *pinch)
{
    if (s->pivots < face->count) return false;
    cplx total = c_zero(e->like);
    for (int i = 0; i < face->count; i++) total = c_add(total, solution(e, s, i, face->count));
    if (!is_significant(&total)) return false;
    const cplx value = c_inverse(total);
    pinch->value = log_size(&value, 0);
    for (int i = 0; i < face->count; i++) {
        const cplx x = c_mul(solution(e, s, i, face->count), value);
        if (lane(num_approx(x.re), 0) < BESIDE_THE_FACE) return false;
        double slope = -INFINITY;
        for (int j = 0; j < face->count; j++)
            slope = fmax(slope, log_size(&e->cayley[face->vertex[i]][face->vertex[j]], 0));
        pinch->reach[i] = fmax(log_size(&x, 0), fmin(0, (pinch->value - slope) / 2));
    }
    return true;
}

static bool find_near_pinch(const reduction *e, const vertex_list *face, near_pinch *pinch)
{
    const scratch mark = scratch_mark(e->like);
    linear_system s = cayley_system(e, face, 1);
    take_pivots(&s, 0, face->count, face->count);
    const bool is_found = read_near_pinch(e, face, &s, pinch);
    scratch_release(e->like, mark);
    return is_found;
}

/* Notes by how much the move to the nearest event has changed F there. */
static void weigh_move(reduction *e, const vertex_list *face, const near_pinch *pinch)
{
    for (int i = 0; i < face->count; i++)
        for (int j = 0; j < i; j++) {
            const double move = e->move[e->twin[face->vertex[i]]][e->twin[face->vertex[j]]];
            /* Each invariant is twice in Cayley's matrix, and several may add up. */
            e->doubt = fmax(e->doubt, move + pinch->reach[i] + pinch->reach[j] - pinch->value + 3);
        }
}

/* The same for all faces. An edge needs none of this, since its slack is that value of F. */
static void weigh_moves(reduction *e)
{
    const unsigned whole = face_of(e->powers);
    for (unsigned face = whole; face && e->mismatch > -INFINITY; face = (face - 1) & whole) {
        const vertex_list vertices = vertices_of(face);
        near_pinch pinch;
        if (vertices.count >= TRIANGLE && vertices.count <= PENTAGON && find_near_pinch(e, &vertices, &pinch))
            weigh_move(e, &vertices, &pinch);
    }
}
