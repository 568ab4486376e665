/* oneloopgen as LoopTools, for C99 and C++. Generated from the tables in generator/dropin/looptools.py. */
#ifndef CLOOPTOOLS_H
#define CLOOPTOOLS_H

#define aa0 0
#define aa00 3
#define Naa 6
#define bb0 0
#define bb1 3
#define bb00 6
#define bb11 9
#define bb001 12
#define bb111 15
#define dbb0 18
#define dbb1 21
#define dbb00 24
#define dbb11 27
#define dbb001 30
#define Nbb 33
#define cc0 0
#define cc1 3
#define cc2 6
#define cc00 9
#define cc11 12
#define cc12 15
#define cc22 18
#define cc001 21
#define cc002 24
#define cc111 27
#define cc112 30
#define cc122 33
#define cc222 36
#define cc0000 39
#define cc0011 42
#define cc0012 45
#define cc0022 48
#define cc1111 51
#define cc1112 54
#define cc1122 57
#define cc1222 60
#define cc2222 63
#define Ncc 66
#define dd0 0
#define dd1 3
#define dd2 6
#define dd3 9
#define dd00 12
#define dd11 15
#define dd12 18
#define dd13 21
#define dd22 24
#define dd23 27
#define dd33 30
#define dd001 33
#define dd002 36
#define dd003 39
#define dd111 42
#define dd112 45
#define dd113 48
#define dd122 51
#define dd123 54
#define dd133 57
#define dd222 60
#define dd223 63
#define dd233 66
#define dd333 69
#define dd0000 72
#define dd0011 75
#define dd0012 78
#define dd0013 81
#define dd0022 84
#define dd0023 87
#define dd0033 90
#define dd1111 93
#define dd1112 96
#define dd1113 99
#define dd1122 102
#define dd1123 105
#define dd1133 108
#define dd1222 111
#define dd1223 114
#define dd1233 117
#define dd1333 120
#define dd2222 123
#define dd2223 126
#define dd2233 129
#define dd2333 132
#define dd3333 135
#define dd00001 138
#define dd00002 141
#define dd00003 144
#define dd00111 147
#define dd00112 150
#define dd00113 153
#define dd00122 156
#define dd00123 159
#define dd00133 162
#define dd00222 165
#define dd00223 168
#define dd00233 171
#define dd00333 174
#define dd11111 177
#define dd11112 180
#define dd11113 183
#define dd11122 186
#define dd11123 189
#define dd11133 192
#define dd11222 195
#define dd11223 198
#define dd11233 201
#define dd11333 204
#define dd12222 207
#define dd12223 210
#define dd12233 213
#define dd12333 216
#define dd13333 219
#define dd22222 222
#define dd22223 225
#define dd22233 228
#define dd22333 231
#define dd23333 234
#define dd33333 237
#define Ndd 240
#define ee0 0
#define ee1 3
#define ee2 6
#define ee3 9
#define ee4 12
#define ee00 15
#define ee11 18
#define ee12 21
#define ee13 24
#define ee14 27
#define ee22 30
#define ee23 33
#define ee24 36
#define ee33 39
#define ee34 42
#define ee44 45
#define ee001 48
#define ee002 51
#define ee003 54
#define ee004 57
#define ee111 60
#define ee112 63
#define ee113 66
#define ee114 69
#define ee122 72
#define ee123 75
#define ee124 78
#define ee133 81
#define ee134 84
#define ee144 87
#define ee222 90
#define ee223 93
#define ee224 96
#define ee233 99
#define ee234 102
#define ee244 105
#define ee333 108
#define ee334 111
#define ee344 114
#define ee444 117
#define ee0000 120
#define ee0011 123
#define ee0012 126
#define ee0013 129
#define ee0014 132
#define ee0022 135
#define ee0023 138
#define ee0024 141
#define ee0033 144
#define ee0034 147
#define ee0044 150
#define ee1111 153
#define ee1112 156
#define ee1113 159
#define ee1114 162
#define ee1122 165
#define ee1123 168
#define ee1124 171
#define ee1133 174
#define ee1134 177
#define ee1144 180
#define ee1222 183
#define ee1223 186
#define ee1224 189
#define ee1233 192
#define ee1234 195
#define ee1244 198
#define ee1333 201
#define ee1334 204
#define ee1344 207
#define ee1444 210
#define ee2222 213
#define ee2223 216
#define ee2224 219
#define ee2233 222
#define ee2234 225
#define ee2244 228
#define ee2333 231
#define ee2334 234
#define ee2344 237
#define ee2444 240
#define ee3333 243
#define ee3334 246
#define ee3344 249
#define ee3444 252
#define ee4444 255
#define Nee 258
#define KeyA0 1
#define KeyBget 4
#define KeyC0 16
#define KeyD0 64
#define KeyD0C 256
#define KeyE0 1024
#define KeyEget 4096
#define KeyEgetC 16384
#define KeyAll 21845
#define DebugA 1
#define DebugB 2
#define DebugC 4
#define DebugD 8
#define DebugE 16
#define DebugAll 31

