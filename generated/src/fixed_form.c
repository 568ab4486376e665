/* Plain externals for Fortran code that uses no modules. All are subroutines, so none needs declaring.
 * Reals are DOUBLE PRECISION, masses and values COMPLEX*16, and integers have the default kind of four bytes.
 *
 *   CALL OLG_F77_C0(P1, P2, P12, M1, M2, M3, MU2, IEPS, VALUE, ISTAT)     and so for each short form
 *   CALL OLG_F77_TENSOR(LEGS, IRANK, INVARS, MASSES, IPOWER, MU2, IORDER, NORM, RTOL, ONSHEL,
 *  &                    VALUES, UV, ERROR, ISTAT)
 *   CALL OLG_F77_COUNT(LEGS, IRANK, N)
 *   CALL OLG_F77_INDEX(LEGS, '001', I)                                     counted from 1
 *   CALL OLG_F77_STRERROR(ISTAT, TEXT)
 */
#include <string.h>

#include "oneloopgen.h"

static void short_form(int function, const double *invariants, const olg_complex *masses, double mu2, int eps,
                       olg_complex *value, int *status)
{
    olg_options options = OLG_OPTIONS_INIT;
    olg_report report;
    options.mu2 = mu2;
    options.eps = eps;
    *value = olg_scalar(function, invariants, masses, &options, &report);
    *status = report.status;
}

OLG_API void olg_f77_a0_(const olg_complex *m, const double *mu2, const int *eps, olg_complex *value, int *status)
{
    const olg_complex masses[] = {*m};
    short_form(OLG_A0, NULL, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_b0_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                         const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_B0, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_b1_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                         const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_B1, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_b00_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                          const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_B00, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_b11_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                          const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_B11, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_db0_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                          const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_DB0, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_db1_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                          const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_DB1, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_db00_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                           const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_DB00, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_db11_(const double *p, const olg_complex *m1, const olg_complex *m2, const double *mu2,
                           const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p};
    const olg_complex masses[] = {*m1, *m2};
    short_form(OLG_DB11, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_c0_(const double *p1, const double *p2, const double *p12, const olg_complex *m1,
                         const olg_complex *m2, const olg_complex *m3, const double *mu2, const int *eps,
                         olg_complex *value, int *status)
{
    const double invariants[] = {*p1, *p2, *p12};
    const olg_complex masses[] = {*m1, *m2, *m3};
    short_form(OLG_C0, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_d0_(const double *p1, const double *p2, const double *p3, const double *p4, const double *p12,
                         const double *p23, const olg_complex *m1, const olg_complex *m2, const olg_complex *m3,
                         const olg_complex *m4, const double *mu2, const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p1, *p2, *p3, *p4, *p12, *p23};
    const olg_complex masses[] = {*m1, *m2, *m3, *m4};
    short_form(OLG_D0, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_e0_(const double *p1, const double *p2, const double *p3, const double *p4, const double *p5,
                         const double *p12, const double *p23, const double *p34, const double *p45, const double *p15,
                         const olg_complex *m1, const olg_complex *m2, const olg_complex *m3, const olg_complex *m4,
                         const olg_complex *m5, const double *mu2, const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p1, *p2, *p3, *p4, *p5, *p12, *p23, *p34, *p45, *p15};
    const olg_complex masses[] = {*m1, *m2, *m3, *m4, *m5};
    short_form(OLG_E0, invariants, masses, *mu2, *eps, value, status);
}

OLG_API void olg_f77_f0_(const double *p1, const double *p2, const double *p3, const double *p4, const double *p5,
                         const double *p6, const double *p12, const double *p23, const double *p34, const double *p45,
                         const double *p56, const double *p16, const double *p123, const double *p234,
                         const double *p345, const olg_complex *m1, const olg_complex *m2, const olg_complex *m3,
                         const olg_complex *m4, const olg_complex *m5, const olg_complex *m6, const double *mu2,
                         const int *eps, olg_complex *value, int *status)
{
    const double invariants[] = {*p1, *p2, *p3, *p4, *p5, *p6, *p12, *p23, *p34, *p45, *p56, *p16, *p123, *p234, *p345};
    const olg_complex masses[] = {*m1, *m2, *m3, *m4, *m5, *m6};
    short_form(OLG_F0, invariants, masses, *mu2, *eps, value, status);
}

/* VALUES(N, -2:IORDER) and UV(N), where N is exactly the count for this rank. */
OLG_API void olg_f77_tensor_(const int *legs, const int *rank, const double *invariants, const olg_complex *masses,
                             const int *powers, const double *mu2, const int *order, const int *norm,
                             const double *rtol, const double *onshell, olg_complex *values, olg_complex *uv,
                             double *error, int *status)
{
    olg_options options = OLG_OPTIONS_INIT;
    *status = olg_count(*legs, *rank);
    if (*status < 0)
        return;
    memcpy(options.powers, powers, (size_t)*legs * sizeof *powers);
    options.mu2 = *mu2;
    options.order = *order;
    options.norm = *norm;
    options.rtol = *rtol;
    options.onshell = *onshell;
    *status = olg_tensor(*legs, *rank, invariants, masses, &options, values, uv, error);
}

/* MOMENTA(4, LEGS - 1), VALUES(N, -2:IORDER) and UV(N). INVARIANTS is read only if IGIVEN is not zero. */
OLG_API void olg_f77_components_(const int *legs, const int *rank, const double *momenta, const olg_complex *masses,
                                 const int *given, const double *invariants, const double *mu2, const int *order,
                                 const int *norm, const double *rtol, const double *onshell, olg_complex *values,
                                 olg_complex *uv, double *error, int *status)
{
    olg_options options = OLG_OPTIONS_INIT;
    options.mu2 = *mu2;
    options.order = *order;
    options.norm = *norm;
    options.rtol = *rtol;
    options.onshell = *onshell;
    *status = olg_components(*legs, *rank, momenta, masses, *given ? invariants : NULL, &options, NULL, values, uv,
                             error);
}

OLG_API void olg_f77_count_(const int *legs, const int *rank, int *count)
{
    *count = olg_count(*legs, *rank);
}

/* Fortran pads a string with blanks, and passes its length after the other arguments. */
OLG_API void olg_f77_index_(const int *legs, const char *name, int *index, size_t length)
{
    char terminated[OLG_MAX_RANK + 1] = "";
    while (length > 0 && name[length - 1] == ' ')
        length--;
    if (length > OLG_MAX_RANK) {
        *index = OLG_BAD_NAME;
        return;
    }
    memcpy(terminated, name, length);
    const int found = olg_index(*legs, terminated);
    *index = found < 0 ? found : found + 1;
}

OLG_API void olg_f77_strerror_(const int *status, char *text, size_t length)
{
    const char *message = olg_strerror(*status);
    memset(text, ' ', length);
    memcpy(text, message, strlen(message) < length ? strlen(message) : length);
}
