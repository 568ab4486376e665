/* Leaves that take and give two doubles, from the tabled engine in three or four.
 * They spare most loops the long numbers. */

/* One block of leaves with the same rank, in the reduction's units. */
typedef struct {
    point_block points;
    second_doubles second;
    integral *members[BLOCK];
    double errors[BLOCK];
} fine_block;

static bool is_tabled_box(const integral *x)
{
    return __builtin_popcount(face_of(x->powers)) == BOX && sum_of(x->powers) == BOX && leaf_rank(x) <= TABLED_RANK;
}

static void place_fine_leaf(const reduction *e, fine_block *b, int place, const integral *x, double mu2)
{
    const vertex_list face = oriented(e, face_of(x->powers));
    b->points.index[place] = (size_t)place, b->points.field[MU2][place] = ldexp(mu2, -2 * (int)e->unit);
    for (int i = 0; i < BOX; i++) {
        b->points.field[MASS_RE + i][place] = e->mass[face.vertex[i]].re.high[0];
        b->points.field[MASS_IM + i][place] = e->mass[face.vertex[i]].im.high[0];
    }
    for (int edge = 0; edge < LEAF_INVARIANTS; edge++) {
        const num s = e->invariant[face.vertex[edge_end(edge, 0)]][face.vertex[edge_end(edge, 1)]].value;
        b->points.field[INVARIANT + edge][place] = s.high[0], b->second.remainder[edge][place] = s.low[0];
    }
}

/* Gives the leaves that are accurate enough their coefficients. */
static void run_fine_block(reduction *e, fine_block *b, leaf_source *from, enum rung rung)
{
    const int members = b->points.count, rank = leaf_rank(b->members[0]), count = olg_count(BOX, rank);
    /* The idle lanes of the last vector repeat a leaf. */
    for (int i = 0; i < members || i % LANES; i++)
        place_fine_leaf(e, b, i, b->members[i < members ? i : 0], from->loop->mu2);
    const size_t layer_size = (size_t)(count * members), size = (size_t)layer_count(e->request) * layer_size;
    olg_complex *values = memset(room_for(e, 2 * size * sizeof *values), 0, 2 * size * sizeof *values);
    b->second.to_remainders = size;
    const job j = {.legs = BOX,
                   .rank = rank,
                   .powers = {1, 1, 1, 1},
                   .sign = 1,
                   .norm = e->request->options.norm,
                   .width = e->request->options.width,
                   .last = count - 1,
                   .rtol = from->leaf_rtol,
                   .terms = {values, values + layer_size, values + 2 * layer_size},
                   .uv = e->request->wants_uv ? values + 3 * layer_size : NULL,
                   .stride = (size_t)members,
                   .errors = b->errors,
                   .second = &b->second};
    uint32_t next[RUNG_DONE] = {0};
    block_engine_of(&j, rung)(&j, &b->points, rung, next);
    for (int i = 0; i < members; i++) {
        if ((next[RUNG_TABLED_FOURFOLD] | next[RUNG_GENERAL]) >> i & 1) continue;
        cplx *term = b->members[i]->coefficients = numbers(e, count * e->parts);
        clear(e, term, count);
        for (int index = 0; index < count; index++, term += e->parts)
            for (int layer = 0; layer < layer_count(e->request); layer++) {
                const olg_complex *value = values + (size_t)layer * layer_size + (size_t)(index * members + i);
                cplx *part = &term[layer / LANES];
                part->re.high[layer % LANES] = value->re, part->re.low[layer % LANES] = value[size].re;
                part->im.high[layer % LANES] = value->im, part->im.low[layer % LANES] = value[size].im;
            }
        const double error = b->errors[i] + rounding_error(e, from, b->members[i]->powers, true);
        e->is_undecided |= !(error < 1);
        add_leaf_error(e, b->members[i], mag_of(error * error));
    }
}

/* The leaves that this cannot serve stay waiting. */
static void fetch_fine_leaves(reduction *e, leaf_source *from, enum rung rung)
{
    fine_block *b = room_for(e, sizeof *b);
    for (int rank = 0; rank <= TABLED_RANK; rank++)
        for (integral *x = e->waiting; x;) {
            for (b->points.count = 0; x && b->points.count < BLOCK; x = x->next_waiting)
                if (is_tabled_box(x) && leaf_rank(x) == rank) b->members[b->points.count++] = x;
            if (b->points.count) run_fine_block(e, b, from, rung);
        }
    for (integral **link = &e->waiting; *link;)
        if ((*link)->coefficients) *link = (*link)->next_waiting;
        else link = &(*link)->next_waiting;
}
