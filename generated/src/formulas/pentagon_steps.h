/* The steps of the recursion on a face of five vertices. See generator/relations.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* The last two arguments of add_entry and divided are p and q in the factor p + q eps. */

/* T(n + e_j, k) */
static laurent pentagon_raise_index(const pentagon *f, nibbles n, int j MAYBE_UNUSED, int k)
{
    laurent sum = no_terms(f);
    if (!c_vanishes(&f->stationary[j])) add_entry(&sum, f->stationary[j], pentagon_entry(f, n, k), 1, 0);
    if (!c_vanishes(&f->direction[j][0])) add_entry(&sum, f->direction[j][0], pentagon_partial(f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->direction[j][1])) add_entry(&sum, f->direction[j][1], pentagon_partial(f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->direction[j][2])) add_entry(&sum, f->direction[j][2], pentagon_partial(f, 2, n, k + 1), 1, 0);
    if (!c_vanishes(&f->direction[j][3])) add_entry(&sum, f->direction[j][3], pentagon_partial(f, 3, n, k + 1), 1, 0);
    if (!c_vanishes(&f->direction[j][4])) add_entry(&sum, f->direction[j][4], pentagon_partial(f, 4, n, k + 1), 1, 0);
    return divided(sum, 1, 0);
}

/* T(0, k), if F* != 0 */
static laurent pentagon_lower_power(const pentagon *f, nibbles n, int j MAYBE_UNUSED, int k)
{
    laurent sum = no_terms(f);
    if (!c_vanishes(&f->total)) add_entry(&sum, f->total, pentagon_entry(f, n, k + 1), -2*k - 6, 2);
    if (!c_vanishes(&f->u[0])) add_entry(&sum, f->u[0], pentagon_partial(f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->u[1])) add_entry(&sum, f->u[1], pentagon_partial(f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->u[2])) add_entry(&sum, f->u[2], pentagon_partial(f, 2, n, k + 1), 1, 0);
    if (!c_vanishes(&f->u[3])) add_entry(&sum, f->u[3], pentagon_partial(f, 3, n, k + 1), 1, 0);
    if (!c_vanishes(&f->u[4])) add_entry(&sum, f->u[4], pentagon_partial(f, 4, n, k + 1), 1, 0);
    return divided(sum, 1, 0);
}

/* T(0, k), if F* = 0 */
static laurent pentagon_raise_power(const pentagon *f, nibbles n, int j MAYBE_UNUSED, int k)
{
    laurent sum = no_terms(f);
    if (!c_vanishes(&f->stationary[0])) add_entry(&sum, f->stationary[0], pentagon_partial(f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->stationary[1])) add_entry(&sum, f->stationary[1], pentagon_partial(f, 1, n, k), 1, 0);
    if (!c_vanishes(&f->stationary[2])) add_entry(&sum, f->stationary[2], pentagon_partial(f, 2, n, k), 1, 0);
    if (!c_vanishes(&f->stationary[3])) add_entry(&sum, f->stationary[3], pentagon_partial(f, 3, n, k), 1, 0);
    if (!c_vanishes(&f->stationary[4])) add_entry(&sum, f->stationary[4], pentagon_partial(f, 4, n, k), 1, 0);
    return divided(sum, 2*k + 4, -2);
}

/* The UV pole of T(n, k), for k > 0 */
static laurent pentagon_raise_pole(const pentagon *f, nibbles n, int j MAYBE_UNUSED, int k)
{
    laurent sum = no_terms(f);
    if (!c_vanishes(&f->cayley[0][0])) add_entry(&sum, f->cayley[0][0], pentagon_pole(f, n + 0x00002, k - 1), -1, 0);
    if (!c_vanishes(&f->cayley[0][1])) add_entry(&sum, f->cayley[0][1], pentagon_pole(f, n + 0x00011, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[0][2])) add_entry(&sum, f->cayley[0][2], pentagon_pole(f, n + 0x00101, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[0][3])) add_entry(&sum, f->cayley[0][3], pentagon_pole(f, n + 0x01001, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[0][4])) add_entry(&sum, f->cayley[0][4], pentagon_pole(f, n + 0x10001, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[1][1])) add_entry(&sum, f->cayley[1][1], pentagon_pole(f, n + 0x00020, k - 1), -1, 0);
    if (!c_vanishes(&f->cayley[1][2])) add_entry(&sum, f->cayley[1][2], pentagon_pole(f, n + 0x00110, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[1][3])) add_entry(&sum, f->cayley[1][3], pentagon_pole(f, n + 0x01010, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[1][4])) add_entry(&sum, f->cayley[1][4], pentagon_pole(f, n + 0x10010, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[2][2])) add_entry(&sum, f->cayley[2][2], pentagon_pole(f, n + 0x00200, k - 1), -1, 0);
    if (!c_vanishes(&f->cayley[2][3])) add_entry(&sum, f->cayley[2][3], pentagon_pole(f, n + 0x01100, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[2][4])) add_entry(&sum, f->cayley[2][4], pentagon_pole(f, n + 0x10100, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[3][3])) add_entry(&sum, f->cayley[3][3], pentagon_pole(f, n + 0x02000, k - 1), -1, 0);
    if (!c_vanishes(&f->cayley[3][4])) add_entry(&sum, f->cayley[3][4], pentagon_pole(f, n + 0x11000, k - 1), -2, 0);
    if (!c_vanishes(&f->cayley[4][4])) add_entry(&sum, f->cayley[4][4], pentagon_pole(f, n + 0x20000, k - 1), -1, 0);
    return divided(sum, 2*k, 0);
}
