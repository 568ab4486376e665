/* In several doubles, a call that copies its operands takes several times the code of one that points to them. So
 * from here on each BASIC operation of ball.h is a macro, which calls a function with pointers.
 *
 * A number starts with an array. That gives an address even to a result, until the end of the whole expression.
 */
#define C_AT(z) ((const cplx *)(z).re.part)
#define R_AT(x) ((const real *)(x).value.part)

#define UNARY(result, name, kind)                                                                                      \
    OUTLINE result name##_at(const kind *a) { return name(*a); }
#define BINARY(name, kind, second)                                                                                     \
    OUTLINE kind name##_at(const kind *a, const second *b) { return name(*a, *b); }
#define TERNARY(name, second)                                                                                          \
    OUTLINE cplx name##_at(const cplx *a, const second *b, const cplx *c) { return name(*a, *b, *c); }
#define SCALING(name, kind)                                                                                            \
    OUTLINE kind name##_at(const kind *a, double x) { return name(*a, x); }
#define CHOICE(name, kind)                                                                                             \
    OUTLINE kind name##_at(mask m, const kind *a, const kind *b) { return name(m, *a, *b); }
#define MASKED(name)                                                                                                   \
    OUTLINE cplx name##_at(mask m, const cplx *a) { return name(m, *a); }

UNARY(real, r_neg, real)
UNARY(real, r_inverse, real)
UNARY(cplx, c_from, real)
UNARY(cplx, c_neg, cplx)
UNARY(cplx, c_inverse, cplx)
BINARY(r_add, real, real)
BINARY(r_sub, real, real)
BINARY(r_mul, real, real)
BINARY(r_best, real, real)
BINARY(c_add, cplx, cplx)
BINARY(c_sub, cplx, cplx)
BINARY(c_mul, cplx, cplx)
BINARY(c_best, cplx, cplx)
BINARY(c_scale, cplx, real)
TERNARY(c_madd, cplx)
TERNARY(c_mscale, real)
SCALING(r_times, real)
SCALING(r_over, real)
SCALING(c_times, cplx)
SCALING(c_over, cplx)
CHOICE(r_select, real)
CHOICE(c_select, cplx)
MASKED(c_where)
MASKED(c_negated_where)
OUTLINE cplx c_mtimes_at(const cplx *z, double factor, const cplx *c) { return c_mtimes(*z, factor, *c); }

#define r_neg(a) r_neg_at(R_AT(a))
#define r_inverse(a) r_inverse_at(R_AT(a))
#define c_from(a) c_from_at(R_AT(a))
#define c_neg(a) c_neg_at(C_AT(a))
#define c_inverse(a) c_inverse_at(C_AT(a))
#define r_add(a, b) r_add_at(R_AT(a), R_AT(b))
#define r_sub(a, b) r_sub_at(R_AT(a), R_AT(b))
#define r_mul(a, b) r_mul_at(R_AT(a), R_AT(b))
#define r_best(a, b) r_best_at(R_AT(a), R_AT(b))
#define c_add(a, b) c_add_at(C_AT(a), C_AT(b))
#define c_sub(a, b) c_sub_at(C_AT(a), C_AT(b))
#define c_mul(a, b) c_mul_at(C_AT(a), C_AT(b))
#define c_best(a, b) c_best_at(C_AT(a), C_AT(b))
#define c_scale(a, b) c_scale_at(C_AT(a), R_AT(b))
#define c_madd(a, b, c) c_madd_at(C_AT(a), C_AT(b), C_AT(c))
#define c_mscale(a, b, c) c_mscale_at(C_AT(a), R_AT(b), C_AT(c))
#define r_times(a, x) r_times_at(R_AT(a), x)
#define r_over(a, x) r_over_at(R_AT(a), x)
#define c_times(a, x) c_times_at(C_AT(a), x)
#define c_over(a, x) c_over_at(C_AT(a), x)
#define r_select(m, a, b) r_select_at(m, R_AT(a), R_AT(b))
#define c_select(m, a, b) c_select_at(m, C_AT(a), C_AT(b))
#define c_where(m, a) c_where_at(m, C_AT(a))
#define c_negated_where(m, a) c_negated_where_at(m, C_AT(a))
#define c_mtimes(a, x, c) c_mtimes_at(C_AT(a), x, C_AT(c))
