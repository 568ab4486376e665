/* The steps of the recursion, each for T(n, k) on a face of so many vertices. See generator/relations.py.
 * Made from SymPy expressions by `build.py generate --rank 6 --power 3`. Do not edit. */

/* The last two arguments of add_* and divide are p and q in the factor p + q eps. */

/* Gram != 0: from k - 1, or if F* = 0 from the faces alone. */
static void raise_power_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.value))
        add_complex(sum, &f->centre.value, entry(e, f, n, k - 1), -2, 0);
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], partial(e, f, 0, n, k), 1, 0);
    divide(sum, 2*k + power_of(n, 0), -2);
}

/* Cayley != 0, or Gram = 0 with a slope: from k + 1. */
static void lower_power_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.total))
        add_complex(sum, &f->descent.total, entry(e, f, n, k + 1), -2*k - power_of(n, 0) - 2, 2);
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
}

/* Gram != 0: from k - 1, or if F* = 0 from the faces alone. */
static void raise_power_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.value))
        add_complex(sum, &f->centre.value, entry(e, f, n, k - 1), -2, 0);
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], partial(e, f, 1, n, k), 1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + 1, -2);
}

/* Cayley != 0, or Gram = 0 with a slope: from k + 1. */
static void lower_power_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.total))
        add_complex(sum, &f->descent.total, entry(e, f, n, k + 1), -2*k - power_of(n, 0) - power_of(n, 1) - 3, 2);
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[1]))
        add_complex(sum, &f->descent.u[1], partial(e, f, 1, n, k + 1), 1, 0);
}

/* In every case: from k - 1 and one more index. */
static void from_vertex_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->in.mass[0]))
        add_complex(sum, &f->in.mass[0], entry(e, f, n, k - 1), -2, 0);
    add_plain(sum, partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->determinants.rise[0][1]))
        add_complex(sum, &f->determinants.rise[0][1], entry(e, f, n + x_to(1), k - 1), -1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + 1, -2);
}

/* Gram != 0: from one power of x_0 less. */
static void raise_index_2_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], entry(e, f, n - x_to(0), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][0]))
        add_real(sum, &f->centre.direction[0][0], partial(e, f, 0, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][1]))
        add_real(sum, &f->centre.direction[0][1], partial(e, f, 1, n - x_to(0), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_0 = 1. */
static void slide_2_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(0), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(0), k), 1, 0);
    divide(sum, -power_of(n, 0) - 1, 0);
}

/* Gram != 0: from one power of x_1 less. */
static void raise_index_2_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], entry(e, f, n - x_to(1), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][0]))
        add_real(sum, &f->centre.direction[1][0], partial(e, f, 0, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][1]))
        add_real(sum, &f->centre.direction[1][1], partial(e, f, 1, n - x_to(1), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_1 = 1. */
static void slide_2_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(1), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(1), k - 1), -1, 0);
    divide(sum, -power_of(n, 1) - 1, 0);
}

/* Gram != 0: from k - 1, or if F* = 0 from the faces alone. */
static void raise_power_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.value))
        add_complex(sum, &f->centre.value, entry(e, f, n, k - 1), -2, 0);
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], partial(e, f, 1, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[2]))
        add_complex(sum, &f->centre.stationary[2], partial(e, f, 2, n, k), 1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + power_of(n, 2) + 2, -2);
}

/* Cayley != 0, or Gram = 0 with a slope: from k + 1. */
static void lower_power_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.total))
        add_complex(sum, &f->descent.total, entry(e, f, n, k + 1), -2*k - power_of(n, 0) - power_of(n, 1) - power_of(n, 2) - 4, 2);
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[1]))
        add_complex(sum, &f->descent.u[1], partial(e, f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[2]))
        add_complex(sum, &f->descent.u[2], partial(e, f, 2, n, k + 1), 1, 0);
}

/* F* = 0 and d + 2 k = 0: the step divides by eps. */
static void infrared_pole_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], partial_over_eps(e, f, 0, n, -1), 1, 0);
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], partial_over_eps(e, f, 1, n, -1), 1, 0);
    if (!c_vanishes(&f->centre.stationary[2]))
        add_complex(sum, &f->centre.stationary[2], partial_over_eps(e, f, 2, n, -1), 1, 0);
    divide(sum, -2, 0);
}

