/* The symbols that Fortran calls. Generated from the tables in generator/dropin/looptools.py. */
#include "layer.h"

/* A caller that was compiled with -ff2c passes the place of a complex result before the arguments. */
#ifdef OLG_F2C
#define COMPLEX_FUNCTION(name, ...) void name(cplx *result, __VA_ARGS__)
#define RETURN *result =
#else
#define COMPLEX_FUNCTION(name, ...) cplx name(__VA_ARGS__)
#define RETURN return
#endif

static cplx one(int legs, int id, const cplx *arguments)
{
    cplx value;
    olg_looptools_one(&value, legs, id, arguments);
    return value;
}

COMPLEX_FUNCTION(a0i_, const int *id, const double *m1)
{
    RETURN one(1, *id - 1, (const cplx[]){*m1});
}

long long aget_(const double *m1)
{
    return olg_looptools_index(0, (const cplx[]){*m1});
}

void aput_(cplx *values, const double *m1)
{
    olg_looptools_all(values, 1, (const cplx[]){*m1});
}

void aputnocache_(cplx *values, const double *m1)
{
    olg_looptools_all(values, 1, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(a0_, const double *m1)
{
    RETURN one(1, 0, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(a00_, const double *m1)
{
    RETURN one(1, 3, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(a0ic_, const int *id, const cplx *m1)
{
    RETURN one(1, *id - 1, (const cplx[]){*m1});
}

long long agetc_(const cplx *m1)
{
    return olg_looptools_index(1, (const cplx[]){*m1});
}

void aputc_(cplx *values, const cplx *m1)
{
    olg_looptools_all(values, 1, (const cplx[]){*m1});
}

void aputnocachec_(cplx *values, const cplx *m1)
{
    olg_looptools_all(values, 1, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(a0c_, const cplx *m1)
{
    RETURN one(1, 0, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(a00c_, const cplx *m1)
{
    RETURN one(1, 3, (const cplx[]){*m1});
}

COMPLEX_FUNCTION(b0i_, const int *id, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, *id - 1, (const cplx[]){*p1, *m1, *m2});
}

long long bget_(const double *p1, const double *m1, const double *m2)
{
    return olg_looptools_index(2, (const cplx[]){*p1, *m1, *m2});
}

void bput_(cplx *values, const double *p1, const double *m1, const double *m2)
{
    olg_looptools_all(values, 2, (const cplx[]){*p1, *m1, *m2});
}

void bputnocache_(cplx *values, const double *p1, const double *m1, const double *m2)
{
    olg_looptools_all(values, 2, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b0_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 0, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b1_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 3, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b00_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 6, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b11_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 9, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b001_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 12, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b111_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 15, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db0_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 18, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db1_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 21, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db00_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 24, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db11_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 27, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db001_, const double *p1, const double *m1, const double *m2)
{
    RETURN one(2, 30, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b0ic_, const int *id, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, *id - 1, (const cplx[]){*p1, *m1, *m2});
}

long long bgetc_(const cplx *p1, const cplx *m1, const cplx *m2)
{
    return olg_looptools_index(3, (const cplx[]){*p1, *m1, *m2});
}

void bputc_(cplx *values, const cplx *p1, const cplx *m1, const cplx *m2)
{
    olg_looptools_all(values, 2, (const cplx[]){*p1, *m1, *m2});
}

void bputnocachec_(cplx *values, const cplx *p1, const cplx *m1, const cplx *m2)
{
    olg_looptools_all(values, 2, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b0c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 0, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b1c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 3, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b00c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 6, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b11c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 9, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b001c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 12, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(b111c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 15, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db0c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 18, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db1c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 21, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db00c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 24, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db11c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 27, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(db001c_, const cplx *p1, const cplx *m1, const cplx *m2)
{
    RETURN one(2, 30, (const cplx[]){*p1, *m1, *m2});
}

COMPLEX_FUNCTION(c0i_, const int *id, const double *p1, const double *p2, const double *p3, const double *m1, const double *m2, const double *m3)
{
    RETURN one(3, *id - 1, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

long long cget_(const double *p1, const double *p2, const double *p3, const double *m1, const double *m2, const double *m3)
{
    return olg_looptools_index(4, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

void cput_(cplx *values, const double *p1, const double *p2, const double *p3, const double *m1, const double *m2, const double *m3)
{
    olg_looptools_all(values, 3, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

void c0nocache_(cplx *values, const double *p1, const double *p2, const double *p3, const double *m1, const double *m2, const double *m3)
{
    olg_looptools_scalar(values, 3, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

COMPLEX_FUNCTION(c0_, const double *p1, const double *p2, const double *p3, const double *m1, const double *m2, const double *m3)
{
    RETURN one(3, 0, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

COMPLEX_FUNCTION(c0ic_, const int *id, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *m1, const cplx *m2, const cplx *m3)
{
    RETURN one(3, *id - 1, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

long long cgetc_(const cplx *p1, const cplx *p2, const cplx *p3, const cplx *m1, const cplx *m2, const cplx *m3)
{
    return olg_looptools_index(5, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

void cputc_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *m1, const cplx *m2, const cplx *m3)
{
    olg_looptools_all(values, 3, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

void c0nocachec_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *m1, const cplx *m2, const cplx *m3)
{
    olg_looptools_scalar(values, 3, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

COMPLEX_FUNCTION(c0c_, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *m1, const cplx *m2, const cplx *m3)
{
    RETURN one(3, 0, (const cplx[]){*p1, *p2, *p3, *m1, *m2, *m3});
}

COMPLEX_FUNCTION(d0i_, const int *id, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *m1, const double *m2, const double *m3, const double *m4)
{
    RETURN one(4, *id - 1, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

long long dget_(const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *m1, const double *m2, const double *m3, const double *m4)
{
    return olg_looptools_index(6, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

void dput_(cplx *values, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *m1, const double *m2, const double *m3, const double *m4)
{
    olg_looptools_all(values, 4, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

void d0nocache_(cplx *values, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *m1, const double *m2, const double *m3, const double *m4)
{
    olg_looptools_scalar(values, 4, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

COMPLEX_FUNCTION(d0_, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *m1, const double *m2, const double *m3, const double *m4)
{
    RETURN one(4, 0, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

COMPLEX_FUNCTION(d0ic_, const int *id, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4)
{
    RETURN one(4, *id - 1, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

long long dgetc_(const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4)
{
    return olg_looptools_index(7, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

void dputc_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4)
{
    olg_looptools_all(values, 4, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

void d0nocachec_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4)
{
    olg_looptools_scalar(values, 4, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

COMPLEX_FUNCTION(d0c_, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4)
{
    RETURN one(4, 0, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *m1, *m2, *m3, *m4});
}

COMPLEX_FUNCTION(e0i_, const int *id, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *p7, const double *p8, const double *p9, const double *p10, const double *m1, const double *m2, const double *m3, const double *m4, const double *m5)
{
    RETURN one(5, *id - 1, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

long long eget_(const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *p7, const double *p8, const double *p9, const double *p10, const double *m1, const double *m2, const double *m3, const double *m4, const double *m5)
{
    return olg_looptools_index(8, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

void eput_(cplx *values, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *p7, const double *p8, const double *p9, const double *p10, const double *m1, const double *m2, const double *m3, const double *m4, const double *m5)
{
    olg_looptools_all(values, 5, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

void e0nocache_(cplx *values, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *p7, const double *p8, const double *p9, const double *p10, const double *m1, const double *m2, const double *m3, const double *m4, const double *m5)
{
    olg_looptools_scalar(values, 5, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

COMPLEX_FUNCTION(e0_, const double *p1, const double *p2, const double *p3, const double *p4, const double *p5, const double *p6, const double *p7, const double *p8, const double *p9, const double *p10, const double *m1, const double *m2, const double *m3, const double *m4, const double *m5)
{
    RETURN one(5, 0, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

COMPLEX_FUNCTION(e0ic_, const int *id, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *p7, const cplx *p8, const cplx *p9, const cplx *p10, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4, const cplx *m5)
{
    RETURN one(5, *id - 1, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

long long egetc_(const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *p7, const cplx *p8, const cplx *p9, const cplx *p10, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4, const cplx *m5)
{
    return olg_looptools_index(9, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

void eputc_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *p7, const cplx *p8, const cplx *p9, const cplx *p10, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4, const cplx *m5)
{
    olg_looptools_all(values, 5, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

void e0nocachec_(cplx *values, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *p7, const cplx *p8, const cplx *p9, const cplx *p10, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4, const cplx *m5)
{
    olg_looptools_scalar(values, 5, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

COMPLEX_FUNCTION(e0c_, const cplx *p1, const cplx *p2, const cplx *p3, const cplx *p4, const cplx *p5, const cplx *p6, const cplx *p7, const cplx *p8, const cplx *p9, const cplx *p10, const cplx *m1, const cplx *m2, const cplx *m3, const cplx *m4, const cplx *m5)
{
    RETURN one(5, 0, (const cplx[]){*p1, *p2, *p3, *p4, *p5, *p6, *p7, *p8, *p9, *p10, *m1, *m2, *m3, *m4, *m5});
}

/* A real argument lies below the cut. */
static cplx li2c(cplx x) { return olg_layer_dilogarithm(x, complex_from(1 - creal(x), -cimag(x))); }
static cplx li2omxc(cplx x) { return olg_layer_dilogarithm(complex_from(1 - creal(x), -cimag(x)), x); }
static cplx li2(double x) { return li2c(complex_from(x, -0.0)); }
static cplx li2omx(double x) { return li2omxc(complex_from(x, 0.0)); }

COMPLEX_FUNCTION(li2_, const double *x) { RETURN li2(*x); }
void li2sub_(cplx *value, const double *x) { *value = li2(*x); }
COMPLEX_FUNCTION(li2c_, const cplx *x) { RETURN li2c(*x); }
void li2csub_(cplx *value, const cplx *x) { *value = li2c(*x); }
COMPLEX_FUNCTION(li2omx_, const double *x) { RETURN li2omx(*x); }
void li2omxsub_(cplx *value, const double *x) { *value = li2omx(*x); }
COMPLEX_FUNCTION(li2omxc_, const cplx *x) { RETURN li2omxc(*x); }
void li2omxcsub_(cplx *value, const cplx *x) { *value = li2omxc(*x); }

void setmudim_(const double *value) { olg_looptools_set(MUDIM, *value); }
double getmudim_(void) { return (double)olg_looptools_get(MUDIM); }
void setdelta_(const double *value) { olg_looptools_set(DELTA, *value); }
double getdelta_(void) { return (double)olg_looptools_get(DELTA); }
void setuvdiv_(const double *value) { olg_looptools_set(UVDIV, *value); }
double getuvdiv_(void) { return (double)olg_looptools_get(UVDIV); }
void setlambda_(const double *value) { olg_looptools_set(LAMBDA, *value); }
double getlambda_(void) { return (double)olg_looptools_get(LAMBDA); }
void setminmass_(const double *value) { olg_looptools_set(MINMASS, *value); }
double getminmass_(void) { return (double)olg_looptools_get(MINMASS); }
void setzeroeps_(const double *value) { olg_looptools_set(ZEROEPS, *value); }
double getzeroeps_(void) { return (double)olg_looptools_get(ZEROEPS); }
void setdiffeps_(const double *value) { olg_looptools_set(DIFFEPS, *value); }
double getdiffeps_(void) { return (double)olg_looptools_get(DIFFEPS); }
void setmaxdev_(const double *value) { olg_looptools_set(MAXDEV, *value); }
double getmaxdev_(void) { return (double)olg_looptools_get(MAXDEV); }
void setwarndigits_(const int *value) { olg_looptools_set(WARNDIGITS, *value); }
int getwarndigits_(void) { return (int)olg_looptools_get(WARNDIGITS); }
void seterrdigits_(const int *value) { olg_looptools_set(ERRDIGITS, *value); }
int geterrdigits_(void) { return (int)olg_looptools_get(ERRDIGITS); }
void setversionkey_(const int *value) { olg_looptools_set(VERSIONKEY, *value); }
int getversionkey_(void) { return (int)olg_looptools_get(VERSIONKEY); }
void setdebugkey_(const int *value) { olg_looptools_set(DEBUGKEY, *value); }
int getdebugkey_(void) { return (int)olg_looptools_get(DEBUGKEY); }
void setcmpbits_(const int *value) { olg_looptools_set(CMPBITS, *value); }
int getcmpbits_(void) { return (int)olg_looptools_get(CMPBITS); }
