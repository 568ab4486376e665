/* A box whose Gram determinants are tiny or zero, from points on a line through it where they are only small. The
 * tensors have no singularity there, so a polynomial through those points gives them. */

/* How fast each invariant changes along the line. Any numbers with no symmetry will do. */
static const double line_direction[EDGES] = {0.83, -0.61, 0.97, 0.53, -0.89, -0.71};

typedef struct {
    double start[EDGES], reach[EDGES];
    unsigned positive_edges; /* a bit for each on which F cannot vanish */
    cplx first_cayley[MOST_TEAMS];
    node_sums sums;
} line;

/* Each invariant moves by a small share of its distance from a mass shell and from a threshold. */
INLINE void open_line(const tabled_work *w, const job *j, line *l)
{
    /* The tails go as the sixth power of this, and the nodes lose digits as its power -rank. */
    double share = 0x1p-6;
    for (double rtol = 0x1p-30; rtol > j->rtol; rtol *= 0x1p-6) share /= 2;
    l->positive_edges = 0;
    for (int edge = 0; edge < EDGES; edge++) {
        const cplx *first = &w->in.mass[edge_end(edge, 0)], *second = &w->in.mass[edge_end(edge, 1)];
        const double s = l->start[edge] = num_approx(w->in.invariant[edge].value)[0];
        const double lighter = min_of(num_approx(first->re)[0], num_approx(second->re)[0]);
        const double twice_y = num_approx(first->re)[0] + num_approx(second->re)[0] - s;
        const bool is_positive = lighter >= 0 && twice_y >= 0;
        const double room = is_positive ? 1 : sqrt(kallen_share(&w->in.invariant[edge], first, second)[0]);
        const double reach = share * line_direction[edge] * twice_y * room;
        /* A step that its invariant would round coarsely is none. */
        l->reach[edge] = fabs(reach) > 0x1p-16 * fabs(s) ? reach : 0;
        l->positive_edges |= (unsigned)is_positive << edge;
    }
    memset(l->sums, 0, (size_t)(j->last + 1) * sizeof *l->sums);
}

/* A singularity needs a face on which both F and Cayley's determinant can vanish. Returns whether none is near. */
INLINE bool is_clear(const tabled_work *w, line *l, bool is_first)
{
    for (int i = 0; i < w->team_count; i++) {
        const team *t = &w->teams[i];
        bool is_positive = true;
        for (int edge = 0; edge < invariant_count(size_of(t->faces[0])); edge++)
            is_positive &= l->positive_edges >> edge_of(t->faces[0], edge) & 1;
        if (is_first) l->first_cayley[i] = c_lane(t->determinants.cayley, 0);
        const mag change = c_norm(c_sub(t->determinants.cayley, l->first_cayley[i]));
        if (!is_positive && !in_all_lanes(less_equal(change * 16, c_norm(l->first_cayley[i])))) return false;
    }
    return true;
}

INLINE void add_neighbours(const tabled_work *w, const job *j, line *l, const double (*rule)[4], double spread)
{
    const lanes weight = rule_column(rule, 1), doubt = lanes_abs(weight) * spread;
    for (int rank = 0, index = 0; rank <= j->rank; rank++)
        for (int pairs = rank / 2; pairs >= 0; pairs--) {
            const int lowest = scalar_power(BOX) + pairs >= 0 ? 1 : !pairs && mask_bits(w->divergent) ? 0 : 2;
            for (const int end = index + group_size(BOX, rank, pairs); index < end; index++)
                for (int k = lowest; k < 3; k++)
                    add_to_sum(&l->sums[index][k], &w->slots[w->recipe->results[index][k]], weight, doubt, rule);
        }
}

/* Returns whether that meets rtol. */
OUTLINE bool sum_neighbours(tabled_work *w, const job *j, const point *p)
{
    enum { NODES = sizeof neighbour_rule / sizeof *neighbour_rule };
    const shape whole = {BOX, j->rank, 0, true, RUNG_NEIGHBOURS}, s = {BOX, j->rank, 0, false, RUNG_NEIGHBOURS};
    const source from = {p->field, &p->index, 1};
    line *l = (line *)(w->slots + slot_count(w->recipe, s.rank));
    load(whole, &from, &w->in, &w->read);
    if (!mask_bits(w->read.valid)) return false;
    open_line(w, j, l);
    open_slots(w);
    double spread = 0;
    for (int node = 0; node < NODES; node++) spread += fabs(neighbour_rule[node][1]);
    for (int first = 0; first < NODES; first += LANES) {
        const lanes place = rule_column(neighbour_rule + first, 0);
        for (int edge = 0; edge < EDGES; edge++)
            w->in.invariant[edge].value = num_of(l->start[edge] + place * l->reach[edge]);
        if (!in_all_lanes(less(survey(w, j, s), hopeless_strain(BOX, DOUBLES) * 0x1p10)) || !is_clear(w, l, !first))
            return false;
        fill_faces(w, s);
        run_rows(w, s);
        add_neighbours(w, j, l, neighbour_rule + first, spread);
    }
    close_sums(w, j, l->sums, 0x1p-104 * spread * spread);
    return lane(store_vector(w, j, whole, &from), 0) <= j->rtol;
}