/* F is steep and nearly linear along u: from k + 1. */
static void downhill_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->bend[1]))
        add_complex(sum, &f->bend[1], entry(e, f, n + x_to(1), k), -1, 0);
    if (!c_vanishes(&f->descent.u[1]))
        add_complex(sum, &f->descent.u[1], partial(e, f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->bend[2]))
        add_complex(sum, &f->bend[2], entry(e, f, n + x_to(2), k), -1, 0);
    if (!c_vanishes(&f->descent.u[2]))
        add_complex(sum, &f->descent.u[2], partial(e, f, 2, n, k + 1), 1, 0);
}

/* In every case: from k - 1 and one more index. */
static void from_vertex_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->in.mass[0]))
        add_complex(sum, &f->in.mass[0], entry(e, f, n, k - 1), -2, 0);
    add_plain(sum, partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->determinants.rise[0][1]))
        add_complex(sum, &f->determinants.rise[0][1], entry(e, f, n + x_to(1), k - 1), -1, 0);
    if (!c_vanishes(&f->determinants.rise[0][2]))
        add_complex(sum, &f->determinants.rise[0][2], entry(e, f, n + x_to(2), k - 1), -1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + power_of(n, 2) + 2, -2);
}

/* Gram != 0: from one power of x_0 less. */
static void raise_index_3_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], entry(e, f, n - x_to(0), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][0]))
        add_real(sum, &f->centre.direction[0][0], partial(e, f, 0, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][1]))
        add_real(sum, &f->centre.direction[0][1], partial(e, f, 1, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][2]))
        add_real(sum, &f->centre.direction[0][2], partial(e, f, 2, n - x_to(0), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_0 = 1. */
static void slide_3_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(0), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(0), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(0) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[2]))
        add_real(sum, &f->slopes.v[2], partial(e, f, 2, n + x_to(0), k), 1, 0);
    divide(sum, -power_of(n, 0) - 1, 0);
}

/* Gram != 0: from one power of x_1 less. */
static void raise_index_3_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], entry(e, f, n - x_to(1), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][0]))
        add_real(sum, &f->centre.direction[1][0], partial(e, f, 0, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][1]))
        add_real(sum, &f->centre.direction[1][1], partial(e, f, 1, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][2]))
        add_real(sum, &f->centre.direction[1][2], partial(e, f, 2, n - x_to(1), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_1 = 1. */
static void slide_3_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(1), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(1), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(1) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[2]))
        add_real(sum, &f->slopes.v[2], partial(e, f, 2, n + x_to(1), k), 1, 0);
    divide(sum, -power_of(n, 1) - 1, 0);
}

/* Gram != 0: from one power of x_2 less. */
static void raise_index_3_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[2]))
        add_complex(sum, &f->centre.stationary[2], entry(e, f, n - x_to(2), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][0]))
        add_real(sum, &f->centre.direction[2][0], partial(e, f, 0, n - x_to(2), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][1]))
        add_real(sum, &f->centre.direction[2][1], partial(e, f, 1, n - x_to(2), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][2]))
        add_real(sum, &f->centre.direction[2][2], partial(e, f, 2, n - x_to(2), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_2 = 1. */
static void slide_3_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(2), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(2), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(2) + x_to(2), k - 1), -1, 0);
    divide(sum, -power_of(n, 2) - 1, 0);
}

/* Gram != 0: from k - 1, or if F* = 0 from the faces alone. */
static void raise_power_4(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.value))
        add_complex(sum, &f->centre.value, entry(e, f, n, k - 1), -2, 0);
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], partial(e, f, 1, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[2]))
        add_complex(sum, &f->centre.stationary[2], partial(e, f, 2, n, k), 1, 0);
    if (!c_vanishes(&f->centre.stationary[3]))
        add_complex(sum, &f->centre.stationary[3], partial(e, f, 3, n, k), 1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + power_of(n, 2) + power_of(n, 3) + 3, -2);
}

/* Cayley != 0, or Gram = 0 with a slope: from k + 1. */
static void lower_power_4(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.total))
        add_complex(sum, &f->descent.total, entry(e, f, n, k + 1), -2*k - power_of(n, 0) - power_of(n, 1) - power_of(n, 2) - power_of(n, 3) - 5, 2);
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[1]))
        add_complex(sum, &f->descent.u[1], partial(e, f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[2]))
        add_complex(sum, &f->descent.u[2], partial(e, f, 2, n, k + 1), 1, 0);
    if (!c_vanishes(&f->descent.u[3]))
        add_complex(sum, &f->descent.u[3], partial(e, f, 3, n, k + 1), 1, 0);
}

