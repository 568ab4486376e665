/* Fills the slots of every face with what the rows start from: its weights, and its master or its moments. */

typedef FACE_SLOTS(cplx) face_slots;

/* How often the box's master may try another order of the vertices before the point moves on. */
enum { VECTOR_ATTEMPTS = 3 };

/* Faces of one size that are worked out together. In a batch the lanes hold points, and it is one face. For a single
 * point, which fills every lane alike, it is as many as there are lanes. The bits are the same. */
typedef struct {
    vertex_set faces[LANES];
    int count;
    arguments in;
    determinants determinants;
    centre centre;
} team;

/* The teams of triangles, that of the box, and one to spare. */
enum { MOST_TEAMS = BOX + 2 };

/* A job with a raised recipe has fewer coefficients than this. */
enum { MOST_SELECTED = 160 };

typedef struct {
    bool raised;
    const struct recipe *recipe;
    const uint16_t (*results)[3]; /* the slots of the job's coefficients */
    uint16_t selected[MOST_SELECTED][3];
    unsigned char order[LEGS]; /* of the job's lines, if one is raised */
    arguments in;
    reading read;
    boundary boundary;
    mask divergent;
    team teams[MOST_TEAMS];
    int team_count;
    cplx moments[2][TABLED_RANK];
    master_work for_masters;
    cplx slots[];
} tabled_work;

INLINE size_t slot_count(const struct recipe *recipe, int rank)
{
    return (size_t)(recipe->first_row_slot + recipe->stages[rank].row[2]);
}

INLINE face_slots *slots_of(tabled_work *w, vertex_set face)
{
    return (face_slots *)(w->slots + FIRST_FACE_SLOT) + (face - 1);
}

INLINE cplx of_member(const team *t, cplx z, int i) { return t->count > 1 ? c_lane(z, i) : z; }

INLINE void join(const tabled_work *w, team *t, vertex_set face)
{
    arguments own;
    face_arguments(&w->in, face, t->count ? &own : &t->in);
    if (t->count) select_arguments(only_lane(t->count), &own, TRIANGLE, &t->in);
    t->faces[t->count++] = face;
}

/* Works out the geometry of the triangles and the box. A Gram determinant that may be zero spoils the weights. */
OUTLINE void survey_faces(tabled_work *w, int legs, bool single)
{
    w->team_count = 0;
    for (vertex_set face = 1; face <= whole_simplex(legs); face++) {
        if (size_of(face) < TRIANGLE) continue;
        if (!single || !w->team_count || size_of(face) == BOX || w->teams[w->team_count - 1].count == LANES)
            w->teams[w->team_count++].count = 0;
        join(w, &w->teams[w->team_count - 1], face);
    }
    for (team *t = w->teams; t < w->teams + w->team_count; t++) {
        const bool is_box = size_of(t->faces[0]) == BOX;
        (is_box ? determinants_4 : determinants_3)(&t->in, &t->determinants);
        (is_box ? centre_4 : centre_3)(&t->determinants, &t->centre);
    }
}

/* The square of the factor by which the recursion may magnify errors, over the square of rtol. */
INLINE mag strain_of_faces(const tabled_work *w, const job *j, shape s)
{
    mag worst = mag_of(1), share = worst;
    for (const team *t = w->teams; t < w->teams + w->team_count; t++) {
        const int size = size_of(t->faces[0]);
        const mag own = strain(&t->centre, size, s.rank - (s.legs - size));
        /* The poles of a box set the scale of its errors, and leave them more room. */
        const mag own_share = choose(c_is_zero(t->determinants.cayley), mag_of(size < s.legs ? 0x1p-14 : 1), mag_of(1));
        for (int i = 0; i < t->count; i++) {
            worst = larger(worst, t->count > 1 ? splat(lane(own, i)) : own);
            share = smaller(share, t->count > 1 ? splat(lane(own_share, i)) : own_share);
        }
    }
    return worst * share / (j->rtol * j->rtol);
}

INLINE void fill_vertex(tabled_work *w, int vertex)
{
    face_slots *out = slots_of(w, 1u << vertex);
    cplx terms[TERMS];
    vertex_master(w->boundary.log_mass[vertex], terms);
    out->mass[0] = w->in.mass[vertex];
    const mask present = mask_not(c_is_zero(out->mass[0]));
    out->present[0] = c_where(present, w->slots[ONE_SLOT]), out->master[2] = c_where(present, terms[1]);
}