typedef long long memindex;

/* FormCalc's C code has the same types under the same guard. */
#ifndef FTYPES_H
#define FTYPES_H
#define FORTRAN(name) name##_
#define RealType double
#ifdef __cplusplus
#include <complex>
typedef std::complex<double> ComplexType;
#define Re(z) std::real(z)
#define Im(z) std::imag(z)
#define Conjugate(z) std::conj(z)
#define ToComplex2(x, y) ComplexType(x, y)
#else
#include <complex.h>
typedef double complex ComplexType;
#define Re(z) creal(z)
#define Im(z) cimag(z)
#define Conjugate(z) conj(z)
#define ToComplex2(x, y) ((x) + (y) * I)
#endif
#define ToComplex(z) ToComplex2((z).re, (z).im)
#define ToReal(x) (x)
#define ToREAL(x) (x)
typedef int INTEGER;
typedef double REAL;
typedef struct {
    double re, im;
} COMPLEX;
typedef const INTEGER CINTEGER;
typedef const REAL CREAL;
typedef const COMPLEX CCOMPLEX;
typedef const RealType cRealType;
typedef const ComplexType cComplexType;
#endif

#ifdef __cplusplus
extern "C" {
#endif
void olg_looptools_one(ComplexType *value, int legs, int id, const ComplexType *arguments);
void olg_looptools_all(ComplexType *values, int legs, const ComplexType *arguments);
void olg_looptools_scalar(ComplexType *values, int legs, const ComplexType *arguments);
memindex olg_looptools_index(int column, const ComplexType *arguments);
ComplexType *olg_looptools_at(int column, memindex index);
void li2sub_(ComplexType *value, const double *x);
void li2csub_(ComplexType *value, const ComplexType *x);
void li2omxsub_(ComplexType *value, const double *x);
void li2omxcsub_(ComplexType *value, const ComplexType *x);
void setmudim_(const double *value);
double getmudim_(void);
void setdelta_(const double *value);
double getdelta_(void);
void setuvdiv_(const double *value);
double getuvdiv_(void);
void setlambda_(const double *value);
double getlambda_(void);
void setminmass_(const double *value);
double getminmass_(void);
void setzeroeps_(const double *value);
double getzeroeps_(void);
void setdiffeps_(const double *value);
double getdiffeps_(void);
void setmaxdev_(const double *value);
double getmaxdev_(void);
void setwarndigits_(const int *value);
int getwarndigits_(void);
void seterrdigits_(const int *value);
int geterrdigits_(void);
void setversionkey_(const int *value);
int getversionkey_(void);
void setdebugkey_(const int *value);
int getdebugkey_(void);
void setcmpbits_(const int *value);
int getcmpbits_(void);
int getepsi_(void);
void setdebugrange_(const int *from, const int *to);
void ltini_(void);
void ltexi_(void);
void clearcache_(void);
void markcache_(void);
void restorecache_(void);
#ifdef __cplusplus
}
#endif

