// Holds each call of oneloopgen.hpp against its C call, and prints the lines at which they differ.
#include <oneloopgen.hpp>

#include <cstdio>
#include <cstring>

static int checked;
#define CHECK(condition) (checked++, (condition) || std::printf("line %d\n", __LINE__))

typedef std::complex<double> complex;

static bool same(complex value, olg_complex in_c) { return value == complex(in_c.re, in_c.im); }

int main()
{
    const double p[] = {1, 2, 30};
    const complex m[] = {1, complex(2, -0.5), 3};
    const olg_complex c[] = {{1, 0}, {2, -0.5}, {3, 0}};
    olg_options options = OLG_OPTIONS_INIT;
    options.mu2 = 5;
    olg_report report;

    CHECK(same(olg::a0(m[1], &options), olg_a0(c[1], &options, NULL)));
#define CHECK_TWO_POINT(name) CHECK(same(olg::name(9, 1, m[1]), olg_##name(9, c[0], c[1], NULL, NULL)))
    CHECK_TWO_POINT(b0), CHECK_TWO_POINT(b1), CHECK_TWO_POINT(b00), CHECK_TWO_POINT(b11);
    CHECK_TWO_POINT(db0), CHECK_TWO_POINT(db1), CHECK_TWO_POINT(db00), CHECK_TWO_POINT(db11);
    CHECK(same(olg::c0(1, 2, 30, 1, m[1], 3), olg_c0(1, 2, 30, c[0], c[1], c[2], NULL, NULL)));
    CHECK(same(olg::d0(1, 2, 3, 4, 50, -6, 1, m[1], 3, 1),
               olg_d0(1, 2, 3, 4, 50, -6, c[0], c[1], c[2], c[0], NULL, NULL)));
    olg::a0(std::conj(m[1]), NULL, &report);
    CHECK(report.status == OLG_BAD_MASS);

    complex values[21], uv[7], batch[21], batch_uv[7];
    olg_complex c_values[21], c_uv[7];
    double error = 0;
    CHECK(olg::tensor(3, 2, p, m, &options, values, uv, &error) == OLG_OK && error > 0);
    olg_tensor(3, 2, p, c, &options, c_values, c_uv, NULL);
    CHECK(!std::memcmp(values, c_values, sizeof values) && !std::memcmp(uv, c_uv, sizeof uv));

    const olg_column point[] = {olg::column(p),     olg::column(p + 1), olg::column(p + 2),
                                olg::column(m + 0), olg::column(m + 1), olg::column(m + 2)};
    CHECK(olg::tensor_batch(3, 2, 1, point, NULL, &options, batch, batch_uv) == OLG_OK);
    CHECK(!std::memcmp(batch, values, sizeof values) && !std::memcmp(batch_uv, uv, sizeof uv));

    const olg_column scan[] = {olg::column(p), olg::column(m), olg::column(m + 1, 0)};
    CHECK(olg::scalar_batch(OLG_B0, 3, scan, NULL, NULL, batch) == OLG_OK);
    for (int i = 0; i < 3; i++) CHECK(batch[i] == olg::b0(p[i], m[i], m[1]));

#if __cplusplus >= 201103L
    // An overload of the C name would make both of these ambiguous.
    const auto in_c = &olg_a0;
    CHECK(in_c({2, 0}, nullptr, nullptr).re == olg_a0({2, 0}, nullptr, nullptr).re);
#endif
    std::printf("%d checked\n", checked);
}