/* F is steep and nearly linear along u: from k + 1. */
static void downhill_4(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->descent.u[0]))
        add_complex(sum, &f->descent.u[0], partial(e, f, 0, n, k + 1), 1, 0);
    if (!c_vanishes(&f->bend[1]))
        add_complex(sum, &f->bend[1], entry(e, f, n + x_to(1), k), -1, 0);
    if (!c_vanishes(&f->descent.u[1]))
        add_complex(sum, &f->descent.u[1], partial(e, f, 1, n, k + 1), 1, 0);
    if (!c_vanishes(&f->bend[2]))
        add_complex(sum, &f->bend[2], entry(e, f, n + x_to(2), k), -1, 0);
    if (!c_vanishes(&f->descent.u[2]))
        add_complex(sum, &f->descent.u[2], partial(e, f, 2, n, k + 1), 1, 0);
    if (!c_vanishes(&f->bend[3]))
        add_complex(sum, &f->bend[3], entry(e, f, n + x_to(3), k), -1, 0);
    if (!c_vanishes(&f->descent.u[3]))
        add_complex(sum, &f->descent.u[3], partial(e, f, 3, n, k + 1), 1, 0);
}

/* In every case: from k - 1 and one more index. */
static void from_vertex_4(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->in.mass[0]))
        add_complex(sum, &f->in.mass[0], entry(e, f, n, k - 1), -2, 0);
    add_plain(sum, partial(e, f, 0, n, k), 1, 0);
    if (!c_vanishes(&f->determinants.rise[0][1]))
        add_complex(sum, &f->determinants.rise[0][1], entry(e, f, n + x_to(1), k - 1), -1, 0);
    if (!c_vanishes(&f->determinants.rise[0][2]))
        add_complex(sum, &f->determinants.rise[0][2], entry(e, f, n + x_to(2), k - 1), -1, 0);
    if (!c_vanishes(&f->determinants.rise[0][3]))
        add_complex(sum, &f->determinants.rise[0][3], entry(e, f, n + x_to(3), k - 1), -1, 0);
    divide(sum, 2*k + power_of(n, 0) + power_of(n, 1) + power_of(n, 2) + power_of(n, 3) + 3, -2);
}

/* Gram != 0: from one power of x_0 less. */
static void raise_index_4_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[0]))
        add_complex(sum, &f->centre.stationary[0], entry(e, f, n - x_to(0), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][0]))
        add_real(sum, &f->centre.direction[0][0], partial(e, f, 0, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][1]))
        add_real(sum, &f->centre.direction[0][1], partial(e, f, 1, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][2]))
        add_real(sum, &f->centre.direction[0][2], partial(e, f, 2, n - x_to(0), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[0][3]))
        add_real(sum, &f->centre.direction[0][3], partial(e, f, 3, n - x_to(0), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_0 = 1. */
static void slide_4_0(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(0), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(0), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(0) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[2]))
        add_real(sum, &f->slopes.v[2], partial(e, f, 2, n + x_to(0), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[3]))
        add_complex(sum, &f->slopes.slope[3], entry(e, f, n + x_to(0) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[3]))
        add_real(sum, &f->slopes.v[3], partial(e, f, 3, n + x_to(0), k), 1, 0);
    divide(sum, -power_of(n, 0) - 1, 0);
}

/* Gram != 0: from one power of x_1 less. */
static void raise_index_4_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[1]))
        add_complex(sum, &f->centre.stationary[1], entry(e, f, n - x_to(1), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][0]))
        add_real(sum, &f->centre.direction[1][0], partial(e, f, 0, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][1]))
        add_real(sum, &f->centre.direction[1][1], partial(e, f, 1, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][2]))
        add_real(sum, &f->centre.direction[1][2], partial(e, f, 2, n - x_to(1), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[1][3]))
        add_real(sum, &f->centre.direction[1][3], partial(e, f, 3, n - x_to(1), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_1 = 1. */
static void slide_4_1(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(1), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(1), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(1), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(1) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[2]))
        add_real(sum, &f->slopes.v[2], partial(e, f, 2, n + x_to(1), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[3]))
        add_complex(sum, &f->slopes.slope[3], entry(e, f, n + x_to(1) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[3]))
        add_real(sum, &f->slopes.v[3], partial(e, f, 3, n + x_to(1), k), 1, 0);
    divide(sum, -power_of(n, 1) - 1, 0);
}