#define ltini ltini_
#define ltexi ltexi_
#define clearcache clearcache_
#define markcache markcache_
#define restorecache restorecache_
#define getepsi getepsi_

static inline void setdebugrange(int from, int to) { setdebugrange_(&from, &to); }
static inline void setmudim(double value) { setmudim_(&value); }
static inline double getmudim(void) { return getmudim_(); }
static inline void setdelta(double value) { setdelta_(&value); }
static inline double getdelta(void) { return getdelta_(); }
static inline void setuvdiv(double value) { setuvdiv_(&value); }
static inline double getuvdiv(void) { return getuvdiv_(); }
static inline void setlambda(double value) { setlambda_(&value); }
static inline double getlambda(void) { return getlambda_(); }
static inline void setminmass(double value) { setminmass_(&value); }
static inline double getminmass(void) { return getminmass_(); }
static inline void setzeroeps(double value) { setzeroeps_(&value); }
static inline double getzeroeps(void) { return getzeroeps_(); }
static inline void setdiffeps(double value) { setdiffeps_(&value); }
static inline double getdiffeps(void) { return getdiffeps_(); }
static inline void setmaxdev(double value) { setmaxdev_(&value); }
static inline double getmaxdev(void) { return getmaxdev_(); }
static inline void setwarndigits(int value) { setwarndigits_(&value); }
static inline int getwarndigits(void) { return getwarndigits_(); }
static inline void seterrdigits(int value) { seterrdigits_(&value); }
static inline int geterrdigits(void) { return geterrdigits_(); }
static inline void setversionkey(int value) { setversionkey_(&value); }
static inline int getversionkey(void) { return getversionkey_(); }
static inline void setdebugkey(int value) { setdebugkey_(&value); }
static inline int getdebugkey(void) { return getdebugkey_(); }
static inline void setcmpbits(int value) { setcmpbits_(&value); }
static inline int getcmpbits(void) { return getcmpbits_(); }

static inline ComplexType Li2(double x)
{
    ComplexType value;
    li2sub_(&value, &x);
    return value;
}

static inline ComplexType Li2omx(double x)
{
    ComplexType value;
    li2omxsub_(&value, &x);
    return value;
}

static inline ComplexType A0i(int id, double m1)
{
    const ComplexType arguments[] = {m1};
    ComplexType value;
    olg_looptools_one(&value, 1, id, arguments);
    return value;
}

static inline memindex Aget(double m1)
{
    const ComplexType arguments[] = {m1};
    return olg_looptools_index(0, arguments);
}

static inline ComplexType Aval(int id, memindex at) { return olg_looptools_at(0, at)[id]; }
static inline COMPLEX *Acache(memindex at) { return (COMPLEX *)olg_looptools_at(0, at); }

static inline void Aput(ComplexType *values, double m1)
{
    const ComplexType arguments[] = {m1};
    olg_looptools_all(values, 1, arguments);
}

static inline void Aputnocache(ComplexType *values, double m1)
{
    const ComplexType arguments[] = {m1};
    olg_looptools_all(values, 1, arguments);
}

static inline ComplexType A0(double m1)
{
    return A0i(0, m1);
}

static inline ComplexType A00(double m1)
{
    return A0i(3, m1);
}

static inline ComplexType B0i(int id, double p1, double m1, double m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    ComplexType value;
    olg_looptools_one(&value, 2, id, arguments);
    return value;
}

static inline memindex Bget(double p1, double m1, double m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    return olg_looptools_index(2, arguments);
}

static inline ComplexType Bval(int id, memindex at) { return olg_looptools_at(2, at)[id]; }
static inline COMPLEX *Bcache(memindex at) { return (COMPLEX *)olg_looptools_at(2, at); }

static inline void Bput(ComplexType *values, double p1, double m1, double m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    olg_looptools_all(values, 2, arguments);
}

