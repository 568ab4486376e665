// The calls of oneloopgen.h on std::complex<double>: olg::c0 is olg_c0, and so on. Valid from C++98 on.
//
//   std::complex<double> value = olg::c0(1, 2, 30, 1, std::complex<double>(2, -0.1), 3);
//
// Options, statuses and layouts are those of C, and nothing throws.
#ifndef ONELOOPGEN_HPP
#define ONELOOPGEN_HPP

#include <complex>

#include "oneloopgen.h"

// A namespace, because overloading the C names would make their addresses and braced arguments ambiguous.
namespace olg {

typedef std::complex<double> complex;

namespace detail {
inline olg_complex *for_c(complex *numbers) { return reinterpret_cast<olg_complex *>(numbers); }
inline const olg_complex *for_c(const complex *numbers) { return reinterpret_cast<const olg_complex *>(numbers); }
}  // namespace detail

// ---- Short forms ----

inline complex scalar(int function, const double *invariants, const complex *masses,
                      const olg_options *options = NULL, olg_report *report = NULL)
{
    const olg_complex value = olg_scalar(function, invariants, detail::for_c(masses), options, report);
    return complex(value.re, value.im);
}

inline complex a0(complex m, const olg_options *options = NULL, olg_report *report = NULL)
{
    const complex masses[] = {m};
    return scalar(OLG_A0, NULL, masses, options, report);
}

inline complex b0(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_B0, invariants, masses, options, report);
}

inline complex b1(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_B1, invariants, masses, options, report);
}

inline complex b00(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_B00, invariants, masses, options, report);
}

inline complex b11(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_B11, invariants, masses, options, report);
}

inline complex db0(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_DB0, invariants, masses, options, report);
}

inline complex db1(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_DB1, invariants, masses, options, report);
}

inline complex db00(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_DB00, invariants, masses, options, report);
}

inline complex db11(double p, complex m1, complex m2, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p};
    const complex masses[] = {m1, m2};
    return scalar(OLG_DB11, invariants, masses, options, report);
}

inline complex c0(double p1, double p2, double p12, complex m1, complex m2, complex m3,
                  const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p1, p2, p12};
    const complex masses[] = {m1, m2, m3};
    return scalar(OLG_C0, invariants, masses, options, report);
}

inline complex d0(double p1, double p2, double p3, double p4, double p12, double p23, complex m1, complex m2,
                  complex m3, complex m4, const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p1, p2, p3, p4, p12, p23};
    const complex masses[] = {m1, m2, m3, m4};
    return scalar(OLG_D0, invariants, masses, options, report);
}

inline complex e0(double p1, double p2, double p3, double p4, double p5, double p12, double p23, double p34,
                  double p45, double p15, complex m1, complex m2, complex m3, complex m4, complex m5,
                  const olg_options *options = NULL, olg_report *report = NULL)
{
    const double invariants[] = {p1, p2, p3, p4, p5, p12, p23, p34, p45, p15};
    const complex masses[] = {m1, m2, m3, m4, m5};
    return scalar(OLG_E0, invariants, masses, options, report);
}

inline complex f0(double p1, double p2, double p3, double p4, double p5, double p6, double p12, double p23, double p34,
                  double p45, double p56, double p16, double p123, double p234, double p345, complex m1, complex m2,
                  complex m3, complex m4, complex m5, complex m6, const olg_options *options = NULL,
                  olg_report *report = NULL)
{
    const double invariants[] = {p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345};
    const complex masses[] = {m1, m2, m3, m4, m5, m6};
    return scalar(OLG_F0, invariants, masses, options, report);
}

// ---- All coefficients up to a rank ----

inline int tensor(int legs, int rank, const double *invariants, const complex *masses, const olg_options *options,
                  complex *values, complex *uv = NULL, double *error = NULL)
{
    return olg_tensor(legs, rank, invariants, detail::for_c(masses), options, detail::for_c(values),
                      detail::for_c(uv), error);
}

// ---- Batches ----

// One argument at every point: numbers[i * stride]. Stride 0 repeats one value.
inline olg_column column(const double *numbers, ptrdiff_t stride = 1)
{
    const olg_column real = {numbers, NULL, stride};
    return real;
}

inline olg_column column(const complex *numbers, ptrdiff_t stride = 1)
{
    const double *parts = reinterpret_cast<const double *>(numbers);
    const olg_column both = {parts, parts ? parts + 1 : NULL, 2 * stride};
    return both;
}

inline int scalar_batch(int function, size_t points, const olg_column *arguments, const olg_column *mu2,
                        const olg_options *options, complex *values, double *errors = NULL, int *statuses = NULL)
{
    return olg_scalar_batch(function, points, arguments, mu2, options, detail::for_c(values), errors, statuses);
}

inline int tensor_batch(int legs, int rank, size_t points, const olg_column *arguments, const olg_column *mu2,
                        const olg_options *options, complex *values, complex *uv = NULL, double *errors = NULL,
                        int *statuses = NULL)
{
    return olg_tensor_batch(legs, rank, points, arguments, mu2, options, detail::for_c(values), detail::for_c(uv),
                            errors, statuses);
}

// ---- Components from four-momenta ----

inline int components(int legs, int rank, const double *momenta, const complex *masses, const double *invariants,
                      const olg_options *options, olg_cache *cache, complex *values, complex *uv = NULL,
                      double *error = NULL)
{
    return olg_components(legs, rank, momenta, detail::for_c(masses), invariants, options, cache,
                          detail::for_c(values), detail::for_c(uv), error);
}

inline int components_batch(int legs, int rank, size_t points, const double *momenta, const complex *masses,
                            size_t mass_stride, const double *invariants, const olg_column *mu2,
                            const olg_options *options, olg_cache *cache, complex *values, complex *uv = NULL,
                            double *errors = NULL, int *statuses = NULL)
{
    return olg_components_batch(legs, rank, points, momenta, detail::for_c(masses), mass_stride, invariants, mu2,
                                options, cache, detail::for_c(values), detail::for_c(uv), errors, statuses);
}

}  // namespace olg

#endif