/* Gram != 0: from one power of x_2 less. */
static void raise_index_4_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[2]))
        add_complex(sum, &f->centre.stationary[2], entry(e, f, n - x_to(2), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][0]))
        add_real(sum, &f->centre.direction[2][0], partial(e, f, 0, n - x_to(2), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][1]))
        add_real(sum, &f->centre.direction[2][1], partial(e, f, 1, n - x_to(2), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][2]))
        add_real(sum, &f->centre.direction[2][2], partial(e, f, 2, n - x_to(2), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[2][3]))
        add_real(sum, &f->centre.direction[2][3], partial(e, f, 3, n - x_to(2), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_2 = 1. */
static void slide_4_2(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(2), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(2), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(2), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(2) + x_to(2), k - 1), -1, 0);
    if (!c_vanishes(&f->slopes.slope[3]))
        add_complex(sum, &f->slopes.slope[3], entry(e, f, n + x_to(2) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[3]))
        add_real(sum, &f->slopes.v[3], partial(e, f, 3, n + x_to(2), k), 1, 0);
    divide(sum, -power_of(n, 2) - 1, 0);
}

/* Gram != 0: from one power of x_3 less. */
static void raise_index_4_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->centre.stationary[3]))
        add_complex(sum, &f->centre.stationary[3], entry(e, f, n - x_to(3), k), 1, 0);
    if (!r_vanishes(&f->centre.direction[3][0]))
        add_real(sum, &f->centre.direction[3][0], partial(e, f, 0, n - x_to(3), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[3][1]))
        add_real(sum, &f->centre.direction[3][1], partial(e, f, 1, n - x_to(3), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[3][2]))
        add_real(sum, &f->centre.direction[3][2], partial(e, f, 2, n - x_to(3), k + 1), 1, 0);
    if (!r_vanishes(&f->centre.direction[3][3]))
        add_real(sum, &f->centre.direction[3][3], partial(e, f, 3, n - x_to(3), k + 1), 1, 0);
}

/* F is flat, or nearly so, along v, with v_3 = 1. */
static void slide_4_3(engine *e, const face *f, indices n MAYBE_UNUSED, int k MAYBE_UNUSED, series *sum)
{
    if (!c_vanishes(&f->slopes.slope[0]))
        add_complex(sum, &f->slopes.slope[0], entry(e, f, n + x_to(0) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[0]))
        add_real(sum, &f->slopes.v[0], partial(e, f, 0, n + x_to(3), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[1]))
        add_complex(sum, &f->slopes.slope[1], entry(e, f, n + x_to(1) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[1]))
        add_real(sum, &f->slopes.v[1], partial(e, f, 1, n + x_to(3), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[2]))
        add_complex(sum, &f->slopes.slope[2], entry(e, f, n + x_to(2) + x_to(3), k - 1), -1, 0);
    if (!r_vanishes(&f->slopes.v[2]))
        add_real(sum, &f->slopes.v[2], partial(e, f, 2, n + x_to(3), k), 1, 0);
    if (!c_vanishes(&f->slopes.slope[3]))
        add_complex(sum, &f->slopes.slope[3], entry(e, f, n + x_to(3) + x_to(3), k - 1), -1, 0);
    divide(sum, -power_of(n, 3) - 1, 0);
}

static const struct {
    step *raise_power, *lower_power, *infrared_pole, *downhill, *from_vertex, *raise_index[LEGS], *slide[LEGS];
} steps_of[] = {
    [1] = {
        .raise_power = raise_power_1,
        .lower_power = lower_power_1,
    },
    [2] = {
        .raise_power = raise_power_2,
        .lower_power = lower_power_2,
        .from_vertex = from_vertex_2,
        .raise_index[0] = raise_index_2_0,
        .slide[0] = slide_2_0,
        .raise_index[1] = raise_index_2_1,
        .slide[1] = slide_2_1,
    },
    [3] = {
        .raise_power = raise_power_3,
        .lower_power = lower_power_3,
        .infrared_pole = infrared_pole_3,
        .downhill = downhill_3,
        .from_vertex = from_vertex_3,
        .raise_index[0] = raise_index_3_0,
        .slide[0] = slide_3_0,
        .raise_index[1] = raise_index_3_1,
        .slide[1] = slide_3_1,
        .raise_index[2] = raise_index_3_2,
        .slide[2] = slide_3_2,
    },
    [4] = {
        .raise_power = raise_power_4,
        .lower_power = lower_power_4,
        .downhill = downhill_4,
        .from_vertex = from_vertex_4,
        .raise_index[0] = raise_index_4_0,
        .slide[0] = slide_4_0,
        .raise_index[1] = raise_index_4_1,
        .slide[1] = slide_4_1,
        .raise_index[2] = raise_index_4_2,
        .slide[2] = slide_4_2,
        .raise_index[3] = raise_index_4_3,
        .slide[3] = slide_4_3,
    },
};
