// The muon's Pauli form factor at one loop, from the tensor coefficients of the vertex:
//
//   F2(t) = alpha / (2 pi) * 2 m^2 (C1 + C2 + C11 + 2 C12 + C22),   C = C(m^2, t, m^2, 0, m^2, m^2)
//
// It prints F2 in units of alpha / (2 pi) at t = 0, and its average over -1 GeV^2 < t < 0.
//
//   c++ pauli_form_factor.cpp $(pkg-config --cflags --libs oneloopgen)
#include <oneloopgen.hpp>

#include <complex>
#include <cstdio>
#include <random>
#include <stdexcept>
#include <vector>

static double form_factor(double t, double m2)
{
    const int legs = 3, rank = 2, count = olg_count(legs, rank);
    const double invariants[] = {m2, t, m2};
    const std::complex<double> masses[] = {0, m2, m2};
    std::vector<std::complex<double>> values(3 * count);  // eps^-2, eps^-1 and eps^0

    const int status = olg::tensor(legs, rank, invariants, masses, nullptr, values.data());
    if (status < 0 || status & OLG_INACCURATE)
        throw std::runtime_error(olg_strerror(status));

    const auto C = [&](const char *name) { return values[2 * count + olg_index(legs, name)].real(); };
    return 2 * m2 * (C("1") + C("2") + C("11") + 2 * C("12") + C("22"));
}

int main()
{
    const double muon = 0.1056583755 * 0.1056583755;
    const int points = 20000;
    std::mt19937_64 generator(1);
    std::uniform_real_distribution<double> uniform;

    double sum = 0;
    for (int i = 0; i < points; i++)  // one random point in each stratum
        sum += form_factor(-(i + uniform(generator)) / points, muon);

    std::printf("at t = 0: %.12f\n", form_factor(0, muon));
    std::printf("average: %.8f\n", sum / points);
}
