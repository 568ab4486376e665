/* Fills the slots of every face with what the rows start from: its weights, and its master or its moments. */

/* How often the box's master may try another order of the vertices before the point moves on. */
enum { VECTOR_ATTEMPTS = 3 };

typedef struct {
    arguments in;
    reading read;
    boundary boundary;
    mask divergent;
    /* By edge, the terms of T(0, -1), once an infrared pole has asked for them. */
    cplx inverse_edges[EDGES][3];
    unsigned known_edges;
    cplx moments[2 * (TABLED_RANK + 2 * FAR_TERMS + 1)];
    cplx slots[];
} tabled_work;

INLINE face_slots *slots_of(tabled_work *w, vertex_set face)
{
    return (face_slots *)(w->slots + FIRST_FACE_SLOT) + (face - 1);
}

/* A scaleless edge is zero, with its UV pole. */
INLINE mask has_scale(const arguments *in, int edge)
{
    const mask massless = c_is_zero(in->mass[edge_end(edge, 0)]) & c_is_zero(in->mass[edge_end(edge, 1)]);
    return mask_not(massless & num_is_zero(in->invariant[edge].value));
}

INLINE void fill_vertex(tabled_work *w, int vertex)
{
    face_slots *out = slots_of(w, 1u << vertex);
    cplx terms[TERMS];
    vertex_master(w->boundary.log_mass[vertex], terms);
    out->mass[0] = w->in.mass[vertex];
    out->master[2] = terms[1];
}

OUTLINE void fill_edge(tabled_work *w, int edge, int count)
{
    face_slots *out = slots_of(w, ends_of(edge));
    const mask present = has_scale(&w->in, edge);
    arguments in;
    face_arguments(&w->in, ends_of(edge), &in);
    edge_rise(&in, &out->rise[1]);
    out->present[0] = c_where(present, w->slots[ONE_SLOT]);
    edge_moments(&w->boundary.edge[edge], false, count, 0, false, w->moments, &(log_moments){{out->moment, NULL}});
    for (int n = 0; n < count; n++) out->moment[n] = c_where(present, out->moment[n]);
}

OUTLINE const cplx *inverse_on(tabled_work *w, int edge)
{
    cplx *terms = w->inverse_edges[edge], *first = w->moments + first_moment_count(1, 1), logs[3];
    if (w->known_edges >> edge & 1) return terms;
    w->known_edges |= 1u << edge;
    edge_moments(&w->boundary.edge[edge], false, 1, 1, false, w->moments, &(log_moments){{first, &logs[2]}});
    logs[0] = w->slots[ONE_SLOT], logs[1] = first[0];
    const cplx log_mass[] = {w->boundary.log_mass[edge_end(edge, 0)], w->boundary.log_mass[edge_end(edge, 1)]};
    arguments in;
    determinants own;
    descent towards;
    face_arguments(&w->in, ends_of(edge), &in);
    determinants_2(&in, &own);
    descent_2(&own, &towards);
    inverse_edge(in.mass, log_mass, own.cayley, &towards, logs, terms);
    for (int k = 0; k < 3; k++) terms[k] = c_where(has_scale(&w->in, edge), terms[k]);
    return terms;
}

OUTLINE void fill_triangle(tabled_work *w, vertex_set face, const arguments *in, const determinants *own,
                           const centre *middle)
{
    cplx *master = slots_of(w, face)->master, edges[TRIANGLE][3], poles[3];
    const mask divergent = is_infrared(in, own);
    master[0] = master[1] = master[2] = w->slots[ZERO_SLOT];
    if (!in_all_lanes(divergent)) triangle_terms(&w->boundary, face, in, own, &middle->value, 0, &master[2]);
    master[2] = c_spoiled(c_is_zero(own->cayley), master[2]);
    if (!mask_bits(divergent)) return;
    for (int i = 0; i < TRIANGLE; i++) {
        const int edge = edge_of(opposite_of(face, i), 0);
        const mask counts = mask_unless(divergent, c_is_zero(middle->stationary[i]));
        for (int k = 0; k < 3; k++)
            edges[i][k] = mask_bits(counts) ? c_where(counts, inverse_on(w, edge)[k]) : w->slots[ZERO_SLOT];
    }
    divergent_triangle(middle->stationary, edges, poles);
    for (int k = 0; k < 3; k++) master[k] = c_select(divergent, poles[k], master[k]);
}

/* For a triangle or more. A Gram determinant that may be zero spoils the weights. */
OUTLINE void fill_face(tabled_work *w, vertex_set face)
{
    const int size = size_of(face);
    face_slots *out = slots_of(w, face);
    arguments in;
    determinants own;
    centre middle;
    face_arguments(&w->in, face, &in);
    (size == TRIANGLE ? determinants_3 : determinants_4)(&in, &own);
    (size == TRIANGLE ? centre_3 : centre_4)(&own, &middle);
    for (int i = 0; i < size; i++) {
        out->rise[i] = own.rise[0][i];
        out->stationary[i] = middle.stationary[i];
        for (int k = 0; k < size; k++) out->direction[i * LEGS + k] = c_from(middle.direction[i][k]);
    }
    if (size == TRIANGLE) fill_triangle(w, face, &in, &own, &middle);
}

INLINE void fill_inputs(tabled_work *w, shape s)
{
    w->slots[ZERO_SLOT] = c_zero(w->read.mu2.value);
    w->slots[ONE_SLOT] = c_from(r_exact(w->read.mu2.value, 1));
    w->divergent = box_master(&w->in, VECTOR_ATTEMPTS, slots_of(w, whole_simplex(s.legs))->master);
    w->known_edges = 0;
    if (!s.rank) {
        w->boundary.log_mu2 = mask_bits(w->divergent) ? c_real(c_log_below(c_from(w->read.mu2))) : w->read.mu2;
        return;
    }
    open_boundary(&w->boundary, &w->in, s.legs, false, false);
    factorise_edges(&w->boundary, &w->read.mu2);
    for (vertex_set face = 1; face <= whole_simplex(s.legs); face++) {
        if (size_of(face) == VERTEX) fill_vertex(w, vertex_of(face, 0));
        else if (size_of(face) > EDGE) fill_face(w, face);
        else if (s.rank >= s.legs - EDGE) fill_edge(w, edge_of(face, 0), s.rank - (s.legs - TRIANGLE));
    }
}