static inline void Bputnocache(ComplexType *values, double p1, double m1, double m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    olg_looptools_all(values, 2, arguments);
}

static inline ComplexType B0(double p1, double m1, double m2)
{
    return B0i(0, p1, m1, m2);
}

static inline ComplexType B1(double p1, double m1, double m2)
{
    return B0i(3, p1, m1, m2);
}

static inline ComplexType B00(double p1, double m1, double m2)
{
    return B0i(6, p1, m1, m2);
}

static inline ComplexType B11(double p1, double m1, double m2)
{
    return B0i(9, p1, m1, m2);
}

static inline ComplexType B001(double p1, double m1, double m2)
{
    return B0i(12, p1, m1, m2);
}

static inline ComplexType B111(double p1, double m1, double m2)
{
    return B0i(15, p1, m1, m2);
}

static inline ComplexType DB0(double p1, double m1, double m2)
{
    return B0i(18, p1, m1, m2);
}

static inline ComplexType DB1(double p1, double m1, double m2)
{
    return B0i(21, p1, m1, m2);
}

static inline ComplexType DB00(double p1, double m1, double m2)
{
    return B0i(24, p1, m1, m2);
}

static inline ComplexType DB11(double p1, double m1, double m2)
{
    return B0i(27, p1, m1, m2);
}

static inline ComplexType DB001(double p1, double m1, double m2)
{
    return B0i(30, p1, m1, m2);
}

static inline ComplexType C0i(int id, double p1, double p2, double p3, double m1, double m2, double m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    ComplexType value;
    olg_looptools_one(&value, 3, id, arguments);
    return value;
}

static inline memindex Cget(double p1, double p2, double p3, double m1, double m2, double m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    return olg_looptools_index(4, arguments);
}

static inline ComplexType Cval(int id, memindex at) { return olg_looptools_at(4, at)[id]; }
static inline COMPLEX *Ccache(memindex at) { return (COMPLEX *)olg_looptools_at(4, at); }

static inline void Cput(ComplexType *values, double p1, double p2, double p3, double m1, double m2, double m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    olg_looptools_all(values, 3, arguments);
}

static inline void C0nocache(ComplexType *values, double p1, double p2, double p3, double m1, double m2, double m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    olg_looptools_scalar(values, 3, arguments);
}

static inline ComplexType C0(double p1, double p2, double p3, double m1, double m2, double m3)
{
    return C0i(0, p1, p2, p3, m1, m2, m3);
}

static inline ComplexType D0i(int id, double p1, double p2, double p3, double p4, double p5, double p6, double m1, double m2, double m3, double m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    ComplexType value;
    olg_looptools_one(&value, 4, id, arguments);
    return value;
}

static inline memindex Dget(double p1, double p2, double p3, double p4, double p5, double p6, double m1, double m2, double m3, double m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    return olg_looptools_index(6, arguments);
}

static inline ComplexType Dval(int id, memindex at) { return olg_looptools_at(6, at)[id]; }
static inline COMPLEX *Dcache(memindex at) { return (COMPLEX *)olg_looptools_at(6, at); }

static inline void Dput(ComplexType *values, double p1, double p2, double p3, double p4, double p5, double p6, double m1, double m2, double m3, double m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    olg_looptools_all(values, 4, arguments);
}

static inline void D0nocache(ComplexType *values, double p1, double p2, double p3, double p4, double p5, double p6, double m1, double m2, double m3, double m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    olg_looptools_scalar(values, 4, arguments);
}

static inline ComplexType D0(double p1, double p2, double p3, double p4, double p5, double p6, double m1, double m2, double m3, double m4)
{
    return D0i(0, p1, p2, p3, p4, p5, p6, m1, m2, m3, m4);
}

static inline ComplexType E0i(int id, double p1, double p2, double p3, double p4, double p5, double p6, double p7, double p8, double p9, double p10, double m1, double m2, double m3, double m4, double m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    ComplexType value;
    olg_looptools_one(&value, 5, id, arguments);
    return value;
}

