/* QCDLoop, which has scalar integrals only. A point that it refuses gives NaN. */
#include <qcdloop/qcdloop.h>

#include <algorithm>

extern "C" {
#include "driver.h"
}

template <template <class, class, class> class Integral> struct Scalar {
    Integral<ql::complex, double, double> real;
    Integral<ql::complex, ql::complex, double> wide;
};

template <class Integrals> static void run(const workload *work, int points, ql::complex *finite)
{
    static Integrals integrals;
    const int legs = work->legs, pairs = legs * (legs - 1) / 2;
    std::vector<ql::complex> result(3), masses(legs);
    std::vector<double> invariants(pairs), real_masses(legs);
    for (int i = 0; i < points; i++) {
        std::copy_n(work->invariants + i * pairs, pairs, invariants.begin());
        std::copy_n(reinterpret_cast<const ql::complex *>(work->masses) + i * legs, legs, masses.begin());
        bool has_widths = false;
        for (int j = 0; j < legs; j++) real_masses[j] = masses[j].real(), has_widths |= masses[j].imag() != 0;
        try {
            if (has_widths) integrals.wide.integral(result, 1, masses, invariants);
            else integrals.real.integral(result, 1, real_masses, invariants);
        } catch (const std::exception &) {
            result[0] = NAN;
        }
        if (finite) finite[i] = result[0];
    }
}

void prepare(const workload *) {}

void evaluate(const workload *work, int points, double _Complex *finite)
{
    (work->legs == 2   ? run<Scalar<ql::Bubble>>
     : work->legs == 3 ? run<Scalar<ql::Triangle>>
                       : run<Scalar<ql::Box>>)(work, points, reinterpret_cast<ql::complex *>(finite));
}