/* The edges of one round. A scaleless edge is zero, with its UV pole. */
OUTLINE void fill_edges(tabled_work *w, int first, int count)
{
    const boundary *b = &w->boundary;
    edge_arguments own;
    round_arguments(b, first, &own);
    const mask present = mask_not(c_is_zero(own.mass[0]) & c_is_zero(own.mass[1]) & num_is_zero(own.invariant.value));
    arguments in;
    in.invariant[0] = own.invariant, in.mass[0] = own.mass[0], in.mass[1] = own.mass[1];
    cplx rise, *moments = w->moments[0];
    edge_rise(&in, &rise);
    edge_moments(&b->edge[first], false, count, 0, false, w->moments[1], &(log_moments){{moments, NULL}});
    const cplx one = c_where(present, w->slots[ONE_SLOT]);
    for (int n = 0; n < count; n++) moments[n] = c_where(present, moments[n]);
    UNROLLED_FOR (int i = 0; i < LANES; i++) {
        if (i >= edges_per_round(b) || first + i >= b->edges) break;
        face_slots *out = slots_of(w, ends_of(first + i));
        out->rise[1] = of_edge(b, &rise, i), out->present[0] = of_edge(b, &one, i);
        for (int n = 0; n < count; n++) out->moment[n] = of_edge(b, &moments[n], i);
    }
}

/* master[k] gets the eps^(k - 2) term of T(0, -1). Returns the lanes with a pole. */
OUTLINE mask triangle_masters(tabled_work *w, const team *t, bool single, cplx *master)
{
    master[0] = master[1] = master[2] = w->slots[ZERO_SLOT];
    const mask divergent = divergent_triangle(&w->for_masters, &t->in, single && t->count == 1, master);
    if (in_all_lanes(divergent)) return divergent;
    factored_edge spare[TRIANGLE];
    const factored_edge *edges[TRIANGLE];
    for (int edge = 0; edge < TRIANGLE; edge++) {
        int wanted[LANES];
        for (int i = 0; i < LANES; i++) wanted[i] = edge_of(t->faces[i < t->count ? i : 0], edge);
        edges[edge] = gathered_edges(&w->boundary, wanted, &spare[edge]);
    }
    cplx finite;
    triangle_terms(false, edges, &t->in, &t->determinants, &t->centre.value, 0, &finite);
    master[2] = c_select(divergent, master[2], c_spoiled(c_is_zero(t->determinants.cayley), finite));
    return divergent;
}

OUTLINE void fill_team(tabled_work *w, const team *t, shape s)
{
    const int size = size_of(t->faces[0]);
    cplx master[3];
    const mask divergent = size == BOX ? box_master(&w->for_masters, &t->in, s.single, VECTOR_ATTEMPTS, master)
                                       : triangle_masters(w, t, s.single, master);
    if (w->raised) master[2] = c_spoiled(divergent, master[2]);
    else if (size == s.legs) w->divergent = divergent;
    UNROLLED_FOR (int member = 0; member < LANES; member++) {
        if (member >= t->count) break;
        face_slots *out = slots_of(w, t->faces[member]);
        for (int k = 0; k < 3; k++) out->master[k] = of_member(t, master[k], member);
        for (int i = 0; i < size; i++) {
            out->rise[i] = of_member(t, t->determinants.rise[0][i], member);
            out->stationary[i] = of_member(t, t->centre.stationary[i], member);
            for (int k = i; k < size; k++)
                out->direction[i * LEGS + k] = of_member(t, c_from(t->centre.direction[i][k]), member);
        }
    }
}

INLINE void open_slots(tabled_work *w)
{
    w->slots[ZERO_SLOT] = c_zero(w->read.mu2.value);
    w->slots[ONE_SLOT] = c_from(r_exact(w->read.mu2.value, 1));
}

/* A scalar integral needs none of its faces. A triangle comes here only if it is divergent. */
INLINE void fill_scalar(tabled_work *w, shape s)
{
    cplx *master = slots_of(w, whole_simplex(s.legs))->master;
    if (s.legs == TRIANGLE) master[0] = master[1] = master[2] = c_spoiled(mask_not(mask_none()), w->slots[ZERO_SLOT]);
    w->divergent = s.legs == BOX ? box_master(&w->for_masters, &w->in, s.single, VECTOR_ATTEMPTS, master)
                                 : divergent_triangle(&w->for_masters, &w->in, s.single, master);
    if (mask_bits(w->divergent)) w->boundary.log_mu2 = c_real(c_log_below(c_from(w->read.mu2)));
}

INLINE void fill_faces(tabled_work *w, shape s)
{
    const int for_rank = s.rank - (s.legs - TRIANGLE), moments = for_rank < w->raised ? 1 : for_rank;
    open_boundary(&w->boundary, &w->in, s.legs, s.single, false);
    factorise_edges(&w->boundary, &w->read.mu2);
    if (w->raised) w->divergent = c_is_zero(w->in.mass[0]);
    for (int i = 0; i < s.legs; i++) fill_vertex(w, i);
    for (int first = 0; moments && first < w->boundary.edges; first += edges_per_round(&w->boundary))
        fill_edges(w, first, moments);
    for (int i = 0; i < w->team_count; i++) fill_team(w, &w->teams[i], s);
}