static inline memindex Eget(double p1, double p2, double p3, double p4, double p5, double p6, double p7, double p8, double p9, double p10, double m1, double m2, double m3, double m4, double m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    return olg_looptools_index(8, arguments);
}

static inline ComplexType Eval(int id, memindex at) { return olg_looptools_at(8, at)[id]; }
static inline COMPLEX *Ecache(memindex at) { return (COMPLEX *)olg_looptools_at(8, at); }

static inline void Eput(ComplexType *values, double p1, double p2, double p3, double p4, double p5, double p6, double p7, double p8, double p9, double p10, double m1, double m2, double m3, double m4, double m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    olg_looptools_all(values, 5, arguments);
}

static inline void E0nocache(ComplexType *values, double p1, double p2, double p3, double p4, double p5, double p6, double p7, double p8, double p9, double p10, double m1, double m2, double m3, double m4, double m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    olg_looptools_scalar(values, 5, arguments);
}

static inline ComplexType E0(double p1, double p2, double p3, double p4, double p5, double p6, double p7, double p8, double p9, double p10, double m1, double m2, double m3, double m4, double m5)
{
    return E0i(0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5);
}

static inline ComplexType Li2C(ComplexType x)
{
    ComplexType value;
    li2csub_(&value, &x);
    return value;
}

static inline ComplexType Li2omxC(ComplexType x)
{
    ComplexType value;
    li2omxcsub_(&value, &x);
    return value;
}

static inline ComplexType A0iC(int id, ComplexType m1)
{
    const ComplexType arguments[] = {m1};
    ComplexType value;
    olg_looptools_one(&value, 1, id, arguments);
    return value;
}

static inline memindex AgetC(ComplexType m1)
{
    const ComplexType arguments[] = {m1};
    return olg_looptools_index(1, arguments);
}

static inline ComplexType AvalC(int id, memindex at) { return olg_looptools_at(1, at)[id]; }
static inline COMPLEX *AcacheC(memindex at) { return (COMPLEX *)olg_looptools_at(1, at); }

static inline void AputC(ComplexType *values, ComplexType m1)
{
    const ComplexType arguments[] = {m1};
    olg_looptools_all(values, 1, arguments);
}

static inline void AputnocacheC(ComplexType *values, ComplexType m1)
{
    const ComplexType arguments[] = {m1};
    olg_looptools_all(values, 1, arguments);
}

static inline ComplexType A0C(ComplexType m1)
{
    return A0iC(0, m1);
}

static inline ComplexType A00C(ComplexType m1)
{
    return A0iC(3, m1);
}

static inline ComplexType B0iC(int id, ComplexType p1, ComplexType m1, ComplexType m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    ComplexType value;
    olg_looptools_one(&value, 2, id, arguments);
    return value;
}

static inline memindex BgetC(ComplexType p1, ComplexType m1, ComplexType m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    return olg_looptools_index(3, arguments);
}

static inline ComplexType BvalC(int id, memindex at) { return olg_looptools_at(3, at)[id]; }
static inline COMPLEX *BcacheC(memindex at) { return (COMPLEX *)olg_looptools_at(3, at); }

static inline void BputC(ComplexType *values, ComplexType p1, ComplexType m1, ComplexType m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    olg_looptools_all(values, 2, arguments);
}

static inline void BputnocacheC(ComplexType *values, ComplexType p1, ComplexType m1, ComplexType m2)
{
    const ComplexType arguments[] = {p1, m1, m2};
    olg_looptools_all(values, 2, arguments);
}

static inline ComplexType B0C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(0, p1, m1, m2);
}

static inline ComplexType B1C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(3, p1, m1, m2);
}

static inline ComplexType B00C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(6, p1, m1, m2);
}

static inline ComplexType B11C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(9, p1, m1, m2);
}

static inline ComplexType B001C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(12, p1, m1, m2);
}

static inline ComplexType B111C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(15, p1, m1, m2);
}

static inline ComplexType DB0C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(18, p1, m1, m2);
}

static inline ComplexType DB1C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(21, p1, m1, m2);
}

static inline ComplexType DB00C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(24, p1, m1, m2);
}

static inline ComplexType DB11C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(27, p1, m1, m2);
}

static inline ComplexType DB001C(ComplexType p1, ComplexType m1, ComplexType m2)
{
    return B0iC(30, p1, m1, m2);
}

static inline ComplexType C0iC(int id, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType m1, ComplexType m2, ComplexType m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    ComplexType value;
    olg_looptools_one(&value, 3, id, arguments);
    return value;
}

static inline memindex CgetC(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType m1, ComplexType m2, ComplexType m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    return olg_looptools_index(5, arguments);
}

static inline ComplexType CvalC(int id, memindex at) { return olg_looptools_at(5, at)[id]; }
static inline COMPLEX *CcacheC(memindex at) { return (COMPLEX *)olg_looptools_at(5, at); }

static inline void CputC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType m1, ComplexType m2, ComplexType m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    olg_looptools_all(values, 3, arguments);
}

static inline void C0nocacheC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType m1, ComplexType m2, ComplexType m3)
{
    const ComplexType arguments[] = {p1, p2, p3, m1, m2, m3};
    olg_looptools_scalar(values, 3, arguments);
}

static inline ComplexType C0C(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType m1, ComplexType m2, ComplexType m3)
{
    return C0iC(0, p1, p2, p3, m1, m2, m3);
}

static inline ComplexType D0iC(int id, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    ComplexType value;
    olg_looptools_one(&value, 4, id, arguments);
    return value;
}

static inline memindex DgetC(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    return olg_looptools_index(7, arguments);
}

static inline ComplexType DvalC(int id, memindex at) { return olg_looptools_at(7, at)[id]; }
static inline COMPLEX *DcacheC(memindex at) { return (COMPLEX *)olg_looptools_at(7, at); }

static inline void DputC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    olg_looptools_all(values, 4, arguments);
}

static inline void D0nocacheC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, m1, m2, m3, m4};
    olg_looptools_scalar(values, 4, arguments);
}

static inline ComplexType D0C(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4)
{
    return D0iC(0, p1, p2, p3, p4, p5, p6, m1, m2, m3, m4);
}

static inline ComplexType E0iC(int id, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType p7, ComplexType p8, ComplexType p9, ComplexType p10, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4, ComplexType m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    ComplexType value;
    olg_looptools_one(&value, 5, id, arguments);
    return value;
}

static inline memindex EgetC(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType p7, ComplexType p8, ComplexType p9, ComplexType p10, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4, ComplexType m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    return olg_looptools_index(9, arguments);
}

static inline ComplexType EvalC(int id, memindex at) { return olg_looptools_at(9, at)[id]; }
static inline COMPLEX *EcacheC(memindex at) { return (COMPLEX *)olg_looptools_at(9, at); }

static inline void EputC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType p7, ComplexType p8, ComplexType p9, ComplexType p10, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4, ComplexType m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    olg_looptools_all(values, 5, arguments);
}

static inline void E0nocacheC(ComplexType *values, ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType p7, ComplexType p8, ComplexType p9, ComplexType p10, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4, ComplexType m5)
{
    const ComplexType arguments[] = {p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5};
    olg_looptools_scalar(values, 5, arguments);
}

static inline ComplexType E0C(ComplexType p1, ComplexType p2, ComplexType p3, ComplexType p4, ComplexType p5, ComplexType p6, ComplexType p7, ComplexType p8, ComplexType p9, ComplexType p10, ComplexType m1, ComplexType m2, ComplexType m3, ComplexType m4, ComplexType m5)
{
    return E0iC(0, p1, p2, p3, p4, p5, p6, p7, p8, p9, p10, m1, m2, m3, m4, m5);
}

#endif
